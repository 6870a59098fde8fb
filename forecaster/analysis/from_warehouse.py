"""A SKU's series as the nightly job sees it: inherited history in, stock-outs filled."""

from datetime import date
from typing import Any

import numpy as np

from forecaster.analysis.subject import Subject
from forecaster.arrays import divide
from forecaster.errors import ForecasterError, UsageError, did_you_mean
from forecaster.history.cleaning.clean import clean
from forecaster.history.cleaning.shocks import Shocks
from forecaster.history.demand import prepare
from forecaster.history.events import regressor_warnings
from forecaster.history.feed import as_of_hint, feed_problem
from forecaster.history.snapshot import Snapshot
from forecaster.inputs import ITEMS
from forecaster.models.one_series.case import Case
from forecaster.months import YEAR
from forecaster.settings import Settings
from forecaster.warehouse.source.locate import Places
from forecaster.warehouse.source.optional_tables import Table
from forecaster.warehouse.source.read import read_snapshot


def read_sku(settings: Settings, sku: str, as_of: date) -> Subject:
    snapshot = read_snapshot(settings, as_of, [sku])
    catalogue = prepare(snapshot).catalogue
    rows = snapshot.codes.find([sku], catalogue.demand.skus)
    if rows[0] < 0:
        hint = did_you_mean(sku, read_snapshot(settings, as_of).sales.skus)
        raise UsageError(f"SKU {sku!r} has no movements before {as_of}.{hint}")
    panel = catalogue.panel(rows, catalogue.first_month(settings.forecast.history_months))
    case = Case.of(clean(panel, Shocks(), repairs_only=True).repaired, 0)
    if not len(case):
        raise ForecasterError(f"SKU {sku!r} has no whole month of sales before {as_of}.")
    notes = [*snapshot.warnings, *regressor_warnings(snapshot, panel.skus, panel.families, False)]
    if feed_problem(snapshot, settings.feed) and (hint := as_of_hint(snapshot, settings.feed)):
        notes.append(
            f"The months since its last movement, {snapshot.last_movement}, are zero.{hint}"
        )
    if filled := int(panel.out_of_stock.sum()):
        notes.append(f"{filled} out-of-stock month(s) hold what would probably have sold.")
    code, family = panel.skus[0], panel.families[0]
    facts = {"family": _share(settings, snapshot, code, family)} if family else {}
    return Subject(code, case, settings.forecast.horizon, facts, tuple(notes))


def _share(settings: Settings, snapshot: Snapshot, sku: str, family: str) -> dict[str, Any]:
    """The SKU's part of its family's sales, in the last 12 months and in the 12 before."""
    with Places(settings) as places:
        relation = places.optional(ITEMS)
        assert relation is not None  # the family came from it
        table = Table(relation, snapshot.codes)
        table.read()
    items = table.frame().dropna(subset=["sku", "family"])
    members = [sku, *items["sku"][items["family"].map(str.casefold) == family.casefold()]]
    sales = read_snapshot(settings, snapshot.as_of, members).sales
    rows = snapshot.codes.find(members, sales.skus)
    own, everyone = (
        sales.dense(np.unique(some[some >= 0]), snapshot.origin - 2 * YEAR, snapshot.origin)
        .sum(axis=0)
        .reshape(2, YEAR)
        .sum(axis=1)
        for some in (rows[:1], rows)
    )
    before, now = divide(own, everyone, np.nan)
    change = float(divide(own[1], own[0], np.nan)) - 1
    return {"name": family, "share": now, "share_before": before, "sales_change": change}
