"""The figures, questions and exercises of chapter 5e, the reader's own test."""

import numpy as np

import geolib as gl
from geolib.laboratory._time_fit import TimeCurveFit
from geolib.teaching import Axis, Curve, Exercise, Marker, Panel, Plot, Question, Readout, Work
from geolib.units import CM, MINUTE, MM, TONNE_FORCE, YEAR
from settlement_workbook.chapters.ch05a_the_oedometer import two_views


def compression_plot(
    test: gl.OedometerTest, law: gl.LogCompression, initial_void_ratio: float | None
) -> Plot:
    return two_views(
        "The test, and the law drawn through its highest load", test, law, initial_void_ratio
    )


def time_plot(curve: gl.TimeCurve, step: TimeCurveFit) -> Plot:
    started = curve.time > 0
    every = max(1, started.sum() // 200)  # A logger gives more points than a figure can show.
    times, settlements = curve.time[started][::every], curve.settlement[started][::every]
    fitted_times, fitted = step.lines["fitted curve"]
    shown = fitted_times >= times.min()
    return Plot(
        "One load step, fitted by Brinch Hansen's method",
        [
            Curve(fitted_times[shown] / MINUTE, fitted[shown] / MM, label="fit", colour="red"),
            Marker(times / MINUTE, settlements / MM, colour="blue"),
            Readout("c_v", step.cv * YEAR, "m²/year", digits=2),
        ],
        Panel(
            Axis(
                "Time (minutes)", times.min() / MINUTE / 1.5, times.max() / MINUTE * 1.5, log=True
            ),
            Axis("Settlement (mm)", down=True),
        ),
    )


def predict() -> Question:
    return Question(
        "Predict: A knee that is read too high",
        "A fill raises the stress in a soft clay from 54 to 114 kPa. Its preconsolidation stress "
        "is 86 kPa, but is read 20 % too high. What happens to the calculated settlement?",
        right={
            "It falls by almost half.": "Most of the settlement comes from the stress beyond "
            "σ′_pc, and the error removes a large part of that range."
        },
        wrong={
            "It falls by about 20 %.": "The settlement is not proportional to σ′_pc. It depends "
            "on how far the final stress lies beyond it.",
            "It rises by about 20 %.": "A higher σ′_pc keeps the clay stiff for longer, so it "
            "settles less.",
        },
    )


def question_1() -> Question:
    return Question(
        "5e.Q1: The wrong unit",
        "The stresses of a test are in t/m², but are read as kPa. Which result is wrong?",
        right={
            "Only σ′_pc": "On a logarithmic axis, the curve only moves sideways. Its slopes stay, "
            "and σ′_pc becomes 9.81 times too small."
        },
        wrong={
            "Only C_c and C_r": "Each is a fall in e over the logarithm of a ratio of stresses. "
            "The unit cancels in that ratio.",
            "σ′_pc, C_c and C_r": "Every stress is wrong by the same factor, so the number of "
            "decades between two readings is right.",
        },
    )


def question_2() -> Question:
    return Question(
        "5e.Q2: The wrong drainage length",
        "The sample drained at both faces, but you enter its full height as the drainage length. "
        "What happens to the time that you forecast for the site?",
        right={
            "It is four times too short.": "c_v is proportional to the square of the sample’s H, "
            "so it becomes four times too large."
        },
        wrong={
            "It is four times too long.": "That would be the same mistake made for the layer. "
            "Made for the sample, it makes the clay seem faster.",
            "It is two times too short.": "The drainage length is squared in c_v.",
        },
    )


def question_3() -> Question:
    return Question(
        "5e.Q3: Which load step?",
        "A report gives c_v for every load step. A fill will raise the stress from 90 to 150 "
        "kPa, and σ′_pc is 80 kPa. Which c_v should you use?",
        right={
            "That from 80 to 160 kPa": "c_v depends on the modulus and the permeability, and both "
            "change with the stress. Use the step that covers the stresses in the ground."
        },
        wrong={
            "That from 40 to 80 kPa": "Below σ′_pc the clay is stiff and consolidates faster, so "
            "the forecast would be too short.",
            "The mean of all the steps": "The mean includes stresses that this clay will never "
            "have under the fill.",
        },
    )


def exercise_1() -> Exercise:
    def solution(start: float, end: float, shortening: float) -> float:
        return shortening / 20 / np.log10(end / start)

    def by_hand(work: Work, start: float, end: float, shortening: float) -> None:
        work.given("h", 20, "mm")
        work.given("Δh", shortening, "mm")
        work.given("σ′_1", start, "t/m²")
        work.given("σ′_2", end, "t/m²")
        work.let("Δε", "Δh / h")
        work.let(
            "n", "log10(σ′_2 / σ′_1)", why="The unit cancels in the ratio. The number of decades is"
        )
        work.let("Q", "Δε / n")

    return Exercise(
        "5e.1: An old report",
        "A sample that was 20 mm high at first shortens by {shortening} mm between {start} and "
        "{end} t/m², well beyond the knee. What is its strain index Q?",
        solution,
        by_hand=by_hand,
        given={"start": 16, "end": 64, "shortening": 2.2},
        vary={
            "start": [12, 16, 20],
            "end": [56, 64, 80],
            "shortening": [1.6, 1.8, 2, 2.2, 2.4, 2.6, 2.8],
        },
        slips={
            "Q is strain per decade: use log, not ln.": lambda answer: answer / np.log(10),
            "That is the strain. Divide by the number of decades.": lambda shortening: (
                shortening / 20
            ),
        },
        hints=["Does the unit of stress matter to a ratio of two stresses?"],
    )


def exercise_2() -> Exercise:
    def solution(initial: float, first: float, second: float) -> float:
        test = gl.OedometerTest(
            stress=[320, 640], void_ratio=[first, second], initial_void_ratio=initial
        )
        return (test.strain[1] - test.strain[0]) / np.log10(2)

    def by_hand(work: Work, initial: float, first: float, second: float) -> None:
        work.given("e_0", initial)
        work.given("e_1", first)
        work.given("e_2", second)
        work.let(
            "C_c", "(e_1 - e_2) / log10(640 / 320)", why="The fall in void ratio per decade is"
        )
        work.let("Q", "C_c / (1 + e_0)", why="Strain is measured on the initial height.")

    def on_the_later_height(answer: float, initial: float, first: float) -> float:
        return answer * (1 + initial) / (1 + first)

    return Exercise(
        "5e.2: Void ratios from a file",
        "A test in an AGS file starts at e₀ = {initial}. On first loading it has e = {first} at "
        "320 kPa and {second} at 640 kPa. What is Q over that step?",
        solution,
        by_hand=by_hand,
        given={"initial": 1.2, "first": 1.026, "second": 0.927},
        vary={
            "initial": [1.15, 1.2, 1.25, 1.3],
            "first": [1.01, 1.018, 1.026, 1.034],
            "second": [0.9, 0.91, 0.927, 0.94],
        },
        slips={
            "That is C_c, in void ratio per decade. Divide by 1 + e₀.": lambda answer, initial: (
                (1 + initial) * answer
            ),
            "Strain counts on the initial height, not on that at 320 kPa.": on_the_later_height,
        },
        hints=["ε = (e₀ − e)/(1 + e₀)."],
    )


def exercise_3() -> Exercise:
    def solution(initial: float, pressure: float, knee: float) -> float:
        strain = 0.025 * np.log10(knee / initial) + 0.22 * np.log10((initial + pressure) / knee)
        return 6 * strain / CM

    def by_hand(work: Work, initial: float, pressure: float, knee: float) -> None:
        work.given("d", 6, "m")
        work.given("σ′_0", initial, "kPa")
        work.given("σ′_pc", knee, "kPa")
        work.given("p", pressure, "kPa")
        work.given("Q", 0.22)
        work.given("Q_r", 0.025)
        work.let("σ′_1", "σ′_0 + p", "kPa")
        work.let("ε_1", "Q_r * log10(σ′_pc / σ′_0)", why="The clay reloads up to the knee.")
        work.let("ε_2", "Q * log10(σ′_1 / σ′_pc)", why="Beyond it, the steep line holds.")
        work.let("δ", "(ε_1 + ε_2) * d", "m")

    return Exercise(
        "5e.3: Check the forecast by hand",
        "Treat 6 m of clay as one slice with σ′₀ = {initial} kPa, σ′_pc = {knee} kPa, Q = 0.22 "
        "and Q_r = 0.025. How much does it settle under a wide fill of {pressure} kPa?",
        solution,
        by_hand=by_hand,
        given={"initial": 54, "pressure": 60, "knee": 86},
        vary={"initial": [45, 50, 54, 60], "pressure": [50, 60, 70, 80], "knee": [70, 75, 80, 86]},
        unit="cm",
        slips={
            "Q holds only beyond the knee.": lambda initial, pressure: (
                600 * 0.22 * np.log10(1 + pressure / initial)
            ),
            "Add the strain on the way up to the knee.": lambda initial, pressure, knee: (
                600 * 0.22 * np.log10((initial + pressure) / knee)
            ),
        },
        hints=["Split the rise in stress at σ′_pc."],
    )


def exercise_4() -> Exercise:
    def solution(initial: float, pressure: float, knee: float) -> float:
        true = 0.025 * np.log10(knee / initial) + 0.22 * np.log10((initial + pressure) / knee)
        mistaken = 0.025 * np.log10((initial + pressure) / initial)
        return true / mistaken

    def by_hand(work: Work, initial: float, pressure: float, knee: float) -> None:
        work.given("σ′_0", initial, "kPa")
        work.given("σ′_pc", knee, "kPa")
        work.given("p", pressure, "kPa")
        work.given("Q", 0.22)
        work.given("Q_r", 0.025)
        work.let("σ′_1", "σ′_0 + p", "kPa")
        work.let(
            "ε_true",
            "Q_r * log10(σ′_pc / σ′_0) + Q * log10(σ′_1 / σ′_pc)",
            why="The fill takes the clay past its true knee.",
        )
        work.let(
            "σ′_wrong",
            "9.81 * σ′_pc",
            "kPa",
            why="The mistake leaves the slopes as they are, and moves the knee to",
        )
        work.let("ε_wrong", "Q_r * log10(σ′_1 / σ′_0)", why="The fill stays far below that.")
        work.let("ratio", "ε_true / ε_wrong")

    return Exercise(
        "5e.4: The price of a unit",
        "A clay has Q = 0.22, Q_r = 0.025 and σ′_pc = {knee} kPa. Its test was reported in kPa, "
        "but someone reads the stresses as t/m², each worth 9.81 kPa. With σ′₀ = {initial} kPa "
        "and a wide fill of {pressure} kPa, this gives a wrong forecast of the settlement. What is "
        "the true settlement divided by that forecast?",
        solution,
        by_hand=by_hand,
        given={"initial": 54, "pressure": 60, "knee": 86},
        vary={"initial": [45, 50, 54, 60], "pressure": [50, 60, 70, 80], "knee": [70, 75, 80, 86]},
        slips={
            "That is the error in stress. Work out the two settlements.": lambda: TONNE_FORCE,
            "Divide the true settlement by the forecast.": lambda answer: 1 / answer,
        },
        hints=["The slopes do not change.", "Does the fill reach the mistaken knee?"],
    )
