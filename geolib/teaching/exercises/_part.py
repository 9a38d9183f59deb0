"""One thing to find: its question, its solution in code and by hand, and its usual slips."""

from __future__ import annotations

import contextlib
import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from geolib._checks import fraction, instance, number
from geolib._text import significant
from geolib.teaching._isolation import isolated
from geolib.teaching.exercises._listing import Listing
from geolib.teaching.exercises._marking import Marking
from geolib.teaching.exercises._markup import filled
from geolib.teaching.exercises._work import Work


class Part:
    """One part of a `Problem`. The other arguments are those of `Exercise`.

    Parameters
    ----------
    name : under this name, the functions of later parts may take this part's answer.
    """

    def __init__(
        self,
        question: str,
        solution: Callable[..., float],
        *,
        by_hand: Callable[..., None] | None = None,
        name: str = "",
        unit: str = "",
        tolerance: float = 0.02,
        absolute_tolerance: float = 0.0,
        slips: Mapping[str, Callable[..., float]] | None = None,
        hints: Sequence[str] = (),
    ) -> None:
        instance("solution", solution, Callable, "a function that returns the answer")
        instance("hints", hints, list | tuple, "a list of texts")
        if by_hand is not None:
            instance("by_hand", by_hand, Callable, "a function that writes on a Work")
        self._template, self._name, self._unit, self._hints = question, name, unit, list(hints)
        self._listing = Listing(solution)
        # A variant is worked out after later cells have reused the notebook's names.
        self._solution = isolated(solution)
        self._by_hand = None if by_hand is None else isolated(by_hand)
        self._slips = {message: isolated(slip) for message, slip in (slips or {}).items()}
        self._tolerance = fraction("tolerance", tolerance, at_least=0, below=1)
        self._absolute_tolerance = number("absolute_tolerance", absolute_tolerance, at_least=0)

    def _pose(self, given: dict[str, Any], *, strict: bool) -> Posed:
        """Unless strict, the slips that cannot be told from the answer are left out."""
        question = filled(self._template, given)
        answer = number("the solution's answer", _call(self._solution, given))
        marking = Marking(answer, self._unit, self._tolerance, self._absolute_tolerance, {})
        known, slips = given | {"answer": answer}, {}
        # A wrong method may have no result at all for other numbers.
        passed_over = () if strict else (ValueError, ArithmeticError)
        for message, slip in self._slips.items():
            with contextlib.suppress(*passed_over), np.errstate(all="ignore"):
                value = number(f"the slip {message!r}", _call(slip, known))
                if strict or abs(value - answer) > 2 * marking.margin:
                    slips[message] = value
        marking = replace(marking, slips=slips)
        if strict:
            marking.require_distinct()
        return Posed(self, given, question, marking)


@dataclass(frozen=True)
class Posed:
    """A part with one set of numbers."""

    part: Part
    given: dict[str, Any]
    question: str
    marking: Marking

    @property
    def code(self) -> str:
        return self.part._listing.code(self.given)

    def work_by_hand(self, work: Work) -> str:
        """The hand calculation as HTML, which is empty if the part has none."""
        if self.part._by_hand is None:
            return ""
        work._new_sheet()
        _call(self.part._by_hand, self.given, work)
        found, marking = work._finish(self.marking.unit), self.marking
        if abs(found - marking.answer) > marking.margin:
            raise ValueError(
                f"by_hand gives {found:.4g}, but the solution gives {marking.answer:.4g}, "
                f"for {self.given}:\n{work!r}"
            )
        if significant(found) != significant(marking.answer):
            work.say("By hand we round and approximate, so the last digits differ from the answer.")
        return work._repr_html_()


def _call(function: Callable[..., Any], known: Mapping[str, Any], *first: Any) -> Any:
    wanted = list(inspect.signature(function).parameters)[len(first) :]
    if missing := [name for name in wanted if name not in known]:
        raise ValueError(f"{function.__name__} takes {', '.join(missing)}, which is not in given")
    return function(*first, **{name: known[name] for name in wanted})
