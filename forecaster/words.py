"""Numbers in sentences."""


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
