"""The strain of all cells at the end of a time step, given their effective stress.

Every law is split into an elastic strain and the permanent strain of first loading. Without creep
a cell keeps the largest permanent strain that it has had. With creep, its permanent strain grows
at a rate that falls tenfold for each Q_s or ε_s by which it exceeds that of first loading.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import log
from typing import Any, TypeAlias

import numpy as np

from geolib._checks import Array
from geolib.consolidation._omega import wright_omega
from geolib.ground._compression import (
    REFERENCE_STRESS,
    JanbuCompression,
    LinearCompression,
    LogCompression,
    SwedishCompression,
    bilinear_strain,
    power_strain,
)
from geolib.ground._creep import IsotacheCreep, LarssonCreep
from geolib.ground._layer import Layer

LN10 = log(10)
# The elastic strain and its slope against stress, then the same for first loading.
Parts: TypeAlias = tuple[Array, Array, Array, Array]


def from_natural(natural: np.ndarray, strain: Array, slope: Array) -> tuple[Array, Array]:
    """The shortening over the first thickness, and its slope, where a strain is `natural`."""
    held = np.maximum(strain, -1)  # The tangent carries on, so that no trial is out of range.
    left = np.where(natural, np.exp(-held), 1)
    return np.where(natural, left * (strain - held) - np.expm1(-held), strain), slope * left


class _Group:
    """The cells that share one kind of law, so that the cost does not depend on the layers."""

    def __init__(
        self,
        layers: Sequence[Layer],
        owner: np.ndarray,
        inside: np.ndarray,
        natural: Array,
        initial: Array,
    ) -> None:
        unbroken = inside[-1] - inside[0] + 1 == inside.size
        self.cells = slice(inside[0], inside[-1] + 1) if unbroken else inside
        used = np.bincount(owner[inside], minlength=len(layers)) > 0
        self._layers = [layers[index] for index in np.flatnonzero(used).tolist()]
        self._which = (used.cumsum() - 1)[owner[inside]]
        self._natural, self.initial = natural[self.cells], initial[self.cells]

    def each(self, part: str, name: str, default: float = 0.0) -> Array:
        """A parameter of the layers' compression or creep, for each cell."""
        values = [getattr(getattr(layer, part), name, None) or default for layer in self._layers]
        return np.array(values, dtype=float)[self._which]

    def yield_stress(self) -> Array:
        ocr, pop = self.each("compression", "ocr", 1), self.each("compression", "pop")
        given = np.maximum(self.each("compression", "preconsolidation_stress"), self.initial)
        return np.maximum(ocr * self._natural + pop, given)


class _Linear:
    def __init__(self, group: _Group) -> None:
        modulus, self.initial = group.each("compression", "modulus", np.inf), group.initial
        self.total = 1 / (modulus + group.each("compression", "modulus_growth") * self.initial)
        stiff = group.each("compression", "unloading_modulus")
        share = np.divide(modulus, stiff, out=np.ones(stiff.size), where=stiff > 0)
        self.slope, self.plastic = share * self.total, (1 - share) * self.total
        self.yields, self.none = bool(self.plastic.any()), np.zeros(stiff.size)
        self.knee = group.yield_stress() if self.yields else self.initial

    def parts(self, stress: Array) -> Parts:
        first = self.plastic * (stress - self.knee) if self.yields else self.none
        return self.slope * (stress - self.initial), self.slope, first, self.plastic


class _Logarithmic:
    def __init__(self, group: _Group) -> None:
        total = group.each("compression", "strain_index") / LN10
        # The stress in a wholly rigid cell would be undetermined over a short step.
        self.elastic = np.maximum(group.each("compression", "reloading_index") / LN10, 1e-5 * total)
        self.plastic = total - self.elastic
        self.initial, self.least = group.initial, 1e-4 * group.initial
        self.reserve = np.log(group.yield_stress() / group.initial)

    def parts(self, stress: Array) -> Parts:
        # The tangent carries on below the least stress, so that no trial stress is out of range.
        held = np.maximum(stress, self.least)
        rise = np.log(held / self.initial) + (stress / held - 1)
        elastic, plastic = self.elastic, self.plastic
        return elastic * rise, elastic / held, plastic * (rise - self.reserve), plastic / held


class _Janbu:
    def __init__(self, group: _Group) -> None:
        total = 1 / group.each("compression", "modulus_number")
        reloading = 1 / group.each("compression", "reloading_number", np.inf)
        self.elastic = np.maximum(reloading, 1e-5 * total)
        self.plastic, self.power = (
            total - self.elastic,
            group.each("compression", "stress_exponent"),
        )
        self.initial, self.least = group.initial, 1e-4 * group.initial + 1e-12
        self.reserve = power_strain(self.initial, group.yield_stress(), self.power)

    def parts(self, stress: Array) -> Parts:
        held = np.maximum(stress, self.least)
        tangent = (held / REFERENCE_STRESS) ** self.power / held
        rise = power_strain(self.initial, held, self.power) + tangent * (stress - held)
        elastic, plastic = self.elastic, self.plastic
        return elastic * rise, elastic * tangent, plastic * (rise - self.reserve), plastic * tangent


class _Swedish:
    def __init__(self, group: _Group) -> None:
        stiff, soft, self.rise, limit = (
            group.each("compression", name)
            for name in ("reloading_modulus", "limit_modulus", "modulus_number", "limit_stress")
        )
        # Reloading in the first row and first loading in the second.
        self.modulus = np.array([stiff, soft])
        self.limit = np.array([limit + (stiff - soft) / self.rise, limit])
        starts = np.array([group.initial, group.yield_stress()])[:, None]
        (self.origin, _), (elastic, total) = bilinear_strain(
            0, starts, self.modulus, self.rise, self.limit
        )
        self.reserve = total - elastic

    def parts(self, stress: Array) -> Parts:
        below = np.minimum(stress, self.limit)
        tangent = self.modulus + self.rise * (stress - below)
        elastic, total = below / self.modulus + np.log(tangent / self.modulus) / self.rise
        stiff, soft = 1 / tangent
        return elastic - self.origin, stiff, total - elastic - self.reserve, soft - stiff


class _Isotaches:
    """An implicit step of dy/dt = (c/t_b) exp((first loading − y)/c), solved by Wright's ω."""

    def __init__(self, group: _Group) -> None:
        self.omega = wright_omega(group.initial.size)
        self.slope = group.each("creep", "ratio") * group.each("compression", "strain_index") / LN10
        self.log_rate = -np.log(group.each("creep", "reference_time"))

    def advance(
        self, stress: Array, first: Array, slope: Array, base: Array, guess: Array, step: float
    ) -> tuple[Array, Array]:
        growth = self.omega((first - base) / self.slope + (self.log_rate + log(step)))
        return base + self.slope * growth, slope * growth / (1 + growth)


class _Larsson:
    """The same step, with a c that varies, and never less strain than on first loading."""

    def __init__(self, group: _Group) -> None:
        self.omega = wright_omega(group.initial.size)
        self.peak = group.each("creep", "coefficient") / LN10
        self.decay = group.each("creep", "decay") / LN10 / 2
        self.log_rate = np.log(LN10 * group.each("creep", "reference_rate"))
        knee = group.yield_stress()
        self.onset = group.each("creep", "threshold") * knee
        self.width = knee - self.onset

    def advance(
        self, stress: Array, first: Array, slope: Array, base: Array, guess: Array, step: float
    ) -> tuple[Array, Array]:
        along = (stress - self.onset) / self.width
        share = np.minimum(np.maximum(along, 1e-9), 1)
        first, slope = np.maximum(first, 0), slope * (along >= 1)
        full = np.maximum(self.peak - self.decay * (first + guess), 1e-9)
        creep = full * share
        lead = (first - base) / creep
        growth = self.omega(lead + (self.log_rate + log(step)))
        weight = growth / (1 + growth)
        by_creep = full / self.width * (along == share) - self.decay * slope
        strain = base + creep * growth
        tangent = weight * slope + (growth - weight * lead) * by_creep
        return np.maximum(strain, first), np.where(strain > first, tangent, slope)


_LAWS = {
    LinearCompression | None: _Linear,
    LogCompression: _Logarithmic,
    JanbuCompression: _Janbu,
    SwedishCompression: _Swedish,
}
_CREEP = {IsotacheCreep: _Isotaches, LarssonCreep: _Larsson}


class Skeleton:
    """The laws of cells, of which cell i lies in `layers[owner[i]]`.

    The cells got their OCR under the stress `natural`, and start from `initial`.
    """

    def __init__(
        self,
        layers: Sequence[Layer],
        owner: np.ndarray,
        natural: Array,
        initial: Array,
        *,
        creep: bool = True,
    ) -> None:
        def groups(part: str, kinds: dict[Any, Any]) -> list[tuple[Any, Any]]:
            found = []
            for kind, law in kinds.items():
                member = [isinstance(getattr(layer, part), kind) for layer in layers]
                if any(member) and (inside := np.flatnonzero(np.array(member)[owner])).size:
                    group = _Group(layers, owner, inside, natural, initial)
                    found.append((group.cells, law(group)))
            return found

        self._laws = groups("compression", _LAWS)
        self._creep = groups("creep", _CREEP) if creep else []
        self.creeps = bool(self._creep)
        self._all_creep = len(self._creep) == 1 and all(layer.creep for layer in layers)
        self.curved = np.zeros(owner.size, dtype=bool)  # ever softer towards zero stress
        self.smooth = np.zeros(owner.size, dtype=bool)  # no kink in the strain against stress
        for cells, law in self._laws:
            self.curved[cells] = isinstance(law, _Logarithmic | _Janbu)
            self.smooth[cells] = isinstance(law, _Linear) and not law.yields
        for cells, law in self._creep:
            self.smooth[cells] = isinstance(law, _Isotaches)

    def parts(self, stress: Array) -> Parts:
        """The strains without creep, each with its slope."""
        if len(self._laws) == 1:
            return self._laws[0][1].parts(stress)
        elastic, stiff, first, soft = np.empty((4, stress.size))
        for cells, law in self._laws:
            elastic[cells], stiff[cells], first[cells], soft[cells] = law.parts(stress[cells])
        return elastic, stiff, first, soft

    def respond(
        self, stress: Array, before: Array, base: Array, guess: Array, step: float
    ) -> tuple[Array, Array, Array, Array, Array]:
        """The elastic and the permanent strain, each with its slope, and first loading's slope.

        The permanent strain was `before` a step ago and is expected to reach `guess`. Its rate is
        taken as its excess over `base`, divided by `step`.
        """
        elastic, stiff, first, soft = self.parts(stress)
        if self._all_creep:
            permanent, slope = self._creep[0][1].advance(stress, first, soft, base, guess, step)
            return elastic, stiff, permanent, slope, soft
        # A cell on the point of yielding counts as yielding, whatever the round-off.
        permanent, slope = np.maximum(first, before), soft * (first >= before - 1e-12)
        for cells, law in self._creep:
            permanent[cells], slope[cells] = law.advance(
                stress[cells], first[cells], soft[cells], base[cells], guess[cells], step
            )
        return elastic, stiff, permanent, slope, soft
