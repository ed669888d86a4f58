"""A table written as CSV suits both a script that reads plain UTF-8 and Excel, which needs a mark to read Hindi."""

import codecs

import pytest


@pytest.mark.parametrize(
    ("gang", "note", "is_marked"), [("Ridge", "note", False), ("उत्तर", "note", True), ("Ridge", "टीप", True)]
)
def test_the_byte_order_mark_is_written_only_beyond_ascii(run, tmp_path, gang, note, is_marked):
    rows = "".join(f"{gang},2024-03-{day:02},23.5{day},85.2,x\n" for day in range(1, 6))
    (tmp_path / "seen.csv").write_text(f"gang,date,lat,lon,{note}\n{rows}", "utf-8")
    run("importrecords", INPUT=tmp_path / "seen.csv", OUTPUT=tmp_path / "clean.csv")
    run("fit", SIGHTINGS=tmp_path / "seen.csv", TRACE=tmp_path / "trace.csv", REPORT="")
    run("backtest", SIGHTINGS=tmp_path / "seen.csv", SCORES=tmp_path / "scores.csv", REPORT="", CELL_KM=10)
    for name, wanted in {"clean": is_marked, "trace": not gang.isascii(), "scores": not gang.isascii()}.items():
        written = (tmp_path / f"{name}.csv").read_bytes()
        assert written.startswith(codecs.BOM_UTF8) == wanted, name
        assert gang in written.decode("utf-8")
