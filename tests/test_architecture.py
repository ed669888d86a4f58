"""Imports go one way, and nothing reaches for the network or for a library that QGIS does not ship."""

import ast
from collections import Counter, defaultdict
from graphlib import TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest

pytestmark = pytest.mark.any_qgis
ROOT = Path(__file__).parent.parent
PACKAGE = ROOT / "gang_predictor"
QGIS = {"qgis", "osgeo", "processing", "PyQt5", "PyQt6"}
# Each may import only those after it.
WAYS_IN = "__main__ demo headless __init__ plugin"
PARTS = f"{WAYS_IN} gui toolbox briefing sheets patrols forecast forest records gis language about core".split()


def nodes_of(path):
    return ast.walk(ast.parse(path.read_text("utf-8"), feature_version=(3, 9)))


def files_of(part):
    return sorted((PACKAGE / part).rglob("*.py")) or [PACKAGE / f"{part}.py"]


def imports_in(path):
    """The dotted name of everything that a file imports, also inside a function."""
    package = ".".join(path.parent.relative_to(ROOT).parts)
    for node in nodes_of(path):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def offenders(part, banned):
    prefixes = tuple(f"{name}." for name in banned)
    return [
        (path.name, name) for path in files_of(part) for name in imports_in(path) if f"{name}.".startswith(prefixes)
    ]


def test_every_part_has_its_place_in_the_order():
    assert {path.relative_to(PACKAGE).parts[0].removesuffix(".py") for path in files_of("")} == set(PARTS)


@pytest.mark.parametrize("part", PARTS[1:])
def test_a_part_imports_only_from_those_below_it(part):
    assert offenders(part, {f"gang_predictor.{above}" for above in PARTS[: PARTS.index(part)]}) == []


@pytest.mark.parametrize("part", ["core", "forest/maths", "records/parse"])
def test_the_maths_and_the_parsers_are_free_of_qgis_and_of_files(part):
    assert offenders(part, QGIS | {"pathlib", "os", "matplotlib"}) == []
    ours = {name for _, name in offenders(part, {"gang_predictor"})}
    allowed = ("gang_predictor.core.", f"gang_predictor.{part.replace('/', '.')}.")
    assert [name for name in ours if not name.startswith(allowed)] == []


@pytest.mark.parametrize("part", PARTS[PARTS.index("toolbox") + 1 :])
def test_nothing_below_the_toolbox_knows_processing(part):
    imported = [name for _, name in offenders(part, QGIS)]
    assert [name for name in imported if "processing" in name.lower()] == []


def test_no_modules_import_one_another_in_a_circle():
    modules = {".".join(path.relative_to(ROOT).with_suffix("").parts): path for path in files_of("")}
    uses = defaultdict(set)
    for module, path in modules.items():
        uses[module] = {
            each for name in imports_in(path) for each in (name, name.rpartition(".")[0]) if each in modules
        }
    assert len(list(TopologicalSorter(uses).static_order())) == len(modules)


def test_no_two_classes_share_a_name():
    names = Counter(node.name for path in files_of("") for node in nodes_of(path) if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


def test_nothing_imports_the_network_or_what_qgis_lacks():
    network = {"socket", "urllib.request", "http", "requests", "ftplib", "smtplib", "qgis.PyQt.QtNetwork"}
    assert offenders("", network | {"sklearn", "pandas", "openpyxl", "xlrd", "pickle", "subprocess", "PyQt5"}) == []
