"""The nightly service: simulated years, and the real command."""

import os
import signal
import subprocess
import sys
import threading
import time
from datetime import UTC, date, datetime, timedelta
from types import SimpleNamespace

import pytest

from forecaster.errors import UsageError
from forecaster.service import run_process, scheduler
from forecaster.settings.loading import build_settings
from forecaster.warehouse.output.health import Status, read_status
from tests.run_support import CATALOGUE, PATIENCE, QUICK, statuses, until


class Simulation:
    """The service and its trigger on a made-up clock. Runs end at once with the given codes."""

    def __init__(self, monkeypatch, at="02:30", zone="Europe/Rome", published=None, flags=None):
        times = {"schedule.at": at, "schedule.timezone": zone}
        self.settings = build_settings(times | (flags or {}))
        self.published, self.codes, self.runs = published, [], []
        monkeypatch.setattr(scheduler, "read_status", self._status)

    def _status(self, _):
        return Status((), published=self.published and SimpleNamespace(as_of=self.published))

    def _launch(self, as_of):
        code = self.codes.pop(0) if self.codes else 0
        if isinstance(code, Exception):
            raise code
        self.runs.append((as_of, self.now))
        self.published = self.published if code else as_of
        return SimpleNamespace(poll=lambda: code, returncode=code)

    def serve(self, start, end):
        """A newly started service. Returns the as-of date and local time of each run."""
        service = scheduler.Service(self.settings, self._launch, threading.Event())
        trigger, zone = scheduler._Trigger(service.nights), service.nights.zone
        self.runs, self.now = [], datetime.fromisoformat(start).replace(tzinfo=zone).astimezone(UTC)
        while self.now < datetime.fromisoformat(end).replace(tzinfo=zone):
            service.look(self.now)
            self.now = trigger.get_next_fire_time(self.now, self.now)
        return [(f"{day:%m-%d}", f"{at.astimezone(zone):%m-%d %H:%M}") for day, at in self.runs]


@pytest.mark.parametrize(
    ("at", "zone"),
    [
        ("00:30", "Europe/Rome"),
        ("02:30", "Europe/Rome"),
        ("01:30", "America/New_York"),
        ("00:00", "America/Santiago"),  # whose clocks change at midnight
        ("23:30", "America/Santiago"),
        ("02:15", "Australia/Lord_Howe"),  # by half an hour
    ],
)
def test_each_date_of_a_year_gets_one_run(monkeypatch, at, zone):
    monkeypatch.setattr(scheduler, "_LOOK_EVERY", timedelta(hours=7))
    simulation = Simulation(monkeypatch, at, zone, published=date(2026, 12, 31))
    runs = simulation.serve("2027-01-01", "2028-01-01")
    days = [f"{date(2027, 1, 1) + timedelta(n):%m-%d}" for n in range(365)]
    assert [day for day, _ in runs] == days
    assert sum(when != f"{day} {at}" for day, when in runs) <= 1  # a time that the clocks skip


def test_the_hours_that_clocks_skip_and_repeat(monkeypatch):
    spring = Simulation(monkeypatch, published=date(2027, 3, 27))
    assert spring.serve("2027-03-27 12:00", "2027-03-28 12:00") == [("03-28", "03-28 03:30")]
    autumn = Simulation(monkeypatch, published=date(2027, 10, 30))
    assert autumn.serve("2027-10-30 12:00", "2027-10-31 12:00") == [("10-31", "10-31 02:30")]


def test_missed_nights_are_caught_up_with_one_run_and_a_restart_adds_none(monkeypatch):
    simulation = Simulation(monkeypatch, published=date(2027, 5, 1))
    assert simulation.serve("2027-05-05 09:00", "2027-05-05 10:00") == [("05-05", "05-05 09:00")]
    assert simulation.serve("2027-05-05 11:00", "2027-05-06 01:00") == []
    assert simulation.serve("2027-05-07 01:00", "2027-05-07 09:00") == [
        ("05-06", "05-07 01:00"),
        ("05-07", "05-07 02:30"),
    ]


@pytest.mark.parametrize("published", [None, date(2030, 1, 1)])
def test_a_first_start_runs_at_once_and_so_does_one_after_a_run_dated_ahead(monkeypatch, published):
    simulation = Simulation(monkeypatch, published=published)
    assert simulation.serve("2027-05-05 09:00", "2027-05-05 12:00") == [("05-05", "05-05 09:00")]


@pytest.mark.parametrize(
    ("codes", "times", "reports"),
    [
        ([1], ["02:30", "03:30"], 0),
        ([1, 1, 1], ["02:30", "03:30", "04:30"], 0),
        ([2], ["02:30"], 0),
        ([3, 3], ["02:30", "02:35", "02:40"], 0),
        ([-9], ["02:30", "03:30"], 1),
        ([UsageError("The settings file is not valid TOML.")], ["03:30"], 1),
    ],
)
def test_a_failed_night(monkeypatch, hook, codes, times, reports):
    flags = {"run.webhook_url": hook.url}
    simulation = Simulation(monkeypatch, published=date(2027, 5, 4), flags=flags)
    simulation.codes = codes
    assert simulation.serve("2027-05-05 01:00", "2027-05-06 09:00") == [
        *(("05-05", f"05-05 {time}") for time in times),
        ("05-06", "05-06 02:30"),
    ]
    assert len(hook.calls) == reports  # a run that can speak reports for itself


@pytest.mark.skipif(os.name == "nt", reason="Windows has no signal for a polite stop")
def test_the_real_service_catches_up_and_stops_cleanly(sqlite, tmp_path):
    def serve_until(line, stop):
        log = tmp_path / "log"
        command = [sys.executable, "-m", "forecaster", "schedule", "--db", sqlite.url]
        with log.open("w") as file:
            service = subprocess.Popen([*command, "--config", "night.toml"], stderr=file)
        try:
            until(lambda: line in log.read_text() or service.poll() is not None)
            service.send_signal(stop)
            assert service.wait(PATIENCE) == 0, log.read_text()
        finally:
            service.kill()
        assert "Traceback" not in log.read_text()
        return log.read_text()

    now = datetime.now(UTC)
    due = now - timedelta(hours=1)
    sqlite.sell(CATALOGUE, as_of=now.date())
    sqlite.run(QUICK, now.date() - timedelta(days=4))
    (tmp_path / "night.toml").write_text(
        f"[schedule]\nat = {due:%H:%M:%S}\ntimezone = 'UTC'\n"
        "[forecast]\npolicy = 'classic'\nmodel = 'moving_average'\nhorizon = 3"
    )
    assert f"Starting the run for {due.date()}" in serve_until("Next run", signal.SIGTERM)
    assert read_status(sqlite.settings()).published.as_of == due.date()
    assert len(sqlite.view("forecast_current")) == 3 * len(CATALOGUE)
    assert "Starting" not in serve_until("Next run", signal.SIGINT)
    assert statuses(sqlite) == ["succeeded"] * 2


def test_the_real_scheduler_fires_when_the_time_comes(sqlite, monkeypatch):
    soon = datetime.now(UTC) + timedelta(seconds=1)
    settings = sqlite.settings({"schedule.at": soon.time(), "schedule.timezone": "UTC"})
    yesterday = SimpleNamespace(as_of=soon.date() - timedelta(days=1))
    monkeypatch.setattr(scheduler, "read_status", lambda _: Status((), published=yesterday))
    launched = []

    def launch(as_of):
        launched.append((as_of, datetime.now(UTC) >= soon))
        return SimpleNamespace(poll=lambda: 0, returncode=0)

    def ctrl_c_after_the_run(_):
        until(lambda: launched)
        raise KeyboardInterrupt

    monkeypatch.setattr(scheduler, "sleep", ctrl_c_after_the_run)
    scheduler.serve(settings, launch)
    assert launched == [(soon.date(), True)]


def test_stopping_the_service_stops_its_run(sqlite):
    stop, runs = threading.Event(), []

    def launch(_):
        runs.append(subprocess.Popen([sys.executable, "-c", "import time; time.sleep(600)"]))
        stop.set()
        return runs[0]

    scheduler.Service(sqlite.settings(), launch, stop).look(datetime.now(UTC))
    assert runs[0].returncode not in (None, 0)


@pytest.mark.parametrize(("console", "expected"), [(True, ["break"]), (False, ["terminate"])])
def test_windows_is_sent_ctrl_break_first(monkeypatch, console, expected):
    calls = []

    def send_signal(number):
        if not console:
            raise OSError("The handle is invalid")
        calls.append(number)

    def start(*_, creationflags, **__):
        assert creationflags == 512
        return SimpleNamespace(
            send_signal=send_signal, terminate=lambda: calls.append("terminate"), wait=lambda _: 1
        )

    windows = SimpleNamespace(Popen=start, DEVNULL=None, CREATE_NEW_PROCESS_GROUP=512)
    monkeypatch.setattr(run_process, "subprocess", windows)
    monkeypatch.setattr(run_process, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(run_process, "signal", SimpleNamespace(CTRL_BREAK_EVENT="break"))
    run_process.stop_process(run_process.start_process(["run"], {}))
    assert calls == expected


def test_the_real_scheduler_looks_again_when_the_clock_is_set_back(sqlite, monkeypatch):
    looks, ticks = [], []

    class Clock(datetime):
        @classmethod
        def now(cls, zone):
            return datetime.now(zone) - timedelta(days=400 if len(ticks) > 10 else 0)

    def tick(_):
        until(lambda: looks)
        ticks.append(time.sleep(0.05))
        if len(looks) > 1 or len(ticks) > 20 * PATIENCE:
            raise KeyboardInterrupt

    monkeypatch.setattr("apscheduler.schedulers.base.datetime", Clock)
    monkeypatch.setattr(scheduler, "datetime", Clock)
    monkeypatch.setattr(scheduler, "sleep", tick)
    monkeypatch.setattr(scheduler.Service, "look", lambda _, now: looks.append(now))
    scheduler.serve(sqlite.settings(), launch=None)
    assert [round((looks[0] - look) / timedelta(days=1)) for look in looks] == [0, 400]


def test_a_clock_set_back_does_not_put_off_the_retry(monkeypatch):
    simulation = Simulation(monkeypatch, published=date(2027, 5, 4))
    simulation.codes = [1]
    service = scheduler.Service(simulation.settings, simulation._launch, threading.Event())
    for hour in (20, 8):
        simulation.now = datetime(2027, 5, 5, hour, tzinfo=UTC)
        service.look(simulation.now)
    assert [at.hour for _, at in simulation.runs] == [20, 8]
