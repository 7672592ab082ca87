import numpy as np
import pytest
from scipy.linalg import eig

from marinepop.papers.harrington2020.experiments import run_experiments
from marinepop.papers.harrington2020.figures import drawings
from support.channel import experiments, green_matrix, settings_with
from support.drawn import curves, panel, value_at

SPACINGS = (2, 8, 20)
GRADIENT = np.array([1.4, 1.2, 1, 0.8, 0.6])


def near(expected):
    return pytest.approx(expected, rel=2e-3, abs=1e-6)


def radius(K):
    return np.linalg.eigvals(K).real.max()


def at(lines, spacing):
    """Each line's value at a spacing that it was drawn through; NaN where it is not shown."""
    return np.array([y[x == spacing].item() for x, y in lines])


def check_fig2(figure, _):
    ages = np.array([3, 9.9, 10.1, 20])
    expected = {
        "a": np.exp(-0.1 * ages),
        "b": np.exp(-((0.09 * ages) ** 4)),
        "c": [1, 1, 0, 0],
        "d": np.minimum(1, np.exp(-0.25 * (ages - 6))),
    }
    for letter, remaining in expected.items():
        (curve,) = curves(panel(figure, letter)).values()
        assert value_at(curve, ages) == pytest.approx(remaining, abs=1e-3)


def check_fig3(figure, _):
    ((time, density),) = curves(figure.axes[0]).values()
    for rate in (0.1, 0.4):
        exact = green_matrix(15, death_rate=rate, patches=2, output=1)[1, 0]
        assert np.trapezoid(np.exp(-rate * time) * density, time) == near(exact)


def check_fig5(figure, factor):
    lines = curves(figure.axes[0])
    for D in (5, 1):
        expected = [factor * radius(green_matrix(spacing, D)) for spacing in SPACINGS]
        assert value_at(lines[f"$D$ = {D}, $v$ = 1"], SPACINGS) == near(expected)


def check_sources(axes, matrix):
    lines = list(curves(axes).values())
    for spacing in SPACINGS:
        sums, r0 = matrix(spacing).sum(axis=0), radius(matrix(spacing))
        grey, (persisting,), coloured = np.split(at(lines, spacing), [5, 6])
        assert grey == near(sums / r0)
        assert (persisting == 1) == (r0 > 1)
        assert np.nan_to_num(coloured) == near((sums > 1) * sums / r0)


def check_fig6(figure, factor):
    for letter, v in zip("abc", (0.1, 0.5, 1), strict=True):
        check_sources(panel(figure, letter), lambda x, v=v: factor * green_matrix(x, v=v))


def check_fig7(figure, factor):
    for letter, spacing, start in (("a", 8, 4), ("b", 10, 0)):
        lines, K = curves(panel(figure, letter)).values(), factor * green_matrix(spacing)
        for generation in (0, 1, 10):
            expected = np.linalg.matrix_power(K, generation)[:, start]
            assert at(lines, generation) == near([*expected, expected.sum()])


def check_fig8(figure, factor):
    def measures(K):
        return np.array([K.sum(axis=0).min(), radius(K), K.sum(axis=0).max()])

    K = factor * green_matrix(8.4)
    changes = [measures(K * np.where(np.arange(5) == j, 0.1, 1)) - measures(K) for j in (0, 2, 4)]
    bars = {one.get_label(): [bar.get_height() for bar in one] for one in figure.axes[0].containers}
    names = ("Least growth, $R_l$", "$R_0$", "Greatest growth, $R_u$")
    assert np.transpose([bars[name] for name in names]) == near(np.array(changes))


def check_fig9(figure, factor):
    for (top, bottom), outputs in (("ac", factor * GRADIENT), ("bd", factor * GRADIENT[::-1])):
        check_sources(panel(figure, top), lambda x, outputs=outputs: green_matrix(x) * outputs)
        for spacing in SPACINGS:
            roots, left, right = eig(green_matrix(spacing) * outputs, left=True)
            shares = (left * right)[:, roots.real.argmax()].real
            assert at(curves(panel(figure, bottom)).values(), spacing) == near(
                shares / shares.sum()
            )


# Each figure's check, and a fault in what it plots.
CHECKS = {
    "fig2": (check_fig2, lambda data: {"not_matured": 1 - data["not_matured"]}),
    "fig3": (check_fig3, lambda data: {"arrival_density": 1.01 * data["arrival_density"]}),
    "fig5": (check_fig5, lambda data: {"r0": 1 / data["r0"]}),
    "fig6": (check_fig6, lambda data: {"column_sum": data["relative_column_sum"]}),
    "fig7": (check_fig7, lambda data: {"total": data["population"].max("patch")}),
    "fig8": (check_fig8, lambda data: {"change": -data["change"]}),
    "fig9": (check_fig9, lambda data: {"share_of_r0": data["share_of_r0"] * data["r0"]}),
}


@pytest.mark.parametrize("name", [*CHECKS, *(f"fig{n}_rescaled" for n in range(5, 10))])
def test_a_figure_plots_what_another_method_gives_and_says_if_it_differs(name):
    stem, _, twin = name.partition("_")
    figure = drawings(experiments())[name]()
    fitted = 1 / radius(green_matrix(8.4) / [3.6, 1, 1, 1, 1])
    CHECKS[stem][0](figure, fitted if twin else 1)
    assert ("× 1.234" in figure.get_suptitle()) == bool(twin)
    assert ("Differs from the paper" in figure.get_suptitle()) == (name in ("fig7", "fig8", "fig9"))


@pytest.mark.parametrize("name", CHECKS)
def test_a_broken_figure_is_caught(name):
    check, fault = CHECKS[name]
    figure = drawings(experiments().assign(fault(experiments())))[name]()
    with pytest.raises(AssertionError):
        check(figure, 1)


def test_the_mark_follows_the_settings():
    settings = settings_with(output=12, spacings={"points": 11}, rescaled_type_number=0.5)
    draw = drawings(run_experiments(settings))
    assert [draw[name]().get_suptitle() for name in ("fig7", "fig8", "fig9")] == [""] * 3
    assert "Differs from the paper" in draw["fig8_rescaled"]().get_suptitle()
