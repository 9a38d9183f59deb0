"""The lecturers' tools in the built book: the gallery, links, saved figures and legibility."""

import re
from xml.etree import ElementTree

import pytest
from PIL import Image
from playwright.sync_api import expect

from geolib.teaching import Axis, Choice, Curve, Explorer, Panel, Readout, Slider, _book

GALLERY = "book/gallery.html"
START = "notebooks/00_start_here.html"
FOOTING = "explorer-stiffness-decides-how-much-permeability-stiffness-and-drainage-decide-how-fast"
SQUARE = "explorer-100-kpa-on-a-square"
HALL = {"width": 1280, "height": 720}

# Of the explorer that fills the window. The buttons are the lecturer's, and may be small.
MEASURE = """() => {
  const node = document.querySelector(".wb-large");
  const box = (each) => each.getBoundingClientRect();
  const drawn = [...node.querySelectorAll("svg text")].filter((each) => each.textContent);
  const written = [...node.querySelectorAll("strong, b, span, input[type=text]")]
    .filter((each) => !each.closest(".wb-tools"));
  const sticksOut = (a, b) =>
    Math.max(b.left - a.left, a.right - b.right, b.top - a.top, a.bottom - b.bottom) > 3;
  const { width, height } = box(node.querySelector(".wb-panels"));
  const size = (each) => parseFloat(getComputedStyle(each).fontSize);
  return {
    type: Math.min(...[...drawn, ...written].map(size)),
    share: (width * height) / (innerWidth * innerHeight),
    scrolls: node.scrollHeight > innerHeight || node.scrollWidth > innerWidth,
    clipped: [
      ...drawn.filter((each) => sticksOut(box(each), box(each.closest("svg")))),
      ...written.filter((each) => each.clientWidth && each.scrollWidth > each.clientWidth + 1),
    ].map((each) => each.value ?? each.textContent),
    labels: [...node.querySelectorAll("svg")].map((each) => each.ariaLabel),
  };
}"""

# The WCAG contrast of each piece of text against the backgrounds behind it.
CONTRASTS = """(selector) => {
  const pen = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  const luminance = (colours) => {
    for (pen.fillStyle of ["white", ...colours]) pen.fillRect(0, 0, 1, 1);
    const [r, g, b] = [...pen.getImageData(0, 0, 1, 1).data]
      .map((c) => (c <= 10 ? c / 3294.6 : ((c / 255 + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const behind = (node) =>
    node ? [...behind(node.parentElement), getComputedStyle(node).backgroundColor] : [];
  return [...document.querySelectorAll(selector)].map((node) => {
    const paper = behind(node);
    const ratio = luminance([...paper, getComputedStyle(node).color]) / luminance(paper);
    return [Math.max(ratio, 1 / ratio), node.outerHTML.slice(0, 80)];
  });
}"""


@pytest.fixture(scope="module")
def pages(site):
    found = [*site.glob("book/*.html"), *site.glob("notebooks/**/*.html")]
    return {path: path.read_text(encoding="utf-8") for path in found}


@pytest.fixture(scope="module")
def explorers(pages):
    specs = (spec for text in pages.values() for spec in _book.played(text))
    return {spec["id"]: spec for spec in specs if spec.get("controls")}


def go(page, fragment):
    page.evaluate("fragment => { location.hash = fragment }", fragment)


def save(page, explorer, kind):
    explorer.get_by_role("button", name="Save").click()
    with page.expect_download() as download:
        explorer.get_by_role("button", name=kind).click()
    return download.value


def test_the_gallery_is_light_and_lists_every_explorer(site, pages, explorers):
    text = pages[site / GALLERY]
    assert len(explorers) > 90
    assert sorted(re.findall(r'"wb-card" id="([^"]+)"', text)) == sorted(explorers)
    assert len(text) < 200_000
    for name in explorers:
        assert ElementTree.parse(site / f"book/explorers/{name}.svg").findall(".//{*}path"), name


def test_every_link_to_an_explorer_finds_it(pages):
    pattern = r'href="([^"#:]*)#((?:explorer|plot|exercise)-[^"?]*)'
    links = [(path, *link) for path, text in pages.items() for link in re.findall(pattern, text)]
    assert links
    for path, target, name in links:
        text = pages[(path.parent / target).resolve() if target else path]
        assert text.count(f' id="{name}"') == 1, (path.name, name)


def test_every_image_has_a_text_alternative(pages):
    images = [tag for text in pages.values() for tag in re.findall(r"<img [^>]*>", text)]
    assert images
    # A file name, which Sphinx gives by default, has no space.
    assert not [tag[:120] for tag in images if not re.search(r'alt="[^"]+ [^"]+"', tag)]


def test_every_explorer_is_legible_in_a_hall(visit, explorers):
    page = visit(GALLERY, **HALL)
    faults = {}
    for name, spec in explorers.items():
        go(page, name)
        page.wait_for_function(
            "title => document.querySelector('.wb-large')?.ariaLabel === title", arg=spec["title"]
        )
        seen = page.evaluate(MEASURE)
        if seen["type"] < 18 or seen["share"] < 0.6 or seen["scrolls"] or seen["clipped"]:
            faults[name] = seen
        for index, (panel, label) in enumerate(zip(spec["panels"], seen["labels"], strict=True)):
            curves = [each["label"] for each in spec["first"]["shapes"] if each["panel"] == index]
            for words in (spec["title"], panel["x"]["label"], panel["y"]["label"], *curves):
                assert words in label
    assert not faults


def test_four_controls_and_six_readouts_leave_room_for_the_picture(site, new_page, monkeypatch):
    def model(a, b, c, d):
        yield Curve([0, 1], [0, 1])
        yield from (Readout(f"Settlement of layer {n}", -123, "mm") for n in range(6))

    monkeypatch.setenv(_book.BUILD_VARIABLE, "1")
    sliders = {name: Slider("Thickness of the clay", 1, 2, step=1, unit="m") for name in "abc"}
    faces = Choice("Drainage", ["at both faces", "at the top only"])
    panel = Panel(Axis("x"), Axis("", names=["Modulus of the soft clay", "Load"]))
    shown = Explorer("A crowd", model, panel, **sliders, d=faces)
    page = new_page(**HALL)
    page.set_content(f"<!doctype html>{shown._repr_mimebundle_()['text/html']}")
    page.add_style_tag(path=site / "_static/workbook.css")
    page.add_script_tag(path=site / "_static/workbook.js")
    page.evaluate("document.dispatchEvent(new Event('DOMContentLoaded'))")
    page.get_by_role("button", name="Full screen").click()
    seen = page.evaluate(MEASURE)
    assert seen["share"] > 0.6
    assert seen["type"] >= 18
    assert not (seen["scrolls"] or seen["clipped"])
    expect(page.locator(".wb-readouts b").first).to_have_text("−123 mm")
    expect(page.locator("svg")).to_contain_text("Modulus of the soft clay")
    page.close()


def test_a_card_opens_and_closing_returns_to_the_filtered_gallery(visit):
    page = visit(GALLERY, **HALL)
    page.get_by_label("Filter the explorers").fill("DECIDES start")
    card = page.locator(".wb-card:visible > a:first-child")
    explorer = page.locator(".wb-large")
    for close in (
        lambda: explorer.get_by_role("button", name="Close").click(),
        lambda: page.keyboard.press("Escape"),
        lambda: page.evaluate("document.exitFullscreen()"),
        page.go_back,
    ):
        card.click()
        page.wait_for_function("document.fullscreenElement")
        page.keyboard.press("ArrowRight")
        expect(explorer).to_contain_text("70.1 mm")  # 84.1 mm × 2500/3000
        close()
        expect(page.locator(".wb-explorer")).to_have_count(0)
        page.wait_for_function("!document.fullscreenElement && !location.hash")
        expect(card).to_have_count(1)


@pytest.mark.parametrize("where", [START, GALLERY])
def test_a_copied_link_restores_the_controls(visit, where):
    page = visit(where, permissions=["clipboard-read", "clipboard-write"])
    go(page, FOOTING)
    explorer = page.locator(".wb-explorer", has_text="Stiffness decides")
    explorer.get_by_role("slider", name="Modulus K").press("ArrowRight")
    explorer.get_by_label("tight rock").check()
    expect(page).to_have_url(
        re.compile(rf"#{FOOTING}\?modulus=3000&permeability=[\d.e-]+&drainage=tight\+rock$")
    )
    explorer.get_by_role("button", name="Copy link").click()
    expect(explorer).to_contain_text("Link copied")
    link = page.evaluate("navigator.clipboard.readText()")
    readouts = explorer.locator(".wb-readouts").text_content()
    page.goto("about:blank")
    page.goto(link)
    expect(explorer.locator(".wb-readouts")).to_have_text(readouts)
    expect(explorer.get_by_label("tight rock")).to_be_checked()
    expect(explorer.get_by_role("status")).to_be_empty()
    expect(explorer).to_be_in_viewport(ratio=0.9)


def test_a_link_that_no_longer_fits_says_so(visit):
    page = visit(START)
    explorer = page.locator(f"#{FOOTING}")
    for settings, note, settlement in [
        ("modulus=4900", "“4900”; shown is 5000", "42.0 mm"),
        ("modulus=<b>soft</b>", "“<b>soft</b>”; shown is 2500", "84.1 mm"),
        ("modulus=3000&drainage=1", "“1”; shown is gravel", "70.1 mm"),
        ('modulus=5000&"]%=1', "which is no control here", "42.0 mm"),
    ]:
        go(page, f"{FOOTING}?{settings}")
        expect(explorer.get_by_role("status")).to_contain_text(note)
        expect(explorer).to_contain_text(settlement)
    go(page, "explorer-gone?modulus=1")
    expect(page.locator(".wb-lost")).to_contain_text("This page has no “explorer-gone”")
    go(page, "exercise-0-1")
    expect(page.locator(".wb-lost")).to_have_count(0)
    expect(page.locator(".wb-exercise").first).to_be_in_viewport()


def test_a_figure_saved_from_a_dark_phone_is_whole_and_white(visit, explorers):
    page = visit(GALLERY, width=375, height=700, color_scheme="dark")
    name, spec = max(explorers.items(), key=lambda item: len(item[1]["panels"]))
    go(page, name)
    explorer = page.locator(".wb-large")
    svg = save(page, explorer, "SVG")
    assert svg.suggested_filename == f"{name.removeprefix('explorer-')}.svg"
    source = svg.path().read_text(encoding="utf-8")
    assert not re.search(r"class=|style=|var\(|currentcolor|NaN", source, re.IGNORECASE)
    assert source.count("<rect") == 1 + len(spec["panels"])
    text = " ".join(ElementTree.fromstring(source).itertext())
    for words in (spec["title"], *(value for _, value in spec["first"]["readouts"])):
        assert words in text.replace("−", "-")
    with Image.open(save(page, explorer, "PNG").path()) as image:
        counts = image.convert("RGB").getcolors(1 << 24)
    assert max(counts)[1] == (255, 255, 255)
    assert {(34, 34, 34), (0, 114, 178)} <= {colour for count, colour in counts if count > 500}


def test_the_buttons_share_one_line_on_a_phone(visit):
    page = visit(START, width=375, height=700)
    buttons = page.locator(f"#{SQUARE} .wb-head button:visible").all()
    assert len(buttons) == 4
    assert len({button.bounding_box()["y"] for button in buttons}) == 1


def test_a_table_has_true_minus_signs(visit):
    cells = " ".join(
        visit("notebooks/examples/e3_deformation.html").locator("td").all_inner_texts()
    )
    assert re.search(r"−\d", cells)
    assert not re.search(r"\s-\d", cells)


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_text_has_enough_contrast(visit, scheme):
    page = visit("notebooks/04a_terzaghi.html", color_scheme=scheme)
    expect(page.locator("html")).to_have_attribute("data-theme", scheme)
    page.locator(".wb-explorer").first.evaluate(
        """node => node.insertAdjacentHTML("beforeend", "blue red green purple gold black grey"
             .split(" ").map((name) => `<span class="wb-${name}">${name}</span>`).join(""))"""
    )
    for selector in (
        ".wb :is(text, strong, span, b, p, pre, button, summary, .wb-note, .wb-verdict)",
        ".wb-table :is(th, td, strong)",
        ".wb-reason, .wb-verified, .cell_output .math",
    ):
        ratio, worst = min(page.evaluate(CONTRASTS, selector))
        assert ratio >= 4.5, worst
