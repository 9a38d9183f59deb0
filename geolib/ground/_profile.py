"""Horizontal layers, the groundwater in them, and the stresses before a load is added."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import (
    Array,
    Values,
    instance,
    number,
    numbers,
    plain,
    soil_weight,
    warn,
    water_weight,
)
from geolib._table import Table, Tabular
from geolib.ground._compression import (
    SOFTEST_SOIL,
    Compression,
    Creep,
    IsotacheCreep,
    LogCompression,
    SwedishCompression,
)
from geolib.ground._phases import WATER_UNIT_WEIGHT

# Thicknesses such as 0.1 + 0.2 do not add up exactly; depths this close (m) are the same.
SAME_DEPTH = 1e-9


@dataclass(frozen=True, kw_only=True)
class Layer:
    """One horizontal layer of soil.

    Parameters
    ----------
    thickness : m.
    unit_weight : γ, total, kN/m³.
    compression : `LinearCompression`, `LogCompression` or `SwedishCompression`; None for a layer
        that does not settle.
    permeability : k in m/s, before loading. Only the rate of settlement needs it.
    permeability_decay : k falls by the factor 10**(-permeability_decay * strain).
    creep : `IsotacheCreep`, `LarssonCreep` or None; for `consolidate`.
    saturated_unit_weight : γ_sat in kN/m³, used in and below the capillary zone if it differs
        from `unit_weight`.
    undrained_modulus : E_u in kPa, from an undrained triaxial test; for `initial_settlement`.
    name : shown in tables.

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

    def __post_init__(self) -> None:
        number("thickness", self.thickness, above=0, unit="m")
        soil_weight("unit_weight", self.unit_weight, above=0)
        if self.unit_weight < 3:
            warn(f"unit_weight={self.unit_weight:g} is lighter than any soil; 1 t/m³ is 9.81 kN/m³")
        if self.saturated_unit_weight is not None:
            wet = self.saturated_unit_weight
            number("saturated_unit_weight", wet, at_least=self.unit_weight, unit="kN/m³")
            soil_weight("saturated_unit_weight", wet)
        law = "LinearCompression(...), LogCompression(...), SwedishCompression(...) or None"
        instance("compression", self.compression, Compression | None, law)
        if self.permeability is not None:
            hint = "clay has about 1e-9 and sand about 1e-4"
            number("permeability", self.permeability, above=0, at_most=10, unit="m/s", hint=hint)
        number("permeability_decay", self.permeability_decay, at_least=0)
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
        instance("name", self.name, str, "text")

    @property
    def _wet_unit_weight(self) -> float:
        return self.saturated_unit_weight or self.unit_weight


@dataclass(frozen=True, repr=False)
class Profile(Tabular):
    """Layers from the surface down, with the groundwater at rest.

    The soil is saturated from the top of the capillary zone down, and the pore pressure there is
    γ_w times the depth below the water table, so negative above it (Brinch Hansen and Hessner
    1966, Example 2). Nothing settles below the last layer.

    Parameters
    ----------
    layers : top down.
    water_table : its depth in m; negative for open water above the ground, None for dry ground.
    surcharge : an old load on the whole surface, under which the ground has consolidated; kPa.
    water_unit_weight : γ_w, kN/m³.
    capillary_rise : the height of the saturated zone above the water table, m.

    Examples
    --------
    >>> site = Profile([Layer(thickness=10, unit_weight=18)], water_table=2, water_unit_weight=10)
    >>> site.total_stress(5), site.pore_pressure(5), site.effective_stress(5)
    (90.0, 30.0, 60.0)
    """

    layers: Sequence[Layer]
    _: KW_ONLY
    water_table: float | None = 0.0
    surcharge: float = 0.0
    water_unit_weight: float = WATER_UNIT_WEIGHT
    capillary_rise: float = 0.0

    def __post_init__(self) -> None:
        instance("layers", self.layers, list | tuple, "a list, such as [Layer(...), Layer(...)]")
        object.__setattr__(self, "layers", tuple(self.layers))
        if not self.layers:
            raise ValueError("layers=[] must hold at least one Layer")
        for index, layer in enumerate(self.layers):
            instance(f"layers[{index}]", layer, Layer, "a Layer(...)")
        if self.water_table is not None:
            number("water_table", self.water_table)
        number("surcharge", self.surcharge, at_least=0, unit="kPa")
        water_weight(self.water_unit_weight)
        number("capillary_rise", self.capillary_rise, at_least=0, unit="m")
        for name, layer, bottom in zip(self._names, self.layers, self.boundaries[1:], strict=True):
            if bottom > self._saturated_from and layer._wet_unit_weight < self.water_unit_weight:
                raise ValueError(
                    f"{name} has unit_weight={layer._wet_unit_weight:g} kN/m³ and would float: "
                    f"give the total unit weight, at least {self.water_unit_weight:g} kN/m³ when "
                    "saturated, not the submerged one"
                )

    @property
    def boundaries(self) -> Array:
        """Depths in m of the surface and of the bottom of each layer."""
        return np.cumsum([0.0, *(layer.thickness for layer in self.layers)])

    @property
    def depth(self) -> float:
        """Depth in m of the bottom of the last layer."""
        return float(self.boundaries[-1])

    def total_stress(self, z: ArrayLike) -> Values:
        """Vertical total stress σ in kPa at depth z (m)."""
        return plain(self._load_on_surface + self._weight_above(self._inside(z), buoyant=False))

    def pore_pressure(self, z: ArrayLike) -> Values:
        """Pore pressure u in kPa at depth z (m)."""
        depth = self._inside(z)
        head = np.where(depth >= self._saturated_from, depth - (self.water_table or 0), 0.0)
        return plain(self.water_unit_weight * head)

    def effective_stress(self, z: ArrayLike) -> Values:
        """Vertical effective stress σ′ = σ − u in kPa at depth z (m)."""
        # Summed from submerged weights: σ − u would lose all its digits just below a sea bed.
        depth = self._inside(z)
        suction_head = 0.0
        if self.water_table is not None:
            suction_head = min(self.capillary_rise, max(self.water_table, 0))
        suction = self.water_unit_weight * suction_head * (depth >= self._saturated_from)
        return plain(self.surcharge + suction + self._weight_above(depth, buoyant=True))

    def _inside(self, z: ArrayLike) -> Array:
        depth = numbers("z", z, at_least=0, unit="m", hint="depth is positive downwards")
        return numbers("z", depth, at_most=self.depth + SAME_DEPTH, hint="the profile ends there")

    def _weight_above(self, depth: Array, *, buoyant: bool) -> Array:
        breaks = self._breaks
        middles = (breaks[:-1] + breaks[1:]) / 2
        weights = np.array([(layer.unit_weight, layer._wet_unit_weight) for layer in self.layers])
        moist, wet = weights[self._layer_index(middles)].T
        unit_weights = np.where(
            middles > self._saturated_from, wet - buoyant * self.water_unit_weight, moist
        )
        return np.interp(depth, breaks, np.cumsum([0.0, *(unit_weights * np.diff(breaks))]))

    def _layer_index(self, depth: Array) -> np.ndarray:
        return np.searchsorted(self.boundaries[1:-1], depth, side="right")

    @property
    def _load_on_surface(self) -> float:
        return self.surcharge + self.water_unit_weight * max(-(self.water_table or 0), 0)

    @property
    def _saturated_from(self) -> float:
        return np.inf if self.water_table is None else self.water_table - self.capillary_rise

    @cached_property
    def _breaks(self) -> Array:
        """Depths between which the initial stresses are linear."""
        return np.union1d(self.boundaries, np.clip(self._saturated_from, 0, self.depth))

    @cached_property
    def _names(self) -> list[str]:
        return [layer.name or f"layer {index}" for index, layer in enumerate(self.layers, 1)]

    def _table(self) -> Table:
        bottoms = self.boundaries[1:]
        water = "no groundwater"
        if self.water_table is not None:
            water = f"water table at depth {self.water_table:g} m"
        return Table(
            {
                "Layer": self._names,
                "Bottom (m)": bottoms,
                "σ (kPa)": self.total_stress(bottoms),
                "u (kPa)": self.pore_pressure(bottoms),
                "σ′ (kPa)": self.effective_stress(bottoms),
            },
            caption=f"Stresses at the bottom of each layer; {water}",
        )
