"""The set-up that a QGIS project remembers: the briefing's parameters. docs/reference/formats.md gives the format."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Callable

from qgis.core import NULL, QgsCoordinateReferenceSystem, QgsMapLayer, QgsProcessingAlgorithm, QgsProject
from qgis.PyQt import sip

SCOPE, KEY = "gang_predictor", "briefing"
FORMAT = 1
FOR_ONE_RUN_ONLY = ("DATE", "SAME_DAY", "FIELD_COPY", "OUTPUT_FOLDER", "PREVIOUS", "PLAN_SEED")
_UNREADABLE = (ValueError, KeyError, TypeError, AttributeError)


@dataclass(frozen=True)
class ProjectMemory:
    """A project's set-up: the briefing's parameters as the panel or the dialog last chose them, ready to be run.

    >>> remember(project := QgsProject(), {"TITLE": "District HQ"}, None)
    >>> recall(project)
    ProjectMemory(parameters={'TITLE': 'District HQ'}, home=None, lost=())
    """

    parameters: dict[str, Any] = field(default_factory=dict)
    home: Path | None = None  # the folder that holds the dated briefings
    lost: tuple[str, ...] = ()  # the parameters that held a layer or a file which is gone


def remember(project: QgsProject, parameters: Mapping[str, Any], home: Path | None) -> None:
    """Stores the parameters in the project, in place of any earlier ones."""
    stored = {name: _stored(value, project) for name, value in parameters.items()}
    entry = {
        "format": FORMAT,
        "parameters": {name: value for name, value in stored.items() if value not in (None, "", [])},
        "home": project.writePath(home.as_posix()) if home else None,
    }
    project.writeEntry(SCOPE, KEY, json.dumps(entry, ensure_ascii=False))


def lasting_choices(algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any]) -> dict[str, Any]:
    """The parameters that hold for every morning. Defaults are left out, so that a new language reaches the sheets."""
    defaults = {definition.name(): definition.defaultValue() for definition in algorithm.parameterDefinitions()}
    return {
        name: value
        for name, value in parameters.items()
        if name in defaults and name not in FOR_ONE_RUN_ONLY and value not in (defaults[name], NULL)
    }


def remember_choices(
    project: QgsProject, algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], home: Path | None = None
) -> None:
    """Stores the parameters that hold for every morning, and `home`, the folder that holds the dated briefings.

    The project keeps its file of entries and that folder, unless others are given.
    """
    chosen, earlier = lasting_choices(algorithm, parameters), _read(project, exists=lambda _: True)
    if not chosen.get("ADDITIONS") and "ADDITIONS" in earlier.parameters:
        chosen["ADDITIONS"] = recall(project).parameters.get("ADDITIONS")
    remember(project, chosen, home or earlier.home)


def default_additions(project: QgsProject) -> Path | None:
    """The project's own file for the panel's entries, made or not. None until the project is saved."""
    return Path(project.homePath(), f"{project.baseName()}_additions.gpkg") if project.fileName() else None


def recall(project: QgsProject, exists: Callable[[str], bool] = os.path.isfile) -> ProjectMemory:
    """The project's set-up. If that names no file of entries, it gains the project's own, where there is one on disk.

    Entries thus count even if the project was never saved after the first. No file is touched but through `exists`,
    so that a caller may ask the disk on another thread.
    """
    memory, additions = _read(project, exists), default_additions(project)
    if additions is None or "ADDITIONS" in (*memory.parameters, *memory.lost) or not exists(str(additions)):
        return memory
    return replace(memory, parameters={**memory.parameters, "ADDITIONS": str(additions)})


def keep_files_linked(project: QgsProject) -> Callable[[], None]:
    """Makes the set-up's files, and above all the entries, follow the project through "Save As".

    When the project is opened, each file's full path is noted. When it is saved, the path from its new folder is.
    Returns a function that stops this.
    """

    own_additions: list[Path | None] = []  # where its entries would be by its last name, and during a save by its new

    def on_open(*_: object) -> None:
        own_additions[:] = [default_additions(project)]
        _relink(project, own_additions, lambda file: _places(file, project))

    def on_save(*_: object) -> None:
        own_additions.append(default_additions(project))
        _relink(project, own_additions, lambda file: _places(file, project)[::-1])
        del own_additions[:-1]

    def on_close() -> None:
        own_additions.clear()

    connections = ((project.readProject, on_open), (project.writeProject, on_save), (project.cleared, on_close))

    def undo() -> None:
        if not sip.isdeleted(project):  # qgis_process deletes the project before it unloads the provider
            for signal, slot in connections:
                signal.disconnect(slot)

    for signal, slot in connections:
        signal.connect(slot)
    on_open()
    return undo


def _relink(
    project: QgsProject, own_additions: list[Path | None], places_of: Callable[[dict[str, str]], list[str]]
) -> None:
    """Stores each file anew by the first of its places that exists. A file that is lost stays as it was stored.

    A project that names no file of entries gains the first of `own_additions` that exists.
    """
    text = project.readEntry(SCOPE, KEY)[0]
    with suppress(*_UNREADABLE):
        entry = json.loads(text) if text else {"format": FORMAT, "parameters": {}, "home": None}
        stored = entry["parameters"]
        if additions := next(filter(os.path.isfile, filter(None, own_additions)), None):
            stored.setdefault("ADDITIONS", _stored(str(additions), project))
        files = [one for value in stored.values() for one in _each(value) if isinstance(one, dict) and "file" in one]
        for file in files:
            if place := next(filter(os.path.isfile, places_of(file)), None):
                _, bar, options = file["file"].partition("|")
                file.update(_stored(place + bar + options, project))
        if stored and entry["format"] == FORMAT:
            was_dirty = project.isDirty()
            project.writeEntry(SCOPE, KEY, json.dumps(entry, ensure_ascii=False))
            project.setDirty(was_dirty)


def _each(stored: Any) -> list[Any]:
    return stored if isinstance(stored, list) else [stored]


def _places(file: dict[str, str], project: QgsProject) -> list[str]:
    """Where a stored file may be: by its path from the project's folder, or by its full path."""
    return [place for place in (project.readPath(file["file"].partition("|")[0]), file.get("full")) if place]


def _read(project: QgsProject, exists: Callable[[str], bool]) -> ProjectMemory:
    """What is stored: nothing, if this release cannot read it."""
    try:
        entry = json.loads(project.readEntry(SCOPE, KEY)[0])
        if entry["format"] != FORMAT:
            return ProjectMemory()
        parameters, lost = {}, []
        for name, stored in entry["parameters"].items():
            values = [_restored(one, project, exists) for one in _each(stored)]
            kept = [value for value in values if value is not None]
            if kept:
                parameters[name] = kept if isinstance(stored, list) else kept[0]
            if len(kept) < len(values):
                lost.append(name)
        return ProjectMemory(parameters, Path(project.readPath(entry["home"])) if entry["home"] else None, tuple(lost))
    except _UNREADABLE:
        return ProjectMemory()


def _stored(value: Any, project: QgsProject) -> Any:
    from .sources import source_named  # it needs numpy, and QGIS loads this file as it starts

    value = source_named(value)
    if isinstance(value, (list, tuple)):
        return [stored for one in value if (stored := _stored(one, project)) is not None]
    if isinstance(value, QgsCoordinateReferenceSystem):
        return value.authid() or value.toWkt()
    if isinstance(value, QgsMapLayer):
        value = value.id() if project.mapLayer(value.id()) else value.source()
    if not isinstance(value, str):
        return value if isinstance(value, (bool, int, float)) else None
    # A layer that was removed while a briefing ran stays a layer, so that it is reported as lost.
    if project.mapLayer(value) or json.dumps({"layer": value}, ensure_ascii=False) in project.readEntry(SCOPE, KEY)[0]:
        return {"layer": value}
    path, bar, options = value.partition("|")
    if os.path.isabs(path) and os.path.isfile(path):
        # The full path serves once "Save As" has taken the project away from the file.
        return {"file": project.writePath(Path(path).as_posix()) + bar + options, "full": Path(path).as_posix()}
    return value


def _restored(stored: Any, project: QgsProject, exists: Callable[[str], bool]) -> Any:
    if not isinstance(stored, dict):
        return stored
    if "layer" in stored:
        layer = project.mapLayer(stored["layer"])
        return stored["layer"] if layer is not None and layer.isValid() else None
    _, bar, options = stored["file"].partition("|")
    return next((place + bar + options for place in _places(stored, project) if exists(place)), None)
