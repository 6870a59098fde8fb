"""Runs, and the pointers that say which of their rows are published.

An *edition* is a full run's list of SKUs, each pointing at the run that holds its rows. The views
of the current forecast follow this path, so they cannot see rows that it does not reach:

    state.edition -> member (edition, sku, run_id) -> result tables (run_id, sku)

Rows that seldom change are reached by one step more, which `parts.py` describes.

Publishing a full run changes one number, `state.edition`. A single-SKU run repoints that SKU alone.
`output/editions.py` moves the pointers, and `output/publish.py` holds the transaction.
"""

import sqlalchemy as sa

from forecaster.warehouse.output.schema.columns import CODE, TIMESTAMP, metadata

run = sa.Table(
    "forecaster_run",
    metadata,
    sa.Column("run_id", sa.Integer, primary_key=True),
    sa.Column("status", sa.Unicode(20), nullable=False),  # running, succeeded, failed
    sa.Column("scope", sa.Unicode(20), nullable=False),  # full, sku
    sa.Column("as_of", sa.DATE, nullable=False),
    sa.Column("origin_month", sa.DATE, nullable=False),
    sa.Column("started_at", TIMESTAMP, nullable=False),  # UTC, by the database's clock
    sa.Column("finished_at", TIMESTAMP),
    sa.Column("sku_count", sa.Integer),
    sa.Column("fallback_count", sa.Integer),
    sa.Column("failed_count", sa.Integer),
    sa.Column("settings", sa.Unicode()),
    sa.Column("warnings", sa.Unicode()),
    sa.Column("error", sa.Unicode()),
    sqlite_autoincrement=True,
)

state = sa.Table(
    "forecaster_state",
    metadata,
    sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),  # one row
    sa.Column("edition", sa.Integer),
)

member = sa.Table(
    "forecaster_member",
    metadata,
    sa.Column("edition", sa.Integer, primary_key=True, autoincrement=False),
    sa.Column("sku", CODE, primary_key=True),
    sa.Column("run_id", sa.Integer, nullable=False),
    # The last run made at the edition's own origin: the forecast that is judged later.
    sa.Column("archive_run_id", sa.Integer),
    # Equal for all spellings of a code, whatever the collation: one SKU is found without a scan.
    sa.Column("code_hash", sa.Integer, nullable=False),
    sa.Column("parts_run_id", sa.Integer),  # the run that holds the SKU's list of parts
    sa.Index("ix_forecaster_member_code", "edition", "code_hash"),
    sqlite_with_rowid=False,
)

# One row while a run is in progress. No view reads it, so renewing it never makes a report wait.
lease = sa.Table(
    "forecaster_lease",
    metadata,
    sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),  # always 1
    sa.Column("token", sa.Unicode(32), nullable=False),
    sa.Column("run_id", sa.Integer, nullable=False),
    sa.Column("host", sa.Unicode(255), nullable=False),
    sa.Column("pid_space", sa.Unicode(64), nullable=False),
    sa.Column("pid", sa.BigInteger, nullable=False),
    sa.Column("born", sa.Double, nullable=False),
    sa.Column("renewed_at", TIMESTAMP, nullable=False),  # UTC, by the database's clock
    sa.Column("seconds", sa.Integer, nullable=False),
    sa.Column("step", sa.Integer, nullable=False),  # how many of the run's writes have committed
)

# The edition kept for each origin month: the last one published.
archive = sa.Table(
    "forecaster_archive",
    metadata,
    sa.Column("origin_month", sa.DATE, primary_key=True),
    sa.Column("edition", sa.Integer, nullable=False),
)

# What a full run learned, as JSON.
learned = sa.Table(
    "forecaster_learned",
    metadata,
    sa.Column("run_id", sa.Integer, primary_key=True, autoincrement=False),
    sa.Column("fingerprint", sa.Unicode(64), nullable=False),
    sa.Column("content", sa.Unicode(), nullable=False),
    sa.Column("inputs", sa.Unicode(64)),  # a digest of what it was learned from
)
