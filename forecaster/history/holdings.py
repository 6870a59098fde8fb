"""What `stock` and `on_order` say. A value that cannot be used is named, and left out."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Ints, entries_of
from forecaster.history.items import service_shares
from forecaster.history.locations import Locations, find
from forecaster.history.monthly import Monthly
from forecaster.history.snapshot import Snapshot
from forecaster.inputs import ON_ORDER, STOCK
from forecaster.months import YEAR
from forecaster.settings.planning import LONGEST_LEAD_TIME
from forecaster.words import naming

NO_STOCK = "There is no table stock, so on_order is not used."
_MANY = 20  # rows of stock that are all zero look like a failed load (judgement)


@dataclass(frozen=True)
class Holdings:
    """Both frames are sorted by `row`, the SKU's, and have a `place` among the locations' names.

    A SKU is *pooled*, with all its rows at place 0, unless both its sales and its stock name
    locations.
    """

    stock: pd.DataFrame  # one for each row and place: on_hand, backorders, and any own settings
    due: pd.DataFrame  # quantity, and `day`, which counts from the as-of date
    pooled: Bools  # by SKU
    warnings: tuple[str, ...]

    @classmethod
    def of(cls, snapshot: Snapshot, sales: Monthly, locations: Locations | None) -> Self:
        skus, codes, warnings = sales.skus, snapshot.codes, []

        def warn(named: pd.Series, what: str) -> None:
            if len(named):
                warnings.append(f"{len(named):,} {what}: {naming(sorted(set(named)))}.")

        def placed(rows: pd.DataFrame) -> pd.DataFrame:
            place = (
                np.maximum(find(rows["location"], locations.names, codes), 0) if locations else 0
            )
            return rows.assign(row=find(rows["sku"], skus, codes), place=place)

        stock, due = placed(snapshot.table(STOCK)), placed(snapshot.table(ON_ORDER))
        warn(
            stock["sku"][(stock["row"] < 0) & (stock["on_hand"] > 0)],
            "row(s) of stock are of SKUs that have never sold. They may be dead stock, or mistyped",
        )
        warn(
            due["sku"][due["row"] < 0],
            "row(s) of on_order are of SKUs that have no forecast, and are ignored",
        )
        warn(due["sku"][due["quantity"] < 0], "row(s) of on_order are negative, and are ignored")
        stock, due = stock[stock["row"] >= 0], due[(due["row"] >= 0) & (due["quantity"] > 0)]
        stock = stock.assign(service_level=service_shares(stock["service_level"].to_numpy()))
        for name, good in (
            ("backorders", stock["backorders"] >= 0),
            ("lead_time_days", stock["lead_time_days"].between(0, LONGEST_LEAD_TIME)),
            ("service_level", stock["service_level"].between(0, 1, inclusive="neither")),
        ):
            bad = stock["sku"][~good & stock[name].notna()]
            warn(bad, f"row(s) of stock have {name} out of range, which is ignored")
            stock = stock.assign(**{name: stock[name].where(good)})

        pooled = _pooled(stock, len(skus), locations)
        stock, due = (
            f.assign(place=f["place"] * ~pooled[f["row"].to_numpy()]) for f in (stock, due)
        )
        by_site = stock.groupby(["row", "place"])
        own = by_site[["lead_time_days", "service_level"]].max()
        stock = by_site[["on_hand", "backorders"]].sum().round(6).join(own).reset_index()
        day = (due["due_date"] - pd.Timestamp(snapshot.as_of)).dt.days
        due = due.assign(day=day)[["row", "place", "day", "quantity"]]
        due = due.sort_values(list(due.columns), ignore_index=True)

        def codes_of(rows: pd.Series | Ints) -> pd.Series:
            return pd.Series(skus[np.asarray(rows)])

        warn(
            codes_of(stock["row"][stock["on_hand"] < 0]),
            "stock figure(s) are negative, and count as zero",
        )
        if STOCK.name not in snapshot.tables:
            if len(due):
                warnings.append(NO_STOCK)
        elif stock.empty:
            warnings.append("stock has no row for any SKU of this run, so no order is proposed.")
        else:
            warn(
                codes_of(_missing(stock, pooled, sales, snapshot.origin, locations)),
                "SKU(s) or their locations sold in the last year but have no row in stock, so no "
                "order is proposed for them. If they have none, give them a row with 0",
            )
            if len(stock) >= _MANY and not stock["on_hand"].any():
                warnings.append("Every row of stock has nothing on hand. Check its load.")
        return cls(stock, due, pooled, tuple(warnings))

    def rows_of(self, rows: Ints) -> tuple[pd.DataFrame, pd.DataFrame]:
        """`stock` and `due` of some SKUs, with `sku` as the position in `rows`."""
        found = [(f, *entries_of(f["row"].to_numpy(), rows)) for f in (self.stock, self.due)]
        stock, due = (frame.iloc[entries].assign(sku=sku) for frame, sku, entries in found)
        return stock, due


def _pooled(stock: pd.DataFrame, size: int, locations: Locations | None) -> Bools:
    if locations is None:
        return np.ones(size, dtype=bool)
    has_sold = np.bincount(locations.catalogue.demand.row, minlength=len(locations.sku)) > 0
    sold, sold_somewhere, stocked, stocked_somewhere = (
        np.bincount(rows, minlength=size) > 0
        for rows in (
            locations.sku[has_sold],
            locations.sku[has_sold & (locations.location > 0)],
            stock["row"],
            stock["row"][stock["place"] > 0],
        )
    )
    return (sold & ~sold_somewhere) | (stocked & ~stocked_somewhere)


def _missing(
    stock: pd.DataFrame, pooled: Bools, sales: Monthly, origin: int, locations: Locations | None
) -> Ints:
    """The SKU of each site that sold in the last year and has no row."""
    sold = locations.catalogue.demand if locations else sales
    row = np.unique(sold.row[(sold.month >= origin - YEAR) & (sold.quantity > 0)])
    row, place = (locations.sku[row], locations.location[row]) if locations else (row, row * 0)
    sites = pd.MultiIndex.from_arrays([row, place * ~pooled[row]]).unique()
    missing = sites[~sites.isin(pd.MultiIndex.from_frame(stock[["row", "place"]]))]
    return missing.get_level_values(0).to_numpy()
