"""The preconsolidation stress from the kink in the time curve of a step that passes it."""

from __future__ import annotations

from functools import cache
from itertools import product

import numpy as np

from geolib._checks import Array, instance, number, warn
from geolib.laboratory._construction_lines import combination
from geolib.laboratory._construction_result import Preconsolidation
from geolib.laboratory._time_curve import TimeCurve

# Time factors for c_v after yield, and the faces of slices from the drain to the middle.
_FACTORS = np.geomspace(1e-6, 6, 110)
_FACES = np.linspace(0, 1, 25) ** 1.5


def preconsolidation_from_time_curve(
    curve: TimeCurve, stress_before: float, stress_after: float
) -> Preconsolidation:
    """The preconsolidation stress within one load step (Jacobsen 1993, section 5.9).

    The modulus, and c_v with it, drops when the stress passes σ′_pc. The curve then starts fast
    and ends slowly. This fits the consolidation of a sample with one permeability and two moduli,
    K_r below σ′_pc and K_nc above. Creep also gives a slow ending, and so a false kink: take it
    off the readings first, and believe the answer only if the ratio of the moduli is plausible.

    The result's `details` are `modulus_ratio`, K_r/K_nc, and `kink_degree`, the share of the
    settlement that belongs below σ′_pc. Outside Jacobsen's 0.15 to 0.85, that gives a warning.

    Parameters
    ----------
    curve : a `TimeCurve` with at least 8 readings after time zero, to the end of consolidation.
    stress_before, stress_after : σ′ in kPa at the start and the end of the step.

    Examples
    --------
    >>> import geolib as gl
    >>> law = gl.LogCompression(strain_index=0.2, reloading_index=0.02, preconsolidation_stress=116)
    >>> sample = gl.Layer(thickness=0.02, unit_weight=18, compression=law, permeability=1e-9)
    >>> time = np.geomspace(1, 1e4, 30)
    >>> run = gl.consolidate(gl.Profile([sample], surcharge=100), gl.Fill(pressure=20), time)
    >>> curve = TimeCurve(time=time, settlement=run.settlement)
    >>> round(preconsolidation_from_time_curve(curve, 100, 120).stress)
    116
    """
    instance("curve", curve, TimeCurve, "a TimeCurve")
    before = number("stress_before", stress_before, at_least=0, unit="kPa")
    after = number("stress_after", stress_after, above=before, unit="kPa")
    order = np.argsort(curve.time, kind="stable")
    order = order[curve.time[order] > 0]
    time, settlement = curve.time[order], curve.settlement[order]
    if (count := np.unique(time).size) < 8:
        raise ValueError(f"curve has readings at {count} times after zero; it must have at least 8")
    if settlement[-1] <= settlement[0]:
        raise ValueError("curve must settle; a step that swells passes no preconsolidation stress")

    movement = settlement[-1] - settlement[0]
    share, ratio, duration = _fit(time, (settlement - settlement[0]) / movement)
    degree = _degree(share, ratio)
    shapes = [np.ones(time.size), _read(degree, time / duration)]
    (zero, total), misfit = combination(shapes, settlement)
    kink = share / ratio / (share / ratio + 1 - share)
    if ratio < 1.5 or not 0.03 < kink < 0.97:
        raise ValueError(
            f"curve has no kink: one c_v describes it, so it shows no yield from {before:g} to "
            f"{after:g} kPa"
        )
    if not 0.15 < kink < 0.85:
        warn(f"the kink is at U = {kink:.2f}; it can be trusted only between 0.15 and 0.85")
    if (scatter := np.sqrt(np.mean(misfit**2)) / movement) > 0.02 or ratio > 99:
        warn(f"two moduli fit the curve badly: ratio {ratio:.3g}, misfit {100 * scatter:.1f} %")
    if shapes[1][-1] < 0.9:
        warn(f"the readings stop at U = {shapes[1][-1]:.2f}; the fit needs them to reach 0.9")

    along = np.geomspace(time[0], time[-1], 100)
    kink_time = duration * float(np.interp(kink, degree, _FACTORS))
    # Until the middle of the sample feels the load, settlement grows with the root of time.
    early = np.linspace(0.1, 1, 30)
    root_time = duration * float(np.interp(kink / 2, degree, _FACTORS)) / (kink / 2) ** 2
    return Preconsolidation(
        stress=before + share * (after - before),
        method="time_curve",
        axes=("Time (s)", "Settlement (m)"),
        logarithmic=True,
        readings=(time, settlement),
        lines={
            "curve": (along, zero + total * _read(degree, along / duration)),
            "root time": (root_time * early**2, zero + total * early),
        },
        points={"yield": (kink_time, float(zero + total * kink))},
        details={"modulus_ratio": ratio, "kink_degree": kink},
    )


def _fit(time: Array, settlement: Array) -> tuple[float, float, float]:
    """The share of the step below σ′_pc, K_r/K_nc, and H²/c_v after yield."""
    from scipy.optimize import least_squares

    degree = cache(_degree)

    def misfit(trial: Array) -> Array:
        shape = _read(degree(trial[0], np.exp(trial[1])), time / np.exp(trial[2]))
        return combination([np.ones(time.size), shape], settlement)[1]

    # The misfit has more than one hollow, so start from an early, a middle and a late yield.
    durations = np.linspace(np.log(time[0]), np.log(100 * time[-1]), 60)
    bounds = [0.01, 0, durations[0] - 1], [0.999, np.log(100), durations[-1] + 1]
    fits = []
    for share in 0.5, 0.8, 0.95:
        trials = np.array(list(product([share], np.log((3, 10, 30)), durations)))
        start = min(trials, key=lambda trial: float(np.sum(misfit(trial) ** 2)))
        fits.append(
            least_squares(misfit, start, bounds=bounds, x_scale=[0.1, 1, 1], xtol=1e-3, ftol=1e-3)
        )
    fit = min(fits, key=lambda each: each.cost)
    if not fit.success:
        raise RuntimeError("the fit of two moduli to the time curve does not converge")
    return float(fit.x[0]), float(np.exp(fit.x[1])), float(np.exp(fit.x[2]))


def _read(degree: Array, factor: Array) -> Array:
    return np.interp(np.sqrt(factor), np.sqrt(np.append(0, _FACTORS)), np.append(0, degree))


def _degree(share: float, ratio: float) -> Array:
    """U at `_FACTORS`, for a modulus that falls by `ratio` once `share` of the step is effective.

    `consolidate` adapts its mesh and steps. A fit needs them fixed, to be smooth in its unknowns.
    """
    from scipy.linalg.lapack import dgtsv

    widths = np.diff(_FACES)
    links = 1 / np.diff((_FACES[1:] + _FACES[:-1]) / 2, prepend=0)
    leak = links + np.append(links[1:], 0)
    drain = np.append(links[0], np.zeros(widths.size - 1))
    yielded = np.zeros(widths.size, dtype=bool)
    strain = older = np.zeros(widths.size)
    steps, strains = np.diff(_FACTORS, prepend=0), []
    for index, step in enumerate(steps):
        growth = step / steps[index - 1] if index > 1 else 0  # BDF2, after two Euler steps
        weight = (1 + 2 * growth) / (1 + growth) / step
        past = ((1 + growth) * strain - growth**2 / (1 + growth) * older) / step
        for _ in range(widths.size + 1):
            slope = np.where(yielded, 1, 1 / ratio)
            offset = yielded * share * (1 / ratio - 1)
            known = drain + widths * (past - weight * offset)
            stress = dgtsv(-links[1:], leak + widths * weight * slope, -links[1:], known)[3]
            if ((stress > share) == yielded).all():
                break
            yielded = stress > share
        older, strain = strain, slope * stress + offset
        strains.append(strain)
    return np.array(strains) @ widths / (share / ratio + 1 - share)
