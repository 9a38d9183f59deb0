"""Every author and year that a notebook or the library cites is on the page of references."""

import re

import pytest

from tools.notebooks import ROOT, read

YEAR = r"1[89]\d\d|20[0-2]\d"
# The name is the one next to the year. Two Hansens are told apart by the word before it.
CITATION = re.compile(
    r"(?P<name>(?:Bent |Brinch |Mc)?[A-ZÆØÅ][a-zà-ÿ]+)"
    r"(?:'s(?: [\w*]+)?| et al\.| and others)?\**"
    rf",? \(?(?P<year>{YEAR})(?=[),;:]|\.(?!\d))"
)
ENTRY = re.compile(rf"^- (?P<authors>[^()]+) \((?P<year>{YEAR})\)", re.MULTILINE)
NOT_NAMES = {"In", "Since", "Until", "By", "From"}


def citations(text):
    found = CITATION.findall(" ".join(text.split()))
    return {(name, year) for name, year in found if name not in NOT_NAMES}


def unlisted(text):
    entries = ENTRY.findall((ROOT / "book" / "references.md").read_text(encoding="utf-8"))
    return sorted(
        f"{name} ({year})"
        for name, year in citations(text)
        if not any(
            year == listed and re.search(rf"\b{name}\b", authors) for authors, listed in entries
        )
    )


def test_what_a_notebook_cites_is_listed(path):
    assert unlisted("\n".join(cell.source for cell in read(path).cells)) == []


def test_what_the_library_cites_is_listed():
    text = "\n".join(file.read_text(encoding="utf-8") for file in (ROOT / "geolib").rglob("*.py"))
    assert ("Jacobsen", "1993") in citations(text)
    assert unlisted(text) == []


@pytest.mark.parametrize(
    ("text", "missing"),
    [
        ("as Janbu (1963) found", "Janbu (1963)"),
        ("Jacobsen\n(1994), section 2", "Jacobsen (1994)"),
        ("(Janbu 1963, equation 3)", "Janbu (1963)"),
        ("(Janbu and others, 1956)", "Janbu (1956)"),
        ("Janbu et al. (1956)", "Janbu (1956)"),
        ("**Janbu's method** (1963)", "Janbu (1963)"),
        ("Brinch Hansen (1969)", "Brinch Hansen (1969)"),
    ],
)
def test_an_unlisted_citation_is_found(text, missing):
    assert unlisted(text) == [missing]


def test_a_date_or_a_number_is_no_citation():
    assert citations("In 1982, the road had K = 2000, and took Young's modulus 2000 kPa.") == set()
