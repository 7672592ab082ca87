from dataclasses import asdict

import pytest

from marinepop.audit.verdicts import judge_paper
from marinepop.papers.measurements import Measurement


def judged(published, measurement, **recorded):
    claim = {"id": "x", "location": "Table 1", "statement": "A.", "published": published}
    return judge_paper("paper", [claim | recorded], {"x": asdict(measurement)})[0]


@pytest.mark.parametrize(
    ("published", "measurement", "status"),
    [
        ("2.33", Measurement(2.3349), "reproduced"),
        ("2.33", Measurement(2.3351), "differs"),
        ("2.30", Measurement(2.31), "differs"),
        ("2.3", Measurement(2.31), "reproduced"),
        ("27000", Measurement(26520), "differs"),
        ("2.7e4", Measurement(26520), "reproduced"),
        ("-0.02", Measurement(-0.033), "differs"),
        ("0", Measurement(0.7), "differs"),
        ("3/7", Measurement(3 / 7 + 1e-13), "reproduced"),
        ("3/7", Measurement(0.4286), "differs"),
        ("61406", Measurement(60510, 58800, 62300), "within_rounding"),
        ("61406", Measurement(60510, 58800, 61400), "differs"),
        ("2.33", Measurement(), "differs"),
        ("2.33", Measurement(2.33, needs_data="The authors' matrix."), "needs_data"),
        (None, Measurement(True), "reproduced"),
        (None, Measurement(False), "differs"),
        (None, Measurement.spanning(False, [False, True]), "within_rounding"),
    ],
)
def test_status(published, measurement, status):
    assert judged(published, measurement)["status"] == status


def test_a_difference_says_how_much_and_why_or_that_no_cause_is_known():
    assert judged("200", Measurement(150))["note"] == (
        "Computed is 50 below published (25 %). No cause is known."
    )
    assert judged("200", Measurement(150), cause="A coarse grid")["note"].endswith("coarse grid.")
    assert judged("200", Measurement(200), cause="A coarse grid")["note"] == ""


def test_a_claim_within_rounding_gives_the_range():
    row = judged("1.12", Measurement(1.13, 1.101, 1.158))
    assert "1.101 to 1.158" in row["note"]
    assert (row["low"], row["high"]) == ("1.101", "1.158")


def test_a_stand_in_value_is_not_shown_as_computed():
    assert judged("2.33", Measurement(9.9, needs_data="The matrix."))["computed"] == ""


def test_a_claim_without_a_measurement_is_a_fault():
    with pytest.raises(KeyError, match="lost"):
        judge_paper("paper", [{"id": "lost"}], {})
