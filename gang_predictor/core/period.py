"""A run of whole days, such as the one that a back-test or a review scores."""

from __future__ import annotations

import calendar
import datetime
from dataclasses import dataclass

ONE_DAY = datetime.timedelta(1)


@dataclass(frozen=True)
class Period:
    """The days from `first` to `last`, both included. By default it is all time.

    >>> quarter = Period.quarter_to(datetime.date(2024, 6, 30))
    >>> str(quarter.first), len(quarter), str(quarter.before.last)
    ('2024-04-01', 91, '2024-03-31')
    >>> datetime.date(2024, 7, 1) in quarter
    False
    """

    first: datetime.date = datetime.date.min
    last: datetime.date = datetime.date.max

    @classmethod
    def quarter_to(cls, last: datetime.date) -> Period:
        """The three months that end with this day."""
        following = last + ONE_DAY
        year, months_past = divmod(12 * following.year + following.month - 1 - 3, 12)
        month = months_past + 1
        return cls(datetime.date(year, month, min(following.day, calendar.monthrange(year, month)[1])), last)

    def __contains__(self, date: datetime.date) -> bool:
        return self.first <= date <= self.last

    def __len__(self) -> int:
        return (self.last - self.first).days + 1

    @property
    def dates(self) -> list[datetime.date]:
        return [self.first + number * ONE_DAY for number in range(len(self))]

    @property
    def before(self) -> Period:
        """The period of the same length that ends the day before this one begins."""
        return Period(self.first - len(self) * ONE_DAY, self.first - ONE_DAY)
