"""Numbers and lists in sentences, and text that must fit a database's column."""

from collections.abc import Iterable


def counted(number: int, noun: str) -> str:
    """'1 month', '1,200 months', '3 launches'."""
    plural = "es" if noun.endswith("ch") else "s"
    return f"{number:,} {noun}{'' if number == 1 else plural}"


def span(months: int) -> str:
    """What follows "the last" or "the next"."""
    return "month" if months == 1 else f"{months} months"


def amount(quantity: float) -> str:
    """A quantity as a planner would say it."""
    return f"{quantity:,.0f}" if abs(quantity) >= 10 else f"{round(quantity, 1) + 0.0:g}"


def listed(things: Iterable[object], most: int = 12, separator: str = ", ") -> str:
    """'a, b, c and 4 more'."""
    words = [str(thing) for thing in things]
    text = separator.join(words[:most])
    if len(words) > most:
        text += f"{separator.removeprefix(',')}and {len(words) - most:,} more"
    return text


def naming(codes: Iterable[str]) -> str:
    """The first few codes, in quotes, for a warning."""
    return listed(map(repr, codes), most=5)


def first_faults(sentences: list[str], most: int, of: str) -> list[str]:
    """The first few sentences, and one that counts the rest."""
    if len(sentences) <= most:
        return sentences
    return [*sentences[:most], f"{len(sentences) - most:,} more {of} have such faults."]


def stored_length(text: str) -> int:
    """As SQL Server counts: in UTF-16 units, of which a character may take two."""
    return len(text.encode("utf-16-le", "replace")) // 2


def fitted(text: str, length: int) -> str:
    """Cut to a `stored_length`, and without the NULs that PostgreSQL refuses."""
    text = text.replace("\0", "")
    if text.isascii():
        return text[:length]
    return text.encode("utf-16-le", "replace")[: 2 * length].decode("utf-16-le", "ignore")
