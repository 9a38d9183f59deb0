"""A Sphinx extension that gives the landing page a chapter's explorer, and the archive."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util import logging

from geolib.teaching._book import played, player
from tools import archive

PAGE = "book/index"
_MARK = re.compile(r"<!-- explorer: (\S+)#(\S+) -->")
logger = logging.getLogger(__name__)


def borrowed(app: Sphinx, chapter: str, name: str) -> str:
    if chapter in app.env.found_docs:
        for raw in app.env.get_doctree(chapter).findall(nodes.raw):
            for spec in played(raw.astext()):
                if spec["id"] == name:
                    return f'<div class="screen-only">{player(spec, spec["title"])}</div>'
    elif Path(app.srcdir, f"{chapter}.ipynb").is_file():
        return ""  # A preview without that chapter.
    logger.warning("%s has no %s", chapter, name, location=PAGE)
    return ""


def fill_landing(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    if page == PAGE:
        context["body"] = _MARK.sub(lambda mark: borrowed(app, *mark.groups()), context["body"])
        archive.write(Path(app.outdir))


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("html-page-context", fill_landing)
    return {"parallel_read_safe": True}
