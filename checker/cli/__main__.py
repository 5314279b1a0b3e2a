"""The command line as a process. Only this module changes settings of the process; the library never does."""

import gc
import os

from checker.cli import main
from checker.exits import guarded


@guarded()
def run() -> None:
    # Nearly all that a short run allocates lives until its end, so collecting it, then or meanwhile, is wasted time.
    gc.set_threshold(500_000)
    # pydantic would search every installed package for plugins, none of which has a part in a check.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    try:
        main(prog_name="liftcheck")
    finally:
        gc.freeze()


if __name__ == "__main__":
    run()
