"""Explorers, exercises, derivations and sketches for the notebooks. It knows no soil mechanics."""

from geolib._table import Table
from geolib.teaching._axes import Axis, Panel
from geolib.teaching._calculation_sheet import CalculationSheet
from geolib.teaching._comparison import Comparison
from geolib.teaching._controls import Choice, LogSlider, Slider
from geolib.teaching._derivation import step, verify
from geolib.teaching._explorer import Explorer, Plot
from geolib.teaching._marks import Area, Contours, Curve, Marker, Readout, Surface
from geolib.teaching._progress import progress
from geolib.teaching._sketch import Sketch
from geolib.teaching._upload import Upload
from geolib.teaching.exercises._exercise import Exercise
from geolib.teaching.exercises._overview import Progress
from geolib.teaching.exercises._part import Part
from geolib.teaching.exercises._problem import Problem
from geolib.teaching.exercises._question import Question
from geolib.teaching.exercises._work import Work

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
    "Part",
    "Plot",
    "Problem",
    "Progress",
    "Question",
    "Readout",
    "Sketch",
    "Slider",
    "Surface",
    "Table",
    "Upload",
    "Work",
    "progress",
    "step",
    "verify",
]
