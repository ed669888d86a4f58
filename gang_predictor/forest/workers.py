"""Work on several cores. GDAL and numpy both let go of Python's lock while they work."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import islice
from typing import Callable, TypeVar

from ..core.feedback import Feedback

Item = TypeVar("Item")
Result = TypeVar("Result")

MAX_WORKERS = 4  # each holds a window in memory


@contextmanager
def in_parallel(
    work: Callable[[Item], Result], items: Sequence[Item], feedback: Feedback
) -> Iterator[Iterator[tuple[Item, Result]]]:
    """Runs `work` on each item on several threads, and gives (item, result) in order. No thread outlives the `with`."""
    workers = min(MAX_WORKERS, os.cpu_count() or 1)
    pool = ThreadPoolExecutor(workers)

    def results() -> Iterator[tuple[Item, Result]]:
        waiting = iter(items)
        running = deque(pool.submit(work, item) for item in islice(waiting, workers + 1))
        for item in feedback.each(items):
            result = running.popleft().result()
            running.extend(pool.submit(work, later) for later in islice(waiting, 1))
            yield item, result

    try:
        yield results()
    finally:
        pool.shutdown(cancel_futures=True)
