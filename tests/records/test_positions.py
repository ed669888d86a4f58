"""Grid references, links, packed angles, split columns, precision and datums."""

import datetime
import math
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext

from gang_predictor.core.errors import UserError
from gang_predictor.records.parse.dates import parse_date, utc_clock
from gang_predictor.records.parse.faults import Fault
from gang_predictor.records.parse.grades import parse_grade
from gang_predictor.records.parse.grid_references import parse_grid_reference, parse_zone
from gang_predictor.records.parse.located import parse_located
from gang_predictor.records.parse.packed import have_minutes_after_the_point, unpack
from gang_predictor.records.parse.precision import coarse_marks
from gang_predictor.records.pasted import parse_position
from tests.records.registers import CLEAN, dms, forecast_run, imported, plainly, points, read_sightings, refusal, save

pytestmark = pytest.mark.usefixtures("run")

# Whole seconds, on both sides of 84°E, where two UTM zones meet.
_chance = random.Random(3)
PLACES = [(83.7 + _chance.randrange(2200) / 3600, 22.8 + _chance.randrange(2200) / 3600) for _ in range(12)]
EVENTS = [("River", datetime.date(2021, 1, 15 + n), x, y) for n, (x, y) in enumerate(PLACES)]


def projected(x, y, epsg):
    ends = QgsCoordinateReferenceSystem("EPSG:4326"), QgsCoordinateReferenceSystem(f"EPSG:{epsg}")
    return tuple(QgsCoordinateTransform(*ends, QgsCoordinateTransformContext()).transform(x, y))


def values_of(x, y):
    """What the forms below are made of. The MGRS letters are spelt out here as in the standard's tables."""
    zone, band = int((x + 180) // 6) + 1, "CDEFGHJKLMNPQRSTUVWX"[int((y + 80) // 8)]
    epsg = (32600 if y >= 0 else 32700) + zone
    east, north = map(int, projected(x, y, epsg))
    columns = {1: "ABCDEFGH", 2: "JKLMNPQR", 0: "STUVWXYZ"}[zone % 3]
    rows = "ABCDEFGHJKLMNPQRSTUV" if zone % 2 else "FGHJKLMNPQRSTUVABCDE"
    values = {"x": f"{x:.6f}", "y": f"{y:.6f}", "zone": zone, "band": band, "epsg": epsg, "east": east, "north": north}
    values |= {"square": columns[east // 100_000 - 1] + rows[north // 100_000 % 20]}
    values |= {"e": f"{east % 100_000:05}", "n": f"{north % 100_000:05}"}
    for axis, angle in (("x", abs(x)), ("y", abs(y))):
        values |= dict(zip((f"{axis}d", f"{axis}m", f"{axis}s"), dms(angle)))
        values[f"{axis}min"] = angle % 1 * 60
    return values


def register(tmp_path, headings, cells, events=EVENTS):
    rows = [[gang, day, *cells.format(**values_of(x, y)).split("|")] for gang, day, x, y in events]
    return save(tmp_path / "r.csv", [["Gang", "Date", *headings.split("|")], *rows])


def assert_same(records, events=EVENTS, metres=3):
    assert [record[:2] for record in records] == [event[:2] for event in events]
    assert max(math.dist(record[2:], event[2:]) for record, event in zip(records, events)) * 111_000 < metres


ONE_CELL = [
    *("{zone}{band} {east:,} {north:,}", "{zone}{band} N{north} E{east}", "{xd:03}{xm:02}{xs:02}E {yd}{ym:02}{ys:02}N"),
    *("https://www.google.com/maps?q={y}N,{x}E", "https://www.google.com/maps/place/{y}+{x}"),
    *("{zone}{band}{square}{e}{n}", "{zone}{band} {square} {e} {n}", "MGRS: {zone} {band}-{square}-{e}-{n}"),
    *("{zone}{band} {east} {north}", "{zone} {band} {east}E {north}N", "UTM {zone}N {east}mE, {north}mN"),
    *("Zone {zone}, E {east}, N {north}", "{east} {north} {zone}{band}", "{zone}{band}{east}{north}"),
    *("{zone} 0{east}.4 {north}.6", "{y} {x} 412.0 4.5", "{y} {x} -3 0", "{y} {x} 412.5", "{y}, {x}, 412.0, 4.5"),
    *("geo:{y},{x}", "GEO:{y},{x},412;u=35", "geo:0,0?q={y},{x}(Camp)", "https://maps.google.com/?q={y},{x}"),
    "https://www.google.com/maps/search/?api=1&query={y}%2C{x}",
    "https://www.google.co.in/maps/@{y},{x},15z",
    "https://www.google.com/maps/place/Hill/@23.5,85.5,9z/data=!3m1!4b1!8m2!3d{y}!4d{x}?entry=ttu",
    "https://www.google.com/maps/place/{yd}%C2%B0{ym}'{ys}%22N+{xd}%C2%B0{xm}'{xs}%22E/@23.5,85.5,9z",
    "My location: maps.google.com/maps?q=loc:{y},+{x}&z=17",
    "https://www.openstreetmap.org/?mlat={y}&mlon={x}#map=9/23.5/85.5",
    *("https://www.openstreetmap.org/#map=15/{y}/{x}", "https://maps.apple.com/?ll={y},{x}&q=Pin"),
    *("https://www.bing.com/maps?cp={y}~{x}&lvl=12", "https://yandex.com/maps/?ll={x}%2C{y}&z=12"),
    *("{yd}{ym:02}{ys:02}N{xd:03}{xm:02}{xs:02}E", "N{yd}{ym:02}{ys:02} E{xd}{xm:02}{xs:02}"),
    "{yd}{ym:02}{ys:02}.0N, {xd:03}{xm:02}{xs:02}.0E",
    *(
        "Coordinates: {y}, {x}",
        "Lat/Long - {y}, {x} (WGS 84)",
        "Camp 3:- {zone}{band} {square} {e} {n}",
        "स्थान {y} {x}.",
    ),
    "Latitude, Longitude: {y}, {x}",
    "https://www.openstreetmap.org/?lat=23.5&lon=85.5&mlon={x}&zoom=9&mlat={y}",
    "https://yandex.com/maps/?pt={x},{y}&ll=85.5,23.5",
    "https://maps.googleapis.com/maps/api/staticmap?center=23.5,85.5&markers=color:red%7C{y},{x}",
    "https://www.google.com/maps/dir/A/B/@23.5,85.5,9z/data=!4m9!1m5!2m2!1d85.9!2d23.9!1m5!2m2!1d{x}!2d{y}!3e0",
    "https://www.google.com/maps/dir/23.9,85.9/23.8,85.8/{y},{x}/@23.5,85.5,9z",
    "https://www.google.com/maps/dir/?api=1&origin=23.9,85.9&destination={y}%2C{x}",
    "https://maps.google.com/maps?saddr=23.9,85.9&daddr=23.8,85.8+to:{y},{x}&ll=23.5,85.5",
    "https://www.openstreetmap.org/directions?route=23.9%2C85.9%3B{y}%2C{x}#map=9/23.5/85.5",
]
COLUMNS = [
    ("UTM Zone|Easting|Northing", "{zone}|{east}|{north}"),
    ("UTM Zone|Easting|Northing", "{zone}.0|{east} mE|{north} mN"),
    ("Long Sec|Long Min|Long Deg|Lat Sec|Lat Min|Lat Deg", "{xs}.0|{xm} min|{xd}.0|{ys}.0|{ym} min|{yd}.0"),
    ("UTMZone|UTMX|UTMY", "{zone}|{east}|{north}"),
    ("Strip|ईस्टिंग|नॉर्दिंग", "{zone}{band}|{east}|{north}"),
    ("Projection|X|Y", "WGS 84 / UTM zone {zone}N|{east}|{north}"),
    ("Zone|Square|Easting|Northing", "{zone}{band}|{square}|{e}|{n}"),
    ("Lat (DD.MMSS)|Long (DD.MMSS)", "{yd}.{ym:02}{ys:02}|{xd}.{xm:02}{xs:02}"),
    ("Zone|Latitude|Longitude", "12|{yd}{ym:02}{ys:02}|{xd}{xm:02}{xs:02}"),
    ("Latitude|Longitude", "{yd}°{ym:02}{ys:02}N|{xd}°{xm:02}{xs:02}E"),
    ("X|Y|Zone", "{east:,}|{north:,}|{zone}{band}"),
    ("UTM-Zone|UTM-Ch|UTM-East|UTM-North", "{zone}|{band}|{east}|{north}"),
    ("Grade|Zone|Easting|Northing|L", "C|{zone}|{east}|{north}|{band}"),
    ("Zone|Band|E|N", "{zone}|{band}|{east}|{north}"),
    ("Easting|Northing|EPSG", "{east}|{north}|{epsg}"),
    ("ज़ोन|Easting|Northing", "Zone {zone} N|{east}|{north}"),
    ("Easting|Northing", "{zone}{band} {east}|{north}"),
    ("Grid zone|Easting, Northing", "{zone}N|{east} {north}"),
    ("Square|GR", "{zone}{band} {square}|{e} {n}"),
    ("Zone|Square|Grid ref", "{zone}{band}|{square}|{e}{n}"),
    ("Zone|Lat|Long", "{ym}|{y}|{x}"),
    ("Latitude|Longitude", "{yd}{ym:02}{ys:02}N|{xd:03}{xm:02}{xs:02}E"),
    ("Latitude|Longitude", "{yd}{ym:02}{ys:02}|{xd}{xm:02}{xs:02}"),
    ("Lat|N/S|Lon|E/W", "{yd}{ymin:07.4f}|N|{xd:03}{xmin:07.4f}|E"),
    ("Lat Deg|Lat Min|Lat Sec|Long Deg|Long Min|Long Sec", "{yd}|{ym}|{ys}|{xd}|{xm}|{xs}"),
    ("lon_d|lat_d|lon_m|lat_m|lon_s|lat_s", "{xd}|{yd}|{xm}|{ym}|{xs}|{ys}"),
    ("LatD|LatM|LatS|NS|LonD|LonM|LonS|EW", "{yd}|{ym}|{ys}|N|{xd}|{xm}|{xs}|E"),
    ("Latitude|Min|Sec|Longitude|Min|Sec", "{yd}°|{ym}'|{ys}\"|{xd}°|{xm}'|{xs}\""),
    ("Latitude|||Longitude||", "{yd}|{ym}|{ys}|{xd}|{xm}|{xs}"),
    ("Lat (°)|Lat (')|Long (°)|Long (')", "{yd}|{ymin:.4f}|{xd}|{xmin:.4f}"),
    ("अक्षांश डिग्री|अक्षांश मिनट|अक्षांश सेकंड|देशांतर डिग्री|देशांतर मिनट|देशांतर सेकंड", "{yd}|{ym}|{ys}|{xd}|{xm}|{xs}"),
    ("Lat deg|Lat min|Lat sec|Lon deg|Lon min|Lon sec|Lat|Lon", "{yd}|{ym}|{ys}|{xd}|{xm}|{xs}|{y}|{x}"),
    ("Village|Map link", "Hill|geo:{y},{x}"),
    ("Where was the group seen?", "{y} {x} 0 0"),
    ("Ref", "{zone}{band}{square}{e}{n}"),
    ("gps|_gps_latitude|_gps_longitude|_gps_altitude|_gps_precision", "{y} {x} 4 5|{y}|{x}|4|5"),
]


@pytest.mark.parametrize(("headings", "cells"), [*(("Location", form) for form in ONE_CELL), *COLUMNS])
def test_every_form_gives_the_same_places_and_no_warning(tmp_path, headings, cells):
    records, outcome = imported(register(tmp_path, headings, cells))
    assert_same(records)
    assert outcome.warnings == ""


@pytest.mark.parametrize(
    "form", [*ONE_CELL, "{y}, {x}", "{x} {y}", "POINT({x} {y})", "{yd}°{ym}'{ys}\"N {xd} {xm} {xs} E"]
)
def test_every_form_can_be_pasted(form):
    assert parse_position(form.format(**values_of(*PLACES[0]))) == pytest.approx(PLACES[0], abs=3e-5)


def test_a_pasted_pair_is_latitude_first_unless_its_surroundings_say_otherwise():
    assert parse_position("31.8, -24.9") == (-24.9, 31.8)
    assert (
        parse_position("31.8, -24.9", near=(31.5, -25))
        == parse_position("-24.9 31.8", near=(31.5, -25))
        == (31.8, -24.9)
    )
    east, north = projected(85.3, 23.1, 32645)
    for text in (f"{east} {north}", f"{north}, {east}"):
        assert parse_position(text, QgsCoordinateReferenceSystem("EPSG:32645")) == pytest.approx((85.3, 23.1))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        *(("854639", "lacks its zone and square"), ("https://maps.app.goo.gl/Ab3", "needs the network")),
        *(("324500 2558300", "need their UTM zone"), ("0, 0", "0,0"), ("by the river", "cannot be read")),
        ("85.3 N 23.1 E", "swapped"),
        ("https://maps.example/?flag=23.1,85.2#11/23.25/85.07", "two positions"),
        *((text, "lost or gained a figure") for text in ("45Q UF 24600 8300", "45QUF24583", "45Q 24500 2558300")),
        *(
            (text, "cannot be read")
            for text in ("5 km north of 23.1, 85.2", "GPS:-23.1, 85.2", "Road 23, 85", "N -23°07' E -85°17'")
        ),
        ("https://www.google.com/maps/dir/23.9,85.9/Salghat/@23.5,85.5,9z", "where they end"),
        ("https://www.google.com/maps/dir/A/B/@23.5,85.5,9z/data=!1m5!2m2!1d85.9!2d23.9!1m0", "where they end"),
    ],
)
def test_what_cannot_be_pasted(text, words):
    with pytest.raises(UserError, match=words):
        parse_position(text)


@settings(max_examples=150)
@given(st.floats(-179.9, 179.9), st.floats(-79.9, -0.001) | st.floats(0, 71.9))
def test_mgrs_round_trips_anywhere(x, y):
    values = values_of(x, y)
    point = parse_grid_reference("{zone}{band}{square}{e}{n}".format(**values))
    assert point == (values["east"] + 0.5, values["north"] + 0.5, values["epsg"])


@pytest.mark.parametrize(
    "text", ["44QQL854063964", "44QAL8540863964", "44QQA8540863964", "61QQL854639", "44R 785408 1563964"]
)
def test_a_reference_that_contradicts_itself_is_none(text):
    assert parse_grid_reference(text) is None


def test_forms_may_be_mixed_in_one_column_and_a_forecast_reads_them(tmp_path):
    forms = [*ONE_CELL[::4], "{y}, {x}", "{yd} {ym} {ys} N {xd} {xm} {xs} E"] * 2
    rows = [[gang, day, form.format(**values_of(x, y))] for form, (gang, day, x, y) in zip(forms, EVENTS)]
    path = save(tmp_path / "r.csv", [["Gang", "Date", "Location"], *rows])
    assert_same(plainly(read_sightings(forecast_run(SIGHTINGS=path))))


@pytest.mark.parametrize("heading", ["UTM zone", "Zone"])
def test_a_zone_column_outranks_the_given_zone(tmp_path, heading):
    path = register(tmp_path, f"{heading}|Easting|Northing", "{zone}|{east}|{north}")
    assert_same(imported(path, CRS="EPSG:32645")[0])
    save(path, path.read_text().replace(",44,", ",,", 1))
    assert "The UTM zone is missing" in refusal(path, CRS="EPSG:32645")


def test_a_zone_column_keeps_the_given_datum_and_a_police_zone_is_none(tmp_path):
    zones = [44 + (x > 84) for x, _ in PLACES]
    rows = [[*event[:2], zone, *projected(*event[2:], 24300 + zone)] for zone, event in zip(zones, EVENTS)]
    header = ["Gang", "Date", "Zone", "Easting", "Northing"]
    assert_same(imported(save(tmp_path / "r.csv", [header, *rows]), CRS="EPSG:24345")[0])
    for first in (1, 11):
        rows = [[*event[:2], first + n % 3, *projected(*event[2:], 32645)] for n, event in enumerate(EVENTS)]
        assert_same(imported(save(tmp_path / "r.csv", [header, *rows]), CRS="EPSG:32645")[0])


def test_the_other_hemispheres(tmp_path):
    events = [(gang, day, 15 - x, -y) for gang, day, x, y in EVENTS]
    for headings, cells in (
        ("Zone|Easting|Northing", "{zone}S|{east}|{north}"),
        ("Ltr|Zone|Easting|Northing", "{band}|{zone}|{east}|{north}"),
        *(("Location", "N {y} E {x}"), ("Location", "Long/Lat: {x}, {y}"), ("Lat|Long", "N: {y}|E {x}")),
        ("Zone|Hemisphere|Easting|Northing", "{zone}|South|{east}|{north}"),
        ("Lat d|Lat m|Lat s|Lat dir|Lon d|Lon m|Lon s|Lon dir", "{yd}|{ym}|{ys}|S|{xd}|{xm}|{xs}|W"),
        ("Lat d|Lat m|Lat s|Lon d|Lon m|Lon s", "-{yd}|{ym}|{ys}|-{xd}|{xm}|{xs}"),
        ("Position", "{yd}{ym:02}{ys:02}S {xd:03}{xm:02}{xs:02}W"),
        ("Latitude|Longitude", "-{yd}{ym:02}{ys:02}|-{xd}{xm:02}{xs:02}"),
    ):
        assert_same(imported(register(tmp_path, headings, cells, events))[0], events)
    path = register(tmp_path, "Zone|Easting|Northing", "{zone}|{east}|{north}", events)
    assert "Write it with its letter" in refusal(path)
    assert_same(imported(path, CRS="EPSG:32719")[0], events)


@pytest.mark.parametrize(("heading", "cells"), [("GR", "{e:.3}{n:.3}"), ("Location", "GR {e:.3} {n:.3}")])
def test_six_figures_ask_once_for_their_square(tmp_path, heading, cells):
    events = [event for event in EVENTS if values_of(*event[2:])["square"] == "QL"]
    path = register(tmp_path, heading, cells, events)
    assert len(events) > 2
    assert refusal(path).count("GRID_SQUARE") == 1
    assert_same(imported(path, GRID_SQUARE="44q ql")[0], events, metres=80)


def test_six_figures_that_lost_a_leading_zero(tmp_path):
    rows = [["date", "GR"], *(["2021-01-01", figures] for figures in (154639, 54639, 254639, 4639))]
    records, outcome = imported(save(tmp_path / "r.csv", rows), GRID_SQUARE="45Q UF", SKIP_BAD_ROWS=True)
    assert records[1][2:] == pytest.approx(parse_position("45Q UF 054 639"))
    assert [row["row"] for row in outcome.rows("REJECTED")] == [5]


def test_a_shortened_link_is_named_and_not_followed(tmp_path):
    for rows in ("https://maps.app.goo.gl/Ab3", "goo.gl/maps/Ab3"):
        assert "A shortened link needs the network" in refusal(register(tmp_path, "Location", rows))


def test_metres_are_not_taken_for_packed_angles(tmp_path):
    events = [(gang, day, x - 158.5, y - 20.5) for gang, day, x, y in EVENTS]
    path = register(tmp_path, "Easting|Northing", "{east}E|{north}N", events)
    assert_same(imported(path, CRS="EPSG:32618")[0], events)
    assert "give their CRS" in refusal(path)


@pytest.mark.parametrize(
    "form", ["{yd}.{ym:02}{ys:02}|{xd}.{xm:02}{xs:02}", "{yd}.{ym:02}{ys:02}47|{xd}.{xm:02}{xs:02}91"]
)
def test_minutes_after_the_point_get_a_warning(tmp_path, form):
    assert (
        "minutes and seconds typed after a decimal point" in imported(register(tmp_path, "Lat|Long", form))[1].warnings
    )


def test_minutes_alone_after_the_point_show_where_a_track_crosses_a_degree():
    assert have_minutes_after_the_point([83.52, 83.55, 83.58, 84.01, 84.04, 84.07], [23.1] * 6)
    assert not have_minutes_after_the_point([83.52, 83.54, 83.55, 84.04, 84.05, 84.07], [23.1] * 6)
    assert not have_minutes_after_the_point([85.3 + step / 10_000 for step in range(20)], [23.1] * 20)


@pytest.mark.parametrize("decimals", [2, 3, 4, 6])
def test_a_gang_that_keeps_to_the_low_tenths_of_a_degree_gets_none(decimals):
    chance = random.Random(decimals)
    tracks = [
        [[round(corner + chance.uniform(0, 0.55), decimals) for _ in range(16)] for corner in (85, 23)]
        for _ in range(200)
    ]
    assert not any(have_minutes_after_the_point(*track) for track in tracks)


@pytest.mark.parametrize(
    ("heading", "fine", "coarse"),
    [
        *(("where_prec", 2, 3), ("geo_precision", 1, 3), ("specificity", 1, 4), ("Location precision", 1, 4)),
        *(("Precision", "village centroid", "District centroid"), ("Location type", "state forest", "ADM1")),
        *(("सटीकता", "गाँव", "ज़िला मुख्यालय"), ("Accuracy (m)", 4, 40_000), ("Accuracy", "5 m", "±50 km")),
    ],
)
def test_an_areas_centre_is_warned_of_and_can_be_left_out(tmp_path, heading, fine, coarse):
    rows = [[*event, coarse if n in (2, 5) else fine] for n, event in enumerate(EVENTS)]
    path = save(tmp_path / "r.csv", [["gang", "date", "lon", "lat", heading], *rows])
    records, outcome = imported(path)
    assert len(records) == 12
    assert all(words in outcome.warnings for words in ("Rows 4, 7: the precision", "SKIP_COARSE"))
    records, outcome = imported(path, SKIP_COARSE=True)
    assert_same(records, [*EVENTS[:2], *EVENTS[3:5], *EVENTS[6:]])
    assert ([row["row"] for row in outcome.rows("REJECTED")], outcome.warnings) == ([4, 7], "")


@pytest.mark.parametrize(
    ("epsg", "is_warned"), [(24382, True), (4243, True), (24380, False), (4146, False), (7765, False)]
)
def test_an_everest_datum_with_no_shift_gets_a_warning(epsg, is_warned):
    run = forecast_run(SIGHTINGS=points([(*e[:2], *projected(*e[2:], epsg)) for e in EVENTS], f"EPSG:{epsg}"))
    assert_same(plainly(read_sightings(run)))
    assert ["Everest datum" in warning for warning in run.processing_feedback.warnings] == [True] * is_warned


PIECES = [
    *"0123456789 .,:;/-+@!&=?#%NSEWQLZTz२",
    "44Q",
    "QL",
    "geo:",
    "http://",
    "q=",
    "785408",
    "2563964",
    "14/15",
    "utc",
]


@settings(max_examples=1500)
@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | st.text() | st.floats() | st.integers())
@pytest.mark.slow
def test_no_cell_makes_these_parsers_fail(cell):
    place = parse_located(cell)
    assert isinstance(place, Fault) or math.isfinite(place.first.value + place.second.value)
    packed, zone, clock = unpack(str(cell)), parse_zone(cell), utc_clock(cell)
    assert not (packed and packed.position) or abs(packed.position[1]) <= 90
    assert zone is None or 1 <= zone.number <= 60
    assert clock is None or clock.tzinfo
    assert parse_grade(cell) in (None, *range(6))
    assert parse_date(cell) is not None
    assert coarse_marks("where_prec", [cell]) in ([True], [False])


@pytest.mark.parametrize(
    "text",
    [
        *("WGS 84 23.125, 85.285", "Lat 23.125, Lon 85.285, Alt 412 m", "23.125, 85.285 (±5 m)", '"23.125, 85.285"'),
        *('{"lat": 23.125, "lng": 85.285}', "X: 85.285 Y: 23.125", "Lat.-23.125 Long.-85.285", "N=23.125 E=85.285"),
        "Lat:- 23.125 Long:- 85.285",
        "https://maps.example/?start=23.4,84.8&finish=23.125,85.285#11/23.25/85.07",
        "https://maps.example/?center=23.25,85.07&loc=23.4,84.8&loc=23.125,85.285",
        "https://maps.example/r/23.4,84.8/23.125,85.285?map=23.25,85.07,11",
        "https://maps.example/l/23.125,85.285?map=23.25,85.07,11",
        "https://maps.example/dir/Salghat/23%C2%B007'30%22N+85%C2%B017'06%22E/@23.25,85.07,11z",
        "https://maps.example/?ll=23.125,85.285&sll=23.4,84.8&spn=0.01,0.02",
    ],
)
def test_a_position_among_other_words_is_read_pasted_and_in_a_cell(tmp_path, text):
    assert parse_position(text) == pytest.approx((85.285, 23.125))
    path = save(tmp_path / "r.csv", [["Gang", "Date", "Lat/Long"], [*CLEAN[0][:2], text]])
    assert imported(path)[0] == CLEAN[:1]


@pytest.mark.parametrize("text", ["N-12.3 E-45.6", "Lat:-12.3 Long:-45.6"])
@pytest.mark.parametrize("sign", [1, -1])
def test_the_unit_s_ground_tells_a_pasted_dash_from_a_minus_sign(text, sign):
    assert parse_position(text, near=(45 * sign, 12 * sign)) == pytest.approx((45.6 * sign, 12.3 * sign))
