import numpy as np

from marinepop.papers.evidence import (
    agree,
    close,
    exactly,
    explained,
    holds,
    in_order,
    number,
    sometimes,
    spanned,
    tally,
)


def test_comparisons_fail_beyond_their_tolerance_or_on_nan():
    assert agree([1, 2], [1, 2 + 1e-10], "They").value
    assert agree([1, 2], [1, 2.00001], "They").detail == "They differ by 0.0005 %"
    assert not agree([1, 2], [1, 2.00001], "They").value
    assert not close([1, np.nan], [1, np.nan]) and not close(1, 0)
    assert in_order(1, 1 - 1e-12, 2) and not in_order(1, 0.999, 2) and not in_order(1, np.nan)
    assert exactly("ab", "ba", "Sites").value and not exactly("a", "ab", "Sites").value


def test_trials_are_counted_and_none_at_all_shows_nothing():
    assert tally([True, False, True]).detail == "Holds for 2 of 3 random models"
    assert tally([True]).value and not tally([True, False]).value
    assert sometimes([False, True]).value and not sometimes([False]).value
    assert not (tally([]).value or sometimes([]).value or holds([], "").value)


def test_a_range_and_a_cause_leave_the_value_alone():
    claims = {"a": number(2), "b": number(np.inf)}
    ranged = spanned(claims, [{"a": number(1)}, {"a": number(np.nan)}])
    found = explained(ranged, {"a": number(7)})
    assert (found["a"].value, found["a"].low, found["a"].high, found["a"].under_cause) == (
        2,
        1,
        2,
        7,
    )
    assert found["b"].value is None
