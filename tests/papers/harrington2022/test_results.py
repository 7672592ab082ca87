import numpy as np
import pytest

from marinepop.papers.harrington2022.claims import theorems
from marinepop.papers.harrington2022.claims.measure import measure
from marinepop.papers.harrington2022.experiments import (
    reactivity_table,
    run_experiments,
    transient_table,
)
from marinepop.papers.harrington2022.figures import drawings
from marinepop.pipeline.settings import resolve_settings
from marinepop.pipeline.yaml_text import read_typed
from support.workflow import PROJECT


def run(**changes):
    settings = resolve_settings(PROJECT, overrides={"harrington2022": changes})["harrington2022"]
    data = run_experiments(settings)
    return data, measure(data, reactivity_table(settings), transient_table(settings), settings)


def test_the_figures_data_hold_the_reference_transient():
    data, measured = run()
    short, long = data.sel(chain=5), data.sel(chain=15)
    found = [short[name].item() for name in ("t_max", "x_max", "t_total")]
    assert found == pytest.approx([1471.747, 3.412331e10, 26520.10], rel=4e-7)
    assert long["population"].sum("patch").max() == pytest.approx(long["x_max"].item(), rel=1e-3)
    claims = read_typed(PROJECT / "resources/harrington2022/claims.yaml")
    assert {claim["id"] for claim in claims} == set(measured)
    assert all(measurement.value for measurement in measured.values())


@pytest.mark.parametrize(
    ("changes", "broken"),
    [
        ({"fig6": {"epsilon": 0.01}}, "chain_stable"),
        ({"fig6": {"b2": 0.001}}, "chain_reactive"),
        ({"fig1": {"matrix": [[-1, 0], [2, 0]]}}, "example1_l1"),
        ({"fig2": {"matrix": [[-1, 0], [0, -1]]}}, "example2_epsilon"),
        ({"sampling": {"epsilon": 0.1}}, "long_step_not_reactive"),
    ],
)
def test_other_parameters_overturn_a_claim_and_still_draw(changes, broken):
    data, measured = run(random_systems={"count": 10}, **changes)
    assert not measured[broken].value
    assert all(draw().axes for draw in drawings(data).values())


def test_the_trials_of_the_theorems_notice_a_wrong_measure(monkeypatch):
    monkeypatch.setattr(theorems, "reactivity", lambda A, *_, **__: np.sum(A, axis=1).max())
    measured = theorems.measure(count=30, seed=0)
    assert not measured["reactivity_is_column_sum"].value
    assert not measured["reactive_only_with_source"].value
