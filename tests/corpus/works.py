"""Work for pools, in a module that their processes can import."""

import os
import time

from atoll.errors import AtollError
from atoll.parsing import Parser


def obey(order):
    if order == "hang":
        time.sleep(600)
    if order == "die":
        os._exit(9)
    if order == "refuse":
        raise AtollError("refused")
    if order == "print":
        print("noise", flush=True)
    return os.getpid()


class Fragile(Parser):
    """A parser that some sentences break."""

    def attempt(self, sentence, **options):
        if sentence == "raise":
            raise RecursionError
        obey(sentence)
        return super().attempt(sentence, **options)
