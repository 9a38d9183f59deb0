"""From a time curve to c_v, the strains and the permeability (Jacobsen 1993, 5.4 and 5.5)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from geolib._checks import Array, instance, number, one_of, warn, water_weight
from geolib._table import Table, Tabular
from geolib._text import duration, significant
from geolib.laboratory._time_all_points import CORNER_FACTOR, AllPoints, all_points
from geolib.laboratory._time_constructions import casagrande, late_range, taylor
from geolib.laboratory._time_curve import TimeCurve
from geolib.laboratory._time_readings import FEWEST_READINGS, Readings, condense
from geolib.units import DAY

_CHOICES = {
    "brinch_hansen": ("consolidation_time",),
    "taylor": ("root_range", "creep_range"),
    "casagrande": ("early_time", "tangent_time", "creep_range"),
}
_NEARLY_OVER = 1.44  # t/t_c at U = 95 %
_MOST_DOUBT, _MOST_MISFIT = 0.15, 0.03


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class TimeCurveFit(Tabular):
    """The result of `fit_time_curve`. The strains of a swelling step are negative.

    Attributes
    ----------
    method : the method used.
    cv : the coefficient of consolidation c_v of the sample as it was tested, m²/s.
    saturated_cv : c_v corrected by Jacobsen's 5.3 if `partly_saturated`, and otherwise `cv`.
    consolidation_time : t_c = (π/4)H²/c_v, the corner of Brinch Hansen's plot, s.
    initial_strain, consolidation_strain : the jump at t = 0, and what consolidation adds to it.
    creep_slope : ε_s, the strain per decade of time; None if the record is too short to show it.
    modulus, permeability : K in kPa and k in m/s; None without `stress_increment`.
    points, lines : the construction by name, each as (time in s, settlement in m). A line has
        enough points to be drawn on any time axis.
    choices : the times and ranges used, as keywords that can be changed and passed back.
    """

    method: str
    cv: float
    saturated_cv: float
    consolidation_time: float
    initial_strain: float
    consolidation_strain: float
    creep_slope: float | None
    modulus: float | None
    permeability: float | None
    points: dict[str, tuple[float, float]]
    lines: dict[str, tuple[Array, Array]]
    choices: dict[str, Any]

    def _table(self) -> Table:
        def percent(strain: float | None) -> str:
            return "not reached" if strain is None else f"{significant(100 * strain)} %"

        rows = {
            "Coefficient c_v": f"{self.cv:.2e} m²/s",
            "Consolidation time t_c": duration(self.consolidation_time),
            "Initial strain": percent(self.initial_strain),
            "Consolidation strain": percent(self.consolidation_strain),
            "Creep strain per decade": percent(self.creep_slope),
        }
        if self.saturated_cv != self.cv:
            rows["c_v if saturated"] = f"{self.saturated_cv:.2e} m²/s"
        if self.modulus is not None:
            rows["Modulus K"] = f"{significant(self.modulus)} kPa"
            rows["Permeability k"] = f"{self.permeability:.2e} m/s"
        name = self.method.replace("_", " ").title()
        return Table({"Quantity": rows.keys(), "Value": rows.values()}, caption=f"{name}'s method")


def fit_time_curve(
    curve: TimeCurve,
    drainage_length: float,
    method: str = "brinch_hansen",
    *,
    height: float | None = None,
    stress_increment: float | None = None,
    partly_saturated: bool = False,
    time_range: tuple[float, float] | None = None,
    consolidation_time: float | None = None,
    root_range: tuple[float, float] | None = None,
    early_time: float | None = None,
    tangent_time: float | None = None,
    creep_range: tuple[float, float] | None = None,
    water_unit_weight: float = 9.81,
) -> TimeCurveFit:
    """Split one load step into initial strain, consolidation and creep, and find c_v and k.

    It holds for a load put on at once, and for creep per decade well below the consolidation
    strain. A record that stops before 95 % of consolidation, or starts after most of it, raises
    a ValueError; if you place the construction yourself, it warns instead.

    Parameters
    ----------
    curve : the readings of a loading or a swelling step.
    drainage_length : H in m; half of the height if both faces drain.
    method : "brinch_hansen" fits Terzaghi's curve and logarithmic creep to all the points.
        "taylor" finds t₉₀ against √t, and "casagrande" finds t₅₀ against log t.
    height : of the sample, to which the strains refer, m. None is twice `drainage_length`.
    stress_increment : Δσ in kPa, negative for unloading. It gives K, and k = c_v γ_w/K.
    partly_saturated : False takes the initial strain for seating, and leaves it out of K. True
        takes it for compression of gas: it counts in K, and c_v is corrected by Jacobsen's 5.3
        before k is found.
    time_range : (first, last) in s; readings outside it are left out.
    consolidation_time : Brinch Hansen: hold t_c at this time in s, and fit the rest.
    root_range : Taylor: (first, last) in s, the readings that are straight against √t.
    early_time : Casagrande: t₁ in s. The curve at t₁ and 4t₁ gives the corrected zero.
    tangent_time : Casagrande: where the tangent touches, s. None is the steepest point.
    creep_range : Taylor and Casagrande: (first, last) in s, the readings of the creep line.
    water_unit_weight : γ_w, kN/m³.

    Examples
    --------
    >>> import geolib as gl
    >>> time = 7.5 * 2.0 ** np.arange(14)
    >>> settlement = 5e-5 + 6e-4 * gl.degree_of_consolidation(3e-8 * time / 0.01**2)
    >>> fit = fit_time_curve(TimeCurve(time=time, settlement=settlement), drainage_length=0.01)
    >>> f"{fit.cv:.1e}", round(fit.initial_strain, 4), round(fit.consolidation_strain, 3)
    ('3.0e-08', 0.0025, 0.03)
    """
    instance("curve", curve, TimeCurve, "a TimeCurve(time=..., settlement=...)")
    one_of("method", method, _CHOICES)
    instance("partly_saturated", partly_saturated, bool | np.bool_, "True or False")
    length = number("drainage_length", drainage_length, above=0, unit="m")
    height = number("height", 2 * length if height is None else height, at_least=length, unit="m")
    # Metres of ground move further than a sample, and take longer.
    if length >= 1 and (0 < np.ptp(curve.settlement) < 5e-4 * height or curve.time[-1] < 3 * DAY):
        warn(f"drainage_length={length:g} is in metres; {length:g} mm is {length / 1000:g} m")
    if height > 100 * length:
        warn(f"height={height:g} is in metres; {height:g} mm is {height / 1000:g} m")
    water = water_weight(water_unit_weight)
    offered: dict[str, Any] = {
        "consolidation_time": consolidation_time,
        "root_range": root_range,
        "early_time": early_time,
        "tangent_time": tangent_time,
        "creep_range": creep_range,
    }
    choices = {name: value for name, value in offered.items() if value is not None}
    for name in choices.keys() - _CHOICES[method]:
        raise ValueError(
            f"{name}={choices[name]!r} is no part of method={method!r}, which takes "
            f"{', '.join(_CHOICES[method])}"
        )
    if consolidation_time is not None:
        consolidation_time = number("consolidation_time", consolidation_time, above=0, unit="s")

    readings = condense(curve)
    if np.ptp(readings.movement) >= height:
        raise ValueError(
            f"curve moves {np.ptp(readings.movement):g} m, which must be less than "
            f"height={height:g} m: is the settlement in millimetres?"
        )
    if time_range is not None:
        readings = readings.within("time_range", time_range, FEWEST_READINGS)
    free = all_points(readings)
    _check_record(readings, free, placed_by_hand=bool(choices))
    guide = free.construction.consolidation_time
    if method != "brinch_hansen":
        found = (taylor if method == "taylor" else casagrande)(readings, guide, **choices)
    else:
        found = (all_points(readings, consolidation_time) if choices else free).construction
    if found.end <= found.start:
        raise ValueError(f"method={method!r} finds no consolidation in curve with {found.choices}")

    creep = found.creep if creep_range is not None or late_range(readings, guide) else None
    if creep is None:
        warn(
            f"the record stops at {readings.time[-1]:g} s, too soon after consolidation "
            "to tell creep from it: creep_slope is None, and c_v is less certain"
        )
    to_strain = readings.sign / height
    initial, primary = float(found.start * to_strain), float((found.end - found.start) * to_strain)
    cv = float(CORNER_FACTOR * length**2 / found.consolidation_time)
    # A jump against the direction of the step cannot come from gas.
    skeleton = primary + initial if partly_saturated and initial * primary > 0 else primary
    saturated_cv = cv * (skeleton / primary)
    modulus = None if stress_increment is None else _modulus(stress_increment, skeleton)
    return TimeCurveFit(
        method=method,
        cv=cv,
        saturated_cv=saturated_cv,
        consolidation_time=float(found.consolidation_time),
        initial_strain=initial,
        consolidation_strain=primary,
        creep_slope=None if creep is None else creep * to_strain,
        modulus=modulus,
        permeability=None if modulus is None else saturated_cv * water / modulus,
        points={name: (t, float(readings.settlement(y))) for name, (t, y) in found.points.items()},
        lines={name: (t, readings.settlement(y)) for name, (t, y) in found.lines.items()},
        choices={"time_range": time_range} | found.choices,
    )


def _modulus(stress_increment: float, strain: float) -> float:
    if strain > 0:
        limit: dict[str, Any] = {"above": 0, "hint": "the sample is compressed in this step"}
    else:
        limit = {"below": 0, "hint": "the sample swells in this step"}
    return number("stress_increment", stress_increment, unit="kPa", **limit) / strain


def _check_record(readings: Readings, fit: AllPoints, placed_by_hand: bool) -> None:
    """Say so if the readings do not pin c_v down."""
    time, corner = readings.time, fit.construction.consolidation_time
    misfit = fit.misfit / np.ptp(readings.movement)
    fault = ""
    if misfit > 5 * _MOST_MISFIT:
        fault = "curve is mostly scatter, or does not have the shape of consolidation"
    elif time[-1] < _NEARLY_OVER * corner:
        fault = (
            f"the record stops at {time[-1]:g} s, before consolidation ends, so it does "
            "not fix c_v: leave the load on until the curve flattens against log t"
        )
    elif time[1] > corner:
        fault = (
            f"consolidation is over by the second reading, at {time[1]:g} s, so the "
            "record does not fix c_v: read sooner, or use a taller sample"
        )
    elif misfit > _MOST_MISFIT:
        warn(f"the readings lie {misfit:.0%} of their range from consolidation with log creep")
    elif fit.doubt > _MOST_DOUBT:
        warn(f"the readings fix c_v only to within a factor of {np.exp(2 * fit.doubt):.1f}")
    if fault and not placed_by_hand:
        raise ValueError(fault)
    if fault:
        warn(fault)
