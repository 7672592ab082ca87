import json

import numpy as np
import pytest
import xarray as xr
from matplotlib.image import imsave

from marinepop.audit.compare import differences
from marinepop.io.results.files import write_dataset

CLAIMS = "id,computed,status,note\na,{},{},Holds for {} of 60 at a rate of {}.\nb,3e10,differs,\n"


@pytest.fixture
def compare(tmp_path):
    def run(suffix, given, fresh, write=lambda text, path: path.write_text(text), **options):
        files = [tmp_path / f"{name}{suffix}" for name in ("given", "fresh")]
        for content, file in zip((given, fresh), files, strict=True):
            write(content, file)
        found = differences(*files, **options)
        return found and [difference.text for difference in found]

    return run


@pytest.mark.parametrize(
    ("given", "named"),
    [
        (("2.0000001e-9", "differs", 59, 0.124), None),
        (("2.1e-9", "differs", 59, 0.123), "a, computed is 2.1e-09, recomputed 2e-09"),
        (("1", "reproduced", 59, 0.123), "a, status is 'reproduced', recomputed 'differs'"),
        (("2e-9", "differs", 60, 0.123), "a, note is"),
        (("2e-9", "differs", 59, 0.125), "a, note is"),
        (("", "differs", 59, 0.123), "a, computed is"),
    ],
)
def test_a_table_differs_beyond_its_last_digits_and_a_verdict_comes_first(compare, given, named):
    found = compare(".csv", CLAIMS.format(*given), CLAIMS.format("2e-9", "differs", 59, 0.123))
    assert found[0].startswith(named) if named else found == []


def test_the_largest_difference_of_a_summary_is_first_and_a_lost_key_is_one(compare):
    fresh = {"r0": 2, "intervals": {"low": 1}, "warnings": ["Few records."], "none": None}
    given = {"r0": 2.1, "intervals": {"low": 2}, "warnings": [], "none": None}
    assert compare(".json", json.dumps(given), json.dumps(fresh)) == [
        "intervals.low is 2, recomputed 1 (50 % apart)",
        "r0 is 2.1, recomputed 2 (4.8 % apart)",
        "warnings[0] is missing",
    ]


def test_another_releases_wording_is_passed_over_but_not_its_numbers(compare):
    given, fresh = '{"r0": 2, "note": "Old."}', '{"r0": 3, "note": "New.", "more": 1}'
    assert len(compare(".json", given, fresh, numbers_only=True)) == 1


def test_data_are_compared_entry_by_entry(compare):
    def write(values, path):
        write_dataset(xr.Dataset({"x": ("day", values)}), path)

    assert compare(".nc", [1 + 1e-9, np.nan, 1e-17], [1, np.nan, 0], write) == []
    assert compare(".nc", [1, 2, 3], [1, np.nan, 3], write) == ["x[1] is 2, recomputed nan"]


def test_a_figure_may_differ_in_a_few_pixels_only(compare):
    def write(count, path):
        imsave(path, (np.arange(300 * 300) < count).reshape(300, 300), cmap="gray")

    assert compare(".png", 1000, 1003, write) == []
    assert compare(".png", 1000, 1900, write) == ["1.00% of its pixels differ"]


def test_a_damaged_file_is_named_and_a_pdf_is_not_compared(compare):
    assert compare(".json", "{", "{}")[0].startswith("it cannot be read")
    assert compare(".pdf", "a", "b") is None
