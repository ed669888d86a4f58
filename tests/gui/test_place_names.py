"""Places as reports word them."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsPointXY

from gang_predictor.core.errors import UserError
from gang_predictor.core.records import Record
from gang_predictor.gui.entries.place_names import PlaceNames, ruler

NAMES = ["Palkot", "पालकोट गढ़", "North Koel Camp", "Bartoli", "Bartoli", "Sisai", "Sisai Camp", "Post 12", "Koel"]
PLACES = [Record(row, 84 + row / 10, 23, name=name) for row, name in enumerate(NAMES)]


@pytest.fixture(scope="module")
def names(qgis):
    return PlaceNames(PLACES)


def way_to(place):
    line = QgsPointXY(place.landmark.longitude, place.landmark.latitude), QgsPointXY(*place.position)
    km = ruler().measureLine(*line) / 1000
    return round(km, 2), round(math.degrees(ruler().bearing(*line)), 1) % 360 if km else None


@pytest.mark.parametrize(
    ("text", "name", "km", "bearing"),
    [
        ("palkot", "Palkot", 0, None),
        ("Near village Palkot.", "Palkot", 0, None),
        ("5 km north-east of Palkot", "Palkot", 5, 45),
        ("about 2.5 Kms. to the South West of PALKOT", "Palkot", 2.5, 225),
        ("Palkot, 5km N.E.", "Palkot", 5, 45),
        ("2,5 k.m. WNW Palkot", "Palkot", 2.5, 292.5),
        ("1,500 m east from Palkot", "Palkot", 1.5, 90),
        (".5 km south of Palkot", "Palkot", 0.5, 180),
        ("about five km north of Palkot", "Palkot", 5, 0),
        ("half a km east of Palkot", "Palkot", 0.5, 90),
        ("पालकोट गढ़ से डेढ़ किलोमीटर पश्चिम", "पालकोट गढ़", 1.5, 270),
        ("पालकोट गढ़ से पाँच किमी, 200 डिग्री", "पालकोट गढ़", 5, 200),
        ("5 km at 045° from Palkot", "Palkot", 5, 45),
        ("2 km on a bearing of 120 from Post 12", "Post 12", 2, 120),
        ("Palkot se 3 km uttar", "Palkot", 3, 0),
        ("Palkot 3 km SE", "Palkot", 3, 135),
        ("Palkot से 5 किमी उत्तर-पूर्व", "Palkot", 5, 45),
        ("पालकोट गढ़ के दक्षिण-पश्चिम में लगभग ५ कि.मी.", "पालकोट गढ़", 5, 225),
        ("पालकोट गढ़ गाँव से 4 कि0मी0 पूरब", "पालकोट गढ़", 4, 90),
        ("पालकोट गढ के पास", "पालकोट गढ़", 0, None),
        ("North Koel", "North Koel Camp", 0, None),
        ("3 km north of North Koel camp", "North Koel Camp", 3, 0),
        ("3 km north of Koel", "Koel", 3, 0),
        ("4 km west of Post 12", "Post 12", 4, 270),
        ("Sisai camp", "Sisai Camp", 0, None),
    ],
)
def test_a_name_is_read_with_its_distance_and_direction(names, text, name, km, bearing):
    (place,) = names.find(text)
    assert (place.landmark.name, *way_to(place)) == (name, km, bearing)


@pytest.mark.parametrize("text", ["5 km from Palkot", "north of Palkot", "5000 km north of Palkot"])
def test_half_an_offset_is_refused_and_not_dropped(names, text):
    with pytest.raises(UserError, match="both a distance"):
        names.find(text)


@pytest.mark.parametrize(
    "text", ["", "22.5, 84.6", "12", "5 north of Palkot", "5 miles north of Palkot", "between Palkot and Sisai"]
)
def test_a_text_that_says_more_or_less_names_nothing(names, text):
    assert names.find(text) == []


def test_namesakes_are_all_given(names):
    assert [place.landmark.row for place in names.find("2 km east of Bartoli")] == [3, 4]
    assert [place.landmark.name for place in names.find("Sisai")] == ["Sisai", "Sisai Camp"]


@pytest.mark.parametrize(
    ("text", "name"), [("Palkote", "Palkot"), ("बरटोली से 2 किमी पूर्व", "Bartoli"), ("Palkot garh", "Palkot")]
)
def test_a_slip_or_the_other_script_is_only_suggested(names, text, name):
    assert not names.find(text) and name in [place.landmark.name for place in names.suggest(text)]


def test_the_name_at_the_end_is_completed(names):
    assert names.completions("5 km north-east of pal") == ["5 km north-east of Palkot"]
    assert names.completions("si") == ["Sisai", "Sisai Camp"] and names.completions("पाल") == ["पालकोट गढ़"]
    assert names.completions("22.5, 84") == names.completions("5 km") == []


@given(st.text("Palkot kmnsew5.,-किमीसे ०²", max_size=30))
def test_no_text_gives_a_traceback(names, text):
    names.completions(text)
    for look in (names.find, names.suggest):
        try:
            assert all(way_to(place)[0] <= 200 for place in look(text))
        except UserError as error:
            assert "both a distance" in str(error)
