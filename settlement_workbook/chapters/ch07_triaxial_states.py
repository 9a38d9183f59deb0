"""The figures, questions and exercises of chapter 7, on triaxial states."""

import numpy as np

from geolib.teaching import Axis, Curve, Exercise, Panel, Plot, Question, Sketch, Work


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A silo 12 m across puts 200 kPa on 18 m of clay till over rock. A sample from 9 m "
        "depth is loaded in a triaxial cell, by the cell pressure from all sides and by a "
        "piston from above.",
        x=(-18, 42),
        z=(-6, 21),
    )
    sketch.block(-18, 16, 0, 18, "clay")
    sketch.block(-18, 16, 18, 21, "rock", "Rock")
    sketch.text(-17, 3, "Clay till", align="left")
    sketch.block(-6, 6, -0.8, 0, "concrete")
    sketch.pressure(-6, 6, -0.8, "200 kPa, 12 m across")
    sketch.dimension((-9, 0), (-9, 18), "18 m")
    sketch.block(-0.8, 0.8, 8.2, 9.8, "soft")
    sketch.text(0, 12, "sample, 9 m")
    sketch.line([(0.8, 9), (18, 9)], colour="grey", dashed=True)
    sketch.block(20, 40, 1, 15, "water")
    sketch.block(26, 34, 5, 13, "soft", "u")
    sketch.block(25.5, 34.5, 4, 5, "concrete")
    sketch.block(25.5, 34.5, 13, 15, "concrete")
    sketch.block(29.5, 30.5, -0.5, 4, "concrete")
    sketch.arrow((30, -3.8), (30, -0.6))
    sketch.text(31.2, -2.4, "q = σ₁ − σ₃", align="left", colour="red")
    for outer, inner in (21.5, 25.8), (38.5, 34.2):
        sketch.arrow((outer, 9.5), (inner, 9.5), colour="blue")
        sketch.text((outer + inner) / 2, 7.6, "σ₃", colour="blue")
    sketch.text(30, 17.5, "Triaxial cell")
    return sketch


def tilt_plot() -> Plot:
    across = np.linspace(0, 2, 100)
    marks = [
        Curve(
            across,
            np.degrees(np.arctan((across + 0.5) / z) + np.arctan((across - 0.5) / z)) / 2,
            label=f"depth {name}",
            label_at=0.7,
        )
        for name, z in {"B/4": 0.25, "B": 1, "2B": 2}.items()
    ]
    marks.append(
        Curve([0.5, 0.5], [0, 90], label="edge of the footing", reference=True, label_at=0.85)
    )
    return Plot(
        "Only the centre line keeps its direction",
        marks,
        Panel(
            Axis("Distance from the centre x/B", 0, 2), Axis("Tilt from the vertical (°)", 0, 90)
        ),
    )


def predict() -> Question:
    return Question(
        "Predict: Twice the cell pressure",
        "A saturated sample is sealed in its cell, so that no water can leave. You double the "
        "cell pressure. How much stronger does the sample get?",
        right={
            "No stronger": (
                "Its volume cannot change, and an equal pressure from all sides does not change "
                "its shape. So the grains do not move. The pore water takes the whole increase, "
                "and the effective stress stays the same."
            )
        },
        wrong={
            "Twice as strong": (
                "Friction follows the effective stress. You have doubled only the total stress."
            ),
            "Stronger, but less than twice": (
                "That is true of a soil with cohesion if water can leave. Here the effective "
                "stress does not rise at all."
            ),
        },
    )


def question_1() -> Question:
    return Question(
        "7.Q1: A small pore pressure",
        "A sample is sheared undrained at constant cell pressure. Its pore pressure rises, "
        "with A = 0.2. What happens to the mean effective stress p′?",
        right={
            "It rises.": (
                "The total mean stress rises by q/3, and the water takes only 0.2 q. The grains "
                "get the rest, 0.13 q."
            )
        },
        wrong={
            "It falls.": (
                "The pore pressure rises, but the total mean stress rises more. Only A above ⅓ "
                "makes p′ fall."
            ),
            "It stays the same.": (
                "That needs A = ⅓, as in an elastic soil. A soil that tends to dilate gains p′ "
                "at constant volume."
            ),
        },
    )


def question_2() -> Question:
    return Question(
        "7.Q2: Too much cell pressure",
        "An oedometer test on a till gives σ′_pc = 1200 kPa. A laboratory consolidates a "
        "sample under a cell pressure of 1200 kPa, and unloads it. How does the sample "
        "compare with the till in the ground?",
        right={
            "It is stronger.": (
                "Under the ice the horizontal stresses were smaller than the vertical stress, "
                "and p′ was only 776 kPa. The cell has made the sample denser than it ever was."
            )
        },
        wrong={
            "It is equally strong.": (
                "The vertical stress is the same as under the ice. But the void ratio follows "
                "the mean stress, which is 55 % higher."
            ),
            "It is weaker.": (
                "The ice sheared the ground, and the cell does not shear the sample. But the "
                "strength follows the void ratio, and the higher mean stress has lowered that."
            ),
        },
    )


def question_3() -> Question:
    return Question(
        "7.Q3: A large Poisson's ratio",
        "One load step of a drained test on till, at constant cell pressure, gives ν = 0.7. "
        "What does that tell you?",
        right={
            "The sample takes in water.": (
                r"$\Delta\varepsilon_v = (1 - 2\nu)\,\Delta\varepsilon_1$ is negative, so the "
                "volume grows. A dense soil dilates like this near failure."
            )
        },
        wrong={
            "The measurement is wrong.": (
                "The limit ν = ½ holds for an elastic solid. Here ν is only a ratio of two "
                "measured strains."
            ),
            "The sample loses water.": (
                "It gets shorter, but it widens so much that its volume grows. It loses water "
                "only while ν is below ½."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(cell: float, axial: float, pore: float) -> float:
        return (pore - cell) / (axial - cell)

    def by_hand(work: Work, cell: float, axial: float, pore: float) -> None:
        work.given("Δσ_3", cell, "kPa")
        work.given("Δσ_1", axial, "kPa")
        work.given("Δu", pore, "kPa")
        work.let("Δq", "Δσ_1 - Δσ_3", "kPa", why="The piston adds")
        work.let(
            "Δu_q",
            "Δu - Δσ_3",
            "kPa",
            why="The cell pressure goes wholly to the water. The piston causes the rest.",
        )
        work.let("A", "Δu_q / Δq")

    def whole_pore_pressure(cell: float, axial: float, pore: float) -> float:
        return pore / (axial - cell)

    return Exercise(
        "7.1: Skempton's A",
        "In an undrained test the cell pressure rises by {cell} kPa and the total axial "
        "stress by {axial} kPa. The pore pressure rises by {pore} kPa. What is Skempton's A?",
        solution,
        by_hand=by_hand,
        given={"cell": 40, "axial": 190, "pore": 70},
        vary={
            "cell": [20, 30, 40, 50],
            "axial": [150, 170, 190, 220],
            "pore": [65, 70, 80, 90, 100],
        },
        slips={
            "The cell pressure goes wholly to the water. Take it off Δu.": whole_pore_pressure,
            "Divide by Δσ₁ − Δσ₃, not by Δσ₁.": lambda cell, axial, pore: (pore - cell) / axial,
        },
        hints=["Solve equation (W7.1), Δu = Δσ₃ + A(Δσ₁ − Δσ₃), for A."],
    )


def exercise_2() -> Exercise:
    def solution(past: float, friction_angle: float) -> float:
        at_rest = 1 - np.sin(np.radians(friction_angle))
        return past * (1 + 2 * at_rest) / 3

    def by_hand(work: Work, past: float, friction_angle: float) -> None:
        work.given("σ′_pc", past, "kPa")
        work.given("φ′", friction_angle, "°")
        work.let(
            "K_0", "1 - sin(φ′)", why="Under its greatest load the till was normally consolidated."
        )
        work.let("σ′_3", "K_0 * σ′_pc", "kPa", why="The horizontal stress was then")
        work.let(
            "p′_pc",
            "(σ′_pc + 2 * σ′_3) / 3",
            "kPa",
            why="The cell pressure must not pass the greatest mean stress.",
        )

    return Exercise(
        "7.2: The highest cell pressure",
        "An oedometer test gives σ′_pc = {past} kPa for a till with φ′ = {friction_angle}°. "
        "Its history is to be rebuilt isotropically. What is the highest cell pressure that "
        "the sample should get?",
        solution,
        by_hand=by_hand,
        given={"past": 900, "friction_angle": 34},
        vary={
            "past": [500, 600, 700, 800, 900, 1000, 1100, 1200, 1400, 1600],
            "friction_angle": [30, 31, 32, 33, 34, 36],
        },
        unit="kPa",
        slips={
            "That is the vertical stress. The mean stress was lower.": lambda past: past,
            "That is the horizontal stress.": lambda answer, past: (3 * answer - past) / 2,
            "There are two horizontal stresses in the mean.": lambda answer, past: (
                (3 * answer + past) / 4
            ),
        },
        hints=["Under the greatest load, K₀ = 1 − sin φ′.", "p′ = (σ′₁ + 2σ′₃)/3."],
    )


def exercise_3() -> Exercise:
    def solution(axial: float, swelling: float) -> float:
        volume = -swelling
        return (axial - volume) / (2 * axial)

    def by_hand(work: Work, axial: float, swelling: float) -> None:
        work.given("Δε_1", axial, "%")
        work.say("Compression is positive, so a gain of volume is a negative strain.")
        work.given("Δε_v", -swelling, "%")
        work.let("Δε_3", "(Δε_v - Δε_1) / 2", "%", why="The volume strain is Δε₁ + 2Δε₃.")
        work.let("ν", "-Δε_3 / Δε_1")

    return Exercise(
        "7.3: A ratio above one half",
        "In one step of a drained test at constant cell pressure, a sample shortens by "
        "{axial} % and its volume grows by {swelling} %. What is Poisson's ratio for the "
        "step?",
        solution,
        by_hand=by_hand,
        given={"axial": 0.5, "swelling": 0.2},
        vary={
            "axial": [0.3, 0.35, 0.4, 0.45, 0.5, 0.6, 0.7, 0.8],
            "swelling": [0.05, 0.08, 0.1, 0.12, 0.15, 0.2, 0.25, 0.28],
        },
        slips={
            "The volume grows, so Δε_v is negative.": lambda answer: 1 - answer,
            "The sideways strain counts twice in the volume.": lambda answer: 2 * answer,
        },
        hints=["Δε_v = Δε₁ + 2Δε₃, and ν = −Δε₃/Δε₁."],
    )


def exercise_4() -> Exercise:
    def solution(deviator: float, strain: float, load: float, thickness: float) -> float:
        modulus = 2 / 3 * deviator / (strain / 100)
        return 1000 * load * thickness / modulus

    def by_hand(work: Work, deviator: float, strain: float, load: float, thickness: float) -> None:
        work.given("Δq", deviator, "kPa")
        work.given("Δε_1", strain, "%")
        work.given("p", load, "kPa")
        work.given("d", thickness, "m")
        work.let("Δu", "Δq / 3", "kPa", why="With A = ⅓, the water takes")
        work.let("Δσ′_1", "Δq - Δu", "kPa")
        work.let(
            "E",
            "Δσ′_1 / (Δε_1 / 100)",
            "kPa",
            why="With ν = 0, the radial stress causes no axial strain.",
        )
        work.let("K", "E", "kPa", why="For the same reason, the constrained modulus equals E.")
        work.let("δ", "p / K * d", "m")

    return Exercise(
        "7.4: A modulus from an undrained test",
        "At the start of an undrained test on till, q rises by {deviator} kPa over an axial "
        "strain of {strain} %. Take ν = 0 and A = ⅓. How much do {thickness} m of this till "
        "settle under a wide load of {load} kPa?",
        solution,
        by_hand=by_hand,
        given={"deviator": 45, "strain": 0.05, "load": 90, "thickness": 8},
        vary={
            "deviator": [30, 36, 45, 60],
            "strain": [0.04, 0.05, 0.06],
            "load": [60, 90, 120],
            "thickness": [5, 6, 8, 10],
        },
        unit="mm",
        slips={
            "You used the slope of q, which is 1.5E.": lambda answer: answer / 1.5,
            "The water takes one third of q, and the grains two.": lambda answer: 2 * answer,
        },
        hints=["How much does the effective axial stress rise, if A = ⅓?"],
    )


def exercise_5() -> Exercise:
    def solution(cell: float, friction_angle: float, cohesion: float, A: float) -> float:
        angle = np.radians(friction_angle)
        slope = 6 * np.sin(angle) / (3 - np.sin(angle))
        deviator = slope * (cell + cohesion / np.tan(angle)) / (1 - slope * (1 / 3 - A))
        return deviator / 2

    def by_hand(work: Work, cell: float, friction_angle: float, cohesion: float, A: float) -> None:
        work.given("φ′", friction_angle, "°")
        work.given("c′", cohesion, "kPa")
        work.given("p′_0", cell, "kPa")
        work.given("A", A)
        work.let("s", "sin(φ′)")
        work.let("a", "c′ / tan(φ′)", "kPa", why="The attraction is")
        work.let("M", "6 * s / (3 - s)", why="The failure line (W7.3) is q = M (p′ + a), with")
        work.let("n", "1 / 3 - A", why="The effective path (W7.2) is p′ = p′₀ + n q, with")
        work.let(
            "q_f",
            "M * (p′_0 + a) / (1 - M * n)",
            "kPa",
            why="Put the path into the line, and solve for q.",
        )
        work.let("c_u", "q_f / 2", "kPa")

    def drained(cell: float, friction_angle: float, cohesion: float) -> float:
        return solution(cell, friction_angle, cohesion, 0)

    return Exercise(
        "7.5: Strength from suction",
        "A till with φ′ = {friction_angle}° and c′ = {cohesion} kPa is consolidated "
        "isotropically at {cell} kPa, and sheared undrained at that cell pressure. For the "
        "whole test up to failure, Skempton's A = {A}. What is c_u?",
        solution,
        by_hand=by_hand,
        given={"cell": 100, "friction_angle": 30, "cohesion": 20, "A": -0.2},
        vary={
            "cell": [60, 80, 100, 120],
            "friction_angle": [28, 30, 32, 34],
            "cohesion": [10, 20, 30],
            "A": [-0.2, -0.15, -0.1],
        },
        unit="kPa",
        slips={
            "That is q at failure. The strength is half of it.": lambda answer: 2 * answer,
            "That is the drained strength, with no pore pressure.": drained,
            "You kept p′ constant, which needs A = ⅓.": lambda cell, friction_angle, cohesion: (
                solution(cell, friction_angle, cohesion, 1 / 3)
            ),
        },
        hints=[
            "Equation (W7.2) gives the path: Δp′ = (⅓ − A) q.",
            "Find where it meets the failure line (W7.3).",
        ],
    )
