"""The pictures, questions and exercises of chapter 13, your own site."""

import numpy as np

from geolib.site import Study
from geolib.teaching import (
    Area,
    Axis,
    Curve,
    Exercise,
    Panel,
    Plot,
    Question,
    Readout,
    Sketch,
    Work,
)
from geolib.units import CM


def site_sketch() -> Sketch:
    sketch = Sketch(
        "Two lifts of fill, each 2 m thick, on 2 m of sand, 6 m of soft clay, 2 m of silt and 4 "
        "m of dense sand over till, with the water table at the top of the clay. A plate lies "
        "under the fill, an oedometer sample comes from the middle of the clay, and a sounding "
        "reaches the till.",
        x=(0, 44),
        z=(-6.2, 16),
    )
    sketch.band(-4, -2, "fill", "Second lift, 2 m")
    sketch.band(-2, 0, "fill", "First lift, 2 m")
    sketch.band(0, 2, "sand", "Sand, 2 m")
    sketch.band(2, 8, "soft", "Soft clay, 6 m")
    sketch.band(8, 10, "silt", "Silt, 2 m")
    sketch.band(10, 14, "sand", "Dense sand, 4 m")
    sketch.band(14, 16, "clay", "Till")
    sketch.water_table(2, 42)
    sketch.block(16.5, 19.5, -0.3, 0, "concrete")
    sketch.line([(18, -0.3), (18, -5.2)])
    sketch.text(18.5, -5, "Settlement plate", align="left")
    sketch.block(17.5, 18.5, 4.6, 5.4, "air")
    sketch.text(19.2, 5, "Oedometer sample", align="left")
    sketch.arrow((34, 0), (34, 14.2), colour="black")
    sketch.text(34.7, 12, "Sounding", align="left")
    return sketch


def tornado(study: Study, name: str, time: float) -> Plot:
    """For the settlement of the first point after a time."""
    ends = study.tornado
    curves = ends.low, study.forecast.settlement, ends.high
    low, middle, high = (study.after(time, each)[..., 0] / CM for each in curves)
    rank = np.argsort(-abs(high - low))[:7]
    marks: list[Curve | Area | Readout] = [Curve(middle, [-0.5, len(rank) - 0.5], colour="black")]
    for values, colour, label in ((low, "blue", "input low"), (high, "red", "input high")):
        for row, end in enumerate(values[rank]):
            x, y = [middle, end, end, middle], row + np.array([-0.32, -0.32, 0.32, 0.32])
            marks.append(Area(x, y, colour=colour, label="" if row else label))
    marks.append(Readout("Forecast", f"{middle:z.1f}", "cm"))
    rows = Axis("", names=[ends.labels[n] for n in rank], down=True)
    return Plot(f"{name}: the inputs that move it most", marks, Panel(Axis(f"{name} (cm)"), rows))


def predict() -> Question:
    return Question(
        "Predict: Does the permeability matter?",
        "The permeability of the clay has no effect on the final settlement. How much does it "
        "matter for the paving, among all the uncertain inputs?",
        right={
            "It matters most.": (
                "Only the settlement that is still to come can harm the paving, and the "
                "permeability decides how much that is. It is also among the least certain "
                "inputs."
            ),
        },
        wrong={
            "It does not matter.": (
                "That is true of the final settlement. But the paving feels only the part that "
                "comes after two years."
            ),
            "It matters less than the stiffness of the clay.": (
                "The stiffness matters too. But it is better known: a permeability can easily "
                "be wrong by a factor of two."
            ),
        },
    )


def question_1() -> Question:
    return Question(
        "13.Q1: What the band covers",
        "The files of a site give no creep, but its clay does creep. You run 10,000 sites in "
        "place of 100. What happens to the band?",
        right={
            "It still leaves out the creep.": (
                "Every site uses the same model. More sites only fix the edges of the band more "
                "exactly."
            ),
        },
        wrong={
            "It widens until it includes the creep.": (
                "The band shows the doubt in the inputs that were given. Creep is not among them."
            ),
            "It becomes ten times narrower.": (
                "Its edges become ten times more exact. Its width comes from the doubt in the "
                "inputs, which has not changed."
            ),
        },
    )


def question_2() -> Question:
    return Question(
        "13.Q2: One clay in ten rows",
        "You have one test on a clay. In the table of layers you split the clay into ten equal "
        "rows, each with the same values and the same doubt. What happens to the band?",
        right={
            "It becomes too narrow.": (
                "The rows are drawn independently, so their errors partly cancel. In truth, an "
                "error in the one test is the same in all ten."
            ),
        },
        wrong={
            "It becomes too wide.": (
                "There are more uncertain inputs, but each has only a tenth of the effect, and "
                "they partly cancel."
            ),
            "It stays the same, since the ground is the same.": (
                "The forecast stays the same. But the band treats each row as if it had a test "
                "of its own."
            ),
        },
    )


def question_3() -> Question:
    return Question(
        "13.Q3: Ahead of the forecast",
        "Early in consolidation, a plate has settled 20 % more than the forecast. What does "
        "that tell you about the final settlement?",
        right={
            "Little: the clay may be softer, or only faster.": (
                r"Early settlement is proportional to $\delta_c\sqrt{c_v t}$, so the readings "
                "give only that product."
            ),
        },
        wrong={
            "It will be 20 % more than the forecast.": (
                "That holds if c_v is right. A c_v that is 44 % larger gives the same early "
                "readings, with the same end."
            ),
            "It will be as forecast, and will come sooner.": (
                "That holds if the modulus is right. A softer clay can give the same early "
                "readings."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(loose: float, dense: float, thickness: float, pressure: float) -> float:
        """Each half settles by p·d/K with its own modulus. That is the same as using the harmonic
        mean of q_c for the whole layer. The soft half counts for most."""
        return sum(pressure * thickness / 2 / (2 * cone * 1000) for cone in (loose, dense)) * 1000

    def by_hand(work: Work, loose: float, dense: float, thickness: float, pressure: float) -> None:
        work.given("p", pressure, "kPa")
        work.given("d", thickness, "m")
        work.given("q_c1", loose, "MPa")
        work.given("q_c2", dense, "MPa")
        work.let("K_1", "2 * q_c1 * 1000", "kPa", why="Each half has its own modulus, here in kPa.")
        work.let("K_2", "2 * q_c2 * 1000", "kPa")
        work.let("δ_1", "p / K_1 * d / 2", "m", why="Each half settles by its strain times d/2.")
        work.let("δ_2", "p / K_2 * d / 2", "m")
        work.let("δ", "δ_1 + δ_2", "m")

    def plain_mean(loose: float, dense: float, thickness: float, pressure: float) -> float:
        return pressure * thickness / (loose + dense)

    return Exercise(
        "13.1: A mean of a sounding",
        "A layer of sand is {thickness} m thick. Half of it has q_c = {loose} MPa, and the "
        "other half {dense} MPa. With K = 2 q_c, how much does it settle under a wide fill of "
        "{pressure} kPa?",
        solution,
        by_hand=by_hand,
        given={"loose": 3, "dense": 12, "thickness": 4, "pressure": 76},
        vary={
            "loose": [2, 3, 4],
            "dense": [10, 12, 15],
            "thickness": [3, 4, 6],
            "pressure": [50, 76, 95],
        },
        unit="mm",
        slips={
            "Average the strains, not the cone resistances.": plain_mean,
            "The modulus is twice q_c.": lambda answer: 2 * answer,
        },
        hints=["Treat the two halves as two layers."],
    )


def exercise_2() -> Exercise:
    def solution(first: float, second: float, third: float) -> float:
        """Variances add, so half-widths add as squares."""
        return np.sqrt((first / 2) ** 2 + second**2 + third**2)

    def by_hand(work: Work, first: float, second: float, third: float) -> None:
        work.given("a_old", first, "cm")
        work.given("a_2", second, "cm")
        work.given("a_3", third, "cm")
        work.let("a_1", "a_old / 2", "cm", why="The new tests halve the first bar.")
        work.let("S", "a_1^2 + a_2^2 + a_3^2", "cm²", why="Add the squares, as in (W13.1).")
        work.let("a", "sqrt(S)", "cm")

    def plain_sum(first: float, second: float, third: float) -> float:
        return first / 2 + second + third

    return Exercise(
        "13.2: What more tests would buy",
        "Three independent inputs move a settlement by ±{first}, ±{second} and ±{third} cm, "
        "each over a range of the same probability. More tests would halve the first. What "
        "would the half-width of the band then be?",
        solution,
        by_hand=by_hand,
        given={"first": 8, "second": 4, "third": 2},
        vary={"first": [7, 8, 10, 12, 14], "second": [3, 4, 5], "third": [1.5, 2, 2.5]},
        unit="cm",
        slips={
            "Independent errors seldom all go one way. Add their squares.": plain_sum,
            "That is the band before the new tests.": lambda first, second, third: np.sqrt(
                first**2 + second**2 + third**2
            ),
            "Only the first input is halved.": lambda first, second, third: (
                np.sqrt(first**2 + second**2 + third**2) / 2
            ),
        },
        hints=["The variance of a sum of independent errors is the sum of their variances."],
    )


def exercise_3() -> Exercise:
    def solution(
        first: float, second: float, third: float, interval: float, allowed: float
    ) -> float:
        """Each interval leaves the share β₁ of what remained, and β₁ is the ratio of two
        successive steps. The steps still to come form a geometric series."""
        ratio = (third - second) / (second - first)
        remaining = (third - second) * ratio / (1 - ratio)
        return interval * np.log(allowed / remaining) / np.log(ratio)

    def by_hand(
        work: Work, first: float, second: float, third: float, interval: float, allowed: float
    ) -> None:
        work.given("δ_1", first, "cm")
        work.given("δ_2", second, "cm")
        work.given("δ_3", third, "cm")
        work.given("Δt", interval, "days")
        work.given("δ_allowed", allowed, "cm")
        work.let("β_1", "(δ_3 - δ_2) / (δ_2 - δ_1)", why="Each step is β₁ times the one before.")
        work.let(
            "δ_left",
            "(δ_3 - δ_2) * β_1 / (1 - β_1)",
            "cm",
            why="The steps to come are the last step times β₁, β₁², β₁³ and so on. Their sum is",
        )
        work.let(
            "n",
            "ln(δ_allowed / δ_left) / ln(β_1)",
            why="After n more intervals, the share β₁ⁿ of that remains.",
        )
        work.let("t", "n * Δt", "days")

    def steady_speed(
        first: float, second: float, third: float, interval: float, allowed: float
    ) -> float:
        return interval * (
            (third - second) / (2 * second - first - third) - allowed / (third - second)
        )

    return Exercise(
        "13.3: How much longer?",
        "Late in consolidation under a constant load, a plate shows {first}, {second} and "
        "{third} cm at intervals of {interval} days. What remains fades exponentially. How long "
        "after the last reading is only {allowed} cm still to come?",
        solution,
        by_hand=by_hand,
        given={"first": 20, "second": 26, "third": 30, "interval": 180, "allowed": 3},
        vary={
            "first": [19, 19.5, 20],
            "third": [30, 30.5],
            "interval": [90, 120, 180],
            "allowed": [2, 2.5, 3],
        },
        unit="days",
        slips={
            "Count from the last reading, not the first.": lambda answer, interval: (
                answer + 2 * interval
            ),
            "The plate slows down. It does not keep its last speed.": steady_speed,
        },
        hints=[
            "Find Asaoka's β₁ from the two steps, and then what remains at the last reading.",
            "After n more intervals, β₁ⁿ of that remains.",
        ],
    )


def exercise_4() -> Exercise:
    def solution(thickness: float, index: float, ratio: float, begin: float, end: float) -> float:
        """Creep adds the strain Q_s for each tenfold rise in time. This is a rough estimate,
        since creep and consolidation overlap."""
        return thickness * ratio * index * np.log10(end / begin) / CM

    def by_hand(
        work: Work, thickness: float, index: float, ratio: float, begin: float, end: float
    ) -> None:
        work.given("d", thickness, "m")
        work.given("Q", index)
        work.given("t_1", begin, "years")
        work.given("t_2", end, "years")
        work.let("Q_s", f"{ratio} * Q", why="The creep ratio gives the strain per decade of time.")
        work.let("n", "log10(t_2 / t_1)", why="Count the decades between the two times.")
        work.let("ε", "Q_s * n", why="Each decade adds the strain Q_s.")
        work.let("δ", "ε * d", "m")

    return Exercise(
        "13.4: What the band leaves out",
        "A clay {thickness} m thick, with Q = {index}, is loaded beyond its preconsolidation "
        "stress. It creeps with Q_s = {ratio} Q. How much does creep add between {begin} and "
        "{end} years after loading?",
        solution,
        by_hand=by_hand,
        given={"thickness": 6, "index": 0.22, "ratio": 0.04, "begin": 3, "end": 30},
        vary={
            "thickness": [4, 5, 6, 8],
            "index": [0.18, 0.22, 0.26],
            "ratio": [0.03, 0.04, 0.05],
            "end": [30, 50, 60],
        },
        unit="cm",
        slips={
            "Q_s is strain per decade: use log, not ln.": lambda answer: answer * np.log(10),
            "Use the ratio of the two times, not their difference.": lambda answer, begin, end: (
                answer * np.log10(end - begin) / np.log10(end / begin)
            ),
        },
        hints=["The strain is Q_s log(t₂/t₁)."],
    )
