"""The toolbar button and the Plugins menu. QGIS loads this as it starts, so the rest waits for a click."""

from __future__ import annotations

from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu

from .. import about, language
from ..core.text import tr

if TYPE_CHECKING:
    from .morning import Morning


class Menu:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        icon = QIcon(str(about.shipped("resources", "icon.svg")))
        self._menu = QMenu("Gang Predictor", iface.mainWindow())
        self._menu.setIcon(icon)
        self._briefing = self._add(self._menu, "Briefing", lambda: self._morning.open_briefing())
        self._briefing.setIcon(icon)
        self._example = self._add(self._menu, "Example", lambda: self._morning.open_example())
        self._language_menu = self._menu.addMenu("")
        self._languages = {
            code: self._add(self._language_menu, f"Language_{code}", partial(self._speak, code))
            for code in language.LANGUAGES
        }
        self._letter()
        iface.pluginMenu().addMenu(self._menu)
        iface.addToolBarIcon(self._briefing)

    def remove(self) -> None:
        if "_morning" in vars(self):
            self._morning.close()
        self._iface.removeToolBarIcon(self._briefing)
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        self._menu.setParent(None)
        self._menu.deleteLater()

    @cached_property
    def _morning(self) -> Morning:
        from .morning import Morning

        return Morning(self._iface)

    @staticmethod
    def _add(menu: QMenu, name: str, on_click: Any) -> Any:
        action = menu.addAction("")
        action.setObjectName(f"gangPredictor{name}")
        action.triggered.connect(lambda _checked: on_click())
        return action

    def _speak(self, code: str) -> None:
        language.choose(code)
        QgsApplication.processingRegistry().providerById(about.PROVIDER_ID).refreshAlgorithms()
        self._letter()
        if code != "en":
            self._morning.check_font()

    def _letter(self) -> None:
        self._briefing.setText(tr("Morning briefing") + "…")
        self._example.setText(tr("Open the example district"))
        # In both languages at all times, so that nobody is stranded in one that they cannot read.
        self._language_menu.setTitle("Language / भाषा")
        for code, action in self._languages.items():
            action.setText(language.LANGUAGES[code] + ("" if code == "en" else " (Hindi, machine-translated)"))
            action.setCheckable(True)
            action.setChecked(code == language.current())
