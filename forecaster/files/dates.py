"""Dates as people write them. The file's own values say whether the day or the month is first."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from datetime import date, timedelta
from functools import lru_cache

from forecaster.errors import UsageError
from forecaster.files.grid import EXCEL_EPOCH, Cell
from forecaster.files.import_options import DateOrder
from forecaster.files.import_summary import shown
from forecaster.files.vocabulary import MONTH_NUMBERS, words

ORDERS: dict[DateOrder, str] = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}
_YEARS = range(1901, 2200)  # ERPs write 1900-01-01 and 9999-12-31 for "no date"
_SERIALS = range(20_000, 80_000)  # 1954 to 2119; a smaller number is more likely a mistake
_NO_DATE = re.compile(r"\b(?:9999|1900|1899|1753|0001|0000)\b|^(?:0+|99991231|19000101)$")
_TIME = re.compile(
    r"(?:T|,? +)\d\d?[:.]\d\d(?:[:.]\d\d(?:[.,:]\d+)?)? *(?:[ap]\.? ?m\.?)?"
    r" *(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$",
    re.IGNORECASE,
)
_SERIAL = re.compile(r"(\d{5})(?:[.,]\d+)?")
_NOISE = frozenset(
    {"de", "del", "of", "m", "st", "nd", "rd", "th", "er"}
    | {"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"}
    | {"mon", "tue", "wed", "thu", "fri", "sat", "sun"}
)


def day_of(cell: Cell, order: DateOrder, epoch: date = EXCEL_EPOCH) -> date | None:
    """The day as written, whatever time or zone follows it. A month alone is its first day."""
    if isinstance(cell, date):
        return cell if cell.year in _YEARS else None
    if not isinstance(cell, str | int | float):
        return None
    text = str(cell) if str(cell).isascii() else unicodedata.normalize("NFKC", str(cell))
    if serial := _SERIAL.fullmatch(text):
        return epoch + timedelta(int(serial[1])) if int(serial[1]) in _SERIALS else None
    if isinstance(cell, float) and cell % 1:
        return None  # 2024.1 may have been January or October
    return _written(_TIME.sub("", text).removesuffix(".0"), order)


def may_be_date(cell: Cell) -> bool:
    return any(day_of(cell, order) for order in ("dmy", "mdy"))


def means_no_date(cell: Cell) -> bool:
    return bool(_NO_DATE.search(str(cell)))


def lacks_day(cell: Cell) -> bool:
    """Whether a readable date names a whole month."""
    text = str(cell).removesuffix(".0")
    return not _SERIAL.fullmatch(text) and (len(_parts(text)) == 2 or len(text) == 6)


def _parts(text: str) -> list[str]:
    parts = re.findall(r"[0-9]+|[^0-9 ]+", " ".join(words(text)))
    return [part for part in parts if part not in _NOISE]


@lru_cache(maxsize=50_000)
def _written(text: str, order: DateOrder) -> date | None:
    parts = _parts(text)
    digits = [part for part in parts if part.isascii() and part.isdigit()]
    names = [part for part in parts if part not in digits]
    if len(text) > 40 or not digits:
        return None
    if not names:
        return _numeric(digits if len(digits) > 1 else _split(digits[0]), order)
    if len(names) > 1 or names[0] not in MONTH_NUMBERS or len(digits) > 2:
        return None
    month = str(MONTH_NUMBERS[names[0]])
    if len(digits) == 1:  # "24-Jan" is how Excel shows a day without its year
        usable = len(digits[0]) == 4 or parts[0] == names[0] or order == "ymd"
        return _date(digits[0], month, "1") if usable else None
    year_first = len(digits[0]) == 4 or (order == "ymd" and len(digits[1]) < 4)
    return _date(digits[0], month, digits[1]) if year_first else _date(digits[1], month, digits[0])


def _split(run: str) -> list[str]:
    """20240131, 202401 or 31012024. No month is 19 or 20, so the first and last never clash."""
    if len(run) in (8, 14) and _date(run[:4], run[4:6], "1"):
        return [run[:4], run[4:6], run[6:8]]
    if len(run) == 6:
        return [run[:4], run[4:]]
    return [run[:2], run[2:4], run[4:]] if len(run) == 8 else []


def _numeric(parts: list[str], order: DateOrder) -> date | None:
    if len(parts) == 2:
        month, year = sorted(parts, key=len)
        return _date(year, month, "1") if len(year) == 4 else None
    if len(parts) != 3:
        return None
    field = dict(zip("ymd" if len(parts[0]) == 4 else order, parts, strict=True))
    return _date(field["y"], field["m"], field["d"])


def _date(year: str, month: str, day: str) -> date | None:
    if len(year) not in (2, 4) or len(month) > 2 or len(day) > 2:
        return None
    full = int(year) if len(year) == 4 else int(year) + (2000 if int(year) < 69 else 1900)
    try:
        return date(full, int(month), int(day)) if full in _YEARS else None
    except ValueError:
        return None


def date_order(
    cells: Sequence[Cell], locate: Callable[[Cell], int], months: bool = False
) -> DateOrder | None:
    """The order that these distinct values prove, or None if they have no use for one.

    `months` says that they head columns, where months are more likely than days.
    """
    texts: dict[Cell, Cell] = {
        _TIME.sub("", str(cell)): cell for cell in cells if not isinstance(cell, date)
    }
    readings = {
        cell: days
        for text, cell in texts.items()
        if len(set((days := {order: day_of(text, order) for order in ORDERS}).values())) > 1
    }
    if not readings:
        return None
    read = {order: [day for r in readings.values() if (day := r[order])] for order in ORDERS}
    _refuse_half_converted(cells, readings, locate)
    _refuse_mixed(readings, locate)
    most = max(len(read["dmy"]), len(read["mdy"]))
    orders: list[DateOrder] = [order for order in ("dmy", "mdy") if len(read[order]) == most]
    orders = _likelier(read, orders, readings, months) or orders
    if most and len(read["ymd"]) >= most and _year_may_lead(read, orders, readings):
        orders.append("ymd")
    differing = [c for c, days in readings.items() if len({days[order] for order in orders}) > 1]
    if differing:
        choices = ", or ".join(
            f"--date-order {order} if it is {day.day} {day:%B %Y}"
            for order in orders
            if (day := readings[differing[0]][order])
        )
        raise UsageError(
            f"{shown(differing[0])} on line {locate(differing[0])} can be read in more than one "
            f"way, and no other date settles it: pass {choices}."
        )
    return orders[0] if read["dmy"] != read["mdy"] else None


_Readings = dict[Cell, dict[DateOrder, date | None]]
_Days = dict[DateOrder, list[date]]


def _year_may_lead(read: _Days, orders: list[DateOrder], readings: _Readings) -> bool:
    """15/01/24 could be in 2015, but days taken for years scatter a file over decades."""
    example = str(next(iter(readings)))
    if re.search(r"[^\W\dT]", example[:8]) or any(_firsts(read[order]) for order in orders):
        return False
    span = {order: max(days) - min(days) for order, days in read.items() if days}
    rival = min(span[order] for order in orders)
    return span["ymd"] < rival or (span["ymd"] == rival and "-" in example)


def _likelier(
    read: _Days, orders: list[DateOrder], readings: _Readings, months: bool
) -> list[DateOrder]:
    """Firsts of months beat early January of several years; and dots go with the day first."""
    monthly = [
        order
        for order in orders
        if _firsts(read[order]) and (months or len({day.year for day in read[order]}) > 1)
    ]
    dotted = all(re.match(r"\d+\. ?\d+\.", str(cell)) for cell in readings)
    return monthly or (orders[:1] if dotted else [])


def _firsts(days: list[date]) -> bool:
    return all(day.day == 1 for day in days) and len({day.month for day in days}) > 1


def _refuse_mixed(readings: _Readings, locate: Callable[[Cell], int]) -> None:
    day_first = [cell for cell, days in readings.items() if days["dmy"] and not days["mdy"]]
    month_first = [cell for cell, days in readings.items() if days["mdy"] and not days["dmy"]]
    if day_first and month_first:
        raise UsageError(
            f"Line {locate(day_first[0])} has the day first, {shown(day_first[0])}, but line "
            f"{locate(month_first[0])} has the month first, {shown(month_first[0])}. Write dates "
            "one way, or pass --date-order dmy or mdy to list those that differ."
        )


def _refuse_half_converted(
    cells: Sequence[Cell], readings: _Readings, locate: Callable[[Cell], int]
) -> None:
    """Excel, given another country's dates, swaps those that it can and leaves the rest as text."""
    real = [cell for cell in cells if isinstance(cell, date)]
    if (
        any(day.day != day.month for day in real)
        and all(day.day <= 12 for day in real)
        and not any(days["dmy"] and days["mdy"] for days in readings.values())
    ):
        text = next(iter(readings))
        raise UsageError(
            f"Dates up to the 12th are date cells, but later ones are text, such as {shown(text)} "
            f"on line {locate(text)}: Excel has probably swapped the days and months of the "
            "former. Import the original CSV, or pass --date-order if the date cells are right."
        )
