"""Phase relations: the shares of grains, water and air in a soil."""

from __future__ import annotations

from dataclasses import dataclass

from geolib._checks import fraction, number, warn, water_weight
from geolib._table import Table, Tabular

WATER_UNIT_WEIGHT = 9.81
WATER_DENSITY = 1000.0
# Weighing and measuring a saturated sample can give a saturation slightly above 1.
SATURATION_SCATTER = 0.02


@dataclass(frozen=True, kw_only=True, repr=False)
class Phases(Tabular):
    """A soil as grains, water and air (Brinch Hansen and Hessner 1966, Example 1).

    Parameters
    ----------
    void_ratio : e, volume of pores over volume of grains; above 0.
    specific_gravity : G_s, density of the grains over that of water; 1 to 6.
    saturation : S_r, the fraction of the pores that holds water; 0 to 1.
    water_unit_weight : γ_w, kN/m³.

    Examples
    --------
    >>> silt = Phases(void_ratio=1.05, specific_gravity=2.67)
    >>> round(silt.dry_unit_weight, 1), round(silt.saturated_unit_weight, 1)
    (12.8, 17.8)
    """

    void_ratio: float
    specific_gravity: float
    saturation: float = 1.0
    water_unit_weight: float = WATER_UNIT_WEIGHT

    def __post_init__(self) -> None:
        number("void_ratio", self.void_ratio, above=0)
        _check_specific_gravity(self.specific_gravity)
        fraction("saturation", self.saturation, at_least=0, at_most=1)
        water_weight(self.water_unit_weight)

    @classmethod
    def from_sample(
        cls,
        *,
        volume: float,
        mass: float,
        dry_mass: float,
        specific_gravity: float,
        water_unit_weight: float = WATER_UNIT_WEIGHT,
    ) -> Phases:
        """Find the phases from a sample's volume (m³) and its mass (kg) before and after drying.

        >>> sample = Phases.from_sample(
        ...     volume=17.2e-6, mass=0.0290, dry_mass=0.0202, specific_gravity=2.70
        ... )
        >>> round(sample.void_ratio, 2), round(sample.saturation, 2)
        (1.3, 0.91)
        """
        number("dry_mass", dry_mass, above=0, unit="kg")
        number("mass", mass, at_least=dry_mass, unit="kg", hint="drying cannot add mass")
        _check_specific_gravity(specific_gravity)
        grains = dry_mass / (specific_gravity * WATER_DENSITY)
        water = (mass - dry_mass) / WATER_DENSITY
        hint = "the grains and the water alone fill that much; masses are in kg"
        smallest = grains + water / (1 + SATURATION_SCATTER)
        number("volume", volume, above=smallest, unit="m³", hint=hint)
        pores = volume - grains
        if pores > 100 * grains:
            warn(f"volume={volume:g} m³ gives a void ratio of {pores / grains:.3g}; is it in cm³?")
        if water > pores * (1 + 1e-9):
            warn(f"the sample gives a saturation of {water / pores:.3f}, which is taken as 1")
        return cls(
            void_ratio=pores / grains,
            specific_gravity=specific_gravity,
            saturation=min(water / pores, 1.0),
            water_unit_weight=water_unit_weight,
        )

    @property
    def porosity(self) -> float:
        """n, volume of pores over total volume."""
        return self.void_ratio / (1 + self.void_ratio)

    @property
    def water_content(self) -> float:
        """w, mass of water over mass of grains."""
        return self.saturation * self.void_ratio / self.specific_gravity

    @property
    def dry_unit_weight(self) -> float:
        """γ_d in kN/m³, with empty pores."""
        return self.water_unit_weight * self.specific_gravity / (1 + self.void_ratio)

    @property
    def unit_weight(self) -> float:
        """γ in kN/m³, at the present saturation."""
        return self.dry_unit_weight * (1 + self.water_content)

    @property
    def saturated_unit_weight(self) -> float:
        """γ_sat in kN/m³, with full pores."""
        return self.dry_unit_weight + self.porosity * self.water_unit_weight

    @property
    def submerged_unit_weight(self) -> float:
        """γ′ in kN/m³, the saturated unit weight less buoyancy."""
        return self.saturated_unit_weight - self.water_unit_weight

    def _table(self) -> Table:
        rows = {
            "Void ratio e": self.void_ratio,
            "Porosity n": self.porosity,
            "Saturation S_r": self.saturation,
            "Water content w": self.water_content,
            "Unit weight γ (kN/m³)": self.unit_weight,
            "Dry γ_d (kN/m³)": self.dry_unit_weight,
            "Saturated γ_sat (kN/m³)": self.saturated_unit_weight,
            "Submerged γ′ (kN/m³)": self.submerged_unit_weight,
        }
        return Table({"Quantity": rows, "Value": map(float, rows.values())})


def _check_specific_gravity(value: float) -> None:
    number("specific_gravity", value, at_least=1, at_most=6, hint="it is about 2.65 for quartz")
