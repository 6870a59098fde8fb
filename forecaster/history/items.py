"""What the items table says of each SKU. A value that cannot be used is named, and left out."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Floats, Texts
from forecaster.history.codes import Codes
from forecaster.history.days import moments
from forecaster.settings.planning import LONGEST_LEAD_TIME, LONGEST_REVIEW
from forecaster.words import naming

PHASES = ("introduction", "growth", "maturity", "decline", "dormant")
_OVERDUE_MONTHS = 6  # after its launch date, an item that has not sold is given up (judgement)


def is_planned(launch: Floats, like: pd.Series | Texts, origin: int) -> Bools:
    """Whether an item that has not sold is to be forecast: by its launch date, or its like item."""
    return np.where(np.isnan(launch), pd.notna(like), launch >= origin - _OVERDUE_MONTHS)


def service_shares(levels: Floats) -> Floats:
    """95 means 0.95."""
    return np.where((levels >= 50) & (levels < 100), levels / 100, levels)


@dataclass(frozen=True)
class Items:
    """One entry per row of the catalogue; NaN or None where nothing usable is given."""

    description: Texts
    price: Floats
    lead_time_days: Floats
    service_level: Floats  # a share
    launch: Floats  # moments, as in `history.days`
    end: Floats  # the end of the end date
    like: Texts
    phase: Texts  # "" for none
    supplier: Texts
    cost: Floats
    min_order: Floats
    order_multiple: Floats
    review_days: Floats
    warnings: tuple[str, ...]

    @classmethod
    def of(cls, table: pd.DataFrame, skus: Texts, codes: Codes) -> Self:
        rows = codes.find(table["sku"], skus)

        def column(name: str) -> Texts:
            # Sorted, so that an item listed twice gets the same value in any row order.
            given = table[name].set_axis(rows)[rows >= 0].dropna().sort_values(kind="stable")
            values = given[~given.index.duplicated(keep="last")].reindex(range(len(skus)))
            if values.dtype == object:
                values = values.where(values.notna(), None)
            return values.to_numpy()

        warnings = []

        def checked(name: str, values: Floats, good: Bools, problem: str) -> Floats:
            if (bad := ~good & ~np.isnan(values)).any():
                warnings.append(
                    f"The {name} of {bad.sum():,} item(s) {problem}: {naming(skus[bad])}."
                )
            return np.where(good, values, np.nan)

        def positive(name: str) -> Floats:
            values = column(name)
            values = np.where(values == 0, np.nan, values)  # an ERP's way to say that it has none
            return checked(name, values, values > 0, "is negative, and is ignored")

        def days(name: str, most: int) -> Floats:
            values = column(name)
            problem = f"is outside 0 to {most}, so the default is used"
            return checked(name, values, (values >= 0) & (values <= most), problem)

        def share(name: str) -> Floats:
            values = service_shares(column(name))
            problem = (
                "is not a share such as 0.95 or a percentage such as 95, below 100%, so the "
                "default is used"
            )
            return checked(name, values, (values > 0) & (values < 1), problem)

        typed = np.array([(text or "").strip().lower() for text in column("phase")], dtype=object)
        if (unknown := ~np.isin(typed, ("", *PHASES))).any():
            warnings.append(
                f"The phase of {unknown.sum():,} item(s) is none of {', '.join(PHASES)}, and is "
                f"ignored: {naming(skus[unknown])}."
            )
        return cls(
            description=column("description"),
            price=positive("unit_price"),
            lead_time_days=days("lead_time_days", LONGEST_LEAD_TIME),
            service_level=share("service_level"),
            launch=moments(column("launch_date")),
            end=moments(column("end_date"), end_of_day=True),
            like=column("like_sku"),
            phase=np.where(unknown, "", typed),
            supplier=column("supplier"),
            cost=positive("unit_cost"),
            min_order=positive("min_order_quantity"),
            order_multiple=positive("order_multiple"),
            review_days=days("review_days", LONGEST_REVIEW),
            warnings=tuple(warnings),
        )
