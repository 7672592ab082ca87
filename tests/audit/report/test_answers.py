"""The report and the digest on a user's own results."""

import math
from pathlib import Path

import pytest
from PIL import Image

from marinepop.audit.report.page import write_report
from marinepop.io.results.files import write_json, write_rows
from support.browser import HOSTILE, assert_whole, opened
from support.workflow import PROJECT

BAY = "St. Mary's <b>Bay (upper) #1 100% ?"
STATIONS = [
    ["station", "r0", "critical_stocking", "note"],
    *([name, "", "", "Too few records."] for name in HOSTILE),
    ["007", "2.5e-05", "inf", ""],
    ["12.3456789", "12.3456789", "51553.48", ""],
    *([f"Farm {n}", f"{1 + math.sin(n):.10g}", f"{n * 997.5}", ""] for n in range(1, 496)),
]


def answer(folder, *names, **summary):
    """Write a summary and some figures and tables, and return their paths."""
    files = [folder / name for name in ("summary.json", *names)]
    for file in files:
        file.parent.mkdir(parents=True, exist_ok=True)
        if file.suffix == ".csv":
            write_rows(STATIONS, file)
        elif file.suffix == ".png":
            Image.new("L", (40, 30)).save(file)
            file.with_suffix(".pdf").touch()
    write_json({"headline": ["Lice increase.", "They double."], "warnings": []} | summary, files[0])
    return [str(file) for file in files]


def report(results, findings, failed=None, **names):
    origin = {"rule": "draw", "script": "draw.py", "caption": "workflow/report/site/fit.rst"}
    write_report(
        results / "audit/index.html",
        **{"papers": [], "sites": [], "networks": [], "user_files": {}, "departures": []} | names,
        findings=findings,
        project=PROJECT,
        origins=dict.fromkeys(findings, origin),
        failed=failed or {},
    )
    for name in ("manifest.json", "codecheck.yml"):
        (results / "audit" / name).touch()
    return (results / "audit/digest.txt").read_text(encoding="utf-8").splitlines()


@pytest.fixture(scope="module")
def page(tmp_path_factory, lacks_system):
    folder = tmp_path_factory.mktemp("user")
    results = folder / "results"
    answer(results / "sites" / BAY, "figures/stale.png", "stale.csv")
    findings = [
        *answer(
            results / "sites" / BAY,
            *("figures/fit.png", "year.csv", "calibration/figures/fit.png", "calibration/a.csv"),
            warnings=HOSTILE[:1],
            notes=HOSTILE[1:],
            calibration={"verdict": ["The links add nothing. Set `<b>scale`."]},
        ),
        *answer(results / "sites/coast", "stations.csv", "figures/ranking.png"),
        *answer(results / "sites/broken", "figures/fit.png", headline=["An old answer."]),
        *answer(results / "networks/fjord", "figures/map.png"),
        *answer(results / "networks/fjord/seasonal", "figures/plan.png", "farms.csv"),
        *answer(results / "sweeps/warmer", "figures/r0.png"),
    ]
    failed = {"sites/broken": HOSTILE[1], "papers/calder2018": "No memory."}
    given = {"sites.broken.observations": ["bad.csv"], "sites.coast.observations": ["good.csv"]}
    names = {"papers": ["calder2018"], "sites": [BAY, "coast", "broken"], "networks": ["fjord"]}
    report(results, findings, failed, user_files=given, **names)
    with opened(results, folder, lacks_system) as page:
        yield page


def test_text_from_a_users_files_stays_text(page):
    assert_whole(page)
    assert all(name in page.inner_text("main") for name in [*HOSTILE, BAY])
    assert page.locator("main script, b, img[src=x]").count() == 0
    assert page.locator("#site-1 p > code").all_inner_texts() == ["<b>scale"]


def test_what_failed_heads_the_page_and_nothing_else_of_it_shows(page):
    head = page.locator("main > *").first
    assert head.locator("dt").all_inner_texts() == ["Site broken", "Paper calder2018"]
    assert head.locator("dd").all_inner_texts() == [HOSTILE[1], "No memory."]
    assert "An old answer" not in page.content() and "sites/broken" not in page.content()
    assert page.locator(".verdict").count() == 0
    assert page.locator("#inputs li").all_inner_texts() == ["sites.coast.observations: good.csv"]


def test_each_part_begins_with_its_headline_and_warnings(page):
    assert page.locator(".answer > h3 + .headline").count() == 5
    assert page.locator("#site-1 .headline + .warnings li").all_inner_texts() == HOSTILE[:1]
    assert page.locator("#site-1 .notes li").all_text_contents() == HOSTILE[1:]
    assert page.locator(".warnings").count() == 1


def test_a_part_shows_what_this_run_made_in_its_subfolders_and_nothing_older(page):
    counts = [page.locator(f"#{part}-1 img").count() for part in ("site", "network", "seasonal")]
    assert counts == [2, 1, 1] and page.locator("#site-1 .results").count() == 2
    assert page.inner_text("#site-1 h4:text('Calibration') + p").startswith("The links add nothing")
    assert "stale" not in page.content()


def test_all_stations_are_shown_and_sort_by_any_column_with_blanks_last(page):
    def sorted_by(name):
        page.click(f"#site-2 th:has-text('{name}')")
        place = page.locator("#site-2 th").all_text_contents().index(name) + 1
        return page.locator(f"#site-2 td:nth-child({place})").all_text_contents()

    rising = sorted_by("critical_stocking")
    assert len(rising) == 500 and rising[:2] == ["997.5", "1,995"] and "51,553" in rising
    assert rising[-4:] == ["inf", "", "", ""]
    assert sorted_by("critical_stocking")[:2] == ["inf", "493,762"]
    assert sorted_by("r0")[-4] == "12.35"
    names = sorted_by("station")
    assert {"007", "12.3456789"} < set(names)
    assert names.index("Farm 10") == names.index("Farm 9") + 1
    page.fill("#site-2 input", "too FEW")
    assert page.locator("#site-2 tbody tr:visible").count() == 3


def test_a_table_that_is_cut_short_says_so_and_does_not_sort(page):
    assert "first 25 of 500 rows" in page.text_content("#site-1 .results summary")
    assert page.locator("#site-1 th button").count() == 0


def test_the_digest_gives_answers_warnings_failures_and_the_path(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    results = Path("results")
    findings = [
        *answer(results / "sites" / BAY, warnings=["Two\nlines \x1b[2J."]),
        *answer(results / "networks/fjord", warnings=["Fresh."]),
        *answer(results / "networks/fjord/seasonal", warnings=["Fresh.", "Fast."]),
        *answer(results / "sweeps/warmer"),
    ]
    failed, changes = {"networks/gone": "No such file."}, [("calder2018.d", 1, 2)]
    assert report(
        results, findings, failed, sites=[BAY], networks=["fjord", "gone"], departures=changes
    ) == [
        f"Site {BAY}: Lice increase.",
        "Network fjord: Lice increase.",
        "Sweep warmer: Lice increase.",
        "Warning: These settings are no longer the paper's: calder2018.d.",
        f"Warning for site {BAY}: Two lines ?[2J.",
        "Warning for network fjord: Fresh.",
        "Warning for network fjord: Fast.",
        "FAILED. Network gone: No such file.",
        "Report: results/audit/index.html",
    ]


def test_the_digest_of_fifty_sites_is_short_and_says_what_it_leaves_out(tmp_path):
    sites = [f"s{number}" for number in range(50)]
    findings = [
        file
        for site in sites
        for file in answer(tmp_path / "sites" / site, warnings=["Cold.", f"{site} is odd."])
    ]
    lines = report(tmp_path, findings, sites=sites)
    assert len(lines) == 13
    assert lines[5:7] == [
        "The report has 45 more sites.",
        "Warning for site s0 and 49 others: Cold.",
    ]
    assert lines[-2] == "The report has 46 more warnings."
