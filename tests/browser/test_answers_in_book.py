"""Answers, progress and the hand-in on small pages with the book's script, from file://."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from geolib.teaching import Exercise, Progress, Question, _assets, _book
from settlement_workbook.chapters import ch04a_terzaghi as chapter

STORED = Path(__file__).parent.parent / "teaching" / "stored"
KEY = "geolib.answers::one"
MARKUP = "</script><img src=x> & <!--"


def footing(question="What is the area of a footing with {side} m sides?", **options):
    def solution(side):
        return side**2

    return Exercise(
        "1.1: A footing",
        question,
        solution,
        given={"side": 3},
        vary={"side": [3, 4]},
        unit="m²",
        hints=["Square the side."],
        slips={"That is the perimeter.": lambda side: 4 * side + 1},
        **options,
    )


def wider():
    right, wrong = {"$2^2$ times": "Both sides grow."}, {"2 times": "Only for a strip."}
    return Question(
        "1.Q1: Wider", "The sides are doubled. The area grows", right=right, wrong=wrong
    )


@pytest.fixture
def page(new_page):
    page = new_page()
    yield page
    page.close()
    assert not page.problems


@pytest.fixture
def show(page, tmp_path, monkeypatch):
    monkeypatch.setenv(_book.BUILD_VARIABLE, "1")

    def visit(*shown, name="one"):
        players = "".join(each._repr_mimebundle_()["text/html"] for each in shown)
        (path := tmp_path / f"{name}.html").write_text(
            f'<!doctype html><meta charset="utf-8"><style>{_assets.stylesheet()}</style>'
            f"<script>{_assets.book_script()}</script>"
            f"<article><h1>Chapter {name}</h1>{players}</article>",
            encoding="utf-8",
        )
        page.goto(path.as_uri())

    return visit


def answer(page, text, label="Your answer"):
    page.get_by_label(label, exact=True).fill(text)
    page.get_by_label(label, exact=True).press("Enter")


def hand_in(page, path, name="Åse Lund"):
    """Downloads the hand-in, opens it, and gives its data."""
    page.get_by_role("button", name="Hand in").first.click()
    page.get_by_label("Your name").fill(name)
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the hand-in").click()
    download.value.save_as(path)
    page.goto(path.as_uri())
    return json.loads(page.locator("#hand-in").text_content())


def test_each_set_of_numbers_keeps_its_answer_and_each_page_its_own(page, show):
    show(footing(), wider(), Progress())
    assert page.evaluate("localStorage.length") == 0
    answer(page, "9")
    expect(page.locator(".wb-progress tr")).to_have_text("Chapter one1 of 2")
    page.get_by_role("button", name="New numbers").click()
    answer(page, "17")
    page.get_by_label("Your working").fill("4 · 4")
    page.get_by_label("2 times", exact=True).check()
    page.reload()
    expect(page.get_by_label("Your answer")).to_have_value("17")
    expect(page.get_by_role("status").first).to_contain_text("perimeter")
    expect(page.get_by_label("Your working")).to_have_value("4 · 4")
    expect(page.get_by_label("2 times", exact=True)).to_be_checked()
    expect(page.locator(".wb-score").last).to_contain_text("1 of 2 right")
    page.get_by_role("button", name="First numbers").click()
    expect(page.get_by_label("Your answer")).to_have_value("9")

    show(footing(), Progress(), name="two")
    expect(page.get_by_label("Your answer")).to_have_value("")
    answer(page, "9")
    expect(page.locator(".wb-progress")).to_contain_text("2 of 3 right")


def test_an_answer_to_a_changed_question_is_kept_but_not_counted(page, show, tmp_path):
    show(footing())
    answer(page, "9.1")
    show(footing("How large is a footing with {side} m sides?"))
    expect(page.get_by_label("Your answer")).to_have_value("")
    expect(page.locator(".wb-score")).to_contain_text("0 of 1 right")
    expect(page.locator(".wb-earlier")).to_contain_text("You answered: 9.1")
    tasks = hand_in(page, tmp_path / "hand-in.html")["tasks"]
    found = [(task["current"], task["attempts"][0]["answers"]) for task in tasks]
    assert found == [(True, [""]), (False, ["9.1"])]
    show(footing())
    expect(page.locator(".wb-score")).to_contain_text("1 of 1 right")
    show(footing(tolerance=0.001))
    expect(page.locator(".wb-score")).to_contain_text("0 of 1 right")


@pytest.mark.parametrize(
    ("stored", "said"),
    [('{"format": 2}', "newer"), ("{", "damaged"), ('{"format": 1, "tasks": [{}]}', "damaged")],
)
def test_what_cannot_be_read_is_left_alone(page, show, stored, said):
    show(footing(), Progress())
    page.evaluate("(entry) => localStorage.setItem(...entry)", [KEY, stored])
    page.reload()
    answer(page, "9")
    expect(page.locator(".wb-kept")).to_contain_text(said)
    expect(page.locator(".wb-progress")).to_contain_text(said)
    assert page.evaluate("(key) => localStorage.getItem(key)", KEY) == stored


@pytest.mark.parametrize(
    "script",
    [
        "Object.defineProperty(window, 'localStorage', { get() { throw new Error('Denied') } })",
        "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError') }",
    ],
)
def test_without_storage_the_page_says_so_and_still_hands_in(page, show, tmp_path, script):
    page.add_init_script(script)
    show(footing(), Progress())
    answer(page, "9")
    expect(page.locator(".wb-kept")).to_contain_text("not being kept")
    (task,) = hand_in(page, tmp_path / "hand-in.html")["tasks"]
    assert task["attempts"][0]["verdicts"] == [True]


def test_a_hand_in_has_the_students_text_and_nothing_of_ours(page, show, tmp_path):
    problem = chapter.problem_7()
    show(problem, wider())
    answer(page, MARKUP, "Your answer (a)")
    answer(page, "1 m", "Your answer (b)")
    page.get_by_label("Your working").fill(MARKUP)
    data = hand_in(page, path := tmp_path / "hand-in.html", MARKUP)
    (attempt,) = data["tasks"][0]["attempts"]
    assert attempt["answers"] == [MARKUP, "1 m", "", ""]
    assert attempt["verdicts"] == [None, False, None, None]
    assert page.locator("body").inner_text().count(MARKUP) == 3
    expect(page.locator("img")).to_have_count(0)
    ours = ["Both sides grow", "Only for a strip"]
    for part, posed in zip(problem._first["parts"], problem._posed, strict=True):
        ours += [
            part["result"],
            *part["hints"],
            *posed.marking.slips,
            part["code"].splitlines()[-1],
        ]
        assert attempt["question"]["text"].count(posed.question) == 1
    assert not [each for each in ours if each in path.read_text(encoding="utf-8")]


def test_format_1_still_opens_and_a_hand_in_keeps_its_fields(page, show, tmp_path):
    show(footing(), wider())
    stored = (STORED / "browser-1.json").read_text(encoding="utf-8")
    page.evaluate("(entry) => localStorage.setItem(...entry)", [KEY, stored])
    page.reload()
    expect(page.get_by_label("Your answer")).to_have_value("16 m2")
    expect(page.locator(".wb-score").first).to_contain_text("2 of 2 right")
    made = hand_in(page, tmp_path / "hand-in.html")
    page.goto((STORED / "hand-in-1.html").as_uri())
    assert made | {"made": ""} == json.loads(page.locator("#hand-in").text_content()) | {"made": ""}
