"""The columns of names, judged by their cells: gangs' names repeat, and the names of places do not."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ...core.records import gang_key
from ...core.text import tr
from ..parse.cells import is_blank, is_yes_or_no, text_of
from ..parse.dates import parse_date
from ..parse.faults import Fault
from ..parse.headings import word_set, words_of
from ..request import Request
from .header import Register
from .split import mostly_holds, sample

FEW_ROWS, MANY_ROWS = 4, 10  # so many keys, or so many names, that all differ are no list of a unit's gangs
NEARLY_ALL = 0.8

_GENERATED_KEY = re.compile(r"(?=.*\d)(?:uuid:|\{)?(?:[\da-f]{8,}(?:-[\da-f]{4,})*|(?=.*\d\D+\d)[\w-]{20,})\}?", re.I)
_SAYS_KEY = word_set("id no code key uuid guid ref number")
_WIDER_THAN_A_PLACE = word_set(
    "country state ut district dist distt dt division subdivision sub range zone region circle block tehsil taluk "
    "देश राज्य प्रदेश जिला जिले जनपद मंडल प्रमंडल अनुमंडल प्रखंड अंचल तहसील"
)
_OF_A_PERSON = word_set(
    "officer sho oc incharge charge commander commandant contact head chief person user father phone mobile email "
    "प्रभारी अधिकारी कमांडर मुखिया सरपंच"
)


def holds_gangs(register: Register, column: int, rank: int, request: Request) -> bool:
    """Whether a column that is headed like the gang's has gangs in it, and not keys, dates or answers of yes and no."""
    names = _names(register, column)
    is_vague = rank > 0 or bool(_SAYS_KEY & set(words_of(register.headings[column])))
    if mostly_holds(register, column, lambda cell: is_yes_or_no(cell) and len(text_of(cell)) > 1):
        return False
    if mostly_holds(register, column, lambda cell: "-" in text_of(cell) and not isinstance(parse_date(cell), Fault)):
        return False
    if 2 * len(set(names)) > len(names) > 1 and all(map(_GENERATED_KEY.fullmatch, names)):
        return False
    are_numbered = len(names) >= FEW_ROWS and _nearly_all_differ(names) and all(re.search(r"\d", n) for n in names)
    return not (are_numbered and is_vague and request.kind.is_main)


def warn_if_no_gang_repeats(register: Register, column: int, request: Request) -> None:
    """Warns of a gang column that differs in nearly every row, which would give each gang a single sighting."""
    if len(names := _names(register, column)) >= MANY_ROWS and _nearly_all_differ(names):
        cause = tr(
            "The gang column, {column}, differs in nearly every row, so it may hold something else.",
            column=register.label(column, request.kind),
        )
        mend = tr("If a column names the gangs, give it in {setting}.", setting=request.setting("GANG_FIELD"))
        request.warn(f"{cause} {mend}")


def place_names(register: Register, ranks: Mapping[int, int]) -> int | None:
    """Of these columns, the best headed among those that tell the places apart. Never a district's or a person's."""
    counts = {}
    for column, rank in ranks.items():
        names = _names(register, column)
        is_others = set(words_of(register.headings[column])) & (_WIDER_THAN_A_PLACE | _OF_A_PERSON)
        is_worded = mostly_holds(register, column, lambda cell: any(map(str.isalpha, text_of(cell))))
        if names and not is_others and (rank == 0 or (is_worded and 2 * len(set(names)) > len(names))):
            counts[column] = len(set(names)), is_worded
    most = max((count for count, _ in counts.values()), default=0)
    telling = [column for column, (count, _) in counts.items() if count >= NEARLY_ALL * most]
    return min(telling, key=lambda column: (not counts[column][1], ranks[column])) if telling else None


def _names(register: Register, column: int) -> list[str]:
    return [gang_key(text_of(cell)) for cell in sample(register, column) if not is_blank(cell)]


def _nearly_all_differ(names: list[str]) -> bool:
    return len(set(names)) > NEARLY_ALL * len(names)
