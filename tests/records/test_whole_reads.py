"""A file is read whole and as it is now, or is refused in words that fit."""

import os
import pathlib
import zipfile

import pytest
from osgeo import gdal
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer

from gang_predictor.core.errors import UserError
from gang_predictor.gis.layers import VectorSnapshot, file_of, unreadable
from gang_predictor.gis.study_area import StudyArea
from gang_predictor.toolbox.requests.sectors import read_jurisdictions
from tests.records import placemarks
from tests.records.registers import (
    CLEAN,
    as_text,
    forecast_run,
    imported,
    read_sightings,
    refusal,
    save,
    save_xlsx,
    table,
)
from tests.records.workbooks import save_zip

pytestmark = pytest.mark.usefixtures("run")


def written(path, count=300, shape="POINT({x} 23.1)", layer="seen"):
    rows = [[shape.format(x=85 + n / 1000), f"Gang {n // 150}", "2021-01-01", f"mark{n:03}" * 9] for n in range(count)]
    source = save(path.with_name("source.csv"), [["WKT", "name", "date", "note"], *rows])
    mode = {"accessMode": "update"} if path.exists() else {}
    gdal.VectorTranslate(str(path), str(source), dstSRS="EPSG:4326", reproject=False, layerName=layer, **mode)
    return path


def lose_a_page(path, start=0, lost=bytes(4096)):
    data = bytearray(path.read_bytes())
    page = data.index(b"mark200") // 4096 * 4096 + start
    data[page : page + len(lost)] = lost
    path.write_bytes(data)


def cut(path):
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 3 // 5 + 7])


DAMAGE = {
    "a page of zeros": ("gpkg", lose_a_page),
    "a page that counts too few rows": ("gpkg", lambda path: lose_a_page(path, 3, b"\0\2")),
    **{
        f"a short {end}": ("shp", lambda path, end=end: cut(path.with_suffix(f".{end}")))
        for end in ("shp", "dbf", "shx")
    },
    **{f"a short {ending}": (ending, cut) for ending in ("gpkg", "geojson", "geojsonl", "fgb", "kml")},
}


@pytest.mark.parametrize("form", DAMAGE)
def test_a_damaged_register_is_refused_even_when_bad_rows_are_skipped(tmp_path, form):
    ending, damage = DAMAGE[form]
    damage(path := written(tmp_path / f"r.{ending}"))
    assert "damaged" in refusal(path, SKIP_BAD_ROWS=True)
    if (layer := QgsVectorLayer(str(path), "Seen")).isValid():
        with pytest.raises(UserError, match="damaged"):
            read_sightings(forecast_run(SIGHTINGS=layer, SKIP_BAD_ROWS=True))


def test_so_are_damaged_areas_and_a_text_with_a_hole(tmp_path):
    lose_a_page(path := written(tmp_path / "a.gpkg", shape="POLYGON(({x} 23,{x} 24,86 24,{x} 23))"))
    run = forecast_run(JURISDICTIONS=path, STUDY_AREA=path)
    for read in (read_jurisdictions, lambda run: StudyArea.read(run.source("STUDY_AREA"), run.transform_context)):
        with pytest.raises(UserError, match="damaged or cut short"):
            read(run)
    text = as_text(table())
    assert "damaged or cut short" in refusal(save(tmp_path / "r.csv", text[:70] + "\0" * 100 + text[170:]))


def test_rows_that_were_deleted_are_not_taken_for_damage(tmp_path):
    for ending in ("gpkg", "shp"):
        path = written(tmp_path / f"r.{ending}")
        snapshot = VectorSnapshot.of(QgsVectorLayer(str(path), "Seen"))
        file = gdal.OpenEx(str(path), gdal.OF_UPDATE, open_options=["AUTO_REPACK=NO"] * (ending == "shp"))
        file.GetLayer(0).DeleteFeature(5)
        del file
        assert (snapshot.count, len(list(snapshot.features()))) == (300, 299)


def test_a_locked_file_is_not_called_damaged(tmp_path, monkeypatch):
    assert "locked by another program" in str(unreadable("r.gpkg", "sqlite3_step() : database is locked"))
    path = save(tmp_path / "r.gpkg", "what QGIS cannot open")

    def held(*_):
        raise PermissionError(13, "The process cannot access the file")

    monkeypatch.setattr(pathlib.Path, "open", held)
    assert "locked by another program" in refusal(path) and "damaged" not in refusal(path)


@pytest.mark.parametrize("is_in_project", [False, True])
def test_a_path_gives_the_file_that_has_replaced_a_loaded_one(tmp_path, is_in_project):
    path = written(tmp_path / "r.gpkg", 3)
    layer = QgsVectorLayer(str(path), "Seen")
    assert len(list(layer.getFeatures())) == 3
    if is_in_project:
        QgsProject.instance().addMapLayer(layer)
    layer.selectByIds([2])
    for count in (5, 2):
        os.replace(written(tmp_path / "new.gpkg", count), path)
        assert len(read_sightings(forecast_run(SIGHTINGS=path))) == len(imported(path)[0]) == count
    assert layer.selectedFeatureIds() == [2]


@pytest.mark.parametrize("count", [2, 5])
def test_an_older_copy_is_read_while_another_layer_of_the_replaced_geopackage_is_loaded(tmp_path, count):
    path = written(written(tmp_path / "r.gpkg", 3), 1, layer="camps")
    QgsProject.instance().addMapLayer(QgsVectorLayer(f"{path}|layername=camps", "Camps"))
    backup = written(tmp_path / "backup.gpkg", count, layer="restored")
    os.utime(backup, (1e9, 1e9))
    os.replace(backup, path)
    assert len(read_sightings(forecast_run(SIGHTINGS=path))) == len(imported(path)[0]) == count


def test_every_folder_of_a_kml_of_areas_is_read_or_named(tmp_path):
    ring = "<Polygon><outerBoundaryIs><LinearRing><coordinates>{0},23 {0},24 {1},24 {0},23</coordinates></LinearRing>"
    areas = (
        f"<Placemark><name>{n}</name>{ring.format(x, x + 1)}</outerBoundaryIs></Polygon></Placemark>"
        for n, x in (("West", 84), ("East", 85))
    )
    folders = "".join(placemarks.folder("Circle", area) for area in ("", *areas))
    path = save(tmp_path / "a.kml", placemarks.kml(folders))
    run = forecast_run(JURISDICTIONS=path)
    assert (read_jurisdictions(run).names, run.processing_feedback.warnings) == (["West", "East"], [])
    run = forecast_run(JURISDICTIONS=QgsVectorLayer(f"{path}|layerid=1", "West"))
    assert len(read_jurisdictions(run).names) == 1 and "only one of them is read" in run.processing_feedback.warnings[0]


def test_a_geopackage_of_several_areas_says_that_only_one_is_read(tmp_path):
    for layer in ("state", "districts"):
        path = written(tmp_path / "a.gpkg", 1, "POLYGON(({x} 23,{x} 24,86 24,{x} 23))", layer)
    for source, count in ((path, 1), (f"{path}|layername=districts", 0)):
        run = forecast_run(JURISDICTIONS=source)
        read_jurisdictions(run)
        assert ['"state", "districts"' in warning for warning in run.processing_feedback.warnings] == [True] * count


def test_small_police_stations_are_not_told_to_become_police_stations(tmp_path):
    path = written(tmp_path / "a.geojson", 1, "POLYGON(({x} 23,{x} 23.05,85.05 23.05,{x} 23))")
    with pytest.raises(UserError, match="give neighbours one name") as refused:
        read_jurisdictions(forecast_run(JURISDICTIONS=path))
    assert "police station" not in str(refused.value)


@pytest.mark.parametrize(
    "rename",
    [
        str.upper,
        lambda name: name.replace("/", "\\"),
        lambda name: name.replace("xl/", "my book/").replace("workbook", "main"),
    ],
)
def test_a_workbook_s_parts_may_have_any_names(tmp_path, rename):
    with zipfile.ZipFile(save_xlsx(tmp_path / "r.xlsx", {"S": table()})) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    target = rename("xl/workbook.xml").lower().replace(" ", "%20")
    parts["_rels/.rels"] = (
        f'<Relationships><Relationship Id="a" Type="x/officeDocument" Target="/{target}"/></Relationships>'
    )
    assert imported(save_zip(tmp_path / "s.xlsx", {rename(name): part for name, part in parts.items()}))[0] == CLEAN


@pytest.mark.parametrize("name", ["r.xlsb", "r.xlsx"])
def test_a_binary_workbook_is_named(tmp_path, name):
    assert "(XLSB)" in refusal(save_zip(tmp_path / name, {"xl/workbook.bin": b"\x83\x01\x00"}))


@pytest.mark.parametrize(
    "source", ['NETCDF:"{}":rain', 'HDF4_EOS:EOS_GRID:"{}":Grid:NDVI', "SENTINEL2_L2A:{}:10m:EPSG_32645", "{}*"]
)
def test_a_layer_that_is_part_of_a_file_fails_no_run_on_python_3_9(run, tmp_path, monkeypatch, source):
    resolve = pathlib.Path.resolve

    def as_on_windows(path, *arguments):
        if set(str(path)) & set(':"*'):
            raise OSError(22, "The filename, directory name, or volume label syntax is incorrect")
        return resolve(path, *arguments)

    monkeypatch.setattr(pathlib.Path, "resolve", as_on_windows)
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(source.format(tmp_path / "a.nc"), "Rain"))
    assert file_of(layer) == (None if "*" in source else tmp_path / "a.nc")
    assert imported(save(tmp_path / "r.csv", table()), OUTPUT=tmp_path / "out.gpkg")[0] == CLEAN
