"""nbval passes a cleared notebook in silence, so the committed form is checked here."""

import ast
import copy
import re

import yaml

from tools.notebooks import ROOT, read
from tools.refresh import normalise

REFRESH = "store the notebook with: python run.py refresh"
LARGEST_PICTURE = 30_000  # characters; most have under 5000


def code_cells(path):
    return [cell for cell in read(path).cells if cell.cell_type == "code"]


def test_every_cell_has_been_run_in_order(path):
    counts = [cell.execution_count for cell in code_cells(path)]
    assert counts == list(range(1, len(counts) + 1)), REFRESH


def test_a_cell_that_ends_in_a_value_has_an_output(path):
    for cell in code_cells(path):
        statements = ast.parse(cell.source).body
        if "working" in cell.metadata.get("tags", []):
            assert cell.source.startswith("#")
            assert not statements and not cell.outputs, "a cell for working holds only a comment"
        elif isinstance(statements[-1], ast.Expr):
            assert cell.outputs, f"{REFRESH}\n{cell.source}"


def test_every_figure_has_a_small_still(path):
    for cell in code_cells(path):
        for data in (output.data for output in cell.outputs if "data" in output):
            pictures = re.findall(r'"data:image/svg\+xml,[^"]*"', data.get("text/html", ""))
            if data.get("text/plain", "").startswith(("Explorer:", "Plot:", "Sketch:")):
                assert pictures, REFRESH
            assert all(len(each) < LARGEST_PICTURE for each in pictures), data["text/plain"]


def test_no_bitmap_and_no_widget_is_stored(path):
    stored = read(path)
    normalised = copy.deepcopy(stored)
    normalise(normalised)
    assert stored == normalised, REFRESH
    assert not re.search("base64,|wb-live-", path.read_text(encoding="utf-8"))


def test_no_cell_warns_fails_or_escapes_nbval(path):
    for cell in code_cells(path):
        assert "nbval" not in f"{cell.source} {cell.metadata}".lower()
        for output in cell.outputs:
            assert output.output_type != "error"
            assert output.get("name") != "stderr", output.text


def test_it_is_in_the_book(path):
    parts = yaml.safe_load((ROOT / "_toc.yml").read_text(encoding="utf-8"))["parts"]
    listed = {chapter["file"] for part in parts for chapter in part["chapters"]}
    assert path.relative_to(ROOT).with_suffix("").as_posix() in listed
