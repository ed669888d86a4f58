"""Outputs that appear whole and together, or not at all, even if the run is killed."""

from __future__ import annotations

import secrets
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ..core.errors import UserError
from ..core.feedback import SILENT, Feedback
from ..core.text import tr
from .files import cannot_write, flush, move
from .stage import MOVING, OWNS_FOLDER, PREFIX, StagingFolder, claim, recover, remove_if_empty

# Left over from an earlier file, these would be read as if they described the new one.
STALE_SUFFIXES = (".aux.xml", ".ovr", "-wal", "-shm")
STALE_BESIDE_A_SHAPEFILE = (".qix", ".sbn", ".sbx")
PATIENCE_SECONDS = {OWNS_FOLDER: 1, MOVING: 30}


class StagedFiles:
    """Files that are written in a hidden folder beside their destination, and moved into place by `commit`.

    Whatever is written next to a staged path, such as its .qml, moves with it. Until the commit, the earlier files
    stay as they were, and `discard` leaves no trace of the new ones.

    >>> from gang_predictor.gis.files import scratch_folder
    >>> with scratch_folder() as folder:
    ...     files, orders = StagedFiles(), folder / "orders.txt"
    ...     _ = files.path(orders).write_text("Sector A", "utf-8")
    ...     before = orders.exists()
    ...     files.commit()
    ...     before, orders.read_text("utf-8")
    (False, 'Sector A')
    """

    def __init__(self, feedback: Feedback = SILENT) -> None:
        self._feedback = feedback
        self._stages: dict[Path, StagingFolder] = {}
        self._created: list[Path] = []
        self._retired: list[Path] = []

    def folder(self, destination: Path) -> Path:
        """Where to write what must end up in the folder `destination`, which no other run may fill meanwhile."""
        stage = self._stage(destination)
        # A run that follows a killed one often gets the next dated folder, and not the same.
        for folder in {path.parent for path in stage.folder.parent.glob(f"????-??-??*/{PREFIX}*")}:
            try:
                recover(folder, self._feedback)
            except UserError as error:
                self._feedback.warn(str(error))
        self._claim([stage], OWNS_FOLDER)
        return stage.new

    def path(self, destination: Path) -> Path:
        """Where to write what must end up as the file `destination`."""
        return self._stage(destination.parent).new / destination.name

    def retire(self, file: Path) -> None:
        """Has `commit` remove this file, unless it has a successor. It may lie in a subfolder of a destination."""
        file = file.parent.resolve() / file.name
        if not any(folder in file.parents for folder in self._stages):
            self._stage(file.parent)
        self._retired.append(file)

    def holds(self, destination: Path) -> bool:
        """Whether a file has been written that `commit` will move to `destination`."""
        return destination.parent.resolve() in self._stages and self.path(destination).exists()

    def destinations(self) -> list[Path]:
        """The files that `commit` would write."""
        return [file for stage in self._stages.values() for file in stage.new_files()]

    def commit(self) -> None:
        """Moves everything into place. If a move fails, every earlier file is put back."""
        stages = list(self._stages.values())
        self._claim(stages, MOVING)
        try:
            replaced = [self._replaced_by(stage) for stage in stages]
            for stage, earlier in zip(stages, replaced):
                stage.write_journal(set(earlier), stages)
            for stage, earlier in zip(stages, replaced):
                for file in earlier:
                    _move(file, stage.earlier / file.relative_to(stage.folder), file)
                for file in stage.new_files():
                    _move(stage.new / file.relative_to(stage.folder), file, file)
                flush(stage.folder)
            if stages:
                stages[0].finish()  # which settles it for the others too
            self._created.clear()
            for stage, earlier in zip(stages, replaced):
                for file in earlier:
                    remove_if_empty(file.parent, stage.folder)
        except OSError as error:
            raise cannot_write(stages[0].folder, error) from error
        finally:
            self.discard()

    def discard(self) -> None:
        """Clears away what was not committed. Raises, saying where it is, if an earlier file cannot go back."""
        stages, self._stages, self._retired = self._stages.values(), {}, []
        problems = []
        for stage in stages:
            try:
                with suppress(OSError):  # the next run into this folder clears up
                    stage.settle(self._feedback)
            except UserError as error:
                problems.append(str(error))
        while self._created:
            with suppress(OSError):
                self._created.pop().rmdir()
        if problems:
            raise UserError("\n".join(problems))

    def _stage(self, folder: Path) -> StagingFolder:
        folder = folder.resolve()
        if folder not in self._stages:
            try:
                for missing in reversed([path for path in (folder, *folder.parents) if not path.exists()]):
                    missing.mkdir(exist_ok=True)
                    self._created.append(missing)
                recover(folder, self._feedback)
                self._stages[folder] = StagingFolder.create(folder)
            except OSError as error:
                raise cannot_write(folder, error) from error
        return self._stages[folder]

    def _replaced_by(self, stage: StagingFolder) -> list[Path]:
        new = stage.new_files()
        stale = [Path(f"{file}{suffix}") for file in new for suffix in STALE_SUFFIXES]
        stale += [file.with_suffix(end) for file in new if file.suffix == ".shp" for end in STALE_BESIDE_A_SHAPEFILE]
        retired = [file for file in self._retired if self._nearest_stage(file) is stage]
        return [file for file in dict.fromkeys(new + stale + retired) if file.is_file()]

    def _nearest_stage(self, file: Path) -> StagingFolder:
        """The stage that answers for a file, since one destination may lie inside another."""
        return next(self._stages[folder] for folder in file.parents if folder in self._stages)

    def _claim(self, stages: Sequence[StagingFolder], mark: str) -> None:
        deadline = time.monotonic() + PATIENCE_SECONDS[mark]
        while (busy := claim(stages, mark, self._feedback)) is not None:
            self._feedback.check()
            if time.monotonic() > deadline:
                raise UserError(
                    tr("Another run is writing into {folder}. Let it finish, or choose another folder.", folder=busy)
                )
            time.sleep(0.01 + secrets.randbelow(90) / 1000)  # so that two runs which met do not meet again


def _move(source: Path, target: Path, name: Path) -> None:
    try:
        move(source, target)
    except OSError as error:
        raise cannot_write(name, error) from error
