"""The sketch, question and exercises of chapter 0, Start here."""

from itertools import product

import numpy as np

import geolib as gl
from geolib.teaching import Exercise, Question, Sketch, Table, Work
from geolib.units import CM, MM

_DEPTHS = (2, 4, 6)  # below the footing, to the middle of each third of the clay
_WIDTHS, _LENGTHS = [4, 5, 6], [6, 7, 8, 9]


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A footing of 3 m × 4 m carries 1200 kN. It is founded 1 m down in 2 m of sand, over 6 "
        "m of soft clay on gravel. The water table is 1.5 m down.",
        x=(-11, 11),
        z=(-2.2, 9.2),
    )
    sketch.band(0, 2, "sand")
    sketch.text(-10.6, 0.7, "Sand", align="left")
    sketch.band(2, 8, "clay", "Soft clay")
    sketch.band(8, 10, "gravel")
    sketch.text(-10.6, 8.6, "Gravel", align="left")
    sketch.water_table(1.5, x=-6)
    sketch.polygon(
        [
            (-1.5, 1),
            (1.5, 1),
            (1.5, 0.3),
            (0.35, 0.3),
            (0.35, -0.8),
            (-0.35, -0.8),
            (-0.35, 0.3),
            (-1.5, 0.3),
        ],
        "concrete",
    )
    sketch.arrow((0, -2), (0, -0.8))
    sketch.text(0.6, -1.4, "1200 kN on 3 m × 4 m", align="left", colour="red")
    sketch.dimension((9, 0), (9, 2), "2 m")
    sketch.dimension((9, 2), (9, 8), "6 m")
    return sketch


def predict() -> Question:
    return Question(
        "Predict: A more permeable clay",
        "The clay is made ten times as permeable. What happens to the final settlement?",
        right={
            "It stays the same.": (
                "The modulus decides how much water must leave, and the permeability decides how "
                "long that takes. The same settlement comes in a tenth of the time."
            )
        },
        wrong={
            "It becomes larger.": (
                "The water leaves faster, but no more of it leaves. The flow stops when the "
                "grains carry the whole load."
            ),
            "It becomes smaller.": (
                "Sand is more permeable than clay, and it settles less. But that is because sand "
                "is also stiffer."
            ),
        },
    )


def _influence(width: float, length: float) -> list[float]:
    unit_load = gl.Rectangle(width=width, length=length, pressure=1)
    return [float(gl.vertical_stress(unit_load, 0, 0, z)) for z in _DEPTHS]


def influence_table() -> Table:
    sizes = [(3, 4), *product(_WIDTHS, _LENGTHS)]
    factors = np.array([_influence(*size) for size in sizes])
    columns = {"Footing (m)": [f"{width} × {length}" for width, length in sizes]}
    for z, column in zip(_DEPTHS, factors.T, strict=True):
        columns[f"I at z = {z} m"] = [f"{factor:.3f}" for factor in column]
    return Table(columns, caption="Influence factors under the centre of a footing")


def exercise_1() -> Exercise:
    def solution(pressure: float, thickness: float, modulus: float) -> float:
        strain = pressure / modulus
        return strain * thickness / CM

    def by_hand(work: Work, pressure: float, thickness: float, modulus: float) -> None:
        work.given("p", pressure, "kPa")
        work.given("d", thickness, "m")
        work.given("K", modulus, "kPa")
        work.let("ε", "p / K", why="A wide fill gives the same stress and strain at every depth.")
        work.let("δ", "ε * d", "m", why="The settlement is strain times thickness.")

    def as_strain(answer: float, thickness: float) -> float:
        return answer / thickness

    return Exercise(
        "0.1: A wide fill",
        "A wide fill adds {pressure} kPa to {thickness} m of clay with the oedometer modulus K "
        "= {modulus} kPa. How much does it settle in the end?",
        solution,
        by_hand=by_hand,
        given={"pressure": 40, "thickness": 6, "modulus": 2500},
        vary={
            "pressure": [20, 30, 40, 50, 60],
            "thickness": [3, 4, 5, 6, 8],
            "modulus": [1500, 2000, 2500, 4000],
        },
        unit="cm",
        slips={
            "That is the strain in per cent. Multiply the strain by the thickness.": as_strain,
            "That is in metres.": lambda answer: answer * CM,
        },
        hints=[
            "The modulus is stress divided by strain, and strain is shortening divided by "
            "thickness."
        ],
    )


def exercise_2() -> Exercise:
    def solution(width: float, length: float, force: float) -> float:
        clay = gl.Layer(thickness=6, unit_weight=17, compression=gl.LinearCompression(modulus=2500))
        ground = gl.Profile([gl.Layer(thickness=2, unit_weight=18), clay], water_table=1.5)
        load = gl.Rectangle(width=width, length=length, pressure=force / (width * length), depth=1)
        return gl.final_settlement(ground, load).total / MM

    def by_hand(work: Work, width: float, length: float, force: float) -> None:
        work.given("P", force, "kN")
        work.given("B", width, "m")
        work.given("L", length, "m")
        work.given("K", 2500, "kPa")
        work.let("p", "P / (B * L)", "kPa", why="The same force acts on a larger area.")
        work.say("The clay lies from 1 to 7 m below the footing. Cut it into three sublayers.")
        work.given("d", 2, "m")
        work.given("z", _DEPTHS, "m")
        work.read("I", _influence(width, length), source="The table gives I at the middle of each.")
        work.let("Δσ", "I * p", "kPa")
        work.let("δ", "Δσ / K * d", "m", why="Each sublayer shortens by strain times thickness.")
        work.let("δ_c", "sum(δ)", "m")
        work.say(
            "The settlement falls less than the pressure does, because the stress under a larger "
            "footing reaches deeper into the clay."
        )

    def same_pressure(width: float, length: float) -> float:
        return solution(width, length, 100 * width * length)

    def scaled(width: float, length: float, force: float) -> float:
        return solution(3, 4, 3 * 4 * force / (width * length))

    return Exercise(
        "0.2: A larger footing",
        "A column adds a net load of {force} kN. It is founded 1 m down in 2 m of stiff sand, "
        "over 6 m of clay with K = 2500 kPa. On 3 m × 4 m it settles too much, so the footing "
        "is enlarged to {width} m × {length} m. How much does its centre settle then? Use three "
        "sublayers of clay, and the table of influence factors in chapter 0.",
        solution,
        by_hand=by_hand,
        given={"width": 6, "length": 8, "force": 1200},
        vary={"force": [900, 1000, 1100, 1200, 1400], "width": _WIDTHS, "length": _LENGTHS},
        unit="mm",
        slips={
            "You kept the pressure at 100 kPa. It is the force that stays the same.": same_pressure,
            "You scaled the first forecast by the pressure, but a wider "
            "footing also reaches deeper.": scaled,
        },
        hints=[
            "Find the new pressure p first. Each sublayer is 2 m thick.",
            r"In each sublayer the added stress is $\Delta\sigma = I p$, and the strain is "
            r"$\Delta\sigma/K$.",
        ],
    )
