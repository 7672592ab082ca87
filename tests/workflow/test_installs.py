"""The package, installed into a new environment outside the checkout."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest

from marinepop import __version__
from marinepop.io.results.files import read_json
from support.clone import checksums, clone, git
from support.workflow import PROJECT

pytestmark = [pytest.mark.workflow, pytest.mark.thorough]

UV = (sys.executable, "-m", "uv")


def run(*command, cwd=None, status=0):
    ours = ("PYTHONPATH", "VIRTUAL_ENV", "MARINEPOP_ENV")
    outside = {name: value for name, value in os.environ.items() if name not in ours}
    done = subprocess.run(command, cwd=cwd, env=outside, capture_output=True, text=True)
    assert done.returncode == status, done.stderr[-5000:]
    return done.stderr if status else done.stdout


def pins(folder):
    """With the pinned versions, the results must be the checkout's to the byte."""
    lines = (PROJECT / "envs/requirements.txt").read_text().splitlines()
    kept = [line.rstrip(" \\") for line in lines if line[:1].isalpha()]
    (folder / "pins.txt").write_text("\n".join(kept))
    return folder / "pins.txt"


@pytest.fixture(scope="module", params=["wheel", "git"])
def installed(request, tmp_path_factory):
    """The `marinepop` command of a new environment, the package's folder, and its commit."""
    folder = tmp_path_factory.mktemp(request.param)
    source = clone(folder / "source")
    if request.param == "wheel":
        run(*UV, "build", "--out-dir", folder / "dist", source)
        requirement, commit = next(folder.glob("dist/*.whl")), None
    else:
        requirement, commit = f"git+{source.as_uri()}", git(source, "rev-parse", "HEAD").strip()
    run(*UV, "venv", "--python", sys.executable, folder / "env")
    options = ("--python", folder / "env", "--compile-bytecode", "-c", pins(folder))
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


def test_a_zip_download_works_under_a_path_with_spaces(results, tmp_path):
    git(clone(tmp_path / "source"), "archive", "--output", tmp_path / "download.zip", "HEAD")
    folder = tmp_path / "My Downloads/marinepop (1)"
    with zipfile.ZipFile(tmp_path / "download.zip") as archive:
        archive.extractall(folder)  # as many tools do, this loses run bits and links
    command = "sh envs/run snakemake --cores all"
    assert command in (folder / "README.md").read_text(encoding="utf-8")
    run(*command.split(), "--config", "papers=harrington2022", cwd=folder)
    assert (folder / ".venv/bin/python").exists()
    figures = "figures/harrington2022"
    assert checksums(folder / "results" / figures) == checksums(results / figures)
    assert "0 do not" in run("sh", "envs/run", "marinepop", "verify", cwd=folder)


@pytest.fixture(scope="module")
def plain_snakemake(tmp_path_factory):
    """The start of a command that runs this workflow where only Snakemake is installed."""
    folder = tmp_path_factory.mktemp("plain")
    run(*UV, "venv", "--python", sys.executable, folder / "env")
    run(*UV, "pip", "install", "--python", folder / "env", "-c", pins(folder), "snakemake")
    return folder / "env/bin/snakemake", "--snakefile", PROJECT / "Snakefile", "--cores", "all"


def test_a_plain_snakemake_loads_the_workflow_and_points_to_the_launcher(plain_snakemake, tmp_path):
    assert "draw_hurford2019" in run(*plain_snakemake, "--dry-run", cwd=tmp_path)
    said = run(*plain_snakemake, cwd=tmp_path, status=1)
    assert "envs/run" in said.splitlines()[-1] and "Traceback" not in said
    assert not (tmp_path / "results").exists()


def test_a_plain_snakemake_makes_a_paper_with_conda(
    plain_snakemake, tmp_path, lacks_system, monkeypatch
):
    monkeypatch.setenv("CONDA_CHANNELS", "conda-forge")
    if not shutil.which("conda"):
        lacks_system("conda is absent")
    command = (*plain_snakemake, "--sdm", "conda", "--config", "papers=harrington2022")
    run(*command, cwd=tmp_path)
    assert ",reproduced," in (tmp_path / "results/audit/claims.csv").read_text(encoding="utf-8")
    assert "Nothing to be done" in run(*command, "--dry-run", cwd=tmp_path)
