"""Every relative link leads somewhere, in a student's copy and in a checkout."""

import re
from urllib.parse import unquote

import pytest

from settlement_workbook._copy import copy_notebooks
from settlement_workbook._delivery import PAGES, prose
from settlement_workbook._notebooks import FOLDER, all_notebooks, read_cells

MADE_BY_CODE = ("explorer-", "plot-", "exercise-", "equation-")


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    copy_notebooks(FOLDER, folder := tmp_path_factory.mktemp("copy").resolve())
    return folder


def links(page):
    for groups in re.findall(r'\]\(([^)\s]+)\)|(?:href|src)="([^"]+)"', prose(page)):
        if not re.match("[a-z]+:", address := "".join(groups)):
            file, _, fragment = address.partition("#")
            yield (page.parent / file).resolve() if file else page, unquote(fragment)


def test_every_link_in_the_copy_leads_to_a_file_and_a_heading_in_it(copy):
    pages = [*copy.rglob("*.ipynb"), *(copy / f"book/{name}.md" for name in PAGES)]
    found = [(page, *link) for page in pages for link in links(page)]
    assert (copy / "book/symbols.md") in {target for _, target, _ in found}
    for page, target, fragment in found:
        assert target.is_file(), page
        assert target.is_relative_to(copy), page
        if fragment and not fragment.startswith(MADE_BY_CODE):
            titles = re.findall(r"^#+ (.+)", prose(target), re.MULTILINE)
            assert fragment in {title.replace(" ", "-") for title in titles}, page


def test_the_copy_has_every_notebook_with_its_code(copy):
    def code(path):
        return [cell for cell in read_cells(path) if cell["cell_type"] == "code"]

    for path in all_notebooks():
        assert code(copy / path.relative_to(FOLDER)) == code(path)


def test_every_link_in_a_checkout_leads_to_a_file():
    pages = [*all_notebooks(), *(FOLDER.parent / f"book/{name}.md" for name in PAGES)]
    assert [(page, to) for page in pages for to, _ in links(page) if not to.is_file()] == []


def test_a_page_that_only_the_book_has_is_named_and_not_linked(tmp_path):
    (tmp_path / "notebooks").mkdir()
    (tmp_path / "book").mkdir()
    (tmp_path / "book/gallery.md").write_text("")
    outside = "[a site](https://example.invalid/a.md)"
    (tmp_path / "book/errata.md").write_text(f"See [the gallery](gallery.md), {outside}.")
    copy_notebooks(tmp_path / "notebooks", tmp_path / "copy")
    text = prose(tmp_path / "copy/book/errata.md")
    assert text == f"See the gallery (in the online book), {outside}."
