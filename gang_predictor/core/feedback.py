"""Progress, cancelling and messages: the one way in which work reports to whoever asked for it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Callable, TypeVar

from .errors import Cancelled

Item = TypeVar("Item")


@dataclass(frozen=True)
class Message:
    """A line for the user, with the rows of a register that it is about, if any."""

    text: str
    is_warning: bool = False
    register: str = ""  # by its parameter, such as SIGHTINGS
    rows: tuple[int, ...] = ()
    is_secret: bool = False  # it tells of a secret register's content, so it stays out of the log, which QGIS keeps
    topic: str = ""  # marks a kind of message for which the panel offers a mend


@dataclass(frozen=True)
class Feedback:
    """One stretch of a progress bar, and a log. Moving the bar raises `Cancelled` once the user has cancelled.

    Work counts its own progress from 0 to 1, and hands a `part` of its stretch to each step.

    >>> Feedback(show=print).part(0.5, 1).reach(0.5)
    0.75
    """

    show: Callable[[float], None] = lambda _: None
    is_cancelled: Callable[[], bool] = lambda: False
    tell: Callable[[Message], None] = lambda _: None
    label: Callable[[str], str] = str  # how a message names a setting, given its parameter
    start: float = 0.0
    end: float = 1.0

    def info(self, text: str) -> None:
        self.tell(Message(text))

    def warn(self, text: str, register: str = "", rows: Sequence[int] = ()) -> None:
        self.tell(Message(text, True, register, tuple(rows)))

    def secret(self) -> Feedback:
        """A feedback that marks all its messages as secret. Tell a tip's date or grade only through one."""
        return replace(self, tell=lambda message: self.tell(replace(message, is_secret=True)))

    def check(self) -> None:
        """Raises `Cancelled` if the user has cancelled."""
        if self.is_cancelled():
            raise Cancelled

    def reach(self, fraction: float) -> None:
        """Moves the bar to a fraction of this stretch."""
        self.show(self._position(fraction))
        self.check()

    def part(self, start: float, end: float) -> Feedback:
        """The feedback for a step that takes the bar between two fractions of this stretch."""
        return replace(self, start=self._position(start), end=self._position(end))

    def each(self, items: Sequence[Item]) -> Iterator[Item]:
        """The items one by one, while the bar moves over this stretch."""
        for index, item in enumerate(items):
            self.reach(index / len(items))
            yield item

    def split(self, items: Sequence[Item], sizes: Sequence[float] = ()) -> Iterator[tuple[Item, Feedback]]:
        """Each item with its own part of this stretch. The parts are equal, or in proportion to positive `sizes`."""
        ends = list(accumulate(sizes or [1] * len(items), initial=0))
        for item, start, end in zip(items, ends, ends[1:]):
            self.reach(start / ends[-1])
            yield item, self.part(start / ends[-1], end / ends[-1])

    def _position(self, fraction: float) -> float:
        return self.start + fraction * (self.end - self.start)


SILENT = Feedback()
