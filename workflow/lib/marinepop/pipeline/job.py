"""The frame around every job: its log file, and one plain message when its input is bad."""

import logging
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from marinepop.errors import ConvergenceError, InputError

logger = logging.getLogger("marinepop")


@contextmanager
def job(snakemake: Any) -> Iterator[None]:
    """Send the library's log to a file, and its warnings to the terminal as well."""
    terminal = logging.StreamHandler(sys.stderr)
    terminal.setLevel(logging.WARNING)
    file = logging.FileHandler(snakemake.log[0], mode="w", encoding="utf-8")
    handlers: list[logging.Handler] = [file, terminal]
    logger.setLevel(logging.INFO)
    logger.propagate = False
    for handler in handlers:
        handler.setFormatter(logging.Formatter("%(levelname)s: %(message)s"))
        logger.addHandler(handler)
    try:
        yield
    except (InputError, ConvergenceError) as error:
        logger.error("%s", error)
        raise SystemExit(1) from None
    except Exception:
        logger.exception("this is a fault in marinepop, not in your input")
        raise SystemExit(1) from None
    finally:
        for handler in handlers:
            logger.removeHandler(handler)
            handler.close()
