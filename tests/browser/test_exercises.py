"""Exercises and questions on a small page of their own, with the book's script."""

import pytest
from playwright.sync_api import expect

from geolib.teaching import _assets, _book
from geolib.teaching.exercises._typed import rules
from geolib.teaching.exercises._units import find
from settlement_workbook.chapters import ch04a_terzaghi as chapter
from tests.teaching.typed_answers import READ, REFUSED

SHOW = """([spec, start, live]) => {
  const ask = live ? (message) => window.kernel(message) : undefined;
  const report = (state) => (window.state = state);
  document.body.replaceChildren(exerciseView(spec, ask, { start, report }));
}"""


@pytest.fixture(scope="module")
def page(new_page):
    page = new_page()
    page.set_content("<!doctype html><body></body>")
    page.add_style_tag(content=_assets.stylesheet())
    page.add_script_tag(content=_assets._script())
    page.expose_function("kernel", chapter.exercise_1()._answer)
    yield page
    page.close()
    assert not page.problems


@pytest.fixture
def show(page, monkeypatch):
    def draw(task, start=None, live=False):
        monkeypatch.setenv(_book.BUILD_VARIABLE, "0" if live else "1")
        page.evaluate(SHOW, [task._spec(), start or {}, live])

    return draw


def answer(page, text, label="Your answer"):
    page.get_by_label(label).fill(text)
    page.get_by_label(label).press("Enter")


def test_the_page_reads_units_as_python_does(page):
    def read(typed, unit):
        wanted = {"text": unit} | (found._asdict() if (found := find(unit)) else {})
        return page.evaluate("(all) => readAnswer(...all)", [typed, wanted, rules()])

    for typed, unit, value in READ:
        assert read(typed, unit) == {"value": pytest.approx(value, abs=0, rel=1e-9)}, typed
    for typed, unit, message in REFUSED:
        assert message in read(typed, unit)["problem"]


@pytest.mark.parametrize("live", [False, True])
def test_new_numbers_have_their_own_answer_slips_and_solution(page, show, live):
    show(chapter.exercise_1(), live=live)
    answer(page, "4.2 year")
    expect(page.get_by_role("status")).to_contain_text("Correct")
    page.get_by_role("button", name="New numbers").click()
    expect(page.get_by_label("Your answer")).to_have_value("")
    given = page.evaluate("state.changes")
    seconds = 0.848 * (given["thickness"] / 2) ** 2 / given["cv"]
    expect(page.locator(".wb-given").first).to_contain_text(f"d={given['thickness']}")
    answer(page, f"{4 * seconds} s")
    expect(page.get_by_role("status")).to_contain_text("full thickness")
    answer(page, f"{seconds} s")
    show(chapter.exercise_1(), page.evaluate("state"), live=live)
    expect(page.get_by_role("status")).to_contain_text("Correct")
    page.get_by_role("button", name="First numbers").click()
    expect(page.locator(".wb-part > p")).to_contain_text("5 m thick")


def test_a_request_that_gets_no_reply_is_sent_again(page):
    script = "(calls) => askAgain(() => new Promise((reply) => ++calls > 1 && reply(calls)), {})"
    assert page.evaluate(script, 0) == 2


def test_each_part_is_checked_alone_and_its_code_is_folded_twice(page, show):
    show(chapter.problem_7())
    answer(page, "8 cm", "Your answer (b)")
    answer(page, "5 <b>kPa</b>", "Your answer (c)")
    assert page.evaluate("state.verdicts") == [None, True, None, None]
    expect(page.get_by_role("status").nth(2)).to_contain_text("<b>kPa</b>")
    page.get_by_text("Solution", exact=True).first.click()
    expect(page.locator(".wb-step").first).to_be_visible()
    expect(page.locator("pre").first).to_be_hidden()


def test_each_choice_gets_its_reason(page, show):
    show(chapter.predict())
    for choice, reason in [("400 times", "Not yet. That counts"), ("160,000 times", "Correct.")]:
        page.get_by_label(choice, exact=True).check()
        page.get_by_role("button", name="Check").click()
        expect(page.get_by_role("status")).to_contain_text(reason)
    show(chapter.predict(), page.evaluate("state"))
    expect(page.get_by_label("160,000 times")).to_be_checked()
    expect(page.get_by_role("status")).to_contain_text("Correct.")
