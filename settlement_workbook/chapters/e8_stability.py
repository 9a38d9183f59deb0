"""The sketches, questions and exercises of Examples 44–50, stability.

As in the notebook, a point is a complex number, x + level·j.
"""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike, NDArray

from geolib.teaching import Exercise, Question, Sketch, Table, Work
from geolib.units import TONNE_FORCE

Array = NDArray[np.float64]
Line = NDArray[np.complex128]


def in_both_units(moments: Mapping[str, float]) -> Table:
    values = np.array(list(moments.values()))
    return Table({"Moment": list(moments), "kNm/m": values, "tm/m": values / TONNE_FORCE})


def _drawn(points: ArrayLike) -> list[tuple[float, float]]:
    """Points as the (x, depth) of a sketch."""
    return [(point.real, -point.imag) for point in np.asarray(points, dtype=complex)]


def _draw_slip(sketch: Sketch, line: Line, pole: complex) -> None:
    sketch.line(_drawn([line[0], pole, line[-1]]), colour="grey", dashed=True)
    sketch.line(_drawn(line), colour="red")
    sketch.dot(pole.real, -pole.imag)


def _spiral(start: complex, end: complex, turn: float, angle: float) -> tuple[Line, complex]:
    """The spiral for a friction angle in degrees that joins two points, and its pole."""
    growth = np.exp((np.tan(np.radians(angle)) - 1j) * np.linspace(0, turn, 41))
    pole = (growth[-1] * start - end) / (growth[-1] - 1)
    return pole + (start - pole) * growth, pole


def shapes_sketch() -> Sketch:
    sketch = Sketch(
        "Two slopes. In the first, the slip line is a circle, and the normal stresses on it point "
        "at its centre. In the second, it is a spiral, and the normal stress and its friction "
        "together point at its pole.",
        x=(-4, 50),
        z=(-17.5, 4),
    )
    for toe, angle, name, point in ((0, 0, "Circle", "centre"), (28, 25, "Spiral", "pole")):
        outline = np.array([-4, 0, 11 + 7j, 22 + 7j, 22 - 4j, -4 - 4j])
        sketch.polygon(_drawn(toe + outline), "sand" if angle else "clay")
        line, pole = _spiral(toe + 16 + 7j, toe, 1.45, angle)
        _draw_slip(sketch, line, pole)
        for at in line[8:-1:8]:
            start, end = _drawn([at, at + 3 * (pole - at) / abs(pole - at)])
            sketch.arrow(start, end, colour="blue")
        sketch.text(pole.real + 1, -pole.imag - 1, point, align="left")
        sketch.text(toe + 17, 1.5, name, colour="red")
    return sketch


def cutting_sketch() -> Sketch:
    sketch = Sketch(
        "A clay slope from level −5.4 to +1, under water up to −1, with a slip circle of radius "
        "20.5 m.",
        x=(-18, 24),
        z=(-15.5, 8),
    )
    sketch.band(1, 8, "water")
    sketch.polygon(_drawn([-18 - 5.4j, -6 - 5.4j, 6 + 1j, 24 + 1j, 24 - 8j, -18 - 8j]), "clay")
    sketch.water_table(1, -12)
    centre = 1j * (1 + np.sqrt(20.5**2 - 15.8**2))
    angles = np.linspace(np.arcsin(15.8 / 20.5), -np.arcsin(6.4 / 20.5), 41)
    _draw_slip(sketch, centre - 20.5j * np.exp(1j * angles), centre)
    sketch.pressure(6, 23.5, -1)
    sketch.text(19, -3.9, "0.25 t/m², level +1", colour="red")
    sketch.text(7, -8.3, "r = 20.5 m")
    sketch.text(-12, 2.5, "Low water, −1")
    sketch.text(19, 5, "Clay")
    return sketch


def soft_clay_sketch(slip: Line, pole: complex, load: float) -> Sketch:
    sketch = Sketch(
        "A quay 10 m high, in sand over 4 m of soft clay on rock. The slip line is a circle in "
        "the clay, and a spiral in the sand at each end.",
        x=(-26, 26),
        z=(-max(pole.imag, 6) - 1.5, 15.5),
    )
    sketch.band(0.5, 8, "water", "Water, −0.5")
    sketch.polygon(_drawn([-26 - 8j, -8j, 2j, 26 + 2j, 26 - 9j, -26 - 9j]), "sand")
    sketch.band(9, 13, "soft", "Soft clay")
    sketch.band(13, 16, "rock", "Rock, −13")
    sketch.water_table(0.5, -8)
    sketch.block(-0.15, 0.15, -2, 10, "concrete")
    sketch.pressure(0.3, 25.5, -2)
    sketch.text(20, -5.5, f"{load / TONNE_FORCE:g} t/m², level +2", colour="red")
    _draw_slip(sketch, slip, pole)
    sketch.text(pole.real - 2.5, -pole.imag, "Pole")
    sketch.text(18, 4.5, "spiral", colour="red")
    sketch.text(0, 11.5, "circle", colour="red")
    return sketch


def preload_sketch(slip: Line, pole: complex, radius: float) -> Sketch:
    sketch = Sketch(
        "A quay of 8 m of sand fill on 35 m of clay over gravel, with a slip circle of radius "
        f"{radius:g} m.",
        x=(-65, 65),
        z=(-max(pole.imag, 12) - 3, 46),
    )
    sketch.band(1, 6, "water")
    sketch.block(0, 65, -2, 6, "sand")
    sketch.text(50, 2.5, "Fill, +2 to −6")
    sketch.band(6, 41, "soft", "Clay")
    sketch.band(41, 47, "gravel", "Gravel, −41")
    sketch.water_table(1, -45)
    sketch.block(-0.3, 0.3, -2, 14, "concrete")
    sketch.pressure(1, 64, -2, "3 t/m²")
    sketch.arrow((0, -2), (-8, -2))
    sketch.text(-5, -5.5, "2 t/m", colour="red")
    _draw_slip(sketch, slip, pole)
    sketch.text(-21, -5.5, f"r = {radius:g} m")
    sketch.text(pole.real, radius - pole.imag + 3.5, f"−{radius - pole.imag:g}")
    return sketch


def slices_sketch(sand: Array, clay_above: Array, clay_below: Array, tilt: Array) -> Sketch:
    sketch = Sketch(
        "Eleven slices, each 3 m wide, rise from the river to the top of the bank. The first "
        "five are "
        "clay, the next four sand over clay, and the last two sand. The slip line under them dips "
        "in the river and rises steeply at the top.",
        x=(-6, 40),
        z=(-12.5, 12),
    )
    edges = np.concatenate([[0], np.cumsum(3 * np.tan(tilt))])
    edges += 1 - clay_above[5] - clay_below[5] - edges[5:7].mean()  # the clay's top is at +1
    sketch.block(-6, 10.5, 3, 12, "water")
    sketch.polygon(
        _drawn(
            [
                -6 + 1j * edges[0],
                *(3 * np.arange(12) + 1j * edges),
                40 + 1j * edges[-1],
                40 - 12j,
                -6 - 12j,
            ]
        ),
        "air",
    )
    for index, base in enumerate((edges[1:] + edges[:-1]) / 2):
        left, right = 3 * index, 3 * index + 3
        clay_top = base + clay_above[index] + clay_below[index]
        top = clay_top + sand[index]
        foot = [left + 1j * edges[index], right + 1j * edges[index + 1]]
        in_sand = clay_top == base
        sketch.polygon(
            _drawn([*foot, right + 1j * top, left + 1j * top]), "sand" if in_sand else "soft"
        )
        if sand[index] and not in_sand:
            sketch.block(left, right, -top, -clay_top, "sand")
        sketch.text(left + 1.5, -top - 1, str(index + 1))
    sketch.line(_drawn(3 * np.arange(12) + 1j * edges), colour="red")
    sketch.text(-3, 4.5, "River")
    sketch.text(13.5, 5, "Clay")
    sketch.text(25.5, -4, "Sand")
    sketch.text(21, 7.5, "slip line", colour="red", align="left")
    return sketch


def cofferdam_sketch() -> Sketch:
    sketch = Sketch(
        "A cofferdam 5 m wide and 13 m high, with a convex spiral between the toes of its two "
        "walls.",
        x=(-15, 20),
        z=(-3, 15.5),
    )
    sketch.band(2, 10, "water")
    sketch.polygon([(-15, 10), (0, 10), (0, 0), (20, 0), (20, 16), (-15, 16)], "sand")
    sketch.water_table(2, -10)
    for position in (0, 5):
        sketch.block(position - 0.1, position + 0.1, 0, 13, "concrete")
    sketch.pressure(5.3, 19.7, 0, "3 t/m²")
    sketch.arrow((0, 0), (-3, 0))
    sketch.text(-5, 0, "2.25 t/m", colour="red")
    sketch.arrow((8.5, 7.9), (5.2, 7.9))
    sketch.text(10.2, 7.9, "active", colour="red")
    sketch.arrow((-3.5, 12), (-0.2, 12))
    sketch.text(-5.3, 12, "passive", colour="red")
    sketch.dimension((0, 5), (5, 5), "5 m")
    sketch.dimension((16, 0), (16, 13), "13 m")
    _draw_slip(sketch, *_spiral(-13j, 5 - 13j, 1.95, 30.2))
    return sketch


def anchor_sketch() -> Sketch:
    sketch = Sketch(
        "A wall 12.95 m high, with an anchor plate 15 m behind it whose toe is 3.25 m down. A "
        "convex "
        "spiral runs from toe to toe.",
        x=(-10, 26),
        z=(-3, 15),
    )
    sketch.band(2.5, 10.5, "water")
    sketch.polygon([(-10, 10.5), (0, 10.5), (0, 0), (26, 0), (26, 16), (-10, 16)], "sand")
    sketch.water_table(2.5, -3)
    sketch.block(-0.1, 0.1, 0, 12.95, "concrete")
    sketch.block(14.85, 15.15, 1, 3.25, "concrete")
    sketch.dimension((0, 1.8), (15, 1.8), "anchor, 15 m")
    sketch.dimension((-6.5, 0), (-6.5, 12.95), "12.95 m")
    line, pole = _spiral(-12.95j, 15 - 3.25j, 0.55, 30.2)
    sketch.pressure(0, pole.real, 0, "1.33 t/m²")
    sketch.pressure(15, 25.7, 0, "1.33 t/m²")
    sketch.line(_drawn(line), colour="red")
    sketch.text(8, 8.5, "spiral, with its pole far below", colour="red", align="left")
    return sketch


def piled_slope_sketch(
    slope: ArrayLike, line: Line, pole: complex, piles: Array, cuts: Array
) -> Sketch:
    x, level = np.transpose(slope)
    sketch = Sketch(
        f"A slope with {len(piles)} rows of piles near its crest. They reach 12 m below the "
        "slip circle. Where it cuts a pile, one force acts across the pile and one along it.",
        x=(-22, 52),
        z=(-pole.imag - 2, 13.5 - cuts.min()),
    )
    sketch.polygon([*zip(x, -level, strict=True), (x[-1], 5), (x[0], 5)], "clay")
    sketch.band(5, 13.5 - cuts.min(), "silt", "Firm base")
    for position, cut in zip(piles, cuts, strict=True):
        top = np.interp(position, x, level)
        sketch.block(position - 0.18, position + 0.18, -top, 12 - cut, "concrete")
    _draw_slip(sketch, line, pole)
    last = piles[-1]
    sketch.arrow((last, -cuts[-1]), (last + 6, -cuts[-1]), colour="blue")
    sketch.arrow((last, -cuts[-1]), (last, -cuts[-1] - 7), colour="blue")
    sketch.text(last + 6.5, -cuts[-1], "across", colour="blue", align="left")
    sketch.text(last + 0.8, -cuts[-1] - 7, "along", colour="blue", align="left")
    return sketch


def predict() -> Question:
    return Question(
        "Predict: Water in a slope",
        "A dry slope has F = 1.37. The pore pressure in it rises, and its weight stays the same. "
        "Can that alone make it slide?",
        right={
            "Yes, because the friction falls.": "Pore pressure lowers the effective stress on the "
            "slip line, and the friction with it. The weight that drives the slide is unchanged."
        },
        wrong={
            "Yes, because the friction angle falls.": "The angle φ′ stays the same. What falls is "
            "the effective stress, which multiplies tan φ′.",
            "No, because the weight is the same.": "The driving moment is the same, but the "
            "resisting moment depends on the effective stress.",
            "No, because water has no moment about the centre.": "That is true of the pressure on "
            "a circle. But the pressure lowers the friction, which has a moment.",
        },
    )


def exercise_1() -> Exercise:
    def solution(radius: float, turn: float, angle: float, cohesion: float) -> float:
        """Find the larger radius, and then the moment from the two end radii."""
        tan_phi = np.tan(np.radians(angle))
        larger = radius * np.exp(np.radians(turn) * tan_phi)
        return cohesion * (larger**2 - radius**2) / (2 * tan_phi)

    def by_hand(work: Work, radius: float, turn: float, angle: float, cohesion: float) -> None:
        work.given("r_0", radius, "m")
        work.given("φ", angle, "°")
        work.given("c", cohesion, "kPa")
        work.given("Θ", turn, "°")
        work.convert("Θ", "rad")
        work.let("μ", "tan(φ)")
        work.let("r_1", "r_0 * exp(μ * Θ)", "m", why="By (WE8.1), the spiral ends at the radius")
        work.let(
            "M_c", "c * (r_1^2 - r_0^2) / (2 * μ)", "kNm/m", why="Put both radii into (WE8.2)."
        )

    return Exercise(
        "E8.1: Cohesion on a spiral",
        "A slip line is a logarithmic spiral for φ = {angle}°. It starts at a radius of "
        "{radius} m and "
        "grows through a turn of {turn}°. What moment does a cohesion of {cohesion} kPa give about "
        "its pole?",
        solution,
        by_hand=by_hand,
        given={"radius": 12, "turn": 70, "angle": 22, "cohesion": 8},
        vary={
            "radius": [8, 10, 15, 18],
            "turn": [50, 60, 80, 90],
            "angle": [18, 22, 26],
            "cohesion": [5, 8, 12],
        },
        unit="kNm/m",
        slips={
            "That is a circle. The radius grows.": lambda radius, turn, cohesion: (
                cohesion * radius**2 * np.radians(turn)
            ),
            "You left out the factor ½.": lambda answer: 2 * answer,
        },
        hints=["r₁ = r₀·exp(Θ·tan φ), with Θ in radians.", "M_c = ½·c·(r₁² − r₀²)·cot φ."],
    )


def exercise_2() -> Exercise:
    def solution(
        tilt: float, depth: float, weight: float, pore: float, cohesion: float, angle: float
    ) -> float:
        """All slices are alike, so one is enough. With f = 1 the slice formula can be solved for F:
        it is the strength over the shear stress on the base."""
        v, p = np.radians(tilt), weight * depth
        strength = cohesion + (p * np.cos(v) ** 2 - pore) * np.tan(np.radians(angle))
        return strength / (p * np.sin(v) * np.cos(v))

    def by_hand(
        work: Work,
        tilt: float,
        depth: float,
        weight: float,
        pore: float,
        cohesion: float,
        angle: float,
    ) -> None:
        work.given("v", tilt, "°")
        work.given("z", depth, "m")
        work.given("γ", weight, "kN/m³")
        work.given("u", pore, "kPa")
        work.given("c′", cohesion, "kPa")
        work.given("φ′", angle, "°")
        work.let("p", "γ * z", "kPa", why="The weight on a unit of area in plan is")
        why = (
            "Its parts normal and parallel to the base are p·cos v and p·sin v. They act on an "
            "area of 1/cos v, so the stresses are"
        )
        work.let("σ", "p * cos(v)^2", "kPa", why=why)
        work.let("τ", "p * sin(v) * cos(v)", "kPa")
        work.let(
            "τ_f", "c′ + (σ - u) * tan(φ′)", "kPa", why="Friction depends on the effective stress."
        )
        work.let("F", "τ_f / τ")

    return Exercise(
        "E8.2: A long slope",
        "A long slope of {tilt}° may slide on a parallel plane {depth} m vertically below its "
        "surface, "
        "where the pore pressure is {pore} kPa. The soil weighs {weight} kN/m³, and has "
        "c′ = {cohesion} kPa and φ′ = {angle}°. What is the safety factor F?",
        solution,
        by_hand=by_hand,
        given={"tilt": 20, "depth": 4, "weight": 19, "pore": 25, "cohesion": 6, "angle": 28},
        vary={
            "tilt": [14, 16, 18, 20],
            "depth": [3.5, 4, 5],
            "pore": [10, 15, 20, 25],
            "angle": [26, 28, 30],
        },
        slips={
            "You left out the pore pressure.": lambda tilt, depth, weight, cohesion, angle: (
                solution(tilt, depth, weight, 0, cohesion, angle)
            ),
            "You left out the cohesion.": lambda tilt, depth, weight, pore, angle: solution(
                tilt, depth, weight, pore, 0, angle
            ),
        },
        hints=[
            "Use (WE8.3) on one slice, with both strengths divided by F.",
            "The base carries a normal stress p·cos²v and a shear stress p·sin v·cos v.",
        ],
    )


def exercise_3() -> Exercise:
    def solution(strength: float, dry: float, submerged: float) -> float:
        """The clay carries (2 + π) times its factored strength. The sand uses part of that, and the
        rest is for the factored load."""
        capacity = (2 + np.pi) * strength / 1.5
        return (capacity - 17 * dry - 9.5 * submerged) / 1.5

    def by_hand(work: Work, strength: float, dry: float, submerged: float) -> None:
        work.given("c_u", strength, "kPa")
        work.given("d_1", dry, "m")
        work.given("d_2", submerged, "m")
        work.let("c_d", "c_u / 1.5", "kPa", why="The design strength is")
        work.let("p_f", "(2 + π) * c_d", "kPa", why="The bearing capacity of a strip on clay is")
        work.let(
            "σ′", "17 * d_1 + 9.5 * d_2", "kPa", why="At the level of the bed, the sand weighs"
        )
        work.let("p_d", "p_f - σ′", "kPa", why="The rest is for the factored load.")
        work.let("p", "p_d / 1.5", "kPa", why="Divide by the partial factor on the load.")

    return Exercise(
        "E8.3: The load on a quay",
        "A quay on clay with c_u = {strength} kPa has {dry} m of sand above water (17 kN/m³), and "
        "{submerged} m from there down to the bed (9.5 kN/m³ submerged). Treat the quay as a wide "
        "strip load on the clay, with a partial factor of 1.5 on both c_u and the live load. What "
        "live load may it carry?",
        solution,
        by_hand=by_hand,
        given={"strength": 42, "dry": 2, "submerged": 8},
        vary={"strength": [40, 44, 48, 52], "dry": [1.5, 2, 2.5], "submerged": [6, 6.5, 7, 7.5, 8]},
        unit="kPa",
        slips={
            "That is the factored load. Divide it by 1.5.": lambda answer: 1.5 * answer,
            "The strength needs its factor too.": lambda strength, dry, submerged: solution(
                1.5 * strength, dry, submerged
            ),
        },
        hints=["This is the rough check of Example 45.", "1.5·p + Σγ′d = (2 + π)·c_u/1.5."],
    )
