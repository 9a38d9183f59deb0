"""One layer of soil, as a report describes it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geolib._checks import instance, number, one_of, soil_weight, warn
from geolib.ground._compression import (
    SOFTEST_SOIL,
    Compression,
    LinearCompression,
    LogCompression,
    SwedishCompression,
    doubt_pascals,
)
from geolib.ground._creep import Creep, IsotacheCreep
from geolib.ground._phases import WATER_UNIT_WEIGHT

_FEWEST_PORES, MOST_PORES = 0.2, 0.95  # the porosities of a till and of a peat
_HEAVIEST_GRAINS = 27.5  # kN/m³
_FASTEST_SILT = 1e-2  # m²/s


class TabledCv(float):
    """A c_v from a table. It gives way to a permeability that a caller sets in the layer later."""


@dataclass(frozen=True, kw_only=True)
class Layer:
    """One horizontal layer of soil.

    Parameters
    ----------
    thickness : m.
    unit_weight : γ, total, kN/m³.
    compression : `LinearCompression`, `LogCompression`, `JanbuCompression` or
        `SwedishCompression`; None for a layer that does not settle.
    permeability : k in m/s, before loading. Only the rate of settlement needs it.
    permeability_decay : k falls by the factor 10**(-permeability_decay * strain).
    creep : `IsotacheCreep`, `LarssonCreep` or None; for `consolidate`.
    saturated_unit_weight : γ_sat in kN/m³, used in and below the capillary zone if it differs
        from `unit_weight`.
    undrained_modulus : E_u in kPa, from an undrained triaxial test; for `initial_settlement`.
    name : shown in tables, and used by `HeadChange`.
    cv : the coefficient of consolidation c_v in m²/s, in place of `permeability`. The layer
        then follows Terzaghi's U(T), with k from the modulus over its range of stress.
    piezometric_depth : the depth in m to which water rises in a standpipe in this layer, if that
        is not the water table; negative above the ground.
    natural_strain : the laws of compression and creep give −ln(1 − ε) instead of the strain ε,
        which then never reaches 100 %. It suits peat, with parameters fitted in that measure.
    drainage : "free" for a layer that leads all its water away sideways, and so drains its
        neighbours. "sealed" for one that leads none away; without a permeability it is tight.
        None decides from the permeability: sand, and a layer of which nothing is said, drain.

    Examples
    --------
    >>> Layer(name="sand", thickness=2, unit_weight=17, saturated_unit_weight=20).thickness
    2
    """

    thickness: float
    unit_weight: float
    compression: Compression | None = None
    permeability: float | None = None
    permeability_decay: float = 0.0
    creep: Creep | None = None
    saturated_unit_weight: float | None = None
    undrained_modulus: float | None = None
    name: str = ""
    cv: float | None = None
    piezometric_depth: float | None = None
    natural_strain: bool = False
    drainage: str | None = None

    def __post_init__(self) -> None:
        number("thickness", self.thickness, above=0, unit="m")
        soil_weight("unit_weight", self.unit_weight, above=0)
        if self.unit_weight < 3:
            warn(f"unit_weight={self.unit_weight:g} is lighter than any soil; 1 t/m³ is 9.81 kN/m³")
        if self.saturated_unit_weight is not None:
            wet = self.saturated_unit_weight
            number("saturated_unit_weight", wet, at_least=self.unit_weight, unit="kN/m³")
            soil_weight("saturated_unit_weight", wet)
        law = "a law such as LinearCompression(...) or LogCompression(...), or None"
        instance("compression", self.compression, Compression | None, law)
        self._check_flow()
        instance("creep", self.creep, Creep | None, "IsotacheCreep(...), LarssonCreep(...) or None")
        if isinstance(self.creep, IsotacheCreep) and not isinstance(
            self.compression, LogCompression
        ):
            raise ValueError("creep=IsotacheCreep(...) needs compression=LogCompression(...)")
        if self.creep and not isinstance(self.compression, LogCompression | SwedishCompression):
            raise ValueError(
                "creep=LarssonCreep(...) needs a preconsolidation stress: "
                "compression=SwedishCompression(...) or LogCompression(...)"
            )
        if self.undrained_modulus is not None:
            modulus = number("undrained_modulus", self.undrained_modulus, above=0, unit="kPa")
            if modulus < SOFTEST_SOIL:
                warn(f"undrained_modulus={modulus:g} kPa is softer than peat; is it in MPa?")
            doubt_pascals("undrained_modulus", modulus)
        instance("name", self.name, str, "text")
        instance("natural_strain", self.natural_strain, bool | np.bool_, "True or False")

    def _check_flow(self) -> None:
        if self.permeability is not None:
            hint = "clay has about 1e-9 and sand about 1e-4"
            number("permeability", self.permeability, above=0, at_most=10, unit="m/s", hint=hint)
            if isinstance(self.cv, TabledCv):
                object.__setattr__(self, "cv", None)
        number("permeability_decay", self.permeability_decay, at_least=0)
        if self.cv is not None:
            cv = number("cv", self.cv, above=0, unit="m²/s")
            if self.permeability is not None:
                raise ValueError("give permeability or cv, not both")
            if self.permeability_decay:
                raise ValueError("permeability_decay needs a permeability; with cv, k follows K")
            if cv >= _FASTEST_SILT:
                warn(
                    f"cv={cv:g} is in m²/s, and no clay is so fast; write {cv:g} / YEAR for m²/year"
                )
        if self.piezometric_depth is not None:
            number("piezometric_depth", self.piezometric_depth)
        if self.drainage is not None:
            one_of("drainage", self.drainage, ("free", "sealed"))

    @property
    def _wet_unit_weight(self) -> float:
        return self.saturated_unit_weight or self.unit_weight

    @property
    def _is_linear(self) -> bool:
        law = self.compression
        straight = isinstance(law, LinearCompression) and not law.unloading_modulus
        return law is None or (straight and not self.natural_strain and not self.permeability_decay)

    @property
    def _known_porosity(self) -> float | None:
        voids = getattr(self.compression, "void_ratio", None)
        return voids and voids / (1 + voids)

    @property
    def _greatest_strain(self) -> float:
        return self._known_porosity or MOST_PORES

    @property
    def _porosity(self) -> float:
        """From e₀, or else the most that the unit weight allows."""
        allowed = (_HEAVIEST_GRAINS - self._wet_unit_weight) / (
            _HEAVIEST_GRAINS - WATER_UNIT_WEIGHT
        )
        return self._known_porosity or min(max(allowed, _FEWEST_PORES), MOST_PORES)
