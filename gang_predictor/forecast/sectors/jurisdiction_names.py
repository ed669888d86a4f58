"""Finds the names in a layer of jurisdictions or of beats."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Callable, NamedTuple

from qgis.core import NULL, QgsFeature
from qgis.PyQt.QtCore import QVariant

from ...core.errors import UserError
from ...core.feedback import Feedback
from ...core.records import gang_key, tidy
from ...core.text import tr
from ...gis.layers import VectorSnapshot

# Headings are matched in small letters, and may be cut to a shapefile's ten.
AREA = re.compile(
    r"jurisdic|police|station|thana|(?<![a-z])p[./ ]?s(?![a-z])|psname|dist|^dtname|division|circle|block"
    r"|te?a?hsil|taluk|^adm\d|zone|range|क्षेत्राधिकार|थाना|थाने|जिल|ज़िल|जनपद|प्रखंड|अंचल|मंडल"
)
ANY_NAME = re.compile(r"name|label|title|नाम")
BEAT = re.compile("beat|बीट")
BEAT_NUMBER = re.compile(r"(?:beat|बीट)[\W_]*(?:no|num|number|id|code|संख्या|क्रमांक|कोड)?\W*")
NOT_A_PLACE = re.compile(
    r"code|(?<![a-z])(g?u?id|cd|no|sho|oc|sp|dsp|type)(?![a-z])|officer|charge|head|chief|contact|phone|mobile|mail|"
    r"address|प्रभारी|अधिकारी|कोड|फोन|मोबाइल"
)
NAMES_LISTED = 10


class AreaKind(NamedTuple):
    """What a layer's polygons are to the unit, which decides their likeliest column of names and how messages read."""

    singular: Callable[[], str]
    plural: Callable[[], str]
    name_setting: str  # the parameter that names the column
    headings: tuple[re.Pattern[str], ...]  # of that column, likeliest first
    numbered: re.Pattern[str] | None = None  # the heading of a column whose numbers or codes serve as names


JURISDICTIONS = AreaKind(
    lambda: tr("jurisdiction"), lambda: tr("jurisdictions"), "JURISDICTION_FIELD", (AREA, ANY_NAME)
)
BEATS = AreaKind(lambda: tr("beat"), lambda: tr("beats"), "BEAT_FIELD", (BEAT, ANY_NAME, AREA), BEAT_NUMBER)


def names_of(
    features: Sequence[QgsFeature], source: VectorSnapshot, heading: str, kind: AreaKind, feedback: Feedback
) -> list[str]:
    """Each feature's name, in one spelling for those that differ only in case or spacing."""
    if heading:
        column = _named_column(source, heading, kind, feedback)
    else:
        column = _likeliest_column(features, source, kind, feedback)
    texts = [_text(feature[column]) for feature in features]
    names = [text or tr("Unnamed {row}", row=row) for row, text in enumerate(texts, 1)]
    if blank := [name for name, text in zip(names, texts) if not text]:
        feedback.warn(
            tr("Some {areas} have no name, and go by their row: {names}.", areas=kind.plural(), names=listed(blank))
        )
    spellings: dict[str, str] = {}
    return [spellings.setdefault(gang_key(name), name) for name in names]


def listed(names: Sequence[str]) -> str:
    """The first few names, for a message."""
    return ", ".join(names[:NAMES_LISTED]) + (", …" if len(names) > NAMES_LISTED else "")


def _named_column(source: VectorSnapshot, heading: str, kind: AreaKind, feedback: Feedback) -> int:
    if (column := source.fields.lookupField(heading)) < 0:
        cause = tr(
            'The {areas} "{name}" have no column "{heading}".', areas=kind.plural(), name=source.name, heading=heading
        )
        raise UserError(f"{cause} {_choose_one(source, kind, feedback)}")
    return int(column)


def _likeliest_column(
    features: Sequence[QgsFeature], source: VectorSnapshot, kind: AreaKind, feedback: Feedback
) -> int:
    """Of the columns headed as a place's name, the one that tells most polygons apart.

    A layer of police stations often names their districts too.
    """
    texts = {index: f.name().lower() for index, f in enumerate(source.fields) if f.type() == QVariant.String}
    texts = {index: heading for index, heading in texts.items() if not NOT_A_PLACE.search(heading)}
    headed = [index for pattern in kind.headings for index, heading in texts.items() if pattern.search(heading)]
    numbered = [i for i, f in enumerate(source.fields) if kind.numbered and kind.numbered.fullmatch(f.name().lower())]
    if not (headed or numbered) and len(texts) != 1:
        cause = tr(
            'Cannot tell which column of the {areas} "{name}" holds their names.', areas=kind.plural(), name=source.name
        )
        raise UserError(f"{cause} {_choose_one(source, kind, feedback)}")

    def distinct_names(column: int) -> int:
        names = {_text(feature[column]) for feature in features} - {""}
        return sum(column in numbered or any(map(str.isalpha, name)) for name in names)

    column = max(headed + numbered or texts, key=distinct_names)
    count = distinct_names(column)
    # Each range may number its beats from 1, and a state's name is the same in every row.
    if count < len(features) if column in numbered else count == 1 < max(map(distinct_names, texts)):
        cause = tr(
            'Some {areas} share a name in the column "{heading}", and so count as one.',
            areas=kind.plural(),
            heading=source.fields[column].name(),
        )
        feedback.warn(f"{cause} {_choose_one(source, kind, feedback)}")
    feedback.info(
        tr(
            'The {areas} are named by the column "{heading}".',
            areas=kind.plural(),
            heading=source.fields[column].name(),
        )
    )
    return column


def _choose_one(source: VectorSnapshot, kind: AreaKind, feedback: Feedback) -> str:
    if not source.fields.count():
        return tr("Add a column of names to the layer.")
    headings = ", ".join(source.fields.names())
    return tr("Set {parameter} to one of: {headings}.", parameter=feedback.label(kind.name_setting), headings=headings)


def _text(value: object) -> str:
    return "" if value is None or value == NULL else tidy(f"{value:.15g}" if isinstance(value, float) else str(value))
