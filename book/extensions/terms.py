"""A Sphinx extension that gives the search and the gallery the table in book/terms.toml."""

from __future__ import annotations

import json
import tomllib
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging

TABLE = Path(__file__).parent.parent / "terms.toml"
TRANSLATION = "book/translation"
logger = logging.getLogger(__name__)


def add_scripts(app: Sphinx) -> None:
    for name in ("term-table.js", "terms.js", "search.js"):
        app.add_js_file(name)


def write_table(app: Sphinx, env: BuildEnvironment) -> None:
    files = Path(app.srcdir, "notebooks").glob("*.ipynb")
    pages = {file.stem.partition("_")[0]: f"notebooks/{file.stem}" for file in files}
    terms = tomllib.loads(TABLE.read_text(encoding="utf-8"))["terms"]
    for term in terms:
        numbers = term.pop("chapters")
        if unknown := set(numbers) - set(pages):
            logger.warning("%s names no chapter: %s", TABLE.name, sorted(unknown))
        # A preview has only some of the pages.
        term["pages"] = [
            page for page in [*map(pages.get, numbers), TRANSLATION] if page in env.titles
        ]
    script = Path(app.outdir, "_static", "term-table.js")
    script.parent.mkdir(parents=True, exist_ok=True)
    script.write_text(f"const BOOK_TERMS = {json.dumps(terms)};\n", encoding="utf-8")


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("builder-inited", add_scripts)
    app.connect("env-updated", write_table)
    return {"parallel_read_safe": True}
