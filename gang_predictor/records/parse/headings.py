"""What a column's heading says it holds, in English or Hindi."""

from __future__ import annotations

import re
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from .cells import LONGEST_VALUE, NUKTA, plain


class Role(Enum):
    """What a column can hold."""

    GANG = auto()
    DATE = auto()
    X = auto()
    Y = auto()
    POSITION = auto()
    NAME = auto()
    HOW = auto()
    SERIAL = auto()
    FAR_OK = auto()
    GRADE = auto()
    PRECISION = auto()
    # These are looked for only in a register that has them, by `own_headings.is_headed_as`.
    PARTIES = auto()
    BEAT = auto()
    PARTY = auto()
    RESULT = auto()
    ALSO_CALLED = auto()
    ENDED = auto()
    SPLIT_FROM = auto()
    SPLIT_ON = auto()
    # The rest are further columns of a value, and are known by their cells and their neighbours as well.
    OTHER_GRADE = auto()
    MONTH = auto()
    YEAR = auto()
    X_MINUTES = auto()
    X_SECONDS = auto()
    X_SIDE = auto()
    Y_MINUTES = auto()
    Y_SECONDS = auto()
    Y_SIDE = auto()
    ZONE = auto()
    BAND = auto()


BY_CELLS_ALONE = 3  # the worst rank: that of a column whose heading does not say what it holds


class Meaning(NamedTuple):
    """The role that a heading names, and how plainly."""

    role: Role
    rank: int = 0  # a column of rank 1 is used only where there is none of rank 0


def word_set(text: str) -> frozenset[str]:
    """The words of a text that lists them with spaces."""
    return frozenset(text.split())


LATITUDE_WORDS = word_set("lat lats latt latitude latitudes lattitude latitute latitud latdd अक्षांश अक्षान्श अक्षांस लैटिट्यूड")
LONGITUDE_WORDS = word_set(
    "lon long lng longs longi longitude longitudes longtitude logitude longitute longitud londd longdd "
    "देशांतर देशान्तर रेखांश लॉन्गिट्यूड"
)
RECEIVED = word_set("received receipt recd प्राप्ति प्राप्त")
EASTING_WORDS = word_set("x xcoord easting eastings east e पूर्व पूर्वांक ईस्टिंग")
NORTHING_WORDS = word_set("y ycoord northing northings north n उत्तर उत्तरांक नॉर्दिंग नॉर्थिंग")
_GRID_WORDS = word_set(
    "point coord coords coordinate co ordinate utm grid gps m metres meters deg degrees dd wgs pos in"
)
PAIR_WORDS = word_set("latlong latlon latlng lonlat longlat lnglat xy")
_STRIPS = word_set("zone band")  # of UTM, as in "Lat band"
_POSITION = word_set(
    "wkt geom geometry position location coordinates coordinate coords ordinates gps point "
    "निर्देशांक स्थिति स्थान लोकेशन जीपीएस"
)
_GRID_OR_LINK = word_set("mgrs utm grid gr link url map maps geo geopoint ग्रिड लिंक")
_WHERE = word_set("where कहाँ कहां")
_PRECISION = word_set("precision prec accuracy specificity resolution geoprecision सटीकता परिशुद्धता शुद्धता")
_OF_PLACE = word_set("location geo geocode geocoding spatial position coordinate coordinates coord")
WHEN_WORDS = word_set("when kab कब")
DATE_WORDS = word_set("date dates dt dated datetime timestamp dinank tarikh tareekh दिनांक दिनाँक दि तारीख तिथि डेट")
_MAYBE_DATE = word_set("time day when seen sighted observed reported begin doo dos समय दिन टाइमस्टैम्प टाइमस्टैंप") | RECEIVED
BOOKKEEPING = word_set("created updated modified edited exported printed birth")
_AFTERWARDS = word_set(
    "visit visited accessed viewed opened checked verified reviewed approved closed due expiry expires expiration "
    "imported downloaded saved सत्यापन दौरा दौरे भ्रमण"
)
_GANG = word_set(
    "gang gangs group grp gp squad dasta dalam outfit band faction giroh गिरोह दस्ता दस्ते गैंग समूह दल गुट ग्रुप दलम"
)
_MAYBE_GANG = word_set("organisation organization org unit actor संगठन टोली")
_NOT_A_GANG = word_set(
    "size strength leader commander head count members number type area police patrol reporting age "
    "संख्या सरगना नेता कमांडर पुलिस गश्ती"
)
NAME_WORDS = word_set("name naam नाम")
_CAMP = word_set("camp post outpost picket chowki chauki base op cob fob tob कैंप कैम्प शिविर चौकी पिकेट ओपी")
_PLACE = _CAMP | word_set(
    "village vill town settlement hamlet station stn sta police ps p s o thana place site title label "
    "गाँव गांव ग्राम थाना थाने पुलिस स्टेशन"
)
_INITIALS_ALONE = word_set("p s o police पुलिस")
_HOW = word_set("how method mode कैसे माध्यम तरीका विधि")
_SOURCE = word_set("source type kind by स्रोत स्त्रोत प्रकार")
_GRADE = word_set("grade grades grading reliability reliabilit admiralty ग्रेड ग्रेडिंग विश्वसनीयता")
_MAYBE_GRADE = word_set("credibility confidence rating evaluation assessment quality certainty category श्रेणी मूल्यांकन")
_SERIAL = word_set("fid sn sno slno srno sl sr serial serialno क्रम क्रमांक क्रसं क्रमसं क्रमसंख्या")
FILLERS = word_set("of the armed id code no का की के") | NAME_WORDS
_JOINED = re.compile(
    r"\b(gang|group|camp|sighting|event|obs|report)(?=name\b|date\b|id\b)|\b(date)(?=of|seen)|\b(lat|long?|lng)(?=deg|min|sec|[dm]\b)"
    r"|\b(utm|grid)(?=[xyen]\b|zone|ref|east|north)|\b(also(?=called)|split(?=from|on|date)|end(?=date))"
    r"|\b(ps|st|dt|dist|district|state|vill|village|thana|station|place|site|beat|party)(?=name\b|no\b)"
)


def words_of(heading: str) -> list[str]:
    """The words of a heading, in lower case, with those that were run together set apart.

    >>> words_of("GangName"), words_of("Lat. (°N)"), words_of("तारीख़")
    (['gang', 'name'], ['lat', 'n'], ['तारीख'])
    """
    text = plain(re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", heading)).replace(NUKTA, "")
    text = re.sub(r"(?<=[a-z]{3})['’]s\b", "", text)  # or "Gang's latitude" would be south
    return re.findall(r"[a-z]+|[\u0900-\u0963]+", _JOINED.sub(r"\g<0> ", text))


@lru_cache(maxsize=1024)
def meaning_of(heading: str) -> Meaning | None:
    """What a heading says that its column holds, if anything.

    >>> meaning_of("Date of sighting").role, meaning_of("Gang strength")
    (<Role.DATE: 2>, None)
    """
    ordered = words_of(heading) if len(heading) <= LONGEST_VALUE else []
    words, joined = set(ordered), "".join(ordered)
    # Folding the spaces away as well reads "L A T" and "La titude".
    either = words | {joined}
    core, grid = words - FILLERS, words - _GRID_WORDS
    is_precision = words & _PRECISION or (words & _OF_PLACE and words & {"level", "type", "quality"})
    rules = (
        (joined in _SERIAL, Role.SERIAL, 0),
        (joined == "farok", Role.FAR_OK, 0),
        (words & _STRIPS and words - _STRIPS and words - _STRIPS <= LATITUDE_WORDS | LONGITUDE_WORDS, Role.ZONE, 0),
        (either & PAIR_WORDS or (words & LATITUDE_WORDS and words & LONGITUDE_WORDS), Role.POSITION, 0),
        (is_precision and not words & (DATE_WORDS | {"time"}), Role.PRECISION, 0),
        (either & LATITUDE_WORDS, Role.Y, 0),
        (either & LONGITUDE_WORDS, Role.X, 0),
        (grid & EASTING_WORDS and grid & NORTHING_WORDS and grid <= EASTING_WORDS | NORTHING_WORDS, Role.POSITION, 0),
        ("easting" in words or (grid and grid <= EASTING_WORDS), Role.X, 1),
        ("northing" in words or (grid and grid <= NORTHING_WORDS), Role.Y, 1),
        (words & _AFTERWARDS and words & (DATE_WORDS | {"time", "at", "on"}) and not words & BOOKKEEPING, Role.DATE, 2),
        (either & DATE_WORDS and not words & BOOKKEEPING, Role.DATE, 0),
        (joined in _GANG or (core & _GANG and core <= _GANG | _MAYBE_GANG), Role.GANG, 0),
        (words & _GRADE, Role.GRADE, 0),
        (words & WHEN_WORDS, Role.DATE, 1),
        (words & _HOW and "many" not in words, Role.HOW, 0),
        (words & _POSITION, Role.POSITION, 1),
        (words & _WHERE or (words & _GRID_OR_LINK and not words & (_GANG | _MAYBE_GANG)), Role.POSITION, 2),
        (words & (_GANG | _MAYBE_GANG) and not words & _NOT_A_GANG, Role.GANG, 1),
        (words & _MAYBE_GRADE, Role.GRADE, 1),
        (words & _SOURCE, Role.HOW, 1),
        (words & _MAYBE_DATE and not words & BOOKKEEPING, Role.DATE, 1),
        ((words & NAME_WORDS and not core) or (core & _CAMP and core <= _PLACE), Role.NAME, 0),
        ((core - _INITIALS_ALONE and core <= _PLACE) or joined in ("ps", "op"), Role.NAME, 1),
        (words & NAME_WORDS, Role.NAME, 2),
    )
    return next((Meaning(role, rank) for holds, role, rank in rules if holds), None)


def may_name_places(heading: str) -> bool:
    """Whether a heading such as "CRPF camp" or "Location" could stand over the names of places."""
    words = set(words_of(heading[:LONGEST_VALUE]))
    return bool(words & (_PLACE - _INITIALS_ALONE | {"location", "facility", "office", "स्थान"}))


def names_a_camp(heading: str) -> bool:
    """Whether a heading has a word for a camp, as "Block HQ camp" has."""
    return not _CAMP.isdisjoint(words_of(heading[:LONGEST_VALUE]))
