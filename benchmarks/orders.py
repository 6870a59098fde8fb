"""Replay the last year of ordering on a CSV of `sku, date, quantity` (and `location`, `family`).

Each month's sales are dealt over its days at random. The forecast is made on each 1st, and orders
follow the stock that earlier orders have left. Unmet demand waits. The textbook rule orders up to
mean * T + z * sigma * sqrt(T), on the last 12 months, where T is lead time plus review period.
"""

import argparse
from collections.abc import Callable
from dataclasses import replace
from datetime import date, timedelta

import numpy as np
import pandas as pd
from scipy.special import ndtri

from forecaster.history.codes import Codes
from forecaster.history.days import DAYS_A_MONTH
from forecaster.history.frames import snapshot_of
from forecaster.job import stages
from forecaster.job.in_memory import InMemory
from forecaster.settings import Settings
from forecaster.settings.loading import build_settings

SERVICE = 0.95
# From the day, the net stock and the (site, day from now) deliveries, to the orders.
Rule = Callable[[date, np.ndarray, np.ndarray], np.ndarray]


def proposals(rows: pd.DataFrame, sites: pd.Index, settings: Settings) -> Rule:
    """The product's own, from a run on each day of ordering. It sees complete months only."""
    items, learned = rows.drop_duplicates("sku").filter(["sku", "family"]), {}
    keys = sites.to_frame(index=False, name=["sku", "location"])

    def rule(today: date, stock: np.ndarray, due: np.ndarray) -> np.ndarray:
        month, (site, day) = pd.Timestamp(today.replace(day=1)), np.nonzero(due)
        dates = pd.Timestamp(today) + pd.to_timedelta(day, "D")
        snapshot = snapshot_of(
            rows[rows["date"] < month],
            today,
            Codes(),
            items=items,
            stock=keys.assign(on_hand=np.maximum(stock, 0), backorders=np.maximum(-stock, 0)),
            on_order=keys.iloc[site].assign(due_date=dates, quantity=due[site, day]),
        )
        store = InMemory(replace(snapshot, daily=None), learned.get(month))
        stages.run(store, settings)
        learned[month] = store.state
        orders = store.tables().orders.set_index(["sku", "location"])["order_quantity"]
        return orders.reindex(sites, fill_value=0).to_numpy()

    return rule


def textbook(sales: pd.DataFrame, z: float, days: int) -> Rule:
    on_sale, months, levels = sales.where(sales.cumsum(axis=1) > 0), days / DAYS_A_MONTH, {}
    for column in range(sales.shape[1] - 12, sales.shape[1]):
        year = on_sale.iloc[:, column - 12 : column]
        mean = year.mean(axis=1)
        level = mean * months + z * year.std(axis=1).fillna(mean) * months**0.5
        levels[sales.columns[column].date()] = np.ceil(level.to_numpy() - 1e-9)
    return lambda today, stock, due: np.maximum(
        levels[today.replace(day=1)] - stock - due.sum(axis=1), 0
    )


def replay(rule: Rule, demand: np.ndarray, first: date, lead: int, review: int) -> pd.Series:
    """It starts with what the rule would order, and counts from the first order's arrival."""
    due = np.zeros((len(demand), lead + 1))
    stock = rule(first, np.zeros(len(demand)), due)
    ends = np.zeros(demand.shape)
    for day in range(demand.shape[1]):
        if day % review == 0:
            due[:, lead] = rule(first + timedelta(day), stock, due)
        stock = ends[:, day] = stock + due[:, 0] - demand[:, day]
        due = np.pad(due[:, 1:], ((0, 0), (0, 1)))
    days = slice(lead, lead + (demand.shape[1] - lead) // review * review)
    ends, demand = ends[:, days], demand[:, days]
    owed = (ends < -1e-9).reshape(len(ends), -1, review).any(axis=2)
    late = np.minimum(demand, np.maximum(-ends, 0)).sum()
    held = np.maximum(ends, 0).mean()
    return pd.Series({"cycles": 1 - owed.mean(), "fill": 1 - late / demand.sum(), "held": held})


def by_day(sales: pd.DataFrame) -> np.ndarray:
    rng, months = np.random.default_rng(0), []
    for month, sold in sales.items():
        units, days = np.ceil(sold.to_numpy()), pd.Timestamp(str(month)).days_in_month
        dealt = rng.multinomial(units.astype(int), np.full(days, 1 / days))
        months.append(dealt * (sold.to_numpy() / np.maximum(units, 1))[:, None])
    return np.hstack(months)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file")
    parser.add_argument("--lead-time", type=int, default=30, help="days")
    parser.add_argument("--review", type=int, default=7, help="days")
    options = parser.parse_args()
    lead, review = options.lead_time, options.review
    codes = {"sku": str, "location": str}
    rows = pd.read_csv(options.file, dtype=codes, keep_default_na=False, parse_dates=["date"])
    month = rows["date"].dt.to_period("M").dt.to_timestamp()
    site = [rows["sku"], rows.get("location", pd.Series("", rows.index))]
    sales = rows["quantity"].groupby([*site, month]).sum().unstack().clip(lower=0)
    sales = sales.reindex(columns=pd.date_range(month.min(), month.max(), freq="MS")).fillna(0)
    sales = sales[sales.iloc[:, -24:-12].sum(axis=1) > 0]  # those that sold in the year before
    demand, first = by_day(sales.iloc[:, -12:]), sales.columns[-12].date()
    planning = {"lead_time_days": lead, "review_days": review, "service_level": SERVICE}
    settings = build_settings({"compute.workers": 1}, {"planning": planning})

    def played(rule: Rule) -> pd.Series:
        return replay(rule, demand, first, lead, review)

    ours = played(proposals(rows, sales.index, settings))
    low, high = 0.0, 16.0
    for _ in range(12):
        z = (low + high) / 2
        enough = played(textbook(sales, z, lead + review))["fill"] >= ours["fill"]
        low, high = (low, z) if enough else (z, high)
    rules = {
        f"rule, z = {z:.2f}": textbook(sales, z, lead + review) for z in (ndtri(SERVICE), high)
    }
    print(f"{len(sales):,} sites")
    results = {"forecaster": ours} | {name: played(rule) for name, rule in rules.items()}
    for name, (cycles, fill, held) in results.items():
        print(
            f"{name:15} no stock-out in {cycles:.1%} of cycles, fills {fill:.1%}, holds {held:.2f}"
        )
    # Whole units make the rule's fill rate jump, so its stock is read between the two nearest.
    nearest = pd.DataFrame([played(textbook(sales, z, lead + review)) for z in (low, high)])
    matched = np.interp(ours["fill"], nearest["fill"], nearest["held"])
    print(f"For the same fill rate, forecaster holds {ours['held'] / matched - 1:+.1%}")


if __name__ == "__main__":
    main()
