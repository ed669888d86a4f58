"""What pages say, and which pages there are. Nothing is drawn."""

import re

import pytest

from tests.sheets import registers as r
from tests.sheets.pages import Words
from tests.support import make_layer

pytestmark = pytest.mark.usefixtures("unprinted")


def test_a_sheet_at_a_walking_scale_gets_no_close_up(run, density):
    outcome = run("patrolmap", DENSITY=density, PAPER=1)
    words = Words(outcome["PDF"])
    assert (len(words.pages), words.says(1, "Scale 1:200,000"), outcome.warnings) == (1, True, "")


def test_a_sector_too_large_for_a_close_up_is_cut_and_says_so(run):
    sightings = r.dated(r.track("Wide", [(0, 0)]))
    density = run("forecast", SIGHTINGS=sightings, ZONES="4000", **{**r.QUICK, "BANDWIDTH_KM": 20})["DENSITY"]
    words = Words(run("patrolmap", DENSITY=density, MAX_SECTOR_KM2=5000)["PDF"])
    assert [words.says(2, text) for text in ("Scale 1:250,000", "runs off the map")] == [True, True]


def test_a_sector_under_5_percent_gets_no_close_up(run):
    seen = r.dated(r.track("Ridge", [(0, 90)] + [(0, 0)] * 12 + [(90, 0)] * 10))
    forecast = run(
        "forecast", SIGHTINGS=seen, ZONES="1200", SECTORS="TEMPORARY_OUTPUT", **{**r.QUICK, "BANDWIDTH_KM": 4}
    )
    words = Words(run("patrolmap", DENSITY=forecast["DENSITY"], CLOSE_UPS=9)["PDF"])
    leading = {row["sector"]: row["probability"] >= 0.05 for row in forecast.rows("SECTORS")}
    listed = re.findall("[A-Z]", re.search(r"Close-ups: ((?:[A-Z, ]+\(p\. \d\);?)+)", words.pages[0])[1])
    assert set(leading.values()) == {True, False}
    assert sorted(listed) == [letter for letter in leading if leading[letter]]


@pytest.mark.slow
def test_close_ups_without_a_landmark_are_remarked_on_once(run, project):
    def remarks(**landmarks):
        seen = r.dated(r.track("Ridge", [(0, 0)]), r.track("Vale", [(90, 0)]))
        return run("briefing", SIGHTINGS=seen, **r.QUICK, **landmarks).log.count("no landmark")

    def road(north):
        line = "LINESTRING({} {},{} {})".format(*r.at(-50, north), *r.at(150, north))
        return project.addMapLayer(make_layer("LineString", r.CRS, "", [(line,)], "Road"))

    assert remarks(LANGUAGE=1) == remarks(VILLAGES=r.places({"Far": (0, 80)}), LAYERS=[road(80)]) == 1
    assert remarks(VILLAGES=r.places({"Millford": (2, 2), "Oxlea": (92, 2)})) == remarks(LAYERS=[road(3)]) == 0


@pytest.mark.parametrize("algorithm", ["patrolmap", "briefing"])
def test_villages_and_roads_are_in_the_first_view(qgis, algorithm):
    declared = qgis.processingRegistry().algorithmById(f"gangpredictor:{algorithm}")
    villages, roads = map(declared.parameterDefinition, ("VILLAGES", "LAYERS"))
    assert not (villages.flags() | roads.flags()) & roads.Flag.FlagAdvanced


@pytest.mark.slow
def test_the_office_sheet_says_what_the_tips_and_the_days_sighting_did(run):
    seen = r.dated(r.track("Ridge", r.cluster(0, 0, 14), age=0))
    tips = make_layer("Point", r.CRS, "gang:string,date:date,grade:string", [(r.point(25, 5), "Ridge", r.DATE, "B")])
    inputs = {"SIGHTINGS": seen, "DATE": r.DATE.isoformat(), "CLOSE_UPS": 0}
    outcome = run("briefing", TIPS=tips, SAME_DAY=2, **inputs)
    office, field = Words(outcome["PDF"]), Words(outcome["FIELD_PDF"])
    assert office.says(2, "1 tip (grade B) moves")
    assert not re.search(r"\btips?\b", " ".join(field.pages))
    assert re.search(r"Why here\? A: [^.]*\d+%", office.pages[1])
    assert [words.pages[1].count("Why here") for words in (office, field)] == [1, 0]
    counts = [re.search(r"held \d+ of the last 1\d sightings", words.pages[1])[0] for words in (office, field)]
    assert (counts[0], office.says(2, "each forecast without tips")) == (counts[1], True)
    assert [words.says(2, "is left out") for words in (office, field)] == [True, True]
    counted = Words(run("patrolmap", DENSITY=run("forecast", SAME_DAY=1, **inputs)["DENSITY"], CLOSE_UPS=0)["PDF"])
    assert [counted.says(1, text) for text in ("Last seen 31 Mar 2024 today", "this very day")] == [True, True]


@pytest.mark.slow
def test_many_gangs_get_one_page_tag_each(run):
    overview = Words(run("briefing", **r.crowd(9, 0))["PDF"]).pages[0]
    assert [len(re.findall(rf"p\. {page}\b", overview)) for page in range(2, 11)] == [2] * 9  # on the map, in the list


def test_a_sheet_from_a_raster_says_how_far_the_gang_can_have_gone_and_why_its_sectors_are_likely(run):
    seen = r.dated(r.track("Ridge", r.cluster(0, 0, 6), age=2))
    page = Words(
        run("patrolmap", DENSITY=run("forecast", SIGHTINGS=seen, DATE=r.DATE.isoformat())["DENSITY"])["PDF"]
    ).pages[0]
    assert re.search(r"Since its last sighting[^.]* can have gone", page)
    assert re.search(r"Why here\? A: [^.]*last sighting \d+%", page)
