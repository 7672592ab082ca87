import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg

from marinepop.answers.network.answer import answer_network
from marinepop.answers.network.figures import NetworkFigures
from marinepop.answers.network.matrices import heat_map_positions, link_matrix
from marinepop.biology.hurford2019 import VitalRates
from marinepop.io.results.files import read_csv
from marinepop.pipeline.rules.networks import demography_of
from marinepop.pipeline.settings import resolve_settings
from marinepop.plots.style import house_style
from support.matrices import coast
from support.networks import network_of
from support.workflow import PROJECT

AWKWARD = ["$x_1$", "=1+1", "007", "NA", "<b>", r"$\oops$"]
# Two patches that feed each other, and a third downstream. K is [[0.5, 1, 0], [1, 1.5, 0], ...].
P = [[0.05, 0.05, 0], [0.1, 0.075, 0], [0.2, 0, 0.1]]
FJORD = network_of(P, ["a", "b", "c"], productivity=[10, 20, 3], closed=[False, True, False])
R0 = 1 + 1.25**0.5


def answers_of(network, closures=3):
    return answer_network(network, "harrington2023", {}, closures)


def written(answers, folder):
    files = {name: folder / name for name in ["summary", "matrices", *answers.tables]}
    answers.write(files)
    return files


def test_summary_of_a_network_with_a_closed_form():
    summary = answers_of(FJORD).summary
    assert summary["r0_lower"] < R0 < summary["r0_upper"] < summary["r0_lower"] + 1e-11
    assert summary["r0_after_closures"] == pytest.approx(0.5)
    assert (summary["closure_plan"], summary["r0_after_plan"]) == (["a", "c"], 0)
    assert any("For 2 of 3 patches" in note for note in summary["notes"])
    assert any("2 of the 3 patches" in warning for warning in summary["warnings"])


@pytest.mark.parametrize(
    ("table", "column", "expected"),
    [
        ("patches", "contribution", [3.5, 2.5, 0.3]),
        ("patches", "received", [1.5, 2.5, 2.3]),
        ("patches", "share_of_r0", [0.5 - 0.05**0.5, 0.5 + 0.05**0.5, 0]),
        ("patches", "type_reproduction_number", [np.nan, 3.5, np.nan]),
        ("patches", "r0_without", [1.5, 0.5, R0]),
        ("patches", "local_retention", [0.05, 0.075, 0.1]),
        ("patches", "self_recruitment", [0.5 / 1.5, 1.5 / 2.5, 0.3 / 2.3]),
        ("patches", "contribution_after_closures", [2.5, np.nan, 0.3]),
        ("patches", "received_after_closures", [0.5, np.nan, 2.3]),
        ("patches", "cluster", [1, 1, 2]),
        ("clusters", "r0", [R0, 0.3]),
        ("clusters", "exported", [2, 0]),
        ("clusters", "imported", [0, 2]),
        ("elasticities", "next_generation", [1.5, 1, 1, 0.5]),
        ("closure_plan", "reduction", [0.4, 1]),
    ],
)
def test_columns_of_that_network(table, column, expected):
    assert list(answers_of(FJORD).tables[table][column]) == pytest.approx(expected, nan_ok=True)


def test_transient_bounds_are_the_extreme_column_sums_of_the_power():
    answers = answers_of(FJORD)
    K = link_matrix(answers.matrices, "next_generation").toarray()
    sums, row = np.linalg.matrix_power(K, 5).sum(axis=0), answers.tables["transients"].loc[5]
    assert [row.least, row.greatest] == pytest.approx([sums.min(), sums.max()])
    assert row.greatest_relative == pytest.approx(sums.max() / R0**5)
    assert row.greatest_from == "abc"[sums.argmax()]


@pytest.mark.parametrize(
    ("paper", "expected"),
    [("harrington2023", 5200.685), ("hurford2019", VitalRates().productivity(10, 30))],
)
def test_the_named_demography_sets_productivity(paper, expected):
    biology = demography_of(resolve_settings(PROJECT), {"demography": paper})
    network = network_of(np.eye(2) / 1000, temperature=[10, -1], salinity=30)
    summary = answer_network(network, closures=0, **biology).summary
    assert summary["r0"] == pytest.approx(expected / 1000)
    assert any("0 °C" in warning for warning in summary["warnings"])


def test_a_shuffled_coast_is_put_back_in_line_for_the_heat_map():
    order = np.random.default_rng(0).permutation(100)
    network = network_of(coast(100)[order][:, order])
    assert abs(np.corrcoef(heat_map_positions(network.probability), order)[0, 1]) > 0.99


def test_every_table_carries_the_notice_and_keeps_names_as_text(tmp_path):
    network = network_of(coast(6), AWKWARD, productivity=1, stand_in="Invented.", relative=True)
    answers = answers_of(network)
    files = written(answers, tmp_path)
    for name in answers.tables:
        assert read_csv(files[name])["notice"].str.match("Invented. Relative").all()
    assert list(read_csv(files["patches"])["patch"]) == AWKWARD
    assert "\n'=1+1," in files["patches"].read_text()


@pytest.mark.parametrize(
    ("links", "columns", "r0_open"),
    [
        pytest.param([[0.5]], {"latitude": 60.0, "longitude": 5.0}, 1, marks=pytest.mark.thorough),
        pytest.param(np.zeros((2, 2)), {}, 0, marks=pytest.mark.thorough),
        (np.eye(2) / 2, {"closed": True, "latitude": [60, np.nan], "longitude": [5, np.nan]}, 0),
        (np.full((6, 6), 0.1), {"names": AWKWARD, "latitude": range(6), "longitude": 9.0}, 1.2),
    ],
    ids=["one patch", "no links", "all closed", "awkward names"],
)
def test_odd_networks_get_whole_figures_with_the_notice(tmp_path, links, columns, r0_open):
    answers = answers_of(network_of(links, productivity=2, relative=True, **columns))
    assert answers.summary["r0_after_closures"] == pytest.approx(r0_open)
    with house_style():
        for name, draw in NetworkFigures.read(written(answers, tmp_path), [], []).drawings.items():
            figure = draw()
            FigureCanvasAgg(figure)
            figure.draw_without_rendering()
            assert figure.get_suptitle().startswith("Relative")
            page = figure.bbox_inches.padded(0.02)
            assert all(page.contains(*corner) for corner in figure.get_tightbbox().corners()), name
