"""The plugin's own language setting. QGIS builds often have no Hindi interface, so its locale is not enough."""

from __future__ import annotations

from contextlib import AbstractContextManager
from functools import cache

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QTranslator

from .about import shipped
from .core import text

LANGUAGES = {"en": "English", "hi": "हिन्दी"}  # in the order of the LANGUAGE parameter
SETTING = "gang_predictor/language"
CONTEXT = "GangPredictor"


def current() -> str:
    """The code of the plugin's language: the one chosen, else QGIS's, else English."""
    code = str(QgsSettings().value(SETTING, "") or QgsApplication.locale())[:2]
    return code if code in LANGUAGES else "en"


def choose(code: str) -> None:
    """Stores the language with this code as the user's choice, and switches to it."""
    QgsSettings().setValue(SETTING, code)
    install()


def install() -> None:
    """Makes `tr` answer in the current language, on every thread."""
    text.set_lookup(_lookup(current()))


def uninstall() -> None:
    """Makes `tr` answer in English again."""
    text.set_lookup(str)


def speaking(code: str) -> AbstractContextManager[None]:
    """Within this block `tr` answers in the given language."""
    return text.using_lookup(_lookup(code))


@cache
def _lookup(code: str) -> text.Lookup:
    translator = QTranslator()
    if not translator.load(str(shipped("i18n", f"gang_predictor_{code}.qm"))):
        return str
    # PyQt takes only ASCII in a str here; bytes carry km² and θ through.
    return lambda source: translator.translate(CONTEXT.encode(), source.encode()) or source
