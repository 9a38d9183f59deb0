"""Forecasts for other sites that the same files could describe."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from geolib._checks import Array, warn
from geolib.site._inputs import Input, Mover
from geolib.site._model import Model
from geolib.site._notes import quietly

_TOLERANCE = 0.03
_RETREATS = 1, 0.75, 0.5, 0.25  # the shares of its steps that a site is tried with
_TAIL = 0.1  # the share of the sites beyond each edge of the band


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Tornado:
    """The forecast with one input at a time at each end of its range.

    Attributes
    ----------
    labels : the name of each uncertain input.
    low, high : the settlement in m with that input low or high, as (inputs, times, points).
    """

    labels: list[str]
    low: Array
    high: Array

    def __repr__(self) -> str:
        return f"Tornado of {len(self.labels)} inputs"


@dataclass(frozen=True)
class Variants:
    """`held` counts the sites in which each input was at a bound; `refused` has the reasons."""

    settlement: Array
    held: Counter[str]
    refused: dict[int, str]


class Varier:
    """Coarse runs, shifted so that the stated site's would equal its fine one."""

    def __init__(self, model: Model, inputs: Sequence[Input], times: Array, stated: Array) -> None:
        self._model, self._inputs, self._times, self._stated = model, inputs, times, stated
        with quietly():
            self._offset = stated - model.settlement(times, _TOLERANCE)

    def variants(self, cases: Iterable[Array]) -> Variants:
        held: Counter[str] = Counter()
        refused: dict[int, str] = {}
        curves = []
        for number, steps in enumerate(cases):
            # Leaving an impossible site out would cut off the tail in which it lies.
            curve = self._stated
            for share in _RETREATS if steps.any() else ():
                mover = Mover(self._inputs, share * steps)
                try:
                    with quietly():  # The stated site has given its warnings.
                        model = mover.moved(self._model)
                        curve = self._offset + model.settlement(self._times, _TOLERANCE)
                except (ValueError, RuntimeError) as error:
                    refused.setdefault(number, str(error).partition(";")[0])
                    continue
                held.update(mover.held)
                break
            curves.append(curve)
        return Variants(np.reshape(curves, (-1, *self._stated.shape)), held, refused)


def both_ends(count: int) -> Array:
    """The steps that put each of `count` inputs low, and then each high."""
    return np.vstack([-np.eye(count), np.eye(count)])


def tornado_of(inputs: Sequence[Input], ends: Variants) -> Tornado:
    labels = [each.label for each in inputs]
    if ends.refused:
        names = dict.fromkeys(labels[number % len(labels)] for number in ends.refused)
        warn(
            f"the tornado's bars are too short for {'; '.join(names)}, since an end of the range "
            f"cannot be computed: {next(iter(ends.refused.values()))}"
        )
    low, high = np.split(ends.settlement, 2)
    return Tornado(labels=labels, low=low, high=high)


def latin_hypercube(count: int, inputs: int, seed: int) -> Array:
    """Steps as (sites, inputs), normal and with four in five between −1 and +1."""
    quantile, random = NormalDist().inv_cdf, np.random.default_rng(seed)
    spread = [quantile((n + 0.5) / count) / quantile(1 - _TAIL) for n in range(count)]
    return np.reshape([random.permutation(spread) for _ in range(inputs)], (inputs, count)).T


def doubt_sites(sites: Variants) -> None:
    count = len(sites.settlement)
    if sites.refused:
        warn(
            f"{len(sites.refused)} of the {count} drawn sites could not be computed, and were "
            "moved towards the stated site until they could, so the band may be too narrow. The "
            f"first: {next(iter(sites.refused.values()))}"
        )
    for label, times in sorted(sites.held.items()):
        if times > _TAIL * count:
            warn(
                f"{label} was held at its physical bound in {times} of the {count} drawn sites, "
                "so its doubt is one-sided"
            )
