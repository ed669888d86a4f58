"""Finds the names in a layer of jurisdictions."""

from __future__ import annotations

import re
from collections.abc import Sequence

from qgis.core import NULL, QgsFeature
from qgis.PyQt.QtCore import QVariant

from ...core.errors import UserError
from ...core.feedback import Feedback
from ...core.records import gang_key, tidy
from ...core.text import tr
from ...gis.layers import VectorSnapshot

# Headings are matched in small letters, and may be cut to a shapefile's ten.
AREA = re.compile(
    r"jurisdic|police|station|thana|(?<![a-z])ps(?![a-z])|psname|dist|^dtname|division|circle|block|te?a?hsil|taluk"
    r"|^adm\d|zone|range|क्षेत्राधिकार|थाना|थाने|जिल|ज़िल|जनपद|प्रखंड|अंचल|मंडल"
)
ANY_NAME = re.compile(r"name|label|title|नाम")
NOT_A_PLACE = re.compile(
    r"code|(?<![a-z])(g?u?id|cd|no|sho|oc|sp|dsp|type)(?![a-z])|officer|charge|head|chief|contact|phone|mobile|mail|"
    r"address|प्रभारी|अधिकारी|कोड|फोन|मोबाइल"
)
NAMES_LISTED = 10


def names_of(features: Sequence[QgsFeature], source: VectorSnapshot, heading: str, feedback: Feedback) -> list[str]:
    """Each feature's name, in one spelling for those that differ only in case or spacing."""
    column = _named_column(source, heading, feedback) if heading else _likeliest_column(features, source, feedback)
    texts = [_text(feature[column]) for feature in features]
    names = [text or tr("Unnamed {row}", row=row) for row, text in enumerate(texts, 1)]
    if blank := [name for name, text in zip(names, texts) if not text]:
        feedback.warn(tr("Some jurisdictions have no name, and go by their row: {names}.", names=listed(blank)))
    spellings: dict[str, str] = {}
    return [spellings.setdefault(gang_key(name), name) for name in names]


def listed(names: Sequence[str]) -> str:
    return ", ".join(names[:NAMES_LISTED]) + (", …" if len(names) > NAMES_LISTED else "")


def _named_column(source: VectorSnapshot, heading: str, feedback: Feedback) -> int:
    if (column := source.fields.lookupField(heading)) < 0:
        cause = tr('The jurisdictions "{name}" have no column "{heading}".', name=source.name, heading=heading)
        raise UserError(f"{cause} {_choose_one(source, feedback)}")
    return int(column)


def _likeliest_column(features: Sequence[QgsFeature], source: VectorSnapshot, feedback: Feedback) -> int:
    """Of the columns headed as a place's name, the one that tells most polygons apart.

    A layer of police stations often names their districts too.
    """
    texts = {index: f.name().lower() for index, f in enumerate(source.fields) if f.type() == QVariant.String}
    texts = {index: heading for index, heading in texts.items() if not NOT_A_PLACE.search(heading)}
    headed = [index for pattern in (AREA, ANY_NAME) for index, heading in texts.items() if pattern.search(heading)]
    if not headed and len(texts) != 1:
        cause = tr('Cannot tell which column of the jurisdictions "{name}" holds their names.', name=source.name)
        raise UserError(f"{cause} {_choose_one(source, feedback)}")

    def distinct_names(column: int) -> int:
        return sum(any(map(str.isalpha, text)) for text in {_text(feature[column]) for feature in features})

    column = max(headed or texts, key=distinct_names)
    feedback.info(tr('Jurisdictions are named by the column "{heading}".', heading=source.fields[column].name()))
    return column


def _choose_one(source: VectorSnapshot, feedback: Feedback) -> str:
    if not source.fields.count():
        return tr("Add a column of names to the layer.")
    headings = ", ".join(source.fields.names())
    return tr(
        "Set {parameter} to one of: {headings}.", parameter=feedback.label("JURISDICTION_FIELD"), headings=headings
    )


def _text(value: object) -> str:
    return "" if value is None or value == NULL else tidy(str(value))
