"""What someone who already uses Snakemake expects."""

import subprocess
import sys

import pytest

from marinepop import snakefile
from support.workflow import run_workflow

pytestmark = pytest.mark.workflow

HOST = """\
configfile: "config/config.yaml"

try:
    module lice:
        snakefile: {snakefile!r}
        config: config["lice"]

    use rule * from lice as lice_*
except WorkflowError as error:
    print("The host caught:", error)
    raise

rule mine:
    input: "results/sites/bay/summary.json"
    output: "mine.json"
    shell: "cp {{input}} {{output}}"
"""


def run_host(folder, lice):
    (folder / "config").mkdir(exist_ok=True)
    (folder / "config/config.yaml").write_text(f"samples: [a, b]\nlice: {lice}\n")
    (folder / "Snakefile").write_text(HOST.format(snakefile=snakefile()))
    command = [sys.executable, "-m", "snakemake", "mine", "--cores", "1"]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


def test_a_module_reads_only_the_configuration_that_it_is_given(tmp_path):
    run = run_host(tmp_path, "{papers: [], sites: {bay: {temperature: 9, salinity: 31}}}")
    assert run.returncode == 0, run.stderr
    assert '"r0"' in (tmp_path / "mine.json").read_text()


def test_a_module_with_a_bad_configuration_raises_an_error(tmp_path):
    run = run_host(tmp_path, "{sights: {}}")
    assert run.returncode == 1 and "The host caught: marinepop" in run.stdout
    assert "Did you mean 'sites'?" in run.stdout


@pytest.mark.parametrize("arguments", [["calder2018"], ["--config", "papers=calder2018"]])
def test_one_paper_can_be_asked_for(tmp_path, arguments):
    plan = run_workflow(tmp_path, "--dry-run", *arguments).stdout
    assert "results/figures/calder2018/fig4_1.png" in plan
    assert "results/figures/h" not in plan and "results/sites" not in plan


def test_a_target_of_an_unknown_site_gets_one_line(tmp_path):
    run = run_workflow(tmp_path, "results/sites/typo/summary.json", check=False)
    assert run.returncode == 1 and "Traceback" not in run.stdout
    assert "there is no site named 'typo'" in run.stdout.splitlines()[-1]
