"""A Sphinx extension that fills the gallery with the explorers that the chapters have stored.

The page holds only a card for each. Its picture and its frames are files of their own, which the
browser reads when they are wanted; web/gallery.js opens them.
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging

from geolib._text import as_html
from geolib.teaching._book import played
from geolib.teaching.figures._thumbnail import HEIGHT, WIDTH, thumbnail

PAGE = "book/gallery"
FOLDER = "explorers"  # beside the page
FILTER = (
    '<p class="wb-filter" hidden><input type="search" aria-label="Filter the explorers" '
    'placeholder="Filter: creep, footing, m_v, wick drain ..."> <span role="status"></span></p>'
)
logger = logging.getLogger(__name__)


def specs_in(tree: nodes.document) -> list[dict[str, Any]]:
    return [spec for raw in tree.findall(nodes.raw) for spec in played(raw.astext())]


def note_anchors(app: Sphinx, tree: nodes.document) -> None:
    """Let Markdown link to an explorer as it does to a heading, so that the build checks it."""
    targets = app.env.metadata[app.env.docname].setdefault("myst_slugs", {})
    for spec in specs_in(tree):
        if spec["id"] in targets:
            logger.warning("two titles give the id %s", spec["id"], location=app.env.docname)
        targets[spec["id"]] = (0, spec["id"], spec["title"])


def rewrite_gallery(app: Sphinx, env: BuildEnvironment) -> list[str]:
    return [PAGE] if PAGE in env.found_docs else []


def in_order(env: BuildEnvironment, page: str) -> Iterator[str]:
    yield page
    for child in env.toctree_includes.get(page, []):
        yield from in_order(env, child)


def card(spec: dict[str, Any], chapter: str) -> str:
    name = spec["id"]
    panels = ([panel[axis]["label"] for axis in "zyx" if axis in panel] for panel in spec["panels"])
    alt = "; ".join(" against ".join(filter(None, labels)) for labels in panels)
    controls = " · ".join(as_html(control["label"]) for control in spec["controls"])
    return (
        f'<li class="wb-card" id="{name}"><a href="#{name}" data-frames="{FOLDER}/{name}.js">'
        f'<img src="{FOLDER}/{name}.svg" alt="{escape(alt)}" width="{WIDTH}" height="{HEIGHT}" '
        f'loading="lazy"><strong>{as_html(spec["title"])}</strong></a> <span>{controls}</span> '
        f'<a href="{chapter}#{name}">Read it in the chapter</a></li>'
    )


def write_files(spec: dict[str, Any], folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    (folder / f"{spec['id']}.svg").write_text(thumbnail(spec), encoding="utf-8")
    # A script, because a page opened from file:// may not fetch JSON.
    script = f"document.currentScript.spec = {json.dumps(spec, separators=(',', ':'))};\n"
    (folder / f"{spec['id']}.js").write_text(script, encoding="utf-8")


def fill_gallery(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    if page != PAGE:
        return
    sections: list[str] = []
    seen = set()
    for chapter in in_order(app.env, app.config.root_doc):
        specs = [spec for spec in specs_in(app.env.get_doctree(chapter)) if spec.get("controls")]
        for spec in specs:
            if spec["id"] in seen:
                logger.warning("two explorers have the id %s", spec["id"], location=chapter)
            seen.add(spec["id"])
            write_files(spec, Path(app.outdir, PAGE).parent / FOLDER)
        if specs:
            title = escape(app.env.titles[chapter].astext())
            address = app.builder.get_relative_uri(PAGE, chapter)
            cards = "\n".join(card(spec, address) for spec in specs)
            place = f'data-page="{chapter}" data-order="{len(sections)}"'
            sections.append(f"<section {place}><h2>{title}</h2><ul>\n{cards}</ul></section>")
    gallery = f'<div class="wb-gallery mathjax_ignore">{FILTER}{"".join(sections)}</div>'
    context["body"] = context["body"].replace("<!-- gallery -->", gallery)


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("doctree-read", note_anchors)
    app.connect("env-updated", rewrite_gallery)
    app.connect("html-page-context", fill_gallery)
    return {"parallel_read_safe": True}
