"""The figures, questions and exercises of chapter 6b, the conventional method."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

import geolib as gl
from geolib.teaching import (
    Axis,
    Contours,
    Curve,
    Exercise,
    Panel,
    Part,
    Plot,
    Problem,
    Question,
    Readout,
    Sketch,
    Work,
)
from geolib.units import MM


def site_sketch() -> Sketch:
    sketch = Sketch(
        "Three square footings, 2, 4 and 2 m wide and 6 m apart, carry 600, 2400 and 600 kN. They "
        "are "
        "founded at 3 m on 12 m of stiff clay over rock. The water table is at 1 m, in the sand "
        "above.",
        x=(-19, 19),
        z=(-4.6, 16.8),
    )
    sketch.band(0, 3, "sand")
    sketch.text(-18.5, 2.1, "Sand", align="left")
    sketch.band(3, 15, "clay", "Stiff clay")
    sketch.band(15, 17, "rock", "Rock")
    sketch.water_table(1, 12)
    for centre, side in [(-6, 2), (0, 4), (6, 2)]:
        sketch.block(centre - side / 2, centre + side / 2, 2.2, 3, "concrete")
        sketch.block(centre - 0.3, centre + 0.3, -1, 2.2, "concrete")
        sketch.arrow((centre, -3), (centre, -1))
        sketch.text(centre, -3.7, f"{150 * side**2} kN")
        sketch.text(centre, 4, f"{side} × {side} m")
    for start in (-6, 0):
        sketch.dimension((start, 6.5), (start + 6, 6.5), "6 m")
    sketch.dimension((16.5, 0), (16.5, 3), "3 m")
    sketch.dimension((16.5, 3), (16.5, 15), "12 m")
    return sketch


def method_sketch() -> Sketch:
    sketch = Sketch(
        "The clay under a footing is cut into four slices. The added stress is largest in the top "
        "slice and falls with depth. Each slice shortens by its strain times its thickness.",
        x=(-7, 13),
        z=(-1.8, 6.4),
    )
    sketch.band(0, 6, "clay")
    sketch.band(6, 7, "rock")
    sketch.pressure(-2, 2, 0, "Net pressure p")
    footing = gl.Rectangle(width=4, length=4, pressure=5)  # drawn 5 m long
    depths = np.linspace(0, 6, 30)
    curve = gl.vertical_stress(footing, 0, 0, depths)
    sketch.line([(0, 0), (0, 6)])
    sketch.line(list(zip(curve, depths, strict=True)), colour="blue")
    for top in (0, 1.5, 3, 4.5):
        middle = top + 0.75
        sketch.line([(-5, top + 1.5), (5, top + 1.5)], colour="grey", dashed=True)
        sketch.arrow(
            (0, middle), (gl.vertical_stress(footing, 0, 0, middle), middle), colour="blue"
        )
    sketch.dimension((-4, 1.5), (-4, 3), "Δz")
    sketch.text(5.8, 0.9, "1. Added stress Δσ", align="left", colour="blue")
    sketch.text(5.8, 2.7, "2. Strain ε = Δσ/K", align="left")
    sketch.text(5.8, 4.5, "3. Settlement δ = Σ ε·Δz", align="left")
    return sketch


def tank_sketch() -> Sketch:
    sketch = Sketch(
        "An old building 16 m wide puts 30 kPa on the ground. A new tank 12 m across, with 60 "
        "kPa, stands "
        "2 m from its near wall. Below are 3 m of sand and 12 m of soft clay. A point is marked "
        "at a "
        "depth of 9 m under that wall.",
        x=(-25, 23),
        z=(-5, 16.8),
    )
    sketch.band(0, 3, "sand", "Sand")
    sketch.band(3, 15, "soft", "Soft clay")
    sketch.band(15, 17, "rock", "Rock")
    sketch.water_table(1, 17)
    sketch.pressure(-16, 0, 0, "Old building, 16 × 30 m, 30 kPa")
    sketch.pressure(2, 14, 0, "New tank, 12 m, 60 kPa")
    sketch.dimension((0, 0), (0, 9), "9 m")
    sketch.text(0, 10.2, "under the near wall")
    return sketch


def factor_plot() -> Plot:
    thicknesses = np.geomspace(0.01, 10, 80)
    shapes = gl.Circle(diameter=1, pressure=100), gl.Strip(width=1, pressure=100)
    marks: list[Curve] = []
    for share, colour in [(1.2, "red"), (0.7, "gold"), (0.3, "blue")]:
        circle, strip = (
            gl.skempton_bjerrum_factor(shape, thicknesses, pore_pressure_coefficient=share)
            for shape in shapes
        )
        marks.append(Curve(thicknesses, circle, label=f"A = {share}", colour=colour, label_at=0.6))
        marks.append(Curve(thicknesses, strip, colour=colour, reference=True))

    return Plot(
        "Skempton and Bjerrum's factor under a circle (full) and a strip (dashed)",
        marks,
        Panel(
            Axis("Thickness of clay over width, d/B", 0.01, 10, log=True),
            Axis("Factor μ", 0.3, 1.3),
        ),
    )


def strength_plot() -> Plot:
    below = np.linspace(0.001, 2.5, 100)
    unit = gl.stress_components(gl.Circle(diameter=1, pressure=1), 0, 0, below, poisson_ratio=0.5)
    used = 100 * 1.2 * (2 + np.pi) * (unit.zz - unit.xx) / 2
    return Plot(
        "Shear on the centre line, for three shares of the bearing capacity",
        [
            Curve(used / 5, below, label="1/5", colour="blue", label_at=0.45),
            Curve(used / 3, below, label="1/3", colour="gold", label_at=0.5),
            Curve(used * 2 / 3, below, label="2/3", colour="red", label_at=0.65),
            Curve(100, [0, 2.5], label="strength", reference=True, label_at=0.8),
            Readout("Greatest share at 1/4 of the capacity", used.max() / 4, "%", digits=2),
            Readout("First yield at", 1e4 / used.max(), "% of the capacity", digits=2),
        ],
        Panel(
            Axis("Shear stress over c_u (%)", 0, 130),
            Axis("Depth over diameter", 0, 2.5, down=True),
        ),
    )


def plan_marks(
    x: NDArray[np.float64], y: NDArray[np.float64], half: NDArray[np.float64], centre: float
) -> Iterator[Contours | Curve]:
    """The two footings in plan, with the settlement in mm, which `half` gives for y ≥ 0."""
    plan = np.vstack([half[:0:-1], half])
    yield Contours(x, np.append(-y[:0:-1], y), plan, [2, 5, 15, 30], filled=True)
    for middle, side in [(0.0, 1), (centre, 2)]:
        outline = side * np.array([[-1, 1, 1, -1, -1], [-1, -1, 1, 1, -1]])
        yield Curve(middle + outline[0], outline[1], colour="black")


def lowering_plot(faces: Sequence[Sequence[float]], settlements: Sequence[float]) -> Plot:
    """For each of the three cases, the added stress at the two faces, and the settlement."""
    styles = [
        ("1. both", "black", 0.3),
        ("2. deep head", "blue", 0.15),
        ("3. water table", "gold", 0.8),
    ]
    marks = [Curve(0, [3, 15], reference=True)]
    for (name, colour, at), stress, settled in zip(styles, faces, settlements, strict=True):
        label = f"{name}: {settled / MM:.1f} mm"
        marks.append(Curve(stress, [3, 15], label=label, colour=colour, label_at=at))
    return Plot(
        "A fall of 2 m, and the settlement of the stiff clay",
        marks,
        Panel(Axis("Added effective stress (kPa)", -10, 25), Axis("Depth (m)", 3, 15, down=True)),
    )


def predict() -> Question:
    return Question(
        "Predict: A wider footing",
        "Two square footings on deep, uniform clay have the same pressure. One is twice as wide "
        "as the other. How much does it settle, compared with the small one?",
        right={
            "Twice as much": "The clay just under it has the same strain as under the small one, "
            "but the stress reaches twice as deep."
        },
        wrong={
            "The same amount": "The same pressure gives the same strain just under the footing. "
            "But settlement is strain times thickness, and the wide footing strains more clay.",
            "Four times as much": "The force is four times as large, but so is the area. Only the "
            "depth that the stress reaches has changed.",
        },
    )


def question_1() -> Question:
    return Question(
        "6b.Q1: What cracks a wall",
        "Three buildings each stand on three footings, 6 m apart. Their settlements are given "
        "from left to right. Which building is bent most?",
        right={
            "10, 30 and 10 mm": "The middle is 20 mm below the line between the ends. That is an "
            "angular distortion of 1/300."
        },
        wrong={
            "60, 60 and 60 mm": "It settles most, but evenly. That may harm pipes, but it does "
            "not bend the building.",
            "10, 40 and 70 mm": "It has the largest differences, but the footings stay on a "
            "straight line. It tilts without bending.",
        },
    )


def question_2() -> Question:
    return Question(
        "6b.Q2: Before the water has left",
        "A footing on saturated clay settles on the day it is loaded, before any water has left. "
        "How is that possible?",
        right={
            "The clay moves out sideways.": "Immediate settlement is a change of shape at "
            "constant volume. Under a very wide fill the clay cannot move sideways, and there is "
            "none."
        },
        wrong={
            "The pore water is compressed.": "Water is far stiffer than the clay, so this gives "
            "almost nothing.",
            "The grains are pressed closer together.": "That reduces the pore volume, so water "
            "must leave. It is primary consolidation.",
        },
    )


def question_3() -> Question:
    return Question(
        "6b.Q3: Pumping below the clay",
        "A well lowers the head in a sand below a clay layer for many years. The water table "
        "above the clay does not move. What happens to the clay?",
        right={
            "It is compressed, most near its base.": "The total stress stays, and the pore "
            "pressure falls. The fall is largest at the base and zero at the top."
        },
        wrong={
            "Nothing, since no load has been added.": "Strain follows the effective stress, which "
            "also rises when the pore pressure falls.",
            "It is compressed equally at all depths.": "That needs the same fall of head at both "
            "faces. At the top the head has not changed.",
        },
    )


def exercise_1() -> Exercise:
    def solution(force: float, width: float, thickness: float, modulus: float) -> float:
        return force / modulus * (1 / width - 1 / (width + thickness)) / MM

    def by_hand(work: Work, force: float, width: float, thickness: float, modulus: float) -> None:
        work.given("P", force, "kN")
        work.given("B", width, "m")
        work.given("d", thickness, "m")
        work.given("K", modulus, "kPa")
        work.say("The added stress at the depth z is $P/(B + z)^2$. Its integral is $-P/(B + z)$.")
        work.let(
            "S", "P / B - P / (B + d)", "kN/m", why="From the top of the clay to the rock, that is"
        )
        work.let("δ", "S / K", "m", why="K is constant, so (W6b.1) gives")

    def no_spreading(force: float, width: float, thickness: float, modulus: float) -> float:
        return force / width**2 * thickness / modulus / MM

    def one_layer(force: float, width: float, thickness: float, modulus: float) -> float:
        return force / (width + thickness / 2) ** 2 * thickness / modulus / MM

    return Exercise(
        "6b.1: One footing",
        "A square footing {width} m wide puts a net {force} kN on {thickness} m of clay with K = "
        "{modulus} kPa, over rock. How much does it settle, with the 2:1 spread?",
        solution,
        by_hand=by_hand,
        given={"force": 900, "width": 2.5, "thickness": 6, "modulus": 9000},
        vary={
            "force": [600, 750, 900, 1100],
            "width": [2.2, 2.5, 3],
            "thickness": [4, 5, 6, 8],
            "modulus": [7000, 9000, 12000, 15000],
        },
        unit="mm",
        tolerance=0.04,
        slips={
            "You let the full pressure reach every depth.": no_spreading,
            "One layer is too coarse. Use thin ones at the top.": one_layer,
        },
        hints=["Δσ = P/(B + z)².", "Integrate, or use (W6b.1) with sublayers of 1 m."],
    )


def exercise_2() -> Exercise:
    def solution(
        drop: float, moist: float, saturated: float, thickness: float, modulus: float
    ) -> float:
        added = drop * (9.81 - (saturated - moist))
        return added * thickness / modulus / MM

    def by_hand(
        work: Work, drop: float, moist: float, saturated: float, thickness: float, modulus: float
    ) -> None:
        work.given("Δh", drop, "m")
        work.given("γ_sat", saturated, "kN/m³")
        work.given("γ", moist, "kN/m³")
        work.given("γ_w", 9.81, "kN/m³")
        work.given("d", thickness, "m")
        work.given("K", modulus, "kPa")
        work.let("Δu", "-γ_w * Δh", "kPa", why="The pore pressure falls in all of the clay.")
        work.let("Δσ", "(γ - γ_sat) * Δh", "kPa", why="The drained sand is lighter than before.")
        work.let("Δσ′", "Δσ - Δu", "kPa")
        work.let("δ", "Δσ′ / K * d", "m", why="The change is the same at every depth.")

    def same_weight(drop: float, thickness: float, modulus: float) -> float:
        return drop * 9.81 * thickness / modulus / MM

    def new_sand(drop: float, moist: float, thickness: float, modulus: float) -> float:
        return drop * moist * thickness / modulus / MM

    return Exercise(
        "6b.2: Pumping",
        "The water table falls {drop} m permanently, within a sand that weighs {saturated} kN/m³ "
        "saturated and {moist} kN/m³ drained. Below lie {thickness} m of clay with K = {modulus} "
        "kPa. The head under the clay falls as much. How much does the ground settle? Take γ_w = "
        "9.81 kN/m³.",
        solution,
        by_hand=by_hand,
        given={"drop": 2.5, "moist": 18, "saturated": 20.5, "thickness": 7, "modulus": 1800},
        vary={
            "drop": [1.5, 2, 2.5, 3],
            "moist": [17.5, 18, 18.5],
            "thickness": [4, 5, 7, 9],
            "modulus": [1500, 1800, 2500, 3000],
        },
        unit="mm",
        tolerance=0.03,
        slips={
            "The drained sand is also lighter than it was.": same_weight,
            "The sand was there before. Only the change counts.": new_sand,
        },
        hints=["Find σ′ at the top of the clay before and after."],
    )


def exercise_3() -> Exercise:
    def solution(first: float, second: float, third: float, spacing: float) -> float:
        sag = second - (first + third) / 2
        return spacing / (sag * MM)

    def by_hand(work: Work, first: float, second: float, third: float, spacing: float) -> None:
        work.given("δ_1", first, "mm")
        work.given("δ_2", second, "mm")
        work.given("δ_3", third, "mm")
        work.given("s", spacing, "m")
        work.convert("s", "mm")
        work.let(
            "δ_line",
            "(δ_1 + δ_3) / 2",
            "mm",
            why="With tilt alone, the middle footing would lie on the line between the other two.",
        )
        work.let("Δ", "δ_2 - δ_line", "mm", why="It lies below that line by")
        work.let("n", "s / Δ", why="The angular distortion is Δ/s, or 1 in n.")

    def with_tilt(first: float, second: float, spacing: float) -> float:
        return spacing / ((second - first) * MM)

    def tilt(first: float, third: float, spacing: float) -> float:
        return 2 * spacing / ((third - first) * MM)

    return Exercise(
        "6b.3: Tilt or distortion",
        "Three footings in a row, {spacing} m apart, settle {first}, {second} and {third} mm. "
        "With the tilt taken out, the angular distortion is 1 in how many?",
        solution,
        by_hand=by_hand,
        given={"first": 14, "second": 32, "third": 34, "spacing": 5},
        vary={
            "first": [10, 12, 14, 16],
            "second": [30, 32, 35, 38],
            "third": [26, 34, 36],
            "spacing": [4, 5, 6, 7],
        },
        slips={"That slope includes the tilt.": with_tilt, "That is the tilt.": tilt},
        hints=["How far is the middle footing below the line between the other two?"],
    )


def exercise_4() -> Exercise:
    def solution(
        diameter: float,
        thickness: float,
        pressure: float,
        modulus: float,
        undrained: float,
        A: float,
    ) -> float:
        law = gl.LinearCompression(modulus=modulus)
        clay = gl.Layer(
            thickness=thickness, unit_weight=20, compression=law, undrained_modulus=undrained
        )
        site, tank = gl.Profile([clay]), gl.Circle(diameter=diameter, pressure=pressure)
        factor = gl.skempton_bjerrum_factor(tank, thickness, pore_pressure_coefficient=A)
        initial = gl.initial_settlement(site, tank).total
        return (initial + factor * gl.final_settlement(site, tank).total) / MM

    def by_hand(
        work: Work,
        diameter: float,
        thickness: float,
        pressure: float,
        modulus: float,
        undrained: float,
        A: float,
    ) -> None:
        work.given("p", pressure, "kPa")
        work.given("K", modulus, "kPa")
        work.given("E_u", undrained, "kPa")
        work.given("A", A)
        work.let("R", f"{diameter} / 2", "m")
        work.let(
            "Δz",
            f"{thickness} / 4",
            "m",
            why="Take four sublayers, each with the stresses at its middle.",
        )
        work.given("z", thickness * np.array([1, 3, 5, 7]) / 8, "m")
        work.let("c", "z / sqrt(z^2 + R^2)")
        work.let("Δσ_1", "p * (1 - c^3)", "kPa")
        work.let("Δσ_3", "p / 2 * (2 - 3 * c + c^3)", "kPa")
        work.let("S_1", "sum(Δσ_1) * Δz", "kN/m", why="Sum each stress over the depth.")
        work.let("S_3", "sum(Δσ_3) * Δz", "kN/m")
        work.let(
            "δ_i", "(S_1 - S_3) / E_u", "m", why="The shape factor in (W6b.3) is 1 for a circle."
        )
        work.let("δ_oed", "S_1 / K", "m", why="By (W6b.1),")
        work.let("μ", "A + (1 - A) * S_3 / S_1", why="By (W6b.4),")
        work.let("δ", "δ_i + μ * δ_oed", "m")

    def consolidation_alone(
        answer: float,
        diameter: float,
        thickness: float,
        pressure: float,
        modulus: float,
        undrained: float,
        A: float,
    ) -> float:
        # Doubling E_u halves the immediate settlement, and leaves the rest.
        return 2 * solution(diameter, thickness, pressure, modulus, 2 * undrained, A) - answer

    def whole_sum(
        diameter: float, thickness: float, pressure: float, modulus: float, undrained: float
    ) -> float:
        return solution(diameter, thickness, pressure, modulus, undrained, 1)

    return Exercise(
        "6b.4: A tank",
        "A flexible tank {diameter} m across puts {pressure} kPa on {thickness} m of clay with K "
        "= {modulus} kPa, E_u = {undrained} kPa and A = {A}. How much does its centre settle in "
        "all, by Skempton and Bjerrum's method with elastic stresses? At the depth z under a "
        r"tank of radius R, these are $\Delta\sigma_1 = p(1 - c^3)$ and $\Delta\sigma_3 = p(2 - "
        r"3c + c^3)/2$, with $c = z/\sqrt{z^2 + R^2}$.",
        solution,
        by_hand=by_hand,
        given={
            "diameter": 12,
            "thickness": 12,
            "pressure": 90,
            "modulus": 8000,
            "undrained": 10000,
            "A": 0.5,
        },
        vary={
            "diameter": [10, 12, 15, 18],
            "thickness": [8, 10, 12, 15],
            "pressure": [60, 75, 90, 110],
            "A": [0.4, 0.5, 0.6],
        },
        unit="mm",
        slips={
            "That is the consolidation alone.": consolidation_alone,
            "You added the whole oedometer sum, without μ.": whole_sum,
        },
        hints=[
            "Four sublayers are enough. Find both stresses in the middle of each.",
            "Use (W6b.3) with B/L = 1, then (W6b.1) and (W6b.4).",
        ],
    )


def exercise_5() -> Exercise:
    def solution(force: float, width: float, other: float, thickness: float) -> float:
        target = other / force * width * (width + thickness)
        return (np.sqrt(thickness**2 + 4 * target) - thickness) / 2

    def by_hand(work: Work, force: float, width: float, other: float, thickness: float) -> None:
        work.given("P_1", force, "kN")
        work.given("B_1", width, "m")
        work.given("P_2", other, "kN")
        work.given("d", thickness, "m")
        work.say(
            "By exercise 6b.1, a footing settles $Pd/(KB(B + d))$. So two footings settle equally "
            "if B(B + d) is proportional to the load."
        )
        work.let(
            "C", "P_2 / P_1 * B_1 * (B_1 + d)", "m²", why="The second footing needs B(B + d) = C."
        )
        work.let(
            "B_2",
            "(sqrt(d^2 + 4 * C) - d) / 2",
            "m",
            why="Take the positive root of $B^2 + dB - C = 0$.",
        )

    def equal_pressure(force: float, width: float, other: float) -> float:
        return width * np.sqrt(other / force)

    def deep_clay(force: float, width: float, other: float) -> float:
        return width * other / force

    return Exercise(
        "6b.5: Equal settlement",
        "A column of {force} kN has a square footing {width} m wide, on {thickness} m of uniform "
        "clay over rock. How wide must the square footing of a distant column of {other} kN be "
        "to settle just as much? Use the 2:1 spread.",
        solution,
        by_hand=by_hand,
        given={"force": 500, "width": 2, "other": 1500, "thickness": 10},
        vary={
            "force": [400, 500, 600],
            "width": [1.8, 2, 2.4],
            "other": [1200, 1500, 1800, 2100],
            "thickness": [6, 8, 10, 14],
        },
        unit="m",
        slips={
            "That gives equal pressure.": equal_pressure,
            "That holds only for endlessly deep clay.": deep_clay,
        },
        hints=["Use the integral of exercise 6b.1. The modulus cancels."],
    )


def exercise_6() -> Exercise:
    def solution(stress: float, pop: float, old: float, new: float, thickness: float) -> float:
        start, knee, end = stress + old, stress + pop, stress + old + new
        reloading = 0.06 / (1 + 1.4) * np.log10(knee / start)
        first_loading = 0.6 / (1 + 1.4) * np.log10(end / knee)
        return (reloading + first_loading) * thickness / MM

    def by_hand(
        work: Work, stress: float, pop: float, old: float, new: float, thickness: float
    ) -> None:
        work.given("C_c", 0.6)
        work.given("C_r", 0.06)
        work.given("e_0", 1.4)
        work.given("σ′_0", stress, "kPa")
        work.given("POP", pop, "kPa")
        work.given("Δσ_old", old, "kPa")
        work.given("Δσ_new", new, "kPa")
        work.given("d", thickness, "m")
        work.let("σ′_before", "σ′_0 + Δσ_old", "kPa", why="The clay already carries the building.")
        work.let("σ′_pc", "σ′_0 + POP", "kPa")
        work.let("σ′_after", "σ′_before + Δσ_new", "kPa")
        work.let(
            "ε_r",
            "C_r / (1 + e_0) * log10(σ′_pc / σ′_before)",
            why="By (W6b.2), C_r holds up to σ′_pc.",
        )
        work.let("ε_c", "C_c / (1 + e_0) * log10(σ′_after / σ′_pc)", why="C_c holds above it.")
        work.let("δ", "(ε_r + ε_c) * d", "m")

    def tank_alone(stress: float, new: float, thickness: float) -> float:
        return 0.025 * np.log10(1 + new / stress) * thickness / MM

    def both_as_new(stress: float, pop: float, old: float, new: float, thickness: float) -> float:
        return solution(stress, pop, 0, old + new, thickness)

    return Exercise(
        "6b.6: Beside an old building",
        "A clay layer {thickness} m thick has C_c = 0.6, C_r = 0.06 and e₀ = 1.4. In open ground, "
        "its middle has σ′₀ = {stress} kPa and POP = {pop} kPa. Under a wall, an old building "
        "has long added {old} kPa there, and a new tank adds {new} kPa. How much more does the "
        "wall settle? Use one slice.",
        solution,
        by_hand=by_hand,
        given={"stress": 60, "pop": 25, "old": 18, "new": 20, "thickness": 4},
        vary={
            "stress": [45, 60, 75],
            "pop": [22, 25],
            "old": [15, 18, 20],
            "new": [16, 18, 20],
            "thickness": [3, 4, 5],
        },
        unit="mm",
        slips={
            "That is the tank alone, in open ground.": tank_alone,
            "That includes the building's old settlement.": both_as_new,
            "Divide C_c and C_r by 1 + e₀.": lambda answer: 2.4 * answer,
        },
        hints=[
            "Write down three stresses: before the tank, σ′_pc, and after the tank.",
            "Use (W6b.2).",
        ],
    )


def exercise_7() -> Exercise:
    def solution(pressure: float, width: float, upper: float, lower: float) -> float:
        depths = np.array([1, 3.5])  # the middle of each layer
        added = pressure * width / (width + depths)
        strains = np.array([upper, lower]) / 1000 * added
        return (2 * strains[0] + 3 * strains[1]) / MM

    def by_hand(work: Work, pressure: float, width: float, upper: float, lower: float) -> None:
        work.given("p", pressure, "kPa")
        work.given("B", width, "m")
        work.given("Δz", [2, 3], "m")
        work.given("z", [1, 3.5], "m")
        work.given("m_v", [upper, lower], "m²/MN")
        work.say("The stresses will be in kN/m², so change the unit of m_v.")
        work.convert("m_v", "m²/kN")
        work.let(
            "Δσ",
            "p * B / (B + z)",
            "kPa",
            why="A strip spreads its load in one direction only. The middle of each layer is at "
            "the depth z.",
        )
        work.let("δ", "m_v * Δσ * Δz", "m", why="By (W6b.1),")
        work.table("z", "Δz", "m_v", "Δσ", "δ", rows=["upper", "lower"], heading="Layer")
        work.let("δ_oed", "sum(δ)", "m")

    def no_spreading(pressure: float, upper: float, lower: float) -> float:
        return pressure * (2 * upper + 3 * lower)

    def as_a_square(pressure: float, width: float, upper: float, lower: float) -> float:
        return pressure * width**2 * (2 * upper / (width + 1) ** 2 + 3 * lower / (width + 3.5) ** 2)

    return Exercise(
        "6b.7: From a laboratory report",
        "A long strip footing, {width} m wide, puts a net {pressure} kPa on two layers of clay "
        "over rock. The upper is 2 m thick, with the coefficient of volume compressibility m_v = "
        "{upper} m²/MN. The lower is 3 m thick, with m_v = {lower} m²/MN. Find the settlement by "
        "the conventional method, with the 2:1 spread and one slice for each layer.",
        solution,
        by_hand=by_hand,
        given={"pressure": 120, "width": 2, "upper": 0.15, "lower": 0.08},
        vary={
            "pressure": [90, 100, 120, 140],
            "width": [1.5, 2, 2.5],
            "upper": [0.12, 0.15, 0.2],
            "lower": [0.06, 0.08, 0.1],
        },
        unit="mm",
        slips={
            "You let the full pressure reach every depth.": no_spreading,
            "That is for a square. A strip spreads in one direction only.": as_a_square,
            "m_v is in m²/MN, but the stress is in kN/m².": lambda answer: 1000 * answer,
        },
        hints=["Under a strip, Δσ = pB/(B + z).", "Use (W6b.1). 1 m²/MN is 0.001 m²/kN."],
    )


def problem_8() -> Problem:
    return Problem(
        "6b.8: A footing over overconsolidated clay",
        "A square footing, {width} m wide, is founded 1 m down in 5 m of dense sand. It carries "
        "{force} kN, including its own weight and the backfill. The sand weighs 18 kN/m³ above "
        "the water table, which is {water} m down, and 20 kN/m³ below it. Under the sand are 6 m "
        "of overconsolidated clay, on rock. The clay weighs 19 kN/m³, and has e₀ = 0.9, C_c = "
        "{compression}, C_r = 0.05, E_u = {undrained} kPa and A = 0.6. At every depth, its "
        "preconsolidation stress is {pop} kPa above the present effective stress. Use the 2:1 "
        "spread, three sublayers of 2 m, and γ_w = 9.81 kN/m³. Neglect the settlement of the "
        "sand.",
        [_stress_before(), _added_stress(), _oedometer_sum(), _immediate(), _total()],
        given={
            "width": 4,
            "force": 3000,
            "water": 2,
            "compression": 0.3,
            "undrained": 12000,
            "pop": 25,
        },
        vary={
            "width": [3.5, 4, 4.5],
            "force": [2800, 3000, 3200, 3400],
            "water": [1.5, 2, 2.5, 3],
            "compression": [0.25, 0.3, 0.35],
            "undrained": [10000, 12000, 15000],
            "pop": [20, 22, 25],
        },
    )


def _stress_before() -> Part:
    def solution(water: float) -> float:
        total = 18 * water + 20 * (5 - water) + 19 * 1
        return total - 9.81 * (6 - water)

    def by_hand(work: Work, water: float) -> None:
        work.given("z_w", water, "m")
        work.say("The point is 6 m below the surface, under 5 m of sand and 1 m of clay.")
        work.let("σ", "18 * z_w + 20 * (5 - z_w) + 19 * 1", "kPa")
        work.let("u", "9.81 * (6 - z_w)", "kPa")
        work.let("σ′_top", "σ - u", "kPa")

    def total_stress(answer: float, water: float) -> float:
        return answer + 9.81 * (6 - water)

    return Part(
        "Find the effective stress in the middle of the top sublayer, before building.",
        solution,
        by_hand=by_hand,
        name="before",
        unit="kPa",
        slips={"That is the total stress. Take away the pore pressure.": total_stress},
        hints=["This stress comes from all the soil above the point, up to the surface."],
    )


def _added_stress() -> Part:
    def solution(force: float, width: float) -> float:
        net_pressure = force / width**2 - 18 * 1
        return net_pressure * width**2 / (width + 5) ** 2

    def by_hand(work: Work, force: float, width: float) -> None:
        work.given("P", force, "kN")
        work.given("B", width, "m")
        work.let(
            "p",
            "P / B^2 - 18 * 1",
            "kPa",
            why="The net pressure leaves out the 1 m of sand that was dug away.",
        )
        work.let("Δσ_top", "p * B^2 / (B + 5)^2", "kPa", why="The point is 5 m below the base.")

    def gross(force: float, width: float) -> float:
        return force / (width + 5) ** 2

    def from_the_surface(answer: float, width: float) -> float:
        return answer * ((width + 5) / (width + 6)) ** 2

    return Part(
        "Find the vertical stress that the footing adds at the same point.",
        solution,
        by_hand=by_hand,
        name="added",
        unit="kPa",
        slips={
            "Use the net pressure. The sand that was dug away was a load too.": gross,
            "The load spreads from the base, not from the surface.": from_the_surface,
        },
        hints=["Find the net pressure first.", "Δσ = pB²/(B + z)², with z from the base."],
    )


def _oedometer_sum() -> Part:
    def solution(
        before: float, added: float, width: float, compression: float, pop: float
    ) -> float:
        z = np.array([5, 7, 9])  # below the base
        start = before + (19 - 9.81) * (z - 5)
        end = start + added * ((width + 5) / (width + z)) ** 2
        knee = np.minimum(start + pop, end)
        fall = 0.05 * np.log10(knee / start) + compression * np.log10(end / knee)
        return np.sum(fall / (1 + 0.9) * 2) / MM

    def by_hand(work: Work, compression: float, pop: float) -> None:
        work.given("C_c", compression)
        work.given("C_r", 0.05)
        work.given("e_0", 0.9)
        work.given("POP", pop, "kPa")
        work.given("Δz", 2, "m")
        work.say("The middles of the sublayers are at z = 5, 7 and 9 m below the base.")
        work.given("z", [5, 7, 9], "m")
        why = "Start from the stress of part (a), and add the submerged weight of the clay."
        work.let("σ′_0", "σ′_top + (19 - 9.81) * (z - 5)", "kPa", why=why)
        work.let("σ′_pc", "σ′_0 + POP", "kPa")
        work.let("Δσ_1", "p * B^2 / (B + z)^2", "kPa")
        work.let("σ′_f", "σ′_0 + Δσ_1", "kPa", why="The final effective stress is")
        work.table("z", "σ′_0", "σ′_pc", "Δσ_1", "σ′_f", heading="Sublayer")
        work.let(
            "Δe_r",
            "C_r * log10(min(σ′_f, σ′_pc) / σ′_0)",
            why="The void ratio falls with C_r up to σ′_pc, or up to σ′_f if that is smaller.",
        )
        work.let(
            "Δe_c",
            "C_c * log10(max(σ′_f, σ′_pc) / σ′_pc)",
            why="C_c counts only where the stress passes σ′_pc.",
        )
        work.let("δ", "(Δe_r + Δe_c) / (1 + e_0) * Δz", "m")
        work.table("Δe_r", "Δe_c", "δ", heading="Sublayer")
        work.let("δ_oed", "sum(δ)", "m")

    def reloading_only(before: float, added: float, width: float, pop: float) -> float:
        return solution(before, added, width, 0.05, pop)

    def no_preconsolidation(before: float, added: float, width: float, compression: float) -> float:
        return solution(before, added, width, compression, 0)

    return Part(
        "Find the oedometer settlement δ_oed of the clay.",
        solution,
        by_hand=by_hand,
        name="oedometer",
        unit="mm",
        slips={
            "The top sublayer passes σ′_pc, and C_c holds from there.": reloading_only,
            "The clay is overconsolidated, so C_r holds up to σ′_pc.": no_preconsolidation,
            "Divide C_c and C_r by 1 + e₀.": lambda answer: 1.9 * answer,
        },
        hints=[
            "For each sublayer, compare the final effective stress with σ′_pc.",
            "Use (W6b.2) where the stress passes σ′_pc, and C_r alone where it does not.",
        ],
    )


def _immediate() -> Part:
    def solution(added: float, width: float, undrained: float) -> float:
        z = np.array([5, 7, 9])
        vertical = added * ((width + 5) / (width + z)) ** 2
        horizontal = vertical * (width / (width + z)) ** 2
        return np.sum((vertical - horizontal) / undrained * 2) / MM

    def by_hand(work: Work, undrained: float) -> None:
        work.given("E_u", undrained, "kPa")
        work.let("Δσ_3", "Δσ_1 * B^2 / (B + z)^2", "kPa")
        work.table("z", "Δσ_1", "Δσ_3", heading="Sublayer")
        work.let("S_1", "sum(Δσ_1) * Δz", "kN/m", why="Sum each stress over the depth.")
        work.let("S_3", "sum(Δσ_3) * Δz", "kN/m")
        work.let(
            "δ_i", "(S_1 - S_3) / E_u", "m", why="The shape factor in (W6b.3) is 1 for a square."
        )

    def vertical_only(added: float, width: float, undrained: float) -> float:
        stresses = [added * ((width + 5) / (width + z)) ** 2 for z in (5, 7, 9)]
        return sum(stresses) * 2 / undrained / MM

    return Part(
        "Find the immediate settlement. Take the added horizontal stress as in Example 13: "
        r"$\Delta\sigma_3 = \Delta\sigma_1 B^2/(B + z)^2$.",
        solution,
        by_hand=by_hand,
        name="immediate",
        unit="mm",
        slips={
            "The strain comes from Δσ₁ − Δσ₃, not from Δσ₁ alone.": vertical_only,
            "The shape factor ¾ is for a strip.": lambda answer: 0.75 * answer,
        },
        hints=["Use (W6b.3), with B/L = 1."],
    )


def _total() -> Part:
    def solution(immediate: float, oedometer: float, width: float) -> float:
        spread = (width / (width + np.array([5, 7, 9]))) ** 2  # Δσ₁/p, and also Δσ₃/Δσ₁
        factor = 0.6 + (1 - 0.6) * np.sum(spread**2) / np.sum(spread)
        return immediate + factor * oedometer

    def by_hand(work: Work) -> None:
        work.given("A", 0.6)
        work.let("μ", "A + (1 - A) * S_3 / S_1", why="Use (W6b.4), with the sums of part (d).")
        work.let("δ_c", "μ * δ_oed", "mm", why="The primary consolidation settlement is")
        work.say("Add the immediate settlement. Secondary compression would come on top of this.")
        work.let("δ_total", "δ_i + δ_c", "mm")

    def without_factor(immediate: float, oedometer: float) -> float:
        return immediate + oedometer

    def consolidation_alone(answer: float, immediate: float) -> float:
        return answer - immediate

    return Part(
        "Find the settlement at the end of primary consolidation, by Skempton and Bjerrum's "
        "method.",
        solution,
        by_hand=by_hand,
        unit="mm",
        slips={
            "You added the whole oedometer sum, without μ.": without_factor,
            "That is the consolidation alone.": consolidation_alone,
        },
        hints=["Use (W6b.4). The integrals are sums over the three sublayers."],
    )
