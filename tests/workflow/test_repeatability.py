"""The same inputs give the same bytes, and a change rebuilds what it touches and no more."""

import os
import re
import shlex
import signal
import subprocess

import pytest

from marinepop.audit.claims_table import read_claims
from support.clone import checksums, clone, edited, git, rewritten_by
from support.slurm import wait_for
from support.workflow import PROJECT, run_workflow, snakemake_command

pytestmark = [pytest.mark.workflow, pytest.mark.thorough]

NOTHING = "Nothing to be done"


@pytest.fixture(scope="module")
def second(tmp_path_factory):
    """Another clone, with a default run on one core. Tests leave its sources as they find them."""
    folder = clone(tmp_path_factory.mktemp("clone") / "another folder")
    run_workflow(folder, project=folder, cores=1)
    return folder


def rerun(folder, *arguments, **options):
    return run_workflow(folder, *arguments, project=folder, **options)


def planned(folder):
    """The results that a run would now make again."""
    rows = [line.split("\t") for line in rerun(folder, "--summary").stdout.splitlines()]
    pending = [row[0] for row in rows if row[-1] == "update pending"]
    return {name.removeprefix("results/") for name in pending if name.startswith("results/")}


def owners(names, kind):
    return {name.split("/")[1] for name in names if name.startswith(f"{kind}/")}


def test_two_clones_on_one_core_and_on_two_give_the_same_bytes(second, results):
    assert checksums(second / "results") == checksums(results)


def test_a_second_run_does_nothing(second):
    assert NOTHING in rerun(second).stdout


def test_a_docs_commit_rebuilds_nothing(second):
    for page in ("README.md", "docs/developing.md", "config/README.md"):
        with (second / page).open("a") as file:
            file.write("\nOne more line.\n")
    git(second, "commit", "--all", "--message", "Edit the docs")
    assert NOTHING in rerun(second).stdout


def test_switching_to_a_branch_and_back_rebuilds_nothing(second):
    git(second, "switch", "--create", "experiment")
    for name in ("workflow/lib/marinepop/errors.py", "resources/hurford2019/claims.yaml"):
        with (second / name).open("a") as file:
            file.write("# edited\n")
    git(second, "commit", "--all", "--message", "Try something")
    assert planned(second)
    git(second, "switch", "-")
    assert NOTHING in rerun(second).stdout


@pytest.mark.parametrize(
    ("module", "touched", "untouched"),
    [
        ("biology/hurford2019.py", {"hurford2019"}, {"calder2018", "harrington2022"}),
        ("biology/harrington2023.py", {"harrington2023"}, {"calder2018", "hurford2019"}),
        ("plots/matplotlibrc", {"calder2018", "hurford2019", "harrington2020"}, set()),
    ],
)
def test_edited_code_rebuilds_the_figures_that_use_it(second, module, touched, untouched):
    with edited(second / "workflow/lib/marinepop" / module, lambda text: text + "# edited\n"):
        papers = owners(planned(second), "figures")
    assert touched <= papers
    assert not untouched & papers


def test_an_edited_report_template_rebuilds_the_audit_alone(second):
    style = second / "workflow/lib/marinepop/audit/report/templates/style.css"
    with edited(style, lambda text: text + "p {}\n"):
        assert {name.split("/")[0] for name in planned(second)} == {"audit"}


def test_a_changed_site_of_a_paper_rebuilds_that_paper_alone(second):
    def fresher(text):
        return text.replace("salinity: [30.8,", "salinity: [29.8,")

    with edited(second / "config/papers/hurford2019.yaml", fresher):
        names = planned(second)
    assert "hurford2019-NS" in owners(names, "sites")
    assert owners(names, "figures") == {"hurford2019"}


# Last of those that use `second`, as it leaves other results there.
def test_a_changed_vital_rate_changes_the_lice_and_not_the_goby_and_the_report_says_so(second):
    results = second / "results"
    before, claims = checksums(results), read_claims(results / "audit/claims.csv")
    assert "no longer the paper" not in (results / "audit/index.html").read_text()

    def deadlier(text):
        return text.replace("longest_hours: 1963", "longest_hours: 1500")

    with edited(second / "config/papers/hurford2019.yaml", deadlier):
        written = rewritten_by(lambda: rerun(second), results)

    assert "hurford2019" in owners(written, "figures")
    assert not {"calder2018", "harrington2020", "harrington2022"} & owners(written, "figures")
    figure = "figures/hurford2019/fig2.png"
    assert checksums(results)[figure] != before[figure]
    moved = {
        old["paper"]
        for old, new in zip(claims, read_claims(results / "audit/claims.csv"), strict=True)
        if old["computed"] != new["computed"]
    }
    assert "hurford2019" in moved and "calder2018" not in moved
    page = (results / "audit/index.html").read_text()
    assert "no longer the paper" in page and "parasite_mortality.longest_hours" in page


def monthly_record(mean):
    swing = (-3, -4, -3, -2, 0, 2, 3, 4, 3, 2, 0, -2)
    rows = [f"2020-{month:02}-15,{mean + step},31" for month, step in enumerate(swing, 1)]
    return "\n".join(["date,temperature,salinity", *rows, ""])


def test_a_changed_input_is_noticed_even_with_an_old_modification_time(tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.csv").write_text(monthly_record(8))
    sites = {name: {"observations": f"{name}.csv"} for name in "ab"}
    run_workflow(tmp_path, config={"papers": [], "sites": sites})
    before = checksums(tmp_path / "results")

    (tmp_path / "a.csv").write_text(monthly_record(9))
    os.utime(tmp_path / "a.csv", (0, 0))
    written = rewritten_by(lambda: run_workflow(tmp_path), tmp_path / "results")

    assert owners(written, "sites") == {"a"}
    assert checksums(tmp_path / "results")["sites/a/summary.json"] != before["sites/a/summary.json"]


def documented_resume():
    """The arguments of each command that the docs give for resuming."""
    page = (PROJECT / "docs/running.md").read_text(encoding="utf-8")
    block = re.search(r"## After an interruption.*?```sh\n(.*?)```", page, re.DOTALL)[1]
    return [shlex.split(line, comments=True)[3:] for line in block.splitlines()]


def test_a_run_killed_in_mid_job_resumes_to_the_same_bytes(tmp_path, results):
    paper = "harrington2020"
    (tmp_path / "config").mkdir()
    (tmp_path / "config/config.yaml").write_text(f"papers: [{paper}]")
    figures = tmp_path / "results/figures" / paper
    with subprocess.Popen(
        snakemake_command(tmp_path), stderr=subprocess.DEVNULL, start_new_session=True
    ) as run:
        try:
            wait_for((figures / "fig5.png").exists, seconds=600)
        finally:
            os.killpg(run.pid, signal.SIGKILL)
    assert not (tmp_path / "results/audit/manifest.json").exists()
    (figures / "fig5.png").write_bytes(b"cut short")

    for arguments in documented_resume():
        run_workflow(tmp_path, *arguments)

    for kind in ("figures", "data"):
        assert checksums(tmp_path / "results" / kind / paper) == checksums(results / kind / paper)


def test_a_failed_job_leaves_no_partial_output(tmp_path):
    folder = clone(tmp_path / "clone")

    def fail_after_the_first_file(text):
        return text.replace('figure.set_layout_engine("none")', 'raise OSError("disk full")')

    with edited(folder / "workflow/lib/marinepop/plots/style.py", fail_after_the_first_file):
        run = rerun(folder, "--config", "papers=[harrington2022]", check=False)
    assert run.returncode != 0 and "disk full" in run.stdout
    assert list(folder.glob("results/figures/*/*")) == []
