"""The preview of single pages, and the parts of the book's form that a small page can show."""

import shutil
import tempfile
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from playwright.sync_api import expect

from tools import preview

TEXT = """# A trial

[Left out](../../notebooks/03_creep.ipynb#exercises) and [missing](nowhere.ipynb).

<details class="source-note"><summary>In the source</summary>

He prints 12.

</details>
"""
LONG = f"total = {' + '.join(['1000'] * 30)}"
EXPLORER = """from geolib.teaching import Axis, Curve, Explorer, Panel, Slider
def line(a):
    assert a != 3, "only the whole book computes this picture"
    yield Curve([0, 1], [0, a])
Explorer("A line", line, Panel(Axis("x"), Axis("y")), a=Slider("a", 1, 5, value=2, step=1))"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """The built page and the warnings. Sphinx reads only what is inside the project."""
    cells = [new_markdown_cell(TEXT), new_code_cell(LONG), new_code_cell(EXPLORER)]
    cells.append(new_code_cell("# Your working", metadata={"tags": ["working"]}))
    kernel = {"name": "python3", "display_name": "Python", "language": "python"}
    folder = Path(tempfile.mkdtemp(prefix="trial", dir=preview.ROOT / "book"))
    output = tmp_path_factory.mktemp("preview")
    try:
        nbformat.write(
            new_notebook(cells=cells, metadata={"kernelspec": kernel}), folder / "a.ipynb"
        )
        warnings = preview.build([folder / "a.ipynb"], output)
    finally:
        shutil.rmtree(folder)
    return output / "html" / "book" / folder.name / "a.html", warnings


@pytest.fixture
def page(built, new_page):
    opened = new_page()
    opened.goto(built[0].as_uri())
    yield opened
    opened.close()
    assert not opened.problems


def test_only_a_link_to_a_missing_file_is_a_fault(built):
    [warning] = built[1]
    assert "nowhere" in warning


def test_the_working_is_left_out_and_a_source_note_is_folded(page):
    expect(page.locator(".wb-explorer")).to_be_visible()
    expect(page.locator("article")).not_to_contain_text("Your working")
    expect(page.get_by_text("He prints 12.")).to_be_hidden()
    page.get_by_text("In the source").click()
    expect(page.get_by_text("He prints 12.")).to_be_visible()


def test_long_code_is_wrapped_and_would_be_reported_otherwise(page):
    assert preview.clipped_code(page) == []
    page.add_style_tag(content="html .bd-article pre { white-space: pre !important }")
    assert LONG in preview.clipped_code(page)
