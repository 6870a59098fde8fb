"""`forecaster status`, the webhook, and what neither may give away."""

import json
import logging
import sys
from datetime import UTC, datetime, timedelta

import pytest

from forecaster import pipeline
from forecaster.cli import main
from forecaster.service import unattended
from forecaster.service.webhook import report_failure
from forecaster.settings.loading import build_settings
from forecaster.warehouse.output.publish import start_run
from forecaster.warehouse.output.schema.runs import run
from tests.run_support import CATALOGUE, QUICK, shown
from tests.support import AS_OF

RUN = ("run", "--policy", "classic", "--model", QUICK["forecast.model"], "--as-of")


@pytest.fixture
def forecaster(monkeypatch, capsys):
    """The command in this process: its exit code, and all that it printed."""

    def call(warehouse, *arguments):
        with monkeypatch.context() as patch:
            patch.setattr(logging.root, "handlers", [])
            patch.setattr(sys, "argv", ["forecaster", *arguments, "--db", warehouse.url])
            with pytest.raises(SystemExit) as ended:
                main()
        return ended.value.code, "".join(capsys.readouterr())

    return call


def test_status_follows_the_full_runs(warehouse, forecaster, hook, monkeypatch):
    def status():
        code, said = forecaster(warehouse, "status", "--json")
        answer = json.loads(said)
        assert code == (0 if answer["healthy"] else 1) == forecaster(warehouse, "status")[0]
        return answer

    monkeypatch.setenv("FORECASTER_RUN__WEBHOOK_URL", hook.url)
    warehouse.sell(CATALOGUE)
    assert "No full run" in status()["problems"][0]
    assert forecaster(warehouse, *RUN, "2025-01-01")[0] == 0
    good = status()
    assert (good["healthy"], good["running"], good["last_run"]) == (True, None, good["published"])
    assert (good["published"]["sku_count"], good["published"]["as_of"]) == (6, "2025-01-01")
    finished = datetime.fromisoformat(good["published"]["finished_at"])
    assert abs(datetime.now(UTC) - finished) < timedelta(minutes=20)

    assert forecaster(warehouse, *RUN, "2025-01-01", "--sku", "P11")[0] == 2
    assert forecaster(warehouse, "run", "--model", "gomperz")[0] == 2
    with start_run(warehouse.settings(), AS_OF, full=False):
        assert forecaster(warehouse, *RUN, "2025-01-01")[0] == 3
    assert status()["healthy"]
    assert hook.calls == []

    assert forecaster(warehouse, *RUN, "2025-03-01")[0] == 1
    assert shown(warehouse) == {1: 72}
    bad = status()
    assert (bad["published"]["run_id"], bad["last_run"]["status"]) == (1, "failed")
    assert "stale" in bad["problems"][0]
    assert [(call["event"], call["as_of"]) for call in hook.calls] == [("run_failed", "2025-03-01")]
    assert hook.calls[0]["error"] == bad["last_run"]["error"]

    code, said = forecaster(warehouse, *RUN, "2025-03-01", "--force")
    assert (code, "Warning: The feed looks stale" in said) == (0, True)
    assert status()["healthy"]
    with warehouse.engine.begin() as db:
        then = finished.replace(tzinfo=None) - timedelta(hours=40)
        db.execute(run.update().values(finished_at=then))
    assert "40 hours old" in status()["problems"][0]


def test_status_answers_in_json_when_the_database_does_not(postgres, forecaster):
    postgres.url += "_typo"
    code, said = forecaster(postgres, "status", "--json")
    assert (code, json.loads(said)["healthy"]) == (1, False)


def test_a_nightly_run_whose_table_has_gone_is_reported(sqlite, hook):
    with pytest.raises(Exception, match="movements"):
        unattended.run(sqlite.settings({"run.webhook_url": hook.url}), AS_OF)
    assert "movements" in hook.calls[0]["text"]


def test_no_password_is_logged_stored_or_sent(sqlite, forecaster, hook, monkeypatch):
    secret = "Tr0ub4dor&3"
    build_settings({"db": "postgresql://erp:Tr0ub4dor%263@127.0.0.1/erp"})

    def careless(*_):
        logging.getLogger("driver").warning("logging in with %s", secret)
        raise RuntimeError(f"bad login\0 erp/{secret}")

    monkeypatch.setattr(pipeline, "read_snapshot", careless)
    monkeypatch.setenv("FORECASTER_RUN__WEBHOOK_URL", hook.url)
    code, said = forecaster(sqlite, "run")
    assert code == 1
    table = sqlite.view("forecast_runs").to_csv()
    for text in (said, table, hook.calls[0]["text"], hook.calls[0]["error"]):
        assert "erp/***" in text
        assert secret not in text
        assert "T0KEN" not in text
    assert "logging in with ***" in said


@pytest.mark.parametrize(
    ("answers", "calls", "delivered"),
    [([503, 429], 3, True), ([500] * 3, 3, False), ([404], 1, False), ([302], 1, False)],
)
def test_a_webhook_in_trouble_is_only_logged(hook, caplog, answers, calls, delivered):
    hook.answers = answers
    url = hook.url.replace("//", "//me:p%40ss@")
    report_failure(build_settings({"run.webhook_url": url}).run, AS_OF, "<!channel> failed")
    assert len(hook.calls) == calls
    assert (hook.calls[0]["path"], hook.calls[0]["login"]) == ("/hook/T0KEN", "Basic bWU6cEBzcw==")
    assert "<" not in hook.calls[0]["text"]
    assert ("not delivered" not in caplog.text) == delivered
    assert "T0KEN" not in caplog.text
