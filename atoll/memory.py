"""Keeping Python's cycle collector out of the way of large builds."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def paused_collection() -> Iterator[None]:
    """Build millions of lasting objects without the collector scanning them again and again."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            if not gc.get_freeze_count():
                # This moves what was built to the oldest generation, without a scan.
                gc.freeze()
                gc.unfreeze()
            gc.enable()
