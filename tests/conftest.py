import os
from pathlib import Path

import pytest
from hypothesis import settings

from support.workflow import run_workflow

# The tests' matrices are small: more threads would only wait on each other.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile("seeded", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--papers", help="build only these papers (comma-separated) for `results`")
    for flag, effect in {
        "--with-installs": "also install the package, which needs the network",
        "--no-skipped-systems": "fail, and not skip, where there is no browser or no Slurm",
        "--update-pins": "rewrite pinned and generated files, and not compare with them",
    }.items():
        parser.addoption(flag, action="store_true", help=effect)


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


@pytest.fixture(scope="session")
def lacks_system(request):
    """Call with the reason why a browser or a cluster cannot be had."""
    return pytest.fail if request.config.getoption("--no-skipped-systems") else pytest.skip


@pytest.fixture
def pinned(request):
    """Call with a file and the text that it should hold."""

    def compare(path, text):
        if request.config.getoption("--update-pins"):
            path.write_text(text, encoding="utf-8")
        stored = path.read_text(encoding="utf-8")
        assert stored.splitlines() == text.splitlines(), "if this is meant, use --update-pins"

    return compare
