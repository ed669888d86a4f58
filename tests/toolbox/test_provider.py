"""The public contract: scripts and models written against these names must keep working."""

import json
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingParameterDefinition, QgsSettings

RELEASED = json.loads((Path(__file__).parent.parent / "released_interface.json").read_text("utf-8"))


def algorithms():
    return {
        each.name(): each for each in QgsApplication.processingRegistry().providerById("gangpredictor").algorithms()
    }


def is_optional(parameter):
    return bool(parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional)


@pytest.mark.parametrize("name", RELEASED)
def test_released_names_still_exist_and_nothing_new_is_required(qgis, name):
    algorithm, released = algorithms()[name], RELEASED[name]
    parameters = {parameter.name(): parameter for parameter in algorithm.parameterDefinitions()}
    for names in (released, *released["added"].values()):
        assert set(names["parameters"].split()) <= set(parameters)
        assert set(names["outputs"].split()) <= {output.name() for output in algorithm.outputDefinitions()}
    # QGIS 3.22 calls a saved model invalid when it lacks a parameter that is not optional, even one with a default.
    mandatory = {key for key, parameter in parameters.items() if not is_optional(parameter)}
    assert mandatory <= set(released["parameters"].split())
    assert {key for key in mandatory if parameters[key].defaultValue() is None} <= set(released["required"].split())
    for key, choices in released["choices"].items():
        assert parameters[key].options()[: len(choices)] == choices


def test_every_algorithm_and_parameter_has_help(qgis):
    assert set(algorithms()) >= set(RELEASED)
    for name, algorithm in algorithms().items():
        assert algorithm.shortHelpString(), name
        assert [each.name() for each in algorithm.parameterDefinitions() if not each.help()] == [], name


def test_settings_without_the_desktop_stay_in_the_scratch_profile(qgis):
    assert "gang-predictor-profile-" in QgsSettings().fileName()
