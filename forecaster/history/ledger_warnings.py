"""What `run`, `check` and the report say of a ledger that is too short, or has a hole."""

from collections.abc import Sequence

from forecaster.months import YEAR, label
from forecaster.words import counted


def ledger_warnings(first_month: int, origin: int, holes: Sequence[int]) -> list[str]:
    months, warnings = origin - first_month, []
    short = f"The ledger is short: it holds {counted(months, 'whole month')}."
    if months < YEAR:
        warnings.append(
            f"{short} No season can be learned from under a year, so the forecasts of seasonal "
            "goods will be wrong. Load two years or more if you have them."
        )
    elif months < 2 * YEAR:
        warnings.append(
            f"{short} With under two years a season is hard to tell from a trend, so check "
            "seasonal goods before you order. Load more history if you have it."
        )
    if holes:
        warnings.append(
            f"Nothing at all moved in {', '.join(map(label, holes))}. That is taken for a hole in "
            "the ledger, and each SKU's demand then is estimated."
        )
    return warnings
