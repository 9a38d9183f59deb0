"""What a release has offered stays, and nothing becomes public by accident."""

import pytest

from tools.public import breaks, recorded, surface


def test_nothing_public_is_lost():
    assert list(breaks(recorded(), surface())) == []


def test_everything_public_is_recorded():
    assert surface() == recorded(), "make it private, or run `python -m tools.public`"


def test_the_record_reaches_results_methods_and_flags():
    found = surface()
    assert found["geolib.vertical_stress"] == ["load", "x", "y", "z", "spread=Boussinesq()"]
    assert found["geolib.forecast().time_to"] == ["degree"]
    assert {
        "geolib.consolidate().excess_pore_pressure",
        "geolib.plasticity.load_footing().capacity",
        "geolib.teaching.Exercise.check().correct",
        "geolib.units.YEAR",
        "settlement-workbook --no-launch",
        "run.py variants --seed",
    } <= found.keys()


@pytest.mark.parametrize(
    ("now", "problem"),
    [
        ({}, "f is gone"),
        ({"f": None}, "between a value and a call"),
        ({"f": ["a", "b=1"]}, "the argument c is gone"),
        ({"f": ["b=1", "a", "*", "c=2"]}, "no longer start with a, b"),
        ({"f": ["a", "*", "b=1", "c=2"]}, "no longer start with a, b"),
        ({"f": ["a", "/", "b=1", "*", "c=2"]}, "no longer start with a, b"),
        ({"f": ["a", "b=5", "*", "c=2"]}, "b no longer defaults to 1"),
        ({"f": ["a", "b=1", "*", "c"]}, "c no longer defaults to 2"),
        ({"f": ["a", "b=1", "*", "c=2", "d"]}, "the new argument d has no default"),
    ],
)
def test_a_break_is_found(now, problem):
    [found] = breaks({"f": ["a", "b=1", "*", "c=2"]}, now)
    assert problem in found


def test_an_addition_is_no_break():
    now = {"f": ["a=0", "b=1", "c=2", "*", "d=3"], "g": None}
    assert not list(breaks({"f": ["a", "b=1", "*", "c=2"]}, now))
