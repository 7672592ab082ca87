"""What the report says of a user's site, network or sweep: whatever its folder holds."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from marinepop.audit.attachments import Attachments, Link, Picture
from marinepop.audit.facts import facts_of
from marinepop.io.results.files import preview_csv, read_json

ROWS_SHOWN = 25


@dataclass(frozen=True)
class Table:
    link: Link
    columns: list[str]
    rows: list[list[str]]
    length: int


@dataclass(frozen=True)
class AnswerSection:
    name: str
    warnings: list[str]
    facts: list[tuple[str, str]]
    pictures: list[Picture]
    tables: list[Table]
    notes: list[str]
    files: list[Link]


def answer_section(
    topic: str, folder: Path, findings: Sequence[Path], attachments: Attachments
) -> AnswerSection:
    """Gather the summary, figures and tables in `folder`. `topic` says whose captions they take."""
    summary = read_json(folder / "summary.json")
    own = [file for file in findings if file.parent == folder]
    figures = [file for file in findings if file.parent == folder / "figures"]
    return AnswerSection(
        name=folder.relative_to(attachments.results).parts[1],
        warnings=summary.get("warnings", []),
        facts=facts_of(topic, summary),
        pictures=[attachments.picture(png, topic) for png in figures if png.suffix == ".png"],
        tables=[
            Table(attachments.link(file), *preview_csv(file, ROWS_SHOWN))
            for file in own
            if file.suffix == ".csv"
        ],
        notes=summary.get("notes", []),
        files=[attachments.link(file) for file in own],
    )
