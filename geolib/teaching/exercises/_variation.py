"""Other numbers for an exercise, drawn so that a seed gives the same ones on every machine."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import count, product
from typing import Any

from geolib._checks import instance, number


@dataclass(frozen=True)
class Variant:
    """An exercise with other numbers. An answer within `margin` of ours is right."""

    title: str
    question: str
    changes: dict[str, float]
    answer: float
    unit: str
    margin: float
    slips: dict[str, float]


class Variation:
    """All combinations of the values that an exercise allows for its given numbers."""

    def __init__(
        self, vary: Mapping[str, Iterable[float]], given: Mapping[str, Any], stated: Collection[str]
    ) -> None:
        instance("vary", vary, Mapping, "a dictionary from a given name to its values")
        self.values: dict[str, list[float]] = {}
        for name, values in vary.items():
            if name not in given:
                raise ValueError(f"vary names {name!r}, which is not in given")
            if name not in stated:
                raise ValueError(f"vary changes {name!r}, so the question must show {{{name}}}")
            instance(f"vary[{name!r}]", values, Iterable, "a list of values")
            self.values[name] = sorted({_round(number(name, value)) for value in values})
            if not self.values[name]:
                raise ValueError(f"vary[{name!r}] must hold at least one value")
        self.size = math.prod(map(len, self.values.values()))

    def corners(self) -> list[dict[str, float]]:
        ends = [sorted({values[0], values[-1]}) for values in self.values.values()]
        return [dict(zip(self.values, corner, strict=True)) for corner in product(*ends)]

    def draws(self, seed: str) -> Iterator[dict[str, float]]:
        """Combinations without end. None comes again until all have been used."""
        used: set[int] = set()
        for attempt in count():
            # The generators of `random` and NumPy may change from one version to the next.
            digest = hashlib.sha256(f"{seed}/{attempt}".encode()).digest()
            index = int.from_bytes(digest) % self.size
            if index not in used:
                used = set() if len(used) + 1 == self.size else used | {index}
                yield self._combination(index)

    def _combination(self, index: int) -> dict[str, float]:
        chosen = {}
        for name, values in self.values.items():
            index, position = divmod(index, len(values))
            chosen[name] = values[position]
        return chosen


def _round(value: float) -> float:
    """The value as the question prints it, so that the answer belongs to what is read."""
    rounded = float(f"{value:.10g}")
    return int(rounded) if rounded.is_integer() and abs(rounded) < 1e10 else rounded
