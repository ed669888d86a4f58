"""Reads all that the panel shows, and forecasts every gang, in the background."""

from __future__ import annotations

import datetime
import threading
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from qgis.core import QgsProcessingFeedback, QgsProject
from qgis.PyQt.QtCore import QDate, pyqtSignal

from ...briefing.archive import Archive
from ...briefing.issued import DamagedBriefing, IssuedCopy
from ...core.errors import UserError
from ...core.feedback import Message
from ...core.gang_list import GangList
from ...core.records import Record
from ...core.register_kinds import secret_kinds
from ...core.text import tr
from ...forecast.inputs import Inputs
from ...records.additions_file import DamagedAdditions, last_good_copy
from ...records.checks.bad_rows import BadRows
from ...toolbox.dialog_defaults import briefing_algorithm, briefings_home, context_of
from ...toolbox.issued_briefings import BriefingCheck
from ...toolbox.project_memory import recall
from ...toolbox.requests.forecast import read_inputs
from ...toolbox.requests.plan import read_plan_request
from ...toolbox.requests.records import read_patrol_log
from ...toolbox.run import Run
from ..background import QuietTask
from ..entries.store import read_own_entries
from ..plan.awaited_orders import DAYS_AWAITED, PatrolLog, awaited_orders
from ..plan.shown_plan import PlanBasis, issued_days
from .ground import Ground
from .shown_forecast import ShownForecasts

SHOWING_SECONDS = 0.2


@dataclass(frozen=True)
class PanelView:
    """What the analyst has asked to see."""

    date: datetime.date
    with_tips: bool
    as_issued: bool  # if the day is past and had a briefing


@dataclass(frozen=True, eq=False)
class ReadRecords:
    """The records that the day's forecasts rest on, with the panel's entries among them."""

    sightings: dict[str, list[Record]] = field(default_factory=dict)  # of each gang that has a map, oldest first
    registers: dict[str, list[Record]] = field(default_factory=dict)  # by parameter, each row once
    gang_list: GangList = field(default_factory=GangList)
    was_issued: bool = False  # the day is past, and had a briefing

    def named_by(self, message: Message) -> list[Record]:
        """Those of a message's rows that could be read."""
        names = self.registers if message.register == "ADDITIONS" else [message.register]
        return [self._by_row[name, row] for name in names for row in message.rows if (name, row) in self._by_row]

    @cached_property
    def _by_row(self) -> dict[tuple[str, int], Record]:
        return {(name, record.row): record for name, records in self.registers.items() for record in records}


class ForecastTask(QuietTask):
    """One redraw's work. Make it on the main thread, where it takes its snapshots or raises `UserError`.

    It signals each part as soon as that is ready: the ground if that is stale, the panel's own entries, the records,
    each gang with `first_gang` first, and then what the plan's page needs.
    """

    ground_read = pyqtSignal(object)  # a Ground
    entries_read = pyqtSignal(object)  # a list of OwnEntry
    records_read = pyqtSignal(object)  # ReadRecords
    gang_done = pyqtSignal(object)  # a ShownForecast
    log_read = pyqtSignal(object)  # a PatrolLog
    plan_read = pyqtSignal(object)  # a PlanBasis, or the days of an issued plan, or a UserError
    briefing_found = pyqtSignal(object)  # the results of today's briefing, if it is still current, or None
    told = pyqtSignal(object)  # a Message that is about no one gang

    def __init__(self, project: QgsProject, view: PanelView, first_gang: str, stale_ground: Ground | None) -> None:
        super().__init__(tr("Forecast"))
        self.first_gang = first_gang  # may change while the task runs
        self.mendable_additions: Path | None = None  # a damaged file of entries that has a last good copy
        self.was_shown = threading.Event()  # for the receiver of `gang_done` to set
        self._view, self._stale_ground, self._home = view, stale_ground, briefings_home(project)
        self._check = BriefingCheck.of(project, datetime.date.today())
        secrets = () if view.with_tips else [kind.parameter for kind in secret_kinds()]
        parameters = {name: value for name, value in recall(project).parameters.items() if name not in secrets}
        parameters["DATE"] = QDate(view.date)
        self._run = Run(briefing_algorithm(), parameters, context_of(project), QgsProcessingFeedback())
        self._run.feedback = replace(self.feedback, show=lambda done: self.setProgress(100 * done), tell=self._tell)

    def finished(self, _result: bool) -> None:
        self._run.let_go()  # here, as its layers belong to the main thread, and hold their files open
        del self._run

    def messages_of(self, error: UserError) -> list[Message]:
        """Each fault of a refused register apart, so that it can be clicked, and then the rest of the error."""
        faults = error.messages if isinstance(error, BadRows) else ()
        rest = [line for line in str(error).splitlines() if all(line != fault.text for fault in faults)]
        named = [replace(f, text=f"{self.feedback.label(f.register)}: {f.text}", is_warning=False) for f in faults]
        return [*named, Message(" ".join(rest))]

    def work(self) -> None:
        """Reads and forecasts, on the worker thread."""
        run, view = self._run, self._view
        if self._stale_ground is not None:
            self.ground_read.emit(self._stale_ground.read_again(run))
        try:
            self.entries_read.emit(read_own_entries(run.text("ADDITIONS"), view.with_tips))
        except DamagedAdditions as error:
            self.mendable_additions = error.path if last_good_copy(error.path).is_file() else None
            raise
        inputs = read_inputs(run, view.date, secrets=view.with_tips)
        issued = self._issued() if view.date < datetime.date.today() else None
        used = issued if view.as_issued else None
        forecasts = ShownForecasts(run, inputs, used)
        sightings = list({seen.row: seen for records in inputs.gangs.values() for seen in records}.values())
        registers = {**inputs.registers, "SIGHTINGS": sightings}
        self.records_read.emit(ReadRecords(forecasts.sightings, registers, inputs.gang_list, issued is not None))
        self._forecast_all(forecasts)
        try:
            self._read_log()
            self.plan_read.emit(issued_days(used) if used else self._basis(inputs))
        except UserError as error:  # the maps are still good
            for message in self.messages_of(error):
                self.told.emit(message)
            self.plan_read.emit(UserError(str(error)))
        self.briefing_found.emit(self._check.find())

    def _issued(self) -> IssuedCopy | None:
        try:
            copy = self._archive(self._view.date).of_day(self._view.date, self._view.with_tips)
            return copy if copy and copy.gangs else None
        except DamagedBriefing as damage:
            self._run.feedback.warn(str(damage))
            return None

    def _forecast_all(self, forecasts: ShownForecasts) -> None:
        waiting = list(forecasts.sightings)
        for _, part in self._run.feedback.part(0.5, 1).split(range(len(waiting))):
            first = self.first_gang
            gang = waiting.pop(waiting.index(first) if first in waiting else 0)
            try:
                shown = forecasts.of(gang, part)
            except UserError as error:  # the other gangs may still have a map
                self.told.emit(Message(str(error)))
                continue
            self.was_shown.clear()
            self.gang_done.emit(shown)
            # Python runs one thread at a time: going on at once would make the panel crawl as it draws this one.
            self.was_shown.wait(SHOWING_SECONDS)

    def _read_log(self) -> None:
        """Orders may rest on tips, so none is awaited while tips are hidden."""
        patrols, today = read_patrol_log(self._run), datetime.date.today()
        since = today - datetime.timedelta(2 * DAYS_AWAITED)  # an order can be a week older than its day
        try:
            awaited = awaited_orders(self._archive(since), patrols, today) if self._view.with_tips else []
        except DamagedBriefing as damage:
            self._run.feedback.warn(str(damage))
            awaited = []
        self.log_read.emit(PatrolLog(patrols, awaited))

    def _basis(self, inputs: Inputs) -> PlanBasis:
        run = self._run
        return PlanBasis(
            inputs, read_plan_request(run, inputs), self._view.date, run.integer("UNSEEN_DAYS"), self._home
        )

    def _archive(self, since: datetime.date) -> Archive:
        if self._home is None:
            return Archive([])
        return Archive.of_home(self._home, self._run.transform_context, self._run.feedback.part(1, 1), since)

    def _tell(self, message: Message) -> None:
        if message.is_warning and (self._view.with_tips or not message.is_secret):
            self.told.emit(message)
