"""The linear theory for any number of layers, as a sum of modes that decay.

Under a load that varies as a sine, a uniform slice has an exact solution. Neighbouring slices are
joined in pairs until one is left, which subtracts nothing, so any contrast of soils is safe. The
response over all frequencies is then written as that of modes with evenly spread time constants.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from geolib._checks import Array
from geolib.settlement._history import History

_MODES_A_DECADE, _FREQUENCIES_A_DECADE = 6, 5
_VALUES_AT_ONCE = 200_000


@lru_cache(maxsize=32)
def _scale(decades: int) -> tuple[Array, Array, Array]:
    """Time constants and frequencies for responses from 1 to 10**decades, and the fit."""
    constants = np.logspace(-2, decades + 0.5, int((decades + 2.5) * _MODES_A_DECADE) + 1)
    frequencies = np.logspace(-decades - 1.5, 0, int((decades + 1.5) * _FREQUENCIES_A_DECADE) + 1)
    responses = 1 / (1 + 1j * frequencies[:, None] * constants)
    at_rest = np.ones((1, constants.size))
    fit = np.linalg.pinv(np.vstack([responses.real, responses.imag, at_rest]), rcond=1e-9)
    return constants, frequencies, fit


class Modes:
    """Time constants that cover the times from 10**`first` to 10**`last` seconds."""

    def __init__(self, first: int, last: int) -> None:
        constants, frequencies, self._fit = _scale(last - first)
        self.time_constants, self._frequencies = constants * 10.0**first, frequencies / 10.0**first

    def amplitudes(
        self, storage: Array, resistance: Array, leaks: Array, sources: Array, counted: Array
    ) -> Array:
        """The settlement in m of each mode, as (terms, modes, points).

        `storage` and `resistance` are as (points, slices), and `leaks` as (points, edges).
        `sources` is each term's drained shortening, as (terms, points, slices).
        """
        found = np.empty((len(sources), self.time_constants.size, len(storage)))
        size = storage.shape[1] * self._frequencies.size
        points = max(1, _VALUES_AT_ONCE // (size * len(sources)))
        terms = max(1, 10 * _VALUES_AT_ONCE // size)
        for at in range(0, len(storage), points):
            here = slice(at, at + points)
            for first in range(0, len(sources), terms):
                own = sources[first : first + terms, here]
                parts = np.array_split(self._frequencies, -(-size // (10 * _VALUES_AT_ONCE)))
                response = np.hstack(
                    [
                        _response(
                            1j * part, storage[here], resistance[here], leaks[here], own, counted
                        )
                        for part in parts
                    ]
                )
                total = (own @ counted)[:, None]
                amplitudes = self._fit @ np.hstack([response.real, response.imag, total])
                amplitudes[:, :1] += total - amplitudes.sum(axis=1, keepdims=True)
                found[first : first + terms, :, here] = amplitudes
        return found


def _response(
    s: np.ndarray, storage: Array, resistance: Array, leaks: Array, sources: Array, counted: Array
) -> np.ndarray:
    """s times the Laplace transform of the settlement, as (terms, s, points)."""
    s = s[:, None, None]
    depth = np.sqrt(s) * np.sqrt(np.maximum(storage * resistance, 1e-200))
    lost = -np.expm1(-depth)
    share = lost / ((2 - lost) * depth)  # of a slice's storage, that each of its faces feels
    link = 2 * depth * (1 - lost) / (lost * (2 - lost) * resistance)
    shunt, source = s * storage * share, s * share * sources[:, None]
    weight = share * storage * counted
    settlement = 2 * (source / s) @ counted
    # Each slice has a value at its upper and at its lower face; a leak goes to the slice below it.
    upper, lower = [shunt + leaks[:, :-1], source, weight], [shunt, source, weight]
    while link.shape[-1] > 1:
        pairs = link.shape[-1] // 2
        above, below, odd = np.s_[..., : 2 * pairs : 2], np.s_[..., 1::2], np.s_[..., 2 * pairs :]
        middle = [low[above] + up[below] for low, up in zip(lower, upper, strict=True)]
        softness = 1 / (link[above] + link[below] + middle[0])
        settlement = settlement - (middle[1] * (middle[2] * softness)).sum(axis=-1)
        upwards, downwards = link[above] * softness, link[below] * softness
        upper = [
            np.concatenate([up[above] + upwards * mid, up[odd]], axis=-1)
            for up, mid in zip(upper, middle, strict=True)
        ]
        lower = [
            np.concatenate([low[below] + downwards * mid, low[odd]], axis=-1)
            for low, mid in zip(lower, middle, strict=True)
        ]
        link = np.concatenate([upwards * link[below], link[odd]], axis=-1)
    link = link[..., 0]
    (top_shunt, top_source, top_weight), (shunt, source, weight) = (
        [each[..., 0] for each in side] for side in (upper, lower)
    )
    softness = 1 / (link + top_shunt)
    passed = link * softness
    rest = (source + passed * top_source) * (weight + passed * top_weight)
    last = shunt + leaks[:, -1] + passed * top_shunt
    return settlement - top_source * top_weight * softness - rest / last


class Follower:
    """How far each mode has followed one history."""

    def __init__(self, history: History, time_constants: Array) -> None:
        self._constants = time_constants
        self._starts = np.unique(np.append(0, history.times))
        self._first = history.at(self._starts)
        lengths = np.diff(self._starts)
        rises = history.at(self._starts[1:], before=True) - self._first[:-1]
        self._rates = np.append(rises / lengths, 0)
        self._reached = np.zeros((self._starts.size, time_constants.size))
        for stage, length in enumerate(lengths):
            self._reached[stage + 1] = self._after(np.array(stage), length)

    def _after(self, stage: np.ndarray, elapsed: Array) -> Array:
        ratio = np.minimum(elapsed, 1e100)[..., None] / self._constants
        closed, start = -np.expm1(-ratio), self._reached[stage]
        followed = start + (self._first[stage, None] - start) * closed
        if not self._rates.any():
            return followed
        lag = np.where(ratio < 1e-4, ratio**2 / 2, ratio - closed)
        return followed + self._rates[stage, None] * self._constants * lag

    def at(self, times: Array) -> Array:
        """As (*times, modes)."""
        stage = np.searchsorted(self._starts, times, side="right") - 1
        return self._after(stage, times - self._starts[stage])
