"""Percentages of the parts of a whole, rounded so that they add to 100."""

from __future__ import annotations

from collections.abc import Sequence


def whole_percents(shares: Sequence[float]) -> list[int]:
    """Each share as a whole percentage, and last what is left of 100.

    A share is rounded alone wherever the rest can take up the difference, so that it reads the same on every page.
    No figure is off by a point or more.

    >>> whole_percents([0.504, 0.194]), whole_percents([1 / 3, 1 / 3, 1 / 3])
    ([50, 19, 31], [34, 33, 33, 0])
    """
    exact = [100 * share for share in shares]
    whole, rest = [round(value) for value in exact], max(0.0, 100 - sum(exact))
    while exact and (abs(excess := 100 - sum(whole) - rest) > 1 - 1e-6 or sum(whole) > 100):
        step = 1 if excess > 0 else -1
        errors = [step * (value - rounded) for value, rounded in zip(exact, whole)]
        whole[errors.index(max(errors))] += step
    return [*whole, 100 - sum(whole)]


def percentages(shares: Sequence[float]) -> list[str]:
    """Each share, and last what is left of the whole, as written percentages that add to 100.

    >>> percentages([0.997, 0.002])
    ['>99%', '<1%', '<1%']
    """
    return list(map(written_percent, whole_percents(shares), [*shares, 1 - sum(shares)]))


def written_percent(whole: int, share: float) -> str:
    """A rounded percentage, which claims no certainty that its share does not have."""
    if whole == 0 and share > 0:
        return "<1%"
    return ">99%" if whole == 100 and share < 1 else f"{whole}%"
