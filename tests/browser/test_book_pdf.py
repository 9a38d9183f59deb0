"""The whole book as a PDF, held against the pages that it was printed from."""

import re
import unicodedata
from dataclasses import dataclass
from html import unescape

import pytest
import yaml
from pypdf import PdfReader
from pypdf.generic import DecodedStreamObject, NameObject

from geolib.teaching._book import played
from tools import build_book, build_pdf
from tools.browser import NO_BROWSER, find_browser
from tools.notebooks import ROOT

PARTS = yaml.safe_load((ROOT / "_toc.yml").read_text(encoding="utf-8"))["parts"]
FILES = [each["file"] for part in PARTS for each in part["chapters"]]
FILES = [name for name in FILES if not name.startswith("book/gallery")]
EARLIER = b"an earlier PDF"


def plain(text):
    """Only letters, digits and points, since spaces and subscripts do not survive extraction."""
    return re.sub(r"[^a-zA-Z0-9.]", "", unicodedata.normalize("NFKD", text))


def words(html):
    return plain(unescape(re.sub(r"<[^>]+>", "", html)))


def earlier_pdf(folder):
    (folder / "_build").mkdir()
    (path := folder / "_build" / "the-settlement-of-soils.pdf").write_bytes(EARLIER)
    return path


def bookmarks(outline, depth=0):
    for item in outline:
        yield from bookmarks(item, depth + 1) if isinstance(item, list) else [(depth, item)]


@dataclass
class Chapter:
    html: str
    text: str
    sections: list[str]

    def players(self, kind):
        return [spec for spec in played(self.html) if spec["kind"] == kind]


@pytest.fixture
def needs_browser():
    if not find_browser():
        pytest.skip(NO_BROWSER)


@pytest.fixture(scope="module")
def pdf(request, tmp_path_factory):
    if not find_browser():
        pytest.skip(NO_BROWSER)
    site, folder = request.getfixturevalue("site"), tmp_path_factory.mktemp("pdf")
    path = earlier_pdf(folder)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(build_book, "build", lambda output: site)
        assert build_pdf.build(folder) == path
    return path


@pytest.fixture(scope="module")
def reader(pdf):
    return PdfReader(pdf)


@pytest.fixture(scope="module")
def pages(pdf):
    texts = []
    for page in PdfReader(pdf).pages:
        # The browser places each letter by itself. Joined into runs, they are read much sooner.
        runs = DecodedStreamObject()
        runs.set_data(re.sub(rb"> Tj\n[\d.]+ 0 Td <", b"", page.get_contents().get_data()))
        page[NameObject("/Contents")] = runs
        texts.append(page.extract_text())
    return texts


@pytest.fixture(scope="module")
def marks(reader):
    """The depth, title and page index of each bookmark after that of the contents."""
    return [
        (depth, item.title, reader.get_destination_page_number(item))
        for depth, item in bookmarks(reader.outline)
    ][1:]


@pytest.fixture(scope="module")
def chapters(site, pages, marks):
    found = []
    for depth, title, page in marks[[title for _, title, _ in marks].index(PARTS[0]["caption"]) :]:
        if depth == 1:
            found.append((page, []))
        elif depth == 2:
            found[-1][1].append(title)
    ends = [page for page, _ in found[1:]] + [len(pages)]
    return [
        Chapter(
            (site / f"{name}.html").read_text(encoding="utf-8").split("<article")[1],
            plain("".join(pages[start:end])),
            sections,
        )
        for name, (start, sections), end in zip(FILES, found, ends, strict=True)
    ]


def test_the_parts_and_chapters_are_those_of_the_toc(marks, chapters):
    parts = [title for depth, title, _ in marks if depth == 0]
    assert parts == ["Preface", *(part["caption"] for part in PARTS)]
    for chapter in chapters:
        assert words(re.search(r"<h1>(.*?)</h1>", chapter.html)[1]) in chapter.text[:200]


def test_the_contents_give_the_page_of_each_heading(pages, marks):
    contents = plain("".join(pages[1 : marks[0][2]]))
    for _, title, page in marks:
        assert f"{plain(title)}{page + 1}" in contents, title
        assert plain(title) in plain(pages[page]), title


def test_every_page_is_numbered_and_no_heading_ends_one(pages, marks):
    for number, text in enumerate(pages[1:], 2):
        assert str(number) in text.splitlines()[-1]
    for depth, title, page in marks:
        if depth == 2:
            assert plain(title) != plain(pages[page].splitlines()[-2]), title


def test_every_explorer_is_a_still_with_its_settings_and_readouts(chapters):
    count = 0
    for chapter in chapters:
        rest = chapter.text
        for number, spec in enumerate(chapter.players("explorer"), 1):
            picture, found, rest = rest.partition(f".{number}{plain(spec['title'])}")
            assert found, spec["title"]
            for panel in spec["panels"]:
                assert plain(panel["x"]["label"]) in picture, spec["title"]
            for control in spec["controls"]:
                chosen = control["options"][control["start"]] if "options" in control else ""
                assert plain(control["label"] + chosen) in rest[:600], spec["title"]
            for label, value in spec["first"]["readouts"]:
                assert plain(label + value) in rest[:600], spec["title"]
            count += 1
    assert count > len(chapters)


def prose(html):
    """The longest stretch without mathematics, whose letters a PDF gives in another order."""
    return max(map(words, re.split(r"<math.*?</math>", html)), key=len)


def test_solutions_stand_at_the_end_of_their_chapter_and_nowhere_else(chapters):
    count = 0
    for chapter in chapters:
        predictions = re.findall(r"<summary>Predict.*?</summary>(.*?)</p>", chapter.html, re.S)
        exercises = chapter.players("exercise")
        if not (predictions or exercises):
            continue
        assert chapter.sections[-1] == "Solutions"
        body, solutions = re.split(r"Solutions(?=Predict|Question|Exercise)", chapter.text)
        assert plain(chapter.sections[-2]) in body
        for spec in exercises:
            title = plain(spec["heading"])
            for part in spec["variants"][0]["parts"]:
                assert prose(part["question"]) in body.partition(title)[2], spec["title"]
                answer = plain(f"The answer is {part['result']}.")
                for text in [answer, *(prose(hint)[:25] for hint in part["hints"])]:
                    assert text in solutions.partition(title)[2], spec["title"]
                assert answer not in body, spec["title"]
            count += 1
        for html in predictions:
            opening = max(map(words, re.split(r"\\\(.*?\\\)", html)), key=len)[:40]
            assert opening in solutions
            assert opening not in body
    assert count > len(chapters)


def test_a_question_gives_the_page_of_its_solution(pages):
    text = "".join(pages)
    pointers = re.findall(r"(Exercise \w+\.\d+:).*Solution on page\s*(\d+)", text)
    assert len(pointers) > len(FILES)
    for title, number in pointers:
        assert re.search(rf"^{title}(?!.*Solution on page)", pages[int(number) - 1], re.M), title


def test_there_is_no_raw_tex_and_nothing_of_the_screen(pages):
    text = "\n".join(pages)
    assert not re.findall(r"\\[(\[]|\\displaystyle|\$\$", text)
    assert not re.findall(r"^(Show the code|Drag to turn|Full screen|# Imports)$", text, re.M)


def test_links_stay_inside_or_go_to_the_web(pdf, reader, site):
    links = [each.get_object() for page in reader.pages for each in page.get("/Annots", [])]
    inside = {link["/Dest"] for link in links if "/Dest" in link}
    assert len(inside) > len(FILES)
    assert inside <= set(reader.named_destinations)
    assert all(link["/A"]["/URI"].startswith("http") for link in links if "/Dest" not in link)
    for path in ("file:", site.as_posix(), ROOT.as_posix()):
        assert path.encode() not in pdf.read_bytes()
        assert not any(path in str(link) for link in links)


def test_pages_are_a4_at_full_scale_and_the_file_is_modest(pdf, reader):
    for page in reader.pages:
        assert [page.mediabox.width, page.mediabox.height] == pytest.approx([595.3, 841.9], abs=1)
    # If anything is wider than the page, the browser shrinks the whole book.
    sizes = []
    reader.pages[0].extract_text(
        visitor_text=lambda text, cm, tm, font, size: sizes.append(size * cm[0] * tm[0])
    )
    assert max(sizes) == pytest.approx(40, rel=0.002)
    assert pdf.stat().st_size < 15_000_000


def test_a_missing_browser_is_reported_before_the_build(tmp_path, monkeypatch):
    path = earlier_pdf(tmp_path)
    monkeypatch.setenv("WORKBOOK_BROWSER", str(tmp_path / "absent"))
    monkeypatch.setattr(build_book, "build", lambda output: pytest.fail("The build began."))
    with pytest.raises(RuntimeError, match=r"Install one.*WORKBOOK_BROWSER.*absent"):
        build_pdf.build(tmp_path)
    assert path.read_bytes() == EARLIER


@pytest.mark.usefixtures("needs_browser")
@pytest.mark.parametrize("step", ["tools.build_book.build", "tools.build_pdf.print_book"])
def test_a_failed_run_keeps_the_earlier_pdf(tmp_path, monkeypatch, step):
    def fail(*arguments):
        raise RuntimeError("It broke.")

    path = earlier_pdf(tmp_path)
    monkeypatch.setattr(build_book, "build", lambda output: tmp_path)
    monkeypatch.setattr(step, fail)
    with pytest.raises(RuntimeError, match="It broke"):
        build_pdf.build(tmp_path)
    assert list(path.parent.iterdir()) == [path]
    assert path.read_bytes() == EARLIER
