import subprocess
import sys
import time
from datetime import UTC, datetime, timedelta

import sqlalchemy as sa

from tests.support import SEASON


def test_the_real_scheduler_publishes_a_run(sqlite, tmp_path):
    soon = datetime.now(UTC) + timedelta(seconds=15)
    sqlite.sell({"A": SEASON * 2}, as_of=soon.date())
    (tmp_path / "forecaster.toml").write_text(f"[schedule]\nat = {soon:%H:%M:%S}\ntimezone = 'UTC'")
    service = subprocess.Popen([sys.executable, "-m", "forecaster", "schedule", "--db", sqlite.url])
    try:
        for _ in range(240):
            time.sleep(0.5)
            created = sa.inspect(sqlite.engine).has_table("forecast_current")
            if created and len(sqlite.view("forecast_current")):
                break
    finally:
        service.terminate()
        service.wait()
    assert len(sqlite.view("forecast_current")) == 12
