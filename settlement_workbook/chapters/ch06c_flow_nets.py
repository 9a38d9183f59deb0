"""The figures, questions and exercises of chapter 6c, Westergaard's soil and the flow net."""

from collections.abc import Iterator, Sequence

import numpy as np

import geolib as gl
from geolib.seepage._displacement import DisplacementNet
from geolib.teaching import (
    Area,
    Axis,
    Contours,
    Curve,
    Exercise,
    Panel,
    Plot,
    Question,
    Readout,
    Sketch,
    Work,
)
from geolib.units import DAY, MM

# n_w/n_ψ against d₁/B for a rigid strip, from the conformal map of its net.
NETS = {0.4: 0.591, 0.6: 0.785, 0.8: 0.939, 1.0: 1.066, 1.3: 1.222, 1.7: 1.385, 2.2: 1.545}


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A wall with 400 kN/m on a footing 4 m wide, on clay with seams of sand. The rock is 2 m "
        "down "
        "on the left and 6 m down on the right, and slopes over the 8 m between. The clay has "
        "K = 5000 kPa and K₀ = 0.5.",
        x=(-10, 10),
        z=(-3.2, 7),
    )
    sketch.band(0, 7.2, "clay")
    for depth in np.arange(0.5, 6, 0.5).tolist():
        sketch.seam([(max(2 * depth - 8, -11) if depth > 2 else -11, depth), (11, depth)], "sand")
    sketch.polygon([(-11, 2), (-4, 2), (4, 6), (11, 6), (11, 8), (-11, 8)], "rock")
    sketch.block(-2, 2, -0.6, 0, "concrete")
    sketch.block(-0.4, 0.4, -1.8, -0.6, "concrete")
    sketch.arrow((0, -3), (0, -1.8))
    sketch.text(0.4, -2.5, "400 kN/m", align="left", colour="red")
    sketch.text(5, 1.6, "Clay with seams of sand\nK = 5000 kPa, K₀ = 0.5")
    sketch.text(-7, 4.5, "Rock")
    sketch.dimension((-2, 0.5), (2, 0.5), "B = 4 m")
    sketch.dimension((-7, 0), (-7, 2), "2 m")
    sketch.dimension((9, 0), (9, 6), "6 m")
    return sketch


def net_marks(
    net: DisplacementNet, spacing: float, span: tuple[float, float], shrink: float
) -> Iterator[Curve]:
    """The w-lines and ψ-lines of a net, with their depths multiplied by `shrink`."""
    for lines, colour in zip(net.lines(spacing, x=span), ("blue", "red"), strict=True):
        for line in lines:
            yield Curve(line[:, 0], shrink * line[:, 1], colour=colour)
    yield Curve(span, 0, colour="black")


def footing_mark(left: float, right: float, *, rigid: bool) -> Area:
    colour, label = ("black", "rigid") if rigid else ("gold", "flexible")
    return Area([left, right], [0, 0], to_y=-0.35, colour=colour, label=label)


def half_plot(
    title: str, marks: Sequence[Area | Contours | Curve | Readout], reach: float, thickness_1: float
) -> Plot:
    """Marks in one half of the shrunken section, over level rock."""
    bottom = thickness_1 + 0.3
    rock = Area([0, reach], [thickness_1] * 2, to_y=bottom, colour="grey", label="rock")
    across = Axis("Distance from the axis x (m)", 0, reach)
    down = Axis("Shrunken depth z₁ (m)", -0.4, bottom, down=True)
    return Plot(title, [*marks, rock], Panel(across, down, equal=True))


def channels_plot() -> Plot:
    net = gl.displacement_net(width=4, thickness=4, modulus=5000, k0=0.5, force=400)
    return Plot(
        "Channels of load (between red lines), and lines of equal settlement (blue)",
        [
            *net_marks(net, 0.08 / 6, (-6, 6), shrink=1),
            footing_mark(-2, 2, rigid=True),
            Area([-6, 6], [4, 4], to_y=4.5, colour="grey", label="rock"),
        ],
        Panel(Axis("x (m)", -6, 6), Axis("Depth (m)", -0.5, 4.5, down=True), equal=True),
    )


def sheet_pile_marks(depth: float) -> Iterator[Area | Curve]:
    yield Area([-18, 0], [0, 0], to_y=4, colour="blue", label="water")
    yield Area([-18, 18], [-10, -10], to_y=-11, colour="grey", label="tight clay")
    yield Curve([-18, 18], 0, colour="black")
    yield Curve([-0.06, -0.06, 0.06, 0.06], [4.5, -depth, -depth, 4.5], colour="black")


def predict() -> Question:
    return Question(
        "Predict: One edge on deeper clay",
        "The clay is 3 m thick under one edge of the footing, and 5 m under the other. How do the "
        "settlements of the two edges compare?",
        right={
            "The deep side settles more, but less than 5/3 as much.": "It settles about 1.24 "
            "times as much. Each column of clay is held by its neighbours through shear, and the "
            "load has spread before it reaches the deep clay."
        },
        wrong={
            "The deep side settles 5/3 as much, as the thicknesses do.": "That would hold if each "
            "column of clay were a separate spring, with the same stress at all depths.",
            "The two edges settle equally, because the footing is stiff.": "A stiff footing "
            "cannot bend, but it can tilt.",
        },
    )


def question_1() -> Question:
    return Question(
        "6c.Q1: A finer net",
        "You draw the net for a footing again, with twice as many channels. What happens to the "
        "settlement that you read from it?",
        right={
            "It stays the same.": "The fields must still be squares, so there are twice as many "
            "steps too. Only the ratio of steps to channels is in (W6c.3)."
        },
        wrong={
            "It is halved.": "Each channel carries half as much, so each step is half as large. "
            "But there are twice as many steps.",
            "It is doubled.": "There are twice as many steps, but each is half as large.",
        },
    )


def question_2() -> Question:
    return Question(
        "6c.Q2: Narrow channels",
        "At one place in a net of displacement, the ψ-lines lie close together. What is large "
        "there?",
        right={
            "The added stress": "Each channel carries the same force. In a narrow channel that "
            "force acts on a small width."
        },
        wrong={
            "The displacement": "The w-line through a point gives its displacement. Close "
            "lines mean that the displacement changes quickly, not that it is large.",
            "The force in each channel": "All channels carry the same force, however wide they "
            "are.",
        },
    )


def question_3() -> Question:
    return Question(
        "6c.Q3: The first day",
        "Can Westergaard's soil give the immediate settlement of a footing on saturated clay?",
        right={
            "No, it allows no sideways movement.": "Undrained clay keeps its volume. If it cannot "
            "move sideways, it cannot get shorter."
        },
        wrong={
            "Yes, with the undrained modulus E_u in place of K.": "E_u belongs to a sample that "
            "is free to get wider. Without sideways movement, undrained clay is almost rigid.",
            "Yes, because the equation does not contain the time.": "It has no time because it "
            "describes only the drained end state.",
        },
    )


def exercise_1() -> Exercise:
    def solution(force: float, modulus: float, k0: float, channels: float, steps: float) -> float:
        modulus_1 = modulus * np.sqrt((1 - k0) / 2)
        return steps / channels * force / (2 * modulus_1) / MM

    def by_hand(
        work: Work, force: float, modulus: float, k0: float, channels: float, steps: float
    ) -> None:
        work.given("P", force, "kN/m")
        work.given("n_ψ", channels)
        work.given("n_w", steps)
        work.given("K", modulus, "kPa")
        work.given("K_0", k0)
        work.let(
            "η", "sqrt((1 - K_0) / 2)", why="The net is drawn in the shrunken section. By (W6c.1),"
        )
        work.let("K_1", "η * K", "kPa")
        work.let(
            "Δw",
            "P / (2 * K_1 * n_ψ)",
            "m",
            why="These channels carry half of the load. By (W6c.3), one step is",
        )
        work.let("δ", "n_w * Δw", "m")

    def upside_down(answer: float, channels: float, steps: float) -> float:
        return answer * (channels / steps) ** 2

    return Exercise(
        "6c.1: Counting squares",
        "A rigid strip carries {force} kN/m on clay with K = {modulus} kPa and K₀ = {k0}. The "
        "displacement net for one half of it has {channels} channels and {steps} steps. How much "
        "does it settle?",
        solution,
        by_hand=by_hand,
        given={"force": 300, "modulus": 8000, "k0": 0.6, "channels": 4, "steps": 5},
        vary={
            "force": [200, 250, 300, 400],
            "modulus": [6000, 8000, 10000, 12000],
            "k0": [0.5, 0.6, 0.7],
            "steps": [3, 5, 6],
        },
        unit="mm",
        slips={
            "You used K. The shrunken section needs K₁.": lambda answer, k0: (
                answer * np.sqrt((1 - k0) / 2)
            ),
            "Half of the net carries half of the load.": lambda answer: 2 * answer,
            "Divide the steps by the channels, not the channels by the steps.": upside_down,
        },
        hints=["Find K₁ from (W6c.1).", "Each step is P/(2·K₁·n_ψ)."],
    )


def exercise_2() -> Exercise:
    def solution(force: float, k0: float, distance: float, depth: float) -> float:
        depth_1 = depth * np.sqrt((1 - k0) / 2)
        return force * depth_1 / (2 * np.pi * np.hypot(distance, depth_1) ** 3)

    def by_hand(work: Work, force: float, k0: float, distance: float, depth: float) -> None:
        work.given("P", force, "kN")
        work.given("K_0", k0)
        work.given("r", distance, "m")
        work.given("z", depth, "m")
        work.let("η", "sqrt((1 - K_0) / 2)", why="Shrink the depth, by (W6c.1).")
        work.let("z_1", "η * z", "m")
        work.let("R", "sqrt(r^2 + z_1^2)", "m", why="The distance in the shrunken section is")
        work.let("σ", "P * z_1 / (2 * π * R^3)", "kPa", why="By (W6c.2),")

    def not_shrunk(force: float, distance: float, depth: float) -> float:
        return force * depth / (2 * np.pi * np.hypot(distance, depth) ** 3)

    def boussinesq(force: float, distance: float, depth: float) -> float:
        return 3 * force * depth**3 / (2 * np.pi * np.hypot(distance, depth) ** 5)

    return Exercise(
        "6c.2: Beside a column",
        "A column puts {force} kN on deep, seamed clay with K₀ = {k0}. What vertical stress does "
        "it add {depth} m down and {distance} m to the side, by Westergaard's solution?",
        solution,
        by_hand=by_hand,
        given={"force": 900, "k0": 0.4, "distance": 2, "depth": 3},
        vary={
            "force": [600, 750, 900, 1200, 1500],
            "k0": [0.4, 0.45, 0.55, 0.6],
            "distance": [1.5, 2, 2.5, 3],
            "depth": [3, 4, 5],
        },
        unit="kPa",
        slips={
            "You did not shrink the depth.": not_shrunk,
            "That is Boussinesq's stress.": boussinesq,
        },
        hints=["Use (W6c.2): σ = P·z₁/(2πR³), with R² = r² + z₁²."],
    )


def exercise_3() -> Exercise:
    def solution(
        width: float, pressure: float, thickness: float, modulus: float, k0: float
    ) -> float:
        net = gl.displacement_net(
            width=width, thickness=thickness, modulus=modulus, k0=k0, force=pressure * width
        )
        return net.settlement / MM

    def by_hand(
        work: Work, width: float, pressure: float, thickness: float, modulus: float, k0: float
    ) -> None:
        work.given("p", pressure, "kPa")
        work.given("B", width, "m")
        work.given("d", thickness, "m")
        work.given("K", modulus, "kPa")
        work.given("K_0", k0)
        work.let(
            "η", "sqrt((1 - K_0) / 2)", why="The net is drawn in the shrunken section. By (W6c.1),"
        )
        work.let("K_1", "η * K", "kPa")
        ratio = work.let("x", "η * d / B", why="The net depends only on x = d₁/B = ηd/B.")
        below = max(each for each in NETS if each <= ratio)
        above = min(each for each in NETS if each > ratio)
        work.say(f"Interpolate between d₁/B = {below} and {above}, to find N = n_w/n_ψ.")
        low, high = NETS[below], NETS[above]
        work.let("N", f"{low} + ({high} - {low}) * (x - {below}) / ({above} - {below})")
        work.let("P", "p * B", "kN/m")
        work.let("δ", "N * P / (2 * K_1)", "m", why="By (W6c.3),")

    def wide_fill(pressure: float, thickness: float, modulus: float) -> float:
        return pressure * thickness / modulus / MM

    ratios, counts = (", ".join(map(str, column)) for column in (NETS, NETS.values()))
    results = f"For d₁/B = {ratios}, they give n_w/n_ψ = {counts}."
    return Exercise(
        "6c.3: A net of your own",
        "A rigid strip {width} m wide has a mean pressure of {pressure} kPa, on {thickness} m of "
        "seamed clay over level rock, with K = {modulus} kPa and K₀ = {k0}. Find its settlement. "
        "Draw the net by hand first, and then use these results of computed nets, where d₁ is "
        "the shrunken thickness. " + results,
        solution,
        by_hand=by_hand,
        given={"width": 3, "pressure": 120, "thickness": 7, "modulus": 9000, "k0": 0.55},
        vary={
            "width": [2, 2.5, 3, 4],
            "pressure": [80, 100, 120, 150],
            "thickness": [4, 5, 7, 9],
            "modulus": [7000, 9000, 12000],
        },
        unit="mm",
        slips={
            "You gave the pressure as the force.": lambda answer, width: answer / width,
            "That is for a wide fill, which cannot spread.": wide_fill,
        },
        hints=[
            "The force is the pressure times the width.",
            "Use (W6c.1) and (W6c.3). In Python, gl.displacement_net takes the true thickness and "
            "modulus.",
        ],
    )


def exercise_4() -> Exercise:
    def solution(width: float, moment: float, modulus: float, k0: float) -> float:
        modulus_1 = modulus * np.sqrt((1 - k0) / 2)
        return 8 * moment / (np.pi * modulus_1 * width**2) / MM

    def by_hand(work: Work, width: float, moment: float, modulus: float, k0: float) -> None:
        work.given("M", moment, "kNm/m")
        work.given("B", width, "m")
        work.given("K", modulus, "kPa")
        work.given("K_0", k0)
        work.let(
            "η", "sqrt((1 - K_0) / 2)", why="The net is drawn in the shrunken section. By (W6c.1),"
        )
        work.let("K_1", "η * K", "kPa")
        work.let("a", "π / 4", why="On deep soil n_ψ = n_w, and")
        work.let("ω", "2 * M / (a * K_1 * B^2)", "m/m", why="Solve (W6c.4) for the tilt.")

    return Exercise(
        "6c.4: An eccentric load",
        "A rigid strip {width} m wide gets a lasting moment of {moment} kNm/m, on very deep clay "
        "with K = {modulus} kPa and K₀ = {k0}. It stays in full contact. How much does it tilt, "
        "if the clay can only move vertically?",
        solution,
        by_hand=by_hand,
        given={"width": 2.5, "moment": 40, "modulus": 12000, "k0": 0.6},
        vary={
            "width": [2, 2.5, 3],
            "moment": [25, 30, 40, 50, 60],
            "modulus": [9000, 12000, 15000, 20000],
            "k0": [0.5, 0.6, 0.7],
        },
        unit="mm/m",
        slips={
            "You used K in place of K₁.": lambda answer, k0: answer * np.sqrt((1 - k0) / 2),
            "You left out the factor a = π/4.": lambda answer: answer * np.pi / 4,
        },
        hints=["Use (W6c.4), with the values for deep soil."],
    )


def exercise_5() -> Exercise:
    def solution(
        depth: float, thickness: float, head: float, horizontal: float, vertical: float
    ) -> float:
        net = gl.seepage_net(
            [(-200, 0), (200, 0), (200, -thickness), (-200, -thickness)],
            heads={((-200, 0), (0, 0)): head, ((0, 0), (200, 0)): 0},
            walls=[((0, 0), (0, -depth))],
            permeability=(horizontal, vertical),
        )
        return net.discharge * DAY

    def by_hand(work: Work, head: float, horizontal: float, vertical: float) -> None:
        work.given("k_h", horizontal, "m/s")
        work.given("k_v", vertical, "m/s")
        work.given("h_t", head, "m")
        work.say(
            "Shrink the section as for the load. There K₁ = ηK = √(GK), the geometric mean of the "
            "two moduli."
        )
        work.let("k", "sqrt(k_h * k_v)", "m/s", why="In the same way, the shrunken sand has")
        work.read(
            "N",
            0.5,
            source="The wall is still half way down. For that case the explorer shows 5 channels "
            "and 10 steps, so N = n_q/n_h is",
        )
        work.let("q", "k * h_t * N", "m³/s per m")

    def horizontal_only(answer: float, horizontal: float, vertical: float) -> float:
        return answer * np.sqrt(horizontal / vertical)

    def plain_mean(answer: float, horizontal: float, vertical: float) -> float:
        return answer * (horizontal + vertical) / 2 / np.sqrt(horizontal * vertical)

    return Exercise(
        "6c.5: Layered sand",
        "A sheet pile goes {depth} m into {thickness} m of sand on tight clay, and holds back "
        "{head} m of water. The sand has k_h = {horizontal} m/s and k_v = {vertical} m/s. How "
        "much water passes?",
        solution,
        by_hand=by_hand,
        given={"depth": 6, "thickness": 12, "head": 3, "horizontal": 9e-5, "vertical": 1e-5},
        vary={
            "head": [2, 2.5, 3, 3.5, 4],
            "horizontal": [6e-05, 9e-05, 0.00012, 0.00016],
            "vertical": [1e-05, 1.5e-05, 2e-05, 3e-05],
        },
        unit="m³/day per m",
        slips={
            "You used k_h alone.": horizontal_only,
            "You used the plain mean of k_h and k_v.": plain_mean,
        },
        hints=[
            "The wall is half way down however you shrink the section.",
            "Write K₁ in terms of G and K. Which permeability corresponds to it?",
        ],
    )
