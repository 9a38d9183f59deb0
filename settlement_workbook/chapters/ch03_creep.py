"""The sketch, questions and exercises of chapter 3, Creep."""

import numpy as np

from geolib.teaching import Exercise, Question, Sketch, Work
from geolib.units import CM, DAY, MINUTE, MM, YEAR


def site_sketch() -> Sketch:
    sketch = Sketch(
        "The same pier on a wide and on a narrow footing, over 4 m of clay till on rock. The "
        "wide footing mobilises 50 % of the strength, and the narrow one 80 %.",
        x=(-14, 14),
        z=(-5.6, 5.6),
    )
    sketch.band(0, 4, "clay")
    sketch.text(-13.5, 3.2, "Clay till", align="left")
    sketch.band(4, 5.7, "rock", "Rock")
    for centre, width, text in ((-6, 8, "wide: R_f = 0.5"), (6, 5, "narrow: R_f = 0.8")):
        sketch.block(centre - width / 2, centre + width / 2, -1, 0, "concrete")
        sketch.block(centre - 0.7, centre + 0.7, -3.6, -1, "concrete")
        sketch.arrow((centre, -5.3), (centre, -3.6))
        sketch.text(centre, 1.4, text)
    sketch.text(0, -4.5, "the same load", colour="red")
    sketch.dimension((12.3, 0), (12.3, 4), "4 m")
    return sketch


def predict() -> Question:
    return Question(
        "Predict: A narrower footing",
        "The narrow footing gives 1.6 times the shear stress in the clay. How many times as "
        "much does it creep?",
        right={
            "8 times": (
                "In this clay, shear creep doubles for every further tenth of the strength that "
                "is used. The narrow footing uses three tenths more."
            )
        },
        wrong={
            "1.6 times": (
                "That would hold if creep were proportional to the stress. It grows much faster."
            ),
            "2.6 times": (
                "That is the square of 1.6. Shear creep grows exponentially with the stress, "
                "which here is faster still."
            ),
        },
    )


def question_1() -> Question:
    return Question(
        "3.Q1: Creep or consolidation",
        "A clay layer under an old fill is still settling. Which observation shows that this "
        "is secondary compression, and not primary consolidation?",
        right={
            "The excess pore pressure is close to zero.": (
                "Then the effective stress is constant. Strain under constant effective stress "
                "is creep."
            )
        },
        wrong={
            "The settlement gets slower every year.": (
                "Primary consolidation also gets slower every year."
            ),
            "The water content of the clay is still falling.": (
                "A saturated clay loses water whenever it loses volume, in both processes."
            ),
            "The fill is more than ten years old.": (
                "Age alone does not tell. A thick clay layer can consolidate for many decades."
            ),
        },
    )


def question_2() -> Question:
    return Question(
        "3.Q2: From C_α to strain",
        "A clay has e_0 = 1.5. In secondary compression its void ratio falls by C_α = 0.025 "
        "for each tenfold increase of time. Primary consolidation is over after one year. "
        "What strain is added from year 1 to year 100?",
        right={
            "2 %": (
                "Each tenfold increase of time gives 0.025/(1 + 1.5) = 1 %, and there are two of "
                "them."
            )
        },
        wrong={
            "1 %": "That is for one tenfold increase of time. From 1 to 100 years there are two.",
            "5 %": "The void ratio falls by 0.05. Divide by 1 + e_0 to get the strain.",
            "10 %": (
                "That counts 1 % for every ten years. A decade here is a factor of ten in time."
            ),
        },
    )


def question_3() -> Question:
    return Question(
        "3.Q3: A falling rate",
        "A clay follows Singh and Mitchell's law with m = 0.9, so its rate of creep keeps "
        "falling. What does the law say about the strain?",
        right={
            "Each tenfold step of time adds more than the last.": (
                "Each step lasts 10 times as long as the one before, and its rate is only 7.9 "
                "times lower. So it adds 10/7.9 = 1.26 times as much."
            )
        },
        wrong={
            "It comes closer and closer to a final value.": (
                "A falling rate is not enough for that. The strain has a final value only if m "
                "is above 1."
            ),
            "Each tenfold step of time adds the same as the last.": "That holds only for m = 1.",
        },
    )


def exercise_1() -> Exercise:
    def solution(
        thickness: float, strain_index: float, ratio: float, start: float, end: float
    ) -> float:
        slope = ratio * strain_index
        return slope * np.log10(end / start) * thickness / CM

    def by_hand(
        work: Work, thickness: float, strain_index: float, ratio: float, start: float, end: float
    ) -> None:
        work.given("d", thickness, "m")
        work.given("Q", strain_index)
        work.given("t_1", start, "years")
        work.given("t_2", end, "years")
        work.let("Q_s", f"{ratio} * Q", why="The creep ratio gives the strain per decade of time.")
        work.say("Long after t_b, equation (W3.1) depends only on the ratio of the two times.")
        work.let("n", "log10(t_2 / t_1)", why="The number of decades is")
        work.let("ε_cr", "Q_s * n")
        work.let("δ_cr", "ε_cr * d", "m")

    def restarted(answer: float, start: float, end: float) -> float:
        return answer * np.log10(end - start) / np.log10(end / start)

    def ratio_as_slope(answer: float, strain_index: float) -> float:
        return answer / strain_index

    return Exercise(
        "3.1: Under an old fill",
        "A normally consolidated clay, {thickness} m thick, has Q = {strain_index} and Q_s/Q = "
        "{ratio}. It has finished consolidating under a wide fill that was placed {start} years "
        "ago. How much more does it settle until the fill is {end} years old?",
        solution,
        by_hand=by_hand,
        given={"thickness": 7, "strain_index": 0.2, "ratio": 0.04, "start": 8, "end": 60},
        vary={
            "thickness": [4, 5, 6, 7, 8],
            "strain_index": [0.15, 0.2, 0.25, 0.3],
            "start": [8, 10, 15],
            "end": [40, 60, 100],
        },
        unit="cm",
        slips={
            "You used ln. The slope is per decade.": lambda answer: answer * np.log(10),
            "You restarted the clock. Count both times from the loading.": restarted,
            "You used the ratio as the slope. Multiply it by Q.": ratio_as_slope,
        },
        hints=["Q_s is the strain per decade of time.", "The number of decades is log(t₂/t₁)."],
    )


def exercise_2() -> Exercise:
    def solution(low: float, high: float, slow: float, fast: float) -> float:
        return np.log(fast / slow) / (high - low)

    def by_hand(work: Work, low: float, high: float, slow: float, fast: float) -> None:
        work.say("Call the two rates v_1 and v_2, and the degrees of mobilisation R_1 and R_2.")
        work.given("v_1", slow, "% per day")
        work.given("v_2", fast, "% per day")
        work.given("R_1", low)
        work.given("R_2", high)
        work.let("r", "v_2 / v_1", why="Divide one rate by the other.")
        work.say(r"The times are equal, so equation (W3.2) gives $r = e^{\alpha (R_2 - R_1)}$.")
        work.let("α", "ln(r) / (R_2 - R_1)")

    return Exercise(
        "3.2: Finding α",
        "Two samples of one clay are held at the degrees of mobilisation R_f = {low} and "
        "{high}. After an hour they creep at {slow} and {fast} % per day. What is α in Singh "
        "and Mitchell's law?",
        solution,
        by_hand=by_hand,
        given={"low": 0.4, "high": 0.7, "slow": 0.012, "fast": 0.066},
        vary={
            "low": [0.3, 0.35, 0.4],
            "high": [0.65, 0.7, 0.75],
            "slow": [0.008, 0.01, 0.012],
            "fast": [0.05, 0.066, 0.08],
        },
        slips={
            "You used log. The law has a power of e.": lambda answer: answer / np.log(10),
            "Divide by the difference in R_f.": lambda slow, fast: np.log(fast / slow),
        },
        hints=["Divide one rate by the other, and take the natural logarithm."],
    )


def exercise_3() -> Exercise:
    def solution(thickness: float, allowed: float, start: float, end: float) -> float:
        slope = allowed * MM / thickness / np.log10(end / start)
        return np.log(slope / (np.log(10) * 1e-6)) / 7

    def by_hand(work: Work, thickness: float, allowed: float, start: float, end: float) -> None:
        work.given("d", thickness, "m")
        work.given("t_1", start, "years")
        work.given("t_2", end, "years")
        work.given("α", 7)
        work.given("δ", allowed, "mm")
        work.convert("δ", "m")
        work.let("n", "log10(t_2 / t_1)", why="The number of decades is")
        work.let("ε_s", "δ / (d * n)", why="The limit allows this strain per decade.")
        work.say(r"Solve equation (W3.4) for R_f, with $A t_b = 10^{-6}$.")
        work.let("ε_0", "ln(10) * 1e-6", why="At R_f = 0 the strain per decade would be")
        work.let("R_f", "ln(ε_s / ε_0) / α")

    def one_decade(answer: float, start: float, end: float) -> float:
        return answer + np.log(np.log10(end / start)) / 7

    return Exercise(
        "3.3: The smallest footing",
        "A pier stands on {thickness} m of clay that follows Singh and Mitchell's law with m = "
        "1, α = 7 and A·t_b = 10⁻⁶. What is the largest R_f, uniform through the clay, that "
        "keeps the creep from year {start} to year {end} within {allowed} mm?",
        solution,
        by_hand=by_hand,
        given={"thickness": 4, "allowed": 3, "start": 1, "end": 100},
        vary={"thickness": [3, 4, 5, 6, 8], "allowed": [1, 1.5, 2, 3], "end": [50, 100, 120]},
        tolerance=0.01,
        slips={
            "The slope per decade needs the factor ln 10.": lambda answer: (
                answer + np.log(np.log(10)) / 7
            ),
            "The period is more than one decade.": one_decade,
        },
        hints=[
            "Which ε_s gives just the allowed settlement?",
            r"Equation (W3.4): $\varepsilon_s = \ln 10 \cdot A t_b e^{\alpha R_f}$.",
        ],
    )


def exercise_4() -> Exercise:
    def solution(strength: float, minutes: float, days: float, exponent: float) -> float:
        relative_rate = minutes * MINUTE / (days * DAY)
        return strength * relative_rate**exponent

    def by_hand(work: Work, strength: float, minutes: float, days: float, exponent: float) -> None:
        work.given("c_test", strength, "kPa")
        work.given("n", exponent)
        work.given("t_test", minutes, "min")
        work.given("t", days, "days")
        work.convert("t", "min", digits=5)
        work.say("The strain is the same, so the rate is inversely proportional to the time.")
        work.let("r", "t_test / t", why="The rate, relative to the test, is")
        work.let("f", "r^n", why="That multiplies the strength by")
        work.let("c_u", "f * c_test", "kPa")

    def faster(answer: float, strength: float) -> float:
        return strength**2 / answer

    def mixed_units(strength: float, minutes: float, days: float, exponent: float) -> float:
        return strength * (minutes / days) ** exponent

    return Exercise(
        "3.4: A slow failure",
        "A sample that fails in {minutes} minutes has c_u = {strength} kPa. Suppose that c_u "
        "is proportional to the rate of strain to the power {exponent}. What is c_u if the same "
        "strain takes {days} days, without drainage?",
        solution,
        by_hand=by_hand,
        given={"strength": 40, "minutes": 10, "days": 14, "exponent": 0.064},
        vary={
            "strength": [25, 30, 40, 50, 60, 80],
            "minutes": [5, 10, 20],
            "days": [7, 14, 30, 60],
        },
        unit="kPa",
        slips={
            "A longer time is a lower rate, and gives a lower strength.": faster,
            "Put both times in the same unit.": mixed_units,
        },
        hints=["How many times more slowly is the clay strained?"],
    )


def exercise_5() -> Exercise:
    def solution(first: float, second: float, years: float) -> float:
        m = np.log10(first / second)
        days = years * YEAR / DAY
        return first * (days ** (1 - m) - 1) / (1 - m)

    def by_hand(work: Work, first: float, second: float, years: float) -> None:
        work.say("Call the two rates v_1 and v_10.")
        work.given("v_1", first, "mm/day")
        work.given("v_10", second, "mm/day")
        work.given("t", years, "years")
        work.convert("t", "days", digits=5)
        work.say("The second time is ten times the first, so (W3.2) gives $v_1/v_{10} = 10^m$.")
        work.let("m", "log10(v_1 / v_10)", digits=5)
        work.say(
            "Any time can serve as t_b, if we use the rate at that time. Take the first day. "
            r"Then v_1 takes the place of $A e^{\alpha R_f}$."
        )
        work.given("t_b", 1, "day")
        work.let("g", "(t / t_b)^(1 - m)", why="Equation (W3.3) needs the power", digits=5)
        work.let("δ", "v_1 * t_b * (g - 1) / (1 - m)", "mm")

    def logarithmic(first: float, years: float) -> float:
        return first * np.log(years * YEAR / DAY)

    def no_lower_limit(answer: float, first: float, second: float) -> float:
        return answer + first / (1 - np.log10(first / second))

    return Exercise(
        "3.5: From ten days to a lifetime",
        "A loaded plate creeps at {first} mm per day after one day, and at {second} mm per day "
        "after ten. By Singh and Mitchell's law, how far does it creep from the first day until "
        "{years} years?",
        solution,
        by_hand=by_hand,
        given={"first": 0.2, "second": 0.026, "years": 30},
        vary={
            "first": [0.18, 0.2, 0.22, 0.25],
            "second": [0.024, 0.026, 0.028],
            "years": [10, 20, 30, 50, 100],
        },
        unit="mm",
        slips={
            "You took m = 1. Find it from the two rates.": logarithmic,
            "You left out the −1, which comes from the lower limit.": no_lower_limit,
        },
        hints=[
            "In one decade of time, the rate is divided by $10^m$.",
            "Use equation (W3.3), with t_b = 1 day.",
        ],
    )


def exercise_6() -> Exercise:
    def solution(
        thickness: float, index: float, void_ratio: float, start: float, end: float
    ) -> float:
        creep_index = index / (1 + void_ratio)
        return creep_index * np.log10(end / start) * thickness / MM

    def by_hand(
        work: Work, thickness: float, index: float, void_ratio: float, start: float, end: float
    ) -> None:
        work.given("d", thickness, "m")
        work.given("C_α", index)
        work.given("e_0", void_ratio)
        work.given("t_1", start, "years")
        work.given("t_2", end, "years")
        work.let(
            "n", "log10(t_2 / t_1)", why="Count the decades, with both times from the loading."
        )
        work.let("Δe", "C_α * n", why="The void ratio falls by C_α in each.")
        work.let("ε_cr", "Δe / (1 + e_0)", why="Turn that into a strain.")
        work.let("δ_cr", "ε_cr * d", "m")

    def as_strain(answer: float, void_ratio: float) -> float:
        return answer * (1 + void_ratio)

    def over_voids(answer: float, void_ratio: float) -> float:
        return answer * (1 + void_ratio) / void_ratio

    def restarted(answer: float, start: float, end: float) -> float:
        return answer * np.log10(end - start) / np.log10(end / start)

    return Exercise(
        "3.6: Secondary compression from C_α",
        "A clay layer {thickness} m thick has the void ratio e_0 = {void_ratio}, and the "
        "secondary compression index C_α = {index}. Its primary consolidation ends {start} "
        "years after loading. Neglect the change of void ratio until then. How much secondary "
        "compression follows, until {end} years after loading?",
        solution,
        by_hand=by_hand,
        given={"thickness": 5, "index": 0.02, "void_ratio": 1.3, "start": 3, "end": 50},
        vary={
            "thickness": [3, 4, 5, 6, 8],
            "index": [0.012, 0.016, 0.02, 0.028],
            "void_ratio": [1.1, 1.3, 1.6],
            "start": [2, 3, 5],
            "end": [30, 50],
        },
        unit="mm",
        slips={
            "C_α is a change of void ratio. Divide by 1 + e_0 to get a strain.": as_strain,
            "You divided by e_0. The whole volume is 1 + e_0.": over_voids,
            "You restarted the clock. Count both times from the loading.": restarted,
        },
        hints=[
            "C_α is the fall of the void ratio for each tenfold increase of time.",
            r"$\delta_{cr} = d \frac{C_\alpha}{1 + e_0} \log(t_2/t_1)$.",
        ],
    )
