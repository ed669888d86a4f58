"""The scene of an office that starts with an empty project and its workbooks."""

import datetime
from unittest import mock

from analyst import (
    TODAY,
    Key,
    answer,
    canvas,
    caption,
    check_fit,
    click,
    click_map,
    click_row,
    click_tab,
    click_toolbar,
    clicks,
    iface,
    make_briefing,
    new_folder,
    opened,
    panel,
    part,
    press,
    project,
    retype,
    rows,
    screenshot,
    settled,
    take_keyboard,
    until,
    window,
)
from office_files import LONG_NAME, write_land_cover, write_office
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtWidgets import QFileDialog


def on_map(longitude, latitude):
    to_map = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:4326"), project.crs(), project)
    return to_map.transform(QgsPointXY(longitude, latitude))


def is_whole(name):
    """Whether each row of a table is high enough for its wrapped text."""
    table = part(name)
    return all(table.rowHeight(row) >= table.sizeHintForRow(row) for row in range(table.rowCount()))


def beats_are_painted():
    """Whether the canvas has long runs of an order's blue, which a camp's symbol is too small for."""
    image = canvas.grab().toImage().convertToFormat(QImage.Format.Format_RGB888)
    return bytes.fromhex("14306b") * 25 in image.constBits().asstring(image.sizeInBytes())


def set_up(folder):
    files = {**write_office(folder, ".xlsx"), "FOREST_DENSITY": write_land_cover(folder / "worldcover.tif")}
    project.write(str(folder / "unit.qgz"))
    click_toolbar()
    yield
    for name, path in files.items():
        with mock.patch.object(QFileDialog, "getOpenFileName", return_value=(path, "")):
            click(f"browse{name}")
    yield from screenshot("panel-setup", panel())
    click("makeDensity")
    yield from answer("ESA WorldCover")
    yield from until(lambda: part("FOREST_DENSITY").currentText() == "Forest density")
    yield
    check_fit()
    click("confirmSetup")
    yield from settled()


def from_an_empty_project_to_the_next_mornings_reports():
    window.insertToolBarBreak(iface.pluginToolBar())  # as in a stock QGIS, which has two rows
    folder = new_folder()
    yield from set_up(folder)
    names = [layer.name() for layer in canvas.layers()]
    assert names[:3] == ["Camps (panel)", "Villages (panel)", "Jurisdictions (panel)"], names
    assert names[-2:] == ["Zones", "Forest density"], names
    assert canvas.extent().contains(on_map(87.55, 15.05)) and canvas.scale() > 100_000
    assert any(LONG_NAME in row[2] for row in rows("sectors")) and is_whole("sectors")
    yield from screenshot("look-workbook")

    yield from take_keyboard()
    click_tab(1)
    retype("PARTIES", "6")
    press(Key.Key_Return)
    yield from settled()
    click_tab(0)
    click("earlierDay")
    yield from settled()
    yield from make_briefing()
    project.write()
    iface.addProject(project.fileName())
    yield from settled()

    clicks.clear()
    click("awaitedOrders")
    yield
    for party, result in enumerate((1, 1, 2, 1, 1, 1), 1):
        click(f"report{party}_{result}")
    yield from screenshot("panel-reports", panel())
    check_fit()
    click("saveReports")
    yield from settled()
    assert len(clicks) <= 8 and not part("awaitedOrders").isVisible()
    assert sum("patrol" in row[1] for row in rows("gangPredictorEntries")) == 6

    clicks.clear()
    click_row("gangs", 1)
    yield from settled()
    click("addTip")
    click_map(on_map(87.75, 15.27))
    click("gradeB")
    yield
    yield from make_briefing()
    click("openOrders")
    assert len(clicks) <= 7 and opened == [folder / "briefings" / str(TODAY) / "all_orders.pdf"]

    iface.messageBar().clearWidgets()
    click_tab(1)
    yield from settled()
    click_map(on_map(87.68, 15.2))
    yield from settled()
    click("pinBeat")
    yield from settled()
    check_fit()
    assert is_whole("campWarnings") and any("pinned" in row[2] for row in rows("gangPredictorPlan"))
    yield from screenshot("panel-plan")
    yield from until(beats_are_painted)
    click_tab(2)
    yield from until(lambda: not beats_are_painted())
    yield from screenshot("look-entries")
    click_tab(0)
    yield from take_keyboard()
    click("addSighting")
    retype("entryPlace", "4 km south of Bartoli")
    press(Key.Key_Return)
    yield
    click_row("entryChoices", 0)
    yield from screenshot("panel-entry")
    click("cancelEntry")
    click("earlierDay")
    yield from settled()
    assert f"{TODAY - datetime.timedelta(1):%d-%m-%Y}, as issued" in caption()
