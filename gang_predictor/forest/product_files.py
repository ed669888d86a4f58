"""The files of downloaded satellite products, loose or in .tar and .zip archives, which are never unpacked."""

from __future__ import annotations

import os
import re
import tarfile
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.text import tr
from .raster_file import RasterFile

MAX_METADATA_BYTES = 2**20
ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError)


@dataclass(frozen=True)
class ProductFile:
    """A file, or a member of an archive."""

    path: Path
    member: tarfile.TarInfo | zipfile.ZipInfo | None = None

    @property
    def full_path(self) -> PurePosixPath:
        """The file's path, with an archive taken for a folder."""
        member = self.member
        inside = "" if member is None else member.name if isinstance(member, tarfile.TarInfo) else member.filename
        return PurePosixPath(self.path.as_posix(), inside.replace("\\", "/").lstrip("/"))

    @property
    def name(self) -> str:
        """The file's own name, without its folders."""
        return self.full_path.name

    def raster(self, fill: Sequence[float] = ()) -> RasterFile:
        """Opens the file as a raster, even inside an archive, with the `fill` values as nodata."""
        source = str(self.path)
        if isinstance(self.member, tarfile.TarInfo):
            source = f"/vsisubfile/{self.member.offset_data}_{self.member.size},{source}"
        elif self.member:
            source = f"/vsizip/{self.full_path}"
        return RasterFile.open(self.name, source, hidden={1: [(value, value) for value in fill]})

    def metadata(self) -> bytes:
        """The file's bytes, up to the most that a metadata file can have."""
        if isinstance(self.member, zipfile.ZipInfo):
            try:
                with zipfile.ZipFile(self.path) as archive, archive.open(self.member) as member:
                    return member.read(MAX_METADATA_BYTES)
            except ZIP_ERRORS as error:
                raise _damaged_archive(self.path) from error
        with self.path.open("rb") as file:
            file.seek(self.member.offset_data if self.member else 0)
            return file.read(min(self.member.size, MAX_METADATA_BYTES) if self.member else MAX_METADATA_BYTES)


def files_under(place: Path, feedback: Feedback) -> Iterator[ProductFile]:
    """The files in an archive, or in a folder and the folders and archives below it."""
    paths = [place] if place.is_file() else []
    for parent, _, names in os.walk(place):
        feedback.check()
        paths += [Path(parent, name) for name in names]
    for path in sorted(paths):
        feedback.check()
        listing = {".tar": _tar_members, ".zip": _zip_members}.get(path.suffix.lower())
        yield from listing(path) if listing else [ProductFile(path)]


def _tar_members(path: Path) -> list[ProductFile]:
    try:
        with tarfile.open(path, "r:") as archive:
            members = [ProductFile(path, member) for member in archive if member.isfile()]
            # A download that stops between two members reads as whole, but lacks the closing block of zeros.
            if archive.offset + tarfile.BLOCKSIZE > path.stat().st_size:
                raise tarfile.ReadError
    except tarfile.TarError as error:
        raise _damaged_archive(path) from error
    return members


def _zip_members(path: Path) -> list[ProductFile]:
    try:
        with zipfile.ZipFile(path) as archive:
            return [ProductFile(path, member) for member in archive.infolist() if not member.filename.endswith("/")]
    except (*ZIP_ERRORS, OSError) as error:
        if re.match(r"S2[A-Z]_", path.name.upper()):
            raise _damaged_archive(path) from error
        return []  # a folder of downloads holds all sorts of zips


def _damaged_archive(path: Path) -> UserError:
    return UserError(tr("The archive {name} is cut short or damaged. Download it again.", name=path.name))


def _incomplete(cause: str) -> UserError:
    return UserError(cause + " " + tr("Download the whole product again, or move it out of the folder."))


def require_parts(name: str, missing_metadata: str, missing_bands: Sequence[str], missing_mask: str) -> None:
    """Refuses a product that lacks a file. Each argument names what is missing, if anything."""
    if missing_metadata:
        raise _incomplete(tr("The product {name} lacks its metadata file, {file}.", name=name, file=missing_metadata))
    if missing_bands:
        files = ", ".join(missing_bands)
        raise _incomplete(tr("The product {name} lacks a band. Missing: {files}.", name=name, files=files))
    if missing_mask:
        raise _incomplete(tr("The product {name} lacks its cloud mask, {file}.", name=name, file=missing_mask))


def damaged_metadata(name: str) -> UserError:
    """The refusal of a product's metadata file that lacks a band's scale."""
    return UserError(
        tr(
            "The metadata file {name} is cut short or damaged: it lacks the scale of a band. Download it again.",
            name=name,
        )
    )
