"""The conversions on the page that translates to the usual notation."""

import math
import re

import pytest

import geolib as gl
from geolib.units import DAY, YEAR
from tests.book.sheet import evaluate, rows, sides, text

PAGE = text("translation")
TABLES, _, WORKED = PAGE.partition("## A worked conversion")


@pytest.fixture(scope="module")
def clay():
    """Each quantity by geolib, from the page's own code and the numbers in its text."""
    given = {name: float(number) for name, number in re.findall(r"\$(\S+) = ([\d.]+)\$", WORKED)}
    shown = {}
    exec(re.search(r"```python\n(.*?)```", WORKED, re.S)[1], shown)
    law, strain = shown["clay"], shown["strain"]
    ratio = given[r"C_\alpha"] / given["C_c"]
    creep = gl.IsotacheCreep(ratio=ratio)

    def crept(factor):
        late = creep.strain(strain_index=law.strain_index, times=[1e6 * DAY, factor * 1e6 * DAY])
        return late[1] - late[0]

    modulus = 60 / strain
    return {
        "e_0": given["e_0"],
        "C_c": given["C_c"],
        "C_r": given["C_r"],
        "C_alpha": given[r"C_\alpha"],
        "c_v": given["c_v"],
        "sigmap_pc": given[r"\sigma'_{pc}"],
        "sigmap_0": 60,
        "gamma_w": 9.81,
        "Q": law.strain_index,
        "Q_r": law.reloading_index,
        "Q_s": crept(10),
        "alpha": ratio,
        "OCR": law.preconsolidation_stress / 60,
        "POP": law.preconsolidation_stress - 60,
        "varepsilon": strain,
        "delta_c": 4 * strain,
        "K": modulus,
        "m_v": 1 / modulus,
        "a_v": strain * (1 + law.void_ratio) / 60,
        "k": given["c_v"] * 9.81 / modulus,
        "lambdaast": law.strain(100, 100 * math.e),
        "kappaast": law.strain(10, 10 * math.e),
        "muast": crept(math.e),
    }


def test_every_conversion_holds(clay):
    cells = [cell for row in rows(TABLES) for cell in row if re.search(r"=|\\approx", cell)]
    assert len(cells) >= 16
    for cell in cells:
        left, right = sides(cell, clay)
        assert left == pytest.approx(right, rel=1e-3), cell


def test_the_worked_conversion_is_right_to_its_last_digit(clay):
    steps = rows(WORKED)[1:]
    assert len(steps) >= 13
    for quantity, numbers, result in steps:
        printed = result.split()[0]
        rounded = pytest.approx(float(printed), abs=0.51 * 10 ** -len(printed.partition(".")[2]))
        scale = 1000 if "MN" in result else 1
        assert evaluate(numbers, {}) == rounded, quantity
        assert scale * evaluate(quantity.split()[0], clay) == rounded, quantity
    per_second = re.search(r"permeability is (\$.*?\$) m/s", WORKED)[1]
    assert evaluate(per_second, {}) == pytest.approx(clay["k"] / YEAR, rel=0.01)
