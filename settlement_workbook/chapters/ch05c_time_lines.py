"""The drawings, questions and exercises of chapter 5c, the time lines."""

from functools import cache

import numpy as np

import geolib as gl
from geolib.laboratory._virtual import VirtualOedometer
from geolib.teaching import (
    Axis,
    Curve,
    Exercise,
    Marker,
    Panel,
    Plot,
    Question,
    Sketch,
    Table,
    Work,
)
from geolib.units import CM, DAY, MINUTE, MM, YEAR
from settlement_workbook.chapters.ch05b_time_curves import signed_error


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A wide fill of unknown weight on sand over 8 m of marine clay, 10,000 years old. The "
        "water table is at the top of the clay. A sample from the middle of the clay has carried "
        "80 kPa.",
        x=(-16, 16),
        z=(-5.6, 9.4),
    )
    sketch.band(-3, 0, "sand", "Sand")
    sketch.band(0, 8, "clay")
    sketch.text(-15.5, 1.5, "Marine clay, 10,000 years old", align="left")
    sketch.band(8, 10, "sand")
    sketch.pressure(-15.7, 15.7, -3, "Wide fill: how much?")
    sketch.water_table(0, 9)
    sketch.block(-4.7, -3.3, 3.6, 4.4, "concrete")
    sketch.text(-2.7, 4, "Sample: σ′ = 80 kPa", align="left")
    sketch.dimension((13, 0), (13, 8), "8 m")
    return sketch


def ageing_picture() -> Plot:
    def void_ratio(stress: float, age: float) -> float:
        return 1.5 - 0.6 * np.log10(stress / 80) - 0.024 * np.log10(age / DAY)

    old = 10_000 * YEAR
    marks: list[Curve | Marker] = [
        Curve(
            [60, 220],
            [void_ratio(60, age), void_ratio(220, age)],
            label=name,
            reference=True,
            label_at=0.97,
        )
        for name, age in {"1 day": DAY, "10 years": 10 * YEAR, "10,000 years": old}.items()
    ]
    knee = 80 * (old / DAY) ** (1 / 22.5)
    aged, at_knee = void_ratio(80, old), void_ratio(knee, DAY)
    marks += [
        Curve(80, [1.5, aged], label="creep in the ground", colour="red", label_at=0.3),
        Curve(
            [80, knee, 200],
            [aged, at_knee, void_ratio(200, DAY)],
            label="the test",
            colour="blue",
            label_at=0.4,
        ),
        Marker(80, aged, label="today", colour="black"),
        Marker(knee, at_knee, label="σ′_pc", colour="blue"),
    ]
    return Plot(
        "Creep at 80 kPa moves the bend to 157 kPa (a model clay)",
        marks,
        Panel(
            Axis("Effective stress σ′ (kPa)", 55, 280, log=True), Axis("Void ratio e", 1.05, 1.6)
        ),
    )


def _creep_slopes(lab: VirtualOedometer) -> np.ndarray:
    """In per cent, over the last half decade of each step, which is five readings."""
    moved = np.array([each.settlement[-1] - each.settlement[-6] for each in lab.curves])
    return 100 * moved / lab.height / 0.5


def creep_in_the_test(lab: VirtualOedometer) -> Plot:
    """The steps are chosen by their place in the chapter's list of stresses."""
    stress = lab.test.stress
    marks: list[Curve | Marker] = []
    for index, at in (5, 0.45), (3, 0.6), (7, 0.6):
        if index < len(lab.curves):
            curve, name = lab.curves[index], f"{stress[index]:g} to {stress[index + 1]:g}"
            moved = curve.settlement[1:] / abs(curve.settlement).max()
            marks.append(Curve(curve.time[1:] / MINUTE, moved, label=name, label_at=at))
    rows = lab.test.branches[0].rows
    loads, reached = stress[rows], 100 * lab.test.strain[rows]
    mesri = 0.04 * np.diff(reached) / np.diff(np.log10(loads))
    slopes = _creep_slopes(lab)[: mesri.size]
    marks += [
        Curve(loads[1:], mesri, label="Mesri's rule", reference=True, panel=1, label_at=0.05),
        Marker(loads[1:], slopes, label="end of step", colour="black", panel=1),
    ]
    return Plot(
        "Simulated creep depends on how near the stress is to σ′_pc",
        marks,
        [
            Panel(
                Axis("Time (minutes)", 0.01, 2000, log=True),
                Axis("Share of the largest movement", -1.1, 1.1, down=True),
            ),
            Panel(
                Axis("Stress σ′ (kPa)", 20, 2000, log=True),
                Axis("Creep ε_s (% per decade)", -0.1, 1.2),
            ),
        ],
    )


def methods_against_truth(lab: VirtualOedometer, clay: gl.Layer, law: gl.LogCompression) -> Table:
    stress, index = lab.test.stress, min(5, int(lab.test.stress.argmax()) - 1)
    fit = gl.fit_compression(lab.test, from_stress=stress[index - 1])
    steep, flat = 100 * law.strain_index, 100 * (law.reloading_index or 0)
    ratio = clay.creep.ratio if isinstance(clay.creep, gl.IsotacheCreep) else 0
    rows: list[tuple[str, str, float | None, float | None]] = [
        ("Q (%)", "steepest step", steep, 100 * fit.steepest_index),
        ("Q (%)", f"smooth curve, from {stress[index - 1]:g} kPa", steep, 100 * fit.strain_index),
        ("Q_r (%)", "unloading", flat, 100 * (fit.reloading_index or 0)),
        ("Q_s (%)", "last half decade", ratio * steep, _creep_slopes(lab)[index]),
    ]
    for method in "casagrande", "becker", "pacheco_silva":
        found = gl.preconsolidation(lab.test, method=method).stress
        rows.append(("σ′_pc (kPa)", _name(method), law.preconsolidation_stress, found))
    decades = clay.permeability_decay * law.strain(stress[0], stress[index])
    modulus = np.log(10) * stress[index] / law.strain_index
    true_cv = float((clay.permeability or 0) * 10**-decades * modulus / 9.81)
    for method in "brinch_hansen", "taylor", "casagrande":
        cv = gl.fit_time_curve(lab.curves[index], lab.drainage_length, method=method).cv
        rows.append(("c_v (m²/year)", _name(method), true_cv * YEAR, cv * YEAR))
    known = [
        (quantity, how, float(truth), result, f"{signed_error(result / truth)} %")
        for quantity, how, truth, result in rows
        if truth and result
    ]
    headings = ["Quantity", "Method", "Truth", "Found", "Error"]
    return Table(dict(zip(headings, zip(*known, strict=True), strict=True)))


def _name(method: str) -> str:
    return method.replace("_", " ").title()


@cache
def unknown_test() -> VirtualOedometer:
    law = gl.LogCompression(strain_index=0.18, reloading_index=0.02, preconsolidation_stress=95)
    clay = gl.Layer(
        thickness=1,
        unit_weight=17,
        compression=law,
        creep=gl.IsotacheCreep(ratio=0.05),
        permeability=5e-10,
        permeability_decay=1 / 0.18,
    )
    return gl.virtual_oedometer(clay, [15, 30, 60, 120, 240, 480, 960, 240, 60], noise=0.0003 * MM)


def unknown_step() -> Table:
    curve = unknown_test().curves[4]
    return Table(
        {
            "Time (minutes)": [f"{each:.4g}" for each in curve.time[-41::5] / MINUTE],
            "Settlement (mm)": [f"{each:.3f}" for each in curve.settlement[-41::5] / MM],
        },
        caption="The step from 240 to 480 kPa",
    )


def predict() -> Question:
    return Question(
        "Predict: A third of the reserve",
        "The bend is at 157 kPa. A fill raises the stress from 80 to 106 kPa, a third of the way "
        "there. How many times as fast does the clay creep just after that?",
        right={
            "500 times": "The rate of creep grows with a very high power of the stress. The clay "
            "behaves as if it were about 20 years old instead of 10,000."
        },
        wrong={
            "1.0 times: no faster": "The clay is still stiff below the bend, but its rate of "
            "creep grows long before the stress gets there.",
            "1.3 times": "That would hold if the rate were proportional to the stress, as in a "
            "viscous liquid. In a clay it grows far faster.",
        },
    )


def question_1() -> Question:
    return Question(
        "5c.Q1: The next decade",
        "A normally consolidated layer creeps 8 cm between the ages of 1 and 10 years. The load "
        "stays the same. How much does it creep between 10 and 100 years?",
        right={"8 cm": "Each tenfold increase of the age gives the same strain, Q_s."},
        wrong={
            "0.8 cm": "The rate is ten times smaller, but the time is ten times longer.",
            "80 cm": "That would need a constant rate. The rate falls as the clay grows older.",
        },
    )


def question_2() -> Question:
    return Question(
        "5c.Q2: A slower test",
        "A laboratory leaves each load on our clay for ten days instead of one. What happens to "
        "the σ′_pc that it finds?",
        right={
            "It falls by about 10 %.": "The test now draws the ten-day line. That lies lower, so "
            "the reloading line meets it at a smaller stress."
        },
        wrong={
            "It rises by about 10 %.": "Age in the ground raises σ′_pc. Longer steps in the test "
            "do the opposite: they give more strain at each load.",
            "It stays the same.": "The bend is not only a memory of a past load. It also depends "
            "on the time line that the test draws.",
        },
    )


def question_3() -> Question:
    return Question(
        "5c.Q3: What an OCR proves",
        "A good sample gives OCR = 1.6. What does that prove about the history of the site?",
        right={
            "Nothing certain": "A past load can give this OCR, but so can creep under today’s "
            "load. Drying and cementing also raise σ′_pc."
        },
        wrong={
            "Soil has been removed.": "That is one possible cause. Creep leads to the same stress "
            "and strain without any unloading.",
            "The exact age of the clay": "Only if creep is the only cause. Even then, an error of "
            "10 % in σ′_pc changes the age about tenfold.",
        },
    )


def exercise_1() -> Exercise:
    def solution(at_240: float, at_960: float) -> float:
        return (at_960 - at_240) / np.log10(960 / 240)

    def by_hand(work: Work, at_240: float, at_960: float) -> None:
        work.given("ε_240", at_240, "%")
        work.given("ε_960", at_960, "%")
        work.say("Both readings are one day old, so they lie on one time line. Its slope is Q.")
        work.let("Δε", "ε_960 - ε_240", "%")
        work.let("n", "log10(960 / 240)", why="The number of decades of stress is")
        work.let("Q", "Δε / n", "%")
        work.say("The test in the chapter’s tables was simulated with Q = 18 %.")

    return Exercise(
        "5c.1: The strain index",
        "In first loading, well beyond the bend, a sample has a strain of {at_240} % after a day "
        "at 240 kPa, and {at_960} % after a day at 960 kPa. Find the strain index Q.",
        solution,
        by_hand=by_hand,
        given={"at_240": 8.83, "at_960": 19.67},
        vary={
            "at_240": [7, 7.4, 7.8, 8.2, 8.6, 9, 9.4, 9.8],
            "at_960": [17, 17.7, 18.4, 19.1, 19.8, 20.5, 21.2, 22],
        },
        unit="%",
        slips={
            "You used ln. Q is the strain per decade.": lambda answer: answer / np.log(10),
            "That is the strain for one doubling of the load.": lambda answer: answer * np.log10(2),
        },
        hints=["From 240 to 960 kPa is log 4 = 0.602 decades."],
    )


def exercise_2() -> Exercise:
    def solution(at_960: float, at_60: float) -> float:
        return (at_960 - at_60) / np.log10(960 / 60)

    def by_hand(work: Work, at_960: float, at_60: float) -> None:
        work.given("ε_960", at_960, "%")
        work.given("ε_60", at_60, "%")
        work.let(
            "Δε",
            "ε_960 - ε_60",
            "%",
            why="Unloading makes the clay so old that it does not creep. It swells by",
        )
        work.let("n", "log10(960 / 60)", why="The number of decades of stress is")
        work.let("Q_r", "Δε / n", "%")
        work.say("The test in the chapter’s tables was simulated with Q_r = 2 %.")

    return Exercise(
        "5c.2: The reloading index",
        "A sample has a strain of {at_960} % at 960 kPa. Unloaded to 60 kPa, it swells until the "
        "strain is {at_60} %. Find the reloading index Q_r.",
        solution,
        by_hand=by_hand,
        given={"at_960": 19.67, "at_60": 17.26},
        vary={
            "at_960": [19.2, 19.35, 19.5, 19.65, 19.8, 19.95, 20.1, 20.25],
            "at_60": [16.2, 16.4, 16.6, 16.8, 17, 17.2, 17.4, 17.6],
        },
        unit="%",
        slips={
            "You used ln. Q_r is the strain per decade.": lambda answer: answer / np.log(10),
            "That is the whole swelling. Divide by the decades.": lambda at_960, at_60: (
                at_960 - at_60
            ),
        },
        hints=["From 960 to 60 kPa is log 16 = 1.204 decades."],
    )


def exercise_3() -> Exercise:
    def solution(earlier: float, last: float) -> float:
        return 100 * (last - earlier) / 20 / np.log10(1440 / 455.4)

    def by_hand(work: Work, earlier: float, last: float) -> None:
        work.given("δ_1", earlier, "mm")
        work.given("δ_2", last, "mm")
        work.given("h", 20, "mm")
        work.let("Δε", "(δ_2 - δ_1) / h")
        work.let("n", "log10(1440 / 455.4)", why="The number of decades of time is")
        work.let("Q_s", "Δε / n")
        work.convert("Q_s", "%")
        work.say(
            "The test in the chapter’s tables was simulated with Q_s = 0.90 %. Its readings "
            "give a little more, because consolidation delayed a part of the creep."
        )

    return Exercise(
        "5c.3: The creep index",
        "In a step of first loading, a sample that was 20 mm high at the start of the test has "
        "settled {earlier} mm after 455.4 minutes and {last} mm after 1440 minutes. "
        "Consolidation was over before the first of these readings. Find the creep index Q_s.",
        solution,
        by_hand=by_hand,
        given={"earlier": 0.988, "last": 1.083},
        vary={
            "earlier": [0.964, 0.97, 0.976, 0.982, 0.988, 0.994, 1],
            "last": [1.06, 1.065, 1.07, 1.075, 1.08, 1.085, 1.09, 1.095, 1.1],
        },
        unit="%",
        slips={
            "The readings are only half a decade apart.": lambda answer: answer / 2,
            "Strain counts on the height, not on the drainage length.": lambda answer: 2 * answer,
        },
        hints=["Turn the settlement into strain, and divide by log(1440/455.4)."],
    )


def exercise_4() -> Exercise:
    def solution(at_60: float, at_240: float, Q: float, Q_r: float) -> float:
        decades = (Q * np.log10(240 / 60) - (at_240 - at_60)) / (Q - Q_r)
        return 60 * 10**decades

    def by_hand(work: Work, at_60: float, at_240: float, Q: float, Q_r: float) -> None:
        work.given("ε_60", at_60, "%")
        work.given("ε_240", at_240, "%")
        work.given("Q", Q, "%")
        work.given("Q_r", Q_r, "%")
        work.let("Δε", "ε_240 - ε_60", "%")
        work.let("n", "log10(240 / 60)", why="The number of decades between the readings is")
        work.say("Let x of them lie before the bend. Then Δε = Q_r x + Q (n − x). Solve for x.")
        work.let("x", "(Q * n - Δε) / (Q - Q_r)")
        work.let("σ′_pc", "60 * 10^x", "kPa")
        work.say("The test in the chapter’s tables was simulated with σ′_pc = 95 kPa.")

    return Exercise(
        "5c.4: The preconsolidation stress",
        "A sample has a strain of {at_60} % at 60 kPa, before the bend, and {at_240} % at 240 "
        "kPa, beyond it. Against log σ′, draw a line of slope Q_r = {Q_r} % through the first "
        "reading, and one of slope Q = {Q} % through the second. At what stress do they meet?",
        solution,
        by_hand=by_hand,
        given={"at_60": 1.2, "at_240": 8.83, "Q": 18, "Q_r": 2},
        vary={
            "at_60": [0.8, 1, 1.2, 1.5],
            "at_240": [7.5, 8, 9, 9.5],
            "Q": [17, 18, 20],
            "Q_r": [1.5, 2, 2.5],
        },
        unit="kPa",
        slips={
            "You drew the first line level.": lambda at_60, at_240, Q: solution(
                at_60, at_240, Q, 0
            ),
            "You used ln. The slopes are per decade.": lambda at_60, at_240, Q, Q_r: (
                60 * np.exp((Q * np.log(4) - (at_240 - at_60)) / (Q - Q_r))
            ),
        },
        hints=["Write the strain from 60 to 240 kPa as a stiff part and a soft part."],
    )


def exercise_5() -> Exercise:
    def solution(early: float, earlier: float, last: float) -> float:
        meet = 10.0  # minutes: a first guess
        for _ in range(20):
            on_creep_line = last + (last - earlier) / 0.5 * np.log10(meet / 1440)
            meet = 1.44 * (on_creep_line / early) ** 2
        return np.pi / 4 * 0.01**2 / (meet * MINUTE) * YEAR

    def by_hand(work: Work, early: float, earlier: float, last: float) -> None:
        work.given("δ_1", early, "mm")
        work.given("δ_2", earlier, "mm")
        work.given("δ_3", last, "mm")
        work.given("H", 0.01, "m")
        work.let(
            "s",
            "(δ_3 - δ_2) / log10(1440 / 455.4)",
            "mm",
            why="On the creep line, the settlement per decade of time is",
        )
        work.say("With t in minutes, the √t line is δ = δ₁√(t/1.44). So t = 1.44 (δ/δ₁)² on it.")
        work.say(
            "Find the crossing by trial. Take a time, find δ on the creep line there, and find "
            "when the √t line reaches that δ. Repeat with the new time until it changes little."
        )
        before, after = 0.0, work.given("t", 30, "min")
        while abs(after - before) > 0.03 * after:
            work.let("δ", "δ_3 - s * log10(1440 / t)", "mm")
            before, after = float(after), work.let("t", "1.44 * (δ / δ_1)^2", "min")
        work.convert("t", "s")
        work.let("c_v", "π / 4 * H^2 / t", "m²/s", why="The √t line reaches U = 1 at T = π/4.")
        work.convert("c_v", "m²/year")
        work.say(
            "The test in the chapter’s tables has a true c_v of 1.6 m²/year. The construction "
            "assumes a constant modulus, and no creep before the crossing. But this clay stiffens "
            "during the step, and creeps from the start."
        )

    return Exercise(
        "5c.5: The coefficient of consolidation",
        "In one step, a sample with a drainage length of 10 mm has settled {early} mm after 1.44 "
        "minutes, {earlier} mm after 455.4 minutes and {last} mm after 1440 minutes. Let the "
        "settlement grow as √t from zero through the first reading. Extend the last two "
        "backwards as a line in log t. Find c_v from the time at which the two meet.",
        solution,
        by_hand=by_hand,
        given={"early": 0.16, "earlier": 0.988, "last": 1.083},
        vary={
            "early": [0.12, 0.14, 0.16, 0.18, 0.2],
            "earlier": [0.97, 0.98, 0.99, 1],
            "last": [1.06, 1.07, 1.08, 1.09],
        },
        unit="m²/year",
        tolerance=0.05,
        slips={
            "You used the full height as the drainage length.": lambda answer: 4 * answer,
            "That is in m²/s.": lambda answer: answer / YEAR,
            "T = 0.197 belongs to half the consolidation.": lambda answer: (
                answer * 0.197 / (np.pi / 4)
            ),
        },
        hints=[
            "Start with 30 minutes. Find the settlement on the creep line, and then the time at "
            "which the √t line reaches it. Repeat.",
            "U = √(4T/π) reaches 1 at T = π/4.",
        ],
    )


def exercise_6() -> Exercise:
    def solution(thickness: float, preload: float, final: float, years: float) -> float:
        age = 1 * (preload / final) ** ((0.25 - 0.025) / 0.01)
        return 0.01 * np.log10(1 + years / age) * thickness / CM

    def by_hand(work: Work, thickness: float, preload: float, final: float, years: float) -> None:
        work.given("d", thickness, "m")
        work.given("σ′_A", preload, "kPa")
        work.given("σ′_B", final, "kPa")
        work.given("t_A", 1, "years")
        work.given("t", years, "years")
        work.given("Q", 0.25)
        work.given("Q_r", 0.025)
        work.given("Q_s", 0.01)
        work.let("n", "(Q - Q_r) / Q_s")
        work.let(
            "t_B",
            "t_A * (σ′_A / σ′_B)^n",
            "years",
            why="By (W5c.4), unloading makes the clay older.",
        )
        work.let("ε", "Q_s * log10(1 + t / t_B)", why="By (W5c.1), the creep starts from that age.")
        work.let("δ", "ε * d", "m")

    def same_age(thickness: float, preload: float, years: float) -> float:
        return solution(thickness, preload, preload, years)

    def no_swelling(thickness: float, preload: float, final: float, years: float) -> float:
        return thickness * np.log10(1 + years / (preload / final) ** 25)

    return Exercise(
        "5c.6: Buying age",
        "A layer {thickness} m thick, with Q = 25 %, Q_r = 2.5 % and Q_s = 1 %, is preloaded to "
        "σ′ = {preload} kPa until it reaches the one-year line. The stress is then lowered to "
        "{final} kPa. How much does it creep in the next {years} years?",
        solution,
        by_hand=by_hand,
        given={"thickness": 6, "preload": 130, "final": 110, "years": 50},
        vary={
            "thickness": [4, 5, 6, 8, 10],
            "preload": [125, 130, 135],
            "final": [110, 115],
            "years": [30, 50, 100],
        },
        unit="cm",
        slips={
            "You kept the age of one year. Unloading makes the clay older.": same_age,
            "You left out the swelling: the power is (Q − Q_r)/Q_s.": no_swelling,
            "You used ln. Q_s is the strain per decade.": lambda answer: answer * np.log(10),
        },
        hints=[
            "First find the age after unloading, from equation (W5c.4).",
            "Then use (W5c.1) with that age as t_A.",
        ],
    )
