"""Rounding, punctuation and the flow of text, each alone."""

import enum
import importlib.util
import types

import pytest
import qgis.core
from hypothesis import given
from hypothesis import strategies as st
from qgis.PyQt.QtCore import QRectF

from gang_predictor.core.percentages import whole_percents
from gang_predictor.core.text import tr, using_lookup
from gang_predictor.sheets.layout import grid_options
from gang_predictor.sheets.layout.panel import fill_columns
from gang_predictor.sheets.text.blocks import HEADING, KEY_FIGURE, REMARK, ROW, WARNING, TextBlock


@given(st.lists(st.floats(0, 1), min_size=1, max_size=40).filter(lambda weights: sum(weights) > 1e-6))
def test_percentages_add_to_100_and_each_is_within_a_point(weights):
    *shares, rest = (weight / sum(weights) for weight in weights)
    whole = whole_percents(shares)
    assert sum(whole) == 100
    assert all(figure >= 0 and abs(figure - 100 * share) < 1 for figure, share in zip(whole, [*shares, rest]))


@pytest.mark.parametrize(("value", "ending"), [(12, "12."), ("A, B", "A, B."), ("१२", "१२."), ("उत्तर", "उत्तर।")])
def test_a_danda_follows_only_what_it_cannot_be_read_into(value, ending):
    with using_lookup(lambda _: "पहला वाक्य। कुल {value}।"):
        assert tr("Any {value}.", value=value) == f"पहला वाक्य। कुल {ending}"


WORDS = st.text("abM उत्", min_size=1, max_size=60).filter(str.strip)
BLOCKS = st.builds(TextBlock, st.sampled_from([HEADING, KEY_FIGURE, ROW, REMARK, WARNING]), WORDS, st.just("9%"), WORDS)


@given(st.lists(BLOCKS, max_size=12), st.floats(40, 90), st.floats(5, 120))
def test_columns_lose_no_block_and_stay_in_their_boxes(qgis, blocks, width, height):
    boxes = [QRectF(0, 10, width, height), QRectF(100, 10, width, height)]
    columns = fill_columns(blocks, boxes, 1.0)
    count = sum(len(column.placed) for column in columns)
    assert list(columns[-1].left_over) == blocks[count:]
    for column, box in zip(columns, boxes):
        pieces = [QRectF(*piece.box).translated(x, y) for block, x, y in column.placed for piece in block.pieces]
        assert all(box.adjusted(-0.01, -0.01, 0.01, 0.01).contains(piece) for piece in pieces)


def test_the_grids_options_are_found_where_qgis_4_keeps_them(monkeypatch):
    members = {
        "MapGridBorderSide": "Left Right Bottom Top",
        "MapGridComponentVisibility": "ShowAll LatitudeOnly LongitudeOnly HideAll",
        "MapGridStyle": "Lines FrameAndAnnotationsOnly",
        "MapGridFrameStyle": "NoFrame InteriorTicks",
        "MapGridAnnotationDirection": "Horizontal Vertical",
        "MapGridAnnotationPosition": "InsideMapFrame OutsideMapFrame",
        "MapGridAnnotationFormat": "Decimal CustomFormat",
    }
    moved = types.SimpleNamespace(**{kind: enum.Enum(kind, names) for kind, names in members.items()})
    monkeypatch.setattr(qgis.core, "Qgis", moved)
    monkeypatch.setattr(qgis.core, "QgsLayoutItemMapGrid", object)
    options = importlib.util.module_from_spec(grid_options.__spec__)
    grid_options.__spec__.loader.exec_module(options)
    assert options.NO_LINES is moved.MapGridStyle.FrameAndAnnotationsOnly
    assert options.HIDDEN is moved.MapGridComponentVisibility.HideAll
