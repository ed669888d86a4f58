"""The project of a briefing's folder, to which layouts are added as they are printed."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..core.feedback import Feedback
from ..core.grid import bounds_of
from ..gis.projects import ProjectLayer, link_by_full_path, new_project
from .content import SheetSet
from .layout.layers import SheetLayers
from .project_group import list_layers

VIEW_MARGIN_KM = 15.0


@dataclass(frozen=True)
class LayerFiles:
    """The files that a project draws a set of sheets from."""

    geopackage: Path
    forest: Path | None = None
    rasters: Sequence[ProjectLayer] = ()


@contextmanager
def project_file(
    path: Path, name: str, content: SheetSet, layers: SheetLayers, files: LayerFiles, feedback: Feedback
) -> Iterator[Callable[[str], None]]:
    """Writes a project with copies of the layers, and yields a function that adds the XML of a layout of the originals.

    QGIS takes as long to copy a layout as we take to make it, and would hold them all until it saves.
    """
    copy_ids = _write_layers(path, name, content, layers, files, feedback)
    with zipfile.ZipFile(path) as archive:
        members = {member: archive.read(member) for member in archive.namelist()}
    project_name = next(member for member in members if member.endswith(".qgs"))
    before, after = members.pop(project_name).split(b"<Layouts/>")
    any_id = re.compile("|".join(map(re.escape, copy_ids)))

    def add(layout_xml: str) -> None:
        project.write(any_id.sub(lambda found: copy_ids[found[0]], layout_xml).encode())

    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
        for member, data in members.items():
            archive.writestr(member, data)
        with archive.open(project_name, "w") as project:
            project.write(before + b"<Layouts>")
            yield add
            project.write(b"</Layouts>" + after)


def _write_layers(
    path: Path, name: str, content: SheetSet, layers: SheetLayers, files: LayerFiles, feedback: Feedback
) -> Mapping[str, str]:
    """Writes the project without a layout, and gives the id there of each layer."""
    crs = content.crs
    ground = crs.to_km(np.concatenate([sheet.outline for sheet in content.sheets]))
    view = bounds_of(ground[np.isfinite(ground).all(axis=1)], VIEW_MARGIN_KM)
    with new_project(path, name, crs, view) as project:
        project.setTransformContext(crs.transform_context)
        feedback.check()
        copies = layers.copy()
        feedback.check()
        copies.read_from(files.geopackage, files.forest)
        list_layers(project, name, copies, [raster.load() for raster in feedback.each(files.rasters)], alone=True)
        link_by_full_path(project, copies.chosen)
        feedback.check()
        return {layer.id(): copy.id() for layer, copy in zip(layers.stack(), copies.stack())}
