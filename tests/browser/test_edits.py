"""Checks that fail, and a link to an equation, in real JupyterLab."""

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from playwright.sync_api import expect

from tools.browser import jupyterlab

CELLS = [
    new_code_cell("from geolib.teaching import Comparison, step, verify\nload = 90"),
    new_code_cell("verify('It is 60 kPa.', load, 60, tolerance=0.01)"),
    new_code_cell("Comparison('Example', {'q': ('55', load)}, notes={'q': ('60', 'A misprint')})"),
    new_markdown_cell(r'<span id="equation-w0-1"></span> Then' + "\n\n$$ a = b \\tag{W0.1} $$"),
    new_code_cell("import sympy\nx = step('Halve it.', sympy.Symbol('x') / 2, number='W0.2')"),
    new_markdown_cell("Prose.\n\n" * 60),
    new_markdown_cell('<a href="#equation-w0-1">first</a> <a href="#equation-w0-2">second</a>'),
    new_code_cell("print('the', 'end')"),
]


def test_a_reader_sees_the_differences_and_reaches_the_end(new_page, tmp_path):
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    nbformat.write(new_notebook(cells=CELLS, metadata=kernel), tmp_path / "edited.ipynb")
    with jupyterlab(tmp_path) as lab:
        page = new_page()
        lab.run_notebook(page, "edited.ipynb")
        outputs = page.locator(".jp-OutputArea-output")
        expect(outputs.last).to_have_text("the end", timeout=120_000)
        expect(page.locator(".wb-differs")).to_contain_text("90 against 60")
        expect(page.locator(".wb-table td")).to_have_text(
            ["q", "55", "90.0", "+63.6 %", "≠ Differs from the book's value"]
        )
        for link, number in (("first", "(W0.1)"), ("second", "(W0.2)")):
            equation = page.locator("mjx-container", has_text=number)
            page.get_by_role("link", name=link).scroll_into_view_if_needed()
            expect(equation).not_to_be_in_viewport()
            page.get_by_role("link", name=link).click()
            expect(equation).to_be_in_viewport()
        page.close()
