"""The nightly service: APScheduler around the pipeline."""

import logging
from datetime import datetime, tzinfo
from zoneinfo import ZoneInfo

from apscheduler.schedulers.blocking import BlockingScheduler
from apscheduler.triggers.cron import CronTrigger
from tzlocal import get_localzone

from forecaster import pipeline
from forecaster.errors import ForecasterError
from forecaster.settings import Settings

log = logging.getLogger(__name__)


def serve(settings: Settings) -> None:
    """Run every night until interrupted."""
    at, name = settings.schedule.at, settings.schedule.timezone
    zone = ZoneInfo(name) if name else get_localzone()
    trigger = CronTrigger(hour=at.hour, minute=at.minute, second=at.second, timezone=zone)
    scheduler = BlockingScheduler(timezone=zone)
    scheduler.add_job(_nightly, trigger, [settings, zone], coalesce=True, misfire_grace_time=None)
    log.info("Next run: %s", trigger.get_next_fire_time(None, datetime.now(zone)))
    scheduler.start()


def _nightly(settings: Settings, zone: tzinfo) -> None:
    try:
        summary = pipeline.run(settings, datetime.now(zone).date())
        log.info("Published run %d: %d SKUs.", summary.run_id, summary.skus)
    except ForecasterError as error:
        log.error("%s", error)
