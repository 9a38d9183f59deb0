"""Links between notebooks and pages, and an upgrade after opening, in real JupyterLab."""

import time

import pytest
from playwright.sync_api import expect

from settlement_workbook._copy import copy_notebooks
from settlement_workbook._notebooks import FOLDER
from tests.setup.released_copy import copy_of_1_0_0
from tools.browser import jupyterlab

PATIENT = {"timeout": 90_000}


@pytest.mark.parametrize("checkout", [False, True], ids=["copy", "checkout"])
def test_a_link_opens_the_symbols_rendered(new_page, tmp_path, checkout):
    with jupyterlab(FOLDER if checkout else tmp_path) as lab:
        page = new_page()
        page.route(
            "**/api/contents/**",
            lambda route: route.abort() if route.request.method == "PUT" else route.fallback(),
        )  # no autosave
        page.goto(lab.address)
        page.locator('.jp-Notebook a[href*="symbols.md"]').first.click(**PATIENT)
        expect(page.locator(".jp-MarkdownViewer table mjx-container").first).to_be_visible(
            **PATIENT
        )
        page.close()


def test_a_page_leads_to_a_heading_in_a_notebook(new_page, tmp_path):
    with jupyterlab(tmp_path) as lab:
        page = new_page()
        page.goto(f"{lab.origin}/lab/tree/book/errata.md?token={lab.token}")
        page.locator('a[href*="A2_elastic"][href*="#The-strip"]').first.click(**PATIENT)
        expect(page.locator(".jp-Notebook h2", has_text="The strip")).to_be_in_viewport(**PATIENT)
        page.close()


def test_a_released_copy_is_replaced_if_opened_and_kept_if_edited(new_page, tmp_path):
    old = tmp_path / "served/old"
    copy_of_1_0_0(tmp_path / "release", old)
    opened, edited = old / "00_start_here.ipynb", old / "04b_layers_and_creep.ipynb"
    with jupyterlab(old.parent) as lab:
        for path in (opened, edited):
            delivered, page = path.read_bytes(), new_page()
            page.goto(f"{lab.origin}/lab/tree/old/{path.name}?reset&token={lab.token}")
            page.get_by_text("| Idle").wait_for(**PATIENT)
            if path == edited:
                page.locator(".jp-CodeCell .cm-content:visible").first.click()
                page.keyboard.type("# mine")
            page.keyboard.press("ControlOrMeta+s")
            deadline = time.monotonic() + 60
            while path.read_bytes() in (delivered, b""):
                assert time.monotonic() < deadline, "JupyterLab did not rewrite the notebook"
                page.wait_for_timeout(200)
            page.close()
    (report,) = copy_notebooks(FOLDER, old)[1:]
    assert report.startswith(f"Kept your {edited.name}")
    assert b"# mine" in edited.read_bytes()
    assert b"(book/symbols.md" in opened.read_bytes()
