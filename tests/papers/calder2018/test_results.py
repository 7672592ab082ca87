import numpy as np
import pytest
import sympy

from marinepop.errors import InputError
from marinepop.matrices.graph_reduction import net_reproductive_polynomial
from marinepop.matrices.usher import newborn_submatrix
from marinepop.papers.calder2018 import reductions
from marinepop.papers.calder2018.claims.theorems import random_model
from marinepop.papers.calder2018.models import example_3, goby, newborns_disperse
from marinepop.papers.calder2018.reductions import R0, dispersion, local_r0, xi
from marinepop.papers.calder2018.tables import special_cases
from marinepop.pipeline.fingerprint import code_files
from marinepop.pipeline.rules.calder2018 import check_survival
from marinepop.pipeline.settings import resolve_settings
from support.workflow import PROJECT


def settings(**changes):
    return resolve_settings(PROJECT, overrides={"calder2018": changes})["calder2018"]


def test_the_reference_values(examples):
    assert examples["example_3"]["critical_dispersion"] == pytest.approx(3 / 7, abs=1e-12)
    fish = examples["goby"]
    found = [case[key] for key in ("r0", "alternative_r0") for case in fish["cases"]]
    assert found == pytest.approx([0.860529, 1.142168, 1.071429, 1.3], abs=5e-7)
    assert fish["critical_dispersion"] == pytest.approx(0.632116, abs=5e-7)


def test_example_3_alternates_between_the_regions(examples):
    first, second = examples["example_3"]["cases"][0]["totals"][:, :5]
    np.testing.assert_allclose(first, [0, 0.8, 0, 3.2, 0])
    np.testing.assert_allclose(second, [1, 0, 4, 0, 16])


def test_the_models_are_built_as_the_paper_defines_them(examples):
    assert examples["example_3"]["local_r0"] == pytest.approx([0.25, 0.25])
    random = np.random.default_rng(0)
    for model in (random_model(random) for _ in range(20)):  # Propositions 2.4 and 2.8
        assert model.S.sum(axis=0).max() < 1
        np.testing.assert_allclose(model.D.sum(axis=0), 1)
        np.testing.assert_array_equal(newborn_submatrix(model.D, model.stages), model.dispersion[0])


def test_the_gobys_two_cases_lie_on_either_side_of_the_threshold(examples):
    slow, fast = examples["goby"]["cases"]
    assert slow["dispersion"] < examples["goby"]["critical_dispersion"] < fast["dispersion"]
    assert slow["growth_rate"] < 1 < fast["growth_rate"]


def test_the_last_self_loop_of_three_regions_is_1_at_the_matrices_r0():
    random = np.random.default_rng(0)
    local, moves = random.uniform(0.5, 2, 3), random.dirichlet(np.ones(3), 3).T
    values = {dispersion(i + 1, j + 1): chance for (i, j), chance in np.ndenumerate(moves)}
    values |= {local_r0(p): local[p - 1] for p in (1, 2, 3)}
    values[R0] = newborns_disperse(local, moves).r0
    edges = {xi(*link): rate for link, rate in reductions.between_regions(3).edges.items()}
    loop = reductions.several_regions(3)[-1].transmission(1, 1)
    assert float(loop.xreplace(edges).xreplace(values)) == pytest.approx(1)


def test_graph_reduction_finds_the_gobys_r0():
    model = goby(settings()["goby"]).at_dispersion_rate(0.5)
    polynomial = net_reproductive_polynomial(model.D @ model.F, model.D @ model.S, R0)
    assert float(max(polynomial.real_roots())) == pytest.approx(model.r0, rel=1e-12)


def test_table_3_1():
    table = special_cases([9, 4])
    formulas = ["sqrt(R1)*sqrt(R2)", "(R1 + R2)/2", "Max(R1, R2)", "R2"]
    assert list(map(sympy.sympify, table.r0_formula)) == list(map(sympy.sympify, formulas))
    np.testing.assert_allclose(table[["r0_by_formula", "r0_by_matrices"]].T, [[6, 6.5, 9, 4]] * 2)


def test_survival_above_1_is_refused_before_any_job():
    check_survival(settings())
    with pytest.raises(InputError, match=r"example_3\.survival_ratio: must be below 20,"):
        check_survival(settings(example_3={"survival_ratio": 20}))
    with pytest.raises(InputError, match=r"goby\.survival_ratio: must be below 4,"):
        check_survival(settings(goby={"juvenile_stay": 0.2}))
    with pytest.raises(InputError, match="must be below 1"):
        example_3({"survival": 0.5, "survival_ratio": 2, "local_r0": 0.5})


def test_nothing_here_rests_on_louse_biology():
    scripts = sorted((PROJECT / "workflow/scripts/calder2018").glob("*.py"))
    assert len(scripts) == 2
    folders = {file.parent.name for script in scripts for file in code_files(script)}
    assert "matrices" in folders
    assert folders.isdisjoint({"biology", "seasonal", "dispersal", "answers"})
