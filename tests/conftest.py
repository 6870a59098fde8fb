import gc
import os

import pytest
import tenacity
from hypothesis import HealthCheck, settings

from forecaster.service import webhook
from forecaster.warehouse.connection import retries
from tests.databases import postgres, postgres_template, sqlite, sqlserver, warehouse  # noqa: F401
from tests.scripted_driver import driver  # noqa: F401
from tests.support import NO_REFERENCE_DATA

pytest_plugins = ["tests.tsql"]

gc.set_threshold(50_000)

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=15,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _no_settings_from_outside(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    for name in list(os.environ):
        if name.startswith("FORECASTER_") and not name.startswith("FORECASTER_TEST_"):
            monkeypatch.delenv(name)


@pytest.fixture(autouse=True)
def _short_pauses(monkeypatch):
    for module in (retries, webhook):
        monkeypatch.setattr(module, "BACK_OFF", tenacity.wait_fixed(0.02))


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup():
    """What outlives a test, libraries above all, need not be searched for garbage again."""
    gc.collect()
    gc.freeze()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """With FORECASTER_TEST_NO_SKIPS, as in CI, a missing server or tool is a failure."""
    report = yield
    strict = os.environ.get("FORECASTER_TEST_NO_SKIPS")
    if strict and report.skipped and NO_REFERENCE_DATA not in str(report.longrepr):
        report.outcome, report.longrepr = "failed", f"May not skip here: {report.longrepr}"
    return report
