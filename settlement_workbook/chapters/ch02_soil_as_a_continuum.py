"""The sketch, questions and exercises of chapter 2, Soil as a continuum."""

import numpy as np
import sympy as sp

from geolib.teaching import Area, Axis, Curve, Exercise, Panel, Plot, Question, Sketch, Work


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A wide floor on deep silt. The water table is 9.5 m down. Capillarity keeps the silt "
        "saturated for 4.84 m above it, and the sample comes from that zone, 8 m down. Higher "
        "up the silt is dry.",
        x=(-14, 14),
        z=(-2.6, 11.2),
    )
    sketch.band(0, 4.66, "silt", "Silt, dry")
    sketch.band(4.66, 12, "clay")
    sketch.text(-13.5, 6.2, "The same silt,\nsaturated", align="left")
    sketch.water_table(9.5, x=-9)
    sketch.pressure(-13.7, 13.7, 0, "Floor load = ?")
    sketch.block(-0.4, 0.4, 7.6, 8.4, "concrete")
    sketch.text(-0.8, 8, "Sample", align="right")
    sketch.dimension((1.8, 0), (1.8, 8), "8 m")
    sketch.dimension((7, 4.66), (7, 9.5), "capillary rise")
    sketch.dimension((12, 0), (12, 9.5), "9.5 m")
    return sketch


def contact_forces() -> Plot:
    forces = np.random.default_rng(2).exponential(size=(4, 100_000))
    counts = np.unique(np.geomspace(1, 100_000, 120).astype(int))
    averages = forces.cumsum(axis=1)[:, counts - 1] / counts
    scatter = 1 / np.sqrt(counts)
    return Plot(
        "Four simulated cuts through a soil; the band is ± 1/√N",
        [
            Area(counts, 1 + scatter, to_y=1 - scatter, colour="grey"),
            *(Curve(counts, average) for average in averages),
        ],
        Panel(
            Axis("Number of contacts N", 1, 100_000, log=True), Axis("Average force / true mean")
        ),
    )


def predict() -> Question:
    return Question(
        "Predict: Above the water table",
        "The sample lies above the water table, in silt that capillarity keeps saturated. How "
        "large is the effective stress there, compared with the weight of the soil above?",
        right={
            "Larger": (
                "The water in the fine pores hangs from the grains. Its pressure is below that "
                "of the atmosphere, so it pulls the grains together."
            )
        },
        wrong={
            "Smaller": (
                "That holds below the water table, where the pore pressure is positive. Here it "
                "is negative."
            ),
            "The same": (
                "That needs a pore pressure of zero. It is zero at the water table, and negative "
                "in the saturated silt above it."
            ),
        },
    )


def question_1() -> Question:
    return Question(
        "2.Q1: Pumping",
        "The water table in a gravel is lowered by 2 m, and stays there. What happens to the "
        "effective stress below the new water table?",
        right={
            "It rises.": (
                "The pore pressure falls by 19.6 kPa. The total stress falls much less, since "
                "only the pores have lost their water."
            )
        },
        wrong={
            "It falls, because the ground is lighter.": (
                "The total stress does fall a little. But the pore pressure falls more."
            ),
            "It stays the same, because no load is added.": (
                "The effective stress is σ − u, and it changes when u does. That is why pumping "
                "causes settlement."
            ),
        },
    )


def question_2() -> Question:
    return Question(
        "2.Q2: What the hand method gives up",
        "The conventional method takes the stresses under a footing from elastic theory. It "
        "finds the vertical strains from the oedometer modulus, and adds them up. Which "
        "condition does it break?",
        right={
            "Compatibility": (
                "Neighbouring columns of soil shorten by different amounts, with no shear strain "
                "between them. Such strains do not fit together."
            )
        },
        wrong={
            "Vertical equilibrium": "The elastic stresses carry the whole load at every depth.",
            "Horizontal equilibrium": (
                "The elastic stresses are in equilibrium in every direction. It is the kinematic "
                "method that gives this up."
            ),
        },
    )


def question_3() -> Question:
    return Question(
        "2.Q3: A rise of pore pressure",
        "The total stresses on a triaxial sample are held constant, and its pore pressure "
        "rises by 20 kPa. What happens to p′ and q?",
        right={
            "p′ falls, and q stays.": (
                "Every effective normal stress falls by 20 kPa, so their mean falls and their "
                "difference stays. The sample comes nearer to failure."
            )
        },
        wrong={
            "Both fall.": (
                "q is a difference between two stresses, and the pore pressure cancels in it."
            ),
            "Both stay the same.": (
                "The total stresses stay. But p′ is an effective stress, so it falls when u rises."
            ),
            "p′ rises, and q stays.": (
                "The water takes a larger part of the same total stress, so the grains carry less."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(water_content: float, specific_gravity: float) -> float:
        void_ratio = water_content / 100 * specific_gravity
        return 9.81 * (specific_gravity + void_ratio) / (1 + void_ratio)

    def by_hand(work: Work, water_content: float, specific_gravity: float) -> None:
        work.given("w", water_content, "%")
        work.convert("w", "")
        work.given("G_s", specific_gravity)
        work.given("γ_w", 9.81, "kN/m³")
        work.say("Take a piece of the clay that holds 1 m³ of grains.")
        work.given("V_s", 1, "m³")
        work.let("W_s", "G_s * γ_w * V_s", "kN", why="The grains weigh")
        work.let("W_w", "w * W_s", "kN", why="The water weighs w times as much.")
        work.let("V_w", "W_w / γ_w", "m³", why="It fills all the pores, so their volume is")
        work.let("γ", "(W_s + W_w) / (V_s + V_w)", "kN/m³", why="Divide weight by volume.")

    def dry(answer: float, water_content: float) -> float:
        return answer / (1 + water_content / 100)

    return Exercise(
        "2.1: Weighing with an oven",
        "A saturated clay has a water content of {water_content} %, and grains "
        "{specific_gravity} times as dense as water. What is its unit weight?",
        solution,
        by_hand=by_hand,
        given={"water_content": 42, "specific_gravity": 2.7},
        vary={
            "water_content": [20, 22, 25, 28, 30, 35, 50, 55, 60, 70, 80, 90],
            "specific_gravity": [2.6, 2.65, 2.7, 2.75, 2.8],
        },
        unit="kN/m³",
        slips={
            "That is the dry unit weight. Add the water.": dry,
            "That is the submerged unit weight.": lambda answer: answer - 9.81,
            "That is in t/m³.": lambda answer: answer / 9.81,
        },
        hints=[
            "Take 1 m³ of grains. Find their weight, and then the weight and the volume of the "
            "water.",
            r"The water fills the pores, so $e = w G_s$ and $\gamma = \gamma_w (G_s + e)/(1 + "
            "e)$.",
        ],
    )


def exercise_2() -> Exercise:
    def solution(water_table: float, rise: float, dry: float, wet: float, depth: float) -> float:
        dry_depth = water_table - rise
        total = dry * dry_depth + wet * (depth - dry_depth)
        pore = 9.81 * (depth - water_table)
        return total - pore

    def by_hand(
        work: Work, water_table: float, rise: float, dry: float, wet: float, depth: float
    ) -> None:
        work.given("z", depth, "m")
        work.given("z_w", water_table, "m")
        work.given("h_c", rise, "m")
        work.given("γ", dry, "kN/m³")
        work.given("γ_sat", wet, "kN/m³")
        work.given("γ_w", 9.81, "kN/m³")
        work.let("z_c", "z_w - h_c", "m", why="The capillary zone begins at the depth")
        work.let("σ", "γ * z_c + γ_sat * (z - z_c)", "kPa", why="The soil above the point weighs")
        work.let("u", "γ_w * (z - z_w)", "kPa", why="Above the water table, u is negative.")
        work.let("σ′", "σ - u", "kPa")

    def total_stress(answer: float, water_table: float, depth: float) -> float:
        return answer - 9.81 * (water_table - depth)

    def wrong_sign(answer: float, water_table: float, depth: float) -> float:
        return answer - 2 * 9.81 * (water_table - depth)

    return Exercise(
        "2.2: In the capillary zone",
        "A silt has its water table {water_table} m down and a capillary rise of {rise} m. It "
        "weighs {dry} kN/m³ above the capillary zone and {wet} kN/m³ when saturated. What is "
        "the effective stress at a depth of {depth} m?",
        solution,
        by_hand=by_hand,
        given={"water_table": 6, "rise": 4, "dry": 15, "wet": 19, "depth": 3.5},
        vary={"water_table": [6, 6.5, 7, 7.5], "rise": [4, 4.5, 5, 5.5], "depth": [4, 4.5, 5, 5.5]},
        unit="kPa",
        slips={
            "That is the total stress.": total_stress,
            "Above the water table the pore pressure is negative.": wrong_sign,
            "The pore pressure is zero at the water table, not at the top "
            "of the capillary zone.": lambda answer, rise: answer - 9.81 * rise,
        },
        hints=[
            "How much of the soil above the point is saturated?",
            "u = −γ_w times the height above the water table.",
        ],
    )


def exercise_3() -> Exercise:
    def solution(axial: float, cell: float, pore: float) -> float:
        mean = (axial + 2 * cell) / 3 - pore
        return (axial - cell) / (1.2 * mean)

    def by_hand(work: Work, axial: float, cell: float, pore: float) -> None:
        work.given("σ_1", axial, "kPa")
        work.given("σ_3", cell, "kPa")
        work.given("u", pore, "kPa")
        work.given("φ′", 30, "°")
        work.let("σ′_1", "σ_1 - u", "kPa", why="Friction follows the effective stresses.")
        work.let("σ′_3", "σ_3 - u", "kPa")
        work.let("p′", "(σ′_1 + 2 * σ′_3) / 3", "kPa", why="By equation (W2.3),")
        work.let("q", "σ′_1 - σ′_3", "kPa")
        work.let("q_f", "6 * p′ * sin(φ′) / (3 - sin(φ′))", "kPa", why="At the same p′ it fails at")
        work.let("R_f", "q / q_f")

    def total_stresses(axial: float, cell: float) -> float:
        return solution(axial, cell, 0)

    def same_cell(axial: float, cell: float, pore: float) -> float:
        return (axial - cell) / (2 * (cell - pore))

    return Exercise(
        "2.3: How near to failure?",
        "A triaxial sample carries a total axial stress of {axial} kPa and a cell pressure of "
        "{cell} kPa. Its pore pressure is {pore} kPa. It has φ′ = 30° and no cohesion. What is "
        "its degree of mobilisation R_f?",
        solution,
        by_hand=by_hand,
        given={"axial": 260, "cell": 140, "pore": 60},
        vary={
            "axial": [200, 220, 240, 260],
            "cell": [130, 140, 150, 160],
            "pore": [20, 30, 40, 50, 60],
        },
        slips={
            "You used total stresses.": total_stresses,
            "You took the strength at the same σ′₃. R_f compares at the same p′.": same_cell,
            "That is q/p′. Divide by its value at failure.": lambda answer: 1.2 * answer,
        },
        hints=["Find p′ and q. At failure, q_f = 1.2·p′."],
    )


def exercise_4() -> Exercise:
    def solution(first: float, second: float) -> float:
        x, z, c = sp.symbols("x z c")
        bending = (first * z**2).diff(z, 2) + (second * x**2).diff(x, 2)
        return float(sp.solve(bending - 2 * (c * x * z).diff(x, z), c)[0])

    def by_hand(work: Work, first: float, second: float) -> None:
        work.say(r"Write $\varepsilon_x = a z^2$ and $\varepsilon_z = b x^2$.")
        work.given("a", first)
        work.given("b", second)
        work.say("Use equation (W2.1), with z in place of y. Its left side has two terms.")
        work.let("L_1", "2 * a", why=r"The first is $\partial^2 \varepsilon_x/\partial z^2$.")
        work.let("L_2", "2 * b", why=r"The second is $\partial^2 \varepsilon_z/\partial x^2$.")
        work.say(r"The right side is $2\,\partial^2 (c x z)/\partial x \partial z = 2c$.")
        work.let("c", "(L_1 + L_2) / 2")
        work.say("So these normal strains cannot exist without shear strain.")

    return Exercise(
        "2.4: Making the strains fit",
        "A proposed field of strain has ε_x = {first}·z², ε_z = {second}·x² and ε_xz = c·x·z, "
        "all in millionths with x and z in metres. There is no other strain. Which c leaves the "
        "ground without gaps or overlaps?",
        solution,
        by_hand=by_hand,
        given={"first": 30, "second": 10},
        vary={"first": [10, 20, 30, 40, 50, 60, 70, 80], "second": [5, 10, 15, 20, 25, 35, 45, 55]},
        slips={
            "That is for the whole change of angle. ε_xz is half of it.": lambda answer: 2 * answer,
            "The second derivative of z² is 2.": lambda answer: answer / 2,
        },
        hints=["Write equation (W2.1) with z in place of y."],
    )


def exercise_5() -> Exercise:
    def solution(axial: float, radial: float, shortening: float, shrinkage: float) -> float:
        axial_strain, volume_strain = shortening / 100, shrinkage / 100
        radial_strain = (volume_strain - axial_strain) / 2
        return (axial - radial) * 2 / 3 * (axial_strain - radial_strain)

    def by_hand(
        work: Work, axial: float, radial: float, shortening: float, shrinkage: float
    ) -> None:
        work.given("σ′_1", axial, "kPa")
        work.given("σ′_3", radial, "kPa")
        work.given("ε_1", shortening, "%")
        work.given("ε_v", shrinkage, "%")
        work.let("ε_3", "(ε_v - ε_1) / 2", "%", why="The volume strain gives the radial strain.")
        work.say("It is negative, so the sample gets wider.")
        work.let("ε_t", "2 / 3 * (ε_1 - ε_3)", "%", why="By equation (W2.4),")
        work.convert("ε_t", "")
        work.let("q", "σ′_1 - σ′_3", "kPa")
        work.let("W", "q * ε_t", "kJ/m³", why="One kPa times a strain is one kJ/m³.")

    def axial_only(axial: float, radial: float, shortening: float) -> float:
        return (axial - radial) * shortening / 100

    return Exercise(
        "2.5: The work of distortion",
        "Under constant stresses σ′₁ = {axial} kPa and σ′₃ = {radial} kPa, a triaxial sample "
        "creeps {shortening} % shorter and loses {shrinkage} % of its volume. How much work "
        "goes into changing its shape?",
        solution,
        by_hand=by_hand,
        given={"axial": 200, "radial": 80, "shortening": 1, "shrinkage": 0.4},
        vary={
            "axial": [160, 180, 200, 220],
            "radial": [80, 90, 100],
            "shortening": [0.8, 1, 1.5],
            "shrinkage": [0.2, 0.3, 0.4],
        },
        unit="kJ/m³",
        slips={
            "You left out the factor ⅔ in ε_t.": lambda answer: 1.5 * answer,
            "ε_t equals the axial strain only at constant volume.": axial_only,
            "Strains go in as fractions.": lambda answer: 100 * answer,
        },
        hints=["Find ε₃ from ε_v = ε₁ + 2ε₃.", "The work of distortion is q·ε_t."],
    )


def exercise_6() -> Exercise:
    def solution(
        load: float, reading: float, modulus: float, porosity: float, absolute: float
    ) -> float:
        strain = (load - reading) / modulus
        air = strain * (absolute + reading) / reading
        return 100 * air / porosity

    def by_hand(
        work: Work, load: float, reading: float, modulus: float, porosity: float, absolute: float
    ) -> None:
        work.given("Δσ", load, "kPa")
        work.given("Δu", reading, "kPa")
        work.given("u_abs", absolute, "kPa")
        work.given("K", modulus, "kPa")
        work.given("n", porosity)
        work.let("Δσ′", "Δσ - Δu", "kPa", why="The grains take what the water does not.")
        work.let("ε", "Δσ′ / K", why="Their strain is the volume that the gas has lost.")
        work.say("By Boyle's law, its absolute pressure times its volume stays the same.")
        work.let("r", "1 - u_abs / (u_abs + Δu)", why="So it has lost this share of its volume.")
        work.let("a", "ε / r", why="Before loading, its share of the soil's volume was")
        work.let("a_n", "a / n", why="Its share of the pores was")

    def of_whole(answer: float, porosity: float) -> float:
        return answer * porosity

    def small_load(answer: float, absolute: float, reading: float) -> float:
        return answer * absolute / (absolute + reading)

    return Exercise(
        "2.6: A gauge that reads too low",
        "A wide fill of {load} kPa is placed quickly on an organic clay with K = {modulus} kPa "
        "and porosity {porosity}. The absolute pore pressure was {absolute} kPa, and rises by "
        "only {reading} kPa. If no water has left, and the gas obeys Boyle's law, what share of "
        "the pores held gas before the loading?",
        solution,
        by_hand=by_hand,
        given={"load": 60, "reading": 36, "modulus": 8000, "porosity": 0.45, "absolute": 130},
        vary={
            "load": [50, 60, 70],
            "reading": [30, 36, 40, 45],
            "modulus": [5000, 6000, 8000],
            "absolute": [120, 130, 150],
        },
        unit="%",
        slips={
            "That is the share of the whole volume. Divide by the porosity.": of_whole,
            "You used the formula for a small load, but the gas stiffens as "
            "it shrinks.": small_load,
            "That is the degree of saturation.": lambda answer: 100 - answer,
        },
        hints=[
            "How much has the skeleton shortened?",
            "Solve equation (W2.5) for a = n·(1 − S_r).",
        ],
    )
