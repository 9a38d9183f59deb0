"""A chapter in real JupyterLab: before it runs, while it runs, and after its kernel has gone."""

import json
import re

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from playwright.sync_api import expect

from tools.browser import jupyterlab
from tools.notebooks import read
from tools.refresh import normalise, refresh

expect.set_options(timeout=60_000)

CODE = [
    "import time\nfrom geolib.teaching import *",
    'sketch = Sketch("Clay on rock", x=(0, 8), z=(0, 2))\nsketch.band(0, 2, "clay")\nsketch',
    'def line(h):\n    return [Curve([0, 1], [0, h]), Readout("Twice", 2 * h, "m")]\n'
    'Explorer("A line", line, Panel(Axis("x"), Axis("y")), h=Slider("Height", 1, 9, step=1))',
    "def area(a):\n    return a**2\n"
    'Exercise("1: Area", "What is {a} squared?", area, given={"a": 3})',
    'Upload("Your file", lambda file: "read")',
    "time.sleep(1)",
]
PROSE = "\n\n".join(["Some prose."] * 20)


@pytest.fixture(scope="module")
def committed(tmp_path_factory):
    path = tmp_path_factory.mktemp("course") / "committed.ipynb"
    cells = []
    for index, code in enumerate(CODE):
        tags = ["hide-input"] if 0 < index < len(CODE) - 1 else []  # as in a chapter
        cells += [
            new_markdown_cell(f"## Part {index}\n\n{PROSE}"),
            new_code_cell(code, metadata={"tags": tags}),
        ]
    nbformat.write(new_notebook(cells=[*cells, new_markdown_cell("## The answer")]), path)
    refresh(path)
    return path


@pytest.fixture(scope="module")
def lab(committed):
    with jupyterlab(committed.parent) as running:
        yield running


@pytest.fixture
def chapter(committed, request):
    path = committed.with_stem(request.node.name)
    path.write_bytes(committed.read_bytes())
    return path


@pytest.fixture
def page(new_page, lab, chapter):
    page = new_page()
    page.goto(f"{lab.origin}/lab/tree/{chapter.name}?reset&token={lab.token}")
    page.get_by_text(re.compile(r"\| Idle")).wait_for(timeout=90_000)
    yield page
    page.close()
    assert not page.problems


def run_all(page):
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator('.lm-Menu [data-command="runmenu:run-all"]').click()


def wait_for_run(page, number):
    expect(page.locator(".jp-CodeCell .jp-InputPrompt").last).to_have_text(
        f"[{number * len(CODE)}]:"
    )
    expect(page.locator(".wb-still .wb")).to_have_count(3)
    expect(page.get_by_text(re.compile(r"\| Idle"))).to_be_visible()


def expect_stills(page):
    expect(page.get_by_text("To bring this to life")).to_have_count(3)
    expect(page.locator(".wb-still", has_text="What is 3 squared?")).to_have_count(1)
    expect(page.locator(".wb-still", has_text="Twice: 10.0 m")).to_have_count(1)
    for description in ("Clay on rock", "A line. y against x."):
        picture = page.get_by_alt_text(description)
        assert picture.evaluate("image => image.decode().then(() => image.naturalWidth)") > 0
    expect(page.get_by_text("Error displaying widget")).to_have_count(0)


def expect_life(page, height):
    box = page.get_by_label("Height, typed")
    box.fill(str(height))
    box.press("Enter")
    expect(page.locator(".wb-readouts")).to_contain_text(f"{2 * height}.0 m")
    expect(page.get_by_text("To bring this to life")).to_have_count(0)


def test_a_chapter_reads_with_and_without_its_kernel(page, lab, chapter, committed):
    expect_stills(page)
    run_all(page)
    wait_for_run(page, 1)
    expect_life(page, 7)
    with page.expect_response(
        lambda response: response.request.method == "PUT" and "api/contents" in response.url
    ):
        page.get_by_role("button", name=re.compile("^Save and create")).click()
    saved = read(chapter)
    del saved.metadata.language_info["version"]
    assert saved.metadata == read(committed).metadata
    assert "widget-view" not in json.dumps(saved)
    normalise(saved)
    still = next(c for c in saved.cells if "squared" in c.source).outputs[0].data
    still["text/html"], kept = re.subn(
        "<p><small><i>Your answers are kept.*?</p>", "", still["text/html"]
    )
    assert kept == 1
    assert saved == read(committed)

    page.reload()
    expect_life(page, 8)

    api, token = f"{lab.origin}/api/sessions", {"token": lab.token}
    for session in page.request.get(api, params=token).json():
        assert page.request.delete(f"{api}/{session['id']}", params=token).ok
    page.goto(f"{lab.origin}/lab/tree/{chapter.name}?reset&token={lab.token}")
    page.get_by_text(re.compile(r"\| Idle")).wait_for(timeout=90_000)
    expect_stills(page)


def test_run_all_leaves_the_reader_in_place(page):
    run_all(page)
    wait_for_run(page, 1)
    expect(page.get_by_role("heading", name="Part 0")).to_be_in_viewport()

    heading = page.get_by_role("heading", name="Part 4")
    page.mouse.move(700, 400)
    page.mouse.wheel(0, heading.bounding_box()["y"] - 400)
    page.get_by_role("heading", name="Part 4").click()
    before = heading.bounding_box()["y"]
    run_all(page)
    wait_for_run(page, 2)
    assert heading.bounding_box()["y"] == pytest.approx(before, abs=3)
    expect(page.locator(".jp-Cell").last).not_to_have_class(re.compile("jp-mod-active"))
