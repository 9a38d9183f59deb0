"""Laboratory tests on one uniform element of soil, for any strain model."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, fractions, instance, number, numbers, warn
from geolib._table import Table, Tabular
from geolib.models._driver import Leg, Weights, follow, weigh
from geolib.models._jacobsen import SimpleClayModel
from geolib.models._model import StrainModel

_AXIAL_STRESS: Weights = (1, 2 / 3, 0, 0)
_RADIAL_STRESS: Weights = (1, -1 / 3, 0, 0)
_AXIAL_STRAIN: Weights = (0, 0, 1 / 3, 1)
_RADIAL_STRAIN: Weights = (0, 0, 1 / 3, -1 / 2)
_VOLUME_STRAIN: Weights = (0, 0, 1, 0)


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class ElementTest(Tabular):
    """The course of a test, as arrays. Stresses are effective and in kPa; compression is positive.

    The points are the steps of the integration. First yield and every target are among them.

    mean_stress, deviator_stress: p′ = (σ′₁ + 2σ′₃)/3 and q = σ′₁ − σ′₃, where 1 is the axis.
    volume_strain, shear_strain: ε_v = ε₁ + 2ε₃ and ε_t = ⅔(ε₁ − ε₃).
    axial_stress, radial_stress, axial_strain, radial_strain: σ′₁, σ′₃, ε₁ and ε₃.
    pore_pressure: the excess u, which is zero in a drained test.
    void_ratio: e = e₀ − (1 + e₀)ε_v.
    preconsolidation_stress: p′_pc, which sets the size of the model's yield or failure surface.
    completed: the share of the test that was done, with equal weight on each leg.
    failed: whether the test stopped because the sample could not carry the stress asked for.
        The shear strain may then be growing without bound, so its last values mean little.
        A triaxial test drives the strain, so it goes on through failure and is never `failed`.
    """

    mean_stress: Array
    deviator_stress: Array
    volume_strain: Array
    shear_strain: Array
    pore_pressure: Array
    void_ratio: Array
    preconsolidation_stress: Array
    completed: float

    @property
    def failed(self) -> bool:
        return self.completed < 1

    @property
    def axial_strain(self) -> Array:
        return self.volume_strain / 3 + self.shear_strain

    @property
    def radial_strain(self) -> Array:
        return self.volume_strain / 3 - self.shear_strain / 2

    @property
    def axial_stress(self) -> Array:
        return self.mean_stress + 2 * self.deviator_stress / 3

    @property
    def radial_stress(self) -> Array:
        return self.mean_stress - self.deviator_stress / 3

    def _table(self) -> Table:
        rows = {"start": 0, "end": -1}
        size = abs(self.deviator_stress)
        if size.max() > 1.001 * max(size[0], size[-1]) + 1e-6:
            rows = {"start": 0, "greatest q": int(size.argmax()), "end": -1}
        columns = {
            "p′ (kPa)": self.mean_stress,
            "q (kPa)": self.deviator_stress,
            "u (kPa)": self.pore_pressure,
            "ε₁ (%)": 100 * self.axial_strain,
            "ε_v (%)": 100 * self.volume_strain,
            "e": self.void_ratio,
        }
        shown = {name: v[list(rows.values())].round(7) + 0.0 for name, v in columns.items()}
        failure = f": the sample failed at {100 * self.completed:.1f} % of the path"
        return Table({"State": rows, **shown}, caption="Element test" + failure * self.failed)


def triaxial_test(
    model: StrainModel,
    cell_pressure: float,
    *,
    ocr: float = 1.0,
    drained: bool = True,
    axial_strain: ArrayLike = 0.3,
    tolerance: float = 1e-6,
) -> ElementTest:
    """Shorten a sample at constant cell pressure, from an isotropic stress.

    model: a strain model, such as `ModifiedCamClay` or `TillModel`.
    cell_pressure: the effective stress p′₀ at the start, in kPa.
    ocr: p′_pc/p′₀.
    drained: True lets water in and out. False holds the volume, and gives a pore pressure.
    axial_strain: the last ε₁, or a list of targets to unload and reload. The piston cannot pull,
        so unloading ends early if q falls to zero: [0.05, 0, 0.3] makes one full loop.
    tolerance: the error allowed in one step, relative to the stress and the strain.

    If a sample softens faster than it rebounds, ε₁ runs backwards for a while after the peak.
    A real sample would jump across that part of the curve.

    >>> import geolib as gl
    >>> clay = gl.ModifiedCamClay(
    ...     critical_ratio=1.0, compression_slope=0.2, swelling_slope=0.04, void_ratio=1.0
    ... )
    >>> gl.triaxial_test(clay, cell_pressure=100, ocr=2, drained=False)
    Element test
    State  p′ (kPa)  q (kPa)  u (kPa)  ε₁ (%)  ε_v (%)     e
    start       100        0        0       0        0  1.00
    end         100      100     33.3    30.0        0  1.00
    """
    p = number("cell_pressure", cell_pressure, above=0, unit="kPa")
    instance("drained", drained, bool | np.bool_, "True or False")
    targets = _list("axial_strain", fractions("axial_strain", axial_strain, at_least=0, at_most=1))
    held = _RADIAL_STRESS if drained else _VOLUME_STRAIN
    legs = [Leg(held, _AXIAL_STRAIN, target) for target in targets]
    return _run(model, p, 0.0, ocr, legs, tolerance, drained=drained)


def stress_path_test(
    model: StrainModel,
    mean_stress: ArrayLike,
    deviator_stress: ArrayLike,
    *,
    ocr: float = 1.0,
    tolerance: float = 1e-6,
) -> ElementTest:
    """Take a drained sample along straight lines between effective stresses.

    mean_stress, deviator_stress: p′ and q in kPa at the corners of the path, the start first.
        One number stands for all corners. A negative q is extension.
    ocr: p′_pc over the p′_pc that would make the starting stress normally consolidated.
    model, tolerance: as in `triaxial_test`.

    A path that passes failure stops there: see `failed` and `completed` in the result.

    >>> import geolib as gl
    >>> clay = gl.ModifiedCamClay(
    ...     critical_ratio=1.0, compression_slope=0.2, swelling_slope=0.04, void_ratio=1.0
    ... )
    >>> test = gl.stress_path_test(clay, mean_stress=100, deviator_stress=[0, 125])
    >>> test.failed, round(test.completed, 3)
    (True, 0.8)
    """
    p = numbers("mean_stress", mean_stress, above=0, unit="kPa")
    q = numbers("deviator_stress", deviator_stress)
    if p.ndim and q.ndim and p.shape != q.shape:
        raise ValueError(
            f"mean_stress has {p.size} values and deviator_stress has {q.size}: they must match"
        )
    p, q = np.broadcast_arrays(p, q)
    corners = list(zip(_list("mean_stress", p, 2), q.tolist(), strict=True))
    legs = []
    for (p0, q0), (p1, q1) in pairwise(corners):
        along: Weights = (p1 - p0, q1 - q0, 0, 0)
        legs.append(Leg((q0 - q1, p1 - p0, 0, 0), along, weigh(along, (p1, q1, 0, 0))))
    return _run(model, *corners[0], ocr, legs, tolerance)


def isotropic_test(
    model: StrainModel, mean_stress: ArrayLike, *, ocr: float = 1.0, tolerance: float = 1e-6
) -> ElementTest:
    """Consolidate a sample under the same stress from all sides.

    mean_stress: p′ in kPa at the start, then each value to load or unload to.
    model, ocr, tolerance: as in `triaxial_test`.

    >>> import geolib as gl
    >>> clay = gl.CamClay(
    ...     critical_ratio=1.0, compression_slope=0.2, swelling_slope=0.04, void_ratio=1.0
    ... )
    >>> print(f"{gl.isotropic_test(clay, [100, 400, 100]).void_ratio[-1]:.3f}")
    0.778
    """
    return stress_path_test(model, mean_stress, 0.0, ocr=ocr, tolerance=tolerance)


def one_dimensional_test(
    model: StrainModel,
    vertical_stress: ArrayLike,
    *,
    k0: float = 1.0,
    ocr: float = 1.0,
    tolerance: float = 1e-6,
) -> ElementTest:
    """Load a drained sample that cannot strain sideways.

    vertical_stress: σ′₁ in kPa at the start, then each value to load or unload to.
    k0: σ′₃/σ′₁ at the start. From there on the model decides the ratio.
    model, ocr, tolerance: as in `stress_path_test`.

    A model that softens may be unable to go on, mostly after deep unloading: see `failed`.

    >>> import geolib as gl
    >>> clay = gl.ModifiedCamClay(
    ...     critical_ratio=1.0, compression_slope=0.2, swelling_slope=0.04, void_ratio=1.0
    ... )
    >>> test = gl.one_dimensional_test(clay, [10, 400])
    >>> print(f"{test.radial_stress[-1] / test.axial_stress[-1]:.2f}")
    0.72
    """
    if isinstance(model, SimpleClayModel):
        raise ValueError(
            "model=SimpleClayModel cannot run an oedometer test, because its stress alone fixes "
            "the radial strain: use CamClay, or stress_path_test"
        )
    stresses = numbers("vertical_stress", vertical_stress, above=0, unit="kPa")
    start, *targets = _list("vertical_stress", stresses, 2)
    k0 = number("k0", k0, above=0)
    legs = [Leg(_RADIAL_STRAIN, _AXIAL_STRESS, target) for target in targets]
    return _run(model, start * (1 + 2 * k0) / 3, start * (1 - k0), ocr, legs, tolerance)


def _list(name: str, values: Array, fewest: int = 1) -> Any:
    if values.ndim > 1 or values.size < fewest:
        wanted = "a list of the start and at least one target" if fewest > 1 else "a number or list"
        raise ValueError(f"{name}={values.tolist()} must be {wanted}")
    return values.ravel().tolist()


def _run(
    model: StrainModel,
    p0: float,
    q0: float,
    ocr: float,
    legs: Sequence[Leg],
    tolerance: float,
    *,
    drained: bool = True,
) -> ElementTest:
    instance("model", model, StrainModel, "a strain model, such as ModifiedCamClay(...)")
    start = model._start(p0, q0, number("ocr", ocr, at_least=1))
    tolerance = number("tolerance", tolerance, at_least=1e-12, at_most=1e-3)
    states, completed = follow(model, start, legs, tolerance)
    p, q, volume, shear, preconsolidation = np.array(states, dtype=float).T[:5]
    void_ratio = model.void_ratio - (1 + model.void_ratio) * volume
    if void_ratio.min() <= 0:
        warn(
            f"the void ratio falls to {void_ratio.min():.2f}: the stress is too high for the model"
        )
    least = np.minimum(p - q / 3, p + 2 * q / 3).min()
    if least < -1e-6 * p0:
        warn(
            f"the least effective stress falls to {least:.3g} kPa: the model allows a tension "
            "under which real soil would crack"
        )
    return ElementTest(
        mean_stress=p,
        deviator_stress=q,
        volume_strain=volume,
        shear_strain=shear,
        pore_pressure=np.zeros_like(p) if drained else p0 + q / 3 - p,
        void_ratio=void_ratio,
        preconsolidation_stress=preconsolidation,
        completed=completed,
    )
