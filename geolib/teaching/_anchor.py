"""The HTML id of an explorer, a plot or an exercise. Readers keep links, so the rule is fixed."""

from __future__ import annotations

import re
import unicodedata
from typing import Literal


def anchor(kind: Literal["explorer", "plot", "exercise"], title: str) -> str:
    """The kind and the title's words in lower case, joined by hyphens.

    Apostrophes and accents are dropped, and Greek letters are spelt. Of an exercise's title, only
    the number before the colon counts.

    >>> anchor("explorer", "Asaoka's forecast, for φ′ = 20°")
    'explorer-asaokas-forecast-for-phi-20'
    >>> anchor("exercise", "E5a.1: A blocked drain")
    'exercise-e5a-1'
    """
    text = title.partition(":")[0] if kind == "exercise" else title
    plain = re.sub("['\u2019\u0300-\u036f]", "", unicodedata.normalize("NFKD", text).lower())
    spelt = re.sub("[α-ω]", lambda letter: f" {_name(letter[0])} ", plain)
    return "-".join([kind, *re.findall("[a-z0-9]+", spelt)])


def _name(letter: str) -> str:
    return unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")
