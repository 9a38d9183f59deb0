"""The sketches, questions and exercises of chapter 4a, Terzaghi's theory."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

import geolib as gl
from geolib.teaching import (
    Area,
    Axis,
    Curve,
    Exercise,
    Panel,
    Part,
    Plot,
    Problem,
    Question,
    Readout,
    Sketch,
    Work,
)
from geolib.units import CM, MINUTE, MM, YEAR


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A wide fill of 49 kPa on sand over 8 m of clay over sand. Water leaves the clay upwards "
        "and downwards, so the drainage length H is 4 m.",
        x=(-14, 14),
        z=(-4, 9.6),
    )
    sketch.band(-1.8, 0, "sand", "Sand")
    sketch.band(0, 8, "clay")
    sketch.text(-13.5, 2, "Fat clay", align="left")
    sketch.band(8, 10, "sand")
    sketch.text(-13.5, 8.8, "Sand", align="left")
    sketch.pressure(-13.7, 13.7, -1.8, "Wide fill, 49 kPa")
    sketch.line([(-14, 4), (8.5, 4)], colour="grey", dashed=True)
    for position in (-5, -2.5, 0):
        sketch.arrow((position, 3.3), (position, 0.2), colour="blue")
        sketch.arrow((position, 4.7), (position, 7.8), colour="blue")
    sketch.text(-2.5, 4, "no water crosses the middle", colour="blue")
    sketch.dimension((7, 0), (7, 4), "H = 4 m")
    sketch.dimension((11.5, 0), (11.5, 8), "8 m")
    return sketch


def piston_panel() -> Panel:
    """Axes in millimetres, without numbers."""
    return Panel(Axis("", -55, 110, names=[""]), Axis("", 0, 155, names=[""]), equal=True)


def piston_drawing(settlement: float, pressure: float, leak: float) -> Iterator[Area | Curve]:
    """The apparatus, for a settlement in mm, a pore pressure in kPa and a leak from 0 to 4."""
    base, top, hole = 5, 105 - settlement, 1.5 * leak**0.5
    yield Area([-45, 45], base, to_y=top, colour="blue")
    yield Curve([-45, -45, 45, 45], [122, base, base, 122], colour="black")
    yield Curve([-55, -45], 105, reference=True)
    for left, right in ((-45, 30 - hole), (30 + hole, 45)):
        x, y = [left, right, right, left, left], top + np.array([0, 0, 8, 8, 0])
        yield Area(x, y, colour="grey")
        yield Curve(x, y, colour="black")
    coils = np.array([0, *[-12, 12] * 5, 0]) - 20
    heights = np.linspace(base, top, len(coils))
    yield Curve(coils, heights, label="spring", colour="gold", label_at=0.45)
    yield Curve([-20, -20], [top + 45, top + 8], label="load", colour="red", label_at=0.1)
    yield Curve([-25, -20, -15], top + np.array([17, 8, 17]), colour="red")
    jet = 8 + 0.18 * pressure * leak**0.5  # longer for a faster flow
    name = "leak" if leak else "closed"
    yield Curve([30, 30], [top, top + jet], label=name, colour="blue", label_at=1)
    yield from _gauge(pressure)


def _gauge(pressure: float) -> Iterator[Curve]:
    def point(radius: ArrayLike, reading: ArrayLike) -> tuple[ArrayLike, ArrayLike]:
        angle = np.radians(210 - 2.4 * np.asarray(reading))
        return 80 + np.multiply(radius, np.cos(angle)), 60 + np.multiply(radius, np.sin(angle))

    yield Curve([45, 80, 80], [20, 20, 38], colour="blue")
    yield Curve(*point(22, np.linspace(0, 150, 41)), label="gauge", colour="black", label_at=0.33)
    for reading in range(0, 101, 25):
        yield Curve(*point([18, 22], reading), colour="black")
    yield Curve(*point([0, 17], pressure), colour="blue")


def formula_errors() -> Plot:
    early, late = np.geomspace(1e-5, 0.35, 100), np.geomspace(0.11, 3, 100)
    whole = np.geomspace(1e-5, 3, 100)
    formulas = {
        "early": (early, np.sqrt(4 * early / np.pi)),
        "late": (late, 1 - 8 / np.pi**2 * np.exp(-(np.pi**2) * late / 4)),
        "Brinch Hansen": (whole, gl.degree_of_consolidation(whole, method="brinch_hansen")),
    }
    marks = []
    for label, (factors, degree) in formulas.items():
        exact = gl.degree_of_consolidation(factors)
        marks.append(Curve(exact, 100 * (degree / exact - 1), label=label, label_at=0.5))
    return Plot(
        "Each formula against the exact series",
        marks,
        Panel(Axis("Degree of consolidation U", 0, 1), Axis("Error in U (%)", -1, 2.5)),
    )


def two_layers(modulus: float, permeability: float, fill: float) -> Plot:
    law, cv = gl.LinearCompression(modulus=modulus), permeability * modulus / 9.81
    tight, silty = (
        gl.Layer(thickness=4, unit_weight=18, compression=law, permeability=factor * permeability)
        for factor in (1, 20)
    )
    span = np.geomspace(0.01, 1000, 150)
    mean_cv = 2 / (1 / cv + 1 / (20 * cv))  # flow in series
    marks: list[Curve | Readout] = [
        Curve(
            span,
            gl.degree_of_consolidation(mean_cv * span * YEAR / 8**2),
            label="averaged",
            reference=True,
            label_at=0.4,
        ),
        Readout(
            "Half way, averaged", gl.time_factor(0.5) * 8**2 / mean_cv / YEAR, "years", digits=2
        ),
    ]
    for name, layers in {"silty on top": [silty, tight], "tight on top": [tight, silty]}.items():
        result = gl.forecast(gl.Profile(layers), gl.Fill(pressure=fill), drainage="top")
        marks.append(
            Curve(span, result.settlement(span * YEAR) / result.total, label=name, label_at=0.5)
        )
        marks.append(Readout(f"Half way, {name}", result.time_to(0.5) / YEAR, "years", digits=2))

    return Plot(
        "The same two layers in either order",
        marks,
        Panel(
            Axis("Time (years)", 0.01, 1000, log=True),
            Axis("Degree of consolidation U", 0, 1, down=True),
        ),
    )


def predict() -> Question:
    return Question(
        "Predict: From the sample to the layer",
        "The layer is 400 times as thick as the sample. How many times as long does it take?",
        right={
            "160,000 times": "There is 400 times as much water to squeeze out. The same pressure "
            "has to drive it 400 times as far, so it also flows 400 times more slowly. The "
            "sample's 23 minutes become seven years, and that is only the first half."
        },
        wrong={
            "20 times": "There is 400 times as much water to squeeze out, and it flows no faster.",
            "400 times": "That counts the amount of water. The water also has farther to go, "
            "so it flows more slowly.",
        },
    )


def question_1() -> Question:
    return Question(
        "4a.Q1: A heavier fill",
        "The fill is made twice as heavy. The modulus and the permeability stay the same. What "
        "happens to the time until 90 % of the settlement is over?",
        right={
            "It stays the same.": "Twice as much water must leave, and it flows twice as fast. "
            "The load is not in $T = c_v t/H^2$."
        },
        wrong={
            "It is doubled.": "Twice as much water must leave, but the excess pore pressure that "
            "drives it is doubled too.",
            "It is halved.": "The water flows twice as fast, but twice as much of it must leave.",
        },
    )


def question_2() -> Question:
    return Question(
        "4a.Q2: Half way",
        "A layer that drains both ways has reached U = 50 %. How much of the load does the water "
        "in the middle of the layer still carry?",
        right={
            "More than half": "It carries 78 %. The mean over the layer is 50 %, and the pressure "
            "is zero at the faces and largest in the middle."
        },
        wrong={
            "Exactly half": "That is the mean over the layer. The pressure is not the same at "
            "every depth.",
            "Less than half": "The middle is farthest from the sand, so it drains last.",
        },
    )


def question_3() -> Question:
    return Question(
        "4a.Q3: A stiffer clay",
        "Two clay layers have the same thickness, drainage and permeability. One is twice as stiff "
        "as the other. Which reaches U = 90 % first?",
        right={
            "The stiff layer": r"Only half as much water must leave it. With $c_v = kK/\gamma_w$, "
            "it needs half the time."
        },
        wrong={
            "The soft layer": "It settles more millimetres in the first year. But U is a share of "
            "the final settlement, which is larger too.",
            "Both at the same time": "The permeability decides how fast the water flows. The time "
            "also depends on how much water must leave.",
        },
    )


def exercise_1() -> Exercise:
    def solution(thickness: float, cv: float) -> float:
        drainage_length = thickness / 2
        seconds = gl.time_factor(0.9) * drainage_length**2 / cv
        return seconds / YEAR

    def by_hand(work: Work, thickness: float, cv: float) -> None:
        work.given("d", thickness, "m")
        work.given("c_v", cv, "m²/s")
        work.let("H", "d / 2", "m", why="The layer drains both ways.")
        work.read("T", gl.time_factor(0.9), source="The curve U(T) reaches 90 % at")
        work.let("t", "T * H^2 / c_v", "s", why="Solve $T = c_v t/H^2$ for the time.")

    return Exercise(
        "4a.1: Time to 90 %",
        "A clay layer {thickness} m thick lies between two layers of sand, and has c_v = {cv} "
        "m²/s. How long does it take to reach 90 % of its settlement under a wide fill?",
        solution,
        by_hand=by_hand,
        given={"thickness": 5, "cv": 4e-8},
        vary={
            "thickness": [3, 4, 5, 6, 7, 8, 9, 10],
            "cv": [2e-8, 3e-8, 4e-8, 5e-8, 6e-8, 8e-8, 1e-7, 1.5e-7],
        },
        unit="years",
        slips={
            "You used the full thickness as the drainage length.": lambda answer: 4 * answer,
            "That is in seconds.": lambda answer: answer * YEAR,
            "You used T = 0.9. The time factor for U = 0.9 is 0.848.": lambda answer: (
                answer * 0.9 / gl.time_factor(0.9)
            ),
        },
        hints=[
            "How far does the water in the middle have to go?",
            "$t = TH^2/c_v$, with T = 0.848.",
        ],
    )


def exercise_2() -> Exercise:
    def solution(sample: float, minutes: float, thickness: float) -> float:
        scale = thickness / (sample * CM / 2)
        return minutes * MINUTE * scale**2 / YEAR

    def by_hand(work: Work, sample: float, minutes: float, thickness: float) -> None:
        work.given("d_lab", sample, "cm")
        work.given("t_lab", minutes, "min")
        work.let("H_lab", "d_lab / 2", "cm", why="The sample drains at both faces.")
        work.convert("H_lab", "m")
        work.say("The layer drains only upwards, so its drainage length is its thickness.")
        work.given("H", thickness, "m")
        work.say("The same U means the same time factor, so the time grows with H².")
        work.let("t", "t_lab * (H / H_lab)^2", "min")

    def in_proportion(answer: float, sample: float, thickness: float) -> float:
        return answer * sample * CM / 2 / thickness

    return Exercise(
        "4a.2: Clay on rock",
        "A sample {sample} cm thick, drained at both faces, is half consolidated after {minutes} "
        "minutes. How long does that take for {thickness} m of the same clay, under sand and on "
        "tight rock?",
        solution,
        by_hand=by_hand,
        given={"sample": 3, "minutes": 18, "thickness": 6},
        vary={"sample": [2, 2.5, 3], "minutes": [10, 15, 18, 25, 30], "thickness": [3, 4, 5, 6, 8]},
        unit="years",
        slips={
            "You scaled by the thicknesses. The sample drains both ways, and the layer only "
            "upwards.": lambda answer: answer / 4,
            "Time grows with the square of the drainage length.": in_proportion,
        },
        hints=["You need neither c_v nor T, only the two drainage lengths."],
    )


def exercise_3() -> Exercise:
    def solution(
        thickness: float, pressure: float, modulus: float, permeability: float, years: float
    ) -> float:
        final = pressure / modulus * thickness
        cv = permeability * modulus / 9.81
        time_factor = cv * years * YEAR / (thickness / 2) ** 2
        return gl.degree_of_consolidation(time_factor) * final / CM

    def by_hand(
        work: Work,
        thickness: float,
        pressure: float,
        modulus: float,
        permeability: float,
        years: float,
    ) -> None:
        work.given("p", pressure, "kPa")
        work.given("d", thickness, "m")
        work.given("K", modulus, "kPa")
        work.given("k", permeability, "m/s")
        work.given("γ_w", 9.81, "kN/m³")
        work.given("t", years, "years")
        work.let("δ_final", "p / K * d", "m", why="The final settlement is strain times thickness.")
        work.let("c_v", "k * K / γ_w", "m²/s", why="The rate follows from c_v.")
        work.convert("c_v", "m²/year")
        work.let("H", "d / 2", "m", why="Both faces drain.")
        work.let("T", "c_v * t / H^2")
        work.let("U", "sqrt(4 * T / π)", why="T is below 0.2, so the early formula (W4a.3) holds.")
        work.let("δ", "U * δ_final", "m", why="That share of the settlement has taken place.")

    def final(pressure: float, modulus: float, thickness: float) -> float:
        return pressure / modulus * thickness / CM

    def one_way(
        thickness: float, pressure: float, modulus: float, permeability: float, years: float
    ) -> float:
        return solution(2 * thickness, pressure, modulus, permeability, years) / 2

    return Exercise(
        "4a.3: At the opening of the road",
        "A wide embankment of {pressure} kPa is placed on {thickness} m of clay, drained at both "
        "faces, with K = {modulus} kPa and k = {permeability} m/s. How much has it settled after "
        "{years} years?",
        solution,
        by_hand=by_hand,
        given={"thickness": 10, "pressure": 60, "modulus": 2000, "permeability": 3e-10, "years": 2},
        vary={
            "thickness": [10, 12, 14],
            "pressure": [40, 60, 80],
            "modulus": [1500, 2000, 2500],
            "years": [1, 1.5, 2],
        },
        unit="cm",
        slips={
            "That is the final settlement. Only a part of it has taken place.": final,
            "You used the full thickness as the drainage length.": one_way,
            "You put years into T, but c_v is in m²/s.": lambda answer: answer / np.sqrt(YEAR),
        },
        hints=[r"$c_v = kK/\gamma_w$, in m²/s.", r"T comes out below 0.2, so $U = \sqrt{4T/\pi}$."],
    )


def exercise_4() -> Exercise:
    def solution(pressure: float, reading: float) -> float:
        mean_excess = 2 / np.pi * reading
        return 100 * (1 - mean_excess / pressure)

    def by_hand(work: Work, pressure: float, reading: float) -> None:
        work.given("p", pressure, "kPa")
        work.given("u_mid", reading, "kPa")
        work.say("The gauge gives the peak of the isochrone, and U depends on its mean.")
        work.let("u_mean", "2 / π * u_mid", "kPa", why="For half a sine wave,")
        work.let("U", "1 - u_mean / p", why="The grains carry the rest of the load.")

    def in_the_middle(pressure: float, reading: float) -> float:
        return 100 * (1 - reading / pressure)

    return Exercise(
        "4a.4: Reading a gauge",
        "Some years after a wide fill of {pressure} kPa was placed, a gauge in the middle of a "
        "clay layer that drains both ways shows an excess pore pressure of {reading} kPa. By then "
        "the isochrone has the shape of half a sine wave. What share of the settlement has taken "
        "place?",
        solution,
        by_hand=by_hand,
        given={"pressure": 80, "reading": 44},
        vary={
            "pressure": [70, 80, 90, 100, 110, 120],
            "reading": [15, 18, 21, 24, 27, 30, 33, 36, 40, 44],
        },
        unit="%",
        slips={
            "That is how far the middle has come. The rest of the layer is ahead of it.": (
                in_the_middle
            ),
            "That is the share still to come.": lambda answer: 100 - answer,
        },
        hints=[
            "U is one minus the mean of u/p over the layer.",
            r"The mean of half a sine wave is $2/\pi$ of its peak.",
        ],
    )


def exercise_5() -> Exercise:
    def solution(thickness: float, cv: float, pressure: float, years: float) -> float:
        time_factor = cv * years * YEAR / (thickness / 2) ** 2
        degree = gl.degree_of_consolidation(time_factor)
        return pressure / degree - pressure

    def by_hand(work: Work, thickness: float, cv: float, pressure: float, years: float) -> None:
        work.given("p", pressure, "kPa")
        work.given("d", thickness, "m")
        work.given("t", years, "years")
        work.given("c_v", cv, "m²/s")
        work.convert("c_v", "m²/year")
        work.let("H", "d / 2", "m", why="Both faces drain.")
        work.let("T", "c_v * t / H^2")
        work.let("U", "1 - 8 / π^2 * exp(-π^2 * T / 4)", why="Use the late formula (W4a.4).")
        work.say(
            "With a constant modulus the settlement is proportional to U times the load, and U "
            r"does not depend on the load. So $U (p + \Delta p) = p$."
        )
        work.let("Δp", "p / U - p", "kPa")
        work.say(
            "The middle of the layer has not reached its final effective stress by then. It goes "
            "on settling after the extra fill is removed, while the clay near the faces swells. In "
            "practice the extra fill is left on for longer."
        )

    return Exercise(
        "4a.5: Buying time",
        "A permanent fill of {pressure} kPa goes on {thickness} m of clay, drained at both faces, "
        "with a constant modulus and c_v = {cv} m²/s. How much extra pressure must be put on with "
        "it, so that the settlement after {years} years equals the final settlement under the "
        "permanent fill alone?",
        solution,
        by_hand=by_hand,
        given={"thickness": 6, "cv": 6e-8, "pressure": 50, "years": 1.5},
        vary={
            "thickness": [5, 6, 7],
            "cv": [5e-8, 6e-8, 8e-8],
            "pressure": [40, 50, 60, 70],
            "years": [1.5, 2],
        },
        unit="kPa",
        slips={
            "That is the whole load. Take off the permanent part.": lambda answer, pressure: (
                answer + pressure
            ),
            "The extra load is only partly consolidated too.": lambda answer, pressure: (
                pressure * answer / (answer + pressure)
            ),
        },
        hints=["Does a larger load change U at a given time?", r"$U (p + \Delta p) = p$."],
    )


def exercise_6() -> Exercise:
    def solution(mv: float, cv: float) -> float:
        modulus = 1000 / mv  # kPa
        return cv / YEAR * 9.81 / modulus

    def by_hand(work: Work, mv: float, cv: float) -> None:
        work.given("m_v", mv, "m²/MN")
        work.given("c_v", cv, "m²/year")
        work.given("γ_w", 9.81, "kN/m³")
        work.say("Change to kilonewtons and seconds.")
        work.convert("m_v", "m²/kN")
        work.convert("c_v", "m²/s")
        work.let("K", "1 / m_v", "kPa", why="The modulus is the inverse of m_v.")
        work.let("k", "c_v * γ_w / K", "m/s", why=r"Solve $c_v = kK/\gamma_w$ for k.")

    return Exercise(
        "4a.6: From a laboratory report",
        "For one load step, a report gives the coefficient of volume compressibility m_v = {mv} "
        "m²/MN, and c_v = {cv} m²/year. What is the permeability (hydraulic conductivity) k?",
        solution,
        by_hand=by_hand,
        given={"mv": 0.45, "cv": 1.8},
        vary={"mv": [0.15, 0.2, 0.3, 0.45, 0.6, 0.8], "cv": [0.6, 0.9, 1.2, 1.8, 2.5, 3.2]},
        unit="m/s",
        slips={
            "m_v is in m²/MN, but γ_w is in kN/m³.": lambda answer: 1000 * answer,
            "That is in metres per year.": lambda answer: answer * YEAR,
            "You left out γ_w.": lambda answer: answer / 9.81,
        },
        hints=["m_v = 1/K, and 1 m²/MN is 0.001 m²/kN.", r"$k = c_v m_v \gamma_w$."],
    )


def problem_7() -> Problem:
    return Problem(
        "4a.7: From the test to the site",
        "A wide fill of {pressure} kPa is to be placed on {thickness} m of clay, which lies under "
        "sand and on tight rock. A sample of the clay, 20 mm thick and drained at both faces, is "
        "given the same step of load. It shortens by {shortening} mm in all, and half of that "
        "takes {minutes} minutes.",
        [_coefficient(), _final_settlement(), _waiting_time(), _pressure_at_the_rock()],
        given={"pressure": 60, "thickness": 4, "shortening": 0.4, "minutes": 8, "allowed": 20},
        vary={
            "pressure": [50, 60, 70, 80],
            "thickness": [4, 5, 6],
            "shortening": [0.4, 0.5, 0.6],
            "minutes": [6, 8, 10, 12],
            "allowed": [15, 20, 25],
        },
    )


def _coefficient() -> Part:
    def solution(minutes: float) -> float:
        return gl.time_factor(0.5) * (10 * MM) ** 2 / (minutes * MINUTE) * YEAR

    def by_hand(work: Work, minutes: float) -> None:
        work.given("t_50", minutes, "min")
        work.convert("t_50", "s")
        work.given("h", 20, "mm")
        work.let("H_lab", "h / 2", "mm", why="The sample drains both ways.")
        work.convert("H_lab", "m")
        work.read("T_50", gl.time_factor(0.5), source="The curve U(T) reaches 50 % at")
        work.let("c_v", "T_50 * H_lab^2 / t_50", "m²/s", why="Solve $T = c_v t/H^2$ for c_v.")

    return Part(
        "Find the coefficient of consolidation c_v.",
        solution,
        by_hand=by_hand,
        name="cv",
        unit="m²/year",
        slips={"The sample drains at both faces, so its H is 10 mm.": lambda answer: 4 * answer},
        hints=["Half of the settlement is over at T = 0.197."],
    )


def _final_settlement() -> Part:
    def solution(shortening: float, thickness: float) -> float:
        strain = shortening / 20
        return strain * thickness / MM

    def by_hand(work: Work, shortening: float, thickness: float) -> None:
        work.given("Δh", shortening, "mm")
        work.given("h", 20, "mm")
        work.given("d", thickness, "m")
        work.let("ε", "Δh / h", why="The same step of load gives the layer the sample's strain.")
        work.let("δ_final", "ε * d", "m")

    return Part(
        "Find the final settlement of the layer.",
        solution,
        by_hand=by_hand,
        name="final",
        unit="mm",
        slips={"Strain is measured on the whole sample, not on its H.": lambda answer: 2 * answer},
        hints=["Find the strain of the sample."],
    )


def _waiting_time() -> Part:
    def solution(allowed: float, final: float, thickness: float, cv: float) -> float:
        degree = 1 - allowed / final
        return gl.time_factor(degree) * thickness**2 / cv

    def by_hand(work: Work, allowed: float) -> None:
        work.given("δ_left", allowed, "mm")
        work.let("U", "1 - δ_left / δ_final")
        work.say("U is above 0.5, so solve the late formula (W4a.4) for T.")
        work.let("T", "4 / π^2 * ln(8 / (π^2 * (1 - U)))")
        work.let("H", "d", "m", why="The layer drains only upwards.")
        work.let("t", "T * H^2 / c_v", "years")

    return Part(
        "A road can be paved when no more than {allowed} mm of settlement is left. How long after "
        "the filling is that?",
        solution,
        by_hand=by_hand,
        unit="years",
        slips={"No water leaves through the rock.": lambda answer: answer / 4},
        hints=["Which U is needed?", r"$U = 1 - \frac{8}{\pi^2} e^{-\pi^2 T/4}$."],
    )


def _pressure_at_the_rock() -> Part:
    def solution(pressure: float, allowed: float, final: float) -> float:
        time_factor = gl.time_factor(1 - allowed / final)
        return pressure * gl.isochrone(1, time_factor)

    def by_hand(work: Work, pressure: float) -> None:
        work.given("p", pressure, "kPa")
        work.let("u_mean", "(1 - U) * p", "kPa", why="The water still carries, on average,")
        work.say("This late, the isochrone is a quarter of a sine wave with its peak at the rock.")
        work.let("u", "π / 2 * u_mean", "kPa")

    return Part(
        "What excess pore pressure does a gauge just above the rock show at that time?",
        solution,
        by_hand=by_hand,
        unit="kPa",
        slips={"That is the mean over the layer.": lambda answer: 2 / np.pi * answer},
        hints=[r"The isochrone is now a sine, whose mean is $2/\pi$ of its peak."],
    )
