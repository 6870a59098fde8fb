"""The job without a database: a snapshot in, rows of the output tables out."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, Ints, divide
from forecaster.engine.batch import forecast_rows
from forecaster.errors import ForecasterError, UsageError, did_you_mean
from forecaster.explanations.supersession_notes import Notes
from forecaster.forecasting.effects.apply import check_inputs
from forecaster.history.days import moment_of
from forecaster.history.demand import narrowed, prepare
from forecaster.history.items import naming
from forecaster.history.snapshot import Snapshot
from forecaster.job.trained_state import Facts
from forecaster.models.registry import model_named
from forecaster.months import YEAR, first_days
from forecaster.planning import alerts, classes, stock
from forecaster.planning.plan import Outlook
from forecaster.planning.planned_launches import Launches
from forecaster.planning.records import Cells, Records
from forecaster.settings import Settings

Tables = dict[str, pd.DataFrame]  # by the keys of `warehouse.schema.RESULT_TABLES`
# Columns of the frame "forecast" that are kept to judge it later, and that no view of it shows.
ARCHIVE_COLUMNS = ("lag_months", "baseline_quantity", "override_quantity")


def covers(snapshot: Snapshot, skus: Sequence[str]) -> bool:
    """Whether each of `skus` can be forecast from the snapshot."""
    return bool((snapshot.codes.find(skus, prepare(narrowed(snapshot, skus)).skus) >= 0).all())


class Job:
    """Forecasts `skus`, or everything.

    With `facts`, the snapshot need hold only those SKUs and the ones they are linked to.
    """

    def __init__(
        self,
        snapshot: Snapshot,
        settings: Settings,
        skus: Sequence[str] = (),
        facts: Facts | None = None,
    ) -> None:
        if settings.forecast.model:
            model_named(settings.forecast.model)
        self.snapshot, self.settings = snapshot, settings
        self.demand = prepare(narrowed(snapshot, skus) if facts and skus else snapshot)
        self.rows = self._rows(skus)
        checked = check_inputs(snapshot, self.demand.catalogue, settings, whole=facts is None)
        self.facts = facts or Facts.learn(self.demand, settings)
        self._launches = Launches(
            self.demand, snapshot.codes, self.facts.launches, self.facts.engine.first_month
        )
        self.warnings = [*self.demand.warnings, *self._launches.warnings(), *checked]

    @property
    def skus(self) -> list[str]:
        """The codes to be forecast, as they will be published."""
        return self.demand.skus[self.rows].tolist()

    def tables(self, records: Records | None = None) -> Iterator[Tables]:
        """The output, one chunk of SKUs at a time. `warnings` is complete once it has begun."""
        demand, origin, facts = self.demand, self.snapshot.origin, self.facts
        records, notes = records or Records(), Notes(demand)
        overrides, earlier = (
            Cells(frame, demand.skus, self.snapshot.codes)
            for frame in (records.overrides, records.earlier)
        )
        if strays := overrides.strays:
            self.warnings.append(
                f"{len(strays):,} code(s) in forecast_overrides have no forecast, so their "
                f"overrides do nothing: {naming(strays)}."
            )
        now = moment_of(self.snapshot.as_of)
        for outcome in forecast_rows(demand.catalogue, self.rows, facts.engine, self.settings):
            outlook = Outlook.of(outcome, demand, self._launches, notes, now)
            found = alerts.find(
                outlook, earlier, overrides, now, facts.alert_floor, facts.typical_price
            )
            yield {
                "sku": self._skus(outlook, overrides, now),
                "forecast": self._forecast(outlook, overrides),
                "accuracy": outlook.trials,
                "history": demand.sales.frame(outcome.rows, origin),
                "cleaning": outcome.cleaned,
                "stockout": demand.stockouts.frame(outcome.rows, origin).drop(columns="quantity"),
                "alert": found.assign(max_alerts=self.settings.planning.max_alerts),
            }

    def _rows(self, skus: Sequence[str]) -> Ints:
        known = self.demand.skus
        rows = self.snapshot.codes.find(skus, known)
        for code, row in zip(skus, rows, strict=True):
            if row < 0:
                raise UsageError(
                    f"SKU {code!r} has no movements before {self.snapshot.as_of}, and no planned "
                    f"launch.{did_you_mean(code, known)}"
                )
        if not skus and not len(self.snapshot.sales):
            raise ForecasterError(f"There are no movements before {self.snapshot.as_of}.")
        return np.unique(rows) if skus else np.arange(len(known))

    def _skus(self, outlook: Outlook, overrides: Cells, now: float) -> pd.DataFrame:
        demand, rows, rules = self.demand, outlook.rows, self.settings.planning
        sold = demand.sales.dense(rows, int(now) - 2 * YEAR, int(now))
        value = classes.yearly_value(demand, rows, self.facts.typical_price)
        return outlook.skus.assign(
            description=pd.Series(demand.items.description[rows], dtype=object),
            family=pd.Series([f or None for f in demand.catalogue.families[rows]], dtype=object),
            unit_price=demand.items.price[rows],
            **stock.minimum_stock(outlook, overrides, now, rules),
            remaining_demand=stock.remaining_demand(outlook, overrides, now),
            abc_class=classes.abc(value, self.facts.abc_cutoffs),
            xyz_class=classes.xyz(demand, rows, rules),
            sales_12m=sold[:, YEAR:].sum(axis=1).round(6),
            sales_previous_12m=sold[:, :YEAR].sum(axis=1).round(6),
        )

    def _forecast(self, outlook: Outlook, overrides: Cells) -> pd.DataFrame:
        rows, origin, horizon = outlook.rows, self.snapshot.origin, self.settings.forecast.horizon
        mean, edges = outlook.monthly()
        numbers = {"quantity": mean, **edges}
        override, timely = (
            overrides.dense(name, rows, origin, origin + horizon) for name in ("quantity", "timely")
        )
        frame = pd.DataFrame(
            {
                "sku": outlook.skus["sku"].repeat(horizon).reset_index(drop=True),
                "month_start": np.tile(first_days(origin + np.arange(horizon)), len(rows)),
                **{name: values[:, :horizon].round(6).ravel() for name, values in numbers.items()},
                "lag_months": np.tile(np.arange(horizon), len(rows)),
                "baseline_quantity": self._baseline(rows).repeat(horizon),
                "override_quantity": np.where(timely == 1, override, np.nan).ravel(),
            }
        )
        frame.insert(3, "units", np.floor(frame["quantity"] + 0.5).astype(np.int64))
        return frame

    def _baseline(self, rows: Ints) -> Floats:
        """The plain mean of the code's own last 12 months, or of as many as it has."""
        sales, origin = self.demand.sales, self.snapshot.origin
        months = np.minimum(np.nan_to_num(origin - sales.sales_span(rows, origin)[0]), YEAR)
        sold = np.maximum(sales.dense(rows, origin - YEAR, origin), 0.0).sum(axis=1)
        return divide(sold, months).round(6)
