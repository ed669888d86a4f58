"""The report of a forest classification."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..core.feedback import Feedback
from ..core.text import km2, percent, tr, tr_count
from ..gis import html
from .maths.classes import listed
from .maths.findings import Findings, SceneFindings
from .maths.learning import accuracy, forest_against_rest

MOST_SUSPECTS = 50
MOST_CLASSES = 12  # more would not fit across a page


def _summary(findings: Findings) -> list[str]:
    """What the map shows and how far to trust it, in a few sentences."""
    areas, names = findings.areas, np.array(findings.classes)
    return [
        tr(
            "Forest covers {forest}, which is {share} of the {classified} classified.",
            forest=km2(areas.forest),
            share=percent(areas.forest / areas.classified),
            classified=km2(areas.classified),
        ),
        tr(
            "On training held out from learning, {share:.1%} of {pixels:,} pixels were rightly called forest or not.",
            share=findings.accuracy,
            pixels=int(findings.confusion.sum()),
        ),
        tr(
            "Counted as forest: {forest}. Counted as other land: {other}.",
            forest=listed(names[findings.is_forest].tolist()),
            other=listed(names[~findings.is_forest].tolist()),
        ),
    ]


def log_findings(findings: Findings, feedback: Feedback) -> None:
    """Tells the log the forest area, the accuracy, and whether any training looks mislabelled."""
    for sentence in _summary(findings):
        feedback.info(sentence)
    if suspects := {suspect.feature for _, suspect in findings.suspects}:
        feedback.info(
            tr_count(
                len(suspects),
                "{count} training feature looks mislabelled. The report lists it.",
                "{count} training features look mislabelled. The report lists them.",
            )
        )


def write_forest_report(path: Path, findings: Findings) -> None:
    """Writes the HTML report: each scene's accuracy and areas, the confusion matrix, and doubtful training."""
    html.write_report(
        path,
        tr("Forest map"),
        html.tag("div", *map(html.paragraph, _summary(findings)), css_class="summary"),
        *map(html.warning, findings.warnings()),
        _scenes(findings),
        _confusion(findings),
        _suspects(findings),
    )


def _scenes(findings: Findings) -> html.Html:
    def row(scene: SceneFindings) -> list[str]:
        start, areas = [scene.name, f"{scene.clear.sum():,}"], scene.areas
        if scene.learned is None:
            return [*start, tr("left out"), "–", "–", "–", "–"]
        score = accuracy(scene.learned.confusion, findings.is_forest)
        forest = km2(areas.forest), percent(areas.forest / areas.classified)
        cloud = percent(areas.cloud_share) if scene.has_cloud_mask else tr("not known")
        return [*start, f"{score:.1%}", *forest, cloud, percent(areas.masked_share)]

    header = [
        tr("Scene"),
        tr("Training pixels"),
        tr("Held-out accuracy"),
        tr("Forest area"),
        tr("Forest share"),
        tr("Cloud and shadow"),
        tr("Masked in all"),
    ]
    note = html.paragraph(
        tr("Each scene has its own classifier. Where scenes overlap, the most accurate clear one is used."),
        tr(
            "Forest share is of the classified ground, and cloud and shadow of the imaged ground; they are known only "
            "in Landsat and Sentinel-2 products. Masked in all adds fill and nodata, and is a share of the scene's "
            "whole rectangle."
        ),
    )
    return html.section(tr("Scenes"), html.table(header, map(row, findings.scenes)), note)


def _confusion(findings: Findings) -> html.Html:
    confusion = findings.confusion
    method = html.paragraph(
        tr("Whole polygons or points were held out in turn, and classified by what was learnt from the others."),
        tr("Rows are what you drew, and columns are what was found, in pixels."),
        tr("Training is usually drawn on plain cases, so expect the map to be less accurate at forest edges."),
    )
    parts = [method, _matrix([tr("Forest"), tr("Other land")], forest_against_rest(confusion, findings.is_forest))]
    present = np.flatnonzero(confusion.any(axis=1))
    if 2 < len(present) <= MOST_CLASSES:
        parts += [
            html.paragraph(tr("By class. Mixing two forest classes, or two others, does no harm to the map.")),
            _matrix([findings.classes[label] for label in present], confusion[np.ix_(present, present)]),
        ]
    return html.section(tr("Confusion matrix"), *parts)


def _matrix(names: list[str], counts: np.ndarray) -> html.Html:
    def shares(totals: np.ndarray) -> list[str]:
        return [f"{right / total:.1%}" if total else "–" for right, total in zip(counts.diagonal(), totals)]

    rows = [
        [name, *(f"{count:,}" for count in row), share]
        for name, row, share in zip(names, counts, shares(counts.sum(axis=1)))
    ]
    last = [tr("Right when found"), *shares(counts.sum(axis=0)), ""]
    return html.table([tr("Drawn as"), *names, tr("Right when drawn")], [*rows, last])


def _suspects(findings: Findings) -> html.Html:
    heading, suspects, classes = tr("Training that looks mislabelled"), findings.suspects, findings.classes
    if not suspects:
        return html.section(heading, html.paragraph(tr("None: when held out, every feature mostly kept its side.")))
    advice = html.paragraph(
        tr("When held out, most of each of these features fell on the other side of the forest line."),
        tr(
            "Find it with Select by Expression, such as $id = {id}, and look at it over the image. Mend its class if "
            "that is wrong. If it is right, draw more land like it.",
            id=suspects[0][1].feature,
        ),
    )
    header = [tr("Scene"), tr("Feature id"), tr("Drawn as"), tr("Looks like"), tr("Pixels"), tr("On the other side")]
    rows = [
        [scene, one.feature, classes[one.label], classes[one.resembles], f"{one.pixels:,}", percent(one.wrong_share)]
        for scene, one in suspects[:MOST_SUSPECTS]
    ]
    parts = [advice, html.table(header, rows)]
    if len(suspects) > MOST_SUSPECTS:
        parts.append(
            html.paragraph(tr("These are the clearest {shown} of {all:,}.", shown=len(rows), all=len(suspects)))
        )
    return html.section(heading, *parts)
