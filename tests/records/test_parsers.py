import datetime
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gang_predictor.core.records import gang_key
from gang_predictor.records.parse import strays
from gang_predictor.records.parse.cells import parse_number
from gang_predictor.records.parse.dates import DateOrder, UnorderedDate, parse_date
from gang_predictor.records.parse.faults import Fault
from gang_predictor.records.parse.gangs import near_misses, usual_spellings
from gang_predictor.records.parse.headings import Role, meaning_of
from gang_predictor.records.parse.positions import parse_coordinate, parse_pair

DEVANAGARI = str.maketrans("0123456789", "०१२३४५६७८९")
HINDI_MONTHS = "जनवरी फ़रवरी मार्च अप्रैल मई जून जुलाई अगस्त सितम्बर अक्टूबर नवंबर दिसंबर"
DAYS = st.dates(datetime.date(1950, 1, 1), datetime.date(2049, 12, 31))
TIMES = st.sampled_from(
    [
        *("", " 23:59", " 00:00:01.5", ", 11:30 PM", " 2330 hrs", " at 9 a.m.", " 23:30 IST", " 23:30:00 -0800"),
        *(" 01:00 GMT+5:30", " (14:30)", " 14.30 बजे"),
    ]
)
DATE_FORMS = {
    DateOrder.DAY_FIRST: ["%d/%m/%Y", "%d.%m.%y", "%d-%m-%Y", "%d %m %Y", "%d%m%Y", "%d / %m / %Y", "Dt. %d.%m.%Y"],
    DateOrder.MONTH_FIRST: ["%m/%d/%Y", "%m-%d-%y"],
    DateOrder.YEAR_FIRST: ["%y-%m-%d"],
    DateOrder.DETECT: ["%Y-%m-%d", "%Y/%m/%d", "%Y%m%d", "%d-%b-%y", "%d %B %Y", "%b %d, %Y", "%A, %dth of %B '%y"],
}
ANGLE_FORMS = [
    *("{d}°{m}'{s}\"{h}", "{d}º {m}’ {s}” {h}", "{h} {d}˚{m}′{s}″", "{d} {m} {s} {h}", "{d}:{m}:{s}{h}"),
    *("{d}-{m}-{s} {h}", "{d}d{m}m{s}s{h}", "{d}o{m}'{s}''{h}", "{d}⁰{m}´{s}´´ {h}", "{h}{d}*{m}‘{s}“"),
    *("{d} deg {m} min {s} sec {h}", "{d}.{m:02}.{s}{h}", "{sign}{d}°{m}'{s}\"", "{h}{d}°{minutes:.8f}'"),
    *("{sign}{degrees:.10f}", "{degrees:.10f}° {h}"),
]


@pytest.mark.parametrize(("order", "form"), [(order, form) for order in DATE_FORMS for form in DATE_FORMS[order]])
@given(day=DAYS, time=TIMES, hindi=st.booleans())
def test_dates_round_trip(order, form, day, time, hindi):
    text = day.strftime(form) + time
    parsed = parse_date(text.translate(DEVANAGARI) if hindi else text)
    assert (parsed if order == DateOrder.DETECT else parsed.read(order)) == day


@given(DAYS, st.floats(0, 0.9999))
def test_serial_numbers_hindi_months_and_zones_round_trip(day, fraction):
    serial = (day - datetime.date(1899, 12, 30)).days + fraction
    forms = [serial, f"{serial:.5f}", f"{day.day} {HINDI_MONTHS.split()[day.month - 1]} {day.year}"]
    forms += [f"{day}T23:59:59-11:00", f"{day}T00:00:00.000Z", f"{day:%Y%m%d}T0015Z", f"{day}+05:30"]
    forms += [f"{day:%a %b %d} 23:10:00 IST {day.year}", f"{day:%d%b%Y}".upper(), f"{day}  14.30"]
    assert [parse_date(form) for form in forms] == [day] * len(forms)


@pytest.mark.parametrize(
    ("fault", "cells"),
    [
        (Fault.NO_DATE, [None, " ", "n/a", "-"]),
        (Fault.UNREADABLE_DATE, [2021, "March 2021", "12-13 Jan", "12-14/01/2021", "14:30", "3/4", math.nan, 310121]),
        (Fault.IMPOSSIBLE_DATE, ["2021-02-29", "31 Apr 2021", "2021-13-01"]),
        (Fault.IMPOSSIBLE_YEAR, ["0221-03-04", "4 Mar 20211", "2221-03-04", datetime.date(21, 3, 4)]),
    ],
)
def test_what_is_no_date(fault, cells):
    assert [parse_date(cell) for cell in cells] == [fault] * len(cells)


def written(form, tenths, sides, comma=False):
    """An angle given in tenths of a second."""
    size = abs(tenths)
    text = form.format(
        **{"d": size // 36000, "m": size // 600 % 60, "s": f"{size % 600 / 10:g}", "h": sides[tenths < 0]},
        **{"sign": "−" * (tenths < 0), "minutes": size % 36000 / 600, "degrees": size / 36000},
    )
    return text.replace(".", ",") if comma and not form.startswith("{d}.") else text


LATITUDES, LONGITUDES = st.integers(-90 * 36000, 90 * 36000), st.integers(-180 * 36000, 180 * 36000)


@pytest.mark.parametrize("form", ANGLE_FORMS)
@given(LONGITUDES, st.sampled_from(["NS", "EW", "ns", ("उ", "द")]), st.booleans())
def test_angles_round_trip(form, tenths, sides, comma):
    assert parse_coordinate(written(form, tenths, sides, comma)).value == pytest.approx(tenths / 36000, abs=1e-9)


@pytest.mark.parametrize("form", ANGLE_FORMS)
@given(LATITUDES, LONGITUDES, st.sampled_from(["{}, {}", "{} {}", "{};{}", "({} / {})", "{}\n{}", "Lat: {} Long: {}"]))
def test_pairs_round_trip(form, y, x, joint):
    pair = parse_pair(joint.format(written(form, y, "NS"), written(form, x, "EW")))
    assert (pair.first.value, pair.second.value) == pytest.approx((y / 36000, x / 36000), abs=1e-9)


@pytest.mark.parametrize(
    "text", ["23°61'", "23 07 61", "23.5°30'", "N 23 S", "-23 N", '23°30"', "about 23", "inf", "1e999", "23.1 85.2"]
)
def test_what_is_no_angle(text):
    assert parse_coordinate(text) is None


@pytest.mark.parametrize("text", ["23,125", "23 07 30", "23.1 N 22.5 N", "23.1, 85.2, 400", "LINESTRING(1 2, 3 4)"])
def test_what_is_no_pair(text):
    assert parse_pair(text) is None


PIECES = [*"0123456789०९²٣ .,:;/-+°'\"()nsewdmtz\n\0", "jan", "मई", "2021", "12", "point", "srid=", "e9", "9" * 30]


@settings(max_examples=1500)
@given(
    st.lists(st.sampled_from(PIECES), max_size=14).map("".join) | st.text() | st.floats() | st.integers() | st.dates()
)
@pytest.mark.slow
def test_no_cell_makes_a_parser_fail(cell):
    date = parse_date(cell)
    for reading in [date.read(order) for order in DateOrder] if isinstance(date, UnorderedDate) else [date]:
        assert isinstance(reading, Fault) or 1900 <= reading.year <= 2099
    coordinates = [parse_coordinate(cell), *(parse_pair(cell) or ())[:2]]
    assert all(math.isfinite(coordinate.value) for coordinate in coordinates if coordinate)
    assert math.isfinite(parse_number(cell, grouped=True) or 0)
    assert isinstance(meaning_of(str(cell)), (tuple, type(None)))


@pytest.mark.parametrize(
    ("role", "headings"),
    [
        (Role.GANG, "GANG|gang_name|GangName|Name of the Group|Squad|दस्ते का नाम|गिरोह|Dasta / दस्ता|Outfit"),
        (Role.DATE, "Date |DT.|Date of\nsighting|sightingdate|Date (dd/mm/yyyy)|तारीख़|घटना की तिथि|Date & Time"),
        (Role.Y, "LAT|Lat.|Latitude（N）|Lattitude|अक्षांश|Y|POINT_Y|Northing (m)|GPS Lat|decimalLatitude"),
        (Role.X, "Long|lng|Longitude (°E)|देशान्तर|x_coord|UTM Easting|location-long"),
        (Role.POSITION, "Lat/Long|LatLong|WKT|the_geom|GPS Co-ordinates|निर्देशांक|X, Y|अक्षांश, देशांतर"),
        (Role.NAME, "Name|Camp|Camp name|कैंप का नाम|Village"),
        (None, "Remarks|Gang strength|Group leader|created_date|Longer notes"),
    ],
)
def test_headings(role, headings):
    found = {heading: meaning_of(heading) and meaning_of(heading).role for heading in headings.split("|")}
    assert found == dict.fromkeys(found, role)


def test_gang_names_fold_case_spacing_and_unicode_form():
    assert gang_key("Ｓal\u00a0 RIDGE\u200b") == gang_key("salridge")
    assert gang_key("पहा\u095cी") == gang_key("पहाड\u093cी") != gang_key("पहाडी")
    assert gang_key("Ñu") == gang_key("n\u0303u")


@given(st.permutations(["RIDGE", "Ridge", "ridge", "FARC", "FARC", "Farc"]))
def test_the_spelling_shown_owes_nothing_to_order(names):
    assert set(usual_spellings(names).values()) == {"Ridge", "FARC"}


def test_near_misses():
    for pair in (("पहाड\u093cी दस्ता", "पहाडी दस्ता"), ("T.P.C.", "TPC"), ("Sal Ridge", "Sal Rige")):
        assert near_misses(pair) == [pair]
    assert near_misses(["A", "B", "E01", "E02", "Company II", "Company III", "Gang A", "Gang B", "ELN", "EPL"]) == []


def test_a_long_march_is_believed_but_a_slip_copied_twice_is_not():
    home = np.random.default_rng(0).normal((85, 23), 0.1, (30, 2))
    march = np.column_stack([85 + 0.5 * np.arange(12), np.full(12, 23)])
    assert not strays.strays(np.vstack([home, march])).any()
    assert np.flatnonzero(strays.strays(np.vstack([home, [[85, 26], [85, 26]]]))).tolist() == [30, 31]
    assert not strays.strays(np.array([[179.9, -17], [-179.9, -17], [179.8, -17]])).any()
    assert strays.strays(np.array([[85.0, 23], [85, 28]])).all()
