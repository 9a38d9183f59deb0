"""The exercises of Examples 44 to 50, worked by other means."""

from math import cos, exp, pi, radians, tan


def _spiral_by_steps(steps: int = 1000) -> float:
    angle = radians(70) / steps
    radii = (12 * exp((index + 0.5) * angle * tan(radians(22))) for index in range(steps))
    return sum(8 * radius**2 * angle for radius in radii)


def _one_slice_by_iteration() -> float:
    factor, tilt, friction = 1.0, radians(20), tan(radians(28))
    for _ in range(50):
        alpha = (1 + friction * tan(tilt) / factor) * cos(tilt) ** 2
        factor = ((76 - 25) * friction + 6) / alpha / (76 * tan(tilt))
    return factor


ANSWERS = {
    "E8.1": _spiral_by_steps(),
    "E8.2": _one_slice_by_iteration(),
    "E8.3": ((2 + pi) * 28 - 34 - 76) / 1.5,
}

EDITS = [
    ("cohesion=10, friction_angle=20)", "cohesion=15, friction_angle=25)"),
    ("4 * t / 1.5", "3 * t / 1.5"),
    ("degree = 0.4", "degree = 0.7"),
    (
        "tan_phi=design(35), k_back=0.27, k_front=5.7",
        "tan_phi=design(30), k_back=0.33, k_front=4.0",
    ),
]
