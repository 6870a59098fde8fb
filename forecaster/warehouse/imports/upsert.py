"""Store a file in an optional table: new keys are added, and known ones updated."""

import pandas as pd

from forecaster.files.import_summary import ImportSummary
from forecaster.files.keys import row_keys
from forecaster.history.codes import Codes
from forecaster.warehouse.imports.tables import ROW, Store
from forecaster.words import counted


def store_keyed(
    store: Store, rows: pd.DataFrame, replace: bool, codes: Codes, summary: ImportSummary
) -> bool:
    """Whether anything changed. Columns that the file does not have keep their values."""
    spec = store.spec
    removed = store.clear() if replace else 0
    held = store.rows()
    keys = row_keys(pd.concat([rows, held], ignore_index=True), spec, codes)
    given, stored = pd.Index(keys[: len(rows)]), keys[len(rows) :]
    places = given.get_indexer(pd.Index(stored))
    names = [name for name in rows.columns if name not in spec.key]
    before = held[places >= 0].reset_index(drop=True)
    after = rows.iloc[places[places >= 0]][names].reset_index(drop=True)
    same = (before[names] == after) | (before[names].isna() & after.isna())
    changed, new = ~same.all(axis=1), ~given.isin(stored)
    store.update(before[ROW][changed].tolist(), after[changed])
    store.insert(rows[new])
    added, updated = int(new.sum()), int(changed.sum())
    summary.result = (
        f"Imported {counted(len(rows), 'row')} into {spec.name}"
        f"{f', in place of {removed:,}' if removed else ''}: {added:,} new, {updated:,} changed."
    )
    if kept := int((places < 0).sum()):
        summary.notes.append(
            f"Kept {counted(kept, 'stored row')} that the file lacks; --replace all would not."
        )
    return bool(added or updated)


def store_whole(
    store: Store, rows: pd.DataFrame, add: bool, codes: Codes, summary: ImportSummary
) -> bool:
    """For a table of how things stand today, in which yesterday's rows must not linger."""
    removed = 0 if add else store.clear()
    store.insert(rows)
    summary.result = (
        f"Imported {counted(len(rows), 'row')} into {store.spec.name}"
        f"{f', in place of {removed:,}' if removed else ''}."
    )
    return True
