"""Translation without Qt, so that the core can word its own messages.

Give `tr` and `tr_count` literal strings, with named `{placeholders}` filled from keywords: `tools/translations.py`
collects them from the source. Call them when the text is needed, never at import.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Callable

Lookup = Callable[[str], str]

_MISLEADING_DANDA = re.compile("(?<=[0-9०-९A-Za-z²])।")  # after a digit it reads as 1, after a Latin letter as I
_usual_lookup: Lookup = str
_local_lookup: ContextVar[Lookup | None] = ContextVar("lookup", default=None)


def tr(text: str, /, **values: object) -> str:
    """The text in the user's language, with its placeholders filled from `values`.

    >>> tr("Row {row} has no date.", row=4)
    'Row 4 has no date.'
    """
    translated = (_local_lookup.get() or _usual_lookup)(text)
    filled = translated.format(**values)
    return _MISLEADING_DANDA.sub(".", filled) if "।" in translated else filled


def tr_count(count: int, one: str, many: str, /, **values: object) -> str:
    """The text `one` or `many`, whichever suits `count`, translated and filled in.

    >>> tr_count(1, "{count} tip", "{count} tips")
    '1 tip'
    """
    return tr(one if count == 1 else many, count=f"{count:,}", **values)


def percent(share: float) -> str:
    """A share for a reader, which never rounds to a certainty that it does not have.

    >>> [percent(share) for share in (0, 0.001, 0.034, 0.256, 0.999, 1)]
    ['0%', '<1%', '3%', '26%', '>99%', '100%']
    """
    if 0 < share < 0.005:
        return "<1%"
    if 0.995 <= share < 1:
        return ">99%"
    return f"{share:.0%}"


def km2(area: float) -> str:
    """An area as text with its unit.

    >>> km2(1250.0), km2(6.25)
    ('1,250 km²', '6.25 km²')
    """
    return tr("{area} km²", area=f"{area:,.0f}" if area >= 100 else f"{area:.3g}")


def disclaimer() -> str:
    """The notice that every page, file and log of a forecast carries."""
    return tr("This is a planning estimate. It is not evidence about any person or place.")


def set_lookup(lookup: Lookup) -> None:
    """Sets the function that translates each string, for every thread that has no language of its own."""
    global _usual_lookup
    _usual_lookup = lookup


@contextmanager
def using_lookup(lookup: Lookup) -> Iterator[None]:
    """Another language for this thread alone, as when a Hindi sheet is made from an English dialog."""
    token = _local_lookup.set(lookup)
    try:
        yield
    finally:
        _local_lookup.reset(token)
