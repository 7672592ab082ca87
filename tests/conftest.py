import fcntl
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
    parser.addoption("--results", type=Path, help="test this results folder, and make none")
    for flag, effect in {
        "--thorough": "also run the tests that need several full runs, a cluster or an install",
        "--update-pins": "rewrite pinned and generated files, and not compare with them",
    }.items():
        parser.addoption(flag, action="store_true", help=effect)


def pytest_collection_modifyitems(config, items):
    for item in items:
        if "results" in getattr(item, "fixturenames", ()):
            item.add_marker("workflow")
    if not config.getoption("--thorough"):
        config.hook.pytest_deselected(items=[i for i in items if i.get_closest_marker("thorough")])
        items[:] = [item for item in items if not item.get_closest_marker("thorough")]


@pytest.fixture(scope="session")
def results(request, tmp_path_factory, worker_id):
    """The results folder of one default run, shared by all tests: read it, never write to it."""
    if given := request.config.getoption("--results"):
        return given.absolute()
    base = tmp_path_factory.getbasetemp()
    directory = (base if worker_id == "master" else base.parent) / "default_run"
    with directory.with_suffix(".lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)  # the first worker to ask makes it
        if not directory.exists():
            directory.mkdir()
            run_workflow(directory)
    assert (directory / "results/audit/manifest.json").exists(), "the default run failed"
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
    return pytest.fail if request.config.getoption("--thorough") else pytest.skip


@pytest.fixture
def pinned(request):
    """Call with a file and the text that it should hold."""

    def compare(path, text):
        if request.config.getoption("--update-pins"):
            path.write_text(text, encoding="utf-8")
        stored = path.read_text(encoding="utf-8")
        assert stored.splitlines() == text.splitlines(), "if this is meant, use --update-pins"

    return compare
