"""What a figure plots, read back from its artists."""

import numpy as np


def panel(figure, letter):
    """The axes that `plots.style.letter` gave this letter."""
    (axes,) = [one for one in figure.axes if f"{{({letter})}}" in one.get_title(loc="left")]
    return axes


def curves(axes):
    """The x and y of each line in data coordinates, by label; Matplotlib numbers the unlabelled."""
    return {
        line.get_label(): np.array(line.get_xydata()).T
        for line in axes.lines
        if line.get_transform() is axes.transData
    }


def value_at(curve, x):
    """A curve's y at `x`, which it must cover."""
    assert curve[0].min() <= np.min(x) and np.max(x) <= curve[0].max()
    return np.interp(x, *curve)
