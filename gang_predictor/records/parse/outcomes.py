"""Words in a row which say that nobody was seen: a search that found nothing, or a gang that gave up."""

from __future__ import annotations

import re
from enum import Enum, auto

from .cells import NUKTA, Cell, is_yes, is_yes_or_no, plain
from .headings import Role, meaning_of, word_set, words_of
from .own_headings import is_headed_as, is_headed_as_remarks

LONGEST_REMARK = 200  # characters; a longer text is a story, and may tell of anything

# What is denied of these, as a heading or in a clause, is not denied of the gang.
_OTHER_THINGS = word_set(
    "recovery recovered seizure seized arms weapon weapons explosives ied casualty casualties injured hurt damage loss "
    "leader commander villagers before earlier since बरामदगी बरामद हथियार हताहत घायल नुकसान सरगना"
)
_LATER_OR_ELSEWHERE = word_set("action follow followup arrests case fir headline article कार्रवाई कार्यवाही")
_OF_THE_EVENT = word_set("event activity details observation name desc cmt category घटना गतिविधि")
_ASKS_IF_SEEN = re.compile(
    r"(?:(?:was|the|क्या|gang|group|गिरोह|दस्ता) )*(?:seen|sighted|sighting|देखा गया|दिखा)"
    r"|gang (?:found|present)|गिरोह मिला"
)

_GANG = (
    r"(?:gang|group|squad|dasta|cadre|member|(?:naxal|maoist|militant|extremist|insurgent|rebel)\w*|one|body|person)s?"
)
_HINDI_GANG = r"(?:गिरोह|दस्त|नक्सल|उग्रवाद|माओवाद|सदस्य|व्यक्ति|संदिग्ध|गतिविधि|हलचल|सफलता)\S*"
_CLAUSE = r"(?:^|[,;:.(।-] ?)"
_FOUND = "(?:found|seen|sighted|spotted|traced|located|observed|detected|noticed|met|present|there)"
_SEARCH = "(?:search|patrol|combing|operation|raid)"
# These say enough under any heading.
_PLAINLY_NOTHING = re.compile(
    rf"\b(?:(?:nothing|nobody|no (?:armed )?{_GANG}|noone)(?: \w+){{0,2}} {_FOUND}"
    r"|(?:found|saw|met) (?:nothing|nobody|no ?one)"
    rf"|{_GANG} (?:absent|(?:was |were |is |could )?not (?:be )?{_FOUND})|nil contact|(?:no|nil) sightings?"
    rf"|(?:nil|negative|empty|blank|fruitless|unfruitful|unsuccessful) {_SEARCH}"
    rf"|{_SEARCH}(?:ed| ops?| was)?\W+(?:nil|negative|nothing$|unsuccessful|in vain))\b"
    rf"|(?:कुछ|कोई|{_HINDI_GANG})(?: भी)?(?: हाथ)? नहीं?(?: (?:मिल|दिख|देख|पाय|लग)\S*|$)"
    r"|(?:सर्च|तलाशी|खोज|अभियान)\W+(?:निल|शून्य|असफल|निष्फल)"
)
_NOTHING = re.compile(
    rf"{_PLAINLY_NOTHING.pattern}|(?:{_CLAUSE}|but |{_SEARCH}\w* )(?:(?:none|not|could not be) {_FOUND}|untrace\w+)\b"
    r"|\b(?:(?:did ?n[o']t|could ?n[o']t) (?:find|see|trace|locate)|nil report|(?:result|contact)\W+(?:nil|negative)"
    r"|(?:no|nil|negative|without) (?:contact|trace|signs?|movement|presence|activity|result|success|luck)(?! n[ou])"
    r"|area (?:is |was )?clear|nothing (?:significant )?to report|ns?tr$|false (?:alarm|report|info\w*|tip)"
    r"|drew (?:a )?blank|(?:kuch+|koi)(?: bhi)? nahi\w*|^nahi\w* (?:mil|dikh)\w+)\b"
    rf"|(?:सुराग|संपर्क|सम्पर्क|पता) नही\S*|(?:{_CLAUSE}|में |पर )नहीं? (?:मिल|दिख|देख|पाय)\S*|खाली हाथ|सूचना (?:गलत|झूठी)"
)
_SAYS_NO = re.compile(r"nil|nothing|negative|empty|absent|unsuccessful|शून्य|निरंक|निल|असफल|निष्फल")  # as a whole result
_ENDED = re.compile(
    r"(?<!to )(?<!not )(?<!by )(?<!by a )(?<!from )(?<!from a )\bsurrender(?:ed|s)?\b(?! (?:cadre|member|naxal|maoist))"
    r"|\b(?:disbanded|dissolved|laid down (?:their )?(?:arms|weapons)|wiped out|gave themselves up|all arrested"
    r"|neutrali[sz]ed$|\w*samarpan)\b|समर्पण|सरेंडर|हथियार डाल"
)
_GANG_WAS_THERE = re.compile(
    r"\b(?:seen|saw|sighted|spotted|encounter|ambush\w*|attack\w*|fired|firing|fled|chased|levy)\b"
    r"|देख[ाेी]|दिख[ाेी]|मुठभेड|हमला|गोलीबारी|लेवी"
)
_DENIED = re.compile(r"\b(?:no|not|nil|without)(?: \w+){1,2}|\S+ नहीं?(?: \S+)?")


class NoSighting(Enum):
    """Why a row may be no sighting."""

    NOTHING_FOUND = auto()
    GANG_ENDED = auto()


class Topic(Enum):
    """What a column is about, which says how its words count against a sighting."""

    UNKNOWN = auto()
    REMARK = auto()
    RESULT = auto()  # or the method, where "Nil" alone says enough
    WHETHER_SEEN = auto()


def topic_of(heading: str) -> Topic | None:
    """What a column may tell of the sighting itself. None for one about arms, casualties or the search afterwards."""
    words = set(words_of(heading))
    if words & (_OTHER_THINGS | _LATER_OR_ELSEWHERE):
        return None
    if _ASKS_IF_SEEN.fullmatch(" ".join(words_of(heading.partition("(")[0]))):
        return Topic.WHETHER_SEEN
    if is_headed_as(Role.RESULT, heading):
        return Topic.RESULT
    is_method = (meaning := meaning_of(heading)) and meaning.role is Role.HOW
    return Topic.REMARK if is_method or words & _OF_THE_EVENT or is_headed_as_remarks(heading) else Topic.UNKNOWN


def denies_a_sighting(cell: Cell, topic: Topic | None) -> NoSighting | None:
    """What a cell says against its row. One that also says that the gang was there says nothing against it.

    >>> [denies_a_sighting(text, Topic.RESULT).name for text in ("Search, nothing found", "Nil", "आत्मसमर्पण किया")]
    ['NOTHING_FOUND', 'NOTHING_FOUND', 'GANG_ENDED']
    >>> [denies_a_sighting(text, Topic.REMARK) for text in ("Nil", "Seen at dawn; a search found nothing")]
    [None, None]
    """
    if topic is Topic.WHETHER_SEEN and is_yes_or_no(cell):
        return None if is_yes(cell) else NoSighting.NOTHING_FOUND
    if not isinstance(cell, str) or len(cell) > LONGEST_REMARK:
        return None
    text = re.sub(r"(?<=\w)[-_](?=\w)", " ", plain(cell).replace(NUKTA, "").replace("’", "'").strip(" ."))
    if topic in (Topic.RESULT, Topic.WHETHER_SEEN) and _SAYS_NO.fullmatch(text):
        return NoSighting.NOTHING_FOUND
    is_ended, nothing = _ENDED.search(text), _PLAINLY_NOTHING if topic is Topic.UNKNOWN else _NOTHING
    if not (is_ended or nothing.search(text)) or _GANG_WAS_THERE.search(_DENIED.sub("", _NOTHING.sub("", text))):
        return None
    clauses = [part for part in re.split(r"[,;।] ?|\. | but | and ", text) if _OTHER_THINGS.isdisjoint(words_of(part))]
    if nothing.search(", ".join(clauses)):
        return NoSighting.NOTHING_FOUND
    return NoSighting.GANG_ENDED if is_ended else None
