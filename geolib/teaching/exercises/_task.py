"""What an exercise and a problem share: given numbers, their variants, and parts to answer."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict
from itertools import islice
from string import ascii_lowercase
from typing import Any

from geolib._text import as_html
from geolib.teaching import _book
from geolib.teaching.exercises import _keeping
from geolib.teaching.exercises._marking import OTHERWISE
from geolib.teaching.exercises._markup import fields, filled, inline, paragraphs
from geolib.teaching.exercises._part import Part, Posed
from geolib.teaching.exercises._typed import rules
from geolib.teaching.exercises._units import find
from geolib.teaching.exercises._variation import Variant, Variation
from geolib.teaching.exercises._work import Work

STORED_VARIANTS = 4
_MOST_VARIANTS = 10_000
_NEEDS_PYTHON = "This one needs Python. Work it out in the notebook."


class Task:
    _noun = "Exercise"

    def __init__(
        self,
        title: str,
        statement: str,
        parts: Sequence[Part],
        given: Mapping[str, Any] | None,
        vary: Mapping[str, Iterable[float]] | None,
        needs_python: bool,
    ) -> None:
        self.title, self.given = title, dict(given or {})
        self._statement, self._parts = statement, list(parts)
        self._labels = [f"({x})" for x in ascii_lowercase[: len(parts)]] if parts[1:] else [""]
        self._note = _NEEDS_PYTHON if needs_python else ""
        self._posed = self._pose({}, strict=True)
        stated = fields(statement).union(*(fields(part._template) for part in parts))
        self._variation = Variation(vary or {}, self.given, stated)
        self._first = self._page(0, {}, self._posed)

    def _pose(self, changes: Mapping[str, float], *, strict: bool = False) -> list[Posed]:
        known, posed = self.given | dict(changes), []
        for part in self._parts:
            posed.append(part._pose(known, strict=strict))
            if part._name:
                known = known | {part._name: posed[-1].marking.answer}
        return posed

    def _questions(self, posed: list[Posed]) -> list[str]:
        pairs = zip(self._labels, posed, strict=True)
        return [f"{label} {each.question}" if label else each.question for label, each in pairs]

    def _variants(self, changes: Mapping[str, float]) -> list[Variant]:
        """For a lecturer's sheets: each part with other numbers. The first has the statement."""
        posed = self._pose(changes)
        questions = self._questions(posed)
        opening = filled(self._statement, self.given | dict(changes))
        questions[0] = "\n\n".join(filter(None, [opening, questions[0], self._note]))
        number, colon, name = self.title.partition(":")
        titles = [f"{number}{label}{colon}{name}" for label in self._labels]
        markings = [each.marking for each in posed]
        return [
            Variant(title, question, dict(changes), m.answer, m.unit, m.margin, dict(m.slips))
            for title, question, m in zip(titles, questions, markings, strict=True)
        ]

    def _numbered(self, number: int) -> dict[str, Any]:
        """Variant 0 has the given numbers. The others are the same in the book and in a kernel."""
        if number == 0 or self._variation.size == 1:
            return self._first
        draws = self._variation.draws(f"page/{self.title.split(':')[0]}")
        others = (changes for changes in draws if self.given | changes != self.given)
        changes = next(islice(others, number - 1, None))
        return self._page(number, changes, self._pose(changes))

    def _page(self, number: int, changes: dict[str, float], posed: list[Posed]) -> dict[str, Any]:
        work = Work()
        opening, questions = filled(self._statement, self.given | changes), self._questions(posed)
        text = "\n\n".join(filter(None, [opening, *questions]))
        triples = zip(self._labels, questions, posed, strict=True)
        parts = [_part_spec(label, question, each, work) for label, question, each in triples]
        boxes = [{"label": part["label"], "unit": part["unit"]["text"]} for part in parts]
        return {
            "number": number,
            "changes": changes,
            "statement": paragraphs(opening),
            "parts": parts,
            "posed": {"text": text, "html": paragraphs(text), "parts": boxes},
        }

    def _answer(self, message: dict[str, Any]) -> dict[str, Any]:
        number = message.get("variant")
        if not isinstance(number, int) or not 0 <= number <= _MOST_VARIANTS:
            return {"error": f"There is no variant {number!r}."}
        try:
            return self._numbered(number)
        except Exception as error:  # The page shows it, since a widget's traceback is hidden.
            return {"error": f"These numbers could not be worked out: {error}"}

    def _spec(self) -> dict[str, Any]:
        others = min(self._variation.size - 1, STORED_VARIANTS) if _book.is_building() else 0
        heading, posed = f"{self._noun} {self.title}", self._first["posed"]
        results, values = [each.marking.result for each in self._posed], self._variation.values
        return {
            "kind": "exercise",
            "title": self.title,
            "heading": heading,
            "task": _keeping.identity("exercise", self.title, heading, posed, results, values),
            "note": self._note,
            "varies": self._variation.size > 1,
            "otherwise": OTHERWISE,
            "reading": rules(),
            "variants": [self._numbered(number) for number in range(others + 1)],
        }

    def _still(self) -> str:
        questions = "".join(part["question"] for part in self._first["parts"])
        heading = f"<p><strong>{as_html(f'{self._noun} {self.title}')}</strong></p>"
        return heading + self._first["statement"] + questions + paragraphs(self._note)

    def __repr__(self) -> str:
        lines = [filled(self._statement, self.given), *self._questions(self._posed), self._note]
        return "\n".join([f"{self._noun} {self.title}", *filter(None, lines)])

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        solutions = [
            function
            for part in self._parts
            for function in (part._solution, part._by_hand, *part._slips.values())
        ]
        return _keeping.bundle(self._spec(), repr(self), self._still(), self._answer, solutions)


def _part_spec(label: str, question: str, posed: Posed, work: Work) -> dict[str, Any]:
    marking = posed.marking
    unit = find(marking.unit)
    return {
        "label": label,
        "question": paragraphs(question),
        "unit": {"text": marking.unit} | (unit._asdict() if unit else {}),
        "bands": [asdict(band) | {"message": inline(band.message)} for band in marking.bands()],
        "hints": [paragraphs(hint) for hint in posed.part._hints],
        "explanation": "".join(map(paragraphs, posed.part._listing.explanation)),
        "work": posed.work_by_hand(work),
        "code": posed.code,
        "result": marking.result,
    }
