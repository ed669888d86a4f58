"""A pack holds only what concerns its jurisdiction or camp, and nothing that depends on a tip."""

import math
import re

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingContext, QgsProcessingException

from gang_predictor.briefing.folder import names_in
from gang_predictor.headless import run_algorithm
from tests.sheets import registers as r
from tests.sheets.pages import Pdf
from tests.sheets.test_placed_sectors import areas, block
from tests.support import Log, make_layer

pytestmark = pytest.mark.slow

CAMPS = {"Heron": (-5, 0), "Egret": (40, 0), "Kite": (110, 5), "Lark": (0, 120)}
FILES = ["pack_orders.txt", "pack_patrol_maps.pdf", "pack_sectors.gpx", "pack_sectors.kml"]


def inputs():
    districts = [(block(-50, -50, 30, 50), "West Hills"), (block(30, -50, 150, 50), "East/[% 1+1 %]")]
    return {
        "SIGHTINGS": r.dated(r.track("Ridge", [(0, 0)]), r.track("Vale", [(110, 0)])),
        "CAMPS": r.places(CAMPS),
        "JURISDICTIONS": areas([*districts, (block(-50, 80, 50, 160), "Calm")]),
        **{"MARKING": "RESTRICTED", "PACKS": 1, "USE_PRIOR": True, **r.BRIEF},
    }


def brief(folder, **changes):
    run_algorithm("briefing", {**inputs(), "OUTPUT_FOLDER": str(folder), **changes}, QgsProcessingContext(), Log())
    return folder / "packs"


@pytest.fixture(scope="module")
def packs(qgis, tmp_path_factory):
    """By jurisdiction, with a tip that puts Ridge in the calm one."""
    tips = make_layer("Point", r.CRS, "gang:string,date:date", [(r.point(0, 110), "Ridge", r.DATE)])
    return brief(tmp_path_factory.mktemp("tipped"), TIPS=tips)


def places_in(pack):
    source = ogr.Open(str(pack / "pack_sectors.gpx"))
    return [waypoint["name"] for waypoint in source.GetLayerByName("waypoints")]


def test_a_pack_has_its_own_gangs_and_its_own_and_neighbouring_camps(packs):
    assert names_in(packs) == [f"{pack}/{name}" for pack in ("Calm", "East_[% 1+1 %]", "West Hills") for name in FILES]
    west = packs / "West Hills"
    pdf = Pdf(west / "pack_patrol_maps.pdf")
    assert len(pdf.pages) == 2
    assert all(pdf.says(page, words) for page in (1, 2) for words in ("RESTRICTED", "Field copy", "planning estimate"))
    assert re.search(r"Own camps Probability Heron \d+% Neighbouring camps Probability Egret <1%", pdf.pages[0])
    assert [pdf.says(1, "West Hills"), pdf.says(1, "Ridge"), pdf.says(2, "Where to look")] == [True] * 3
    assert pdf.colliding_words() == []
    assert len(pdf.around(1, *r.at(0, 0))), "the cover opens in place"
    assert places_in(west)[:3] == ["Heron", "Egret", "RIDGE A"]
    kml = ogr.Open(str(west / "pack_sectors.kml"))
    assert [layer.GetName() for layer in kml] == ["Ridge", "Camps"]
    said = " ".join([*pdf.pages, *((west / name).read_text("utf-8") for name in FILES if not name.endswith("pdf"))])
    assert not re.search("Vale|Kite|Lark", said)
    assert Pdf(packs / "East_[% 1+1 %]" / "pack_patrol_maps.pdf").says(1, "East/[% 1+1 %]")


def test_a_quiet_district_gets_one_page_that_says_so(packs):
    assert re.search(r"Ridge.*Calm,0\.[1-9]", (packs.parent / "jurisdictions.csv").read_text("utf-8")), "in the office"
    pdf = Pdf(packs / "Calm" / "pack_patrol_maps.pdf")
    assert len(pdf.pages) == 1
    assert all(pdf.says(1, words) for words in ("No gang is likely here", "does not make it safe", "planning estimate"))
    assert "Calm: quiet." in (packs / "Calm" / "pack_orders.txt").read_text("utf-8")
    assert places_in(packs / "Calm") == ["Lark"]


def test_packs_equal_those_of_an_office_that_never_had_a_tip_and_none_is_left_stale(packs, tmp_path):
    never = brief(tmp_path)
    assert names_in(never) == names_in(packs)
    for name in names_in(packs):
        if name.endswith(".pdf"):
            assert Pdf(packs / name).pages_unlike(Pdf(never / name)) == [], name
        else:
            assert (packs / name).read_bytes() == (never / name).read_bytes(), name

    (never / "Calm" / "receipt.txt").write_text("mine", "utf-8")
    brief(tmp_path, PACKS=2)
    assert names_in(never) == sorted(["Calm/receipt.txt", *(f"{camp}/{name}" for camp in CAMPS for name in FILES)])
    assert not (never / "West Hills").exists()
    told = {camp: (never / camp / "pack_orders.txt").read_text("utf-8") for camp in CAMPS}
    assert [camp for camp in CAMPS if "quiet" in told[camp]] == ["Egret", "Lark"]
    chance = int(re.search(r"Within 15 km of Kite: Vale (\d+)%", told["Kite"])[1])
    draws = np.random.default_rng(0).normal(0, 6, (9000, 2))
    assert chance == pytest.approx(100 * np.mean(np.hypot(*(draws - (0, 5)).T) < 15), abs=3)


@pytest.mark.parametrize(("kind", "needed"), [(1, "JURISDICTIONS"), (2, "CAMPS")])
def test_packs_for_places_that_were_not_given_are_refused(run, tmp_path, kind, needed):
    with pytest.raises(QgsProcessingException, match=f"These packs need .*{needed}.*PACKS"):
        run("briefing", **{**inputs(), "PACKS": kind, needed: None}, OUTPUT_FOLDER=tmp_path / "made")
    assert not (tmp_path / "made").exists()


def test_a_far_sector_of_a_packs_gang_has_no_close_up_and_no_camp(qgis, tmp_path):
    packs = brief(tmp_path, SIGHTINGS=r.dated(r.track("Ridge", [(0, 0), (110, 0)])), CLOSE_UPS=3)
    assert len(Pdf(tmp_path / "patrol_maps.pdf").pages) == 4
    for name, here, there in (("West Hills", (0, 0), (110, 0)), ("East_[% 1+1 %]", (110, 0), (0, 0))):
        pdf = Pdf(packs / name / "pack_patrol_maps.pdf")
        assert len(pdf.pages) == 3 and re.search(r"Close-ups: [A-Z, ]+ \(p\. 3\) ", pdf.pages[1])
        assert pdf.says(2, camp_at(here)) and pdf.says(3, camp_at(here)) and pdf.colliding_words() == []
        texts = [(packs / name / file).read_text("utf-8") for file in FILES if not file.endswith("pdf")]
        assert camp_at(there) not in " ".join([*pdf.pages, *texts]), "it is neither its own camp nor a neighbour"
        for camp, is_drawn in ((camp_at(here), True), (camp_at(there), False)):
            red, _, blue = pdf.around(2, *r.at(*CAMPS[camp]), reach=1).reshape(-1, 3).T.astype(int)
            assert (blue > red + 40).any() == is_drawn


def camp_at(km):
    return min(CAMPS, key=lambda camp: math.dist(CAMPS[camp], km))
