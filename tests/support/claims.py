"""Which of a paper's claims stay put when its parameters are disturbed."""

import math

from marinepop.pipeline.yaml_text import read_as_text
from support.workflow import PROJECT


def resource(paper, name):
    """One of a paper's YAML files, such as its claims or its causes."""
    return read_as_text(PROJECT / "resources" / paper / f"{name}.yaml")


def claims_of_kind(paper, kind):
    """The ids of a paper's numbers, statements or theorems."""
    return {claim["id"] for claim in resource(paper, "claims") if claim["kind"] == kind}


def unmoved_numbers(paper, usual, *disturbed):
    """The claims of kind number whose measurement is the same in every disturbed set."""

    def same(first, second):
        return first == second if None in (first, second) else math.isclose(first, second)

    return {
        key
        for key in claims_of_kind(paper, "number")
        if all(same(usual[key].value, other[key].value) for other in disturbed)
    }
