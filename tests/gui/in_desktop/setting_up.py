"""Scenes of a project's first morning, and of registers that need mending."""

import shutil
from pathlib import Path

import processing
from analyst import (
    TODAY,
    Key,
    answer,
    canvas,
    caption,
    click,
    click_row,
    click_toolbar,
    drawn,
    iface,
    layer,
    live_layers,
    make_briefing,
    new_folder,
    open_dialog,
    open_example,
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
    until,
    warnings,
    window,
)
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtWidgets import QApplication, QDialog, QPushButton, QTableWidget


def chosen(*names):
    return [part(name).currentText() for name in names]


def the_inputs_are_guessed_and_fill_every_dialog():
    yield from open_example()
    project.removeEntry("gang_predictor", "briefing")
    layer("Sightings").setName("Sheet1")
    layer("Tips").setName("मुखबिर सूचना")
    yield from until(part("setupPage").isVisible)
    assert not live_layers()
    guessed = {"SIGHTINGS": "Sheet1", "TIPS": "मुखबिर सूचना", "CAMPS": "Camps", "INCIDENTS": "Incidents"}
    guessed.update(FOREST_DENSITY="Forest density", STUDY_AREA="Boundary")
    assert chosen(*guessed) == list(guessed.values())
    layer("Sheet1").setName("Sightings")
    layer("मुखबिर सूचना").setName("Tips")
    project.layerTreeRoot().layerOrderChanged.emit()
    part("MARKING").setText("SECRET")
    click("confirmSetup")
    yield from settled()
    assert len(rows("gangs")) == 3

    registry = QgsApplication.processingRegistry()
    for name in ("briefing", "forecast", "backtest", "fit", "expertprior", "patrolmap"):
        dialog = processing.createAlgorithmDialog(f"gangpredictor:{name}")
        for parameter in ("SIGHTINGS", "TIPS", "CAMPS", "FOREST_DENSITY"):
            if dialog.algorithm().parameterDefinition(parameter):
                shown = dialog.mainWidget().wrappers[parameter].parameterValue()
                assert project.mapLayer(shown).name() == parameter.capitalize().replace("_", " "), (name, parameter)
        dialog.close()
        for_models = registry.createAlgorithmById(f"gangpredictor:{name}")
        assert all(one.defaultValueForGui() == one.defaultValue() for one in for_models.parameterDefinitions())


def a_unit_with_no_register_gets_one():
    folder = new_folder()
    click_toolbar()
    assert not part("confirmSetup").isEnabled()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:32645"))
    project.write(str(folder / "unit.qgz"))
    (folder / "register.gpkg").write_text("someone's file")
    yield
    click("newRegister")
    yield
    assert (folder / "register.gpkg").read_text() == "someone's file"
    assert chosen("SIGHTINGS", "TIPS", "CAMPS", "INCIDENTS") == ["Sightings", "Tips", "Camps", "Incidents"]
    elsewhere = QgsVectorLayer(f"{folder / 'register_2.gpkg'}|layername=tips")
    assert [field.editorWidgetSetup().type() for field in elsewhere.fields()][-2:] == ["DateTime", "ValueMap"]
    click("confirmSetup")
    yield from settled()
    assert not rows("gangs") and warnings()
    yield from screenshot("look-empty")

    yield from take_keyboard()
    click("addSighting")
    retype("entryPlace", "15°03'N 87°33'E")
    retype("entryGang", "Ridge")
    press(Key.Key_Return)
    yield from answer("new gang")
    yield from settled()
    assert rows("gangs")[0][:2] == ["Ridge", "today"]
    assert canvas.extent().contains(shape("sectors", "A").boundingBox())

    sightings = layer("Sightings")
    row = QgsFeature(sightings.fields())
    row["gang"], row["date"] = "Ridge", None
    row.setGeometry(QgsGeometry.fromWkt("POINT(87.56 15.06)"))
    sightings.startEditing()
    assert sightings.addFeature(row) and sightings.commitChanges()
    yield from until(part("forecastAgain").isVisible)
    assert "Row 1" in warnings()[0] and not drawn("sectors")
    click_row("warnings", 0)
    assert sightings.selectedFeatureIds() == [1]
    yield
    (table,) = [one for one in QApplication.allWidgets() if one.objectName().startswith("QgsAttributeTableDialog/")]
    table.close()
    (folder / "register_2.gpkg").touch()
    yield from until(part("forecastProgress").isVisible)
    yield from settled()
    assert sightings.selectedFeatureIds() == [1]


def a_released_project_opens_whole_and_its_file_is_mended():
    folder = new_folder() / "office"
    shutil.copytree(Path(__file__).parent.parent / "released", folder)
    register = folder / "seen.csv"
    typed = register.read_text()
    iface.addProject(str(folder / "office.qgz"))
    yield from settled()
    assert rows("gangs")[0][0] == "Ridge" and "300 km²" in caption() and "Camp" in rows("sectors")[0][2]
    click("setup")
    yield
    assert chosen("SIGHTINGS", "CAMPS") == ["Register", "camps.csv"]
    click("allSettings")
    shown = open_dialog().createProcessingParameters()
    expected = {
        "MARKING": "RESTRICTED",
        "TITLE": "Third Battalion",
        "PAPER": 1,
        "DATE_FIELD": "noted",
        "ZONES": "300,600",
    }
    assert {name: shown[name] for name in expected} == expected
    assert Path(shown["OUTPUT_FOLDER"]) == folder / "sheets" / TODAY.isoformat()
    open_dialog().setParameters({"ZONES": "400,800"})
    yield
    click(open_dialog().findChild(QPushButton, "rememberSettings"))
    yield from until(lambda: "400 km²" in caption())

    register.write_text(typed + "Ridge,31 Febuary,15.05,87.55\n")
    yield from until(lambda: any("Row 12" in text for text in warnings()))
    assert not drawn("sectors")
    click_row("warnings", 0)
    table = window.findChild(QDialog, "gangPredictorRows").findChild(QTableWidget)
    yield from until(table.rowCount)
    assert (table.verticalHeaderItem(0).text(), table.item(0, 1).text()) == ("12", "31 Febuary")
    yield from screenshot("look-bad-row")
    yield from screenshot("look-rows", table.window())
    table.window().close()
    yield from make_briefing()
    assert "failed" in part("briefingNote").text() and not part("officePdf").isEnabled() and not ready_messages()

    register.write_text(typed + "Ridge,2024-03-10,15.30,87.55\n")
    yield from until(lambda: any("km apart" in text for text in warnings()))
    yield from settled()
    canvas.zoomByFactor(20)
    click_row("warnings", ["km apart" in text for text in warnings()].index(True))
    assert canvas.extent().contains(shape("sightings", "last").boundingBox()) and canvas.extent().height() < 150_000

    yield from take_keyboard()
    click("addSighting")
    retype("entryPlace", "15.06, 87.56")
    press(Key.Key_Return)
    yield from settled()
    assert register.read_text() == typed + "Ridge,2024-03-10,15.30,87.55\n"
    count = len(drawn("sightings"))
    register.write_text(typed + f"Ridge,{TODAY},15.06,87.56\n")
    yield from until(lambda: len(drawn("sightings")) == count - 1)  # the same entry typed twice counts once

    project.write(str(new_folder() / "moved.qgz"))
    iface.addProject(project.fileName())
    yield from settled()
    assert part("morningPage").isVisible() and "Camp" in rows("sectors")[0][2]
