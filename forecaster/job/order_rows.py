"""A chunk's order proposals, as rows of their output table."""

import json

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, Texts
from forecaster.explanations.order_reasons import order_reasons
from forecaster.job.chunk import Chunk

COLUMNS = [
    "sku", "location", "supplier", "status", "on_hand", "backorders", "on_order",
    "overdue_quantity", "min_stock", "demand_12m", "order_quantity", "order_value", "arrival_date",
    "stockout_date", "short_quantity", "excess_quantity", "excess_value", "transfer_from",
    "transfer_quantity", "reason", "projection",
]  # fmt: skip


def order_rows(chunk: Chunk) -> pd.DataFrame:
    proposals, items = chunk.plan.orders, chunk.demand.items
    if proposals is None:
        return pd.DataFrame(columns=COLUMNS)
    sites, position = proposals.sites, proposals.position
    quantity, excess = proposals.order.quantity, proposals.excess.excess
    rows, known = chunk.outlooks.rows[sites.sku], position.known
    steps, traces = proposals.projection.chart(quantity, position)
    traced = [
        json.dumps({"step": step, "stock": stock}, separators=(",", ":")) if shown else None
        for step, stock, shown in zip(
            steps.tolist(), (traces.round(1) + 0.0).tolist(), known, strict=True
        )
    ]

    def dates(days: Floats) -> pd.DatetimeIndex:
        return (pd.Timestamp(sites.final.days.today) + pd.to_timedelta(days, "D")).as_unit("s")

    def text(values: Texts | list[str] | list[str | None]) -> pd.Series:
        return pd.Series(values, dtype=object)

    return pd.DataFrame(
        {
            "sku": text(chunk.demand.skus[rows]),
            "location": text(sites.location),
            "supplier": text(items.supplier[rows]),
            "status": text(proposals.status),
            "on_hand": position.on_hand,
            "backorders": position.backorders,
            "on_order": position.on_order(),
            "overdue_quantity": position.on_order(position.deliveries.day < 0),
            "min_stock": proposals.min_stock,
            "demand_12m": proposals.year_demand,
            "order_quantity": quantity,
            "order_value": (quantity * items.cost[rows]).round(6),
            "arrival_date": dates(position.arrival.astype(float)),
            "stockout_date": dates(proposals.stockout_day),
            "short_quantity": proposals.shortfall,
            "excess_quantity": excess,
            "excess_value": (excess * items.cost[rows]).round(6),
            "transfer_from": text(
                [n or None for n in np.append(sites.location, "")[proposals.donor]]
            ),
            "transfer_quantity": proposals.transfer,
            "reason": text(order_reasons(proposals)),
            "projection": text(traced),
        }
    )[COLUMNS]
