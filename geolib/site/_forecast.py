"""The forecast for the site as it is stated, in its parts."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geolib._checks import Array, warn
from geolib._table import Table, Tabular
from geolib.site._model import Model
from geolib.site._notes import quietly
from geolib.site._times import after, day, years
from geolib.units import CM, MM

TOLERANCE = 0.01
_UNFINISHED = 0.05  # of the consolidation


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Forecast(Tabular):
    """Settlements in m, each as (times, points). The first is the sum of the next three.

    Attributes
    ----------
    settlement : all of it.
    initial : the undrained settlement of the layers that have an `undrained_modulus`.
    consolidation : what follows as the water leaves, if no layer crept.
    creep : what the creep laws add to that.
    without_load : what the ground would have crept without the new loads. It is not taken off.
    """

    settlement: Array
    initial: Array
    consolidation: Array
    creep: Array
    without_load: Array
    _model: Model
    _times: Array

    def _columns(self) -> dict[str, list[str]]:
        job, layers = self._model.job, self._model.site.layers
        undrained = any(each.undrained_modulus for each in layers)
        creeps = any(each.creep for each in layers)

        def cells(values: Array, given: bool = True) -> list[str]:
            return [f"{each / CM:z.1f}" if given else "not given" for each in values]

        columns = {
            "Point": list(job.points),
            "Initial": cells(self.initial[-1], undrained),
            "Consolidation": cells(self.consolidation[-1]),
            "Creep": cells(self.creep[-1], creeps),
            "Total": cells(self.settlement[-1]),
        }
        if job.handover:
            later = after(self._times, self.settlement, job.handover)
            columns[f"After {day(job.handover)}"] = cells(later)
        if creeps:
            columns["Creep with no load"] = cells(self.without_load[-1])
        return columns

    def _table(self) -> Table:
        return Table(self._columns(), caption=f"Settlement in cm after {years(self._times[-1])}")


def forecast_of(model: Model, times: Array) -> Forecast:
    initial = model.initial(times)
    whole, drained, unloaded = np.zeros((3, *initial.shape))
    final = np.zeros(len(model.places))
    for own, run in model.runs(times, TOLERANCE):
        whole[1:, own] = run.settlement[1:]
        drained[1:, own] = run.without_creep[1:]
        unloaded[1:, own] = run.without_load[1:]
        with quietly():  # It says that it leaves out creep, as it should here.
            final[own] = run.total
    left = abs(final - drained[-1])
    if left.max() > max(_UNFINISHED * abs(final).max(), MM):
        warn(
            f"consolidation is not over after {years(times[-1])}: up to {left.max() / CM:.1f} cm "
            "more is to come, and would count if the ground drained faster"
        )
    if model.changes[-1] >= times[-1]:
        warn(f"the loads still change after the design life, until {day(model.changes[-1])}")
    return Forecast(
        settlement=initial + whole,
        initial=initial,
        consolidation=drained,
        creep=whole - drained,
        without_load=unloaded,
        _model=model,
        _times=times,
    )
