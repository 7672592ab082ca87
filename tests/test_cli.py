import subprocess
import sys
from functools import partial

import pytest

from marinepop import __version__
from support.workflow import PROJECT, run_marinepop


@pytest.fixture
def marinepop(tmp_path):
    return partial(run_marinepop, tmp_path)


def test_version_agrees_with_the_package_metadata_and_the_citation(marinepop):
    assert marinepop("--version").stdout == f"marinepop {__version__}\n"
    assert f'version = "{__version__}"' in (PROJECT / "pyproject.toml").read_text()
    assert f"version: {__version__}" in (PROJECT / "CITATION.cff").read_text(encoding="utf-8")


def test_no_arguments_print_the_help(marinepop):
    assert "marinepop --cores all" in marinepop().stdout


def test_init_overwrites_nothing(marinepop, tmp_path):
    (tmp_path / "config").mkdir()
    (tmp_path / "config/config.yaml").write_text("mine")
    run = marinepop("init")
    assert run.returncode == 2 and "config/config.yaml exists" in run.stderr
    assert [file.name for file in tmp_path.rglob("*") if file.is_file()] == ["config.yaml"]
    assert (tmp_path / "config/config.yaml").read_text() == "mine"


def test_verify_without_a_manifest_says_so(marinepop):
    run = marinepop("verify")
    assert run.returncode == 2 and "manifest.json does not exist" in run.stderr


@pytest.mark.workflow
def test_what_init_writes_runs_as_it_is(marinepop, tmp_path):
    assert marinepop("init").returncode == 0
    run = marinepop("--cores", "2")
    assert run.returncode == 0, run.stderr[-3000:]
    page = (tmp_path / "results/audit/index.html").read_text(encoding="utf-8")
    assert "Your sites" in page and "Your networks" in page
    assert marinepop("verify").returncode == 0
    assert "steps (100%) done" in run.stderr and "output:" not in run.stderr
    assert run.stderr.endswith((tmp_path / "results/audit/digest.txt").read_text(encoding="utf-8"))


@pytest.mark.thorough
def test_the_launcher_works_from_another_folder(tmp_path, monkeypatch):
    if not (PROJECT / sys.prefix / "stamp").exists():
        pytest.skip("these tests were not started by envs/run")
    monkeypatch.setenv("MARINEPOP_ENV", sys.prefix)
    command = ["sh", PROJECT / "envs/run", "snakemake", "--cores", "1", "--config", "papers=[]"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert (tmp_path / "results/audit/index.html").exists()
