"""What can be wrong with a row. No message holds a cell's value: a tip must not reach a log."""

from __future__ import annotations

from enum import Enum, auto

from ...core.text import tr

FIRST_YEAR, LAST_YEAR = 1900, 2099


class Fault(Enum):
    """One reason why a row cannot be used. A parser returns one in place of a value.

    >>> Fault.NO_DATE.reason()
    'There is no date.'
    """

    NO_DATE = auto()
    UNREADABLE_DATE = auto()
    IMPOSSIBLE_DATE = auto()
    IMPOSSIBLE_YEAR = auto()
    OTHER_DATE_ORDER = auto()
    NO_GANG = auto()
    LOST_LETTERS = auto()
    NO_POSITION = auto()
    UNREADABLE_POSITION = auto()
    NOT_A_POINT = auto()
    SPLIT_NUMBERS = auto()
    ZERO_POSITION = auto()
    OFF_THE_EARTH = auto()
    SWAPPED = auto()
    FAR = auto()
    LOST_BY_QGIS = auto()
    NO_SQUARE = auto()
    NO_ZONE = auto()
    LINK_WITHOUT_POSITION = auto()
    ERROR_CELL = auto()
    BAD_REFERENCE = auto()
    OUTSIDE_CRS = auto()
    ROUTE_WITHOUT_END = auto()
    NO_BEAT = auto()
    LINK_WITH_TWO_PLACES = auto()

    def reason(self) -> str:
        """What is wrong and how to mend it, in the user's language."""
        return {
            Fault.NO_DATE: tr("There is no date."),
            Fault.UNREADABLE_DATE: tr("The date cannot be read. Write its day, month and year, as in 2024-03-31."),
            Fault.IMPOSSIBLE_DATE: tr("The date is impossible: the calendar has no such day."),
            Fault.IMPOSSIBLE_YEAR: tr(
                "The year of the date is not between {first} and {last}. Correct it.", first=FIRST_YEAR, last=LAST_YEAR
            ),
            Fault.OTHER_DATE_ORDER: tr("The date has its day and month in the other order from the rest."),
            Fault.NO_GANG: tr("There is no gang name."),
            Fault.LOST_LETTERS: tr(
                "The gang name has turned into question marks. Save the original again as XLSX or CSV UTF-8."
            ),
            Fault.NO_POSITION: tr("The position is missing, or half of it is."),
            Fault.UNREADABLE_POSITION: tr(
                "The position cannot be read. Write degrees, as in 12.5, or degrees, minutes and seconds."
            ),
            Fault.NOT_A_POINT: tr("The position is not a single point. The Centroids tool makes points from shapes."),
            Fault.SPLIT_NUMBERS: tr(
                "There are more cells than headings, as when decimal commas split the position. Use decimal points."
            ),
            Fault.ZERO_POSITION: tr("The position is 0,0, which stands for a missing one."),
            Fault.OFF_THE_EARTH: tr("The position is out of range. Look for a lost decimal point or a wrong CRS."),
            Fault.SWAPPED: tr("Latitude and longitude (or easting and northing) seem to be swapped."),
            Fault.FAR: tr(
                "The position is hundreds of kilometres from the rest of its gang. Look for a slipped digit."
            ),
            Fault.LOST_BY_QGIS: tr(
                "QGIS left this row out when it loaded the file. Load the file with no geometry, or give its path."
            ),
            Fault.NO_SQUARE: tr("The grid reference lacks its zone and square. Write it whole, as in 45Q UF 245 583."),
            Fault.NO_ZONE: tr(
                "The UTM zone is missing, or does not fit the position. Write it with its letter, as in 45Q or 45N."
            ),
            Fault.LINK_WITHOUT_POSITION: tr(
                "The link holds no position. A shortened link needs the network, which this plugin never uses. Open it "
                "in a browser, and copy the coordinates or the full link."
            ),
            Fault.ERROR_CELL: tr(
                "The gang, date or position is a spreadsheet's error, such as #REF! or #N/A. Mend the formula, or type "
                "the value."
            ),
            Fault.BAD_REFERENCE: tr(
                "The grid reference has lost or gained a figure, or its letters do not fit its zone. Give its two "
                "halves the same number of figures, with any leading zero, as in 45Q UF 245 083. In UTM, write all the "
                "figures, as in 45Q 324500 2508300."
            ),
            Fault.OUTSIDE_CRS: tr(
                "The position lies far outside the area for which its CRS is made. Look for a lost figure, and check "
                "the CRS against the map's margin."
            ),
            Fault.ROUTE_WITHOUT_END: tr(
                "The link gives directions, and does not say where they end. Drop a pin on the place, and copy the "
                "pin's coordinates or link."
            ),
            Fault.LINK_WITH_TWO_PLACES: tr(
                "The link holds two positions, and does not say which is the place. Copy the place's coordinates."
            ),
            Fault.NO_BEAT: tr("There is neither a beat nor a position."),
        }[self]
