"""Words on where a SKU's history came from, and where its demand goes."""

from datetime import timedelta

import numpy as np
import pandas as pd

from forecaster.arrays import Ints, Texts
from forecaster.history.cleaning.supersession import Link
from forecaster.history.days import day_at
from forecaster.history.demand import Demand


class Notes:
    def __init__(self, demand: Demand) -> None:
        self._demand = demand
        self._from: dict[int, list[Link]] = {}
        self._to: dict[int, list[Link]] = {}
        for link in demand.links:
            self._from.setdefault(link.new, []).append(link)
            self._to.setdefault(link.old, []).append(link)

    def add(self, rows: Ints, reasons: Texts) -> None:
        ends = self._demand.items.end[rows]
        for i, row in enumerate(rows.tolist()):
            if row in self._from or row in self._to or ends[i] == ends[i]:
                reasons[i] = " ".join([*self._sentences(row, ends[i]), reasons[i]])

    def columns(self, rows: Ints) -> dict[str, pd.Series]:
        def codes(linked: list[list[int]]) -> pd.Series:
            skus = self._demand.skus
            return pd.Series([", ".join(skus[o]) if o else None for o in linked], dtype=object)

        listed = rows.tolist()
        return {
            "replaces": codes([[link.old for link in self._from.get(r, ())] for r in listed]),
            "replaced_by": codes([[link.new for link in self._to.get(r, ())] for r in listed]),
        }

    def _sentences(self, row: int, end: float) -> list[str]:
        skus, sentences = self._demand.skus, []

        def since(link: Link) -> str:
            return f" from {day_at(link.start)}" if np.isfinite(link.start) else ""

        if row in self._from:
            olds = [
                skus[link.old] + f" (times {link.factor:g})" * (link.factor != 1) + since(link)
                for link in self._from[row]
            ]
            sentences.append(f"It replaces, and has the history of, {_listed(olds)}.")
        if row in self._to:
            news = [skus[link.new] + since(link) for link in self._to[row]]
            sentences.append(f"It is replaced by {_listed(news)}.")
        if np.isfinite(end):
            sentences.append(f"Its end date is {day_at(end) - timedelta(1)}.")
        return sentences


def _listed(names: list[str], most: int = 5) -> str:
    shown = names if len(names) <= most else [*names[:most], f"{len(names) - most} more"]
    return " and ".join(filter(None, [", ".join(shown[:-1]), shown[-1]]))
