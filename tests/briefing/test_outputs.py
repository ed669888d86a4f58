"""The list of outputs decides what each copy holds, what a second run replaces, and what the algorithm gives."""

import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsProcessingException

from gang_predictor.briefing import outputs
from gang_predictor.briefing.copies import Holder
from gang_predictor.briefing.folder import earlier_files, names_in
from gang_predictor.gis.file_names import folder_names
from tests.sheets import registers as r
from tests.support import make_layer


def toy(name, holders, result=""):
    def write(job):
        job.path().write_text(f"{job.copy.gangs} {job.copy.content.shaped_by_tips}", "utf-8")

    return outputs.Output(name, write, holders, result)


@pytest.mark.slow
def test_a_toy_output_is_written_for_its_holders_given_as_a_result_and_replaced(run, unprinted, tmp_path, monkeypatch):
    toys = [toy("deep/down/all.txt", Holder.OFFICE | Holder.FIELD | Holder.PACK), toy("own.txt", Holder.OFFICE, "TOY")]
    inputs = {
        "SIGHTINGS": r.dated(r.track("Ridge", [(0, 0)])),
        "TIPS": make_layer("Point", r.CRS, "date:date", [(r.point(9, 9), r.DATE)]),
        **{"CAMPS": r.places({"Far": (90, 0)}), "OUTPUT_FOLDER": tmp_path, **r.BRIEF},
    }
    with monkeypatch.context() as patch:
        patch.setattr(outputs, "OUTPUTS", [*outputs.OUTPUTS, *toys])
        (tmp_path / "own.txt").write_text("mine", "utf-8")
        with pytest.raises(QgsProcessingException, match=r"own\.txt is not an earlier briefing's"):
            run("briefing", **inputs)
        (tmp_path / "own.txt").unlink()
        assert run("briefing", PACKS=2, **inputs)["TOY"] == str(tmp_path / "own.txt")
    written = [name for name in names_in(tmp_path) if name.endswith(("all.txt", "own.txt"))]
    assert {name: (tmp_path / name).read_text("utf-8") for name in written} == {
        "own.txt": "['Ridge'] True",
        "deep/down/all.txt": "['Ridge'] True",
        "field/deep/down/field_all.txt": "['Ridge'] False",
        "packs/Far/deep/down/pack_all.txt": "[] False",
    }
    assert json.loads((tmp_path / "field" / "field_briefing.json").read_text("utf-8"))["version"] == "0.3.0"

    outcome = run("briefing", **{**inputs, "TIPS": None})
    assert sorted(path.name for path in tmp_path.iterdir() if path.is_dir()) == ["gps"]
    assert [outcome[name] for name in ("FIELD_PDF", "PACKS_FOLDER", "ORDERS", "PLAN_PDF", "CAMP_WARNINGS")] == [""] * 5
    unlisted = [name for name in names_in(tmp_path) if not any(Path(name).match(one.name) for one in outputs.OUTPUTS)]
    assert {name for name in unlisted if not name.endswith(".qml")} == {"briefing_files.txt"}


def test_an_edited_list_of_files_reaches_nothing_outside_its_folder(tmp_path):
    folder, other = tmp_path / "briefing", tmp_path / "register.csv"
    folder.mkdir()
    for path in (other, folder / "a.tif", folder / "a.tif.aux.xml", folder / "mine.txt"):
        path.write_text("x", "utf-8")
    (folder / "link").symlink_to(tmp_path)
    names = ["a.tif", "gone.txt", "../register.csv", str(other), "link/register.csv", "", ".", "nul\0"]
    (folder / "briefing_files.txt").write_text("\r\n".join(names), "utf-8-sig")
    assert earlier_files(folder) == [folder / "a.tif", folder / "a.tif.aux.xml"]


@given(
    st.lists(
        st.text('aAß1 ._<>:"/\\|?*\0\nग', max_size=50)
        | st.sampled_from(["..", "con", "CON.txt", "Com1", "a", "A", "a ", "a.", "a_2"])
    )
)
def test_folder_names_are_all_different_and_allowed_on_windows(names):
    folders = folder_names(names)
    assert len({folder.casefold() for folder in folders}) == len(names)
    for folder in folders:
        assert folder == folder.strip(". ") != ""
        assert not set(folder) & set('<>:"/\\|?*\0\n')
        assert folder.partition(".")[0].upper() not in ("CON", "COM1")
