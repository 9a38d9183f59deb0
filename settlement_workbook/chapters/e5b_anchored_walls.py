"""The sketches, questions and exercises of Examples 26–31, anchored, fixed and braced walls."""

from collections.abc import Sequence
from typing import Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from geolib.teaching import Exercise, Question, Sketch, Work

Array = NDArray[np.float64]


class Layer(Protocol):
    """What the sketches need of the notebook's layers."""

    top: float
    soil: str
    load: float


def outline(pieces: ArrayLike) -> tuple[Array, Array]:
    """The net pressure and its levels, with a point on each side of every jump."""
    rows = np.array(pieces)
    levels = np.unique([rows[:, :2] - 1e-6, rows[:, :2] + 1e-6])
    parts = [np.interp(levels, [b, a], [e_b, e_a], 0, 0) for a, b, e_a, e_b in rows]
    return np.sum(parts, axis=0), levels


def _level(level: float) -> str:
    return f"{level:+.1f}".replace("-", "−")


def jump_sketch() -> Sketch:
    sketch = Sketch(
        "A wall of height h turns about a point ρh above its foot. Its pressure diagram is large "
        "near the top, and jumps to a small value at ξh above the foot.",
        x=(-7, 21),
        z=(-1.6, 10.6),
    )
    sketch.block(0, 5, 0, 10, "sand", "Sand")
    sketch.block(-0.2, 0, 0, 10, "concrete")
    sketch.line([(0.4, 0), (-1.6, 10)], colour="red", dashed=True)
    sketch.dot(-0.05, 2.3)
    sketch.text(0, -0.8, "The wall turns")
    sketch.dimension((-3, 2.3), (-3, 10), "ρh")
    sketch.dimension((-5.5, 0), (-5.5, 10), "h")
    sketch.polygon([(10, 0), (17.4, 1.3), (10.3, 1.3), (12.1, 10), (10, 10)], "fill")
    sketch.line([(10, 0), (10, 10)])
    sketch.dimension((8.5, 1.3), (8.5, 10), "ξh")
    sketch.text(12.5, -0.8, "Its pressure e")
    sketch.text(14.5, 2, "the jump")
    return sketch


def _section(
    description: str,
    layers: Sequence[tuple[float, str]],
    bed: float,
    foot: float,
    water: float | None = None,
    anchor: float | None = None,
    *,
    load: str = "",
    slope: float = 0,
    start: float = 0,
) -> Sketch:
    top, base = layers[0][0], foot - 1.5
    half = 1.15 * (top - base + 3)
    sketch = Sketch(description, x=(-half, half), z=(-top - (0.19 if load else 0.05) * half, -base))
    if water is not None:
        sketch.block(-half, 0, -water, -base, "water")
        sketch.text(-0.97 * half, -water, f"Water {_level(water)}", align="left")
    sketch.polygon([(-half, -bed + slope * half), (0, -bed), (0, 99), (-half, 99)], layers[-1][1])
    soils = {soil: level for level, soil in reversed(layers)}
    for soil, level in reversed(soils.items()):
        sketch.block(0, half, -level, -base, soil)
        name = f"{soil.capitalize()} from {_level(level)}"
        sketch.text(0.97 * half, -level + 0.06 * half, name, align="right")
    sketch.block(-0.008 * half, 0.008 * half, -top, -foot, "concrete")
    name = f"Ground {_level(bed)}"
    sketch.text(-(0.03 if slope else 0.6) * half, -bed - 0.05 * half, name, align="right")
    if anchor is not None:
        sketch.arrow((0, -anchor), (0.25 * half, -anchor), colour="black")
        sketch.text(0.26 * half, -anchor, f"Anchor {_level(anchor)}", align="left")
    if load:
        sketch.pressure(start + 0.02 * half, 0.98 * half, -top, load)
    return sketch


def quay_sketch(top: float, anchor: float, water: float, bed: float, surcharge: float) -> Sketch:
    hinge, foot = bed + 2.5, bed - 2.6
    description = (
        f"A wall in sand from level {_level(top)}, with the anchor at {_level(anchor)}, the water "
        f"at {_level(water)} and the bed at {_level(bed)}. At failure its upper part turns about "
        "the anchor, and the part below a hinge slides forwards."
    )
    load = f"{surcharge:.1f} kPa, design value"
    sketch = _section(description, [(top, "sand")], bed, foot, water, anchor, load=load)
    sketch.line([(0.4, -top), (-1.2, -hinge), (-1.2, -foot)], colour="red", dashed=True)
    sketch.dot(-1.2, -hinge, colour="red")
    sketch.text(-1.8, -hinge - 0.4, "yield hinge", align="right", colour="red")
    return sketch


def tide_sketch(
    top: float, anchor: float, water: float, bed: float, surcharge: float, drop: float
) -> Sketch:
    foot = bed - 3.2
    description = (
        f"The wall of Example 26, with the sea at {_level(water - drop)} and the groundwater at "
        f"{_level(water)}. Water seeps down behind the wall and up in front of it."
    )
    load = f"{surcharge:.1f} kPa, design value"
    sketch = _section(description, [(top, "sand")], bed, foot, water - drop, anchor, load=load)
    sketch.line([(0, -water), (40, -water)], colour="blue", dashed=True)
    sketch.text(12, 1 - water, f"Groundwater {_level(water)}", colour="blue")
    sketch.arrow((1.5, 2.5 - water), (1.5, -foot - 0.7), colour="blue")
    sketch.arrow((-1.5, 0.3 - foot), (-1.5, 0.3 - bed), colour="blue")
    return sketch


def clay_sketch(back: Sequence[Layer], bed: float, anchor: float) -> Sketch:
    sand, submerged, clay = back
    return _section(
        f"A wall anchored at {_level(anchor)}, with the water at {_level(submerged.top)}. Behind "
        f"it is sand from {_level(sand.top)}, and clay from {_level(clay.top)}. In front the clay "
        f"is dredged to {_level(bed)}.",
        [(layer.top, layer.soil) for layer in back],
        bed,
        bed - 4.4,
        submerged.top,
        anchor,
        load=f"{sand.load:.1f} kPa, design value",
    )


def rear_wall_sketch(back: Sequence[Layer], bed: float, fall: float) -> Sketch:
    top, water = back[0].top, back[1].top
    sketch = _section(
        f"A wall that is fixed in the rear edge of a platform at level {_level(top)}. The water is "
        f"at {_level(water)}. In front the sand starts at {_level(bed)}, and slopes away.",
        [(top, "sand")],
        bed,
        bed - 2.5,
        water,
        load=f"{back[0].load:.1f} kPa: traffic and the sand above",
        slope=fall,
    )
    sketch.block(-9, 0.2, -top - 0.9, -top, "concrete", "Platform")
    if fall:
        sketch.text(-4, 1 - bed + 4 * fall, f"1 : {1 / fall:g}")
    return sketch


def front_wall_sketch(top: float, bed: float, width: float, load: float) -> Sketch:
    sketch = _section(
        f"A wall from level {_level(top)}, with the bed at {_level(bed)}. It is fixed in the front "
        f"edge of a platform {width:g} m wide, which shields it from the surcharge down to a line "
        "at 45 degrees from the rear edge. Hinges form at the top, in the span and below the bed.",
        [(top, "sand")],
        bed,
        bed - 6.1,
        top,
        load=f"{load:.0f} kPa, design value",
        start=width,
    )
    sketch.block(-0.4, width, -top - 1.8, -top, "concrete", "Platform")
    sketch.line([(width, -top), (0, width - top)], dashed=True)
    sketch.text(width / 2, width / 2 - top, "45°")
    for level in (top, bed + 4, bed - 3.7):
        sketch.dot(0, -level, colour="red")
    sketch.text(-1, -bed - 4, "one of three hinges", align="right", colour="red")
    return sketch


def pit_sketch(back: Sequence[Layer], struts: Array) -> Sketch:
    sketch = _section(
        f"A wall {back[0].top:g} m high, through sand and then {back[1].top:g} m of clay. "
        f"It is held by {len(struts)} rows of struts.",
        [(layer.top, layer.soil) for layer in back],
        0,
        0,
    )
    for level in struts:
        sketch.arrow((-5, -level), (-0.2, -level), colour="black")
        sketch.text(-5.3, -level, f"Strut {_level(level)}", align="right")
    return sketch


def predict() -> Question:
    return Question(
        "Predict: A wall that turns about its anchor",
        "A wall turns about an anchor near its top, and its foot swings out. Where is the earth "
        "pressure on its back greatest?",
        right={
            "Near the top": "Above the anchor the wall moves into the soil, and meets a passive "
            "pressure. Lower down the soil arches, and presses less than the active pressure. The "
            "anchor gets more load, and the span less."
        },
        wrong={
            "Near the foot": "That is so if the whole wall moves away from the soil. Here the part "
            "above the anchor moves into the soil.",
            "In the middle of the span": "The bending moment is greatest there. But the wall moves "
            "away from the soil there, so the pressure is low.",
        },
    )


def exercise_1() -> Exercise:
    def solution(
        height: float, xi: float, weight: float, load: float, K_weight: float, K_load: float
    ) -> float:
        """The jump lies ξh above the hinge, so its depth is (1 − ξ)h."""
        depth = (1 - xi) * height
        return K_weight * weight * depth + K_load * load

    def by_hand(
        work: Work,
        height: float,
        xi: float,
        weight: float,
        load: float,
        K_weight: float,
        K_load: float,
    ) -> None:
        work.given("h", height, "m")
        work.given("ξ", xi)
        work.given("γ", weight, "kN/m³")
        work.given("p", load, "kPa")
        work.given("K_γ", K_weight)
        work.given("K_p", K_load)
        work.let("z", "(1 - ξ) * h", "m")
        work.let("e_γ", "K_γ * γ * z", "kPa", why="In (WE5b.1), the weight of the sand gives")
        work.let("e_p", "K_p * p", "kPa", why="The surcharge gives")
        work.let("e", "e_γ + e_p", "kPa", why="Sand has no cohesion, so there is no third share.")

    return Exercise(
        "E5b.1: Just above the jump",
        "An anchored wall fails with a yield hinge {height} m below the ground. Dry sand of "
        "{weight} "
        "kN/m³ carries {load} kPa. Brinch Hansen's charts put the pressure jump at ξ = {xi}, with "
        "K_γ = {K_weight} and K_p = {K_load} above it. What is the pressure just above the jump?",
        solution,
        by_hand=by_hand,
        given={"height": 10, "xi": 0.87, "weight": 18, "load": 25, "K_weight": 5.7, "K_load": 1.9},
        vary={"height": [6, 7, 8, 9, 11, 12], "weight": [16, 17, 18], "load": [10, 15, 20, 30]},
        unit="kPa",
        slips={
            "ξ is measured from the hinge upwards.": lambda answer, height, xi, weight, K_weight: (
                answer + K_weight * weight * (2 * xi - 1) * height
            ),
            "The surcharge has its own coefficient.": lambda answer, load, K_weight, K_load: (
                answer + (K_weight - K_load) * load
            ),
        },
        hints=["How far below the ground is the jump?", "e = K_γ·γ·z + K_p·p."],
    )


def exercise_2() -> Exercise:
    def solution(drop: float, behind: float, embedment: float, weight: float) -> float:
        """The water rises in front of the wall, and carries a part of the sand's weight."""
        gradient = 0.7 * drop / (embedment + np.sqrt(behind * embedment))
        return weight - gradient * 9.81

    def by_hand(work: Work, drop: float, behind: float, embedment: float, weight: float) -> None:
        work.given("h_t", drop, "m")
        work.given("h_1", behind, "m")
        work.given("h_2", embedment, "m")
        work.given("γ′", weight, "kN/m³")
        work.given("γ_w", 9.81, "kN/m³")
        why = "The passive pressure is in front, so use the second gradient of (WE5b.2)."
        work.let("i_2", "0.7 * h_t / (h_2 + sqrt(h_1 * h_2))", why=why)
        work.let("γ_eff", "γ′ - i_2 * γ_w", "kN/m³", why="The upward flow makes the sand lighter.")

    return Exercise(
        "E5b.2: Lighter sand",
        "Groundwater stands {drop} m above the sea and {behind} m above the foot of a quay "
        "wall, which "
        "is embedded {embedment} m. The submerged sand weighs {weight} kN/m³. With Bent "
        "Hansen's mean "
        "gradient, what effective unit weight gives the passive pressure?",
        solution,
        by_hand=by_hand,
        given={"drop": 2.5, "behind": 12, "embedment": 3, "weight": 10},
        vary={
            "drop": [1, 1.5, 2, 3],
            "behind": [10, 12, 14],
            "embedment": [2.5, 3, 4],
            "weight": [9, 10, 11],
        },
        unit="kN/m³",
        slips={
            "The flow in front is upwards.": lambda answer, weight: 2 * weight - answer,
            "That is the gradient behind the wall.": lambda drop, behind, embedment, weight: (
                solution(drop, embedment, behind, weight)
            ),
        },
        hints=["Use i₂ of (WE5b.2), and γ′ − i₂·γ_w."],
    )


def exercise_3() -> Exercise:
    def solution(free: float, pushing: float, weight: float, K: float) -> float:
        """The shear is zero at the hinge, so the pressures below it balance:
        ½·K_γ·γ′·h₂² = e·(a + h₂), with the hinge a above the bed. Solve for the embedment h₂."""
        half = K * weight / 2
        return (pushing + np.sqrt(pushing**2 + 4 * half * pushing * free)) / (2 * half)

    def by_hand(work: Work, free: float, pushing: float, weight: float, K: float) -> None:
        work.given("a", free, "m")
        work.given("e", pushing, "kPa")
        work.given("γ′", weight, "kN/m³")
        work.given("K_γ", K)
        work.let("A", "K_γ * γ′ / 2", "kN/m³", why="The passive force is A·h₂², with")
        work.let("E_a", "e * a", "kN/m", why="Between the hinge and the bed, the force behind is")
        why = "The balance is A·h₂² − e·h₂ − E_a = 0. Take its positive root."
        work.let("h_2", "(e + sqrt(e^2 + 4 * A * E_a)) / (2 * A)", "m", why=why)

    return Exercise(
        "E5b.3: Below the hinge",
        "An anchored wall has a yield hinge in its span, {free} m above the sea bed. From there to "
        "the foot, take the pressure behind it as a uniform {pushing} kPa. The sand in front has "
        "γ′ = {weight} kN/m³ and K_γ = {K}. What embedment is needed?",
        solution,
        by_hand=by_hand,
        given={"free": 2.5, "pushing": 35, "weight": 10, "K": 5.2},
        vary={"free": [1.5, 2, 2.5, 3], "pushing": [25, 30, 40, 45, 50], "K": [4, 4.5, 5.2, 6]},
        unit="m",
        slips={
            "The pressure behind goes on below the sea bed.": lambda free, pushing, weight, K: (
                np.sqrt(2 * pushing * free / (K * weight))
            ),
            "The passive force is a triangle, with a factor ½.": lambda free, pushing, weight, K: (
                solution(free, pushing, weight, 2 * K)
            ),
        },
        hints=[
            "What is the shear force at the hinge?",
            "Below the hinge, a triangle in front balances a rectangle behind.",
        ],
    )
