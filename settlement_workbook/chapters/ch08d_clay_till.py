"""The figures, questions and exercises of chapter 8d, on a model for clay till."""

import numpy as np

import geolib as gl
from geolib.teaching import (
    Area,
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
        "A road cutting in clay till. An element on a possible slip surface has a mean "
        "effective stress of 80 kPa and once had 800 kPa. Over the years it draws in water.",
        x=(-18, 18),
        z=(-2, 12),
    )
    sketch.polygon([(-18, 0), (-4, 0), (8, 8), (18, 8), (18, 12), (-18, 12)], "clay")
    sketch.block(10, 18, 7.6, 8, "concrete")
    sketch.text(14, 6.6, "Road")
    sketch.line([(-4, 0), (18, 0)], colour="grey", dashed=True)
    sketch.text(11, -0.9, "ground before the cutting", colour="grey")
    arc = np.radians(np.linspace(27, 100.5, 30))
    sketch.line([(5.2 - 15.26 * np.cos(a), 15.26 * np.sin(a) - 7) for a in arc], colour="red")
    sketch.block(-3.4, -2.2, 5.3, 6.5, "soft")
    sketch.text(-17, 4.4, "p′ = 80 kPa today", align="left")
    sketch.text(-17, 6, "800 kPa under the ice", align="left")
    sketch.arrow((-6, 9), (-3.6, 6.7), colour="blue")
    sketch.arrow((-2.8, 9.4), (-2.8, 6.7), colour="blue")
    sketch.text(-4, 10.4, "water comes in, slowly", colour="blue")
    return sketch


def ratios_plot() -> Plot:
    mean = np.array([0, 400, 800])
    limit = 1.287 * (mean + 0.080 * 800)
    return Plot(
        "Two ratios place a stress in the triangle: here both are 0.5",
        [
            Area(mean, limit, to_y=0, colour="gold"),
            Curve(mean, limit, label="failure: R_f = 1", colour="red", label_at=0.5),
            Curve(800, [0, limit[2]], label="R_c = 1", colour="green", label_at=0.3),
            Curve(mean, limit / 2, label="R_f = 0.5", reference=True, label_at=0.8),
            Curve(400, [0, limit[1]], label="R_c = 0.5", reference=True, label_at=0.2),
            Marker(400, limit[1] / 2, colour="blue"),
            Marker(80, 0, label="our till", colour="black"),
            Marker(800, limit[2], label="critical state", colour="black"),
        ],
        Panel(Axis("Mean stress p′ (kPa)", 0, 950), Axis("Deviator stress q (kPa)", 0, 1250)),
    )


def two_models_plot(critical_ratio: float) -> Plot:
    rival = gl.ModifiedCamClay(
        critical_ratio=critical_ratio,
        compression_slope=0.052,
        swelling_slope=0.0065,
        void_ratio=0.3,
    )
    marks: list[Curve | Readout] = []
    for name, model, colour in ("till model", gl.TillModel(), "blue"), ("Cam-clay", rival, "red"):
        test = gl.triaxial_test(model, 80, ocr=10, axial_strain=0.1)
        cycles = gl.isotropic_test(model, [80, 400] * 5 + [80], ocr=10)
        marks += [
            Curve(
                100 * test.axial_strain,
                test.deviator_stress,
                label_at=0.6,
                label=name,
                colour=colour,
            ),
            Curve(
                cycles.mean_stress,
                100 * cycles.volume_strain,
                panel=1,
                label_at=0.9,
                label=name,
                colour=colour,
            ),
            Readout(f"Peak, {name}", f"{test.deviator_stress.max():.0f}", "kPa"),
            Readout(f"Left over, {name}", f"{100 * cycles.volume_strain[-1]:z.2f}", "%"),
        ]
    return Plot(
        "Two models of one till",
        marks,
        [
            Panel(
                Axis("Axial strain (%)", 0, 10),
                Axis("Deviator stress q (kPa)", 0, 600),
                title="Drained",
            ),
            Panel(
                Axis("Mean stress p′ (kPa)", 0, 450),
                Axis("Volume strain (%)", down=True),
                title="Cycled",
            ),
        ],
    )


def predict() -> Question:
    return Question(
        "Predict: The slope after many years",
        "A soft clay is weakest just after it is loaded, and gains strength as it drains. "
        "What happens to the sheared till in the slope, as the years pass?",
        right={
            "It gets weaker.": (
                "Its grains are packed so tightly that they must move apart to pass each other. "
                "At first, suction holds them together. When water comes in, the suction is "
                "lost and the till swells."
            )
        },
        wrong={
            "It gets stronger.": (
                "That needs an excess pore pressure that drains away. In the sheared till the "
                "pore pressure has fallen, so water flows in."
            ),
            "It keeps its strength.": (
                "The friction angle stays. But the effective stress and the void ratio both "
                "change when water moves."
            ),
        },
    )


def question_1() -> Question:
    return Question(
        "8d.Q1: Two ways to one stress",
        "Two equal samples of till are taken to the same p′ and q. One is first compressed "
        "and then sheared. The other is first sheared and then compressed. By this model, "
        "which strains are the same in both?",
        right={
            "Neither strain": (
                "Dilation is larger at a low R_c, so the volume strains differ. Compression "
                "causes shear strain only when R_f is above zero, so the shear strains differ "
                "too."
            )
        },
        wrong={
            "Both strains": (
                "That is true of an elastic material, whose strains depend only on the stresses."
            ),
            "Only the volume strain": (
                "Shear also changes the volume, through f₂, and that function depends on R_c."
            ),
        },
    )


def question_2() -> Question:
    return Question(
        "8d.Q2: Why so strong?",
        "Our till starts at p′ = 80 kPa, and carries q = 1110 kPa in an undrained test. Where "
        "does most of that strength come from?",
        right={
            "From friction, under a higher p′": (
                "The till tends to dilate and cannot. Its pore pressure falls, and p′ rises to "
                "800 kPa."
            )
        },
        wrong={
            "From the cohesion that the ice left": (
                "With our constants the cohesion gives only 82 kPa of q."
            ),
            "From the pore water, which resists shear": (
                "Water carries no shear. It acts only by changing the effective stress."
            ),
        },
    )


def question_3() -> Question:
    return Question(
        "8d.Q3: After the peak",
        "In a drained test on this model, q falls after a peak. Why?",
        right={
            "Swelling lowers the cohesion.": (
                "Dilation raises the void ratio. That lowers p′_pc, and the cohesion is a fixed "
                "share of p′_pc."
            )
        },
        wrong={
            "The friction angle gets smaller.": (
                "That can happen on a slip surface in a real clay. In this model Hvorslev's "
                "angle is constant."
            ),
            "The pore pressure rises.": (
                "The test is drained, so the pore pressure does not change."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(axial: float, radial: float, past: float) -> float:
        mean = (axial + 2 * radial) / 3
        return (axial - radial) / (1.287 * (mean + 0.080 * past))

    def by_hand(work: Work, axial: float, radial: float, past: float) -> None:
        work.given("σ′_1", axial, "kPa")
        work.given("σ′_3", radial, "kPa")
        work.given("p′_pc", past, "kPa")
        work.let("p′", "(σ′_1 + 2 * σ′_3) / 3", "kPa")
        work.let("q", "σ′_1 - σ′_3", "kPa")
        work.let(
            "q_f",
            "1.287 * (p′ + 0.080 * p′_pc)",
            "kPa",
            why="Take the strength at the present mean stress.",
        )
        work.let("R_f", "q / q_f")

    return Exercise(
        "8d.1: How near to failure?",
        "A till fails at q_f = 1.287 (p′ + 0.080 p′_pc), and has p′_pc = {past} kPa. A "
        "triaxial sample carries σ′₁ = {axial} kPa and σ′₃ = {radial} kPa. What is its degree "
        "of mobilisation R_f?",
        solution,
        by_hand=by_hand,
        given={"axial": 360, "radial": 120, "past": 1000},
        vary={
            "axial": [300, 330, 360, 400],
            "radial": [120, 140, 160, 180],
            "past": [800, 1000, 1200, 1500],
        },
        slips={
            "You left out the cohesion.": lambda axial, radial: solution(axial, radial, 0),
            "Take the strength at p′, not at p′_pc.": lambda axial, radial, past: (
                (axial - radial) / (1.287 * 1.08 * past)
            ),
        },
        hints=["Find p′ and q first. Then R_f = q/q_f."],
    )


def exercise_2() -> Exercise:
    def solution(ratio: float, J: float) -> float:
        B = J * ratio * (1 - ratio)
        # ln(x + √(x² + B²)) differs from asinh(x/B) only by a constant.
        return 0.5 * (np.arcsinh(1 / B) - np.arcsinh(ratio / B))

    def by_hand(work: Work, ratio: float, J: float) -> None:
        work.given("Γ_c", 0.5, "%")
        work.given("J", J)
        work.given("R_u", ratio)
        work.let(
            "B",
            "J * R_u * (1 - R_u)",
            why="During reloading, B keeps the value from the end of unloading.",
        )
        work.let(
            "x_0",
            "R_u + sqrt(R_u^2 + B^2)",
            why="At the start R_c = R_u, and the bracket in (W8d.1) is",
        )
        work.let("x_1", "1 + sqrt(1 + B^2)", why="At the end R_c = 1, and it is")
        work.let(
            "ε_v",
            "Γ_c * ln(x_1 / x_0)",
            "%",
            why="The strain is the difference between the two ends.",
        )

    return Exercise(
        "8d.2: Reloading",
        "A till follows Jacobsen's model with Γ_c = 0.5 % and J = {J}, and has been unloaded "
        "to R_u = {ratio}. What volume strain does isotropic reloading to R_c = 1 cause?",
        solution,
        by_hand=by_hand,
        given={"ratio": 0.25, "J": 2},
        vary={
            "ratio": [0.05, 0.08, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5],
            "J": [1, 1.5, 2, 2.5, 3],
        },
        unit="%",
        slips={
            "You left out B.": lambda ratio: -0.5 * np.log(ratio),
            "The logarithm is the natural one.": lambda answer: answer / np.log(10),
            "Subtract the value of equation (W8d.1) at the start.": lambda ratio, J: (
                0.5 * np.log(1 + np.hypot(1, J * ratio * (1 - ratio)))
            ),
        },
        hints=["B = J R_u (1 − R_u).", "Take equation (W8d.1) at both ends."],
    )


def exercise_3() -> Exercise:
    def solution(strain: float, scale: float) -> float:
        return np.sqrt(1 - np.exp(-2 * strain / scale))

    def by_hand(work: Work, strain: float, scale: float) -> None:
        work.given("Γ_f", scale, "%")
        work.given("ε_1", strain, "%")
        work.let(
            "ε_t", "ε_1", "%", why="At constant volume, the shear strain equals the axial strain."
        )
        work.say(
            "At R_c = 1 the till does not dilate, so R_c stays at 1 and equation (W8d.2) "
            "holds. Write x for 1 − R_f², and solve for it."
        )
        work.let("x", "exp(-2 * ε_t / Γ_f)")
        work.let("R_f", "sqrt(1 - x)")

    return Exercise(
        "8d.3: Strength at a given strain",
        "A till follows Jacobsen's model with Γ_f = {scale} %. It is just normally "
        "consolidated, and is sheared undrained from isotropic stress. What R_f has it "
        "reached at an axial strain of {strain} %?",
        solution,
        by_hand=by_hand,
        given={"strain": 0.3, "scale": 1},
        vary={
            "strain": [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8],
            "scale": [0.8, 0.9, 1, 1.1, 1.2, 1.4],
        },
        slips={
            "That is R_f².": lambda answer: answer**2,
            "The integral of g₂ has a factor ½.": lambda strain, scale: solution(strain / 2, scale),
        },
        hints=["What is f₂ at R_c = 1?", "Solve equation (W8d.2) for R_f."],
    )


def exercise_4() -> Exercise:
    def solution(past: float, swelling: float) -> float:
        left = past * np.exp(-swelling / 100 / 0.04)
        return 1.287 * (1 + 0.080) * left / 2

    def by_hand(work: Work, past: float, swelling: float) -> None:
        work.given("p′_pc0", past, "kPa")
        work.given("λ′", 0.04)
        work.say("Swelling is a negative volume strain.")
        work.given("ε_v", -swelling, "%")
        work.let(
            "p′_pc",
            "p′_pc0 * exp(ε_v / (100 * λ′))",
            "kPa",
            why="It lowers the preconsolidation stress.",
        )
        work.let(
            "q_f",
            "1.287 * (p′_pc + 0.080 * p′_pc)",
            "kPa",
            why="An undrained test ends at p′ = p′_pc.",
        )
        work.let("c_u", "q_f / 2", "kPa")

    return Exercise(
        "8d.4: A winter in an open pit",
        "A till has q_f = 1.287 (p′ + 0.080 p′_pc), λ′ = 0.04 and p′_pc = {past} kPa. Left "
        "under water in the floor of a pit, it swells by {swelling} %. What is its undrained "
        "strength c_u afterwards?",
        solution,
        by_hand=by_hand,
        given={"past": 600, "swelling": 2},
        vary={
            "past": [400, 500, 600, 700, 800, 900, 1000, 1100, 1200, 1400],
            "swelling": [0.5, 1, 1.5, 2, 2.5, 3],
        },
        unit="kPa",
        slips={
            "That is the strength before it swelled.": lambda past: solution(past, 0),
            "That is q. The strength is half of it.": lambda answer: 2 * answer,
            "Swelling is a negative volume strain.": lambda past, swelling: solution(
                past, -swelling
            ),
        },
        hints=["p′_pc changes by the factor exp(ε_v/0.04).", "The test ends at R_c = R_f = 1."],
    )


def exercise_5() -> Exercise:
    def solution(cell: float, past: float) -> float:
        deviator = 1.287 * (1 + 0.080) * past
        return past - (cell + deviator / 3)

    def by_hand(work: Work, cell: float, past: float) -> None:
        work.given("p′_0", cell, "kPa")
        work.given("p′_pc", past, "kPa")
        work.let(
            "q_f", "1.287 * (p′_pc + 0.080 * p′_pc)", "kPa", why="The test ends at p′ = p′_pc."
        )
        work.let("Δp′", "p′_pc - p′_0", "kPa", why="The effective mean stress rises by")
        work.let("Δσ_m", "q_f / 3", "kPa", why="The total mean stress rises by only")
        work.let("Δu", "Δσ_m - Δp′", "kPa")
        work.let("u_0", "-Δu", "kPa", why="The back pressure must be as large as that fall.")

    return Exercise(
        "8d.5: Enough back pressure",
        "A till has q_f = 1.287 (p′ + 0.080 p′_pc) and p′_pc = {past} kPa. A sample under an "
        "isotropic p′ = {cell} kPa is sheared undrained at constant cell pressure. What pore "
        "pressure (back pressure) must it start with, to reach the critical state before that "
        "pressure falls to zero?",
        solution,
        by_hand=by_hand,
        given={"cell": 60, "past": 1000},
        vary={
            "cell": [40, 50, 60, 80, 100, 120, 150],
            "past": [600, 700, 800, 900, 1000, 1100, 1200, 1300, 1400],
        },
        unit="kPa",
        slips={
            "The piston raises the total mean stress by q/3.": lambda cell, past: past - cell,
            "You left out the cohesion.": lambda cell, past: past - cell - 1.287 * past / 3,
        },
        hints=[
            "Find p′ and q at the end.",
            "Δu = Δσ_m − Δp′, and the total mean stress rises by Δσ_m = q/3.",
        ],
    )
