"""The headings that only some registers have: a camp's parties, the patrol log's, and those of the list of gangs."""

from __future__ import annotations

import re

from .cells import LONGEST_VALUE
from .headings import FILLERS, NAME_WORDS, Role, word_set, words_of

_ON = "(?:date|dt|on|day|since|तिथि|तारीख|दिनांक)"
_END = "(?:end|ended|ending|disbanded|disbanding|surrender|surrendered|dissolved|closed|समाप्त|समाप्ति|अंत|आत्मसमर्पण)"
_SPLIT = "(?:split|splinter|splintered|broke away|विभाजन|विभाजित|अलग(?: होने| हुआ)?)"
_REMARKS = word_set("remark remarks note notes comment comments description status happened टिप्पणी अभ्युक्ति विवरण स्थिति")
OWN_ROLES = {  # a pattern for the whole heading, less such words as "of" and "no."
    Role.PARTIES: r"(?!.*(?:name|नाम))(?:.* )?(?:parties|teams|patrols|party (?:count|number)"
    r"|दलों|(?:टोलि|पार्टि)(?:याँ|यां|यों)|टीमें|टीमों)(?: .*)?"
    r"|(?:गश्ती |गश्त )?(?:दल|पार्टी|टीम)(?: संख्या)?|(?:nos |number )?(?:patrol )?party",
    Role.BEAT: r"(?:.* )?(?:beats?|बीट)(?: (?:name|number|area|patrolled|visited|covered|नाम|संख्या))?"
    r"|(?:area|square) (?:patrolled|covered)",
    Role.PARTY: r"(?:name )?(?:patrol |गश्ती |गश्त )?(?:party|team|दल|पार्टी|टीम|टोली)"
    r"(?: (?:name|number|team|नाम|संख्या))?|track name",
    Role.RESULT: r"(?:.* )?(?:results?|outcome|findings?|परिणाम|नतीजा|नतीजे)(?: .*)?|report|रिपोर्ट",
    Role.ALSO_CALLED: r"(?:.* )?(?:also (?:called?|known?)|spellings|alias(?:es)?|a ?k ?a|formerly|उर्फ|उपनाम"
    r"|(?:other|old|former|earlier|previous|alternate|alternative) names?|(?:अन्य|दूसरा|दूसरे|पुराना|पुराने) नाम)(?: .*)?",
    Role.ENDED: rf"(?:{_ON} )?{_END}(?: होने| हुआ)?(?: {_ON})*|(?:active )?(?:until|till)",
    Role.SPLIT_FROM: rf"(?:.* )?(?:{_SPLIT} from|split off from|offshoot|parent|मूल|किससे|से {_SPLIT})(?: .*)?|splinter",
    Role.SPLIT_ON: rf"(?:{_ON} |कब )?{_SPLIT}(?: {_ON})+|(?:{_ON}|कब) {_SPLIT}|split|विभाजन",
}


def is_headed_as(role: Role, heading: str) -> bool:
    """Whether a heading names a column that only some registers have, such as a camp's parties or a patrol's beat.

    >>> is_headed_as(Role.PARTIES, "No. of patrol parties"), is_headed_as(Role.ENDED, "समाप्ति की तिथि")
    (True, True)
    """
    whole = heading[:LONGEST_VALUE]
    forms = (words_of(text) for text in (whole, whole.partition("(")[0]))  # "Ended (dd/mm/yy)"
    texts = (" ".join(word for word in words if word not in FILLERS - NAME_WORDS) for words in forms)
    return role in OWN_ROLES and any(re.fullmatch(OWN_ROLES[role], text) for text in texts)


def is_headed_as_remarks(heading: str) -> bool:
    """Whether a heading such as "Remarks" or "Status" leaves open what its cells tell."""
    return not _REMARKS.isdisjoint(words_of(heading[:LONGEST_VALUE]))
