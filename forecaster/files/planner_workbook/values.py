"""Read what a planner typed into a cell, and say a value back in the same terms."""

import math
import re
from calendar import monthrange
from datetime import date

from forecaster.files.dates import day_of, lacks_day
from forecaster.files.grid import Broken, Cell, tidy
from forecaster.files.import_summary import shown
from forecaster.files.numbers import number
from forecaster.history.edits import (
    END_DATE,
    FORECAST,
    LEAD_TIME,
    PHASE,
    SEEN,
    SERVICE_LEVEL,
    SOLD,
    UNKNOWN,
    Target,
    Value,
)
from forecaster.history.items import PHASES
from forecaster.inputs import LARGEST_OVERRIDE
from forecaster.settings.planning import LONGEST_LEAD_TIME

_NOT_SEEN = {"", "no", "n", "false", "0", "-"}
_PERCENTAGE = re.compile(r"[+-]?[\d.,]+ ?%")
LARGEST_RISE = 3  # 300%. LibreOffice makes 500% of a +5 in a cell for percentages
_END_YEARS = range(1971, 2099)  # the run takes other years for an ERP's "no date"
_PLAINLY_MORE = 10  # units; nobody replaces such a forecast with 0.2 or 1.2 on purpose (judgement)
_NAMES = {
    FORECAST: "forecast for {:%Y-%m}",
    SOLD: "sales of {:%Y-%m}",
    LEAD_TIME: "lead time",
    SERVICE_LEVEL: "service level",
    PHASE: "phase",
    END_DATE: "end date",
}


def read_value(cell: Cell, field: str, epoch: date) -> Value | Broken | None:
    """None for an empty cell. Whether the value is allowed is for `objection` to say."""
    if isinstance(cell, str):
        cell = tidy(cell)
    if isinstance(cell, Broken):
        return cell
    if cell == "":
        return None
    if field == PHASE:
        return str(cell).lower()
    if field == END_DATE:
        return _day(cell, epoch)
    if field == SOLD and str(cell).lower() in (UNKNOWN, "unknown"):
        return UNKNOWN
    if field != SERVICE_LEVEL and _PERCENTAGE.fullmatch(str(cell)):
        return Broken(f"{shown(cell)}, a percentage. Type the new number, or a formula for it")
    value = _number(cell, percent=field == SERVICE_LEVEL)
    if field == SERVICE_LEVEL and isinstance(value, float) and 50 <= value < 100:
        return value / 100
    return value


def read_percentage(cell: Cell) -> float | Broken | None:
    """As a share. A bare 1.2 may be 1.2%, 20% more or 120% more, so it needs its sign."""
    if isinstance(cell, Broken):
        return cell
    if (text := tidy(str(cell))) == "":
        return None
    if not text.endswith("%"):
        return Broken(f"{shown(text)}, not a percentage. Type one such as 20% or -10%")
    share = _number(text, percent=True)
    if isinstance(share, float) and not -1 <= share <= LARGEST_RISE:
        return Broken(f"{text}, but must be from -100% to {LARGEST_RISE:.0%}")
    return share


def objection(value: Value, field: str, was: Value | None) -> str | None:
    if field == END_DATE and date.fromisoformat(str(value)).year not in _END_YEARS:
        return f"{value}, but must be before {_END_YEARS.stop} and after {_END_YEARS.start - 1}"
    if field == PHASE and value not in PHASES:
        return f"{shown(value)}, but a phase is one of {', '.join(PHASES)}"
    if isinstance(value, str):
        return None
    if field == SERVICE_LEVEL:
        return None if 0.5 <= value < 1 else f"{value:g}, but must be from 50% to below 100%"
    if field == FORECAST and _was_a_percentage(value, was):
        return (
            f"{value:g} in place of {said(was, field)}, which looks like {value:.0%}. Type the new "
            "quantity, or a formula for it"
        )
    most = LONGEST_LEAD_TIME if field == LEAD_TIME else LARGEST_OVERRIDE
    if value < 0:
        return f"{value:g}, but cannot be negative"
    return f"{value:g}, but cannot be over {most:,}" if value > most else None


def _was_a_percentage(value: float, was: Value | None) -> bool:
    """A cell that is formatted as a number turns +20% into 0.2, and keeps no trace of the sign."""
    large = isinstance(was, int | float) and was >= _PLAINLY_MORE
    return large and 0 < value < 2 and value != 1 and same(value, round(value, 2))


def is_marked(cell: Cell) -> bool:
    """Whether a cell under "Seen" says so."""
    return tidy(str(cell)).lower() not in _NOT_SEEN


def same(one: object, other: object) -> bool:
    """Spreadsheets keep 15 digits."""
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=1e-12, abs_tol=1e-9)
    return one == other


def named(target: Target) -> str:
    if target.field.startswith(SEEN):
        return f"{target.sku}, {target.field.removeprefix(SEEN)} alert"
    return f"{target.sku}, {_NAMES[target.field].format(target.month)}"


def said(value: Value | None, field: str) -> str:
    if field.startswith(SEEN):
        return "not seen" if value is None else "seen"
    if value is None:
        return "none"
    if isinstance(value, str):
        return "unknown" if value == UNKNOWN else value
    if field == SERVICE_LEVEL:
        return f"{value * 100:.4g}%"
    return f"{value:,.2f}".rstrip("0").removesuffix(".") + " days" * (field == LEAD_TIME)


def _number(cell: Cell, percent: bool) -> float | Broken:
    """A spreadsheet has made a number of most that is one. What is left as text may be foreign."""
    readings = [number(cell, mark, units=percent) for mark in ("point", "comma")]
    values = sorted({value for value in readings if not math.isnan(value)})
    if len(values) > 1:
        return Broken(
            f"the text {shown(cell)}, which may be {values[0]:g} or {values[1]:g}. "
            "Type it as a number"
        )
    return values[0] if values else Broken(f"{shown(cell)}, not a number")


def _day(cell: Cell, epoch: date) -> str | Broken:
    days = {day for order in ("dmy", "mdy") if (day := day_of(cell, order, epoch))}
    if len(days) != 1:
        doubt = "which can be read in two ways" if days else "not a date"
        return Broken(f"{shown(cell)}, {doubt}. Write year, month and day, such as 2026-02-28")
    day = days.pop()
    if not isinstance(cell, date) and lacks_day(cell):
        day = day.replace(day=monthrange(day.year, day.month)[1])
    return day.isoformat()
