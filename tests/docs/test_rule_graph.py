import runpy
from types import SimpleNamespace

import pytest

from support.workflow import PROJECT

script = SimpleNamespace(**runpy.run_path(str(PROJECT / "docs/draw_rule_graph.py")))


@pytest.mark.workflow
def test_the_readme_shows_the_real_rule_graph(pinned):
    pinned(script.README, script.current_readme())


def test_compacting_joins_the_papers_and_drops_only_implied_edges():
    edges = {
        ("solve_ann", "draw_ann_plots"),
        ("solve_bob", "draw_bob"),
        ("draw_bob", "write_report"),
        ("solve_bob", "write_report"),
        ("fit_site", "write_report"),
        ("write_report", "all"),
    }
    assert script.compacted(edges, ["ann", "bob"]) == {
        ("solve_PAPER", "draw_PAPER"),
        ("draw_PAPER", "write_report"),
        ("fit_site", "write_report"),
    }
