"""One-dimensional laws: the strain that follows from a change of stress, or from waiting."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, Values, fraction, fractions, number, numbers, plain, warn
from geolib.units import DAY

SOFTEST_SOIL = 100.0  # kPa


def check_modulus(modulus: float) -> float:
    modulus = number("modulus", modulus, above=0, unit="kPa")
    if modulus < SOFTEST_SOIL:
        slip = f"{modulus:g} MPa is {1000 * modulus:g} kPa"
        warn(f"modulus={modulus:g} kPa is softer than peat; {slip}")
    return modulus


@dataclass(frozen=True, kw_only=True)
class LinearCompression:
    """Strain in proportion to the added stress: ε = Δσ′/K (Jacobsen 1993, A.6).

    It suits overconsolidated clay and sand, and any soil over a small range of stress.

    Parameters
    ----------
    modulus : K, the oedometer modulus, kPa; with `modulus_growth`, its value a at zero stress.
    modulus_growth : b in K = a + b σ′₀ (Jacobsen 1993, 6.24), at least 0. The modulus grows with
        depth, but stays as it is while the load is added.

    Examples
    --------
    >>> LinearCompression(modulus=5000).strain(100, 150)
    0.01
    >>> LinearCompression(modulus=5000, modulus_growth=50).strain(100, 150)
    0.005
    """

    modulus: float
    modulus_growth: float = 0.0

    def __post_init__(self) -> None:
        check_modulus(self.modulus)
        number("modulus_growth", self.modulus_growth, at_least=0)

    def strain(self, initial_stress: ArrayLike, final_stress: ArrayLike) -> Values:
        """Vertical strain between two effective stresses in kPa."""
        before = numbers("initial_stress", initial_stress, at_least=0, unit="kPa")
        after = numbers("final_stress", final_stress, at_least=0, unit="kPa")
        return plain((after - before) / (self.modulus + self.modulus_growth * before))


@dataclass(frozen=True, kw_only=True)
class LogCompression:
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

    def __post_init__(self) -> None:
        fraction("strain_index", self.strain_index, above=0, below=1)
        number("ocr", self.ocr, at_least=1)
        if self.preconsolidation_stress is not None:
            number("preconsolidation_stress", self.preconsolidation_stress, above=0, unit="kPa")
            if self.ocr != 1:
                raise ValueError("give ocr or preconsolidation_stress, not both")
        if self.reloading_index is not None:
            fraction("reloading_index", self.reloading_index, at_least=0, at_most=self.strain_index)
        elif self.ocr > 1 or self.preconsolidation_stress is not None:
            raise _no_reloading_index("an overconsolidated soil")

    def strain(self, initial_stress: ArrayLike, final_stress: ArrayLike) -> Values:
        """Vertical strain between two effective stresses in kPa, both above zero."""
        hint = "the logarithmic law gives infinite strain at zero effective stress"
        before = numbers("initial_stress", initial_stress, above=0, unit="kPa", hint=hint)
        after = numbers("final_stress", final_stress, above=0, unit="kPa", hint=hint)
        # The margin lets round-off in the stress far from a load pass as no change.
        if self.reloading_index is None and np.any(after < before * (1 - 1e-9)):
            raise _no_reloading_index("unloading")
        yield_stress = self._yield_stress(before)
        reloading = np.log10(np.minimum(after, yield_stress) / before)
        first_loading = np.log10(np.maximum(after, yield_stress) / yield_stress)
        return plain((self.reloading_index or 0) * reloading + self.strain_index * first_loading)

    def _yield_stress(self, initial_stress: Array) -> Array:
        return np.maximum(self.ocr * initial_stress, self.preconsolidation_stress or 0)


def _no_reloading_index(case: str) -> ValueError:
    return ValueError(f"{case} needs a reloading_index; a tenth of strain_index is typical")


@dataclass(frozen=True, kw_only=True)
class SwedishCompression:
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

    def strain(self, initial_stress: ArrayLike, final_stress: ArrayLike) -> Values:
        """Vertical strain between two effective stresses in kPa."""
        before = numbers("initial_stress", initial_stress, at_least=0, unit="kPa")
        after = numbers("final_stress", final_stress, at_least=0, unit="kPa")
        knee = self._yield_stress(before)
        soft, rise, limit = self.limit_modulus, self.modulus_number, self.limit_stress
        stiff = self.reloading_modulus
        crossing = limit + (stiff - soft) / rise
        reloading = bilinear_strain(before, np.minimum(after, knee), stiff, rise, crossing)
        return plain(reloading + bilinear_strain(knee, np.maximum(after, knee), soft, rise, limit))

    def _yield_stress(self, initial_stress: Array) -> Array:
        return np.maximum(initial_stress, self.preconsolidation_stress)


def bilinear_strain(
    before: Values, after: Values, modulus: Values, rise: Values, limit: Values
) -> Array:
    """∫ dσ′/K, for a modulus that is constant up to the stress `limit` and then rises linearly."""
    start, end = np.maximum(before, limit), np.maximum(after, limit)
    stiffening = np.log1p(rise * (end - start) / (modulus + rise * (start - limit))) / rise
    return (np.minimum(after, limit) - np.minimum(before, limit)) / modulus + stiffening


Compression: TypeAlias = LinearCompression | LogCompression | SwedishCompression


@dataclass(frozen=True, kw_only=True)
class IsotacheCreep:
    """Creep along Bjerrum's time lines, for a soil with `LogCompression`.

    Parameters
    ----------
    ratio : Q_s/Q, creep strain per decade of time over strain per decade of stress; 0 to 1.
    reference_time : t_b in seconds, the age of the time line on which σ′_pc was measured.

    Examples
    --------
    >>> round(IsotacheCreep(ratio=0.04).strain(strain_index=0.25, times=99 * DAY), 6)
    0.02
    """

    ratio: float
    reference_time: float = DAY

    def __post_init__(self) -> None:
        fraction("ratio", self.ratio, above=0, below=1)
        number("reference_time", self.reference_time, above=0, unit="s")

    def strain(self, strain_index: ArrayLike, times: ArrayLike) -> Values:
        """Creep strain Q_s log(1 + t/t_b) after `times` seconds at σ′_pc (Jacobsen 1993, 3.1)."""
        slope = self.ratio * fractions("strain_index", strain_index, above=0, below=1)
        elapsed = numbers("times", times, at_least=0, unit="s")
        return plain(slope * np.log10(1 + elapsed / self.reference_time))


@dataclass(frozen=True, kw_only=True)
class LarssonCreep:
    """Creep as in the program CONMULT (Larsson 1986, through Rogbeck 1990, section 2.1).

    The compression law, `SwedishCompression` or `LogCompression`, holds while the soil strains
    faster than ε_s · `reference_rate`. Each tenfold fall in the rate below that adds the strain
    ε_s, where the effective stress is above `threshold` · σ′_pc.

    Rogbeck gives these two conditions and the shape of ε_s, but no equations. We assume that:

    - ε_s rises linearly from zero at the threshold to its peak at σ′_pc;
    - it then falls linearly with the permanent strain, and is averaged over the creep strain;
    - the rate that counts is that of the permanent strain, so swelling causes no creep;
    - creep hardens the soil as loading does, so unloading slows it;
    - the clock starts at time zero. Ground above the threshold creeps even with no load.

    Parameters
    ----------
    coefficient : ε_s at σ′_pc, strain per decade of time; 0 to 1, about 0.01 to 0.02 in clay.
    decay : β, the fall in ε_s per unit of strain; at least 0.
    threshold : σ′/σ′_pc at which creep starts; 0 to 1.
    reference_rate : 1/s. The default makes the law's own curve about one day old.

    Examples
    --------
    >>> LarssonCreep(coefficient=0.014, decay=0.039).threshold
    0.8
    """

    coefficient: float
    decay: float = 0.0
    threshold: float = 0.8
    reference_rate: float = 5e-6

    def __post_init__(self) -> None:
        fraction("coefficient", self.coefficient, above=0, below=1)
        number("decay", self.decay, at_least=0)
        fraction("threshold", self.threshold, at_least=0, below=1)
        number("reference_rate", self.reference_rate, above=0, unit="1/s")
        if self.coefficient > 0.1:
            warn(f"coefficient={self.coefficient:g} is more than peat creeps; is it in per cent?")


Creep: TypeAlias = IsotacheCreep | LarssonCreep
