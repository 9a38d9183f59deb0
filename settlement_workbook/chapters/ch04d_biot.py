"""The pictures, tables, questions and exercises of chapter 4d, Biot's theory."""

from collections.abc import Mapping
from functools import cache

import numpy as np

import geolib as gl
from geolib.consolidation._biot import BiotConsolidation
from geolib.teaching import (
    Area,
    Axis,
    Contours,
    Exercise,
    Panel,
    Plot,
    Question,
    Sketch,
    Table,
    Work,
)
from geolib.units import DAY, MM, YEAR

_STRIP, _CIRCLE = gl.Strip(width=1, pressure=1000), gl.Circle(diameter=1, pressure=1000)
TIME_FACTORS = np.geomspace(1e-3, 100, 80)
# Jacobsen's equivalent drainage length of a strip, with the conditions at its base.
_BASES: dict[str, tuple[str, dict[str, bool]]] = {
    "permeable, smooth": ("1.00", {}),
    "permeable, rough": ("0.45", {"rough": True}),
    "sealed, smooth": ("1.95", {"sealed": True}),
    "sealed, rough": ("1.00", {"sealed": True, "rough": True}),
}


def site_sketch() -> Sketch:
    sketch = Sketch(
        "A tank 10 m across presses with 100 kPa on 20 m of clay over tight rock. Water flows "
        "up to the gravel pad and sideways to the open ground.",
        x=(-30, 30),
        z=(-7, 23),
    )
    sketch.band(0, 20, "clay", "Stiff clay")
    sketch.band(20, 24, "rock")
    sketch.text(-29, 21.5, "Tight rock", align="left")
    sketch.block(-5, 5, -0.9, 0, "gravel")
    sketch.pressure(-5, 5, -0.9, "Tank, 100 kPa, B = 10 m")
    sketch.water_table(0, -20)
    for side in (-1, 1):
        sketch.arrow((1.5 * side, 4.5), (2 * side, 0.4), colour="blue")
        sketch.arrow((4 * side, 5.5), (9 * side, 0.6), colour="blue")
        sketch.arrow((4 * side, 8), (11 * side, 8.5), colour="blue")
    sketch.text(0, 11.5, "water leaves in every direction", colour="blue")
    sketch.dimension((24, 0), (24, 20), "20 m")
    return sketch


def at_loading(runs: Mapping[str, BiotConsolidation], tank: gl.Circle, thickness: float) -> Plot:
    """The pore pressure under half of each footing, before any water has left."""
    radius = tank.diameter / 2
    right, bottom, top = 1.8 * radius, min(1.4 * radius, thickness), -radius / 5
    radii, depths = np.linspace(0, right, 91), np.linspace(bottom / 140, bottom, 70)
    levels = np.array([10, 20, 30, 45, 60, 80]) * tank.pressure / 100
    marks: list[Area | Contours] = []
    for panel, (name, run) in enumerate(runs.items()):
        field = run.excess_pore_pressure(radii, 0, depths[:, None], 0)
        marks += [
            Area([0, radius, radius, 0], [0, 0, top, top], label=name, colour="grey", panel=panel),
            Contours(radii, depths, field, list(levels), filled=True, colour="blue", panel=panel),
        ]
    section = Panel(
        Axis("From the centre (m)", 0, right), Axis("Depth (m)", top, bottom, down=True), equal=True
    )
    return Plot(
        f"Pore pressure in kPa as {tank.pressure:g} kPa is put on", marks, [section] * len(runs)
    )


@cache
def unit_run(
    shape: str,
    thickness: float,
    poisson_ratio: float = 0,
    *,
    rough: bool = False,
    sealed: bool = False,
    rigid: bool = False,
) -> BiotConsolidation:
    """A "strip" or a "circle" with B = 1, p/K = 1 and c_v = 1."""
    return gl.biot_consolidation(
        _STRIP if shape == "strip" else _CIRCLE,
        TIME_FACTORS,
        thickness=thickness,
        modulus=1000,
        poisson_ratio=poisson_ratio,
        permeability=9.81e-3,
        fineness=0.7,
        rough=rough,
        sealed=sealed,
        rigid=rigid,
    )


def equivalent_length(run: BiotConsolidation, degree: float) -> float:
    """The H_q with which the hand rule gives the true time for one degree of consolidation."""
    return float(np.sqrt(4 * run.cv * run.time_to(degree) / np.pi) / degree)


def drainage_lengths() -> Table:
    cases = {
        "Circle: flexible, permeable": ("0.50", unit_run("circle", 50)),
        "Circle: flexible, sealed": ("1.24", unit_run("circle", 50, sealed=True)),
        "Circle: rigid, sealed": ("0.56", unit_run("circle", 50, sealed=True, rigid=True)),
    }
    for kind in ("flexible", "rigid"):
        for name, (value, base) in _BASES.items():
            run = unit_run("strip", 5, rigid=kind == "rigid", **base)
            cases[f"Strip: {kind}, {name}"] = (value, run)
    columns = {"Footing": list(cases), "Printed": [value for value, _ in cases.values()]}
    for degree in (0.1, 0.2, 0.4, 0.7):
        lengths = [equivalent_length(run, degree) for _, run in cases.values()]
        columns[f"U = {degree}"] = [f"{length:.2f}" for length in lengths]
    return Table(columns, caption="Equivalent drainage length, in diameters or widths")


def lengths_by_depth() -> Table:
    columns = {"Base": list(_BASES), "Printed": [value for value, _ in _BASES.values()]}
    for widths in (1, 2, 10):
        runs = [unit_run("strip", widths, **base) for _, base in _BASES.values()]
        columns[f"Clay {widths} B"] = [f"{equivalent_length(run, 0.4):.2f}" for run in runs]
    return Table(columns, caption="Equivalent drainage length of a flexible strip, in widths")


def _deep_clay() -> tuple[list[float], list[float]]:
    factors = [0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1.0]
    run = unit_run("circle", 100)
    degrees = (run.settlement - run.initial) / (run.total - run.initial)
    return factors, np.interp(np.log(factors), np.log(TIME_FACTORS), degrees).round(2).tolist()


def deep_clay_table() -> Table:
    factors, degrees = _deep_clay()
    return Table(
        {"c_v t/B²": [f"{each:g}" for each in factors], "U": [f"{each:.2f}" for each in degrees]},
        caption="Biot's theory for a flexible, permeable circle on deep clay with ν = 0",
    )


def predict() -> Question:
    return Question(
        "Predict: The first month",
        "A gauge for pore pressure is 5 m under the centre. The tank is filled quickly, and the "
        "load then stays the same. The reading jumps up. What does it do in the first month?",
        right={
            "It goes on rising.": (
                "The clay near the surface drains first and shrinks. That squeezes the clay "
                "that has not yet drained. Terzaghi's theory cannot show this, because it keeps "
                "the total stress fixed."
            ),
        },
        wrong={
            "It starts to fall at once.": (
                "So far only the clay near the surface has drained. The gauge falls later."
            ),
            "It stays the same until the drainage reaches it.": (
                "That is true under a wide fill. Under a tank, the total stress at the gauge "
                "changes when other clay shrinks."
            ),
        },
    )


def question_1() -> Question:
    return Question(
        "4d.Q1: Settlement with no drainage",
        "The tank settles several centimetres as it is filled, before any water has left the "
        "saturated clay. How is that possible?",
        right={
            "The clay moves sideways.": (
                "It changes shape and keeps its volume. Under a wide fill it cannot move "
                "sideways, so there is no immediate settlement."
            ),
        },
        wrong={
            "The pore water is compressed.": (
                "Water is far stiffer than the clay. In this theory it does not change volume "
                "at all."
            ),
            "The grains are pressed closer together.": (
                "The pores are full of water, so they cannot shrink until some has left."
            ),
        },
    )


def question_2() -> Question:
    return Question(
        "4d.Q2: Why the middle rises",
        "In Mandel's problem the load on the plates is constant. Why does the pore pressure in "
        "the middle rise at first?",
        right={
            "The middle takes over load from the sides.": (
                "The drained sides shrink, and the rigid plates then press harder on the "
                "middle. The total stress rises there."
            ),
        },
        wrong={
            "Water flows from the sides towards the middle.": (
                "The pressure is lowest at the sides, so the water flows outwards."
            ),
            "The clay in the middle creeps.": (
                "Creep can raise a pore pressure, but this clay is elastic."
            ),
        },
    )


def question_3() -> Question:
    return Question(
        "4d.Q3: A wider tank",
        "Two tanks stand on gravel over the same very deep clay. One has twice the diameter of "
        "the other. How long does it need to reach U = 30 %?",
        right={
            "Four times as long": (
                "The equivalent drainage length is proportional to the diameter, and time to "
                "its square."
            ),
        },
        wrong={
            "Twice as long": "The drainage length is doubled, and time grows with its square.",
            "The same time": (
                "That would be true if the thickness of the clay decided. On deep clay the "
                "diameter decides how deep the load reaches."
            ),
        },
    )


def exercise_1() -> Exercise:
    def solution(vertical: float, horizontal: float, A: float) -> float:
        """The water takes Skempton's pore pressure, and the grains take the rest at once."""
        pore_pressure = horizontal + A * (vertical - horizontal)
        return vertical - pore_pressure

    def by_hand(work: Work, vertical: float, horizontal: float, A: float) -> None:
        work.given("Δσ_1", vertical, "kPa")
        work.given("Δσ_3", horizontal, "kPa")
        work.given("A", A)
        work.let("u", "Δσ_3 + A * (Δσ_1 - Δσ_3)", "kPa", why="Skempton's formula (W4d.1) gives")
        work.let("Δσ′", "Δσ_1 - u", "kPa", why="The grains take the rest of the vertical stress.")

    return Exercise(
        "4d.1: What the grains take at once",
        "A footing adds {vertical} kPa vertically and {horizontal} kPa horizontally at a point "
        "under its centre. The clay has Skempton's A = {A}. How much does the vertical "
        "effective stress rise before any water has left?",
        solution,
        by_hand=by_hand,
        given={"vertical": 90, "horizontal": 20, "A": 0.3},
        vary={
            "vertical": [60, 75, 90, 110, 130],
            "horizontal": [10, 15, 20, 30],
            "A": [0.2, 0.3, 0.4, 0.5],
        },
        unit="kPa",
        slips={
            "That is the pore pressure. The grains take the rest.": lambda answer, vertical: (
                vertical - answer
            ),
            "The pore pressure also includes the whole of Δσ₃.": lambda answer, horizontal: (
                answer + horizontal
            ),
        },
        hints=["Find u from Skempton's formula (W4d.1).", "Δσ′ = Δσ − u."],
    )


def exercise_2() -> Exercise:
    def solution(initial: float, final: float, now: float) -> float:
        """Take the initial settlement off both the present and the final one."""
        return 100 * (now - initial) / (final - initial)

    def by_hand(work: Work, initial: float, final: float, now: float) -> None:
        work.given("δ_i", initial, "mm")
        work.given("δ_final", final, "mm")
        work.given("δ", now, "mm")
        work.let("δ_c", "δ_final - δ_i", "mm", why="Only the delayed part is consolidation.")
        work.let("δ_done", "δ - δ_i", "mm", why="Of that part, this much has taken place.")
        work.let("U", "δ_done / δ_c")

    return Exercise(
        "4d.2: How far has it come?",
        "A silo settled {initial} mm as it was filled, and is expected to reach {final} mm in "
        "all. Today it has settled {now} mm. What is the degree of consolidation?",
        solution,
        by_hand=by_hand,
        given={"initial": 30, "final": 75, "now": 48},
        vary={"initial": [20, 25, 30, 35], "final": [65, 75, 85, 100], "now": [42, 48, 54, 60]},
        unit="%",
        slips={
            "The initial settlement is no part of the consolidation.": lambda now, final: (
                100 * now / final
            ),
            "Divide by δ_c, not by the whole settlement.": lambda initial, now, final: (
                100 * (now - initial) / final
            ),
        },
        hints=["U = (δ − δ_i)/δ_c, and δ_c is not the final settlement."],
    )


def exercise_3() -> Exercise:
    def solution(diameter: float, cv: float, per_cent: float) -> float:
        """For ν = 0 the equivalent drainage length is half the diameter."""
        length = diameter / 2
        return np.pi / 4 * (per_cent / 100) ** 2 * length**2 / cv / DAY

    def by_hand(work: Work, diameter: float, cv: float, per_cent: float) -> None:
        work.given("B", diameter, "m")
        work.given("ν", 0)
        work.given("c_v", cv, "m²/s")
        work.given("U", per_cent / 100)
        work.let("H_q", "(1 - ν) * B / 2", "m", why="The base is permeable, so use (W4d.5).")
        work.let("T", "π / 4 * U^2", why="U is below 0.4, so the hand rule (W4d.4) holds.")
        work.let("t", "T * H_q^2 / c_v", "s")

    return Exercise(
        "4d.3: By the hand rule",
        "A flexible tank {diameter} m across stands on gravel over deep clay with ν = 0 and c_v "
        "= {cv} m²/s. By the equivalent drainage length, when is {per_cent} % of its "
        "consolidation over?",
        solution,
        by_hand=by_hand,
        given={"diameter": 8, "cv": 2e-7, "per_cent": 30},
        vary={
            "diameter": [6, 8, 10, 12, 15],
            "cv": [1e-7, 2e-7, 3e-7, 5e-7],
            "per_cent": [20, 25, 30, 35],
        },
        unit="days",
        slips={
            "You used the diameter as the drainage length.": lambda answer: 4 * answer,
            "U is squared in the hand rule.": lambda answer, per_cent: answer * 100 / per_cent,
        },
        hints=["Find H_q from (W4d.5).", "Solve (W4d.4) for t."],
    )


def exercise_4() -> Exercise:
    def solution(pressure: float, poisson_ratio: float) -> float:
        """Step through Biot's equation, and keep the highest pressure in the middle. It starts at
        half the load, since the horizontal total stress is zero."""
        shear_share = (1 - 2 * poisson_ratio) / (2 - 2 * poisson_ratio)
        strain, peak = np.zeros(40), 0
        for _ in range(1000):  # to T = 0.16, well past the peak
            side = 0.5 + shear_share * strain.mean()
            peak = max(peak, side - strain[0])
            padded = np.concatenate([[strain[0]], strain, [2 * side - strain[-1]]])
            strain = strain + np.diff(padded, 2) / 4
        return peak * pressure

    def by_hand(work: Work, pressure: float, poisson_ratio: float) -> None:
        work.given("p", pressure, "kPa")
        work.say(
            "At first there is no volume strain. In plane strain, u is then the mean of the "
            "vertical and the horizontal total stress."
        )
        work.let("u_0", "p / 2", "kPa", why="The sides are free, so the horizontal one is zero.")
        rise = 100 * (solution(2, poisson_ratio) - 1)
        source = f"At ν = {poisson_ratio:g}, the explorer of Mandel's problem shows a rise of"
        work.read("r", rise, "%", source=source, digits=2)
        work.let("u_max", "u_0 * (1 + r / 100)", "kPa")

    return Exercise(
        "4d.4: The highest reading",
        "In Mandel's problem, a long block of clay with free, drained sides is pressed between "
        "smooth, rigid, sealed plates. It has ν = {poisson_ratio}, and the load is {pressure} "
        "kPa. What is the highest pore pressure that a gauge in its middle will show?",
        solution,
        by_hand=by_hand,
        given={"pressure": 120, "poisson_ratio": 0.25},
        vary={
            "pressure": [50, 60, 70, 80, 90, 100, 110, 140, 150, 160, 180, 200],
            "poisson_ratio": [0, 0.1, 0.15, 0.2, 0.3],
        },
        unit="kPa",
        slips={
            "That is the pressure at the start. It goes on rising.": lambda pressure: pressure / 2,
            "The sides are free, so u starts at p/2 and not at p.": lambda answer: 2 * answer,
        },
        hints=[
            "What is u before any volume strain?",
            "Set ν in the explorer of Mandel's problem, and read the greatest rise.",
        ],
    )


def exercise_5() -> Exercise:
    def solution(
        diameter: float, pressure: float, modulus: float, permeability: float, years: float
    ) -> float:
        """U is above 0.5 by then, so the hand rule no longer holds. Use the table for deep clay.
        In the code, a layer 100 diameters thick stands for deep clay."""
        tank = gl.Circle(diameter=diameter, pressure=pressure)
        run = gl.biot_consolidation(
            tank,
            [years * YEAR],
            thickness=100 * diameter,
            modulus=modulus,
            poisson_ratio=0,
            permeability=permeability,
            fineness=0.7,
        )
        return run.settlement[0] / MM

    def by_hand(
        work: Work,
        diameter: float,
        pressure: float,
        modulus: float,
        permeability: float,
        years: float,
    ) -> None:
        work.given("B", diameter, "m")
        work.given("p", pressure, "kPa")
        work.given("K", modulus, "kPa")
        work.given("k", permeability, "m/s")
        work.given("γ_w", 9.81, "kN/m³")
        work.given("t", years, "years")
        work.let("δ_c", "p * B / (2 * K)", "m", why="Use (W4d.2) with ν = 0.")
        work.let("δ_i", "δ_c", "m", why="For ν = 0, half of the whole settlement comes at once.")
        work.let("c_v", "k * K / γ_w", "m²/s")
        work.convert("c_v", "m²/year")
        factor = work.let("T", "c_v * t / B^2")
        factors, degrees = _deep_clay()
        row = int(np.searchsorted(factors, factor))
        work.say("T lies between these two rows of the table for deep clay.")
        for number, index in ((1, row - 1), (2, row)):
            work.given(f"T_{number}", factors[index])
            work.given(f"U_{number}", degrees[index])
        work.let("U", "U_1 + (U_2 - U_1) * (T - T_1) / (T_2 - T_1)", why="Interpolate.")
        work.let("δ", "δ_i + U * δ_c", "m")

    return Exercise(
        "4d.5: Beyond the hand rule",
        "A flexible tank {diameter} m across puts {pressure} kPa on gravel over very deep clay, "
        "with K = {modulus} kPa, ν = 0 and k = {permeability} m/s. By Biot's theory, how much "
        "has its centre settled in all after {years} years?",
        solution,
        by_hand=by_hand,
        given={
            "diameter": 6,
            "pressure": 150,
            "modulus": 15000,
            "permeability": 1e-10,
            "years": 1.5,
        },
        vary={
            "diameter": [4, 5, 6, 7, 8],
            "pressure": [80, 100, 120, 140, 160],
            "years": [1.5, 2, 3],
        },
        unit="mm",
        slips={
            "That is the final settlement.": lambda diameter, pressure, modulus: (
                pressure * diameter / modulus / MM
            ),
            "Add the initial settlement.": lambda answer, diameter, pressure, modulus: (
                answer - pressure * diameter / 2 / modulus / MM
            ),
        },
        hints=[
            "Find δ_c from (W4d.2). For ν = 0, δ_i is just as large.",
            "Find $c_v t/B^2$, and read U from the table for deep clay, above the exercises.",
        ],
    )
