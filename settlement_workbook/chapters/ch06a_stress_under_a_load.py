"""The figures, questions and exercises of chapter 6a, stress under a load."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

import geolib as gl
from geolib.teaching import (
    Area,
    Axis,
    Contours,
    Exercise,
    Marker,
    Panel,
    Plot,
    Question,
    Sketch,
    Table,
    Work,
)


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A raft 8 m wide with 100 kPa on 10 m of firm clay over rock. A soft seam lies 6 m down. "
        "Point A in the seam is under the centre, and point N under a house 4 m from the edge.",
        x=(-15, 16),
        z=(-4, 11.6),
    )
    sketch.band(0, 5.6, "clay", "Firm clay")
    sketch.band(5.6, 6.4, "soft")
    sketch.band(6.4, 10, "clay")
    sketch.band(10, 12, "rock")
    sketch.text(-14.5, 6, "Soft seam", align="left")
    sketch.text(-14.5, 10.8, "Rock", align="left")
    sketch.block(-4, 4, -0.4, 0, "concrete")
    sketch.pressure(-4, 4, -0.4, "100 kPa on 8 m × 12 m")
    sketch.polygon([(8, 0), (13, 0), (13, -2.2), (10.5, -3.6), (8, -2.2)], "concrete")
    sketch.dimension((4, 1), (8, 1), "4 m")
    sketch.dimension((14.5, 0), (14.5, 6), "6 m")
    sketch.dimension((14.5, 6), (14.5, 10), "4 m")
    sketch.dot(0, 6)
    sketch.dot(8, 6)
    sketch.text(0, 4.6, "A")
    sketch.text(8, 4.6, "N")
    return sketch


def spreading_plot() -> Plot:
    x, z = np.linspace(-14, 14, 70), 14 * np.linspace(0.03, 1, 40) ** 1.5
    raft = gl.Rectangle(width=8, length=12, pressure=100)
    stress = gl.vertical_stress(raft, x, 0, z[:, None])
    return Plot(
        "Lines of equal added stress (kPa) under the raft, in deep uniform clay",
        [
            Contours(x, z, stress, [5, 20, 40, 70], filled=True),
            Area([-4, 4], [0, 0], to_y=-1, colour="black", label="100 kPa"),
        ],
        Panel(Axis("x (m)", -14, 14), Axis("Depth (m)", -1.2, 14, down=True), equal=True),
    )


def newmark_chart(
    rings: NDArray[np.float64], covered: NDArray[np.bool_]
) -> Iterator[Area | Contours]:
    """Rings with these radii, and 20 spokes. `covered` has a row of fields for each ring."""
    sector = np.linspace(0, 20, 81)
    net = np.outer(np.append(rings, 2.1), np.exp(1j * np.pi * sector / 10))
    shaded = [0j]
    for index in np.flatnonzero(covered.any(axis=0)):
        rows, arc = np.flatnonzero(covered[:, index]), net[:, 4 * index : 4 * index + 5]
        shaded += [*arc[rows[-1] + 1], *arc[rows[0], ::-1], 0j]
    yield Area(np.real(shaded), np.imag(shaded), colour="blue")
    ring, spoke = np.meshgrid(np.arange(11), sector, indexing="ij")
    for number, levels in [(ring, np.arange(1.0, 10)), (spoke, np.arange(20) + 1e-6)]:
        yield Contours(net.real, net.imag, number, levels, numbered=False, colour="grey")


def bulb_grid() -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """x and z to the right of the axis. They follow the 2:1 plane, where that stress jumps."""
    levels = 0.01 + 5.99 * np.linspace(0, 1, 40) ** 1.7
    wedge = (1 + levels) / 2
    inside, outside = np.linspace(0, 0.999 * wedge, 16), np.geomspace(1.001 * wedge, 3.6, 22)
    return np.hstack([inside.T, outside.T]), levels


def bulb_marks(stress: NDArray[np.float64]) -> Iterator[Area | Contours | Marker]:
    """The footing, and the bulbs of a stress that is given on `bulb_grid`."""
    half, levels = bulb_grid()
    across, down = np.broadcast_arrays(np.hstack([-half[:, :0:-1], half]), levels[:, None])
    both_sides = np.hstack([stress[:, :0:-1], stress])
    yield Contours(across, down, both_sides, [10, 20, 50], filled=True, numbered=False)
    for share in (50, 20, 10):  # The bulbs are too close together to carry numbers.
        tip = float(np.interp(-share, -stress[:, 0], levels))
        yield Marker(0, tip, colour="blue")
        yield Marker(share, tip, label=f"{share} %", panel=1, colour="blue")
    yield Area([-0.5, 0.5], [0, 0], to_y=-0.25, colour="black")


def tension_table() -> Table:
    square = gl.Rectangle(width=1, length=1, pressure=100)

    def least(layer: gl.FiniteLayer) -> str:
        beside = 0.5 + layer.thickness * np.linspace(0, 6, 200)
        stress = gl.vertical_stress(square, beside, 0, layer.thickness, layer)
        return f"{min(stress.min(), 0):.2f}"

    ratios = [0.25, 0.5, 1, 2]
    return Table(
        {
            "d/B": ratios,
            "rough, ν = 0": [least(gl.FiniteLayer(thickness=d, poisson_ratio=0)) for d in ratios],
            "rough, ν = 0.3": [least(gl.FiniteLayer(thickness=d)) for d in ratios],
            "smooth": [least(gl.FiniteLayer(thickness=d, base="smooth")) for d in ratios],
        },
        caption="The greatest tension on the base, in per cent of p (negative)",
        digits=2,
    )


def predict() -> Question:
    return Question(
        "Predict: Rock below",
        "The clay ends at rock, 4 m below the seam. How does the stress at A compare with that in "
        "very deep clay?",
        right={
            "It is larger.": "The clay passes load sideways by shear, and it shears when the part "
            "under the load sinks more than the part beside it. The rock holds both parts at one "
            "level, so more of the load goes straight down."
        },
        wrong={
            "It is smaller, because the rock carries some of the load.": "The rock lies below A. "
            "All of the load must pass the level of the seam before it reaches the rock.",
            "It is the same, because the load is the same.": "The total force on the level of the "
            "seam is the same. But the rock changes how widely that force is spread.",
        },
    )


def question_1() -> Question:
    return Question(
        "6a.Q1: A stiffer clay",
        "The same flexible load stands on two deep, uniform clays. One is twice as stiff as the "
        "other. How do the added vertical stresses 5 m down compare?",
        right={
            "They are equal.": "No stiffness appears in Boussinesq's formula (W6a.2). The stiff "
            "clay has half the strain, under the same stress."
        },
        wrong={
            "The stiff clay has the larger stress.": "A stiff part attracts load from a soft part "
            "beside it. In uniform ground there is no soft part.",
            "The stiff clay has the smaller stress.": "A stiff layer on top of a soft one does "
            "spread the load more widely. That needs a difference in stiffness within the ground.",
        },
    )


def question_2() -> Question:
    return Question(
        "6a.Q2: A plate and a raft",
        "A square plate 0.5 m wide and a square raft 10 m wide both carry 100 kPa. Under the "
        "plate, the added stress is 34 kPa at a depth of 0.5 m. At what depth is it 34 kPa under "
        "the raft?",
        right={
            "10 m": "The share of the pressure depends only on z/B. It is 34 % at a depth of one "
            "width."
        },
        wrong={
            "0.5 m": "The pressure is the same, but the raft is wider. At 0.5 m the stress under "
            "it is still almost 100 kPa.",
            "200 m": "That scales the depth with the area. It scales with the width.",
        },
    )


def question_3() -> Question:
    return Question(
        "6a.Q3: Beside the load",
        "The 2:1 method gives no added stress at a point beside a new building. What can you "
        "conclude?",
        right={
            "Little: the real stress may still matter.": "The method puts all of the load inside "
            "two planes. At N it gives zero, and Boussinesq gives 11 kPa."
        },
        wrong={
            "The new building cannot make that point settle.": "A real stress does not stop at a "
            "plane. It gets smaller gradually.",
            "The real stress is zero too, since the method is on the safe side.": "The method is "
            "too low both under the centre and outside its planes: 38 against 58 kPa at A, and 0 "
            "against 11 kPa at N.",
        },
    )


def exercise_1() -> Exercise:
    def solution(force: float, width: float, length: float, depth: float) -> float:
        return force / ((width + depth) * (length + depth))

    def by_hand(work: Work, force: float, width: float, length: float, depth: float) -> None:
        work.given("P", force, "kN")
        work.given("B", width, "m")
        work.given("L", length, "m")
        work.given("z", depth, "m")
        work.let("A", "(B + z) * (L + z)", "m²", why="Each side grows by z/2 at both ends.")
        work.let("Δσ_z", "P / A", "kPa", why="The same force acts on this larger area.")

    def one_to_one(force: float, width: float, length: float, depth: float) -> float:
        return solution(force, width, length, 2 * depth)

    def one_way(force: float, width: float, length: float, depth: float) -> float:
        return force / (width + depth) / length

    return Exercise(
        "6a.1: Two to one",
        "A footing of {width} m × {length} m adds {force} kN. What stress does the 2:1 rule give "
        "{depth} m below it?",
        solution,
        by_hand=by_hand,
        given={"force": 900, "width": 2, "length": 3, "depth": 2.5},
        vary={
            "force": [600, 750, 900, 1100, 1300],
            "width": [1.5, 2, 2.5],
            "length": [3, 3.5, 4],
            "depth": [1.5, 2, 2.5, 3, 4],
        },
        unit="kPa",
        slips={
            "You spread at 1:1. Each side grows by z in all.": one_to_one,
            "The load spreads lengthways too.": one_way,
        },
        hints=["How large is the loaded area at that depth?", "Use (W6a.1), with P = pBL."],
    )


def exercise_2() -> Exercise:
    def solution(diameter: float, pressure: float, depth: float) -> float:
        cosine = depth / np.hypot(depth, diameter / 2)
        return pressure * (1 - cosine**4)

    def by_hand(work: Work, diameter: float, pressure: float, depth: float) -> None:
        work.given("p", pressure, "kPa")
        work.given("B", diameter, "m")
        work.given("z", depth, "m")
        work.say("The modulus of a normally consolidated clay is proportional to depth.")
        work.given("ζ", 4)
        work.let("α", "arctan(B / (2 * z))", "°", why="The angle from the vertical to the rim is")
        work.let("c", "cos(α)")
        work.let("Δσ_z", "p * (1 - c^ζ)", "kPa", why="By (W6a.4),")

    def uniform(diameter: float, pressure: float, depth: float) -> float:
        return pressure * (1 - (depth / np.hypot(depth, diameter / 2)) ** 3)

    def whole_angle(diameter: float, pressure: float, depth: float) -> float:
        return solution(2 * diameter, pressure, depth)

    return Exercise(
        "6a.2: A tank on soft clay",
        "A tank {diameter} m across adds {pressure} kPa to a deep, normally consolidated clay. "
        "What stress does Fröhlich's theory give {depth} m under its centre?",
        solution,
        by_hand=by_hand,
        given={"diameter": 12, "pressure": 90, "depth": 10},
        vary={
            "diameter": [10, 12, 15, 18],
            "pressure": [50, 60, 70, 80, 90],
            "depth": [8, 10, 12, 15],
        },
        unit="kPa",
        slips={
            "That is for ζ = 3, a uniform modulus.": uniform,
            "α is half the opening angle: use the radius.": whole_angle,
        },
        hints=[
            "Which ζ belongs to a modulus that is proportional to depth?",
            "Use (W6a.4), with tan α = radius/z.",
        ],
    )


def exercise_3() -> Exercise:
    def solution(surface: float, growth: float, depth: float) -> float:
        return 3 + growth * depth / (surface + growth * depth)

    def by_hand(work: Work, surface: float, growth: float, depth: float) -> None:
        work.given("a_E", surface, "MPa")
        work.given("b_E", growth, "MPa/m")
        work.given("z_1", depth, "m")
        work.let("E", "a_E + b_E * z_1", "MPa", why="The modulus at that depth is")
        work.let(
            "ζ",
            "3 + b_E * z_1 / E",
            why="By (W6a.5), ζ is 3 plus the share of E that comes from the growth.",
        )

    def over_the_top(surface: float, growth: float, depth: float) -> float:
        return 3 + growth * depth / surface

    return Exercise(
        "6a.3: The factor from a profile",
        "A clay till has a modulus of {surface} MPa at the founding level, which grows by "
        "{growth} MPa for each metre. Which concentration factor fits it {depth} m below the "
        "footing?",
        solution,
        by_hand=by_hand,
        given={"surface": 20, "growth": 2.5, "depth": 3},
        vary={
            "surface": [12, 15, 20, 25, 30],
            "growth": [1.5, 2, 2.5, 3, 4],
            "depth": [2, 3, 4, 5, 6],
        },
        tolerance=0.005,
        slips={
            "Divide by the modulus at z₁, not by that at the top.": over_the_top,
            "That is the exponent of the modulus, ζ − 3.": lambda answer: answer - 3,
        },
        hints=["Use (W6a.5). The answer lies between 3 and 4."],
    )


def exercise_4() -> Exercise:
    def solution(outer: float, inner: float, pressure: float, depth: float) -> float:
        block = gl.Rectangle(width=outer, length=outer, pressure=pressure)
        yard = gl.Rectangle(width=inner, length=inner, pressure=-pressure)
        return gl.vertical_stress([block, yard], 0, 0, depth)

    def by_hand(work: Work, outer: float, inner: float, pressure: float, depth: float) -> None:
        work.given("p", pressure, "kPa")
        work.given("z", depth, "m")
        work.say(
            "Load the whole block, and take the courtyard away. Each is four squares with a "
            "corner at the centre. With L = B, (W6a.3) becomes shorter."
        )
        for name, side, what in [("1", outer, "block"), ("2", inner, "courtyard")]:
            work.let(f"B_{name}", f"{side} / 2", "m", why=f"A quarter of the {what} has the side")
            work.let("m", f"B_{name}^2 / (z * sqrt(2 * B_{name}^2 + z^2))")
            work.let("θ", "arctan(m)", "°")
            work.convert("θ", "rad")
            work.let(f"I_{name}", f"(θ + 2 * m * z^2 / (B_{name}^2 + z^2)) / (2 * π)")
        work.let("Δσ_z", "4 * p * (I_1 - I_2)", "kPa", why="Four corners meet at the centre.")

    def no_courtyard(outer: float, pressure: float, depth: float) -> float:
        return gl.vertical_stress(
            gl.Rectangle(width=outer, length=outer, pressure=pressure), 0, 0, depth
        )

    return Exercise(
        "6a.4: Under the courtyard",
        "A square block with {outer} m sides adds {pressure} kPa, except in a square courtyard "
        "with {inner} m sides at its middle. What is Boussinesq's stress {depth} m under the "
        "centre?",
        solution,
        by_hand=by_hand,
        given={"outer": 30, "inner": 12, "pressure": 80, "depth": 9},
        vary={
            "outer": [28, 30, 36, 40],
            "inner": [10, 12, 14, 16],
            "pressure": [50, 60, 80, 100],
            "depth": [6, 8, 9, 12],
        },
        unit="kPa",
        slips={
            "That is one quarter of the block. Four corners meet here.": lambda answer: answer / 4,
            "You loaded the courtyard too.": no_courtyard,
        },
        hints=[
            "An opening is a negative load.",
            "Use (W6a.3) for a quarter of the block, and for a quarter of the courtyard.",
        ],
    )


def exercise_5() -> Exercise:
    def solution(diameter: float, pressure: float, weight: float) -> float:
        z = np.linspace(0.1, 5 * diameter, 2000)
        added = pressure * (1 - (z / np.hypot(z, diameter / 2)) ** 3)
        return float(np.interp(-0.2, -added / (weight * z), z))

    def by_hand(work: Work, diameter: float, pressure: float, weight: float) -> None:
        work.given("p", pressure, "kPa")
        work.given("γ′", weight, "kN/m³")
        work.let("r", f"{diameter} / 2", "m", why="The radius is")
        first = int(solution(diameter, pressure, weight))
        trials = {
            1: "The limit is 0.2γ′z. Try depths in whole metres. The last depth at which the "
            "added stress is larger than the limit is",
            2: "One metre deeper, the added stress is smaller than the limit.",
        }
        for n, sentence in trials.items():
            work.read(f"z_{n}", first + n - 1, "m", source=sentence)
            work.let(
                "c",
                f"z_{n} / sqrt(z_{n}^2 + r^2)",
                why="Use (W6a.4), with ζ = 3 and c = cos α.",
                digits=5,
            )
            work.let("Δσ_z", "p * (1 - c^3)", "kPa")
            work.let(f"f_{n}", f"Δσ_z - 0.2 * γ′ * z_{n}", "kPa", why="Subtract the limit.")
        work.let("z", "z_1 + (z_2 - z_1) * f_1 / (f_1 - f_2)", "m", why="Interpolate to f = 0.")

    def share_of_pressure(diameter: float) -> float:
        return diameter / 2 / np.sqrt(0.8 ** (-2 / 3) - 1)

    def diameter_for_radius(diameter: float, pressure: float, weight: float) -> float:
        return solution(2 * diameter, pressure, weight)

    return Exercise(
        "6a.5: How deep to bore",
        "A silo {diameter} m across adds {pressure} kPa to uniform ground with an effective unit "
        "weight of {weight} kN/m³. You decide to bore until the added stress under the centre is "
        "down to 20 % of the effective stress that was there before. How deep is that, by "
        "Boussinesq?",
        solution,
        by_hand=by_hand,
        given={"diameter": 10, "pressure": 200, "weight": 9},
        vary={
            "diameter": [6, 8, 10, 12, 15, 18],
            "pressure": [120, 150, 200, 250],
            "weight": [8, 9, 10, 11],
        },
        unit="m",
        slips={
            "That is where 20 % of the silo's pressure is left.": share_of_pressure,
            "You took the diameter for the radius.": diameter_for_radius,
        },
        hints=["Solve p(1 − cos³α) = 0.2γ′z by trial.", "Start at one and a half diameters."],
    )
