"""The sketch, questions and exercises of chapter 1, Three phases of settlement."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

import geolib as gl
from geolib.teaching import Exercise, Question, Sketch, Table, Work
from geolib.units import CM, YEAR


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A silo 19 m wide, founded 3 m down, under 2 m of fill and 1 m of clay. Below the slab "
        "are 14 m of fat clay on gravel. The water table is 5 m down. The load spreads at 2:1, "
        "to a width of 33 m at the gravel.",
        x=(-29, 29),
        z=(-9, 20),
    )
    sketch.band(0, 2, "fill", "Fill")
    sketch.band(2, 17, "clay", "Fat clay")
    sketch.band(17, 21, "gravel")
    sketch.text(-28, 18.5, "Gravel", align="left")
    sketch.water_table(5, x=-19)
    sketch.block(-9.5, 9.5, -8, 3, "concrete")
    for left in (-8.9, -2.75, 3.4):
        sketch.block(left, left + 5.5, -7.4, 1.8, "sand")
    sketch.dimension((-9.5, -4), (9.5, -4), "B = 19 m")
    for side in (-1, 1):
        sketch.line([(9.5 * side, 3), (16.5 * side, 17)], colour="red", dashed=True)
    sketch.text(0, 11, "the load spreads at 2:1", colour="red")
    sketch.text(11, -1.6, "slab 3 m down", align="left")
    sketch.dimension((23, 3), (23, 17), "d = 14 m")
    return sketch


def phase_table(years: Sequence[int], phases: Sequence[ArrayLike]) -> Table:
    """The three phases, which are given in metres, and their sum."""
    parts = np.array(np.broadcast_arrays(*phases)) / CM
    names = ["Initial", "Consolidation", "Creep", "Total"]
    columns = {"Years": [str(age) for age in years]}
    for name, column in zip(names, [*parts, parts.sum(axis=0)], strict=True):
        columns[f"{name} (cm)"] = [f"{value:.1f}" for value in column]
    return Table(columns)


def predict() -> Question:
    return Question(
        "Predict: The silo or a wide fill",
        "The silo and a fill one kilometre wide put the same pressure on the same saturated "
        "clay. Under which does the centre settle more?",
        right={
            "The silo at first, the fill in the end": (
                "Before water has left, clay can only move sideways, and under the middle of the "
                "fill it cannot. In the end the fill settles more, because its full pressure "
                "reaches the bottom of the clay."
            )
        },
        wrong={
            "The fill, both at first and in the end": (
                "In the end, yes. But at first the clay keeps its volume, and under the middle "
                "of the fill it cannot move sideways."
            ),
            "The fill at first, the silo in the end": (
                "The load of the silo spreads with depth, so it gives less stress in the clay, "
                "and less consolidation."
            ),
            "Neither: the same pressure gives the same settlement": (
                "The width matters too. It decides how deep the stress reaches, and whether the "
                "clay can move sideways."
            ),
        },
    )


def question_1() -> Question:
    return Question(
        "1.Q1: The first day",
        "A footing on saturated clay settles 2 cm on the day that it is loaded. What has "
        "happened to the clay under it?",
        right={
            "It has moved sideways.": (
                "Almost no water has left, so the volume is the same. The ground beside the "
                "footing rises."
            )
        },
        wrong={
            "It has lost water.": (
                "Water leaves a clay layer over months or years. That is consolidation, the "
                "second phase."
            ),
            "Its pores have been compressed.": (
                "The pores are full of water, which is far stiffer than the skeleton of grains. "
                "They can shrink only when water leaves."
            ),
        },
    )


def question_2() -> Question:
    return Question(
        "1.Q2: Sand or clay",
        "A sand and a clay have the same modulus K and the same thickness, and carry the same "
        "building. Which gives the owner more trouble with settlement?",
        right={
            "The clay, because it settles later": (
                "The consolidation settlement is the same. In sand it is over before doors and "
                "pipes are fitted. In clay most of it comes afterwards."
            )
        },
        wrong={
            "The clay, because it consolidates more": (
                "The size of the consolidation settlement follows from K, which is the same for "
                "both here."
            ),
            "The sand, because it settles faster": (
                "A settlement that is over while the building goes up does little harm."
            ),
        },
    )


def question_3() -> Question:
    return Question(
        "1.Q3: After consolidation",
        "A thin clay layer finished consolidating within a month. From year 1 to year 10 it "
        "settles 10 mm more. How much does it settle from year 10 to year 100?",
        right={
            "10 mm": (
                "This is creep, or secondary compression. Each tenfold increase of time adds "
                "about the same settlement."
            )
        },
        wrong={
            "0 mm": "Creep needs no excess pore pressure. It slows down, but it does not stop.",
            "100 mm": (
                "That assumes a constant rate. The rate of creep falls in proportion to 1/t."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(
        width: float,
        load: float,
        depth: float,
        unit_weight: float,
        thickness: float,
        modulus: float,
    ) -> float:
        net = load - unit_weight * depth
        return net * width / modulus * np.log(1 + thickness / width) / CM

    def by_hand(
        work: Work,
        width: float,
        load: float,
        depth: float,
        unit_weight: float,
        thickness: float,
        modulus: float,
    ) -> None:
        work.given("q", load, "kPa")
        work.given("γ", unit_weight, "kN/m³")
        work.given("D", depth, "m")
        work.given("B", width, "m")
        work.given("d", thickness, "m")
        work.given("K", modulus, "kPa")
        work.say("The clay has already settled under the soil that is dug out.")
        work.let("p", "q - γ * D", "kPa", why="So only the net pressure counts.")
        work.let("δ_c", "p * B / K * ln(1 + d / B)", "m", why="Equation (W1.2) sums the strain.")

    def gross(answer: float, load: float, depth: float, unit_weight: float) -> float:
        return answer * load / (load - unit_weight * depth)

    def not_spread(
        load: float, depth: float, unit_weight: float, thickness: float, modulus: float
    ) -> float:
        return (load - unit_weight * depth) * thickness / modulus / CM

    return Exercise(
        "1.1: A warehouse",
        "A long warehouse, {width} m wide, presses on the ground with {load} kPa. It is founded "
        "{depth} m down, above the water table, in soil of {unit_weight} kN/m³. Below the slab "
        "are {thickness} m of clay with K = {modulus} kPa. What is the consolidation "
        "settlement, with a 2:1 spread?",
        solution,
        by_hand=by_hand,
        given={
            "width": 12,
            "load": 110,
            "depth": 2,
            "unit_weight": 18,
            "thickness": 9,
            "modulus": 6000,
        },
        vary={
            "width": [10, 12, 15, 20],
            "load": [90, 110, 130],
            "thickness": [6, 9, 12],
            "modulus": [5000, 6000, 8000],
        },
        unit="cm",
        slips={
            "You used the gross pressure. Take off the soil that was dug out.": gross,
            "You did not let the load spread.": not_spread,
            "The integral gives the natural logarithm.": lambda answer: answer / np.log(10),
        },
        hints=[
            "Find the net pressure first.",
            r"Equation (W1.2): $\delta_c = (pB/K) \ln(1 + d/B)$.",
        ],
    )


def exercise_2() -> Exercise:
    def solution(width: float, pressure: float, thickness: float, modulus: float) -> float:
        reach = width / 2
        part = 3 * pressure * reach / (4 * np.pi * modulus) * np.log(1 + (thickness / reach) ** 2)
        return 2 * part / CM

    def by_hand(
        work: Work, width: float, pressure: float, thickness: float, modulus: float
    ) -> None:
        work.given("p", pressure, "kPa")
        work.given("B", width, "m")
        work.given("d", thickness, "m")
        work.given("E_u", modulus, "kPa")
        work.let("a", "B / 2", "m", why="Split the load at the centre line. Each part reaches")
        work.say("Equation (W1.1) gives the settlement from one part.")
        work.let("f", "3 * p * a / (4 * π * E_u) * ln(1 + d^2 / a^2)", "m")
        work.let("δ_i", "2 * f", "m", why="Add the two parts.")

    def free_column(pressure: float, thickness: float, modulus: float) -> float:
        return pressure * thickness / modulus / CM

    return Exercise(
        "1.2: The day of loading",
        "A long bank, {width} m wide, quickly puts {pressure} kPa on {thickness} m of saturated "
        "clay with E_u = {modulus} kPa, over rigid gravel. How much does its centre settle at "
        "once, with the elastic stresses under a strip?",
        solution,
        by_hand=by_hand,
        given={"width": 10, "pressure": 60, "thickness": 8, "modulus": 5000},
        vary={
            "width": [8, 10, 12, 16],
            "pressure": [40, 50, 60],
            "thickness": [6, 8, 10],
            "modulus": [5000, 7000, 10000],
        },
        unit="cm",
        slips={
            "That is one half of the load. Add the other.": lambda answer: answer / 2,
            "That is pd/E_u, as for a column with free sides. The clay "
            "beside it pushes back.": free_column,
            "The logarithm is the natural one.": lambda answer: answer / np.log(10),
        },
        hints=[r"$\delta_i = 2 f(B/2)$, with $f$ from equation (W1.1)."],
    )


def exercise_3() -> Exercise:
    def solution(early: float, more: float) -> float:
        per_tenfold = more / np.log10(10 / 2)
        return early + more + per_tenfold * np.log10(100 / 10)

    def by_hand(work: Work, early: float, more: float) -> None:
        work.given("δ_2", early, "mm")
        work.given("Δδ", more, "mm")
        work.say("Consolidation is over, so this is creep. It is a straight line against log t.")
        work.let("n_1", "log10(10 / 2)", why="Count the tenfold steps from 2 to 10 years.")
        work.let("s", "Δδ / n_1", "mm", why="One whole tenfold step then gives")
        work.let("n_2", "log10(100 / 10)", why="Count the steps from 10 to 100 years.")
        work.let("δ_100", "δ_2 + Δδ + s * n_2", "mm", why="Add what has already happened.")

    def constant_rate(early: float, more: float) -> float:
        return early + more * 98 / 8

    def equal_steps(early: float, more: float) -> float:
        return early + 2 * more

    def increase(answer: float, early: float, more: float) -> float:
        return answer - early - more

    return Exercise(
        "1.3: Still moving",
        "A house on a thin clay layer was fully consolidated within weeks. It had settled "
        "{early} mm when it was 2 years old, and another {more} mm by the age of 10. What total "
        "do you expect when it is 100?",
        solution,
        by_hand=by_hand,
        given={"early": 42, "more": 7},
        vary={"early": [30, 35, 42, 50, 55, 60, 70, 80, 90], "more": [4, 5, 6, 7, 8, 9, 10]},
        unit="mm",
        slips={
            "You kept the rate constant. Creep follows the logarithm of time.": constant_rate,
            "From 2 to 10 years is less than a tenfold step.": equal_steps,
            "That is the increase. Add what has already happened.": increase,
        },
        hints=["Long after t_b, equation (W1.4) is a straight line against log t."],
    )


def exercise_4() -> Exercise:
    def solution(initial: float, final: float, thickness: float, cv: float, years: float) -> float:
        time_factor = cv * years * YEAR / (thickness / 2) ** 2
        return (1 - gl.degree_of_consolidation(time_factor)) * final

    def by_hand(work: Work, final: float, thickness: float, cv: float, years: float) -> None:
        work.given("δ_c", final, "mm")
        work.given("d", thickness, "m")
        work.given("t", years, "years")
        work.given("c_v", cv, "m²/s")
        work.convert("c_v", "m²/year")
        work.let("H", "d / 2", "m", why="Both faces drain.")
        work.let("T", "c_v * t / H^2")
        work.let("U", "sqrt(4 * T / π)", why="T is below 0.2, so equation (W1.3) holds.")
        work.say("The initial settlement is over before the handover.")
        work.let("δ", "(1 - U) * δ_c", "mm", why="Of the consolidation, the share 1 − U is left.")

    def before(answer: float, final: float) -> float:
        return final - answer

    def with_initial(answer: float, initial: float, final: float) -> float:
        return answer * (initial + final) / final

    def one_way(initial: float, final: float, thickness: float, cv: float, years: float) -> float:
        return solution(initial, final, 2 * thickness, cv, years)

    return Exercise(
        "1.4: The owner's share",
        "A building has an initial settlement of {initial} mm and a consolidation settlement of "
        "{final} mm. The clay is {thickness} m thick, drains at both faces, and has c_v = {cv} "
        "m²/s. The handover is {years} years after loading. How much comes after that, without "
        "creep?",
        solution,
        by_hand=by_hand,
        given={"initial": 35, "final": 90, "thickness": 8, "cv": 3e-08, "years": 1.5},
        vary={
            "final": [60, 90, 120, 150],
            "thickness": [8, 10, 12],
            "cv": [2e-08, 3e-08, 5e-08],
            "years": [1, 1.5, 2],
        },
        unit="mm",
        slips={
            "That is the consolidation before the handover.": before,
            "The initial settlement is all over by then.": with_initial,
            "The water has only half of the thickness to travel.": one_way,
        },
        hints=["$T = c_v t/H^2$, with t in seconds.", r"T is below 0.2, so $U = \sqrt{4T/\pi}$."],
    )


def exercise_5() -> Exercise:
    def solution(limit: float, strength: float, modulus: float) -> float:
        dug_out = 5.1
        by_failure = ((np.pi + 2) * strength / 1.7 + dug_out - 13) / 1.5
        net = limit * CM * modulus / (19 * np.log(1 + 14 / 19))
        by_settlement = (net + dug_out - 13) / (2 / 3)
        return min(by_failure, by_settlement)

    def by_hand(work: Work, limit: float, strength: float, modulus: float) -> None:
        work.given("B", 19, "m")
        work.given("d", 14, "m")
        work.given("K", modulus, "t/m²")
        work.given("c_u", strength, "t/m²")
        work.say("Call the silo's own weight g, the soil dug out q_0, and the contents w.")
        work.given("g", 13, "t/m²")
        work.given("q_0", 5.1, "t/m²")
        work.let("q_f", "(π + 2) * c_u / 1.7 + q_0", "t/m²", why="Failure check: the clay carries")
        work.let("w_f", "(q_f - g) / 1.5", "t/m²", why="That must cover g + 1.5 w.")
        work.say("Deformation check: solve equation (W1.2) for the net pressure.")
        work.given("δ_c", limit, "cm")
        work.convert("δ_c", "m")
        work.let("p", "δ_c * K / (B * ln(1 + d / B))", "t/m²")
        work.let("w_d", "(p + q_0 - g) * 3 / 2", "t/m²", why="The net pressure is g + ⅔ w − q_0.")
        work.let("w", "min(w_f, w_d)", "t/m²", why="Both checks must pass, so take the smaller.")

    def failure_only(strength: float, modulus: float) -> float:
        return solution(np.inf, strength, modulus)

    def all_contents(limit: float, modulus: float) -> float:
        return 2 / 3 * solution(limit, np.inf, modulus)

    def net_pressure(limit: float, modulus: float) -> float:
        return 13 + 2 / 3 * solution(limit, np.inf, modulus) - 5.1

    return Exercise(
        "1.5: Which check decides?",
        "A long silo, 19 m wide, weighs 13 t/m² and replaces 5.1 t/m² of soil. Below it are 14 "
        "m of clay with K = {modulus} t/m² and c_u = {strength} t/m². With two thirds of its "
        "contents and a 2:1 spread, it may consolidate {limit} cm. With 1.5 times its contents "
        "and c_u divided by 1.7, it must not fail. What is the largest weight of contents that "
        "passes both checks?",
        solution,
        by_hand=by_hand,
        given={"limit": 12, "strength": 11, "modulus": 1200},
        vary={
            "limit": [12, 13, 14, 16, 18],
            "strength": [10, 11, 12, 13],
            "modulus": [1200, 1300, 1500],
        },
        unit="t/m²",
        slips={
            "That passes the failure check, but settles too much.": failure_only,
            "Only two thirds of the contents count for settlement.": all_contents,
            "That is the net pressure. Now find the contents.": net_pressure,
        },
        hints=[
            "Each check gives a largest weight of contents. The smaller one decides.",
            r"The clay carries $(\pi + 2) c_u$ plus the weight of the soil that was dug out.",
            "Equation (W1.2) gives the net pressure for the allowed settlement.",
        ],
    )
