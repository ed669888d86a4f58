"""Grid references such as 245583, which say where a place lies in a 100 km square, but not in which square."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping

from ...core.errors import UserError
from ...core.text import tr
from ..formats.worksheet import listed
from ..parse.cells import Cell, is_blank, short_text
from ..parse.faults import Fault
from ..parse.grid_references import in_square, offsets_in_square
from ..request import Request
from .map_grids import has_own_squares, middle_of_square, nearest_with_offsets
from .position_crs import Written, WrittenRows


def in_squares(cells: Mapping[int, Cell], squares: Mapping[int, Cell], request: Request) -> WrittenRows:
    """Each row's short reference, placed in the square of its row, or else in that of the setting.

    They are MGRS, unless the user's CRS has a grid of its own. Even then, letters in the row itself mean MGRS.
    """
    is_own_grid = has_own_squares(request.crs)
    middle = middle_of_square(request.grid_square, request) if is_own_grid else None
    written: WrittenRows = {}
    for number, text in _with_leading_zeros(cells).items():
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
            "the latitude and longitude of any place in that square.",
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
        if in_square("50 50", request.grid_square):
            doubt = tr(
                "Each is put within 50 km of the middle of the MGRS square in {setting}. For MGRS, clear {crs}.",
                setting=request.setting("GRID_SQUARE"),
                crs=request.setting("RECORDS_CRS"),
            )
            request.warn(f"{note} {doubt}")
        else:
            request.info(note)
