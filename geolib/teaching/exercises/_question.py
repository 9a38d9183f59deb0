"""A question with choices, each of which is answered with its reason."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Mapping
from typing import Any

from geolib._checks import instance
from geolib._text import as_html
from geolib.teaching.exercises import _keeping
from geolib.teaching.exercises._markup import inline, paragraphs


class Question:
    """A prediction, or a question on a concept. Make it the last line of a cell.

    The choices are mixed, in the same way at every run. If all start with a number, they stand in
    rising order. Any text may hold LaTeX between dollar signs.

    Parameters
    ----------
    title, question : text. A title that starts with "Predict" is the whole heading.
    right : the one right choice, with its reason.
    wrong : each wrong choice, with the reason why it is wrong.

    Examples
    --------
    >>> Question(
    ...     "Predict: A wider footing",
    ...     "The sides of a square footing are doubled. Its area grows",
    ...     right={"4 times": "Both the length and the width are doubled."},
    ...     wrong={"2 times": "That holds for the perimeter."},
    ... )
    Predict: A wider footing
    The sides of a square footing are doubled. Its area grows
    - 2 times
    - 4 times
    """

    def __init__(
        self, title: str, question: str, *, right: Mapping[str, str], wrong: Mapping[str, str]
    ) -> None:
        for name, choices in {"right": right, "wrong": wrong}.items():
            instance(name, choices, Mapping, "a dictionary from a choice to its reason")
        if len(right) != 1 or not wrong:
            raise ValueError("a question needs one right choice, and at least one wrong choice")
        (self._right,) = right
        if self._right in wrong:
            raise ValueError(f"the choice {self._right!r} is both right and wrong")
        reasons = {**right, **wrong}
        for choice, reason in reasons.items():
            if not (isinstance(choice, str) and isinstance(reason, str) and reason.strip()):
                raise ValueError(f"the choice {choice!r} must be a text, with a text as its reason")
        self.title, self.question = title, question
        self._heading = title if title.startswith("Predict") else f"Question {title}"
        self._reasons = {choice: reasons[choice] for choice in _ordered(list(reasons), question)}

    def _spec(self) -> dict[str, Any]:
        posed = {
            "text": "\n".join([self.question, *(f"- {each}" for each in self._reasons)]),
            "html": self._html(),
            "parts": [{"label": "", "unit": ""}],
            "choices": list(self._reasons),
        }
        return {
            "kind": "question",
            "title": self.title,
            "heading": self._heading,
            "task": _keeping.identity("question", self.title, self._heading, posed, self._right),
            "question": paragraphs(self.question),
            "choices": [
                {
                    "text": choice,
                    "label": inline(choice),
                    "reason": inline(reason),
                    "correct": choice == self._right,
                }
                for choice, reason in self._reasons.items()
            ],
        }

    def _html(self) -> str:
        items = "".join(f"<li>{inline(choice)}</li>" for choice in self._reasons)
        return f"{paragraphs(self.question)}<ul>{items}</ul>"

    def _still(self) -> str:
        return f"<p><strong>{as_html(self._heading)}</strong></p>{self._html()}"

    def __repr__(self) -> str:
        return "\n".join([self._heading, self.question, *(f"- {each}" for each in self._reasons)])

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        return _keeping.bundle(self._spec(), repr(self), self._still())


def _ordered(choices: list[str], question: str) -> list[str]:
    mixed = sorted(choices, key=lambda each: hashlib.sha256(f"{question}/{each}".encode()).digest())
    starts = {each: re.match(r"(?:About )?(\d[\d,]*(?:\.\d+)?)", each) for each in mixed}
    sizes = {each: float(found[1].replace(",", "")) for each, found in starts.items() if found}
    return sorted(mixed, key=sizes.__getitem__) if len(sizes) == len(mixed) else mixed
