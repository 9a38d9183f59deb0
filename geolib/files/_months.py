"""Dates that name their month, in English, Danish, Swedish or German."""

from __future__ import annotations

import re

_MONTHS = "jan feb mar|mär|mrz apr may|maj|mai jun jul aug sep oct|okt nov dec|dez"
_MONTH = rf"(?P<month>(?:{_MONTHS.replace(' ', '|')})[a-z]{{0,6}})"
_FORMS = (
    re.compile(rf"\b(?P<day>\d\d?)[ ./-]+{_MONTH}[ ./-]+(?P<year>\d{{4}}|\d\d)\b", re.I),
    re.compile(rf"\b{_MONTH}[ .]+(?P<day>\d\d?)[ ,]+(?P<year>\d{{4}})\b", re.I),
)


def in_figures(text: str) -> str:
    """The text with dates such as 30-Oct-14 and October 30, 2014 written as 2014-10-30."""
    for form in _FORMS:
        text = form.sub(_year_first, text)
    return text


def _year_first(found: re.Match[str]) -> str:
    month = [bool(re.match(each, found["month"], re.I)) for each in _MONTHS.split()].index(True)
    return f"{('20' + found['year'])[-4:]}-{month + 1}-{found['day']}"
