"""What an import tells its user, and how it quotes values."""

from dataclasses import dataclass, field


@dataclass
class ImportSummary:
    notes: list[str] = field(default_factory=list)  # what was recognised
    warnings: list[str] = field(default_factory=list)  # what the user should look at
    result: str = ""


def shown(value: object) -> str:
    """A cell in quotes, cut short, with control characters escaped."""
    text = str(value)
    return repr(text if len(text) <= 60 else text[:57] + "...")
