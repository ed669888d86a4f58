"""Words in a row which say that nobody was seen: a search that found nothing, or a gang that gave up."""

from __future__ import annotations

import re
from enum import Enum, auto

from .cells import NUKTA, Cell, is_yes, is_yes_or_no, plain
from .headings import Role, word_set, words_of
from .own_headings import is_headed_as

LONGEST_REMARK = 200  # characters; a longer text is a story, and may tell of anything

# What is denied of these, as a heading or in a clause, is not denied of the gang.
_OTHER_THINGS = word_set(
    "recovery recovered seizure seized arms weapon weapons explosives ied casualty casualties injured hurt damage loss "
    "leader commander villagers before earlier since बरामदगी बरामद हथियार हताहत घायल नुकसान सरगना"
)
_LATER_OR_ELSEWHERE = word_set("action follow followup arrests headline article कार्रवाई कार्यवाही")
_ASKS_IF_SEEN = word_set("seen sighted sighting found present देखा दिखा मिला")
_BESIDE_THE_QUESTION = word_set("was gang group the y n yes no or गिरोह दस्ता क्या गया")

_FOUND = "(?:found|seen|sighted|spotted|traced|located|observed|detected|noticed|met|present|there)"
_SEARCH = "(?:search|patrol|combing|operation|raid)"
_NOTHING = re.compile(
    rf"\b(?:(?:nothing|none|nobody|no)(?: \w+){{0,3}} {_FOUND}|not (?:be )?{_FOUND}|untrace\w+|(?:gang|group) absent"
    r"|(?:found|saw|met) (?:nothing|nobody|no ?one)|(?:did ?n[o']t|could ?n[o']t) (?:find|see|trace|locate)"
    r"|(?:no|nil|negative|without) (?:contact|sightings?|trace|signs?|movement|presence|activity|result|success|luck)"
    r"(?! (?:no|number))"
    rf"|(?:nil|negative|empty|blank|fruitless|unfruitful|unsuccessful) (?:report|{_SEARCH})"
    rf"|(?:{_SEARCH}|result|contact)(?:ed| ops?| was)?\W+(?:nil|negative|nothing$|unsuccessful|in vain)"
    r"|area (?:is |was )?clear|nothing (?:significant )?to report|ns?tr$|false (?:alarm|report|info\w*|tip)"
    r"|drew (?:a )?blank|(?:kuch+|koi)(?: bhi)? nahi\w*|nahi\w* (?:mil|dikh)\w+)\b"
    r"|(?:कुछ|कोई|सुराग|संपर्क|सम्पर्क|पता)(?: \S+){0,2} नहीं?(?: (?:मिल|दिख|देख|पाय)\S*)?|नहीं? (?:मिल|दिख|देख|पाय)\S*"
    r"|खाली हाथ|(?:सर्च|तलाशी|खोज|अभियान)\W+(?:निल|शून्य|असफल|निष्फल)|सूचना (?:गलत|झूठी)"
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


class Telling(Enum):
    """What a column tells of its row."""

    REMARK = auto()
    RESULT = auto()  # or the method, where "Nil" alone says enough
    WHETHER_SEEN = auto()


def telling_of(heading: str) -> Telling | None:
    """What a column may tell of the sighting itself. None for one about arms, casualties or the search afterwards."""
    words = set(words_of(heading))
    if words & (_OTHER_THINGS | _LATER_OR_ELSEWHERE):
        return None
    if words & _ASKS_IF_SEEN and words <= _ASKS_IF_SEEN | _BESIDE_THE_QUESTION:
        return Telling.WHETHER_SEEN
    return Telling.RESULT if is_headed_as(Role.RESULT, heading) else Telling.REMARK


def denies_a_sighting(cell: Cell, telling: Telling | None) -> NoSighting | None:
    """What a cell says against its row. One that also says that the gang was there says nothing against it.

    >>> [denies_a_sighting(text, Telling.RESULT).name for text in ("Search, nothing found", "Nil", "आत्मसमर्पण किया")]
    ['NOTHING_FOUND', 'NOTHING_FOUND', 'GANG_ENDED']
    >>> [denies_a_sighting(text, Telling.REMARK) for text in ("Nil", "Seen at dawn; a search found nothing")]
    [None, None]
    """
    if telling is Telling.WHETHER_SEEN and is_yes_or_no(cell):
        return None if is_yes(cell) else NoSighting.NOTHING_FOUND
    if not isinstance(cell, str) or len(cell) > LONGEST_REMARK:
        return None
    text = re.sub(r"(?<=\w)[-_](?=\w)", " ", plain(cell).replace(NUKTA, "").replace("’", "'").strip(" ."))
    if telling is not Telling.REMARK and _SAYS_NO.fullmatch(text):
        return NoSighting.NOTHING_FOUND
    is_ended = _ENDED.search(text)
    if not (is_ended or _NOTHING.search(text)) or _GANG_WAS_THERE.search(_DENIED.sub("", _NOTHING.sub("", text))):
        return None
    clauses = [part for part in re.split(r"[,;।]|\. | but | and ", text) if _OTHER_THINGS.isdisjoint(words_of(part))]
    if _NOTHING.search(", ".join(clauses)):
        return NoSighting.NOTHING_FOUND
    return NoSighting.GANG_ENDED if is_ended else None
