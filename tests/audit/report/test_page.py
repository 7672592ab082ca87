"""The default run's report, as a reviewer sees it."""

from collections import Counter

import pytest

from marinepop.audit.claims_table import read_claims
from marinepop.pipeline.settings import known_papers
from support.browser import DESKTOP, PHONE, assert_whole, opened, unfold
from support.claims import resource
from support.workflow import PROJECT

PAPERS = known_papers(PROJECT)


@pytest.fixture(scope="module")
def page(results, tmp_path_factory, lacks_system):
    with opened(results, tmp_path_factory.mktemp("report"), lacks_system) as page:
        yield page


@pytest.fixture(scope="module")
def claims(results):
    return read_claims(results / "audit/claims.csv")


def test_every_picture_and_link_works_and_nothing_overflows(page, results):
    assert_whole(page)
    assert page.locator(".paper figure").count() == len(list(results.glob("figures/*/*.png")))
    assert page.locator("#departures, #failed, .withheld").count() == 0
    assert page.locator("#beyond #seasonal").count() == 1


@pytest.mark.parametrize("screen", [PHONE, DESKTOP], ids=["phone", "desktop"])
def test_it_opens_with_the_verdicts_and_the_navigation_stays_in_view(page, screen):
    page.set_viewport_size(screen)
    page.evaluate("scrollTo(0, 0)")
    assert page.locator(".verdict").count() == len(PAPERS)
    assert page.locator(".verdict").first.bounding_box()["y"] < screen["height"] / 2
    page.click("nav a[href='#calder2018']")
    page.wait_for_selector("nav a[href='#calder2018'][aria-current]")
    assert page.evaluate("scrollY") > 5000 and page.locator("nav").bounding_box()["y"] == 0


def test_each_paper_opens_with_its_conclusions_and_lists_each_difference_once(page, claims):
    for paper in PAPERS:
        texts = [entry["text"] for entry in resource(paper, "conclusions")]
        assert page.locator(f"#{paper} .conclusion > p").all_inner_texts() == texts
        differing = [c for c in claims if (c["paper"], c["status"]) == (paper, "differs")]
        assert page.locator(f"#differences-{paper} tbody tr").count() == len(differing)


def test_the_weightiest_difference_comes_first_rounded_for_reading(page):
    first = page.locator("#differences-hurford2019 .difference").first
    assert "near certain" in first.locator("h4").inner_text()
    cells = first.locator("tbody tr").first.locator(".number").all_inner_texts()
    assert [cell.split()[0] for cell in cells] == ["396,088", "51,553", "396,094"]


def test_a_figure_lists_only_its_own_data_and_an_extra_one_stands_in_its_place(page):
    for paper in PAPERS:
        for name, entry in resource(paper, "figures").items():
            figure = f"#{paper}-{name}"
            assert page.locator(f"{figure} .uses a").all_inner_texts() == entry["uses"]
            assert page.locator(f"{figure} .tag.{entry['kind']}").count() == 1
            if entry["kind"] == "extra":
                place = f"#{paper}-{entry['beside']} ~" if "beside" in entry else ".aside"
                assert page.locator(f"{place} {figure}").count() == 1


def test_claims_filter_by_paper_kind_and_status_and_the_plot_leads_to_them(page, claims):
    unfold(page, False)
    counts = Counter((c["paper"], c["kind"], c["status"]) for c in claims)
    shown = page.locator("#claims tbody tr:visible")
    page.click("nav a[href='#claims']")
    assert shown.count() == counts.total()
    page.select_option("select[name=status]", "differs")
    assert shown.count() == sum(claim["status"] == "differs" for claim in claims)
    page.select_option("select[name=paper]", "hurford2019")
    page.select_option("select[name=kind]", "number")
    assert shown.count() == counts["hurford2019", "number", "differs"]
    page.click(".counts a[data-paper=calder2018][data-kind=number][data-status=reproduced]")
    assert shown.count() == counts["calder2018", "number", "reproduced"]

    unfold(page, False)
    marks = page.locator("#numbers svg").last.locator(".mark")
    sides = [(c["published"], c["computed"]) for c in claims if c["kind"] == "number"]
    assert marks.count() == sum(all(side and float(side) for side in pair) for pair in sides)
    marks.first.click()
    assert page.locator("tr:target").is_visible()


def test_the_digest_has_a_line_for_each_paper_and_the_path(results):
    lines = (results / "audit/digest.txt").read_text(encoding="utf-8").splitlines()
    assert sorted(line.partition(":")[0] for line in lines[:-1]) == sorted(PAPERS)
    assert lines[-1] == "Report: results/audit/index.html"
