"""Scenes of ordinary mornings at the panel."""

import datetime
import re
import shutil
import zipfile

import processing
from analyst import (
    TODAY,
    TRIAL,
    Key,
    action,
    answer,
    as_text,
    beside_last_sighting,
    canvas,
    caption,
    check_fit,
    click,
    click_map,
    click_row,
    click_tab,
    click_tick_box,
    click_toolbar,
    clicks,
    drawn,
    idle,
    iface,
    layer,
    lightness,
    live_layers,
    make_briefing,
    open_example,
    opened,
    panel,
    part,
    press,
    project,
    ready_messages,
    retype,
    rows,
    screenshot,
    settled,
    shape,
    take_keyboard,
    type_date,
    until,
    warnings,
    window,
)
from qgis.core import QgsApplication, QgsProcessingContext, QgsVectorLayer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QPushButton, QTableView, QToolButton, QWidget


def entries_in(folder, table):
    return list(QgsVectorLayer(f"{folder / 'example_additions.gpkg'}|layername={table}").getFeatures())


def a_tip_reaches_both_copies_in_seven_clicks():
    folder = yield from open_example()
    assert [row[0] for row in rows("gangs")] == ["Amber group", "Basalt group", "Cobalt group"]
    clicks.clear()
    click_row("gangs", 2)
    yield from settled()
    layers, before, tips = set(project.mapLayers()), drawn("sectors"), int(rows("gangs")[2][2])
    place = beside_last_sighting(9, -12)
    assert not shape("zones", 1).contains(place)
    click("addTip")
    click_map(place)
    click("gradeB")
    assert "out of date" in caption() and not rows("sectors")
    yield from settled()
    assert drawn("sectors") != before and shape("zones", 1).contains(place)
    assert set(project.mapLayers()) == layers and int(rows("gangs")[2][2]) == tips + 1
    assert all(words in caption() for words in ("Cobalt group", "with tips: office only", "%", "planning estimate"))
    yield from make_briefing()
    click("officePdf")
    click("fieldPdf")
    assert len(clicks) <= 7

    today = folder / "briefings" / TODAY.isoformat()
    assert opened == [today / "patrol_maps.pdf", today / "field" / "field_patrol_maps.pdf"]
    for name, pdf in zip(("office", "field"), opened):
        shutil.copy(pdf, TRIAL / f"{name}.pdf")
    (tip,) = entries_in(folder, "tips")
    assert (tip["gang"], tip["grade"], tip["date"].toPyDate()) == ("Cobalt group", "B", TODAY)
    assert canvas.mapTool() is None or canvas.mapTool().metaObject().className() != "PlacePicker"
    yield from screenshot("look-briefing")

    click_tick_box("withTips")
    assert not drawn("sectors")
    yield from settled()
    assert "without tips" in caption() and drawn("sectors") == before
    click_tick_box("withTips")
    click("undo")
    yield from settled()
    assert not entries_in(folder, "tips") and drawn("sectors") == before
    assert not (part("officePdf").isEnabled() or part("fieldPdf").isEnabled() or ready_messages())


def the_panel_shows_what_the_algorithm_gives():
    yield from open_example()
    dialog = processing.createAlgorithmDialog("gangpredictor:forecast", {"GANG": "Amber group"})
    parameters = dialog.createProcessingParameters()
    dialog.close()
    context = QgsProcessingContext()
    context.setProject(project)
    made = processing.run("gangpredictor:forecast", {**parameters, "SECTORS": "memory:"}, context=context)["SECTORS"]
    sectors = list(made.getFeatures())
    assert [values for values, _ in drawn("sectors")] == [[s["sector"], s["probability"]] for s in sectors]
    assert rows("sectors")[0][0] == f"A {sectors[0]['probability']:.0%}"
    assert all(shape("sectors", s["sector"]).symDifference(s.geometry()).area() < 1 for s in sectors)
    assert rows("gangs")[0][3] == rows("sectors")[0][0]

    for gang in (1, 0):
        click_row("gangs", gang)
    assert canvas.extent().contains(shape("zones", 2).boundingBox()) and canvas.extent().height() < 130_000
    wide = canvas.extent()
    click_row("sectors", 0)
    assert sum(map(int, re.findall(r"(\d+)% from", part("why").text()))) == 100
    canvas.setExtent(wide)
    canvas.refresh()
    yield from screenshot("panel")
    click_row("sectors", 1)
    box = shape("sectors", "B").boundingBox()
    assert canvas.extent().contains(box)
    assert min(canvas.extent().width() / box.width(), canvas.extent().height() / box.height()) < 2.5


def nothing_of_a_forecast_is_saved_with_the_project():
    folder = yield from open_example()
    assert "office only" in caption()
    before, files = drawn("sectors"), set(folder.rglob("*"))
    west = f"{live_layers()['sectors'].extent().xMinimum():.1f}"[:8]
    project.write()
    with zipfile.ZipFile(folder / "example.qgz") as archive:
        saved = archive.read("example.qgs").decode()
    assert "gang_predictor/live" in saved
    assert not [words for words in (west, "Amber") if words in saved]
    assert {path.name for path in set(folder.rglob("*")) - files} <= {"example.qgz~"}
    click("earlierDay")
    yield from settled()
    assert not project.isDirty()
    count = len(project.mapLayers())
    iface.newProject(False)
    assert not caption()
    iface.addProject(str(folder / "example.qgz"))
    yield from settled()
    assert drawn("sectors") == before and len(project.mapLayers()) == count
    assert len(project.layerTreeRoot().findGroups()) == 1

    project.layerTreeRoot().findGroups()[0].setItemVisibilityChecked(False)
    yield from until(lambda: not caption())
    panel().close()
    assert not live_layers() and not project.layerTreeRoot().findGroups()
    iface.addProject(str(folder / "example.qgz"))
    yield from idle()
    assert not panel().isVisible() and not any(one.featureCount() for one in live_layers().values())
    click_toolbar()
    yield from settled()
    assert drawn("sectors") == before


def doubtful_entries_are_queried():
    folder = yield from open_example()
    yield from take_keyboard()
    near, far = as_text(beside_last_sighting(3, 3)), as_text(beside_last_sighting(0, 150))
    click("addSighting")
    retype("entryPlace", "by the river")
    click("saveEntry")
    assert part("entryNote").isVisible() and part("entry").isVisible()

    retype("entryPlace", far)
    type_date("entryDate", TODAY + datetime.timedelta(1))
    click("saveEntry")
    assert "future" in part("entryNote").text()
    type_date("entryDate", TODAY)
    click("saveEntry")
    assert "150 km from where Amber group was seen" in (yield from answer("Go back"))
    retype("entryPlace", near)
    retype("entryGang", "Ambre group")
    click("saveEntry")
    assert not (folder / "example_additions.gpkg").exists()
    assert "Ambre group" in (yield from answer("I meant Amber group"))
    yield from settled()
    assert rows("gangs")[0][:2] == ["Amber group", "today"]

    click("addSighting")
    retype("entryPlace", near)
    retype("entryGang", "<b>Dune & co")
    click("saveEntry")
    yield from answer("new gang")
    yield from settled()
    assert "&lt;b&gt;Dune &amp; co" in caption() and warnings()
    assert [entry["gang"] for entry in entries_in(folder, "sightings")] == ["Amber group", "<b>Dune & co"]

    project.setDirty(False)  # closed unsaved: the entries must still count
    iface.addProject(str(folder / "example.qgz"))
    yield from settled()
    assert len(rows("gangs")) == 4 and not part("undo").isEnabled()
    click_tab(2)
    yield
    click_row("gangPredictorEntries", ["Dune" in row[1] for row in rows("gangPredictorEntries")].index(True))
    click("deleteEntry")
    yield from answer("Delete")
    yield from until(lambda: len(rows("gangs")) == 3)


def a_morning_by_keyboard():
    def tab_to(name):
        for _ in range(25):
            if part(name).hasFocus():
                return
            press(Key.Key_Backtab if name.endswith("tabbar") else Key.Key_Tab)
        raise AssertionError(f"Tab never reaches {name}")

    folder = yield from open_example()
    yield from take_keyboard()
    canvas.setFocus()
    shortcut = action("OpenPanel").shortcut()
    assert [one for one in window.findChildren(QAction) if one.shortcut() == shortcut] == [action("OpenPanel")]
    QTest.keySequence(window.windowHandle(), shortcut)
    press(Key.Key_Down)
    assert "Basalt group" in caption()
    tab_to("sectors")
    press(Key.Key_Down)
    assert canvas.extent().contains(shape("sectors", "B").boundingBox()) and canvas.extent().height() < 60_000
    tab_to("addTip")
    press(Key.Key_Return, "15.1", Key.Key_Escape)
    assert not part("entry").isVisible()
    press(Key.Key_Space, as_text(beside_last_sighting(4, 4)), Key.Key_Return, Key.Key_Tab, Key.Key_Tab, Key.Key_Return)
    yield from settled()
    assert [(tip["gang"], tip["grade"]) for tip in entries_in(folder, "tips")] == [("Basalt group", "C")]
    for name in ("undo", "warnings", "makeBriefing"):
        tab_to(name)
    press(Key.Key_Return)
    assert part("briefingCancel").hasFocus()
    press(Key.Key_Space)
    yield from until(part("makeBriefing").isVisible)
    assert part("makeBriefing").hasFocus() and not list(folder.rglob("*.pdf")) and not ready_messages()

    tab_to("qt_tabwidget_tabbar")
    press(Key.Key_Right)
    tab_to("gangPredictorPlan")
    press(Key.Key_Down)
    tab_to("barBeat")
    press(Key.Key_Space)
    yield from settled()
    assert rows("gangPredictorPlan")[-1][0] == "Barred"
    tab_to("qt_tabwidget_tabbar")
    press(Key.Key_Right)
    tab_to("gangPredictorEntries")
    press(Key.Key_Down, Key.Key_Up, Key.Key_Return)
    retype("entryGang", "Amber group")
    retype("entryPlace", "3 km south of Quail")
    press(Key.Key_Return, Key.Key_Return)
    yield from settled()
    assert [(tip["gang"], tip["grade"]) for tip in entries_in(folder, "tips")] == [("Amber group", "A")]
    assert part("gangPredictorEntries").hasFocus()


def earlier_days_show_what_was_seen_next():
    folder = yield from open_example()
    yield from take_keyboard()
    *_, earlier, last = sorted(row["date"].toPyDate() for row in layer("Sightings").getFeatures("gang = 'Amber group'"))
    seen, now = shape("sightings", "last").asPoint(), drawn("sectors")
    assert "Seen next" not in caption() and not part("laterDay").isEnabled()
    for _ in range((TODAY - last).days):
        click("earlierDay")
    assert not drawn("sectors")
    yield from settled()
    assert shape("sightings", "next").asPoint().distance(seen) < 1 and drawn("sectors") != now
    assert rows("gangs")[0][1].startswith(f"{(last - earlier).days} day")
    holding = [row[0][0] for row in rows("sectors") if shape("sectors", row[0][0]).contains(seen)]
    assert f"Seen next on {last:%d-%m-%Y}" in caption()
    assert [letter for letter in "ABCDEFG" if f"in sector {letter}" in caption()] == holding
    click_row("gangs", 1)
    click_row("gangs", 0)
    yield from screenshot("look-past")

    yield from make_briefing()
    click("officePdf")
    assert opened == [folder / "briefings" / last.isoformat() / "patrol_maps.pdf"]
    assert [group.isVisible() for group in project.layerTreeRoot().findGroups()] == [False, True]
    yield from take_keyboard()
    type_date("day", datetime.date(TODAY.year - 1, 12, 31))
    press(Key.Key_Return)
    yield from settled()
    assert f"Amber group, 31-12-{TODAY.year - 1}" in caption()
    click(part("day").findChild(QToolButton))
    yield from until(QApplication.activePopupWidget)
    days = QApplication.activePopupWidget().findChild(QTableView)
    click(days.viewport(), days.visualRect(days.currentIndex().siblingAtRow(days.currentIndex().row() - 1)).center())
    assert part("day").text() == f"24-12-{TODAY.year - 1}" and not QApplication.activePopupWidget()
    yield from settled()
    click("today")
    yield from settled()
    assert drawn("sectors") == now


def hindi_and_a_dark_theme_fit_a_small_screen():
    yield from open_example()
    window.insertToolBarBreak(iface.pluginToolBar())  # as in a stock QGIS, which has two rows
    try:
        for code, theme in (("hi", "default"), ("en", "Night Mapping")):
            action(f"Language_{code}").trigger()
            QgsApplication.setUITheme(theme)
            yield from settled()
            texts = [
                caption(),
                rows("gangs")[0][1],
                *(b.text() for b in panel().findChildren(QPushButton) if len(b.text()) > 1),
            ]
            assert all(bool(re.search("[\u0900-\u097f]", text)) == (code == "hi") for text in texts), texts
            for opener, closer in (("addTip", "cancelEntry"), ("setup", "cancelSetup"), ("withTips", None)):
                check_fit()
                if closer:
                    click(opener)
                    yield from settled()
                    check_fit()
                yield from screenshot(f"look-{code}-{opener}")
                assert (lightness(panel()) < 110) == (theme != "default")
                assert 45 < lightness(canvas.findChild(QWidget, "gangPredictorCaption")) < 110  # white on dark
                if closer:
                    click(closer)
                    yield from settled()
            for tab in (1, 2, 0):
                click_tab(tab)
                yield from settled()
                click_row(("sectors", "gangPredictorPlan", "gangPredictorEntries")[tab], 0)
                yield from settled()
                yield from screenshot(f"look-{code}-tab{tab}")
                check_fit()
        click("help")
        assert opened[-1].name == "daily-routine.html" and opened[-1].is_file()
    finally:
        action("Language_en").trigger()
        QgsApplication.setUITheme("default")
