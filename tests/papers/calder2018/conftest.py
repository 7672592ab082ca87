import pytest

from marinepop.papers.calder2018.experiments import run_examples
from marinepop.pipeline.settings import resolve_settings
from support.workflow import PROJECT


@pytest.fixture(scope="session")
def examples():
    return run_examples(resolve_settings(PROJECT)["calder2018"])
