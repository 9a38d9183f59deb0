from math import sqrt

import pytest

from geolib.teaching import Exercise, Part, Problem, Question

LOAD = 600


def area(side: float) -> float:
    return side**2


def pressure(base: float) -> float:
    return LOAD / base


def footing(name="base"):
    parts = [
        Part("Area?", area, name=name, unit="m²"),
        Part("Pressure?", pressure, unit="kPa", slips={"Times.": lambda base: LOAD * base}),
    ]
    return Problem(
        "9.1: Base", "Sides of {side} m.", parts, given={"side": 2}, vary={"side": [2, 5]}
    )


def test_a_part_takes_an_earlier_answer_of_the_same_variant():
    first, second = footing()._variants({"side": 5})
    assert (first.title, first.question) == ("9.1(a): Base", "Sides of 5 m.\n\n(a) Area?")
    assert (second.answer, second.slips) == (24, {"Times.": 15000})


def test_new_numbers_are_never_the_first_ones():
    assert {footing()._answer({"variant": n})["changes"]["side"] for n in range(1, 6)} == {5}
    assert "no variant" in footing()._answer({"variant": -1})["error"]


def test_a_part_may_not_hide_a_given_value():
    with pytest.raises(ValueError, match="'side', which is in use"):
        footing("side")


def test_the_shown_code_brings_what_it_needs_and_no_annotations():
    def solution(base: float) -> float:
        def twice(value: float) -> float:
            return 2 * value

        root: float = sqrt(pressure(base))
        return twice(root)

    code = Exercise("1", "?", solution, given={"base": 6})._posed[0].code
    assert "float" not in code
    exec(code, namespace := {})
    assert namespace["answer"] == 20


def still(question, **options):
    return Exercise("1", question, area, given={"side": 3}, **options)._still()


def test_braces_in_mathematics_are_not_filled_in():
    page = still(r"With {side} m, find $\frac{side}{2}$.")
    assert "With 3 m" in page
    assert "<mfrac>" in page


@pytest.mark.parametrize(
    "question", ["${side} or ${side}", "{side}$/m or {side}$/t", "$5 for {side}, $6", "{side} $"]
)
def test_a_price_is_not_mathematics(question):
    assert question.format(side=3) in still(question)


def test_an_authors_text_stays_text():
    page = still(r"<b>x</b> $\text{<i>y</i>} \href{page}{z}$ and $x^$")
    assert not any(each in page for each in ("<b>", "<i>", "href"))
    assert "$x^$" in page


def test_an_exercise_says_that_it_needs_python():
    assert "needs Python" in still("?", needs_python=True)
    assert "needs Python" not in still("?")


def test_the_right_choice_stands_in_any_place():
    wrong = {"Less": "No.", "The same": "No."}
    questions = [Question("1", f"Case {n}?", right={"More": "So."}, wrong=wrong) for n in range(20)]
    assert {list(each._reasons).index("More") for each in questions} == {0, 1, 2}
    assert "So." not in questions[0]._still() + repr(questions[0])


@pytest.mark.parametrize(
    ("wrong", "message"), [({}, "at least one"), ({"A": "No."}, "both"), ({"B": ""}, "reason")]
)
def test_a_question_that_cannot_work_is_refused(wrong, message):
    with pytest.raises(ValueError, match=message):
        Question("1", "?", right={"A": "So."}, wrong=wrong)
