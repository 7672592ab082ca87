import hashlib
import shutil

import numpy as np
import pytest
import yaml

from marinepop.audit.verify import verify
from marinepop.io.results.files import read_json
from marinepop.pipeline.fingerprint import sha256
from support.clone import git
from support.workflow import PROJECT, run_marinepop, run_workflow


def test_the_manifest_records_the_run(results):
    manifest = read_json(results / "audit/manifest.json")
    figure, claims = "figures/hurford2019/fig2.png", "resources/calder2018/claims.yaml"
    for digest, file in (
        (manifest["outputs"][figure], results / figure),
        (manifest["inputs"]["project"][claims], PROJECT / claims),
    ):
        assert digest == hashlib.sha256(file.read_bytes()).hexdigest()
    assert manifest["packages"]["numpy"] == np.__version__
    commit = git(PROJECT, "rev-parse", "HEAD").strip() if (PROJECT / ".git").exists() else None
    assert manifest["commit"] == commit
    assert set(manifest["settings"]["papers"]) < set(manifest["settings"])


def test_an_untouched_run_verifies(results):
    outcome = verify(results, PROJECT)
    assert outcome.matching > 100 and outcome.faults == outcome.unchecked == []


def test_verify_names_what_was_changed_removed_and_added(results, tmp_path):
    copy = shutil.copytree(results, tmp_path / "sent")
    with (copy / "audit/claims.csv").open("a") as file:
        file.write("\n")
    (copy / "figures/calder2018/fig3_6.pdf").unlink()
    (copy / "tables/extra.csv").touch()
    assert verify(copy, PROJECT).faults == [
        "changed: audit/claims.csv",
        "missing: figures/calder2018/fig3_6.pdf",
        "not in the manifest: tables/extra.csv",
    ]
    said = run_marinepop(tmp_path, "verify", "sent")
    assert said.returncode == 1 and "run `marinepop --cores all`" in said.stdout


def test_a_checksum_rewritten_in_the_manifest_still_disagrees_with_its_job(results, tmp_path):
    copy = shutil.copytree(results, tmp_path / "sent")
    claims, manifest = copy / "audit/claims.csv", copy / "audit/manifest.json"
    before = sha256(claims)
    claims.write_text("id,status\n")
    manifest.write_bytes(manifest.read_bytes().replace(before.encode(), sha256(claims).encode()))
    assert "changed: audit/claims.csv" in verify(copy, PROJECT).faults


@pytest.mark.workflow
@pytest.mark.thorough
def test_verify_names_a_users_changed_input(tmp_path):
    (tmp_path / "m.csv").write_text("patch,a,b\na,0.1,0.2\nb,0.3,0.1\n")
    network = {"connectivity": "m.csv", "source": "columns", "productivity": 2}
    run_workflow(tmp_path, config={"papers": [], "networks": {"n": network}})
    (tmp_path / "m.csv").write_text("patch,a,b\na,0.1,0.2\nb,0.3,0.2\n")
    assert verify(tmp_path / "results", PROJECT).faults == ["changed input: m.csv"]


def test_the_codecheck_manifest_lists_every_figure(results):
    listed = yaml.safe_load((results / "audit/codecheck.yml").read_text(encoding="utf-8"))
    files = {results.parent / entry["file"] for entry in listed["manifest"] if entry["comment"]}
    assert set(results.glob("figures/*/*")) <= files
    assert all(file.is_file() for file in files)
