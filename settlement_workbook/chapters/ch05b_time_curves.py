"""The drawings, questions and exercises of chapter 5b, the time curve."""

from collections.abc import Callable, Iterator, Mapping, Sequence

import numpy as np
from numpy.typing import ArrayLike
from scipy.interpolate import PchipInterpolator

import geolib as gl
from geolib.laboratory._time_fit import TimeCurveFit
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
    Table,
    Work,
)
from geolib.units import MINUTE, MM, YEAR

Scale = Callable[[ArrayLike], ArrayLike]


def sample_sketch() -> Sketch:
    sketch = Sketch(
        "A clay sample 20 mm high in a steel ring, between two porous stones. At t = 0 its load is "
        "raised from 100 to 200 kPa. Water leaves through both stones, so the "
        "drainage length H is 10 mm.",
        x=(-62, 62),
        z=(-19, 29),
    )
    sketch.polygon([(-35, 0), (35, 0), (35, 20), (-35, 20)], "clay")
    for top in (-7, 20):
        sketch.polygon([(-35, top), (35, top), (35, top + 7), (-35, top + 7)], "sand")
        sketch.text(0, top + 3.5, "Porous stone")
    for left in (-39, 35):
        sketch.polygon([(left, -3), (left + 4, -3), (left + 4, 23), (left, 23)], "concrete")
    sketch.pressure(-34, 34, -7, "From 100 to 200 kPa at t = 0")
    for position in (-24, 24):
        sketch.arrow((position, 8.5), (position, 0.5), colour="blue")
        sketch.arrow((position, 11.5), (position, 19.5), colour="blue")
    sketch.text(0, 10, "Clay")
    sketch.dimension((-50, 0), (-50, 20), "20 mm")
    sketch.dimension((51, 0), (51, 10), "H = 10 mm")
    return sketch


def three_parts() -> Plot:
    minutes = np.geomspace(0.01, 1440, 90)
    factor = 3e-8 * minutes * MINUTE / (10 * MM) ** 2
    degree = gl.degree_of_consolidation(factor)
    primary = 0.04 + 0.5 * degree
    total = primary + 0.06 * degree * np.log10(1 + factor)
    return Plot(
        "The three parts of a time curve (simulated)",
        [
            Curve([0.01, 1440], 0.04, label="jump", colour="green", label_at=0.8),
            Curve(minutes, primary, label="+ consolidation", colour="blue", label_at=0.92),
            Curve(minutes, total, label="+ creep", colour="red", label_at=0.92),
        ],
        Panel(
            Axis("Time (minutes)", 0.01, 2000, log=True), Axis("Settlement (mm)", 0, 0.7, down=True)
        ),
    )


def through_readings(curve: gl.TimeCurve, scale: Scale, last: float = 1440) -> Curve:
    """A smooth line up to `last` minutes, with time in minutes put through `scale`."""
    minutes, dial = curve.time[1:] / MINUTE, curve.settlement[1:] / MM
    between = np.geomspace(minutes[0], last, 80)
    smooth = PchipInterpolator(np.log(minutes), dial)(np.log(between))
    return Curve(scale(between), smooth, reference=True)


def construction(
    curve: gl.TimeCurve,
    fit: TimeCurveFit,
    scale: Scale,
    lines: Mapping[str, str],
    points: Sequence[str],
    last: float = 1440,
) -> Iterator[Curve | Marker]:
    """The readings, and the named lines and points of a fit. `lines` gives each a colour."""
    shown = (curve.time > 0) & (curve.time <= last * MINUTE)
    deepest = max(0.7 * MM, curve.settlement.max())
    yield Marker(scale(curve.time[shown] / MINUTE), curve.settlement[shown] / MM, colour="black")
    for name, colour in lines.items():
        time, level = fit.lines[name]
        inside = (time <= last * MINUTE * 1.001) & (level >= 0) & (level <= deepest)
        yield Curve(scale(time[inside] / MINUTE), level[inside] / MM, label=name, colour=colour)
    for name in points:
        moment, reading = fit.points[name]
        yield Marker(scale(moment / MINUTE), reading / MM, label=name, colour="red")


def against_truth(cv: float, true_cv: float) -> Iterator[Readout]:
    yield Readout("c_v", f"{cv / 1e-8:.2f}·10⁻⁸", "m²/s")
    yield Readout("Error", signed_error(cv / true_cv), "%")


def signed_error(share: float) -> str:
    """By how many per cent a value misses the truth, if it is this share of it."""
    return f"{round(100 * (share - 1)):+d}".replace("-", "−").replace("+0", "0")


def errors_from_creep(times: ArrayLike) -> Table:
    ratios = [0, 0.02, 0.04, 0.06]
    rows = [[f"{signed_error(share)} %" for share in _found(ratio, times)] for ratio in ratios]
    headings = ["c_v, Taylor", "c_v, Casagrande", "c_v, all points", "k, all points"]
    columns = dict(zip(headings, zip(*rows, strict=True), strict=True))
    return Table(
        {"Q_s/Q": [f"{ratio:.2f}" for ratio in ratios], **columns}, caption="Errors, simulated"
    )


def _found(ratio: float, times: ArrayLike) -> list[float]:
    """Three values of c_v and one of k, as shares of the truth."""
    true_cv, index, drainage_length = 3e-8, 0.1, 10 * MM
    permeability = true_cv * 9.81 * index / (100 * np.log(10))
    clay = gl.Layer(
        thickness=2 * drainage_length,
        unit_weight=18,
        compression=gl.LogCompression(strain_index=index, reloading_index=index / 10),
        creep=gl.IsotacheCreep(ratio=ratio) if ratio else None,
        permeability=permeability,
        permeability_decay=1 / index,
    )
    run = gl.consolidate(gl.Profile([clay], surcharge=100), gl.Fill(pressure=100), times)
    solved = gl.TimeCurve(time=times, settlement=run.settlement)
    methods = ("taylor", "casagrande", "brinch_hansen")
    fits = [
        gl.fit_time_curve(solved, drainage_length, name, stress_increment=100) for name in methods
    ]
    # k falls as 1/σ′, so its mean over the step is ln 2 of its first value.
    share_of_k = (fits[2].permeability or 0) / permeability / np.log(2)
    return [*(each.cv / true_cv for each in fits), share_of_k]


def predict() -> Question:
    return Question(
        "Predict: Half of the last reading",
        "You take half of the settlement after 24 hours as “50 % consolidation”, and find c_v "
        "from the time to that reading. Is your c_v too high or too low?",
        right={
            "It can be either.": "Creep makes c_v too low, and a jump at the start makes it too "
            "high. So each method below first finds the true 0 % and 100 %."
        },
        wrong={
            "It is too low.": "Creep adds to the last reading, so half of it is reached too late. "
            "But a jump at the start has the opposite effect.",
            "It is too high.": "With a jump at the start, half of the last reading is reached too "
            "early. But creep has the opposite effect.",
        },
    )


def question_1() -> Question:
    return Question(
        "5b.Q1: A dial that was not set to zero",
        "By mistake, every reading after the start is 0.1 mm too large. What happens to c_v by "
        "Taylor’s construction?",
        right={
            "It does not change.": "Both lines and the curve move by 0.1 mm. They cross at the "
            "same time as before."
        },
        wrong={
            "It becomes larger.": "The sample seems to settle sooner, but the construction finds "
            "its own 0 %, which moves too.",
            "It becomes smaller.": "There seems to be more settlement to complete, but the "
            "construction counts the extra 0.1 mm as a jump.",
        },
    )


def question_2() -> Question:
    return Question(
        "5b.Q2: A higher sample",
        "The same load step is made on a sample of the same clay that is twice as high. What "
        "happens to t_50 and c_v?",
        right={
            "Four times t_50, the same c_v": "c_v belongs to the clay. The time grows with the "
            "square of the drainage length."
        },
        wrong={
            "Twice t_50, the same c_v": "There is twice as much water, and it also has twice as "
            "far to go.",
            "The same t_50, four times c_v": "c_v belongs to the clay and does not depend on the "
            "size of the sample. It is the time that changes.",
        },
    )


def question_3() -> Question:
    return Question(
        "5b.Q3: The straight end of the curve",
        "Long after the bend, the sample still shortens along a straight line against log t. Why?",
        right={
            "The grain skeleton creeps.": "This is secondary compression. The effective stress is "
            "almost constant, and the excess pore pressure is almost zero."
        },
        wrong={
            "The last excess pore pressure drains.": "That is primary consolidation. It is 99.8 % "
            "complete at three times t_c, and its curve then becomes level.",
            "The water is compressed.": "Water is far stiffer than the skeleton, and its pressure "
            "no longer changes.",
        },
    )


def exercise_1() -> Exercise:
    def solution(height: float, root: float) -> float:
        return 0.848 * (height * MM / 2) ** 2 / (root**2 * MINUTE) * YEAR

    def by_hand(work: Work, height: float, root: float) -> None:
        work.given("h", height, "mm")
        work.let("H", "h / 2", "mm", why="The sample drains at both faces.")
        work.convert("H", "m")
        work.let("t_90", f"{root}^2", "min", why="The axis shows √t, so square the reading.")
        work.convert("t_90", "s")
        work.let(
            "c_v", "0.848 * H^2 / t_90", "m²/s", why="The crossing is at U = 90 %, where T = 0.848."
        )

    return Exercise(
        "5b.1: Taylor's crossing",
        "A sample {height} mm high drains at both faces. Taylor's second line cuts its curve at "
        "√t = {root}, with t in minutes. Find c_v in m² per year.",
        solution,
        by_hand=by_hand,
        given={"height": 19, "root": 5.2},
        vary={
            "height": [18, 19, 20, 22, 25, 30],
            "root": [3.2, 3.6, 4, 4.4, 4.8, 5.2, 5.8, 6.4, 7, 8],
        },
        unit="m²/year",
        slips={
            "You used the full height as the drainage length.": lambda answer: 4 * answer,
            "The axis shows √t. Square it.": lambda answer, root: answer * root,
            "T = 0.197 belongs to 50 %. This is 90 %.": lambda answer: answer * 0.197 / 0.848,
        },
        hints=["c_v = 0.848·H²/t₉₀."],
    )


def exercise_2() -> Exercise:
    def solution(first: float, second: float, full: float) -> float:
        zero = first - (second - first)
        return (zero + full) / 2

    def by_hand(work: Work, first: float, second: float, full: float) -> None:
        work.given("δ_1", first, "mm")
        work.given("δ_4", second, "mm")
        work.given("δ_100", full, "mm")
        work.say(
            "Four times the time gives twice the consolidation. So the consolidation in the "
            "first minute equals that from 1 to 4 minutes."
        )
        work.let("Δδ", "δ_4 - δ_1", "mm")
        work.let("δ_0", "δ_1 - Δδ", "mm", why="Consolidation began at the reading")
        work.let("δ_50", "(δ_0 + δ_100) / 2", "mm")

    return Exercise(
        "5b.2: The half-way mark",
        "The dial shows 0 before loading, {first} mm after 1 minute and {second} mm after 4 "
        "minutes. Casagrande's two lines meet at {full} mm. At which reading is consolidation "
        "half complete?",
        solution,
        by_hand=by_hand,
        given={"first": 0.21, "second": 0.3, "full": 0.92},
        vary={
            "first": [0.18, 0.19, 0.2, 0.21],
            "second": [0.28, 0.3, 0.32],
            "full": [0.7, 0.8, 0.92, 1, 1.1, 1.2],
        },
        unit="mm",
        slips={
            "You counted the jump as consolidation.": lambda full: full / 2,
            "Consolidation began before the first reading.": lambda first, full: (first + full) / 2,
            "That is half of the consolidation. Add the jump.": lambda answer, full: full - answer,
        },
        hints=["Find 0 % first, from the drop between t₁ and 4t₁."],
    )


def exercise_3() -> Exercise:
    def solution(height: float, early: float, late: float) -> float:
        return 100 * (late - early) / height / np.log10(24 / 4)

    def by_hand(work: Work, height: float, early: float, late: float) -> None:
        work.given("h", height, "mm")
        work.given("δ_4", early, "mm")
        work.given("δ_24", late, "mm")
        work.let(
            "Δε",
            "(δ_24 - δ_4) / h",
            why="Both readings come after consolidation, so this strain is creep.",
        )
        work.let("n", "log10(24 / 4)", why="The number of decades of time is")
        work.let("ε_s", "Δε / n")

    return Exercise(
        "5b.3: Creep per decade",
        "A sample {height} mm high finished consolidating within an hour. Its dial shows {early} "
        "mm after 4 hours and {late} mm after 24 hours. Find the creep slope ε_s.",
        solution,
        by_hand=by_hand,
        given={"height": 20, "early": 0.842, "late": 0.905},
        vary={
            "height": [19, 20, 22, 25],
            "early": [0.822, 0.832, 0.842, 0.852],
            "late": [0.895, 0.905, 0.915, 0.925],
        },
        unit="%",
        slips={
            "You used ln. A decade needs log to base 10.": lambda answer: answer / np.log(10),
            "The readings are less than a decade apart.": lambda answer: answer * np.log10(6),
        },
        hints=["Divide the strain between the readings by the number of decades between them."],
    )


def exercise_4() -> Exercise:
    def solution(corner: float, jump: float, primary: float, load: float) -> float:
        saturated = corner * MINUTE * primary / (jump + primary)
        cv = np.pi / 4 * 0.01**2 / saturated
        modulus = load / ((jump + primary) / 100)
        return cv * 9.81 / modulus / 1e-10

    def by_hand(work: Work, corner: float, jump: float, primary: float, load: float) -> None:
        work.given("Δσ", load, "kPa")
        work.given("H", 0.01, "m")
        work.given("ε_i", jump / 100)
        work.given("ε_c", primary / 100)
        work.given("t_c", corner, "min")
        work.given("γ_w", 9.81, "kN/m³")
        work.let(
            "t_sat",
            "t_c * ε_c / (ε_i + ε_c)",
            "min",
            why="The ratio (W5b.3) equals ε_c/(ε_i + ε_c). So a saturated sample would need only",
        )
        work.convert("t_sat", "s")
        work.let("c_v", "π / 4 * H^2 / t_sat", "m²/s", why="Now use (W5b.2).")
        work.let(
            "K",
            "Δσ / (ε_i + ε_c)",
            "kPa",
            why="With gas, the jump is real strain of the clay, so it counts in K.",
        )
        work.let("k", "c_v * γ_w / K", "m/s")

    return Exercise(
        "5b.4: A sample with gas",
        "Under a step of {load} kPa, a sample with H = 10 mm shows an initial strain of {jump} "
        "%, all due to gas, and then {primary} % of consolidation with t_c = {corner} minutes. "
        "Find k, in units of 10⁻¹⁰ m/s.",
        solution,
        by_hand=by_hand,
        given={"corner": 25, "jump": 0.6, "primary": 1.4, "load": 80},
        vary={
            "corner": [15, 20, 25, 30, 40],
            "jump": [0.3, 0.4, 0.6, 0.8],
            "primary": [1.2, 1.4, 1.8, 2.2],
            "load": [50, 80, 100],
        },
        unit="·10⁻¹⁰ m/s",
        slips={
            "Both t_c and K change with gas. You corrected one.": lambda answer, jump, primary: (
                answer * primary / (jump + primary)
            ),
            "You treated the jump as bedding.": lambda answer, jump, primary: (
                answer * (primary / (jump + primary)) ** 2
            ),
        },
        hints=[
            "Find the t_c of a saturated sample. The ratio (W5b.3) equals ε_c/(ε_i + ε_c).",
            "K comes from the total strain. Then use (W5b.2).",
        ],
    )


def exercise_5() -> Exercise:
    def solution(cv: float, height: float) -> float:
        corner = np.pi / 4 * (height * MM / 2) ** 2 / cv
        return 30 * corner / (60 * MINUTE)

    def by_hand(work: Work, cv: float, height: float) -> None:
        work.given("c_v", cv, "m²/s")
        work.given("h", height, "mm")
        work.let("H", "h / 2", "mm", why="The sample drains at both faces.")
        work.convert("H", "m")
        work.let("t_c", "π / 4 * H^2 / c_v", "s", why="Solve (W5b.2) for the consolidation time.")
        work.let("t_1", "3 * t_c", "s", why="Only creep is left after")
        work.let("t_2", "10 * t_1", "s", why="One decade more ends at")

    return Exercise(
        "5b.5: Planning a test",
        "A fat clay has c_v = {cv} m²/s. The sample is {height} mm high and drains at both "
        "faces. Consolidation is 99.8 % complete at three times the consolidation time t_c. For "
        "how long must a step last, to show one full decade of creep after that?",
        solution,
        by_hand=by_hand,
        given={"cv": 8e-09, "height": 20},
        vary={
            "cv": [5e-09, 6e-09, 7e-09, 8e-09, 9e-09, 1e-08, 1.2e-08, 1.5e-08, 1.8e-08, 2e-08],
            "height": [16, 18, 19, 20, 22, 25],
        },
        unit="hours",
        slips={
            "That is when the decade starts.": lambda answer: answer / 10,
            "You used the full height as the drainage length.": lambda answer: 4 * answer,
        },
        hints=["t_c = (π/4)H²/c_v.", "A decade is a factor of ten in time."],
    )


def exercise_6() -> Exercise:
    def solution(height: float, void_ratio: float, early: float, late: float) -> float:
        creep_slope = (late - early) / height / np.log10(24 / 3)
        return (1 + void_ratio) * creep_slope

    def by_hand(work: Work, height: float, void_ratio: float, early: float, late: float) -> None:
        work.given("h", height, "mm")
        work.given("e_0", void_ratio)
        work.given("δ_3", early, "mm")
        work.given("δ_24", late, "mm")
        work.let("Δε", "(δ_24 - δ_3) / h")
        work.let("Δe", "(1 + e_0) * Δε", why="The void ratio falls by")
        work.let("n", "log10(24 / 3)", why="The number of decades of time is")
        work.let("C_α", "Δe / n")

    return Exercise(
        "5b.6: The secondary compression index",
        "At the start of a test, a sample is {height} mm high and has e₀ = {void_ratio}. In one "
        "step, primary consolidation is over within 3 hours. The dial shows {early} mm after 3 "
        "hours and {late} mm after 24 hours. Find C_α, the fall in void ratio per decade of "
        "time.",
        solution,
        by_hand=by_hand,
        given={"height": 20, "void_ratio": 1.4, "early": 1.12, "late": 1.26},
        vary={
            "height": [19, 20, 25],
            "void_ratio": [1.1, 1.4, 1.7],
            "early": [1.1, 1.12, 1.15],
            "late": [1.23, 1.26, 1.3],
        },
        slips={
            "That is the strain per decade. Multiply by 1 + e₀.": lambda answer, void_ratio: (
                answer / (1 + void_ratio)
            ),
            "You used ln. A decade needs log to base 10.": lambda answer: answer / np.log(10),
        },
        hints=["The fall in void ratio is (1 + e₀) times the strain."],
    )
