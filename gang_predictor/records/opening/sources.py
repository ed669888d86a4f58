"""Whatever a parameter holds, opened as a register: a path, a layer, or a layer's selection."""

from __future__ import annotations

from pathlib import Path

from ...gis.layers import VectorSnapshot
from ..checks.marked_rows import heed_marks
from ..columns.header import Register, find_header
from ..formats.gis_files import read_gis_file
from ..formats.gpx import check_points, marked_points
from ..formats.layers import read_features, source_path
from ..formats.legacy_hindi import convert_hindi
from ..formats.tables import read_table
from ..request import Request
from .choice import choose_register
from .loaded_placemarks import is_kml_or_gpx, is_whole_gpx, read_loaded_placemarks
from .loaded_tables import file_behind, read_loaded_table
from .table_files import is_table_file


def open_register(source: Path | VectorSnapshot, request: Request) -> tuple[Register, Request]:
    """The register, and the request with any settings that the source adds to it."""
    if isinstance(source, VectorSnapshot) and request.kind.takes_tracks and is_whole_gpx(source):
        source = source_path(source)  # QGIS's layer of tracks has lines, with no times
    if isinstance(source, Path):
        is_gpx = source.suffix.lower() == ".gpx"
        read = read_table if is_gpx or is_table_file(str(source)) or not source.exists() else read_gis_file
        worksheets = read(source, request)
        request = convert_hindi(worksheets, request)
        register = choose_register(marked_points(worksheets, request) if is_gpx else worksheets, request)
    elif path := file_behind(source):
        register, request = read_loaded_table(source, path, request)
    else:
        if is_kml_or_gpx(source):
            worksheet = read_loaded_placemarks(source, request)
        else:
            worksheet = read_features(source, request.feedback)
        request = convert_hindi([worksheet], request)
        register = find_header(worksheet, request)
    check_points(register.worksheet, request)
    return heed_marks(register, request), request
