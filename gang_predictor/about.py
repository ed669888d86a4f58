"""The plugin's version and the files that ship with it."""

from __future__ import annotations

import configparser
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
    metadata = configparser.ConfigParser()
    metadata.read(shipped("metadata.txt"), encoding="utf-8")
    return metadata["general"]["version"]
