"""The sketches, questions and exercises of chapter 12a, yield criteria and the return of stress."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geolib.plasticity import DruckerPrager, MohrCoulomb, UnifiedStrength
from geolib.teaching import (
    Area,
    Axis,
    Curve,
    Exercise,
    Panel,
    Plot,
    Question,
    Sketch,
    Work,
)

Array = NDArray[np.float64]

ACROSS = np.array([[0, 1, -1] / np.sqrt(2), [2, -1, -1] / np.sqrt(6)])  # the deviatoric plane
PLANES = {"compression plane": "plane A", "extension plane": "plane B"}
_REACH, _APEX = 400, -20 * np.sqrt(3)  # kPa, in the picture of the regions


def wall_sketch() -> Sketch:
    sketch = Sketch(
        "A triaxial sample fails at σ₁ = 369 kPa, with 100 kPa on all its sides. An element of "
        "sand under a long wall also has σ₃ = 100 kPa, but cannot spread along the wall, so σ₂ is "
        "larger.",
        x=(-14, 14),
        z=(-4, 7),
    )
    sketch.block(-10, -7.6, 0, 4.4, "sand")
    sketch.arrow((-8.8, -1.8), (-8.8, -0.1))
    sketch.text(-8.8, -2.5, "σ₁ = 369 kPa", colour="red")
    sketch.arrow((-11.6, 2.2), (-10.1, 2.2), colour="blue")
    sketch.arrow((-6, 2.2), (-7.5, 2.2), colour="blue")
    sketch.text(-8.8, 5.7, "σ₂ = σ₃ = 100 kPa", colour="blue")
    sketch.block(-2, 14, 0, 7, "sand")
    sketch.block(3.5, 8.5, -0.8, 0, "concrete")
    sketch.block(5.4, 6.6, -3.8, -0.8, "concrete")
    sketch.text(7.1, -2.5, "Long wall", align="left")
    sketch.block(5.1, 6.9, 2.2, 4, "air")
    sketch.arrow((6, 0.5), (6, 2.1))
    sketch.text(6.5, 1.2, "σ₁ = ?", align="left", colour="red")
    sketch.arrow((3.5, 3.1), (5, 3.1), colour="blue")
    sketch.arrow((8.5, 3.1), (7, 3.1), colour="blue")
    sketch.text(8.8, 3.1, "σ₃ = 100 kPa", align="left", colour="blue")
    sketch.text(6, 5.7, "along the wall: ε₂ = 0, and σ₂ > σ₃")
    return sketch


def ratio(angle: float) -> float:
    return np.tan(np.radians(45 + angle / 2)) ** 2


def heading(angles: Array) -> Array:
    """Unit stresses in the deviatoric plane, at angles from the σ₁ axis."""
    return np.stack([np.sin(angles), np.cos(angles)], axis=-1) @ ACROSS


def rim(soil: UnifiedStrength | DruckerPrager, mean: float, angles: Array) -> Array:
    """The stresses at yield, using that f grows linearly away from the isotropic axis."""
    centre = soil.yield_function([mean] * 3)
    radius = centre / (centre - soil.yield_function(mean + heading(angles)))
    return mean + np.reshape(radius, (-1, 1)) * heading(angles)


def corners(friction_angle: float) -> Array:
    """The angles of the twelve edges, once round."""
    middle = np.arctan2(*ACROSS @ [ratio(friction_angle) + 1, 1, 0])
    third = np.array([0, middle, np.pi / 3, 2 * np.pi / 3 - middle])
    return np.append(third + 2 * np.pi / 3 * np.arange(3)[:, None], 2 * np.pi)


def deviatoric_panels() -> list[Panel]:
    cut = Axis("Towards σ₂, away from σ₃", -1.3, 1.3), Axis("Towards σ₁", -1.3, 1.3)
    return [Panel(*cut, title=title, equal=True) for title in ("Unified", "Drucker–Prager")]


def apparent_angles() -> Plot:
    sand: dict[str, Any] = {"cohesion": 0, "friction_angle": 35, "youngs_modulus": 30e3}
    criteria: list[tuple[UnifiedStrength | DruckerPrager, str, str, float]] = [
        (MohrCoulomb(**sand), "Mohr–Coulomb", "grey", 0.15),
        (UnifiedStrength(b=0.3, **sand), "b = 0.3", "blue", 0.25),
        (UnifiedStrength(b=1, **sand), "b = 1", "purple", 0.45),
        (DruckerPrager(fit="compression", **sand), "compression cone", "red", 0.5),
        (DruckerPrager(fit="inscribed", **sand), "inscribed cone", "green", 0.3),
    ]
    angles = np.sort(np.append(np.linspace(0, np.pi / 3, 61), corners(35)[1]))
    marks = []
    for soil, label, colour, at in criteria:
        largest, middle, least = rim(soil, 100, angles).T
        angle = np.degrees(np.arcsin((largest - least) / (largest + least)))
        place = ((middle - least) / (largest - least)).clip(0, 1)
        dashed = colour == "grey"
        marks.append(Curve(place, angle, label=label, colour=colour, label_at=at, reference=dashed))
    return Plot(
        "One sand with φ = 35°, and its strength by five criteria",
        marks,
        Panel(Axis("(σ₂ − σ₃)/(σ₁ − σ₃)", 0, 1), Axis("Apparent friction angle (°)", 20, 70)),
    )


def region_panel() -> Panel:
    return Panel(
        Axis("Towards σ₂, away from σ₃ (kPa)", -130, 450),
        Axis("Towards σ₁ (kPa)", -20, 430),
        equal=True,
    )


def region_areas(soil: UnifiedStrength, b: float, mean: float) -> Iterator[Area]:
    """The regions at one mean stress, for c = 20 kPa, φ = ψ = 30° and ν = 0.3."""
    A, B = np.array([1 + b, -3 * b, -3]), np.array([1, b, -3 * (1 + b)])
    edges = np.repeat(np.array([(3, 1, 1), np.cross(A, [1, -4, 3]), (3, 3, 1)]), 2, axis=0)
    flows = [A + A[[0, 2, 1]], A, A, B, B, B + B[[1, 0, 2]]]
    borders = [_border(edge, flow, mean) for edge, flow in zip(edges, flows, strict=True)]
    starts, ends = np.stack(borders, 1)
    turns = np.arctan2(*ends.T)
    outlines = [(np.vstack([[0, 0], starts]), "grey")]
    for index, colour in enumerate(["gold", "blue", "red", "green", "purple"]):
        arc = _REACH * heading(np.linspace(turns[index], turns[index + 1], 8)) @ ACROSS.T
        if turns[index + 1] - turns[index] > 1e-6:
            outlines.append((np.vstack([starts[index], arc, starts[index + 1]]), colour))
    colours: dict[str, str] = {}  # With b = 0 the two planes are one, with one colour and label.
    for outline, colour in outlines:
        name = str(soil.return_stress(mean + outline.mean(axis=0) @ ACROSS).region)
        label = "" if name in colours else PLANES.get(name, name)
        yield Area(*outline.T, label=label, colour=colours.setdefault(name, colour))


def _border(edge: Array, flow: Array, mean: float) -> Array:
    """Where the sheet through an edge and a direction of return starts and leaves the picture."""
    relief = (np.eye(3) + 0.3 / (1 - 2 * 0.3)) @ flow  # Only its direction matters.
    edge, relief = ACROSS @ edge / np.mean(edge), -ACROSS @ relief / np.mean(relief)
    start = (mean - _APEX) * (edge if mean > _APEX else -relief)
    along = (edge + relief) / np.linalg.norm(edge + relief)
    ahead = start @ along
    length = np.sqrt(ahead**2 + _REACH**2 - start @ start) - ahead
    return np.array([start, start + along * length])


def predict() -> Question:
    return Question(
        "Predict: More support from one side",
        "The sample is just failing, at 369, 100 and 100 kPa. You raise one of the two side "
        "pressures to 170 kPa. What does Mohr–Coulomb say about σ₁ at failure now?",
        right={
            "It stays at 369 kPa.": (
                "The criterion uses only the largest Mohr circle, which is drawn through σ₁ and "
                "σ₃. Real sand does gain from the extra support: Demeny (2013) shows this with "
                "tests from Lade (2002), in which all three stresses are controlled separately."
            ),
        },
        wrong={
            "It rises to 498 kPa.": (
                "That is 3.69 times the mean of the two side pressures. Mohr–Coulomb uses only the "
                "smaller of them."
            ),
            "It rises to 627 kPa.": (
                "That would need 170 kPa on both sides. The sand can still fail towards the side "
                "that has 100 kPa."
            ),
        },
    )


def question_1() -> Question:
    return Question(
        "12a.Q1: Measuring b",
        "You know c and φ from triaxial compression tests. Which further test can tell you the "
        "weight b?",
        right={
            "A test in plane strain": (
                "There σ₂ lies between σ₃ and σ₁. Only for such stresses does the Unified surface "
                "differ from Mohr–Coulomb."
            ),
        },
        wrong={
            "A triaxial extension test": (
                "There σ₂ = σ₁, and the Unified theory gives the Mohr–Coulomb strength for every b."
            ),
            "A compression test at a higher cell pressure": (
                "It still has σ₂ = σ₃. It checks c and φ, but gives the same strength for every b."
            ),
        },
    )


def question_2() -> Question:
    return Question(
        "12a.Q2: The mean stress in a return",
        "A trial stress lies outside the yield surface of a sand that dilates, with ψ > 0. What "
        "does the return do to the mean stress?",
        right={
            "It raises it.": (
                "The total strain is given. The plastic part is an expansion, so the elastic part "
                "must be more of a compression than the trial assumed."
            ),
        },
        wrong={
            "It lowers it.": (
                "The return lowers the yield function f, but not every stress. Of the three, σ₃ "
                "rises most."
            ),
            "It leaves it unchanged.": (
                "That holds for ψ = 0, where the plastic strain keeps the volume."
            ),
        },
    )


def question_3() -> Question:
    return Question(
        "12a.Q3: A cone under a wall",
        "A Drucker–Prager cone is fitted to a triaxial compression test on a sand with φ = 35°, "
        "and is used for a long wall. How does its strength compare with that of Mohr–Coulomb?",
        right={
            "It is much higher.": (
                "The circle passes through the outer corners of the Mohr–Coulomb outline, and lies "
                "outside it everywhere else. In our element test it is seven times as strong."
            ),
        },
        wrong={
            "It is the same.": (
                "The two agree only in triaxial compression, where σ₂ = σ₃. Under a wall σ₂ is "
                "larger."
            ),
            "It is a little lower.": (
                "This cone does not cut off the corners of the Mohr–Coulomb outline. It passes "
                "through the outer ones, so it is nowhere weaker."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(cohesion: float, angle: float, least: float) -> float:
        k = (1 + np.sin(np.radians(angle))) / (1 - np.sin(np.radians(angle)))
        return k * least + 2 * cohesion * np.sqrt(k)

    def by_hand(work: Work, cohesion: float, angle: float, least: float) -> None:
        work.given("c", cohesion, "kPa")
        work.given("φ", angle, "°")
        work.given("σ_3", least, "kPa")
        work.let("k", "(1 + sin(φ)) / (1 - sin(φ))")
        work.let("σ_c", "2 * c * sqrt(k)", "kPa", why="The unconfined strength is")
        work.let(
            "σ_1",
            "k * σ_3 + σ_c",
            "kPa",
            why="Set f = 0 in (W12a.1). With σ₂ = σ₃, b has no effect.",
        )

    return Exercise(
        "12a.1: A triaxial test",
        "A soil has c = {cohesion} kPa and φ = {angle}°. At what σ₁ does it fail in a drained test "
        "with a cell pressure of {least} kPa?",
        solution,
        by_hand=by_hand,
        given={"cohesion": 15, "angle": 28, "least": 80},
        vary={
            "cohesion": [5, 10, 15, 20],
            "angle": [24, 26, 28, 30, 32],
            "least": [50, 80, 100, 150],
        },
        unit="kPa",
        slips={
            "That is σ₁ − σ₃. Add the cell pressure.": lambda answer, least: answer - least,
            "The cohesion enters as 2c√k, not as 2c.": lambda cohesion, angle, least: (
                ratio(angle) * least + 2 * cohesion
            ),
        },
        hints=["Find k first. Does b matter in this test?", "σ₁ = kσ₃ + σ_c."],
    )


def exercise_2() -> Exercise:
    def solution(angle: float, b: float, middle: float, least: float) -> float:
        k = (1 + np.sin(np.radians(angle))) / (1 - np.sin(np.radians(angle)))
        on_a = k * (least + b * middle) / (1 + b)
        on_b = (1 + b) * k * least - b * middle
        return min(on_a, on_b)

    def by_hand(work: Work, angle: float, b: float, middle: float, least: float) -> None:
        work.given("φ", angle, "°")
        work.given("b", b)
        work.given("σ_2", middle, "kPa")
        work.given("σ_3", least, "kPa")
        work.let("k", "(1 + sin(φ)) / (1 - sin(φ))")
        work.let(
            "σ_1_A",
            "k * (σ_3 + b * σ_2) / (1 + b)",
            "kPa",
            why="A sand has σ_c = 0. Set f_A = 0 in (W12a.2), and solve for σ₁.",
        )
        work.let("σ_1_B", "(1 + b) * k * σ_3 - b * σ_2", "kPa", why="Do the same with f_B.")
        work.let(
            "σ_1",
            "min(σ_1_A, σ_1_B)",
            "kPa",
            why="The sand yields at the first plane that it meets.",
        )

    return Exercise(
        "12a.2: Three different stresses",
        "A sand follows the Unified Strength Theory with φ = {angle}° and b = {b}. A cube of it is "
        "held at σ₂ = {middle} kPa and σ₃ = {least} kPa. At what σ₁ does it yield?",
        solution,
        by_hand=by_hand,
        given={"angle": 30, "b": 0.5, "middle": 220, "least": 100},
        vary={"angle": [30, 32, 34, 36], "b": [0.3, 0.4, 0.5, 0.6, 0.8], "middle": [200, 220, 240]},
        unit="kPa",
        slips={
            "That is plane A, but plane B is met first.": lambda angle, b, middle, least: (
                ratio(angle) * (least + b * middle) / (1 + b)
            ),
            "That is Mohr–Coulomb, which ignores σ₂.": lambda angle, least: ratio(angle) * least,
        },
        hints=[
            "There are two planes in (W12a.2). Try both.",
            "Neither f_A nor f_B may be positive.",
        ],
    )


def exercise_3() -> Exercise:
    def solution(angle: float, b: float) -> float:
        k = (1 + np.sin(np.radians(angle))) / (1 - np.sin(np.radians(angle)))
        k_ps = k * (k + 1 + b * k) / (k + 1 + b)
        return np.degrees(np.arcsin((k_ps - 1) / (k_ps + 1)))

    def by_hand(work: Work, angle: float, b: float) -> None:
        work.given("φ", angle, "°")
        work.given("b", b)
        work.let("k", "(1 + sin(φ)) / (1 - sin(φ))")
        work.let(
            "k_ps",
            "k * (k + 1 + b * k) / (k + 1 + b)",
            why="Failure in plane strain lies on the middle edge, so use (W12a.4).",
        )
        work.let(
            "φ_ps",
            "arcsin((k_ps - 1) / (k_ps + 1))",
            "°",
            why="Turn that ratio back into an angle.",
        )

    return Exercise(
        "12a.3: The angle in plane strain",
        "A sand has φ = {angle}° in a triaxial test, and follows the Unified Strength Theory with "
        "b = {b}. Which friction angle should a Mohr–Coulomb calculation of a long wall use?",
        solution,
        by_hand=by_hand,
        given={"angle": 32, "b": 0.7},
        vary={"angle": [28, 29, 30, 31, 32, 33, 34, 35, 36, 38], "b": [0.4, 0.5, 0.6, 0.7, 0.8, 1]},
        unit="°",
        slips={
            "That is the 10 % rule, which belongs to a smaller b.": lambda angle: 1.1 * angle,
            "That is in radians.": lambda answer: np.radians(answer),
        },
        hints=["Find k_ps from k and b, by (W12a.4).", "sin φ_ps = (k_ps − 1)/(k_ps + 1)."],
    )


def exercise_4() -> Exercise:
    def solution(largest: float, middle: float, least: float, poisson: float) -> float:
        trial, normal = np.array([largest, middle, least]), np.array([1, 0, -3])
        lame = 2 * poisson / (1 - 2 * poisson)
        relief = lame * normal.sum() + 2 * normal
        stress = trial - (normal @ trial) / (normal @ relief) * relief
        return stress[2]

    def by_hand(work: Work, largest: float, middle: float, least: float, poisson: float) -> None:
        work.given("t_1", largest, "kPa")
        work.given("t_2", middle, "kPa")
        work.given("t_3", least, "kPa")
        work.given("ν", poisson)
        work.given("φ", 30, "°")
        work.let("k", "(1 + sin(φ)) / (1 - sin(φ))")
        work.let(
            "f",
            "t_1 - k * t_3",
            "kPa",
            why="The trial stress is outside the surface, since f is positive.",
        )
        work.let(
            "λ",
            "2 * ν / (1 - 2 * ν)",
            why="G cancels in (W12a.3), so we measure D and λ in units of G. Then χ is G times the "
            "plastic strain, in kPa.",
        )
        work.say(
            "With ψ = φ, g = a = (1, 0, −k). Write Dg = (r₁, r₂, r₃). By Hooke’s law, each r is λ "
            "times the sum of the entries of g, plus twice its own entry of g."
        )
        work.let("r_1", "λ * (1 - k) + 2")
        work.let("r_2", "λ * (1 - k)")
        work.let("r_3", "λ * (1 - k) - 2 * k")
        work.let("χ", "f / (r_1 - k * r_3)", "kPa", why="Divide f by aᵀDg.")
        work.let("σ_1", "t_1 - χ * r_1", "kPa", why="Take that much of Dg off the trial stress.")
        work.let("σ_2", "t_2 - χ * r_2", "kPa")
        work.let("σ_3", "t_3 - χ * r_3", "kPa")
        work.say("The three stresses keep their order, so this was the right plane.")

    return Exercise(
        "12a.4: A return by hand",
        "A Mohr–Coulomb sand has φ = ψ = 30° and ν = {poisson}. The trial stresses are {largest}, "
        "{middle} and {least} kPa. What is σ₃ after the return?",
        solution,
        by_hand=by_hand,
        given={"largest": 600, "middle": 250, "least": 50, "poisson": 0.3},
        vary={
            "largest": [450, 500, 550, 600, 650, 700, 750, 800],
            "least": [20, 50, 80],
            "poisson": [0.2, 0.25, 0.3, 0.35],
        },
        unit="kPa",
        slips={
            "You went along the normal a. The stress moves along Da.": lambda largest, least: (
                least + 0.3 * (largest - 3 * least)
            ),
            "You kept the volume constant, which is ψ = 0.": lambda largest, least: (
                (largest + least) / 4
            ),
        },
        hints=[
            "λ = 2Gν/(1 − 2ν), and G cancels in (W12a.3).",
            "χ = f/(aᵀDa), with a = (1, 0, −3).",
        ],
    )


def exercise_5() -> Exercise:
    def solution(strength: float, b: float) -> float:
        in_plane_strain = strength * 2 * (1 + b) / (2 + b)
        return (2 + np.pi) * in_plane_strain

    def by_hand(work: Work, strength: float, b: float) -> None:
        work.given("c", strength, "kPa")
        work.given("b", b)
        work.say(
            r"With k = 1, the middle edge has $\sigma_2 = (\sigma_1 + \sigma_3)/2$. Write τ for "
            r"$(\sigma_1 - \sigma_3)/2$. Then $\sigma_1 = \sigma_3 + 2\tau$ and "
            r"$\sigma_2 = \sigma_3 + \tau$, and (W12a.2) gives $f_A = 2\tau - b\tau/(1 + b) - 2c$."
        )
        work.let("τ", "2 * c * (1 + b) / (2 + b)", "kPa", why="Set that to zero.")
        work.let(
            "p_f",
            "(2 + π) * τ",
            "kPa",
            why="In plane strain the clay acts as a Tresca clay with this strength.",
        )

    return Exercise(
        "12a.5: A strip on undrained clay",
        "A strip footing on the surface of a Tresca clay collapses at (2 + π)c. A clay has c = "
        "{strength} kPa in a triaxial test, and follows the Unified Strength Theory with φ = 0 and "
        "b = {b}. At what pressure does the strip collapse on it?",
        solution,
        by_hand=by_hand,
        given={"strength": 40, "b": 0.5},
        vary={
            "strength": [20, 25, 30, 35, 40, 50, 60, 70, 80, 100],
            "b": [0.3, 0.4, 0.5, 0.6, 0.8, 1],
        },
        unit="kPa",
        slips={
            "That is Tresca. The middle stress adds strength.": lambda strength: (
                (2 + np.pi) * strength
            ),
            "The gain is less than 1 + b. Put the edge's σ₂ into f_A.": lambda strength, b: (
                (2 + np.pi) * strength * (1 + b)
            ),
        },
        hints=["Where is the middle edge when k = 1?", "Find σ₁ − σ₃ on that edge, with σ_c = 2c."],
    )
