"""The report in a real browser, opened from disk after its folder was zipped and sent on."""

import shutil
from collections import Counter
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from playwright.sync_api import Error, sync_playwright

from marinepop.audit.claims_table import read_claims
from support.workflow import run_workflow

pytestmark = pytest.mark.workflow

SCREENS = {"desktop": {"width": 1280, "height": 800}, "phone": {"width": 375, "height": 700}}


@pytest.fixture(scope="module")
def browser(lacks_system):
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    with sync_playwright() as playwright:
        try:
            chromium = playwright.chromium.launch(executable_path=found)
        except Error as error:
            lacks_system(f"no Chromium: {error.message.splitlines()[0]}")
        yield chromium
        chromium.close()


def sent_on(results, folder):
    archive = shutil.make_archive(str(folder / "audit"), "zip", results / "audit")
    shutil.unpack_archive(archive, folder / "unpacked here")
    return folder / "unpacked here"


@pytest.fixture(scope="module")
def report(results, tmp_path_factory):
    return sent_on(results, tmp_path_factory.mktemp("report"))


@pytest.fixture(params=SCREENS)
def visit(request, browser):
    """Open a report offline with everything unfolded; a failed request or script fails the test."""
    context = browser.new_context(viewport=SCREENS[request.param], offline=True)
    troubles = []

    def open_page(folder):
        page = context.new_page()
        for event in ("pageerror", "requestfailed", "dialog"):
            page.on(event, lambda trouble: troubles.append(trouble))
        page.goto((folder / "index.html").as_uri())
        page.evaluate("for (const part of document.querySelectorAll('details')) part.open = true")
        return page

    yield open_page
    context.close()
    assert troubles == []


def assert_whole(page, folder):
    widths = page.evaluate("""() => Promise.all([...document.images].map(async (image) => {
        image.loading = "eager";
        await image.decode();
        return image.naturalWidth;
    }))""")
    assert widths and min(widths) > 0
    assert page.evaluate("document.documentElement.scrollWidth <= window.innerWidth")
    anchors = page.evaluate("[...document.querySelectorAll('[id]')].map((part) => part.id)")
    for link in map(urlsplit, set(page.evaluate("[...document.links].map((a) => a.href)"))):
        target = Path(unquote(link.path))
        assert link.scheme == "file" and target.is_file() and target.is_relative_to(folder), link
        assert not link.fragment or link.fragment in anchors, link


def test_every_picture_and_link_works_and_nothing_overflows(visit, report, results):
    page = visit(report)
    assert_whole(page, report)
    assert page.locator("#figures figure").count() == len(list(results.glob("figures/*/*.png")))


def test_it_opens_with_the_verdicts_then_the_differences(visit, report):
    page = visit(report)
    assert page.locator("h2").all_inner_texts()[:2] == ["Verdicts", "Differences"]
    assert page.locator(".verdict").count() == 5
    assert page.locator(".verdict").first.bounding_box()["y"] < page.viewport_size["height"]
    differing = [c for c in read_claims(report / "claims.csv") if c["status"] == "differs"]
    assert page.locator("#differences tbody tr").count() == len(differing)
    assert page.locator("#departures").count() == 0
    assert page.locator("#beyond #seasonal").count() == 1


def test_claims_filter_by_paper_and_status(visit, report):
    page = visit(report)
    counts = Counter((c["paper"], c["status"]) for c in read_claims(report / "claims.csv"))
    shown = page.locator("#claims tbody tr:visible")
    assert shown.count() == counts.total()
    page.select_option("select[name=status]", "differs")
    assert shown.count() == sum(n for (_, status), n in counts.items() if status == "differs")
    page.select_option("select[name=paper]", "hurford2019")
    assert shown.count() == counts["hurford2019", "differs"]
    page.click(".counts a[data-paper=calder2018][data-status=reproduced]")
    assert shown.count() == counts["calder2018", "reproduced"]


HOSTILE = ["<script>alert(1)</script>", "<img src=x onerror=alert(1)>", "{{7*7}} $a_b$ =1+1"]


@pytest.fixture(scope="module")
def users_report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("user")
    rows = [",".join(["patch", *HOSTILE]), *(f"{name},0.1,0.2,0.3" for name in HOSTILE)]
    (folder / "<B>links & $(more)'s.csv").write_text("\n".join(rows))
    network = {"connectivity": "<B>links & $(more)'s.csv", "source": "columns", "productivity": 2}
    site = {"temperature": [9, -3, -2], "salinity": 31}
    config = {"papers": [], "networks": {"Ingøy fjord": network}, "sites": {"NO": site}}
    run_workflow(folder, config=config)
    return sent_on(folder / "results", folder)


def test_text_from_a_users_files_stays_text(visit, users_report):
    page = visit(users_report)
    assert_whole(page, users_report)
    text = page.inner_text("main")
    assert all(name in text for name in [*HOSTILE, "Ingøy fjord", "<B>links & $(more)'s.csv"])
    assert page.locator("script, b, img[src=x]").count() == 0
