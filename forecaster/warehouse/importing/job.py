"""The import: read the whole file, then change the database in one transaction."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

import sqlalchemy as sa

from forecaster.errors import UsageError, did_you_mean
from forecaster.history.codes import Codes
from forecaster.inputs import MOVEMENTS, OPTIONAL_TABLES, InputTable
from forecaster.settings import Settings
from forecaster.warehouse.connect import output_engine, schema_of, source_engine, writing
from forecaster.warehouse.importing.account import Account, counted
from forecaster.warehouse.importing.options import Options
from forecaster.warehouse.importing.overlap import store_sales
from forecaster.warehouse.importing.reading import read_sales, read_table
from forecaster.warehouse.importing.tables import Store
from forecaster.warehouse.importing.upsert import store_keyed
from forecaster.warehouse.overrides import OVERRIDES, set_overrides

_TABLES = {spec.name: spec for spec in (MOVEMENTS, *OPTIONAL_TABLES, OVERRIDES)}


def import_file(settings: Settings, path: Path, table: str, options: Options) -> Account:
    spec = _TABLES.get(table.lower())
    if spec is None:
        known = ", ".join(_TABLES)
        raise UsageError(f"--table takes {known}; not {table!r}.{did_you_mean(table, _TABLES)}")
    _check_options(spec, options)
    codes, account = Codes(settings.source.case_sensitive_codes), Account()
    if spec is OVERRIDES:
        rows = read_table(path, spec, options, codes, account)
        if not options.dry_run:
            account.warnings += set_overrides(settings, rows)
        account.result = f"Imported {counted(len(rows), 'override')}."
    else:
        _check_unmapped(settings, spec)
        write: Callable[..., bool]
        if spec is MOVEMENTS:
            write = partial(store_sales, sales=read_sales(path, options, account), options=options)
        else:
            rows = read_table(path, spec, options, codes, account)
            write = partial(store_keyed, rows=rows, replace=bool(options.replace))
        engine = _destination(settings, spec, options.dry_run)
        try:
            with writing(engine).connect() as db:  # rolls back whatever is not committed
                store = Store(db, spec, schema_of(db))
                store.open(path.name)
                if write(store, codes=codes, account=account) and not options.dry_run:
                    store.close()
                    db.commit()
        finally:
            engine.dispose()
    if options.dry_run:
        return replace(account, result=f"Dry run, nothing changed. It would say: {account.result}")
    return account


def _check_options(spec: InputTable, options: Options) -> None:
    if options.add and options.replace:
        raise UsageError("Give --add or --replace, not both.")
    if spec is MOVEMENTS:
        return
    if options.add or options.sales_are_negative or options.replace not in (None, "all"):
        raise UsageError(
            "--add, --sales-are-negative and --replace skus or period are for movements. In "
            f"{spec.name}, a row replaces the one with the same {' and '.join(spec.key)}."
        )
    if spec is OVERRIDES and options.replace:
        raise UsageError("Import never removes overrides: clear them with `forecaster override`.")


def _check_unmapped(settings: Settings, spec: InputTable) -> None:
    """A run would apply the mapping to the imported rows, or not read them at all."""
    mapping = getattr(settings.source, spec.name)
    changed = mapping.model_dump(exclude_defaults=True, exclude={"max_bad_share"})
    if changed.get("table") == spec.name:
        del changed["table"]
    if changed:
        raise UsageError(
            f"The settings have `{'`, `'.join(changed)}` under [source.{spec.name}], so a run "
            f"would not read {spec.name} as imported. Import never writes to a mapped table: "
            "remove that section, or use other settings and another --db."
        )


def _destination(settings: Settings, spec: InputTable, dry_run: bool) -> sa.Engine:
    """Where a run looks for the table: in the source if it is there, and else in the output."""
    engine = source_engine(settings, create=True)
    if not _is_new_file(engine):
        with engine.connect() as db:
            if sa.inspect(db).has_table(spec.name, schema_of(db)):
                return engine
    engine.dispose()
    engine = (output_engine if settings.output.url else source_engine)(settings, create=True)
    return sa.create_engine("sqlite://") if dry_run and _is_new_file(engine) else engine


def _is_new_file(engine: sa.Engine) -> bool:
    return engine.dialect.name == "sqlite" and not Path(engine.url.database or "").exists()
