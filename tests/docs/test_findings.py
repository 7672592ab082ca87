"""What the README and the manual say of the papers is what the default run finds."""

import re
from collections import Counter

import pytest

from marinepop.audit.claims_table import read_verdicts
from marinepop.audit.printed import Printed
from marinepop.audit.report.tallies import KIND_NAMES, tallies
from marinepop.pipeline.yaml_text import read_as_text
from support.claims import resource
from support.workflow import PROJECT

README = PROJECT / "README.md"
PAPERS = read_as_text(PROJECT / "resources/papers.yaml")


@pytest.fixture(scope="module")
def claims(results):
    return {
        paper: read_verdicts(
            PROJECT / "resources" / paper, results / "data" / paper / "measurements.json"
        )
        for paper in PAPERS
    }


def readme_with(block, *lines):
    before, mark, rest = README.read_text(encoding="utf-8").partition(
        f"<!-- generated: {block} -->"
    )
    assert mark, block
    return "\n".join([before + mark, *lines, rest[rest.index("<!-- end -->") :]])


def test_the_readme_counts_the_figures_by_kind(pinned):
    kinds = Counter(e["kind"] for paper in PAPERS for e in resource(paper, "figures").values())
    del kinds["extra"]
    sentence = (
        f"Of the papers' {kinds.total()} figures, {kinds['computed']} are computed from the "
        f"papers' inputs and {kinds['diagram']} are diagrams, redrawn.\n"
        f"The other {kinds['stand_in']} rest on a "
        "[stand-in](docs/broughton.md) for data that could not be obtained."
    )
    pinned(README, readme_with("figures", sentence))


def test_the_readme_shows_only_computed_figures():
    shown = re.findall(r"docs/images/([a-z]+\d+)_(\w+)\.png", README.read_text(encoding="utf-8"))
    assert len(shown) == len(list(PROJECT.glob("docs/images/*_fig*")))
    assert {resource(paper, "figures")[name]["kind"] for paper, name in shown} == {"computed"}


def test_the_readme_counts_each_kind_of_claim_apart(claims, pinned):
    def row(paper):
        counts = {t.kind: ", ".join(map(t.label, t.counts)) for t in tallies(claims[paper])}
        name = f"`{paper}`: {PAPERS[paper]['cite']}, *{PAPERS[paper]['title']}*"
        return [name, *(counts.get(kind, "none") for kind in KIND_NAMES)]

    numbers, *_ = tallies([claim for own in claims.values() for claim in own])
    table = [["Paper", *KIND_NAMES.values()], ["---"] * 4, *map(row, PAPERS)]
    lines = (f"| {' | '.join(cells)} |" for cells in table)
    pinned(README, readme_with("claims", f"**{numbers}**", "", *lines, ""))


@pytest.mark.parametrize("paper", PAPERS)
def test_the_manual_quotes_the_numbers_of_each_difference_that_has_a_cause(paper, claims):
    page = (PROJECT / "docs/differences.md").read_text(encoding="utf-8").replace("−", "-")
    section = page.partition(f"## {PAPERS[paper]['cite']}\n")[2].split("\n## ")[0]
    quoted = re.findall(r"-?\d[\d,]*\.?\d*(?:e-?\d+)?", section)
    numbers = [Printed.parse(text.replace(",", "").rstrip(".")) for text in quoted]
    for claim in claims[paper]:
        if claim.status == "differs" and claim.printed and claim.cause:
            for value in {claim.printed.value, claim.value, claim.under_cause} - {None}:
                near = [n for n in numbers if abs(n.value - value) <= 0.02 * abs(value)]
                assert any(number.meets(value, value) for number in near), (claim.id, value)
