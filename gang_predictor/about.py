"""The plugin's version, its manual, and the other files that ship with it."""

from __future__ import annotations

import configparser
import runpy
from contextlib import suppress
from functools import cache
from pathlib import Path

PROVIDER_ID = "gangpredictor"


def shipped(*parts: str) -> Path:
    """A file that lies inside the package once installed, and beside it in a checkout."""
    package = Path(__file__).resolve().parent
    root = package if (package / "metadata.txt").exists() else package.parent
    return root.joinpath(*parts)


@cache
def version() -> str:
    """The plugin's version, as metadata.txt gives it."""
    metadata = configparser.ConfigParser()
    metadata.read(shipped("metadata.txt"), encoding="utf-8")
    return metadata["general"]["version"]


def help_url(page: str = "index") -> str:
    """The `file:` address of a page of the manual, named as in docs/ without its ending: "guide/tips#grades"."""
    name, mark, anchor = page.partition("#")
    return (_manual_folder() / f"{name}.html").as_uri() + mark + anchor


@cache
def _manual_folder() -> Path:
    """Where the manual is. A checkout has only its sources, so there it is built on first use."""
    builder = shipped("tools", "manual.py")
    if not builder.exists():
        return shipped("help")
    with suppress(OSError):  # an algorithm's dialog must open from a read-only checkout too
        runpy.run_path(str(builder))["write_manual"](shipped("build", "help"))
    return shipped("build", "help")
