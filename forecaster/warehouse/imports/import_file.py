"""The import: read the whole file, then change the database in one transaction."""

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import partial
from pathlib import Path

import sqlalchemy as sa

from forecaster.errors import UsageError, did_you_mean
from forecaster.files.formats import workbook_content
from forecaster.files.import_options import Options
from forecaster.files.import_summary import ImportSummary
from forecaster.files.planner_workbook.original import ALERTS_SHEET, FORECAST_SHEET, has_original
from forecaster.files.read_file import read_sales, read_table
from forecaster.history.codes import Codes
from forecaster.inputs import CORRECTIONS, ITEMS, MOVEMENTS, OPTIONAL_TABLES, InputTable
from forecaster.settings import Settings
from forecaster.warehouse.connection.address import output_address, source_address
from forecaster.warehouse.connection.connect import (
    has_own_output,
    output_engine,
    schema_of,
    source_engine,
    writing,
)
from forecaster.warehouse.imports.overlap import store_sales
from forecaster.warehouse.imports.tables import IMPORT, Store
from forecaster.warehouse.imports.upsert import store_keyed, store_whole
from forecaster.warehouse.output.batches import Origin
from forecaster.warehouse.output.set_overrides import OVERRIDES, set_overrides
from forecaster.warehouse.source.locate import Places
from forecaster.warehouse.source.relation import find_relation
from forecaster.words import counted

_TABLES = {spec.name: spec for spec in (MOVEMENTS, *OPTIONAL_TABLES, OVERRIDES)}


def import_file(settings: Settings, path: Path, table: str, options: Options) -> ImportSummary:
    spec = _TABLES.get(table.lower())
    if spec is None:
        known = ", ".join(_TABLES)
        raise UsageError(f"--table takes {known}; not {table!r}.{did_you_mean(table, _TABLES)}")
    _check_options(spec, options)
    codes, summary = Codes(settings.source.case_sensitive_codes), ImportSummary()
    if _is_planners_workbook(path, spec, options):
        summary = _import_workbook(settings, path, options)
    elif spec is OVERRIDES:
        _import_overrides(settings, path, options, codes, summary)
    elif options.author:
        raise UsageError("--author is for the planner's workbook, and for --table overrides.")
    else:
        _check_unmapped(settings, spec)
        write: Callable[..., bool]
        if spec is MOVEMENTS:
            write = partial(store_sales, sales=read_sales(path, options, summary), options=options)
        elif not spec.key:
            rows = read_table(path, spec, options, codes, summary)
            write = partial(store_whole, rows=rows, add=options.add)
        else:
            rows = read_table(path, spec, options, codes, summary)
            write = partial(store_keyed, rows=rows, replace=bool(options.replace))
        engine = _destination(settings, spec, options.dry_run, summary)
        try:
            with writing(engine).connect() as db:  # rolls back whatever is not committed
                store = Store(db, spec, schema_of(db))
                store.open(path.name)
                if write(store, codes=codes, summary=summary) and not options.dry_run:
                    store.close()
                    db.commit()
        finally:
            engine.dispose()
    if options.dry_run:
        return replace(summary, result=f"Dry run, nothing changed. It would say: {summary.result}")
    return summary


def _is_planners_workbook(path: Path, spec: InputTable, options: Options) -> bool:
    """Unless what is wanted is a sheet that someone has added to it."""
    sheet = (options.sheet or FORECAST_SHEET).strip().capitalize()
    in_it = spec in (MOVEMENTS, OVERRIDES, CORRECTIONS, ITEMS)  # the first is the default
    return in_it and sheet in (FORECAST_SHEET, ALERTS_SHEET) and has_original(path)


def _import_workbook(settings: Settings, path: Path, options: Options) -> ImportSummary:
    from forecaster.warehouse.imports.import_workbook import Sent, import_workbook  # and openpyxl

    if options.where or options.add or options.replace or options.sales_are_negative:
        raise UsageError(
            "This is the planner's workbook, whose changed cells are taken whole: --where, --add, "
            "--replace and --sales-are-negative do not apply."
        )
    content, place = workbook_content(path), str(path.resolve())
    sent = Sent(path.name, content, author=options.author, login=options.login, place=place)
    return import_workbook(settings, sent, options.dry_run)


def _import_overrides(
    settings: Settings, path: Path, options: Options, codes: Codes, summary: ImportSummary
) -> None:
    rows = read_table(path, OVERRIDES, options, codes, summary)
    summary.result = f"Imported {counted(len(rows), 'override')}."
    if options.author:
        rows["author"] = (
            rows["author"].fillna(options.author) if "author" in rows else options.author
        )
    if not options.dry_run:
        origin = Origin(path.name, options.author or options.login)
        batch, warnings = set_overrides(settings, rows, origin)
        summary.warnings += warnings
        if batch:
            summary.notes.append(f"To take this back: forecaster override --undo {batch}")


def _check_options(spec: InputTable, options: Options) -> None:
    if options.add and options.replace:
        raise UsageError("Give --add or --replace, not both.")
    if spec is MOVEMENTS:
        return
    for_movements = options.sales_are_negative or options.replace not in (None, "all")
    if for_movements and not spec.key:
        raise UsageError(
            "--sales-are-negative and --replace skus or period are for movements. A file of "
            f"{spec.name} replaces the whole table, or with --add is added to it."
        )
    if spec.key and (options.add or for_movements):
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
    if changed.get("table") == spec.name and not has_own_output(settings):
        del changed["table"]
    if changed:
        raise UsageError(
            f"The settings have `{'`, `'.join(changed)}` under [source.{spec.name}], so a run "
            f"would not read {spec.name} as imported. Import never writes to a mapped table: "
            "remove that section, or use other settings and another --db."
        )


def _destination(
    settings: Settings, spec: InputTable, dry_run: bool, summary: ImportSummary
) -> sa.Engine:
    """Beside the output if that is apart, for the source's login may be read-only."""
    source, output = source_address(settings), output_address(settings)
    apart = has_own_output(settings) and not source.is_missing_file
    elsewhere = (str(source), source.schema) != (str(output), output.schema)  # not just the login
    if apart and elsewhere and (columns := _in_source(settings, spec)):
        if spec is MOVEMENTS or IMPORT in columns:  # a run reads these from the source
            apart = False
        else:
            summary.warnings.append(
                f"Runs will read the imported {spec.name} instead of the source's own."
            )
    if dry_run and (output if apart else source).is_missing_file:
        return sa.create_engine("sqlite://")
    return (output_engine if apart else source_engine)(settings, create=True)


def _in_source(settings: Settings, spec: InputTable) -> Collection[str]:
    """The columns of the source's table of this name, if it has one."""
    with Places(settings) as places:
        found = find_relation(places.source, spec, getattr(settings.source, spec.name))
        return found.columns if found else ()
