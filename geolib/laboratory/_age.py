"""The age of a clay's time line, from the curvature of its creep."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geolib._checks import Array, fraction, instance, number, warn
from geolib._table import Table, Tabular
from geolib.laboratory._time_curve import TimeCurve
from geolib.units import HOUR

_FEWEST_READINGS = 5
_REACH = 1e4  # ages are sought this many times beyond the readings, on either side
_TRIALS = 2001


@dataclass(frozen=True, kw_only=True, repr=False)
class CreepAge(Tabular):
    """The result of `creep_age`: strain = constant + Q_s log(t + t_A).

    Attributes
    ----------
    age : t_A, s.
    age_range : the least and greatest t_A that fit at 95 % confidence, if the errors of the
        readings are independent; s. They are 0 and infinity where the readings set no limit.
    creep_index : Q_s, strain per decade of t + t_A.
    """

    age: float
    age_range: tuple[float, float]
    creep_index: float

    def _table(self) -> Table:
        least, most = (each / HOUR for each in self.age_range)
        rows = {
            "Age t_A (hours)": self.age / HOUR,
            "  at least": least,
            "  at most": most if np.isfinite(most) else "no limit",
            "Creep index Q_s (%)": 100 * self.creep_index,
        }
        return Table({"Quantity": rows, "Value": rows.values()}, caption="Creep branch")


def creep_age(
    curve: TimeCurve, height: float, *, start: float, creep_index: float | None = None
) -> CreepAge:
    """Find the time t_A that makes creep a straight line against log(t + t_A).

    It fits Δε = Q_s log(1 + t/t_A) (Jacobsen 1993, 5.14) and a constant by least squares. It suits
    a step that ends a little below the preconsolidation stress. The age is that of the time line
    which the step reached, not that of the deposit. It warns if the readings do not fix the age:
    long before t_A they give only Q_s/t_A, and long after it only Q_s.

    Parameters
    ----------
    curve : the readings of one step.
    height : of the sample, m.
    start : the time by which consolidation is surely over, s. Earlier readings are left out.
    creep_index : Q_s as a fraction, if it is known from other steps.

    Examples
    --------
    >>> time = np.geomspace(600, 86400, 12)
    >>> curve = TimeCurve(time=time, settlement=1e-4 + 0.02 * 0.01 * np.log10(1 + time / 7200))
    >>> found = creep_age(curve, height=0.02, start=600)
    >>> round(found.age), round(found.creep_index, 4)
    (7200, 0.01)
    """
    from scipy.optimize import minimize_scalar
    from scipy.special import stdtrit

    instance("curve", curve, TimeCurve, "a TimeCurve(...)")
    height = number("height", height, above=0, at_most=1, unit="m", hint="20 mm is 0.02")
    late = curve.time >= number("start", start, above=0, unit="s")
    if creep_index is not None:
        fraction("creep_index", creep_index, above=0, below=1)
    time, strain = curve.time[late], curve.settlement[late] / height
    if (count := np.unique(time).size) < _FEWEST_READINGS:
        raise ValueError(
            f"start={start:g} s leaves {count} readings, and must leave at least {_FEWEST_READINGS}"
        )
    if (time - time.mean()) @ (strain - strain[0]) <= 0:
        raise ValueError(f"curve must go on settling after start={start:g} s, but it does not")

    def misfit(log_age: float) -> float:
        return float(_fit(time, strain, np.exp([log_age]), creep_index)[0][0])

    trials = np.geomspace(time[0] / _REACH, time[-1] * _REACH, _TRIALS)
    errors = _fit(time, strain, trials, creep_index)[0]
    best = int(errors.argmin())
    bounds = np.log(trials[[max(best - 1, 0), min(best + 1, _TRIALS - 1)]])
    found = minimize_scalar(misfit, bounds=bounds, method="bounded", options={"xatol": 1e-9})
    age = float(np.exp(found.x))

    freedom = time.size - (3 if creep_index is None else 2)
    fits = errors <= found.fun * (1 + stdtrit(freedom, 0.975) ** 2 / freedom)
    ages = np.append(trials[fits], age)
    least = 0.0 if fits[0] or best == 0 else float(ages.min())
    most = np.inf if fits[-1] or best == _TRIALS - 1 else float(ages.max())
    if most == np.inf:
        warn(
            "the creep does not slow down enough to fix the age; "
            "read for longer, or give creep_index from another step"
        )
    elif least == 0:
        warn(
            f"the creep does not steepen against log t, so the age is only known to be under "
            f"{most:.2g} s; if consolidation was still going on, choose a later start"
        )
    slope = _fit(time, strain, np.array([age]), creep_index)[1][0]
    return CreepAge(age=age, age_range=(least, most), creep_index=float(slope))


def _fit(time: Array, strain: Array, ages: Array, slope: float | None) -> tuple[Array, Array]:
    """For each age, the sum of squared errors of the best straight line, and its slope."""
    x = np.log1p(time / ages[:, None]) / np.log(10)
    x, y = x - x.mean(axis=1, keepdims=True), strain - strain.mean()
    slopes = x @ y / (x**2).sum(axis=1) if slope is None else np.full(ages.size, slope)
    return ((y - slopes[:, None] * x) ** 2).sum(axis=1), slopes
