import re
import sys

import pytest

from marinepop.pipeline import software
from support.workflow import PROJECT


def test_every_dependency_that_can_change_a_result_is_recorded():
    declared = (PROJECT / "pyproject.toml").read_text().partition("dependencies = [")[2]
    names = set(re.findall(r'"([\w-]+)', declared.partition("\n]")[0]))
    plumbing = {"jsonschema", "lazy-loader", "snakemake", "tqdm"}
    assert names - plumbing <= set(software.PACKAGES.values())


@pytest.mark.skipif(sys.version_info[:2] != (3, 11), reason="conda's environment has Python 3.11")
def test_condas_pins_are_the_versions_of_the_pinned_environment():
    pins = software.pinned_for_conda()
    for package in ["python", *software.PACKAGES.values()]:
        assert pins[package] == software.installed(package)
