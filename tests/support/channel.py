"""Quick settings for harrington2020, and its matrix by a method that the library does not use."""

from functools import cache

import numpy as np

from marinepop.papers.harrington2020.experiments import run_experiments
from marinepop.pipeline.settings import resolve_settings
from support.workflow import PROJECT


def settings_with(**changes):
    quick = {"spacings": {"points": 16}, "life_cycle": {"spacings": [4]}}
    overrides = {"harrington2020": quick | changes}
    return resolve_settings(PROJECT, overrides=overrides)["harrington2020"]


@cache
def experiments():
    """The stated parameters' results, shared by all tests: read them, never change them."""
    return run_experiments(settings_with())


def green_matrix(spacing, D=5, v=1, death_rate=0.05, patches=5, width=0.8, output=10):
    """K from the open channel's Green's function, with 20 points on each patch. Good to 1e-4."""
    x = np.add.outer(spacing * np.arange(patches), width / 20 * np.arange(20)).ravel()
    apart, fading = np.subtract.outer(x, x), np.sqrt((v / (2 * D)) ** 2 + death_rate / D)
    met = 0.1 * width / 20 * np.exp(v * apart / (2 * D) - fading * abs(apart)) / (2 * D * fading)
    attached = np.linalg.solve(np.eye(len(x)) + met, met)
    return attached.reshape(patches, 20, patches, 20).sum(axis=1).mean(axis=-1) * output
