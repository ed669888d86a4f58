"""The real desktop, on a virtual screen: the scenes of `in_desktop/` do the clicking, and this reads their verdicts."""

import pytest

from tests.gui.desktop import play
from tests.sheets.pages import Pdf

pytestmark = pytest.mark.slow
SEVEN_CLICKS = "mornings.a_tip_reaches_both_copies_in_seven_clicks"
DIALOGS = "dialogs.two_mornings_batches_and_a_reload"
SCENES = [
    SEVEN_CLICKS,
    "mornings.the_panel_shows_what_the_algorithm_gives",
    "mornings.nothing_of_a_forecast_is_saved_with_the_project",
    "mornings.doubtful_entries_are_queried",
    "mornings.a_morning_by_keyboard",
    "mornings.earlier_days_show_what_was_seen_next",
    "workbook.from_an_empty_project_to_the_next_mornings_reports",
    "setting_up.the_inputs_are_guessed_and_fill_every_dialog",
    "setting_up.a_unit_with_no_register_gets_one",
    "setting_up.a_released_project_opens_whole_and_its_file_is_mended",
    "mishaps.a_layer_is_removed",
    "mishaps.the_project_is_changed",
    "mishaps.the_plugin_is_unloaded",
    DIALOGS,
    "mornings.hindi_and_a_dark_theme_fit_a_small_screen",
]


@pytest.fixture(scope="module")
def desktop(request, tmp_path_factory):
    """One start of QGIS plays all the scenes that were selected, as with `-k keyboard`."""
    selected = {item.callspec.params.get("scene") for item in request.session.items if hasattr(item, "callspec")}
    folder = tmp_path_factory.mktemp("desktop")
    return folder, play(folder, [scene for scene in SCENES if scene in selected])


@pytest.mark.parametrize("scene", [*SCENES, "exit"])
def test_scene(desktop, scene):
    if (verdict := desktop[1][scene]) != "passed":
        pytest.fail(verdict, pytrace=False)


@pytest.mark.parametrize("scene", [SEVEN_CLICKS])
def test_only_the_office_copy_bears_the_new_tip(qgis, desktop, scene):
    office, field = (Pdf(desktop[0] / f"{name}.pdf") for name in ("office", "field"))
    assert [says(pdf, "Cobalt group", "Office copy") for pdf in (office, field)] == [True, False]
    assert says(field, "Cobalt group", "Field copy")


@pytest.mark.parametrize("scene", [DIALOGS])
def test_what_the_dialogs_printed(qgis, desktop, scene):
    folder = desktop[0]
    first, field_copy, second = (Pdf(folder / f"{name}.pdf") for name in ("first", "field_copy", "second"))
    assert all(pdf.says(2, "Seventh Battalion Amber group") for pdf in (first, field_copy, second))
    assert [pdf.says(2, "Office copy") for pdf in (first, field_copy, second)] == [True, False, True]
    assert says(first, "Cobalt group", "Sightings 20")
    assert says(second, "Cobalt group", "Sightings 21", "1 day ago")
    assert all(Pdf(folder / f"{gang}.pdf").says(1, gang) for gang in ("Amber group", "Basalt group"))
    assert says(Pdf(folder / "batch" / "patrol_maps.pdf"), "Cobalt group", "Sightings 21")


def says(pdf, *phrases):
    """Whether one page after the overview has them all."""
    return any(all(pdf.says(page, phrase) for phrase in phrases) for page in range(2, len(pdf.pages) + 1))
