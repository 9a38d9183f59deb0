"""The figures, questions and exercises of appendix A2, the elastic half-space."""

from collections.abc import Iterator

import numpy as np

import geolib as gl
from geolib.teaching import Area, Axis, Curve, Exercise, Marker, Panel, Plot, Question, Sketch, Work
from geolib.units import CM


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A floor 12 m wide carries 80 kPa. A house stands 3 m from its edge. The stress is wanted "
        "in "
        "a bed of clay 8 m below the wall of the house.",
        x=(-10, 18),
        z=(-4, 10),
    )
    sketch.band(0, 7.3, "sand", "Sand")
    sketch.band(7.3, 8.7, "soft", "Soft clay")
    sketch.band(8.7, 10, "sand")
    sketch.pressure(-6, 6, 0, "Warehouse floor, 80 kPa")
    sketch.polygon([(9, 0), (9, -2.2), (12, -3.8), (15, -2.2), (15, 0)], "concrete")
    sketch.text(12, -1.3, "Old house")
    sketch.dimension((-6, 1), (6, 1), "12 m")
    sketch.dimension((6, 1), (9, 1), "3 m")
    sketch.dimension((16.5, 0), (16.5, 8), "8 m")
    sketch.line([(9, 0), (9, 8)], colour="grey", dashed=True)
    sketch.arrow((9, 6), (9, 8))
    sketch.text(10.5, 6.4, "σ_z = ?", colour="red")
    return sketch


def corner_chart() -> Plot:
    levels = np.linspace(0.01, 5, 100)
    return Plot(
        "Steinbrenner's chart: the stress under a corner",
        [
            Curve(
                gl.vertical_stress(
                    gl.Rectangle(width=1, length=length, pressure=1), 0.5, length / 2, levels
                ),
                levels,
                label=name,
                label_at=place,
            )
            for name, length, place in [
                ("L/B = 1", 1, 0.45),
                ("2", 2, 0.6),
                ("4", 4, 0.8),
                ("long", 1000, 0.7),
            ]
        ],
        Panel(Axis("σ_z/p", 0, 0.26), Axis("Depth z/B", 0, 5, down=True)),
    )


def plan_sketch() -> Sketch:
    sketch = Sketch(
        "In plan, half of the floor equals a rectangle of 15 m by 10 m minus one of 3 m by 10 m. "
        "Both have a corner at the wall.",
        x=(-1, 51),
        z=(-2.5, 12.5),
    )
    for start, end, point_at, name in [
        (0, 12, 15, "half floor"),
        (22, 37, 37, "15 × 10"),
        (44, 47, 47, "3 × 10"),
    ]:
        sketch.block(start, end, 0, 10, "concrete")
        sketch.text((start + end) / 2, -1.3, name)
        sketch.dot(point_at, 10, colour="red")
        sketch.text(point_at, 11.6, "wall", colour="red")
    sketch.text(18.5, 5, "=")
    sketch.text(40.5, 5, "−")
    return sketch


def force_marks(lean: float) -> Iterator[Curve | Marker]:
    """The surface, and a force that leans from the vertical by an angle in radians."""
    yield Curve([-4, 4], 0, colour="grey")
    x, z = [0, -1.2 * np.sin(lean)], [0, -1.2 * np.cos(lean)]
    yield Curve(x, z, label="100 kN/m", colour="black", label_at=1)
    yield Marker(0, 0, colour="black")


def strip_marks(offset: float, depth: float, view: float) -> Iterator[Area | Curve | Marker]:
    """A strip 2 m wide, and the circle of equal view and the trajectories through a point."""
    focal = np.arccosh(offset + 1j * depth)  # elliptic coordinates of the point
    ellipse = np.cosh(focal.real + 1j * np.linspace(0, np.pi, 61))
    hyperbola = np.cosh(np.linspace(0, 1.85, 40) + 1j * focal.imag)
    arc = np.linspace(view - np.pi, np.pi - view, 81)
    x, z = np.sin(arc) / np.sin(view), (np.cos(view) + np.cos(arc)) / np.sin(view)
    yield Area([-1, 1, 1, -1], [0, 0, -0.25, -0.25], colour="grey")
    yield Curve(x, z, label="same β", colour="blue", label_at=0.25)
    yield Curve(hyperbola.real, hyperbola.imag, label="σ₁", colour="red", label_at=0.95)
    yield Curve(ellipse.real, ellipse.imag, label="σ₃", colour="green", label_at=0.9)
    yield Curve([-1, offset, 1], [0, depth, 0], reference=True)
    yield Marker(offset, depth, colour="black")


def predict() -> Question:
    return Question(
        "Predict: The stiffness of the ground",
        "The ground is uniform and elastic. Does the added vertical stress under the wall depend "
        "on how stiff it is?",
        right={
            "No, not at all.": "If the modulus is doubled, every strain is halved. The strains "
            "still fit together, and the stresses still balance. The vertical stress does not "
            "depend on Poisson's ratio either."
        },
        wrong={
            "Yes, stiffer ground spreads the load farther.": "A stiff layer over a soft one does "
            "that. It needs a difference in stiffness.",
            "Yes, stiffer ground takes a larger stress.": "That holds when the displacement is "
            "given. Here the load is given.",
        },
    )


def question_1() -> Question:
    return Question(
        "A2.Q1: Twice as deep",
        "You go from 2 m to 4 m straight below a load. What happens to the added vertical stress "
        "under a line load, and under a point load?",
        right={
            "It falls to 1/2 under the line, and to 1/4 under the point.": "A line load spreads "
            "in one direction, over a width that grows as z. A point load spreads in two, over "
            "an area that grows as z²."
        },
        wrong={
            "It falls to 1/4 under both the line and the point.": "A line load cannot spread "
            "along its own length, so its stress falls more slowly.",
            "It falls to 1/2 under both the line and the point.": "A point load spreads in two "
            "directions, so its stress falls faster.",
        },
    )


def question_2() -> Question:
    return Question(
        "A2.Q2: Just under the strip",
        "Just under the middle of a flexible strip, the added vertical stress is p. What is the "
        "greatest added shear stress there?",
        right={"Zero": "The angle of view is 180°, so (WA2.1) gives σ₁ = σ₃ = p."},
        wrong={
            "p/2": "That needs a horizontal stress of zero, as in a sample with free sides. Here "
            "the horizontal stress is p too.",
            "p/π": "That is the largest shear in the ground. It is found where the angle of view "
            "is 90°.",
        },
    )


def question_3() -> Question:
    return Question(
        "A2.Q3: Why corners can be added",
        "The method of corners adds and subtracts the stresses from several rectangles. What "
        "makes that valid?",
        right={
            "The ground is taken as linear.": "All the equations are linear, so the sum of two "
            "solutions is the solution for the sum of the loads."
        },
        wrong={
            "The rectangles have the same pressure.": "That is not needed. Each rectangle can "
            "have its own pressure.",
            "Real soil can carry a negative load.": "The negative rectangle only cancels a load "
            "that we added ourselves. Only the sum has to be a real load.",
        },
    )


def exercise_1() -> Exercise:
    def solution(force: float, offset: float, depth: float) -> float:
        distance = np.hypot(offset, depth)
        return 2 * force / (np.pi * distance) * (depth / distance) ** 3

    def by_hand(work: Work, force: float, offset: float, depth: float) -> None:
        work.given("P", force, "kN/m")
        work.given("x", offset, "m")
        work.given("z", depth, "m")
        work.let("r", "sqrt(x^2 + z^2)", "m", why="The distance along the ray is")
        work.let("c", "z / r", why="The cosine of its angle θ from the vertical is")
        work.let("σ_z", "2 * P * c^3 / (π * r)", "kPa", why="By (A.29),")

    def radial(force: float, offset: float, depth: float) -> float:
        return 2 * force * depth / np.pi / (offset**2 + depth**2)

    def point_load(force: float, offset: float, depth: float) -> float:
        return 1.5 * force * depth**3 / np.pi / np.hypot(offset, depth) ** 5

    return Exercise(
        "A2.1: A pipe beside a wall",
        "A long narrow wall carries {force} kN/m. What vertical stress does it add at a pipe "
        "{offset} m to the side and {depth} m down?",
        solution,
        by_hand=by_hand,
        given={"force": 150, "offset": 1.5, "depth": 2},
        vary={"force": [100, 120, 150, 200, 250], "offset": [1, 1.5, 2], "depth": [1.5, 2, 2.5, 3]},
        unit="kPa",
        slips={"That is the radial stress.": radial, "That is for a point load.": point_load},
        hints=["Find r and cos θ first.", "Use (A.29): σ_z = 2P cos³θ/(πr)."],
    )


def exercise_2() -> Exercise:
    def solution(width: float, pressure: float, depth: float) -> float:
        view = np.arctan(width / depth)
        return pressure / np.pi * (view + np.sin(view))

    def by_hand(work: Work, width: float, pressure: float, depth: float) -> None:
        work.given("p", pressure, "kPa")
        work.given("B", width, "m")
        work.given("z", depth, "m")
        work.let(
            "β",
            "arctan(B / z)",
            "°",
            why="Under an edge, one ray is vertical and the other goes to the far edge.",
        )
        work.let("s", "sin(β)")
        work.convert("β", "rad")
        work.let("σ_1", "p / π * (β + s)", "kPa", why="By (WA2.1), with the angle in radians,")

    def vertical(width: float, pressure: float, depth: float) -> float:
        return gl.vertical_stress(gl.Strip(width=width, pressure=pressure), width / 2, 0, depth)

    def under_the_centre(width: float, pressure: float, depth: float) -> float:
        return gl.vertical_stress(gl.Strip(width=width, pressure=pressure), 0, 0, depth)

    return Exercise(
        "A2.2: Under the edge",
        "A strip {width} m wide carries {pressure} kPa. What is the greatest added principal "
        "stress, {depth} m below one edge?",
        solution,
        by_hand=by_hand,
        given={"width": 3, "pressure": 120, "depth": 2},
        vary={
            "width": [2, 2.5, 3, 4],
            "pressure": [80, 100, 120, 150, 200],
            "depth": [1.5, 2, 2.5, 3],
        },
        unit="kPa",
        slips={
            "That is σ_z. Here σ₁ is not vertical.": vertical,
            "That is under the centre.": under_the_centre,
        },
        hints=["Find the angle of view β, in radians.", "Use (WA2.1)."],
    )


def exercise_3() -> Exercise:
    def solution(width: float, pressure: float, thickness: float, modulus: float) -> float:
        plane_modulus = 4 / 3 * modulus
        angle = np.arctan(width / 2 / thickness)
        return 2 * pressure * width / (np.pi * plane_modulus) * np.log(1 / np.sin(angle)) / CM

    def by_hand(
        work: Work, width: float, pressure: float, thickness: float, modulus: float
    ) -> None:
        work.given("p", pressure, "kPa")
        work.given("B", width, "m")
        work.given("d", thickness, "m")
        work.given("E_u", modulus, "kPa")
        work.let("E_p", "4 * E_u / 3", "kPa", why="A strip is in plane strain.")
        work.let(
            "θ_d",
            "arctan(B / (2 * d))",
            "°",
            why="Stand on the rock, under the centre. The angle from the vertical to an edge is",
        )
        work.let("s", "sin(θ_d)")
        work.let("δ_i", "-2 * B * p * ln(s) / (π * E_p)", "m", why="By (A.33),")

    return Exercise(
        "A2.3: On the day of loading",
        "A flexible strip {width} m wide puts {pressure} kPa on {thickness} m of clay over rock. "
        "The clay has E_u = {modulus} kPa. What is the immediate (initial) settlement of the "
        "centre, with the stresses of a half-space?",
        solution,
        by_hand=by_hand,
        given={"width": 4, "pressure": 90, "thickness": 10, "modulus": 9000},
        vary={
            "width": [3, 4, 5, 6],
            "pressure": [60, 75, 90, 110],
            "thickness": [8, 10, 12, 15],
            "modulus": [7500, 9000, 12000, 15000],
        },
        unit="cm",
        slips={
            "In plane strain the modulus is 4E_u/3.": lambda answer: 4 / 3 * answer,
            "The logarithm is the natural one.": lambda answer: answer / np.log(10),
        },
        hints=["Use (A.33). tan θ_d is half the width over the thickness."],
    )


def exercise_4() -> Exercise:
    def solution(side: float, notch: float, pressure: float, depth: float) -> float:
        def under_corner(width: float, length: float) -> float:
            part = gl.Rectangle(width=width, length=length, pressure=pressure)
            return gl.vertical_stress(part, width / 2, length / 2, depth)

        rest = side - notch
        return under_corner(rest, rest) + 2 * under_corner(rest, notch)

    def by_hand(work: Work, side: float, notch: float, pressure: float, depth: float) -> None:
        work.given("p", pressure, "kPa")
        work.given("z", depth, "m")
        work.say("Three rectangles meet at the inner corner: one square, and two equal wings.")
        work.let("L", f"{side} - {notch}", "m", why="All three have the length")
        for name, width, what in [
            ("square", side - notch, "The square"),
            ("wing", notch, "A wing"),
        ]:
            work.say(f"{what}, by (WA2.2):")
            work.given("B", width, "m")
            work.let("R", "sqrt(B^2 + L^2 + z^2)", "m")
            work.let("θ", "arctan(B * L / (R * z))", "°")
            work.convert("θ", "rad")
            work.let("t", "B * L * z / R * (1 / (B^2 + z^2) + 1 / (L^2 + z^2))")
            work.let(f"I_{name}", "(θ + t) / (2 * π)")
        work.let("σ_z", "p * (I_square + 2 * I_wing)", "kPa")

    def whole_square(side: float, notch: float, pressure: float, depth: float) -> float:
        return gl.vertical_stress(
            gl.Rectangle(width=side, length=side, pressure=pressure),
            side / 2 - notch,
            side / 2 - notch,
            depth,
        )

    def no_wings(side: float, notch: float, pressure: float, depth: float) -> float:
        return solution(side - notch + 1e-06, 1e-06, pressure, depth)

    return Exercise(
        "A2.4: An L-shaped raft",
        "A raft is a square of side {side} m, with a square of side {notch} m cut out of one "
        "corner. It carries {pressure} kPa. What vertical stress does it add {depth} m below the "
        "inner corner?",
        solution,
        by_hand=by_hand,
        given={"side": 12, "notch": 4, "pressure": 100, "depth": 5},
        vary={
            "side": [12, 14, 16, 18],
            "notch": [4, 5, 6],
            "pressure": [60, 80, 100, 120],
            "depth": [4, 5, 6, 8],
        },
        unit="kPa",
        slips={
            "You left the cut-out loaded.": whole_square,
            "You have only the square part. Add the two wings.": no_wings,
        },
        hints=[
            "Cut the raft into rectangles that all have a corner at the point.",
            "Use (WA2.2), with the arctangent in radians.",
        ],
    )


def exercise_5() -> Exercise:
    def solution(
        diameter: float, force: float, eccentricity: float, modulus: float, ratio: float
    ) -> float:
        radius = diameter / 2
        centre = (1 - ratio**2) * force / (2 * modulus * radius)
        return 1000 * centre * 3 * eccentricity / (2 * radius**2)

    def by_hand(
        work: Work, diameter: float, force: float, eccentricity: float, modulus: float, ratio: float
    ) -> None:
        work.given("P", force, "kN")
        work.given("e", eccentricity, "m")
        work.given("E", modulus, "kPa")
        work.given("ν", ratio)
        work.let("a", f"{diameter} / 2", "m")
        work.let("e_max", "a / 3", "m", why="The whole base is in contact, since e is less than")
        work.let("δ_0", "(1 - ν^2) * P / (2 * E * a)", "m", why="By (WA2.3), the centre settles")
        work.let(
            "ω", "δ_0 * 3 * e / (2 * a^2)", "m/m", why="The tilt is the slope of (WA2.3) along x."
        )

    return Exercise(
        "A2.5: A leaning tower",
        "A rigid, smooth circular base, {diameter} m across, carries {force} kN at {eccentricity} "
        "m from its centre. The ground has E = {modulus} kPa and ν = {ratio}. How much does it "
        "tilt?",
        solution,
        by_hand=by_hand,
        given={"diameter": 10, "force": 12000, "eccentricity": 1.2, "modulus": 20000, "ratio": 0.3},
        vary={
            "diameter": [9, 10, 11, 12],
            "force": [8000, 10000, 12000, 14000],
            "eccentricity": [0.6, 0.9, 1.2, 1.4],
            "modulus": [20000, 25000, 30000, 40000],
        },
        unit="mm/m",
        slips={
            "You used the diameter for the radius.": lambda answer: answer / 8,
            "You left out 1 − ν².": lambda answer, ratio: answer / (1 - ratio**2),
        },
        hints=["Differentiate (WA2.3) with respect to x."],
    )
