"""The figures, questions and exercises of chapter 8c, on plastic potentials and Cam-clay."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from geolib.teaching import (
    Area,
    Axis,
    Curve,
    Exercise,
    Marker,
    Panel,
    Part,
    Plot,
    Problem,
    Question,
    Readout,
    Sketch,
    Work,
)

Array = NDArray[np.float64]


def site_sketch() -> Sketch:
    sketch = Sketch(
        "One clay, once under 200 kPa. A sample deep under a planned tank carries 160 kPa, "
        "and one under the floor of a pit carries 25 kPa.",
        x=(0, 60),
        z=(-7, 23),
    )
    sketch.polygon([(-1, 0), (26, 0), (38, 12), (61, 12), (61, 24), (-1, 24)], "clay")
    sketch.block(4, 22, -6, 0, "concrete", "Planned tank")
    sketch.line([(26, 0), (60, 0)], colour="grey", dashed=True)
    sketch.text(48, 5.5, "Old clay pit")
    sketch.text(13, 7, "Clay, once under 200 kPa")
    for position, label in {13: "160 kPa: OCR = 1.25", 48: "25 kPa: OCR = 8"}.items():
        sketch.block(position - 0.8, position + 0.8, 15, 18, "concrete")
        sketch.text(position, 20.3, label)
    return sketch


def yielding_plot() -> Plot:
    """The two samples of the site, sheared drained by Modified Cam-clay with M = 1."""
    angle = np.linspace(0, np.pi, 60)
    across, up = (1 + np.cos(angle)) / 2, np.sin(angle) / 2
    marks: list[Area | Curve | Marker] = [
        Area(200 * across, 200 * up, to_y=0, colour="gold"),
        Curve(200 * across, 200 * up, label="first yield", colour="gold", label_at=0.3),
        Curve([0, 270], [0, 270], label="critical state", reference=True, label_at=0.65),
    ]
    for start, name, colour in (160, "tank", "blue"), (25, "pit", "red"):
        first = max(np.roots([10 / 9, (2 * start - 200) / 3, start * (start - 200)]))
        deviator, size = np.array([0, first, 1.5 * start]), 3 * start
        label = "grown" if size > 200 else "shrunk"
        marks += [
            Curve(
                size * across, size * up, label=label, colour=colour, reference=True, label_at=0.25
            ),
            Curve(start + deviator / 3, deviator, colour=colour),
            Marker(start, 0, label=name, colour=colour),
            Marker(1.5 * start, 1.5 * start, colour=colour),
        ]
    return Plot(
        "Drained shear makes one yield curve grow, and the other shrink (simulated)",
        marks,
        Panel(
            Axis("Mean stress p′ (kPa)", 0, 500),
            Axis("Deviator stress q (kPa)", 0, 275),
            equal=True,
        ),
    )


def arrow(x: float, y: float, angle: float, colour: str) -> Curve:
    """An arrow 30 kPa long, at `angle` in radians."""
    start = complex(x, y)
    tip = start + 30 * np.exp(1j * angle)
    barbs = tip - 6 * np.exp(1j * (angle + np.array([0.4, -0.4])))
    points = np.array([start, tip, barbs[0], tip, barbs[1]])
    return Curve(points.real, points.imag, colour=colour)


def creep_plot(creep: Callable[[float], tuple[Array, Array]]) -> Plot:
    """`creep` gives the days and the shear strains under a constant q."""
    marks: list[Curve | Readout] = []
    for load in (110, 100, 90):
        days, shear = creep(load)
        shown = (days > 0.01) & (shear < 0.12)
        marks.append(Curve(days[shown], 100 * shear[shown], label=f"q = {load} kPa", label_at=0.7))
        marks.append(Readout(f"Rupture under {load} kPa", days[-1], "days", digits=2))
    return Plot(
        "Undrained creep of our clay, normally consolidated under 200 kPa",
        marks,
        Panel(Axis("Time (days)", 0.01, 1000, log=True), Axis("Shear strain by creep (%)", 0, 12)),
    )


def predict() -> Question:
    return Question(
        "Predict: Time to drain",
        "Which of the two samples ends up stronger in a slow, drained test than in a quick, "
        "undrained one?",
        right={
            "Only the tank sample": (
                "It contracts when it is sheared, so drainage makes it denser. The pit sample "
                "expands. It takes in water, and ends with half the strength that it has in a "
                "quick test."
            )
        },
        wrong={
            "Only the pit sample": (
                "It is dense for its stress, so it expands when it is sheared. Drainage lets "
                "water in, and makes it weaker."
            ),
            "Both samples": (
                "Drainage helps only if the pore pressure would rise. In the pit sample, quick "
                "shear causes suction, and drainage removes it."
            ),
        },
    )


def question_1() -> Question:
    return Question(
        "8c.Q1: At the top of the ellipse",
        "A Modified Cam-clay yields at the highest point of its yield curve. What plastic "
        "strain does it get?",
        right={
            "Only shear strain": (
                "The curve is level there, so its normal is parallel to the q axis. With no "
                "plastic volume strain the curve keeps its size. This is the critical state."
            )
        },
        wrong={
            "Only volume strain": "That happens at the right-hand end of the curve, where q = 0.",
            "It depends on the direction of the stress step.": (
                "That is true of elastic strain. The direction of plastic strain depends only "
                "on the point of the curve."
            ),
        },
    )


def question_2() -> Question:
    return Question(
        "8c.Q2: Yielding at constant volume",
        "A normally consolidated sample is sheared undrained, and p′ falls. What happens to "
        "its yield curve?",
        right={
            "It grows.": (
                "The fall of p′ causes reversible swelling. The volume is constant, so there is "
                "an equal plastic compression, and that enlarges the curve."
            )
        },
        wrong={
            "It shrinks.": (
                "The size follows the plastic volume strain, and not p′. The rise of q takes "
                "the stress outside the old curve."
            ),
            "It keeps its size.": "The total volume strain is zero, but its plastic part is not.",
        },
    )


def question_3() -> Question:
    return Question(
        "8c.Q3: Creep with the drain closed",
        "A normally consolidated sample stands under constant total stresses with the drain "
        "closed, and creeps. What happens to its pore pressure?",
        right={
            "It rises.": (
                "Creep compresses the skeleton, but the volume cannot change. The skeleton must "
                "swell reversibly by as much, so p′ falls and the water takes more of the "
                "load."
            )
        },
        wrong={
            "It falls.": (
                "It falls during consolidation, because water leaves. Here no water can leave."
            ),
            "It stays constant.": (
                "The total stress is constant. But creep changes how the grains and the water "
                "share it."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(mean: float, size: float, ratio: float) -> float:
        return ratio * np.sqrt(mean * (size - mean))

    def by_hand(work: Work, mean: float, size: float, ratio: float) -> None:
        work.given("M", ratio)
        work.given("p′_pc", size, "kPa")
        work.given("p′", mean, "kPa")
        work.say(
            "Inside the yield curve, constant volume means constant p′. So the path goes "
            "straight up to the ellipse (W8c.2)."
        )
        work.let("η", "M * sqrt(p′_pc / p′ - 1)")
        work.let("q", "η * p′", "kPa")

    return Exercise(
        "8c.1: First yield",
        "A Modified Cam-clay with M = {ratio} has been consolidated under {size} kPa and "
        "unloaded to {mean} kPa. At what q does it first yield in an undrained test?",
        solution,
        by_hand=by_hand,
        given={"mean": 240, "size": 300, "ratio": 0.9},
        vary={
            "mean": [180, 200, 220, 240],
            "size": [280, 300, 320, 340],
            "ratio": [0.8, 0.9, 1.0, 1.2],
        },
        unit="kPa",
        slips={
            "That is on the critical line. A wet clay yields below it.": lambda mean, ratio: (
                ratio * mean
            ),
            "That is the curve of the original model.": lambda mean, size, ratio: (
                ratio * mean * np.log(size / mean)
            ),
            "You left out M.": lambda answer, ratio: answer / ratio,
        },
        hints=[
            "Without plastic strain, constant volume means constant p′.",
            "Equation (W8c.2) is p′_pc/p′ = 1 + η²/M².",
        ],
    )


def exercise_2() -> Exercise:
    def solution(cell: float, ratio: float, compression: float, swelling: float) -> float:
        mean = cell * 2 ** -(1 - swelling / compression)
        return cell + ratio * mean / 3 - mean

    def by_hand(work: Work, cell: float, ratio: float, compression: float, swelling: float) -> None:
        work.given("M", ratio)
        work.given("λ", compression)
        work.given("κ", swelling)
        work.given("p′_0", cell, "kPa")
        work.let("Λ", "1 - κ / λ")
        work.let(
            "p′",
            "p′_0 * (1 / 2)^Λ",
            "kPa",
            why="Use (W8c.3) with OCR = 1. At the top of the ellipse, s = 2.",
        )
        work.let("q", "M * p′", "kPa")
        work.let("σ_m", "p′_0 + q / 3", "kPa", why="The total mean stress has risen to")
        work.let("u", "σ_m - p′", "kPa")

    def fall_in_mean_stress(cell: float, compression: float, swelling: float) -> float:
        return cell * (1 - 2 ** (swelling / compression - 1))

    return Exercise(
        "8c.2: Pore pressure at failure",
        "A Modified Cam-clay with M = {ratio}, λ = {compression} and κ = {swelling} is "
        "normally consolidated under {cell} kPa. What is the pore pressure at the end of an "
        "undrained test at that cell pressure?",
        solution,
        by_hand=by_hand,
        given={"cell": 150, "ratio": 0.9, "compression": 0.25, "swelling": 0.05},
        vary={
            "cell": [80, 100, 120, 150, 200, 250],
            "ratio": [0.8, 0.9, 1.0, 1.2],
            "swelling": [0.03, 0.05, 0.07],
        },
        unit="kPa",
        slips={
            "That is the fall in p′. The total mean stress also rises.": fall_in_mean_stress,
            "You took Λ = 1, which leaves out the swelling.": lambda cell, ratio, compression: (
                solution(cell, ratio, compression, 0)
            ),
        },
        hints=[
            "Equation (W8c.3) with s = 2 gives p′ at the end, and q = Mp′.",
            "u = σ_m − p′, with the total mean stress σ_m = cell pressure + q/3.",
        ],
    )


def exercise_3() -> Exercise:
    def solution(deviator: float, pore_pressure: float, unloaded: float) -> float:
        mean = 200 + deviator / 3 - pore_pressure
        plastic_share = np.log2(200 / mean)
        ocr = 200 / unloaded
        return deviator / mean * unloaded * (ocr / 2) ** plastic_share / 2

    def by_hand(work: Work, deviator: float, pore_pressure: float, unloaded: float) -> None:
        work.given("p′_pc", 200, "kPa")
        work.given("q_1", deviator, "kPa")
        work.given("u", pore_pressure, "kPa")
        work.given("p′_0", unloaded, "kPa")
        work.let(
            "p′_1",
            "p′_pc + q_1 / 3 - u",
            "kPa",
            why="The first test ends in the critical state, at",
        )
        work.let("M", "q_1 / p′_1")
        work.let(
            "Λ", "ln(p′_pc / p′_1) / ln(2)", why="Solve (W8c.3) for Λ, with OCR = 1 and s = 2."
        )
        if (deviator, pore_pressure) == (148, 126):
            work.say("This is the test in the calibration explorer, which fits at κ = 0.06.")
        work.let("OCR", "p′_pc / p′_0", why="Now take the unloaded sample.")
        work.let("p′_2", "p′_0 * (OCR / 2)^Λ", "kPa", why="By (W8c.3) with s = 2, it ends at")
        work.let("c_u", "M * p′_2 / 2", "kPa", why="There q = Mp′, and c_u is half of q.")

    def tested_sample(deviator: float) -> float:
        return deviator / 2

    return Exercise(
        "8c.3: Calibrate, then predict",
        "A clay is normally consolidated under 200 kPa and sheared undrained at that cell "
        "pressure. The test ends at q = {deviator} kPa and u = {pore_pressure} kPa. Fit "
        "Modified Cam-clay to it. What undrained strength c_u does it predict for the same "
        "clay, unloaded from 200 to {unloaded} kPa?",
        solution,
        by_hand=by_hand,
        given={"deviator": 148, "pore_pressure": 126, "unloaded": 25},
        vary={
            "deviator": [130, 140, 148, 155],
            "pore_pressure": [126, 130, 134],
            "unloaded": [20, 25, 40, 50, 80],
        },
        unit="kPa",
        slips={
            "That is q at failure. The strength c_u is half of it.": lambda answer: 2 * answer,
            "That is the tested sample. Swelling has weakened this one.": tested_sample,
            "You left out the overconsolidation.": lambda deviator, unloaded: (
                deviator / 2 * unloaded / 200
            ),
        },
        hints=[
            "At the end of the test M = q/p′, with p′ = 200 + q/3 − u.",
            "Equation (W8c.3) with s = 2 gives Λ from that p′. Use it again with the OCR of the "
            "unloaded sample.",
        ],
    )


def exercise_4() -> Exercise:
    def solution(cell: float, shape: float, compression: float, swelling: float) -> float:
        mean = 1.5 * cell
        size = mean * np.sqrt(1 + shape)
        return 100 * (
            swelling * np.log(mean / cell) + (compression - swelling) * np.log(size / cell)
        )

    def by_hand(work: Work, cell: float, shape: float, compression: float, swelling: float) -> None:
        work.given("N", shape)
        work.given("λ′", compression)
        work.given("κ′", swelling)
        work.given("p′_0", cell, "kPa")
        work.let("p′", "1.5 * p′_0", "kPa", why="The path p′ = p′₀ + q/3 meets q = p′ at")
        work.let(
            "p′_pc",
            "p′ * sqrt(1 + N)",
            "kPa",
            why="With η = 1, the curve (W8c.1) through that point has the size",
        )
        work.let("ε_rev", "κ′ * ln(p′ / p′_0)", why="The reversible strain follows p′.")
        work.let(
            "ε_pl",
            "(λ′ - κ′) * ln(p′_pc / p′_0)",
            why="The plastic strain follows the size, which was p′₀ at the start.",
        )
        work.let("ε_v", "ε_rev + ε_pl")

    return Exercise(
        "8c.4: Volume lost in shear",
        "A clay follows Jacobsen's extended model with M = 1, N = {shape}, λ′ = {compression} "
        "and κ′ = {swelling}. It is normally consolidated under {cell} kPa. What is its "
        "volume strain at the end of a drained test at that cell pressure?",
        solution,
        by_hand=by_hand,
        given={"cell": 100, "shape": 8, "compression": 0.08, "swelling": 0.02},
        vary={
            "shape": [5, 6, 7, 8, 9, 10],
            "compression": [0.06, 0.08, 0.1, 0.12],
            "swelling": [0.01, 0.015, 0.02],
        },
        unit="%",
        slips={
            "You let the plastic strain follow p′. It follows p′_pc.": lambda compression: (
                100 * compression * np.log(1.5)
            ),
            "The slopes are for ln, not log.": lambda answer: answer / np.log(10),
            "You left out the reversible part.": lambda answer, swelling: (
                answer - 100 * swelling * np.log(1.5)
            ),
        },
        hints=[
            "Only the end point matters. Find p′ and q there.",
            "Equation (W8c.1) gives p′_pc² = p′² + Nq².",
        ],
    )


def exercise_5() -> Exercise:
    def solution(cell: float, size: float, ratio: float) -> float:
        q = np.polynomial.Polynomial([0, 1])
        mean = cell + q / 3
        return float((q**2 - ratio**2 * mean * (size - mean)).roots().max())

    def by_hand(work: Work, cell: float, size: float, ratio: float) -> None:
        work.given("M", ratio)
        work.given("p′_pc", size, "kPa")
        work.given("p′_0", cell, "kPa")
        _drained_yield_by_hand(work)
        work.let("η", "q_y / (p′_0 + q_y / 3)")
        work.let(
            "q_max",
            "q_y",
            "kPa",
            why="That is above M, on the dry side. The curve shrinks from here on, so first "
            "yield is the peak.",
        )

    def critical_state(cell: float, ratio: float) -> float:
        return 3 * ratio * cell / (3 - ratio)

    return Exercise(
        "8c.5: A peak not to be trusted",
        "A Modified Cam-clay with M = {ratio} has been unloaded from {size} to {cell} kPa. "
        "What is the highest q in a drained test at that cell pressure?",
        solution,
        by_hand=by_hand,
        given={"cell": 40, "size": 400, "ratio": 0.9},
        vary={
            "cell": [30, 40, 50, 60],
            "size": [300, 350, 400, 500],
            "ratio": [0.8, 0.9, 1.0, 1.1],
        },
        unit="kPa",
        slips={
            "That is the critical state, to which the clay softens afterwards.": critical_state,
            "In a drained test p′ rises with q.": lambda cell, size, ratio: (
                ratio * np.sqrt(cell * (size - cell))
            ),
        },
        hints=[
            "What happens to the curve once a dry clay yields?",
            "You get a quadratic equation in q.",
        ],
    )


def _drained_yield_by_hand(work: Work) -> None:
    work.say(
        "The ellipse (W8c.2) is q² = M²p′(p′_pc − p′). Put in the drained path p′ = "
        "p′₀ + q/3. That gives aq² + bq = c, with"
    )
    work.let("a", "1 + M^2 / 9")
    work.let("b", "M^2 * (2 * p′_0 - p′_pc) / 3", "kPa")
    work.let("c", "M^2 * p′_0 * (p′_pc - p′_0)", "kPa²")
    work.let("q_y", "(sqrt(b^2 + 4 * a * c) - b) / (2 * a)", "kPa", why="The positive root is")


def problem_6() -> Problem:
    return Problem(
        "8c.6: Two samples, two tests",
        "A clay follows Modified Cam-clay with M = {ratio}. Isotropic loading and "
        "unloading give the compression index C_c = {c_c} and the recompression index "
        "C_r = {c_r}. Two samples are consolidated under {size} kPa and unloaded to "
        "{cell} kPa, where e₀ = {e_0}. Both are then sheared at that cell pressure: "
        "sample A undrained, and sample B drained.",
        [
            _undrained_yield(),
            _undrained_strength(),
            _pore_pressure(),
            _drained_yield(),
            _drained_failure(),
            _volume_strain(),
        ],
        given={"ratio": 0.95, "c_c": 0.46, "c_r": 0.09, "size": 300, "cell": 200, "e_0": 1.1},
        vary={
            "ratio": [0.85, 0.95, 1.05, 1.15],
            "c_c": [0.35, 0.46, 0.55],
            "c_r": [0.07, 0.09],
            "size": [260, 280, 300],
            "cell": [180, 200, 220],
        },
    )


def _undrained_yield() -> Part:
    def solution(ratio: float, size: float, cell: float) -> float:
        return ratio * np.sqrt(cell * (size - cell))

    def by_hand(work: Work, ratio: float, size: float, cell: float) -> None:
        work.given("M", ratio)
        work.given("p′_pc", size, "kPa")
        work.given("p′_0", cell, "kPa")
        work.let("OCR", "p′_pc / p′_0")
        work.say(
            "Until it yields, an undrained sample keeps its p′. So the path goes straight "
            "up to the ellipse (W8c.2)."
        )
        work.let("η", "M * sqrt(OCR - 1)")
        work.let("q", "η * p′_0", "kPa")

    return Part(
        "At what deviator stress q does sample A first yield?",
        solution,
        by_hand=by_hand,
        unit="kPa",
        slips={"That is on the critical state line.": lambda ratio, cell: ratio * cell},
        hints=["Inside the yield curve, constant volume means constant p′."],
    )


def _undrained_strength() -> Part:
    def solution(ratio: float, c_c: float, c_r: float, size: float, cell: float) -> float:
        mean = cell * (size / cell / 2) ** (1 - c_r / c_c)
        return ratio * mean / 2

    def by_hand(work: Work, c_c: float, c_r: float) -> None:
        work.given("C_c", c_c)
        work.given("C_r", c_r)
        work.let("λ", "C_c / ln(10)", why="Change the indices to the natural logarithm.")
        work.let("κ", "C_r / ln(10)")
        work.let("Λ", "1 - κ / λ")
        work.let(
            "p′_A",
            "p′_0 * (OCR / 2)^Λ",
            "kPa",
            why="The path (W8c.3) ends at the top of an ellipse, where s = 2.",
        )
        work.let("q_A", "M * p′_A", "kPa")
        work.let("c_u", "q_A / 2", "kPa")

    return Part(
        "Find the undrained shear strength c_u of sample A.",
        solution,
        by_hand=by_hand,
        name="strength",
        unit="kPa",
        slips={
            "That is q at failure. The strength is half of it.": lambda answer: 2 * answer,
            "After first yield, p′ falls.": lambda ratio, cell: ratio * cell / 2,
        },
        hints=["λ = C_c/2.303 and κ = C_r/2.303.", "Use equation (W8c.3) with s = 2."],
    )


def _pore_pressure() -> Part:
    def solution(ratio: float, cell: float, strength: float) -> float:
        deviator = 2 * strength
        return cell + deviator / 3 - deviator / ratio

    def by_hand(work: Work) -> None:
        work.let("σ_m", "p′_0 + q_A / 3", "kPa", why="The total mean stress has risen to")
        work.let("u", "σ_m - p′_A", "kPa", why="The water carries what the grains do not.")

    return Part(
        "Find the excess pore pressure in sample A at failure.",
        solution,
        by_hand=by_hand,
        unit="kPa",
        slips={
            "The total mean stress rises too.": lambda answer, strength: answer - 2 * strength / 3
        },
        hints=["u is the total mean stress less p′. The total path rises by q/3."],
    )


def _drained_yield() -> Part:
    def solution(ratio: float, size: float, cell: float) -> float:
        q = np.polynomial.Polynomial([0, 1])
        mean = cell + q / 3
        return float((q**2 - ratio**2 * mean * (size - mean)).roots().max())

    def at_constant_mean(ratio: float, size: float, cell: float) -> float:
        return ratio * np.sqrt(cell * (size - cell))

    return Part(
        "At what q does sample B first yield?",
        solution,
        by_hand=_drained_yield_by_hand,
        unit="kPa",
        slips={"That is sample A. In a drained test p′ rises with q.": at_constant_mean},
        hints=["Put p′ = p′₀ + q/3 into the ellipse (W8c.2), and solve the quadratic equation."],
    )


def _drained_failure() -> Part:
    def solution(ratio: float, cell: float) -> float:
        return 3 * ratio * cell / (3 - ratio)

    def by_hand(work: Work) -> None:
        work.say(
            "The sample yields on the wet side, so it hardens until it is in the critical state."
        )
        work.let(
            "p′_B", "3 * p′_0 / (3 - M)", "kPa", why="The path p′ = p′₀ + q/3 meets q = Mp′ at"
        )
        work.let("q_B", "M * p′_B", "kPa")

    return Part(
        "At what q does sample B fail?",
        solution,
        by_hand=by_hand,
        name="deviator",
        unit="kPa",
        slips={"In a drained test p′ rises with q.": lambda ratio, cell: ratio * cell},
        hints=["Where does the drained path meet the critical state line?"],
    )


def _volume_strain() -> Part:
    def solution(
        deviator: float, ratio: float, c_c: float, c_r: float, size: float, cell: float, e_0: float
    ) -> float:
        mean = deviator / ratio
        fall = c_r * np.log10(mean / cell) + (c_c - c_r) * np.log10(2 * mean / size)
        return 100 * fall / (1 + e_0)

    def by_hand(work: Work, e_0: float) -> None:
        work.given("e_0", e_0)
        work.let(
            "p′_pcB", "2 * p′_B", "kPa", why="The sample ends at the top of an ellipse of size"
        )
        work.let("Δe_rev", "κ * ln(p′_B / p′_0)", why="The reversible fall of e follows p′.")
        work.let("Δe_pl", "(λ - κ) * ln(p′_pcB / p′_pc)", why="The plastic fall follows the size.")
        work.let("ε_v", "(Δe_rev + Δe_pl) / (1 + e_0)")

    return Part(
        "Find the volume strain of sample B at failure.",
        solution,
        by_hand=by_hand,
        unit="%",
        slips={
            "That is the fall of e. Divide by 1 + e₀.": lambda answer, e_0: answer * (1 + e_0),
            "With ln, use λ and κ in place of C_c and C_r.": lambda answer: answer * np.log(10),
        },
        hints=[
            "How large is the ellipse at failure?",
            "The reversible strain follows p′, and the plastic strain follows p′_pc.",
        ],
    )
