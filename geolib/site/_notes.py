"""Warnings, kept for the sheet."""

from __future__ import annotations

import textwrap
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from geolib._checks import ValidityWarning, warn


@contextmanager
def noted(notes: list[str], *, printed: bool) -> Iterator[None]:
    """Add each new `ValidityWarning` to `notes`, and print it or pass it on, once."""
    try:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", ValidityWarning)
            yield
    finally:  # A warning often explains the error that follows it.
        for each in caught:
            if not issubclass(each.category, ValidityWarning):
                warnings.warn_explicit(each.message, each.category, each.filename, each.lineno)
            elif (text := str(each.message)) not in notes:
                notes.append(text)
                if printed:
                    print(textwrap.fill(f"Warning: {text}", 80))
                else:
                    warn(text)


def quietly() -> warnings.catch_warnings[None]:
    return warnings.catch_warnings(action="ignore", category=ValidityWarning)
