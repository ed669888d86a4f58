"""The columns of names, judged by their cells: gangs' names repeat, and the names of places do not."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Mapping

from ...core.register_kinds import RegisterKind
from ...core.text import tr
from ..parse.cells import is_blank, is_yes_or_no, text_of
from ..parse.dates import is_date
from ..parse.headings import BY_CELLS_ALONE, names_a_camp, word_set, words_of
from ..request import Request
from .header import Register
from .split import cells_of, mostly_holds

FEW_ROWS, MANY_ROWS = 4, 10  # so many serial numbers, or so many names, that all differ are no list of a unit's gangs
NEARLY_ALL = 0.8

_GENERATED_KEY = re.compile(r"(?=.*\d)(?:uuid:|\{)?(?:[\da-f]{8,}(?:-[\da-f]{4,})*|(?=.*\d\D+\d)[\w-]{20,})\}?", re.I)
_JUMBLE = re.compile(r"[a-z](?=[A-Z])|\d(?=[A-Za-z])|[A-Z]{2}(?=[a-z])")
_SAYS_KEY = word_set("id no code key uuid guid ref number")
_WIDER_THAN_A_PLACE = word_set(
    "country state st ut province district zila zilla dist distt dt commissionerate "
    "division subdivision sub range zone region circle block tehsil taluk "
    "देश राज्य प्रदेश जिला जिले जनपद मंडल प्रमंडल अनुमंडल प्रखंड अंचल तहसील"
)
_OFFICES = word_set("hq headquarter headquarters office मुख्यालय कार्यालय")
_OF_A_PERSON = word_set(
    "officer sho oc incharge charge head commander commandant contact chief person user father phone mobile email "
    "प्रभारी अधिकारी कमांडर मुखिया सरपंच"
)


def holds_gangs(register: Register, column: int, rank: int, request: Request) -> bool:
    """Whether a column that is headed like the gang's has gangs in it, and not keys, dates or answers of yes and no."""
    if mostly_holds(register, column, lambda cell: is_yes_or_no(cell) and len(text_of(cell)) > 1):
        return False
    if mostly_holds(register, column, lambda cell: "-" in text_of(cell) and is_date(cell)):
        return False
    names = _names(register, column)
    if 2 * len(names) > sum(names.values()) > 1 and _are_generated(names):
        return False
    is_vague = rank > 0 or bool(_SAYS_KEY & set(words_of(register.headings[column])))
    is_numbered = all(re.search(r"\d", name) for name in names)
    return not (is_vague and is_numbered and request.kind.is_main and never_repeats(register, column))


def never_repeats(register: Register, column: int) -> bool:
    """Whether a column differs in nearly every row, and in more rows than a new register's first sightings could."""
    names = _names(register, column)
    is_serial = all(re.search(r"\d{3}", name) for name in names)
    rows = sum(names.values())
    return rows >= (FEW_ROWS if is_serial else MANY_ROWS) and len(names) > NEARLY_ALL * rows


def warn_if_no_gang_repeats(register: Register, column: int, request: Request) -> None:
    """Warns of a gang column that differs in nearly every row, which would give each gang a single sighting."""
    if never_repeats(register, column):
        cause = tr(
            "The gang column, {column}, differs in nearly every row, so it may hold something else.",
            column=register.label(column, request.kind),
        )
        request.warn(f"{cause} {how_to_name_the_gangs(request)}")


def how_to_name_the_gangs(request: Request) -> str:
    """The sentence that says how to choose the column of gangs."""
    return tr("If a column names the gangs, give it in {setting}.", setting=request.setting("GANG_FIELD"))


def place_names(register: Register, ranks: Mapping[int, int], kind: RegisterKind) -> int | None:
    """The column of the places' names, or None. `ranks` has the columns that could be it, the plainest lowest.

    It is the best headed of those that tell the places apart, and never one of districts or of people.
    """
    counts, order = {}, {}
    for column, rank in ranks.items():
        heading, names = register.headings[column], _names(register, column)
        words = set(words_of(heading))
        is_place = names_a_camp(heading) or words & _OFFICES  # "Block HQ" is a place, and no block
        is_others = words & _OF_A_PERSON or (words & _WIDER_THAN_A_PLACE and not is_place)
        is_worded = mostly_holds(register, column, lambda cell: any(map(str.isalpha, text_of(cell))))
        is_plain = rank == 0 or (rank == 1 and kind.is_named_in(heading))  # villages may share a name
        if (
            names
            and not is_others
            and (is_plain or ((is_worded or rank < BY_CELLS_ALONE) and 2 * len(names) > sum(names.values())))
        ):
            counts[column] = len(names)
            order[column] = not is_worded, bool(words & (_SAYS_KEY | {"type"})), rank
    telling = [column for column, count in counts.items() if count >= NEARLY_ALL * max(counts.values())]
    return min(telling, key=order.__getitem__) if telling else None


def _names(register: Register, column: int) -> Counter[str]:
    """How often each name comes in the whole column. In a sample, many gangs would seem never to repeat."""
    names: Counter[str] = Counter()
    for cell, count in Counter(cells_of(register.rows, column)).items():
        if not is_blank(cell):
            names[text_of(cell)] += count
    return names


def _are_generated(names: Collection[str]) -> bool:
    """Whether names are a program's keys: hexadecimal, or of one length and with their case or figures jumbled."""
    if all(map(_GENERATED_KEY.fullmatch, names)):
        return True
    is_uniform = len(set(map(len, names))) == 1 and all(re.fullmatch(r"[\w-]{6,}", name, re.ASCII) for name in names)
    return len(names) > 2 and is_uniform and 2 * sum(len(_JUMBLE.findall(name)) > 1 for name in names) > len(names)
