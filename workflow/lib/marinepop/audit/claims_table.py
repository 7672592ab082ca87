"""claims.csv: every claim of the chosen papers, judged."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from marinepop.audit.verdicts import COLUMNS, judge_paper
from marinepop.io.results.files import read_csv, read_json, write_csv
from marinepop.pipeline.yaml_text import read_as_text


def write_claims(
    papers: Sequence[str], claims: Sequence[str], measurements: Sequence[str], path: str
) -> None:
    """Judge each paper's claims file against its measurements file."""
    rows = [
        row
        for paper, published, measured in zip(papers, claims, measurements, strict=True)
        for row in judge_paper(paper, read_as_text(published), read_json(measured)["claims"])
    ]
    write_csv(pd.DataFrame(rows, columns=list(COLUMNS), dtype=object), path)


def read_claims(path: str | Path) -> list[dict[str, str]]:
    """The rows, as text."""
    return [
        {str(key): value for key, value in row.items()}
        for row in read_csv(path, text=COLUMNS).fillna("").to_dict("records")
    ]
