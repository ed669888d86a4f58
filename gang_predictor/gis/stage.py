"""The hidden folder in which a run prepares its files, and from which a half-done replacement can be undone."""

from __future__ import annotations

import errno
import json
import os
import shutil
import uuid
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.text import tr
from .files import flush, move
from .locks import HeldLock, try_lock

PREFIX = ".unfinished-"
KEPT_PREFIX = "earlier-files-"
LOCK, JOURNAL, DONE = "lock", "journal", "done"
# A run marks its stage with one of these while no other run may do the same in that folder.
OWNS_FOLDER, MOVING = "owns-folder", "moving"
MOST_TRIES = 20


class StagingFolder:
    """A hidden folder, called a stage, that holds one run's work on the folder around it.

    `new/` holds what will move in, and `earlier/` what was moved out for it. While the journal exists, the replacement
    can be undone. Renaming the journal to `done` makes the replacement final.
    """

    def __init__(self, path: Path, lock: HeldLock) -> None:
        self.path, self._lock = path, lock
        self.folder, self.new, self.earlier = path.parent, path / "new", path / "earlier"

    @classmethod
    def create(cls, folder: Path) -> StagingFolder:
        """A new stage inside `folder`, locked for this run."""
        for _ in range(MOST_TRIES):
            # Not by `tempfile`: on Windows its folders are private, and so would stay the files moved out of them.
            path = folder / f"{PREFIX}{uuid.uuid4().hex[:8]}"
            path.mkdir()
            try:
                stage = cls.take_over(path)
                if stage is not None:  # else another run took it for abandoned, and is removing it
                    stage.new.mkdir()
                    return stage
            except OSError:
                shutil.rmtree(path, ignore_errors=True)
                raise
            shutil.rmtree(path, ignore_errors=True)
        raise OSError(errno.ENOLCK, os.strerror(errno.ENOLCK))

    @classmethod
    def take_over(cls, path: Path) -> StagingFolder | None:
        """The stage at `path`, locked for this run. None if a living run holds it, or if it is gone."""
        with suppress(FileNotFoundError):
            if lock := try_lock(path / LOCK):
                if (path / LOCK).exists():
                    return cls(path, lock)
                lock.close()
        return None

    def new_files(self) -> list[Path]:
        """Where each prepared file will end up."""
        return [self.folder / name for name in _names_under(self.new)]

    def write_journal(self, replaced: Collection[Path], partners: Iterable[StagingFolder]) -> None:
        """Writes down each new file's size and time, and the run's other stages, so that a later run can undo this."""
        files = {}
        for name in _names_under(self.new):
            flush(self.new / name)
            files[name] = {"stamp": _stamp(self.new / name), "replaces": self.folder / name in replaced}
        entry = {"files": files, "partners": [str(stage.path) for stage in partners if stage is not self]}
        (self.path / JOURNAL).write_text(json.dumps(entry), "utf-8")
        flush(self.path / JOURNAL)
        flush(self.path)

    def finish(self) -> None:
        """Makes the replacement final, for this stage and for its partners in other folders."""
        move(self.path / JOURNAL, self.path / DONE)

    def undo(self) -> bool:
        """Takes out what was moved in, and puts back what was moved out. False if a file would not move."""
        whole = True
        for name, file in self._journal(self.path).get("files", {}).items():
            target = self.folder / name
            was_moved_in = (self.earlier / name).exists() or not file["replaces"]
            if was_moved_in and target.is_file() and _stamp(target) == file["stamp"]:
                whole &= _moves(target, self.new / name)
                remove_if_empty(target.parent, self.folder)
        for name in _names_under(self.earlier):
            if not (self.folder / name).exists():  # else someone has put another file there since
                whole &= _moves(self.earlier / name, self.folder / name)
        return whole

    def settle(self, feedback: Feedback) -> None:
        """Clears the stage away, first undoing a replacement that was not final. Raises if that is impossible."""
        partners = self._partners()
        try:
            if any((path / DONE).exists() for path in (self.path, *partners)):
                told = [_moves(path / JOURNAL, path / DONE) for path in partners if (path / JOURNAL).exists()]
                shutil.rmtree(self.earlier, ignore_errors=True)
                if self.earlier.exists() or not all(told):
                    (self.path / DONE).touch()
                    return  # a file is held open, so the next run clears up
            elif not self.undo():
                raise UserError(
                    tr(
                        "The folder {folder} holds a mix of two runs, as a file could not be put back. Do not use it. "
                        "The earlier files are safe in {kept}. Close any program that has a file there open, check "
                        "that the disk has room, and run again.",
                        folder=self.folder,
                        kept=self.earlier,
                    )
                )
            self._remove(feedback)
        finally:
            shutil.rmtree(self.new, ignore_errors=True)  # these may be shaped by tips
            self._lock.close()

    def _remove(self, feedback: Feedback) -> None:
        (self.path / JOURNAL).unlink(missing_ok=True)
        # The first release named what it had moved out earlier-0, earlier-1 and so on.
        if unreturned := [*(self.earlier / name for name in _names_under(self.earlier)), *self.path.glob("earlier-*")]:
            kept = self.folder / self.path.name.replace(PREFIX, KEPT_PREFIX)
            for file in unreturned:
                move(file, kept / file.relative_to(self.earlier if self.earlier in file.parents else self.path))
            feedback.warn(tr("Some earlier files could not be put back. They are kept in {kept}.", kept=kept))
        shutil.rmtree(self.path, ignore_errors=True)
        self._lock.close()
        shutil.rmtree(self.path, ignore_errors=True)  # Windows deletes the lock only once it is closed

    def _partners(self) -> list[Path]:
        paths = map(Path, self._journal(self.path).get("partners", []))
        return [path for path in paths if path.name.startswith(PREFIX)]

    @staticmethod
    def _journal(path: Path) -> dict[str, Any]:
        """Empty if there is none, or it was cut short: then no file had moved yet."""
        for name in (JOURNAL, DONE):
            with suppress(FileNotFoundError, ValueError):
                entry = json.loads((path / name).read_text("utf-8"))
                if not any(Path(file).anchor or ".." in Path(file).parts for file in entry["files"]):
                    return dict(entry)
        return {}


def recover(folder: Path, feedback: Feedback) -> list[Path]:
    """Settles what killed runs left in a folder. Gives the stages there that living runs hold."""
    living = []
    for path in sorted(folder.glob(f"{PREFIX}*")):
        try:
            stage = StagingFolder.take_over(path)
        except OSError:  # another user's, which only they can clear
            continue
        if stage is None:
            living.append(path)
            continue
        partners, had_work = stage._partners(), any(not name.startswith(LOCK) for name in _names_under(path))
        stage.settle(feedback)
        if had_work:
            feedback.warn(
                tr("A run into {folder} was cut off. What it left half done has been cleared away.", folder=folder)
            )
        for partner in partners:
            if partner.exists():
                recover(partner.parent, feedback)
    return living


def claim(stages: Sequence[StagingFolder], mark: str, feedback: Feedback) -> Path | None:
    """Reserves a run's folders under `mark`. Returns the folder that another run has reserved, or else None."""
    for stage in stages:
        (stage.path / mark).touch()
    for stage in stages:
        if any((path / mark).exists() for path in recover(stage.folder, feedback) if path != stage.path):
            for marked in stages:
                (marked.path / mark).unlink()
            return stage.folder
    return None


def remove_if_empty(folder: Path, top: Path) -> None:
    """Removes a folder that holds nothing, and then its parents, up to but not including `top`."""
    with suppress(OSError):
        while top in folder.parents:
            folder.rmdir()
            folder = folder.parent


def _names_under(folder: Path) -> list[str]:
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def _stamp(file: Path) -> list[int]:
    status = file.stat()
    return [status.st_size, status.st_mtime_ns]


def _moves(source: Path, target: Path) -> bool:
    try:
        move(source, target)
    except OSError:
        return False
    return True
