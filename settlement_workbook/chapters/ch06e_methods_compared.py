"""The figures, questions and exercises of chapter 6e, the methods compared."""

from collections.abc import Sequence

import numpy as np

from geolib.teaching import Axis, Curve, Exercise, Panel, Plot, Question, Sketch, Table, Work
from geolib.units import MM


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A strip 4 m wide with 100 kPa, on 8 m of clay with K = 10 MPa and c_u = 80 kPa, over "
        "rock. "
        "From a point in the clay, the lines to its two edges make the angles θ₁ and θ₂ with the "
        "vertical, and β lies between them.",
        x=(-11, 11),
        z=(-2, 9),
    )
    sketch.band(0, 8, "clay")
    sketch.text(-10.6, 6.6, "Clay: K = 10 MPa, c_u = 80 kPa", align="left")
    sketch.band(8, 9, "rock", "Rock")
    sketch.pressure(-2, 2, 0, "100 kPa on B = 4 m")
    sketch.line([(-2, 0), (5, 6), (2, 0)], colour="blue")
    sketch.line([(5, 6), (5, 0)], colour="grey", dashed=True)
    for radius, first, last, name, at in [
        (2.2, 0, 49.4, "θ₁", 13),
        (4.6, 0, 26.6, "θ₂", 13),
        (5.6, 26.6, 49.4, "β", 38),
    ]:
        arc = np.radians([*np.linspace(first, last, 20), at])
        points = np.column_stack([5 - radius * np.sin(arc), 6 - radius * np.cos(arc)])
        sketch.line([(x, z) for x, z in points[:-1]])
        sketch.text(points[-1, 0], points[-1, 1] - 0.5, name)
    sketch.dimension((9.5, 0), (9.5, 8), "d = 8 m")
    return sketch


def results_table(found: dict[str, float], caption: str) -> Table:
    differences = {
        "Boussinesq": "The reference: the centre of a flexible load",
        "2:1": "A mean stress over a widening base",
        "Westergaard": "No sideways movement; wider spreading",
        "Fröhlich": "Stress concentrated under the load, ζ = 4",
        "Finite layer": "The rock concentrates the stress",
        "Hooke's law": "The clay may bulge sideways",
        "Rigid": "Load moved out to the edges",
        "Flow net, rigid": "Westergaard's soil, with the rock",
        "Springs, K/d": "No spreading at all",
        "Skempton–Bjerrum": "Includes the immediate settlement",
        "Fox, 2 m deep": "The soil above holds back",
    }
    order = sorted(found, key=lambda name: found[name])
    return Table(
        {
            "Method": order,
            "δ (mm)": [found[name] / MM for name in order],
            "Ratio": [f"{found[name] / found['Boussinesq']:.2f}" for name in order],
            "What differs": [differences[name] for name in order],
        },
        caption=caption,
    )


def thickness_plot(ratios: Sequence[float], results: Sequence[dict[str, float]]) -> Plot:
    """`results` holds the settlement by each method, for each ratio d/B."""

    def share(name: str) -> list[float]:
        return [each[name] / each["Boussinesq"] for each in results]

    shown = ["Skempton–Bjerrum", "Fröhlich", "2:1", "Rigid"]
    marks = [Curve(ratios, share(name), label=name, label_at=0.97) for name in shown]
    springs = share("Springs, K/d")[:5]  # The rest would leave the chart.
    marks.append(Curve(ratios[:5], springs, label="Springs", colour="black", label_at=0.95))
    marks.append(Curve(ratios, 1, label="Boussinesq", reference=True, label_at=0.55))
    return Plot(
        "The methods agree on a thin layer and differ on a deep one",
        marks,
        Panel(
            Axis("Thickness over width, d/B", 0.1, 10, log=True),
            Axis("δ over Boussinesq's δ", 0.6, 1.8),
        ),
    )


def predict() -> Question:
    return Question(
        "Predict: Where the clay yields first",
        "The load on a flexible strip is raised quickly. Where does the clay first reach its "
        "shear strength?",
        right={
            "Along a half circle from edge to edge": "The shear stress has the same largest "
            "value, p/π, on the whole half circle. It is half a width deep under the middle."
        },
        wrong={
            "Just under the middle of the strip": "The vertical stress is largest there, but the "
            "horizontal stress is just as large. So there is no shear.",
            "Everywhere at once, at the bearing capacity": "The first yield comes at 61 % of the "
            "bearing capacity. The clay around the yielded part then carries the further load.",
        },
    )


def question_1() -> Question:
    return Question(
        "6e.Q1: After the first yield",
        "The load on a flexible strip has just passed πc_u. What happens to the footing?",
        right={
            "It gets softer, but can carry more load.": "Elastic clay still surrounds the "
            "yielded part and takes the further load. Failure comes at 5.14 c_u."
        },
        wrong={
            "It fails, because the clay has reached its strength.": "Only a part of the clay has "
            "reached it. The footing fails when yielded clay can flow out to the surface beside "
            "it.",
            "Its settlement stays proportional to the load up to failure.": "The yielded part "
            "takes no more shear, so the ground as a whole becomes softer.",
        },
    )


def question_2() -> Question:
    return Question(
        "6e.Q2: A thin layer",
        "A raft 30 m wide stands on 3 m of clay over rock. Which theory of stress spreading do "
        "you need for the settlement of its middle?",
        right={
            "Almost any will do.": "The stress has no room to spread. All of them give nearly "
            "pd/K, the settlement of an oedometer sample."
        },
        wrong={
            "Only the finite layer, since the rock is so near.": "The rock concentrates the "
            "stress. But here nearly the full pressure reaches it in every theory.",
            "Only Boussinesq's, since it is the exact solution.": "It is exact for deep, uniform "
            "ground. Here it is no better than the others.",
        },
    )


def question_3() -> Question:
    return Question(
        "6e.Q3: Where to spend the effort",
        "For our wall, the modulus K is known only within 30 %. What would improve the forecast "
        "most?",
        right={
            "Better tests of the modulus": "The settlement is proportional to 1/K. The theories "
            "of spreading differ from the reference by only about 10 % here."
        },
        wrong={
            "A more exact theory of spreading": "That changes the result by about 10 %, which is "
            "less than the error from K.",
            "The mean of all eleven methods": "They all use the same K, so they share its error. "
            "Taking the mean does not remove it.",
        },
    )


def exercise_1() -> Exercise:
    def solution(width: float, pressure: float, depth: float) -> float:
        angle = 2 * np.arctan(width / 2 / depth)
        return pressure / np.pi * np.sin(angle)

    def by_hand(work: Work, width: float, pressure: float, depth: float) -> None:
        work.given("p", pressure, "kPa")
        work.given("B", width, "m")
        work.given("z", depth, "m")
        work.let("α", "arctan(B / (2 * z))", "°", why="The angle from the vertical to one edge is")
        work.let("β", "2 * α", "°", why="The footing fills twice that angle.")
        work.let("τ", "p / π * sin(β)", "kPa", why="By (W6e.1),")

    def half_angle(width: float, pressure: float, depth: float) -> float:
        return pressure / np.pi * np.sin(np.arctan(width / 2 / depth))

    return Exercise(
        "6e.1: Shear at a depth",
        "A flexible strip, {width} m wide, carries {pressure} kPa. What is the greatest shear "
        "stress at the point {depth} m below its middle?",
        solution,
        by_hand=by_hand,
        given={"width": 3, "pressure": 180, "depth": 4},
        vary={
            "width": [2, 2.5, 3, 4],
            "pressure": [120, 150, 180, 220],
            "depth": [2.5, 3, 4, 5, 6],
        },
        unit="kPa",
        slips={
            "You used half of the angle β.": half_angle,
            "That is σ₁ − σ₃. The shear stress is half of it.": lambda answer: 2 * answer,
        },
        hints=["Draw the lines from the point to both edges.", "Use (W6e.1)."],
    )


def exercise_2() -> Exercise:
    def solution(strength: float, unit_weight: float) -> float:
        return 2 * np.sqrt(3) * strength / unit_weight

    def by_hand(work: Work, strength: float, unit_weight: float) -> None:
        work.given("c_u", strength, "kPa")
        work.given("γ_oil", unit_weight, "kN/m³")
        work.say("A thin steel bottom follows the ground, so the tank is a flexible circle.")
        work.let("p", "2 * sqrt(3) * c_u", "kPa", why="That is the third load in (W6e.3).")
        work.let("h", "p / γ_oil", "m")

    def rigid_circle(strength: float, unit_weight: float) -> float:
        return 16 / 3 * strength / unit_weight

    def strip(strength: float, unit_weight: float) -> float:
        return np.pi * strength / unit_weight

    return Exercise(
        "6e.2: Filling a tank",
        "A steel tank with a thin bottom stands on deep clay with c_u = {strength} kPa. It is "
        "quickly filled with oil of {unit_weight} kN/m³. At what depth of oil does the centre "
        "line start to yield? Neglect the steel, and any shear beforehand.",
        solution,
        by_hand=by_hand,
        given={"strength": 30, "unit_weight": 8.5},
        vary={
            "strength": [18, 20, 22, 25, 28, 30, 33, 36, 40, 45],
            "unit_weight": [7.2, 7.5, 8, 8.5, 9, 9.5],
        },
        unit="m",
        slips={
            "That is for a rigid circle.": rigid_circle,
            "That is for a strip, or for the rim.": strip,
        },
        hints=["Which of the four footings in (W6e.3) is it?"],
    )


def exercise_3() -> Exercise:
    def solution(strength: float, stress: float, k0: float) -> float:
        before = (1 - k0) * stress / 2
        return np.pi * (strength - before)

    def by_hand(work: Work, strength: float, stress: float, k0: float) -> None:
        work.given("c_u", strength, "kPa")
        work.given("σ′_0", stress, "kPa")
        work.given("K_0", k0)
        work.let(
            "τ_0",
            "(1 - K_0) * σ′_0 / 2",
            "kPa",
            why="The shear at rest is half of the difference between the vertical stress and the "
            "horizontal stress, K₀σ′₀.",
        )
        work.let(
            "τ",
            "c_u - τ_0",
            "kPa",
            why="On the centre line the old and the new shear have the same principal directions, "
            "so they add up. The clay yields when the shear from the strip is",
        )
        work.let("p", "π * τ", "kPa", why="Half a width down, β = 90° in (W6e.1).")

    def whole_difference(strength: float, stress: float, k0: float) -> float:
        return np.pi * (strength - (1 - k0) * stress)

    return Exercise(
        "6e.3: A clay that is already sheared",
        "Half a width below a flexible strip, a clay has c_u = {strength} kPa, a vertical "
        "effective stress of {stress} kPa and K₀ = {k0}. At what pressure does the centre line "
        "yield at that depth?",
        solution,
        by_hand=by_hand,
        given={"strength": 25, "stress": 50, "k0": 0.6},
        vary={"strength": [20, 22, 25, 28, 32], "stress": [40, 50, 60, 70], "k0": [0.6, 0.65, 0.7]},
        unit="kPa",
        slips={
            "You left out the shear at rest.": lambda strength: np.pi * strength,
            "The shear at rest is half of σ_z − σ_x.": whole_difference,
        },
        hints=["τ₀ = (1 − K₀)·σ′/2.", "The strip adds p/π at that depth."],
    )


def exercise_4() -> Exercise:
    def solution(width: float, thickness: float) -> float:
        return thickness / (width * np.log(1 + thickness / width))

    def by_hand(work: Work, width: float, thickness: float) -> None:
        work.given("B", width, "m")
        work.given("d", thickness, "m")
        work.say(
            "On springs the settlement is pd/K. With the 2:1 spread, the stress is pB/(B + z)."
        )
        work.let(
            "d_eq",
            "B * ln(1 + d / B)",
            "m",
            why="The settlement is then p/K times the integral of B/(B + z) over the layer, which "
            "is",
        )
        work.let("n", "d / d_eq", why="In the ratio, p and K cancel.")

    return Exercise(
        "6e.4: The price of no spreading",
        "A strip {width} m wide rests on d = {thickness} m of uniform clay over rock. How many "
        "times larger is its settlement on springs with k_s = K/d than by spreading 2:1, "
        "integrated exactly?",
        solution,
        by_hand=by_hand,
        given={"width": 2, "thickness": 12},
        vary={
            "width": [1.2, 1.5, 1.8, 2, 2.5, 3, 3.5, 4],
            "thickness": [5, 6, 7, 8, 10, 12, 14, 16],
        },
        slips={
            "The integral gives ln, not log.": lambda answer: answer * np.log(10),
            "That is the inverse. Divide by the 2:1 settlement.": lambda answer: 1 / answer,
        },
        hints=["Both p and K cancel.", "Integrate B/(B + z) from 0 to d."],
    )


def exercise_5() -> Exercise:
    def solution(width: float, pressure: float, strength: float) -> float:
        angle = np.arcsin(np.pi * strength / pressure)
        return width / 2 / np.tan(angle / 2)

    def by_hand(work: Work, width: float, pressure: float, strength: float) -> None:
        work.given("p", pressure, "kPa")
        work.given("c_u", strength, "kPa")
        work.given("B", width, "m")
        work.let("s", "π * c_u / p", why="Set τ = c_u in (W6e.1), and solve for s = sin β.")
        work.let(
            "β",
            "arcsin(s)",
            "°",
            why="Two angles have this sine. The smaller belongs to the deeper point.",
        )
        work.let("α", "β / 2", "°")
        work.let(
            "z",
            "B / (2 * tan(α))",
            "m",
            why="The zone is deepest on the centre line, where tan α = B/(2z).",
        )

    return Exercise(
        "6e.5: How deep does it reach?",
        "A flexible strip, {width} m wide, puts {pressure} kPa on deep clay with c_u = {strength} "
        "kPa. Down to what depth does the elastic shear stress exceed the strength?",
        solution,
        by_hand=by_hand,
        given={"width": 6, "pressure": 160, "strength": 40},
        vary={
            "width": [3, 4, 5, 6, 8],
            "pressure": [150, 160, 170, 180],
            "strength": [36, 38, 40, 44],
        },
        unit="m",
        slips={
            "That is the top of the zone on the centre line.": lambda answer, width: (
                width**2 / 4 / answer
            ),
            "You used B for B/2.": lambda answer: 2 * answer,
        },
        hints=[
            "Solve (p/π)·sin β = c_u. There are two roots.",
            "On the centre line tan(β/2) = B/(2z).",
        ],
    )
