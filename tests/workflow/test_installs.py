"""The package, installed into a new environment outside the checkout."""

import os
import subprocess
import sys

import pytest

from marinepop import __version__
from marinepop.io.results.files import read_json
from support.clone import checksums, clone, git
from support.workflow import PROJECT

pytestmark = pytest.mark.workflow

UV = (sys.executable, "-m", "uv")


def run(*command, cwd=None):
    outside = {k: v for k, v in os.environ.items() if k not in ("PYTHONPATH", "VIRTUAL_ENV")}
    done = subprocess.run(command, cwd=cwd, env=outside, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr[-5000:]
    return done.stdout


@pytest.fixture(scope="module", params=["wheel", "git"])
def installed(request, tmp_path_factory):
    """The `marinepop` command of a new environment, the package's folder, and its commit."""
    if not request.config.getoption("--thorough"):
        pytest.skip("installing needs the network: use --thorough")
    folder = tmp_path_factory.mktemp(request.param)
    source = clone(folder / "source")
    if request.param == "wheel":
        run(*UV, "build", "--out-dir", folder / "dist", source)
        requirement, commit = next(folder.glob("dist/*.whl")), None
    else:
        requirement, commit = f"git+{source.as_uri()}", git(source, "rev-parse", "HEAD").strip()
    # With the pinned versions, the results must be the checkout's to the byte.
    lines = (PROJECT / "envs/requirements.txt").read_text().splitlines()
    pins = [line.rstrip(" \\") for line in lines if line[:1].isalpha()]
    (folder / "pins.txt").write_text("\n".join(pins))
    run(*UV, "venv", "--python", sys.executable, folder / "env")
    options = ("--python", folder / "env", "--compile-bytecode", "-c", folder / "pins.txt")
    run(*UV, "pip", "install", *options, requirement)
    source.rename(folder / "out of reach")
    return folder / "env/bin/marinepop", next(folder.glob("env/lib/*/*/marinepop")), commit


def stamps(package):
    return {path: path.stat().st_mtime_ns for path in package.rglob("*")}


def test_it_makes_everything_in_an_empty_folder_and_nothing_in_itself(installed, results, tmp_path):
    command, package, commit = installed
    before = stamps(package)
    run(command, "--cores", "all", cwd=tmp_path)
    assert checksums(tmp_path / "results") == checksums(results)
    assert read_json(tmp_path / "results/audit/manifest.json")["commit"] == commit
    assert "0 do not" in run(command, "verify", cwd=tmp_path)
    assert stamps(package) == before


def test_init_help_and_version_work(installed, tmp_path):
    command, package, _ = installed
    assert run(command, "--version") == f"marinepop {__version__}\n"
    assert "init" in run(command, "--help")
    assert (package / "py.typed").exists()
    run(command, "init", cwd=tmp_path)
    run(command, "--cores", "all", cwd=tmp_path)
    assert list(tmp_path.glob("results/sites/*/summary.json"))
    assert list(tmp_path.glob("results/networks/*/patches.csv"))
