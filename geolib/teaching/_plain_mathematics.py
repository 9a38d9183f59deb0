"""MathML as ordinary HTML. JupyterLab strips its tags from a notebook that it does not trust."""

from __future__ import annotations

import html
import re
from xml.etree import ElementTree

_FORMS = {
    "msub": "{}<sub>{}</sub>",
    "munder": "{}<sub>{}</sub>",
    "msup": "{}<sup>{}</sup>",
    "msubsup": "{}<sub>{}</sub><sup>{}</sup>",
    "munderover": "{}<sub>{}</sub><sup>{}</sup>",
    "mover": "{}<sup>{}</sup>",
}
_SIGNS = set("=<>≤≥≈+−×")


def without_mathml(page: str) -> str:
    return re.sub(r"(?s)<math\b.*?</math>", lambda found: _formula(found[0]), page)


def _formula(mathml: str) -> str:
    try:
        return _written(ElementTree.fromstring(mathml)).strip()
    except (ElementTree.ParseError, IndexError):  # A trusted notebook can still show it.
        return mathml


def _written(node: ElementTree.Element) -> str:
    name, text = node.tag.rpartition("}")[2], node.text or ""
    parts = [_written(child) for child in node]
    if name in _FORMS:
        return _FORMS[name].format(*(part.strip() for part in parts))
    if name == "mfrac":
        return f"{_grouped(node[0])}/{_grouped(node[1])}"
    if name == "msqrt":
        return f"√{_grouped(node[0])}" if len(parts) == 1 else f"√({''.join(parts)})"
    if name == "mroot":
        return f"{_grouped(node[0])}<sup>1/{_grouped(node[1])}</sup>"
    if name == "mspace" or (name == "mo" and text in _SIGNS):
        return f" {html.escape(text)} "
    if name == "mi" and len(text) > 1:  # a function, such as log
        return f" {html.escape(text)} "
    if name == "mrow":  # or a/b followed by c would read as a/(bc)
        for index, child in enumerate(node[:-1]):
            if child.tag.endswith("mfrac") and (node[index + 1].text or "") not in _SIGNS:
                parts[index] = f"({parts[index]})"
    return html.escape(text) + "".join(parts)


def _grouped(node: ElementTree.Element) -> str:
    while node.tag.endswith("mrow") and len(node) == 1:
        node = node[0]
    written = _written(node).strip()
    return f"({written})" if node.tag.endswith(("mrow", "mfrac")) else written
