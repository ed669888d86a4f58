"""Which column names the jurisdictions or the beats."""

import pytest
from qgis.core import QgsCoordinateTransformContext

from gang_predictor.core.feedback import Feedback
from gang_predictor.forecast.sectors.jurisdiction_names import BEATS, JURISDICTIONS
from gang_predictor.forecast.sectors.jurisdictions import Jurisdictions
from gang_predictor.gis.layers import VectorSnapshot
from tests.support import make_layer

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.mark.parametrize(
    ("kind", "fields", "rows", "names", "is_warned"),
    [
        (JURISDICTIONS, "District:string,P.S.:string", [("U", "Oak"), ("U", "Elm")], ["Oak", "Elm"], False),
        (JURISDICTIONS, "State name:string,Unit:string", [("U", "Oak"), ("U", "Elm")], ["U"], True),
        (JURISDICTIONS, "District:string", [("U",), ("U",)], ["U"], False),
        (BEATS, "Range:string,Beat_No:double", [("U", 1.0), ("U", 2.0)], ["1", "2"], False),
        (BEATS, "Beat ID:string,Beat name:string", [("B1", "Oak"), ("B2", "Elm")], ["Oak", "Elm"], False),
        (BEATS, "Beat:integer", [(1,), (1,)], ["1"], True),
    ],
)
def test_areas_are_named_by_the_column_that_tells_them_apart(kind, fields, rows, names, is_warned):
    squares = [f"POLYGON(({x} 23, {x + 1} 23, {x + 1} 24, {x} 24, {x} 23))" for x in (84, 85)]
    layer = make_layer("Polygon", "EPSG:4326", fields, [(square, *row) for square, row in zip(squares, rows)])
    messages = []
    feedback = Feedback(tell=messages.append)
    areas = Jurisdictions.read(VectorSnapshot.of(layer), "", QgsCoordinateTransformContext(), feedback, kind)
    assert areas.names == names
    assert ["share a name" in message.text for message in messages if message.is_warning] == [True] * is_warned
