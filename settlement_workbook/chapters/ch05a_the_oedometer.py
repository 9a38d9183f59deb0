"""The drawings, questions and exercises of chapter 5a, the oedometer."""

from collections.abc import Iterator

import numpy as np

import geolib as gl
from geolib.laboratory._compression_fit import CompressionFit
from geolib.teaching import (
    Axis,
    Curve,
    Exercise,
    Marker,
    Panel,
    Part,
    Plot,
    Problem,
    Question,
    Readout,
    Sketch,
    Work,
)
from geolib.units import CM, MM


def oedometer_sketch() -> Sketch:
    sketch = Sketch(
        "An oedometer. The sample lies in a steel ring, between two porous stones, in a bath of "
        "water. Weights hang on a lever, which pulls a frame down on the loading cap with ten "
        "times their force. A dial gauge on a fixed stand measures how far the cap moves down.",
        x=(-2.5, 26),
        z=(-0.9, 14),
    )
    _draw_cell(sketch)
    _draw_loading(sketch)
    angles = np.linspace(0, 2 * np.pi, 33)
    sketch.line([(11.1, 0.6), (17.3, 0.6), (17.3, 8)])
    sketch.line([(10, 1.7), (10, 2.6)])
    sketch.polygon([(10 + 1.1 * np.cos(a), 0.6 + 1.1 * np.sin(a)) for a in angles], "air")
    sketch.line([(10, 0.6), (10.6, 0)], colour="red")
    sketch.dot(10, 0.6)
    sketch.text(17.7, 0.9, "Fixed stand", align="left")
    for name, level, target in (
        ("Dial gauge", 0.6, (8.9, 0.6)),
        ("Loading frame", 2.3, (4.4, 2.85)),
        ("Loading cap", 3.5, (9, 3.8)),
        ("Porous stone", 4.7, (8, 5.1)),
        ("Steel ring", 5.9, (7.3, 6)),
        ("Porous stone", 7.1, (8, 7.3)),
    ):
        sketch.text(2.6, level, name, align="right")
        sketch.line([(2.8, level), target], colour="grey")
    sketch.text(18.2, 5.6, "Water bath", align="left", colour="blue")
    sketch.line([(18, 5.6), (13.9, 6)], colour="grey")
    return sketch


def _draw_cell(sketch: Sketch) -> None:
    sketch.block(3, 18, 8, 8.6, "rock")
    sketch.block(5.3, 14.7, 4.4, 7.7, "water")
    outside = [(5.0, 3.9), (5.0, 8.0), (15.0, 8.0), (15.0, 3.9)]
    sketch.polygon([*outside, (14.7, 3.9), (14.7, 7.7), (5.3, 7.7), (5.3, 3.9)], "concrete")
    sketch.block(7.1, 12.9, 6.9, 7.7, "gravel")
    sketch.block(7.5, 12.5, 5.5, 6.9, "clay", "Sample")
    sketch.block(7.6, 12.4, 4.7, 5.5, "gravel")
    for left in (7.1, 12.5):
        sketch.block(left, left + 0.4, 5.2, 6.9, "concrete")
    cap = [(7.6, 4.7), (7.6, 4.1), (9.6, 3.1), (10.4, 3.1), (12.4, 4.1), (12.4, 4.7)]
    sketch.polygon(cap, "concrete")


def _draw_loading(sketch: Sketch) -> None:
    for x in (4.2, 15.8):
        sketch.line([(x, 3.1), (x, 9.2)])
    for top in (2.6, 9.2):
        sketch.block(3.9, 16.1, top, top + 0.5, "concrete")
    sketch.polygon([(8.5, 10.9), (7.7, 12.6), (9.3, 12.6)], "rock")
    sketch.block(8.1, 23.8, 10.65, 11.15, "concrete")
    sketch.line([(10, 9.7), (10, 10.9)])
    sketch.line([(23.5, 10.9), (23.5, 12)])
    for x in (8.5, 10, 23.5):
        sketch.dot(x, 10.9)
    for top in (12, 12.55, 13.1):
        sketch.block(22.2, 24.8, top, top + 0.5, "concrete")
    sketch.arrow((12, 1.2), (12, 2.55))
    sketch.text(12.4, 1.7, "10 W", align="left", colour="red")
    sketch.text(7.4, 11.4, "Pivot", align="right")
    sketch.text(15, 11.9, "Lever, 1 to 10")
    sketch.text(21.8, 13, "Weights, W", align="right", colour="red")


def site_sketch(thickness: float, fill: float) -> Sketch:
    base = 4 + thickness
    sketch = Sketch(
        f"A wide fill of {fill:g} kPa on 4 m of sand (20 kN/m³) over {thickness:g} m of clay "
        "(17.3 kN/m³), with the water table at 2 m. The sample is from the middle of the clay.",
        x=(-14, 14),
        z=(-0.3 * base, 1.03 * base),
        height=2.6,
    )
    sketch.band(0, 4, "sand")
    sketch.text(-13.5, 1, "Sand, 20 kN/m³", align="left")
    sketch.band(4, base, "clay", "Clay, 17.3 kN/m³")
    sketch.water_table(2, 3)
    sketch.pressure(-13.7, 13.7, 0, f"Wide fill, {fill:g} kPa")
    sketch.dot(0, 4 + thickness / 2)
    sketch.text(0.6, 4 + thickness / 2, "Sample", align="left")
    sketch.dimension((8, 0), (8, 2), "2 m")
    sketch.dimension((11.5, 0), (11.5, 4), "4 m")
    sketch.dimension((11.5, 4), (11.5, base), f"{thickness:g} m")
    return sketch


def two_views(
    title: str, test: gl.OedometerTest, law: gl.LogCompression, initial_void_ratio: float | None
) -> Plot:
    """The test and the law's slopes, in strain and, if e₀ is known, in void ratio."""
    loads = test.stress[test.stress > 0]
    stresses = Axis("Stress σ′ (kPa)", loads.min() / 1.3, loads.max() * 1.3, log=True)
    marks: list[Curve | Marker | Readout] = [*_view(test, law, None)]
    panels = [Panel(stresses, Axis("Strain ε (%)", down=True))]
    if initial_void_ratio is None:
        marks.append(Readout("Void ratio, C_c and C_r", "not shown, since e₀ is unknown"))
    else:
        marks += _view(test, law, initial_void_ratio)
        panels.append(Panel(stresses, Axis("Void ratio e")))
    return Plot(title, marks, panels)


def _view(
    test: gl.OedometerTest, law: gl.LogCompression, initial: float | None
) -> Iterator[Curve | Marker]:
    if initial is None:
        panel, start, scale, size, names = 0, 0.0, 100.0, 1.0, ("Q", "Q_r")
    else:
        panel, start, scale, size, names = 1, initial, -1 - initial, 1 + initial, ("C_c", "C_r")
    loaded = test.stress > 0  # A logarithmic axis has no zero.
    stress, level = test.stress[loaded], start + scale * test.strain[loaded]
    low, high, peak = stress.min(), stress.max(), level[stress.argmax()]
    knee = law.preconsolidation_stress or low
    steep, flat = law.strain_index, law.reloading_index or 0.0
    corner = peak - scale * steep * np.log10(high / knee)
    first = corner - scale * flat * np.log10(knee / low)
    yield Curve(stress, level, reference=True, panel=panel)
    unloadings = [rows for kind, rows in test.branches if kind == "unloading"]
    flat_label = f"{names[1]} = {size * flat:#.3g}"
    label = "" if unloadings else flat_label
    yield Curve([low, knee], [first, corner], label=label, colour="green", panel=panel)
    label = f"{names[0]} = {size * steep:.3f}"
    yield Curve([knee, high], [corner, peak], label=label, colour="red", panel=panel, label_at=0.4)
    for rows in unloadings[:1]:
        top, bottom = test.stress[rows][0], max(test.stress[rows][-1], low)
        ends = np.array([top, bottom])
        swelled = start + scale * (test.strain[rows][0] - flat * np.log10(top / ends))
        yield Curve(ends, swelled, label=flat_label, colour="green", panel=panel, label_at=0.7)
    yield Marker(stress, level, colour="black", panel=panel)
    yield Marker(knee, corner, label="σ′_pc", colour="red", panel=panel)


def measured_curve(test: gl.OedometerTest) -> Plot:
    marks: list[Curve | Marker] = []
    for panel, level in enumerate([100 * test.strain, np.asarray(test.void_ratio)]):
        for kind, rows in test.branches:
            colour = "blue" if kind == "first loading" else "red"
            marks.append(
                Curve(
                    test.stress[rows],
                    level[rows],
                    label=kind,
                    colour=colour,
                    panel=panel,
                    label_at=0.6,
                )
            )
        marks.append(Marker(test.stress, level, colour="black", panel=panel))
    stresses = Axis("Stress σ′ (kPa)", 8, 2500, log=True)
    return Plot(
        f"{test.name}: one test, drawn in two ways",
        marks,
        [Panel(stresses, Axis("Strain ε (%)", down=True)), Panel(stresses, Axis("Void ratio e"))],
    )


def reloading_with_creep() -> Plot:
    loads = np.arange(100, 501, 50)
    consolidation = (np.minimum(loads, 400) - 100) / 30_000 + 0.15 * np.log10(
        np.maximum(loads / 400, 1)
    )
    creep = 0.003 * np.minimum((loads - 100) / 300, 1) ** 2  # in each step; our assumption
    readings = consolidation + creep.cumsum()
    stairs = np.column_stack([readings - creep, readings]).ravel()
    return Plot(
        "Creep rounds off the knee (simulated)",
        [
            Curve(400, [0, 4.5], label="σ′_pc", reference=True, label_at=0.1),
            Curve(
                loads, 100 * consolidation, label="creep taken out", colour="blue", label_at=0.55
            ),
            Curve(loads.repeat(2), 100 * stairs, label="as measured", colour="red", label_at=0.5),
            Marker(loads, 100 * readings, colour="red"),
        ],
        Panel(Axis("Stress σ′ (kPa)", 50, 550), Axis("Strain in reloading (%)", 0, 4.5, down=True)),
    )


def fit_against_test(fit: CompressionFit) -> Plot:
    test = fit.test
    (_, primary), (_, unloading) = test.branches[:2]
    stress, strain = test.stress[primary], test.strain[primary]
    smooth = np.geomspace(10, 2000, 80)
    slope_of_fit = np.log(10) * smooth / fit.modulus(smooth)
    slopes = np.diff(strain) / np.diff(np.log10(stress))
    stresses = Axis("Stress σ′ (kPa)", 8, 2500, log=True)
    return Plot(
        "Wallaceburg clay: a fair curve, but the wrong trend in its slope",
        [
            Curve(smooth, 100 * fit.strain(smooth), label="fitted", colour="blue", label_at=0.35),
            Curve(
                test.stress[unloading],
                100 * test.strain[unloading],
                label="unloading",
                colour="red",
            ),
            Marker(test.stress, 100 * test.strain, colour="red"),
            Curve([8, 2500], fit.strain_index, label="Q", reference=True, panel=1, label_at=0.2),
            Curve(smooth, slope_of_fit, colour="blue", panel=1),
            Curve(
                stress.repeat(2)[1:-1], slopes.repeat(2), label="measured", colour="red", panel=1
            ),
        ],
        [
            Panel(stresses, Axis("Strain (%)", 0, 30, down=True)),
            Panel(stresses, Axis("Strain per decade", 0, 0.25)),
        ],
    )


def predict() -> Question:
    return Question(
        "Predict: The stress that stays",
        "A clay with φ′ = 30° is loaded to 800 kPa in a rigid ring, and then unloaded to 100 "
        "kPa. How large is the horizontal effective stress now?",
        right={
            "140 kPa": "It is now larger than the vertical stress. Loading pressed the grains "
            "against the ring, and they slide only part of the way back."
        },
        wrong={
            "50 kPa": "That is half of the vertical stress, as in first loading. In unloading, "
            "the horizontal stress falls less than the vertical stress.",
            "100 kPa": "The stress is the same in all directions in water. Grains have friction, "
            "so the two stresses can differ.",
            "400 kPa": "That was the horizontal stress under 800 kPa. Only a part of it stays.",
        },
    )


def question_1() -> Question:
    return Question(
        "5a.Q1: A sample on the bench",
        "A good sample of saturated clay from 6 m depth lies on the bench, with no load on it. "
        "What is its effective stress?",
        right={
            "Above zero": "The total stress is zero, but the pore pressure is negative. This "
            "suction presses the grains together."
        },
        wrong={
            "Zero": "The total stress is zero. The effective stress is the total stress minus the "
            "pore pressure, which is not zero.",
            "Below zero": "It is the pore pressure that is below zero. Subtracting it gives a "
            "positive effective stress.",
        },
    )


def question_2() -> Question:
    return Question(
        "5a.Q2: A rough ring",
        "The ring has much friction, and nobody corrects for it. How does that change the "
        "settlement that you calculate from the test?",
        right={
            "It is too small.": "The ring carries a part of the load, so the sample shortens less "
            "and seems stiffer than it is."
        },
        wrong={
            "It is too large.": "Friction takes stress away from the sample. The measured strain "
            "is smaller, and not larger.",
            "It does not change.": "The weights are the same, but only a part of their force "
            "reaches the lower part of the sample.",
        },
    )


def question_3() -> Question:
    return Question(
        "5a.Q3: Which number is a constant?",
        "A normally consolidated clay follows a straight line of e against log σ′. One load step "
        "goes from 100 to 200 kPa, and another from 400 to 800 kPa. How does m_v in the second "
        "step compare with the first?",
        right={
            "It is much smaller.": "Both steps double the stress, so both give the same fall in "
            "e. The second needs four times as many kPa for it."
        },
        wrong={
            "It is the same.": "C_c is the same. But m_v is strain per kPa, and the second step "
            "has four times as many kPa.",
            "It is much larger.": "The modulus K is much larger, and m_v is its inverse.",
        },
    )


def exercise_1() -> Exercise:
    def solution(initial: float, before: float, after: float, low: float, high: float) -> float:
        strain = (before - after) / (1 + initial)
        return strain / np.log10(high / low)

    def by_hand(
        work: Work, initial: float, before: float, after: float, low: float, high: float
    ) -> None:
        work.given("e_0", initial)
        work.given("e_1", before)
        work.given("e_2", after)
        work.given("σ′_1", low, "kPa")
        work.given("σ′_2", high, "kPa")
        work.let("Δε", "(e_1 - e_2) / (1 + e_0)", why="Strain is measured on the initial height.")
        work.let("n", "log10(σ′_2 / σ′_1)", why="The number of decades of stress is")
        work.let("Q", "Δε / n")

    def on_the_later_height(answer: float, initial: float, before: float) -> float:
        return answer * (1 + initial) / (1 + before)

    return Exercise(
        "5a.1: Strain per decade",
        "A sample starts at a void ratio of {initial}. Well beyond its preconsolidation stress, "
        "it goes from {before} at {low} kPa to {after} at {high} kPa. What is its strain index "
        "Q?",
        solution,
        by_hand=by_hand,
        given={"initial": 1.5, "before": 1.21, "after": 0.92, "low": 200, "high": 800},
        vary={
            "initial": [1.4, 1.5, 1.6, 1.7],
            "before": [1.15, 1.18, 1.21, 1.24],
            "after": [0.86, 0.89, 0.92, 0.95],
        },
        slips={
            "That is C_c, the slope of the void ratio.": lambda answer, initial: (
                answer * (1 + initial)
            ),
            "You used the natural logarithm.": lambda answer: answer / np.log(10),
            "You divided by the height at the start of the step. Use the initial height.": (
                on_the_later_height
            ),
        },
        hints=["Δε = −Δe/(1 + e₀).", "A fourfold rise in stress is 0.602 decades."],
    )


def exercise_2() -> Exercise:
    def solution(past: float, present: float, angle: float) -> float:
        sine = np.sin(np.radians(angle))
        at_rest = (1 - sine) * (past / present) ** sine
        return present * (1 + 2 * at_rest) / 3

    def by_hand(work: Work, past: float, present: float, angle: float) -> None:
        work.given("σ′_pc", past, "kPa")
        work.given("σ′", present, "kPa")
        work.given("φ′", angle, "°")
        work.let("OCR", "σ′_pc / σ′")
        work.let("m", "sin(φ′)")
        work.let("K_0", "(1 - m) * OCR^m", why="Equation (W5a.1) gives")
        work.let("σ′_h", "K_0 * σ′", "kPa")
        work.say(
            "An ideal sample keeps its mean effective stress. On the bench the total stress is "
            "zero, so the suction s is equal to that mean."
        )
        work.let("s", "(σ′ + 2 * σ′_h) / 3", "kPa")

    def horizontal(answer: float, present: float) -> float:
        return (3 * answer - present) / 2

    return Exercise(
        "5a.2: Suction in a sample",
        "A clay till with φ′ = {angle}° once carried {past} kPa under the ice, and now carries "
        "{present} kPa. With K₀ by Mayne and Kulhawy's rule, how large is the suction in an "
        "ideal sample of it on the bench?",
        solution,
        by_hand=by_hand,
        given={"past": 1200, "present": 80, "angle": 32},
        vary={
            "past": [800, 1000, 1200, 1400, 1600],
            "present": [80, 100, 120, 150],
            "angle": [30, 32, 34],
        },
        unit="kPa",
        slips={
            "That is the horizontal stress in the ground. The sample keeps the mean.": horizontal,
            "You used the K₀ of a normally consolidated clay.": lambda present, angle: solution(
                present, present, angle
            ),
            "There are two horizontal stresses in the mean.": lambda answer, present: (
                (3 * answer + present) / 4
            ),
        },
        hints=[
            "Find K₀ from the OCR, with equation (W5a.1).",
            "The mean effective stress is σ′(1 + 2K₀)/3.",
        ],
    )


def exercise_3() -> Exercise:
    def solution(height: float, diameter: float, friction: float, at_rest: float) -> float:
        a = 4 * friction * at_rest * (height / 2) / diameter
        return 100 * (1 - (1 - np.exp(-a)) / a)

    def by_hand(
        work: Work, height: float, diameter: float, friction: float, at_rest: float
    ) -> None:
        work.given("h", height, "mm")
        work.given("D", diameter, "mm")
        work.given("μ", friction)
        work.given("K_0", at_rest)
        work.let(
            "h_half",
            "h / 2",
            "mm",
            why="In a floating ring, each half acts as a sample in a fixed ring.",
        )
        work.let("a", "4 * μ * K_0 * h_half / D")
        work.let(
            "share",
            "(1 - exp(-a)) / a",
            why="By (W5a.2), the mean stress is this share of the load:",
        )
        work.let("loss", "1 - share")

    return Exercise(
        "5a.3: A floating ring",
        "A sample {height} mm high and {diameter} mm across is loaded in a floating ring, with a "
        "wall friction of μ = {friction} and K₀ = {at_rest}. By how many per cent does the "
        "vertical stress, averaged over the height, fall short of the applied one?",
        solution,
        by_hand=by_hand,
        given={"height": 30, "diameter": 60, "friction": 0.35, "at_rest": 0.6},
        vary={
            "height": [20, 25, 30, 35],
            "diameter": [60, 70, 75],
            "friction": [0.25, 0.3, 0.35, 0.4],
            "at_rest": [0.5, 0.6],
        },
        unit="%",
        slips={
            "That is for a fixed ring.": lambda height, diameter, friction, at_rest: solution(
                2 * height, diameter, friction, at_rest
            ),
            "That is the share that the clay does feel.": lambda answer: 100 - answer,
        },
        hints=[
            "The clay does not slide past the ring at mid-height.",
            "Use equation (W5a.2), with a = 4μK₀(h/2)/D.",
        ],
    )


def exercise_4() -> Exercise:
    def solution(low: float, soft: float, high: float, stiff: float) -> float:
        growth = (stiff - soft) / (high - low)
        return soft / growth - low

    def by_hand(work: Work, low: float, soft: float, high: float, stiff: float) -> None:
        work.given("σ′_1", low, "kPa")
        work.given("K_1", soft, "kPa")
        work.given("σ′_2", high, "kPa")
        work.given("K_2", stiff, "kPa")
        work.say(
            "By (W5a.3), K is a straight line against σ′. Call its slope m, so that K = m (σ′_κ "
            "+ σ′)."
        )
        work.let("m", "(K_2 - K_1) / (σ′_2 - σ′_1)")
        work.let("σ′_κ", "K_1 / m - σ′_1", "kPa", why="Put in the first point, and solve for σ′_κ.")

    return Exercise(
        "5a.4: The curve from two moduli",
        "On a primary branch that follows ε = Q·log(1 + σ′/σ′_κ), the tangent modulus is {soft} "
        "kPa at {low} kPa and {stiff} kPa at {high} kPa. What is the reference stress σ′_κ?",
        solution,
        by_hand=by_hand,
        given={"low": 100, "soft": 3200, "high": 400, "stiff": 9200},
        vary={
            "soft": [2800, 3000, 3200, 3400, 3600],
            "high": [400, 450, 500],
            "stiff": [8000, 8400, 8800, 9200],
        },
        unit="kPa",
        slips={
            "Take off the stress at the first point.": lambda answer, low: answer + low,
            "That is the modulus at zero stress.": lambda answer, low, soft: (
                soft * answer / (answer + low)
            ),
        },
        hints=["Draw K against σ′, by equation (W5a.3). Where does the line cut the stress axis?"],
    )


def exercise_5() -> Exercise:
    def solution(
        thickness: float, before: float, past: float, preload: float, pressure: float
    ) -> float:
        flat, steep = 0.0415, 0.178
        knee, after = max(past, before + preload), before + pressure
        strain = flat * np.log10(min(after, knee) / before) + steep * np.log10(max(after / knee, 1))
        return thickness * strain / CM

    def by_hand(
        work: Work, thickness: float, before: float, preload: float, pressure: float
    ) -> None:
        work.given("d", thickness, "m")
        work.given("σ′_0", before, "kPa")
        work.given("p_pre", preload, "kPa")
        work.given("p", pressure, "kPa")
        work.given("Q_r", 0.0415)
        work.let(
            "σ′_pc",
            "σ′_0 + p_pre",
            "kPa",
            why="The preload passes the old σ′_pc, and so sets a new one.",
        )
        work.let("σ′_1", "σ′_0 + p", "kPa", why="Under the hall, the stress is")
        work.let(
            "ε",
            "Q_r * log10(σ′_1 / σ′_0)",
            why="That is below the new σ′_pc, so the clay only reloads.",
        )
        work.let("δ", "ε * d", "m")

    def preload_alone(
        thickness: float, before: float, past: float, preload: float, pressure: float
    ) -> float:
        return solution(thickness, before, past, preload - before, pressure)

    return Exercise(
        "5a.5: A preload",
        "A clay layer {thickness} m thick has Q = 0.178 and Q_r = 0.0415. In its middle, σ′ = "
        "{before} kPa and σ′_pc = {past} kPa. A wide preload of {preload} kPa stays until the "
        "clay has consolidated. It is then taken off, and the clay swells. How much does the "
        "layer settle after that, under a wide hall of {pressure} kPa?",
        solution,
        by_hand=by_hand,
        given={"thickness": 4, "before": 75.4, "past": 120, "preload": 130, "pressure": 100},
        vary={
            "thickness": [3, 4, 5, 6],
            "preload": [110, 120, 130, 150],
            "pressure": [60, 70, 80, 90, 100],
        },
        unit="cm",
        slips={
            "The preload has raised σ′_pc.": lambda thickness, before, past, pressure: solution(
                thickness, before, past, 0, pressure
            ),
            "You used Q. The clay is being reloaded.": lambda answer: answer * 0.178 / 0.0415,
            "The new σ′_pc is the preload plus the weight of the ground.": preload_alone,
        },
        hints=["What is the largest stress that the clay has now carried?"],
    )


def exercise_6() -> Exercise:
    def solution(
        thickness: float, index: float, void_ratio: float, before: float, pressure: float
    ) -> float:
        fall = index * np.log10((before + pressure) / before)
        return fall / (1 + void_ratio) * thickness / MM

    def by_hand(
        work: Work,
        thickness: float,
        index: float,
        void_ratio: float,
        before: float,
        pressure: float,
    ) -> None:
        work.given("d", thickness, "m")
        work.given("C_c", index)
        work.given("e_0", void_ratio)
        work.given("σ′_0", before, "kPa")
        work.given("p", pressure, "kPa")
        work.let("σ′_1", "σ′_0 + p", "kPa")
        work.let(
            "Δe",
            "C_c * log10(σ′_1 / σ′_0)",
            why="The clay is on the steep line from the start, so e falls by",
        )
        work.let("ε", "Δe / (1 + e_0)")
        work.let("δ", "ε * d", "m")

    return Exercise(
        "5a.6: A settlement from C_c",
        "A normally consolidated clay, {thickness} m thick, has C_c = {index} and e₀ = "
        "{void_ratio}. The effective stress in its middle is {before} kPa. Find the primary "
        "consolidation settlement under a wide fill of {pressure} kPa.",
        solution,
        by_hand=by_hand,
        given={"thickness": 5, "index": 0.36, "void_ratio": 1.1, "before": 80, "pressure": 60},
        vary={
            "thickness": [3, 4, 5, 6],
            "index": [0.28, 0.32, 0.36, 0.42],
            "void_ratio": [0.95, 1.1, 1.25],
            "pressure": [40, 60, 90],
        },
        unit="mm",
        slips={
            "C_c is a slope of void ratio. Divide by 1 + e₀.": lambda answer, void_ratio: (
                answer * (1 + void_ratio)
            ),
            "You used ln. C_c is the fall in e per decade.": lambda answer: answer * np.log(10),
        },
        hints=["Find the fall in void ratio first.", "The strain is that fall divided by 1 + e₀."],
    )


def exercise_7() -> Exercise:
    def solution(upper: float, soft: float, lower: float, stiff: float, pressure: float) -> float:
        return (soft * upper + stiff * lower) / 1000 * pressure / MM

    def by_hand(
        work: Work, upper: float, soft: float, lower: float, stiff: float, pressure: float
    ) -> None:
        work.given("p", pressure, "kPa")
        work.given("d_1", upper, "m")
        work.given("m_v1", soft, "m²/MN")
        work.given("d_2", lower, "m")
        work.given("m_v2", stiff, "m²/MN")
        work.convert("m_v1", "m²/kN")
        work.convert("m_v2", "m²/kN")
        work.let(
            "δ_1",
            "m_v1 * p * d_1",
            "m",
            why="The fill is wide, so the stress rises by p in both layers.",
        )
        work.let("δ_2", "m_v2 * p * d_2", "m")
        work.let("δ", "δ_1 + δ_2", "m")

    return Exercise(
        "5a.7: A settlement from m_v",
        "A wide fill of {pressure} kPa is placed on {upper} m of soft clay over {lower} m of "
        "firm clay. For this rise in stress, the laboratory gives m_v = {soft} m²/MN for the "
        "soft clay and {stiff} m²/MN for the firm clay. Find the primary consolidation "
        "settlement.",
        solution,
        by_hand=by_hand,
        given={"upper": 3, "soft": 0.8, "lower": 5, "stiff": 0.2, "pressure": 50},
        vary={
            "upper": [2, 3, 4],
            "soft": [0.6, 0.8, 1.0, 1.2],
            "stiff": [0.15, 0.2, 0.25],
            "pressure": [40, 50, 70],
        },
        unit="mm",
        slips={
            "m_v is in m²/MN, and the load is in kN/m².": lambda answer: 1000 * answer,
            "That is the soft clay alone.": lambda upper, soft, pressure: upper * soft * pressure,
        },
        hints=["The strain is m_v times the rise in stress.", "1 m²/MN is 0.001 m²/kN."],
    )


def problem_8() -> Problem:
    return Problem(
        "5a.8: From the dial to the settlement",
        "A saturated sample is 20 mm high at the start of an oedometer test. Its water "
        "content is then {water} %, and G_s = 2.70. At the ends of the steps to 100, 200 and "
        "400 kPa, it has shortened by {first}, {second} and {third} mm in all. It comes from "
        "a normally consolidated layer {thickness} m thick, with σ′ = 100 kPa in the middle. "
        "A wide fill of {pressure} kPa is planned.",
        [
            _void_ratio(),
            _compression_index(),
            _compressibility(),
            _by_index(),
            _by_compressibility(),
        ],
        given={
            "water": 56,
            "first": 1.0,
            "second": 2.2,
            "third": 3.4,
            "thickness": 5,
            "pressure": 60,
        },
        vary={
            "water": [40, 44, 52, 56, 60],
            "first": [0.8, 0.9, 1.0, 1.1],
            "second": [2.1, 2.2],
            "third": [3.3, 3.4, 3.5],
            "thickness": [3, 4, 5, 6],
            "pressure": [40, 50, 60, 70],
        },
    )


def _void_ratio() -> Part:
    def solution(water: float, first: float) -> float:
        initial = water / 100 * 2.70
        return initial - (1 + initial) * first / 20

    def by_hand(work: Work, water: float, first: float) -> None:
        work.given("w", water / 100)
        work.given("G_s", 2.70)
        work.given("h_0", 20, "mm")
        work.given("Δh_100", first, "mm")
        work.let("e_0", "w * G_s", why="The sample is saturated.")
        work.let("h_s", "h_0 / (1 + e_0)", "mm", why="The grains alone would have the height")
        work.let("e_100", "e_0 - Δh_100 / h_s", why="Only the pores become smaller.", digits=5)

    return Part(
        "Find the void ratio at 100 kPa.",
        solution,
        by_hand=by_hand,
        name="void_ratio",
        tolerance=0.01,
        slips={
            "That is e₀, at the start of the test.": lambda water: water / 100 * 2.70,
            "You subtracted the strain. Δe is (1 + e₀) times as large.": lambda water, first: (
                water / 100 * 2.70 - first / 20
            ),
        },
        hints=[
            "A saturated soil has e = w·G_s.",
            "The grains alone have the height h₀/(1 + e₀), which does not change.",
        ],
    )


def _compression_index() -> Part:
    def solution(water: float, first: float, third: float) -> float:
        grains = 20 / (1 + water / 100 * 2.70)  # mm
        return (third - first) / grains / np.log10(400 / 100)

    def by_hand(work: Work, third: float) -> None:
        work.given("Δh_400", third, "mm")
        work.let("e_400", "e_0 - Δh_400 / h_s", digits=5)
        work.let("n", "log10(400 / 100)", why="The number of decades of stress is")
        work.let("C_c", "(e_100 - e_400) / n")

    return Part(
        "Find the compression index C_c between 100 and 400 kPa.",
        solution,
        by_hand=by_hand,
        name="index",
        slips={
            "That is Q, the slope of the strain.": lambda answer, water: (
                answer / (1 + water / 100 * 2.70)
            ),
            "You used ln. C_c is the fall in e per decade.": lambda answer: answer / np.log(10),
        },
        hints=["Find e at 400 kPa as in part (a)."],
    )


def _compressibility() -> Part:
    def solution(first: float, second: float) -> float:
        strain = (second - first) / (20 - first)
        return strain / (200 - 100) * 1000

    def by_hand(work: Work, second: float) -> None:
        work.given("Δh_200", second, "mm")
        work.let("e_200", "e_0 - Δh_200 / h_s", digits=5)
        work.let(
            "Δε",
            "(e_100 - e_200) / (1 + e_100)",
            why="At the start of the step, the height is proportional to 1 + e at 100 kPa.",
        )
        work.let("m_v", "Δε / (200 - 100)", "m²/kN", why="Divide by the rise in stress.")

    return Part(
        "Find m_v for the step from 100 to 200 kPa. Measure the strain on the height at the "
        "start of that step.",
        solution,
        by_hand=by_hand,
        name="mv",
        unit="m²/MN",
        slips={
            "That is in m²/kN.": lambda answer: answer / 1000,
            "You used the height at the start of the test.": lambda answer, first: (
                answer * (20 - first) / 20
            ),
        },
        hints=[
            "m_v is the strain of the step, divided by its rise in stress.",
            "At the start of the step, the height is proportional to 1 + e at 100 kPa.",
        ],
    )


def _by_index() -> Part:
    def solution(index: float, void_ratio: float, thickness: float, pressure: float) -> float:
        strain = index / (1 + void_ratio) * np.log10((100 + pressure) / 100)
        return strain * thickness / MM

    def by_hand(work: Work, thickness: float, pressure: float) -> None:
        work.given("d", thickness, "m")
        work.given("σ′_0", 100, "kPa")
        work.given("p", pressure, "kPa")
        work.let("Δe", "C_c * log10((σ′_0 + p) / σ′_0)")
        work.let("ε", "Δe / (1 + e_100)", why="The layer starts at the void ratio of part (a).")
        work.let("δ", "ε * d", "m")

    return Part(
        "Find the settlement of the layer from C_c. Assume that the clay in the ground has the "
        "void ratio of part (a).",
        solution,
        by_hand=by_hand,
        unit="mm",
        slips={
            "C_c gives the fall in e. Divide by 1 + e.": lambda answer, void_ratio: (
                answer * (1 + void_ratio)
            )
        },
        hints=["The clay is normally consolidated, so C_c holds for the whole rise in stress."],
    )


def _by_compressibility() -> Part:
    def solution(mv: float, thickness: float, pressure: float) -> float:
        return mv / 1000 * pressure * thickness / MM

    def by_hand(work: Work) -> None:
        work.convert("m_v", "m²/kN")
        work.let("ε", "m_v * p")
        work.let("δ", "ε * d", "m")
        work.convert("δ", "mm")
        work.say(
            "This m_v is a mean from 100 to 200 kPa. The fill uses only the first part of that "
            "step, where the clay is softer than the mean. Also, C_c and m_v come from "
            "different readings."
        )

    return Part(
        "Find the settlement from m_v instead. Think about why the two results differ.",
        solution,
        by_hand=by_hand,
        unit="mm",
        slips={
            "Use the fill, and not the step of the test.": lambda answer, pressure: (
                answer * 100 / pressure
            )
        },
        hints=["The strain is m_v times the rise in stress."],
    )
