"""Arrow keys reach our controls where shortcuts are taken first, as they are in Notebook 7."""

import nbformat
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import expect

from tools.browser import jupyterlab

CELLS = [
    "from geolib.teaching import *\ndef line(a):\n    yield Curve([0, 1], [0, a])",
    "Explorer('T', line, Panel(Axis('x'), Axis('y')), a=Slider('A', 0, 9, value=5, step=1))",
    "def two():\n    'Count.'\n    return 2.0\nExercise('1.1: Two', 'How many?', two)",
]
# Notebook 7 is no dependency. It has JupyterLab's shortcuts, but hears keys on their way down.
AS_NOTEBOOK_7 = """document.addEventListener(
  "keydown", (event) => jupyterapp.commands.processKeydownEvent(event), true)"""


def test_arrows_move_a_slider_and_the_cursor_of_an_answer(new_page, tmp_path):
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    notebook = new_notebook(cells=[new_code_cell(source) for source in CELLS], metadata=kernel)
    nbformat.write(notebook, tmp_path / "keys.ipynb")
    (tmp_path / "jupyter_lab_config.json").write_text('{"LabApp": {"expose_app_in_browser": true}}')
    with jupyterlab(tmp_path, {"JUPYTER_CONFIG_DIR": str(tmp_path)}) as lab:
        page = new_page(height=1600)
        lab.run_notebook(page, "keys.ipynb")
        slider, box = page.get_by_role("slider"), page.locator(".wb-exercise input[type=text]")
        box.wait_for(timeout=120_000)
        page.evaluate(AS_NOTEBOOK_7)
        for key, value in (("Right", "6"), ("Up", "7"), ("Left", "6"), ("Down", "5")):
            slider.press(f"Arrow{key}")
            expect(slider).to_have_value(value)
        for key in ("1", "3", "ArrowLeft", "2", "ArrowRight", "4"):
            box.press(key)
        expect(box).to_have_value("1234")
        page.close()
