"""Whether the ground stands: bearing capacity, earth pressure, walls, piles and slopes."""

from geolib.stability._bearing import bearing_capacity
from geolib.stability._circles import critical_circle, slip_circle
from geolib.stability._earth_pressure import zone_coefficients
from geolib.stability._pile_group import pile_group
from geolib.stability._slope import Stratum

__all__ = [
    "Stratum",
    "bearing_capacity",
    "critical_circle",
    "pile_group",
    "slip_circle",
    "zone_coefficients",
]
