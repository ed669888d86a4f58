"""Whatever is done to the list of gangs, it stays one that can be used."""

import datetime
from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st

from gang_predictor.core.errors import UserError
from gang_predictor.core.gang_list import Action, GangChange, GangList, ListedGang
from gang_predictor.core.records import Record, gang_key, grouped

DAYS = [datetime.date(2024, 1, day) for day in range(1, 7)]
NAMES = st.sampled_from(["A", "a", "B", "C", "D"])
CHANGES = st.lists(st.builds(GangChange, st.sampled_from(Action), NAMES, st.sampled_from(DAYS), NAMES), max_size=8)
SEEN = [Record(0, 85, 23, gang, day) for gang in "ABC" for day in DAYS]


def changed(changes):
    gangs = GangList()
    for change in changes:
        with suppress(UserError):
            gangs = gangs.changed(change)
    return gangs


@settings(max_examples=300)
@given(CHANGES)
def test_no_name_is_claimed_twice_no_split_loops_and_each_sighting_has_one_owner(changes):
    gangs = changed(changes)
    keys = [gang_key(name) for gang in gangs.gangs for name in (gang.name, *gang.other_names)]
    assert len(keys) == len(set(keys))
    assert not any(gangs.is_own_ancestor(gang.name) for gang in gangs.gangs)
    tracks = gangs.with_inherited(grouped(gangs.renamed(SEEN), lambda record: record.gang))
    assert sum(record.gang == gang for gang, records in tracks.items() for record in records) == len(SEEN)


def test_a_splinter_of_a_splinter_inherits_from_both_up_to_each_split():
    gangs = GangList((ListedGang("B", parent="a", split_on=DAYS[2]), ListedGang("D", parent="B", split_on=DAYS[4])))
    seen = {"A": SEEN[:6], "B": SEEN[8:12]}
    inherited = sorted((record.date.day, record.gang) for record in gangs.with_inherited(seen)["D"])
    assert inherited == [(1, "A"), (2, "A"), (3, "B"), (4, "B")]
    assert "D" not in gangs.known_on(DAYS[3]).with_inherited(seen)


def test_a_splinter_and_its_parent_may_merge_again_either_way():
    split = GangChange(Action.SPLIT, "A", DAYS[2], "B")
    for gang, other in ("AB", "BA"):
        assert changed([split, GangChange(Action.MERGE, gang, DAYS[4], other)]).gangs == (ListedGang(other, (gang,)),)
