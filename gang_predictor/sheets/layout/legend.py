"""The legend: our own symbols, then the analyst's layers."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence

from qgis.core import (
    QgsLayerTreeLayer,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsVectorLayer,
)

from ...core.text import tr
from .layers import SheetLayers
from .lettering import TextStyle

COLUMNS = 4
MOST_CLASSES = 6  # one of the analyst's layers with more is only named
TEXT = TextStyle(7)
NAME_MM = 28.0
Part = QgsLegendStyle.Style


def legend_rows(layers: SheetLayers, further_entries: int = 0) -> int:
    """The rows that a legend of these layers needs, with room for some further entries."""
    ours = sum(len(_entries(layer)) for layer in layers.own.values()) + (layers.forest is not None)
    names = sum(_printable(layer.name()).count("\n") + 1 for layer in layers.chosen)
    classes = sum(len(labels) for labels in map(_classes, layers.chosen) if len(labels) > 1)
    return math.ceil((further_entries + ours + names + classes) / COLUMNS)


def fill_legend(
    legend: QgsLayoutItemLegend,
    main_map: QgsLayoutItemMap,
    layers: SheetLayers,
    unlisted: Collection[str],
    type_scale: float,
) -> None:
    """Lists the layers' symbols, but for those of ours whose labels are `unlisted`."""
    legend.setAutoUpdateModel(False)
    legend.setLegendFilterByMapEnabled(False)
    legend.setResizeToContents(False)
    legend.setLinkedMap(main_map)
    legend.setTitle("")
    model = legend.model()
    model.rootGroup().removeAllChildren()

    def add(layer: QgsMapLayer, entries: Sequence[int] | None, heading: str = "", labels: Sequence[str] = ()) -> None:
        node = QgsLayerTreeLayer(layer)
        QgsLegendRenderer.setNodeLegendStyle(node, Part.Subgroup if heading else Part.Hidden)
        if heading or labels:
            node.setCustomProperty("legend/title-label", _printable(heading or labels[0]))
        if entries is not None:
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(entries))
        for index, label in enumerate(labels):
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, index, _printable(label))
        model.rootGroup().addChildNode(node)

    for layer in layers.own.values():
        if entries := _entries(layer, unlisted):
            add(layer, entries)
    if layers.forest:
        nodes = layers.forest.legend().createLayerTreeModelLegendNodes(QgsLayerTreeLayer(layers.forest))
        add(layers.forest, [len(nodes) - 1])  # the forest's own shade, without the bare ground or "Band 1"
    for layer in layers.chosen:
        classes = _classes(layer)
        if len(classes) == 1:
            add(layer, None, labels=[layer.name()])
        else:
            add(layer, range(len(classes)), layer.name(), classes)
    _fit(legend, type_scale, "".join([tr("Zones"), *(layer.name() for layer in layers.chosen)]))


def _entries(layer: QgsVectorLayer, unlisted: Collection[str] = ()) -> list[int]:
    """The indices of those of a layer's symbols that have a label."""
    labels = [entry.label() for entry in layer.renderer().legendSymbolItems()]
    return [index for index, label in enumerate(labels) if label and label not in unlisted]


def _classes(layer: QgsMapLayer) -> list[str]:
    if not isinstance(layer, QgsVectorLayer) or layer.renderer() is None:
        return []
    labels = [entry.label() for entry in layer.renderer().legendSymbolItems()]
    return labels if len(labels) <= MOST_CLASSES else []


def _printable(text: str) -> str:
    """Text wrapped for a legend, with an invisible joiner in each [% so that it is not evaluated."""
    return TEXT.wrap(text, NAME_MM).replace("[%", "[\u2060%")


def _fit(legend: QgsLayoutItemLegend, scale: float, text: str) -> None:
    legend.setSplitLayer(True)
    legend.setBoxSpace(0.4)
    box = legend.rect()
    counts = (COLUMNS + 1, COLUMNS) if box.width() > box.height() else (1,)
    for _ in range(12):
        legend.setColumnSpace(3.5 * scale)
        legend.setSymbolWidth(6 * scale)
        legend.setSymbolHeight(2.8 * scale)
        for part, above in ((Part.Subgroup, 1.0), (Part.Symbol, 0.8), (Part.SymbolLabel, 0.0), (Part.Hidden, 0.0)):
            style = legend.style(part)
            if hasattr(style, "setTextFormat"):  # from QGIS 3.30
                style.setTextFormat(TEXT.times(scale).text_format(text))
            else:
                style.setFont(TEXT.times(scale).font(text))
            style.setMargin(QgsLegendStyle.Side.Top, above * scale)
            legend.setStyle(part, style)
        for count in counts:
            legend.setColumnCount(count)
            size = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()
            if size.width() <= box.width() and size.height() <= box.height():
                return
        scale *= 0.93
