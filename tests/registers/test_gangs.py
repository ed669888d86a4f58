"""The list of gangs: other names, splits and endings, in every algorithm that uses sightings."""

import datetime

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from gang_predictor.core.gang_list import Action, GangChange
from gang_predictor.core.register_kinds import SIGHTINGS
from gang_predictor.records.additions import Entry, add_entries, add_entry
from gang_predictor.toolbox.requests.forecast import read_inputs
from tests.records.registers import save, save_ods, save_xlsx
from tests.registers.runs import briefing_run
from tests.sheets import registers as r
from tests.support import rows_of

pytestmark = pytest.mark.usefixtures("run")
HEADINGS = ["Gang", "Also called", "Ended", "Split from", "Split on"]
SPLIT = r.DATE - datetime.timedelta(21)
RIDGE = r.track("Ridge", r.cluster(0, 0, 12), age=2, step=5)  # eight of them before the split
SPUR = r.track("Spur", r.cluster(12, 0, 3), age=4, step=5)
VALE = r.track("Vale", r.cluster(-15, 5, 6), age=30, step=7)
SPLINTER = ["Spur", "", "", "Ridge", SPLIT]
DAY = {"DATE": r.DATE.isoformat()}


@pytest.fixture
def listed(tmp_path):
    return lambda *rows: save(tmp_path / "gangs.csv", [HEADINGS, *rows])


def as_gang(name, rows):
    return [(place, name, date) for place, _, date in rows]


def assert_same_map(one, other, output="DENSITY"):
    np.testing.assert_allclose(one.raster(output).values, other.raster(output).values, rtol=1e-9)


@pytest.mark.parametrize(("algorithm", "output"), [("forecast", "DENSITY"), ("expertprior", "PRIOR")])
def test_a_renamed_gang_keeps_its_history_and_its_tips(run, listed, algorithm, output):
    tip = [(r.point(20, 9), "hill  PARTY", r.DATE)]
    mixed = r.dated(as_gang("Rigde", RIDGE[:5]), as_gang("पहाड़ी", RIDGE[5:9]), RIDGE[9:], VALE)
    gangs = listed(["Ridge", "Rigde; पहाड़ी ;Hill party;"])
    renamed = run(algorithm, SIGHTINGS=mixed, TIPS=r.dated(tip), GANGS=gangs, GANG="rigde", **DAY)
    plain = run(algorithm, SIGHTINGS=r.dated(RIDGE, VALE), TIPS=r.dated(as_gang("Ridge", tip)), GANG="Ridge", **DAY)
    assert_same_map(renamed, plain, output)
    assert [renamed.raster(output).metadata[key] for key in ("GANG", "SHAPED_BY_TIPS")] == ["Ridge", "true"]
    assert "two gangs" not in renamed.warnings


@pytest.mark.parametrize("own", [SPUR, []])
def test_a_splinter_starts_from_its_parents_earlier_sightings(run, listed, own):
    split = run("forecast", SIGHTINGS=r.dated(RIDGE, own), GANGS=listed(SPLINTER), GANG="Spur", **r.QUICK)
    assert_same_map(split, run("forecast", SIGHTINGS=r.dated(as_gang("Spur", RIDGE[:8]), own), **r.QUICK))


@pytest.mark.parametrize("model", [0, 2])
def test_inherited_sightings_count_once_for_everyone_else(run, listed, model):
    earlier = [(place, "", date - datetime.timedelta(2)) for place, _, date in RIDGE[:6]]
    tips = r.dated(earlier, [(r.point(-9, 9), "Vale", r.DATE)])
    given = {"SIGHTINGS": r.dated(RIDGE, VALE), "TIPS": tips, "MODEL": model, "GANG": "Vale"}
    split, whole = (run("forecast", GANGS=gangs, **given, **DAY) for gangs in (listed(SPLINTER), None))
    assert (split["THETA_MEAN"], split["H_MEAN"]) == pytest.approx((whole["THETA_MEAN"], whole["H_MEAN"]))
    assert_same_map(split, whole)


@pytest.mark.slow
def test_the_fit_and_the_back_test_take_each_sighting_once(run, listed):
    for algorithm, output in (("fit", "TRACE"), ("backtest", "SCORES")):
        given = {"SIGHTINGS": r.dated(RIDGE, SPUR, VALE), "REPORT": "", "STUDY_AREA": r.square(60), "CELL_KM": 5}
        outcomes = [run(algorithm, GANGS=gangs, **given) for gangs in (listed(SPLINTER), None)]
        split, apart = (outcome.rows(output) for outcome in outcomes)
        assert [row["date"] for row in split if row["gang"] == "Spur"] == [date for *_, date in SPUR]
        earlier = [[row for row in rows if row["date"] < SPLIT] for rows in (split, apart)]
        assert len(earlier[0]) == len(earlier[1]) > 0
        for one, other in zip(*earlier):
            assert one == {name: pytest.approx(v) if isinstance(v, float) else v for name, v in other.items()}


def test_a_day_before_a_split_or_an_end_knows_of_neither(run, listed):
    gangs = listed(SPLINTER, ["Vale", "", SPLIT], ["Later", "", "", "Unseen yet", SPLIT])
    given = {"SIGHTINGS": r.dated(RIDGE, SPUR, VALE), "DATE": str(SPLIT - datetime.timedelta(1)), "GANG": "Vale"}
    assert_same_map(run("forecast", GANGS=gangs, **given), run("forecast", **given))
    with pytest.raises(QgsProcessingException, match='No gang called "Spur"'):
        run("forecast", GANGS=gangs, **{**given, "GANG": "Spur"})


def test_an_ended_gang_gets_no_map_but_its_ground_still_counts(run, listed):
    given = {"SIGHTINGS": r.dated(RIDGE, VALE), "GANGS": listed(["Vale", "", r.DATE]), **DAY}
    assert_same_map(run("forecast", **given), run("forecast", **{**given, "GANGS": None, "GANG": "Ridge"}))
    for algorithm in ("forecast", "expertprior"):
        with pytest.raises(QgsProcessingException, match="Vale ended on 2024-03-31"):
            run(algorithm, GANG="vale", **given)
    with pytest.raises(QgsProcessingException, match="every gang had ended"):
        run("briefing", **{**given, "SIGHTINGS": r.dated(VALE)})


def test_a_sighting_after_the_end_is_queried_and_not_scored(run, listed):
    outcome = run("backtest", SIGHTINGS=r.dated(RIDGE), GANGS=listed(["Ridge", "", RIDGE[9][2]]), REPORT="", CELL_KM=5)
    assert "Rows 11, 12: Ridge was seen after it ended" in outcome.warnings
    assert [row["date"] for row in outcome.rows("SCORES")] == [date for *_, date in RIDGE[3:9]]


@pytest.mark.slow
def test_a_briefing_and_its_plan_follow_the_list(run, listed, tmp_path):
    far = r.track("Far", r.cluster(150, 0, 5))
    gangs = listed(SPLINTER, ["Far", "", r.DATE], ["Valley", "Vale"])
    run("briefing", SIGHTINGS=r.dated(RIDGE, VALE, far), GANGS=gangs, OUTPUT_FOLDER=tmp_path / "b", **r.BRIEF)
    zones = rows_of(QgsVectorLayer(f"{tmp_path / 'b/briefing.gpkg'}|layername=zones"))
    assert {zone["gang"] for zone in zones} == {"Ridge", "Spur", "Valley"}
    plans = [
        run("patrolplan", SIGHTINGS=seen, GANGS=gangs, PLAN_SEED="1", **r.QUICK).rows("PLAN")
        for seen in (r.dated(RIDGE, VALE, far), r.dated(RIDGE, VALE))
    ]
    assert [order["beat"] for order in plans[0]] == [order["beat"] for order in plans[1]] != []


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([["A", "", "", "B", SPLIT], ["Vale"], ["B", "Bee", "", "a", SPLIT]], "Rows 2, 4: These splits make a loop"),
        ([["A", "Ay", "", "ay", SPLIT]], "Row 2: These splits make a loop"),
        ([["Vale"], ["Spur", "", "", "Rigde", SPLIT]], 'Row 3: "Rigde" is neither .* If it is "Ridge"'),
        ([["A", "Hill"], ["B", "x; HILL"]], 'Rows 2, 3: The name "HILL" is claimed twice'),
        ([["A", "Ridge"], ["Ridge", "", SPLIT]], 'Rows 2, 3: The name "Ridge" is claimed twice'),
        ([["Ridge", "", SPLIT], ["ridge", "Hill"]], "Rows 2, 3: The name .* is claimed twice"),
        ([["Vale"], ["Spur", "", "", "Ridge"]], "Row 3: A split needs both"),
        ([["Vale"], ["", "Hill", SPLIT]], "Row 3: There is no gang name"),
        ([["Vale", "", SPLIT], ["Ridge", "", "yes"]], "Row 3: The date cannot be read"),
        ([["Spur", "", "2020-01-31", "Ridge", SPLIT]], "Row 2: The gang ended before it split off"),
    ],
)
def test_a_list_that_contradicts_itself_is_refused_by_its_row(run, listed, rows, message):
    with pytest.raises(QgsProcessingException, match=rf"(?s)\(GANGS\): .*{message}"):
        run("fit", SIGHTINGS=r.dated(RIDGE), GANGS=listed(*rows))


@pytest.mark.parametrize(
    ("row", "warning"),
    [
        (["Rigde", "", SPLIT], 'Row 2: no sighting is of "Rigde". If it is "Ridge"'),
        (["Ridge", "Hill, Vale"], 'Row 2: "Vale" is kept as a gang of its own'),
        (["Ridge", "Hill। Vale"], 'Row 2: "Vale" is kept as a gang of its own'),
        (["Ridge", "Hill; Valle"], 'Row 2: "Vale" is kept as a gang of its own. If it is "Valle"'),
        (["Vale", "", "", "Ridge", SPLIT], "Vale was seen before it split off"),
    ],
)
def test_a_row_that_misses_its_aim_gets_a_warning(listed, row, warning):
    read_inputs(run := briefing_run(SIGHTINGS=r.dated(RIDGE, VALE), GANGS=listed(row)))
    assert [warning in text for text in run.processing_feedback.warnings] == [True]


def summary(**parameters):
    inputs = read_inputs(briefing_run(SIGHTINGS=r.dated(RIDGE, SPUR, VALE), **parameters), r.DATE)
    return {gang: len(inputs.gangs[gang]) for gang in inputs.mapped_gangs}


def test_other_names_may_stand_on_lines_of_their_own(tmp_path):
    rows = [HEADINGS, ["Ridge", "Spur\nVale"]]
    for file in (save(tmp_path / "g.csv", rows), save_xlsx(tmp_path / "g.xlsx", {"Gangs": rows})):
        assert summary(GANGS=file) == {"Ridge": 21}


@pytest.mark.parametrize(
    ("rows", "column"),
    [
        ([["Gang", "Goes by"], ["Ridge", "Spur; Hill"]], "Goes by"),
        ([["Gang", "Also called", "Leader", "Gave up"], ["Vale", "Dale", "unknown", SPLIT]], "Gave up"),
    ],
)
def test_a_column_that_matters_and_is_not_understood_gets_a_warning(tmp_path, rows, column):
    read_inputs(run := briefing_run(SIGHTINGS=r.dated(RIDGE, SPUR, VALE), GANGS=save(tmp_path / "g.csv", rows)))
    assert [f'not read: "{column}".' in text for text in run.processing_feedback.warnings] == [True]


def test_the_list_is_read_in_every_format_and_in_hindi(tmp_path):
    rows = [["Crest", "Ridge", "", "", ""], ["Vale", "", SPLIT, "-", ""], SPLINTER]
    day_first = [
        [f"{cell:%d.%m.%Y}" if cell == SPLIT else cell for cell in row] for row in [*rows, ["X", "", "31.1.2024"]]
    ]
    hindi = ["गिरोह", "अन्य नाम", "समाप्त", "से अलग हुआ", "अलग होने की तारीख"]
    text = save(tmp_path / "a.csv", [["List of gangs"], [], hindi, *day_first], "utf-16", delimiter="\t")
    book = save_xlsx(tmp_path / "b.xlsx", {"Notes": [["Gang", "x"], ["y", "z"]], "Gangs": [HEADINGS, *rows]})
    plain = save(tmp_path / "d.csv", [HEADINGS, *rows])
    for source in (text, book, save_ods(tmp_path / "c.ods", [HEADINGS, *rows]), QgsVectorLayer(str(plain))):
        assert summary(GANGS=source) == {"Crest": 12, "Spur": 11}
    assert summary(GANGS=save(tmp_path / "e.csv", [HEADINGS])) == summary()


def test_changes_made_in_the_panel_go_on_top_of_the_list(listed, tmp_path):
    changes = [(Action.SPLIT, "Ridge", SPLIT, "Spur"), (Action.RENAME, "Ridge", r.DATE, "Crest")]
    add_entries(additions := tmp_path / "a.gpkg", [GangChange(*change) for change in changes])
    assert summary(ADDITIONS=additions) == {"Crest": 12, "Spur": 11, "Vale": 6}
    assert summary(ADDITIONS=additions, GANGS=listed(["Crest", "Ridge"], SPLINTER)) == summary(ADDITIONS=additions)
    add_entry(additions, Entry(SIGHTINGS, "ridge", r.DATE - datetime.timedelta(1), 87, 23.5))
    add_entries(additions, [GangChange(Action.MERGE, "Vale", r.DATE, "Spur"), GangChange(Action.END, "Ridge", r.DATE)])
    assert summary(ADDITIONS=additions) == {"Spur": 17}


def test_a_change_that_the_register_contradicts_is_left_out_with_a_warning(run, listed, tmp_path):
    add_entry(additions := tmp_path / "a.gpkg", GangChange(Action.SPLIT, "Spur", SPLIT, "Ridge"))
    given = {"SIGHTINGS": r.dated(RIDGE, SPUR), "GANGS": listed(SPLINTER), "GANG": "Ridge", **r.QUICK}
    outcome = run("forecast", ADDITIONS=additions, **given)
    assert 'Row 1 of "additions: gangs": this change is not made. "Ridge" would have split' in outcome.warnings
    assert_same_map(outcome, run("forecast", **given))
