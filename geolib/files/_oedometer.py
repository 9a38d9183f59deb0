"""Reading an oedometer test."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import PurePath

import numpy as np

from geolib._checks import Array, number, warn
from geolib.files._laboratory import (
    HEIGHT,
    INCREMENT,
    SETTLEMENT,
    SPECIMEN,
    START_VOID_RATIO,
    STRAIN,
    STRESS,
    VOID_RATIO,
    is_dial,
)
from geolib.files._quantities import RATIO_UNITS
from geolib.files._reader import choose, read_tables
from geolib.files._readings import Readings
from geolib.files._source import Source, opened
from geolib.laboratory._oedometer import OedometerTest

_QUANTITIES = (
    STRESS,
    VOID_RATIO,
    STRAIN,
    SETTLEMENT,
    HEIGHT,
    START_VOID_RATIO,
    INCREMENT,
    SPECIMEN,
)
_NEEDS = (["stress"], ["void_ratio", "strain", "settlement", "height"])


def read_oedometer(
    path: Source,
    *,
    columns: Mapping[str, str | int] | None = None,
    units: Mapping[str, str] | None = None,
    test: int | str | None = None,
    decimal: str | None = None,
    height: float | None = None,
    initial_void_ratio: float | None = None,
) -> OedometerTest:
    """Read the end of each load step from a text file, an .xlsx workbook or an AGS file.

    It needs the stress and one of void ratio, strain, settlement and height, preferred in that
    order. Where the file is ambiguous, an error or a warning names the argument that settles it.

    Parameters
    ----------
    path : A path, or an uploaded file as (name, bytes). At most 50 MB.
    columns : Headings, or numbers from 0: {"stress": "Load", "void_ratio": 2}. The other keys
        are "strain", "settlement" and "height".
    units : Units that the file lacks or has wrong: {"stress": "t/m2", "strain": "%"}.
    test : The number from 0, or the name, of one of several tests.
    decimal : "." or ",", for a file in which 1,234 could be read either way.
    height : The sample's initial height (m), which turns settlement into strain.
    initial_void_ratio : e₀, where the file does not give it.

    Examples
    --------
    >>> file = ("clay.csv", b"Stress (MPa);Strain (%)\\n0;0\\n0,05;1,5\\n0,1;4")
    >>> test = read_oedometer(file)
    >>> test.stress.tolist(), test.strain.tolist()
    ([0.0, 50.0, 100.0], [0.0, 0.015, 0.04])
    """
    if height is not None:
        height = number("height", height, above=0, at_most=1, unit="m", hint="20 mm is 0.02")
    with opened(path) as (name, content):
        tables = read_tables(
            content,
            _QUANTITIES,
            _NEEDS,
            columns=columns,
            units=units,
            decimal=decimal,
            ags_group="CONS",
        )
        readings = choose(tables, test)
        if "increment" in readings:  # AGS leaves the order of rows free.
            order = np.argsort(readings.numbers("increment"), kind="stable")
            readings = readings.part(readings.name, order.tolist())
        stress = _stress(readings, name)
        start = initial_void_ratio
        if start is None and "initial_void_ratio" in readings:
            stated = readings.numbers("initial_void_ratio", gaps=True)[0]
            start = None if np.isnan(stated) else float(stated)
        strain = voids = None
        if "void_ratio" in readings:
            voids = readings.numbers("void_ratio")
            readings.require("void_ratio", (voids > 0) & (voids < 50), "is not from 0 to 50")
            if start is None and stress[0] > 0 and "strain" in readings:
                start = _start_from_strain(readings, voids)
        else:
            strain = _strain(readings, stress, height)
        return OedometerTest(
            stress=stress,
            void_ratio=voids,
            strain=strain,
            initial_void_ratio=start,
            name=readings.name or PurePath(name).stem,
        )


def _stress(readings: Readings, name: str) -> Array:
    stress = readings.numbers("stress")
    readings.require("stress", stress >= 0, "is negative. Compression counts as positive")
    if stress.size < 2:
        raise ValueError("it has one row of readings, and a test needs at least 2")
    if not readings.unit("stress") and readings.column("stress").heading.upper() == "CONS_INCF":
        return stress  # The AGS dictionary gives this heading in kPa.
    if readings.unit("stress") or not _is_plainly_kilopascals(stress):
        return readings.values("stress")
    warn(
        f"{name}: {readings.column('stress').heading!r} has no unit, and is read as kPa. Pass "
        'units={"stress": "kPa"} to confirm it, or give the right unit'
    )
    return stress


def _is_plainly_kilopascals(stress: Array) -> bool:
    """Whether the loads are those of an ordinary test in kPa, and of an odd one in other units."""
    loads = stress[stress > 0]
    return bool(loads.size) and 1 <= loads.min() <= 50 and 200 <= loads.max() <= 20_000


def _start_from_strain(readings: Readings, voids: Array) -> float | None:
    """e₀ is where the straight line of void ratio against strain starts, in any unit of strain."""
    strain = readings.numbers("strain", gaps=True)
    known = ~np.isnan(strain)
    if np.unique(strain[known]).size < 2:
        return None
    return float(np.polyfit(strain[known], voids[known], 1)[1])


def _strain(readings: Readings, stress: Array, height: float | None) -> Array:
    name = next(each for each in _NEEDS[1] if each in readings)
    heading = readings.column(name).heading
    if name == "strain" and not readings.unit(name):
        values = readings.numbers(name)
        if abs(values).max() >= 1:  # As a fraction, that would leave no sample.
            values = values / 100
        else:
            warn(
                f"{heading!r} has no unit, and is read as a fraction. Pass "
                'units={"strain": "-"} to confirm it, or units={"strain": "%"}'
            )
    else:
        values = readings.values(name)
    if name == "height" or is_dial(heading):
        if stress[0] > 0 and (name != "height" or height is None):
            remedy = "pass height= in metres" if name == "height" else "strain has no start"
            raise ValueError(
                f"{heading!r} has no reading at zero stress, so {remedy}. Or add a first row "
                "with stress 0 and the reading before loading"
            )
        if name == "height":
            readings.require(name, values > 0, "is not above zero")
            height = height or float(values[0])
            values = height - values
        else:
            values = values - values[0]
    elif stress[0] == 0:
        values = values - values[0] * (name == "settlement")
    # The largest load compresses the sample, whichever way the laboratory counts.
    if name != "height" and values[stress.argmax()] < values[0] and values[stress.argmax()] < 0:
        values = 0 - values
    if name != "strain" and readings.unit(name) not in RATIO_UNITS:
        if height is None:
            raise ValueError(
                f"{heading!r} is a length, and strain needs the sample's initial height. "
                "Pass it in metres, as in height=0.02"
            )
        values = values / height
    readings.require(name, abs(values) < 1, "is a strain of 100 % or more. Check the unit")
    return values
