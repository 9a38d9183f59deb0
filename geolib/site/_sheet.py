"""The calculation sheet: its tables and its figure."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from geolib._checks import Array
from geolib.site import _sheet_text as text
from geolib.site._plate import Update
from geolib.site._times import day, settled_from, years
from geolib.teaching import Area, Axis, CalculationSheet, Curve, Marker, Panel, Plot, Table
from geolib.teaching._marks import Mark
from geolib.units import CM, DAY, YEAR

if TYPE_CHECKING:
    from geolib.site._study import Study

_MOST_ROWS = 1000, 16, 8, 4  # of each list of inputs or points, tried in turn until the page fits
_WIDEST_TABLE = 13  # columns
_OTHER_POINTS = "green", "purple", "gold", "grey"


def sheet_of(study: Study) -> CalculationSheet:
    """Long lists are shortened to fit the page, and say so. The warnings never are."""
    title = f"Settlement forecast: {study.job.title}"
    for rows in _MOST_ROWS[:-1]:
        sections = _sections(study, rows)
        try:
            return CalculationSheet(title, sections)
        except ValueError:
            continue
    return CalculationSheet(title, _sections(study, _MOST_ROWS[-1]))


def _sections(study: Study, rows: int) -> dict[str, Any]:
    job, update = study.job, study.update()
    method = text.method(study, update)  # The last step that can add to the notes.
    sections: dict[str, Any] = {
        f"Results at {next(iter(job.points))}, with the band from 10 to 90 %": _results(
            study, update
        ),
        f"Parts of the settlement after {years(job.design_life)}, from the files (cm)": _shortened(
            study.forecast._columns(), rows
        ),
    }
    if differences := study.differences:
        sections[differences.caption] = _shortened(differences.columns, rows)
    sections |= {
        "Warnings": list(study.notes) or "None.",
        "Settlement in time": _figure(study, update),
        "Inputs": text.inputs(study, rows),
    }
    for number, columns in enumerate(_narrow(study.ground.columns)):
        sections["Ground" + ", continued" * number] = _shortened(columns, rows)
    return sections | {
        "Method": method,
        "Assumptions": text.assumptions(study),
        "Signatures": " ".join(f"{word} {'_' * 22}" for word in ("Made by", "Checked by", "Date")),
    }


def _shortened(columns: dict[str, list[Any]], rows: int) -> Table:
    count = len(next(iter(columns.values())))
    caption = f"Only the first {rows} of {count} rows fit the page." * (count > rows)
    return Table({heading: cells[:rows] for heading, cells in columns.items()}, caption=caption)


def _narrow(columns: dict[str, list[Any]]) -> Iterator[dict[str, list[Any]]]:
    """A wide table as two, each with the first column."""
    first, *rest = columns
    cut = len(rest) if len(columns) <= _WIDEST_TABLE else (len(rest) + 1) // 2
    for headings in filter(None, (rest[:cut], rest[cut:])):
        yield {heading: columns[heading] for heading in (first, *headings)}


def _results(study: Study, update: Update | None) -> Table:
    job = study.job

    def span(time: float, curves: Array, sites: Array) -> str:
        low, high = np.percentile(study.after(time, sites)[:, 0], [10, 90]) / CM
        middle = np.median(study.after(time, curves)[:, 0]) / CM
        return f"{middle:z.1f} ({low:z.1f} to {high:z.1f})"

    def row(name: str, curves: Array, sites: Array) -> dict[str, str]:
        """The best estimate is the median of the `curves`."""
        cells = {"Forecast": name, f"In {years(job.design_life)} (cm)": span(0, curves, sites)}
        if job.handover:
            cells[f"After {day(job.handover)} (cm)"] = span(job.handover, curves, sites)
        over = np.sum(abs(study.after(job.handover, sites)[:, 0]) > job.limit)
        cells[f"Over {job.limit / CM:g} cm"] = f"{over} of {len(sites)} sites"
        if job.handover:
            each = [settled_from(study.times, curve[:, 0], job.limit) for curve in curves]
            ready = max(float(np.median(each)), job._filled)
            cells["Limit met from"] = (
                day(10 * DAY * np.ceil(ready / DAY / 10))
                if ready <= study.early
                else f"year {ready / YEAR:.1f}"
            )
        return cells

    rows = [row("From the files", study.forecast.settlement[None], study.sites)]
    if update and update.valid:
        rows.append(row("Updated by the plate", update.sites, update.sites))
    elif update:
        first, second, *_ = rows[0]
        rows.append({first: "Contradicted by the plate", second: "see the warnings"})
    return Table({heading: [each.get(heading) for each in rows] for heading in rows[0]})


def _figure(study: Study, update: Update | None) -> Plot:
    settlement = Axis("Settlement (cm)", down=True)
    first = next(iter(study.job.points))
    panels = [
        Panel(Axis("Time (days)", 0, study.early / DAY), settlement),
        Panel(Axis("Time (years)", log=True), settlement, title=f"Parts at {first[:30]}"),
    ]
    return Plot("", [*_early_marks(study, update), *_parts(study)], panels)


def _early_marks(study: Study, update: Update | None) -> Iterator[Mark]:
    job, shown = study.job, study.times <= study.early
    days, curves = study.times[shown] / DAY, study.forecast.settlement[shown] / CM
    low, high = np.percentile(study.sites[:, shown, 0], [10, 90], axis=0) / CM
    yield Area(days, low, to_y=high, label="10 to 90 %", colour="blue")
    for name, curve, colour in zip(job.points, curves.T, ("blue", *_OTHER_POINTS), strict=False):
        yield Curve(days, curve, label=name[:30], colour=colour)
    if job.handover:
        yield Curve(job.handover / DAY, [low.min(), high.max()], label="handover", reference=True)
    if update:
        if update.valid:
            middle = np.median(update.sites[:, shown, 0], axis=0)
            yield Curve(days, middle / CM, label="updated", colour="red")
        yield Marker(update.times / DAY, update.readings / CM, label="plate", colour="black")


def _parts(study: Study) -> Iterator[Mark]:
    forecast, shown = study.forecast, study.times >= min(3 * DAY, study.times[-1] / 100)
    time, top = study.times[shown] / YEAR, np.zeros(shown.sum())
    for name, colour in (("initial", "gold"), ("consolidation", "blue"), ("creep", "red")):
        if (part := getattr(forecast, name)[shown, 0] / CM).any():
            yield Area(time, top, to_y=top + part, label=name, colour=colour, panel=1)
            top = top + part
    yield Curve(time, top, colour="black", panel=1)
    if forecast.creep.any():
        unloaded = forecast.without_load[shown, 0] / CM
        yield Curve(time, unloaded, label="with no load", reference=True, panel=1)
