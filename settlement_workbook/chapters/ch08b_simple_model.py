"""The figures, questions and exercises of chapter 8b, on the simple strain model."""

import numpy as np

from geolib._checks import Values
from geolib.teaching import (
    Axis,
    Curve,
    Exercise,
    Marker,
    Panel,
    Plot,
    Question,
    Readout,
    Sketch,
    Work,
)


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A footing 2 m down in clay that reaches to 8 m. An element at the water table, 4 m "
        "down, gets 100 kPa more vertical and 30 kPa more horizontal stress.",
        x=(-10, 10),
        z=(-1.2, 8.2),
    )
    sketch.band(0, 8, "soft")
    sketch.text(-9.6, 6.8, "Postglacial clay, 18 kN/m³", align="left")
    sketch.polygon(
        [(-0.5, -1), (0.5, -1), (0.5, 1.2), (3, 1.2), (3, 2), (-3, 2), (-3, 1.2), (-0.5, 1.2)],
        "concrete",
    )
    sketch.water_table(4, -8)
    sketch.block(-0.5, 0.5, 3.5, 4.5, "clay")
    for start, end in (((0, 2.3), (0, 3.5)), ((0, 5.7), (0, 4.5)), ((-1.2, 4), (-0.5, 4))):
        sketch.arrow(start, end)
    sketch.arrow((1.2, 4), (0.5, 4))
    sketch.text(0.3, 2.75, "+100 kPa", align="left", colour="red")
    sketch.text(1.4, 4, "+30 kPa", align="left", colour="red")
    for top, bottom in ((0, 2), (2, 4), (4, 8)):
        sketch.dimension((7.5, top), (7.5, bottom), f"{bottom - top} m")
    return sketch


def reserve_plot() -> Plot:
    """A drained test from 100 kPa on the chapter's clay, by the closed form of Example 8.4."""
    deviator, stages = np.linspace(0, 148, 75), np.array([45, 90, 135])
    marks: list[Curve | Marker] = [
        Curve([0, 170], [0, 170], label="failure", colour="red", label_at=0.35),
        Curve([100, 150], [0, 150], label="test", colour="blue", label_at=0.1),
        Curve([0, 30], 150, label="failure", colour="red", label_at=0.2, panel=1),
        Curve(-6 * np.log(1 - deviator / 150), deviator, colour="blue", panel=1),
    ]
    for name, q in zip("ABC", stages, strict=True):
        mean = 100 + q / 3
        marks += [
            Curve(mean, [q, mean], label="reserve" * (name == "A"), colour="green", label_at=0.5),
            Marker(mean, q, label=name, colour="blue"),
            Marker(-6 * np.log(1 - q / 150), q, label=name, colour="blue", panel=1),
        ]
    axis = Axis("Deviator stress q (kPa)", 0, 175)
    return Plot(
        "The smaller the reserve, the larger the strain (simulated)",
        marks,
        [
            Panel(Axis("Mean stress p′ (kPa)", 0, 175), axis),
            Panel(Axis("Shear strain ε_t (%)", 0, 30), axis),
        ],
    )


def at_rest_plot() -> Plot:
    def k0_of_model(M: Values) -> Values:
        ratio = M - 1.5 * (1 - 0.06 / 0.3)
        return (3 - ratio) / (3 + 2 * ratio)

    ratios = np.linspace(0.8, 1.5, 40)
    return Plot(
        "The model needs too much side pressure to keep a clay from spreading",
        [
            Curve(ratios, k0_of_model(ratios), label="simple model", label_at=0.6),
            Curve(ratios, (6 - 2 * ratios) / (6 + ratios), label="1 − sin φ′", reference=True),
            Marker(1, k0_of_model(1), label="our clay", colour="blue"),
            Readout("K₀ of our clay, by the model", float(k0_of_model(1))),
            Readout("by 1 − sin φ′", 4 / 7, digits=2),
        ],
        Panel(Axis("Critical ratio M", 0.8, 1.5), Axis("Earth pressure at rest K₀", 0, 1.6)),
    )


def predict() -> Question:
    return Question(
        "Predict: Smaller steps",
        "A calculation takes the whole load in one step, with the stiffness that the clay has "
        "at the start. It gives a vertical strain of 59 %. What will many small steps give?",
        right={
            "Much more, or failure": (
                "The load brings the clay nearer to failure, so it gets softer in shear with "
                "every step. One step does not notice that. It does not even notice if it ends "
                "beyond failure."
            )
        },
        wrong={
            "Less, since the clay gets stiffer": (
                "That is true in an oedometer. Here the clay can spread, and most of the strain "
                "is shear."
            ),
            "The same, since the load is the same": (
                "That is true only if the stiffness is constant."
            ),
        },
    )


def question_1() -> Question:
    return Question(
        "8b.Q1: Half the reserve",
        "Two elements of one normally consolidated clay have the same p′. The first has a "
        "reserve Mp′ − q of 20 kPa, and the second of 10 kPa. Both get the same small rise in "
        "p′. By the simple model, which strains of the second are twice those of the first?",
        right={
            "Only the shear strain": (
                "The reserve is the denominator of (W8b.3). The volume law (W8b.2) does not "
                "contain q."
            )
        },
        wrong={
            "Only the volume strain": (
                "In this model the volume strain depends on p′ alone, so it is the same in both."
            ),
            "Both strains": (
                "Soil has no single modulus. In this model only the shear strain depends on the "
                "reserve."
            ),
        },
    )


def question_2() -> Question:
    return Question(
        "8b.Q2: Shear at constant p′",
        "A normally consolidated sample is sheared drained, while p′ is held constant. Which "
        "model says that it loses volume?",
        right={
            "Only Cam-clay": (
                "Its volume law (W8b.4) has a term in dη. The sample must move from the "
                "isotropic line down to the critical state line."
            )
        },
        wrong={
            "Only the simple model": (
                "Its volume law (W8b.2) contains only p′, which does not change."
            ),
            "Neither model": (
                "An elastic soil would keep its volume. In Cam-clay the rising q enlarges the "
                "yield curve, and the clay compresses."
            ),
            "Both models": "They share the energy equation, but not the volume law.",
        },
    )


def question_3() -> Question:
    return Question(
        "8b.Q3: From a laboratory report",
        "A report gives the compression index C_c = 0.69 and the void ratio e₀ = 1.0. A "
        "finite element program asks for the modified compression index λ*, which is our λ′. "
        "What do you enter?",
        right={
            "0.15": (
                "Divide by 2.303 to change to the natural logarithm, and by 1 + e₀ to change to "
                "strain."
            )
        },
        wrong={
            "0.30": "That is λ, the slope of the void ratio. Divide it by 1 + e₀.",
            "0.345": "That is Q, the strain for a tenfold stress. Divide it by 2.303.",
            "0.69": (
                "C_c is a slope of void ratio against log₁₀ of the stress. λ* is a slope of "
                "strain against ln p′."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(index: float, e_0: float) -> float:
        return (1 + e_0) * index / 100 / np.log(10)

    def by_hand(work: Work, index: float, e_0: float) -> None:
        work.given("Q", index, "%")
        work.given("e_0", e_0)
        work.let(
            "C_c",
            "(1 + e_0) * Q / 100",
            why="Change from strain to void ratio. That gives the compression index.",
        )
        work.let("λ", "C_c / ln(10)", why="A tenfold stress adds ln 10 = 2.303 to ln p′.")

    return Exercise(
        "8b.1: From the oedometer to the model",
        "A clay with e₀ = {e_0} compresses by Q = {index} % per decade of stress. What is λ, "
        "the slope of e against ln p′?",
        solution,
        by_hand=by_hand,
        given={"index": 28, "e_0": 1.4},
        vary={
            "index": [18, 20, 22, 24, 26, 28, 30, 32, 35],
            "e_0": [1.0, 1.1, 1.2, 1.3, 1.4, 1.6, 1.8],
        },
        slips={
            "That is λ′. Multiply by 1 + e₀.": lambda answer, e_0: answer / (1 + e_0),
            "That is per decade. Divide by ln 10.": lambda answer: answer * np.log(10),
        },
        hints=["Δe = −(1 + e₀)·ε_v, and ln x = 2.303 log x."],
    )


def exercise_2() -> Exercise:
    def solution(
        ratio: float, start: float, end: float, M: float, lam: float, kappa: float, e_0: float
    ) -> float:
        return 100 * (lam - kappa) / (1 + e_0) / (M - ratio) * np.log(end / start)

    def by_hand(
        work: Work,
        ratio: float,
        start: float,
        end: float,
        M: float,
        lam: float,
        kappa: float,
        e_0: float,
    ) -> None:
        work.given("M", M)
        work.given("λ", lam)
        work.given("κ", kappa)
        work.given("e_0", e_0)
        work.given("η", ratio)
        work.given("p′_0", start, "kPa")
        work.given("p′_1", end, "kPa")
        work.let("λ′", "λ / (1 + e_0)", why="Change the slopes from void ratio to strain.")
        work.let("κ′", "κ / (1 + e_0)")
        work.say("The reserve in (W8b.3) is (M − η)p′, and the integral of dp′/p′ is a logarithm.")
        work.let("ε_t", "(λ′ - κ′) / (M - η) * ln(p′_1 / p′_0)")

    return Exercise(
        "8b.2: A constant stress ratio",
        "A normally consolidated clay has M = {M}, λ = {lam}, κ = {kappa} and e₀ = {e_0}. It "
        "is loaded from p′ = {start} to {end} kPa at η = {ratio}. What shear strain does the "
        "simple strain model give?",
        solution,
        by_hand=by_hand,
        given={
            "ratio": 0.5,
            "start": 60,
            "end": 90,
            "M": 1.1,
            "lam": 0.25,
            "kappa": 0.04,
            "e_0": 1.2,
        },
        vary={
            "ratio": [0.3, 0.4, 0.5, 0.6],
            "end": [80, 90, 100, 120],
            "M": [1.0, 1.1, 1.2],
            "lam": [0.2, 0.25, 0.3],
        },
        unit="%",
        slips={
            "That is one step. Integrate dp′/p′.": lambda answer, start, end: (
                answer * (end / start - 1) / np.log(end / start)
            ),
            "Divide the slopes by 1 + e₀.": lambda answer, e_0: answer * (1 + e_0),
        },
        hints=["Put q = ηp′ into equation (W8b.3), and integrate."],
    )


def exercise_3() -> Exercise:
    def solution(
        cell: float, deviator: float, M: float, lam: float, kappa: float, e_0: float
    ) -> float:
        at_failure = 3 * M * cell / (3 - M)
        shear = (lam - kappa) / (1 + e_0) / (3 - M) * np.log(at_failure / (at_failure - deviator))
        volume = lam / (1 + e_0) * np.log(1 + deviator / (3 * cell))
        return 100 * (volume / 3 + shear)

    def by_hand(
        work: Work, cell: float, deviator: float, M: float, lam: float, kappa: float, e_0: float
    ) -> None:
        work.given("M", M)
        work.given("λ", lam)
        work.given("κ", kappa)
        work.given("e_0", e_0)
        work.given("p′_0", cell, "kPa")
        work.given("q", deviator, "kPa")
        work.let("λ′", "λ / (1 + e_0)", why="Change the slopes from void ratio to strain.")
        work.let("κ′", "κ / (1 + e_0)")
        work.let(
            "q_f", "3 * M * p′_0 / (3 - M)", "kPa", why="The drained path would reach failure at"
        )
        work.let(
            "ε_t",
            "(λ′ - κ′) / (3 - M) * ln(q_f / (q_f - q))",
            why="Equation (W8b.5) gives the shear strain.",
        )
        work.let("p′", "p′_0 + q / 3", "kPa")
        work.let(
            "ε_v", "λ′ * ln(p′ / p′_0)", why="The integral of (W8b.2) gives the volume strain."
        )
        work.let("ε_1", "ε_v / 3 + ε_t", why="A third of the volume strain is axial.")

    return Exercise(
        "8b.3: Half way to failure",
        "A clay with M = {M}, λ = {lam}, κ = {kappa} and e₀ = {e_0} is normally consolidated "
        "under {cell} kPa and sheared drained, at that cell pressure, to q = {deviator} kPa. "
        "What is the axial strain by the simple strain model?",
        solution,
        by_hand=by_hand,
        given={"cell": 100, "deviator": 100, "M": 1.2, "lam": 0.25, "kappa": 0.05, "e_0": 1.2},
        vary={
            "lam": [0.2, 0.25, 0.3, 0.35],
            "kappa": [0.03, 0.04, 0.05, 0.06],
            "e_0": [1.0, 1.2, 1.4, 1.6],
        },
        unit="%",
        slips={
            "That is ε_t. Add a third of ε_v.": lambda answer, cell, deviator, lam, e_0: (
                answer - 100 * lam / (1 + e_0) * np.log(1 + deviator / (3 * cell)) / 3
            ),
            "Only a third of ε_v is axial.": lambda answer, cell, deviator, lam, e_0: (
                answer + 200 * lam / (1 + e_0) * np.log(1 + deviator / (3 * cell)) / 3
            ),
        },
        hints=["Find q_f first, and then use equation (W8b.5).", "ε₁ = ε_v/3 + ε_t."],
    )


def exercise_4() -> Exercise:
    def solution(
        mean: float, deviator: float, vertical: float, horizontal: float, M: float
    ) -> float:
        used = (vertical - horizontal) - M * (vertical + 2 * horizontal) / 3
        return 100 * (M * mean - deviator) / used

    def by_hand(
        work: Work, mean: float, deviator: float, vertical: float, horizontal: float, M: float
    ) -> None:
        work.given("M", M)
        work.given("p′", mean, "kPa")
        work.given("q", deviator, "kPa")
        work.given("Δσ′_1", vertical, "kPa")
        work.given("Δσ′_3", horizontal, "kPa")
        work.let("Δp′", "(Δσ′_1 + 2 * Δσ′_3) / 3", "kPa", why="The whole load adds")
        work.let("Δq", "Δσ′_1 - Δσ′_3", "kPa")
        work.let("r_0", "M * p′ - q", "kPa", why="The reserve at rest is")
        work.let("Δr", "Δq - M * Δp′", "kPa", why="The whole load would lower the reserve by")
        work.let("f", "r_0 / Δr", why="No reserve is left at the share")

    def constant_strength(
        mean: float, deviator: float, vertical: float, horizontal: float, M: float
    ) -> float:
        return 100 * (M * mean - deviator) / (vertical - horizontal)

    return Exercise(
        "8b.4: Look before you step",
        "An element with M = {M} rests at p′ = {mean} and q = {deviator} kPa. A drained load "
        "would add {vertical} kPa vertically and {horizontal} kPa horizontally. At what share "
        "of it does it fail?",
        solution,
        by_hand=by_hand,
        given={"mean": 60, "deviator": 40, "vertical": 120, "horizontal": 20, "M": 1.1},
        vary={
            "deviator": [35, 40, 45],
            "vertical": [110, 120, 140, 160],
            "horizontal": [10, 15, 20],
            "M": [1.0, 1.05, 1.1],
        },
        unit="%",
        slips={
            "The strength grows too, as p′ rises.": constant_strength,
        },
        hints=["Write p′ and q for a share f of the load, and set q = Mp′."],
    )


def exercise_5() -> Exercise:
    def solution(vertical: float, horizontal: float, allowed: float) -> float:
        added_mean = (vertical + 2 * horizontal) / 3
        used = vertical - horizontal - added_mean
        scale = (0.15 - 0.03) * added_mean / used
        return 100 * 12 / used * (1 - np.exp(-allowed / 100 / scale))

    def by_hand(work: Work, vertical: float, horizontal: float, allowed: float) -> None:
        work.given("Δσ′_1", vertical, "kPa")
        work.given("Δσ′_3", horizontal, "kPa")
        work.given("ε_t", allowed, "%")
        work.given("λ′", 0.15)
        work.given("κ′", 0.03)
        work.let("Δp′", "(Δσ′_1 + 2 * Δσ′_3) / 3", "kPa", why="The whole load adds")
        work.let("Δq", "Δσ′_1 - Δσ′_3", "kPa")
        work.let("r_0", "48 - 36", "kPa", why="With M = 1, the reserve at rest is p′ − q.")
        work.let("Δr", "Δq - Δp′", "kPa", why="The whole load would lower the reserve by")
        work.say(
            "At the share f of the load, the reserve is r = r₀ − f Δr, and dp′ = Δp′ df. "
            "The integral of (W8b.3) is then ε_t = a ln(r₀/r), with"
        )
        work.let("a", "(λ′ - κ′) * Δp′ / Δr")
        work.let(
            "r", "r_0 * exp(-ε_t / (100 * a))", "kPa", why="Solve for the reserve that is left."
        )
        work.let("f", "(r_0 - r) / Δr")

    def one_step(vertical: float, horizontal: float, allowed: float) -> float:
        return allowed / (0.12 * (vertical + 2 * horizontal) / 3 / 12)

    return Exercise(
        "8b.5: A load that the clay can live with",
        "A normally consolidated clay with M = 1, λ′ = 0.15 and κ′ = 0.03 rests at p′ = 48 "
        "and q = 36 kPa. A drained load would add {vertical} kPa vertically and {horizontal} "
        "kPa horizontally. What share of it gives a shear strain of {allowed} % by the simple "
        "strain model?",
        solution,
        by_hand=by_hand,
        given={"vertical": 100, "horizontal": 30, "allowed": 15},
        vary={
            "vertical": [100, 110, 120, 140],
            "horizontal": [10, 20, 30],
            "allowed": [5, 8, 10, 12, 15],
        },
        unit="%",
        slips={
            "You scaled a single step. The clay softens on the way.": one_step,
        },
        hints=[
            "At the share f of the load, the reserve is 12 kPa − (Δq − Δp′) f, and dp′ = Δp′ df.",
            "Put both into equation (W8b.3), integrate, and solve for f.",
        ],
    )
