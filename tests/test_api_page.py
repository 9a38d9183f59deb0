"""The reference page, as a reader would copy from it."""

import doctest
import re

from book.extensions.api import markdown
from tools.notebooks import ROOT
from tools.public import exports


def test_every_public_call_has_an_entry_that_says_something():
    entries = dict(
        re.findall(r"### `(\w+)`\n\n```python\n.*?```\n\n(.*?)\n", markdown(), re.DOTALL)
    )
    assert entries.keys() == {name.split(".")[-1] for name, value in exports() if callable(value)}
    assert all(len(text.split()) >= 3 for text in entries.values())


def test_the_examples_run_with_the_imports_that_the_page_shows():
    page = (ROOT / "book" / "api.md").read_text(encoding="utf-8")
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], imported := {})
    runner = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE)
    for entry in markdown().split("\n### ")[1:]:
        text = entry.replace("```", "")
        runner.run(doctest.DocTestParser().get_doctest(text, imported, text.split()[0], None, 0))
    assert runner.tries > 100
    assert runner.failures == 0
