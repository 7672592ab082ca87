"""The cold default run against one start of Python, and a run with nothing to do."""

import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from benchmarks.harness import show, timed

SNAKEFILE = Path(__file__).parents[1] / "Snakefile"
IMPORTS = "import numpy, scipy.sparse.linalg, pandas, xarray, matplotlib.pyplot"


def python(*arguments: str | Path) -> str:
    return subprocess.run(
        [sys.executable, *arguments], check=True, capture_output=True, text=True
    ).stderr


def snakemake(snakefile: Path, folder: Path) -> str:
    return python("-m", "snakemake", "-s", snakefile, "--directory", folder, "--cores", "2")


def starts_of_python() -> list[float]:
    return [timed(lambda: python("-c", IMPORTS))[0] for _ in range(5)]


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        full, empty = Path(scratch, "full"), Path(scratch, "empty")
        empty.mkdir()
        (empty / "Snakefile").touch()

        before = starts_of_python()
        cold, _ = timed(lambda: snakemake(SNAKEFILE, full))
        start = median(before + starts_of_python())
        show("One start of Python with the scientific stack", start, "s")
        show("Cold default run on two cores", cold, "s")
        show("  ratio", cold / start, at_most=35)

        # Alternating, so that a drift in the machine's speed meets both alike.
        pairs = [
            (
                timed(lambda: snakemake(empty / "Snakefile", empty))[0],
                *timed(lambda: snakemake(SNAKEFILE, full)),
            )
            for _ in range(7)
        ]
        bare, idle, said = zip(*pairs, strict=True)
        if not all("Nothing to be done" in text for text in said):
            raise SystemExit("The second run found work to do.")
        show("Snakemake on an empty Snakefile", min(bare), "s")
        show("A run with nothing to do", min(idle), "s")
        show("  ratio", min(idle) / min(bare), at_most=1.5)


if __name__ == "__main__":
    main()
