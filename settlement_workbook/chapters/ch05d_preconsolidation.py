"""The drawings, questions and exercises of chapter 5d, the preconsolidation stress."""

import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

import geolib as gl
from geolib.laboratory._construction_result import Preconsolidation
from geolib.teaching import (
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
from geolib.units import CM, MM

COLOURS = {"virgin": "red", "curve": "blue"} | dict.fromkeys(
    ["bisector", "steps", "recompression", "root time"], "green"
)


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A wide fill of 50 kPa on sand over 6 m of clay. The sample comes from the middle of the "
        "clay, where the effective stress rises from 70 to 120 kPa.",
        x=(-14, 14),
        z=(-2.4, 10.2),
    )
    sketch.band(0, 3, "sand", "Sand")
    sketch.band(3, 9, "clay", "Clay")
    sketch.band(9, 10.5, "sand")
    sketch.pressure(-13.7, 13.7, 0, "Wide fill, 50 kPa")
    sketch.line([(-4.6, 5.7), (-3.4, 5.7), (-3.4, 6.3), (-4.6, 6.3), (-4.6, 5.7)], colour="red")
    sketch.text(-2.8, 6, "sample: σ′ from 70 to 120 kPa", align="left", colour="red")
    sketch.dimension((12, 3), (12, 9), "6 m")
    return sketch


def casagrande_in_void_ratio(test: gl.OedometerTest) -> Plot:
    result, initial = gl.preconsolidation(test, "casagrande"), test.initial_void_ratio or 0.0
    index = (1 + initial) * result.details["strain_index"]

    def void_ratio(strain: ArrayLike) -> np.ndarray:
        return initial - (1 + initial) * np.asarray(strain)

    labels = {"virgin": f"C_c = {index:.3f}", "bisector": "bisector"}
    marks: list[Curve | Marker | Readout] = []
    for name, (stress, strain) in result.lines.items():
        colour, label = COLOURS.get(name), labels.get(name, "")
        marks.append(
            Curve(stress, void_ratio(strain), label=label, colour=colour, reference=not colour)
        )
    for rows in [rows for kind, rows in test.branches if kind == "unloading"][:1]:
        ends, levels = test.stress[rows][[0, -1]], void_ratio(test.strain[rows][[0, -1]])
        label = f"C_r = {(levels[1] - levels[0]) / np.log10(ends[0] / ends[1]):.3f}"
        marks.append(Curve(ends, levels, label=label, colour="gold", label_at=0.6))
    marks.append(Marker(test.stress, void_ratio(test.strain), colour="black"))
    for point, label, colour in ("knee", "knee", "blue"), ("yield", "σ′_pc", "red"):
        across, down = result.points[point]
        marks.append(Marker(across, void_ratio(down), label=label, colour=colour))
    return Plot(
        "Casagrande's construction on the e–log σ′ curve",
        [*marks, Readout("σ′_pc", result.stress, "kPa")],
        Panel(Axis("Stress σ′ (kPa)", 8, 2000, log=True), Axis("Void ratio e")),
    )


def as_drawn(result: Preconsolidation, scale: float, centre: float) -> Iterator[Curve | Marker]:
    """Casagrande's construction on a sheet measured in decades, around the strain `centre`."""
    stretch = scale / result.details["strain_index"]

    def paper(stress: ArrayLike, strain: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
        return np.log10(stress), 0.6 + stretch * (np.asarray(strain) - centre)

    for name, line in result.lines.items():
        across, down = paper(*line)
        fine = np.linspace(across[0], across[-1], 80)
        down = np.interp(fine, across, down)
        seen = (fine > 1.3) & (fine < 2.9) & (down > 0) & (down < 1.6)
        label, colour = name if name == "bisector" else "", COLOURS.get(name)
        if seen.sum() > 1:
            yield Curve(fine[seen], down[seen], label=label, colour=colour, reference=not colour)
    yield Marker(*paper(*result.points["knee"]), label="knee", colour="blue")
    yield Marker(*paper(*result.points["yield"]), colour="red")


def construction(
    result: Preconsolidation,
    panel: int = 0,
    unit: float = 100,
    labelled: Sequence[str] = ("virgin", "bisector", "root time"),
) -> Iterator[Curve | Marker]:
    """The marks of any method's drawing. `unit` scales y, by default to per cent."""
    for name, (across, down) in result.lines.items():
        colour, label = COLOURS.get(name), name if name in labelled else ""
        yield Curve(
            across, unit * down, panel=panel, label=label, colour=colour, reference=not colour
        )
    yield Marker(result.readings[0], unit * result.readings[1], panel=panel, colour="black")
    x, y = result.points["yield"]
    yield Marker(x, unit * y, panel=panel, label=f"{result.stress:.0f} kPa", colour="red")


def work_lines(result: Preconsolidation) -> Iterator[Curve | Marker]:
    """Becker's drawing up to 400 kPa. The crossing is lost on an axis that holds every load."""
    for name, (across, up) in result.lines.items():
        near, label = np.minimum(across, 400), name if name == "virgin" else ""
        yield Curve(near, np.interp(near, across, up), label=label, colour=COLOURS[name])
    shown = result.readings[0] < 400
    yield Marker(result.readings[0][shown], result.readings[1][shown], colour="black")
    yield Marker(*result.points["yield"], label=f"{result.stress:.0f} kPa", colour="red")


def with_remarks(
    method: Callable[..., Preconsolidation], *arguments: Any, **choices: Any
) -> tuple[Preconsolidation, list[str]]:
    """A method's result, and the text of any warning that it gives."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        return method(*arguments, **choices), [str(warning.message) for warning in caught]


def strain_panel(title: str, label: str = "Strain (%)") -> Panel:
    stress = Axis("Stress σ′ (kPa)", 8, 2000, log=True)
    return Panel(stress, Axis(label, -1, 32, down=True), title=title)


def jacobsen_plot(tests: Mapping[str, gl.OedometerTest]) -> Plot:
    marks: list[Curve | Marker] = []
    for panel, test in enumerate(tests.values()):
        result, _ = with_remarks(gl.preconsolidation, test, "jacobsen")
        marks += construction(result, panel)
    return Plot("Jacobsen's curve on both tests", marks, [strain_panel(name) for name in tests])


def time_curve_plot(akai: Preconsolidation, kink: Preconsolidation) -> Plot:
    return Plot(
        "Yield in the simulated time curves",
        [*construction(akai, labelled=()), *construction(kink, panel=1, unit=1 / MM)],
        [
            Panel(
                Axis("Stress σ′ (kPa)", 10, 2000, log=True),
                Axis("Creep ε_s (% per decade)", -0.05, 1.1),
                title="Akai",
            ),
            Panel(
                Axis("Time (s)", 1, 1e4, log=True),
                Axis("Settlement (mm)", 0, 0.3, down=True),
                title="The kink",
            ),
        ],
    )


def predict() -> Question:
    return Question(
        "Predict: Two sheets of paper",
        "Two engineers draw Casagrande’s construction on the same readings, without any mistake. "
        "One uses a tall sheet of paper, and the other a wide one. Who finds the lower σ′_pc?",
        right={
            "The one with the tall sheet": "The construction finds the sharpest bend and halves "
            "an angle. Both change when a plot is stretched. On a tall sheet the knee comes at "
            "a lower stress."
        },
        wrong={
            "The one with the wide sheet": "On a wide, flat plot the sharpest bend comes at a "
            "higher stress, and so does the answer.",
            "They find the same stress.": "The readings are the same, but angles and curvature "
            "belong to the drawing, and not to the clay.",
        },
    )


def question_1() -> Question:
    return Question(
        "5d.Q1: A test that stops early",
        "A test is stopped soon after the knee, while the curve is still becoming steeper. You "
        "draw the virgin line through its last two readings. What happens to Casagrande’s "
        "result?",
        right={
            "C_c and σ′_pc are both too low.": "The line is too flat. Extended backwards, it "
            "meets the bisector at too low a stress."
        },
        wrong={
            "C_c is too low, but σ′_pc is right.": "The knee is only the start of the "
            "construction. The answer is read on the virgin line, so it moves with that line.",
            "C_c and σ′_pc are both too high.": "The curve has not yet reached its full slope, so "
            "the line is too flat, and not too steep.",
        },
    )


def question_2() -> Question:
    return Question(
        "5d.Q2: The safe side",
        "Two methods give σ′_pc = 90 and 115 kPa. A fill raises the stress from 70 to 120 kPa. "
        "Which value is on the safe side for the settlement?",
        right={
            "90 kPa": "More of the rise in stress is then on the steep line, so the calculated "
            "settlement is larger."
        },
        wrong={
            "115 kPa": "σ′_pc is not a load. A higher value means that the clay stays stiff for "
            "longer, and settles less.",
            "It makes no difference.": "The fill passes both values, but by 30 kPa in one case "
            "and by only 5 kPa in the other.",
        },
    )


def question_3() -> Question:
    return Question(
        "5d.Q3: When the method matters",
        "Four methods put σ′_pc between 86 and 114 kPa, and the stress today is 70 kPa. For "
        "which final stress do their settlements differ by the largest factor?",
        right={
            "115 kPa": "One method says that the clay has only just yielded. Another puts most of "
            "the load on the steep line."
        },
        wrong={
            "85 kPa": "All four then say that the clay only reloads, so they give the same "
            "settlement.",
            "270 kPa": "The difference in centimetres is no larger than at 115 kPa, and it is now "
            "a small part of the settlement.",
        },
    )


def exercise_1() -> Exercise:
    def solution(added: float, present: float) -> float:
        return 2.5 * added / present

    def by_hand(work: Work, added: float, present: float) -> None:
        work.given("σ′_0", present, "kPa")
        work.say("In (W5d.1), the stress that is added to make the curve straight is σ′_κ.")
        work.given("σ′_κ", added, "kPa")
        work.let("σ′_pc", "2.5 * σ′_κ", "kPa", why="The rule (W5d.2) gives")
        work.let("OCR", "σ′_pc / σ′_0")

    return Exercise(
        "5d.1: Jacobsen's rule",
        "A curve of first loading becomes straight when the strain is plotted against log(σ′ + "
        "{added} kPa). In the ground the sample carried {present} kPa. What is its OCR, with "
        "σ′_pc by Jacobsen's rule?",
        solution,
        by_hand=by_hand,
        given={"added": 140, "present": 100},
        vary={
            "added": [60, 70, 80, 100, 120, 140, 160, 180],
            "present": [50, 60, 70, 80, 90, 100, 110, 120],
        },
        slips={
            "You used σ′_κ, the knee. σ′_pc lies beyond the knee.": lambda answer: answer / 2.5,
            "That is Casagrande's value at s = 1. The rule is for a flat plot.": lambda answer: (
                answer * 2 / 2.5
            ),
            "That is σ′_pc. Divide by the stress in the ground.": lambda added: 2.5 * added,
        },
        hints=["Compare the plot with equation (W5d.1). Which symbol is the added stress?"],
    )


def exercise_2() -> Exercise:
    def solution(
        thickness: float, before: float, after: float, corner: float, index: float, reloading: float
    ) -> float:
        strain = reloading * np.log10(corner / before) + index * np.log10(after / corner)
        return thickness * strain / CM

    def by_hand(
        work: Work,
        thickness: float,
        before: float,
        after: float,
        corner: float,
        index: float,
        reloading: float,
    ) -> None:
        work.given("d", thickness, "m")
        work.given("σ′_0", before, "kPa")
        work.given("σ′_1", after, "kPa")
        work.given("σ′_pc", corner, "kPa")
        work.given("Q", index)
        work.given("Q_r", reloading)
        work.let("ε_1", "Q_r * log10(σ′_pc / σ′_0)", why="The clay reloads up to σ′_pc.")
        work.let("ε_2", "Q * log10(σ′_1 / σ′_pc)", why="From there it follows the virgin line.")
        work.let("δ", "(ε_1 + ε_2) * d", "m")

    return Exercise(
        "5d.2: Past the corner",
        "In {thickness} m of clay the effective stress rises from {before} to {after} kPa. How "
        "much does it settle, if σ′_pc = {corner} kPa, Q = {index} and Q_r = {reloading}?",
        solution,
        by_hand=by_hand,
        given={
            "thickness": 4,
            "before": 60,
            "after": 150,
            "corner": 100,
            "index": 0.2,
            "reloading": 0.03,
        },
        vary={
            "thickness": [3, 4, 5, 6],
            "before": [50, 60, 70],
            "after": [130, 150, 180],
            "corner": [90, 100, 110],
        },
        unit="cm",
        slips={
            "You used ln. Q is strain per decade.": lambda answer: answer * np.log(10),
            "You left out the reloading.": lambda thickness, after, corner, index: (
                thickness * index * np.log10(after / corner) / CM
            ),
            "You used Q all the way.": lambda thickness, before, after, index: (
                thickness * index * np.log10(after / before) / CM
            ),
        },
        hints=["Split the rise in stress at σ′_pc, as in equation (W5d.4)."],
    )


def exercise_3() -> Exercise:
    def solution(index: float, stress: float, strain: float, early: float) -> float:
        foot = stress / 10 ** (strain / 100 / index)
        return foot * 10 ** (early / 100 / index)

    def by_hand(work: Work, index: float, stress: float, strain: float, early: float) -> None:
        work.given("Q", index)
        work.given("σ′_1", stress, "kPa")
        work.given("ε_1", strain / 100)
        work.given("ε_2", early / 100)
        work.let(
            "n_1",
            "ε_1 / Q",
            why="Go up the virgin line to zero strain. In decades of stress, that is",
        )
        work.let("σ′_2", "σ′_1 / 10^n_1", "kPa")
        work.let(
            "n_2",
            "ε_2 / Q",
            why="Go down to the curve, at the strain ε₂, and across to the virgin line again. "
            "In decades of stress, the step across is",
        )
        work.let("σ′_pc", "σ′_2 * 10^n_2", "kPa")

    def at_zero_strain(index: float, stress: float, strain: float) -> float:
        return stress / 10 ** (strain / 100 / index)

    return Exercise(
        "5d.3: Pacheco Silva by hand",
        "A virgin line has Q = {index}, and passes {strain} % strain at {stress} kPa. At the "
        "stress where it reaches zero strain, the measured curve has {early} %. Find σ′_pc by "
        "Pacheco Silva's construction.",
        solution,
        by_hand=by_hand,
        given={"index": 0.16, "stress": 800, "strain": 16, "early": 3},
        vary={
            "index": [0.14, 0.16, 0.18, 0.2],
            "stress": [600, 800, 1000],
            "strain": [14, 16, 18],
            "early": [2, 3, 4],
        },
        unit="kPa",
        slips={
            "That is where the line reaches zero strain. Go down and across.": at_zero_strain,
            "A decade is a factor of 10, not of e.": lambda index, stress, strain, early: (
                stress * np.exp((early - strain) / 100 / index)
            ),
        },
        hints=[
            "The answer is the stress at which the virgin line has the measured curve's strain."
        ],
    )


def exercise_4() -> Exercise:
    def solution(before: float, after: float, degree: float, ratio: float) -> float:
        share = degree * ratio / (degree * ratio + 1 - degree)
        return before + share * (after - before)

    def by_hand(work: Work, before: float, after: float, degree: float, ratio: float) -> None:
        work.given("σ′_0", before, "kPa")
        work.given("σ′_1", after, "kPa")
        work.given("U", degree)
        work.given("r", ratio)
        work.say(
            "By (W5d.3), each part of the stress is its strain times its modulus. So the parts "
            "below and above σ′_pc are in the ratio U·r to 1 − U, where r = K_r/K_nc."
        )
        work.let("f", "U * r / (U * r + 1 - U)", why="The share of the step below σ′_pc is")
        work.let("σ′_pc", "σ′_0 + f * (σ′_1 - σ′_0)", "kPa")

    return Exercise(
        "5d.4: From the kink to the stress",
        "In a step from {before} to {after} kPa, the share {degree} of the settlement belongs "
        "below σ′_pc, where the modulus is {ratio} times that above. Find σ′_pc.",
        solution,
        by_hand=by_hand,
        given={"before": 200, "after": 400, "degree": 0.3, "ratio": 6},
        vary={
            "before": [140, 160, 180, 200],
            "after": [280, 320, 360, 400],
            "degree": [0.2, 0.3, 0.4, 0.5],
            "ratio": [4, 6, 8],
        },
        unit="kPa",
        slips={
            "That share is of the settlement, not of the stress.": lambda before, after, degree: (
                before + degree * (after - before)
            ),
            "The clay is stiffer below σ′_pc, not softer.": lambda before, after, degree, ratio: (
                solution(before, after, degree, 1 / ratio)
            ),
        },
        hints=[
            "In equation (W5d.3), each part of the strain is its part of the stress over its "
            "own modulus."
        ],
    )


def exercise_5() -> Exercise:
    def solution(low: float, middle: float, high: float) -> float:
        reference = (middle**2 - low * high) / (low + high - 2 * middle)
        return 2.5 * reference

    def by_hand(work: Work, low: float, middle: float, high: float) -> None:
        work.given("σ′_1", low, "kPa")
        work.given("σ′_2", middle, "kPa")
        work.given("σ′_3", high, "kPa")
        work.say(
            "The two steps of strain are equal, so σ′ + σ′_κ grows by the same factor in both. "
            "Then (σ′_2 + σ′_κ)² = (σ′_1 + σ′_κ)(σ′_3 + σ′_κ). Multiply out: the square of σ′_κ "
            "cancels."
        )
        work.let("σ′_κ", "(σ′_2^2 - σ′_1 * σ′_3) / (σ′_1 + σ′_3 - 2 * σ′_2)", "kPa")
        work.let("σ′_pc", "2.5 * σ′_κ", "kPa", why="The rule (W5d.2) gives")

    return Exercise(
        "5d.5: Jacobsen's rule without a computer",
        "A primary branch follows ε = Q·log(1 + σ′/σ′_κ) + ε₀. It passes 3 % strain at {low} "
        "kPa, 10 % at {middle} kPa and 17 % at {high} kPa. What is σ′_pc by Jacobsen's rule?",
        solution,
        by_hand=by_hand,
        given={"low": 50, "middle": 290, "high": 1000},
        vary={
            "low": [40, 45, 50],
            "middle": [280, 290, 300, 310],
            "high": [950, 1000, 1050, 1100, 1150],
        },
        unit="kPa",
        slips={
            "That is σ′_κ.": lambda answer: answer / 2.5,
            "That is Casagrande's value at s = 1. The rule is for a flat plot.": lambda answer: (
                answer * 2 / 2.5
            ),
        },
        hints=[
            "The two steps of strain are equal. What does that say about σ′ + σ′_κ?",
            "It grows by the same factor in both steps. Solve that for σ′_κ.",
        ],
    )


def exercise_6() -> Exercise:
    def solution(
        thickness: float,
        index: float,
        recompression: float,
        void_ratio: float,
        before: float,
        ocr: float,
        pressure: float,
    ) -> float:
        knee = ocr * before
        fall = recompression * np.log10(ocr) + index * np.log10((before + pressure) / knee)
        return fall / (1 + void_ratio) * thickness / MM

    def by_hand(
        work: Work,
        thickness: float,
        index: float,
        recompression: float,
        void_ratio: float,
        before: float,
        ocr: float,
        pressure: float,
    ) -> None:
        work.given("d", thickness, "m")
        work.given("e_0", void_ratio)
        work.given("C_c", index)
        work.given("C_r", recompression)
        work.given("OCR", ocr)
        work.given("σ′_0", before, "kPa")
        work.given("p", pressure, "kPa")
        work.let("σ′_pc", "OCR * σ′_0", "kPa")
        work.let("σ′_1", "σ′_0 + p", "kPa")
        work.let(
            "Δe_1",
            "C_r * log10(σ′_pc / σ′_0)",
            why="The fill passes σ′_pc. Up to there, e falls by",
        )
        work.let("Δe_2", "C_c * log10(σ′_1 / σ′_pc)", why="On the virgin line it falls by")
        work.let("ε", "(Δe_1 + Δe_2) / (1 + e_0)")
        work.let("δ", "ε * d", "m")

    def steep_throughout(
        thickness: float, index: float, void_ratio: float, before: float, pressure: float
    ) -> float:
        return solution(thickness, index, 0, void_ratio, before, 1, pressure)

    return Exercise(
        "5d.6: From a report with C_c and C_r",
        "For {thickness} m of clay, a report gives e₀ = {void_ratio}, C_c = {index}, C_r = "
        "{recompression} and OCR = {ocr}. The effective stress in the middle is {before} kPa. "
        "Find the primary consolidation settlement under a wide fill of {pressure} kPa.",
        solution,
        by_hand=by_hand,
        given={
            "thickness": 5,
            "index": 0.45,
            "recompression": 0.06,
            "void_ratio": 1.2,
            "before": 60,
            "ocr": 1.5,
            "pressure": 80,
        },
        vary={
            "thickness": [3, 4, 5, 6],
            "index": [0.35, 0.45, 0.55],
            "ocr": [1.3, 1.5, 1.8],
            "pressure": [70, 80, 100],
        },
        unit="mm",
        slips={
            "C_c and C_r are slopes of void ratio. Divide by 1 + e₀.": lambda answer, void_ratio: (
                answer * (1 + void_ratio)
            ),
            "You used C_c for the whole rise in stress.": steep_throughout,
        },
        hints=[
            "σ′_pc is the OCR times the present stress.",
            "Use C_r up to σ′_pc, and C_c beyond it.",
        ],
    )
