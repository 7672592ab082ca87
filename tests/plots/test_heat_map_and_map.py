from itertools import combinations

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.text import Text
from scipy import sparse

from marinepop.plots.heat_map import heat_map
from marinepop.plots.map import map_panel, patch_map
from marinepop.plots.style import new_figure


def test_destinations_are_rows_with_their_sums_on_the_left():
    axes = new_figure(4, 4).subplots()
    heat_map(axes, np.array([[1.0, 2], [0, 4]]), ["a", "b"], "K")
    main, left, below, _ = axes.child_axes
    assert main.images[0].get_array().tolist() == [[1, 2], [None, 4]]
    assert [text.get_text() for text in left.texts] == ["3.00", "4.00"]
    assert [text.get_text() for text in below.texts] == ["1.00", "6.00"]


def test_one_link_among_thousands_of_patches_still_shows():
    axes = new_figure(4, 4).subplots()
    K = sparse.csr_array(([0.5], ([3775], [0])), shape=(3776, 3776))
    heat_map(axes, K, [""] * 3776, "K")
    cells = axes.child_axes[0].images[0].get_array()
    assert len(cells) < 300 and cells[-1, 0] == 0.5 and cells.count() == 1


def test_names_of_crowded_patches_keep_clear_of_each_other(monkeypatch):
    figure = new_figure(6, 5)
    longitude, latitude = np.random.default_rng(0).normal(0, 0.1, (2, 25)) ** 3 * 100
    patch_map(figure.subplots(), longitude, latitude, names=[f"Farm {n}" for n in range(25)])
    boxes, draw = {}, Text.draw

    def record(text, renderer):
        if text.get_text().startswith("Farm"):
            boxes[text.get_text()] = text.get_window_extent(renderer)
        draw(text, renderer)

    monkeypatch.setattr(Text, "draw", record)
    FigureCanvasAgg(figure).draw()
    assert len(boxes) == 25
    assert not any(one.overlaps(other) for one, other in combinations(boxes.values(), 2))


def test_a_map_across_the_date_line_is_as_small_as_any_other():
    across, _, land = map_panel([179.5, -179.5], [-17, -16], world=["land"])
    usual, *_ = map_panel([-0.5, 0.5], [-17, -16], world=[])
    assert across.get_size_inches() == pytest.approx(usual.get_size_inches()) and not land
