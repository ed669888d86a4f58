"""Brings i18n/*.ts up to date with the `tr` strings, keeping their translations, and compiles the .qm files."""

from __future__ import annotations

import ast
import subprocess
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
CONTEXT = "GangPredictor"
TEXT_ARGUMENTS = {"tr": slice(0, 1), "tr_count": slice(1, 3)}


def source_strings() -> dict[str, str]:
    """Each string, with the first file that uses it. Qt's own extractor misreads f-strings and knows no `tr_count`."""
    found: dict[str, str] = {}
    for path in sorted((ROOT / "gang_predictor").rglob("*.py")):
        calls = [node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            for argument in call.args[TEXT_ARGUMENTS.get(getattr(call.func, "id", ""), slice(0))]:
                if isinstance(argument, ast.Constant):
                    found.setdefault(argument.value, path.relative_to(ROOT).as_posix())
                elif path != ROOT / "gang_predictor" / "core" / "text.py":
                    raise ValueError(f"{path}:{call.lineno}: only a literal string can be translated")
    return found


def read_translations(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_translations(path: Path, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=path.stem.rpartition("_")[2], sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source, file in source_strings().items():
        message, translation = ElementTree.SubElement(context, "message"), translations.get(source, "")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = source
        ElementTree.SubElement(message, "translation", {} if translation else {"type": "unfinished"}).text = translation
    ElementTree.indent(root, space="")
    markup = ElementTree.tostring(root, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{markup}\n', "utf-8")


if __name__ == "__main__":
    for catalogue in sorted((ROOT / "i18n").glob("*.ts")):
        write_translations(catalogue, read_translations(catalogue))
        subprocess.run(["lrelease", "-qt=5", catalogue], check=True)
