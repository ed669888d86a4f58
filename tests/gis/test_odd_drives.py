"""Shares and cloud drives as Windows meets them, imitated: no flushing, no inodes, no locks."""

import errno
import fcntl
import os
import threading

import pytest

from gang_predictor.core.errors import UserError
from gang_predictor.gis import staged_files
from gang_predictor.gis.files import is_same_file
from gang_predictor.gis.locks import try_lock
from gang_predictor.gis.staged_files import StagedFiles
from tests.gis.test_staged_files import AFTER, EARLIER, contents, fill, mixed_folder, next_run, prepare, replace_files

REGISTER = "gang,date,lat,lon\nA,2024-03-30,23.5,85.2\nA,2024-04-02,23.6,85.3\n"


def failing(number):
    def fail(*_):
        raise OSError(number, os.strerror(number))

    return fail


@pytest.fixture(params=[errno.EACCES, errno.EWOULDBLOCK, errno.ENOLCK], ids=errno.errorcode.get)
def no_locks(request, monkeypatch):
    monkeypatch.setattr(fcntl, "flock", failing(request.param))


@pytest.fixture
def no_inodes(monkeypatch):
    real = os.stat

    def stat(*arguments, **options):
        status = real(*arguments, **options)
        named = {name: getattr(status, name) for name in dir(status) if name.endswith(("time", "time_ns"))}
        return os.stat_result((status[0], 0, *status[2:]), named)

    monkeypatch.setattr(os, "stat", stat)


@pytest.mark.parametrize("number", [errno.EBADF, errno.EINVAL, errno.ENOSYS, errno.EACCES], ids=errno.errorcode.get)
def test_a_drive_that_cannot_flush_takes_a_save(tmp_path, monkeypatch, number):
    monkeypatch.setattr(os, "fsync", failing(number))
    replace_files(fill(tmp_path, EARLIER))
    assert contents(tmp_path) == AFTER


def test_a_flush_that_finds_a_fault_is_told_in_words_and_loses_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "fsync", failing(errno.EIO))
    with pytest.raises(UserError, match="Cannot write .*Input/output error"):
        replace_files(fill(tmp_path, EARLIER))
    assert contents(tmp_path) == EARLIER


def test_without_inodes_files_are_told_apart_by_their_paths(tmp_path, no_inodes):
    fill(tmp_path, {"one.csv": "1", "two.csv": "1", "sub/three.csv": "3"})
    assert os.path.samefile(tmp_path / "one.csv", tmp_path / "two.csv")
    assert not is_same_file(tmp_path / "one.csv", tmp_path / "two.csv")
    assert is_same_file(tmp_path / "one.csv", tmp_path / "sub" / ".." / "one.csv")


def test_without_inodes_a_second_run_replaces_its_output_but_never_its_input(run, tmp_path, no_inodes):
    register = fill(tmp_path, {"seen.csv": REGISTER}) / "seen.csv"
    for _ in range(2):
        assert len(run("importrecords", INPUT=register, OUTPUT=tmp_path / "clean.csv").rows("OUTPUT")) == 2
    with pytest.raises(Exception, match="would overwrite"):
        run("importrecords", INPUT=register, OUTPUT=register)


def test_a_drive_without_locks_takes_a_save(tmp_path, no_locks):
    saving = threading.Thread(target=replace_files, args=[fill(tmp_path, EARLIER)], daemon=True)
    saving.start()
    saving.join(60)
    assert contents(tmp_path) == AFTER


def test_without_locks_a_lock_still_has_one_holder(tmp_path, no_locks):
    first = try_lock(tmp_path / "lock")
    assert try_lock(tmp_path / "lock") is None
    first.close()
    assert try_lock(tmp_path / "lock") is not None


def test_without_locks_a_second_run_into_a_folder_is_still_refused(tmp_path, monkeypatch, no_locks):
    monkeypatch.setitem(staged_files.PATIENCE_SECONDS, "owns-folder", 0)
    first = StagedFiles()
    prepare(fill(tmp_path, EARLIER), first)
    with pytest.raises(UserError, match="Another run is writing into"):
        replace_files(tmp_path)
    first.commit()
    assert contents(tmp_path) == AFTER


@pytest.mark.slow
def test_without_locks_a_killed_run_is_still_undone(tmp_path, monkeypatch, no_locks):
    mixed_folder(tmp_path, monkeypatch)
    assert "was cut off" in next_run(tmp_path / "a")
    assert contents(tmp_path) == EARLIER
