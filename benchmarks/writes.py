"""What a second night and a new month write to PostgreSQL, against the first night.

The server's log is shared by its databases, so nothing else should be writing to it.
"""

import argparse
import tempfile
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import sqlalchemy as sa
from catalogue import demand, measure, write_warehouse

# The ledger ends with December 2024, so each night sees the sales of one more day. December's
# first run rewrites eleven months of each SKU's history, which is nearly the most that one can.
NIGHTS = {
    "first night": "2024-11-28",
    "second night": "2024-11-29",
    "third night": "2024-11-30",
    "new month": "2024-12-01",
}
TOTALS = """
SELECT SUM(n_tup_ins + n_tup_upd), SUM(n_tup_del), pg_current_wal_insert_lsn() - '0/0'
FROM pg_stat_user_tables"""


@contextmanager
def scratch_database(server: str) -> Iterator[sa.Engine]:
    name = f"forecaster_benchmark_{uuid.uuid4().hex[:12]}"
    options = {"isolation_level": "AUTOCOMMIT", "poolclass": sa.NullPool}
    with sa.create_engine(server, **options).connect() as db:
        db.exec_driver_sql(f"CREATE DATABASE {name}")
        try:
            yield sa.create_engine(db.engine.url.set(database=name), **options)
        finally:
            db.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")


def totals(output: sa.Engine) -> list[int]:
    """Rows written, rows deleted and bytes of log so far."""
    with output.connect() as db:
        # Pages are logged whole when first changed after a checkpoint, as they are each night.
        db.exec_driver_sql("VACUUM ANALYZE")
        db.exec_driver_sql("CHECKPOINT")
        return [int(total or 0) for total in db.exec_driver_sql(TOTALS).one()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("server", help="a URL whose login may create databases and checkpoints")
    parser.add_argument("--skus", type=int, default=2_000)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name, scratch_database(options.server) as output:
        folder, url = Path(name), output.url.render_as_string(hide_password=False)
        write_warehouse(folder / "ledger.db", demand(options.skus), 200 * options.skus)
        (folder / "forecaster.toml").write_text(
            f'db = "sqlite:///ledger.db"\n[output]\nurl = "{url}"\n', encoding="utf-8"
        )
        before, first = totals(output), None
        for night, as_of in NIGHTS.items():
            measure("run", "--as-of", as_of, "--workers", "1", folder=folder)
            after = totals(output)
            rows, deleted, log = (now - then for now, then in zip(after, before, strict=True))
            before, first = after, first or (rows, log)
            print(
                f"{night}: {rows:,} rows written ({rows / first[0]:.2f}), {deleted:,} deleted, "
                f"{log / 1e6:.1f} MB of log ({log / first[1]:.2f})"
            )


if __name__ == "__main__":
    main()
