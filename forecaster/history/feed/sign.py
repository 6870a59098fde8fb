"""Sales that were read with the wrong sign."""

from forecaster.arrays import Floats
from forecaster.history.snapshot import Snapshot
from forecaster.months import YEAR, label

_FEW_RETURNS = 5  # judgement: fewer SKUs can all be in credit in one month by chance
_RULE = "and a sale must be positive."
_CURE = (
    "Look at `sales_are_negative`, `goods_in` and `include` in `source.movements`, "
    "or import the file again with or without `--sales-are-negative`."
)


def wrong_sign(snapshot: Snapshot, cure: str = _CURE) -> str | None:
    """Of the whole ledger, or of its last complete month, as after a change to an export."""
    sales, month = snapshot.sales, snapshot.origin - 1
    totals = sales.quantity[sales.quantity != 0]
    if _mostly_negative(totals):
        return f"{(totals < 0).mean():.0%} of the monthly totals are negative, {_RULE} {cure}"
    totals = sales.quantity[(sales.quantity != 0) & (sales.month == month)]
    # The returns of a season may outlast its sales, but they are a small part of them.
    sold_before = sales.quantity[sales.month == month - 1].clip(min=0).sum()
    if (
        (totals < 0).sum() >= _FEW_RETURNS
        and _mostly_negative(totals)
        and -totals.sum() > sold_before / 2
        and sales.quantity[sales.month == month - YEAR].sum() >= 0
    ):
        share = (totals < 0).mean()
        return f"{share:.0%} of the totals of {label(month)} are negative, {_RULE} {cure}"
    return None


def _mostly_negative(totals: Floats) -> bool:
    """In number, and in units near what is positive: receipts balance a ledger's issues."""
    negative = totals[totals < 0]
    return bool(len(negative) > len(totals) / 2 and -negative.sum() > totals[totals > 0].sum() / 2)
