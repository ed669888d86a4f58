"""The zip archive that holds an XLSX, ODS or KMZ file."""

from __future__ import annotations

import io
import zipfile

from ..checks import limits


def open_archive(data: bytes) -> zipfile.ZipFile:
    """Opens an archive that is safe to unpack. Only with deflate does Python unpack no more than it is asked for."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    limits.check_size(sum(member.file_size for member in archive.infolist()), limits.MAX_UNPACKED_BYTES)
    if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in archive.infolist()):
        raise ValueError("No spreadsheet or map program packs its files this way")
    return archive
