"""What the panel shows once the project is set up: the day, three pages, the forms, and the briefing's buttons."""

from __future__ import annotations

import datetime
import math
from dataclasses import replace
from functools import partial
from typing import Callable

from qgis.PyQt.QtWidgets import QCheckBox, QLayout, QTabWidget, QWidget

from ..core.feedback import Message
from ..core.gang_list import Action, GangChange
from ..core.patrol_log import Result
from ..core.register_kinds import SIGHTINGS, RegisterKind
from ..core.text import tr, tr_count
from ..records.additions import OVERRULED, AnyEntry, Entry
from . import widgets as w
from .briefing.box import BriefingBox
from .controller import PanelController
from .entries.form import BY_PATROL, EntryForm
from .entries.gang_changes import GangChangeDialog
from .entries.page import EntriesPage
from .entries.store import OwnEntry
from .entries.wording import described
from .forecasting.live_forecast import ForecastStage
from .morning.day_bar import DayBar
from .morning.page import MorningPage
from .plan.page import PlanPage
from .plan.reports import ReportsForm

MOST_NAMED = 3  # entries, in a note or a question


class TabbedPages(QWidget):
    """The day and "With tips" at the head, the pages as tabs, and the briefing at the foot.

    A form takes the place of the pages while it is open. A note under them says what was last saved.
    """

    def __init__(self, controller: PanelController, show_setup: Callable[[], None]) -> None:
        super().__init__(objectName="tabbedPages")
        self._controller, forecast = controller, controller.forecast
        self._is_note_secret = False
        self._asked_to_drop: set[int] = set()  # the rows of entries that the register overrules
        self._sightings_due: list[Entry] = []  # that parties have reported, and that still lack their place
        self._focus_before: QWidget | None = None
        self._days, self._note = DayBar(forecast), w.Note("note")
        self._morning, self._entries = MorningPage(controller), EntriesPage(controller)
        self._form, self._reports = EntryForm(controller), ReportsForm(controller.entries)
        self._tabs = QTabWidget(objectName="pages", documentMode=True)
        for page, title in (
            (self._morning, tr("Morning")),
            (PlanPage(controller), tr("Plan")),
            (self._entries, tr("Entries")),
        ):
            page.layout().setContentsMargins(0, w.SPACING, 0, 0)
            self._tabs.addTab(page, title)
        self._body = QWidget()
        w.column(self._tabs, self._note, BriefingBox(controller), owner=self._body).setStretchFactor(self._tabs, 1)
        head = w.row(self._days, None, *self._tools(show_setup))
        w.column(head, self._view_row(), self._form, self._reports, self._body, owner=self)
        self._connect_pages()
        forecast.changed.connect(self._follow)
        controller.briefings.changed.connect(self._follow)
        self._follow()

    def take_focus(self) -> None:
        """Goes to the list of gangs, unless a form is open."""
        if self._body.isHidden():
            self.focusNextChild()
        else:
            self._tabs.setCurrentWidget(self._morning)
            self._morning.setFocus()

    def close_forms(self) -> None:
        self._sightings_due.clear()
        self._form.dismiss()
        self._reports.dismiss()

    def _tools(self, show_setup: Callable[[], None]) -> list[QWidget]:
        self._setup = w.icon_button("setup", "mActionOptions", tr("Set up the inputs"), show_setup)
        open_folder = self._controller.open_briefings_folder
        return [
            w.icon_button("briefingsFolder", "mActionFileOpen", tr("Folder of the briefings"), open_folder),
            self._setup,
            w.icon_button("help", "mActionHelpContents", tr("Help"), w.open_manual),
        ]

    def _view_row(self) -> QLayout:
        forecast = self._controller.forecast
        hint = tr("Unticked, the panel and the map show nothing that depends on a tip. The briefing makes both copies.")
        self._with_tips = QCheckBox(tr("With tips"), objectName="withTips", toolTip=w.tooltip(hint))
        self._with_tips.clicked.connect(self.close_forms)  # they may hold a tip, or orders
        self._with_tips.clicked.connect(self._controller.use_tips)
        hint = tr("The map of that day's briefing. Unticked, the day is forecast again from today's registers.")
        self._as_issued = QCheckBox(tr("As issued"), objectName="asIssued", toolTip=w.tooltip(hint))
        self._as_issued.clicked.connect(forecast.show_as_issued)
        self._progress = w.Progress("forecast", tr("Forecast"), forecast.cancel)
        forecast.progressed.connect(self._progress.reach)
        self._again = w.button("forecastAgain", tr("Forecast again"), forecast.refresh)
        row = w.row(self._with_tips, self._as_issued, self._progress, self._again, None)
        row.setStretchFactor(self._progress, 1)
        row.addStrut(self._again.sizeHint().height())  # so that the pages stay still when the bar comes and goes
        return row

    def _connect_pages(self) -> None:
        self._tabs.currentChanged.connect(lambda _index: self._say(""))
        self._morning.entry_wanted.connect(self._add_entry)
        self._morning.gang_change_wanted.connect(self._change_gang)
        self._morning.undo_wanted.connect(self._undo)
        self._morning.reports_wanted.connect(self._take_reports)
        self._morning.warning_chosen.connect(self._follow_warning)
        self._entries.correction_wanted.connect(lambda own: self._open_form(own.entry, own))
        self._entries.deletion_wanted.connect(self._confirm_deleting)
        self._entries.told.connect(self._say)
        self._form.saved.connect(self._note_entry)
        self._reports.saved.connect(self._note_reports)
        for form in (self._form, self._reports):
            form.closed.connect(self._show_pages)

    def _follow(self) -> None:
        forecast = self._controller.forecast
        self._days.follow()
        self._with_tips.setChecked(forecast.with_tips)
        self._as_issued.setChecked(forecast.as_issued)
        self._as_issued.setVisible(forecast.past_day is not None and forecast.records.was_issued)
        self._progress.setVisible(forecast.is_working)
        self._again.setVisible(forecast.stage in (ForecastStage.CANCELLED, ForecastStage.FAILED))
        self._setup.setEnabled(not self._controller.briefings.is_running)
        if self._is_note_secret and not forecast.with_tips:
            self._say("")
        if forecast.stage is ForecastStage.DONE and not self._body.isHidden():
            for message in forecast.messages:
                if message.topic == OVERRULED and not self._asked_to_drop.issuperset(message.rows):
                    self._ask_to_drop(message)

    def _say(self, text: str, is_secret: bool = False) -> None:
        self._is_note_secret = is_secret
        self._note.say(text if self._controller.forecast.with_tips or not is_secret else "")

    def _hide_pages(self) -> None:
        self._focus_before = self.window().focusWidget()
        self._body.hide()

    def _show_pages(self) -> None:
        self._controller.view.outline(None)
        self._body.show()
        is_ours = w.is_alive(self._focus_before) and self._body.isAncestorOf(self._focus_before)
        (self._focus_before if is_ours and self._focus_before is not None else self._tabs.currentWidget()).setFocus()
        if self._sightings_due:
            w.soon(self, self._ask_for_sighting)

    def _add_entry(self, kind: RegisterKind) -> None:
        self._open_form(Entry(kind, self._controller.forecast.gang, datetime.date.today(), math.nan, math.nan))

    def _open_form(self, start: Entry, corrected: OwnEntry | None = None) -> None:
        if self._controller.save_project():
            if self._controller.forecast.past_day is not None:  # an entry is checked against all that is known today
                self._controller.forecast.choose_day(datetime.date.today())
            self._hide_pages()
            self._form.begin(start, corrected)

    def _note_entry(self, entry: AnyEntry) -> None:
        forecast = self._controller.forecast
        if entry.kind.is_secret and not forecast.with_tips:
            self._controller.use_tips(True)
        self._say(tr("Saved: {entry}.", entry=described(entry)), entry.kind.is_secret)
        forecast.past_day = None
        forecast.gang = (entry.other if isinstance(entry, GangChange) else entry.gang) or forecast.gang

    def _undo(self) -> None:
        last = self._controller.entries.last
        self._delete(last, tr("Taken back: {entry}.", entry=_listed(last)))

    def _confirm_deleting(self, doomed: list[OwnEntry]) -> None:
        delete = partial(self._delete, doomed, tr("Deleted: {entry}.", entry=_listed(doomed)))
        w.ask(self, tr("Delete this for good: {entry}?", entry=_listed(doomed)), {tr("Delete"): delete})

    def _delete(self, doomed: list[OwnEntry], note: str) -> None:
        is_secret = any(own.entry.kind.is_secret for own in doomed)
        self._controller.entries.delete(doomed, partial(self._say, note, is_secret), self._say)

    def _change_gang(self, action: Action) -> None:
        forecast = self._controller.forecast
        if forecast.gang in forecast.records.sightings and self._controller.save_project():
            dialog = GangChangeDialog(self, action, forecast.gang, forecast.records, self._controller.entries)
            dialog.saved.connect(self._note_entry)
            dialog.open()

    def _take_reports(self) -> None:
        awaited = self._controller.forecast.log.awaited
        self._hide_pages()
        self._reports.begin([order for order in awaited if order.date == awaited[0].date])

    def _note_reports(self, reports: list[Entry]) -> None:
        self._say(
            tr_count(len(reports), "{count} report is in the patrol log.", "{count} reports are in the patrol log.")
        )
        forecast = self._controller.forecast  # its log is read again last, and no order may be ticked off twice
        reported = {(report.date, report.beat) for report in reports}
        awaited = [order for order in forecast.log.awaited if (order.date, order.beat) not in reported]
        forecast.log = replace(forecast.log, awaited=awaited)
        self._sightings_due = [report for report in reports if report.result is Result.SIGHTING]
        self._ask_for_sighting()

    def _ask_for_sighting(self) -> None:
        """A report says only that there was a sighting. The forecast needs its gang and its place."""
        if self._sightings_due and not self._body.isHidden():
            report = self._sightings_due.pop(0)
            self._open_form(Entry(SIGHTINGS, "", report.date, math.nan, math.nan, how=BY_PATROL))
            self._form.setTitle(tr("The sighting in {beat}", beat=report.beat))
            self._form.note.say(tr("The forecast uses it only once you have saved its gang and its place."))
            self._entries.show_place(report)

    def _follow_warning(self, message: Message) -> None:
        own = self._own_entries_in(message)
        if own and message.topic == OVERRULED:
            self._ask_to_drop(message)
        elif own:
            self._tabs.setCurrentWidget(self._entries)
            self._entries.choose(own[0])
        else:
            self._controller.finder.go_to(message)

    def _own_entries_in(self, message: Message) -> list[OwnEntry]:
        return [own for own in self._controller.forecast.own_entries if own.row in message.rows]

    def _ask_to_drop(self, message: Message) -> None:
        self._asked_to_drop.update(message.rows)
        if own := self._own_entries_in(message):
            what = _listed(own)
            question = tr(
                "The register now gives another place than the panel's entry, and the register's is used: {entry}. "
                "Drop the entry?",
                entry=what,
            )
            drop = partial(self._delete, own, tr("Deleted: {entry}.", entry=what))
            w.ask(self, question, {tr("Drop the entry"): drop}, tr("Keep it"))


def _listed(own: list[OwnEntry]) -> str:
    if len(own) > MOST_NAMED:
        return tr("{count} entries", count=len(own))
    return "; ".join(described(one.entry) for one in own)
