"""The plan's page: the parties and the days, the orders, pins and bars, and the camps ranked by warning."""

from __future__ import annotations

import re
from functools import partial
from typing import Any

from qgis.core import QgsGeometry
from qgis.PyQt.QtWidgets import QLabel, QLineEdit, QSpinBox, QWidget

from ...core.text import percent, tr
from ...patrols.settings import DRAWN, HIGH, MOST_DAYS, MOST_PARTIES, PINNED, join_names, level_name, reason_name
from ...patrols.summary import worth_text
from .. import widgets as w
from ..canvas import live_styles
from ..controller import PanelController
from ..entries.place_names import LonLat
from ..lists import ListRow, WrappedTable
from .shown_plan import ShownBeat, ShownDay


class PlanPage(QWidget):
    """Lists one day of the plan. While it is on show, its beats are on the canvas and a click there chooses one.

    A change of parties, days, pins or bars is stored in the project's set-up, and `LivePlan` then plans again.
    """

    def __init__(self, controller: PanelController) -> None:
        super().__init__(objectName="planPage")
        self._controller, self._plan = controller, controller.plan
        self._index = 0  # of the day that is shown
        self._chosen: ShownBeat | None = None
        self._named: ShownBeat | None = None  # the beat that the box was last filled with
        self._refusal = ""  # of the last pin or bar
        self._awaits_orders = False  # which the map is to show when they come
        self._parties = self._number("parties", tr("Parties"), 0, MOST_PARTIES)
        self._days = self._number("days", tr("Days"), 1, MOST_DAYS)
        self._earlier = w.icon_button(
            "earlierPlanDay", "mActionAtlasPrev", tr("The day before"), lambda: self._step(-1)
        )
        self._later = w.icon_button("laterPlanDay", "mActionAtlasNext", tr("The day after"), lambda: self._step(1))
        self._date = QLabel(objectName="planDay")
        self._orders = WrappedTable("gangPredictorPlan", tr("Orders"), [tr("Party"), tr("Beat"), tr("Holds")], 0)
        self._orders.horizontalHeaderItem(2).setToolTip(tr("The sum of all gangs' probabilities in the beat"))
        self._orders.chosen.connect(self._choose_row)
        self._name = QLineEdit(objectName="beatName", accessibleName=tr("Beat"), placeholderText=tr("Beat"))
        self._name.returnPressed.connect(self._choose_name)
        self._name.textEdited.connect(lambda _text: self._enable_buttons())
        self._pin = w.button("pinBeat", tr("Pin"), partial(self._toggle, "pinned"), tr("This beat must be ordered"))
        self._bar = w.button("barBeat", tr("Bar"), partial(self._toggle, "barred"), tr("This beat must not be ordered"))
        for button in (self._pin, self._bar):
            button.setCheckable(True)
            button.setMinimumWidth(3 * self.fontMetrics().height())
        self._pdf = w.button("planPdf", tr("Plan PDF"), partial(controller.briefings.open, "PLAN_PDF"))
        self._lines = w.Lines("planLines", tr("Why"))
        self._camps = WrappedTable("campWarnings", tr("Camp warnings"), [tr("Camp"), tr("Warning")], 0)
        numbers = [QLabel(tr("Parties")), self._parties, QLabel(tr("Days")), self._days]
        layout = w.column(
            w.row(*numbers, None, self._earlier, self._date, self._later),
            *(self._orders, w.row(self._name, self._pin, self._bar, self._pdf), self._lines, self._camps),
            owner=self,
        )
        for part, stretch in ((self._orders, 6), (self._lines, 3), (self._camps, 3)):
            layout.setStretchFactor(part, stretch)
        self._plan.changed.connect(self._follow)
        controller.briefings.changed.connect(self._enable_buttons)
        controller.beat_picker.picked.connect(self._choose_place)
        self._follow()

    def showEvent(self, _event: Any) -> None:
        self._chosen = None  # so that the day's summary shows
        self._controller.beat_picker.start()
        self._awaits_orders = True
        self._follow()

    def hideEvent(self, _event: Any) -> None:
        if w.is_alive(self._controller.beat_picker):
            self._controller.beat_picker.stop()
            self._controller.view.layers.show_beats(None)

    @property
    def _day(self) -> ShownDay | None:
        return self._plan.days[min(self._index, len(self._plan.days) - 1)] if self._plan.days else None

    def _number(self, setting: str, title: str, least: int, most: int) -> QSpinBox:
        box = QSpinBox(objectName=setting.upper(), accessibleName=title, keyboardTracking=False)
        box.setRange(least, most)
        box.valueChanged.connect(lambda value: self._change(**{setting: value}))
        return box

    def _change(self, on_refusal: Any = None, **settings: Any) -> None:
        stored = {name.upper(): join_names(v) if isinstance(v, tuple) else v for name, v in settings.items()}
        self._awaits_orders = "parties" in settings
        self._controller.change_setup(stored, partial(self._plan.change, on_refusal, **settings))

    def _toggle(self, which: str) -> None:
        """Pins or bars the chosen beat, or lifts that. One that cannot be obeyed is taken back."""
        if self._chosen is None:
            return
        name, before = self._chosen.name, {one: getattr(self._plan.settings, one) for one in ("pinned", "barred")}
        after = {one: tuple(b.name for b in self._listed(one) if b.name != name) for one in before}
        is_lifted = len(after[which]) < len(before[which])

        def take_back(refusal: str) -> None:
            self._refusal = refusal
            self._change(**before)

        after[which] += () if is_lifted else (name,)
        self._refusal = ""
        self._change(None if is_lifted else take_back, **after)

    def _listed(self, which: str) -> list[ShownBeat]:
        basis = self._plan.basis
        return [basis.beat_named(name) for name in getattr(self._plan.settings, which)] if basis else []

    def _step(self, days: int) -> None:
        self._index = min(self._index, len(self._plan.days) - 1) + days
        self._awaits_orders = True
        self._follow()

    def _follow(self) -> None:
        plan, day = self._plan, self._day
        if plan.basis is None:
            self._chosen, self._refusal = None, ""
        for box, value in ((self._parties, plan.party_count), (self._days, plan.settings.days)):
            box.blockSignals(True)
            box.setValue(value)
            box.blockSignals(False)
        by_camps = plan.basis is not None and plan.basis.request.camps_send_parties
        self._parties.setEnabled(plan.basis is not None and not by_camps)
        self._parties.setToolTip(tr('Set by the column "Parties" of the camps') if by_camps else "")
        for box in (self._days, self._name):
            box.setEnabled(plan.basis is not None)
        self._date.setText(w.day(day.date if day else self._controller.forecast.date))
        self._earlier.setEnabled(day is not None and day is not plan.days[0])
        self._later.setEnabled(day is not None and day is not plan.days[-1])
        self._orders.hint = self._hint()
        self._orders.fill([_row(beat, kind) for beat, kind in self._beats()])
        self._orders.viewport().update()
        self._camps.fill([_camp_row(index, *camp) for index, camp in enumerate(day.camps if day else ())])
        self._show_chosen()
        if self._awaits_orders and day is not None and self.isVisible():
            self._awaits_orders = False
            self._controller.view.reveal([order.shape for order in day.orders if order.name])

    def _hint(self) -> str:
        if self._plan.is_working or self._controller.forecast.is_working:
            return tr("Planning…")
        return tr("Set the number of parties to get a plan.") if self._plan.basis else tr("No plan.")

    def _beats(self) -> list[tuple[ShownBeat, str]]:
        """The orders, and then the pinned and barred beats that are in none, each with its kind."""
        pinned, orders = self._listed("pinned"), self._day.orders if self._day else []
        names, ordered = {beat.name for beat in pinned}, {order.name for order in orders}
        return [
            *((order, live_styles.PINNED if order.name in names else live_styles.ORDERED) for order in orders),
            *((beat, live_styles.PINNED) for beat in pinned if beat.name not in ordered),
            *((beat, live_styles.BARRED) for beat in self._listed("barred")),
        ]

    def _choose_row(self, beat: ShownBeat) -> None:
        self._chosen, self._refusal = beat if beat.name else None, ""
        self._controller.beat_picker.start()
        self._controller.view.reveal([] if beat.shape.isEmpty() else [beat.shape])
        self._show_chosen()

    def _choose_name(self) -> None:
        typed, basis = self._name.text().strip(), self._plan.basis
        if basis is not None and not (beat := basis.beat_named(typed)).shape.isEmpty():
            self._choose_row(beat)
        elif typed:
            self._lines.say(tr('No beat is called "{name}". Click one on the map to see its name.', name=typed))

    def _choose_place(self, place: LonLat | None) -> None:
        if self._plan.basis is not None:
            self._chosen, self._refusal = self._plan.basis.beat_at(place) if place else None, ""
            self._show_chosen()

    def _show_chosen(self) -> None:
        plan, day, chosen = self._plan, self._day, self._chosen
        self._orders.choose(chosen.name if chosen else None)
        if chosen is not self._named:  # else the analyst may be typing
            self._named = chosen
            self._name.setText(chosen.name if chosen else "")
        self._enable_buttons()
        if self._refusal or plan.error:
            self._lines.say(self._refusal or plan.error)
        elif chosen is not None and plan.basis is not None:
            self._lines.say(chosen.name)
            if not plan.is_working:
                plan.explain(chosen, plan.days.index(day) if day else 0, partial(self._say_why, chosen))
        else:
            self._lines.say(*self._summary(day))
        if self.isVisible():
            rows = [*self._beats(), *([(ShownBeat(chosen.name, chosen.shape), live_styles.CHOSEN)] if chosen else [])]
            shapes = [
                (_multi(beat.shape), kind, re.sub(r"\D", "", beat.party), beat.name) for beat, kind in rows if beat.name
            ]
            self._controller.view.layers.show_beats(shapes if day or shapes else None)

    def _summary(self, day: ShownDay | None) -> list[str]:
        lines = list(day.summary) if day else []
        if day and not self._controller.forecast.with_tips:
            lines.insert(0, tr("Without tips. The orders that are printed use them, if there are any."))
        if day and self._plan.basis:
            lines.append(tr("To pin or bar a beat, or see why, click it here or on the map."))
        return lines

    def _say_why(self, beat: ShownBeat, lines: list[str]) -> None:
        if w.is_alive(self) and beat is self._chosen and not self._refusal:
            self._lines.say(*lines)

    def _enable_buttons(self) -> None:
        latest, name = self._controller.briefings.latest, self._chosen.name if self._chosen else None
        for button, which in ((self._pin, "pinned"), (self._bar, "barred")):
            button.setEnabled(name == self._name.text() and self._plan.basis is not None)
            button.setChecked(any(beat.name == name for beat in self._listed(which)))
        self._pdf.setEnabled(latest is not None and "PLAN_PDF" in latest.files)


def _row(beat: ShownBeat, kind: str) -> ListRow:
    if not beat.party:
        return ListRow(beat.name, [tr("Pinned") if kind == live_styles.PINNED else tr("Barred"), beat.name, ""], beat)
    party = ", ".join(filter(None, [beat.party, beat.camp]))
    if beat.expected is None:
        return ListRow(party, [party, tr("No beat in reach"), ""], beat)
    short = {DRAWN: tr("lot"), PINNED: tr("pinned")}.get(beat.reason)
    holds = ", ".join(filter(None, [worth_text(beat.expected), short, tr("tip") if beat.rests_on_tip else ""]))
    reason = (
        tr("{reason}, on a tip", reason=reason_name(beat.reason)) if beat.rests_on_tip else reason_name(beat.reason)
    )
    return ListRow(beat.name, [party, beat.name, holds], beat, reason)


def _camp_row(index: int, camp: str, level: str, probability: float | None) -> ListRow:
    figure = "" if probability is None else f" {percent(probability)}"
    icon = "mIconWarning" if level == HIGH else ""
    return ListRow(index, [camp, level_name(level) + figure], icon=icon)


def _multi(shape: QgsGeometry) -> QgsGeometry:
    copy = QgsGeometry(shape)
    copy.convertToMultiType()
    return copy
