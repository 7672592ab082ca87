"""The report in a real browser, opened from disk after its folder was zipped and sent on."""

import shutil
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import unquote, urlsplit

from playwright.sync_api import Error, sync_playwright

DESKTOP = {"width": 1280, "height": 800}
PHONE = {"width": 375, "height": 700}

HOSTILE = ["<script>alert(1)</script>", "<img src=x onerror=alert(1)>", "{{7*7}} $a_b$ =1+1"]


@contextmanager
def opened(results, folder, lacks_system):
    """The page, offline. A failed request or script fails the test."""
    archive = shutil.make_archive(str(folder / "audit"), "zip", results / "audit")
    shutil.unpack_archive(archive, folder / "unpacked here")
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    troubles = []
    with sync_playwright() as playwright:
        try:
            chromium = playwright.chromium.launch(executable_path=found)
        except Error as error:
            lacks_system(f"no Chromium: {error.message.splitlines()[0]}")
        page = chromium.new_page(viewport=DESKTOP, offline=True)
        for event in ("pageerror", "requestfailed", "dialog"):
            page.on(event, lambda trouble: troubles.append(trouble))
        page.goto((folder / "unpacked here/index.html").as_uri())
        yield page
        chromium.close()
    assert troubles == []


def unfold(page, is_open=True):
    page.eval_on_selector_all("details", "(all, open) => all.forEach(d => d.open = open)", is_open)


def assert_whole(page):
    """Every picture loads, every link leads somewhere in the folder, and nothing overflows."""
    unfold(page)
    widths = page.evaluate("""() => Promise.all([...document.images].map((image) =>
        new Promise((resolve) => {
            image.onload = image.onerror = () => resolve(image.naturalWidth);
            image.loading = "eager";
            if (image.complete) resolve(image.naturalWidth);
        })))""")
    assert widths and min(widths) > 0
    for screen in (PHONE, DESKTOP):
        page.set_viewport_size(screen)
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), screen
    folder = Path(unquote(urlsplit(page.url).path)).parent
    anchors = page.eval_on_selector_all("[id]", "all => all.map(part => part.id)")
    assert len(anchors) == len(set(anchors))
    links = page.eval_on_selector_all("a", "all => all.map(a => a.getAttribute('href'))")
    for link in map(urlsplit, set(links)):
        target = (folder / unquote(link.path or "index.html")).resolve()
        assert not link.scheme and target.is_file() and target.is_relative_to(folder), link
        assert not link.fragment or link.fragment in anchors, link
