"""Replay minimum stock on a CSV of `sku, date, quantity` (and `family`), beside the textbook rule.

The rule is mean * L + z * sigma * sqrt(L) on the last 12 months, rounded up. It is shown with the
textbook z, and with the z that, known only afterwards, gives the service that forecaster achieved.
"""

import argparse

import numpy as np
import pandas as pd
from scipy.special import ndtri

import forecaster

LEAD_MONTHS, SERVICE = 3, 0.95


def replay(rows: pd.DataFrame, sales: pd.DataFrame, cut: int) -> pd.DataFrame:
    """The SKUs that sold in the two years before column `cut`."""
    past = sales.iloc[:, :cut]
    past = past[past.iloc[:, -24:].sum(axis=1) > 0]
    items = rows.drop_duplicates("sku").filter(["sku", "family"])
    items = items.assign(lead_time_days=LEAD_MONTHS * 365.25 / 12, service_level=SERVICE)
    ours = forecaster.forecast(rows, items, as_of=sales.columns[cut]).skus.set_index("sku")
    year = past.where(past.cumsum(axis=1) > 0).iloc[:, -12:]
    return pd.DataFrame(
        {
            "needed": sales.loc[past.index].iloc[:, cut : cut + LEAD_MONTHS].sum(axis=1),
            "ours": ours.loc[past.index, "min_stock"],
            "mean": year.mean(axis=1) * LEAD_MONTHS,
            "sigma": year.std(axis=1).fillna(year.mean(axis=1)) * LEAD_MONTHS**0.5,
        }
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file")
    parser.add_argument("--origins", type=int, default=8, help="the last so many quarters")
    options = parser.parse_args()
    rows = pd.read_csv(
        options.file, dtype={"sku": str}, keep_default_na=False, parse_dates=["date"]
    )
    month = rows["date"].dt.to_period("M").dt.to_timestamp()
    sales = rows.pivot_table("quantity", "sku", month, "sum")
    sales = sales.reindex(columns=pd.date_range(month.min(), month.max(), freq="MS")).fillna(0)
    cuts = sales.shape[1] - LEAD_MONTHS * np.arange(1, options.origins + 1)
    cases = pd.concat([replay(rows, sales.clip(lower=0), cut) for cut in cuts])

    def rule(z: float) -> pd.Series:
        return np.ceil(cases["mean"] + z * cases["sigma"] - 1e-9)

    def service(stock: pd.Series) -> float:
        return (stock >= cases["needed"]).mean()

    matched = next(
        (z for z in np.arange(0, 30, 0.01) if service(rule(z)) >= service(cases["ours"])), 30
    )
    print(f"{len(cases):,} cases")
    for name, stock in (
        ("forecaster", cases["ours"]),
        (f"rule, z = {ndtri(SERVICE):.2f}", rule(ndtri(SERVICE))),
        (f"rule, z = {matched:.2f}", rule(matched)),
    ):
        held, over = stock.mean(), (stock - cases["needed"]).clip(lower=0).mean()
        print(
            f"{name:15} covers {service(stock):.1%}, holds {held:.2f} a SKU, {over:.2f} left over"
        )


if __name__ == "__main__":
    main()
