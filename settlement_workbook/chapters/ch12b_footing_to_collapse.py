"""The sketches, questions and exercises of chapter 12b, a footing loaded to collapse."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geolib.teaching import (
    Area,
    Axis,
    Contours,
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


def prandtl_lines(friction_angle: float) -> tuple[NDArray[Any], NDArray[Any]]:
    """The outer slip line and the two sides of the fan, as x + iz in m, for B = 2 m."""
    friction = np.radians(friction_angle)
    turn = np.linspace(0, np.pi / 2, 30)
    tip = -1 + 1j * np.tan(np.pi / 4 + friction / 2)  # seen from the edge of the footing
    fan = 1 + tip * np.exp(turn * (np.tan(friction) - 1j))
    return np.append(fan, 2 * fan[-1].real - 1), np.array([fan[0], 1, fan[-1]])


def mechanism_sketch() -> Sketch:
    sketch = Sketch(
        "A strip footing 2 m wide. A wedge under it goes down, a fan at its edge turns, and a "
        "second wedge is pushed up against the surcharge. The right half is drawn, for a friction "
        "angle of 20°.",
        x=(-2, 8),
        z=(-1.5, 2.7),
    )
    sketch.band(0, 3, "sand")
    outer, sides = prandtl_lines(20)
    sketch.polygon([(0, 0), *zip(outer.real, outer.imag, strict=True)], "clay")
    sketch.line(list(zip(sides.real, sides.imag, strict=True)))
    for point in outer[5:27:5]:
        sketch.line([(1, 0), (point.real, point.imag)], colour="grey")
    sketch.block(-1, 1, -0.45, 0, "concrete", "B = 2 m")
    sketch.pressure(-1, 1, -0.45, "p")
    sketch.pressure(1.25, 7.8, 0, "q = 18 kPa, the soil above the base")
    sketch.line([(0, 0), (0, 2.7)], colour="grey", dashed=True)
    sketch.text(-0.1, 0.45, "active wedge", align="right")
    sketch.arrow((0.25, 0.15), (0.25, 0.75), colour="blue")
    sketch.text(1.6, 1.45, "fan")
    sketch.text(3.7, 0.4, "passive wedge")
    sketch.arrow((3.3, 1.35), (3.7, 0.78), colour="blue")
    return sketch


def movement_drawing(
    x: NDArray[Any], z: NDArray[Any], moved: NDArray[Any]
) -> Iterator[Area | Contours | Curve]:
    """Half of the footing, with shading and arrows for a movement given as x + iz."""
    yield Area([0, 1], [0, 0], to_y=-0.25, colour="grey")
    yield Contours(x, z, abs(moved), [0.1, 0.5], filled=True, numbered=False, colour="blue")
    for row in range(2, len(z) - 2, 4):
        for column in range(2, len(x) - 2, 4):
            if abs(moved[row, column]) > 0.1:
                heading = moved[row, column] / abs(moved[row, column])
                arrow = np.array([-0.16, 0.16, 0.06 + 0.05j, 0.16, 0.06 - 0.05j]) * heading
                yield Curve(x[column] + arrow.real, z[row] + arrow.imag, colour="black")


def zone_panels() -> list[Panel]:
    return [
        Panel(Axis("From the centre (m)", 0, 4), Axis("Depth (m)", -0.2, 4, down=True), equal=True),
        Panel(Axis("Pressure p/c_u", 0, 6), Axis("Settlement (mm)", 0, 150, down=True)),
    ]


def zone_guides(straight: float) -> Iterator[Area | Curve]:
    """The footing, and the guides for an elastic settlement of `straight` mm at p = c_u."""
    yield Area([0, 1], [0, 0], to_y=-0.2, colour="grey")
    yield Curve([0, 6], [0, 6 * straight], label="elastic", colour="gold", panel=1, label_at=0.9)
    yield Curve(np.pi, [0, 150], label="π", reference=True, panel=1, label_at=0.9)
    yield Curve(2 + np.pi, [0, 150], label="2 + π", reference=True, panel=1, label_at=0.35)


def mechanism_panel() -> Panel:
    return Panel(
        Axis("From the centre (m)", 0, 10), Axis("Depth (m)", -0.25, 4.5, down=True), equal=True
    )


def path_panel() -> Panel:
    return Panel(
        Axis("(σ₂ − σ₃)/(√2 σ_m)", -0.4, 1.2), Axis("(2σ₁ − σ₂ − σ₃)/(√6 σ_m)", 0, 1.4), equal=True
    )


def triaxial_lines() -> Iterator[Curve]:
    yield Curve(0, [0, 1.35], label="σ₂ = σ₃", colour="grey", label_at=0.4)
    yield Curve([0, 1], [0, 1 / np.sqrt(3)], label="σ₂ = σ₁", colour="grey", label_at=0.9)


def mesh_errors(series: Mapping[str, Mapping[int, float]]) -> Plot:
    """For each factor, its error in % against the number of elements."""
    marks: list[Curve | Marker] = []
    for index, (factor, errors) in enumerate(series.items()):
        x, y = list(errors), list(errors.values())
        colour, panel = ("blue", "green", "gold", "red")[index % 4], int(factor == "N_γ")
        marks.append(Curve(x, y, label=factor, label_at=0.2, colour=colour, panel=panel))
        marks.append(Marker(x, y, colour=colour, panel=panel))
    return Plot(
        "Three meshes for each factor; note the two scales",
        marks,
        [Panel(Axis("Elements"), Axis("Error (%)", -top / 3, top)) for top in (1.2, 6)],
    )


def circle_plot(runs: Mapping[tuple[float, str], Any]) -> Plot:
    """`runs` holds a footing 2 m wide for each pair of b and shape."""
    marks: list[Curve | Readout] = []
    for b, colour in {0: "gold", 0.4: "blue", 1: "green"}.items():
        run = runs[b, "circle"]
        pressure, settlement = run.pressure[1:] / 1000, run.settlement[1:] / 2
        marks.append(Curve(pressure, settlement, label=f"b = {b}", colour=colour, label_at=0.9))
    for shape in ("circle", "strip"):
        gain = runs[0.4, shape].capacity / runs[0, shape].capacity
        marks.append(Readout(f"b = 0.4 over b = 0, {shape}", gain, digits=2))
    return Plot(
        "A circle on sand at 35°, pushed until the pressure stops rising",
        marks,
        Panel(Axis("Pressure (MPa)"), Axis("Settlement δ/B", log=True, down=True)),
    )


def predict() -> Question:
    return Question(
        "Predict: Three degrees more",
        "The friction angle of the sand rises by 10 %, from 30° to 33°. Neglect the weight of the "
        "sand under the base. By how much does the capacity rise?",
        right={
            "42 %": (
                "The friction angle is in an exponent, as it does for a rope that is wound "
                "round a post. The factor on the surcharge rises from 18.4 to 26.1."
            ),
        },
        wrong={
            "10 %": (
                "The capacity is not proportional to the angle. More friction also raises the "
                "normal stress on the slip surface, which gives still more friction."
            ),
            "13 %": (
                "That is the gain of a sample in a triaxial test. Under a footing, each of the "
                "three zones in the sketch gains, and the gains are multiplied."
            ),
        },
    )


def question_1() -> Question:
    return Question(
        "12b.Q1: A wider strip on clay",
        "A strip on the surface of a uniform, undrained clay is made twice as wide. What happens "
        "to the pressure at which it collapses?",
        right={
            "It stays the same.": (
                r"The slip surface is twice as long, but the loaded width is doubled too. With "
                r"$\varphi = 0$, $p_f = (2 + \pi)\,c_u$ for any width."
            ),
        },
        wrong={
            "It is doubled.": (
                "The force per metre of wall is doubled, but not the pressure. Only with friction "
                "does the weight of a deeper mechanism add strength."
            ),
            "It is halved.": (
                "A wider strip settles more under the same pressure, but it is no nearer to "
                "collapse."
            ),
        },
    )


def question_2() -> Question:
    return Question(
        "12b.Q2: First yield",
        r"The pressure on a flexible strip has just passed $\pi c_u$, and some of the clay under "
        r"it has reached its strength. What happens when the pressure rises a little more?",
        right={
            "The strip holds, but settles faster.": (
                r"The clay that has yielded passes the added shear to its neighbours. Collapse "
                r"needs a plastic zone that reaches the surface, at $5.14\,c_u$."
            ),
        },
        wrong={
            "The strip collapses.": (
                "The plastic zone is still enclosed by elastic clay, so it cannot flow away."
            ),
            "The settlement stays proportional to the pressure.": (
                "The clay that has yielded takes no more shear, so the ground as a whole is softer "
                "than before."
            ),
        },
    )


def question_3() -> Question:
    return Question(
        "12b.Q3: A stiffer soil",
        "In the model of this chapter, you double Young's modulus and keep the strength. What "
        "happens to the collapse load?",
        right={
            "It stays the same.": (
                "At collapse the stresses no longer change, so the elastic strains play no part. "
                "The settlement on the way is halved."
            ),
        },
        wrong={
            "It is doubled.": (
                "The load at a given small settlement is doubled. The collapse load depends on the "
                "strength, and Prandtl's factors contain no modulus."
            ),
            "It falls, since the soil yields sooner.": (
                "The soil yields at a smaller settlement, but at the same stress."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(strength: float, depth: float, unit_weight: float) -> float:
        return (2 + np.pi) * strength + unit_weight * depth

    def by_hand(work: Work, strength: float, depth: float, unit_weight: float) -> None:
        work.given("c_u", strength, "kPa")
        work.given("D", depth, "m")
        work.given("γ", unit_weight, "kN/m³")
        work.let("q", "γ * D", "kPa", why="The soil above the base is the surcharge.")
        work.let("N_c", "2 + π", why=r"Without friction, $N_q = 1$ and $N_\gamma = 0$, and")
        work.let("p_f", "c_u * N_c + q", "kPa", why="Add the parts, as in (W12b.1).")

    return Exercise(
        "12b.1: A strip on clay",
        "A strip is founded {depth} m down in a clay with c_u = {strength} kPa and a unit weight "
        "of {unit_weight} kN/m³. At what pressure does it collapse, undrained?",
        solution,
        by_hand=by_hand,
        given={"strength": 40, "depth": 1.5, "unit_weight": 19},
        vary={
            "strength": [25, 30, 40, 50, 60, 80],
            "depth": [1, 1.2, 1.5, 2],
            "unit_weight": [18, 19, 20],
        },
        unit="kPa",
        slips={
            "That is first yield. The clay carries more.": lambda answer, strength: (
                answer - 2 * strength
            ),
            "You left out the surcharge.": lambda strength: (2 + np.pi) * strength,
        },
        hints=["What is N_q for φ = 0?"],
    )


def exercise_2() -> Exercise:
    def solution(cohesion: float, angle: float, surcharge: float) -> float:
        friction = np.radians(angle)
        n_q = (1 + np.sin(friction)) / (1 - np.sin(friction)) * np.exp(np.pi * np.tan(friction))
        return cohesion * (n_q - 1) / np.tan(friction) + surcharge * n_q

    def by_hand(work: Work, cohesion: float, angle: float, surcharge: float) -> None:
        work.given("c", cohesion, "kPa")
        work.given("φ", angle, "°")
        work.given("q", surcharge, "kPa")
        work.let("k", "(1 + sin(φ)) / (1 - sin(φ))", why="The two wedges give the factor")
        work.let("N_q", "k * exp(π * tan(φ))", why="The fan multiplies it, as in (W12b.2).")
        work.let("N_c", "(N_q - 1) / tan(φ)")
        work.let("p_f", "c * N_c + q * N_q", "kPa", why="Use (W12b.1) without its last term.")

    return Exercise(
        "12b.2: A strip, drained",
        "A strip stands on a soil with c = {cohesion} kPa and φ = {angle}°, beside a surcharge of "
        "{surcharge} kPa. Use Mohr–Coulomb with that angle, and neglect the weight under the base. "
        "What is the capacity?",
        solution,
        by_hand=by_hand,
        given={"cohesion": 8, "angle": 25, "surcharge": 15},
        vary={
            "cohesion": [4, 6, 8, 10, 15],
            "angle": [22, 24, 25, 26, 28, 30],
            "surcharge": [10, 15, 20],
        },
        unit="kPa",
        slips={
            "You left out the cohesion.": lambda angle, surcharge: solution(0, angle, surcharge),
            "N_c is 5.14 only without friction.": lambda cohesion, angle, surcharge: (
                solution(0, angle, surcharge) + (2 + np.pi) * cohesion
            ),
        },
        hints=["Find N_q first, from (W12b.2).", "N_c = (N_q − 1) cot φ."],
    )


def exercise_3() -> Exercise:
    def solution(coarse: float, middle: float, fine: float) -> float:
        ratio = (coarse - middle) / (middle - fine)
        return fine - (middle - fine) / (ratio - 1)

    def by_hand(work: Work, coarse: float, middle: float, fine: float) -> None:
        work.given("p_1", coarse, "kPa")
        work.given("p_2", middle, "kPa")
        work.given("p_3", fine, "kPa")
        work.let("Δ_1", "p_1 - p_2", "kPa", why="The two changes are")
        work.let("Δ_2", "p_2 - p_3", "kPa")
        work.let(
            "r",
            "Δ_1 / Δ_2",
            why="Each halving divides the error by the same number, and so also the change.",
        )
        work.let(
            "Δ_rest",
            "Δ_2 / (r - 1)",
            "kPa",
            why="The changes still to come are Δ₂/r, Δ₂/r² and so on. Their sum is",
        )
        work.let("p_f", "p_3 - Δ_rest", "kPa")

    return Exercise(
        "12b.3: Three meshes",
        "Suppose that a program gives {coarse}, {middle} and {fine} kPa for a footing, when the "
        "size of the elements is halved and halved again. Assume that the error is proportional to "
        "some power of the size. What would an infinitely fine mesh give?",
        solution,
        by_hand=by_hand,
        given={"coarse": 780, "middle": 600, "fine": 540},
        vary={
            "coarse": [800, 820, 840, 860, 880],
            "middle": [590, 600, 610],
            "fine": [500, 510, 515, 520],
        },
        unit="kPa",
        slips={
            "The finest mesh is still too strong.": lambda fine: fine,
            "You assumed that the error halves each time. Find the ratio from the three results.": (
                lambda middle, fine: 2 * fine - middle
            ),
        },
        hints=["Compare the two changes. What will the next one be, and the one after?"],
    )


def exercise_4() -> Exercise:
    def solution(angle: float, b: float) -> float:
        sine = np.sin(np.radians(angle))
        k = (1 + sine) / (1 - sine)
        k_ps = k * (k + 1 + b * k) / (k + 1 + b)
        return k_ps * np.exp(np.pi * (k_ps - 1) / (2 * np.sqrt(k_ps)))

    def by_hand(work: Work, angle: float, b: float) -> None:
        work.given("φ", angle, "°")
        work.given("b", b)
        work.let("k", "(1 + sin(φ)) / (1 - sin(φ))", why="In a triaxial test, σ₁/σ₃ at failure is")
        work.let("k_ps", "k * (k + 1 + b * k) / (k + 1 + b)", why="In plane strain, (W12b.3) gives")
        work.let(
            "φ_ps",
            "arcsin((k_ps - 1) / (k_ps + 1))",
            "°",
            why="The sand acts as a Mohr–Coulomb sand with the angle",
        )
        work.let("N_q", "k_ps * exp(π * tan(φ_ps))", why="Put that angle into (W12b.2).")

    return Exercise(
        "12b.4: The Unified theory by hand",
        "A sand has a triaxial friction angle of {angle}°, and follows the Unified Strength Theory "
        "with b = {b}. What is N_q for a strip?",
        solution,
        by_hand=by_hand,
        given={"angle": 30, "b": 0.5},
        vary={"angle": [27, 28, 29, 30, 31, 32, 33, 34, 35, 36], "b": [0.4, 0.5, 0.6, 0.7, 0.8, 1]},
        slips={
            "That is Mohr–Coulomb, b = 0.": lambda angle: solution(angle, 0),
            "That is the 10 % rule. This b is worth more.": lambda angle: solution(1.1 * angle, 0),
        },
        hints=[
            "Find k, and then k_ps from (W12b.3).",
            "sin φ_ps = (k_ps − 1)/(k_ps + 1). Use φ_ps in the exponent too.",
        ],
    )


def exercise_5() -> Exercise:
    def solution(strength: float, surcharge: float) -> float:
        alpha = np.radians(np.arange(30, 90, 0.1))
        return strength * np.min(4 * alpha / np.sin(alpha) ** 2) + surcharge

    def by_hand(work: Work, strength: float, surcharge: float) -> None:
        work.given("c_u", strength, "kPa")
        work.given("q", surcharge, "kPa")
        work.say(
            r"The radius is $R = B/\sin\alpha$, and the arc is $2\alpha R$ long. Moments about the "
            r"centre give $(p - q)B^2/2 = 2\alpha R^2 c_u$. Write N for $(p - q)/c_u$, and try "
            r"some angles."
        )
        work.given("α", [55, 60, 65, 67, 70, 75], "°")
        work.let("α_rad", "α * π / 180", why="The length of the arc needs α in radians.")
        work.let("N", "4 * α_rad / sin(α)^2", why="Put R into the moments. B cancels.")
        work.let("N_c", "min(N)", why="The clay fails by the weakest circle, near α = 67°.")
        work.let("p_f", "N_c * c_u + q", "kPa")
        work.say("The factor is 7 % above Prandtl's 5.14. A mechanism gives an upper bound.")

    return Exercise(
        "12b.5: A simpler mechanism",
        "A strip stands on clay with c_u = {strength} kPa, beside a surcharge of {surcharge} kPa. "
        "Let it fail by turning on a circular slip line, which starts at one edge of the footing "
        "and has its centre straight above the other. The arc spans the angle 2α. What is the "
        "lowest collapse pressure that any α gives?",
        solution,
        by_hand=by_hand,
        given={"strength": 40, "surcharge": 10},
        vary={
            "strength": [20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 100],
            "surcharge": [5, 10, 15, 20, 25],
        },
        unit="kPa",
        slips={
            "That is the half circle. Raise the centre.": lambda strength, surcharge: (
                2 * np.pi * strength + surcharge
            ),
            "That is Prandtl's value. A circle cannot quite reach "
            "it.": lambda strength, surcharge: (2 + np.pi) * strength + surcharge,
        },
        hints=[
            "Take moments about the centre, with the radius B/sin α.",
            "(p − q)/c_u = 4α/sin²α, with α in radians. Try 60° to 70°.",
        ],
    )
