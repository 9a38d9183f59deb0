"""The workbook in real JupyterLab, started by its own launcher."""

import json
import re
import urllib.error
import urllib.request
from xml.etree import ElementTree

import nbformat
import pytest
from playwright.sync_api import expect

from tools.browser import jupyterlab

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("course")


@pytest.fixture(scope="module")
def lab(folder, tmp_path_factory):
    careless = tmp_path_factory.mktemp("settings")
    settings = {"IdentityProvider": {"token": ""}, "ServerApp": {"ip": "localhost"}}
    (careless / "jupyter_server_config.json").write_text(json.dumps(settings))
    with jupyterlab(folder, {"JUPYTER_CONFIG_DIR": str(careless)}) as running:
        yield running


@pytest.fixture(scope="module")
def page(new_page, lab):
    page = new_page()
    lab.run_notebook(page, "00_start_here.ipynb")
    expect(page.locator(".wb-exercise")).to_have_count(2)
    yield page
    page.close()


@pytest.fixture
def explorer(page):
    node = page.locator(".wb-explorer", has_text="Stiffness decides")
    node.get_by_role("button", name="Reset").click()
    expect(node).to_contain_text("84.1 mm")
    return node


def type_in(explorer, text):
    box = explorer.get_by_label("Modulus K, typed")
    box.fill(text)
    box.press("Enter")


def test_the_launcher_outranks_careless_settings(lab):
    assert lab.origin.startswith("http://127.0.0.1:")
    with pytest.raises(urllib.error.HTTPError, match="403"):
        urllib.request.build_opener(urllib.request.ProxyHandler({})).open(
            f"{lab.origin}/api/status"
        )


def test_the_printed_address_opens_start_here(new_page, lab):
    page = new_page()
    page.goto(lab.address)
    expect(page.get_by_role("heading", name="Start here")).to_be_visible()
    page.close()


def test_a_key_moves_this_picture_and_nothing_else(page, explorer):
    curve = explorer.locator(".wb-marks path").last
    other = page.locator(".wb-explorer", has_text="100 kPa on a square")
    slider = explorer.get_by_role("slider", name="Modulus K")
    slider.focus()
    before, place, others = curve.get_attribute("d"), explorer.bounding_box(), other.inner_text()
    slider.press("ArrowRight")
    expect(explorer).to_contain_text("70.1 mm")  # 84.1 mm × 2500/3000
    assert curve.get_attribute("d") != before
    assert explorer.bounding_box() == place
    assert other.inner_text() == others
    assert not page.problems
    expect(page.get_by_text("Jupyter news")).to_have_count(0)


def test_a_burst_of_keys_ends_on_the_last_value(explorer):
    slider = explorer.get_by_role("slider", name="Modulus K")
    for key in ["End", "Home", *["ArrowRight"] * 5]:
        slider.press(key)
    expect(explorer).to_contain_text("42.0 mm")  # at 5000 kPa


def test_a_typed_value_may_lie_beyond_the_slider(explorer):
    type_in(explorer, "1 000")
    expect(explorer).to_contain_text("210 mm")
    expect(explorer).to_contain_text("widened")


def test_an_error_shows_and_clears(explorer):
    height = explorer.bounding_box()["height"]
    type_in(explorer, "-5")
    expect(explorer.get_by_role("alert")).to_contain_text("modulus=-5 must be above 0")
    expect(explorer).not_to_contain_text("84.1 mm")
    assert explorer.bounding_box()["height"] == height
    type_in(explorer, "5000")
    expect(explorer).to_contain_text("42.0 mm")
    expect(explorer.get_by_role("alert")).to_be_hidden()


def test_full_screen_has_large_type(page, explorer):
    explorer.get_by_role("button", name="Full screen").click()
    expect(explorer).to_have_css("width", "1280px")
    assert explorer.evaluate("node => parseFloat(getComputedStyle(node).fontSize)") >= 22
    explorer.get_by_role("button", name="Close").click()
    expect(explorer).to_have_css("font-size", "14px")


def test_the_figure_is_saved_as_it_stands(page, explorer):
    type_in(explorer, "1 000")
    expect(explorer).to_contain_text("210 mm")
    saved = {}
    for kind in ("SVG", "PNG"):
        explorer.get_by_role("button", name="Save").click()
        with page.expect_download() as download:
            explorer.get_by_role("button", name=kind).click()
        saved[kind] = download.value.path().read_bytes()
    assert download.value.suggested_filename.startswith("stiffness-decides-how-much")
    assert saved["PNG"].startswith(b"\x89PNG")
    text = "".join(ElementTree.fromstring(saved["SVG"]).itertext())
    assert "Modulus K: 1000 kPa" in text
    assert "210 mm" in text


def test_an_exercise_is_checked(page):
    exercise = page.locator(".wb-exercise").first
    for typed, verdict in [("0.096", "That is in metres"), ("9,6 cm", "Correct")]:
        exercise.get_by_label("Your answer").fill(typed)
        exercise.get_by_label("Your answer").press("Enter")
        expect(exercise.get_by_role("status")).to_contain_text(verdict)


def test_a_saved_notebook_stays_small(page, folder):
    with page.expect_response(
        lambda response: response.request.method == "PUT" and "api/contents" in response.url
    ) as saved:
        page.get_by_role("button", name=re.compile("^Save and create")).click()
    assert saved.value.ok
    path = folder / "00_start_here.ipynb"
    nbformat.validate(nbformat.read(path, as_version=4))
    assert "wb-live-" in path.read_text(encoding="utf-8")
    assert path.stat().st_size < 150_000


def test_the_dark_theme_darkens_an_explorer(page, explorer):
    page.get_by_role("menuitem", name="Settings", exact=True).click()
    page.locator(".lm-Menu").get_by_text("Theme", exact=True).click()
    page.locator(".lm-Menu").get_by_text("JupyterLab Dark", exact=True).click()
    expect(explorer).to_have_css("background-color", "rgb(24, 28, 33)")
    expect(explorer.locator("svg text").first).to_have_css("fill", "rgb(230, 232, 234)")
