"""The sketches, question and exercises of Examples 1–5."""

import numpy as np

from geolib.teaching import (
    Exercise,
    Question,
    Sketch,
    Work,
)


def _sample(material: str, load: str, facts: list[str]) -> Sketch:
    sketch = Sketch(
        f"A cylinder of {material} between two plates, with no side support. Its load is "
        f"{load.replace('q = ?', 'to be found')}. Given: {'; '.join(facts)}.",
        x=(-7, 11),
        z=(-2.2, 4.6),
    )
    sketch.block(-1, 1, 0, 4, material, material)
    sketch.block(-1.5, 1.5, -0.3, 0, "concrete")
    sketch.block(-1.5, 1.5, 4, 4.3, "concrete")
    sketch.pressure(-1, 1, -0.3, load)
    sketch.text(-1.5, 2, "σ₃ = 0", align="right")
    for row, fact in enumerate(facts):
        sketch.text(3, 0.8 + 0.8 * row, fact, align="left")
    return sketch


def sketch_3(cohesion: float, friction_angle: float, measured: float) -> Sketch:
    return _sample(
        "clay",
        f"q = {measured:.0f} kPa",
        [f"c′ = {cohesion:.0f} kPa", f"φ′ = {friction_angle}°", "pore pressure unknown"],
    )


def sketch_4(friction_angle: float, suction: float) -> Sketch:
    return _sample(
        "sand", "q = ?", ["c′ = 0", f"φ′ = {friction_angle}°", f"u = −{suction:.0f} kPa throughout"]
    )


def sketch_5(cohesion: float, friction_angle: float, suction: float, coefficient: float) -> Sketch:
    return _sample(
        "clay",
        "q = ?",
        [
            f"c′ = {cohesion:.0f} kPa",
            f"φ′ = {friction_angle}°",
            f"u = −{suction:.0f} kPa + {coefficient} q",
        ],
    )


def predict() -> Question:
    return Question(
        "Predict: Sand without support",
        "Moist sand has no cohesion. Can a cylinder of it carry a load without side support?",
        right={
            "Yes, because of its pore water": (
                "The water is in tension, and pulls the grains together just as a pressure from "
                "outside would. The sand of Example 4 carries over 100 kPa. If it is dried or "
                "flooded, it falls into a heap."
            ),
        },
        wrong={
            "No, since nothing presses the grains together": (
                "The total stress on the side is zero. But friction depends on the effective "
                "stress, and the pore pressure is negative."
            ),
            "Yes, and it carries even more when it is dry": (
                "Dry sand has no suction, so its effective stress on the side is zero. Then "
                "friction gives no strength."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(friction_angle: float, strength: float) -> float:
        ratio = np.tan(np.radians(45 + friction_angle / 2)) ** 2
        return strength / (ratio - 1)

    def by_hand(work: Work, friction_angle: float, strength: float) -> None:
        work.given("φ′", friction_angle, "°")
        work.given("q", strength, "kPa")
        work.let("N", "tan(45 + φ′ / 2)^2", why="With no cohesion, σ′₁/σ′₃ at failure is")
        work.let(
            "s", "q / (N - 1)", "kPa", why="σ′₃ is the suction s, so q = σ′₁ − σ′₃ = (N − 1)s."
        )

    return Exercise(
        "E1.1: A sandcastle",
        "A cylinder of moist sand with φ′ = {friction_angle}° fails at {strength} kPa in an "
        "unconfined test. What is its suction?",
        solution,
        by_hand=by_hand,
        given={"friction_angle": 34, "strength": 12},
        vary={
            "friction_angle": [30, 32, 34, 36, 38, 40],
            "strength": [6, 8, 10, 12, 15, 18, 20, 24, 27, 30],
        },
        unit="kPa",
        slips={
            "The strength is σ′₁ − σ′₃, not σ′₁.": lambda answer, strength: (
                strength * answer / (strength + answer)
            ),
            "The tangent must be squared.": lambda friction_angle, strength: (
                strength / (np.tan(np.radians(45 + friction_angle / 2)) - 1)
            ),
        },
        hints=["σ′₃ = s and σ′₁ = s + q.", "σ′₁/σ′₃ = tan²(45° + φ′/2)."],
    )


def exercise_2() -> Exercise:
    def solution(cohesion: float, friction_angle: float, cell: float, deviator: float) -> float:
        angle = np.radians(friction_angle)
        stress_sum = (deviator - 2 * cohesion * np.cos(angle)) / np.sin(angle)
        return cell - (stress_sum - deviator) / 2

    def by_hand(
        work: Work, cohesion: float, friction_angle: float, cell: float, deviator: float
    ) -> None:
        work.given("c′", cohesion, "kPa")
        work.given("φ′", friction_angle, "°")
        work.given("q", deviator, "kPa")
        work.given("σ_3", cell, "kPa")
        work.let(
            "S",
            "(q - 2 * c′ * cos(φ′)) / sin(φ′)",
            "kPa",
            why="The difference σ′₁ − σ′₃ is q. Solve (WE1.1) for the sum S = σ′₁ + σ′₃.",
        )
        work.let("σ′_3", "(S - q) / 2", "kPa")
        work.let("u", "σ_3 - σ′_3", "kPa", why="The water carries the rest of the cell pressure.")

    return Exercise(
        "E1.2: The missing gauge",
        "A clay with c′ = {cohesion} kPa and φ′ = {friction_angle}° fails undrained at σ₁ − σ₃ = "
        "{deviator} kPa, under a cell pressure of {cell} kPa. What is the pore pressure at "
        "failure?",
        solution,
        by_hand=by_hand,
        given={"cohesion": 15, "friction_angle": 25, "cell": 200, "deviator": 140},
        vary={
            "cohesion": [5, 10, 15],
            "friction_angle": [22, 24, 25, 26],
            "cell": [160, 180, 200],
            "deviator": [140, 150, 160],
        },
        unit="kPa",
        slips={
            "That is σ′₃. Take it from the cell pressure.": lambda answer, cell: cell - answer,
            "You left out the cohesion.": lambda friction_angle, cell, deviator: solution(
                0, friction_angle, cell, deviator
            ),
        },
        hints=["Find σ′₁ + σ′₃ first, from (WE1.1).", "u = σ₃ − σ′₃."],
    )


def exercise_3() -> Exercise:
    def solution(
        cohesion: float, friction_angle: float, suction: float, coefficient: float
    ) -> float:
        sine, cosine = np.sin(np.radians(friction_angle)), np.cos(np.radians(friction_angle))
        strength = 2 * (cohesion * cosine + suction * sine) / (1 + (2 * coefficient - 1) * sine)
        return strength / 2

    def by_hand(
        work: Work, cohesion: float, friction_angle: float, suction: float, coefficient: float
    ) -> None:
        work.given("c′", cohesion, "kPa")
        work.given("φ′", friction_angle, "°")
        work.given("s", suction, "kPa")
        work.given("A", coefficient)
        work.say(
            "At failure σ′₃ = s − Aq and σ′₁ = s + (1 − A)q. The failure condition then gives "
            "(WE1.2). Call its numerator a, and its denominator b."
        )
        work.let("a", "2 * (c′ * cos(φ′) + s * sin(φ′))", "kPa")
        work.let("b", "1 + (2 * A - 1) * sin(φ′)")
        work.let("q", "a / b", "kPa")
        work.let("c_u", "q / 2", "kPa", why="The shear strength is the radius of the circle.")

    return Exercise(
        "E1.3: Undrained strength",
        "A saturated clay has c′ = {cohesion} kPa, φ′ = {friction_angle}° and Skempton's A = "
        "{coefficient}. A sample holds a suction of {suction} kPa. What undrained shear strength "
        "c_u does an unconfined test give?",
        solution,
        by_hand=by_hand,
        given={"cohesion": 10, "friction_angle": 28, "suction": 90, "coefficient": 0.3},
        vary={
            "cohesion": [5, 10, 15],
            "friction_angle": [24, 26, 28, 30],
            "suction": [60, 75, 90, 120],
            "coefficient": [0.2, 0.3, 0.4, 0.5],
        },
        unit="kPa",
        slips={
            "That is the compressive strength, the diameter of the circle.": lambda answer: (
                2 * answer
            ),
            "You kept the suction constant. In a saturated clay it changes by Aq.": (
                lambda cohesion, friction_angle, suction: solution(
                    cohesion, friction_angle, suction, 0
                )
            ),
        },
        hints=["Follow Example 5.", "c_u = q/2."],
    )
