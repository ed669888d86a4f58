"""A commit that fails, fills the disk or is killed, at each of its steps in turn."""

import errno
import itertools
import os
import signal
import threading
from pathlib import Path

import pytest

from gang_predictor.core.errors import UserError
from gang_predictor.core.feedback import Feedback
from gang_predictor.gis import files, staged_files
from gang_predictor.gis.staged_files import StagedFiles

pytestmark = pytest.mark.any_qgis
EARLIER = {
    "a/map.pdf": "old",
    "a/map.pdf.aux.xml": "old",
    "a/gps/gone.gpx": "old",
    "a/own.txt": "own",
    "b/x.csv": "old",
}
NEW = {"a/map.pdf": "new map", "a/field/field.pdf": "new field", "b/x.csv": "new x", "b/y.csv": "new y"}
AFTER = {**NEW, "a/own.txt": "own"}
STEPS = ("replace", "mkdir", "rmdir", "unlink", "fsync", "utime")


@pytest.fixture(autouse=True)
def no_pauses(monkeypatch):
    monkeypatch.setattr(files, "RETRY_SECONDS", (0, 0))


def fill(root, texts):
    for name, text in texts.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, "utf-8")
    return root


def contents(root):
    return {path.relative_to(root).as_posix(): path.read_text("utf-8") for path in root.rglob("*") if path.is_file()}


def visible(root):
    return {name: text for name, text in contents(root).items() if ".unfinished" not in name}


def prepare(root, staged):
    fill(staged.folder(root / "a"), {name[2:]: text for name, text in NEW.items() if name.startswith("a/")})
    for name in ("b/x.csv", "b/y.csv"):
        staged.path(root / name).write_text(NEW[name], "utf-8")
    staged.retire(root / "a/gps/gone.gpx")


def replace_files(root):
    staged = StagedFiles()
    try:
        prepare(root, staged)
        staged.commit()
    finally:
        staged.discard()


def next_run(folder):
    """Starts a run into the folder and gives up. Gives its warnings."""
    said = []
    staged = StagedFiles(Feedback(tell=lambda message: said.append(message.text)))
    staged.folder(folder)
    staged.discard()
    return " ".join(said)


def before_each_step(patch, action, steps=STEPS):
    """Calls `action(number)` before every change to the disk, and halfway through writing a text."""
    numbers = itertools.count()
    for name in steps:
        real = getattr(os, name)
        patch.setattr(os, name, lambda *args, real=real, **options: (action(next(numbers)), real(*args, **options))[1])
    write = Path.write_text

    def write_in_halves(path, text, encoding):
        write(path, text[: len(text) // 2], encoding)
        action(next(numbers))
        write(path, text, encoding)

    patch.setattr(Path, "write_text", write_in_halves)
    return numbers


def count_steps(tmp_path, monkeypatch):
    root = fill(tmp_path / "whole", EARLIER)
    with monkeypatch.context() as patch:
        numbers = before_each_step(patch, lambda _: None)
        replace_files(root)
    assert contents(root) == AFTER
    assert sorted(path.name for path in (root / "a").iterdir()) == ["field", "map.pdf", "own.txt"]
    return next(numbers)


@pytest.mark.parametrize("lasting", [False, True], ids=["one failure", "a full disk"])
@pytest.mark.slow
def test_a_failure_at_any_step_loses_nothing(tmp_path, monkeypatch, lasting):
    endings = set()
    for step in range(count_steps(tmp_path, monkeypatch)):

        def fail(number, step=step):
            if number == step or (lasting and number > step):
                raise OSError(errno.ENOSPC if lasting else errno.EIO, "The disk says no")

        root, message = fill(tmp_path / str(step), EARLIER), None
        with monkeypatch.context() as patch:
            before_each_step(patch, fail)
            try:
                replace_files(root)
            except (UserError, OSError) as error:
                message = str(error)
        wanted = AFTER if message is None else EARLIER
        if visible(root) != wanted:
            assert lasting
            assert "The earlier files are safe in" in message
            assert list(contents(root).values()).count("old") == 4
        endings.add((message is None, visible(root) == wanted))
        for folder in "ab":
            next_run(root / folder)
        assert contents(root) == wanted, step
    assert len(endings) == 2 + lasting


@pytest.mark.parametrize("first", "ab")
@pytest.mark.slow
def test_the_run_after_a_kill_at_any_step_leaves_one_whole_set(tmp_path, monkeypatch, first):
    endings = []
    for step in range(count_steps(tmp_path, monkeypatch)):
        root = fill(tmp_path / str(step), EARLIER)
        kill_at(step, lambda root=root: replace_files(root), monkeypatch)
        was_mixed = visible(root) not in (EARLIER, AFTER)
        said = next_run(root / first)
        assert visible(root) in (EARLIER, AFTER), step
        assert "was cut off" in said or not was_mixed
        next_run(root / "ab".replace(first, ""))
        assert contents(root) in (EARLIER, AFTER), step
        assert not list(root.rglob(".unfinished*"))
        endings.append(contents(root) == AFTER)
    assert endings == sorted(endings)
    assert set(endings) == {False, True}


def kill_at(step, work, monkeypatch, steps=STEPS):
    """Whether the work, in a process of its own, got as far as that step and was killed there."""
    if not (child := os.fork()):
        try:
            before_each_step(monkeypatch, lambda number: number == step and os.kill(os.getpid(), signal.SIGKILL), steps)
            work()
        finally:
            os._exit(0)
    return os.WIFSIGNALED(os.waitpid(child, 0)[1])


def mixed_folder(root, monkeypatch):
    """Killed just after the new map has moved in."""
    fill(root, EARLIER)
    for step in itertools.count():
        assert kill_at(step, lambda: replace_files(root), monkeypatch, ["replace"])
        if visible(root).get("a/map.pdf") == NEW["a/map.pdf"]:
            return root
        next_run(root / "a"), next_run(root / "b")


@pytest.mark.slow
def test_a_recovery_that_is_killed_too_is_taken_up_again(tmp_path, monkeypatch):
    for step in itertools.count():
        root = mixed_folder(tmp_path / str(step), monkeypatch)
        was_killed = kill_at(step, lambda root=root: next_run(root / "a"), monkeypatch)
        next_run(root / "a"), next_run(root / "b")
        assert contents(root) == EARLIER, step
        if not was_killed:
            break
    assert step > 10


@pytest.mark.slow
def test_a_file_saved_since_the_kill_is_kept_and_so_is_the_earlier_one(tmp_path, monkeypatch):
    root = fill(mixed_folder(tmp_path, monkeypatch), {"a/map.pdf": "saved by hand"})
    said = next_run(root / "a")
    (kept,) = root.glob("a/earlier-files-*")
    assert contents(root) == {**EARLIER, "a/map.pdf": "saved by hand", f"a/{kept.name}/map.pdf": "old"}
    assert str(kept) in said


@pytest.mark.slow
def test_the_next_dated_folder_clears_up_after_the_last(tmp_path, monkeypatch):
    (mixed_folder(tmp_path, monkeypatch) / "a").rename(tmp_path / "2030-05-01")
    assert "2030-05-01 was cut off" in next_run(tmp_path / "2030-05-01_2")
    assert contents(tmp_path / "2030-05-01") == {name[2:]: text for name, text in EARLIER.items() if name[0] == "a"}


def test_what_the_first_release_left_behind_is_cleared_but_never_lost(tmp_path):
    fill(tmp_path, {".unfinished-1/new/map.pdf": "shaped by a tip", ".unfinished-1/earlier-0": "old"})
    assert "earlier-files-1" in next_run(tmp_path)
    assert contents(tmp_path) == {"earlier-files-1/earlier-0": "old"}


def test_a_file_that_a_scanner_holds_for_a_moment_is_tried_again(tmp_path, monkeypatch):
    def held_twice(number):
        if number % 3 < 2:
            raise PermissionError(errno.EACCES, "In use")

    staged = StagedFiles()
    prepare(fill(tmp_path, EARLIER), staged)
    real, numbers = os.replace, itertools.count()
    monkeypatch.setattr(os, "replace", lambda *paths: (held_twice(next(numbers)), real(*paths)))
    staged.commit()
    assert contents(tmp_path) == AFTER


def test_a_second_run_into_a_folder_is_refused_and_harms_nothing(tmp_path, monkeypatch):
    monkeypatch.setitem(staged_files.PATIENCE_SECONDS, "owns-folder", 0)
    first = StagedFiles()
    prepare(fill(tmp_path, EARLIER), first)
    with pytest.raises(UserError, match="Another run is writing into"):
        replace_files(tmp_path)
    first.commit()
    assert contents(tmp_path) == AFTER


def test_runs_that_write_the_same_files_at_once_take_turns(tmp_path, monkeypatch):
    names, together, movers, real = [f"{number}.txt" for number in range(6)], threading.Barrier(4), [], os.replace
    monkeypatch.setattr(os, "replace", lambda *paths: (movers.append(threading.current_thread()), real(*paths)))

    def write(text):
        staged = StagedFiles()
        for name in names:
            staged.path(tmp_path / name).write_text(text, "utf-8")
        together.wait()
        staged.commit()

    threads = [threading.Thread(target=write, args=[text]) for text in "wxyz"]
    for call in (threading.Thread.start, threading.Thread.join):
        for thread in threads:
            call(thread)
    assert len(list(itertools.groupby(movers))) == 4
    assert contents(tmp_path) in [dict.fromkeys(names, text) for text in "wxyz"]


def test_one_destination_may_lie_inside_another(tmp_path):
    fill(tmp_path, {"plan.pdf": "old", "orders/1.gpx": "old", "orders/2.gpx": "old"})
    staged = StagedFiles()
    staged.path(tmp_path / "plan.pdf").write_text("new", "utf-8")
    fill(staged.folder(tmp_path / "orders"), {"1.gpx": "new"})
    for name in ("1.gpx", "2.gpx"):
        staged.retire(tmp_path / "orders" / name)
    staged.commit()
    assert contents(tmp_path) == {"plan.pdf": "new", "orders/1.gpx": "new"}
