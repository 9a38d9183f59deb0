"""Yield criteria, the return of stress to them, and a footing loaded to collapse."""

from geolib.plasticity._drucker_prager import DruckerPrager
from geolib.plasticity._footing import load_footing
from geolib.plasticity._unified import MohrCoulomb, Tresca, TwinShear, UnifiedStrength

__all__ = [
    "DruckerPrager",
    "MohrCoulomb",
    "Tresca",
    "TwinShear",
    "UnifiedStrength",
    "load_footing",
]
