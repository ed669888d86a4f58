"""The records of an XLS workbook's stream, and the numbers and strings in them ([MS-XLS])."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from typing import Any

BEGIN, END, _CONTINUE = 0x809, 0x0A, 0x3C


class XlsRecord:
    """One BIFF record of an XLS file, read from front to back. A long one goes on in further pieces."""

    def __init__(self, kind: int, data: bytes) -> None:
        self.kind, self.pieces = kind, [data]
        self._piece = self._offset = 0

    def left(self) -> int:
        """How many bytes of this piece are unread."""
        return len(self.pieces[self._piece]) - self._offset

    def is_read(self) -> bool:
        """Whether every byte of every piece has been taken."""
        return not self.left() and self._piece == len(self.pieces) - 1

    def take(self, count: int) -> bytes:
        """The next bytes, which may run on into the following pieces."""
        taken = []
        while count > (left := self.left()):
            taken.append(self.take(left))
            self._piece, self._offset, count = self._piece + 1, 0, count - left
        self._offset += count
        return b"".join([*taken, self.pieces[self._piece][self._offset - count : self._offset]])

    def unpack(self, layout: str) -> tuple[Any, ...]:
        """The next values, in a little-endian layout of the `struct` module."""
        return struct.unpack(f"<{layout}", self.take(struct.calcsize(f"<{layout}")))

    def string(self, length_layout: str, encoding: str) -> tuple[str, list[tuple[int, int]]]:
        """A text, and where each of its fonts starts. Only Excel 95 has an `encoding`; later ones use UTF-16."""
        (length,) = self.unpack(length_layout)
        if encoding:
            return self.take(length).decode(encoding, "replace"), []
        (flags,) = self.unpack("B") if length or self.left() else (0,)
        (run_count,) = self.unpack("H") if flags & 8 else (0,)
        (phonetic_bytes,) = self.unpack("I") if flags & 4 else (0,)
        wide = []
        while length:
            if not self.left():  # each piece says anew whether its letters take two bytes
                (flags,) = self.unpack("B")
            width = 1 + (flags & 1)
            count = min(length, -(-self.left() // width))
            letters = self.take(count * width)
            wide.append(letters if width == 2 else letters.decode("latin-1").encode("utf-16-le"))
            length -= count
        runs = [self.unpack("HH") for _ in range(run_count)]
        self.take(phonetic_bytes)
        return b"".join(wide).decode("utf-16-le", "replace"), runs


def records(stream: bytes, offset: int) -> Iterator[XlsRecord]:
    """The records of the part that begins at `offset`, without those of any chart that lies in it."""
    depth, record = 0, None
    while depth or record is None:
        kind, size = struct.unpack_from("<HH", stream, offset)
        data, offset = stream[offset + 4 : offset + 4 + size], offset + 4 + size
        if record is None and kind != BEGIN:
            raise ValueError("No part begins here")
        if record and kind == _CONTINUE:
            record.pieces.append(data)
            continue
        if record and depth == 1:
            yield record
        depth += (kind == BEGIN) - (kind == END)
        record = XlsRecord(kind, data)


def packed_number(bits: int) -> float:
    """A number in 30 bits: a whole one or the top of a double, and perhaps in hundredths.

    >>> packed_number(2316 << 2 | 3), packed_number(0x3FF00000)
    (23.16, 1.0)
    """
    number: float = bits >> 2 if bits & 2 else struct.unpack("<d", struct.pack("<4xi", bits & ~3))[0]
    return number / 100 if bits & 1 else float(number)
