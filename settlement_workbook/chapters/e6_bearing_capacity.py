"""The sketches, questions and exercises of Examples 33–37, bearing capacity."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from geolib.stability import bearing_capacity
from geolib.teaching import Exercise, Question, Sketch, Work
from geolib.units import MPA


def mechanism_sketch() -> Sketch:
    sketch = Sketch(
        "A strip footing at failure. A wedge of soil sinks with it, and pushes the soil beside it "
        "sideways and up along a curved slip line, against the surcharge q.",
        x=(-4, 11),
        z=(-1.7, 3.6),
    )
    sketch.band(0, 3.6, "sand")
    turn = np.linspace(0, np.pi / 2, 19)
    radius = 2 * np.exp(turn * np.tan(np.pi / 6))  # Prandtl's fan, for φ = 30°
    x, z = 1 + radius * np.sin(turn - np.pi / 6), radius * np.cos(turn - np.pi / 6)
    slip = [(-1, 0), *zip(x, z, strict=True), (2 * x[-1] - 1, 0)]
    sketch.polygon(slip, "fill")
    sketch.line(slip, colour="red")
    sketch.line([(x[0], z[0]), (1, 0), (x[-1], z[-1])], colour="grey", dashed=True)
    sketch.block(-1, 1, -0.6, 0, "concrete", "B")
    sketch.arrow((0, -1.6), (0, -0.6))
    sketch.text(-0.2, -1.2, "V", align="right", colour="red")
    sketch.pressure(1.4, 10.6, 0, "Surcharge q")
    sketch.arrow((0, 0.25), (0, 1.1), colour="black")
    sketch.arrow((1.6, 2), (3, 2.2), colour="black")
    sketch.arrow((5, 1.4), (6.3, 0.65), colour="black")
    sketch.text(-2.2, 2.2, "Soil: γ, c, φ")
    return sketch


def plate_sketch(base_depth: float, fringe: float, net_load: float) -> Sketch:
    sketch = Sketch(
        f"A square footing of unknown width, {base_depth:g} m down in sand, at the water table. "
        f"The lowest {fringe:g} m above its base is a capillary zone.",
        x=(-3, 3),
        z=(-0.7, base_depth + 0.5),
    )
    sketch.band(0, base_depth - fringe, "sand", "Half saturated")
    sketch.band(base_depth - fringe, base_depth, "sand", "Capillary zone")
    sketch.band(base_depth, base_depth + 0.6, "sand", "Submerged sand")
    sketch.water_table(base_depth, 1.3)
    sketch.block(-0.15, 0.15, -0.15, base_depth, "concrete")
    sketch.block(-0.5, 0.5, base_depth - 0.35, base_depth, "concrete", "B = ?")
    sketch.arrow((0, -0.65), (0, -0.15))
    sketch.text(0.15, -0.45, f"{net_load:g} t at failure", align="left", colour="red")
    sketch.dimension((2.2, 0), (2.2, base_depth), f"{base_depth} m")
    return sketch


def strip_sketch(fill_depth: float, dead_load: float, live_load: float) -> Sketch:
    sketch = Sketch(
        f"A strip footing of unknown width, on clay at the water table, below {fill_depth:g} m of "
        f"loose fill. It carries {dead_load:g} t/m of dead and {live_load:g} t/m of live load.",
        x=(-4, 4),
        z=(-0.9, fill_depth + 0.7),
    )
    sketch.band(0, fill_depth, "fill", "Loose fill, 1.5 t/m³")
    sketch.band(fill_depth, fill_depth + 0.8, "clay", "Clay, 2.1 t/m³")
    sketch.water_table(fill_depth, 1.6)
    sketch.block(-0.18, 0.18, -0.2, fill_depth, "concrete")
    sketch.block(-0.46, 0.46, fill_depth - 0.45, fill_depth, "concrete", "B = ?")
    sketch.arrow((0, -0.85), (0, -0.2))
    loads = f"{dead_load:g} t/m dead, {live_load:g} t/m live"
    sketch.text(0.2, -0.55, loads, align="left", colour="red")
    sketch.dimension((3, 0), (3, fill_depth), f"{fill_depth} m")
    return sketch


def column_sketch(
    column: float, layers: Sequence[float], to_water: float, dead: float, live: float
) -> Sketch:
    floor, slag, fill, in_sand = layers
    base_depth = sum(layers)
    sketch = Sketch(
        f"A column footing {base_depth:.1f} m down, below {floor:g} m of floor, {slag:g} m of "
        "slag, "
        f"{fill:g} m of fill and {in_sand:g} m of dense sand. The water is {to_water:g} m lower.",
        x=(-4, 4),
        z=(-1, base_depth + to_water + 0.4),
    )
    sketch.band(0, floor, "concrete")
    sketch.band(floor, floor + slag, "gravel", "Slag, 1.1 t/m³")
    sketch.band(floor + slag, base_depth - in_sand, "fill", "Fill, 1.6 t/m³")
    sketch.band(base_depth - in_sand, base_depth + to_water + 0.5, "sand")
    sketch.text(-3.87, base_depth + 0.15, "Dense sand", align="left")
    sketch.water_table(base_depth + to_water, -1.8)
    sketch.block(-column / 2, column / 2, -0.35, base_depth, "concrete")
    sketch.block(-1.25, 1.25, base_depth - 0.45, base_depth, "concrete", "B = ?")
    sketch.arrow((0, -0.95), (0, -0.35))
    sketch.text(0.2, -0.7, f"{dead:g} t dead, {live:g} t live", align="left", colour="red")
    sketch.dimension((2.2, 0), (2.2, base_depth), f"{base_depth:.1f} m")
    sketch.text(0, base_depth + to_water, f"water {to_water} m below the base", colour="blue")
    return sketch


def wall_sketch(stem: float, crest: float, foot: float, base: float, buried: float) -> Sketch:
    sketch = Sketch(
        f"A gravity wall with an upright back. Its stem is {stem:g} m high, and widens from "
        f"{crest:g} m to {foot:g} m. Its buried base is {base:g} m wide and {buried:g} m thick. "
        "The sand behind carries 1.5 t/m².",
        x=(-10, 8),
        z=(-1.5, stem + buried + 1.3),
    )
    sketch.band(stem, stem + buried + 1.5, "sand")
    sketch.block(0, 8.5, 0, stem, "sand", "Sand, φ = 35°")
    sketch.water_table(stem, -7)
    sketch.polygon([(0, 0), (-crest, 0), (-foot, stem), (0, stem)], "concrete")
    sketch.block(-base, 0, stem, stem + buried, "concrete")
    sketch.pressure(0.3, 7.7, 0, "1.5 t/m²")
    sketch.text(-crest / 2 - 0.2, -0.45, f"{crest} m")
    sketch.dimension((-foot, stem - 0.35), (0, stem - 0.35), f"{foot} m")
    sketch.dimension((-base, stem + buried + 0.6), (0, stem + buried + 0.6), f"{base} m")
    sketch.dimension((-5, 0), (-5, stem), f"{stem} m")
    sketch.text(-base - 0.3, stem + buried / 2, f"{buried} m", align="right")
    return sketch


def pier_sketch(
    levels: Sequence[float], sizes: NDArray[np.float64], low_water: float, high_water: float
) -> Sketch:
    bottom, bed, neck, top = levels
    sides = sizes[0]
    sketch = Sketch(
        f"The pier from two sides. Its base, {sides[0]:g} m by {sides[1]:g} m, lies in the clay. "
        "The shaft tapers from the bed up to a cap above high water.",
        x=(-15, 17),
        z=(-top - 2.1, 2 - bottom),
    )
    sketch.band(-high_water, -bed, "water")
    sketch.band(-bed, 2.5 - bottom, "clay", "Clay")
    sketch.line([(-15, -low_water), (17, -low_water)], colour="blue", dashed=True)
    for name, level in (("High", high_water), ("Low", low_water)):
        label = f"{name}, {level:+g}".replace("-", "−")
        sketch.text(-14.5, -level, label, align="left", colour="blue")
    for way, (middle, name) in enumerate([(-6, "Along the bridge"), (6, "Across it")]):
        half, lower, upper, lid = (size[way] / 2 for size in sizes)
        shaft = [(-lower, -bed), (-upper, -neck), (upper, -neck), (lower, -bed)]
        sketch.polygon([(middle + x, z) for x, z in shaft], "concrete")
        sketch.block(middle - half, middle + half, -bed, -bottom, "concrete", f"{2 * half:g} m")
        sketch.block(middle - lid, middle + lid, -top, -neck, "concrete")
        sketch.text(middle, -bed - 0.8, f"{2 * lower:g} m")
        sketch.text(middle, -neck + 0.9, f"{2 * upper:g} m")
        sketch.text(middle, -top - 1.1, name)
    for level in (top, bed, bottom):
        sketch.text(14, -level, f"level {level:+g}".replace("-", "−"))
    return sketch


def slab_sketch(thickness: float, h: float) -> Sketch:
    sketch = Sketch(
        "A slab with its bars at the depth h. In the plastic theory a uniform block of "
        "compression, "
        "βh deep, balances the steel. In the elastic theory a deeper triangle does.",
        x=(0, 1.2),
        z=(-0.07, thickness + 0.03),
    )
    sketch.block(0.03, 0.33, 0, thickness, "concrete")
    for x in (0.08, 0.18, 0.28):
        sketch.dot(x, h)
    sketch.dimension((0.39, 0), (0.39, h), "h")
    sketch.block(0.55, 0.68, 0, 0.29 * h, "water", "βh")
    sketch.polygon([(0.92, 0), (1.1, 0), (0.92, 0.42 * h)], "water")
    for x, name in [(0.55, "Plastic"), (0.92, "Elastic, cracked")]:
        sketch.line([(x, 0), (x, thickness)])
        sketch.arrow((x, h), (x + 0.15, h))
        sketch.text(x + 0.08, h - 0.035, "steel", colour="red")
        sketch.text(x + 0.08, -0.04, name)
    return sketch


def predict() -> Question:
    return Question(
        "Predict: A load that leans",
        "The load on a footing in sand leans by 1 in 5, so that H/V = 0.2. About how much of the "
        "vertical capacity is left?",
        right={
            "50 %": "The weight term keeps $0.8^4$, or 41 %, and the surcharge term keeps $0.8^2$, "
            "or 64 %."
        },
        wrong={
            "80 %": "That is 1 − H/V. The surcharge term takes its square, and the weight term "
            "its fourth power.",
            "98 %": "That is the vertical part of the load. But the horizontal part also helps to "
            "push the soil out to one side.",
        },
    )


def exercise_1() -> Exercise:
    def solution(width: float, cohesion: float, depth: float, unit_weight: float) -> float:
        """The shape and depth factors multiply the cohesion term only."""
        return (np.pi + 2) * cohesion * 1.2 * (1 + 0.35 * depth / width) + unit_weight * depth

    def by_hand(
        work: Work, width: float, cohesion: float, depth: float, unit_weight: float
    ) -> None:
        work.given("B", width, "m")
        work.given("D", depth, "m")
        work.given("c_u", cohesion, "kPa")
        work.given("γ", unit_weight, "kN/m³")
        work.let("N_c", "π + 2", why="Undrained clay has φ = 0.")
        work.let("s", "1 + 0.2 * B / B", why="The footing is square, so its length is B too.")
        work.let("d", "1 + 0.35 * D / B")
        work.let("q", "γ * D", "kPa", why="The clay beside the footing is the surcharge.")
        work.let(
            "p_f", "c_u * N_c * s * d + q", "kPa", why="The load is vertical, so (WE6.1) becomes"
        )

    return Exercise(
        "E6.1: A pad in clay",
        "A footing {width} m square is founded {depth} m down in a uniform clay of "
        "{unit_weight} kN/m³, "
        "with an undrained strength of {cohesion} kPa. At what pressure does it fail, by "
        "Brinch Hansen's formula? Use no partial factors.",
        solution,
        by_hand=by_hand,
        given={"width": 2, "cohesion": 50, "depth": 1.5, "unit_weight": 19},
        vary={
            "width": [1.5, 2, 2.5, 3],
            "cohesion": [30, 40, 60, 80, 100],
            "depth": [0.8, 1, 1.2, 1.5],
        },
        unit="kPa",
        slips={
            "That is the net pressure. Add the surcharge.": lambda answer, depth, unit_weight: (
                answer - depth * unit_weight
            ),
            "You left out the shape and depth factors.": lambda cohesion, depth, unit_weight: (
                (np.pi + 2) * cohesion + depth * unit_weight
            ),
        },
        hints=["With φ = 0, p_f = (π + 2)·c_u·s·d + q."],
    )


def exercise_2() -> Exercise:
    def solution(width: float, vertical: float, horizontal: float, height: float) -> float:
        """The push both leans the load and moves it off centre."""
        return bearing_capacity(
            width,
            friction_angle=30,
            unit_weight=18,
            vertical_force=vertical,
            horizontal_force=horizontal,
            eccentricity=horizontal * height / vertical,
        ).force

    def by_hand(
        work: Work, width: float, vertical: float, horizontal: float, height: float
    ) -> None:
        work.given("B", width, "m")
        work.given("V", vertical, "kN/m")
        work.given("H", horizontal, "kN/m")
        work.given("a", height, "m")
        work.given("γ", 18, "kN/m³")
        work.given("N_γ", 18.1)
        work.let(
            "e", "H * a / V", "m", why="The eccentricity is the moment about the base, over V."
        )
        work.let("B′", "B - 2 * e", "m")
        work.let("i_γ", "(1 - H / V)^4")
        why = "With no surcharge and no cohesion, only the first term of (WE6.1) is left."
        work.let("p_f", "0.5 * γ * B′ * N_γ * i_γ", "kPa", why=why)
        work.let("V_f", "p_f * B′", "kN/m", why="That pressure acts on the effective width.")

    def central(width: float, vertical: float, horizontal: float) -> float:
        return solution(width, vertical, horizontal, 0)

    def squared(answer: float, vertical: float, horizontal: float) -> float:
        return answer / (1 - horizontal / vertical) ** 2

    return Exercise(
        "E6.2: A push from the side",
        "A strip {width} m wide lies on the surface of a dry sand with γ = 18 kN/m³ and a "
        "design angle "
        "of 30° (N_γ = 18.1). It carries a central {vertical} kN/m, and a horizontal "
        "{horizontal} kN/m "
        "at {height} m above the base. What vertical capacity does Brinch Hansen's formula give?",
        solution,
        by_hand=by_hand,
        given={"width": 3, "vertical": 400, "horizontal": 60, "height": 2},
        vary={
            "width": [3, 3.5, 4],
            "vertical": [350, 400, 450],
            "horizontal": [30, 40, 50, 60],
            "height": [1, 1.5, 2],
        },
        unit="kN/m",
        slips={
            "The push also has a moment. Use the effective width.": central,
            "The weight term takes the fourth power of 1 − H/V.": squared,
        },
        hints=["e = M/V, and B′ = B − 2e.", "B′ comes in twice: in the pressure and in the area."],
    )


def exercise_3() -> Exercise:
    def solution(width: float, wall: float, load: float, cylinder: float) -> float:
        """The overhang is a cantilever with the moment pa²/2 on a section modulus h²/6."""
        overhang = (width - wall) / 2
        return overhang * np.sqrt(3 * load / width / (0.06 * cylinder * MPA))

    def by_hand(work: Work, width: float, wall: float, load: float, cylinder: float) -> None:
        work.given("B", width, "m")
        work.given("b", wall, "m")
        work.given("V", load, "kN/m")
        work.given("f_cyl", cylinder, "MPa")
        work.convert("f_cyl", "kPa")
        work.let("f_t", "0.06 * f_cyl", "kPa")
        work.let("a", "(B - b) / 2", "m", why="The strip overhangs the wall on both sides.")
        work.let("p", "V / B", "kPa")
        work.let("h", "a * sqrt(3 * p / f_t)", "m", why="The least height that (WE6.2) allows is")

    return Exercise(
        "E6.3: No reinforcement",
        "A wall {wall} m thick puts a design load of {load} kN/m on the middle of a strip of plain "
        "concrete, {width} m wide. The elastic bending stress may reach 6 % of the cylinder "
        "strength, "
        "which is {cylinder} MPa. How high must the strip be?",
        solution,
        by_hand=by_hand,
        given={"width": 1.5, "wall": 0.3, "load": 360, "cylinder": 15},
        vary={
            "width": [1.2, 1.5, 1.8, 2],
            "wall": [0.2, 0.3, 0.4],
            "load": [240, 300, 360, 420],
            "cylinder": [15, 20, 25],
        },
        unit="m",
        slips={
            "The overhang is half of what the wall leaves free.": lambda answer: 2 * answer,
            "The tensile strength is only 6 % of the cylinder strength.": lambda answer: (
                answer * 0.06**0.5
            ),
        },
        hints=["Use (WE6.2), with p and f_t in the same unit."],
    )
