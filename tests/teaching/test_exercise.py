import pytest

from geolib.teaching import Exercise


def solution(side):
    """A square."""
    area = side**2
    return area


def exercise(**changes):
    arguments = dict(given={"side": 3}, unit="m²", slips={"Perimeter.": lambda side: 4 * side})
    return Exercise("1", "Sides of {side} m?", solution, **arguments | changes)


@pytest.mark.parametrize(
    ("value", "correct", "words"),
    [
        (9.17, True, "Correct: 9.00 m²"),
        (8.83, True, "Correct"),
        (9.19, False, "Close"),
        (12.1, False, "Perimeter."),
        (-9, False, "sign"),
        (9000, False, "1,000 times too large"),
        (0.09, False, "100 times too small"),
        (5, False, "open a hint"),
    ],
)
def test_verdicts(value, correct, words):
    verdict = exercise().check(value)
    assert bool(verdict) is correct
    assert words in repr(verdict)


def test_question_answer_and_listing_follow_the_given_values():
    changed = exercise(given={"side": 2.5})
    assert (changed.question, changed.answer) == ("Sides of 2.5 m?", 6.25)
    assert changed._posed[0].code == "side = 2.5\n\narea = side**2\nanswer = area"
    assert changed._first["parts"][0]["explanation"] == "<p>A square.</p>"


def test_the_text_form_does_not_give_the_answer_away():
    assert "9" not in repr(exercise())


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (dict(given={"side": 4}), "cannot be told from"),
        (dict(given={"side": 0}), "absolute_tolerance"),
        (dict(given={"edge": 3}), "not in given"),
        (dict(tolerance=2), "2 % is 0.02"),
    ],
)
def test_an_exercise_that_cannot_work_is_refused(changes, message):
    with pytest.raises(ValueError, match=message):
        exercise(**changes)


@pytest.mark.parametrize("value", [None, ..., "nine", float("nan")])
def test_an_answer_must_be_a_number(value):
    with pytest.raises(ValueError, match="your answer"):
        exercise().check(value)


def test_numbers_in_a_question_read_as_in_a_book():
    def solution(years):
        return years

    question = "{modulus} kPa, {k} m/s, {years} years or {later} years"
    given = {"modulus": 25000, "k": -2e-9, "years": 1.0, "later": 2.1}
    shown = Exercise("", question, solution, given=given).question
    assert shown == "25,000 kPa, −2·10⁻⁹ m/s, 1 year or 2.1 years"
