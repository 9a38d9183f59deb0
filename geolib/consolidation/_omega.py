"""Wright's ω, the solution of ω + ln ω = x."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from geolib._checks import Array

_LONG = 400  # values, from which whole-array steps beat SciPy's loop


def wright_omega(size: int) -> Callable[[Array], Array]:
    """The faster way for arrays of this size."""
    if size >= _LONG:
        return _by_arrays
    from scipy.special import wrightomega

    return wrightomega


def _by_arrays(x: Array) -> Array:
    """A first guess within 2 %, and two of Newton's steps: good to 1e-8."""
    x = np.maximum(x, -200)
    level = np.maximum(np.log1p(np.exp(np.minimum(x, 40))), x)
    omega = level * (1 - np.log1p(level) / (2 + level))
    for _ in range(2):
        omega *= (1 + x - np.log(omega)) / (1 + omega)
    return omega
