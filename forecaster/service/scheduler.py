"""The nightly service: one full run for each date, whatever the clocks and the machine do."""

import logging
import subprocess
import threading
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from time import sleep
from zoneinfo import ZoneInfo

from apscheduler.schedulers.background import BackgroundScheduler
from apscheduler.triggers.base import BaseTrigger
from tzlocal import get_localzone

from forecaster.errors import BusyError, ForecasterError, UsageError
from forecaster.service.run_process import stop_process
from forecaster.service.webhook import report_failure
from forecaster.settings import Settings
from forecaster.warehouse.connection.address import output_address, source_address
from forecaster.warehouse.connection.error_text import in_words
from forecaster.warehouse.output.health import read_status

log = logging.getLogger(__name__)

# Starts `forecaster run` for a date. A process of its own gives its memory back, and cannot take
# the service down with it.
Launch = Callable[[date], "subprocess.Popen[bytes]"]

_DAY = timedelta(days=1)
_LOOK_EVERY = timedelta(minutes=5)  # also notices a machine that slept, or a clock set ahead
_RETRY_AFTER = timedelta(hours=1)
_TRIES = 3


@dataclass(frozen=True)
class Nights:
    """Each date has one moment. Cron triggers skip or repeat it when the clocks change."""

    at: time
    zone: tzinfo

    def moment(self, day: date) -> datetime:
        """A time that the clocks skip comes that much later; of a repeated one, the first."""
        return datetime.combine(day, self.at, self.zone).astimezone(UTC)

    def latest(self, now: datetime) -> date:
        """The last date whose moment has come."""
        day = now.astimezone(self.zone).date()
        while self.moment(day) > now:
            day -= _DAY
        return day

    def following(self, now: datetime) -> datetime:
        return self.moment(self.latest(now) + _DAY)


class Service:
    """Decides, whenever it is asked, whether a run is owed, and sees that run through."""

    def __init__(self, settings: Settings, launch: Launch, stop: threading.Event) -> None:
        self._settings, self._launch, self._stop = settings, launch, stop
        name = settings.schedule.timezone
        self.nights = Nights(settings.schedule.at, ZoneInfo(name) if name else get_localzone())
        self._settled: date | None = None
        self._failures: dict[date, list[datetime]] = {}

    def look(self, now: datetime) -> None:
        due, today = self.nights.latest(now), now.astimezone(self.nights.zone).date()
        failures = self._failures.get(due, [])
        if self._settled == due or (failures and failures[-1] <= now < failures[-1] + _RETRY_AFTER):
            return
        as_of = self._owed(due, today)
        if as_of and not self._stop.is_set():
            code = self._run(as_of)
            if self._stop.is_set():
                return
            if code == BusyError.exit_code:
                log.info("Will look again when the other run has had time to finish.")
                return
            if code:
                self._failures = {due: [*failures, now]}
                if code != UsageError.exit_code and len(failures) + 1 < _TRIES:
                    log.error("The run for %s failed. Trying again in an hour.", as_of)
                    return
                log.error("The run for %s failed, and will not be tried again.", as_of)
        self._settled = due
        following = self.nights.following(now).astimezone(self.nights.zone)
        log.info("Next run: %s.", following.isoformat(" ", "seconds"))

    def _owed(self, due: date, today: date) -> date | None:
        """The as-of date of the run to make. The run table remembers across restarts and hosts."""
        try:
            published = read_status(self._settings).published
        except Exception as error:  # the run will retry, and report
            log.warning("Cannot tell whether %s has had its run. %s", due, in_words(error))
            return due
        if published is None:
            return today
        return None if due <= published.as_of <= today else due

    def _run(self, as_of: date) -> int:
        log.info("Starting the run for %s.", as_of)
        try:
            code = self._wait_for(self._launch(as_of))
        except (OSError, ForecasterError) as error:
            self._report(as_of, f"The run could not be started. {in_words(error)}")
            return 1
        # With any other code the run has spoken for itself.
        if code not in range(BusyError.exit_code + 1) and not self._stop.is_set():
            self._report(
                as_of, f"The run was killed (exit code {code}), perhaps for want of memory."
            )
        return code

    def _wait_for(self, process: "subprocess.Popen[bytes]") -> int:
        while process.poll() is None:
            if self._stop.wait(0.1):
                stop_process(process)
        return process.returncode

    def _report(self, as_of: date, error: str) -> None:
        log.error("%s", error)
        report_failure(self._settings.run, as_of, error)


class _Trigger(BaseTrigger):  # type: ignore[misc]
    """At once, at each night's moment, and every few minutes between."""

    def __init__(self, nights: Nights) -> None:
        self._nights = nights

    def get_next_fire_time(self, previous: datetime | None, now: datetime) -> datetime:
        if previous is None:
            return now
        return min(self._nights.following(previous), previous + _LOOK_EVERY)


def serve(settings: Settings, launch: Launch) -> None:
    """Run every night until interrupted, and then stop the run in progress too."""
    # Whoever starts the service should hear now of an address that is missing or cannot be read.
    source_address(settings)
    output_address(settings)
    stop = threading.Event()
    service = Service(settings, launch, stop)
    # It warns of each look that it skips while a run is in progress.
    logging.getLogger("apscheduler").setLevel(logging.ERROR)
    scheduler = BackgroundScheduler(timezone=UTC)
    job = scheduler.add_job(
        lambda: service.look(datetime.now(UTC)),
        _Trigger(service.nights),
        coalesce=True,
        misfire_grace_time=None,
    )
    scheduler.start()
    try:
        while True:
            sleep(1)  # on Windows, waiting for an event would not hear Ctrl-C
            planned = scheduler.get_job(job.id).next_run_time
            if planned > (now := datetime.now(UTC)) + _LOOK_EVERY:  # the clock was set back
                job.modify(next_run_time=now)
    except KeyboardInterrupt:
        log.info("Stopping.")
    finally:
        stop.set()
        scheduler.shutdown()
