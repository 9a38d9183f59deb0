"""Build a few pages in the book's style, photograph them, and report code that is clipped."""

from __future__ import annotations

import argparse
import io
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page

from tools.browser import chromium

ROOT = Path(__file__).resolve().parent.parent
STRIP_HEIGHT = 1500  # px; a taller picture is shrunk by most viewers
UNFOLD = "document.querySelectorAll('article details').forEach((each) => { each.open = true })"
_CLIPPED = """() => [...document.querySelectorAll("article pre")].filter((pre) => {
  for (let box = pre; !box.matches("article"); box = box.parentElement)
    if (box.clientWidth && box.scrollWidth > box.clientWidth + 1 && getComputedStyle(box).overflowX !== "visible")
      return box === pre || pre.offsetWidth > box.clientWidth;
  return pre.getBoundingClientRect().right > pre.closest("article").getBoundingClientRect().right + 1;
}).map((pre) => pre.textContent.split("\\n").reduce((a, b) => (b.length > a.length ? b : a)))"""  # noqa: E501
_WIDE_FORMULAS = """() => [...document.querySelectorAll("article div.math")]
  .filter((each) => [each, ...each.querySelectorAll("mjx-container")]
    .some((box) => box.clientWidth && box.scrollWidth > box.clientWidth + 4))
  .map((each) => each.textContent.trim().slice(0, 60))"""
# Runs in each kernel before the notebook. The stored pictures are most of the cost of a build.
_FIRST_PICTURE_ONLY = """
def _first_picture_only():
    from geolib.teaching import _book

    store = _book.with_states

    def with_states(spec, answer):
        first = answer({control["name"]: control["start"] for control in spec["controls"]})
        return store(spec, lambda setting: first)

    _book.with_states = with_states

_first_picture_only()
"""
_BUILD = """
import json, pathlib, sys
from jupyter_book.sphinx import build_sphinx

root, site, overrides = sys.argv[1:]
sys.exit(bool(build_sphinx(
    root, site, noconfig=True, path_config=pathlib.Path(root, "_config.yml"), quiet=True,
    freshenv=True, force_all=True, confoverrides=json.loads(overrides),
)))
"""


def build(sources: Sequence[Path], output: Path, *, sliders: bool = False) -> list[str]:
    """Build the pages in `output`/html. Returns the warnings that would fail the whole book."""
    files = [source.relative_to(ROOT).as_posix() for source in sources]
    first, *rest = (file.rpartition(".")[0] for file in files)
    part = {"caption": "Preview", "chapters": [{"file": name} for name in rest]}
    chapters = {"parts": [part]} if rest else {}
    output.mkdir(parents=True, exist_ok=True)
    toc = output / "toc.yml"
    toc.write_text(json.dumps({"format": "jb-book", "root": first} | chapters), encoding="utf-8")
    overrides = {
        "external_toc_path": str(toc),
        "external_toc_exclude_missing": False,
        "include_patterns": files,
        "latex_individualpages": False,
    }
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        if not sliders:
            startup = Path(profile, "profile_default", "startup")
            startup.mkdir(parents=True)
            (startup / "preview.py").write_text(_FIRST_PICTURE_ONLY, encoding="utf-8")
        result = subprocess.run(
            [sys.executable, "-c", _BUILD, str(ROOT), str(output / "html"), json.dumps(overrides)],
            env={"OMP_NUM_THREADS": "1", **os.environ, "IPYTHONDIR": profile, "NO_COLOR": "1"},
            cwd=ROOT,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
    if result.returncode:
        raise RuntimeError(f"The pages did not build.\n{result.stdout}\n{result.stderr}")
    return [line for line in result.stderr.splitlines() if _is_fault(line)]


def _is_fault(line: str) -> bool:
    # These two name a page that is left out. A link to a file that is missing has other words.
    left_out = "Unknown source document" in line or "unknown document" in line
    return not left_out and any(level in line for level in ("WARNING:", "ERROR:", "CRITICAL:"))


def clipped_code(page: Page) -> list[str]:
    """Unfold everything, and give the longest line of each block that is cut off at the side."""
    page.evaluate(UNFOLD)
    return page.evaluate(_CLIPPED)


def photograph(page: Page, stem: Path) -> list[Path]:
    """Save the column of text as stem-1.png, stem-2.png and so on."""
    for earlier in stem.parent.glob(f"{stem.name}-[0-9]*.png"):
        earlier.unlink()
    box = page.locator("article.bd-article").bounding_box()
    assert box
    whole = Image.open(io.BytesIO(page.screenshot(full_page=True, clip=box, timeout=180_000)))
    strips = []
    for number, top in enumerate(range(0, whole.height, STRIP_HEIGHT), 1):
        strips.append(stem.with_name(f"{stem.name}-{number}.png"))
        strip = whole.crop((0, top, whole.width, min(top + STRIP_HEIGHT, whole.height)))
        strip.save(strips[-1], compress_level=1)
    return strips


def inspect(page: Page, file: Path, stem: Path, *, unfold: bool) -> list[str]:
    """Photograph one built page, and return what is wrong with it."""
    faults: list[str] = []
    page.on("pageerror", lambda error: faults.append(f"script error: {error}"))
    page.goto(file.as_uri(), timeout=180_000)
    page.evaluate("window.MathJax?.startup?.promise")
    if unfold:
        page.evaluate(UNFOLD)
    print(file.as_uri(), *photograph(page, stem), sep="\n  ")
    faults += [f"clipped code: {line}" for line in clipped_code(page)]
    faults += [f"bad formula: {text}" for text in page.locator("mjx-merror").all_text_contents()]
    for text in page.evaluate(_WIDE_FORMULAS):
        print(f"  note: a formula scrolls sideways: {text}")
    return [f"{file.stem}: {fault}" for fault in faults]


def _source(text: str) -> Path:
    path = Path(text).resolve()
    if not (path.is_file() and path.suffix in (".ipynb", ".md") and path.is_relative_to(ROOT)):
        raise argparse.ArgumentTypeError(f"{text} is not a notebook or Markdown page of the book")
    return path


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.preview", description=__doc__)
    parser.add_argument("pages", nargs="+", type=_source, metavar="NOTEBOOK", help="or a .md page")
    parser.add_argument("--output", type=Path, metavar="DIR", help="default: a new folder")
    parser.add_argument("--sliders", action="store_true", help="compute all pictures (slow)")
    parser.add_argument("--unfold", action="store_true", help="show solutions, notes and code")
    parser.add_argument("--dark", action="store_true", help="use the dark theme")
    parser.add_argument("--width", type=int, default=1280, help="of the window; a phone has 375")
    options = parser.parse_args()
    sources = list(dict.fromkeys(options.pages))
    output = (options.output or Path(tempfile.mkdtemp(prefix="preview-"))).resolve()
    faults = build(sources, output, sliders=options.sliders)
    with chromium() as browser:
        for source in sources:
            page = browser.new_page(
                viewport={"width": options.width, "height": 900},
                color_scheme="dark" if options.dark else "light",
            )
            file = output / "html" / source.relative_to(ROOT).with_suffix(".html")
            faults += inspect(page, file, output / source.stem, unfold=options.unfold)
            page.close()
    print("\n".join(faults) or "No warnings, and no code is clipped.")
    return 1 if faults else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except RuntimeError as error:
        sys.exit(str(error))
