import numpy as np
import pandas as pd
import pytest

from marinepop.io.results.files import read_dataset, read_json
from marinepop.io.shoreline import read_shoreline
from marinepop.papers.harrington2023 import figures
from marinepop.pipeline.rules.harrington2023 import STAND_IN
from support.broughton import CLOSED, invented_connectivity, invented_farms
from support.workflow import PROJECT, run_workflow

RESOURCES = PROJECT / "resources/harrington2023"


def statuses(results):
    claims = pd.read_csv(results / "audit/claims.csv").query("paper == 'harrington2023'")
    return claims.set_axis(claims.id.str.removeprefix("harrington2023-")).status


def marks(results):
    broughton = read_dataset(results / "data/harrington2023/broughton.nc")
    land = read_shoreline(RESOURCES / "shoreline.geojson")
    drawn = [figures.fig2(broughton, land, pd.read_csv(RESOURCES / "farms.csv"))]
    drawn += [draw(broughton) for draw in (figures.fig3, figures.fig4, figures.fig5)]
    return [figure.get_suptitle() for figure in drawn]


def test_the_stand_in_is_marked_and_never_judged(results):
    assert marks(results) == [STAND_IN] * 4
    assert (pd.read_csv(results / "tables/harrington2023/table2.csv").notice == STAND_IN).all()
    status = statuses(results)
    assert set(status[["r0", "first_source", "productivity_7"]]) == {"needs_data"}
    assert set(status[["r0_rises_with_salinity", "convolution", "orders_share_r0"]]) == {
        "reproduced"
    }
    assert "differs" not in set(status)


def test_the_figures_show_what_the_ordinary_network_rules_find(results):
    broughton = read_dataset(results / "data/harrington2023/broughton.nc")
    summary = read_json(results / "networks/harrington2023-broughton/summary.json")
    daily = read_dataset(results.parent / "work/harrington2023/daily_matrices.nc").density
    assert broughton.connectivity.to_numpy() == pytest.approx(daily.mean("time").to_numpy() / 1200)
    assert broughton.r0 == pytest.approx(summary["r0"])
    assert broughton.r0_after_closures == pytest.approx(summary["r0_after_closures"])


@pytest.mark.workflow
@pytest.mark.thorough
def test_the_authors_data_are_judged_and_the_mark_goes(tmp_path):
    farms, productivity = invented_farms()
    farms.to_csv(tmp_path / "farms.csv", index=False)
    for day, factor in enumerate([0.5, 1.5]):
        density = 1200 * factor * invented_connectivity(productivity)
        np.savetxt(tmp_path / f"day_{day}.csv", density.T, delimiter=",")
    data = {"connectivity": "day_*.csv", "source": "rows", "patches": "farms.csv", "closed": CLOSED}
    config = {"papers": ["harrington2023"], "harrington2023": {"authors_data": data}}
    targets = ["results/audit/claims.csv", "results/figures/harrington2023/fig3.png"]
    run_workflow(tmp_path, *targets, config=config)

    results = tmp_path / "results"
    status = statuses(results)
    fitted = ["r0", "productivity_2", "first_source", "first_connected"]
    unfitted = ["fifth_source", "productivity_3", "second_receiver", "receiver_switches"]
    assert set(status[fitted]) == {"reproduced"}
    assert set(status[unfitted]) == {"differs"}
    assert status["productivity_1"] == "within_rounding"
    assert "needs_data" not in set(status)
    assert "notice" not in pd.read_csv(results / "tables/harrington2023/table2.csv")
    assert marks(results)[1:] == [""] * 3
    assert "inferred" in marks(results)[0]
    assert not (tmp_path / "work/harrington2023").exists()
