"""The sketches and exercises of Examples 38–43, piles."""

import numpy as np
from numpy.typing import NDArray

from geolib.stability import pile_group
from geolib.teaching import Exercise, Sketch, Work
from geolib.units import TONNE_FORCE

Array = NDArray[np.float64]


def piles_sketch() -> Sketch:
    sketch = Sketch(
        "On the left, one pile, held up by friction on its shaft and by pressure under its point. "
        "On the right, a rigid cap on three piles, under a vertical force V and a horizontal "
        "force H. A raked pile leans at the angle α to the vertical.",
        x=(-5, 19),
        z=(-2.6, 7),
    )
    sketch.band(0, 7, "sand")
    sketch.block(-0.2, 0.2, -0.5, 5.3, "concrete")
    sketch.arrow((0, -2.3), (0, -0.5))
    for x in (-0.5, 0.5):
        for z in (1.6, 3.2, 4.8):
            sketch.arrow((x, z), (x, z - 1.1), colour="blue")
    sketch.arrow((0, 6.7), (0, 5.3), colour="blue")
    sketch.text(0.9, 2.6, "shaft", align="left", colour="blue")
    sketch.text(0.9, 6, "point", align="left", colour="blue")
    sketch.block(8.3, 14.7, -0.8, 0, "concrete", "Cap")
    for x, rake in ((9, -1 / 3), (11.5, 0), (14, 1 / 3)):
        sketch.line([(x, 0), (x + 6 * rake, 6)])
    sketch.line([(14, 0), (14, 5)], colour="grey", dashed=True)
    sketch.text(14.65, 4.2, "α")
    sketch.arrow((11.5, -2.4), (11.5, -0.8))
    sketch.text(12, -1.8, "V", colour="red")
    sketch.arrow((6.5, -0.4), (8.3, -0.4))
    sketch.text(7.2, -1, "H", colour="red")
    return sketch


def grounds_sketch(
    length: float, side: float, dug: float, water: float, clay_from: float, sand_from: float
) -> Sketch:
    sketch = Sketch(
        f"A pile {length:g} m long in three grounds: a, clay; b, {clay_from:g} m of fill over "
        f"clay; c, {sand_from:g} m of fill over sand. The water is {water:g} m down, and "
        f"{dug:g} m is to be dug away.",
        x=(0, 27),
        z=(-1.4, length + 1.2),
    )
    for left, name, top, soil in (
        (0, "a", 0, "clay"),
        (9, "b", clay_from, "clay"),
        (18, "c", sand_from, "sand"),
    ):
        if top:
            sketch.block(left + 0.3, left + 8.7, 0, top, "fill")
            sketch.text(left + 1.8, 1.2, "Fill")
        sketch.block(left + 0.3, left + 8.7, top, length + 1.2, soil)
        sketch.text(left + 1.8, length - 0.4, soil.capitalize())
        sketch.block(left + 4.5 - side / 2, left + 4.5 + side / 2, -0.3, length, "concrete")
        sketch.text(left + 4.5, -0.9, name)
    sketch.water_table(water, 25.5)
    sketch.dimension((15.8, 0), (15.8, dug), f"dig {dug:g} m")
    sketch.dimension((6.8, 0), (6.8, length), f"{length:g} m")
    return sketch


def site(
    raised: float,
    mud_base: float,
    sand_base: float,
    tip: float,
    side: float,
    mud: float,
    till: float,
) -> Sketch:
    mud, till = mud / TONNE_FORCE, till / TONNE_FORCE
    sketch = Sketch(
        f"Piles through {raised:g} m of new fill, {mud_base:g} m of mud and a layer of sand, into "
        "clay till. The fill and the mud drag them down, and the sand and the till hold them up.",
        x=(-14, 10),
        z=(-raised - 0.9, tip + 1),
        height=3.6,
    )
    sketch.band(-raised, 0, "fill", "New fill, 1.7 t/m³")
    sketch.band(0, mud_base, "soft")
    sketch.text(
        -13.6, 0.66 * mud_base, f"Mud, 1.55 t/m³, c_u = {mud:g} t/m², r = 0.9", align="left"
    )
    sketch.band(mud_base, sand_base, "sand", "Sand, 2.05 t/m³")
    sketch.band(sand_base, tip + 1, "clay", f"Clay till, 2.2 t/m³, c_u = {till:g} t/m², r = 0.4")
    sketch.water_table(1.5, -3)
    for x in (0.25, 1, 1.75):
        sketch.block(x - side / 2, x + side / 2, -raised, tip, "concrete")
    sketch.arrow((2.5, 0.5 - raised), (2.5, mud_base - 0.3))
    sketch.text(3, 3, "drags down", align="left", colour="red")
    sketch.arrow((2.5, tip), (2.5, mud_base + 0.2), colour="blue")
    sketch.text(3, tip - 1, "holds up", align="left", colour="blue")
    sketch.dimension((8.5, 0), (8.5, tip), f"{tip:g} m")
    return sketch


def group_sketch(
    heads: Array, rakes: Array, load_at: float, load_slope: float, sand_angle: float, n_q: float
) -> Sketch:
    sketch = Sketch(
        f"Rows of piles under a cap, with their heads at {', '.join(f'{x:g}' for x in heads)} m. "
        "Row 1 is raked to the left and the others to the right. A load that leans acts at "
        f"{load_at:g} m.",
        x=(-10, 11),
        z=(-2.8, 7.8),
    )
    sketch.band(0, 6, "clay", "Clay, c_u = 5 t/m², r = 0.6")
    sketch.band(6, 7.8, "sand", f"Sand, φ = {sand_angle:g}°, N_q = {n_q:g}")
    sketch.water_table(1, 9)
    sketch.block(heads.min() - 0.6, heads.max() + 0.6, -0.7, 0, "concrete")
    for row, (x, rake) in enumerate(zip(heads, rakes, strict=True), 1):
        sketch.line([(x, 0), (x + 7 * rake, 7)])
        sketch.text(x + 4 * rake + 0.55, 4, str(row))
    sketch.arrow((load_at - 2.5 * load_slope, -2.5), (load_at, 0))
    sketch.text(load_at - 0.3, -1.9, "P", colour="red")
    return sketch


def wall_sketch(
    height: float,
    batter: float,
    crest: float,
    toe_width: float,
    toe_height: float,
    ground_slope: float,
    rake: float,
) -> Sketch:
    front = batter + crest
    sketch = Sketch(
        f"A wall {height:g} m high and {front + toe_width:g} m wide at its base, with a leaning "
        "back "
        "and rising ground behind. It stands on three rows of piles raked forwards and one raked "
        "back.",
        x=(-8, 9),
        z=(-height - 2.6, 2.6),
    )
    sketch.band(0, 2.6, "sand")
    sketch.polygon(
        [(-8, 0), (0, 0), (batter, -height), (-8, -height - (8 + batter) * ground_slope)], "sand"
    )
    sketch.polygon(
        [
            (0, 0),
            (batter, -height),
            (front, -height),
            (front, -toe_height),
            (front + toe_width, -toe_height),
            (front + toe_width, 0),
        ],
        "concrete",
    )
    for x, way in ((1.64, -1), (1.0, 1), (1.8, 1), (2.6, 1)):
        sketch.line([(x, 0), (x + way * 2.6 * rake, 2.6)])
    sketch.dimension((front + 1.8, -height), (front + 1.8, 0), f"{height:g} m")
    sketch.text(-4, -2.5, "Clayey sand")
    sketch.text(-3.5, 1.4, "The positions of the piles are ours")
    return sketch


def quay_sketch(
    heads: Array, rakes: Array, face: float, width: float, slab: float, cover: float
) -> Sketch:
    sketch = Sketch(
        f"A slab {width:g} m wide on a sheet wall. Rows A and B, {heads[1]:g} and {heads[2]:g} m "
        f"behind the wall, are raked seawards. Row C, at {heads[3]:g} m, is raked inland. Two "
        "cranes press down, and a bollard pulls.",
        x=(-6, 17),
        z=(-5.4, 6),
    )
    sketch.block(-6, 0, 0, 6, "water", "Harbour")
    sketch.block(0, 17, 0, 6, "sand")
    sketch.block(face + 2, 17, -slab - cover, 0, "sand")
    sketch.polygon(
        [
            (face, 0),
            (face, -slab - cover),
            (face + 2, -slab - cover),
            (face + 2, -slab),
            (face + width, -slab),
            (face + width, 0),
        ],
        "concrete",
    )
    for x, lean, name in zip(heads, rakes, ("Wall", "A", "B", "C"), strict=True):
        label = f"{name}, 1:{1 / abs(lean):g}" if lean else name
        sketch.line([(x, 0), (x + 6 * lean, 6)])
        sketch.text(x + 3 * lean + 0.5, 3, label, align="left")
    for x in (face + 1, face + 10):
        sketch.arrow((x, -4.8), (x, -3))
        sketch.text(x + 0.3, -4.4, "crane", align="left", colour="red")
    sketch.arrow((face, -3), (-3, -3))
    sketch.text(-2.2, -3.7, "bollard", colour="red")
    return sketch


def plan_sketch(plan: Array) -> Sketch:
    across, along = np.count_nonzero(plan[:, 2]), np.count_nonzero(plan[:, 3])
    upright = np.count_nonzero(~plan[:, 2:].any(axis=1))
    sketch = Sketch(
        f"Plan of {len(plan)} piles under a base 6 m by 9 m: {across} raked across the pier, "
        f"{along} along it and {upright} vertical. The raked piles lean outwards, and the "
        "vertical ones line the long sides.",
        x=(-5, 9.5),
        z=(-3.5, 3.5),
    )
    sketch.block(-4.5, 4.5, -3, 3, "concrete")
    for x, y, along_x, along_y in plan:
        colour = "red" if along_x else "blue" if along_y else "black"
        sketch.dot(y, x)
        if along_x or along_y:
            sketch.arrow((y, x), (y + 2.2 * along_y, x + 2.2 * along_x), colour=colour)
    sketch.text(5.3, -1, f"{across} raked across, in x", align="left", colour="red")
    sketch.text(5.3, 0, f"{along} raked along, in y", align="left", colour="blue")
    sketch.text(5.3, 1, f"{upright} vertical", align="left")
    return sketch


def exercise_1() -> Exercise:
    def solution(
        hammer: float, fall: float, length: float, stiffness: float, capacity: float
    ) -> float:
        """Solve the driving formula for the set: S = ηhW/Q − S₀/2."""
        energy = 0.7 * hammer * fall
        shortening = np.sqrt(2 * energy * length / stiffness)
        return 1000 * (energy / capacity - shortening / 2)

    def by_hand(
        work: Work, hammer: float, fall: float, length: float, stiffness: float, capacity: float
    ) -> None:
        work.given("W", hammer, "kN")
        work.given("h", fall, "m")
        work.given("η", 0.7)
        work.given("L", length, "m")
        work.given("AE", stiffness, "kN")
        work.given("Q", capacity, "kN")
        work.let("U", "η * h * W", "kNm", why="The energy that one blow gives to the pile is")
        work.let("S_0", "sqrt(2 * U * L / AE)", "m", why="By (WE7.2), the elastic shortening is")
        work.let("S", "U / Q - S_0 / 2", "m")

    return Exercise(
        "E7.1: When to stop driving",
        "A hammer of {hammer} kN falls {fall} m, with an efficiency of 0.7, on a pile {length} "
        "m long "
        "with AE = {stiffness:,} kN. By the Danish driving formula, what set per blow shows a "
        "failure "
        "load of {capacity} kN?",
        solution,
        by_hand=by_hand,
        given={"hammer": 40, "fall": 0.6, "length": 14, "stiffness": 1800000, "capacity": 900},
        vary={
            "hammer": [30, 35, 40, 50],
            "fall": [0.5, 0.6, 0.7],
            "length": [10, 14, 18],
            "capacity": [800, 900, 1000],
        },
        unit="mm",
        slips={
            "Some of the energy goes into shortening the pile.": lambda hammer, fall, capacity: (
                700 * hammer * fall / capacity
            ),
            "Only half of S₀ counts.": lambda answer, hammer, fall, capacity: (
                2 * answer - 700 * hammer * fall / capacity
            ),
        },
        hints=["In (WE7.2), find S₀ first. It does not depend on the set."],
    )


def exercise_2() -> Exercise:
    def solution(side: float, thickness: float, strength: float, load: float) -> float:
        """The force grows downwards as long as the soil drags on the pile, so it is greatest at the
        base of the settling layer."""
        return load + 0.9 * strength * 4 * side * thickness

    def by_hand(work: Work, side: float, thickness: float, strength: float, load: float) -> None:
        work.given("b", side, "m")
        work.given("d", thickness, "m")
        work.given("c_u", strength, "kPa")
        work.given("r", 0.9)
        work.given("P", load, "kN")
        work.let("A_m", "4 * b * d", "m²", why="The area of the shaft in the mud is")
        work.let(
            "Q_m", "r * c_u * A_m", "kN", why="The mud sinks past the pile, and drags it down with"
        )
        work.let("P_max", "P + Q_m", "kN")

    return Exercise(
        "E7.2: The largest force in a pile",
        "A pile {side} m square carries {load} kN through {thickness} m of settling mud into firm "
        "ground. The mud had c_u = {strength} kPa, and has regained 90 % of it since the "
        "driving. What "
        "is the largest axial force in the pile? Leave out its weight and all partial factors.",
        solution,
        by_hand=by_hand,
        given={"side": 0.3, "thickness": 9, "strength": 18, "load": 400},
        vary={
            "side": [0.25, 0.3, 0.35],
            "thickness": [6, 8, 10, 12],
            "strength": [12, 15, 20, 25],
            "load": [300, 400, 500],
        },
        unit="kN",
        slips={
            "The mud sinks past the pile, so its friction is a load.": lambda answer, load: (
                2 * load - answer
            ),
            "That is the drag alone.": lambda answer, load: answer - load,
        },
        hints=["Which way does the mud move, seen from the pile?"],
    )


def exercise_3() -> Exercise:
    def solution(spacing: float, offset: float, push: float, pull: float) -> float:
        """The two piles nearest the load yield, and the cap turns about the third."""
        heads = [-spacing, 0, spacing]
        return pile_group(
            heads, 0, (1, 0, offset), compression_capacity=push, tension_capacity=pull
        ).load_factor

    def by_hand(work: Work, spacing: float, offset: float, push: float, pull: float) -> None:
        work.given("s", spacing, "m")
        work.given("e", offset, "m")
        work.given("Q_c", push, "kN")
        work.given("Q_t", pull, "kN")
        why = "About the far pile, the two yielding piles have the arms s and 2s."
        work.let("M", "Q_c * s + Q_c * 2 * s", "kNm", why=why)
        load = work.let("P", "M / (s + e)", "kN", why="The load has the arm s + e.")
        work.say(
            f"Check the far pile. Vertical balance leaves it a pull of 2·Q_c − P = 2·{push:g} − "
            f"{load:g} = {2 * push - load:.0f} kN. That is less than Q_t, so it holds, and P is "
            "the "
            "collapse load."
        )

    def first_yield(spacing: float, offset: float, push: float) -> float:
        return push / (1 / 3 + offset / (2 * spacing))

    return Exercise(
        "E7.3: Three piles in a row",
        "Three vertical piles stand in a row under a rigid cap, {spacing} m apart. Each can carry "
        "{push} kN in compression and {pull} kN in tension. What vertical load, in the row and "
        "{offset} m from the middle pile, makes the group collapse?",
        solution,
        by_hand=by_hand,
        given={"spacing": 1.5, "offset": 0.9, "push": 600, "pull": 200},
        vary={
            "spacing": [1.4, 1.5, 1.6],
            "offset": [0.85, 0.9, 1.0],
            "push": [400, 450, 500, 550, 650, 700, 750],
        },
        unit="kN",
        slips={
            "That is when the first pile yields. The others can take more.": first_yield,
            "Three equal forces cannot balance a load that is off centre.": lambda push: 3 * push,
        },
        hints=[
            "Take moments about the pile farthest from the load.",
            "Check that pile's own force.",
        ],
    )
