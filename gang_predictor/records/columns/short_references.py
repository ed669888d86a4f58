"""Grid references such as 245583, which say where a place lies in a 100 km square, but not in which square."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping

from ...core.errors import UserError
from ...core.text import tr
from ..formats.worksheet import listed
from ..parse.cells import Cell, is_blank, short_text
from ..parse.faults import Fault
from ..parse.grid_references import SQUARE_M, in_square, middle_of_mgrs_square, offsets_in_square
from ..request import Request
from .map_grids import has_own_squares, middle_of_own_square, nearest_with_offsets
from .position_crs import Written, WrittenRows

WIDEST_GAP_M = 70_000  # of empty ground between the rows of one square


def in_squares(cells: Mapping[int, Cell], squares: Mapping[int, Cell], request: Request) -> WrittenRows:
    """Each row's short reference, placed in the square of its row, or else in that of the setting.

    They are MGRS, unless the user's CRS has a grid of its own. Even then, letters in the row itself mean MGRS.
    """
    is_own_grid = has_own_squares(request.crs)
    middle = middle_of_own_square(request.grid_square, request) if is_own_grid else None
    written: WrittenRows = {}
    texts = _with_leading_zeros(cells)
    for number, text in texts.items():
        has_square = not is_blank(squares.get(number))
        square = squares[number] if has_square else request.grid_square
        if is_own_grid and not has_square and (offsets := offsets_in_square(text)):
            written[number] = Written(*nearest_with_offsets(offsets, middle)) if middle else Fault.NO_SQUARE
        elif point := in_square(text, square):
            written[number] = Written(*point)
        else:
            written[number] = Fault.BAD_REFERENCE if square else Fault.NO_SQUARE
    if cells and all(isinstance(place, Fault) for place in written.values()):
        raise UserError(f"{listed(cells)}: {_how_to_give_the_square(is_own_grid, request)}")
    if is_own_grid:
        _say_which_grid(written, request)
    in_one_square = [number for number in written if is_blank(squares.get(number)) and offsets_in_square(texts[number])]
    _warn_of_edges({number: written[number] for number in in_one_square}, request)
    return written


def _with_leading_zeros(cells: Mapping[int, Cell]) -> dict[int, str]:
    """The references as text. A spreadsheet drops the zero of 054639; two figures short, one is in doubt, and is ""."""
    texts = {number: short_text(cell) for number, cell in cells.items()}
    lengths = Counter(len(text) + len(text) % 2 for text in texts.values() if text.isdigit())
    usual = max(lengths, key=lengths.__getitem__, default=0)
    return {
        number: (text.zfill(usual) if len(text) > usual - 2 else "") if text.isdigit() else text
        for number, text in texts.items()
    }


def _how_to_give_the_square(is_own_grid: bool, request: Request) -> str:
    setting = request.setting("GRID_SQUARE")
    if is_own_grid:
        return tr(
            "a short reference on the grid of {crs} needs its 100 km square, which is not that of MGRS. In {setting}, "
            "give the small leading figures of the easting and the northing from the map's margin, as in 22 06, or "
            "the latitude and longitude of a place in the middle of the rows.",
            crs=request.crs.description(),
            setting=setting,
        )
    cause = tr("a short grid reference needs its zone and its 100 km square, which are on the map's margin.")
    mend = tr("Give them once in {setting}, as in 45Q UF.", setting=setting)
    other = tr("If the map has the Indian Grid, give its CRS in {setting} too.", setting=request.setting("RECORDS_CRS"))
    return f"{cause} {mend} {other}"


def _say_which_grid(written: WrittenRows, request: Request) -> None:
    placed = {number: place for number, place in written.items() if isinstance(place, Written)}
    crs = request.crs.description()
    request.warn_of(
        [number for number, place in placed.items() if place.epsg],
        tr("the reference has letters, so it is read as MGRS, and not on the grid of {crs}.", crs=crs),
    )
    if not all(place.epsg for place in placed.values()):
        note = tr("Short references are read on the grid of {crs}, and not as MGRS.", crs=crs)
        if middle_of_mgrs_square(request.grid_square):
            doubt = tr(
                "Each is put within 50 km of the middle of the MGRS square in {setting}. For MGRS, clear {crs}.",
                setting=request.setting("GRID_SQUARE"),
                crs=request.setting("RECORDS_CRS"),
            )
            request.warn(f"{note} {doubt}")
        else:
            request.info(note)


def _warn_of_edges(written: WrittenRows, request: Request) -> None:
    """Warns where rows lie at opposite edges of one square, as those that are just inside the next one would."""
    placed = {number: place for number, place in written.items() if isinstance(place, Written)}
    if len(placed) < 2:
        return
    doubtful: set[int] = set()
    for axis in (0, 1):
        lengths = sorted((place[:2][axis], number) for number, place in placed.items())
        gap, at = max((lengths[index][0] - lengths[index - 1][0], index) for index in range(1, len(lengths)))
        if gap > WIDEST_GAP_M and lengths[-1][0] - lengths[0][0] < SQUARE_M:
            doubtful.update(number for _, number in min(lengths[:at], lengths[at:], key=len))
    problem = tr(
        "the short reference lies at the opposite edge of the square from the other rows. If it belongs to the next "
        "square, it is 100 km out: write it whole."
    )
    request.warn_of(doubtful, problem)
