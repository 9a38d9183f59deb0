"""The sketches and exercises of Examples 23–25 and 32, earth and water pressure."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geolib.stability import zone_coefficients
from geolib.teaching import Area, Axis, Curve, Exercise, Panel, Plot, Sketch, Work

Lines = Sequence[NDArray[np.float64]]


def pressures_sketch() -> Sketch:
    sketch = Sketch(
        "A wall behind which the water stands below the ground. The earth pressure grows more "
        "slowly below the water table. The water pressure starts there, and grows faster.",
        x=(-1, 17),
        z=(-1.1, 5.4),
    )
    sketch.block(0, 4.5, 0, 5, "sand", "Sand")
    sketch.block(-0.25, 0, 0, 5, "concrete")
    sketch.water_table(1.5, 3.5)
    sketch.polygon([(6.5, 0), (7.4, 1.5), (8.6, 5), (6.5, 5)], "fill")
    sketch.polygon([(12, 1.5), (15.5, 5), (12, 5)], "water")
    for x, name in ((6.5, "Earth pressure e"), (12, "Water pressure u")):
        sketch.line([(x, 0), (x, 5)])
        sketch.arrow((x + 1.6, 4.4), (x, 4.4), colour="black")
        sketch.text(x, -0.55, name, align="left")
    return sketch


def _level(level: float) -> str:
    return f"{level:+g}".replace("-", "−")


def basin(
    pond: float,
    seal_top: float,
    silt_top: float,
    old_ground: float,
    base: float,
    clay_thickness: float,
    gravel_head: float,
) -> Sketch:
    clay_top = 1 - base
    rock = clay_top + clay_thickness
    sketch = Sketch(
        f"One wall of a basin, on piles. Water stands to {_level(pond)} on a thin seal, over "
        f"silt from {_level(silt_top)} to {_level(base)}. Below are 1 m of gravel, "
        f"{clay_thickness:g} m of clay, and rock.",
        x=(-14, 20),
        z=(-pond - 1.35, rock + 2),
        height=4.2,
    )
    sketch.band(-old_ground, -base, "silt", "Silt")
    sketch.band(-base, clay_top, "gravel")
    sketch.band(clay_top, rock, "clay", "Clay")
    sketch.band(rock, rock + 2, "rock", "Rock")
    sketch.block(0, 21, -silt_top, -old_ground, "silt", "Silt fill")
    sketch.block(0, 21, -pond, -seal_top, "water", "Water")
    sketch.line([(0, -seal_top), (21, -seal_top)], colour="red")
    sketch.polygon([(0, -pond - 0.4), (-0.8, -pond - 0.4), (-4, -base), (0, -base)], "concrete")
    for head, rake in ((-3.4, -2.5), (-2, -2.5), (-0.6, 0)):
        sketch.line([(head, -base), (head + rake, rock)])
    sketch.text(3, -silt_top + 1, "seal", colour="red")
    sketch.text(10, clay_top + 0.9, f"↑ gravel, with a head of {gravel_head:g}")
    sketch.text(0.2, clay_top + 0.6 * clay_thickness, "piles (schematic)", align="left")
    for level in (pond, silt_top, base, -rock):
        sketch.text(19.5, -level - 0.7, _level(level), align="right")
    return sketch


def free_wall_sketch(pit_depth: float, wall: Mapping[str, Any]) -> Sketch:
    toe = wall["toe"]
    sketch = Sketch(
        f"A free wall beside a pit {pit_depth:g} m deep, driven {toe:.2f} m below the floor. Water "
        f"flows round its toe. The largest moment is {wall['zero shear']:.2f} m below the floor.",
        x=(-9, 9),
        z=(-pit_depth - 0.8, toe + 1.2),
    )
    sketch.polygon(
        [(-10, 0), (0, 0), (0, -pit_depth), (10, -pit_depth), (10, toe + 2), (-10, toe + 2)], "sand"
    )
    sketch.block(-0.07, 0.07, -pit_depth, toe, "concrete")
    sketch.line([(-0.5, wall["zero shear"]), (0.5, wall["zero shear"])], colour="red")
    sketch.text(0.7, wall["zero shear"], "largest moment", align="left", colour="red")
    sketch.arrow((2, -pit_depth + 0.5), (2, 0), colour="blue")
    sketch.arrow((1, toe + 0.5), (-1, toe + 0.5), colour="blue")
    sketch.arrow((-2, toe - 0.5), (-2, 1), colour="blue")
    sketch.text(5, -pit_depth - 0.4, "water at ground level", colour="blue")
    sketch.text(-5.5, -0.4, "water at the floor, level 0", colour="blue")
    sketch.dimension((-1.2, -pit_depth), (-1.2, 0), f"{pit_depth:g} m")
    sketch.dimension((-4, 0), (-4, toe), f"{toe:.2f} m")
    sketch.text(6, 0, "Sand")
    return sketch


def quay_sketch(
    ground: float,
    low_water: float,
    bed: float,
    toe: float,
    active_width: float,
    passive_width: float,
) -> Sketch:
    sketch = Sketch(
        f"A quay wall from level {_level(ground)} to {_level(toe)}, anchored near its top, with an "
        "active wedge behind it and a passive wedge in front. The sea is at "
        f"{_level(low_water)}, and its bed at {_level(bed)}.",
        x=(-20, 20),
        z=(-ground - 1.5, 2 - toe),
    )
    sketch.block(-21, 0, -low_water, -bed, "water")
    sketch.polygon(
        [(-21, -bed), (0, -bed), (0, -ground), (21, -ground), (21, 3 - toe), (-21, 3 - toe)], "sand"
    )
    sketch.line(
        [(-passive_width, -bed), (0, -toe), (active_width, -ground)], colour="red", dashed=True
    )
    sketch.block(-0.15, 0.15, -ground, -toe, "concrete")
    sketch.arrow((0, 1.5 - ground), (4, 1.5 - ground))
    sketch.text(4.2, 1.5 - ground, "anchor", align="left", colour="red")
    sketch.text(2.6, 2, "active")
    sketch.text(-2.8, 1.2 - bed, "passive")
    for x, level in ((14, ground), (-14, low_water), (-14, bed), (2, toe)):
        sketch.text(x, -level - 0.7, _level(level))
    return sketch


def flow_net(
    families: tuple[Lines, Lines], ground: float, low_water: float, bed: float, toe: float
) -> Plot:
    marks: list[Area | Curve] = [
        Area([-20, 0], [bed, bed], to_y=low_water, colour="blue", label="harbour")
    ]
    for lines, colour in zip(families, ("blue", "red"), strict=True):
        marks += [Curve(line[:, 0], line[:, 1], colour=colour) for line in lines]
    marks.append(Curve([-20, 0, 0, 0, 20], [bed, bed, toe, ground, ground], colour="black"))
    return Plot(
        "Lines of equal head (blue) and flow lines (red)",
        marks,
        Panel(Axis("Distance (m)", -20, 20), Axis("Level (m)", toe - 10, ground + 1), equal=True),
    )


def plate_sketch(
    height: float,
    thickness: float,
    cover: float,
    water_depth: float,
    load: float,
    omega: float,
    tie: float,
) -> Sketch:
    foot = cover + height
    reach = foot / np.tan(omega)
    sketch = Sketch(
        f"An anchor plate {height:g} m high under {cover:g} m of sand, with {load:.0f} kPa on the "
        f"ground behind. In front a passive wedge rises from its foot at {np.degrees(omega):.0f}°.",
        x=(-reach - 1, 3.5),
        z=(-1, foot + 0.6),
    )
    sketch.band(0, foot + 1, "sand")
    sketch.line([(-reach, 0), (0, foot)], colour="red", dashed=True)
    sketch.water_table(water_depth, -reach)
    sketch.block(0, thickness, cover, foot, "concrete")
    sketch.pressure(thickness, 3.4, 0, f"{load:.0f} kPa")
    sketch.arrow((0, foot - tie), (-1.5, foot - tie))
    sketch.text(-0.8, foot - tie - 0.25, "tie", colour="red")
    sketch.text(-2.5, 0.6, f"passive wedge, ω = {np.degrees(omega):.0f}°")
    sketch.dimension((1.3, 0), (1.3, cover), f"{cover:g} m")
    sketch.dimension((1.3, cover), (1.3, foot), f"{height:g} m")
    return sketch


def exercise_1() -> Exercise:
    def solution(height: float, unit_weight: float, angle: float) -> float:
        """The coefficient applies to the grains alone. The water presses in full."""
        earth = zone_coefficients(angle).weight * (unit_weight - 9.81)
        return (earth + 9.81) * height**2 / 2

    def by_hand(work: Work, height: float, unit_weight: float, angle: float) -> None:
        work.given("h", height, "m")
        work.given("γ", unit_weight, "kN/m³")
        work.given("γ_w", 9.81, "kN/m³")
        work.given("φ", angle, "°")
        work.let("K_γ", "tan(45 - φ / 2)^2", why="A smooth wall has Rankine's active coefficient.")
        work.let("γ′", "γ - γ_w", "kN/m³")
        work.let("e", "K_γ * γ′ * h", "kPa", why="At the foot, (WE5a.1) gives the earth pressure.")
        work.let("u", "γ_w * h", "kPa", why="The water pressure there is")
        work.let("F", "(e + u) * h / 2", "kN/m", why="Both pressures are triangles.")

    return Exercise(
        "E5a.1: A blocked drain",
        "A smooth wall holds {height} m of sand with φ = {angle}° and a saturated weight of "
        "{unit_weight} kN/m³. Its drain blocks, and still water rises to the top. The earth "
        "pressure "
        "is active. What is the whole force on the wall?",
        solution,
        by_hand=by_hand,
        given={"height": 4, "unit_weight": 20, "angle": 30},
        vary={
            "height": [2.5, 3, 3.5, 4.5, 5, 6],
            "unit_weight": [19, 20, 21],
            "angle": [28, 30, 33, 36],
        },
        unit="kN/m",
        slips={
            "You applied the coefficient to the total stress.": lambda height, unit_weight, angle: (
                zone_coefficients(angle).weight * unit_weight * height**2 / 2
            ),
            "Add the water.": lambda answer, height: answer - 9.81 * height**2 / 2,
        },
        hints=["Draw two triangles: one for K_γ·σ′, and one for u."],
    )


def exercise_2() -> Exercise:
    def solution(depth: float, submerged: float, angle: float, gradient: float) -> float:
        """Rising water carries part of the sand's weight."""
        coefficient = zone_coefficients(angle, state="passive").weight
        return coefficient * (submerged - gradient * 9.81) * depth**2 / 2

    def by_hand(work: Work, depth: float, submerged: float, angle: float, gradient: float) -> None:
        work.given("h", depth, "m")
        work.given("γ′", submerged, "kN/m³")
        work.given("γ_w", 9.81, "kN/m³")
        work.given("φ", angle, "°")
        work.say("The gradient is positive downwards, so here it is negative.")
        work.given("i", -gradient)
        work.let("γ_eff", "γ′ + i * γ_w", "kN/m³", why="By (WE5a.2), the effective weight γ″ is")
        work.let("K_γ", "tan(45 + φ / 2)^2", why="A smooth wall has Rankine's passive coefficient.")
        work.let("e", "K_γ * γ_eff * h", "kPa", why="At the toe, (WE5a.1) gives")
        work.let("E", "e * h / 2", "kN/m", why="The pressure is a triangle.")

    return Exercise(
        "E5a.2: A weakened toe",
        "A smooth wall goes {depth} m into sand with φ = {angle}° and γ′ = {submerged} kN/m³. "
        "Water rises "
        "in front of it with a gradient of {gradient}. What is the passive force of the grains? "
        "Water weighs 9.81 kN/m³.",
        solution,
        by_hand=by_hand,
        given={"depth": 4, "submerged": 10, "angle": 32, "gradient": 0.35},
        vary={
            "depth": [3, 3.5, 4, 5, 6],
            "angle": [30, 32, 34, 36],
            "gradient": [0.15, 0.2, 0.3, 0.4],
        },
        unit="kN/m",
        slips={
            "You left out the seepage.": lambda answer, submerged, gradient: (
                answer * submerged / (submerged - 9.81 * gradient)
            ),
            "Rising water makes the sand lighter.": lambda answer, submerged, gradient: (
                answer * (submerged + 9.81 * gradient) / (submerged - 9.81 * gradient)
            ),
        },
        hints=["Use (WE5a.2): γ″ = γ′ + i·γ_w, with i positive downwards."],
    )


def exercise_3() -> Exercise:
    def solution(moment: float, front: float, back: float) -> float:
        """The blocks have equal forces F, so their heights are F/Δe. The arm is half their sum."""
        return np.sqrt(2 * moment * (1 / front + 1 / back))

    def by_hand(work: Work, moment: float, front: float, back: float) -> None:
        work.given("M", moment, "kNm/m")
        work.given("Δe_x", front, "kPa")
        work.given("Δe_y", back, "kPa")
        why = "The couple is M = F·(F/Δe_x + F/Δe_y)/2. Solve it for F."
        work.let("F", "sqrt(2 * M / (1 / Δe_x + 1 / Δe_y))", "kN/m", why=why)
        work.let("a", "F / Δe_x", "m", why="The heights of the two blocks are")
        work.let("b", "F / Δe_y", "m")
        work.let("Δh", "a + b", "m")

    return Exercise(
        "E5a.3: Fixing the toe",
        "A sheet-pile wall without anchors has a largest moment of {moment} kNm/m. Below that "
        "point "
        "the sand can give a net {front} kPa from the front, and then {back} kPa from behind. What "
        "extra depth do two uniform blocks of pressure need to take up the moment?",
        solution,
        by_hand=by_hand,
        given={"moment": 200, "front": 100, "back": 320},
        vary={
            "moment": [120, 150, 180, 250, 300],
            "front": [80, 90, 110, 120],
            "back": [280, 320, 360],
        },
        unit="m",
        slips={
            "That is the upper block alone.": lambda answer, front, back: (
                answer * back / (front + back)
            ),
            "The arm is half of the extra depth.": lambda answer: answer / np.sqrt(2),
        },
        hints=["The shear is zero at both ends, so the two forces are equal."],
    )
