"""An incremental oedometer test on a soil whose parameters are known."""

from __future__ import annotations

from dataclasses import dataclass, replace
from numbers import Integral

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, instance, number, numbers
from geolib._table import Table, Tabular
from geolib.consolidation._consolidate import consolidate
from geolib.ground._layer import Layer
from geolib.ground._phases import WATER_UNIT_WEIGHT
from geolib.ground._profile import Profile
from geolib.laboratory._oedometer import OedometerTest
from geolib.laboratory._time_curve import TimeCurve
from geolib.stress._loads import Fill
from geolib.units import DAY, HOUR, MM

_READINGS_PER_DECADE = 10
_TOLERANCE = 0.002  # creep over a decade is only a few per cent of a step's settlement


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class VirtualOedometer(Tabular):
    """The result of `virtual_oedometer`: what a laboratory would report.

    Attributes
    ----------
    test : an `OedometerTest`, with a row for the start and one for the end of each step.
    curves : a `TimeCurve` for each step, counted from the last reading before it. `curves[i]`
        leads from row i to row i + 1 of `test`.
    height : of the sample at the start, m.
    drainage_length : m. It is the same in every step, since the strain is taken as small.
    """

    test: OedometerTest
    curves: tuple[TimeCurve, ...]
    height: float
    drainage_length: float

    def _table(self) -> Table:
        return Table(
            {
                "Step": range(len(self.curves)),
                "To stress (kPa)": self.test.stress[1:],
                "Duration (hours)": [curve.time[-1] / HOUR for curve in self.curves],
                "Strain at its end (%)": [f"{100 * each:.2f}" for each in self.test.strain[1:]],
            },
            caption=f"Simulated oedometer test, {self.height / MM:g} mm high, "
            f"from {self.test.stress[0]:g} kPa",
        )


def virtual_oedometer(
    layer: Layer,
    stress: ArrayLike,
    *,
    duration: ArrayLike = DAY,
    height: float = 0.02,
    drainage: str = "both",
    initial_void_ratio: float | None = None,
    noise: float = 0.0,
    seed: int = 0,
) -> VirtualOedometer:
    """Simulate a test with stepwise loading (Jacobsen 1993, section 5.4), by `consolidate`.

    Use it to see how well a method of interpretation finds parameters that you know. The sample
    is saturated, weightless and undisturbed, the ring has no friction, and the strain is taken as
    small. The gauge is read at the start of each step, and then ten times in each decade of time
    from about one second (earlier in a step of under 1000 s) to the end.

    Parameters
    ----------
    layer : a `Layer` with a compression law and a permeability, and with or without creep. Its
        thickness and weight are not used. An `ocr` counts from the first of `stress`, so give
        the law a `preconsolidation_stress` to imitate a sample from the field.
    stress : kPa, above zero. The sample starts at rest under the first, and each of the
        others is a step, up or down.
    duration : of a step, s; one value, or one for each step.
    height : of the sample, m; at most 1.
    drainage : "both", "top" or "bottom".
    initial_void_ratio : e₀, if the test is to have void ratios as well as strains.
    noise : the standard deviation of a normal error in each reading, m; 1e-6 is a good gauge.
    seed : the same seed gives the same errors.

    Examples
    --------
    >>> import geolib as gl
    >>> law = gl.LogCompression(strain_index=0.2, reloading_index=0.02, preconsolidation_stress=100)
    >>> clay = gl.Layer(thickness=8, unit_weight=16, compression=law, permeability=1e-9)
    >>> virtual_oedometer(clay, [10, 100, 1000, 100]).test.strain.round(3)
    array([0.  , 0.02, 0.22, 0.2 ])
    """
    instance("layer", layer, Layer, "a Layer(...) with a compression law and a permeability")
    for needed in ("compression", "cv" if layer.cv else "permeability"):
        if getattr(layer, needed) is None:
            raise ValueError(f"layer has {needed}=None, but the test needs a Layer with {needed}")
    levels = numbers("stress", stress, above=0, unit="kPa", hint="start from a seating stress")
    if levels.ndim != 1 or levels.size < 2:
        raise ValueError(f"stress={stress!r} must list the start and at least one step")
    lengths = numbers("duration", duration, above=0, unit="s")
    if lengths.shape not in ((), (levels.size - 1,)):
        raise ValueError(
            f"duration={duration!r} must be one time, or one for each of {levels.size - 1} steps"
        )
    height = number("height", height, above=0, at_most=1, unit="m", hint="20 mm is 0.02")
    number("noise", noise, at_least=0, at_most=height / 100, unit="m", hint="0.001 mm is 1e-6")
    instance("seed", seed, Integral, "a whole number")
    number("seed", seed, at_least=0)

    clocks = [_reading_times(length) for length in np.broadcast_to(lengths, levels.size - 1)]
    starts = np.cumsum([0.0, *(clock[-1] for clock in clocks[:-1])])
    # With a load of 1 kPa, its fraction is the added stress.
    added = levels - levels[0]
    history = [(start, added[step + side]) for step, start in enumerate(starts) for side in (0, 1)]
    sample = replace(
        layer,
        thickness=height,
        unit_weight=WATER_UNIT_WEIGHT,
        saturated_unit_weight=None,
        piezometric_depth=None,
        drainage=None,
    )
    run = consolidate(
        Profile([sample], surcharge=float(levels[0])),
        Fill(pressure=1),
        np.concatenate([start + clock for start, clock in zip(starts, clocks, strict=True)]),
        drainage=drainage,
        history=history,
        tolerance=_TOLERANCE,
    )
    gauge = run.settlement + np.random.default_rng(seed).normal(0, noise, run.settlement.size)
    steps = np.split(gauge, np.cumsum([clock.size for clock in clocks[:-1]], dtype=int))
    ends = np.array([0.0, *(readings[-1] for readings in steps)])
    curves = tuple(
        TimeCurve(
            time=np.append(0, clock),
            settlement=np.append(0, readings - ends[step]),
            name=f"simulated, {levels[step]:g} to {levels[step + 1]:g} kPa",
        )
        for step, (clock, readings) in enumerate(zip(clocks, steps, strict=True))
    )
    test = OedometerTest(
        stress=levels, strain=ends / height, initial_void_ratio=initial_void_ratio, name="simulated"
    )
    faces = 2 if drainage == "both" else 1
    return VirtualOedometer(test=test, curves=curves, height=height, drainage_length=height / faces)


def _reading_times(duration: float) -> Array:
    """Counted back from the end, so that a tenth of the duration is among them."""
    count = int(_READINGS_PER_DECADE * max(np.log10(duration), 3))
    return duration * 10 ** (np.arange(-count, 1) / _READINGS_PER_DECADE)
