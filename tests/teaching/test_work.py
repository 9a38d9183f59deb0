import pytest

from geolib.teaching import Exercise, Work


def sheet():
    work = Work()
    work.given("σ′_0", 50, "kPa")
    work.given("a", -2)
    work.given("k", 3e-10, "m/s")
    work.given("φ′", 30, "°")
    return work


@pytest.mark.parametrize(
    ("formula", "line"),
    [
        ("log10((σ′_0 + 450) / σ′_0)", "log10((σ′_0 + 450)/σ′_0) = log10((50 + 450)/50) = 1"),
        ("1 - (a - 3)", "1 − (a − 3) = 1 − (−2 − 3) = 6"),
        ("a² - a", "a² − a = (−2)² − (−2) = 6"),
        ("-a^2", "−a² = −(−2)² = −4"),
        ("6 / k", "6/k = 6/(3·10⁻¹⁰) = 2·10¹⁰"),
        ("6 / (a * 3)", "6/(a · 3) = 6/(−2 · 3) = −1"),
        ("sin(φ′)", "sin(φ′) = sin(30°) = 0.5"),
        ("arctan(1)", "arctan(1) = 45"),
        ("max(abs(a), 1)", "max(|a|, 1) = max(|−2|, 1) = 2"),
    ],
)
def test_a_step_shows_formula_numbers_and_result(formula, line):
    work = sheet()
    work.let("x", formula)
    assert repr(work).splitlines()[-1] == f"x = {line}"


def test_later_steps_use_the_number_that_was_shown():
    work = Work()
    work.let("a", "1 / 3", digits=2)
    assert work.let("b", "300 * a") == 99


def test_sublayers_become_a_table_before_they_are_summed():
    work = Work()
    work.given("h", [2, 4], "m")
    work.let("δ", "0.01 * h", "m")
    work.let("s", "sum(δ)", "m")
    assert repr(work).splitlines() == [
        "δ = 0.01 · h = 0.01 · 2 = 0.02 m in the first row",
        "Row | h (m) | δ (m)",
        "1 | 2 | 0.02",
        "2 | 4 | 0.04",
        "s = sum(δ) = 0.02 + 0.04 = 0.06 m",
    ]


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("2 * b", "b has no value yet"),
        ("2 a", r"write every product with \*"),
        ("log(a)", "log is none of the functions"),
        ("sqrt(a)", "must be finite"),
        ("a < 2", "may hold only"),
    ],
)
def test_a_bad_formula_is_named(formula, message):
    with pytest.raises(ValueError, match=f"in x = .*{message}"):
        sheet().let("x", formula)


def exercise(formula, unit):
    def solution(side):
        return side**2

    def by_hand(work, side):
        work.given("B", 100 * side, "cm")
        work.let("A", formula, unit)

    return Exercise("1", "{side} m?", solution, by_hand=by_hand, given={"side": 3}, unit="m²")


def test_the_last_value_is_converted_to_the_unit_of_the_answer():
    assert "<mn>9</mn><mtext>\u00a0m²" in exercise("B^2", "cm²")._first["parts"][0]["work"]


def test_a_hand_calculation_that_misses_the_answer_is_refused():
    with pytest.raises(ValueError, match=r"by_hand gives 9\.27, but the solution gives 9"):
        exercise("1.03 * B^2", "cm²")
    with pytest.raises(ValueError, match=r"'cm' \(a length\) into 'm²' \(an area\)"):
        exercise("B^2", "cm")
