"""What a column's heading says it holds, in English or Hindi."""

from __future__ import annotations

import re
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from .cells import LONGEST_VALUE, NUKTA, plain
from .dates import DateOrder
from .positions import HEMISPHERES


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
    # These are looked for only in a register that has them, by `is_headed_as`.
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


class DateSubject(Enum):
    """What a heading says that its dates are the dates of."""

    UNSAID = auto()
    SIGHTING = auto()
    PERHAPS_SIGHTING = auto()  # "When?" or "Last seen", which beside a plain "Date" may mean something else
    PAPERWORK = auto()  # a report or an entry in a register
    UPLOAD = auto()  # of a form
    TIMESTAMP = auto()  # a form's upload, but also a receiver's fix


class Meaning(NamedTuple):
    """The role that a heading names, and how plainly."""

    role: Role
    rank: int = 0  # a column of rank 1 is used only where there is none of rank 0


def word_set(text: str) -> frozenset[str]:
    """The words of a text that lists them with spaces."""
    return frozenset(text.split())


_LATITUDE = word_set("lat lats latt latitude latitudes lattitude latitute latitud latdd अक्षांश अक्षान्श अक्षांस लैटिट्यूड")
_LONGITUDE = word_set(
    "lon long lng longs longi longitude longitudes longtitude logitude longitute longitud londd longdd "
    "देशांतर देशान्तर रेखांश लॉन्गिट्यूड"
)
RECEIVED = word_set("received receipt recd प्राप्ति प्राप्त")
_EASTING = word_set("x xcoord easting eastings east e पूर्व पूर्वांक ईस्टिंग")
_NORTHING = word_set("y ycoord northing northings north n उत्तर उत्तरांक नॉर्दिंग नॉर्थिंग")
_GRID_WORDS = word_set(
    "point coord coords coordinate co ordinate utm grid gps m metres meters deg degrees dd wgs pos in"
)
_PAIRS = word_set("latlong latlon latlng lonlat longlat lnglat xy")
_POSITION = word_set(
    "wkt geom geometry position location coordinates coordinate coords ordinates gps point "
    "निर्देशांक स्थिति स्थान लोकेशन जीपीएस"
)
_GRID_OR_LINK = word_set("mgrs utm grid gr link url map maps geo geopoint ग्रिड लिंक")
_WHERE = word_set("where कहाँ कहां")
_PRECISION = word_set("precision prec accuracy specificity resolution geoprecision सटीकता परिशुद्धता शुद्धता")
_OF_PLACE = word_set("location geo geocode geocoding spatial position coordinate coordinates coord")
_WHEN = word_set("when kab कब")
UTC_WORDS = word_set("utc gmt zulu")
_OTHER_TIME = word_set("last first previous prior earlier next पिछली पिछला पहली अंतिम")
_SEEN = word_set(
    "see saw seen sighted sighting spotted observed observation occurred occurrence happened incident event "
    "encounter doo dos देखा देखे देखी देखने दिखा दिखे दिखने घटना"
)
_UPLOAD = word_set(
    "submission submitted submit upload uploaded sync synced completion completed created creation edit today sent "
    "अपलोड जमा सबमिशन"
)
_FORM_TIMES = word_set("timestamp टाइमस्टैम्प टाइमस्टैंप start end starttime endtime")
_PAPERWORK = word_set("entry entered report reported logged recorded प्रविष्टि रिपोर्ट") | RECEIVED
_DATE = word_set("date dates dt dated datetime timestamp dinank tarikh tareekh दिनांक दिनाँक दि तारीख तिथि डेट")
_MAYBE_DATE = word_set("time day when seen sighted observed reported begin doo dos समय दिन टाइमस्टैम्प टाइमस्टैंप") | RECEIVED
BOOKKEEPING = word_set("created updated modified edited exported printed birth")
_AFTERWARDS = word_set(
    "visit visited accessed viewed opened checked verified reviewed approved closed due expiry expires expiration "
    "imported downloaded saved सत्यापन"
)
_GANG = word_set(
    "gang gangs group grp gp squad dasta dalam outfit band faction giroh गिरोह दस्ता दस्ते गैंग समूह दल गुट ग्रुप दलम"
)
_MAYBE_GANG = word_set("organisation organization org unit actor संगठन टोली")
_NOT_A_GANG = word_set(
    "size strength leader commander head count members number type area police patrol reporting age "
    "संख्या सरगना नेता कमांडर पुलिस गश्ती"
)
_NAME = word_set("name naam नाम")
_CAMP = word_set("camp post outpost picket base op cob fob tob कैंप कैम्प शिविर चौकी पिकेट ओपी")
_PLACE = _CAMP | word_set(
    "village vill town settlement hamlet station police ps p s o thana place site title label गाँव गांव ग्राम थाना थाने"
)
_INITIALS_ALONE = word_set("p s o police")
_HOW = word_set("how method mode कैसे माध्यम तरीका विधि")
_SOURCE = word_set("source type kind by स्रोत स्त्रोत प्रकार")
_GRADE = word_set("grade grades grading reliability admiralty ग्रेड ग्रेडिंग विश्वसनीयता")
_MAYBE_GRADE = word_set("credibility confidence rating evaluation assessment quality certainty category श्रेणी मूल्यांकन")
_SERIAL = word_set("fid sn sno slno srno sl sr serial serialno क्रम क्रमांक क्रसं क्रमसं क्रमसंख्या")
_FILLERS = word_set("of the armed id code no का की के") | _NAME
_ON = "(?:date|dt|on|day|since|तिथि|तारीख|दिनांक)"
_END = "(?:end|ended|ending|disbanded|disbanding|surrender|surrendered|समाप्त|समाप्ति|अंत|आत्मसमर्पण)"
_SPLIT = "(?:split|splinter|splintered|broke away|विभाजन|विभाजित|अलग(?: होने| हुआ)?)"
OWN_ROLES = {  # a pattern for the whole heading, less such words as "of" and "no."
    Role.PARTIES: r"(?!.*(?:name|नाम))(?:.* )?(?:parties|teams|patrols|party (?:count|number)"
    r"|दलों|टोलियाँ|पार्टियाँ|पार्टियां)(?: .*)?|(?:गश्ती |गश्त )?(?:दल|पार्टी)(?: संख्या)?|party",
    Role.BEAT: r"(?:.* )?(?:beats?|बीट)(?: (?:name|number|patrolled|visited|covered|नाम|संख्या))?",
    Role.PARTY: r"(?:name )?(?:patrol |गश्ती |गश्त )?(?:party|team|दल|पार्टी|टीम|टोली)"
    r"(?: (?:name|number|नाम|संख्या))?|track name",
    Role.RESULT: r"(?:.* )?(?:results?|outcome|findings?|परिणाम|नतीजा|नतीजे)(?: .*)?|report|रिपोर्ट",
    Role.ALSO_CALLED: r"(?:.* )?(?:also (?:called|known)|alias(?:es)?|a ?k ?a|formerly|उर्फ|उपनाम"
    r"|(?:other|old|former|earlier|previous|alternate|alternative) names?|(?:अन्य|दूसरा|दूसरे|पुराना|पुराने) नाम)(?: .*)?",
    Role.ENDED: rf"(?:{_ON} )?{_END}(?: होने| हुआ)?(?: {_ON})*",
    Role.SPLIT_FROM: rf"(?:.* )?(?:{_SPLIT} from|split off from|parent|मूल|किससे|से {_SPLIT})(?: .*)?",
    Role.SPLIT_ON: rf"(?:{_ON} |कब )?{_SPLIT}(?: {_ON})+|(?:{_ON}|कब) {_SPLIT}",
}
_JOINED = re.compile(
    r"\b(gang|group|camp|sighting|event|obs|report)(?=name\b|date\b|id\b)|\b(date)(?=of|seen)|\b(lat|long?|lng)(?=deg|min|sec|[dm]\b)"
    r"|\b(utm|grid)(?=[xyen]\b|zone|ref|east|north)"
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
    core, grid = words - _FILLERS, words - _GRID_WORDS
    is_precision = words & _PRECISION or (words & _OF_PLACE and words & {"level", "type", "quality"})
    rules = (
        (joined in _SERIAL, Role.SERIAL, 0),
        (joined == "farok", Role.FAR_OK, 0),
        (either & _PAIRS or (words & _LATITUDE and words & _LONGITUDE), Role.POSITION, 0),
        (is_precision and not words & (_DATE | {"time"}), Role.PRECISION, 0),
        (either & _LATITUDE, Role.Y, 0),
        (either & _LONGITUDE, Role.X, 0),
        (grid & _EASTING and grid & _NORTHING and grid <= _EASTING | _NORTHING, Role.POSITION, 0),
        ("easting" in words or (grid and grid <= _EASTING), Role.X, 1),
        ("northing" in words or (grid and grid <= _NORTHING), Role.Y, 1),
        (words & _AFTERWARDS and words & (_DATE | {"time", "at", "on"}) and not words & BOOKKEEPING, Role.DATE, 2),
        (either & _DATE and not words & BOOKKEEPING, Role.DATE, 0),
        (joined in _GANG or (core & _GANG and core <= _GANG | _MAYBE_GANG), Role.GANG, 0),
        (words & _GRADE, Role.GRADE, 0),
        (words & _WHEN, Role.DATE, 1),
        (words & _HOW and "many" not in words, Role.HOW, 0),
        (words & _POSITION, Role.POSITION, 1),
        (words & _WHERE or (words & _GRID_OR_LINK and not words & (_GANG | _MAYBE_GANG)), Role.POSITION, 2),
        (words & (_GANG | _MAYBE_GANG) and not words & _NOT_A_GANG, Role.GANG, 1),
        (words & _MAYBE_GRADE, Role.GRADE, 1),
        (words & _SOURCE, Role.HOW, 1),
        (words & _MAYBE_DATE and not words & BOOKKEEPING, Role.DATE, 1),
        ((words & _NAME and not core) or (core & _CAMP and core <= _PLACE), Role.NAME, 0),
        ((core - _INITIALS_ALONE and core <= _PLACE) or joined in ("ps", "op"), Role.NAME, 1),
        (words & _NAME, Role.NAME, 2),
    )
    return next((Meaning(role, rank) for holds, role, rank in rules if holds), None)


def is_headed_as(role: Role, heading: str) -> bool:
    """Whether a heading names one of the `OWN_ROLES`, which only some registers have.

    >>> is_headed_as(Role.PARTIES, "No. of patrol parties"), is_headed_as(Role.ENDED, "समाप्ति की तिथि")
    (True, True)
    """
    words = [word for word in words_of(heading[:LONGEST_VALUE]) if word not in _FILLERS - _NAME]
    return role in OWN_ROLES and re.fullmatch(OWN_ROLES[role], " ".join(words)) is not None


def may_name_places(heading: str) -> bool:
    """Whether a heading such as "CRPF camp" or "Location" could stand over the names of places."""
    words = set(words_of(heading[:LONGEST_VALUE]))
    return bool(words & (_PLACE - _INITIALS_ALONE | {"location", "स्थान"}))


def is_plainly_the_date(heading: str) -> bool:
    """Whether a heading says "date", or "date of sighting", and no more."""
    return set(words_of(heading)) - _FILLERS <= _DATE | {"sighting", "seen"}


def date_subject(heading: str) -> DateSubject:
    """What a column's dates are the dates of.

    >>> [date_subject(heading).name for heading in ("When was it seen?", "_submission_time", "Timestamp", "Date")]
    ['SIGHTING', 'UPLOAD', 'TIMESTAMP', 'UNSAID']
    """
    words = words_of(heading)
    rules = (
        (_UPLOAD.intersection(words), DateSubject.UPLOAD),
        (_PAPERWORK.intersection(words), DateSubject.PAPERWORK),
        (_SEEN.intersection(words) and _OTHER_TIME.isdisjoint(words), DateSubject.SIGHTING),
        ((_SEEN | _WHEN | {"which"}).intersection(words), DateSubject.PERHAPS_SIGHTING),
        ("timestamp" in words or "".join(words) in _FORM_TIMES, DateSubject.TIMESTAMP),
    )
    return next((subject for holds, subject in rules if holds), DateSubject.UNSAID)


def is_about_time(heading: str) -> bool:
    """Whether a heading has a word such as "when", "day" or "date"."""
    return bool((_WHEN | _DATE | {"day", "on"}).intersection(words_of(heading)))


def stated_order(heading: str) -> DateOrder:
    """What a heading such as "Date (dd/mm/yy)" says of the dates under it."""
    letters = re.search(r"\b([dmy])\1*\W?([dmy])\2*\W?([dmy])\3*\b", plain(heading))
    orders = {"dmy": DateOrder.DAY_FIRST, "mdy": DateOrder.MONTH_FIRST, "ymd": DateOrder.YEAR_FIRST}
    return orders.get("".join(letters.groups()) if letters else "", DateOrder.DETECT)


def says_utc(heading: str) -> bool:
    """Whether a heading says that its times are in UTC itself, and not in a zone such as UTC+5:30."""
    return not UTC_WORDS.isdisjoint(words_of(heading)) and not re.search(r"[-+] ?0?[1-9]", heading)


def says_minutes_follow_the_point(heading: str) -> bool:
    """Whether a heading such as "Lat (DD.MMSS)" says that its numbers are not decimal."""
    return re.search(r"\bd+\.mm(?:ss+)?\b", plain(heading).replace("_", " ")) is not None


def first_axis(heading: str) -> str:
    """Which coordinate a heading such as "Lat, Long" puts first: "x", "y", or "" where it does not say."""
    for word in words_of(heading):
        if word in _LONGITUDE or word in _EASTING or word in ("lonlat", "longlat", "lnglat", "xy"):
            return "x"
        if word in _LATITUDE or word in _NORTHING or word in _PAIRS:
            return "y"
    return ""


def sign_of(heading: str, axis: str) -> int:
    """The sign that a heading gives its numbers: -1 for "Longitude (W)", where they go without their minus."""
    words = set(words_of(heading))
    sides = {HEMISPHERES[word] for word in words if word in HEMISPHERES}
    seconds = "s" in words and words & {"m", "min"}
    return -1 if (axis, -1) in sides and (axis, 1) not in sides and not seconds else 1
