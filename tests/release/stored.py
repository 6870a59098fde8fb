"""A database that a release wrote, and what it showed before today's code touched it."""

from collections import Counter

import pytest

from tests.release import probes
from tests.release.probes import cli, read


def each(releases):
    """Runs a test for each of them, on SQLite and on PostgreSQL."""
    cases = [(release, kind) for release in releases for kind in ("sqlite", "postgres")]
    ids = [f"{release}-{kind}" for release, kind in cases]
    return pytest.mark.parametrize(("release", "warehouse"), cases, ids=ids, indirect=["warehouse"])


class Stored:
    def __init__(self, release, database):
        probes.restore(database.url, release)
        self.url, self.view = database.url, database.view
        self.views = list(release.surface["view_columns"])
        self.imported = list(release.story.tables())
        self.users_tables = [*self.imported, "forecaster_imports", "forecast_overrides"]
        self.before = {name: read(self.url, name) for name in self.views + self.users_tables}
        assert all(rows for _, rows in self.before.values())

    def cli(self, *arguments):
        return cli(*arguments, "--db", self.url, env={"FORECASTER_RUN__MAX_AGE_HOURS": "1e9"})

    def overridden(self):
        rows = self.view("forecast_current").query("overridden == 1")
        return {(row.sku, f"{row.month_start:%Y-%m}"): row.quantity for row in rows.itertuples()}

    def changes(self, name, keep=lambda row: True, ignoring=()):
        """The rows lost and the rows gained, in the released columns."""
        columns, before = self.before[name]
        columns = [column for column in columns if column not in ignoring]
        then, now = (
            Counter(tuple(_rounded(row[c]) for c in columns) for row in rows if keep(row))
            for rows in (before, read(self.url, name)[1])
        )
        return list((then - now).elements()), list((now - then).elements())

    def assert_unchanged(self, names, keep=lambda row: True, ignoring=()):
        for name in names:
            assert self.changes(name, keep, ignoring) == ([], []), name

    def assert_whole(self):
        self.assert_unchanged(self.views + self.users_tables)


def _rounded(value):
    """A view may add up its rows in any order."""
    return float(f"{value:.10g}") if isinstance(value, float) else value
