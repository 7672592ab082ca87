"""What each data panel draws, against solutions worked out by hand or by scipy."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.linalg import expm

from marinepop.papers.harrington2022 import figures
from support.drawn import curves, panel


def phase_plane(data, name, A):
    """The curves, once the arrows and both unit circles have been checked."""
    (axes,) = figures.drawings(data)[name]().axes
    (arrows,) = axes.collections
    assert_allclose([arrows.U, arrows.V], np.array(A) @ [arrows.X, arrows.Y], atol=1e-12)
    drawn = curves(axes)
    for norm in (1, 2):
        assert_allclose(np.linalg.norm(drawn[rf"$\|x\|_{norm} = 1$"], norm, axis=0), 1)
    return drawn


def test_fig1_moves_everyone_to_the_second_patch(data):
    drawn = phase_plane(data, "fig1", [[-1, 0], [1, 0]])
    left = np.exp(-data["plane_time"].values)
    for x, y in ((0.5, 0.866), (0.6, 0)):
        assert_allclose(drawn[f"From ({x}, {y}), assumed"], [x * left, y + x * (1 - left)])


def test_fig2_follows_the_closed_form(data):
    drawn = phase_plane(data, "fig2", [[-1, 3 / 2], [1 / 3, -1]])
    t, root = data["plane_time"].values, np.sqrt(2)
    even, odd = np.exp(-t) * np.cosh(t / root), np.exp(-t) * np.sinh(t / root) * root
    for x, y in ((0, 1), (0.866, 0.5)):
        solution = [x * even + 3 / 2 * y * odd, y * even + x * odd / 3]
        assert_allclose(drawn[f"From ({x}, {y}), assumed"], solution)


def test_fig4_and_its_inset_draw_the_total_and_its_expansion(data):
    (axes,) = figures.drawings(data)["fig4"]().axes
    (inset,) = axes.child_axes
    A = np.array([[-1, 0.01], [0.01, 0.01]])
    for drawn in (curves(axes), curves(inset)):
        times, total = drawn["Exact"]
        assert (times[0], times[-1]) == (0, 500)
        assert_allclose(total, [expm(A * t)[:, 0].sum() for t in times])
        times, total = drawn["Equation (3.6)"]
        assert_allclose(total, 0.99 * np.exp(-times) + 0.01 * np.exp(times / 100))


def check_fig6(data):
    figure = figures.drawings(data)["fig6"]()
    for letter, patches, scale in (("a", 5, "log"), ("b", 5, "linear"), ("c", 15, "linear")):
        axes = panel(figure, letter)
        drawn = np.array([curves(axes)[f"Patch {k + 1}"] for k in range(patches)])
        assert axes.get_yscale() == scale
        # Rescaled patch by patch the chain is symmetric, and so safe for scipy.
        B = -0.00345 * np.eye(patches) + 2e-6**0.5 * (np.eye(patches, k=1) + np.eye(patches, k=-1))
        for step in (100, 200, 300):
            expected = expm(B * drawn[0, 0, step])[:, 0] * 2e6 ** (np.arange(patches) / 2)
            assert_allclose(drawn[:, 1, step], expected, rtol=1e-6)
    (measures,) = panel(figure, "b").texts
    assert all(text in measures.get_text() for text in (r"3.41 \times 10^{10}", "1,472", "26,520"))
    assert panel(figure, "b").yaxis.get_major_formatter()(2e10, 0) == "2"
    assert "10^{10}" in panel(figure, "b").get_ylabel()


def test_fig6_draws_every_patch_of_both_chains(data):
    check_fig6(data)


def test_a_figure_that_draws_twice_the_population_is_caught(data, monkeypatch):
    def doubled(axes, chain, draw=figures._populations):
        draw(axes, chain.assign(population=2 * chain["population"]))

    monkeypatch.setattr(figures, "_populations", doubled)
    with pytest.raises(AssertionError):
        check_fig6(data)
