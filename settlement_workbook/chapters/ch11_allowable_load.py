"""The drawings, questions and exercises of chapter 11, Bretting's allowable load."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

import geolib as gl
from geolib.teaching import Axis, Curve, Exercise, Marker, Panel, Plot, Question, Sketch, Work
from geolib.units import MM


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A pier 6 m across and a plate 0.3 m across, both 1.5 m down, with 12 m of clay below "
        "them. The bulb of stress under the pier fills most of the clay. That of the plate is "
        "tiny.",
        x=(-17, 15),
        z=(-3.6, 14.8),
    )
    sketch.band(0, 13.5, "clay")
    sketch.text(-16.5, 11.5, "Fat clay, w = 32 %", align="left")
    sketch.band(13.5, 15, "rock")
    sketch.text(-16.5, 14.2, "Rock", align="left")
    sketch.block(0, 6, -1, 1.5, "concrete", "Pier, 6 m")
    sketch.pressure(0.2, 5.8, -1, "p = ?")
    sketch.block(-11.5, -8.5, 0, 1.5, "air")
    sketch.block(-10.15, -9.85, 1.3, 1.5, "concrete")
    sketch.arrow((-10, -0.8), (-10, 1.3))
    sketch.text(-10, -1.5, "Plate, 0.3 m")
    across, down = np.linspace(-1, 1, 41), np.linspace(0.01, 2.1, 41)
    share = gl.vertical_stress(gl.Circle(diameter=1, pressure=1), across, 0, down[:, None])
    for centre, size in ((3, 6), (-10, 0.3)):
        sketch.contour(centre + size * across, 1.5 + size * down, share, 0.1)
    sketch.text(3, 7, "more than a tenth of p", colour="blue")
    sketch.dimension((12, 1.5), (12, 13.5), "12 m")
    return sketch


def thickness_plot(thickness_factor: Callable[[ArrayLike], float]) -> Plot:
    levels = np.linspace(0, 12, 100)
    return Plot(
        "Two thirds of the settlement arises within one diameter",
        [
            Curve(thickness_factor(levels), levels),
            *(
                Marker(
                    thickness_factor(level),
                    level,
                    label=f"{thickness_factor(level):.3f}",
                    colour="black",
                )
                for level in (1, 2, 4, 10)
            ),
        ],
        Panel(Axis("Thickness factor I", 0, 1), Axis("Thickness in radii, d/r", 0, 12, down=True)),
    )


def mean_settlement(aspect: float, modulus: float) -> float:
    """Of a flexible rectangle of unit area and pressure on deep clay, by Gauss's rule."""
    law = gl.LinearCompression(modulus=modulus)
    deep = gl.Profile([gl.Layer(thickness=5000, unit_weight=19, compression=law)])
    nodes, weights = np.polynomial.legendre.leggauss(6)
    nodes, weights = (nodes + 1) / 2, weights / 2  # over a quarter of the rectangle
    width, length = aspect**-0.5, aspect**0.5
    load = gl.Rectangle(width=width, length=length, pressure=1)
    x, y = np.meshgrid(nodes * width / 2, nodes * length / 2)
    return float(weights @ np.asarray(gl.final_settlement(deep, load, x, y).total) @ weights)


def load_curve(flexibility: float, failure: float) -> tuple[np.ndarray, np.ndarray]:
    """kPa and mm: straight at first and vertical at failure, cut off at the edge of the picture."""
    pressure = np.minimum(failure * (1 - np.linspace(1, 0.01, 400) ** 2), 600)
    sinking = flexibility * pressure / (1 - (pressure / failure) ** 4) / MM
    shown = np.linspace(0, min(sinking[-1], 200), 70)
    return np.interp(shown, sinking, pressure), shown


def predict() -> Question:
    return Question(
        "Predict: From the plate to the pier",
        "The pier is 20 times as wide as the plate, on the same uniform clay. How does it "
        "compare with the plate?",
        right={
            "Same failure pressure, far more settlement": "The clay is equally strong at all "
            "depths, so failure comes at about the same pressure. The stress reaches 20 times "
            "as deep, so the pier settles up to 20 times as much."
        },
        wrong={
            "Same failure pressure, and the same settlement": "The pressure and the strain are "
            "the same, but the pier compresses a much thicker body of clay.",
            "Far higher failure pressure, little more settlement": "That is what happens on sand, "
            "which is stronger and stiffer at greater depth. A uniform clay is not.",
        },
    )


def question_1() -> Question:
    return Question(
        "11.Q1: A sample that has dried",
        "A sample loses a little water on its way to the laboratory. The compression line of the "
        "clay is known. What happens to the failure load that you find from the water content?",
        right={
            "It is much too high.": "A smaller void ratio means a larger p_s, and p_s grows "
            "exponentially. For our clay, two percentage points give 86 % too much."
        },
        wrong={
            "It is only a little too high.": "The change in w is small, but the pressure axis of "
            "the compression line is logarithmic.",
            "It is too low.": "Drying raises the suction, and so the effective stress and the "
            "strength.",
        },
    )


def question_2() -> Question:
    return Question(
        "11.Q2: A wider footing for the same force",
        "A round footing on deep, uniform clay is made twice as wide. It carries the same force. "
        "What happens to its settlement?",
        right={
            "It is halved.": "The pressure falls to a quarter, but the stress reaches twice as "
            "deep: δ = pB/K."
        },
        wrong={
            "It falls to a quarter.": "The pressure falls to a quarter. But the clay is "
            "compressed to twice the depth.",
            "It is doubled.": "That holds for the same pressure. With the same force, the "
            "pressure falls to a quarter.",
        },
    )


def question_3() -> Question:
    return Question(
        "11.Q3: A factor of three",
        "A footing on uniform clay has a factor of safety of 3 against failure. What does that "
        "say about its settlement?",
        right={
            "It must still be checked.": "The factor depends on the pressure, but not on the "
            "width. The settlement at that pressure grows with the width."
        },
        wrong={
            "It is small enough for any building.": "That may hold for a narrow footing. Our pier "
            "has a factor of 3 at 150 kPa, and settles 9 to 14 cm.",
            "It is a third of that at failure.": "The curve is not straight up to failure. There "
            "the settlement grows without limit.",
        },
    )


def exercise_1() -> Exercise:
    def solution(
        water: float, grains: float, intercept: float, slope: float, at_rest: float
    ) -> float:
        void_ratio = water / 100 * grains
        pressure = 98.07 * np.exp((intercept - void_ratio) / slope)
        return pressure * (1 + 2 * at_rest) / 3

    def by_hand(
        work: Work, water: float, grains: float, intercept: float, slope: float, at_rest: float
    ) -> None:
        work.given("w", water / 100)
        work.given("G_s", grains)
        work.given("K_0", at_rest)
        work.given("c_1", intercept)
        work.given("λ", slope)
        work.let("e", "w * G_s", why="The clay is saturated.")
        work.let(
            "p_s",
            "exp((c_1 - e) / λ)",
            "kg/cm²",
            why="Solve the compression line (W11.1) for the pressure.",
        )
        work.convert("p_s", "kPa")
        work.let(
            "p_k",
            "p_s * (1 + 2 * K_0) / 3",
            "kPa",
            why="The capillary pressure is the mean of the three stresses.",
        )

    return Exercise(
        "11.1: Reading the gauge",
        "A saturated clay has w = {water} %, G_s = {grains} and K₀ = {at_rest}. Its compression "
        "line is e = {intercept} − {slope} ln p_s, with p_s in kg/cm² (98.07 kPa). What is its "
        "capillary pressure?",
        solution,
        by_hand=by_hand,
        given={"water": 28, "grains": 2.75, "intercept": 0.85, "slope": 0.07, "at_rest": 0.65},
        vary={
            "water": [26, 27, 28, 29, 30, 31],
            "grains": [2.7, 2.75, 2.8],
            "at_rest": [0.6, 0.65, 0.7, 0.75],
        },
        unit="kPa",
        slips={
            "That is p_s. Take the mean of the three stresses.": lambda answer, at_rest: (
                3 * answer / (1 + 2 * at_rest)
            ),
            "That is in kg/cm².": lambda answer: answer / 98.07,
            "The logarithm is the natural one.": lambda water, grains, intercept, slope, at_rest: (
                solution(water, grains, intercept, slope / np.log(10), at_rest)
            ),
        },
        hints=["e = w·G_s.", "p_k = p_s(1 + 2K₀)/3."],
    )


def exercise_2() -> Exercise:
    def solution(pressure: float, modulus: float, swelling: float, strength: float) -> float:
        table = [0.55, 0.66, 0.77, 0.88, 0.99], [0.75, 0.70, 0.65, 0.60, 0.55]
        at_rest = np.interp(swelling * modulus / pressure, *table)
        capillary = pressure * (1 + 2 * at_rest) / 3
        at_failure = capillary / (capillary + strength)
        return capillary / at_failure * (1.5 + at_rest - at_failure - at_rest * at_failure)

    def by_hand(
        work: Work, pressure: float, modulus: float, swelling: float, strength: float
    ) -> None:
        work.given("p_s", pressure, "kPa")
        work.given("E_s", modulus, "kPa")
        work.given("q_u", strength, "kPa")
        work.given("κ", swelling)
        work.let("c_s", "E_s / p_s")
        entry = work.let("x", "κ * c_s", why="Enter Bretting’s table with κc_s, here called x.")
        rows = [0.55, 0.66, 0.77, 0.88, 0.99]
        row = int(np.searchsorted(rows[1:-1], entry, side="right"))
        work.read("x_1", rows[row], source="Interpolate between the rows with")
        work.given("x_2", rows[row + 1])
        work.read("K_1", 0.75 - 0.05 * row, source="K₀ falls by 0.05 between them. At x₁ it is")
        work.let("K_0", "K_1 - 0.05 * (x - x_1) / (x_2 - x_1)")
        work.let("p_k", "p_s * (1 + 2 * K_0) / 3", "kPa")
        work.let(
            "K_f",
            "p_k / (p_k + q_u)",
            why="The cube fails with p_k on its sides, and p_k + q_u on its ends.",
        )
        work.let("N", "1.5 + K_0 - K_f - K_0 * K_f", why="With α = 1, the bracket of (W11.2) is")
        work.let("p_f", "p_k / K_f * N", "kPa")

    def read_off(answer: float, pressure: float, strength: float) -> float:
        """K₀, recovered from p_f = (1 + K₀) q_u + (p_k + q_u)/2."""
        return (answer - 1.5 * strength - pressure / 6) / (strength + pressure / 3)

    return Exercise(
        "11.2: From the cube to the footing",
        "A cube of clay with p_s = {pressure} kPa has Terzaghi's modulus E_s = {modulus:,} kPa, "
        "and is crushed by {strength} kPa. The clay has κ = {swelling}. Take K₀ from Bretting's "
        "table. What is his failure load for a round footing on this clay?",
        solution,
        by_hand=by_hand,
        given={"pressure": 300, "modulus": 21120, "swelling": 0.0125, "strength": 220},
        vary={
            "pressure": [280, 300, 320],
            "modulus": [15000, 16500, 18000, 19500],
            "strength": [170, 190, 220, 240, 260],
        },
        unit="kPa",
        slips={
            "You took α = 2, which is for sand.": lambda answer, pressure, strength: (
                2 * answer - (1 + read_off(answer, pressure, strength)) * strength
            ),
            "You used p_s in place of p_k.": lambda answer, pressure, strength: (
                answer + pressure * (1 - read_off(answer, pressure, strength)) / 3
            ),
            "That is the allowable load, with a factor of 3.": lambda answer: answer / 3,
        },
        hints=[
            "Enter the table with κc_s = κE_s/p_s.",
            "Use equation (W11.2), with K_f = p_k/(p_k + q_u) and α = 1.",
        ],
    )


def exercise_3() -> Exercise:
    def solution(plate: float, days: float, diameter: float) -> float:
        return days * (diameter / plate) ** 2 / 365.25

    def by_hand(work: Work, plate: float, days: float, diameter: float) -> None:
        work.given("B_1", plate, "m")
        work.given("t_1", days, "days")
        work.given("B", diameter, "m")
        work.let("n", "B / B_1")
        work.let(
            "t",
            "t_1 * n^2",
            "days",
            why="The water has n times as far to go, so the same share takes n² times as long.",
        )

    return Exercise(
        "11.3: The patient engineer",
        "On deep, uniform clay a plate {plate} m across does half of its consolidation in {days} "
        "days. How long does that take for a footing {diameter} m across?",
        solution,
        by_hand=by_hand,
        given={"plate": 0.5, "days": 6, "diameter": 8},
        vary={"plate": [0.3, 0.4, 0.5, 0.6], "days": [3, 4, 6, 8, 10], "diameter": [4, 5, 6, 8]},
        unit="years",
        slips={
            "Settlement grows with n, but time with n².": lambda answer, plate, diameter: (
                answer * plate / diameter
            ),
            "That is in days.": lambda answer: answer * 365.25,
        },
        hints=["How much further does the water have to go?"],
    )


def exercise_4() -> Exercise:
    def solution(
        diameter: float, pressure: float, top: float, base: float, modulus: float
    ) -> float:
        angles = np.arctan2(diameter / 2, np.array([top, base]))
        factors = (2 - np.tan(angles / 2) - np.sin(angles)) / 2
        return (factors[1] - factors[0]) * pressure * diameter / modulus / MM

    def by_hand(
        work: Work, diameter: float, pressure: float, top: float, base: float, modulus: float
    ) -> None:
        work.given("B", diameter, "m")
        work.given("p", pressure, "kPa")
        work.given("z_1", top, "m")
        work.given("z_2", base, "m")
        work.given("K", modulus, "kPa")
        work.let("r", "B / 2", "m")
        work.let("x_1", "z_1 / r")
        work.let("x_2", "z_2 / r")
        work.let(
            "I_1",
            "(x_1 + 2 - (x_1^2 + 2) / sqrt(x_1^2 + 1)) / 2",
            why="Equation (W11.4) gives the thickness factors at the top and the base.",
        )
        work.let("I_2", "(x_2 + 2 - (x_2^2 + 2) / sqrt(x_2^2 + 1)) / 2")
        work.let(
            "δ", "(I_2 - I_1) * p * B / K", "m", why="The clay gives the difference between them."
        )

    def no_spreading(pressure: float, top: float, base: float, modulus: float) -> float:
        return pressure * (base - top) / modulus / MM

    return Exercise(
        "11.4: A buried layer",
        "A tank {diameter} m across puts {pressure} kPa on dense sand. From {top} to {base} m "
        "below it lies clay with K = {modulus} kPa. With Boussinesq's stresses, how much does "
        "the clay add to the settlement of the centre?",
        solution,
        by_hand=by_hand,
        given={"diameter": 8, "pressure": 120, "top": 4, "base": 8, "modulus": 3000},
        vary={
            "diameter": [6, 8, 10, 12],
            "pressure": [80, 100, 120],
            "top": [3, 4, 5],
            "base": [7, 8, 10],
        },
        unit="mm",
        slips={
            "That counts the sand above as clay.": lambda diameter, pressure, base, modulus: (
                solution(diameter, pressure, 0, base, modulus)
            ),
            "The stress has spread before it reaches the clay.": no_spreading,
            "δ∞ has the diameter in it, not the radius.": lambda answer: answer / 2,
        },
        hints=[
            "Find z/r at the top and at the base of the clay.",
            "Find I at both from equation (W11.4). The clay gives the difference, times pB/K.",
        ],
    )


def exercise_5() -> Exercise:
    def solution(force: float, modulus: float, limit: float, failure: float) -> float:
        for_settlement = 4 * force / (np.pi * modulus * limit * MM)
        for_failure = np.sqrt(4 * force / (np.pi * failure / 3))
        return max(for_settlement, for_failure)

    def by_hand(work: Work, force: float, modulus: float, limit: float, failure: float) -> None:
        work.given("P", force, "kN")
        work.given("K", modulus, "kPa")
        work.given("p_f", failure, "kPa")
        work.given("δ", limit, "mm")
        work.convert("δ", "m")
        work.let("p_a", "p_f / 3", "kPa", why="Failure allows the pressure")
        work.let("B_1", "sqrt(4 * P / (π * p_a))", "m")
        work.say("For the settlement, put p = 4P/(πB²) into δ = pB/K. That gives δ = 4P/(πBK).")
        work.let("B_2", "4 * P / (π * K * δ)", "m", digits=5)
        work.let("B", "max(B_1, B_2)", "m", why="The footing must pass both tests.", digits=5)

    return Exercise(
        "11.5: Sizing a footing",
        "A round footing is to carry {force} kN on deep clay with K = {modulus} kPa and a "
        "failure load of {failure} kPa. It needs a factor of safety of 3, and its centre may "
        "settle {limit} mm. What diameter must it have?",
        solution,
        by_hand=by_hand,
        given={"force": 1500, "modulus": 9000, "limit": 40, "failure": 600},
        vary={
            "force": [1000, 1200, 1400, 1500, 1800],
            "modulus": [7500, 8000, 9000, 9500],
            "limit": [30, 35, 40, 45],
        },
        unit="m",
        slips={
            "That is safe against failure, but settles too much.": lambda force, failure: np.sqrt(
                12 * force / np.pi / failure
            ),
            "That is the radius.": lambda answer: answer / 2,
        },
        hints=[
            "Find one diameter for each test.",
            "For the force P, put p = 4P/(πB²) into δ = pB/K.",
        ],
    )
