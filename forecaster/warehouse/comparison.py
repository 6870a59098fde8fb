"""Compare a full run with the published one, unless the user has changed what it rests on.

`history/feed/changes.py` judges the numbers. Each full run leaves a `Baseline` for the next, in the
JSON of its settings.
"""

import hashlib
import json
from dataclasses import asdict, dataclass
from datetime import UTC, date, datetime
from typing import Any

import pandas as pd
import sqlalchemy as sa

from forecaster import __version__
from forecaster.history.codes import Codes
from forecaster.history.edits import with_dependants
from forecaster.history.feed import changes
from forecaster.history.snapshot import Snapshot
from forecaster.inputs import MOVEMENTS, ON_ORDER, OPTIONAL_TABLES, STOCK
from forecaster.months import first_day, month_of
from forecaster.settings import Settings
from forecaster.warehouse.connection.address import source_address
from forecaster.warehouse.connection.connect import has_own_output, schema_of
from forecaster.warehouse.connection.dialects import Expression, Select
from forecaster.warehouse.imports.tables import IMPORT, definitions
from forecaster.warehouse.output.batches import last_batch
from forecaster.warehouse.output.schema import results
from forecaster.warehouse.output.schema.current import published
from forecaster.warehouse.output.schema.runs import member, run, state
from forecaster.warehouse.output.since_run import skus_edited
from forecaster.warehouse.source.locate import Places
from forecaster.warehouse.source.relation import Relation

_KEY = "baseline"
_OPERATIONAL = {"db", "source", "output", "report", "feed", "compute", "run", "schedule"}
# Stock moves only the orders. It may be imported every night, and must excuse nothing.
_MOVE_THE_FORECAST = [spec for spec in OPTIONAL_TABLES if spec not in (STOCK, ON_ORDER)]


@dataclass(frozen=True)
class Baseline:
    version: str
    origin: int
    read_at: str  # UTC, by this machine's clock, as imports are dated
    ledger_settings: str  # a digest of those that decide which movements are read
    other_settings: str  # and of the rest that decide the numbers
    latest_sales: float
    forecast: float
    skus: int
    last_batch: int = 0  # of the planners' changes


class Comparison:
    """Make it before the input is read, so that any later import counts as new."""

    def __init__(self, engine: sa.Engine, settings: Settings, as_of: date) -> None:
        self._engine, self._settings, self._origin = engine, settings, month_of(as_of)
        self._read_at = datetime.now(UTC).replace(tzinfo=None)
        self._ledger_settings, self._other_settings = _digests(settings)
        self._before = self._comparable()
        with engine.connect() as db:
            self._last_batch = last_batch(db)
        self._edited: set[str] = set()  # the keys of SKUs that planners may have moved since
        self._latest_sales = 0.0
        self._forecasts: list[pd.Series] = []

    def past_problem(self, snapshot: Snapshot) -> str | None:
        self._latest_sales = changes.latest_sales(snapshot)
        if not (before := self._before):
            return None
        with self._engine.connect() as db:
            self._edited = with_dependants(snapshot, skus_edited(db, before.last_batch))
        table = results.sku
        sold = self._by_sku(_of_edition(table, table.c.sales_12m, table.c.age_months))
        problem = changes.rewritten(snapshot, sold, before.origin)
        return problem if problem and not self._imported_since(before, ledger_only=True) else None

    def add_forecast(self, months: pd.DataFrame) -> None:
        self._forecasts.append(changes.opening_totals(months))

    def forecast_problem(self) -> str | None:
        """Once every chunk's forecast has been added."""
        before = self._before
        if before is None or before.skus < changes.MANY_SKUS:
            return None
        if (before.origin, before.other_settings) != (self._origin, self._other_settings):
            return None
        now, new_sales = pd.concat(self._forecasts), self._latest_sales - before.latest_sales
        horizon = self._settings.forecast.horizon
        if not changes.unexplained(before.forecast, now.sum(), new_sales, horizon):
            return None
        total = sa.func.sum(results.opening("quantity")).label("total")
        totals = _of_edition(results.forecast, total).group_by(member.c.sku)
        codes = Codes(self._settings.source.case_sensitive_codes)
        then = self._by_sku(totals)["total"]
        if self._edited:  # count these as unchanged, and judge the rest
            edited_then = [codes.key(sku) in self._edited for sku in then.index]
            others_now = [codes.key(sku) not in self._edited for sku in now.index]
            now = pd.concat([then[edited_then], now[others_now]])
            if not changes.unexplained(then.sum(), now.sum(), new_sales, horizon):
                return None
        problem = changes.moved(then, now, new_sales, codes)
        return problem if problem and not self._imported_since(before, ledger_only=False) else None

    def for_next_run(self) -> dict[str, Any]:
        baseline = Baseline(
            version=__version__,
            origin=self._origin,
            read_at=self._read_at.isoformat(),
            ledger_settings=self._ledger_settings,
            other_settings=self._other_settings,
            latest_sales=self._latest_sales,
            forecast=float(sum(chunk.sum() for chunk in self._forecasts)),
            skus=sum(map(len, self._forecasts)),
            last_batch=self._last_batch,
        )
        return {_KEY: asdict(baseline)}

    def _comparable(self) -> Baseline | None:
        """The published run's, if it read the same ledger in the same way, and no more months."""
        query = sa.select(run.c.settings).join(state, state.c.edition == run.c.run_id)
        with self._engine.connect() as db:
            stored = json.loads(db.scalar(query) or "{}").get(_KEY, {})
        if stored.get("version") != __version__:
            return None
        before = Baseline(**stored)
        alike = before.ledger_settings == self._ledger_settings
        return before if alike and before.origin <= self._origin else None

    def _by_sku(self, query: Select) -> pd.DataFrame:
        with self._engine.connect() as db:
            rows = pd.DataFrame(db.execute(query).all(), columns=query.selected_columns.keys())
        return rows.set_index("sku").astype(float)

    def _imported_since(self, before: Baseline, ledger_only: bool) -> bool:
        with Places(self._settings) as places:
            others = [] if ledger_only else map(places.optional, _MOVE_THE_FORECAST)
            relations = filter(None, [places.movements(), *others])
            return any(_import_changed(r, before) for r in relations if IMPORT in r.columns)


def _import_changed(relation: Relation, before: Baseline) -> bool:
    """Whether an import has since changed what that run read. Later months' sales do not."""
    table, log = definitions(relation.spec, schema_of(relation.db))
    since = sa.select(log.c.import_id).where(
        log.c.table_name == relation.spec.name,
        log.c.imported_at > datetime.fromisoformat(before.read_at),
    )

    def finds(query: sa.Select[Any]) -> bool:
        return relation.db.execute(query.limit(1)).first() is not None

    if not finds(since):
        return False
    if relation.spec is not MOVEMENTS:
        return True
    past = sa.select(table.c.date).where(table.c.date < first_day(before.origin))
    return finds(past.where(table.c[IMPORT].in_(since))) or not finds(past)


def _of_edition(table: sa.Table, *values: Expression) -> Select:
    """By SKU, from the published rows that were made at the full run's origin."""
    at_origin = (table.c.run_id == member.c.archive_run_id) & (table.c.sku == member.c.sku)
    return sa.select(member.c.sku, *values).select_from(published.join(table, at_origin))


def _digests(settings: Settings) -> tuple[str, str]:
    source = settings.source
    ledger = [source.model_dump(mode="json", include={MOVEMENTS.name, "case_sensitive_codes"})]
    if has_own_output(settings):  # otherwise the ledger moves with what was published from it
        address = source_address(settings)
        ledger.append({"address": str(address), "schema": address.schema})
    others = [
        source.model_dump(mode="json", include={spec.name for spec in OPTIONAL_TABLES}),
        settings.model_dump(mode="json", exclude=_OPERATIONAL),
    ]
    return _digest(ledger), _digest(others)


def _digest(settings: object) -> str:
    return hashlib.sha256(json.dumps(settings, sort_keys=True).encode()).hexdigest()[:16]
