"""Writes the installable zip: `python3 tools/package.py FOLDER`."""

from __future__ import annotations

import configparser
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = "gang_predictor"
# These lie beside the package in a checkout, and inside it once installed.
SHIPPED = ("metadata.txt", "LICENSE", "resources/**/*", "i18n/*.qm")


def shipped_files() -> Iterator[tuple[Path, Path]]:
    """Each file, with its path inside the installed package."""
    for pattern in SHIPPED:
        yield from ((path, path.relative_to(ROOT)) for path in sorted(ROOT.glob(pattern)) if path.is_file())


def write_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    target = folder / f"{PACKAGE}-{metadata['general']['version']}.zip"
    code = [(path, path.relative_to(ROOT / PACKAGE)) for path in sorted((ROOT / PACKAGE).rglob("*.py"))]
    folder.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path, inside in (*code, *shipped_files()):
            archive.write(path, (PACKAGE / inside).as_posix())
    return target


if __name__ == "__main__":
    print(write_zip(Path(sys.argv[1])))
