"""A briefing run as its dialog runs it, without a desktop."""

from qgis.core import QgsProject

from gang_predictor.toolbox.dialog_defaults import briefing_algorithm, context_of
from tests.support import Log


def run_from_dialog(**parameters):
    """The results. Unlike a script's run, this one becomes the project's set-up."""
    algorithm = briefing_algorithm()
    algorithm.createCustomParametersWidget()
    plain = {key: str(value) if hasattr(value, "__fspath__") else value for key, value in parameters.items()}
    return algorithm.run(plain, context_of(QgsProject.instance()), Log(), {}, False)[0]
