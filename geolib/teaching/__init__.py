"""Explorers, exercises, derivations and sketches for the notebooks. It knows no soil mechanics."""

from geolib._table import Table
from geolib.teaching._axes import Axis, Panel
from geolib.teaching._calculation_sheet import CalculationSheet
from geolib.teaching._comparison import Comparison
from geolib.teaching._controls import Choice, LogSlider, Slider
from geolib.teaching._derivation import step, verify
from geolib.teaching._exercise import Exercise
from geolib.teaching._explorer import Explorer, Plot
from geolib.teaching._marks import Area, Contours, Curve, Marker, Readout, Surface
from geolib.teaching._progress import progress
from geolib.teaching._sketch import Sketch
from geolib.teaching._upload import Upload

__all__ = [
    "Area",
    "Axis",
    "CalculationSheet",
    "Choice",
    "Comparison",
    "Contours",
    "Curve",
    "Exercise",
    "Explorer",
    "LogSlider",
    "Marker",
    "Panel",
    "Plot",
    "Readout",
    "Sketch",
    "Slider",
    "Surface",
    "Table",
    "Upload",
    "progress",
    "step",
    "verify",
]
