"""The default run's verdicts, pinned so that a change in the code that moves one is seen."""

import json
import re

import pytest

from marinepop.audit.claims_table import read_claims
from marinepop.pipeline.rules.audit import PAPER_SETTINGS, departures
from marinepop.pipeline.settings import known_papers, resolve_settings
from support.claims import resource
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


@pytest.mark.parametrize("paper", known_papers(PROJECT))
def test_each_conclusion_rests_on_statuses_that_still_hold(paper, claims):
    statuses = {claim["id"]: claim["status"] for claim in claims}
    conclusions = resource(paper, "conclusions")
    assert len(conclusions) in (2, 3)
    for entry in conclusions:
        found = {name: statuses.get(f"{paper}-{name}") for name in entry["rests_on"]}
        assert found and found == entry["rests_on"], f"reconsider: {entry['text']}"


@pytest.mark.parametrize("paper", known_papers(PROJECT))
def test_the_conclusions_tell_the_main_differences_and_no_lesser_ones_but_trivia(paper, claims):
    differing = {claim["id"] for claim in claims if claim["status"] == "differs"}
    told = {name for entry in resource(paper, "conclusions") for name in entry["rests_on"]}
    for claim in resource(paper, "claims"):
        if f"{paper}-{claim['id']}" in differing and claim.get("weight") != "trivial":
            assert (claim["id"] in told) == (claim.get("weight") == "main"), claim["id"]


@pytest.mark.parametrize("paper", known_papers(PROJECT))
def test_every_cause_explains_some_claim(paper, claims):
    shown = {claim["cause"] for claim in claims if claim["paper"] == paper} - {""}
    assert shown == {cause["title"] for cause in resource(paper, "causes") or []}


@pytest.mark.parametrize("paper", known_papers(PROJECT))
def test_every_figure_has_its_kind_and_credited_data(paper, results):
    figures = resource(paper, "figures")
    assert set(figures) == {png.stem for png in results.glob(f"figures/{paper}/*.png")}
    credited = {source["file"] for source in resource(paper, "sources") or []}
    own = {name for name, entry in figures.items() if entry["kind"] != "extra"}
    for name, entry in figures.items():
        assert set(entry["uses"]) <= credited, name
        if name in own:
            assert entry["kind"] in ("computed", "diagram", "stand_in"), name
        else:
            assert entry["title"] and entry.get("beside") in {None, *own}, name


def test_the_record_of_the_papers_settings_is_that_of_the_shipped_files(
    pinned, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    settings = resolve_settings(PROJECT)
    for paper in settings["papers"]:
        record = json.dumps(settings[paper], indent=1, ensure_ascii=False) + "\n"
        pinned(PROJECT / PAPER_SETTINGS.format(paper=paper), record)
    assert departures(PROJECT, settings) == []
