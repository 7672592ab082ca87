import os
from pathlib import Path

import pytest
from hypothesis import settings

from support.workflow import run_workflow

settings.register_profile("seeded", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--papers", help="build only these papers (comma-separated) for `results`")


def pytest_collection_modifyitems(items):
    for item in items:
        if "results" in getattr(item, "fixturenames", ()):
            item.add_marker("workflow")


@pytest.fixture(scope="session")
def results(request, tmp_path_factory):
    """The results folder of one default run, shared by all tests: read it, never write to it."""
    directory = tmp_path_factory.mktemp("default_run")
    papers = request.config.getoption("--papers")
    run_workflow(directory, config={"papers": papers.split(",")} if papers else None)
    return directory / "results"


@pytest.fixture(scope="session")
def real_data():
    """A folder of providers' own files, which may not be redistributed with the project."""
    folder = os.environ.get("MARINEPOP_REAL_DATA")
    if not folder:
        pytest.skip("MARINEPOP_REAL_DATA is not set")
    return Path(folder)
