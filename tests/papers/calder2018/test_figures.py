"""What each data panel draws, against the paper's closed forms and printed numbers."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from marinepop.papers.calder2018 import figures
from support.drawn import curves, panel, value_at

R0, ALTERNATIVE = f"${figures.R0}$", f"${figures.ALTERNATIVE}$"


def check_fig3_6(examples):
    figure = figures.drawings(examples)["fig3_6"]()
    drawn = curves(panel(figure, "a"))
    d = np.linspace(0, 1, 21)
    closed_form = (1 - d + 8 * d**2 + 4 * d * np.sqrt(1 - d + 4 * d**2)) / 4
    assert_allclose(value_at(drawn[R0], d), closed_form)
    assert_allclose(value_at(drawn[ALTERNATIVE], d), (15 * d + 1) / 4)
    assert_allclose(drawn["$d^*$ = 0.429"].ravel(), [3 / 7, 1])

    # 0.8 of the newborns reach region 1 as adults, and each sends 5 newborns back.
    drawn = curves(panel(figure, "b"))
    assert_allclose(drawn["Region 1"], [range(9), [0, 0.8, 0, 3.2, 0, 12.8, 0, 51.2, 0]])
    assert_allclose(drawn["Region 2"], [range(9), [1, 0, 4, 0, 16, 0, 64, 0, 256]])


def goby_totals(d):
    """Section 4, stepped by hand: larvae, juveniles and adults in each region."""
    l1, j1, a1, l2, j2, a2 = 0, 0, 0, 1, 0, 0
    for _ in range(61):
        yield l1 + j1 + a1, l2 + j2 + a2
        larvae, juveniles = 153 * a1, 0.25 * l2 + 0.5 * j2
        a1, a2, l2 = 0.05 * j1 + 0.15 * a1, 0.25 * j2 + 0.75 * a2, a2 + d * larvae
        j1, j2 = 0.05 * l1 + 0.1 * j1 + d / 3 * juveniles, (1 - d / 3) * juveniles
        l1 = (1 - d) * larvae


def check_fig4_1(examples):
    figure = figures.drawings(examples)["fig4_1"]()
    drawn, rates = curves(panel(figure, "a")), [0, 0.5, 0.75, 1]
    assert_allclose(value_at(drawn[R0], rates), [0.5, 0.860529, 1.142168, 1.5], atol=1e-6)
    assert_allclose(value_at(drawn[ALTERNATIVE], rates), [0.5, 1.071429, 1.3, 1.5], atol=1e-6)
    assert_allclose(drawn["$d^*$ = 0.632"].ravel(), [0.632116, 1], atol=1e-6)
    for letter, d in (("b", 0.5), ("c", 0.75)):
        drawn = curves(panel(figure, letter))
        for region, totals in enumerate(np.transpose(list(goby_totals(d))), 1):
            assert_allclose(drawn[f"Region {region}"], [range(61), totals])


@pytest.mark.parametrize("check", [check_fig3_6, check_fig4_1])
def test_a_figure_draws_the_known_values(check, examples):
    check(examples)


@pytest.mark.parametrize("check", [check_fig3_6, check_fig4_1])
def test_a_figure_with_its_regions_swapped_is_caught(check, examples, monkeypatch):
    def swapped(axes, case, unit, draw=figures._totals):
        draw(axes, case | {"totals": case["totals"][::-1]}, unit)

    monkeypatch.setattr(figures, "_totals", swapped)
    with pytest.raises(AssertionError):
        check(examples)
