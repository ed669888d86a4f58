"""Sightings, tips and camps as the other algorithms get them."""

import datetime
import shutil
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsField,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant

from gang_predictor.core.errors import UserError
from tests.records.registers import (
    CLEAN,
    HEADER,
    as_text,
    forecast_run,
    imported,
    plainly,
    points,
    read_camps,
    read_sightings,
    read_tips,
    save,
    save_ods,
    save_xlsx,
    table,
)
from tests.support import make_layer

pytestmark = pytest.mark.usefixtures("run")

RIVER = [row for row in CLEAN if row[0] == "River"]
XY = "xField=longitude&yField=latitude&crs=EPSG:4326"


def sightings(source, before=None, **parameters):
    return plainly(read_sightings(forecast_run(SIGHTINGS=source, **parameters), before))


def delimited(path, options="geomType=none"):
    return QgsVectorLayer(f"{path.as_uri()}?type=csv&{options}", "register", "delimitedtext")


def selection(layer, expression):
    QgsProject.instance().addMapLayer(layer)
    layer.selectByExpression(expression)
    return QgsProcessingFeatureSourceDefinition(layer.id(), True)


def test_every_form_gives_the_same_forecast(run, tmp_path):
    titled = [["Register"], [], *table(lambda day: f"{day:%d.%m.%y}")]
    sources = [
        points(),
        points(CLEAN[::-1] + CLEAN[:2]),
        save(tmp_path / "r.txt", titled, "utf-16", delimiter="\t"),
        save(tmp_path / "r.csv", titled),
        save_xlsx(tmp_path / "r.xlsx", {"Notes": [["none"]], "S": titled}),
    ]
    maps = [run("forecast", SIGHTINGS=s, GANG="sal ridge", DATE="2021-06-20").raster("DENSITY").values for s in sources]
    assert np.nanmax(maps[0]) > 0
    for other in maps[1:]:
        np.testing.assert_array_equal(other, maps[0])


@pytest.mark.parametrize("crs", ["EPSG:32645", "EPSG:3857", "EPSG:24382"])
def test_any_crs(crs):
    ends = QgsCoordinateReferenceSystem("EPSG:4326"), QgsCoordinateReferenceSystem(crs)
    project = QgsCoordinateTransform(*ends, QgsProject.instance()).transform
    assert sightings(points([(gang, day, *project(x, y)) for gang, day, x, y in CLEAN], crs)) == CLEAN


def test_a_missing_or_wrong_crs():
    layer = points()
    layer.setCrs(QgsCoordinateReferenceSystem())
    with pytest.raises(UserError, match="has no coordinate system"):
        sightings(layer)
    assert sightings(layer, RECORDS_CRS="EPSG:4326") == CLEAN
    with pytest.raises(UserError, match="look like degrees"):
        sightings(points(crs="EPSG:32645"))


def test_geometries_that_are_not_one_point():
    rows = [(wkt, "2021-01-01") for wkt in ("MULTIPOINT(85 23)", "MULTIPOINT(85 23, 86 23)", "")]
    with pytest.raises(
        UserError, match=r"Row 2: The position is not a single point.*\nRow 3: .* missing.*\n.*feature id"
    ):
        sightings(make_layer("MultiPoint", "EPSG:4326", "date:string", rows))


def gapped(rows):
    return [*rows[:2], [], *([*row, "two\nlines"] for row in rows[2:4]), *rows[4:]]


NOTED = gapped([[*HEADER, "note"], *table()[1:]])
TYPED = [HEADER, *table(lambda day: day)[1:3], [], *table(lambda day: day)[3:]]
ALL_TEXT = [["Title"], [], *table(angle=lambda value, _: str(value))]
LOADED = {
    "memory": (lambda folder: points(), "gang"),
    "text": (lambda folder: delimited(save(folder / "सूची 1.csv", NOTED)), "gang"),
    "text with points": (lambda folder: delimited(save(folder / "r.csv", NOTED), XY), "gang"),
    "text with a title": (lambda folder: delimited(save(folder / "r.csv", ALL_TEXT), f"skipLines=2&{XY}"), "gang"),
    "utf-16": (lambda f: delimited(save(f / "r.csv", NOTED, "utf-16"), "encoding=UTF-16&geomType=none"), "gang"),
    "ogr csv": (lambda folder: QgsVectorLayer(str(save(folder / "r.csv", NOTED))), "gang"),
    "ogr csv with a title": (lambda f: QgsVectorLayer(str(save(f / "r.csv", [["T", "", "", ""], *table()]))), "T"),
    "xlsx": (lambda folder: QgsVectorLayer(str(save_xlsx(folder / "r.xlsx", {"S": TYPED}))), "gang"),
    "xlsx with no header": (
        lambda f: QgsVectorLayer(f"{save_xlsx(f / 'r.xlsx', {'R': table()[:2], 'S': ALL_TEXT})}|layername=S"),
        "Field1",
    ),
    "ods": (lambda folder: QgsVectorLayer(str(save_ods(folder / "r.ods", TYPED))), "gang"),
    "ods with no header": (lambda f: QgsVectorLayer(str(save_ods(f / "r.ods", [None, *ALL_TEXT]))), "Field1"),
    "xls": (lambda f: QgsVectorLayer(str(shutil.copy(Path(__file__).with_name("register.xls"), f))), "Field1"),
}


@pytest.mark.parametrize("form", LOADED)
def test_a_loaded_table_with_its_selection_and_its_filter(tmp_path, form):
    load, gang = LOADED[form]
    layer = load(tmp_path)
    assert sightings(layer) == CLEAN
    assert sightings(selection(layer, f"\"{gang}\" = 'River'")) == RIVER
    assert layer.setSubsetString(f"\"{gang}\" = 'River'")
    assert sightings(layer.id()) == RIVER
    with pytest.raises(UserError, match="no rows"):
        sightings(selection(layer, "false"))


def test_a_field_chosen_from_a_layer_that_lost_its_header(tmp_path):
    layer = LOADED["xlsx with no header"][0](tmp_path)
    assert sightings(layer, GANG_FIELD="Field1", DATE_FIELD="Field2") == CLEAN


def test_a_copy_of_a_layer_that_lost_its_header():
    rows = [("", *map(str, row)) for row in table()]
    assert sightings(make_layer("None", "", ",".join(f"Field{n}:string" for n in range(1, 5)), rows)) == CLEAN


def test_rows_that_qgis_lost(tmp_path):
    rows = table()
    rows[3][2] = "84°42'E"
    layer = delimited(save(tmp_path / "r.csv", rows), XY)
    assert layer.featureCount() == 7
    run = forecast_run(SIGHTINGS=layer)
    assert plainly(read_sightings(run)) == CLEAN
    assert "Row 4: QGIS left this out" in run.processing_feedback.warnings[0]
    layer.setSubsetString("gang = 'River'")
    with pytest.raises(UserError, match="Row 4: QGIS left this row out"):
        sightings(layer)


def test_a_selection_below_a_row_that_qgis_could_not_split(tmp_path):
    layer = delimited(save(tmp_path / "r.csv", as_text(table()).replace("23.2025", "23°12'09\"N")))
    run = forecast_run(SIGHTINGS=selection(layer, "gang = 'River'"))
    assert (layer.featureCount(), plainly(read_sightings(run))) == (7, RIVER)
    assert "Row 3: QGIS left this out" in run.processing_feedback.warnings[0]


def test_unsaved_edits_and_virtual_fields_count(tmp_path):
    layer = QgsVectorLayer(str(save(tmp_path / "r.csv", table())))
    layer.addExpressionField("'All'", QgsField("everyone", QVariant.String))
    assert sightings(layer, GANG_FIELD="everyone") == [("All", *row[1:]) for row in CLEAN]
    layer.removeExpressionField(4)
    layer.startEditing()
    layer.deleteFeature(1)
    assert sightings(layer) == CLEAN[1:]
    layer.rollBack()


def test_a_selection_is_not_trusted_once_the_file_has_changed(tmp_path):
    layer = QgsVectorLayer(str(save_xlsx(tmp_path / "r.xlsx", {"S": TYPED})))
    chosen = selection(layer, "gang = 'River'")
    save_xlsx(tmp_path / "r.xlsx", {"S": [HEADER, *TYPED[:0:-1]]})
    with pytest.raises(UserError, match="no longer matches its file"):
        sightings(chosen)


def test_later_rows_change_nothing(tmp_path):
    day = datetime.date(2021, 7, 1)
    later = [["SAL RIDGE", day + datetime.timedelta(n), 75 + n / 100, 13] for n in range(20)]
    path = save(tmp_path / "r.csv", [*table(), *later, ["", day, 0, 0], ["River", "08/09/2021", 84.7, 22.8]])
    assert sightings(path, day) == CLEAN
    assert sightings(path, CLEAN[0][1]) == []


def test_no_gang_column_is_one_gang_and_a_sighting_told_twice_is_one(tmp_path):
    rows = [[*row[1:], "patrol" if index else "Source"] for index, row in enumerate(table())]
    records = read_sightings(forecast_run(SIGHTINGS=save(tmp_path / "r.csv", [*rows, [*rows[1][:3], ""]])))
    assert [(record.gang, record.how) for record in records] == [("Gang", "patrol")] * 8


def test_a_column_of_informants_is_not_taken_for_how(tmp_path):
    path = save(tmp_path / "r.csv", [[*row, "K-17" if index else "Source"] for index, row in enumerate(table())])
    assert read_sightings(forecast_run(SIGHTINGS=path))[0].how == ""
    assert read_sightings(forecast_run(SIGHTINGS=path, HOW_FIELD="Source"))[0].how == "K-17"


def test_tips(tmp_path):
    rows = [["Gang", "Date seen", "Date received", "Lat", "Long"]]
    rows += [[gang, "2021-06-01", "2021-06-15", 23.1, 85.3] for gang in ("RIVER", "", "Secret", "river")]
    run = forecast_run(TIPS=save(tmp_path / "t.csv", rows), DATE_FIELD="date", GANG_FIELD="other")
    tips = read_tips(run, ["River", "Sal Ridge"])
    assert [(tip.row, tip.gang, tip.date.day) for tip in tips] == [(2, "River", 15), (3, "", 15)]
    assert "Row 4: the tip is for a gang with no sightings" in run.processing_feedback.warnings[0]
    assert read_tips(forecast_run(), ["River"]) is None
    assert read_tips(forecast_run(TIPS=points([])), ["River"]) == []
    assert read_tips(forecast_run(TIPS=save(tmp_path / "t.csv", rows[:1])), ["River"]) == []


def test_a_tip_far_from_every_sighting_gets_a_warning():
    run = forecast_run(SIGHTINGS=points(), TIPS=points([("River", datetime.date(2021, 6, 1), 84.7, 28.8)]))
    assert len(read_tips(run, ["River"], read_sightings(run))) == 1
    assert "Row 1: the tip is over 200 km" in run.processing_feedback.warnings[0]


@pytest.mark.parametrize("header", [["gang", "date", "lat", "long", "note"], []])
@pytest.mark.parametrize("skip", [False, True])
def test_nothing_of_a_tip_reaches_the_log(tmp_path, header, skip):
    rows = [["Hushed", "2021-06-15", 23.4567, 85.6789, "hushed location"], ["", "hushed", "23.4567x", 85.6789, ""]]
    run = forecast_run(TIPS=save(tmp_path / "t.csv", [header, *rows]), SKIP_BAD_ROWS=skip)
    try:
        read_tips(run, ["River"])
    except UserError as error:
        run.processing_feedback.lines.append(str(error))
    said = "\n".join(run.processing_feedback.lines).lower()
    assert ("row 3" if header else "no position columns") in said
    assert not any(secret in said for secret in ("hushed", "4567", "6789"))


def test_camps_in_an_algorithm_with_no_other_settings(tmp_path):
    path = save(tmp_path / "c.csv", [["Camp", "Easting", "Northing"], ["One", 324_500, 2_558_300]])
    run = forecast_run(CAMPS=path)
    for name in {definition.name() for definition in run.algorithm.parameterDefinitions()} - {"CAMPS"}:
        run.algorithm.removeParameter(name)
    with pytest.raises(UserError, match='CRS of the "Import records" tool'):
        read_camps(run)
    save(path, [["Camp", "X", "Y"], ["One", 85.2, 23.1]])
    assert [camp.name for camp in read_camps(run)] == ["One"]


def test_camps(tmp_path):
    rows = [["क्रम", "कैंप का नाम", "अक्षांश", "देशांतर"], [1, "पहला", "23 07 30", 85.2], [2, "", 25.9, 88.1]]
    camps = read_camps(forecast_run(CAMPS=save(tmp_path / "c.csv", rows)))
    assert [(camp.name, camp.latitude, camp.date) for camp in camps] == [("पहला", 23.125, None), ("", 25.9, None)]
    assert read_camps(forecast_run()) is None
    with pytest.raises(UserError, match=r"\(CAMPS\).*\nRow 4: Latitude and longitude"):
        read_camps(forecast_run(CAMPS=save(tmp_path / "c.csv", [*rows, [3, "x", 85.2, 23.1]])))


@pytest.mark.parametrize("form", ["ogr csv", "ogr csv with a title", "xlsx", "xlsx with no header", "ods"])
def test_with_unsaved_edits_messages_give_the_file_s_row_numbers(tmp_path, form):
    row = {"xlsx with no header": 8, "ods": 9}.get(form, 7)
    layer = LOADED[form][0](tmp_path)
    ids = [feature.id() for feature in layer.getFeatures() if feature[0]][-8:]
    assert layer.startEditing()
    layer.deleteFeature(ids[0])
    layer.changeAttributeValue(ids[4], 0, "")
    for gang in ("River", ""):
        added = layer.getFeature(ids[6])
        added[0] = gang
        layer.addFeature(added)
    with pytest.raises(UserError) as refused:
        sightings(layer)
    layer.rollBack()
    assert f"Row 2 of those added and not yet saved; Row {row}: There is no gang name" in str(refused.value)
    assert "feature id" not in str(refused.value)


def test_a_mapinfo_table_is_not_taken_for_text_with_tabs(tmp_path):
    source = save(tmp_path / "r.csv", table())
    options = {"X_POSSIBLE_NAMES": "longitude", "Y_POSSIBLE_NAMES": "latitude"}
    points = gdal.OpenEx(str(source), open_options=[f"{key}={value}" for key, value in options.items()])
    gdal.VectorTranslate(str(tmp_path / "r.tab"), points, format="MapInfo File", dstSRS="EPSG:4326", reproject=False)
    assert imported(tmp_path / "r.tab")[0] == CLEAN
