"""No message about a secret register says anything of what its cells hold, however it is laid out or misread."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsProcessingException, QgsVectorLayer

from gang_predictor.core.errors import UserError
from gang_predictor.core.feedback import Feedback
from gang_predictor.core.register_kinds import SIGHTINGS, TIPS, secret_kinds
from gang_predictor.gis.layers import VectorSnapshot
from gang_predictor.records.registers import read_register
from gang_predictor.records.request import Request
from tests.records import placemarks
from tests.records.registers import reading_of, save, save_xlsx
from tests.support import Log, make_layer

pytestmark = pytest.mark.usefixtures("qgis")

SECRETS = ("hush", "2037", "4567", "6789", "e4")  # every cell below holds one
WORDS = ("Date", "Date seen", "Gang", "Group", "Lat", "Long", "Location", "Grade", "Credibility", "Precision", "Zone")
WORDS += ("Date accuracy", "Timestamp", "Created", "camp", "seen by patrol", "")
HEADINGS = st.sampled_from([f"{word} hush" for word in WORDS])
CELLS = HEADINGS | st.sampled_from(
    [
        *("2037-06-15", "03/04/2037", "2037-02-30", "2037-06-15T21:30:00Z", 23.4567, 85.6789, 456789, 2456789, "E4"),
        *("23.4567, 85.6789", "23.4567 25.6789", "45Q UF 4567 6789", "45Q UF 4567 67891", "https://goo.gl/hush"),
    ]
)
SOUND = st.just(["Gang hush", "Date hush", "Lat hush", "Long hush", "Grade hush"])
ROWS = st.just(["hush", "2037-06-15", 23.4567, 85.6789, "E4"]) | st.lists(CELLS, min_size=2, max_size=7)


def source_of(folder, form, rows):
    if form == "xlsx":
        return save_xlsx(folder / "t.xlsx", {"S": rows})
    if form == "kml":
        cells = "".join(f"<tr><td>{name}</td><td>{cell}</td></tr>" for name, cell in zip(rows[0], rows[-1]))
        inside = f"<description><![CDATA[<table>{cells}</table>]]></description>"
        return save(folder / "t.kml", placemarks.kml(placemarks.placemarks(inside=lambda *_: inside)))
    path = save(folder / "t.csv", rows)
    if form == "memory":  # as when a table with no headings was loaded and copied
        names = list(dict.fromkeys(str(cell).replace(",", "").replace(":", "") for cell in rows[0]))
        padded = [("", *map(str, [*row, *[""] * 7][: len(names)])) for row in rows[1:]]
        return VectorSnapshot.of(make_layer("None", "", ",".join(f"{name}:string" for name in names), padded))
    return VectorSnapshot.of(QgsVectorLayer(str(path), "t")) if form == "loaded" else path


@settings(max_examples=120)
@given(
    st.sampled_from(secret_kinds()),
    st.sampled_from(["csv", "xlsx", "kml", "loaded", "memory"]),
    SOUND | st.lists(HEADINGS, min_size=2, max_size=7) | ROWS,
    st.lists(ROWS, min_size=1, max_size=4),
    st.booleans(),
)
@pytest.mark.slow
def test_no_message_holds_a_cell(tmp_path_factory, kind, form, headings, rows, skip):
    said, source = [], source_of(tmp_path_factory.mktemp("t"), form, [headings, *rows])
    try:
        request = Request(source, kind.parameter, skip_bad_rows=skip, skip_coarse=skip)
        read_register(request, kind, Feedback(tell=lambda message: said.append(message.text)))
    except UserError as error:
        said.append(str(error))
    assert [secret for secret in SECRETS if secret in "\n".join(said).lower()] == []


@pytest.mark.parametrize("kind", [SIGHTINGS, TIPS])
def test_a_record_is_not_taken_for_the_headings_of_any_register(tmp_path, kind):
    rows = [["kab", "kahan", "baat", "kaun"], *[["2037-06-15", "23.4567 85.6789", "gang at the hush", "by patrol"]] * 2]
    with pytest.raises(UserError) as refused:
        reading_of(save(tmp_path / "t.csv", rows), kind)
    assert not any(secret in str(refused.value) for secret in SECRETS)


@pytest.mark.parametrize(("name", "holds"), [("t.csv", 1), ("Tips 2024.csv", 0)])
def test_importing_tips_logs_no_date_or_grade(run, tmp_path, name, holds):
    log, rows = Log(), [["Date", "Lat", "Long", "Grade"], ["2037-06-15", 23.4567, 85.6789, "E4"]]
    run("importrecords", log, INPUT=save(tmp_path / name, rows), KIND=holds)
    with pytest.raises(QgsProcessingException) as refused:
        run("importrecords", log, INPUT=save(tmp_path / name, [*rows, ["hush"] * 4]), KIND=holds)
    said = "\n".join([*log.lines, str(refused.value)])
    assert "1 row was imported" in said and not any(secret in said.lower() for secret in (*SECRETS, "e (1)"))
