"""All that a forecast is made from, as plain values."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ..core.errors import UserError
from ..core.feedback import SILENT, Feedback
from ..core.gang_list import GangList
from ..core.models import MODELS
from ..core.records import Record, gang_key, is_unknown_gang
from ..core.register_kinds import CAMPS, INCIDENTS, TIPS, secret_kinds
from ..core.settings import AS_EVIDENCE, AUTOMATIC, CELL_KM, EvidenceSettings, ExpertRules, ModelSettings
from ..core.text import tr
from ..core.zones import ZoneSizes
from ..gis.crs import WorkingCrs
from ..gis.layers import RasterSnapshot
from ..gis.study_area import StudyArea
from .tracks import crs_by_gang

NAMES_LISTED = 30


@dataclass(frozen=True, eq=False)
class Inputs:
    """The records, layers and settings of a forecast. A layer that was not given is None.

    >>> seen, tip = (Record(2, 85.3, 23.1, "Ridge", datetime.date(2024, 3, day)) for day in (1, 9))
    >>> inputs = Inputs({"Ridge": [seen]}, {"TIPS": [tip]})
    >>> inputs.has_secrets, inputs.without_secrets().tips, inputs.mapped_gangs
    (True, None, ['Ridge'])
    """

    # The sightings of each gang, ended or not. Those that a splinter inherits keep the parent's name in `Record.gang`.
    gangs: Mapping[str, list[Record]]
    registers: Mapping[str, list[Record]] = field(default_factory=dict)  # the other ones that were given, by parameter
    gang_list: GangList = field(default_factory=GangList)  # as it was known on `date`
    forest: RasterSnapshot | None = None
    study_area: StudyArea | None = None
    cell_km: float = CELL_KM
    requested_crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    sizes: ZoneSizes = field(default_factory=ZoneSizes)
    rules: ExpertRules = field(default_factory=ExpertRules)
    settings: ModelSettings = field(default_factory=ModelSettings)
    transform_context: QgsCoordinateTransformContext = field(default_factory=QgsCoordinateTransformContext)
    evidence: EvidenceSettings = field(default_factory=EvidenceSettings)
    date: datetime.date | None = None  # the day that they were read for. Its own sightings count if `gangs` has them,
    left_out: frozenset[str] = frozenset()  # and this has the `gang_key` of each gang whose sighting was not read

    @property
    def tips(self) -> list[Record] | None:
        """The tips, or None if none were given. A tip's gang is one of `gangs`, or "" if it names none."""
        return self.registers.get(TIPS.parameter)

    @property
    def camps(self) -> list[Record] | None:
        return self.registers.get(CAMPS.parameter)

    @property
    def incidents(self) -> list[Record] | None:
        return self.registers.get(INCIDENTS.parameter)

    @property
    def tips_as_evidence(self) -> bool:
        """Whether tips are weighed as evidence. Setting the blend's weight is taken as asking for the blend."""
        if self.evidence.tip_use != AUTOMATIC:
            return self.evidence.tip_use == AS_EVIDENCE
        blend_is_set = self.rules.learn_weight or self.rules.weight_with_tip != ExpertRules.weight_with_tip
        return MODELS[self.settings.model].takes_evidence and not blend_is_set

    @property
    def uses_common_ground(self) -> bool:
        """Whether the places of other groups may shape a gang's map."""
        return self.evidence.common_ground and MODELS[self.settings.model].takes_evidence

    @property
    def secret_records(self) -> list[Record]:
        """The records of every secret register."""
        return [record for kind in secret_kinds() for record in self.registers.get(kind.parameter, ())]

    @property
    def has_secrets(self) -> bool:
        """Whether the field copy's inputs would differ from these."""
        return bool(self.secret_records)

    def without_secrets(self) -> Inputs:
        """The inputs of a unit that never had a secret register. A field copy is made from these alone."""
        secret = {kind.parameter for kind in secret_kinds()}
        return replace(self, registers={name: rows for name, rows in self.registers.items() if name not in secret})

    @property
    def mapped_gangs(self) -> list[str]:
        """The gangs that get a map and orders: those that have not ended. Raises if there is none."""
        gangs = [gang for gang in self.gangs if not (self.date and self.gang_list.has_ended(gang, self.date))]
        if not gangs:
            raise UserError(
                tr("By {date} every gang had ended. Check the date, and the list of gangs.", date=self.date)
            )
        return gangs

    def chosen_gang(self, wanted: str, feedback: Feedback = SILENT) -> str:
        """The gang that the user named, by any of its names, as it is printed. The only gang needs no naming."""
        name = self.gang_list.name_of(wanted)
        if self.date and self.gang_list.has_ended(name, self.date):
            message = tr(
                "{gang} ended on {date}, and gets no map from that day. Choose an earlier date, or correct the list "
                "of gangs.",
                gang=name,
                date=self.gang_list.ended_on(name),
            )
            raise UserError(message)
        gangs = self.mapped_gangs
        matches = [gang for gang in gangs if not wanted or gang_key(gang) == gang_key(name)]
        if len(matches) == 1:
            return matches[0]
        names = ", ".join(gangs[:NAMES_LISTED]) + (", …" if len(gangs) > NAMES_LISTED else "")
        if not wanted:
            message = tr("The sightings are of several gangs: {names}.", names=names)
        else:
            message = tr(
                'No gang called "{gang}" was seen before {date}. The gangs that were are: {names}.',
                gang=wanted,
                date=self.date,
                names=names,
            )
        raise UserError(message + " " + tr("Enter one of them as {parameter}.", parameter=feedback.label("GANG")))

    def crs_for(self, gangs: Mapping[str, Sequence[Record]], mapped: Collection[str]) -> dict[str, WorkingCrs]:
        """The working CRS of each of `gangs`, when maps are wanted of those in `mapped`."""
        outline = self.study_area.outline if self.study_area else None
        return crs_by_gang(gangs, mapped, self.requested_crs, self.transform_context, outline)


def known_and_unknown(
    sightings: Sequence[Record], wanted: str, feedback: Feedback = SILENT
) -> tuple[list[Record], list[Record]]:
    """The sightings of known gangs, and as incidents those whose gang is "unknown" or the like.

    Such a name stays a gang if it is the one `wanted`, or if the register has no other.
    """
    names = {sighting.gang for sighting in sightings}
    unknown = {name for name in names if is_unknown_gang(name) and gang_key(name) != gang_key(wanted)}
    if not unknown or unknown == names:
        return list(sightings), []
    incidents = [sighting for sighting in sightings if sighting.gang in unknown]
    feedback.info(
        tr(
            "Sightings that name no known gang ({names}) count as incidents, and get no map of their own: {count:,}.",
            names=", ".join(sorted(unknown)),
            count=len(incidents),
        )
    )
    return [sighting for sighting in sightings if sighting.gang not in unknown], incidents
