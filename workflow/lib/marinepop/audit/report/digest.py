"""digest.txt: the few plain lines with which a run ends."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from marinepop.audit.report.answer_sections import AnswerSection
from marinepop.audit.report.paper_sections import PaperSection

MOST_LINES = 6
LONGEST_LINE = 400
NOUNS = {"site": "site", "network": "network", "seasonal": "seasonal network", "sweep": "sweep"}


def digest(
    papers: Sequence[PaperSection],
    answers: Mapping[str, Sequence[AnswerSection]],
    failures: Sequence[tuple[str, str]],
    changed_settings: Sequence[str],
    page: Path,
) -> str:
    """Each verdict and main answer, then the warnings, what failed, and where the report is."""
    lines = [f"{paper.key}: {' '.join(map(str, paper.tallies))}" for paper in papers]
    warned: dict[str, list[str]] = {}
    if changed_settings:
        warned[f"These settings are no longer the paper's: {', '.join(changed_settings)}."] = []
    for topic, sections in answers.items():
        found = []
        for section in sections:
            if section.is_users:
                label = f"{NOUNS[topic]} {section.name}"
                answer = section.headline[0] if section.headline else "See the report."
                found.append(f"{label[0].upper()}{label[1:]}: {answer}")
                for warning in section.warnings:
                    warned.setdefault(warning, []).append(label)
        lines += _first(found, NOUNS[topic])
    lines += _first([f"Warning{_about(who)}: {text}" for text, who in warned.items()], "warning")
    lines += _first([f"FAILED. {part}: {reason}" for part, reason in failures], "failure")
    return "".join(f"{_one_line(line)}\n" for line in [*lines, f"Report: {page.as_posix()}"])


def _first(lines: list[str], noun: str) -> list[str]:
    if len(lines) <= MOST_LINES:
        return lines
    return [*lines[: MOST_LINES - 1], f"The report has {len(lines) - MOST_LINES + 1} more {noun}s."]


def _about(labels: Sequence[str]) -> str:
    if len(labels) > 2:
        return f" for {labels[0]} and {len(labels) - 1} others"
    return f" for {' and '.join(labels)}" if labels else ""


def _one_line(text: str) -> str:
    """Users' text may hold line breaks, or codes that a terminal would obey."""
    line = "".join(c if c.isprintable() else "?" for c in " ".join(text.split()))
    return line if len(line) <= LONGEST_LINE else line[: LONGEST_LINE - 3] + "..."
