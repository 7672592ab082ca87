"""The default run's verdicts, pinned so that a change in the code that moves one is seen."""

import json
import re
from collections import Counter

import pytest

from marinepop.audit.claims_table import read_claims
from marinepop.audit.verdicts import STATUSES
from marinepop.pipeline.rules.audit import PAPER_SETTINGS, departures
from marinepop.pipeline.settings import known_papers, resolve_settings
from support.workflow import PROJECT


@pytest.fixture(scope="module")
def claims(results):
    return read_claims(results / "audit/claims.csv")


@pytest.mark.parametrize("paper", known_papers(PROJECT))
def test_every_status_is_as_pinned(paper, claims, pinned):
    lines = [f"{claim['id']} {claim['status']}\n" for claim in claims if claim["paper"] == paper]
    pinned(PROJECT / "tests/papers" / paper / "statuses.txt", "".join(lines))


def test_every_claim_is_complete(claims, results):
    assert len({claim["id"] for claim in claims}) == len(claims) >= 100
    for claim in claims:
        assert claim["location"] and claim["statement"], claim["id"]
        assert claim["note"] or claim["status"] == "reproduced", claim["id"]
        assert re.fullmatch(r"(-?[\d.]+(e[+-]?\d+)?)?", claim["published"]), claim["id"]
        if claim["figure"]:
            assert (results / "figures" / claim["paper"] / f"{claim['figure']}.png").exists()


def test_the_readme_counts_the_claims_by_status(claims, pinned):
    counts = Counter((claim["paper"], claim["status"]) for claim in claims)
    papers = list(dict.fromkeys(claim["paper"] for claim in claims))
    readme = (PROJECT / "README.md").read_text(encoding="utf-8")
    for label, group in [*((f"`{paper}`", [paper]) for paper in papers), ("All", papers)]:
        cells = " | ".join(str(sum(counts[p, status] for p in group)) for status in STATUSES)
        row = rf"^(\| {label} \|[^|]*\|).*$"
        readme, found = re.subn(row, rf"\1 {cells} |", readme, flags=re.MULTILINE)
        assert found == 1, label
    pinned(PROJECT / "README.md", readme)


def test_the_record_of_the_papers_settings_is_that_of_the_shipped_files(
    pinned, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    settings = resolve_settings(PROJECT)
    for paper in settings["papers"]:
        record = json.dumps(settings[paper], indent=1, ensure_ascii=False) + "\n"
        pinned(PROJECT / PAPER_SETTINGS.format(paper=paper), record)
    assert departures(PROJECT, settings) == []
