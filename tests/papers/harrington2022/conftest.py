import pytest

from marinepop.papers.harrington2022.experiments import run_experiments
from marinepop.pipeline.settings import resolve_settings
from support.workflow import PROJECT


@pytest.fixture(scope="session")
def data():
    return run_experiments(resolve_settings(PROJECT)["harrington2022"])
