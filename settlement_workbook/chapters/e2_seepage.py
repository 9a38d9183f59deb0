"""The sketches, question and exercises of Examples 6–12."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

import geolib as gl
from geolib.seepage._water import SeepageNet
from geolib.teaching import (
    Area,
    Axis,
    Curve,
    Exercise,
    Marker,
    Panel,
    Plot,
    Question,
    Sketch,
    Work,
)
from geolib.units import HOUR, TONNE_FORCE

Array = NDArray[np.float64]


def _draw_net(sketch: Sketch, net: SeepageNet, step: float, x: tuple[float, float]) -> None:
    for lines, colour in zip(net.lines(step, x=x), ("blue", "red"), strict=True):
        for line in lines:
            sketch.line([(across, -level) for across, level in line], colour=colour)


def _draw_wall(sketch: Sketch, x: float, top: float, toe: float, thickness: float = 0.14) -> None:
    """Between two levels. Three lines side by side make one thick line."""
    for at in (x - thickness / 2, x, x + thickness / 2):
        sketch.line([(at, -top), (at, -toe)])


def _level(level: float) -> str:
    return f"{level:+g}".replace("-", "−") if level else "0"


def sketch_6(
    dam: SeepageNet, sea: float, bed: float, floor: float, toe: float, till: float, blanket: float
) -> Sketch:
    sketch = Sketch(
        f"A sheet pile between water at level {_level(sea)} and a pit pumped down to "
        f"{_level(floor)}. The sand runs from the bed at {_level(bed)} to till at {_level(till)}, "
        f"and a blanket seals {blanket} m of the bed. Three flow channels pass under the toe at "
        f"{_level(toe)}.",
        x=(-22, 18),
        z=(-sea - 2, 3 - till),
    )
    sketch.block(-23, 0, -sea, -bed, "water")
    sketch.polygon(
        [(-23, -bed), (0, -bed), (0, -floor), (19, -floor), (19, -till), (-23, -till)], "sand"
    )
    sketch.band(-till, 3 - till, "clay", f"Clay till, from level {_level(till)}")
    sketch.block(-blanket, 0, -bed - 0.5, -bed, "clay")
    _draw_net(sketch, dam, (sea - floor) * dam.shape_factor / 3, (-22, 18))
    _draw_wall(sketch, 0, sea + 1, toe)
    sketch.text(-15, -sea - 0.9, f"Water at level {sea}", colour="blue")
    sketch.text(-15, -bed - 0.9, f"Bed, {_level(bed)}")
    sketch.text(-blanket / 2, -bed - 1.5, "Blanket")
    sketch.text(12, -floor - 0.9, f"Floor and water, {_level(floor)}")
    sketch.text(8, -toe, f"Toe, {_level(toe)}", align="left")
    sketch.line([(0, -toe), (7.8, -toe)], colour="grey", dashed=True)
    sketch.arrow((0.6, -floor), (0.6, -floor - 2))
    sketch.text(1.1, -floor - 1.6, "Exit gradient", align="left", colour="red")
    return sketch


def sketch_7(
    pit: SeepageNet, ground: float, pit_floor: float, half: float, gravel_head: float
) -> Sketch:
    sketch = Sketch(
        f"Half of a pit, {ground - pit_floor:g} m deep and {half} m to its centre, in {ground} m "
        f"of silt over gravel with a head of {gravel_head} m. Flow lines rise from the gravel and "
        f"crowd into the foot of the wall, A. Its top is C.",
        x=(-0.5, 23),
        z=(-ground - 1.3, 1.3),
    )
    outline = [(0, 0), (0, pit_floor), (half, pit_floor), (half, ground), (100, ground), (100, 0)]
    sketch.polygon([(x, -level) for x, level in outline], "silt")
    sketch.block(0, 24, 0, 2, "gravel")
    sketch.text(11.5, 0.7, f"Gravel, head {gravel_head} m")
    _draw_net(sketch, pit, (gravel_head - pit_floor) / 6, (0.01, 23))
    _draw_wall(sketch, half, ground, pit_floor, 0.08)
    sketch.line([(0, -ground - 1), (0, 1.3)], dashed=True)
    sketch.dimension((0, -ground - 0.6), (half, -ground - 0.6), f"{half} m to the centre")
    sketch.dimension((0.9, -ground), (0.9, -pit_floor), f"{ground - pit_floor} m")
    sketch.dimension((21.5, -ground), (21.5, 0), f"Silt, {ground} m")
    sketch.text(half - 0.6, -pit_floor - 0.55, "A")
    sketch.text(half + 0.6, -ground - 0.55, "C")
    return sketch


def sketch_8(lake: SeepageNet, top: float, base: float, edge: float, low_head: float) -> Sketch:
    sketch = Sketch(
        f"A blanket {2 * edge} m wide under {-top} m of water, on {top - base} m of silt. Water "
        f"flows down round its edges to gravel, where the head is {-low_head} m lower.",
        x=(-18, 18),
        z=(-1, 3 - base),
    )
    sketch.band(0, -top, "water", "Water, head 0")
    sketch.band(-top, -base, "silt")
    sketch.band(-base, 3 - base, "gravel", f"Gravel, head {_level(low_head)} m")
    _draw_net(sketch, lake, -low_head / 6, (-18, 18))
    sketch.block(-edge, edge, -top - 0.3, -top, "concrete")
    sketch.dimension((-edge, -top - 1.3), (edge, -top - 1.3), f"Blanket, {2 * edge} m")
    sketch.dimension((15.5, 0), (15.5, -top), f"{-top} m")
    sketch.dimension((15.5, -top), (15.5, -base), f"Silt, {top - base} m")
    return sketch


def sketch_9(
    weir: SeepageNet, water: Sequence[float], section: Sequence[float], stretch: float
) -> Sketch:
    upstream, downstream = water
    hinge, end, underside, cutoff, rock = section
    height = 7 * (upstream + 5 - rock) / 155 * stretch
    sketch = Sketch(
        f"A weir holds {upstream} m of water against {downstream} m, on {-rock} m of sand. Its "
        f"apron runs {end - hinge} m from A to B, and ends at a sheet pile. Flow channels pass "
        f"under them in ten steps of head. Heights are stretched.",
        x=(-55, 100),
        z=(-upstream - 2, 3 - rock),
        height=height,
    )
    sketch.block(-56, 0, -upstream, 0, "water")
    sketch.block(5, 101, -downstream, 0, "water")
    sketch.band(0, -rock, "sand")
    sketch.band(-rock, 4 - rock, "rock", f"Rock, {-rock} m down")
    _draw_net(sketch, weir, (upstream - downstream) / 10, (-55, 100))
    sketch.polygon(
        [(0, -upstream), (4, -upstream), (hinge, 0), (hinge, -underside), (0, -underside)],
        "concrete",
    )
    sketch.block(hinge, end, 0, -underside, "concrete", "Apron")
    _draw_wall(sketch, end, 0, cutoff, 0.5)
    sketch.dimension((-30, -upstream), (-30, 0), f"{upstream} m")
    sketch.dimension((80, -downstream), (80, 0), f"{downstream} m")
    sketch.dimension((hinge, -3), (end, -3), f"{end - hinge} m")
    sketch.text(hinge, 1.5 - underside, "A")
    sketch.text(end - 3, 1.5 - underside, "B")
    sketch.text(65, -16, f"Heights stretched {stretch:.2f} times")
    return sketch


def sketch_10(sand_depth: float, dug: float, pressure: float) -> Sketch:
    plug = sand_depth - dug
    sketch = Sketch(
        f"A pit 20 m wide and {dug} m deep, between walls that reach gravel {sand_depth} m down. "
        f"The pressure in the gravel is {pressure:.0f} kPa, and water rises through the {plug:g} m "
        f"plug of sand.",
        x=(-20, 20),
        z=(-1, sand_depth + 3),
    )
    sketch.band(0, sand_depth, "sand")
    sketch.band(sand_depth, sand_depth + 3, "gravel", f"Gravel, u = {pressure:.0f} kPa")
    outside = sand_depth - pressure / TONNE_FORCE
    for side in (-1, 1):
        sketch.line([(10 * side, outside), (20 * side, outside)], colour="blue", dashed=True)
    sketch.text(-15, outside - 0.9, f"Head, {outside:.1f} m down", colour="blue")
    sketch.polygon([(-10, -2), (10, -2), (10, dug), (-10, dug)], "air")
    for wall in (-10, 10):
        _draw_wall(sketch, wall, 1, -sand_depth)
    for x in (-7, -3.5, 0, 3.5):
        sketch.arrow((x, sand_depth - 0.5), (x, dug + 0.5), colour="blue")
    sketch.dimension((-10, 1), (10, 1), "20 m")
    sketch.dimension((7, dug), (7, sand_depth), f"{plug:g} m")
    sketch.dimension((15, 0), (15, sand_depth), f"Sand, {sand_depth} m")
    sketch.text(0, dug - 1, f"Floor, {dug} m down")
    return sketch


def sketch_11(land: float, dry_floor: float, sand_top: float) -> Sketch:
    sketch = Sketch(
        f"A dry pit, 8 m wide, dug from level {_level(land)} to {_level(dry_floor)} in a spit of "
        f"clay. Its walls reach the sand at {_level(sand_top)}. The sea is on both sides, at level "
        f"0.",
        x=(-20, 20),
        z=(-land - 1.8, 4 - sand_top),
    )
    sketch.band(0, -sand_top, "water", "Sea, 0")
    sketch.band(-sand_top, 5 - sand_top, "sand", f"Sand, from {_level(sand_top)}")
    spit = [(18, -sand_top), (11, -land), (4, -land), (4, -dry_floor)]
    sketch.polygon(spit + [(-x, z) for x, z in reversed(spit)], "clay")
    sketch.block(-4, 4, -land, -dry_floor, "air")
    for x in (-4, 4):
        _draw_wall(sketch, x, land + 0.5, sand_top)
    for x in (-2, 0, 2):
        sketch.arrow((x, -sand_top - 0.3), (x, 0.4 - dry_floor), colour="blue")
    sketch.dimension((-4, -land), (4, -land), "8 m")
    sketch.text(0, -dry_floor - 0.9, f"Floor, {_level(dry_floor)}")
    sketch.text(8, -land - 0.9, f"{_level(land)}")
    sketch.text(9, 2.5, "Clay")
    return sketch


def sketch_12(tide: float, dig_to: float, roof: float, aquifer: float, well_x: float) -> Sketch:
    sketch = Sketch(
        f"A pit 20 m long, with its floor at level {_level(dig_to)} in clay. A well outside each "
        f"end draws from sand between {_level(roof)} and {_level(roof - aquifer)}, where the head "
        f"at high tide is {_level(tide)}.",
        x=(-24, 24),
        z=(-4, aquifer - roof + 3),
    )
    sketch.band(-2, 2, "fill", "Fill, +2")
    sketch.band(2, -roof, "clay", "Clay, −2")
    sketch.band(-roof, aquifer - roof, "sand", f"Sand, {_level(roof)}")
    sketch.band(aquifer - roof, aquifer - roof + 3, "soft", f"Till, {_level(roof - aquifer)}")
    sketch.polygon([(-10, -5), (10, -5), (10, -dig_to), (-10, -dig_to)], "air")
    for side in (-1, 1):
        x = side * well_x
        _draw_wall(sketch, side * 10, 4, roof - 1)
        sketch.block(x - 0.3, x + 0.3, -2.5, aquifer - roof, "water")
        middle = aquifer / 2 - roof
        for offset in (-1, 1):
            sketch.arrow((x + 3.5 * offset, middle), (x + 0.5 * offset, middle), colour="blue")
    sketch.line([(12.3, -tide), (24, -tide)], colour="blue", dashed=True)
    sketch.text(18.5, 0.3 - tide + 0.8, f"Head at tide, {_level(tide)}", colour="blue")
    sketch.dimension((-10, -1), (10, -1), "20 m")
    sketch.text(0, -dig_to - 1.1, f"Floor, {_level(dig_to)}")
    sketch.text(13, -3.1, "Well", align="left")
    return sketch


def predict() -> Question:
    return Question(
        "Predict: A net drawn by hand",
        "A drawn net gives a discharge, a pore pressure, and the gradient where the water comes "
        "out. Which is the least reliable?",
        right={
            "The gradient": (
                "It comes from measuring a single square. The other two come from counting many."
            ),
        },
        wrong={
            "The discharge": (
                "It comes from counting channels and steps over the whole net, so the errors of "
                "single squares largely cancel. The permeability is uncertain, but that is no "
                "fault of the net."
            ),
            "The pore pressure": (
                "It comes from counting steps of head, and is seldom wrong by more than a small "
                "part of one step."
            ),
        },
    )


def cofferdam_drawing(
    net: SeepageNet, sea: float, bed: float, floor: float, toe: float, till: float, blanket: float
) -> Iterator[Area | Curve]:
    for lines, colour in zip(
        net.lines((sea - floor) / 10, x=(-26, 18)), ("blue", "red"), strict=True
    ):
        for line in lines:
            yield Curve(*line.T, colour=colour)
    yield Area([-26, 0], [bed, bed], to_y=sea, colour="blue", label="water")
    yield Area([-26, 18], [till, till], to_y=till - 1.5, colour="grey", label="clay till")
    yield Area([-blanket, 0], [bed, bed], to_y=bed + 0.6, colour="gold")
    yield Curve([-26, 0, 0, 18], [bed, bed, floor, floor], colour="black")
    yield Curve([-0.07, -0.07, 0.07, 0.07], [sea + 0.5, toe, toe, sea + 0.5], colour="black")


def uplift_plot(distance: Array, uplift: Array, weight: float) -> Plot:
    ends, drawn = [0, distance[-1]], np.array([20.3, 18.6]) * TONNE_FORCE
    return Plot(
        "Water pressure under the apron",
        [
            Curve(distance, uplift, label="computed uplift", colour="blue", label_at=0.3),
            Curve(ends, weight, label="apron and water above", reference=True, label_at=0.2),
            Marker([0, 25], drawn, label="drawn net", colour="red"),
        ],
        Panel(Axis("Distance from A (m)", -1, max(25, round(ends[1])) + 1), Axis("Pressure (kPa)")),
    )


def exercise_1() -> Exercise:
    def solution(head: float, steps: float, side: float, unit_weight: float) -> float:
        return (unit_weight - 9.81) / 9.81 / (head / steps / side)

    def by_hand(work: Work, head: float, steps: float, side: float, unit_weight: float) -> None:
        work.given("h_t", head, "m")
        work.given("n_h", steps)
        work.given("Δl", side, "m")
        work.given("γ", unit_weight, "kN/m³")
        work.given("γ_w", 9.81, "kN/m³")
        work.let(
            "i",
            "h_t / (n_h * Δl)",
            why="One step of head is lost across the last square, as in (WE2.1).",
        )
        work.let("γ′", "γ - γ_w", "kN/m³")
        work.let("i_cr", "γ′ / γ_w", why="The sand boils at the gradient")
        work.let("F", "i_cr / i")

    return Exercise(
        "E2.1: The last square",
        "A net round a wall has {steps} steps for {head} m of head. Its last square at the wall is "
        "{side} m high. The sand weighs {unit_weight} kN/m³, and water 9.81. What is the safety "
        "against erosion, i_cr/i?",
        solution,
        by_hand=by_hand,
        given={"head": 5, "steps": 8, "side": 1.5, "unit_weight": 20},
        vary={
            "head": [4, 5, 6],
            "steps": [8, 9, 10],
            "side": [1, 1.2, 1.5],
            "unit_weight": [19, 20, 21],
        },
        slips={
            "You used the full unit weight. Subtract the water's.": lambda answer, unit_weight: (
                answer * unit_weight / (unit_weight - 9.81)
            ),
            "Only one step is lost in that square.": lambda answer, steps: answer / steps,
            "That is i/i_cr. Take its inverse.": lambda answer: 1 / answer,
        },
        hints=["i = h_t/(n_h·Δl).", "The safety is i_cr/i, with i_cr = γ′/γ_w."],
    )


def exercise_2() -> Exercise:
    def solution(thickness: float, unit_weight: float, water_depth: float) -> float:
        return thickness - 9.81 * (thickness - water_depth) / unit_weight

    def by_hand(work: Work, thickness: float, unit_weight: float, water_depth: float) -> None:
        work.given("d", thickness, "m")
        work.given("z_w", water_depth, "m")
        work.given("γ", unit_weight, "kN/m³")
        work.given("γ_w", 9.81, "kN/m³")
        work.let("u", "γ_w * (d - z_w)", "kPa", why="The water pressure under the clay is")
        work.let(
            "d_left",
            "u / γ",
            "m",
            why="The floor lifts when the total weight of the clay that is left equals u.",
        )
        work.let("D", "d - d_left", "m", why="The pit then has the depth")

    return Exercise(
        "E2.2: How deep can you dig?",
        "Clay, {thickness} m thick and weighing {unit_weight} kN/m³, lies on sand. Water from the "
        "sand rises in a standpipe to {water_depth} m below the ground. At what depth does the "
        "floor of a wide, dry pit lift?",
        solution,
        by_hand=by_hand,
        given={"thickness": 11, "unit_weight": 18.5, "water_depth": 2},
        vary={
            "thickness": [8, 10, 11, 12, 14],
            "unit_weight": [17, 18, 18.5, 20],
            "water_depth": [1, 1.5, 2, 3],
        },
        unit="m",
        slips={
            "That is the clay left under the floor.": lambda answer, thickness: thickness - answer,
            "The head is not at ground level.": lambda thickness, unit_weight: (
                thickness * (1 - 9.81 / unit_weight)
            ),
        },
        hints=[
            "Find the water pressure at the base of the clay.",
            "Set it against the total weight, not the submerged one.",
        ],
    )


def exercise_3() -> Exercise:
    def solution(
        rate: float, thickness: float, near: float, far: float, s_near: float, s_far: float
    ) -> float:
        return rate / HOUR * np.log(far / near) / (2 * np.pi * thickness * (s_near - s_far))

    def by_hand(
        work: Work,
        rate: float,
        thickness: float,
        near: float,
        far: float,
        s_near: float,
        s_far: float,
    ) -> None:
        work.given("d", thickness, "m")
        work.given("r_1", near, "m")
        work.given("r_2", far, "m")
        work.given("s_1", s_near, "m")
        work.given("s_2", s_far, "m")
        work.given("Q", rate, "m³/h")
        work.convert("Q", "m³/s")
        work.let(
            "Δs",
            "s_1 - s_2",
            "m",
            why="Write (WE2.2) for both standpipes, and subtract. The range R cancels.",
        )
        work.let("k", "Q * ln(r_2 / r_1) / (2 * π * d * Δs)", "m/s")

    return Exercise(
        "E2.3: Two standpipes",
        "A well draws {rate} m³/h from {thickness} m of sand under clay. The steady drawdown is "
        "{s_near} m at {near} m from it, and {s_far} m at {far} m. Find the permeability "
        "(hydraulic conductivity).",
        solution,
        by_hand=by_hand,
        given={"rate": 30, "thickness": 6, "near": 4, "far": 25, "s_near": 2.1, "s_far": 0.9},
        vary={
            "rate": [20, 30, 40, 50],
            "thickness": [5, 6, 8],
            "s_near": [1.8, 2.1, 2.4],
            "s_far": [0.7, 0.9, 1.1],
        },
        unit="m/s",
        slips={
            "That is in m/h.": lambda answer: answer * HOUR,
            "You used log in place of ln.": lambda answer: answer / np.log(10),
        },
        hints=["Write (WE2.2) at both distances, and subtract."],
    )


def gradient_for_one_metre(depth: float, thickness: float) -> float:
    net = gl.seepage_net(
        [(-80, 0), (80, 0), (80, -thickness), (-80, -thickness)],
        heads={((-80, 0), (0, 0)): 1, ((0, 0), (80, 0)): 0},
        walls=[((0, 0), (0, -depth))],
        permeability=1e-5,  # any value will do
    )
    return net.exit_gradient(0.001, 0)


def exercise_4() -> Exercise:
    def solution(depth: float, thickness: float, unit_weight: float) -> float:
        return (unit_weight - 9.81) / 9.81 / gradient_for_one_metre(depth, thickness)

    def by_hand(work: Work, depth: float, thickness: float, unit_weight: float) -> None:
        work.given("γ", unit_weight, "kN/m³")
        work.given("γ_w", 9.81, "kN/m³")
        work.say("Compute the net with gl.seepage_net, for a difference in level of 1 m.")
        work.given("h_1", 1, "m")
        work.read(
            "i_1",
            gradient_for_one_metre(depth, thickness),
            source="A millimetre from the wall, the net gives the exit gradient",
        )
        work.let("i_cr", "(γ - γ_w) / γ_w", why="The sand boils at the gradient")
        work.let(
            "h_t",
            "h_1 * i_cr / i_1",
            "m",
            why="The net keeps its shape, so the gradient is proportional to the head.",
        )

    def evenly(depth: float, unit_weight: float) -> float:
        return 2 * depth * (unit_weight - 9.81) / 9.81

    return Exercise(
        "E2.4: A net of your own",
        "A sheet pile goes {depth} m into a level bed of sand, {thickness} m thick, on tight clay. "
        "The sand weighs {unit_weight} kN/m³. What difference in water level starts erosion? Draw "
        "the net first, and then use gl.seepage_net.",
        solution,
        by_hand=by_hand,
        given={"depth": 3, "thickness": 12, "unit_weight": 19},
        vary={
            "depth": [2, 2.5, 3, 4, 5],
            "thickness": [8, 10, 12],
            "unit_weight": [18, 19, 20, 21],
        },
        unit="m",
        needs_python=True,
        slips={
            "You spread the head evenly along the wall. More of it is lost near the toe.": evenly,
            "You used the full unit weight.": lambda answer, unit_weight: (
                answer * unit_weight / (unit_weight - 9.81)
            ),
        },
        hints=[
            "The exit gradient is proportional to the head.",
            "Ask for it a millimetre from the wall.",
        ],
    )
