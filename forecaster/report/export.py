"""Export what is published to a workbook or a CSV file, which is replaced whole or not at all."""

import csv
import io
import os
import secrets
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from forecaster.errors import ForecasterError, UsageError, did_you_mean
from forecaster.history.codes import Codes
from forecaster.report.editable_tables import editable
from forecaster.report.export_tables import TABLES, Table
from forecaster.report.orders import has_stock
from forecaster.report.published_views import read_published
from forecaster.settings import Settings

_FORMULA = ("=", "+", "-", "@")
# More would crowd out the plan: a workbook must stay small enough to open, and to come back.
_MOST_ORDER_LINES = 50_000
_AS_EXPORTED = b"As forecaster exported it"  # a zip file's comment, which no spreadsheet keeps


def export(settings: Settings, path: Path, sheet: str | None = None) -> dict[str, int]:
    """Returns the number of rows in each table written."""
    kind = path.suffix.lower()
    if kind not in (".xlsx", ".csv"):
        raise UsageError(f"Cannot tell what to write to {path}: end its name in .xlsx or .csv.")
    if sheet is not None and sheet.lower() not in TABLES:
        raise UsageError(
            f"Unknown sheet {sheet!r}.{did_you_mean(sheet, TABLES)} "
            f"The sheets are: {', '.join(TABLES)}."
        )
    names = [sheet.lower()] if sheet else list(TABLES) if kind == ".xlsx" else ["forecast"]
    with _replacing(path) as file:
        views = read_published(settings, detail=False)
        if not (sheet or has_stock(views)):
            names = [name for name in names if name != "orders"]
        tables = {name: TABLES[name](views) for name in names}
        remarks = {}
        if not sheet and "orders" in tables and tables["orders"].length > _MOST_ORDER_LINES:
            lines = tables.pop("orders").length
            remarks["Orders"] = f"They have {lines:,} lines, so download them from the report."
        if kind == ".csv":
            _write_csv(file, tables[names[0]])
        else:
            from forecaster.report.workbook import write_workbook

            tables, original = editable(tables, views, Codes(settings.source.case_sensitive_codes))
            about = f"Forecast as of {views.run['as_of']:%Y-%m-%d}, run {views.run['run_id']}"
            can_come_back = "forecast" in names or "alerts" in names
            write_workbook(file, tables, about, original if can_come_back else None, remarks)
            with zipfile.ZipFile(file, "a") as archive:
                archive.comment = _AS_EXPORTED
    return {name: table.length for name, table in tables.items()}


def is_as_exported(workbook: Path) -> bool:
    """Whether nobody has saved it since."""
    try:
        with zipfile.ZipFile(workbook) as archive:
            return archive.comment == _AS_EXPORTED
    except zipfile.BadZipFile:
        return False


def lock_file(path: Path) -> Path | None:
    """What Excel or LibreOffice keeps beside a file that it has open."""
    names = f"~${path.name}", f".~lock.{path.name}#"
    return next(filter(os.path.exists, map(path.with_name, names)), None)


def _write_csv(file: IO[bytes], table: Table) -> None:
    # Without the byte-order mark, Excel takes UTF-8 for the local code page.
    with io.TextIOWrapper(file, encoding="utf-8-sig", newline="") as text:
        writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
        writer.writerow(column.heading for column in table.columns)
        writer.writerows(zip(*(map(_inert, c.values) for c in table.columns), strict=True))


def _inert(value: object) -> object:
    """Quotes do not stop a spreadsheet from running a formula; an apostrophe does."""
    return f"'{value}" if isinstance(value, str) and value.lstrip().startswith(_FORMULA) else value


@contextmanager
def _replacing(path: Path) -> Iterator[IO[bytes]]:
    draft = path.with_name(f".forecaster-{secrets.token_hex(4)}.tmp")
    try:
        _refuse_if_open(path)
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("x+b") as file:
            yield file
        try:
            draft.replace(path)
        except PermissionError:
            raise ForecasterError(
                f"Cannot replace {path}: it is open in Excel or another program, or is read-only. "
                "Close it and try again, or give another name."
            ) from None
    except OSError as error:
        raise ForecasterError(f"Cannot write {path}: {error.strerror or error}.") from error
    finally:
        with suppress(OSError):
            draft.unlink()


def _refuse_if_open(path: Path) -> None:
    """Windows guards an open file. Elsewhere only Excel's or LibreOffice's lock file tells."""
    if os.name != "nt" and path.exists() and (lock := lock_file(path)):
        raise ForecasterError(
            f"{path} is open in Excel or another program. Close it and try again, or give "
            f"another name. If nobody has it open, delete {lock.name} beside it."
        )
