"""Times contestants in turns, each at the cheapest of its settings that is accurate enough."""

from collections.abc import Callable, Iterable, Mapping
from statistics import median
from time import perf_counter
from typing import Any, NamedTuple, TypeVar

import numpy as np

Setting = TypeVar("Setting")


class Row(NamedTuple):
    job: str
    contestant: str
    seconds: float
    error: float


def relative_error(found: Any, exact: Any) -> float:
    return float(np.linalg.norm(np.subtract(found, exact)) / np.linalg.norm(exact))


def loosest(
    settings: Iterable[Setting], error_of: Callable[[Setting], float], limit: float
) -> tuple[Setting, float]:
    """The first of `settings` whose error is within `limit`, and that error."""
    for setting in settings:
        if (error := error_of(setting)) <= limit:
            return setting, error
    raise RuntimeError(f"No setting reaches an error of {limit:g}. The last gave {error:g}.")


def race(
    job: str, contestants: Mapping[str, tuple[Callable[[int], object], float]], rounds: int, calls: int = 1
) -> list[Row]:
    """The median time of each function, which is given with its error, and takes the number of the call.

    Turns alternate, so that a slow spell of the machine falls on all alike.
    """
    times: dict[str, list[float]] = {name: [] for name in contestants}
    for turn in range(rounds):
        for name, (function, _) in contestants.items():
            for call in range(turn * calls, (turn + 1) * calls):
                began = perf_counter()
                function(call)
                times[name].append(perf_counter() - began)
    return [Row(job, name, median(times[name]), error) for name, (_, error) in contestants.items()]
