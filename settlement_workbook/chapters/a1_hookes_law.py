"""The sketch, questions and exercises of appendix A1, Hooke's law for soil."""

import numpy as np
import sympy as sp

from geolib.teaching import (
    Axis,
    Curve,
    Exercise,
    Panel,
    Plot,
    Question,
    Readout,
    Sketch,
    Table,
    Work,
)
from geolib.units import CM


def tidy(expression: sp.Expr) -> sp.Expr:
    """Factorise, with 1 - ν where SymPy would write -(ν - 1)."""
    factors: list[sp.Expr] = []
    for part in sp.Mul.make_args(sp.factor(expression)):
        base, power = part.as_base_exp()
        backwards = base.is_Add and base.as_coeff_Add()[0] < 0
        factors += [(-1) ** power, (-base) ** power] if backwards else [part]
    return sp.Mul(*factors)


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A wall footing on sand over 2 m of clay. An element of the clay gets 100 kPa "
        "vertically and 30 kPa horizontally. Beside it, an oedometer sample under 100 kPa gets "
        "50 kPa from its ring.",
        x=(-5, 10),
        z=(-2, 4.3),
    )
    sketch.block(-5, 4, 0, 1.5, "sand")
    sketch.block(-5, 4, 1.5, 3.5, "clay")
    sketch.block(-5, 4, 3.5, 4.3, "sand")
    sketch.text(-4.8, 0.75, "Sand", align="left")
    sketch.text(-4.8, 2.5, "Clay", align="left")
    sketch.block(-2, 2, -0.4, 0, "concrete")
    sketch.block(-0.3, 0.3, -1.9, -0.4, "concrete")
    sketch.text(0.5, -1.2, "Long wall", align="left")
    sketch.dimension((3.3, 1.5), (3.3, 3.5), "2 m")
    sketch.block(-0.4, 0.4, 2.1, 2.9, "air")
    sketch.arrow((0, 1), (0, 2.1))
    sketch.text(0, 0.7, "100 kPa", colour="red")
    sketch.text(-1.8, 2.5, "30 kPa", colour="red")
    sketch.block(6.3, 8.7, 2.1, 2.9, "clay")
    for side in (-1, 1):
        sketch.arrow((side, 2.5), (0.4 * side, 2.5))
        sketch.block(7.5 + 1.2 * side, 7.5 + 1.5 * side, 1.8, 2.9, "concrete")
        sketch.arrow((7.5 + 2.3 * side, 2.5), (7.5 + 1.5 * side, 2.5))
    sketch.block(6, 9, 2.9, 3.2, "concrete")
    sketch.pressure(6.5, 8.5, 2.1, "100 kPa")
    sketch.text(5.3, 1.9, "50 kPa", colour="red")
    sketch.text(7.5, 3.7, "Oedometer")
    return sketch


def table_of_states(b: sp.Symbol, states: dict[str, sp.Expr], **formulas: sp.Expr) -> Table:
    """Each formula at the value of b that belongs to each state."""
    signs = {"1/3": "⅓", "1/2": "½", "2/3": "⅔", "3/4": "¾"}
    columns = {"State": list(states)}
    for name, formula in {"b": b, **formulas}.items():
        texts = (str(formula.subs(b, value)) for value in states.values())
        columns[name] = [signs.get(text, text) for text in texts]
    return Table(columns)


def stress_paths() -> Plot:
    marks: list[Curve | Readout] = [
        Curve([0, 180], [0, 180], label="failure", reference=True, label_at=0.2)
    ]
    for name, coefficient in {"A = 1": 1, "A = ⅓": 1 / 3, "A = 0": 0}.items():
        strength = 100 / (1 + coefficient - 1 / 3)  # where p' = 100 + (1/3 - A) q meets q = p'
        marks.append(
            Curve(
                [100, strength],
                [0, strength],
                label=name,
                label_at=0.35 if coefficient == 1 else 0.75,
            )
        )
        marks.append(Readout(f"Fails at q, for {name}", strength, "kPa"))

    return Plot(
        "Undrained triaxial compression: only the elastic path is vertical",
        marks,
        Panel(
            Axis("Mean effective stress p′ (kPa)", 0, 180), Axis("Deviator stress q (kPa)", 0, 180)
        ),
    )


def predict() -> Question:
    return Question(
        "Predict: In the ring and in the ground",
        "Under 100 kPa, the oedometer sample becomes 0.83 % shorter. How large is the final "
        "strain of the clay under the wall?",
        right={
            "Larger": (
                "The ring supports the sample with 50 kPa, and the ground gives only 30 kPa. So "
                "the clay under the wall also spreads sideways."
            )
        },
        wrong={
            "The same": (
                "The vertical stress is the same, but the vertical strain depends on the "
                "horizontal stresses too."
            ),
            "Smaller": "Less horizontal stress means less support, and so more vertical strain.",
        },
    )


def question_1() -> Question:
    return Question(
        "A1.Q1: With and without water flow",
        "A saturated elastic soil is loaded once drained and once undrained. Which constant "
        "is the same in both cases?",
        right={
            "The shear modulus G": (
                "Water carries no shear stress, so it does not resist a change of shape."
            )
        },
        wrong={
            "Young's modulus E": (
                r"Undrained it is $3G$, and drained it is $2G(1 + \nu)$, which is smaller."
            ),
            "Poisson's ratio ν": (
                "Undrained, the volume is constant, so the ratio in total stresses is ½. That of "
                "the skeleton is smaller."
            ),
        },
    )


def question_2() -> Question:
    return Question(
        "A1.Q2: Two moduli",
        "A soil has ν = 0.3. How does its oedometer modulus K (the constrained modulus) "
        "compare with its Young's modulus E?",
        right={
            "K is larger.": (
                "The ring stops the soil from spreading, and that makes it stiffer. Equation "
                "(WA1.2) gives K = 1.35 E."
            )
        },
        wrong={
            "K is smaller.": (
                "The bulk modulus is smaller, 0.83 E, and many books call that K. Here K is the "
                "oedometer modulus."
            ),
            "They are equal.": (
                "Both are vertical stress over vertical strain, but E is for free sides. They "
                "are equal only if ν = 0."
            ),
        },
    )


def question_3() -> Question:
    return Question(
        "A1.Q3: Pressure from all sides",
        "A saturated elastic clay gets 100 kPa more from all sides, and no water can leave. "
        "What happens at once?",
        right={
            "u rises by 100 kPa, and there is no strain.": (
                "The volume cannot change, and equal stresses do not change the shape. So the "
                "effective stresses stay the same."
            )
        },
        wrong={
            "u rises by 33 kPa, and the clay gets smaller.": (
                "A = ⅓ multiplies only the difference σ₁ − σ₃, which is zero here. And the "
                "volume cannot change."
            ),
            "u rises by 100 kPa, and the clay gets smaller.": (
                "A saturated clay gets smaller only when water leaves it."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(modulus: float, ratio: float) -> float:
        return modulus * (1 + ratio) * (1 - 2 * ratio) / (1 - ratio)

    def by_hand(work: Work, modulus: float, ratio: float) -> None:
        work.given("K", modulus, "kPa")
        work.given("ν", ratio)
        work.let("r", "(1 + ν) * (1 - 2 * ν) / (1 - ν)", why="By equation (WA1.2), E/K is")
        work.let("E", "r * K", "kPa")
        work.say("Without its ring the soil is softer, so E is less than K.")

    def upside_down(answer: float, modulus: float) -> float:
        return modulus**2 / answer

    def bulk(modulus: float, ratio: float) -> float:
        return 3 * modulus * (1 - 2 * ratio)

    return Exercise(
        "A1.1: Out of the ring",
        "A sand has an oedometer modulus (constrained modulus) of {modulus} kPa, and ν = "
        "{ratio}. What is its Young's modulus?",
        solution,
        by_hand=by_hand,
        given={"modulus": 30000, "ratio": 0.3},
        vary={
            "modulus": [
                15000,
                18000,
                20000,
                24000,
                27000,
                30000,
                35000,
                40000,
                45000,
                50000,
                55000,
                60000,
            ],
            "ratio": [0.2, 0.25, 0.28, 0.3, 0.35],
        },
        unit="kPa",
        slips={
            "The fraction is upside down: E is less than K.": upside_down,
            "You took K for the bulk modulus.": bulk,
        },
        hints=["Equation (WA1.2) gives K from E and ν."],
    )


def exercise_2() -> Exercise:
    def solution(vertical: float, horizontal: float) -> float:
        along = (vertical + horizontal) / 2
        return (vertical + along + horizontal) / 3

    def by_hand(work: Work, vertical: float, horizontal: float) -> None:
        work.say("All the stresses here are those that the embankment adds.")
        work.given("σ_1", vertical, "kPa")
        work.given("σ_3", horizontal, "kPa")
        work.say("There is no strain along the embankment. Undrained, ν = ½ in total stresses.")
        work.let("σ_2", "(σ_1 + σ_3) / 2", "kPa", why="So the stress along it rises by")
        work.say("The volume is constant, so the mean effective stress does not change.")
        work.let("u", "(σ_1 + σ_2 + σ_3) / 3", "kPa", why="So the water takes the mean stress.")

    def triaxial(vertical: float, horizontal: float) -> float:
        return (vertical + 2 * horizontal) / 3

    def two_stresses(vertical: float, horizontal: float) -> float:
        return (vertical + horizontal) / 3

    return Exercise(
        "A1.2: A gauge under an embankment",
        "A long embankment adds {vertical} kPa vertically and {horizontal} kPa across its "
        "length, at a point in saturated elastic clay. What excess pore pressure does a gauge "
        "there show at once?",
        solution,
        by_hand=by_hand,
        given={"vertical": 90, "horizontal": 24},
        vary={
            "vertical": [60, 70, 80, 90, 100, 110, 120, 140],
            "horizontal": [12, 16, 20, 24, 30, 36, 42, 50],
        },
        unit="kPa",
        slips={
            "A = ⅓ is for triaxial compression. This is plane strain.": triaxial,
            "The stress along the embankment rises too.": two_stresses,
            "The water takes the whole vertical stress only under a wide fill.": lambda vertical: (
                vertical
            ),
        },
        hints=[
            "u is the mean of the three added total stresses.",
            "What is σ₂ when ε₂ = 0 and ν = ½?",
        ],
    )


def exercise_3() -> Exercise:
    def solution(undrained_modulus: float, ratio: float) -> float:
        shear_modulus = undrained_modulus / 3
        return 2 * shear_modulus * (1 + ratio)

    def by_hand(work: Work, undrained_modulus: float, ratio: float) -> None:
        work.given("E_u", undrained_modulus, "kPa")
        work.given("ν", ratio)
        work.let("G", "E_u / (2 * (1 + 0.5))", "kPa", why="Use equation (WA1.1), with ½ for ν.")
        work.say("Water carries no shear stress, so G is the same in the drained test.")
        work.let("E", "2 * G * (1 + ν)", "kPa")

    def unchanged(undrained_modulus: float) -> float:
        return undrained_modulus

    return Exercise(
        "A1.3: From a quick test to a slow one",
        "An undrained triaxial test gives E_u = {undrained_modulus} kPa. The skeleton is "
        "elastic, with ν = {ratio}. What modulus E would a drained test give?",
        solution,
        by_hand=by_hand,
        given={"undrained_modulus": 15000, "ratio": 0.2},
        vary={
            "undrained_modulus": [
                6000,
                7500,
                9000,
                10500,
                12000,
                13500,
                15000,
                18000,
                21000,
                24000,
                27000,
                30000,
            ],
            "ratio": [0.1, 0.15, 0.2, 0.25, 0.3],
        },
        unit="kPa",
        slips={
            "That is G. Go on to E.": lambda undrained_modulus: undrained_modulus / 3,
            "It is G that stays the same, and not E.": unchanged,
        },
        hints=[
            "Which modulus does the water not affect?",
            "Use equation (WA1.1) twice: with ½, and with ν.",
        ],
    )


def exercise_4() -> Exercise:
    def solution(
        width: float, length: float, thickness: float, difference: float, undrained_modulus: float
    ) -> float:
        shape_factor = (3 + width / length) / 4
        return shape_factor * difference / undrained_modulus * thickness / CM

    def by_hand(
        work: Work,
        width: float,
        length: float,
        thickness: float,
        difference: float,
        undrained_modulus: float,
    ) -> None:
        work.given("B", width, "m")
        work.given("L", length, "m")
        work.given("d", thickness, "m")
        work.given("E_u", undrained_modulus, "kPa")
        work.say("Write q for σ₁ − σ₃.")
        work.given("q", difference, "kPa")
        work.let("ε_test", "q / E_u", why="A triaxial sample would get the strain")
        work.let("s_i", "(3 + B / L) / 4", why="Equation (WA1.4) corrects it for the shape.")
        work.let("δ_i", "s_i * ε_test * d", "m")

    def as_square(answer: float, width: float, length: float) -> float:
        return 4 * answer / (3 + width / length)

    def as_strip(answer: float, width: float, length: float) -> float:
        return 3 * answer / (3 + width / length)

    return Exercise(
        "A1.4: Between square and strip",
        "A footing of {width} m by {length} m adds σ₁ − σ₃ = {difference} kPa, on average, to "
        "{thickness} m of clay. A triaxial test gives E_u = {undrained_modulus} kPa. How much "
        "does the clay shorten at once?",
        solution,
        by_hand=by_hand,
        given={
            "width": 2,
            "length": 5,
            "thickness": 3,
            "difference": 80,
            "undrained_modulus": 12000,
        },
        vary={
            "length": [3, 4, 5, 6],
            "thickness": [2, 2.5, 3, 4],
            "difference": [50, 60, 70, 80],
            "undrained_modulus": [9000, 12000, 15000, 20000],
        },
        unit="cm",
        slips={
            "You left out the shape factor.": as_square,
            "That is for an endless strip.": as_strip,
        },
        hints=["The sample has ε₁ = (σ₁ − σ₃)/E_u.", "Multiply by s_i = (3 + B/L)/4."],
    )


def exercise_5() -> Exercise:
    def solution(strength: float, horizontal: float) -> float:
        alpha = 2 * strength
        return horizontal + alpha * np.sqrt(2 / 1.5)

    def by_hand(work: Work, strength: float, horizontal: float) -> None:
        work.given("c_u", strength, "kPa")
        work.given("σ_3", horizontal, "kPa")
        work.let("α", "2 * c_u", "kPa", why="The triaxial test fails when σ₁ − σ₃ reaches")
        work.say(
            "In plane strain, σ₂ lies half way between σ₁ and σ₃. With q = σ₁ − σ₃, the three "
            r"differences are q/2, q/2 and q. So equation (WA1.5) gives $1.5\,q^2 = 2\alpha^2$."
        )
        work.let("q", "α * sqrt(2 / 1.5)", "kPa")
        work.let("σ_1", "σ_3 + q", "kPa")

    def triaxial(strength: float, horizontal: float) -> float:
        return horizontal + 2 * strength

    def half_strength(strength: float, horizontal: float) -> float:
        return solution(strength / 2, horizontal)

    def difference(answer: float, horizontal: float) -> float:
        return answer - horizontal

    return Exercise(
        "A1.5: Von Mises under a wall",
        "A clay has c_u = {strength} kPa in triaxial compression. It is loaded undrained in "
        "plane strain, with σ₃ = {horizontal} kPa. At what σ₁ does it fail, by von Mises' "
        "criterion?",
        solution,
        by_hand=by_hand,
        given={"strength": 40, "horizontal": 30},
        vary={
            "strength": [25, 30, 35, 40, 45, 50, 55, 60, 70, 80],
            "horizontal": [20, 25, 30, 35, 40, 50],
        },
        unit="kPa",
        slips={
            "That is the triaxial value. The middle stress counts too.": triaxial,
            "The test fails at σ₁ − σ₃ = 2c_u, so α is twice c_u.": half_strength,
            "That is σ₁ − σ₃.": difference,
        },
        hints=[
            "Find α by putting the triaxial test into equation (WA1.5).",
            "In plane strain, σ₂ lies half way between σ₁ and σ₃.",
        ],
    )
