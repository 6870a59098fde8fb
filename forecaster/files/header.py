"""Find the table in a file: its sheet, its header row and what each column is."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from forecaster.errors import UsageError, did_you_mean
from forecaster.files import vocabulary
from forecaster.files.dates import may_be_date
from forecaster.files.delimited import confirm_encoding
from forecaster.files.grid import Cell, Grid, Sheet, text_of
from forecaster.files.import_options import Options
from forecaster.files.import_summary import ImportSummary, shown
from forecaster.files.time_units import without_time_unit
from forecaster.files.vocabulary import DATE_PARTS, fold
from forecaster.files.wide import month_columns, sku_columns, spread_columns
from forecaster.inputs import CLOSED_DAYS, MOVEMENTS, ON_ORDER, InputTable
from forecaster.words import listed

HEAD_ROWS = 50
_POSITION = re.compile(r"#([1-9]\d{0,3})")
_REMARK = re.compile(r"[(\[].*[)\]]")  # "Quantity (pcs)"
_MONEY = re.compile(r"[€$£¥]|\b(?:eur|euro|usd|gbp|chf)\b", re.IGNORECASE)  # "Sales (EUR)"
_DATE_ONLY = InputTable("dates", tuple(c for c in MOVEMENTS.columns if c.kind == "date"), key=())


@dataclass
class Header:
    row: int  # in the grid; -1 if the data starts at the top
    names: list[str]
    columns: dict[str, int] = field(default_factory=dict)  # by standard name
    date_parts: list[int] = field(default_factory=list)  # the columns of year, month and day
    months: dict[int, Cell] = field(default_factory=dict)  # the wide layout's columns
    skus: list[int] = field(default_factory=list)  # the columns of a table with one per SKU
    missing: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)  # what the user has to settle

    @property
    def rank(self) -> tuple[bool, int]:
        """Dates that stand apart may be a title's "from" and "to"; many may be a row of data."""
        months = any(at + 1 in self.months for at in self.months) + bool(self.months)
        return not self.missing, len(self.columns) + bool(self.date_parts) + months

    @property
    def used(self) -> set[int]:
        return {*self.columns.values(), *self.date_parts, *self.months, *self.skus}

    def label(self, at: int) -> str:
        return shown(self.names[at]) if self.names[at] else f"#{at + 1}"

    def find(self, name: str) -> list[int]:
        """The columns that a user may mean by a header or by "#3"."""
        exact = [at for at, text in enumerate(self.names) if text == name]
        if not exact and (position := _POSITION.fullmatch(name)):
            return [int(position[1]) - 1] if int(position[1]) <= len(self.names) else []
        return exact or [at for at, t in enumerate(self.names) if t and fold(t) == fold(name)]

    def absent(self, name: str) -> str:
        has = listed((self.label(at) for at, text in enumerate(self.names) if text), 30)
        return f"There is no column {name!r}.{did_you_mean(name, self.names)} It has: {has}."

    def likely(self, name: str, among: Sequence[int]) -> list[int]:
        """Those of some columns whose headers could stand for `name`, by the surest word."""
        tiers = ({fold(name)}, *vocabulary.HEADERS.get(name, ()))
        folded = {at: _folded(self.names[at], name) for at in among}
        return next(filter(None, ([at for at in among if folded[at] in t] for t in tiers)), [])


@lru_cache(maxsize=10_000)
def _folded(header: str, name: str = "") -> str:
    """A header as the vocabulary would spell it, if it were that of column `name`."""
    plain = _REMARK.sub("", header)
    if name == "lead_time_days" and fold(plain) not in {fold(name), *vocabulary.HEADERS[name][0]}:
        plain = without_time_unit(plain)
    return fold(plain) or fold(header)


def find_table(sheets: Sequence[Sheet], spec: InputTable, options: Options) -> tuple[Sheet, Header]:
    _check_names(spec, options)
    heads = [(sheet, sheet.read(HEAD_ROWS)) for sheet in sheets]
    found = [
        (sheet, grid, _best_row(grid, spec, options)) for sheet, grid in heads if len(grid.lines)
    ]
    if not found:
        raise UsageError("There is no table in it: it is empty, or is not CSV or .xlsx.")
    if spec is MOVEMENTS and all(header.missing for *_, header in found):
        found = [(sheet, grid, _column_per_sku(grid, options) or h) for sheet, grid, h in found]
    tables = [f for f in found if f[0].name and not f[2].missing]
    named = [f for f in tables if fold(f[0].name) == spec.name]
    if len(tables) > 1 and not named:
        raise UsageError(
            f"Several sheets could be {spec.name}: {listed((repr(f[0].name) for f in tables), 30)}."
            " Name one with --sheet, and import any others in turn."
        )
    sheet, grid, header = max(named or found, key=lambda f: f[2].rank)
    if header.missing:
        confirm_encoding(grid, grid.cells[header.row].tolist(), ImportSummary())
        raise UsageError(_not_found(sheet, grid, header, options))
    if header.doubts:
        raise UsageError(" ".join(header.doubts))
    return sheet, header


def _check_names(spec: InputTable, options: Options) -> None:
    when = _date_name(spec)
    known = [column.name for column in spec.columns] + (list(DATE_PARTS) if when else [])
    for name in options.columns:
        if name not in known:
            raise UsageError(
                f"--column takes one of our names ({listed(known, 30)}), then = and your header. "
                f"{name!r} is not one of ours.{did_you_mean(name, known)}"
            )
    if when in options.columns and any(map(options.columns.get, DATE_PARTS)):
        raise UsageError(f"With --column, name either {when} or its year and month, not both.")


def _date_name(spec: InputTable) -> str | None:
    """The column that may be given in parts."""
    return next((c.name for c in spec.columns if c.name in ("date", "month_start")), None)


def _best_row(grid: Grid, spec: InputTable, options: Options) -> Header:
    rows = [grid.row(at) for at in range(len(grid.lines))]
    if unnamed := _by_position(rows, spec, options):
        return unnamed
    headers = []
    for at, cells in enumerate(rows):
        above: list[Cell] = rows[at - 1] if at else [""] * len(cells)
        header = _read_row(at, cells, above, spec, options)
        if header.missing and header.months:  # in a header of two rows, merged cells are on top
            merged = [low if low != "" else high for low, high in zip(cells, above, strict=True)]
            header = _read_row(at, merged, above, spec, options)
        headers.append(header)
    best = max(headers, key=lambda h: h.rank)
    return best if best.columns else max(headers, key=lambda h: sum(map(bool, h.names)))


def _column_per_sku(grid: Grid, options: Options) -> Header | None:
    """A row per date, and nothing beside the date but quantities under codes."""
    if not {"sku", "quantity"}.isdisjoint(options.columns):
        return None
    rows = [grid.row(at) for at in range(len(grid.lines))]
    for at, cells in enumerate(rows[:-1]):
        header = _read_row(at, cells, [""] * len(cells), _DATE_ONLY, options)
        corner = fold(cells[0]) in ("", "rowlabels")  # of a pivot table
        if header.missing and corner and not options.columns and may_be_date(rows[at + 1][0]):
            header = Header(at, header.names, {"date": 0})
        if not header.missing:
            header.skus = sku_columns(header.names, rows[at + 1 :], header.used)
            if header.skus:
                return header
    return None


def _by_position(rows: list[list[Cell]], spec: InputTable, options: Options) -> Header | None:
    """With every column given by its position, the data starts at the first date."""
    required = [column for column in spec.columns if column.required]
    places = {n: int(p[1]) - 1 for n, h in options.columns.items() if (p := _POSITION.fullmatch(h))}
    dates = [column.name for column in required if column.kind == "date"]
    in_parts = {"year", "month"} <= set(places)
    given = {*places, _date_name(spec)} if in_parts else set(places)
    if not dates or any(c.name not in given for c in required):
        return None
    if len(options.columns) > len(places):
        return None
    if max(places.values()) >= len(rows[0]):
        return None
    at = places["year" if in_parts else dates[0]]
    first = next((n for n, row in enumerate(rows) if re.search(r"\d", str(row[at]))), 1)
    names = [text_of(cell) for cell in rows[first - 1]] if first else [""] * len(rows[0])
    parts = [places.pop(part) for part in DATE_PARTS if part in places]
    return Header(first - 1, names, places, parts)


def _read_row(
    at: int, cells: list[Cell], above: list[Cell], spec: InputTable, options: Options
) -> Header:
    header = Header(at, [text_of(cell) for cell in cells])
    choices = {name: header.find(given) if given else [] for name, given in options.columns.items()}
    taken = {at for places in choices.values() for at in places}
    money = {at for at, name in enumerate(header.names) if _MONEY.search(name)}
    for column in spec.columns:
        if column.name not in choices:
            barred = taken | money if column.name == "quantity" else taken
            free = [n for n in range(len(cells)) if n not in barred]
            choices[column.name] = header.likely(column.name, free)
            taken.update(choices[column.name])
    if spec is ON_ORDER and "quantity" not in options.columns:  # what is open, not what was ordered
        choices["quantity"] = header.likely("open", range(len(cells))) or choices["quantity"]
    if spec is CLOSED_DAYS and not choices["date"] and "date" not in options.columns:
        choices["date"] = header.likely("start", range(len(cells)))
    supplied = _shape(header, cells, above, choices, spec, options)
    header.missing += [
        part for part in DATE_PARTS if options.columns.get(part) and not choices[part]
    ]
    for column in spec.columns:
        places = choices[column.name]
        if column.name in supplied:
            continue
        if places:
            header.columns[column.name] = places[0]
        elif column.required or options.columns.get(column.name):
            header.missing.append(column.name)
        if len(places) > 1:
            labels = " or ".join(f"{header.label(n)} (#{n + 1})" for n in places)
            header.doubts.append(
                f"The {column.name} could be {labels}: choose with, say, "
                f'--column "{column.name}=#{places[0] + 1}".'
            )
    return header


def _shape(
    header: Header,
    cells: list[Cell],
    above: list[Cell],
    choices: dict[str, list[int]],
    spec: InputTable,
    options: Options,
) -> tuple[str, ...]:
    """Look for a column per month, or a date in parts; return the columns that these stand for."""
    folded = [_folded(name) for name in header.names]
    year, month, day = (
        choices.get(part, [at for at, name in enumerate(folded) if name in names])[:1]
        for part, names in DATE_PARTS.items()
    )
    when = _date_name(spec)
    if when is None:
        return ()
    spread = spread_columns(spec)
    if spread and not set(spread) & set(options.columns):
        months = month_columns(cells, above)
        if len(months) > 1 or (months and not any(choices[name] for name in spread)):
            header.months = months
            if not all(map(may_be_date, months.values())):
                header.date_parts = year
            if list(months)[:2] == [1, 2] and not header.names[0] and "sku" not in options.columns:
                choices["sku"] = choices["sku"] or [0]  # the empty corner of a cross-table
            return spread
    asked = any(map(options.columns.get, DATE_PARTS))
    if year and month and (asked or set(choices[when]) <= {*month, *day}):
        header.date_parts = year + month + day
        return (when,)
    if options.columns.get("month"):  # with no year beside it, it must hold the year too
        choices[when] = month
    return ()


def _not_found(sheet: Sheet, grid: Grid, header: Header, options: Options) -> str:
    place = f"Line {grid.lines[header.row]}" + (f" of {sheet.description}" if sheet.name else "")
    for name in header.missing:
        if options.columns.get(name):
            return f"{place} looks like the header. {header.absent(options.columns[name])}"
    has = listed((shown(name) for name in header.names if name), 30)
    flags = " ".join(f'--column "{name}=HEADER"' for name in header.missing)
    message = (
        f"No column was recognised as {' or '.join(header.missing)} in the first {HEAD_ROWS} rows. "
        f"{place} has: {has}. Name yours with {flags}, or by position, as in "
        f'"{header.missing[0]}=#2". If the file holds another table, name it with --table.'
    )
    if {"sku", "quantity"} <= set(header.missing):
        message += " A table with a column per SKU needs one row per date, and no other columns."
    if not sheet.name and sum(map(bool, header.names)) == 1:
        message += " If the columns were not told apart, pass --delimiter."
    return message
