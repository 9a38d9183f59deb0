"""The sheet is one A4 page with everything on it, and writes a file only when asked."""

import base64
import io
import re

import pytest
from pypdf import PdfReader

from geolib import ValidityWarning
from geolib.teaching import Axis, CalculationSheet, Curve, Panel, Plot, Table, _book
from geolib.teaching._page import HEIGHT, MARGIN, WIDTH

AWKWARD = r'Pier $x_1$ & <b>50 %</b> \alpha "B_2" blødt'


def sheet(rows=3, title="A site", name="clay"):
    layers = {"Layer": [f"{name} {n}" for n in range(rows)], "σ′_pc (kPa)": [80.0] * rows}
    figure = Plot("", [Curve([0, 1], [0, 2], label="line")], Panel(Axis("Time"), Axis("δ")))
    sections = {"Figure": figure, "Ground": Table(layers), "Notes": [name, "The last line."]}
    return CalculationSheet(title, sections)


@pytest.mark.parametrize(
    ("rows", "name"), [(3, "clay"), (60, "clay"), (6, "Wide " * 40), (3, "W" * 300)], ids=range(4)
)
def test_everything_lies_inside_the_margins_and_nothing_overlaps(rows, name):
    with sheet(rows, name=name)._drawn() as figure:
        figure.set_dpi(720)
        figure.draw_without_rendering()
        boxes = [text.get_window_extent() for text in figure.texts]
        boxes = [box.padded(-3) for box in (*boxes, figure.axes[0].get_tightbbox())]
    for box in boxes:
        assert MARGIN - 2 < box.x0 / 10 < box.x1 / 10 < WIDTH - MARGIN + 2
        assert MARGIN - 2 < box.y0 / 10 < box.y1 / 10 < HEIGHT - MARGIN + 2
        assert box.count_overlaps(boxes) == 1


def test_one_a4_page_on_which_text_stays_text(tmp_path):
    (page,) = PdfReader(sheet(50, AWKWARD, AWKWARD).save(tmp_path / "site.pdf")).pages
    assert [round(side / 72 * 25.4) for side in page.mediabox[2:]] == [210, 297]
    text = "".join(page.extract_text().split())
    assert text.count(AWKWARD.replace(" ", "")) == 52
    assert "Thelastline." in text


def test_no_file_is_overwritten(tmp_path):
    (mine := tmp_path / "site.pdf").write_text("mine")
    small = CalculationSheet("A site", {"Result": "12 mm"})
    assert [small.save(mine).name for _ in range(2)] == ["site-2.pdf", "site-3.pdf"]
    assert mine.read_text() == "mine"


def test_showing_it_offers_the_pdf_and_writes_nothing(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shown = CalculationSheet(AWKWARD, {"Result": AWKWARD})
    assert "base64," not in str(shown._repr_mimebundle_())  # It would be stored in the notebook.
    monkeypatch.setenv(_book.BUILD_VARIABLE, "1")
    page = shown._repr_mimebundle_()["text/html"]
    content = base64.b64decode(re.search(r'application/pdf;base64,(.*?)"', page)[1])
    assert PdfReader(io.BytesIO(content)).metadata.title == AWKWARD
    assert "<b>" not in page
    assert not list(tmp_path.iterdir())


def test_letters_that_the_font_lacks_are_named():
    with pytest.warns(ValidityWarning, match="粘土"):
        CalculationSheet("粘土", {})


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sheet(100), "does not fit one A4 page.*Shorten 'Ground'"),
        (lambda: CalculationSheet("", {"A": Table({f"{n}": [1e5] for n in range(40)})}), "wide"),
        (lambda: CalculationSheet("", {"A": 12}), "A=12 must be text"),
        (lambda: CalculationSheet("", {"A": [12]}), "A=12 must be text"),
        (lambda: sheet().save("site.csv"), "must end in .pdf"),
        (lambda: sheet().save("no/such/site.pdf"), "folder that exists"),
    ],
)
def test_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()
