"""Times a peer's work inside its own process."""

import statistics
import time
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")


def timed(work: Callable[[], T]) -> T:
    """Prints the median seconds of up to five runs, starting none after three seconds."""
    times: list[float] = []
    while True:
        start = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - start)
        if len(times) == 5 or sum(times) > 3:
            print(statistics.median(times))
            return answer
