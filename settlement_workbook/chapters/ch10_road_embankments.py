"""The pictures, questions and exercises of chapter 10, creep under road embankments."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

import geolib as gl
from geolib.teaching import Curve, Exercise, Question, Sketch, Table, Work
from geolib.units import CM, YEAR


def site_sketch() -> Sketch:
    height = 35 / (1.9 * 9.81)
    toe = 6.5 + 3 * height
    sketch = Sketch(
        "A road bank of 35 kPa, 13 m wide at the crest and with slopes of 1 in 3, on 1 m of dry "
        "crust over 9 m of soft clay over sand. The water table is at the base of the crust. "
        "The clay has a water content of 0.60, a modulus of 400 kPa and a permeability of 10⁻⁹ "
        "m/s, and drains both ways.",
        x=(-19, 19),
        z=(-4, 11.8),
    )
    sketch.band(0, 1, "clay")
    sketch.band(1, 10, "soft")
    sketch.band(10, 12, "sand")
    sketch.polygon([(-toe, 0), (-6.5, -height), (6.5, -height), (toe, 0)], "fill")
    sketch.water_table(1, 17.5)
    sketch.text(0, -height / 2, "Bank, 35 kPa")
    sketch.text(11, -1.6, "1:3")
    sketch.text(-18.5, -0.75, "Crust, 1 m", align="left")
    sketch.text(-18.5, 5.5, "Soft clay\nw = 0.60\nK_L = 400 kPa\nk₀ = 10⁻⁹ m/s", align="left")
    sketch.text(-18.5, 10.9, "Sand", align="left")
    sketch.dimension((-6.5, -2.9), (6.5, -2.9), "13 m")
    sketch.dimension((14, 1), (14, 10), "9 m")
    for position in (-3, 0, 3):
        sketch.arrow((position, 4.8), (position, 1.3), colour="blue")
        sketch.arrow((position, 6.2), (position, 9.7), colour="blue")
    return sketch


def three_moduli(yielding: float, limit: float) -> Iterator[Curve]:
    """The modulus against stress, for the second panel of the first explorer."""
    yield Curve(
        [30, yielding, yielding],
        [4000, 4000, 400],
        label="K_r",
        label_at=0.05,
        panel=1,
        colour="blue",
    )
    yield Curve([yielding, limit], 400, label="K_L", label_at=0.5, panel=1, colour="red")
    stiffest = 400 + 15 * (160 - limit)
    yield Curve([limit, 160], [400, stiffest], label="slope K′", panel=1, colour="green")


def agreement(ours: NDArray[np.float64], hers: NDArray[np.float64], busy: list[bool]) -> Table:
    """How our ratios compare with F. `busy` marks the sites that are still consolidating."""
    close = abs(ours / hers - 1) <= 0.2
    shares = {
        "Ours within 20 % of F": close,
        f"The same, of the {sum(busy)} still consolidating": close[busy],
        "F within 20 % of ours": abs(hers / ours - 1) <= 0.2,
        "Ours below F": ours < hers,
    }
    creep_alone = np.median((ours - 1) / (hers - 1))
    # Several sites lie almost on the 20 % line, so finer figures would mean nothing.
    findings = {name: f"{5 * round(20 * met.mean())} %" for name, met in shares.items()} | {
        "Median of ours/F": f"{np.median(ours / hers):.1f}",
        "Median for creep alone, (ours − 1)/(F − 1)": f"{creep_alone:.1f}",
        "Correlation": f"{np.corrcoef(ours, hers)[0, 1]:.1f}",
    }
    return Table(
        {"Our ratio against F": list(findings), "Result": list(findings.values())},
        caption="The 214 sites, with shares to the nearest 5 %",
    )


def predict() -> Question:
    return Question(
        "Predict: Has creep begun?",
        "After 3000 days this clay is still consolidating. According to the Swedish model of "
        "this chapter, has creep begun?",
        right={
            "Yes, years ago.": (
                "The test that gave the modulus took about a day. The ground is compressed "
                "hundreds of times more slowly, and the clay creeps in all that extra time."
            ),
        },
        wrong={
            "No, it begins when the excess pore pressure has gone.": (
                "A first course assumes so. But the grains slip under the effective stress that "
                "they already carry."
            ),
            "No, this bank is too low to cause creep.": (
                "Creep needs a stress near σ′_pc, and not a large load. It matters most under "
                "low banks."
            ),
        },
    )


def question_1() -> Question:
    return Question(
        "10.Q1: A slower test",
        "Two samples of one soft clay are compressed at constant rates, one 100 times more "
        "slowly than the other. Both drain freely, and are well past σ′_pc. Which has the "
        "larger strain at the same effective stress?",
        right={
            "The slow one": (
                "It has had more time to creep. Each tenfold fall in the rate adds ε_s, so it "
                "has about 2 ε_s more."
            ),
        },
        wrong={
            "The fast one": (
                "The fast one has had less time to creep. It needs a higher stress to reach the "
                "same strain."
            ),
            "They have the same strain": "That is true only for a clay that does not creep.",
        },
    )


def question_2() -> Question:
    return Question(
        "10.Q2: Creep and the gauge",
        "Two clays differ only in that one creeps. Both have carried the same bank for a year, "
        "and are still consolidating. Which has the higher excess pore pressure?",
        right={
            "The clay that creeps": (
                "Creep cannot shorten the clay until water leaves. So it moves load from the "
                "grains to the water."
            ),
        },
        wrong={
            "The clay that does not creep": (
                "The creeping clay has lost more water. But a higher pressure was needed to "
                "drive that water out."
            ),
            "Both have the same pressure": (
                "Creep presses out more water, and a larger flow needs a larger pressure."
            ),
        },
    )


def question_3() -> Question:
    return Question(
        "10.Q3: What F multiplies",
        "Without creep, a bank settles 20 cm in five years, and 50 cm in the end. At five "
        "years, Rogbeck's factor is F = 1.5. What is the settlement with creep at five years?",
        right={
            "30 cm": (
                "F multiplies the settlement without creep at the same time: 1.5 times 20 cm."
            ),
        },
        wrong={
            "75 cm": (
                "That is F times the final settlement. Most of the consolidation is still to come."
            ),
            "50 cm": (
                "That is the final settlement without creep. If you added 1.5 times 20 cm to the "
                "20 cm, note that F already includes the settlement without creep."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(
        thickness: float, initial: float, yielding: float, added: float, stiff: float, soft: float
    ) -> float:
        """Split the step of stress at the preconsolidation stress, and give each part its
        modulus."""
        strain = (yielding - initial) / stiff + (initial + added - yielding) / soft
        return strain * thickness / CM

    def by_hand(
        work: Work,
        thickness: float,
        initial: float,
        yielding: float,
        added: float,
        stiff: float,
        soft: float,
    ) -> None:
        work.given("d", thickness, "m")
        work.given("σ′_0", initial, "kPa")
        work.given("σ′_pc", yielding, "kPa")
        work.given("Δσ", added, "kPa")
        work.given("K_r", stiff, "kPa")
        work.given("K_L", soft, "kPa")
        work.let("σ′", "σ′_0 + Δσ", "kPa")
        work.let("ε_I", "(σ′_pc - σ′_0) / K_r", why="The clay is stiff up to σ′_pc.")
        work.let("ε_II", "(σ′ - σ′_pc) / K_L", why="The rest of the step has the modulus K_L.")
        work.let("δ", "d * (ε_I + ε_II)", "m")

    def soft_throughout(added: float, soft: float, thickness: float) -> float:
        return added / soft * thickness / CM

    def without_recompression(
        answer: float, initial: float, yielding: float, stiff: float, thickness: float
    ) -> float:
        return answer - (yielding - initial) / stiff * thickness / CM

    return Exercise(
        "10.1: Past the preconsolidation stress",
        "A clay layer {thickness} m thick has σ′₀ = {initial} kPa, σ′_pc = {yielding} kPa, K_r "
        "= {stiff} kPa and K_L = {soft} kPa. A bank adds {added} kPa, which does not reach the "
        "limit stress. What is the final settlement without creep?",
        solution,
        by_hand=by_hand,
        given={
            "thickness": 3,
            "initial": 40,
            "yielding": 55,
            "added": 30,
            "stiff": 3000,
            "soft": 350,
        },
        vary={
            "thickness": [2, 3, 4, 5],
            "yielding": [45, 50, 55, 60],
            "added": [25, 30, 35, 40],
            "soft": [300, 350, 500],
        },
        unit="cm",
        slips={
            "You used K_L for the whole step. The clay is stiff up to σ′_pc.": soft_throughout,
            "You left out the recompression below σ′_pc.": without_recompression,
        },
        hints=["How much of the added stress lies below σ′_pc, and how much above?"],
    )


def exercise_2() -> Exercise:
    def solution(
        thickness: float, initial: float, limit: float, final: float, soft: float, number: float
    ) -> float:
        """The modulus is constant up to the limit stress. Beyond it the strain is the logarithm
        of the factor by which the modulus has grown, over K′."""
        growth = 1 + number * (final - limit) / soft
        strain = (limit - initial) / soft + np.log(growth) / number
        return strain * thickness / CM

    def by_hand(
        work: Work,
        thickness: float,
        initial: float,
        limit: float,
        final: float,
        soft: float,
        number: float,
    ) -> None:
        work.given("d", thickness, "m")
        work.given("σ′_0", initial, "kPa")
        work.given("σ′_L", limit, "kPa")
        work.given("σ′", final, "kPa")
        work.given("K_L", soft, "kPa")
        work.given("K′", number)
        work.let(
            "ε_II",
            "(σ′_L - σ′_0) / K_L",
            why="The clay is normally consolidated, so it has K_L from the start.",
        )
        work.let("K", "K_L + K′ * (σ′ - σ′_L)", "kPa", why="By (W10.1), the modulus at the end is")
        work.let("ε_III", "ln(K / K_L) / K′", why="That gives the last term of (W10.2).")
        work.let("δ", "d * (ε_II + ε_III)", "m")

    def constant_modulus(initial: float, final: float, soft: float, thickness: float) -> float:
        return (final - initial) / soft * thickness / CM

    def common_logarithm(
        answer: float, initial: float, limit: float, soft: float, thickness: float
    ) -> float:
        return (answer + (np.log(10) - 1) * (limit - initial) / soft * thickness / CM) / np.log(10)

    def last_range_only(
        answer: float, initial: float, limit: float, soft: float, thickness: float
    ) -> float:
        return answer - (limit - initial) / soft * thickness / CM

    return Exercise(
        "10.2: Past the limit stress",
        "A normally consolidated layer {thickness} m thick is loaded from {initial} to {final} "
        "kPa. It has σ′_L = {limit} kPa, K_L = {soft} kPa and K′ = {number}. What is the final "
        "settlement without creep?",
        solution,
        by_hand=by_hand,
        given={"thickness": 2, "initial": 35, "limit": 50, "final": 95, "soft": 300, "number": 14},
        vary={
            "thickness": [2, 3, 4],
            "final": [75, 85, 95, 105],
            "soft": [250, 300, 400, 500],
            "number": [12, 14, 16],
        },
        unit="cm",
        slips={
            "You kept K_L beyond the limit stress.": constant_modulus,
            "The logarithm is the natural one.": common_logarithm,
            "Add the strain up to the limit stress.": last_range_only,
        },
        hints=[
            "Find the modulus K at the final stress, from (W10.1).",
            "Beyond σ′_L the strain is ln(K/K_L)/K′.",
        ],
    )


def exercise_3() -> Exercise:
    def solution(slope: float, thickness: float, speed: float) -> float:
        """Count the tenfold steps from the reference rate down to the rate of the layer. Each is
        worth a strain of ε_s."""
        rate = speed * CM / YEAR / thickness
        return slope * np.log10(slope * 5e-6 / rate) * thickness / CM

    def by_hand(work: Work, slope: float, thickness: float, speed: float) -> None:
        work.given("d", thickness, "m")
        work.given("ε_s", slope)
        work.given("v", speed, "cm/year")
        work.convert("v", "m/s")
        work.let("r", "v / d", "1/s", why="The rate of strain, r, is the speed over the thickness.")
        work.let("r_ref", "ε_s * 5e-6", "1/s", why="CONMULT's limit is")
        work.let("n", "log10(r_ref / r)", why="Count the decades between the two rates.")
        work.let("ε_cr", "ε_s * n", why="By (W10.3), each of them adds ε_s.")
        work.let("δ", "ε_cr * d", "m")

    def natural_logarithm(answer: float) -> float:
        return answer * np.log(10)

    def speed_as_rate(answer: float, slope: float, thickness: float) -> float:
        return answer - slope * np.log10(thickness) * thickness / CM

    def without_slope(answer: float, slope: float, thickness: float) -> float:
        return answer - slope * np.log10(slope) * thickness / CM

    return Exercise(
        "10.3: Slower than the test",
        "A clay layer {thickness} m thick, with a constant creep slope ε_s = {slope}, is loaded "
        "well past σ′_pc and now shortens evenly by {speed} cm a year. By CONMULT's limit on "
        "the rate, how much more has it settled than the laboratory curve gives at the same "
        "effective stress?",
        solution,
        by_hand=by_hand,
        given={"slope": 0.016, "thickness": 6, "speed": 1.5},
        vary={
            "slope": [0.01, 0.012, 0.014, 0.016, 0.018, 0.02],
            "thickness": [4, 6, 8, 10],
            "speed": [1, 1.5, 2, 3],
        },
        unit="cm",
        slips={
            "ε_s is the strain per tenfold step: use log, not ln.": natural_logarithm,
            "Divide the speed by the thickness to get a rate of strain.": speed_as_rate,
            "The reference rate is ε_s times 5·10⁻⁶ per second.": without_slope,
        },
        hints=["Find the rate of strain, per second.", "Put it into (W10.3)."],
    )


def exercise_4() -> Exercise:
    def solution(
        water: float, soft: float, permeability: float, pressure: float, years: float, plain: float
    ) -> float:
        """The formula wants the water content as a fraction, and the time in thousands of
        days."""
        wetness = water / 100
        start = 0.49 * wetness**0.23 * soft**0.20
        slope = 68.86 / pressure**1.07 * permeability**0.43 * soft**1.09 * wetness**1.39
        return plain * (start + slope * years * 365.25 / 1000)

    def by_hand(
        work: Work,
        water: float,
        soft: float,
        permeability: float,
        pressure: float,
        years: float,
        plain: float,
    ) -> None:
        work.given("w", water / 100)
        work.given("K_L", soft, "kPa")
        work.given("k_0", permeability, "m/s")
        work.given("p", pressure, "kPa")
        work.given("δ_c", plain, "cm")
        work.given("t", years, "years")
        work.convert("t", "days")
        work.let("a", "0.49 * w^0.23 * K_L^0.2", why="Write (W10.4) as F = a + b t/1000.")
        work.let("b", "68.86 / p^1.07 * k_0^0.43 * K_L^1.09 * w^1.39")
        work.let("F", "a + b * t / 1000")
        work.let(
            "δ", "F * δ_c", "cm", why="F multiplies the settlement without creep at the same time."
        )

    def in_per_cent(
        water: float, soft: float, permeability: float, pressure: float, years: float, plain: float
    ) -> float:
        return solution(100 * water, soft, permeability, pressure, years, plain)

    def in_years(
        water: float, soft: float, permeability: float, pressure: float, years: float, plain: float
    ) -> float:
        return solution(water, soft, permeability, pressure, years / 365.25, plain)

    return Exercise(
        "10.4: Adding creep by hand",
        "Without creep, a bank of {pressure} kPa is found to settle {plain} cm in {years} "
        "years, and is still consolidating. The clay has w = {water} %, K_L = {soft} kPa and k₀ "
        "= {permeability} m/s. What settlement does Rogbeck's factor give?",
        solution,
        by_hand=by_hand,
        given={
            "water": 70,
            "soft": 500,
            "permeability": 1e-9,
            "pressure": 30,
            "years": 10,
            "plain": 32,
        },
        vary={
            "water": [55, 60, 65, 70, 75],
            "soft": [300, 400, 500],
            "pressure": [25, 30, 35, 40],
            "plain": [24, 28, 32, 36, 40],
        },
        unit="cm",
        slips={
            "The water content goes in as a fraction.": in_per_cent,
            "The time goes in as days, and the second term matters.": in_years,
            "That is the part due to creep. Add the rest.": lambda answer, plain: answer - plain,
        },
        hints=[
            "Use (W10.4), with w as a fraction.",
            "The time goes in as days, and a year has 365.25 of them.",
        ],
    )


def exercise_5() -> Exercise:
    def solution(
        thickness: float,
        cv: float,
        final: float,
        start: float,
        slope: float,
        opening: float,
        end: float,
    ) -> float:
        """The settlement at any time is U·F times the final settlement without creep. Both U and
        F grow, so work out each date in full before you subtract."""
        years = np.array([opening, end])
        degree = gl.degree_of_consolidation(cv * years * YEAR / (thickness / 2) ** 2)
        settlement = degree * (start + slope * years * 365.25 / 1000) * final
        return settlement[1] - settlement[0]

    def by_hand(
        work: Work,
        thickness: float,
        cv: float,
        final: float,
        start: float,
        slope: float,
        opening: float,
        end: float,
    ) -> None:
        work.given("d", thickness, "m")
        work.given("δ_final", final, "cm")
        work.given("c_v", cv, "m²/s")
        work.convert("c_v", "m²/year")
        work.let("H", "d / 2", "m", why="Both faces drain.")
        for n, (date, years) in enumerate(
            {"At the opening": opening, "At the end": end}.items(), 1
        ):
            work.say(f"{date}:")
            work.given(f"t_{n}", years, "years")
            if work.let(f"T_{n}", f"c_v * t_{n} / H^2") < 0.2:
                work.let(
                    f"U_{n}",
                    f"sqrt(4 * T_{n} / π)",
                    why="T is below 0.2: use (W4a.3) of chapter 4a.",
                )
            else:
                late = f"1 - 8 / π^2 * exp(-π^2 * T_{n} / 4)"
                work.let(f"U_{n}", late, why="T is above 0.2: use (W4a.4) of chapter 4a.")
            work.convert(f"t_{n}", "days")
            work.let(f"F_{n}", f"{start} + {slope} * t_{n} / 1000")
            work.let(f"δ_{n}", f"U_{n} * F_{n} * δ_final", "cm")
        work.let("Δδ", "δ_2 - δ_1", "cm", why="The road settles by the difference.")

    def without_creep(
        thickness: float, cv: float, final: float, opening: float, end: float
    ) -> float:
        return solution(thickness, cv, final, 1, 0, opening, end)

    def one_factor(
        thickness: float,
        cv: float,
        final: float,
        start: float,
        slope: float,
        opening: float,
        end: float,
    ) -> float:
        return solution(thickness, cv, final, start + slope * end * 0.36525, 0, opening, end)

    def from_the_start(
        thickness: float, cv: float, final: float, start: float, slope: float, end: float
    ) -> float:
        return solution(thickness, cv, final, start, slope, 0, end)

    return Exercise(
        "10.5: After the opening",
        "A bank on {thickness} m of clay, drained at both faces and with c_v = {cv} m²/s, would "
        "in the end settle {final} cm without creep. Its creep factor is F = {start} + "
        "{slope}·t/1000, with t in days. The road is levelled and opened after {opening} years. "
        "How much does it settle from then until the bank is {end} years old?",
        solution,
        by_hand=by_hand,
        given={
            "thickness": 12,
            "cv": 5e-8,
            "final": 70,
            "start": 1.45,
            "slope": 0.08,
            "opening": 2,
            "end": 15,
        },
        vary={
            "thickness": [10, 12, 14, 16],
            "cv": [3e-08, 4e-08, 5e-08],
            "final": [60, 70, 80, 90],
            "end": [10, 12, 15, 20],
        },
        unit="cm",
        slips={
            "That is the settlement without creep.": without_creep,
            "You used the last F for both dates.": one_factor,
            "Take off what had settled before the opening.": from_the_start,
        },
        hints=[
            "You need U and F at both dates. The drainage length is half of the thickness.",
            r"$U = \sqrt{4T/\pi}$ if T is below 0.2.",
            r"Otherwise $U = 1 - \frac{8}{\pi^2} e^{-\pi^2 T/4}$.",
        ],
    )
