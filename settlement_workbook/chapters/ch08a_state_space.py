"""The figures, questions and exercises of chapter 8a, on the state space of a clay."""

from collections.abc import Iterator, Mapping

import numpy as np
from numpy.typing import NDArray

import geolib as gl
from geolib.models._element_tests import ElementTest
from geolib.teaching import (
    Area,
    Axis,
    Curve,
    Exercise,
    Marker,
    Panel,
    Plot,
    Question,
    Readout,
    Sketch,
    Surface,
    Work,
)

Array = NDArray[np.float64]


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A tank on soft clay. A sample from below its centre is tested under a cell pressure "
        "of 100 kPa and an extra vertical stress q, with the drain either closed or open.",
        x=(-14, 14),
        z=(-4.5, 8),
    )
    sketch.block(-14.2, 2, 0, 8.2, "soft")
    sketch.text(-13.5, 7, "Soft clay", align="left")
    sketch.block(-11, -1, -3.8, 0, "concrete")
    sketch.block(-10.8, -1.2, -2.8, -0.2, "water", "Tank")
    sketch.block(-6.5, -5.5, 3.5, 5, "clay")
    sketch.line([(-5.5, 4.25), (3.2, 4.25)], colour="grey", dashed=True)
    sketch.block(6.7, 9.7, 0, 5.5, "clay", "p′, q, e")
    sketch.pressure(6.9, 9.5, 0, "100 kPa + q")
    for level in (1, 2.75, 4.5):
        sketch.arrow((5.3, level), (6.7, level))
        sketch.arrow((11.1, level), (9.7, level))
    sketch.text(11.2, 2.75, "100 kPa", align="left", colour="red")
    sketch.arrow((8.2, 5.5), (8.2, 6.7), colour="blue")
    sketch.text(8.2, 7.3, "drain closed or open?", colour="blue")
    return sketch


def three_tests_plot(tests: Mapping[int, ElementTest]) -> Plot:
    """Undrained tests on the chapter's clay, by their cell pressures."""
    span = np.geomspace(25, 250, 40)
    on_line = 1.2 - 0.2 * np.log(span / 100)
    marks: list[Curve | Marker] = [
        Curve([0, 160], [0, 0.9 * 160], label="critical state", colour="red", label_at=0.55),
        Curve(span, on_line, label="isotropic", panel=1, colour="black", label_at=0.55),
        Curve(span / 2**0.75, on_line, label="critical", panel=1, colour="red", label_at=1),
    ]
    for name, (pressure, test) in zip("ABC", tests.items(), strict=True):
        mean, deviator, voids = test.mean_stress, test.deviator_stress, test.void_ratio
        marks += [
            Curve(mean, deviator, colour="blue"),
            Curve(mean[[0, -1]], voids[0], panel=1, colour="blue"),
            Marker(pressure, 0, label=name, colour="blue"),
            Marker(pressure, voids[0], label=name, panel=1, colour="blue"),
            Marker(mean[-1], deviator[-1], colour="red"),
            Marker(mean[-1], voids[-1], panel=1, colour="red"),
        ]
    return Plot(
        "Three undrained tests end on one line",
        marks,
        [
            Panel(Axis("Mean stress p′ (kPa)", 0, 250), Axis("Deviator stress q (kPa)", 0, 150)),
            Panel(Axis("Mean stress p′ (kPa)", 10, 300, log=True), Axis("Void ratio e", 1, 1.5)),
        ],
    )


def roof_marks(e: Array, p: Array, q: Array, *, named: bool) -> Iterator[Curve | Surface]:
    """Each row is a slice: its columns are the Hvorslev corner, the ridge and the Roscoe side."""
    for columns, name, colour in (
        (slice(2), "Hvorslev", "green"),
        (slice(1, None), "Roscoe", "blue"),
    ):
        yield Surface(e[:, None], p[:, columns], q[:, columns], colour=colour)
        back = e[-1], p[-1, columns], q[-1, columns]
        yield Curve(*back, label=name * named, colour=colour, label_at=0.65)
    yield Curve(e, p[:, 1], q[:, 1], label="critical state line" * named, colour="red", label_at=1)


def wall_marks(e: Array, p: Array, top: Array) -> Iterator[Area | Curve | Surface]:
    """An elastic wall in space, and in a second panel as seen along e."""
    yield Surface(e, p, np.outer([0, 1], top), colour="gold")
    yield Curve(e, p, top, colour="gold")
    yield Curve(e, p, 0, colour="gold")
    yield Area(p, top, to_y=0, colour="gold", panel=1)
    yield Curve(p, top, label="yield", colour="gold", label_at=0.85, panel=1)


def path_marks(e: Array, p: Array, q: Array) -> Iterator[Curve | Marker]:
    """A test in space with its shadow, and in a second panel as seen along e."""
    yield Curve(e, p, 0, reference=True)
    yield Curve(e[-1], p[-1], [0, q[-1]], reference=True)
    yield Curve(e, p, q, colour="black")
    yield Marker(e[0], p[0], q[0], colour="black")
    yield Marker(e[-1], p[-1], q[-1], colour="red")
    yield Curve(p, q, colour="black", panel=1)
    yield Marker(p[0], 0, label="start", colour="black", panel=1)
    yield Marker(p[-1], q[-1], label="end", colour="red", panel=1)


def two_roofs_plot() -> Plot:
    marks: list[Curve | Marker | Readout] = [
        Curve([0, 70], [0, 0.9 * 70], label="q = Mp′", reference=True, colour="red", label_at=0.4)
    ]
    for name, kind, colour in (
        ("Modified", gl.ModifiedCamClay, "blue"),
        ("original", gl.CamClay, "purple"),
    ):
        clay = kind(critical_ratio=0.9, compression_slope=0.2, swelling_slope=0.05, void_ratio=1.2)
        test = gl.triaxial_test(clay, cell_pressure=100, drained=False)
        mean, deviator = test.mean_stress, test.deviator_stress
        marks += [
            Curve(mean, deviator, label=f"{name} Cam-clay", colour=colour, label_at=0.55),
            Marker(mean[-1], deviator[-1], colour=colour),
            Readout(f"q at the end, {name}", deviator[-1], "kPa"),
        ]
    return Plot(
        "The same undrained test under two roofs",
        marks,
        Panel(Axis("Mean stress p′ (kPa)", 0, 120), Axis("Deviator stress q (kPa)", 0, 70)),
    )


def predict() -> Question:
    return Question(
        "Predict: Quickly or slowly",
        "The friction between the grains is the same in the quick test and in the slow test. "
        "Which sample carries more?",
        right={
            "The slow one": (
                "A soft clay tends to contract when it is sheared. If water can leave, the clay "
                "gets denser and stronger. If not, the pore pressure rises and the effective "
                "stress falls. Our slow sample carries more than twice as much."
            )
        },
        wrong={
            "The quick one": (
                "Trapped water carries pressure, but no shear. Its pressure lowers the "
                "effective stress, and so the friction."
            ),
            "Both carry the same": (
                "The ratio q/p′ at failure is the same. But p′ at failure is not."
            ),
        },
    )


def question_1() -> Question:
    return Question(
        "8a.Q1: One void ratio, two histories",
        "Two samples of one clay have the same void ratio. One is normally consolidated. The "
        "other is overconsolidated, and has a much lower p′. Both are sheared undrained to "
        "the critical state. Which is stronger?",
        right={
            "They are equally strong.": (
                "Neither can change its void ratio, and the critical state line has only one "
                "point at that void ratio."
            )
        },
        wrong={
            "The normally consolidated one": (
                "It starts with a higher p′. But the pore pressure changes p′ in both tests, "
                "until they end at the same point."
            ),
            "The overconsolidated one": (
                "It would be the stronger if both had the same p′, because it would then be "
                "denser. Here they are equally dense."
            ),
        },
    )


def question_2() -> Question:
    return Question(
        "8a.Q2: Undrained, under the roof",
        "An overconsolidated sample is sheared undrained at constant cell pressure. What "
        "happens to p′ before the sample yields?",
        right={
            "It stays constant.": (
                "On an elastic wall each void ratio belongs to one p′. The void ratio cannot "
                "change, so the path goes straight up."
            )
        },
        wrong={
            "It rises by q/3.": (
                "It is the total mean stress that rises by q/3. The pore water takes all of that "
                "rise."
            ),
            "It falls as the pore pressure rises.": (
                "The pore pressure rises by q/3, but so does the total mean stress. Only "
                "yielding on the Roscoe side makes p′ fall."
            ),
        },
    )


def question_3() -> Question:
    return Question(
        "8a.Q3: Drained, on the Hvorslev side",
        "A heavily overconsolidated sample is sheared drained, and has just reached the "
        "Hvorslev surface. What happens when the shearing goes on?",
        right={
            "It swells, and q falls.": (
                "It is denser than the critical state. It takes in water and moves to smaller "
                "slices, until it reaches the ridge."
            )
        },
        wrong={
            "It contracts, and q rises.": (
                "That happens on the Roscoe side, where the clay is looser than the critical state."
            ),
            "Its volume and q stay constant.": (
                "That happens only on the critical state line, and the sample has not reached "
                "it yet."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(
        e_0: float, start: float, peak: float, end: float, lam: float, kappa: float
    ) -> float:
        at_peak = e_0 - lam * np.log(peak / start)
        return at_peak + kappa * np.log(peak / end)

    def by_hand(
        work: Work, e_0: float, start: float, peak: float, end: float, lam: float, kappa: float
    ) -> None:
        work.given("e_0", e_0)
        work.given("p′_0", start, "kPa")
        work.given("p′_pc", peak, "kPa")
        work.given("p′", end, "kPa")
        work.given("λ", lam)
        work.given("κ", kappa)
        work.let(
            "e_pc", "e_0 - λ * ln(p′_pc / p′_0)", why="Loading follows the isotropic line (W8a.1)."
        )
        work.let(
            "e", "e_pc + κ * ln(p′_pc / p′)", why="Unloading follows the swelling line (W8a.5)."
        )

    return Exercise(
        "8a.1: There and back",
        "A normally consolidated clay has e = {e_0} at p′ = {start} kPa, with λ = {lam} and κ "
        "= {kappa}. It is loaded isotropically to {peak} kPa and unloaded to {end} kPa. What "
        "is its void ratio?",
        solution,
        by_hand=by_hand,
        given={"e_0": 1.1, "start": 80, "peak": 320, "end": 40, "lam": 0.18, "kappa": 0.04},
        vary={
            "e_0": [1.0, 1.1, 1.2, 1.3, 1.4],
            "peak": [200, 240, 320, 400],
            "end": [20, 40, 60],
            "lam": [0.15, 0.18, 0.22],
        },
        tolerance=0.01,
        slips={
            "λ and κ go with the natural logarithm.": lambda answer, e_0: (
                e_0 + (answer - e_0) / np.log(10)
            ),
            "The clay swells when it is unloaded.": lambda e_0, lam, peak, start: (
                e_0 - lam * np.log(peak / start)
            ),
        },
        hints=["Use λ on the way to the largest stress, and κ on the way back."],
    )


def exercise_2() -> Exercise:
    def solution(start: float, M: float, lam: float, gap: float) -> float:
        at_failure = start * np.exp(-gap / lam)
        return M * at_failure / 2

    def by_hand(work: Work, start: float, M: float, lam: float, gap: float) -> None:
        work.given("p′_0", start, "kPa")
        work.given("M", M)
        work.given("λ", lam)
        work.given("Δ", gap)
        work.say(
            "The void ratio stays the same. So p′ falls until the critical state line has "
            "that void ratio, which needs λ ln(p′₀/p′) = Δ."
        )
        work.let("p′", "p′_0 * exp(-Δ / λ)", "kPa")
        work.let("q_u", "M * p′", "kPa")
        work.let("c_u", "q_u / 2", "kPa", why="The shear strength is the radius of Mohr's circle.")

    return Exercise(
        "8a.2: Undrained strength",
        "A clay has M = {M} and λ = {lam}, and its critical state line lies Δ = {gap} below "
        "its isotropic line. What is c_u after normal, isotropic consolidation under {start} "
        "kPa?",
        solution,
        by_hand=by_hand,
        given={"start": 150, "M": 1.1, "lam": 0.25, "gap": 0.14},
        vary={
            "start": [80, 100, 150, 200, 250],
            "M": [0.9, 1.0, 1.1, 1.2],
            "lam": [0.2, 0.22, 0.25],
            "gap": [0.12, 0.14, 0.16],
        },
        unit="kPa",
        slips={
            "That is q. The shear strength is half of it.": lambda answer: 2 * answer,
            "p′ does not stay at its first value.": lambda start, M: M * start / 2,
        },
        hints=["At which p′ does the critical state line have the sample's void ratio?"],
    )


def exercise_3() -> Exercise:
    def solution(cell: float, deviator: float, M: float) -> float:
        total = cell + deviator / 3
        return total - deviator / M

    def by_hand(work: Work, cell: float, deviator: float, M: float) -> None:
        work.given("σ_3", cell, "kPa")
        work.given("q", deviator, "kPa")
        work.given("M", M)
        work.let(
            "σ_m",
            "σ_3 + q / 3",
            "kPa",
            why="The total mean stress follows from the cell and the piston.",
        )
        work.let("p′", "q / M", "kPa", why="The effective one follows from the critical state.")
        work.let("u", "σ_m - p′", "kPa")

    return Exercise(
        "8a.3: The missing gauge",
        "A sample with M = {M} is consolidated under {cell} kPa and sheared undrained at that "
        "cell pressure. It reaches the critical state at q = {deviator} kPa. What is the "
        "pore pressure?",
        solution,
        by_hand=by_hand,
        given={"cell": 200, "deviator": 110, "M": 0.9},
        vary={
            "cell": [180, 190, 200, 220],
            "deviator": [100, 110, 120, 130],
            "M": [0.9, 0.95, 1.0, 1.1],
        },
        unit="kPa",
        slips={
            "The total mean stress has risen too, by q/3.": lambda cell, deviator, M: (
                cell - deviator / M
            ),
            "The mean stress rises by a third of q only.": lambda answer, deviator: (
                answer + 2 * deviator / 3
            ),
        },
        hints=[
            "u = σ_m − p′, the total mean stress less the effective one. Find each of them from q."
        ],
    )


def exercise_4() -> Exercise:
    def solution(start: float, e_0: float, M: float, lam: float, gap: float) -> float:
        at_failure = 3 * start / (3 - M)
        fall = lam * np.log(at_failure / start) + gap
        return 100 * fall / (1 + e_0)

    def by_hand(work: Work, start: float, e_0: float, M: float, lam: float, gap: float) -> None:
        work.given("p′_0", start, "kPa")
        work.given("e_0", e_0)
        work.given("M", M)
        work.given("λ", lam)
        work.given("Δ", gap)
        work.let("p′", "3 * p′_0 / (3 - M)", "kPa", why="The path p′ = p′₀ + q/3 meets q = Mp′ at")
        work.let(
            "e_iso", "e_0 - λ * ln(p′ / p′_0)", why="At that stress the isotropic line (W8a.1) has"
        )
        work.let(
            "e_d", "e_iso - Δ", why="The test ends on the critical state line, which is lower."
        )
        work.let("ε_v", "(e_0 - e_d) / (1 + e_0)")

    def on_the_isotropic_line(answer: float, gap: float, e_0: float) -> float:
        return answer - 100 * gap / (1 + e_0)

    return Exercise(
        "8a.4: The price of draining",
        "A clay has M = {M} and λ = {lam}, and its critical state line lies Δ = {gap} below "
        "its isotropic line. It is normally consolidated to e = {e_0} under {start} kPa, and "
        "sheared drained at that cell pressure. What is its final volume strain?",
        solution,
        by_hand=by_hand,
        given={"start": 150, "e_0": 1.3, "M": 1.1, "lam": 0.25, "gap": 0.14},
        vary={
            "e_0": [1.1, 1.3, 1.5],
            "M": [0.8, 0.9, 1.1, 1.2],
            "lam": [0.2, 0.22, 0.25],
            "gap": [0.12, 0.14, 0.16],
        },
        unit="%",
        slips={
            "You stayed on the isotropic line. The test ends Δ below it.": on_the_isotropic_line,
            "That is the fall of e. Divide it by 1 + e₀.": lambda answer, e_0: answer * (1 + e_0),
        },
        hints=[
            "Where does p′ = p′₀ + q/3 meet q = Mp′?",
            "Equation (W8a.4) gives the void ratio there.",
        ],
    )


def exercise_5() -> Exercise:
    def solution(lam: float, kappa: float, gap: float) -> float:
        return np.exp(gap / (lam - kappa))

    def by_hand(work: Work, lam: float, kappa: float, gap: float) -> None:
        work.given("λ", lam)
        work.given("κ", kappa)
        work.given("Δ", gap)
        work.say(
            "Unload from p′_pc to p′_pc/OCR. On the isotropic line, e rises by λ ln OCR. In the "
            "sample it rises by only κ ln OCR. So the sample lies (λ − κ) ln OCR below that line."
        )
        work.let(
            "x",
            "Δ / (λ - κ)",
            why="If that distance is Δ, the sample already has the e and p′ of a critical state. "
            "So the test ends at the same p′. Write x for ln OCR.",
        )
        work.let("OCR", "exp(x)")

    return Exercise(
        "8a.5: Lightly or heavily overconsolidated?",
        "A clay has λ = {lam} and κ = {kappa}, and its critical state line lies Δ = {gap} "
        "below its isotropic line. At which isotropic OCR does an undrained test end at the "
        "p′ at which it began?",
        solution,
        by_hand=by_hand,
        given={"lam": 0.25, "kappa": 0.06, "gap": 0.14},
        vary={
            "lam": [0.2, 0.22, 0.25],
            "kappa": [0.03, 0.04, 0.05, 0.06],
            "gap": [0.12, 0.13, 0.14, 0.15, 0.16],
        },
        slips={
            "The clay swells as it is unloaded: κ matters.": lambda lam, gap: np.exp(gap / lam),
        },
        hints=[
            "Draw e against ln p′, with the swelling line through p′_pc.",
            "Where does the swelling line cross the critical state line?",
        ],
    )
