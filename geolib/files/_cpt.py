"""Reading a cone penetration test."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import PurePath

import numpy as np

from geolib._checks import Array, instance, number, warn
from geolib.files._gef import is_gef, parse_gef
from geolib.files._quantities import DEEPEST, DEPTH_UNITS, STRESS_UNITS, Quantity, folded
from geolib.files._reader import choose, read_tables
from geolib.files._readings import Readings
from geolib.files._source import Source, decode, opened
from geolib.ground._sounding import HIGHEST_READING, LOWEST_READING, Sounding, spans

_DEPTH = Quantity(
    "depth",
    "depth(?: below (?:ground|surface)(?: level)?| bgl)?|penetration(?: length| depth)?|z|dybde|"
    "djup|tiefe|diepte|sondeerlengte|scpt dpth|stcn dpth",
    DEPTH_UNITS,
    "m",
    largest=DEEPEST,
)
_CHANNELS = {
    "cone_resistance": "q c|q t|(?:cone tip|cone|tip)(?: resistance)?|spidsmodstand|spetstryck|"
    "spetsmotstand|spitzen(?:druck|widerstand)|conusweerstand|scpt res|stcn res",
    "sleeve_friction": "f s|(?:sleeve|local) (?:friction|resistance)|sleeve|kappefriktion|"
    "mantelfriktion|mantelreibung|plaatselijke wrijving|scpt fres|stcn fres",
    "pore_pressure": "u 2|u|pore (?:water )?pressure|poretryk|portryck|porenwasserdruck|"
    "waterspanning|scpt pwp2|stcn pwp2",
}
_QUANTITIES = (
    _DEPTH,
    *(
        Quantity(name, synonyms, STRESS_UNITS, "MPa", largest=HIGHEST_READING)
        for name, synonyms in _CHANNELS.items()
    ),
    Quantity(
        "test",
        "(?:test|sounding|cpt|location|borehole|sondering)(?: id| no| nr| name| number)?|"
        "loca id|hole id|scpg tesn",
        label=True,
    ),
)
_NEEDS = (["depth"], ["cone_resistance"])
_DERIVED = re.compile(r"corrected|^q[ _]?t\b|^q[ _]?t_")


def read_cpt(
    path: Source,
    *,
    columns: Mapping[str, str | int] | None = None,
    units: Mapping[str, str] | None = None,
    test: int | str | None = None,
    decimal: str | None = None,
    void: float | None = None,
) -> Sounding:
    """Read a cone penetration test from a GEF, AGS or text file, or an .xlsx workbook.

    Every row is kept. A missing reading becomes NaN, and a warning says where the cone resistance
    is missing. Where the file is ambiguous, a ValueError names the argument that settles it.

    Parameters
    ----------
    path : A path, or an uploaded file as (name, bytes). At most 50 MB.
    columns : The heading, or the number from 0, of "depth" and "cone_resistance", and if you
        wish of "sleeve_friction" and "pore_pressure".
    units : Units that the file lacks or has wrong: {"depth": "m", "cone_resistance": "MPa"}.
    test : The number from 0, or the name, of one of several soundings.
    decimal : "." or ",", for a file in which 1,234 could be read either way.
    void : The number that stands for a missing reading, if it could also be a real one.

    Examples
    --------
    >>> read_cpt(("north.csv", b"Depth (m);qc (MPa)\\n1,0;4,5\\n1,2;6,25"))
    Sounding 'north': 2 readings from 1 to 1.2 m, q_c from 4.5 to 6.25 MPa
    """
    instance("columns", columns, Mapping | None, 'a dictionary, as {"depth": 0}')
    if void is not None:
        number("void", void)
    with opened(path) as (name, content):
        gef = parse_gef(decode(content)) if is_gef(content) else None
        if gef:
            content, columns, decimal = gef.table.encode(), {**gef.columns, **(columns or {})}, "."
        group = "STCN" if b'"**STCN"' in content else "SCPT"
        tables = read_tables(
            content,
            _QUANTITIES,
            _NEEDS,
            columns=columns,
            units=units,
            decimal=decimal,
            ags_group=group,
        )
        readings = _tidied(choose(tables, test))
        depth, order = _depth(readings)
        channels = {"cone_resistance": _channel(readings, "cone_resistance", void, name)[order]}
        for key in filter(readings.__contains__, ("sleeve_friction", "pore_pressure")):
            try:
                channels[key] = _channel(readings, key, void, name)[order]
            except ValueError as error:  # No method needs it, so it must not bar the way.
                warn(f"{name}: the {key} is left out, since {error}")
        if gef and gef.rows_stated > depth.size:
            warn(f"{name}: its header promises {gef.rows_stated} rows, but it has {depth.size}")
        if gef and (in_hole := depth < gef.pre_excavated).any():
            warn(f"{name}: the top {gef.pre_excavated:g} m was dug out, so it counts as missing")
            channels = {key: np.where(in_hole, np.nan, each) for key, each in channels.items()}
        title = (gef and gef.name) or readings.name or PurePath(name).stem
        sounding = Sounding(depth=depth, name=title, **channels)
    if (gaps := np.isnan(sounding.cone_resistance)).any():
        warn(
            f"{name}: the cone resistance is missing in {gaps.sum()} of {depth.size} rows, at "
            f"{spans(gaps, depth, depth)}. It is NaN there"
        )
    return sounding


def _tidied(readings: Readings) -> Readings:
    """With measured columns preferred to corrected ones, and words such as n/a as empty cells."""
    columns = {}
    for key, rivals in readings.columns.items():
        measured = [each for each in rivals if not _DERIVED.search(folded(each.heading))]
        columns[key] = measured or rivals
    readings = replace(readings, columns=columns)
    for key in filter(readings.__contains__, _CHANNELS):
        readings = readings.without_voids(key)
    return readings


def _depth(readings: Readings) -> tuple[Array, slice]:
    """Depths from the top down, and the order of the rows that gives them."""
    depth = readings.values("depth")
    if (depth <= 0).all():  # Some rigs count downwards as negative.
        depth = abs(depth)
    readings.require("depth", depth >= 0, "is negative. Give depths below the surface, not levels")
    readings.require("depth", depth <= DEEPEST, f"is deeper than {DEEPEST} m. Check its unit")
    if depth[0] > depth[-1] and (np.diff(depth) <= 0).all():
        return depth[::-1], slice(None, None, -1)
    complaint = "is less deep than the row above. Sort the rows, or name each sounding in a column"
    readings.require("depth", np.diff(depth, prepend=0) >= 0, complaint)
    return depth, slice(None)


def _channel(readings: Readings, key: str, void: float | None, name: str) -> Array:
    """A column in kPa. A number that no cone can give is a void if it looks like one."""
    written, values = readings.numbers(key, gaps=True), readings.values(key, gaps=True)
    if void is not None:
        values[written == void] = np.nan
    candidates = np.unique(written[abs(written) >= 99])
    nines = np.isin(written, [x for x in candidates if re.fullmatch(r"-?9+\.(0|9+)", str(x))])
    impossible = (values < LOWEST_READING) | (values > HIGHEST_READING)
    is_void = (impossible & (nines | (written <= -1000))) | (nines & (written < 0))
    readings.require(
        key,
        ~impossible | is_void,
        f"is not between {LOWEST_READING:g} and {HIGHEST_READING:g} kPa. Correct its unit with "
        f'units={{"{key}": ...}}, or pass it as void= if it marks a missing reading',
    )
    values[is_void] = np.nan
    if void is None and (doubtful := written[nines & (values >= 9999)]).size:
        warn(f"{name}: {doubtful[0]:g} is taken as a real {key}. If not, pass void={doubtful[0]:g}")
    return values
