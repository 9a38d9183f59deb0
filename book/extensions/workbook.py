"""A Sphinx extension that gives the book its explorers and its tally, and keeps it offline."""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx

from geolib.teaching._assets import book_script, stylesheet
from geolib.teaching._book import BUILD_VARIABLE
from tools import tally


def add_player(app: Sphinx) -> None:
    os.environ[BUILD_VARIABLE] = "1"  # The kernels that run the notebooks inherit it.
    static = Path(app.outdir, "_static")
    static.mkdir(parents=True, exist_ok=True)
    (static / "workbook.js").write_text(book_script(), encoding="utf-8")
    (static / "workbook.css").write_text(stylesheet(), encoding="utf-8")
    app.add_js_file("workbook.js")
    app.add_js_file("code-switch.js")
    app.add_css_file("workbook.css")
    app.add_css_file("book.css")


def drop_thebe(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    """Jupyter Book adds Thebe even when it is off; its script throws, and names outside hosts."""

    def is_thebe(asset: Any) -> bool:
        return "thebe" in f"{asset.filename} {asset.attributes.get('body', '')}".lower()

    for kind in ("script_files", "css_files"):
        context[kind][:] = [asset for asset in context[kind] if not is_thebe(asset)]
    if "body" in context:
        before, found, rest = context["body"].partition('<script type="text/x-thebe-config">')
        context["body"] = before + (found and rest.partition("</script>")[2])


def fill_tally(app: Sphinx, page: str, source: list[str]) -> None:
    if page == "book/tally":
        source[0] = source[0].replace("<!-- tally -->", tally.markdown())


def drop_working(app: Sphinx, page: str, source: list[str]) -> None:
    """The cell for a student's working is of no use where nothing can be typed."""
    if Path(app.env.doc2path(page)).suffix != ".ipynb":
        return
    notebook = json.loads(source[0])
    for cell in notebook["cells"]:
        if "working" in (tags := cell["metadata"].get("tags", [])):
            tags.append("remove-cell")
    source[0] = json.dumps(notebook)


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("builder-inited", add_player)
    app.connect("source-read", fill_tally)
    app.connect("source-read", drop_working)
    app.connect("html-page-context", drop_thebe, priority=900)
    return {"parallel_read_safe": True}
