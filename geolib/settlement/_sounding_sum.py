"""Strain summed over the readings of a sounding, with its gaps bridged and reported."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from geolib._checks import Array, instance, warn
from geolib._table import Table, Tabular
from geolib._text import significant
from geolib.ground._profile import SAME_DEPTH, Profile
from geolib.ground._sounding import Sounding, spans
from geolib.settlement._quadrature import integrate
from geolib.units import MM, MPA

_ROWS = 8
_LOOSEST_SAND = 1.5 * MPA


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class SandSettlement(Tabular):
    """A settlement from a sounding. Every reading is used; the rows only sum them up.

    Attributes
    ----------
    method : its name.
    total : the settlement, m.
    assumed : the part of `total` that comes from depths with no usable reading, m.
    top, bottom : depths of the rows, m. The last bottom is that of the zone of influence.
    cone_resistance : the harmonic mean of q_c in each row, kPa.
    initial_stress : σ′₀ in the middle of each row, kPa.
    strain : the mean strain of each row.
    settlement : each row's part of the total, m.
    """

    method: str
    total: float
    assumed: float
    top: Array
    bottom: Array
    cone_resistance: Array
    initial_stress: Array
    strain: Array
    settlement: Array

    def _table(self) -> Table:
        caption = f"{self.method}: {significant(self.total / MM)} mm"
        if self.assumed:
            caption += f", of which {significant(self.assumed / MM)} mm rests on assumed readings"
        return Table(
            {
                "Top (m)": self.top,
                "Bottom (m)": self.bottom,
                "q_c (MPa)": self.cone_resistance / MPA,
                "σ′₀ (kPa)": self.initial_stress,
                "Mean strain (%)": 100 * self.strain,
                "Settlement (mm)": self.settlement / MM,
            },
            caption=caption,
        )


def sum_over_sounding(
    method: str,
    site: Profile,
    sounding: Sounding,
    stress: Callable[[Array], Array],
    edges: Sequence[float],
) -> SandSettlement:
    """Integrate the strain, `stress`/q_c, from the first of `edges` to the last."""
    instance("sounding", sounding, Sounding, "a Sounding(...), or the result of read_cpt")
    rows = np.linspace(edges[0], edges[-1], _ROWS + 1)
    depth = sounding.depth
    limits = np.concatenate([depth[:1], (depth[:-1] + depth[1:]) / 2, depth[-1:]])
    jumps = _jumps(depth)
    cuts = np.concatenate([rows, edges, limits, jumps, site._breaks])
    cuts = np.unique(cuts.clip(rows[0], rows[-1]))
    thick = np.diff(cuts) > SAME_DEPTH
    top, bottom = cuts[:-1][thick], cuts[1:][thick]
    # Slice 0 lies above the sounding and the last one below it; neither has a reading.
    slices = np.searchsorted(limits, (top + bottom) / 2)
    readings = np.pad(sounding.cone_resistance, 1, constant_values=np.nan)
    assumed = ~(readings[slices] > 0)
    if assumed.all():
        raise ValueError(
            f"sounding has no reading in the zone of influence, {rows[0]:g} to {rows[-1]:.3g} m"
        )
    cone = _bridged(readings)[slices]
    parts = integrate(lambda _, z: stress(z), top, bottom, 1e-10) / cone
    total = float(parts.sum())

    def doubt(chosen: np.ndarray, fault: str, consequence: str) -> None:
        if chosen.any():
            share = 100 * parts[chosen].sum() / total if total else 0
            warn(
                f"the sounding {fault} at {spans(chosen, top, bottom)}, in the zone of influence. "
                f"{consequence}; those depths give {significant(share, 2)} % of the settlement"
            )

    below = slices == readings.size - 1
    doubt(below, "is too short: it has nothing", "Its last reading is assumed")
    doubt(assumed & ~below, "has no positive reading", "The lower neighbour is assumed")
    skipped = np.searchsorted(jumps, (top + bottom) / 2) % 2 == 1
    doubt(skipped, "skips its rows", "The nearest reading is used")
    if parts[soft := cone < _LOOSEST_SAND].sum() > total / 4:
        doubt(soft, f"is under {_LOOSEST_SAND / MPA:g} MPa", "That may not be sand")
    row = np.searchsorted(rows[1:-1], (top + bottom) / 2)
    settlement = np.bincount(row, parts, _ROWS).astype(float)
    return SandSettlement(
        method=method,
        total=total,
        assumed=float(parts[assumed | skipped].sum()),
        top=rows[:-1],
        bottom=rows[1:],
        cone_resistance=np.diff(rows) / np.bincount(row, (bottom - top) / cone, _ROWS),
        initial_stress=site.effective_stress((rows[:-1] + rows[1:]) / 2),
        strain=settlement / np.diff(rows),
        settlement=settlement,
    )


def _bridged(readings: Array) -> Array:
    """Each unusable reading replaced by the lower of the nearest usable ones above and below."""
    usable, index = np.flatnonzero(readings > 0), np.arange(readings.size)
    above = usable.take(np.searchsorted(usable, index, side="right") - 1, mode="clip")
    below = usable.take(np.searchsorted(usable, index), mode="clip")
    return np.minimum(readings[above], readings[below])


def _jumps(depth: Array) -> Array:
    """The top and bottom, in turn, of each jump in a log that is otherwise closely spaced."""
    steps = np.diff(depth)
    usual = np.median(steps)
    # Layers given by hand repeat every other depth, and have no spacing to depart from.
    is_log = steps.size >= 10 and np.count_nonzero(steps) > 0.75 * steps.size
    jumps = is_log & (steps > max(3 * usual, 0.1))
    return np.column_stack([depth[:-1], depth[1:]])[jumps].ravel()
