"""Data flows one way, and nothing reaches for the network or for a library that QGIS does not ship."""

import ast
from importlib.util import resolve_name
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PACKAGE = ROOT / "gang_predictor"
QGIS = {"qgis", "osgeo", "processing", "PyQt5", "PyQt6"}


def imports_under(folder):
    """(file, dotted name) for every import, wherever it stands."""
    files = sorted(folder.rglob("*.py"))
    assert files
    for path in files:
        package = ".".join(path.parent.relative_to(ROOT).parts)
        for node in ast.walk(ast.parse(path.read_text("utf-8"), feature_version=(3, 9))):
            if isinstance(node, ast.Import):
                yield from ((path.name, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                module = resolve_name("." * node.level + (node.module or ""), package)
                yield from ((path.name, f"{module}.{alias.name}") for alias in node.names)


def offenders(folder, banned):
    return [
        (file, name) for file, name in imports_under(folder) if f"{name}.".startswith(tuple(f"{b}." for b in banned))
    ]


def ours(*parts):
    return {f"gang_predictor.{part}" for part in parts}


@pytest.mark.parametrize(
    ("layer", "banned"),
    [
        ("core", QGIS | ours("io", "render", "jobs", "algorithms", "gui") | {"pathlib", "os", "matplotlib"}),
        ("io", ours("render", "jobs", "algorithms", "gui")),
        ("render", ours("jobs", "algorithms", "gui")),
        ("jobs", ours("gui")),
    ],
)
def test_a_layer_imports_only_from_those_below_it(layer, banned):
    assert offenders(PACKAGE / layer, banned) == []


def test_nothing_imports_the_network_or_what_qgis_lacks():
    network = {"socket", "urllib.request", "http", "requests", "ftplib", "smtplib", "qgis.PyQt.QtNetwork"}
    assert (
        offenders(PACKAGE, network | {"sklearn", "pandas", "openpyxl", "xlrd", "pickle", "subprocess", "PyQt5"}) == []
    )
