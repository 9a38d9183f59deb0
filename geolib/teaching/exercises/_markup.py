"""An author's text, with its numbers filled in, and as HTML with its $mathematics$ set."""

from __future__ import annotations

import html
import re
from collections.abc import Mapping
from functools import cache
from numbers import Real
from string import Formatter
from typing import Any
from xml.etree.ElementTree import Element

from geolib._text import as_html, typeset

# Strict about what stands beside each sign, so that prices such as $5, ${cost} and 5$/m stay text.
_MATHEMATICS = re.compile(r"(?<![\w}$\\])\$(?![\s{/),.])([^$\n]+)(?<![\s(])\$(?![\w{/$])")
_ATTRIBUTES = {"accent", "displaystyle", "fence", "form", "linethickness", "mathvariant"}
_ATTRIBUTES |= {"stretchy", "width"}


class _BookFormatter(Formatter):
    """Numbers in full and as a book prints them, unless the question gives a format."""

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, bool) or not isinstance(value, Real):
            return format(value, format_spec)
        return typeset(format(value, format_spec or ".10g"))


def fields(question: str) -> set[str]:
    """The names of the given values that a question shows."""
    return {field for _, field, _, _ in Formatter().parse(_template(question)) if field}


def filled(question: str, given: Mapping[str, Any]) -> str:
    try:
        text = _BookFormatter().format(_template(question), **given)
    except (KeyError, IndexError) as missing:
        raise ValueError(f"the question names {missing}, which is not in given") from None
    return re.sub(r"(?<!\S)(1 (?:year|month|week|day|hour|minute))s\b", r"\1", text)


def _template(question: str) -> str:
    """Braces in mathematics belong to LaTeX."""
    return _MATHEMATICS.sub(lambda found: re.sub("[{}]", r"\g<0>\g<0>", found[0]), question)


def inline(text: str) -> str:
    pieces = _MATHEMATICS.split(text)
    return "".join(_set(each) if index % 2 else as_html(each) for index, each in enumerate(pieces))


def paragraphs(text: str) -> str:
    return "".join(f"<p>{inline(part)}</p>" for part in text.split("\n\n") if part.strip())


@cache
def _set(latex: str) -> str:
    from latex2mathml.converter import convert_to_element

    try:
        return _written(convert_to_element(latex))
    except Exception:  # Its errors share no base class. What is not LaTeX is shown as typed.
        return as_html(f"${latex}$")


def _written(node: Element) -> str:
    """The converter's own writer escapes nothing, and passes links and styles through."""
    kept = {name: value for name, value in node.attrib.items() if name in _ATTRIBUTES}
    attributes = "".join(f' {name}="{html.escape(value)}"' for name, value in kept.items())
    text = html.escape(html.unescape(node.text or ""))
    return f"<{node.tag}{attributes}>{text}{''.join(map(_written, node))}</{node.tag}>"
