"""What the report says of each site, network, seasonal network and sweep."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from marinepop.audit.facts import facts_of
from marinepop.audit.report.attachments import Attachments, Link, Picture
from marinepop.audit.report.tables import Table, shown_table
from marinepop.io.results.files import read_json

SUMMARY = "summary.json"


@dataclass(frozen=True)
class Exhibits:
    """The figures and tables of one folder. `title` is empty for the answer's own folder."""

    title: str
    verdict: list[str]
    pictures: list[Picture]
    tables: list[Table]


@dataclass(frozen=True)
class AnswerSection:
    name: str
    anchor: str
    is_users: bool
    headline: list[str]
    warnings: list[str]
    facts: list[tuple[str, str]]
    exhibits: list[Exhibits]
    notes: list[str]
    files: list[Link]


def answer_sections(
    findings: Sequence[Path],
    attachments: Attachments,
    sites: Sequence[str],
    networks: Sequence[str],
    failed: Collection[str],
) -> dict[str, list[AnswerSection]]:
    """The sections of each topic that has any. `sites` and `networks` are the user's own."""
    held: dict[tuple[str, str], list[Path]] = {}
    for file in findings:
        if place := _place(file.relative_to(attachments.results).parts, failed):
            held.setdefault(place, []).append(file)

    sections: dict[str, list[AnswerSection]] = {
        topic: [] for topic in ("site", "network", "seasonal", "sweep")
    }
    for (topic, name), files in held.items():
        is_users = topic == "sweep" or name in (sites if topic == "site" else networks)
        # A paper's own sites and network appear in its figures; its seasonal network does not.
        if is_users or topic == "seasonal":
            anchor = f"{topic}-{len(sections[topic]) + 1}"
            sections[topic].append(_section(topic, name, anchor, is_users, files, attachments))
    return {topic: found for topic, found in sections.items() if found}


def _place(parts: Sequence[str], failed: Collection[str]) -> tuple[str, str] | None:
    """The topic and name of the answer that a result belongs to, if it is shown."""
    if "/".join(parts[:2]) in failed:
        return None
    match parts:
        case "networks", name, "seasonal", *_:
            return "seasonal", name
        case "sites" | "networks" | "sweeps" as folder, name, *_:
            return folder.removesuffix("s"), name
    return None


def _section(
    topic: str,
    name: str,
    anchor: str,
    is_users: bool,
    files: Sequence[Path],
    attachments: Attachments,
) -> AnswerSection:
    summary_file = min((file for file in files if file.name == SUMMARY), key=lambda f: len(f.parts))
    summary = read_json(summary_file)
    folders: dict[str, list[Path]] = {"": []}
    for file in files:
        within = file.parent.relative_to(summary_file.parent).parts
        folders.setdefault("/".join(part for part in within if part != "figures"), []).append(file)
    exhibits = [
        Exhibits(
            title=folder.replace("_", " ").capitalize(),
            verdict=(summary.get(folder) or {}).get("verdict", []),
            pictures=[attachments.picture(file) for file in own if file.suffix == ".png"],
            tables=[shown_table(file, attachments) for file in own if file.suffix == ".csv"],
        )
        for folder, own in folders.items()
    ]
    return AnswerSection(
        name=name,
        anchor=anchor,
        is_users=is_users,
        headline=summary["headline"],
        warnings=summary["warnings"],
        facts=facts_of(topic, summary),
        exhibits=exhibits,
        notes=summary.get("notes", []),
        files=[attachments.link(file) for file in files if file.suffix not in (".png", ".pdf")],
    )
