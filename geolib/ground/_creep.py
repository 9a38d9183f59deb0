"""Laws for the strain that follows from waiting."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Values, fraction, fractions, number, numbers, plain, warn
from geolib.units import DAY, MINUTE


@dataclass(frozen=True, kw_only=True)
class IsotacheCreep:
    """Creep along Bjerrum's time lines, for a soil with `LogCompression`.

    Parameters
    ----------
    ratio : Q_s/Q, creep strain per decade of time over strain per decade of stress; 0 to 1. From
        a laboratory's secondary compression index it is C_α/C_c.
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
        if (age := number("reference_time", self.reference_time, above=0, unit="s")) < MINUTE:
            warn(f"reference_time={age:g} is in seconds; for days, write {age:g} * DAY")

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
