"""The sketches, questions and exercises of chapter 9, sand."""

from collections.abc import Mapping, Sequence

import numpy as np

import geolib as gl
from geolib.teaching import (
    Axis,
    Curve,
    Exercise,
    Marker,
    Panel,
    Part,
    Plot,
    Problem,
    Question,
    Sketch,
    Work,
)
from geolib.units import MM, MPA, YEAR


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A footing 2.5 m wide, with a net pressure of 250 kPa, 1 m down in medium dense sand. A "
        "loose layer lies from 3.5 to 5 m, on dense sand. The water table is at 2 m. A cone is "
        "pushed down beside the footing.",
        x=(-8, 7),
        z=(-1.6, 6.5),
    )
    sketch.band(0, 3.5, "sand")
    sketch.text(-7.75, 0.9, "Medium dense sand", align="left")
    sketch.band(3.5, 5, "silt", "Loose sand")
    sketch.band(5, 7, "sand")
    sketch.text(-7.75, 5.75, "Dense sand", align="left")
    sketch.water_table(2, -3)
    sketch.block(-1.25, 1.25, 0.4, 1, "concrete")
    sketch.block(-0.25, 0.25, -0.6, 0.4, "concrete")
    sketch.arrow((0, -1.5), (0, -0.6))
    sketch.text(-0.4, -1.1, "net pressure 250 kPa", align="right", colour="red")
    sketch.dimension((-1.25, 1.45), (1.25, 1.45), "B = 2.5 m")
    sketch.polygon([(3.4, -0.7), (3.6, -0.7), (3.6, 5.6), (3.5, 5.95), (3.4, 5.6)], "concrete")
    sketch.arrow((3.5, -1.5), (3.5, -0.7))
    sketch.text(3.8, -1.1, "cone, 20 mm/s", align="left", colour="red")
    sketch.dimension((6, 0), (6, 3.5), "3.5 m")
    sketch.dimension((6, 3.5), (6, 5), "1.5 m")
    return sketch


def instruments_sketch() -> Sketch:
    sketch = Sketch(
        "Left: a screw plate of diameter B below the bottom of a borehole. A rod loads it with the "
        "pressure p, and it sinks by δ. Right: a pressuremeter of three cells, pressing sideways "
        "on the wall of a borehole. The middle cell measures the pressure p and its own volume V.",
        x=(0, 14),
        z=(-0.9, 4.4),
    )
    sketch.band(0, 5, "sand")
    sketch.block(2.3, 3.7, 0, 2, "air")
    sketch.block(2.92, 3.08, -0.1, 3.2, "concrete")
    sketch.polygon([(2.35, 2.95), (3.65, 2.75), (3.65, 2.88), (2.35, 3.08)], "concrete")
    sketch.arrow((3, -0.8), (3, -0.1))
    sketch.dimension((2.35, 3.7), (3.65, 3.7), "B")
    sketch.text(3.4, -0.45, "Screw plate", align="left")
    sketch.text(4, 2.9, "pressure p, sinking δ", align="left")
    sketch.block(8.8, 10, 0, 4.1, "air")
    sketch.block(9.34, 9.46, -0.6, 1, "concrete")
    for top, material, name in [
        (1, "concrete", "guard cell"),
        (2, "water", ""),
        (3, "concrete", "guard cell"),
    ]:
        sketch.block(8.8, 10, top, top + 1, material)
        sketch.arrow((8.8, top + 0.5), (8.2, top + 0.5))
        sketch.arrow((10, top + 0.5), (10.6, top + 0.5))
        sketch.text(10.8, top + 0.5, name or "p and volume V", align="left")
    sketch.text(9.8, -0.45, "Pressuremeter", align="left")
    return sketch


def scatter_plot(ranges: Mapping[str, Sequence[float]]) -> Plot:
    """A row for each method, from its least and greatest settlement in m."""
    marks: list[Curve | Marker] = [
        Curve(25, [-0.5, len(ranges) - 0.5], reference=True, colour="red")
    ]
    names = []
    for row, (name, settlements) in enumerate(ranges.items()):
        ends = np.array(settlements) / MM
        colour = "blue" if row < 3 else "gold"
        marks += [Curve(ends[[0, -1]], row, colour=colour), Marker(ends, row, colour=colour)]
        names.append(f"{name}: " + "–".join(f"{end:.0f}" for end in ends))
    return Plot(
        "The same footing by each method, against the limit of 25 mm",
        marks,
        Panel(Axis("Settlement (mm)", 0, 100), Axis("", names=names, down=True)),
    )


def predict() -> Question:
    return Question(
        "Predict: A wider footing",
        "You double the width of a square footing under the same column, so the pressure falls to "
        "a quarter. The ground is uniform, with a constant modulus. How much of the settlement is "
        "left?",
        right={
            "A half": (
                "The strain falls to a quarter, but it reaches twice as deep. Settlement is "
                "proportional to pressure times width."
            ),
        },
        wrong={
            "A quarter": (
                "The strain falls to a quarter. But a wider footing strains the ground to a "
                "greater depth."
            ),
            "All of it": (
                "The force is the same, but it is spread over more ground. The strain falls by "
                "more than the depth grows."
            ),
        },
    )


def manual_example(years: float) -> float:
    """The settlement in inches for Example 8-2 of FHWA NHI-06-089."""
    FOOT, INCH, PSF = 0.3048, 0.0254, 0.04788
    above = gl.Layer(thickness=3 * FOOT, unit_weight=345 * PSF / (3 * FOOT))
    below = gl.Layer(thickness=20 * FOOT, unit_weight=(840 - 345) * PSF / (4 * FOOT))
    ground = gl.Profile([above, below], water_table=None)
    pier = gl.Rectangle(width=6 * FOOT, length=24 * FOOT, pressure=1655 * PSF, depth=3 * FOOT)
    moduli = gl.Sounding(
        depth=FOOT * np.array([3, 6, 6, 11, 11, 19]),
        cone_resistance=2000 * PSF * np.repeat([142, 426, 1159], 2),
    )
    result = gl.schmertmann_settlement(ground, pier, sounding=moduli, factor=1, time=years * YEAR)
    return result.total / INCH


def shear_panels() -> list[Panel]:
    return [
        Panel(Axis("Shear strain γ", 0, 0.8), Axis("Stress ratio τ/σ′", 0, 1.2)),
        Panel(Axis("Shear strain γ", 0, 0.8), Axis("Void ratio e", 0.55, 0.95)),
    ]


def sounding_panels() -> list[Panel]:
    return [
        Panel(Axis("Cone resistance q_c (MPa)", 0, 25), Axis("Depth (m)", 0, 12, down=True)),
        Panel(Axis("Strain (%)", 0, 2.5), Axis("Depth (m)", 0, 12, down=True)),
    ]


def question_1() -> Question:
    return Question(
        "9.Q1: A rebuilt sample",
        "A sand in the ground was once preloaded by a glacier. A sample is rebuilt to the same "
        "void ratio, and tested in an oedometer. What settlement does the test predict?",
        right={
            "Too much": (
                "The rebuilt sample is on first loading. The sand in the ground is being reloaded, "
                "and is several times stiffer."
            ),
        },
        wrong={
            "About the right amount": (
                "The right void ratio gives about the right strength. The stiffness depends on the "
                "history too."
            ),
            "Too little": (
                "Rebuilding adds no stiffness here, since the void ratio is the same. It removes "
                "the stiffness that the preload gave."
            ),
        },
    )


def question_2() -> Question:
    return Question(
        "9.Q2: Dense and loose",
        "Two samples of one sand, one dense and one loose, are sheared very far under the same "
        "normal stress. How do they end?",
        right={
            "With the same strength and void ratio": (
                "The dense sample expands and the loose one contracts, until both are at the "
                "critical state."
            ),
        },
        wrong={
            "With a higher strength in the dense one": (
                "It is stronger at its peak, while it expands. That extra strength is lost when "
                "the expansion stops."
            ),
            "With the void ratios that they had at the start": (
                "Drained sand changes its volume when it is sheared, even under a constant normal "
                "stress."
            ),
        },
    )


def question_3() -> Question:
    return Question(
        "9.Q3: A thin loose layer",
        "A thin loose layer lies under a square footing of width B. By Schmertmann's method, at "
        "which depth below the base does it add most settlement?",
        right={
            "At B/2": ("The strain influence factor has its peak there."),
        },
        wrong={
            "Just under the base": (
                "The vertical stress is largest there, but so is the horizontal stress, which "
                "holds the sand in. I_z is only 0.1."
            ),
            "At 2B": ("That is the bottom of the zone of influence, where I_z is zero."),
        },
    )


def exercise_1() -> Exercise:
    def solution(thickness: float, m: float, initial: float, added: float) -> float:
        strain = 2 / m * (np.sqrt(initial + added) - np.sqrt(initial))
        return strain * thickness / MM

    def by_hand(work: Work, thickness: float, m: float, initial: float, added: float) -> None:
        work.given("d", thickness, "m")
        work.given("m", m, "√kPa")
        work.given("σ′_0", initial, "kPa")
        work.given("Δσ", added, "kPa")
        work.let("σ′", "σ′_0 + Δσ", "kPa")
        work.let(
            "ε",
            "2 * (sqrt(σ′) - sqrt(σ′_0)) / m",
            why="The modulus grows during the loading, so use the integrated law (W9.1).",
        )
        work.let("δ", "ε * d", "m")

    return Exercise(
        "9.1: First loading",
        "A layer of sand {thickness} m thick has K = m√σ′ with m = {m} √kPa, and carries {initial} "
        "kPa. How much does it settle when a wide fill adds {added} kPa?",
        solution,
        by_hand=by_hand,
        given={"thickness": 2, "m": 2000, "initial": 60, "added": 180},
        vary={
            "thickness": [2, 3, 4, 5],
            "m": [1500, 2000, 2500, 3000],
            "initial": [50, 60, 80],
            "added": [100, 140, 180],
        },
        unit="mm",
        slips={
            "You kept the modulus of the start. The sand "
            "stiffens.": lambda thickness, m, initial, added: (
                added / (m * np.sqrt(initial)) * thickness / MM
            ),
            "The integral of 1/√σ is 2√σ.": lambda answer: answer / 2,
        },
        hints=["Integrate dε = dσ′/K from the old stress to the new, as in (W9.1)."],
    )


def exercise_2() -> Exercise:
    def solution(diameter: float, pressure: float, sinking: float, poisson: float) -> float:
        modulus = np.pi / 4 * pressure * diameter / (sinking * MM) * (1 - poisson**2)
        return modulus / MPA

    def by_hand(
        work: Work, diameter: float, pressure: float, sinking: float, poisson: float
    ) -> None:
        work.given("B", diameter, "m")
        work.given("p", pressure, "kPa")
        work.given("ν", poisson)
        work.given("δ", sinking, "mm")
        work.convert("δ", "m")
        work.let(
            "E",
            "π / 4 * (p * B / δ) * (1 - ν^2)",
            "kPa",
            why="The plate is rigid, so use (W9.2) with its factor π/4.",
        )

    return Exercise(
        "9.2: A plate test",
        "A rigid plate {diameter} m across, on the surface of a sand with ν = {poisson}, sinks "
        "{sinking} mm under {pressure} kPa. What is Young's modulus E?",
        solution,
        by_hand=by_hand,
        given={"diameter": 0.3, "pressure": 200, "sinking": 1.5, "poisson": 0.3},
        vary={
            "diameter": [0.3, 0.45, 0.6, 0.75],
            "pressure": [150, 200, 250],
            "sinking": [1.5, 2, 2.5, 3, 4],
        },
        unit="MPa",
        slips={
            "That is for the centre of a flexible load.": lambda answer: answer * 4 / np.pi,
            "You used the radius for B.": lambda answer: answer / 2,
            "You left out 1 − ν².": lambda answer, poisson: answer / (1 - poisson**2),
        },
        hints=["Which of the two plates in the derivation is this?"],
    )


def exercise_3() -> Exercise:
    def solution(thickness: float, cone: float, initial: float, added: float) -> float:
        constant = 1.5 * cone * MPA / initial
        return thickness / constant * np.log((initial + added) / initial) / MM

    def by_hand(work: Work, thickness: float, cone: float, initial: float, added: float) -> None:
        work.given("d", thickness, "m")
        work.given("σ′_0", initial, "kPa")
        work.given("Δσ", added, "kPa")
        work.given("q_c", cone, "MPa")
        work.say("C has no unit, so q_c must be in the unit of the stress.")
        work.convert("q_c", "kPa")
        work.let("C", "1.5 * q_c / σ′_0")
        work.let("ε", "ln((σ′_0 + Δσ) / σ′_0) / C", why="Buisman's strain (W9.3) is")
        work.let("δ", "ε * d", "m")

    return Exercise(
        "9.3: Buisman for one layer",
        "A loose layer {thickness} m thick has q_c = {cone} MPa. In its middle the effective "
        "stress is {initial} kPa, and a footing adds {added} kPa. How much does the layer settle "
        "by Buisman's method?",
        solution,
        by_hand=by_hand,
        given={"thickness": 1.2, "cone": 3, "initial": 45, "added": 90},
        vary={
            "thickness": [0.8, 1, 1.2, 1.5],
            "cone": [2, 3, 4, 5],
            "initial": [35, 45, 60],
            "added": [60, 90, 120],
        },
        unit="mm",
        slips={
            "Buisman's logarithm is the natural one.": lambda answer: answer / np.log(10),
            "You left out the factor 1.5.": lambda answer: 1.5 * answer,
            "That is with a constant modulus of 1.5 q_c.": lambda thickness, cone, added: (
                thickness * added / (1.5 * cone * MPA) / MM
            ),
        },
        hints=["C = 1.5 q_c/σ′₀.", "δ = (d/C) ln(1 + Δσ/σ′₀), for the thickness d."],
    )


def exercise_4() -> Exercise:
    def solution(
        width: float, depth: float, pressure: float, weight: float, cone: float, years: float
    ) -> float:
        peak = 0.5 + 0.1 * np.sqrt(pressure / (weight * (depth + width)))
        area = (0.2 + peak) / 2 * width + peak / 2 * 3 * width
        embedment = 1 - weight * depth / (2 * pressure)
        creep = 1 + 0.2 * np.log10(years / 0.1)
        return embedment * creep * pressure * area / (3.5 * cone * MPA) / MM

    def by_hand(
        work: Work,
        width: float,
        depth: float,
        pressure: float,
        weight: float,
        cone: float,
        years: float,
    ) -> None:
        work.given("B", width, "m")
        work.given("D", depth, "m")
        work.given("γ", weight, "kN/m³")
        work.given("p", pressure, "kPa")
        work.given("t", years, "years")
        work.given("q_c", cone, "MPa")
        work.convert("q_c", "kPa")
        work.let("E", "3.5 * q_c", "kPa", why="Under a strip,")
        work.let("σ′_peak", "γ * (D + B)", "kPa", why="The peak lies B below the base.")
        work.let("I_peak", "0.5 + 0.1 * sqrt(p / σ′_peak)")
        work.let(
            "A",
            "(0.2 + I_peak) / 2 * B + I_peak / 2 * 3 * B",
            "m",
            why="I_z runs from 0.2 through its peak to zero at 4B. The area under it is",
        )
        work.let("σ′_0", "γ * D", "kPa", why="At the base,")
        work.let("C_1", "1 - σ′_0 / (2 * p)")
        work.let("C_2", "1 + 0.2 * log10(t / 0.1)")
        work.let(
            "δ", "C_1 * C_2 * p * A / E", "m", why="In uniform sand, the integral in (W9.4) is A/E."
        )

    return Exercise(
        "9.4: A wall",
        "A strip footing {width} m wide lies {depth} m down in dry sand that weighs {weight} kN/m³ "
        "and has q_c = {cone} MPa. The net pressure is {pressure} kPa. What is the settlement "
        "after {years} years, by Schmertmann's method?",
        solution,
        by_hand=by_hand,
        given={"width": 1.5, "depth": 1, "pressure": 180, "weight": 18, "cone": 7, "years": 10},
        vary={
            "width": [1, 1.5, 2],
            "pressure": [120, 150, 180, 210],
            "cone": [5, 7, 9, 12],
            "years": [5, 10, 25, 50],
        },
        unit="mm",
        slips={
            "That is without creep.": lambda answer, years: (
                answer / (1 + 0.2 * np.log10(years / 0.1))
            ),
            "Under a strip, E is 3.5 q_c.": lambda answer: answer * 3.5 / 2.5,
            "You left out C₁.": lambda answer, weight, depth, pressure: (
                answer / (1 - weight * depth / (2 * pressure))
            ),
        },
        hints=[
            "The peak lies B below the base.",
            "In uniform sand the integral is an area over E.",
        ],
    )


def exercise_5() -> Exercise:
    def solution(limit: float, cone: float, width: float) -> float:
        ground = gl.Profile([gl.Layer(thickness=10, unit_weight=18)], water_table=None)
        sounding = gl.Sounding(depth=[0, 10], cone_resistance=[cone * MPA] * 2)
        pressures = range(50, 500, 25)
        squares = [gl.Rectangle(width=width, length=width, pressure=p, depth=1) for p in pressures]
        totals = [
            gl.schmertmann_settlement(ground, each, sounding=sounding).total for each in squares
        ]
        return np.interp(limit * MM, totals, pressures)

    def by_hand(work: Work, limit: float, cone: float, width: float) -> None:
        work.given("B", width, "m")
        work.given("D", 1, "m")
        work.given("γ", 18, "kN/m³")
        work.given("δ", limit, "mm")
        work.given("q_c", cone, "MPa")
        work.convert("δ", "m")
        work.convert("q_c", "kPa")
        work.let("E", "2.5 * q_c", "kPa", why="Under a square,")
        work.let("σ′_0", "γ * D", "kPa", why="The stresses at the base and at the peak are")
        work.let("σ′_peak", "γ * (D + B / 2)", "kPa")
        work.say(
            r"Let A be the area under I_z. Since $C_1 p = p - \sigma'_0/2$, (W9.4) gives "
            r"$p = \delta E/A + \sigma'_0/2$. But A depends on p, so start with a guess."
        )
        work.say("I_z runs from 0.1 at the base, through its peak at B/2, to zero at 2B.")
        work.given("p", 200, "kPa")
        for count in ("First", "Second", "Third"):
            work.let("I_peak", "0.5 + 0.1 * sqrt(p / σ′_peak)", why=f"{count} round.")
            work.let("A", "(0.1 + I_peak) / 2 * (B / 2) + I_peak / 2 * 1.5 * B", "m")
            work.let("p", "δ * E / A + σ′_0 / 2", "kPa")
        work.say("A further round would change p by less than 0.5 %.")

    return Exercise(
        "9.5: The allowable pressure",
        "A footing {width} m square lies 1 m down in dry sand that weighs 18 kN/m³ and has q_c = "
        "{cone} MPa. What net pressure gives {limit} mm by Schmertmann's method, without creep?",
        solution,
        by_hand=by_hand,
        given={"limit": 25, "cone": 6, "width": 3},
        vary={"limit": [15, 20, 25, 30], "cone": [4, 5, 6, 8, 10], "width": [2, 2.5, 3, 3.5]},
        unit="kPa",
        slips={
            "That is the gross pressure, with the weight of the sand that was dug "
            "out.": lambda answer: answer + 18,
            "You kept the peak at 0.5 and C₁ at 1.": lambda limit, cone, width: (
                limit * MM * 2.5 * cone * MPA / (0.3 * width / 2 + 0.25 * 1.5 * width)
            ),
        },
        hints=["Guess a pressure, find the peak and C₁, solve for the pressure, and repeat."],
    )


def problem_6() -> Problem:
    return Problem(
        "9.6: A footing from cone resistances",
        "A footing {width} m square is founded 1 m down in sand. It carries {load} kN, which "
        "includes its own weight and the soil on it. The water table is at the base. The sand "
        "weighs 18 kN/m³ above it and 20 kN/m³ below it, and γ_w = 9.81 kN/m³. A sounding gives "
        "q_c = {upper} MPa for the first {thickness} m below the base, and {lower} MPa in the "
        "loose sand from there to a great depth. Use Schmertmann's method.",
        [_net_pressure(), _peak(), _immediate(), _with_creep(), _compaction()],
        given={"width": 2.5, "load": 1500, "upper": 10, "thickness": 2, "lower": 4, "years": 25},
        vary={
            "width": [2, 2.5, 3],
            "load": [1100, 1200, 1300, 1400, 1500],
            "upper": [9, 10, 12],
            "thickness": [1.6, 1.8, 2],
            "lower": [3.5, 4, 5],
            "years": [10, 25, 50],
        },
    )


def _net_pressure() -> Part:
    def solution(load: float, width: float) -> float:
        return load / width**2 - 18 * 1

    def by_hand(work: Work, load: float, width: float) -> None:
        work.given("P", load, "kN")
        work.given("B", width, "m")
        work.given("D", 1, "m")
        work.given("γ", 18, "kN/m³")
        work.let("σ′_0", "γ * D", "kPa", why="Before the digging, the sand at the base carried")
        work.let("p", "P / B^2 - σ′_0", "kPa")

    return Part(
        "Find the net pressure p.",
        solution,
        by_hand=by_hand,
        name="pressure",
        unit="kPa",
        slips={"That is the gross pressure.": lambda answer: answer + 18},
        hints=["Take off the stress that the sand at the base carried before."],
    )


def _peak() -> Part:
    def solution(pressure: float, width: float) -> float:
        at_peak = 18 * 1 + (20 - 9.81) * width / 2
        return 0.5 + 0.1 * np.sqrt(pressure / at_peak)

    def by_hand(work: Work) -> None:
        work.given("γ_sat", 20, "kN/m³")
        work.given("γ_w", 9.81, "kN/m³")
        work.let(
            "z_peak", "B / 2", "m", why="Under a square, the depth of the peak below the base is"
        )
        work.let("σ′_peak", "σ′_0 + (γ_sat - γ_w) * z_peak", "kPa", why="That sand is under water.")
        work.let("I_peak", "0.5 + 0.1 * sqrt(p / σ′_peak)")

    def total_stress(pressure: float, width: float) -> float:
        return 0.5 + 0.1 * np.sqrt(pressure / (18 + 20 * width / 2))

    def at_the_base(pressure: float) -> float:
        return 0.5 + 0.1 * np.sqrt(pressure / 18)

    return Part(
        "Find the peak value of the strain influence factor I_z.",
        solution,
        by_hand=by_hand,
        name="peak",
        tolerance=0.01,
        slips={
            "You used the total stress. Take off the pore pressure.": total_stress,
            "You used the stress at the base, and not at the peak.": at_the_base,
        },
        hints=["Find the effective stress B/2 below the base, and use (W9.4)."],
    )


def influence_areas(width: float, thickness: float, peak: float) -> tuple[float, float]:
    """The areas under I_z, above and below a boundary that lies under the peak."""
    whole = (0.1 + peak) / 2 * width / 2 + peak / 2 * 1.5 * width
    rest = 2 * width - thickness
    below = peak * rest / (1.5 * width) * rest / 2
    return whole - below, below


def _immediate() -> Part:
    def solution(
        pressure: float, peak: float, width: float, thickness: float, upper: float, lower: float
    ) -> float:
        above, below = influence_areas(width, thickness, peak)
        integral = above / (2.5 * upper * MPA) + below / (2.5 * lower * MPA)
        embedment = 1 - 18 / (2 * pressure)
        return embedment * pressure * integral / MM

    def by_hand(work: Work, thickness: float, upper: float, lower: float) -> None:
        work.given("d", thickness, "m")
        work.given("q_c1", upper, "MPa")
        work.given("q_c2", lower, "MPa")
        work.let("E_1", "2.5 * q_c1", "MPa", why="Under a square, the two moduli are")
        work.let("E_2", "2.5 * q_c2", "MPa")
        work.let("C_1", "1 - σ′_0 / (2 * p)")
        work.let(
            "I_d",
            "I_peak * (2 * B - d) / (1.5 * B)",
            why="I_z falls from its peak at B/2 to zero at 2B. At the top of the loose sand it is",
        )
        work.let(
            "A_1",
            "(0.1 + I_peak) / 2 * z_peak",
            "m",
            why="The area under I_z, from the base to the peak:",
        )
        work.let(
            "A_2", "(I_peak + I_d) / 2 * (d - z_peak)", "m", why="From the peak to the loose sand:"
        )
        work.let("A_3", "I_d / 2 * (2 * B - d)", "m", why="In the loose sand:")
        work.say("Use (W9.4) for each sand. With p in kPa and E in MPa, it gives millimetres.")
        work.let("δ_upper", "C_1 * p * (A_1 + A_2) / E_1", "mm")
        work.let("δ_loose", "C_1 * p * A_3 / E_2", "mm")
        work.let("δ_i", "δ_upper + δ_loose", "mm")

    def one_layer(
        pressure: float, peak: float, width: float, thickness: float, upper: float
    ) -> float:
        return solution(pressure, peak, width, thickness, upper, upper)

    return Part(
        "Find the immediate settlement, without creep.",
        solution,
        by_hand=by_hand,
        name="immediate",
        unit="mm",
        slips={
            "You used the upper sand's q_c all the way down.": one_layer,
            "In this method, E = 2.5 q_c under a square.": lambda answer: answer * 2.5 / 2,
            "You left out C₁.": lambda answer, pressure: answer / (1 - 9 / pressure),
        },
        hints=["Draw I_z against depth. Cut it at the peak and at the top of the loose sand."],
    )


def _with_creep() -> Part:
    def solution(immediate: float, years: float) -> float:
        return immediate * (1 + 0.2 * np.log10(years / 0.1))

    def by_hand(work: Work, years: float) -> None:
        work.given("t", years, "years")
        work.let("C_2", "1 + 0.2 * log10(t / 0.1)")
        work.let("δ", "C_2 * δ_i", "mm")

    def natural(immediate: float, years: float) -> float:
        return immediate * (1 + 0.2 * np.log(years / 0.1))

    return Part(
        "Find the settlement after {years} years.",
        solution,
        by_hand=by_hand,
        unit="mm",
        slips={
            "The logarithm in C₂ has the base 10.": natural,
            "That is the creep alone.": lambda answer, immediate: answer - immediate,
        },
        hints=["C₂ = 1 + 0.2 log(t/0.1 year)."],
    )


def _compaction() -> Part:
    def solution(peak: float, width: float, thickness: float, upper: float, lower: float) -> float:
        above, below = influence_areas(width, thickness, peak)
        allowed = 0.75 * (above / upper + below / lower)
        return below / (allowed - above / upper)

    def by_hand(work: Work) -> None:
        work.say(
            "Creep multiplies every part by the same C₂, so we can use the immediate settlement."
        )
        work.let(
            "δ_left",
            "0.75 * δ_i - δ_upper",
            "mm",
            why="The upper sand settles as before. That leaves, for the loose sand,",
        )
        work.let(
            "q_c",
            "q_c2 * δ_loose / δ_left",
            "MPa",
            why="Its settlement is inversely proportional to its cone resistance.",
        )

    return Part(
        "The loose sand is to be compacted before building, so that the settlement falls by a "
        "quarter. What q_c must it reach? Assume that the upper sand and the unit weights do not "
        "change.",
        solution,
        by_hand=by_hand,
        unit="MPa",
        slips={"That takes a quarter off the loose sand's part only.": lambda lower: lower / 0.75},
        hints=["How much of the settlement in (c) comes from each sand?"],
    )
