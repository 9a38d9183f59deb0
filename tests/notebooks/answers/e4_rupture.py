from math import cos, exp, pi, radians, sin, tan

# Rankine's principal stresses at the depth of the point, resolved on to the plane.
VERTICAL = 18 * 5 * sin(radians(62))
HORIZONTAL = VERTICAL * tan(radians(28)) ** 2

ANSWERS = {
    "E4.1": VERTICAL * cos(radians(62)) ** 2 + HORIZONTAL * sin(radians(62)) ** 2,
    # Prandtl's quarter turn multiplies the stress by exp(π tan φ).
    "E4.2": 40 * exp(pi * 0.7002) ** (50 / 90),
    "E4.3": 92.0 * 2.7 / 6,
}

EDITS = [
    ("friction_angle = 30", "friction_angle = 36"),
    ("roughness = 1.0", "roughness = 0.5"),
]
