"""Running the real workflow from a test."""

import os
import subprocess
import sys
from pathlib import Path

import yaml

PROJECT = Path(__file__).parents[2]


def snakemake_command(directory, *arguments, project=PROJECT, cores=2):
    return [
        *(sys.executable, "-m", "snakemake", *map(str, arguments)),
        *("--snakefile", str(project / "Snakefile"), "--directory", str(directory)),
        *("--cores", str(cores)),
    ]


def run_workflow(directory, *arguments, config=None, check=True, environment=None, **options):
    """Run Snakemake in `directory`. `config` is a dict or YAML text, and stays for later runs.

    Everything that the run printed is in the result's `stdout`.
    """
    if config is not None:
        (directory / "config").mkdir(parents=True, exist_ok=True)
        text = config if isinstance(config, str) else yaml.safe_dump(config)
        (directory / "config/config.yaml").write_text(text, encoding="utf-8")
    run = subprocess.run(
        snakemake_command(directory, *arguments, **options),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        env=os.environ | (environment or {}),
    )
    assert not check or run.returncode == 0, run.stdout[-5000:]
    return run


def run_marinepop(directory, *arguments, environment=None):
    """Run the `marinepop` command in `directory`."""
    return subprocess.run(
        [sys.executable, "-m", "marinepop", *map(str, arguments)],
        cwd=directory,
        capture_output=True,
        text=True,
        env=os.environ | {"PYTHONPATH": str(PROJECT / "workflow/lib")} | (environment or {}),
    )
