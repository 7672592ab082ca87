"""Every folder here is read rightly, or refused by name. README.md describes the folders."""

import json
import re
from pathlib import Path

import pytest
import yaml

from marinepop.answers.site.fit import fit_site
from marinepop.errors import InputError
from marinepop.io.tables.opening import as_list

CASES = sorted(file.parent for file in Path(__file__).parent.glob("*/*/expected.json"))


def answer_site(config):
    site = config["sites"]["site"]
    fit = fit_site(as_list(site["observations"]), site)
    return {name: list(one.coefficients) for name, one in fit.variables.items()}, fit.warnings


ANSWER = {"sites": answer_site}
TOLERANCE = {"temperature": {"abs": 0.12}, "salinity": {"abs": 0.12}, "r0": {"rel": 0.02}}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_case(case, monkeypatch):
    monkeypatch.chdir(case)
    expected = json.loads(Path("expected.json").read_text(encoding="utf-8"))
    config = yaml.safe_load(Path("config.yaml").read_text(encoding="utf-8"))
    try:
        found, warnings = ANSWER[case.parent.name](config)
    except InputError as refusal:
        pattern = expected.get("refusal") or expected.get("or_names")
        if pattern and re.search(pattern, str(refusal), re.IGNORECASE):
            return
        raise
    assert "refusal" not in expected
    if "or_names" in expected and re.search(expected["or_names"], " ".join(warnings)):
        return
    compared = TOLERANCE.keys() & expected.keys()
    assert compared
    for key in compared:
        assert found[key] == pytest.approx(expected[key], **TOLERANCE[key]), key
