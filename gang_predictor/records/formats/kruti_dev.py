"""Hindi typed in the fonts Kruti Dev and DevLys, turned into Unicode.

These fonts draw Devanagari shapes for Latin letters, and the text is typed in the order in which it is drawn.
"""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

KRUTI_DEV, DEVLYS = "Kruti Dev", "DevLys"

# Shapes that Unicode puts elsewhere in the syllable, or has no letter for, stand in as private characters.
_SHORT_I, _REPH, _RAKAR, _NO_STEM = "\ue000", "\ue001", "\ue002", "\ue003"
_HALANT, _NUKTA = "\u094d", "\u093c"


def _keys(keys: str, shapes: str, ending: str = "") -> dict[int, str]:
    """A table for `str.translate`: each of the keys gives the shape that stands in its place among `shapes`."""
    return {ord(key): shape + ending for key, shape in zip(keys, shapes.split())}


_COMMON = {
    **_keys("vbÃmÅ_,", "अ इ ई उ ऊ ऋ ए"),
    **_keys("dxÄ³pNt>¥VBM<rnuiQce;jyGolg", "क ग घ ङ च छ ज झ ञ ट ठ ड ढ त द न प फ ब म य र ल ळ व स ह"),
    **_keys("D[X?PT÷Ö.RF/ËèUI¶CHE¸YO'\"Lº", "क ख ग घ च ज झ झ ण त थ ध ध ध न प फ ब भ म य ल व श ष स ह", _NO_STEM),
    **_keys("{«ÙŸ™Ü", "क्ष त्र त्त त्त न्न श", _NO_STEM),
    **_keys("Ò£¨©¢•∙", "भ ख ो ौ े ऽ ऽ"),
    **_keys("=KJØÝæçÁ)}|äéô", "त्र ज्ञ श्र क्र फ्र द्र प्र प्र द्ध द्व द्य क्त न्न क्क"),
    **_keys("àáãíÌìÏïÔêÍëÎ", "ह्न ह्य ह्म द्द द्द ड्ड ड्ड ड्ढ ड्ढ ट्ट ट्ट ट्ठ ट्ठ"),
    **_keys("#:–—ÑâÓî", "रु रू दृ कृ कृ हृ ्य ्य"),
    **_keys("khqw`sSW‚a¡%~+È", "ा ी ु ू ृ े ै ॅ ॉ ं ँ ः ् ़ ीं"),
    **_keys("fÇ¯ÆÉ", f"{_SHORT_I} {_SHORT_I}ं {_SHORT_I}ं {_SHORT_I}{_REPH} {_SHORT_I}{_REPH}ं"),
    **_keys("Z±Êzª", f"{_REPH} {_REPH}ं ी{_REPH} {_RAKAR} {_RAKAR}"),
    **_keys("A-&]@\\¼½¿À¾(^*Þß$ñŒ·", "। . - , / ? ( ) { } = ; ‘ ’ “ ” + ॰ ॰ ऽ"),
    **_keys("åƒ„…†‡ˆ‰Š‹", "० १ २ ३ ४ ५ ६ ७ ८ ९"),
}
_SHAPES = {
    KRUTI_DEV: _COMMON | _keys("‘’“”", "ष ष श श", _NO_STEM),
    DEVLYS: _COMMON | _keys("‘’“”", "श श ष ष", _NO_STEM),
}
_CONSONANT = f"[क-ह]{_NUKTA}?"
_MARK = f"[\u093e-\u094cँं{_NUKTA}{_REPH}{_RAKAR}]"
_SYLLABLE = re.compile(
    f"(?:{_SHORT_I}(?P<before>[{_REPH}ं]*))?(?P<letters>(?:{_CONSONANT}{_HALANT}){{0,5}}[क-हअ-ऋए])(?P<after>{_MARK}*)"
)
_JOINED_VOWELS = {"ाे": "ो", "ाै": "ौ", "ाॅ": "ॉ", "अा": "आ", "अो": "ओ", "अौ": "औ", "अॉ": "ऑ", "एे": "ऐ"}
# One key gives the visarga and the colon. Few words end in a visarga.
_COLON = re.compile(r"(?<![\u0900-\u094c])ः|(?<![तछश])(?<!पुन)(?<!प्राय)ः(?![\u0900-\u094c])")
_MISSPELT = re.compile(
    rf"(?<![क-ह{_NUKTA}])[\u093e-\u094d]|{_HALANT}[अ-औ]|।\w|[A-Za-z]"  # a sign with no letter to stand on
    rf"|{_HALANT}.{_HALANT}(?![क-ह])"  # capitals, which are half letters, to the end of a word
    rf"|(?<![\u0900-\u094d])(?!क्ष|ज्ञ|व्ह|स|श)[क-ह]{_HALANT}[क-मश-ह]"  # a capital first: no word starts with that pair
)


def legacy_font(name: str) -> str:
    """Which of the two families a font belongs to, or "".

    >>> legacy_font("KrutiDev010 Condensed"), legacy_font("DevLys 020"), legacy_font("Mangal")
    ('Kruti Dev', 'DevLys', '')
    """
    letters = re.sub(r"[\W_]", "", name).lower()
    return DEVLYS if "devlys" in letters else KRUTI_DEV if re.search(r"krutidev|^k0\d\d$", letters) else ""


@lru_cache(maxsize=4096)
def to_unicode(typed: str, font: str = KRUTI_DEV) -> str:
    """The Hindi that the font shows for this text. Text that holds Devanagari already is left as it is.

    >>> to_unicode("fxjksg"), to_unicode("dk;kZy;")
    ('गिरोह', 'कार्यालय')
    """
    if re.search("[\u0900-\u097f]", typed):
        return typed
    text = typed.translate(_SHAPES[font])
    # Many letters are typed as a half letter and then a stem, which is also the sign for a long "a".
    text = re.sub(f"{_NO_STEM}(?:({_NUKTA}?)ा|(?={_RAKAR}))", r"\1", text)
    text = re.sub(f"{_NO_STEM}({_NUKTA}?)", rf"\1{_HALANT}", text)
    text = _SYLLABLE.sub(_in_spoken_order, text)
    text = _COLON.sub(":", text)
    strays = {ord(_SHORT_I): "ि", ord(_REPH): "र्", ord(_RAKAR): "्र"}
    return unicodedata.normalize("NFC", text.translate(strays))


def is_well_spelt(hindi: str) -> bool:
    """Whether the text keeps to Hindi's rules of spelling, which English read as Kruti Dev seldom manages.

    >>> [is_well_spelt(to_unicode(typed)) for typed in ("yky ny", "Amber", "PLFI", "Teal group")]
    [True, False, False, False]
    """
    return not _MISSPELT.search(hindi)


def _in_spoken_order(syllable: re.Match[str]) -> str:
    """A syllable as Unicode orders it. Typists strike the marks in any order, and some twice."""
    letters, marks = syllable["letters"], set((syllable["before"] or "") + syllable["after"])
    if syllable["before"] is not None:
        marks.add("ि")
    if _REPH in marks:
        letters = "ई" if letters == "इ" else f"र्{letters}"
    text = letters + _NUKTA * (_NUKTA in marks) + "्र" * (_RAKAR in marks)
    text += "".join(sorted(marks - {_REPH, _RAKAR, _NUKTA}, key=lambda mark: (mark in "ँं", mark)))
    for apart, joined in (("ॅं", "ँ"), *_JOINED_VOWELS.items()):
        text = text.replace(apart, joined)
    return text
