"""What a raw value means. These readers have the last word; the SQL is a faster subset of them.

Each returns None for an empty value, and raises `Unreadable` for one that means nothing.
"""

import re
from datetime import date, datetime
from decimal import Decimal

from forecaster.inputs import CODE_LENGTH, LARGEST
from forecaster.words import stored_length

# ERPs write 0001-01-01, 1753-01-01, 1899-12-30 or 1900-01-01 where they have no date.
NO_DATE_UNTIL = date(1900, 1, 1)

_YEAR_FIRST = re.compile(
    r"(\d{4})[-/.](\d\d?)(?:[-/.](\d\d?)(?:[ T].*)?)?|(\d{4})(\d\d)(\d\d)(?:\d{6}|[ T].*)?",
    re.ASCII | re.DOTALL,
)
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_NO_DATE = re.compile(r"[-0/.: ]+|-?infinity")


class Unreadable(ValueError):
    """Its text completes the words "rows with"."""


def text(value: object) -> str | None:
    if isinstance(value, float | Decimal):  # 10002.0 and 10002 are one code
        value = format(Decimal(str(value)), "f")
        value = value.rstrip("0").rstrip(".") if "." in value else value
    elif isinstance(value, bytes):
        value = value.decode(errors="replace")
    return None if value is None else str(value).strip() or None


def code(value: object) -> str | None:
    word = text(value)
    if word is None:
        return None
    if isinstance(value, bytes) or "\0" in word or "\ufffd" in word:
        raise Unreadable("a code that is not text")
    if stored_length(word) > CODE_LENGTH:
        raise Unreadable(f"a code of more than {CODE_LENGTH} characters")
    return word


def number(value: object, decimal: str = ".", percent: bool = False) -> float | None:
    if isinstance(value, int | float | Decimal):
        read = float(value)
    elif (word := text(value)) is None:
        return None
    elif percent and word.endswith("%") and (points := number(word[:-1], decimal)) is not None:
        return points / 100
    else:
        # Swapped, so that the other mark is refused: 1.234 may be a thousand or just over one.
        word = word.translate(str.maketrans(".,", ",.")) if decimal == "," else word
        read = float(word) if _NUMBER.fullmatch(word) else float("nan")
    if not abs(read) <= LARGEST:
        raise Unreadable("an unreadable number")
    return read


def day(value: object, pattern: str | None = None) -> date | None:
    if isinstance(value, date):
        read = date(value.year, value.month, value.day)
    elif (word := text(value)) is None or _NO_DATE.fullmatch(word):
        return None
    else:
        try:
            read = _formatted(word, pattern) if pattern else _year_first(word)
        except ValueError:
            raise Unreadable("an impossible date") from None
    return None if read <= NO_DATE_UNTIL or read.year == date.max.year else read


def _year_first(word: str) -> date:
    found = _YEAR_FIRST.fullmatch(word)
    if found is None:
        raise ValueError(word)
    year, month, day_of_month, *_ = (*(int(part) for part in found.groups() if part), 1)
    return date(year, month, day_of_month)


def _formatted(word: str, pattern: str) -> date:
    if re.fullmatch("(%[Yymd])+", pattern) and word.isdigit():
        # As a number, 01022024 has lost its zero, and would be read as the 10th of February.
        word = word.zfill(len(date(2000, 1, 1).strftime(pattern)))
    try:
        return datetime.strptime(word, pattern).date()
    except ValueError:
        untimed = re.sub(r"[ T]\d\d?[:.]\d\d.*", "", word, flags=re.DOTALL)
        return datetime.strptime(untimed, without_time(pattern)).date()


def without_time(pattern: str) -> str:
    return re.sub(r"[ T]%[HI].*", "", pattern)
