from dataclasses import asdict

import pytest

from marinepop.audit.verdicts import judge_paper
from marinepop.papers.measurements import Measurement

GRID = {"id": "grid", "title": "A grid", "explanation": "It was coarse", "certainty": "inferred"}


def judged(published, measurement, **recorded):
    claim = {"id": "x", "location": "Table 1", "statement": "A.", "published": published}
    claim |= {"kind": "number" if published else "statement"} | recorded
    return judge_paper("paper", [claim], {"x": asdict(measurement)}, [GRID])[0].row()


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
    assert judged("200", Measurement(150, under_cause=200))["under_cause"] == ""


@pytest.mark.parametrize(
    ("published", "value", "under_cause", "cell", "said"),
    [
        ("200", 150, 200.4, "200.4", "it is 200.4, which agrees with the digits printed."),
        (
            "396088",
            51553,
            396094.2,
            "396094.2",
            "396,094, which is 6.2 above published (0.0016 %).",
        ),
        ("200", 150, None, "", "No value was computed under this cause."),
        (None, False, True, "holds", "Under this cause it holds."),
        (None, False, False, "does not hold", "Under this cause it still does not hold."),
    ],
)
def test_a_cause_says_how_near_it_comes_and_changes_no_status(
    published, value, under_cause, cell, said
):
    row = judged(published, Measurement(value, under_cause=under_cause), cause="grid")
    assert (row["status"], row["cause"], row["under_cause"]) == ("differs", "A grid", cell)
    assert "Cause (inferred): It was coarse. " in row["note"] and row["note"].endswith(said)


def test_a_reproduced_claim_has_no_cause():
    row = judged("200", Measurement(200, under_cause=201), cause="grid")
    assert row["note"] == row["cause"] == row["under_cause"] == ""


@pytest.mark.parametrize(
    "entry", [{"cause": "mesh"}, {"kind": "theorem"}, {"kind": "guess"}, {"weight": "heavy"}]
)
def test_a_faulty_entry_is_refused(entry):
    with pytest.raises(ValueError, match="paper-x"):
        judged("200", Measurement(200), **entry)


def test_a_claim_within_rounding_gives_the_range():
    row = judged("1.12", Measurement(1.13, 1.101, 1.158))
    assert "1.101 to 1.158" in row["note"]
    assert (row["low"], row["high"]) == ("1.101", "1.158")


def test_a_stand_in_value_is_not_shown_as_computed():
    assert judged("2.33", Measurement(9.9, needs_data="The matrix."))["computed"] == ""


def test_a_claim_without_a_measurement_is_a_fault():
    with pytest.raises(KeyError, match="lost"):
        judge_paper("paper", [{"id": "lost"}], {})
