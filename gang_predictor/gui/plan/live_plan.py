"""The patrol plan that the panel shows, kept up to date. It knows no widget."""

from __future__ import annotations

import datetime
from dataclasses import replace
from functools import partial
from typing import Any, Callable

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.errors import UserError
from ...patrols.settings import PlanSettings, new_seed
from ..background import Background
from ..forecasting.live_forecast import LiveForecast
from .shown_plan import PlanBasis, ShownBeat, ShownDay


class LivePlan(QObject):
    """Plans from the live forecast's inputs whenever they or the plan's settings change.

    The seed of the lot is that of the day's briefing. Until there is one it is made here and handed to the briefing,
    so the plan on the screen is the plan that is printed.
    """

    changed = pyqtSignal()

    def __init__(self, forecast: LiveForecast, parent: QObject) -> None:
        super().__init__(parent)
        self._forecast, self._planning, self._explaining = forecast, Background(self), Background(self)
        self._source: object = None
        self.basis: PlanBasis | None = None  # None for an issued plan, and until the inputs are read
        self.settings = PlanSettings(parties=0)
        self.days: list[ShownDay] = []
        self.error, self.is_working = "", False
        self.seeds: dict[datetime.date, str] = {}
        forecast.changed.connect(self._follow)

    @property
    def party_count(self) -> int:
        return len(replace(self.basis.request, settings=self.settings).parties) if self.basis else self.settings.parties

    def change(self, on_refusal: Callable[[str], object] | None = None, **settings: Any) -> None:
        """Plans again with other settings. `on_refusal` is told if they cannot be obeyed."""
        self.settings, self.days, self.error = replace(self.settings, **settings), [], ""
        self._explaining.drop()
        self._planning.drop()
        self.is_working = self.basis is not None and self.party_count > 0
        if self.basis is not None and self.is_working:
            date = self.basis.date
            work = partial(self.basis.plan, self.settings, self.seeds.get(date) or new_seed())
            self._planning.call(work, partial(self._take_plan, date, on_refusal))
        self.changed.emit()

    def explain(self, beat: ShownBeat, days_ahead: int, then: Callable[[list[str]], object]) -> None:
        """Gives `then` the lines that say why gangs may be in a beat."""
        if self.basis is not None and not beat.shape.isEmpty():
            self._explaining.call(
                partial(self.basis.why, beat, days_ahead),
                lambda lines: then([str(lines)] if isinstance(lines, UserError) else lines),
            )

    def close(self) -> None:
        self._planning.close()
        self._explaining.close()

    def _follow(self) -> None:
        if (source := self._forecast.plan_source) is self._source:
            return
        self._source, self.basis = source, source if isinstance(source, PlanBasis) else None
        if self.basis is not None:
            self.settings = self.basis.request.settings
        self.change()
        if isinstance(source, (list, UserError)):
            self.days, self.error = (source, "") if isinstance(source, list) else ([], str(source))
            self.changed.emit()

    def _take_plan(self, date: datetime.date, on_refusal: Callable[[str], object] | None, result: Any) -> None:
        self.is_working = False
        if not isinstance(result, UserError):
            self.days, self.seeds[date] = result
        elif on_refusal is not None:
            on_refusal(str(result))
        else:
            self.error = str(result)
        self.changed.emit()
