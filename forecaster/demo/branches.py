"""Generated branches for the sample's parts, with their stock and open orders."""

from datetime import date

import numpy as np
import pandas as pd

from forecaster.demo import stories

_BRANCHES = {"Padua": 0.6, "Turin": 0.25, "Bari": 0.15}
_SUPPLIERS = {
    "Rear silencers": ("Silencer works", 4),  # and the pack size
    "Centre silencers": ("Silencer works", 4),
    "Front pipes": ("Tube mill", 5),
    "Catalytic converters": ("Catalyst plant", 1),
    "Clamps and gaskets": ("Fastener wholesaler", 50),
}
_COST = 0.6  # of the price


def with_branches(tables: dict[str, pd.DataFrame], today: date) -> dict[str, pd.DataFrame]:
    rng = np.random.default_rng(1996)
    movements, items = tables["movements"], tables["items"]
    branch = rng.choice(list(_BRANCHES), len(movements), p=list(_BRANCHES.values()))
    movements = movements.assign(location=branch)
    supplier, pack = zip(*items["family"].map(_SUPPLIERS), strict=True)
    cost = (items["unit_price"] * _COST).round(2)
    items = items.assign(supplier=supplier, order_multiple=pack, unit_cost=cost)

    # Stock is about a lead time's worth, by last year's sales: too much for a fading part.
    sold = movements.assign(sku=movements["sku"].replace(stories.OLD, stories.NEW))
    lately = sold[sold["date"] > pd.Timestamp(today) - pd.Timedelta(days=365)]
    sites = pd.MultiIndex.from_product([movements["sku"].unique(), _BRANCHES])
    daily = lately.groupby(["sku", "location"])["quantity"].sum().reindex(sites).fillna(0) / 365
    stock = sites.to_frame(index=False, name=["sku", "location"])
    lead = stock["sku"].map(items.set_index("sku")["lead_time_days"]).fillna(30).to_numpy()
    usual = daily.clip(lower=0).to_numpy() * (lead + 20)
    stock["on_hand"] = rng.poisson(usual * rng.lognormal(0.35, 0.5, len(stock)) + 2)
    on_order = stock[["sku", "location"]].assign(
        due_date=pd.Timestamp(today) + pd.to_timedelta(rng.integers(-3, lead), "D"),
        quantity=rng.poisson(usual * 0.7) * (rng.random(len(stock)) < 0.6),
    )
    on_order = on_order[on_order["quantity"] > 0]
    return tables | {"movements": movements, "items": items, "stock": stock, "on_order": on_order}
