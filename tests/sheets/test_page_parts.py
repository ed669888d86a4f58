"""Rounding, punctuation and the flow of text, each alone."""

import enum
import importlib.util
import itertools
import types

import numpy as np
import pytest
import qgis.core
from hypothesis import given
from hypothesis import strategies as st
from qgis.PyQt.QtCore import QRectF
from shapely.geometry import Point, box

from gang_predictor.core.percentages import whole_percents
from gang_predictor.core.sectors import letter_of
from gang_predictor.core.text import tr, using_lookup
from gang_predictor.sheets.layout import grid_options
from gang_predictor.sheets.layout.badges import Badge, place_badges
from gang_predictor.sheets.layout.panel import fill_columns
from gang_predictor.sheets.layout.pieces import Piece, Stroke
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
    for column, room in zip(columns, boxes):
        pieces = [QRectF(*piece.box).translated(x, y) for block, x, y in column.placed for piece in block.pieces]
        assert all(room.adjusted(-0.01, -0.01, 0.01, 0.01).contains(piece) for piece in pieces)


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


AREAS = st.tuples(st.integers(-10, 130), st.integers(-10, 100), st.floats(0.5, 25))


@given(st.lists(AREAS, min_size=1, max_size=30), st.lists(st.tuples(st.floats(0, 120), st.floats(0, 90)), max_size=8))
def test_each_area_in_view_gets_one_letter_that_covers_no_other_and_points_to_it(qgis, discs, symbols):
    frame, ground = QRectF(0, 0, 120, 90), box(0, 0, 120, 90)
    areas = {letter_of(index): Point(x, y).buffer(radius) for index, (x, y, radius) in enumerate(discs)}
    badges = [Badge.letter(letter, area, 1) for letter, area in areas.items()]
    marks = place_badges(badges, frame, np.reshape(symbols[::2], (-1, 2)), np.reshape(symbols[1::2], (-1, 2)))
    letters = [(mark.text, QRectF(*mark.box)) for mark in marks if isinstance(mark, Piece)]
    assert [letter for letter, _ in letters] == [letter for letter in areas if areas[letter].intersection(ground).area]
    assert not any(one.intersects(other) for (_, one), (_, other) in itertools.combinations(letters, 2))
    leaders = [mark.points for mark in marks if isinstance(mark, Stroke)]
    for letter, place in letters:
        centre = place.center().x(), place.center().y()
        ends = [centre, *(end for start, end in leaders if start == pytest.approx(centre))]
        assert frame.contains(place)
        assert min(areas[letter].distance(Point(end)) for end in ends) < 1e-6


def test_a_letter_stands_in_its_sector_but_off_the_sighting_in_its_middle(qgis):
    sector = Point(50, 50).buffer(15)
    (letter,) = place_badges(
        [Badge.letter("A", sector, 1)], QRectF(0, 0, 100, 100), np.array([(50.0, 50)]), np.empty((0, 2))
    )
    place = QRectF(*letter.box)
    assert sector.contains(box(*place.getCoords()))
    assert not place.intersects(QRectF(48, 48, 4, 4))
