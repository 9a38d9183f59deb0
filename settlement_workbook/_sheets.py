"""A variant as a page to hand out, and the answers to all variants as a table."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence

from geolib._text import as_html, significant
from geolib.teaching.exercises._markup import paragraphs
from geolib.teaching.exercises._variation import Variant

_COLUMNS = ("variant", "exercise", "answer", "unit", "lowest", "highest", "given", "slips", "seed")
_STYLE = """
body { max-width: 44em; margin: 2em auto; padding: 0 1em; font: 11pt/1.5 system-ui, sans-serif; }
h1 { margin-bottom: 0; font-size: 1.3em; white-space: pre-line; }
h2 { margin: 1.6em 0 0; font-size: 1.1em; }
p { margin: 0.4em 0; }
sub { line-height: 0; }
section { break-inside: avoid; }
.line { margin-top: 1em; }
.line span { display: inline-block; width: 12em; border-bottom: 1px solid; }
@page { margin: 18mm; }
"""


def question_page(heading: str, number: int, variants: Sequence[Variant]) -> str:
    """A page that needs no other file, and holds no answer. It omits the seed, which would."""
    sections = "".join(
        f"<section><h2>Exercise {as_html(each.title)}</h2>\n"
        + paragraphs(each.question)
        + f'<p class="line">Answer: <span></span> {as_html(each.unit)}</p></section>\n'
        for each in variants
    )
    return (
        '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>Variant {number}</title>\n<style>{_STYLE}</style>\n"
        f"<h1>{as_html(heading)}</h1>\n<p>Variant {number}</p>\n"
        f'<p class="line">Name: <span></span><span></span></p>\n{sections}</html>\n'
    )


def answer_table(sheets: Sequence[Sequence[Variant]], seed: int) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(_COLUMNS)
    for number, variants in enumerate(sheets, start=1):
        for each in variants:
            accepted = (each.answer - each.margin, each.answer + each.margin)
            answer, lowest, highest = (f"{value:.5g}" for value in (each.answer, *accepted))
            given = "; ".join(f"{name} = {value}" for name, value in each.changes.items())
            slips = " ".join(f"[{significant(value)}] {why}" for why, value in each.slips.items())
            title, unit = _as_text(each.title), _as_text(each.unit)
            writer.writerow([number, title, answer, unit, lowest, highest, given, slips, seed])
    return text.getvalue()


def _as_text(text: str) -> str:
    """A spreadsheet would take these for the start of a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
