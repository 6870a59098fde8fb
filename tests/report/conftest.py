import shutil

import pytest

from forecaster.report.site import write_report
from tests.report.sample import publish_sample
from tests.support import Warehouse

# The first is Chromium without its own windows, which take most of the time to open a page.
_PROGRAMS = ("chromium-headless-shell", "chromium", "chromium-browser")
_QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="session")
def published(tmp_path_factory):
    """Shared: tests only read it."""
    path = tmp_path_factory.mktemp("published") / "warehouse.db"
    warehouse = Warehouse(f"sqlite:///{path.as_posix()}")
    publish_sample(warehouse)
    return warehouse


@pytest.fixture(scope="session")
def report(published, tmp_path_factory):
    folder = tmp_path_factory.mktemp("report") / "a folder #1 é"
    return write_report(published.settings({"report.title": "R&D <b>parts</b>"}), folder)


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api")
    if not (program := next(filter(None, map(shutil.which, _PROGRAMS)), None)):
        pytest.skip("Chromium is not on PATH")
    with playwright.sync_playwright() as driver:
        chromium = driver.chromium.launch(executable_path=program, args=_QUIET)
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser, tmp_path_factory):
    """A page on which any error, dialog or request for another's file fails the test."""
    page = browser.new_page(viewport={"width": 1280, "height": 900})
    page.faults, requests = [], []
    page.on("console", lambda message: page.faults.append(message.text))
    page.on("pageerror", lambda error: page.faults.append(str(error)))
    page.on("dialog", lambda dialog: (page.faults.append(dialog.message), dialog.dismiss()))
    page.on("request", lambda request: requests.append(request.url))
    yield page
    page.close()
    assert page.faults == []
    folder = requests[0].partition("index.html")[0]
    assert folder.startswith(tmp_path_factory.getbasetemp().as_uri())
    assert [url for url in requests if not url.startswith(folder)] == []
