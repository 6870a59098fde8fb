"""Store a file of movements beside those already there, with nothing doubled or lost unasked.

Movements have no key, and two equal lines are two sales. So a file is compared with what is stored
for its period as a multiset: of three equal lines, with two stored, one is new.
"""

import hashlib
import json

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Ints
from forecaster.errors import UsageError
from forecaster.files.import_options import Options
from forecaster.files.import_summary import ImportSummary
from forecaster.files.keys import code_keys, row_keys
from forecaster.files.read_file import Sales
from forecaster.history.codes import Codes
from forecaster.inputs import MOVEMENTS
from forecaster.warehouse.imports.tables import IMPORT, ROW, Store
from forecaster.words import counted, listed


def store_sales(
    store: Store, sales: Sales, options: Options, codes: Codes, summary: ImportSummary
) -> bool:
    """Whether anything changed."""
    digest, imports, rows = _digest(sales.rows, codes), store.imports(), sales.rows
    store.describe(digest, sales.monthly)
    if options.replace == "all":
        return _add(store, rows, store.clear(), summary)
    held = _held(store, sales, imports)
    ours = _among(held["sku"], sales.skus, codes)
    if options.replace == "period":
        _refuse_stretched(sales, held)
    if options.replace:
        doomed = held[ours] if options.replace == "skus" else held
        store.delete(doomed[ROW].tolist())
        return _add(store, rows, len(doomed), summary)
    # An import that shares no SKU with the file is another part of the catalogue.
    origin = held[IMPORT].astype(float).fillna(0)
    rivals = held[origin.isin(origin[ours])]
    new, unmatched, placing, placed = _compare(rows, rivals, codes)
    lacking = rivals[unmatched & (rivals["quantity"] != 0)]
    repeated = (imports["digest"] == digest).any()
    nothing_new = not new.any() and (repeated or not (len(lacking) or options.add))
    if placing.any() and (nothing_new or not (len(lacking) or options.add)):
        store.delete(rivals[ROW][placed].tolist())
        store.insert(rows[placing])
        summary.notes.append(f"Gave their location to {_rows(int(placing.sum()))} stored without.")
    if nothing_new:
        summary.result = f"Nothing to import: movements already holds its {_rows(len(rows))}."
        return bool(placing.any())
    if options.add:
        return _add(store, rows, 0, summary)
    if len(lacking):
        raise UsageError(_conflict(sales, held, ours, lacking, int(new.sum()), imports))
    if not new.all():
        summary.notes.append(f"Already stored, and not added again: {_rows(int((~new).sum()))}.")
    if len(held) > len(rivals):
        others = _rows(len(held) - len(rivals))
        summary.notes.append(f"Kept as they are: {others} of other SKUs in the same period.")
    return _add(store, rows[new], 0, summary)


def _compare(
    rows: pd.DataFrame, stored: pd.DataFrame, codes: Codes
) -> tuple[Bools, Bools, Bools, Bools]:
    """The file's and the stored rows that have no match, then those that match but for a location
    that only the file has. A row with no location matches the same sale at any."""
    both = pd.concat([rows, stored[rows.columns]], ignore_index=True)
    in_file, left = np.arange(len(both)) < len(rows), np.ones(len(both), dtype=bool)

    def pair_off(keys: Ints, ours: Bools, theirs: Bools) -> Bools:
        ours, theirs, before = ours & left, theirs & left, left.copy()
        left[ours] = _surplus(keys[ours], keys[theirs])
        left[theirs] = _surplus(keys[theirs], keys[ours])
        return before & ~left

    pair_off(row_keys(both, MOVEMENTS, codes), in_file, ~in_file)
    placing = np.zeros(len(both), dtype=bool)
    if "location" in both:
        nowhere = both["location"].isna().to_numpy()
        anywhere = row_keys(both.drop(columns="location"), MOVEMENTS, codes)
        placing = pair_off(anywhere, in_file, ~in_file & nowhere)
        pair_off(anywhere, in_file & nowhere, ~in_file)
    return left[in_file], left[~in_file], placing[in_file], placing[~in_file]


def _add(store: Store, rows: pd.DataFrame, removed: int, summary: ImportSummary) -> bool:
    store.insert(rows)
    total = f"{rows['quantity'].sum():,.3f}".rstrip("0").removesuffix(".")
    summary.result = (
        f"Imported {_rows(len(rows))} into movements"
        f"{f', in place of {removed:,}' if removed else ''}: "
        f"{counted(rows['sku'].nunique(), 'code')}, {rows['date'].min():%Y-%m-%d} to "
        f"{rows['date'].max():%Y-%m-%d}, total quantity {total}."
    )
    return True


def _held(store: Store, sales: Sales, imports: pd.DataFrame) -> pd.DataFrame:
    """Stored rows in the file's period. A monthly row is in it if any day of its month is."""
    first, last, day = pd.Timestamp(sales.first), pd.Timestamp(sales.last), store.table.c.date
    after = (last + pd.offsets.MonthBegin(1)).date()
    rows = store.rows(day >= sales.first.replace(day=1), day < after)
    monthly = rows[IMPORT].isin(imports.index[imports["monthly"] == 1])
    return rows[monthly | rows["date"].between(first, last)]


def _refuse_stretched(sales: Sales, held: pd.DataFrame) -> None:
    """One mistyped year makes a month's export span years, all of which would be erased."""
    months = held["date"][held["quantity"] != 0].dt.to_period("M")
    silent = months[~months.isin(sales.months)]
    if silent.nunique() > 1:
        raise UsageError(
            f"The file runs from {sales.first} to {sales.last}, but has no row in "
            f"{listed(sorted(silent.unique()), 3)}, whose {_rows(len(silent))} --replace period "
            "would erase. Look for a mistyped date at either end. If the file is right, import "
            "each stretch of it apart, or use --replace skus or --replace all."
        )


def _among(stored: pd.Series, skus: list[str], codes: Codes) -> Bools:
    """A file that went through Excel has lost its leading zeros, but is about the same SKUs."""

    def bare(key: str) -> str:
        return key.lstrip("0") if key.isdigit() else key

    exact = {codes.key(sku) for sku in skus}
    places, keys = pd.factorize(code_keys(stored, codes))
    unmatched = {bare(key) for key in exact.difference(keys)}
    return np.array([key in exact or bare(key) in unmatched for key in keys], dtype=bool)[places]


def _surplus(keys: Ints, others: Ints) -> Bools:
    """Which of `keys` are left over when each is paired with an equal one of `others`."""
    available = np.bincount(others, minlength=keys.max(initial=0) + 1)
    return pd.Series(keys).groupby(keys).cumcount().to_numpy() >= available[keys]


def _digest(rows: pd.DataFrame, codes: Codes) -> str:
    """The same for the same sales, in any order or format. It is stored: never change it."""
    places, skus = pd.factorize(code_keys(rows["sku"], codes), sort=True)
    days = rows["date"].to_numpy().astype("datetime64[D]").astype(np.int64)
    table = np.stack([places, days, rows["quantity"].to_numpy() + 0.0]).astype("<f8")
    content = json.dumps(list(skus)).encode() + table[:, np.lexsort(table)].tobytes()
    return hashlib.sha256(content).hexdigest()


def _conflict(
    sales: Sales,
    held: pd.DataFrame,
    ours: Bools,
    lacking: pd.DataFrame,
    new: int,
    imports: pd.DataFrame,
) -> str:
    example = lacking.iloc[0]
    files = imports["file_name"][imports.index.isin(lacking[IMPORT].unique())].unique()
    return (
        f"The file disagrees with what is stored for {sales.first} to {sales.last}"
        f"{f' from {listed(files, 3)}' if len(files) else ''}. It has {_rows(new)} not yet stored, "
        f"and lacks {_rows(len(lacking))}, such as {example['quantity']:g} of {example['sku']!r} "
        f"on {example['date']:%Y-%m-%d}. Nothing was imported. Say what it is:\n"
        f"  --replace period  a corrected export: replaces that period's {_rows(len(held))}\n"
        f"  --replace skus    a correction of some SKUs: replaces their {_rows(int(ours.sum()))}\n"
        f"  --add             more sales, as of another branch: adds its {_rows(len(sales.rows))}"
    )


def _rows(count: int) -> str:
    return counted(count, "row")
