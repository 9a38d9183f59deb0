"""The upload button of chapter 5e in real JupyterLab."""

import hashlib
import random

import nbformat
from nbformat.v4 import new_code_cell
from playwright.sync_api import expect

from geolib.files._source import LARGEST_FILE
from tools.browser import jupyterlab
from tools.notebooks import ROOT, read

PATIENT = {"timeout": 120_000}
LAST_CELL = """
import hashlib, os
print("pid", os.getpid(), "read", test.stress.max(), "kPa")
print(curve_button.file and hashlib.sha256(curve_button.file[1]).hexdigest())
"""


def choose(page, label, name, content):
    with page.expect_file_chooser(**PATIENT) as chooser:
        page.get_by_role("button", name=label).click(**PATIENT)
    chooser.value.set_files({"name": name, "mimeType": "text/csv", "buffer": content})


def menu(page, name, command):
    page.get_by_role("menuitem", name=name, exact=True).click()
    page.locator(f'.lm-Menu [data-command="{command}"]').click()


def test_a_file_is_read_or_refused_and_lasts_until_the_reader_goes_back(new_page, tmp_path):
    notebook = read(ROOT / "notebooks/05e_your_own_test.ipynb")
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    reading = next(index for index, cell in enumerate(code) if "test_button.file" in cell.source)
    notebook.cells = [*code[: reading + 1], new_code_cell(LAST_CELL)]
    for cell in notebook.cells:
        cell.outputs = []
    nbformat.write(notebook, tmp_path / "short.ipynb")
    with jupyterlab(tmp_path) as lab:
        page = new_page(height=2000)
        lab.run_notebook(page, "short.ipynb")
        in_use, last = page.locator(".wb-in-use").first, page.locator(".jp-OutputArea").last
        expect(last).to_contain_text("kPa", **PATIENT)
        expect(in_use).to_contain_text("the example", **PATIENT)
        process, _, example = last.inner_text().splitlines()[0].partition("read")

        for name, text, shown in (
            ("empty.csv", "", "empty.csv: "),
            ("bad.csv", "Stress (kPa);e\n10;1,2\n2O;1,1", "bad.csv: row 3: '2O'"),
            ("<b>ler.csv", "Spænding (MPa);Poretal\n0,01;1,2\n0,321;0,9", "321"),
        ):
            choose(page, "Choose an oedometer file", name, text.encode("cp1252"))
            expect(page.locator(".wb-upload").first).to_contain_text(shown, **PATIENT)
        large = random.Random(1).randbytes(LARGEST_FILE // 4)  # beyond one message of 10 MiB
        choose(page, "Choose a time curve", "large.csv", large)
        expect(page.locator(".wb-in-use").last).to_contain_text("large.csv", **PATIENT)

        menu(page, "Run", "runmenu:run-all")
        expect(last).to_contain_text(f"{process}read 321.0 kPa", **PATIENT)
        menu(page, "Run", "runmenu:restart-and-run-all")
        page.get_by_role("button", name="Confirm Kernel Restart").click()
        expect(last).not_to_contain_text(process, **PATIENT)
        expect(last).to_contain_text("read 321.0 kPa", **PATIENT)
        expect(last).to_contain_text(hashlib.sha256(large).hexdigest())
        expect(in_use).to_have_text("In use: your file <b>ler.csv.", **PATIENT)

        page.get_by_role("button", name="Go back to the example").first.click()
        expect(in_use).to_contain_text("the example", **PATIENT)
        menu(page, "Run", "runmenu:run-all")
        expect(last).to_contain_text(f"read{example}", **PATIENT)
        assert not page.problems
        page.close()
