"""A digest of the input that training may read, so that a later night need not train again.

It covers the complete months' sales, and all of every optional table, including any that is added
later. Covering too much only costs a training. What changes daily and is never trained on must be
left out here, or no night would be spared.
"""

import hashlib
import json
from collections.abc import Iterator

import numpy as np
import pandas as pd

from forecaster.history.location_sales import STRIDE, LocationSales
from forecaster.history.snapshot import Snapshot
from forecaster.inputs import ON_ORDER, STOCK, STOCKOUTS
from forecaster.months import first_day


def training_digest(snapshot: Snapshot) -> str:
    """The same in any row order, and whatever has sold in the running month."""
    digest = hashlib.sha256()
    for piece in _pieces(snapshot):
        digest.update(hashlib.sha256(piece).digest())
    return digest.hexdigest()


def _pieces(snapshot: Snapshot) -> Iterator[bytes]:
    sales = snapshot.sales
    past = sales.month < snapshot.origin
    months = np.bincount(sales.row[past], minlength=len(sales))
    yield json.dumps([snapshot.codes.case_sensitive, *sales.skus[months > 0]]).encode()
    yield months[months > 0].tobytes()
    yield sales.month[past].tobytes()
    yield sales.quantity[past].tobytes()
    if snapshot.located:
        yield from _by_location(snapshot.located, snapshot.origin)
    for name in sorted(snapshot.tables.keys() - {STOCK.name, ON_ORDER.name}):
        rows = pd.util.hash_pandas_object(_settled(snapshot, name), index=False)
        yield name.encode()
        yield np.sort(rows.to_numpy()).tobytes()


def _by_location(located: LocationSales, origin: int) -> Iterator[bytes]:
    """SKUs and locations that are new in the running month must not renumber the others."""
    totals = located.totals
    past = totals.month < origin
    pairs, months = np.unique(totals.row[past], return_counts=True)
    sku, location = np.divmod(pairs, STRIDE)
    yield pd.util.hash_array(totals.skus[sku] + "|" + located.names[location]).tobytes()
    yield months.tobytes()
    yield totals.month[past].tobytes()
    yield totals.quantity[past].tobytes()


def _settled(snapshot: Snapshot, name: str) -> pd.DataFrame:
    rows = snapshot.tables[name]
    if name == STOCKOUTS.name:
        first = pd.Timestamp(first_day(snapshot.origin))
        return rows.assign(end=rows["end"].mask(rows["end"] > first, first))[rows["date"] < first]
    return rows
