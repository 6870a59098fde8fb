"""Values as they are typed on the command line, and our words for those that are wrong."""

import re
from contextlib import suppress
from datetime import datetime
from typing import Any

import typer
from typer.core import TyperCommand

_NEGATIVE = re.compile(r"-[.,]?\d[\d.,]*")


class Command(TyperCommand):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        """The parser would take a negative number for an option that does not exist."""
        options = [p for p in self.params if p.param_type_name == "option"]
        with_value = {n for p in options if not getattr(p, "is_flag", False) for n in p.opts}
        words = iter(args)
        for word in words:
            if word == "--":
                break
            if word in with_value:
                next(words, None)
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


def a_whole_number(text: str) -> int:
    with suppress(ValueError):
        return int(text)
    raise typer.BadParameter(f"{text!r} is not a whole number. Write only digits, such as 12.")
