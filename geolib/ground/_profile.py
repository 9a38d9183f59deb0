"""Horizontal layers, the groundwater in them, and the stresses before a load is added."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, Values, instance, number, numbers, plain, water_weight
from geolib._table import Table, Tabular
from geolib.ground._aquifers import Heads, heads_at_rest
from geolib.ground._layer import Layer
from geolib.ground._phases import WATER_UNIT_WEIGHT

# Thicknesses such as 0.1 + 0.2 do not add up exactly; depths this close (m) are the same.
SAME_DEPTH = 1e-9


@dataclass(frozen=True, repr=False)
class Profile(Tabular):
    """Layers from the surface down, with the groundwater at rest.

    The soil is saturated from the top of the capillary zone down, and the pore pressure there is
    γ_w times the depth below the water table, so negative above it (Brinch Hansen and Hessner
    1966, Example 2). Nothing settles below the last layer.

    A layer with a `piezometric_depth` has its own head. Between it and the next layer that drains,
    or the water table, the pore pressure is that of steady seepage, with most of the head lost in
    the tightest soil. Below the deepest such layer its head holds.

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
        if self._heads is not None:
            self._check_uplift(self._heads.depths)

    def _check_uplift(self, depths: Array) -> None:
        z = np.clip(np.append(depths - SAME_DEPTH, depths), 0, self.depth)
        stress = self.effective_stress(z)
        if stress.min() < -1e-6:
            raise ValueError(
                f"the water would lift the ground: at depth {z[stress.argmin()]:.3g} m its "
                f"pressure is {-stress.min():.3g} kPa more than the weight above; check "
                "piezometric_depth"
            )

    @property
    def boundaries(self) -> Array:
        """Depths in m of the surface and of the bottom of each layer."""
        return self._boundaries.copy()

    @property
    def depth(self) -> float:
        """Depth in m of the bottom of the last layer."""
        return float(self._boundaries[-1])

    def total_stress(self, z: ArrayLike) -> Values:
        """Vertical total stress σ in kPa at depth z (m)."""
        return plain(self._load_on_surface + np.interp(self._inside(z), *self._total_weights))

    def pore_pressure(self, z: ArrayLike) -> Values:
        """Pore pressure u in kPa at depth z (m)."""
        depth = self._inside(z)
        head = np.where(depth >= self._saturated_from, depth - (self.water_table or 0), 0.0)
        return plain(self.water_unit_weight * head + self._seepage_pressure(depth))

    def effective_stress(self, z: ArrayLike) -> Values:
        """Vertical effective stress σ′ = σ − u in kPa at depth z (m)."""
        return plain(self._effective_stress(self._inside(z)))

    def _effective_stress(self, depth: Array) -> Array:
        # Summed from submerged weights: σ − u would lose all its digits just below a sea bed.
        stress = self.surcharge + np.interp(depth, *self._buoyant_weights)
        if self.water_table is not None and self.capillary_rise:
            suction_head = min(self.capillary_rise, max(self.water_table, 0))
            stress = stress + self.water_unit_weight * suction_head * (
                depth >= self._saturated_from
            )
        return stress - self._seepage_pressure(depth)

    def _seepage_pressure(self, depth: Array) -> Values:
        """The pore pressure beyond that of the water table."""
        return 0.0 if self._heads is None else self.water_unit_weight * self._heads.at(depth)

    def _inside(self, z: ArrayLike) -> Array:
        depth = numbers("z", z, at_least=0, unit="m", hint="depth is positive downwards")
        return numbers("z", depth, at_most=self.depth + SAME_DEPTH, hint="the profile ends there")

    def _weights(self, lift: float) -> tuple[Array, Array]:
        """Depths, and the weight above each, when saturated soil loses `lift` kN/m³."""
        breaks = np.union1d(self._boundaries, np.clip(self._saturated_from, 0, self.depth))
        middles = (breaks[:-1] + breaks[1:]) / 2
        weights = np.array([(layer.unit_weight, layer._wet_unit_weight) for layer in self.layers])
        moist, wet = weights[self._layer_index(middles)].T
        unit_weights = np.where(middles > self._saturated_from, wet - lift, moist)
        return breaks, np.append(0, np.cumsum(unit_weights * np.diff(breaks)))

    @cached_property
    def _total_weights(self) -> tuple[Array, Array]:
        return self._weights(0)

    @cached_property
    def _buoyant_weights(self) -> tuple[Array, Array]:
        return self._weights(self.water_unit_weight)

    @cached_property
    def _boundaries(self) -> Array:
        return np.cumsum([0.0, *(layer.thickness for layer in self.layers)])

    @cached_property
    def _heads(self) -> Heads | None:
        return heads_at_rest(self.layers, self._boundaries, self.water_table)

    def _layer_index(self, depth: Array) -> np.ndarray:
        return np.searchsorted(self._boundaries[1:-1], depth, side="right")

    @property
    def _load_on_surface(self) -> float:
        return self.surcharge + self.water_unit_weight * max(-(self.water_table or 0), 0)

    @property
    def _saturated_from(self) -> float:
        return np.inf if self.water_table is None else self.water_table - self.capillary_rise

    @cached_property
    def _breaks(self) -> Array:
        """Depths between which the initial stresses are linear."""
        breaks = self._buoyant_weights[0]
        return breaks if self._heads is None else np.union1d(breaks, self._heads.depths)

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
