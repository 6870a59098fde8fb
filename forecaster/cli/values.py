"""Values as they are typed on the command line, and our words for those that are wrong."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

import typer
from typer.core import TyperCommand

_NEGATIVE = re.compile(r"-[.,]?\d[\d.,]*")
_FALL = re.compile(r"-[\d.,]+ ?%")
_MINUS = "\u2212"  # which the parser does not take for the start of an option
_MOST_MONTHS = 120  # the longest horizon


class Command(TyperCommand):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        """The parser would take a negative number for an option that does not exist."""
        options = [p for p in self.params if p.param_type_name == "option"]
        with_value = {n for p in options if not getattr(p, "is_flag", False) for n in p.opts}
        args = list(args)
        words = enumerate(args)
        for at, word in words:
            if word == "--":
                break
            if word in with_value:
                next(words, None)
            elif _FALL.fullmatch(word) and self.name == "override":
                args[at] = _MINUS + word[1:]
            elif _NEGATIVE.fullmatch(word) and len(options) < len(self.params):
                quantity = "A quantity must be zero or more. " * (self.name == "override")
                ctx.fail(
                    f"{word} is negative. {quantity}If it is a code or a name, put `--` before "
                    "it, after all options."
                )
        return super().parse_args(ctx, args)


def a_day(text: str) -> datetime:
    return _dated(text, ["%Y-%m-%d"], "a date. Write year, month and day, such as 2026-02-28")


def a_month(text: str) -> datetime:
    return _dated(text, ["%Y-%m", "%Y-%m-%d"], "a month. Write year and month, such as 2026-02")


def some_months(text: str) -> list[date]:
    """The first day of one month, or of each from FIRST..LAST."""
    first, _, last = text.partition("..")
    start, end = (day.year * 12 + day.month - 1 for day in map(a_month, (first, last or first)))
    if not 0 <= end - start < _MOST_MONTHS or text.endswith(".."):
        raise typer.BadParameter(
            f"{text!r} is not a range of up to {_MOST_MONTHS} months. Write the first and the "
            "last, such as 2026-04..2026-06."
        )
    return [date(month // 12, month % 12 + 1, 1) for month in range(start, end + 1)]


def _dated(text: str, patterns: list[str], what: str) -> datetime:
    for pattern in patterns:
        with suppress(ValueError):
            return datetime.strptime(text, pattern)
    raise typer.BadParameter(f"{text!r} is not {what}.")


def a_number(text: str) -> float:
    with suppress(ValueError):
        return float(text)
    raise typer.BadParameter(
        f"{text!r} is not a number. Write it with a decimal point and no thousands mark, "
        "such as 1.5 or 1500."
    )


@dataclass(frozen=True)
class Quantity:
    number: float
    is_percentage: bool = False

    def __str__(self) -> str:
        return f"{self.number:+g}%" if self.is_percentage else f"{self.number:.12g}"


def a_quantity(text: str) -> Quantity:
    """A number, or a change in per cent."""
    text = text.replace(_MINUS, "-")
    if not text.endswith("%"):
        return Quantity(a_number(text))
    number = a_number(text.removesuffix("%"))
    if not text.startswith(("+", "-")) or not number >= -100:
        raise typer.BadParameter(
            f"{text!r} is not a change. Write its sign, such as +20% or -10%, down to -100%."
        )
    return Quantity(number, is_percentage=True)


def a_whole_number(text: str) -> int:
    with suppress(ValueError):
        return int(text)
    raise typer.BadParameter(f"{text!r} is not a whole number. Write only digits, such as 12.")
