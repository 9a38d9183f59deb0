"""The pictures, questions and exercises of chapter 4c, stages, drains and readings."""

import numpy as np

import geolib as gl
from geolib.teaching import (
    Axis,
    Curve,
    Exercise,
    Marker,
    Panel,
    Part,
    Plot,
    Problem,
    Question,
    Sketch,
    Work,
)
from geolib.units import CM, YEAR


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A wide fill of 60 kPa on 1 m of crust, over 10 m of soft clay on sand. The water table "
        "is at the top of the clay. Vertical drains reach through the clay, and its water "
        "flows sideways to them.",
        x=(-15, 15),
        z=(-2.4, 12.6),
    )
    sketch.band(0, 1, "silt", "Crust")
    sketch.band(1, 11, "soft", "Soft clay")
    sketch.band(11, 13, "sand", "Sand")
    sketch.pressure(-14.7, 14.7, 0, "Wide fill, 60 kPa")
    sketch.water_table(1, 10)
    for position in (-8, -4, 0, 4, 8):
        sketch.line([(position, 0), (position, 11)], colour="blue")
        for side in (-1, 1):
            sketch.arrow((position + 1.7 * side, 7), (position + 0.1 * side, 7), colour="blue")
    sketch.text(0, 4, "Vertical drains (spacing not to scale)", colour="blue")
    sketch.dimension((12.5, 1), (12.5, 11), "10 m")
    return sketch


def cylinder_sketch() -> Sketch:
    sketch = Sketch(
        "A section through the cylinder of clay that one drain serves. Water flows "
        "sideways through the intact clay and the smear zone, and then up the drain. "
        "The cylinder has the diameter D, the smear zone d_s and the drain d_w.",
        x=(-13, 13),
        z=(-2.6, 9.4),
    )
    sketch.block(-9, 9, 0, 6, "soft")
    sketch.block(-2.2, 2.2, 0, 6, "clay")
    sketch.block(-0.6, 0.6, 0, 6, "sand")
    for side in (-1, 1):
        for depth in (2.6, 4.6):
            sketch.arrow((8 * side, depth), (0.7 * side, depth), colour="blue")
        sketch.text(5.6 * side, 1.2, "Intact clay")
    sketch.arrow((0, 5.4), (0, -1.2), colour="blue")
    sketch.text(0, -1.9, "Drain, d_w", colour="blue")
    sketch.line([(1.5, 0.6), (3.4, -0.8)])
    sketch.text(3.6, -0.9, "Smear zone", align="left")
    sketch.dimension((-2.2, 7), (2.2, 7), "d_s")
    sketch.dimension((-9, 8.5), (9, 8.5), "D")
    return sketch


def two_strains(pressure: float, settlement: float) -> Plot:
    """Both measures of strain for the peat, with a mark for the fill (kPa, m)."""
    pressures = np.linspace(0, 250, 51)
    natural = -3 * np.expm1(-pressures / 150)
    return Plot(
        "3 m of peat with K = 150 kPa and a porosity of 90 %",
        [
            Curve([0, 150], [0, 3], label="ordinary strain", colour="red", label_at=0.65),
            Curve(pressures, natural, label="natural strain", colour="blue"),
            Curve([0, 250], 0.9 * 3, label="all pores closed", reference=True, label_at=0.2),
            Marker(pressure, settlement, label="our fill", colour="black"),
        ],
        Panel(Axis("Load (kPa)", 0, 250), Axis("Settlement (m)", 0, 3, down=True)),
    )


def predict() -> Question:
    return Question(
        "Predict: Thicker or closer?",
        "Which saves more time: drains that are twice as thick, or drains at half the spacing?",
        right={
            "Half the spacing": (
                "Time grows with the square of the distance that the water travels. It falls to "
                "less than a quarter."
            ),
        },
        wrong={
            "Twice as thick": (
                "The size of the drain enters only through a logarithm. The water still has "
                "almost as far to go."
            ),
            "Both save the same": (
                "Both halve the ratio of spacing to thickness. But only the closer drains halve "
                "the distance that the water travels."
            ),
        },
    )


def question_1() -> Question:
    return Question(
        "4c.Q1: What drains change",
        "Wick drains are put into a clay that does not creep. The fill stays the same. What "
        "happens to the final settlement?",
        right={
            "It stays the same.": (
                "The clay ends at the same effective stress. It only gets there sooner."
            ),
        },
        wrong={
            "It grows, because more water leaves.": (
                "The water leaves sooner. How much leaves depends on the load and the modulus."
            ),
            "It falls, because the drains carry load.": (
                "A wick drain is a thin plastic band. It carries almost no load."
            ),
        },
    )


def question_2() -> Question:
    return Question(
        "4c.Q2: Two ways out",
        "At some time, the flow to the drains alone would give U_h = 60 %, and the vertical "
        "flow alone U_v = 30 %. What is U with both?",
        right={
            "72 %": r"The shares that remain multiply: $1 - 0.4 \times 0.7 = 0.72$.",
        },
        wrong={
            "90 %": "The same water cannot leave twice. A sum would later pass 100 %.",
            "60 %": "The vertical flow helps too, although it is the slower one.",
            "18 %": (
                "Multiply the shares that remain, and not the shares that are over. A second "
                "way out cannot make the clay slower."
            ),
        },
    )


def question_3() -> Question:
    return Question(
        "4c.Q3: Suction or more fill?",
        "A suction of 30 kPa and a preload of 30 kPa can give about the same settlement. Why is "
        "a slide at the edge less likely with suction?",
        right={
            "Suction adds no weight.": (
                "It lowers the pore pressure, which acts equally in all directions. More fill "
                "adds shear stress under the edge."
            ),
        },
        wrong={
            "Suction leaves the effective stress as it was.": (
                "It raises the effective stress. That is why the clay settles."
            ),
            "Suction dries the clay, so that air fills the pores.": (
                "The clay stays saturated. Its pores shrink by the volume of the water that leaves."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(cylinder: float, drain: float, ch: float) -> float:
        """Without smear, μ = ln n − 3/4. A tenth remains when 8 c_h t/(μ D²) = ln 10."""
        mu = np.log(cylinder / drain) - 0.75
        return np.log(10) * mu * cylinder**2 / (8 * ch) / (YEAR / 12)

    def by_hand(work: Work, cylinder: float, drain: float, ch: float) -> None:
        work.given("D", cylinder, "m")
        work.given("d_w", drain, "m")
        work.given("c_h", ch, "m²/s")
        work.given("U_h", 0.9)
        work.let("n", "D / d_w")
        work.let("μ", "ln(n) - 0.75", why="Use (W4c.1) with κ = 1.")
        work.let("τ", "μ * D^2 / (8 * c_h)", "s", why="Find the time constant.")
        work.let("t", "τ * ln(1 / (1 - U_h))", "s", why="Solve (W4c.2) for the time.")

    return Exercise(
        "4c.1: Time with drains",
        "Drains of diameter {drain} m each serve a cylinder {cylinder} m across, in a thick "
        "clay with c_h = {ch} m²/s. With no smear and only sideways flow, how long does 90 % of "
        "the settlement take?",
        solution,
        by_hand=by_hand,
        given={"cylinder": 1.5, "drain": 0.05, "ch": 6e-8},
        vary={
            "cylinder": [1.2, 1.5, 1.8, 2.1, 2.4],
            "drain": [0.05, 0.06, 0.07],
            "ch": [4e-8, 6e-8, 8e-8, 1.2e-7],
        },
        unit="months",
        slips={
            "You used log in place of ln.": lambda answer: answer / np.log(10),
            "D is a diameter, not a radius.": lambda answer: answer / 4,
        },
        hints=["Find μ from (W4c.1). Then solve (W4c.2) for t."],
    )


def exercise_2() -> Exercise:
    def solution(n: float, s: float, kappa: float) -> float:
        """Time is in proportion to μ, and smear adds (κ − 1) ln s to it."""
        return 1 + (kappa - 1) * np.log(s) / (np.log(n) - 0.75)

    def by_hand(work: Work, n: float, s: float, kappa: float) -> None:
        work.given("n", n)
        work.given("s", s)
        work.given("κ", kappa)
        work.let("μ_0", "ln(n) - 0.75", why="Use (W4c.1), first without smear.")
        work.let("μ", "μ_0 + (κ - 1) * ln(s)", why="Then add the smear.")
        work.let("R", "μ / μ_0", why="By (W4c.2), the times are in the same ratio.")

    return Exercise(
        "4c.2: The price of smear",
        "Drains in a thick clay have n = D/d_w = {n}. By Hansbo's μ for large n, how many times "
        "longer does consolidation take with a smear zone of s = d_s/d_w = {s} and κ = {kappa} "
        "than without one?",
        solution,
        by_hand=by_hand,
        given={"n": 25, "s": 2.5, "kappa": 4},
        vary={"n": [20, 25, 30, 40], "s": [2, 2.5, 3, 4], "kappa": [2, 3, 4, 5]},
        slips={
            "Only the clay in the smear zone is tighter.": lambda kappa: kappa,
            "That is the added share alone.": lambda answer: answer - 1,
        },
        hints=["Only μ changes. Use (W4c.1) twice."],
    )


def exercise_3() -> Exercise:
    def solution(first: float, second: float, third: float) -> float:
        """Each step is β₁ times the one before, so the steps to come form a geometric series."""
        slope = (third - second) / (second - first)
        return third + (third - second) * slope / (1 - slope)

    def by_hand(work: Work, first: float, second: float, third: float) -> None:
        work.given("δ_1", first, "cm")
        work.given("δ_2", second, "cm")
        work.given("δ_3", third, "cm")
        work.let(
            "β_1",
            "(δ_3 - δ_2) / (δ_2 - δ_1)",
            why="The line (W4c.4) passes through the points (δ₁, δ₂) and (δ₂, δ₃).",
        )
        work.let("β_0", "δ_2 - β_1 * δ_1", "cm")
        work.let("δ_final", "β_0 / (1 - β_1)", "cm", why="At the end, one reading equals the next.")

    return Exercise(
        "4c.3: Three readings",
        "Under a constant load, a settlement plate shows {first}, {second} and {third} cm at "
        "equal intervals. Where does Asaoka's method put the end?",
        solution,
        by_hand=by_hand,
        given={"first": 30, "second": 42, "third": 50},
        vary={"first": [22, 24, 26, 28, 30], "second": [41, 42, 43], "third": [47, 48, 49, 50]},
        unit="cm",
        slips={
            "That is what remains.": lambda answer, third: answer - third,
            "That is only the next reading.": lambda first, second, third: (
                third + (third - second) ** 2 / (second - first)
            ),
        },
        hints=["β₁ is the ratio of two successive steps."],
    )


def exercise_4() -> Exercise:
    def solution(stress: float, pressure: float, percent: float) -> float:
        """U·log(1 + load/σ′₀) must equal log(1 + p/σ′₀). Q and the thickness cancel."""
        load = stress * ((1 + pressure / stress) ** (100 / percent) - 1)
        return load - pressure

    def by_hand(work: Work, stress: float, pressure: float, percent: float) -> None:
        work.given("σ′_0", stress, "kPa")
        work.given("p", pressure, "kPa")
        work.given("U", percent / 100)
        work.let(
            "L",
            "log10((σ′_0 + p) / σ′_0)",
            why="The final strain is Q times a logarithm, L. For the permanent load alone,",
        )
        work.let(
            "L_all",
            "L / U",
            why="With the extra load, the share U of the final strain must be as large as that.",
        )
        work.let("σ′", "σ′_0 * 10^L_all", "kPa", why="That needs the final stress")
        work.let(
            "Δp",
            "σ′ - σ′_0 - p",
            "kPa",
            why="Take off the stress before loading, and the permanent load.",
        )

    return Exercise(
        "4c.4: A preload on soft clay",
        "A thin, normally consolidated clay at σ′₀ = {stress} kPa is to carry {pressure} kPa "
        "more. There is time for {percent} % of the final settlement under any load. What extra "
        "load gives the whole settlement of the permanent load in that time?",
        solution,
        by_hand=by_hand,
        given={"stress": 40, "pressure": 60, "percent": 80},
        vary={
            "stress": [30, 40, 50, 60],
            "pressure": [40, 50, 60, 70],
            "percent": [75, 80, 85, 90],
        },
        unit="kPa",
        slips={
            "That holds for a constant modulus. This clay stiffens.": lambda pressure, percent: (
                pressure * (100 / percent - 1)
            ),
            "That is the whole load.": lambda answer, pressure: answer + pressure,
        },
        hints=["The final strain is Q·log(1 + load/σ′₀)."],
    )


def exercise_5() -> Exercise:
    def solution(pressure: float, suction: float, tau: float) -> float:
        """With suction, the final settlement is that of the load p + p_s. The settlement of p
        alone is a share of it."""
        return tau * np.log((pressure + suction) / suction)

    def by_hand(work: Work, pressure: float, suction: float, tau: float) -> None:
        work.given("p", pressure, "kPa")
        work.given("p_s", suction, "kPa")
        work.given("τ", tau, "months")
        work.let(
            "U_h",
            "p / (p + p_s)",
            why="The settlement is proportional to U_h (p + p_s), and this must equal p.",
        )
        work.let("t", "τ * ln(1 / (1 - U_h))", "months", why="Solve (W4c.2) for the time.")

    def share_that_is_over(pressure: float, suction: float, tau: float) -> float:
        return tau * np.log((pressure + suction) / pressure)

    return Exercise(
        "4c.5: When may the pumps stop?",
        "A fill of {pressure} kPa and a suction of {suction} kPa start together on a thick clay "
        "with a constant modulus. Water flows only to the drains, and τ = μD²/(8c_h) = {tau} "
        "months. When has the clay settled as much as the fill alone would give in the end?",
        solution,
        by_hand=by_hand,
        given={"pressure": 70, "suction": 30, "tau": 6},
        vary={"pressure": [55, 70, 85, 100], "suction": [25, 30, 40, 45], "tau": [3, 4, 6, 8]},
        unit="months",
        slips={
            "You took the share that is over for the share that remains.": share_that_is_over,
            "You used log in place of ln.": lambda answer: answer / np.log(10),
        },
        hints=["Here suction acts like more fill.", "What U_h is needed under p + p_s?"],
    )


def problem_6() -> Problem:
    return Problem(
        "4c.6: A preload with wick drains",
        "A wide, permanent fill of {pressure} kPa is to be placed on {thickness} m of "
        "clay that drains at both faces. The clay has a constant m_v = {mv} m²/MN, "
        "c_v = {cv} m²/year and c_h = {ch} m²/year. Wick drains with d_w = 0.06 m go "
        "through it, {spacing} m apart in a triangular pattern. Their smear zone has "
        "s = 3 and κ = 2. The site is needed after {months} months. Assume that all "
        "load is placed at once, and ignore creep and well resistance.",
        [_final_settlement(), _sideways(), _both_ways(), _preload(), _preload_without_drains()],
        given={
            "pressure": 60,
            "thickness": 10,
            "mv": 0.8,
            "cv": 1.5,
            "ch": 3,
            "spacing": 1.8,
            "months": 8,
        },
        vary={
            "pressure": [50, 60, 70, 80],
            "thickness": [8, 10, 12],
            "mv": [0.6, 0.8, 1.0],
            "spacing": [1.6, 1.8, 2.0, 2.2],
            "months": [6, 8, 9],
        },
    )


def _final_settlement() -> Part:
    def solution(mv: float, pressure: float, thickness: float) -> float:
        return mv / 1000 * pressure * thickness / CM

    def by_hand(work: Work, mv: float, pressure: float, thickness: float) -> None:
        work.given("p", pressure, "kPa")
        work.given("d", thickness, "m")
        work.given("m_v", mv, "m²/MN")
        work.convert("m_v", "m²/kN")
        work.let("δ_c", "m_v * p * d", "m", why="The strain is m_v times the added stress.")

    return Part(
        "Find the final settlement under the permanent fill.",
        solution,
        by_hand=by_hand,
        unit="cm",
        slips={"The whole layer settles, and not only half of it.": lambda answer: answer / 2},
        hints=["The strain is m_v p, and 1 m²/MN is 0.001 m²/kN."],
    )


def _degree_by_drains(spacing: float, ch: float, months: float, smear_ratio: float = 2) -> float:
    cylinder = 1.05 * spacing
    mu = np.log(cylinder / 0.06) + (smear_ratio - 1) * np.log(3) - 0.75
    return 100 * (1 - np.exp(-8 * ch * months / 12 / (mu * cylinder**2)))


def _degree_without_drains(cv: float, months: float, thickness: float) -> float:
    return 100 * gl.degree_of_consolidation(cv * months / 12 / (thickness / 2) ** 2)


def _sideways() -> Part:
    def solution(spacing: float, ch: float, months: float) -> float:
        return _degree_by_drains(spacing, ch, months)

    def by_hand(work: Work, spacing: float, ch: float, months: float) -> None:
        work.given("S", spacing, "m")
        work.given("d_w", 0.06, "m")
        work.given("s", 3)
        work.given("κ", 2)
        work.given("c_h", ch, "m²/year")
        work.given("t", months, "months")
        work.convert("t", "years")
        work.let("D", "1.05 * S", "m", why="The pattern is triangular, with the spacing S.")
        work.let("n", "D / d_w")
        work.let("μ", "ln(n) + (κ - 1) * ln(s) - 0.75", why="Use (W4c.1).")
        work.let("τ", "μ * D^2 / (8 * c_h)", "years", why="Then use (W4c.2).")
        work.let("U_h", "1 - exp(-t / τ)")

    def without_smear(spacing: float, ch: float, months: float) -> float:
        return _degree_by_drains(spacing, ch, months, smear_ratio=1)

    def with_cv(spacing: float, cv: float, months: float) -> float:
        return _degree_by_drains(spacing, cv, months)

    return Part(
        "Find the degree of consolidation U_h at that time, by flow to the drains alone.",
        solution,
        by_hand=by_hand,
        name="sideways",
        unit="%",
        slips={
            "You left out the smear.": without_smear,
            "The flow to the drains is horizontal, so use c_h.": with_cv,
        },
        hints=["D is 1.05 times the spacing.", "Find μ from (W4c.1), and U_h from (W4c.2)."],
    )


def _both_ways() -> Part:
    def solution(sideways: float, cv: float, months: float, thickness: float) -> float:
        vertical = _degree_without_drains(cv, months, thickness)
        return 100 * (1 - (1 - sideways / 100) * (1 - vertical / 100))

    def by_hand(work: Work, cv: float) -> None:
        work.given("c_v", cv, "m²/year")
        work.convert("U_h", "")
        work.let("H", "d / 2", "m", why="Both faces drain.")
        work.let("T", "c_v * t / H^2")
        work.let("U_v", "sqrt(4 * T / π)", why="T is below 0.2, so (W4a.3) of chapter 4a holds.")
        work.let("U", "1 - (1 - U_h) * (1 - U_v)", why="Combine the two by (W4c.3).")

    def added(sideways: float, cv: float, months: float, thickness: float) -> float:
        return sideways + _degree_without_drains(cv, months, thickness)

    return Part(
        "Find the degree of consolidation U, with the vertical flow too.",
        solution,
        by_hand=by_hand,
        name="degree",
        unit="%",
        slips={"Do not add U_h and U_v. The shares that remain multiply.": added},
        hints=[r"$U_v = \sqrt{4T/\pi}$ while T is below 0.2.", "Use (W4c.3)."],
    )


def _preload() -> Part:
    def solution(pressure: float, degree: float) -> float:
        return pressure * 100 / degree - pressure

    def by_hand(work: Work) -> None:
        work.convert("U", "")
        work.say(r"U does not depend on the load. So $U\,m_v (p + \Delta p)\,d = m_v\,p\,d$.")
        work.let("Δp", "p / U - p", "kPa")

    def not_divided(pressure: float, degree: float) -> float:
        return pressure * (1 - degree / 100)

    return Part(
        "What preload must be added to the fill, so that the settlement of part (a) "
        "is reached in the time available?",
        solution,
        by_hand=by_hand,
        unit="kPa",
        slips={
            "That is the whole load.": lambda answer, pressure: answer + pressure,
            "The preload is only partly consolidated too.": not_divided,
        },
        hints=[r"$U (p + \Delta p) = p$."],
    )


def _preload_without_drains() -> Part:
    def solution(pressure: float, cv: float, months: float, thickness: float) -> float:
        return pressure * 100 / _degree_without_drains(cv, months, thickness) - pressure

    def by_hand(work: Work) -> None:
        work.let("Δp", "p / U_v - p", "kPa", why="Only the vertical flow is left.")
        work.say(
            "That is more than twice the fill itself, and a soft clay would probably "
            "slide under it. The middle of the layer would also have gained almost no "
            "effective stress."
        )

    return Part(
        "What preload would the same calculation give without drains?",
        solution,
        by_hand=by_hand,
        unit="kPa",
        slips={"That is the whole load.": lambda answer, pressure: answer + pressure},
        hints=["You found U_v in part (c)."],
    )
