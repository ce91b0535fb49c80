"""Keeping Python's cycle collector out of the way of large builds."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_MANY_OBJECTS = 100_000


@contextmanager
def paused_collection(lasting: bool = False) -> Iterator[None]:
    """Build millions of objects without the collector scanning them again and again.

    `lasting` also spares a large result the scan that follows. That is not for work that is
    repeated and leaves cycles behind, as they might then never be collected.
    """
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            if lasting and gc.get_count()[0] > _MANY_OBJECTS and not gc.get_freeze_count():
                # This moves what was built to the oldest generation.
                gc.freeze()
                gc.unfreeze()
            gc.enable()
