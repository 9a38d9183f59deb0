import pytest

from geolib.teaching import Exercise
from tests.teaching.typed_answers import READ, REFUSED


def exercise(value, unit):
    def solution():
        return value

    return Exercise("1", "How much?", solution, unit=unit, tolerance=1e-9)


@pytest.mark.parametrize(("typed", "unit", "value"), READ)
def test_a_unit_is_converted(typed, unit, value):
    assert exercise(value, unit).check(typed)


@pytest.mark.parametrize(("typed", "unit", "message"), REFUSED)
def test_a_unit_of_no_use_is_named(typed, unit, message):
    verdict = exercise(9, unit).check(typed)
    assert not verdict
    assert message in verdict.message


def test_a_comma_that_may_mean_two_things_is_refused():
    with pytest.raises(ValueError, match=r"9600 or 9\.600"):
        exercise(9.6, "cm").check("9,600 mm")
