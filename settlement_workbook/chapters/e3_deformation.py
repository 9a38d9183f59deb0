"""The sketches, question and exercises of Examples 13–20."""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from geolib.teaching import (
    Exercise,
    Question,
    Sketch,
    Work,
)
from geolib.units import MM

Array = NDArray[np.float64]


def sketch_14(
    width: float,
    length: float,
    height: float,
    column_load: float,
    old_water: float,
    new_water: float,
) -> Sketch:
    sketch = Sketch(
        f"A footing at level +11 on 4 m of clay, 2 m of gravel and 2 m of clay, over rock. The "
        f"water table goes from +{old_water} to +{new_water}. The footing is {width} by {length} "
        f"m, and carries {column_load / 1000:.1f} MN.",
        x=(-13, 13),
        z=(-15.3, -1.6),
    )
    strata = [(12, "fill"), (11, "clay"), (7, "gravel"), (5, "clay"), (3, "rock"), (1.6, "")]
    for (top, material), (bottom, _) in pairwise(strata):
        sketch.band(-top, -bottom, material, material.capitalize())
        sketch.text(12.7, -top, f"+{top}", align="right")
    sketch.block(-width / 2, width / 2, -11 - height, -11, "concrete", f"{width} × {length} m")
    sketch.arrow((0, -14.4), (0, -11 - height))
    sketch.text(0.4, -14, f"{column_load / 1000:.1f} MN", align="left", colour="red")
    for level, word in ((old_water, "before"), (new_water, "after")):
        sketch.water_table(-level, 7)
        sketch.text(7.6, -level - 0.45, f"+{level} {word}", align="left", colour="blue")
    for side in (-1, 1):
        sketch.line([(side * width / 2, -11), (side * (width / 2 + 4), -3)], dashed=True)
    return sketch


def sketch_17(bed: float, raft_width: float, raft_length: float, boundaries: Array) -> Sketch:
    raft_level = boundaries[0]
    tips = 8 + (-raft_level - 8) * 4 / 3  # The raft is at the lower quarter point.
    sketch = Sketch(
        f"A pier on raking piles in firm clay. The load spreads at 2:1 from an equivalent raft at "
        f"level −{-raft_level}, through firm clay and 8 m of soft clay, to sand.",
        x=(-36, 36),
        z=(-5.5, 38.5),
    )
    sketch.band(0, -bed, "water", "Water")
    sketch.band(-bed, 27, "clay", "Firm clay")
    sketch.band(27, 35, "soft", "Soft clay")
    sketch.band(35, 38.5, "sand", "Sand")
    for head in np.linspace(-2.5, 2.5, 5):
        sketch.line([(head, 8), (head * (1 + (tips - 8) / 3 / 2.5), tips)], colour="grey")
    sketch.block(-3, 3, 6, 8, "concrete")
    sketch.polygon([(-2, 6), (-1, -4), (1, -4), (2, 6)], "concrete")
    reach = (raft_width + raft_level - boundaries) / 2
    for half, level in zip(reach, boundaries, strict=True):
        on_raft = level == raft_level
        sketch.line([(-half, -level), (half, -level)], colour="red", dashed=not on_raft)
        sketch.text(35, -level, f"−{-level}", align="right")
    for side in (-1, 1):
        sketch.line(list(zip(side * reach, -boundaries, strict=True)), dashed=True)
    sketch.text(35, -bed, f"−{-bed}", align="right")
    sketch.text(
        7,
        -raft_level - 0.5,
        f"raft, {raft_width:.1f} × {raft_length:.1f} m",
        align="left",
        colour="red",
    )
    return sketch


def sketch_19(
    keel_load: float,
    span: float,
    slab: float,
    floor_level: float,
    till_level: float,
    rock_level: float,
) -> Sketch:
    sketch = Sketch(
        f"A dock floor {span} m wide and {slab} m thick between two walls, with {keel_load:.0f} "
        f"kN/m along its middle. Below it lies clay till, on limestone.",
        x=(-25, 25),
        z=(-2.5, 2.5 - rock_level),
    )
    sketch.band(-1.5, 1, "fill", "Fill")
    sketch.band(1, -till_level, "sand", "Sand")
    sketch.band(-till_level, -rock_level, "clay", "Clay till")
    sketch.band(-rock_level, 2.5 - rock_level, "rock", "Limestone")
    edge, base = span / 2, slab - floor_level
    sketch.block(-edge, edge, -1.5, -floor_level, "air")
    sketch.block(-edge, edge, -floor_level, base, "concrete", f"{slab} m thick")
    sketch.block(-edge - 2, -edge, -1.5, base, "concrete")
    sketch.block(edge, edge + 2, -1.5, base, "concrete")
    sketch.arrow((0, 1), (0, -floor_level))
    sketch.text(0, 0, f"P = {keel_load:.0f} kN/m", colour="red")
    sketch.dimension((-edge, base + 2), (edge, base + 2), f"B = {span} m")
    sketch.dimension((17, base), (17, -rock_level), f"{-rock_level - base} m")
    return sketch


def sketch_20(
    widths: Array, heights: Array, heavy: float, light: float, wheelbase: float, bay: float
) -> Sketch:
    sketch = Sketch(
        f"A long beam on sand, with a wheel of {heavy:.0f} kN on a joint and one of {light:.0f} kN "
        f"{wheelbase} m behind it. To the right, enlarged, its section: an inverted T with a "
        f"flange of {widths[0]} by {heights[0]} m and a web of {widths[1]} by {heights[1]} m.",
        x=(-14, 20),
        z=(-5.5, 4.5),
    )
    sketch.block(-14, 8, heights.sum(), 4.5, "sand", "Sand")
    sketch.block(-14, -0.1, 0, heights.sum(), "concrete")
    sketch.block(0.1, 8, 0, heights.sum(), "concrete")
    for at, wheel in ((0, heavy), (-wheelbase, light)):
        sketch.arrow((at, -3.8), (at, 0))
        sketch.text(at, -4.5, f"{wheel:.0f} kN", colour="red")
    sketch.dimension((-wheelbase, -2), (0, -2), f"{wheelbase} m")
    sketch.text(0.5, -0.7, f"a joint every {bay} m", align="left")
    (flange, web), (low, high) = 2 * widths, 4 * heights
    sketch.block(14 - flange, 14 + flange, 2.5 - low, 2.5, "concrete")
    sketch.block(14 - web, 14 + web, 2.5 - low - high, 2.5 - low, "concrete")
    sketch.text(14, 3.4, f"flange {widths[0]} × {heights[0]} m")
    sketch.text(14, -4, f"web {widths[1]} × {heights[1]} m")
    return sketch


def predict() -> Question:
    return Question(
        "Predict: A thicker floor",
        "A dock floor carries a ship along its middle. You make the floor thicker. What happens to "
        "its bending moment?",
        right={
            "It rises.": (
                "A stiffer floor passes more of the load out to its edges, so the pressure from "
                "the ground gets a longer lever arm. Example 19 shows by how much."
            ),
        },
        wrong={
            "It falls.": (
                "The bending stress falls, since the section is larger. The moment depends on "
                "where the ground presses."
            ),
            "It stays the same.": (
                "The total load is the same. But the distribution of the contact pressure depends "
                "on the stiffness of the floor."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(load: float, side: float, gap: float, thickness: float, modulus: float) -> float:
        depth = gap + thickness / 2
        stress = load / (side + depth) ** 2
        return stress / modulus * thickness / MM

    def by_hand(
        work: Work, load: float, side: float, gap: float, thickness: float, modulus: float
    ) -> None:
        work.given("P", load, "kN")
        work.given("B", side, "m")
        work.given("z_top", gap, "m")
        work.given("Δz", thickness, "m")
        work.given("K", modulus, "kPa")
        work.let(
            "z", "z_top + Δz / 2", "m", why="The depth from the raft to the middle of the layer is"
        )
        work.let(
            "Δσ", "P / (B + z)^2", "kPa", why="At 2:1 each side grows by the depth, as in (WE3.1)."
        )
        work.let("δ_c", "Δσ / K * Δz", "m", why="Use (WE3.2) with one sublayer.")

    return Exercise(
        "E3.1: Below the piles",
        "A pile group carries a lasting net load of {load} kN on an equivalent raft {side} m "
        "square. A soft layer, {thickness} m thick with K = {modulus} kPa, begins {gap} m below "
        "the raft. How much does it consolidate? Use 2:1, one sublayer and no depth factor.",
        solution,
        by_hand=by_hand,
        given={"load": 6000, "side": 8, "gap": 5, "thickness": 4, "modulus": 2500},
        vary={
            "load": [4000, 5000, 6000, 8000],
            "gap": [3, 4, 5, 6],
            "thickness": [3, 4, 5],
            "modulus": [2000, 2500, 3000],
        },
        unit="mm",
        slips={
            "You took the stress at the top of the layer. Use its middle.": (
                lambda load, side, gap, thickness, modulus: solution(
                    load, side, gap - thickness / 2, thickness, modulus
                )
            ),
            "You spread at 1:1. At 2:1 the width is B + z.": (
                lambda load, side, gap, thickness, modulus: solution(
                    load, side, 2 * gap + thickness / 2, thickness, modulus
                )
            ),
        },
        hints=["How far below the raft is the middle of the layer?", "δ = Δσ·Δz/K."],
    )


def exercise_2() -> Exercise:
    def solution(load: float, width: float, uniform: float, triangle: float) -> float:
        share = triangle / (triangle - uniform)
        return load * width * (2 + share) / 24

    def by_hand(work: Work, load: float, width: float, uniform: float, triangle: float) -> None:
        work.given("P", load, "kN/m")
        work.given("B", width, "m")
        work.given("s_u", uniform, "mm")
        work.given("s_t", triangle, "mm")
        work.let(
            "μ",
            "s_t / (s_t - s_u)",
            why="A rigid floor does not sag, so μ s_u + (1 − μ) s_t = 0 for the uniform share μ.",
        )
        work.say(
            "μ is above 1, so the triangle is negative, and the pressure is largest at the edges."
        )
        work.let(
            "M",
            "P * B * (2 + μ) / 24",
            "kNm/m",
            why="Take moments about the middle, as in step 4 of Example 19.",
        )

    return Exercise(
        "E3.2: A rigid dock floor",
        "A floor {width} m wide carries {load} kN/m along its middle. The ground would sag "
        "{uniform} mm if this were spread uniformly, and {triangle} mm if it were spread as a "
        "triangle with its peak in the middle. Take the pressure as a mix of the two. What is the "
        "largest moment if the floor is rigid?",
        solution,
        by_hand=by_hand,
        given={"load": 1500, "width": 16, "uniform": 6, "triangle": 14},
        vary={
            "load": [1200, 1500, 1800],
            "width": [14, 16, 18, 20],
            "uniform": [5, 6],
            "triangle": [13, 14, 15],
        },
        unit="kNm/m",
        slips={
            "That is for a uniform pressure, under which the ground would sag.": (
                lambda load, width: load * width / 8
            ),
            "μ is the uniform share. You used the share of the triangle.": (
                lambda load, width, uniform, triangle: solution(load, width, triangle, uniform)
            ),
        },
        hints=["Which μ makes the sag of the ground zero?", "M = PB(2 + μ)/24."],
    )


def exercise_3() -> Exercise:
    def solution(wheel: float, width: float, stiffness: float, plate: float) -> float:
        modulus = plate * ((width + 0.3) / (2 * width)) ** 2
        elastic_length = (4 * stiffness / (modulus * width)) ** 0.25
        return wheel / (width * elastic_length)

    def by_hand(work: Work, wheel: float, width: float, stiffness: float, plate: float) -> None:
        work.given("P", wheel, "kN")
        work.given("B", width, "m")
        work.given("EI", stiffness, "kNm²")
        work.given("k_30", plate, "kPa/m")
        work.let(
            "k_s",
            "k_30 * ((B + 0.3) / (2 * B))^2",
            "kPa/m",
            why="Scale the modulus from the plate to the beam.",
        )
        work.let("ℓ", "(4 * EI / (k_s * B))^0.25", "m", why="The elastic length is")
        work.say(
            "Each side of the joint is a long beam with P/2 on its end. The pressure there is "
            "twice that force over Bℓ."
        )
        work.let("p", "P / (B * ℓ)", "kPa")

    return Exercise(
        "E3.3: A wheel on a joint",
        "A long beam, {width} m wide with EI = {stiffness:,} kNm², lies on sand where a 30 cm "
        "plate gave {plate:,} kPa/m. One wheel of {wheel} kN stands on a joint. What is the "
        "largest pressure that it adds to the ground? The joint carries no moment. Scale the "
        "modulus by Terzaghi's rule. A force F on the free end of a long beam gives the pressure "
        "2F/(Bℓ) there.",
        solution,
        by_hand=by_hand,
        given={"wheel": 250, "width": 1.5, "stiffness": 2_000_000, "plate": 50_000},
        vary={
            "wheel": [150, 200, 250, 300],
            "width": [1, 1.2, 1.5, 1.8],
            "plate": [30_000, 40_000, 50_000, 80_000],
        },
        unit="kPa",
        slips={
            "That holds far from a joint. At the joint it is twice as much.": lambda answer: (
                answer / 2
            ),
            "You used the plate's modulus for the beam.": lambda wheel, width, stiffness, plate: (
                wheel / width / (4 * stiffness / (plate * width)) ** 0.25
            ),
        },
        hints=["Follow steps 2 and 3 of Example 20.", "Under a wheel on a joint, p = P/(Bℓ)."],
    )
