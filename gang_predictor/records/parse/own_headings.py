"""The headings that only some registers have: a camp's parties, the patrol log's, and those of the list of gangs."""

from __future__ import annotations

import re

from .cells import LONGEST_VALUE
from .headings import FILLERS, NAME_WORDS, Role, words_of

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


def is_headed_as(role: Role, heading: str) -> bool:
    """Whether a heading names one of the `OWN_ROLES`, which only some registers have.

    >>> is_headed_as(Role.PARTIES, "No. of patrol parties"), is_headed_as(Role.ENDED, "समाप्ति की तिथि")
    (True, True)
    """
    words = [word for word in words_of(heading[:LONGEST_VALUE]) if word not in FILLERS - NAME_WORDS]
    return role in OWN_ROLES and re.fullmatch(OWN_ROLES[role], " ".join(words)) is not None
