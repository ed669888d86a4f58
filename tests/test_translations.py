"""The Hindi catalogue, and Hindi in the running plugin. `make translations` brings the catalogue up to date."""

import re
from collections import defaultdict
from string import Formatter

import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsSettings

from gang_predictor import about, language
from gang_predictor.core.text import tr
from tools.translations import read_translations, source_strings

HINDI = read_translations(about.shipped("i18n", "gang_predictor_hi.ts"))
DEVANAGARI = re.compile("[\u0900-\u097f]")
# What a user must type or find elsewhere: parameter ids and acronyms, file names, QGIS's menus, and symbols.
VERBATIM = re.compile(r"\b[A-Z][A-Z_]{2,}(?![A-Z_])|\w*\.(?:pdf|qgz|tar|tif|txt)\b|\w+ > \w+|far_ok|\$id|θ")


def placeholders(text):
    return sorted(field[1:] for field in Formatter().parse(text) if field[1] is not None)


def provider():
    return QgsApplication.processingRegistry().providerById(about.PROVIDER_ID)


@pytest.fixture
def in_hindi(qgis):
    language.choose("hi")
    provider().refreshAlgorithms()
    yield
    QgsSettings().remove(language.SETTING)
    language.install()
    provider().refreshAlgorithms()


def test_the_catalogue_holds_exactly_the_strings_of_the_source():
    assert set(HINDI) == set(source_strings())


def test_every_string_is_translated():
    assert [source for source, hindi in HINDI.items() if not DEVANAGARI.search(hindi)] == []


def test_placeholders_and_their_formats_match():
    assert [source for source, hindi in HINDI.items() if placeholders(source) != placeholders(hindi)] == []


def test_what_a_user_must_type_or_find_is_kept():
    lost = {word for source, hindi in HINDI.items() for word in VERBATIM.findall(source) if word not in hindi}
    assert lost == {"EXERCISE", "INVENTED", "DATA", "RESTRICTED"}  # security markings, which are plain words


def test_the_compiled_catalogue_gives_every_translation():
    with language.speaking("hi"):
        for source, hindi in HINDI.items():
            values = {name: number for number, (name, _, _) in enumerate(placeholders(source))}
            # A danda after a digit or a Latin letter becomes a full stop.
            assert tr(source, **values).replace(".", "।") == hindi.format(**values).replace(".", "।")


def test_a_language_lasts_for_its_block_and_unknown_text_passes_through():
    with language.speaking("hi"):
        assert (tr("Memory θ"), tr("RAM (km²)")) == ("स्मृति θ", "RAM (वर्ग किमी)")
        assert tr("θ of उत्तर दल") == "θ of उत्तर दल"
        with language.speaking("en"):
            assert tr("Memory θ") == "Memory θ"
    assert tr("Memory θ") == "Memory θ"


def test_every_dialog_is_in_hindi(in_hindi):
    assert provider().algorithm("forecast").displayName() == "पूर्वानुमान"
    for algorithm in provider().algorithms():
        texts = [algorithm.displayName(), algorithm.group(), algorithm.shortHelpString()]
        for parameter in algorithm.parameterDefinitions():
            texts += [parameter.description(), parameter.help()]
        assert [text for text in texts if not DEVANAGARI.search(text) and text != "PDF"] == [], algorithm.name()


def test_an_error_is_in_hindi_and_quotes_the_hindi_label(in_hindi, run, tmp_path):
    register = tmp_path / "register.csv"
    register.write_text("gang,date,lat,lon\nA,2024-03-30,23.5,85.2\nA,,23.6,85.3\n", "utf-8")
    with pytest.raises(QgsProcessingException) as refusal:
        run("importrecords", INPUT=register, OUTPUT="TEMPORARY_OUTPUT")
    message = str(refusal.value)
    assert "पंक्ति 3" in message
    assert "तारीख नहीं लिखी है।" in message
    assert provider().algorithm("importrecords").parameterDefinition("SKIP_BAD_ROWS").description() in message
    assert not re.search("[a-z]{3}", message)


@pytest.mark.parametrize("code", language.LANGUAGES)
def test_a_message_names_a_setting_by_its_label_with_the_scripts_name_after_it(qgis, code):
    labels = defaultdict(set)
    with language.speaking(code):
        for algorithm in provider().algorithms():
            spoken = algorithm.create()  # it owns its parameters, so it must outlive the loop
            for parameter in spoken.parameterDefinitions():
                labels[parameter.name()].add(f'"{parameter.description()}" ({parameter.name()})')
    plain_words = {"CRS", "PDF", "PNG"}
    wrong = []
    for source in source_strings():
        text = HINDI[source] if code == "hi" else source
        named = set(re.findall(r"\b[A-Z][A-Z_]+\b", source)) & set(labels) - plain_words
        wrong += [(name, text) for name in named if not any(label in text for label in labels[name])]
    assert wrong == []
