"""A short, seeded run of the fuzzing in `benchmarks/fuzz.py`."""

import random

import pytest

from benchmarks import fuzz
from benchmarks.fuzz_targets import Target, targets

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.mark.slow
def test_damaged_input_is_read_or_refused(tmp_path):
    for target in targets(tmp_path):
        for sample in target.samples:
            assert target.read(sample, tmp_path, random.Random(0)) is not None, target.name
        result = fuzz.fuzz(target, range(80), tmp_path)
        assert result.failures == {}, target.name
        assert result.read > 0, f"no damage to {target.name} is slight enough to get past its first check"


def spin(*_):
    while True:
        pass


@pytest.mark.parametrize(
    ("read", "error"),
    [(lambda *_: 1 / 0, "ZeroDivisionError"), (spin, "OutOfTime"), (lambda *_: bytes(2_000_000_000), "MemoryError")],
)
def test_a_traceback_a_hang_and_greed_are_all_noticed(tmp_path, monkeypatch, read, error):
    monkeypatch.setattr(fuzz, "MOST_CPU_SECONDS", 0.2)
    assert error in fuzz.fuzz(Target("faulty", [b"sample"], read), range(1), tmp_path).failures[0]
