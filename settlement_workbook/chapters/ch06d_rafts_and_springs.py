"""The figures, questions and exercises of chapter 6d, rafts, beams and springs."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

import geolib as gl
from geolib.teaching import Axis, Curve, Exercise, Panel, Plot, Question, Sketch, Work
from geolib.units import MM


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A silo of 10,500 tonnes on a raft 12.5 m wide, over 24.5 m of clay on chalk. Beside it "
        "is the "
        "plan of the raft, 12.5 m by 30 m, in nine fields: I at the corners, II at the short "
        "edges, III "
        "at the long edges and IV in the middle.",
        x=(-24, 54),
        z=(-14, 28),
    )
    sketch.block(-23, 23, -3.5, -0.5, "fill")
    sketch.block(-23, 23, -0.5, 24.5, "clay")
    sketch.block(-23, 23, 24.5, 27.7, "rock", "Chalk")
    sketch.text(-22, -2, "Fill and mud", align="left")
    sketch.text(0, 12, "Clay, stiffer with depth")
    sketch.block(-6.25, 6.25, -13.5, 0, "concrete")
    sketch.text(0, -11, "10,500 t")
    sketch.arrow((0, -9), (0, -2))
    sketch.dimension((-6.25, 2), (6.25, 2), "12.5 m")
    sketch.dimension((18, 0), (18, 24.5), "24.5 m")
    rim, middle = ["I", "II", "I"], ["III", "IV", "III"]
    for (top, bottom), names in {(-8, -2): rim, (-2, 16): middle, (16, 22): rim}.items():
        for (left, right), name in zip([(30, 32.5), (32.5, 40), (40, 42.5)], names, strict=True):
            sketch.block(left, right, top, bottom, "air", name)
    sketch.text(36.25, -10.5, "The raft in plan")
    sketch.dimension((47.5, -8), (47.5, 22), "30 m")
    return sketch


def subgrade_plot() -> Plot:
    sizes = np.geomspace(0.3, 100, 14)
    law = gl.LinearCompression(modulus=10_000)
    marks = []
    for thickness in (2, 10, 1000):
        ground = gl.Profile([gl.Layer(thickness=thickness, unit_weight=19, compression=law)])
        squares = [gl.Rectangle(width=size, length=size, pressure=100) for size in sizes]
        moduli = [100 / gl.rigid_raft(ground, one, fields=4).settlement for one in squares]
        name = "deep clay" if thickness == 1000 else f"{thickness} m of clay on rock"
        marks.append(Curve(sizes, moduli, label=name, label_at=0.85))

    return Plot(
        "One clay with K = 10 MPa, and many values of k_s",
        marks,
        Panel(Axis("Width B (m)", 0.3, 100, log=True), Axis("k_s (kPa/m)", 100, 1e5, log=True)),
    )


def strip_marks(
    surface: NDArray[np.float64], flexible: NDArray[np.float64], rigid: NDArray[np.float64]
) -> Iterator[Curve]:
    """The surface under a strip 10 m wide. The springs settle as much as the rigid strip."""
    yield Curve(surface, flexible / MM, label="flexible", colour="blue", label_at=0.5)
    yield Curve(surface, rigid / MM, label="rigid", colour="red", label_at=0.2)
    trough = np.array([0, 0, 1, 1, 0, 0]) * rigid[len(rigid) // 2] / MM
    yield Curve([-15, -5, -5, 5, 5, 15], trough, label="springs", reference=True, label_at=0.72)
    yield Curve([-5, 5], 100, panel=1, label="flexible, and springs", colour="blue", label_at=0.5)


def predict() -> Question:
    return Question(
        "Predict: Where the raft presses hardest",
        "The rigid raft stands on clay, far from failure. Where is the pressure under it greatest?",
        right={
            "At the corners": "An even pressure would make a bowl, deepest in the middle. To stay "
            "flat, the raft must press less in the middle and more at the rim, where it also "
            "pulls down the ground beside it."
        },
        wrong={
            "Under the middle": "A flexible load settles most in the middle. More pressure there "
            "would make the bowl deeper, and the raft must stay flat.",
            "It is the same everywhere": "The settlement is the same everywhere. That gives an "
            "even pressure only if the ground acts as separate springs.",
        },
    )


def question_1() -> Question:
    return Question(
        "6d.Q1: Which k_s?",
        "A structural engineer asks for the modulus of subgrade reaction of a clay. What else "
        "must you know before you can answer?",
        right={
            "The size of the foundation, and the layers below it": "k_s is pressure over "
            "settlement, and the settlement depends on how deep the stress reaches. On deep "
            "clay, (W6d.2) makes it proportional to 1/B."
        },
        wrong={
            "Nothing, if a plate test has been made on the clay": "A small plate strains only the "
            "top of the clay. It can give a k_s that is a hundred times too large for a raft.",
            "Only the pressure that the foundation will put on the clay": "On linear ground the "
            "settlement is proportional to the pressure, so the pressure cancels.",
        },
    )


def question_2() -> Question:
    return Question(
        "6d.Q2: A raft on springs",
        "A stiff raft on deep clay carries an even load. A program with equal springs finds no "
        "bending moment in it. Is that right?",
        right={
            "No, the real raft has a sagging moment.": "The clay pushes up hardest near the rim, "
            "while the load is even. The raft then acts as a beam that is supported near its "
            "ends."
        },
        wrong={
            "Yes, an even load gives an even contact pressure.": "That holds for separate "
            "springs. Real ground also settles beside the raft, and so resists more at the rim.",
            "No, but a better value of k_s would give the moment.": "With any single k_s, an even "
            "load gives an even settlement and no moment.",
        },
    )


def question_3() -> Question:
    return Question(
        "6d.Q3: An error in k_s",
        "The ground under a long crane beam turns out to have half of the k_s that was assumed. "
        "By how much does the moment under a wheel grow?",
        right={"19 %": "The moment is Pℓ/4, and ℓ grows by the fourth root of 2, which is 1.19."},
        wrong={
            "0 %": "The force is the same, but softer ground spreads it over a longer piece of "
            "the beam. The pressure from the ground then has a longer lever arm.",
            "100 %": "The moment is not proportional to 1/k_s. Even the settlement under the "
            "wheel grows by only 68 %.",
        },
    )


def exercise_1() -> Exercise:
    def solution(diameter: float, force: float, modulus: float, ratio: float) -> float:
        return force * (1 - ratio**2) / (2 * modulus * diameter / 2) / MM

    def by_hand(work: Work, diameter: float, force: float, modulus: float, ratio: float) -> None:
        work.given("P", force, "kN")
        work.given("B", diameter, "m")
        work.given("E", modulus, "kPa")
        work.given("ν", ratio)
        work.let(
            "p_m", "4 * P / (π * B^2)", "kPa", why="The mean pressure is the force over the area."
        )
        work.let("δ", "π / 4 * p_m * B * (1 - ν^2) / E", "m", why="By (W6d.1),")

    return Exercise(
        "6d.1: A water tower",
        "A rigid circular base, {diameter} m across, carries a central load of {force} kN on deep "
        "ground with E = {modulus} kPa and ν = {ratio}. How far does it settle?",
        solution,
        by_hand=by_hand,
        given={"diameter": 8, "force": 9000, "modulus": 25000, "ratio": 0.3},
        vary={
            "diameter": [7, 8, 9, 10],
            "force": [6000, 7500, 9000, 10000],
            "modulus": [20000, 25000, 30000, 40000],
        },
        unit="mm",
        slips={
            "You used the diameter for the radius.": lambda answer: answer / 2,
            "That is the centre of a flexible circle.": lambda answer: answer * 4 / np.pi,
            "You left out 1 − ν².": lambda answer, ratio: answer / (1 - ratio**2),
        },
        hints=["Find the mean pressure, and use (W6d.1)."],
    )


def exercise_2() -> Exercise:
    def solution(
        diameter: float, moment: float, modulus: float, ratio: float, height: float
    ) -> float:
        tilt = 3 * moment * (1 - ratio**2) / (4 * modulus * (diameter / 2) ** 3)
        return tilt * height / MM

    def by_hand(
        work: Work, diameter: float, moment: float, modulus: float, ratio: float, height: float
    ) -> None:
        work.given("M", moment, "kNm")
        work.given("B", diameter, "m")
        work.given("E", modulus, "kPa")
        work.given("ν", ratio)
        work.given("h", height, "m")
        work.let("a", "B / 2", "m")
        work.let("ω", "3 * M * (1 - ν^2) / (4 * E * a^3)", "m/m", why="Use (W6d.1), with M for Pe.")
        work.let("s", "ω * h", "m", why="The tower turns with its base.")

    return Exercise(
        "6d.2: The tower in the wind",
        "Wind puts a moment of {moment} kNm on a tower's rigid circular base, {diameter} m "
        "across, on deep ground with E = {modulus} kPa and ν = {ratio}. The base stays in full "
        "contact. How far does its tilt move the top, {height} m up?",
        solution,
        by_hand=by_hand,
        given={"diameter": 8, "moment": 6000, "modulus": 25000, "ratio": 0.3, "height": 35},
        vary={
            "diameter": [8, 9, 10],
            "moment": [3000, 4000, 5000, 6000],
            "modulus": [20000, 25000, 30000, 40000],
            "height": [25, 30, 35, 40],
        },
        unit="mm",
        slips={
            "You used the diameter for the radius.": lambda answer: answer / 8,
            "That is the tilt in mm per metre.": lambda answer, height: answer / height,
        },
        hints=[
            "Use (W6d.1). The moment takes the place of Pe, and a is the radius.",
            "The top moves by the tilt times the height.",
        ],
    )


def exercise_3() -> Exercise:
    def solution(width: float, stiffness: float, modulus: float, force: float) -> float:
        elastic_length = (4 * stiffness / (modulus * width)) ** 0.25
        return force * elastic_length / 4

    def by_hand(work: Work, width: float, stiffness: float, modulus: float, force: float) -> None:
        work.given("P", force, "kN")
        work.given("B", width, "m")
        work.given("EI", stiffness, "kNm²")
        work.given("k_s", modulus, "kPa/m")
        work.let("ℓ", "(4 * EI / (k_s * B))^0.25", "m", why="By (W6d.3), the elastic length is")
        work.let("M", "P * ℓ / 4", "kNm", why="Under the wheel, x = 0 in (W6d.4).")

    return Exercise(
        "6d.3: Under the wheel",
        "A long beam, {width} m wide with EI = {stiffness} kNm², lies on ground with k_s = "
        "{modulus} kPa/m. What is the moment under a wheel of {force} kN, far from the ends?",
        solution,
        by_hand=by_hand,
        given={"width": 1.6, "stiffness": 500000, "modulus": 15000, "force": 400},
        vary={
            "width": [1.2, 1.4, 1.6, 2],
            "stiffness": [300000, 500000, 800000],
            "modulus": [10000, 15000, 25000],
            "force": [250, 300, 400, 500],
        },
        unit="kNm",
        slips={
            "You left the width out of ℓ.": lambda answer, width: answer * width**0.25,
            "You left the 4 out of ℓ.": lambda answer: answer / 4**0.25,
        },
        hints=["Find the elastic length first, from (W6d.3).", "M = P·ℓ/4."],
    )


def exercise_4() -> Exercise:
    def solution(plate: float, modulus: float, diameter: float, pressure: float) -> float:
        return pressure / (modulus * plate / diameter) / MM

    def by_hand(work: Work, plate: float, modulus: float, diameter: float, pressure: float) -> None:
        work.given("k_plate", modulus, "kPa/m")
        work.given("B_plate", plate, "m")
        work.given("B", diameter, "m")
        work.given("p", pressure, "kPa")
        work.let(
            "k_s",
            "k_plate * B_plate / B",
            "kPa/m",
            why="By (W6d.2), k_s is proportional to 1/B on deep, uniform ground.",
        )
        work.let("δ", "p / k_s", "m")

    def same_modulus(pressure: float, modulus: float) -> float:
        return pressure / modulus / MM

    def by_areas(answer: float, plate: float, diameter: float) -> float:
        return answer * diameter / plate

    return Exercise(
        "6d.4: From the plate to the raft",
        "A rigid plate, {plate} m across, gives k_s = {modulus} kPa/m on deep, uniform clay. How "
        "far does a rigid circular raft, {diameter} m across, settle there under {pressure} kPa?",
        solution,
        by_hand=by_hand,
        given={"plate": 0.6, "modulus": 40000, "diameter": 15, "pressure": 90},
        vary={
            "plate": [0.3, 0.45, 0.6, 0.75],
            "modulus": [40000, 50000, 60000, 80000],
            "diameter": [8, 10, 12, 15],
            "pressure": [60, 75, 90],
        },
        unit="mm",
        slips={
            "You used the plate's modulus for the raft.": same_modulus,
            "You scaled by the areas.": by_areas,
        },
        hints=["How does k_s depend on B in (W6d.2)?"],
    )


def exercise_5() -> Exercise:
    def solution(force: float, reach: float) -> float:
        return force * reach * np.exp(-np.pi / 4) * np.sin(np.pi / 4)

    def by_hand(work: Work, force: float, reach: float) -> None:
        work.given("P", force, "kN")
        work.given("ℓ", reach, "m")
        work.say(
            "The moment is a sum of the same two waves as the settlement: $M = "
            r"e^{-x/\ell}(c_0\cos(x/\ell) + c_1\sin(x/\ell))$."
        )
        work.say(
            r"The free end has no moment, so $c_0 = 0$. The shear there is $dM/dx = c_1/\ell = "
            r"-P$. So $M = -P\ell\,e^{-x/\ell}\sin(x/\ell)$."
        )
        work.say(r"The moment is largest where $dM/dx = 0$, which gives $\tan(x/\ell) = 1$.")
        work.let("x", "π * ℓ / 4", "m")
        work.let(
            "M_max",
            "P * ℓ * exp(-x / ℓ) * sin(45)",
            "kNm",
            why="The angle π/4 is 45°, so the size of the moment is",
        )

    return Exercise(
        "6d.5: At the end of the rail",
        "A wheel of {force} kN stands on the very end of a long beam on springs, with an elastic "
        "length of {reach} m. The beam is heavy enough to stay in contact. What is the size of "
        "the largest hogging moment?",
        solution,
        by_hand=by_hand,
        given={"force": 400, "reach": 3},
        vary={
            "force": [150, 200, 250, 300, 350, 400, 450, 500],
            "reach": [2, 2.4, 2.8, 3, 3.4, 3.8, 4.2, 4.5],
        },
        unit="kNm",
        slips={
            "That holds far from the ends.": lambda force, reach: force * reach / 4,
            "The end carries all of P, not half.": lambda answer: answer / 2,
        },
        hints=[
            "Start from the same two waves, with M = 0 and a shear of P at x = 0.",
            "The moment is largest where the shear is zero.",
        ],
    )
