"""claims.csv: every claim of the chosen papers, judged."""

from collections.abc import Iterable
from pathlib import Path

from marinepop.audit.verdicts import COLUMNS, Verdict, judge_paper
from marinepop.io.results.files import preview_csv, read_json, write_rows
from marinepop.pipeline.yaml_text import read_as_text


def read_verdicts(resources: Path, measurements: str | Path) -> list[Verdict]:
    """Judge the claims in a paper's folder of resources against its measurements file."""
    return judge_paper(
        resources.name,
        read_as_text(resources / "claims.yaml"),
        read_json(measurements)["claims"],
        read_as_text(resources / "causes.yaml"),
    )


def write_claims(claims: Iterable[str], measurements: Iterable[str], path: str) -> None:
    """Judge each paper's claims file against its measurements file."""
    rows = [
        verdict.row().values()
        for published, measured in zip(claims, measurements, strict=True)
        for verdict in read_verdicts(Path(published).parent, measured)
    ]
    write_rows([COLUMNS, *rows], path)


def read_claims(path: str | Path) -> list[dict[str, str]]:
    """The rows, as text."""
    header, rows, _ = preview_csv(path)
    return [dict(zip(header, row, strict=True)) for row in rows]
