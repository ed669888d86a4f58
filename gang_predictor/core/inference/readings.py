"""θ and h in plain words."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from ..text import tr
from .posterior import Estimate, ParameterPrior, Posterior


def parameter_readings(prior: ParameterPrior, posterior: Posterior) -> list[str]:
    """A sentence on θ and one on h, each with its estimate and what it means on the ground."""
    return [
        tr(
            "Memory θ is {value} days {range}: a position that many days older counts about a third as much.",
            value=figure(posterior.theta.mean),
            range=_range(posterior.theta, prior.theta.fixed),
        ),
        tr(
            "Step h is {value} km {range}: about how far one day's position strays from an earlier one.",
            value=figure(posterior.bandwidth.mean),
            range=_range(posterior.bandwidth, prior.bandwidth.fixed),
        ),
    ]


def pressed_bounds(prior: ParameterPrior, posterior: Posterior, label: Callable[[str], str] = str) -> Iterator[str]:
    """A warning for θ or h when its estimate lies against a bound. `label` names a setting, given its parameter."""
    for symbol, axis, estimate, parameters in (
        ("θ", prior.theta, posterior.theta, ("THETA_MIN_DAYS", "THETA_MAX_DAYS")),
        ("h", prior.bandwidth, posterior.bandwidth, ("BANDWIDTH_MIN_KM", "BANDWIDTH_MAX_KM")),
    ):
        if axis.is_pressed_by(estimate):
            yield tr(
                "The estimate of {symbol} presses on a bound of its allowed range, {low:g} to {high:g}: the records "
                "do not pin it down, or it lies beyond. The bounds can be widened ({parameters}).",
                symbol=symbol,
                low=axis.low,
                high=axis.high,
                parameters=", ".join(map(label, parameters)),
            )


def figure(value: float) -> str:
    """An estimate as text, to about three figures."""
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def _range(estimate: Estimate, fixed: bool) -> str:
    if fixed:
        return tr("(fixed)")
    return tr("(95% interval {low} to {high})", low=figure(estimate.low), high=figure(estimate.high))
