"""One-dimensional laws: the strain that follows from a change of stress."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, Values, fraction, number, numbers, plain, warn

SOFTEST_SOIL, STIFFEST_SOIL, _MEANT_AS_RIGID = 100.0, 1e6, 1e9  # kPa
REFERENCE_STRESS = 100.0  # kPa
_HEAVIEST_PAST = 1e4  # kPa, the weight of a kilometre of ice


def check_modulus(modulus: float) -> float:
    modulus = number("modulus", modulus, above=0, unit="kPa")
    if modulus < SOFTEST_SOIL:
        slip = f"{modulus:g} MPa is {1000 * modulus:g} kPa"
        warn(f"modulus={modulus:g} kPa is softer than peat; {slip}")
    doubt_pascals("modulus", modulus)
    return modulus


def doubt_pascals(name: str, modulus: float) -> None:
    if STIFFEST_SOIL <= modulus < _MEANT_AS_RIGID:
        warn(f"{name}={modulus:g} kPa is that of rock; {modulus:g} Pa is {modulus / 1000:g} kPa")


class _Law:
    """A stiff branch up to the greatest stress that the soil has carried, and a soft one beyond."""

    _needs_stress = False

    def strain(self, initial_stress: ArrayLike, final_stress: ArrayLike) -> Values:
        """Vertical strain between two effective stresses in kPa."""
        hint = "the logarithmic law gives infinite strain at zero effective stress"
        limit = {"above": 0, "hint": hint} if self._needs_stress else {"at_least": 0}
        before = numbers("initial_stress", initial_stress, unit="kPa", **limit)
        after = numbers("final_stress", final_stress, unit="kPa", **limit)
        return plain(self._strain(before, before, after))

    def _strain(self, natural: Array, before: Array, after: Array) -> Array:
        """The soil got its OCR under the stress `natural`, and has since come to `before`."""
        knee = np.maximum(self._yield_stress(natural), before)
        # The margin lets round-off in the stress far from a load pass as no change.
        if self._lacks and np.any(np.minimum(after, before) < knee * (1 - 1e-9)):
            raise ValueError(f"unloading needs {self._lacks}")
        reloading = self._reloading(before, np.minimum(after, knee))
        return reloading + self._first_loading(knee, np.maximum(after, knee))

    @property
    def _lacks(self) -> str:
        """What must be given before the soil can be unloaded, if anything."""
        return ""

    def _yield_stress(self, initial_stress: Array) -> Array:
        raise NotImplementedError

    def _reloading(self, before: Array, after: Array) -> Array:
        raise NotImplementedError

    def _first_loading(self, before: Array, after: Array) -> Array:
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class LinearCompression(_Law):
    """Strain in proportion to the added stress: ε = Δσ′/K (Jacobsen 1993, A.6).

    It suits overconsolidated clay and sand, and any soil over a small range of stress.

    Parameters
    ----------
    modulus : K, the oedometer or constrained modulus 1/m_v, kPa; with `modulus_growth`, its value
        a at zero stress.
    modulus_growth : b in K = a + b σ′₀ (Jacobsen 1993, 6.24), at least 0. The modulus grows with
        depth, but stays as it is while the load is added.
    unloading_modulus : in place of `modulus` below the greatest stress so far, kPa; at least
        `modulus`. It grows with depth in the same proportion. None is the same as `modulus`.

    Examples
    --------
    >>> LinearCompression(modulus=5000).strain(100, 150)
    0.01
    >>> LinearCompression(modulus=5000, modulus_growth=50).strain(100, 150)
    0.005
    >>> LinearCompression(modulus=5000, unloading_modulus=25_000).strain(100, 50)
    -0.002
    """

    modulus: float
    modulus_growth: float = 0.0
    unloading_modulus: float | None = None

    def __post_init__(self) -> None:
        check_modulus(self.modulus)
        number("modulus_growth", self.modulus_growth, at_least=0)
        if self.unloading_modulus is not None:
            stiff = self.unloading_modulus
            number("unloading_modulus", stiff, at_least=self.modulus, unit="kPa")
            if stiff > 200 * self.modulus:
                doubt_pascals("unloading_modulus", stiff)

    def _strain(self, natural: Array, before: Array, after: Array) -> Array:
        change = after - before
        if self.unloading_modulus:
            beyond = np.maximum(after - np.maximum(natural, before), 0)
            change = beyond + (change - beyond) * self.modulus / self.unloading_modulus
        return change / (self.modulus + self.modulus_growth * before)


class _Preloaded(_Law):
    """The three ways in which a report gives the preconsolidation stress."""

    ocr: float
    pop: float
    preconsolidation_stress: float | None

    def _check_preloading(self) -> None:
        given = {
            "ocr": number("ocr", self.ocr, at_least=1) - 1,
            "pop": number("pop", self.pop, at_least=0, unit="kPa"),
        }
        if (knee := self.preconsolidation_stress) is not None:
            name = "preconsolidation_stress"
            given[name] = number(name, knee, above=0, unit="kPa")
        names = [name for name, value in given.items() if value]
        if len(names) > 1:
            raise ValueError(f"give {names[0]} or {names[1]}, not both")
        if names and self._lacks:
            raise ValueError(f"an overconsolidated soil needs {self._lacks}")
        if names and given[names[0]] >= _HEAVIEST_PAST:
            warn(f"{names[0]}={given[names[0]]:g} is more than soil has carried; is it in Pa?")

    def _yield_stress(self, initial_stress: Array) -> Array:
        return np.maximum(self.ocr * initial_stress + self.pop, self.preconsolidation_stress or 0)


@dataclass(frozen=True, kw_only=True)
class LogCompression(_Preloaded):
    """The same strain for each tenfold rise in stress: ε = Q log(σ′/σ′₀) (Jacobsen 1993, 5.6).

    Below the preconsolidation stress σ′_pc the slope is Q_r instead of Q. The law has no upper
    limit, so it holds only while the strain is well short of the porosity.

    Parameters
    ----------
    strain_index : Q = C_c/(1 + e₀), strain per decade of stress on first loading; 0 to 1.
    reloading_index : Q_r, the same for unloading and reloading; 0 to Q. It may be left out for
        a normally consolidated soil that is only loaded.
    ocr : σ′_pc/σ′₀, the same at all depths; at least 1.
    preconsolidation_stress : σ′_pc in kPa, the same at all depths, in place of `ocr`. Where σ′₀
        is larger, the soil is normally consolidated.
    pop : σ′_pc − σ′₀ in kPa, the pre-overburden pressure, in place of `ocr`.
    void_ratio : e₀, if it is known. A layer's strain then stops at e₀/(1 + e₀).

    Examples
    --------
    >>> clay = LogCompression(strain_index=0.25, reloading_index=0.025, ocr=2)
    >>> round(clay.strain(50, 100), 4), round(clay.strain(50, 200), 4)
    (0.0075, 0.0828)
    """

    strain_index: float
    reloading_index: float | None = None
    ocr: float = 1.0
    preconsolidation_stress: float | None = None
    pop: float = 0.0
    void_ratio: float | None = field(default=None, compare=False)

    _needs_stress = True

    def __post_init__(self) -> None:
        fraction("strain_index", self.strain_index, above=0, below=1)
        if self.reloading_index is not None:
            fraction("reloading_index", self.reloading_index, at_least=0, at_most=self.strain_index)
        if self.void_ratio is not None:
            _check_void_ratio(self.void_ratio)
        self._check_preloading()

    @classmethod
    def from_indices(
        cls,
        *,
        compression_index: float,
        void_ratio: float,
        recompression_index: float | None = None,
        ocr: float = 1.0,
        pop: float = 0.0,
        preconsolidation_stress: float | None = None,
    ) -> LogCompression:
        """The law from a laboratory's C_c, C_r and e₀: Q = C_c/(1 + e₀) and Q_r = C_r/(1 + e₀).

        Examples
        --------
        >>> LogCompression.from_indices(compression_index=0.6, void_ratio=1.4).strain_index
        0.25
        """
        volume = 1 + _check_void_ratio(void_ratio)
        hint = "C_c/(1 + e₀) is a strain"
        number("compression_index", compression_index, above=0, below=volume, hint=hint)
        if recompression_index is not None:
            limits = {"at_least": 0, "at_most": compression_index}
            number("recompression_index", recompression_index, **limits)
        elif ocr != 1 or pop or preconsolidation_stress is not None:
            raise ValueError(
                "an overconsolidated soil needs a recompression_index; a tenth of "
                "compression_index is typical"
            )
        return cls(
            strain_index=compression_index / volume,
            reloading_index=recompression_index and recompression_index / volume,
            ocr=ocr,
            pop=pop,
            preconsolidation_stress=preconsolidation_stress,
            void_ratio=void_ratio,
        )

    @property
    def _lacks(self) -> str:
        return "a reloading_index; a tenth of strain_index is typical" * (
            self.reloading_index is None
        )

    def _reloading(self, before: Array, after: Array) -> Array:
        return (self.reloading_index or 0) * np.log10(after / before)

    def _first_loading(self, before: Array, after: Array) -> Array:
        return self.strain_index * np.log10(after / before)


def _check_void_ratio(void_ratio: float) -> float:
    return number("void_ratio", void_ratio, above=0, at_most=40, hint="peat has up to about 25")


@dataclass(frozen=True, kw_only=True)
class JanbuCompression(_Preloaded):
    """Janbu's tangent modulus, K = m·100·(σ′/100)^(1−a) in kPa.

    With a = 0 it is the logarithmic law with Q = ln 10/m, and with a = 1 the linear one.

    Parameters
    ----------
    modulus_number : m, above 1; about 5 to 30 in clay, and 100 to 500 in sand.
    stress_exponent : a, from 0 to 1; 0 for clay, and about 0.5 for sand and silt.
    reloading_number : in place of m for unloading and reloading; at least m. It may be left out
        for a normally consolidated soil that is only loaded.
    ocr, preconsolidation_stress, pop : as for `LogCompression`.

    Examples
    --------
    >>> round(JanbuCompression(modulus_number=15).strain(50, 100), 4)
    0.0462
    >>> round(JanbuCompression(modulus_number=200, stress_exponent=0.5).strain(25, 100), 4)
    0.005
    """

    modulus_number: float
    stress_exponent: float = 0.0
    reloading_number: float | None = None
    ocr: float = 1.0
    preconsolidation_stress: float | None = None
    pop: float = 0.0

    def __post_init__(self) -> None:
        soft = number("modulus_number", self.modulus_number, above=1)
        number("stress_exponent", self.stress_exponent, at_least=0, at_most=1)
        if self.reloading_number is not None:
            number("reloading_number", self.reloading_number, at_least=soft)
        self._check_preloading()

    @property
    def _needs_stress(self) -> bool:  # type: ignore[override]
        return self.stress_exponent == 0

    @property
    def _lacks(self) -> str:
        return "a reloading_number; five to ten times modulus_number is typical" * (
            self.reloading_number is None
        )

    def _reloading(self, before: Array, after: Array) -> Array:
        return power_strain(before, after, self.stress_exponent) / (self.reloading_number or np.inf)

    def _first_loading(self, before: Array, after: Array) -> Array:
        return power_strain(before, after, self.stress_exponent) / self.modulus_number


def power_strain(before: Array, after: Array, exponent: Values) -> Array:
    """∫ dσ′/K for Janbu's modulus with m = 1, in a form that passes smoothly into a = 0."""
    power = np.maximum(exponent, 1e-100)
    start, end = (np.log(np.maximum(each, 1e-300) / REFERENCE_STRESS) for each in (before, after))
    return (np.expm1(power * end) - np.expm1(power * start)) / power


@dataclass(frozen=True, kw_only=True)
class SwedishCompression(_Law):
    """The modulus of a soft clay in three ranges of stress (Larsson 1981, through Rogbeck 1990).

    It is K_r up to the preconsolidation stress σ′_pc, falls to K_L from there to the limit stress
    σ′_L, and then rises as K_L + K′(σ′ − σ′_L). Unloading follows K_r. We assume that it is never
    softer than first loading at the same stress, which matters only far above σ′_L.

    Parameters
    ----------
    reloading_modulus : K_r in kPa, at least K_L.
    limit_modulus : K_L, kPa.
    modulus_number : K′, above 0; about 15 in soft clay.
    preconsolidation_stress : σ′_pc in kPa, the same at all depths. Where σ′₀ is larger, the soil
        is normally consolidated.
    limit_stress : σ′_L in kPa, at least σ′_pc.

    Examples
    --------
    >>> clay = SwedishCompression(
    ...     reloading_modulus=4000, limit_modulus=400, modulus_number=15,
    ...     preconsolidation_stress=50, limit_stress=80,
    ... )
    >>> round(clay.strain(30, 50), 4), round(clay.strain(30, 80), 4), round(clay.strain(30, 120), 4)
    (0.005, 0.08, 0.1411)
    """

    reloading_modulus: float
    limit_modulus: float
    modulus_number: float
    preconsolidation_stress: float
    limit_stress: float

    def __post_init__(self) -> None:
        soft = number("limit_modulus", self.limit_modulus, above=0, unit="kPa")
        number("reloading_modulus", self.reloading_modulus, at_least=soft, unit="kPa")
        number("modulus_number", self.modulus_number, above=0)
        knee = number("preconsolidation_stress", self.preconsolidation_stress, above=0, unit="kPa")
        number("limit_stress", self.limit_stress, at_least=knee, unit="kPa")
        if soft < SOFTEST_SOIL / 5:
            warn(f"limit_modulus={soft:g} kPa is softer than peat; is it in MPa?")
        doubt_pascals("limit_modulus", soft)

    def _reloading(self, before: Array, after: Array) -> Array:
        stiff, rise = self.reloading_modulus, self.modulus_number
        crossing = self.limit_stress + (stiff - self.limit_modulus) / rise
        return bilinear_strain(before, after, stiff, rise, crossing)

    def _first_loading(self, before: Array, after: Array) -> Array:
        soft, rise = self.limit_modulus, self.modulus_number
        return bilinear_strain(before, after, soft, rise, self.limit_stress)

    def _yield_stress(self, initial_stress: Array) -> Array:
        return np.maximum(initial_stress, self.preconsolidation_stress)


def bilinear_strain(
    before: Values, after: Values, modulus: Values, rise: Values, limit: Values
) -> Array:
    """∫ dσ′/K, for a modulus that is constant up to the stress `limit` and then rises linearly."""
    start, end = np.maximum(before, limit), np.maximum(after, limit)
    stiffening = np.log1p(rise * (end - start) / (modulus + rise * (start - limit))) / rise
    return (np.minimum(after, limit) - np.minimum(before, limit)) / modulus + stiffening


Compression: TypeAlias = LinearCompression | LogCompression | JanbuCompression | SwedishCompression
