"""The settlement that comes at once, while saturated clay changes shape but not volume."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, Values, warn
from geolib.ground._layer import Layer
from geolib.ground._profile import Profile
from geolib.settlement._column import LoadedGround
from geolib.settlement._final import SublayerSum, sum_sublayers
from geolib.settlement._loading import Loading
from geolib.stress._components import stress_components
from geolib.stress._loads import Circle, Fill, Load, Loads, Rectangle, Strip
from geolib.stress._spreads import Boussinesq, Spread
from geolib.stress._two_to_one import TwoToOne
from geolib.stress._vertical import DEFAULT_SPREAD, vertical_stress


class InitialSettlement(SublayerSum):
    """The result of `initial_settlement`, with the attributes of that of `final_settlement`."""

    _title = "Initial settlement"


def initial_settlement(
    site: Profile,
    load: Loads,
    x: ArrayLike = 0,
    y: ArrayLike = 0,
    spread: Spread = DEFAULT_SPREAD,
    *,
    sublayers: int | Sequence[float] | None = None,
    depth: float | None = None,
) -> InitialSettlement:
    """The undrained settlement δ_i of the layers that have an `undrained_modulus` E_u.

    The strain follows Hooke's law in total stresses with ν = ½ (Jacobsen 1993, section A.5). It
    holds while the clay is far from failure. A wide fill or a change of groundwater gives none.

    Parameters
    ----------
    site, load, x, y, sublayers, depth : as for `final_settlement`.
    spread : `TwoToOne()` is the hand method for rectangles, circles and strips:
        ε = s (σ₁ − σ₃)/E_u, with the shape factor s = (3 + B/L)/4 (Jacobsen 1993, A.17) taken for
        the widened area at each depth, and σ₃ = σ₁ B²/(B + z)² for the shorter side B (Brinch
        Hansen and Hessner 1966, Example 13). `Boussinesq()` knows all three normal stresses and
        needs no shape factor: ε = (σ_z − (σ_x + σ_y)/2)/E_u, which is A.17 with s = 1 on the axis
        of a circle and s = ¾ on that of a strip.

    Examples
    --------
    >>> import geolib as gl
    >>> site = gl.Profile([gl.Layer(thickness=30, unit_weight=19, undrained_modulus=20e3)])
    >>> pad = gl.Rectangle(width=2, length=3, pressure=150)
    >>> round(initial_settlement(site, pad).total, 4)
    0.0146
    >>> round(initial_settlement(site, pad, spread=gl.TwoToOne()).total, 4)
    0.0109
    """
    ground = _UndrainedGround(Loading(site, load, spread), depth)
    if not isinstance(spread, Boussinesq | TwoToOne):
        raise ValueError(
            f"spread={spread!r} must be Boussinesq() or TwoToOne(), which give a horizontal stress"
        )
    if not any(ground.settles(site.layers[index]) for index, _, _ in ground.spans()):
        raise ValueError("no layer below the founding level has an undrained_modulus")
    if any(
        abs(history.values).max() > abs(history.final) and not isinstance(each, Fill)
        for each, history in ground.loading.timed
    ):
        warn("part of a load is taken off again, and this is the settlement under what is left")
    return sum_sublayers(InitialSettlement, ground, x, y, sublayers)


class _UndrainedGround(LoadedGround):
    def settles(self, layer: Layer) -> bool:
        return layer.undrained_modulus is not None

    def added_stress(self, x: Array, y: Array, z: Array) -> Array:
        # The groundwater has had no time to move.
        stresses = (
            history.final * vertical_stress(load, x, y, z, self.spread)
            for load, history in self.loading.timed
        )
        return sum(stresses, np.zeros(np.broadcast(x, y, z).shape))

    def strain(
        self, z: Array, added_stress: Array, existing: Values = 0.0, *, capped: bool = True
    ) -> Array:
        """Undrained soil loses none of its pores."""
        return np.zeros(np.broadcast(z, added_stress).shape)

    def strain_under(self, x: Array, y: Array, z: Array) -> Array:
        x, y, z = np.broadcast_arrays(x, y, z)
        moduli = np.array([layer.undrained_modulus or np.inf for layer in self.site.layers])
        theory = _by_shape_factor if isinstance(self.spread, TwoToOne) else _by_elasticity
        distorting = [
            history.final * theory(load, x, y, z)
            for load, history in self.loading.timed
            if not isinstance(load, Fill)
        ]
        return sum(distorting, np.zeros(z.shape)) / moduli[self.site._layer_index(z)]


def _by_elasticity(load: Load, x: Array, y: Array, z: Array) -> Array:
    """E_u times the vertical strain."""
    stress = stress_components(load, x, y, z, poisson_ratio=0.5)
    return stress.zz - (stress.xx + stress.yy) / 2


def _by_shape_factor(load: Load, x: Array, y: Array, z: Array) -> Array:
    """E_u times the vertical strain."""
    match load:
        case Rectangle():
            width, length = sorted([load.width, load.length])
        case Circle():
            width = length = load.diameter
        case Strip():
            width, length = load.width, np.inf
        case _:
            raise ValueError(
                f"the shape factor needs a Rectangle, Circle or Strip, not a {type(load).__name__}"
            )
    below = np.maximum(z - load.depth, 0)
    shape_factor = (3 + (width + below) / (length + below)) / 4
    vertical = vertical_stress(load, x, y, z, TwoToOne())
    return shape_factor * vertical * (1 - (width / (width + below)) ** 2)
