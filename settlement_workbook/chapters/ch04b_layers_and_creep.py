"""The pictures, questions and exercises of chapter 4b, layers, preconsolidation and creep."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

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
from geolib.units import CM, DAY, MINUTE, YEAR


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A wide fill of 80 kPa on old sand fill, over 3 m of silty clay and 6 m of soft clay on "
        "tight rock. All the water leaves upwards.",
        x=(-14, 14),
        z=(-3.8, 10.4),
    )
    sketch.band(-1.2, 0, "sand", "Old sand fill, 20 kPa")
    sketch.band(0, 3, "silt", "1  Silty clay")
    sketch.band(3, 9, "soft", "2  Soft clay")
    sketch.band(9, 10.5, "rock", "Tight rock")
    sketch.water_table(0, 8)
    sketch.pressure(-13.7, 13.7, -1.2, "Wide fill, 80 kPa")
    for position in (-2, 0.5, 3):
        sketch.arrow((position, 7.5), (position, 0.2), colour="blue")
    sketch.dimension((11.5, 0), (11.5, 3), "3 m")
    sketch.dimension((11.5, 3), (11.5, 9), "6 m")
    return sketch


def time_lines() -> Plot:
    def strain(stress: ArrayLike, days: float) -> NDArray[np.float64]:
        on_the_day = 0.025 * np.log10(1.6) + 0.25 * np.log10(np.divide(stress, 1.6 * 66))
        return 100 * (on_the_day + 0.01 * np.log10(days))

    lines = []
    for days, label in ((1, "1 day"), (100, "100 days"), (10_000, "10,000 days")):
        # Each line begins where it meets the reloading line.
        stress = np.geomspace(1.6 * 66 * days ** (-0.01 / 0.225), 200, 20)
        lines.append(Curve(stress, strain(stress, days), label=label, colour="gold", label_at=1))
    early, late = strain(146, 1), strain(146, 10_000)
    knee = strain(1.6 * 66, 1)
    return Plot(
        "Time lines of the soft clay",
        [
            *lines,
            Curve([66, 1.6 * 66, 146], np.array([0, knee, early]), colour="blue"),
            Curve(146, [early, late], label="creep", colour="red", label_at=0.75),
            Marker(66, 0, label="σ′₀", colour="black"),
            Marker(1.6 * 66, knee, label="σ′_pc", colour="black"),
            Marker(146, early, label="A", colour="black"),
            Marker(146, late, label="B", colour="black"),
        ],
        Panel(
            Axis("Effective stress σ′ (kPa)", 60, 260, log=True),
            Axis("Strain (%)", -1, 12, down=True),
        ),
    )


def without_fill(ratios: Sequence[float], settlements: ArrayLike) -> Plot:
    """The solver's settlements (m) at some OCR, beside those of the time lines."""
    ocr = np.linspace(1, 2, 60)
    drained = 6 * 0.01 * np.log10(1 + 50 * YEAR / (DAY * ocr**22.5))
    solved = np.ravel(settlements) / CM
    return Plot(
        "Fifty years without any fill",
        [
            Curve(ocr, drained / CM, label="time lines, free drainage", label_at=0.3),
            Marker(ratios, solved, label="solver", colour="black"),
            *(
                Readout(f"With OCR {ratio:g}", f"{value:.1f}", "cm")
                for ratio, value in zip(ratios, solved, strict=True)
            ),
        ],
        Panel(Axis("OCR", 1, 2), Axis("Settlement (cm)", -1, 27, down=True)),
    )


def duration(label: str, seconds: float) -> Readout:
    """A time in the unit that suits it."""
    for unit, size in (("years", YEAR), ("days", DAY)):
        if seconds > size:
            return Readout(label, seconds / size, unit, digits=2)
    return Readout(label, seconds / MINUTE, "minutes", digits=2)


def predict() -> Question:
    return Question(
        "Predict: A thin sample and a thick layer",
        "A thin sample and a thick layer of one clay get the same load. Assume that the clay "
        "creeps all the time, also while its water leaves. Which has the larger strain when its "
        "excess pore pressure has gone?",
        right={
            "The thick layer": (
                "The sample drains in minutes, and the layer in years. So the layer has had "
                "five or six more tenfold steps of time in which to creep."
            ),
        },
        wrong={
            "The thin sample": "It drains sooner. But then it has had less time to creep.",
            "Both have the same strain": (
                "That holds if creep begins only when the pore pressure has gone, as a first "
                "course assumes. Here the clay creeps from the start."
            ),
        },
    )


def question_1() -> Question:
    return Question(
        "4b.Q1: At the interface",
        "Water flows up from a tight clay into a more permeable one. What changes suddenly at "
        "the interface?",
        right={
            "The gradient of the pore pressure": (
                "The same flow passes both sides. By Darcy's law, the tighter clay needs a "
                "steeper gradient for it."
            ),
        },
        wrong={
            "The pore pressure": (
                "A jump in pressure would be an infinite gradient, and would drive an infinite "
                "flow."
            ),
            "The flow of water through each square metre": (
                "A plane cannot store water. All that leaves one layer enters the other."
            ),
        },
    )


def question_2() -> Question:
    return Question(
        "4b.Q2: Past the preconsolidation stress",
        "A clay has a compression index ten times its recompression index. Its stress passes "
        "σ′_pc, and its permeability stays the same. What happens to c_v?",
        right={
            "It falls to a tenth.": (
                "The modulus falls to a tenth, so ten times as much water must leave for each "
                r"kPa. And $c_v = kK/\gamma_w$."
            ),
        },
        wrong={
            "It becomes ten times as large.": (
                "It is the strain for each kPa that becomes ten times as large. More water then "
                "has to leave through the same pores, which takes longer."
            ),
            "It stays the same.": "c_v depends on the modulus as well as on the permeability.",
        },
    )


def question_3() -> Question:
    return Question(
        "4b.Q3: Two samples at one stress",
        "Two samples of a clay with Q_s = 0.01 carry the same effective stress. The first has a "
        "strain of 4 %, and the second 6 %. By the time lines, how fast does the second creep?",
        right={
            "At a hundredth of the rate of the first": (
                "Its strain is larger by 2 Q_s, so it lies on a time line that is 100 times as "
                "old. The rate falls as 1/t."
            ),
        },
        wrong={
            "At half of the rate of the first": (
                "Each Q_s of strain divides the rate by ten, and there are two of them."
            ),
            "At the same rate as the first": (
                "The stress alone does not fix the rate. The strain that has been reached "
                "counts too."
            ),
            "We cannot tell without the dates of loading": (
                "The stress and the strain tell which time line a sample is on. No date is needed."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(upper: float, lower: float, gradient: float) -> float:
        """The same flow passes both sides of the interface, so k times the gradient is the
        same."""
        return gradient * upper / lower

    def by_hand(work: Work, upper: float, lower: float, gradient: float) -> None:
        work.given("k_1", upper, "m/s")
        work.given("k_2", lower, "m/s")
        work.given("g_1", gradient, "kPa/m")
        work.given("γ_w", 9.81, "kN/m³")
        work.let(
            "v",
            "k_1 * g_1 / γ_w",
            "m/s",
            why="With g for the gradient of u, Darcy's law gives the flow above the interface.",
        )
        work.let("g_2", "v * γ_w / k_2", "kPa/m", why="The same flow passes the lower layer.")

    return Exercise(
        "4b.1: The kink",
        "A layer with k = {upper} m/s lies on one with k = {lower} m/s. Just above the "
        "interface the excess pore pressure grows by {gradient} kPa per metre. How fast does it "
        "grow just below?",
        solution,
        by_hand=by_hand,
        given={"upper": 3e-9, "lower": 5e-10, "gradient": 4},
        vary={
            "upper": [2e-9, 3e-9, 4e-9, 5e-9],
            "lower": [4e-10, 5e-10, 8e-10, 1e-9],
            "gradient": [2, 3, 4, 5],
        },
        unit="kPa/m",
        slips={
            "The tighter layer needs the steeper gradient.": lambda answer, gradient: (
                gradient**2 / answer
            ),
            "It is the flow that is the same, not the gradient.": lambda gradient: gradient,
        },
        hints=["Write Darcy's law on each side."],
    )


def exercise_2() -> Exercise:
    def solution(stress: float, strain_index: float, permeability: float) -> float:
        """The modulus is the slope dσ′/dε of the logarithmic line, at the present stress."""
        modulus = np.log(10) * stress / strain_index
        return permeability * modulus / 9.81 * YEAR

    def by_hand(work: Work, stress: float, strain_index: float, permeability: float) -> None:
        work.given("σ′", stress, "kPa")
        work.given("Q", strain_index)
        work.given("k", permeability, "m/s")
        work.given("γ_w", 9.81, "kN/m³")
        work.let(
            "K", "ln(10) * σ′ / Q", "kPa", why="The clay has passed σ′_pc, so use Q in (W4b.2)."
        )
        work.let("c_v", "k * K / γ_w", "m²/s")

    return Exercise(
        "4b.2: Behind the front",
        "A clay has the strain index Q = {strain_index} and k = {permeability} m/s. What is c_v "
        "just after it has passed σ′_pc = {stress} kPa?",
        solution,
        by_hand=by_hand,
        given={"stress": 120, "strain_index": 0.2, "permeability": 6e-10},
        vary={
            "stress": [60, 80, 100, 120, 160],
            "strain_index": [0.15, 0.2, 0.25, 0.3],
            "permeability": [3e-10, 6e-10, 1e-9],
        },
        unit="m²/year",
        slips={
            "Q is per decade, so the modulus needs ln 10.": lambda answer: answer / np.log(10),
            "That is in m²/s.": lambda answer: answer / YEAR,
        },
        hints=["Find K from (W4b.2).", r"$c_v = kK/\gamma_w$."],
    )


def exercise_3() -> Exercise:
    def solution(slope: float, drainage_length: float, permeability: float, years: float) -> float:
        """Creep drives a flow that grows from nothing in the middle, so the isochrone is a
        parabola."""
        rate = slope / (np.log(10) * years * YEAR)
        return 9.81 * rate * drainage_length**2 / (2 * permeability)

    def by_hand(
        work: Work, slope: float, drainage_length: float, permeability: float, years: float
    ) -> None:
        work.given("Q_s", slope)
        work.given("H", drainage_length, "m")
        work.given("k", permeability, "m/s")
        work.given("γ_w", 9.81, "kN/m³")
        work.given("t", years, "years")
        work.convert("t", "s")
        work.let(
            "r",
            "Q_s / (ln(10) * t)",
            "1/s",
            why="The rate of creep strain, r, is the slope of Q_s log t.",
        )
        work.let(
            "v", "r * H", "m/s", why="All the water that creep presses out passes the drained face."
        )
        work.let(
            "u",
            "γ_w * v / k * H / 2",
            "kPa",
            why="The flow falls evenly to zero at the far end, so the mean gradient is half "
            "of that at the drain. This is (W4b.5).",
        )

    return Exercise(
        "4b.3: The gauge that never reads zero",
        "A clay has Q_s = {slope}, k = {permeability} m/s and a drainage length of "
        "{drainage_length} m. It has long been consolidated under a fill that is {years} years "
        "old, and follows its time lines. What excess pore pressure does creep keep up, "
        "furthest from the drain?",
        solution,
        by_hand=by_hand,
        given={"slope": 0.012, "drainage_length": 4, "permeability": 5e-10, "years": 40},
        vary={
            "slope": [0.008, 0.01, 0.012],
            "drainage_length": [3, 3.5, 4],
            "permeability": [5e-10, 8e-10, 1e-9],
            "years": [30, 40, 50],
        },
        unit="kPa",
        slips={
            "The rate is Q_s/(t ln 10).": lambda answer: answer * np.log(10),
            "The flow falls to zero at the far end, which halves the pressure.": lambda answer: (
                2 * answer
            ),
            "You put in years, but k is in m/s.": lambda answer: answer * YEAR,
        },
        hints=["Find the creep rate, in 1/s.", "Use (W4b.5), with the time in seconds."],
    )


def exercise_4() -> Exercise:
    def solution(sample: float, thickness: float, slope: float) -> float:
        """Consolidation time grows with the square of the drainage length, and each decade of it
        adds Q_s. Sample and layer drain alike, so the ratio of their thicknesses will do."""
        decades = np.log10((thickness / (sample * CM)) ** 2)
        return slope * decades * thickness / CM

    def by_hand(work: Work, sample: float, thickness: float, slope: float) -> None:
        work.given("d", thickness, "m")
        work.given("Q_s", slope)
        work.given("d_lab", sample, "cm")
        work.convert("d_lab", "m")
        work.let("R", "(d / d_lab)^2", why="The layer takes R times as long as the sample.")
        work.let("n", "log10(R)", why="Count the decades between the two times.")
        work.let("Δε", "Q_s * n", why="Each decade adds the strain Q_s.")
        work.let("Δδ", "Δε * d", "m")

    return Exercise(
        "4b.4: What the sample leaves out",
        "A forecast for {thickness} m of clay uses the strain that a {sample} cm sample had at "
        "the end of its consolidation. Both drain at both faces and have the same c_v, and Q_s "
        "= {slope}. By the time lines, how much more has the layer settled at the end of its "
        "own consolidation?",
        solution,
        by_hand=by_hand,
        given={"sample": 2, "thickness": 8, "slope": 0.006},
        vary={
            "sample": [2, 2.5, 3],
            "thickness": [4, 5, 6, 8, 10],
            "slope": [0.004, 0.006, 0.008, 0.01],
        },
        unit="cm",
        slips={
            "Time grows with the square of the thickness.": lambda answer: answer / 2,
            "You used ln. Q_s is per decade.": lambda answer: answer * np.log(10),
        },
        hints=["How many decades lie between the two times?"],
    )


def exercise_5() -> Exercise:
    def solution(strain_index: float, reloading_index: float, slope: float, factor: float) -> float:
        """The clay has no time to creep while the extra load comes off, so σ′_pc stays. The rate
        then changes only through the power of σ′. The clay swells a little at first."""
        power = (strain_index - reloading_index) / slope
        return 100 * (1 - factor ** (-1 / power))

    def by_hand(
        work: Work, strain_index: float, reloading_index: float, slope: float, factor: float
    ) -> None:
        work.given("Q", strain_index)
        work.given("Q_r", reloading_index)
        work.given("Q_s", slope)
        work.given("N", factor)
        work.let(
            "m", "(Q - Q_r) / Q_s", why="By (W4b.4), the rate is proportional to σ′ to the power m."
        )
        work.let(
            "R", "(1 / N)^(1 / m)", why="Let R be the new stress over the old. Then $R^m = 1/N$."
        )
        work.let("x", "1 - R", why="The share that must be taken off is the rest.")

    def without_swelling(strain_index: float, slope: float, factor: float) -> float:
        return solution(strain_index, 0, slope, factor)

    return Exercise(
        "4b.5: Switching creep off",
        "A clay with Q = {strain_index}, Q_r = {reloading_index} and Q_s = {slope} has "
        "consolidated under a temporary fill. By what share must its effective stress be "
        "lowered to make it creep {factor} times more slowly, according to the rate of "
        "gl.IsotacheCreep, (W4b.4)?",
        solution,
        by_hand=by_hand,
        given={"strain_index": 0.25, "reloading_index": 0.05, "slope": 0.01, "factor": 100},
        vary={
            "strain_index": [0.2, 0.25, 0.3],
            "reloading_index": [0.02, 0.03, 0.05],
            "slope": [0.008, 0.01],
            "factor": [10, 30, 100, 1000],
        },
        unit="%",
        slips={
            "That is the share that is left.": lambda answer: 100 - answer,
            "The power has Q − Q_r in it, because the clay swells.": without_swelling,
        },
        hints=["The rate is proportional to σ′ to the power (Q − Q_r)/Q_s."],
    )
