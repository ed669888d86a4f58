"""What changed since the last briefing, and whether its sheets held the sightings that followed."""

import datetime
import re
import shutil
import zipfile
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateTransformContext, QgsProcessingException

from gang_predictor.briefing.archive import Archive
from gang_predictor.briefing.changes import Changes, NewSighting, SectorMove
from gang_predictor.briefing.folder import unused_folder
from gang_predictor.core.feedback import SILENT
from tests.briefing.dialog import run_from_dialog
from tests.sheets import registers as r
from tests.sheets.pages import Pdf, Words, exported
from tests.support import make_layer

# Written by release 0.1.0 for 28 March 2024 from KNOWN, with one camp, one village and a study area of 140 km.
# Its PDF is left out.
RELEASED = Path(__file__).with_name("released_briefing.zip")
# Written by 47bfda7 from the same, with no village and with a tip on Ridge of 27 March, so it has sectors and field/.
WITH_SECTORS = Path(__file__).with_name("briefing_47bfda7.zip")
KNOWN = [*r.track("Ridge", [(0, 0), (1, 1), (0, 1)], age=10), *r.track(r.HINDI, [(40, 0)], age=10)]
NEWS = [*r.track("RIDGE", [(3, 4)], age=3), *r.track(r.HINDI, [(40, 50), (40, 51), (41, 50)], age=1, step=1)]
SETTINGS = {**r.QUICK, "STUDY_AREA": None, "USE_PRIOR": False, "CLOSE_UPS": 0, "MAX_SECTOR_KM2": 600}


def unpack(folder, release=RELEASED):
    with zipfile.ZipFile(release) as archive:
        archive.extractall(folder)
    return folder


@pytest.fixture
def brief(run, unprinted):
    def brief(folder, rows=(*KNOWN, *NEWS), **changes):
        outcome = run("briefing", **{**SETTINGS, "SIGHTINGS": r.dated(rows), "OUTPUT_FOLDER": folder, **changes})
        return outcome, (Path(outcome["OUTPUT_FOLDER"]) / "changes.txt").read_text("utf-8-sig")

    return brief


@pytest.mark.slow
def test_each_new_sighting_is_judged_by_the_sheet_of_its_day(brief, tmp_path):
    _, told = brief(tmp_path / "2024-03-28", KNOWN, DATE="2024-03-28")
    assert "There is no earlier briefing" in told
    assert (
        "No new sighting since the briefing of 28 Mar 2024.\nNo gang's leading sector has moved."
        in brief(tmp_path / "2024-03-29", KNOWN, DATE="2024-03-29")[1]
    )
    # Damaged briefings are passed over.
    for name, damaged in (("2024-03-30", "forecast_ridge.tif"), ("2024-03-29_2", "briefing.gpkg")):
        shutil.copytree(tmp_path / "2024-03-29", tmp_path / name)
        (tmp_path / name / damaged).write_bytes(b"cut short")
    outcome, told = brief(tmp_path / "2024-03-31")
    assert "forecast_ridge.tif of an earlier briefing" in outcome.warnings
    assert f"New sightings since the briefing of 29 Mar 2024: {r.HINDI}, Ridge." in told
    assert "Ridge, seen 28 Mar 2024: held by sector A of that day's sheet." in told
    assert f"{r.HINDI}, seen 29 Mar 2024: missed by that day's sheet, 39 km from the nearest sector." in told
    assert f"{r.HINDI}, seen 30 Mar 2024: missed by the sheet of 29 Mar 2024, 38 km" in told
    assert re.search(f"The leading sector has moved: {r.HINDI}, 50 km north.\n", told)
    assert Words(outcome["PDF"]).says(1, "Ridge, seen 28 Mar 2024: held by sector A")
    assert "since the briefing of 28 Mar" in brief(tmp_path / "2024-03-29_3", DATE="2024-03-29")[1], "not a later one"


@pytest.mark.slow
def test_a_folder_of_the_first_release_is_compared_with_and_then_replaced(brief, tmp_path):
    folder = unpack(tmp_path / "2024-04-02")  # as that release named a back-dated briefing
    _, told = brief(tmp_path / "2024-03-31")
    assert "Ridge, seen 28 Mar 2024: held by zone 1 of that day's sheet." in told
    assert f"{r.HINDI}, seen 29 Mar 2024: missed by the sheet of 28 Mar 2024, outside its zones." in told
    assert f"has moved: {r.HINDI}, 50 km north." in told
    assert brief(folder)[1] == told
    assert not list(folder.glob("prior_*"))


@pytest.mark.slow
@pytest.mark.parametrize(("item", "value"), [("SHAPED_BY_TIPS", "true"), ("EXPERT_WEIGHT", "0.37")])
def test_a_folder_of_the_first_release_that_tips_may_have_shaped_stays_out_of_a_field_copy(
    brief, tmp_path, item, value
):
    raster = gdal.Open(str(unpack(tmp_path / "2024-03-28") / "forecast_ridge.tif"), gdal.GA_Update)
    raster.SetMetadataItem(item, value)
    del raster
    assert "There is no earlier briefing" in brief(tmp_path / "2024-03-31", KNOWN[:1], FIELD_COPY=True)[1]


@pytest.mark.slow
def test_a_folder_of_the_first_release_opens_whole(run, project, tmp_path):
    folder = unpack(tmp_path / "moved")
    assert project.read(str(folder / "briefing.qgz"))
    layers = list(project.mapLayers().values())
    assert len(layers) == 7
    assert all(layer.isValid() and layer.source().startswith(str(folder)) for layer in layers)
    again = exported(project.layoutManager().printLayouts()[0], tmp_path / "again.pdf")
    assert [again.says(page, "RESTRICTED") for page in (1, 2, 3)] == [True] * 3
    assert again.pages[1].count("21 Mar 2024") == 2  # on the map and in the panel
    assert Pdf(run("patrolmap", DENSITY=folder / "forecast_ridge.tif", CLOSE_UPS=0)["PDF"]).says(1, "28 March 2024")


def tips(*ages):
    rows = [(r.point(-20, 20 + 9 * n), "Ridge", r.DATE - datetime.timedelta(age)) for n, age in enumerate(ages)]
    return make_layer("Point", r.CRS, "gang:string,date:date", rows)


@pytest.mark.slow
def test_a_folder_of_47bfda7_opens_whole_is_compared_with_and_then_replaced(brief, project, tmp_path):
    folder = unpack(tmp_path / "2024-03-28", WITH_SECTORS)
    assert project.read(str(folder / "briefing.qgz"))
    assert all(layer.isValid() and layer.source().startswith(str(folder)) for layer in project.mapLayers().values())
    assert exported(project.layoutManager().printLayouts()[0], tmp_path / "again.pdf").says(2, "copy: not for the")
    project.clear()
    archive, day = Archive.of_home(tmp_path, QgsCoordinateTransformContext(), SILENT), datetime.date(2024, 3, 28)
    office, field = (archive.of_day(day, with_tips) for with_tips in (True, False))
    assert (office.version, office.gangs, office.orders(), office.shaped_by_tips) == ("", ["Ridge", r.HINDI], [], True)
    assert field.files.folder == folder / "field"
    assert [len(copy.sheet("Ridge").sectors) for copy in (office, field)] == [2, 1]

    told = brief(tmp_path / "2024-03-31", TIPS=tips(4, 4), USE_PRIOR=True)[1]
    assert "Ridge, seen 28 Mar 2024: held by sector" in told
    assert "New tips: Ridge." in told
    in_field = (tmp_path / "2024-03-31" / "field" / "field_changes.txt").read_text("utf-8-sig")
    assert "Ridge, seen 28 Mar 2024: held by sector A" in in_field
    assert "New tips" not in brief(folder, TIPS=tips(4), USE_PRIOR=True, PREVIOUS=folder)[1]
    assert not list(folder.rglob("*prior_ridge.tif"))[1:]
    assert Archive.of_home(tmp_path, QgsCoordinateTransformContext(), SILENT).of_day(day) is None


@pytest.mark.slow
def test_a_tip_that_comes_after_the_mornings_briefing_is_announced_in_the_next(brief, tmp_path):
    def is_announced(day, *ages):
        date = f"2024-03-{day}"
        return "New tips: Ridge." in brief(tmp_path / date, KNOWN[:3], DATE=date, TIPS=tips(*ages), USE_PRIOR=True)[1]

    is_announced(27, 4)
    assert is_announced(28, 4, 4), "it bears the date of the last briefing"
    assert not is_announced(29, 4, 4)
    assert is_announced(30, 4, 5), "it was typed late, and another was withdrawn"
    notes = (tmp_path / "2024-03-30" / "office_only.json").read_text("utf-8")
    assert set(re.findall(r"[\d.-]+", notes)) == {"2024-03-30", "2024-03-27", "2024-03-26"}


@pytest.mark.slow
def test_a_gang_that_has_ended_split_off_or_a_new_name_is_told_as_such(brief, tmp_path):
    rows = [*KNOWN, *r.track("Vale", [(0, 60)], age=9), *r.track("Dale", [(-60, 0)], age=9)]
    brief(tmp_path / "2024-03-28", rows, DATE="2024-03-28")
    gangs = tmp_path / "gangs.csv"
    listed = ["Sal Ridge,Ridge; Dale,,,", "Vale,,2024-03-30,,", "Splinter,,,Vale,2024-03-29"]
    gangs.write_text("\n".join(["Gang,Also called,Ended,Split from,Split on", *listed]), "utf-8")
    rows = [*KNOWN, rows[-2], *r.track("Dale", [(-60, 0)], age=9), *r.track("Sal Ridge", [(1, 0)], age=3)]
    outcome, told = brief(tmp_path / "2024-03-31", rows, GANGS=gangs)
    assert "Dale is now called Sal Ridge; Ridge is now called Sal Ridge." in told
    assert "Gone since that briefing, and not mapped today: Vale (ended 30 Mar 2024)." in told
    assert "Mapped today, and not in that briefing: Splinter.\nSplinter split from Vale." in told
    assert re.findall(".*, seen .*", told) == ["Sal Ridge, seen 28 Mar 2024: held by sector A of that day's sheet."]
    assert "Ended, and not mapped: Vale." in outcome.log
    assert not list((tmp_path / "2024-03-31").rglob("*vale*"))


@pytest.mark.slow
def test_the_last_briefing_can_be_named_and_a_wrong_one_is_refused(brief, tmp_path):
    named = unpack(tmp_path / "archive" / "March")
    assert "since the briefing of 28 Mar 2024" in brief(tmp_path / "out" / "today", PREVIOUS=named)[1]
    for changes, message in (
        ({"PREVIOUS": named.parent}, "PREVIOUS.* holds no briefing"),
        ({"PREVIOUS": tmp_path / "nowhere"}, "PREVIOUS"),
        ({"PREVIOUS": named, "DATE": "2024-03-27"}, "briefing of 2024-03-28, which is after 2024-03-27"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            brief(tmp_path / "refused", **changes)
    assert not (tmp_path / "refused").exists()
    (named / "briefing.gpkg").write_bytes(b"cut short")
    outcome, told = brief(tmp_path / "out" / "again", PREVIOUS=named)
    assert "briefing.gpkg of an earlier briefing" in outcome.warnings
    assert "no earlier briefing" in told


@pytest.mark.slow
def test_a_suggested_folder_follows_the_date_and_a_scripts_own_does_not(brief, tmp_path):
    today = datetime.date.today()
    suggested = unused_folder(tmp_path, today)
    results = run_from_dialog(**SETTINGS, SIGHTINGS=r.dated(KNOWN[:1]), OUTPUT_FOLDER=suggested)
    assert results["PDF"] == str(tmp_path / "2024-03-31" / "patrol_maps.pdf")
    assert [path.name for path in tmp_path.iterdir()] == ["2024-03-31"]
    own = tmp_path / "script" / today.isoformat()
    assert brief(own, KNOWN[:1])[0]["OUTPUT_FOLDER"] == str(own)


def test_the_overview_gets_a_few_lines_and_the_list_gets_all():
    day = datetime.date(2024, 3, 30)
    sightings = [NewSighting(f"G{n}", day, day, "A" * (n < 3), 1, 2.0 * (n >= 3)) for n in range(8)]
    changes = Changes(day, [*sightings, NewSighting("Old", day)], moves=[SectorMove(f"G{n}", 9, 90) for n in range(7)])
    few, every = changes.lines(str), changes.lines(str, in_full=True)
    assert (len(few), len(every)) == (8, 12)
    assert few[0].endswith("G4, G5, and 3 more.")
    assert few[1].endswith("G5, 9 km east; and 1 more.")
    assert few[5] == "G3, seen 2024-03-30: missed by that day's sheet, 2 km from the nearest sector, in zone 1."
    assert every[-2:] == [
        "Old, seen 2024-03-30: no sheet had been issued.",
        "Of 9 new sightings, the issued sheets held 3 and missed 5.",
    ]


@pytest.mark.slow
def test_a_new_gang_and_a_change_of_lead_between_two_sectors_are_told_as_such(brief, tmp_path):
    rows = r.track("Ridge", [(0, 0), (0, 1), (60, 0)], age=10)
    brief(tmp_path / "2024-03-28", rows, DATE="2024-03-28")
    rows += [*r.track("Ridge", [(60, 0), (60, 1)], step=1), *r.track("Vale", [(0, 90), (0, 91)], step=9)]
    told = brief(tmp_path / "2024-03-31", rows)[1]
    assert "Mapped today, and not in that briefing: Vale." in told
    assert re.findall("Vale, seen .*", told) == ["Vale, seen 29 Mar 2024: no sheet had been issued."]
    assert "has moved: Ridge, 60 km east (to what was sector B)." in told
