"""What the report says of each paper."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from marinepop.audit.attachments import Attachments, Link, Picture
from marinepop.audit.manifest import figure_title
from marinepop.audit.verdicts import NO_CAUSE, STATUSES
from marinepop.pipeline.yaml_text import read_as_text

Claim = Mapping[str, str]


@dataclass(frozen=True)
class PaperFigure:
    name: str
    title: str
    picture: Picture
    claims: list[Claim]
    data: list[Link]
    rule: str
    script: str


@dataclass(frozen=True)
class PaperSection:
    key: str
    reference: Mapping[str, str]
    claims: list[Claim]
    counts: dict[str, int]
    differences: dict[str, list[Claim]]
    figures: list[PaperFigure]
    tables: list[Link]
    misprints: list[Mapping[str, str]]
    sources: list[Mapping[str, Any]]

    @property
    def verdict(self) -> str:
        """One line that follows from the counts alone."""
        holding = self.counts["reproduced"] + self.counts["within_rounding"]
        differing, waiting = self.counts["differs"], self.counts["needs_data"]
        checked = f"{holding + differing} claims{' that can be checked' if waiting else ''}"
        if differing:
            verdict = f"{holding} of {checked} hold; {differing} differ{'s' * (differing == 1)}."
        else:
            verdict = f"All {checked} hold."
        return f"{verdict} Another {waiting} need the authors’ data." if waiting else verdict


def paper_section(
    paper: str,
    claims: Sequence[Claim],
    findings: Sequence[Path],
    origins: Mapping[str, Mapping[str, Any]],
    attachments: Attachments,
) -> PaperSection:
    """Gather one paper's verdict, differences, figures, tables, misprints and sources."""
    resources = attachments.project / "resources"
    own = [claim for claim in claims if claim["paper"] == paper]
    counts = Counter(claim["status"] for claim in own)
    figures = [
        path
        for path in findings
        if path.parent == attachments.results / "figures" / paper and path.suffix == ".png"
    ]
    return PaperSection(
        key=paper,
        reference=read_as_text(resources / "papers.yaml")[paper],
        claims=own,
        counts={status: counts[status] for status in STATUSES},
        differences=_by_cause(own),
        figures=[
            _figure(paper, png, own, origins[f"{paper}/{png.stem}"], attachments)
            for png in sorted(figures, key=_reading_order)
        ],
        tables=[
            attachments.link(path)
            for path in findings
            if path.parent == attachments.results / "tables" / paper
        ],
        misprints=read_as_text(resources / paper / "misprints.yaml"),
        sources=[
            source | {"link": attachments.link(resources / paper / source["file"])}
            for source in read_as_text(resources / paper / "sources.yaml")
        ],
    )


def _by_cause(claims: Sequence[Claim]) -> dict[str, list[Claim]]:
    """The claims that differ, grouped by cause; the largest group first."""
    groups: dict[str, list[Claim]] = {}
    for claim in claims:
        if claim["status"] == "differs":
            groups.setdefault(claim["cause"] or NO_CAUSE, []).append(claim)
    return dict(sorted(groups.items(), key=lambda group: -len(group[1])))


def _figure(
    paper: str,
    png: Path,
    claims: Sequence[Claim],
    origin: Mapping[str, Any],
    attachments: Attachments,
) -> PaperFigure:
    return PaperFigure(
        name=png.stem,
        title=figure_title(png.stem),
        picture=attachments.picture(png, paper),
        claims=[claim for claim in claims if claim["figure"] == png.stem],
        data=[attachments.link(Path(file)) for file in origin["inputs"]],
        rule=origin["rule"],
        script=origin["script"],
    )


def _reading_order(png: Path) -> tuple[str, list[int], str]:
    appendix = re.sub(r"[^A-Z]", "", png.stem)
    return appendix, [int(number) for number in re.findall(r"\d+", png.stem)], png.stem
