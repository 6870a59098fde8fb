"""What `stock` and `on_order` say. A value that cannot be used is named, and left out."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Ints, Texts, entries_of
from forecaster.history.items import service_shares
from forecaster.history.location_sales import STRIDE
from forecaster.history.locations import Locations, find
from forecaster.history.monthly import Monthly
from forecaster.history.snapshot import Snapshot
from forecaster.inputs import ON_ORDER, STOCK
from forecaster.months import YEAR
from forecaster.settings.planning import LONGEST_LEAD_TIME
from forecaster.words import naming

NO_STOCK = "There is no table stock, so on_order is not used."
_MIN_ROWS_ALL_ZERO = 20  # so many rows with nothing on hand look like a failed load (judgement)


@dataclass(frozen=True)
class Holdings:
    """Both frames are sorted by `row`, the SKU's, and have a `place` among the locations' names.

    A SKU is *unlocated*, with all its rows at place 0, unless both its sales and its stock name
    locations.
    """

    stock: pd.DataFrame  # one for each row and place: on_hand, backorders, and any own settings
    due: pd.DataFrame  # quantity, and `day`, which counts from the as-of date
    unlocated: Bools  # by SKU
    warnings: tuple[str, ...]

    @classmethod
    def of(cls, snapshot: Snapshot, sales: Monthly, locations: Locations | None) -> Self:
        skus, codes, warnings = sales.skus, snapshot.codes, []

        def warn(named: pd.Series | Texts, what: str) -> None:
            if len(named):
                warnings.append(f"{len(named):,} {what}: {naming(sorted(set(named)))}.")

        def placed(rows: pd.DataFrame) -> pd.DataFrame:
            place = find(rows["location"], locations.names, codes).clip(min=0) if locations else 0
            return rows.assign(row=find(rows["sku"], skus, codes), place=place)

        stock, due = _usable(placed(snapshot.table(STOCK)), placed(snapshot.table(ON_ORDER)), warn)
        unlocated = _unlocated(stock, len(skus), locations)
        stock["place"] = np.where(unlocated[stock["row"]], 0, stock["place"])
        due["place"] = np.where(unlocated[due["row"]], 0, due["place"])

        by_site = stock.groupby(["row", "place"])
        terms = by_site[["lead_time_days", "service_level"]].max()
        stock = by_site[["on_hand", "backorders"]].sum().round(6).join(terms).reset_index()
        due["day"] = (due["due_date"] - pd.Timestamp(snapshot.as_of)).dt.days
        columns = ["row", "place", "day", "quantity"]
        due = due[columns].sort_values(columns, ignore_index=True)

        negative = stock["row"][stock["on_hand"] < 0]
        warn(skus[negative], "stock figure(s) are negative, and count as zero")
        if STOCK.name not in snapshot.tables:
            if len(due):
                warnings.append(NO_STOCK)
        elif stock.empty:
            warnings.append("stock has no row for any SKU of this run, so no order is proposed.")
        else:
            warn(
                skus[_missing(stock, unlocated, sales, snapshot.origin, locations)],
                "SKU(s) or their locations sold in the last year but have no row in stock, so no "
                "order is proposed for them. If they have none, give them a row with 0",
            )
            if len(stock) >= _MIN_ROWS_ALL_ZERO and not stock["on_hand"].any():
                warnings.append("Every row of stock has nothing on hand. Check its load.")
        return cls(stock, due, unlocated, tuple(warnings))

    def rows_of(self, rows: Ints) -> tuple[pd.DataFrame, pd.DataFrame]:
        """`stock` and `due` of some SKUs, with `sku` as the position in `rows`."""

        def of_rows(frame: pd.DataFrame) -> pd.DataFrame:
            sku, entries = entries_of(frame["row"].to_numpy(), rows)
            return frame.iloc[entries].assign(sku=sku)

        return of_rows(self.stock), of_rows(self.due)


def _usable(
    stock: pd.DataFrame, due: pd.DataFrame, warn: Callable[[pd.Series, str], None]
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Without the rows of unknown SKUs, and the values that are out of range."""
    warn(
        stock["sku"][(stock["row"] < 0) & (stock["on_hand"] > 0)],
        "row(s) of stock are of SKUs that have never sold. They may be dead stock, or mistyped",
    )
    warn(
        due["sku"][due["row"] < 0],
        "row(s) of on_order are of SKUs that have no forecast, and are ignored",
    )
    warn(due["sku"][due["quantity"] < 0], "row(s) of on_order are negative, and are ignored")
    stock = stock[stock["row"] >= 0].copy()
    stock["service_level"] = service_shares(stock["service_level"].to_numpy())
    for name, good in (
        ("backorders", stock["backorders"] >= 0),
        ("lead_time_days", stock["lead_time_days"].between(0, LONGEST_LEAD_TIME)),
        ("service_level", stock["service_level"].between(0, 1, inclusive="neither")),
    ):
        bad = stock["sku"][~good & stock[name].notna()]
        warn(bad, f"row(s) of stock have {name} out of range, which is ignored")
        stock[name] = stock[name].where(good)
    return stock, due[(due["row"] >= 0) & (due["quantity"] > 0)].copy()


def _unlocated(stock: pd.DataFrame, size: int, locations: Locations | None) -> Bools:
    if locations is None:
        return np.ones(size, dtype=bool)

    def never_at_a_location(rows: Ints, places: Ints) -> Bools:
        listed = np.bincount(rows, minlength=size) > 0
        return listed & (np.bincount(rows[places > 0], minlength=size) == 0)

    sold = np.unique(locations.catalogue.demand.row)  # pairs
    by_sales = never_at_a_location(locations.sku[sold], locations.location[sold])
    return by_sales | never_at_a_location(stock["row"].to_numpy(), stock["place"].to_numpy())


def _missing(
    stock: pd.DataFrame, unlocated: Bools, sales: Monthly, origin: int, locations: Locations | None
) -> Ints:
    """The SKU of each site that sold in the last year and has no row."""
    sold = locations.catalogue.demand if locations else sales
    row = np.unique(sold.row[(sold.month >= origin - YEAR) & (sold.quantity > 0)])
    place = np.zeros_like(row)
    if locations:  # those were rows of pairs
        row, place = locations.sku[row], locations.location[row]
    sites = row * STRIDE + np.where(unlocated[row], 0, place)
    return np.setdiff1d(sites, stock["row"] * STRIDE + stock["place"]) // STRIDE
