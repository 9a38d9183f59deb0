"""The table behind the search and the filter, against the page that readers see."""

import tomllib

from tests.book.sheet import rows, text
from tools.notebooks import ROOT

TERMS = tomllib.loads((ROOT / "book" / "terms.toml").read_text(encoding="utf-8"))["terms"]
# The book has the same words, so the ordinary search finds them.
ORDINARY = {"layer thickness", "settlement", "foundation pressure"}


def test_every_usual_name_leads_to_the_chapter_that_the_translation_gives():
    leads = {name: term["chapters"][0].lstrip("0") for term in TERMS for name in term["names"]}
    listed = {
        name: row[-1].strip("[]")
        for row in rows(text("translation"))
        for name in row[0].split(", ")
        if row[-1].startswith("[") and name not in ORDINARY
    }
    assert len(listed) > 30
    assert {name: leads.get(name) for name in listed} == listed
