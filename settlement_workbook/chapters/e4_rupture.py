"""The sketches, questions and exercises of Examples 21 and 22, lines and zones of rupture."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from geolib.teaching import Exercise, Question, Sketch, Work

Body = Mapping[str, Any]  # as the notebook's sliding_body returns it


def ruptures_sketch() -> Sketch:
    sketch = Sketch(
        "Two walls. Behind the first, one rigid body of sand slides on a curved line. Behind the "
        "second, slip lines fill a whole zone. The distance s runs along a slip line from the "
        "surface, and v is the angle at which the line descends.",
        x=(-0.3, 5.7),
        z=(-0.4, 1.4),
    )
    sketch.block(0, 1.6, 0, 1.4, "sand")
    turn = np.linspace(0, np.arcsin(0.8), 20)
    arc = list(zip(1.25 * np.cos(turn) - 0.75, 1.25 * np.sin(turn), strict=True))
    sketch.polygon([(0, 0), *arc], "fill")
    sketch.line(arc, colour="red")
    sketch.text(1.05, 0.6, "one slip line", colour="red")
    sketch.text(0.8, -0.2, "Line rupture")

    wall = 2.2
    sketch.block(wall, 5.7, 0, 1.4, "sand")
    turn = np.linspace(0, np.pi / 3, 16)
    radius = np.exp(turn * np.tan(np.pi / 6))
    x, z = radius * np.sin(turn), radius * np.cos(turn)
    x, z = np.append(x, 2 * x[-1]), np.append(z, 0)
    for scale in (0.25, 0.5, 0.75, 1):
        sketch.line(list(zip(wall + scale * x, scale * z, strict=True)), colour="red")
    for index in (5, 10, 15):
        sketch.line([(wall, 0), (wall + x[index], z[index])], colour="red")
    sketch.arrow((5.42, 0.12), (4.8, 0.48), colour="black")
    sketch.text(5.25, 0.42, "s")
    sketch.text(4.9, 0.13, "v")
    sketch.text(3.8, -0.2, "Zone rupture")
    for position in (0, wall):
        sketch.block(position - 0.06, position, 0, 1, "concrete")
    return sketch


def _wall(description: str, body: Body, span: tuple[float, float]) -> Sketch:
    depth = 1 - body["y"]
    sketch = Sketch(description, x=span, z=(-0.25, max(1.25, depth.max() + 0.1)))
    sketch.block(0, span[1] + 1, 0, depth.max() + 0.4, "sand")
    slip = list(zip(body["x"], depth, strict=True))
    sketch.polygon([(0, 0), *slip], "fill")
    sketch.line(slip, colour="red")
    sketch.block(-0.05, 0, 0, 1, "concrete")
    return sketch


def turning_wall_sketch(line: Body, alpha: float, friction_angle: float) -> Sketch:
    pole = (-1 / np.tan(2 * alpha), 0)
    sketch = _wall(
        "A wall of height h, hinged at its top, whose foot swings out. A slip circle runs from the "
        f"surface, {line['x'][0]:.1f} h behind the wall, to the foot. Its centre is level with the "
        f"hinge, and it turns through 2α = {np.degrees(2 * alpha):.0f}°.",
        line,
        (min(-1.4, pole[0] - 0.3), 1.6),
    )
    sketch.line([(0, 0), pole, (0, 1)], dashed=True)
    sketch.text(pole[0], -0.1, "centre")
    sketch.text(pole[0] + 0.2, 0.1, "2α")
    sketch.text(0, -0.1, "hinge")
    sketch.dot(*pole)
    sketch.dot(-0.025, 0)
    sketch.arrow((-0.08, 1.06), (-0.4, 1.06), colour="black")
    sketch.text(-0.45, 1.06, "the foot swings out", align="right")
    sketch.dimension((1.4, 0), (1.4, 1), "h")
    sketch.text(0.9, 0.6, f"Sand, φ = {friction_angle:g}°")
    return sketch


def pushed_wall_sketch(passive: Body) -> Sketch:
    reach = passive["x"][0]
    sketch = _wall(
        "A wall of height h, pushed into sand. From its foot the slip line dips in an arc under "
        "a fan, "
        "and then rises straight under a Rankine zone, to the surface.",
        passive,
        (-0.7, reach + 0.6),
    )
    joint = (passive["x"][60], 1 - passive["y"][60])
    sketch.line([(0, 0), joint], dashed=True)
    sketch.arrow((-0.55, 0.15), (-0.07, 0.15), colour="black")
    sketch.arrow((-0.42, 0.9), (-0.07, 0.9), colour="black")
    sketch.text(joint[0] / 2, 1.19, "arc")
    sketch.text(0.78 * reach, 0.62, "straight, at v₀")
    sketch.text(0.42 * reach, 0.3, "Rankine zone")
    sketch.text(0.2, 0.75, "fan")
    sketch.dimension((reach + 0.4, 0), (reach + 0.4, 1), "h")
    return sketch


def predict() -> Question:
    return Question(
        "Predict: A wall that is held at its top",
        "Rankine's pressure is a triangle, whose force acts a third of the way up the wall. Where "
        "does the force act if the wall is held at its top, and its foot swings out?",
        right={
            "Higher up": "It acts at 0.45 of the height in Example 21. The wall hardly moves near "
            "its top, so the sand there keeps more of its pressure."
        },
        wrong={
            "At the same height": "The triangle needs the whole wedge of sand to be at failure. "
            "Near the top, this wall does not move enough for that.",
            "Lower down": "The foot moves most, but it moves away from the sand. That lowers the "
            "pressure there.",
        },
    )


def exercise_1() -> Exercise:
    def solution(unit_weight: float, angle: float, length: float) -> float:
        """The line does not turn, so the stress grows at a steady rate. Active: φ is negative."""
        phi, v = np.radians([-angle, 45 + angle / 2])
        return unit_weight * length * np.cos(phi) * np.sin(v + phi)

    def by_hand(work: Work, unit_weight: float, angle: float, length: float) -> None:
        work.given("γ", unit_weight, "kN/m³")
        work.given("s", length, "m")
        work.say("On an active line, φ enters Kötter's equation with a minus sign.")
        work.given("φ", -angle, "°")
        work.let("v", f"45 + {angle:g} / 2", "°", why="The line descends at")
        why = "With dv/ds = 0, Kötter's equation (WE4.1) gives the rate r = dσ/ds."
        work.let("r", "γ * cos(φ) * sin(v + φ)", "kPa/m", why=why)
        work.let("σ", "r * s", "kPa", why="The stress starts from zero at the surface.")

    return Exercise(
        "E4.1: A straight slip line",
        "An active slip line descends from level ground at 45° + φ/2, in dry sand with γ = "
        "{unit_weight} kN/m³ and "
        "φ = {angle}°. What is the normal stress on it, {length} m along it from the surface?",
        solution,
        by_hand=by_hand,
        given={"unit_weight": 18, "angle": 34, "length": 5},
        vary={
            "unit_weight": [16, 17, 18, 19],
            "angle": [30, 32, 34, 36, 38],
            "length": [3, 4, 5, 6, 8],
        },
        unit="kPa",
        slips={
            "In the active state φ is negative.": lambda unit_weight, angle, length: (
                unit_weight
                * length
                * np.cos(np.radians(angle))
                * np.sin(np.radians(45 + 1.5 * angle))
            ),
            "That is the shear stress.": lambda answer, angle: answer * np.tan(np.radians(angle)),
        },
        hints=["Put dv/ds = 0 in Kötter's equation (WE4.1)."],
    )


def exercise_2() -> Exercise:
    def solution(stress: float, angle: float, turn: float) -> float:
        """Without weight, dσ/σ = −2·tan φ·dv, and v falls along the line."""
        return stress * np.exp(2 * np.radians(turn) * np.tan(np.radians(angle)))

    def by_hand(work: Work, stress: float, angle: float, turn: float) -> None:
        work.given("σ_0", stress, "kPa")
        work.given("φ", angle, "°")
        work.given("Δv", -turn, "°")
        work.convert("Δv", "rad")
        work.let("n", "-2 * Δv * tan(φ)", why="Integrate over the fan, and write n for ln(σ/σ₀).")
        work.let("σ", "σ_0 * exp(n)", "kPa")

    return Exercise(
        "E4.2: Round a fan",
        "A passive slip line enters a fan with σ = {stress} kPa, and its angle of descent v "
        "falls by {turn}° in it. The sand "
        "has φ = {angle}°, and its weight may be ignored. What is σ at the end of the fan?",
        solution,
        by_hand=by_hand,
        given={"stress": 40, "angle": 35, "turn": 50},
        vary={"stress": [20, 30, 40, 50], "angle": [30, 32, 35, 38], "turn": [30, 40, 50, 60]},
        unit="kPa",
        slips={
            "The exponent has a factor 2.": lambda answer, stress: np.sqrt(answer * stress),
            "A passive line gains stress as v falls.": lambda answer, stress: stress**2 / answer,
        },
        hints=[
            "Put γ = 0 in Kötter's equation (WE4.1), and separate the variables.",
            "Use radians.",
        ],
    )


def exercise_3() -> Exercise:
    def solution(height: float, unit_weight: float, force: float, arm: float) -> float:
        """Take moments about the foot. The prop's arm is the whole height."""
        return force * unit_weight * height**2 * arm

    def by_hand(work: Work, height: float, unit_weight: float, force: float, arm: float) -> None:
        work.given("h", height, "m")
        work.given("γ", unit_weight, "kN/m³")
        work.let("E", f"{force:g} * γ * h^2", "kN/m")
        work.let("z_p", f"{arm:g} * h", "m")
        work.let(
            "A", "E * z_p / h", "kN/m", why="The moment of the prop's force A balances that of E."
        )

    return Exercise(
        "E4.3: The prop at the top",
        "A wall of height h = {height} m spans between a prop at its top and a yielding support "
        "at its "
        "foot. It holds sand with γ = {unit_weight} kN/m³. The force E = {force}·γh² acts at "
        "z_p = {arm}·h above the foot. What does the prop carry?",
        solution,
        by_hand=by_hand,
        given={"height": 6, "unit_weight": 18, "force": 0.142, "arm": 0.45},
        vary={
            "height": [3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 7.5, 8, 9],
            "unit_weight": [15, 16, 17, 18, 19],
        },
        unit="kN/m",
        slips={
            "The pressure is not a triangle.": lambda answer, arm: answer / arm / 3,
            "That is the force at the foot.": lambda answer, arm: answer / arm * (1 - arm),
        },
        hints=["Take moments about the foot, so that its support drops out."],
    )
