"""A tip's grade, which a register may keep in two columns: one for the source, and one for the report."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Mapping, Sequence

from ...core.text import tr
from ..formats.worksheet import Row
from ..parse.cells import Cell, is_blank
from ..parse.grades import is_ungraded, middle_grade, parse_grade, scale_of
from ..parse.headings import Role, word_set, words_of
from ..request import Request
from .header import Register
from .split import Columns, sample

# A shapefile cuts a heading to ten letters.
_OF_THE_SOURCE = word_set("source src informer informant reliability स्रोत स्त्रोत मुखबिर")
_OF_THE_REPORT = word_set(
    "information informatio info intelligence report content credibility accuracy validity veracity truth "
    "सूचना खबर सत्यता सटीकता"
)
_GRADING = word_set(
    "grade reliability credibility credibilit cred accuracy validity veracity truth confirmation probability rating "
    "evaluation assessment विश्वसनीयता सत्यता सटीकता मूल्यांकन"
)
# Under such a heading, the figures 1 to 6 are no grades.
_COUNTING = word_set("no number id row count age days km m metres gps location position संख्या क्रमांक")
_HALVES = {"letter", "number"}


def grade_columns(register: Register, headed: Mapping[int, int], free: Sequence[int], request: Request) -> Columns:
    """The column of grades, or the two that hold the halves of a code. It warns of any other that is left out.

    `headed` gives the rank of each column that is headed as a grade, or only the one that the user named.
    """
    words = {column: set(words_of(register.headings[column])) for column in (*headed, *free)}
    sides = {column: _side(own) for column, own in words.items()}
    # A heading that is merged over both halves leaves the second with none, or with QGIS's "field_6".
    unheaded = {column for column, own in words.items() if own <= {"field"} and column - 1 in headed}
    grading = unheaded | {column for column, own in words.items() if headed.get(column) == 0 or own & _GRADING}
    possible = [c for c, own in words.items() if c in headed or ((sides[c] or c in grading) and not own & _COUNTING)]
    scales = {column: _scale(register, column) for column in possible}
    ranked = sorted(scales, key=lambda column: (scales[column] != "code", headed.get(column, 9), column))

    def are_halves(pair: tuple[int, int]) -> bool:
        kinds, are_opposite = (
            {scales[column] for column in pair},
            {sides[column] for column in pair} == {"source", "report"},
        )
        return (are_opposite and not kinds & {"", "code"}) or (kinds == _HALVES and grading.issuperset(pair))

    pairs = list(filter(are_halves, itertools.combinations(ranked, 2)))
    used = [column for column in ranked if column in headed][:1]
    if Role.GRADE not in request.fields and pairs and not (used and scales[used[0]] == "code"):
        used = sorted(pairs[0])
    if used and scales[used[0]] != "code":
        graded = {column for pair in pairs for column in pair} | {column for column in headed if scales[column]}
        if len(used) == 1:  # a lone "Informer" is more likely a code name than a grade
            graded |= {c for c in scales if sides[c] == "report" and {scales[c], scales[used[0]]} == _HALVES}
        _warn_of_left_out(register, used, sorted(graded - set(used)), request)
    return dict(zip((Role.GRADE, Role.OTHER_GRADE), used))


def read_grades(rows: Sequence[Row], columns: Columns, request: Request) -> tuple[dict[int, int | None], list[int]]:
    """Each row's grade, and the rows whose grade is not known. Those count as ungraded."""
    cells = {row.number: (row.at(columns[Role.GRADE]), row.at(columns.get(Role.OTHER_GRADE))) for row in rows}
    halves = {
        pair: [parse_grade(cell) for cell in pair if not is_ungraded(cell)]
        for pair in request.through(list(set(cells.values())), 0.6, 0.6)
    }
    grades = {
        pair: middle_grade([half for half in both if half is not None]) if both and None not in both else None
        for pair, both in halves.items()
    }
    unknown = [row for row, pair in cells.items() if None in halves[pair]]
    return {row: grades[pair] for row, pair in cells.items()}, unknown


def _side(words: set[str]) -> str:
    """What a heading with these words would grade: the "report", the "source", or "" if it does not say."""
    if words & _OF_THE_REPORT and "source" not in words:
        return "report"
    return "source" if words & _OF_THE_SOURCE else ""


def _scale(register: Register, column: int) -> str:
    """How most of a column's grades are written, or "" if most of its cells are no grades."""
    scales = Counter(scale_of(cell) for cell in sample(register, column) if not is_blank(cell))
    return max(scales, key=scales.__getitem__, default="")


def _warn_of_left_out(register: Register, used: list[int], others: list[int], request: Request) -> None:
    def grades(column: int) -> list[Cell]:
        return list(map(parse_grade, sample(register, column)))

    if others := [column for column in others if grades(column) not in map(grades, used)]:
        request.warn(
            tr(
                "The grades come from {used}, and {others}, which seems to hold grades too, is left out. To count "
                "both, write them in one column as a code, such as B2.",
                used=" + ".join(register.label(column, request.kind) for column in used),
                others=", ".join(register.label(column, request.kind) for column in others),
            )
        )
