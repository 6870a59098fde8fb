"""When an alert that a planner has marked as seen stays away."""

import sqlalchemy as sa

from forecaster.history.edits import SEEN
from forecaster.warehouse.connection.dialects import constant
from forecaster.warehouse.output.schema.current import ONE
from forecaster.warehouse.output.schema.edits import edit
from forecaster.warehouse.output.schema.results import alert
from forecaster.warehouse.output.schema.runs import run

# Judgements. An alert of any other kind is about one month, so the next month's is a new one.
_LASTING_KINDS = ("stopped", "drift", "ending", "turning_point", "fallback")
_GROWN = 1.5  # times the units that were at stake


def of_alert() -> sa.ColumnElement[bool]:
    """The edit marks this SKU's alert of this kind."""
    return (edit.c.sku == alert.c.sku) & (edit.c.field == constant(SEEN) + alert.c.kind)


def is_seen() -> sa.ColumnElement[bool]:
    """For a query of alerts and their runs: it was marked, and nothing new has happened."""
    lasting = alert.c.kind.in_([constant(kind) for kind in _LASTING_KINDS])
    return (
        sa.select(ONE)
        .where(of_alert(), lasting | (edit.c.month_start >= run.c.origin_month))
        .where(alert.c.units_at_stake <= constant(_GROWN) * edit.c.number + constant(1e-6))
        .correlate_except(edit)
        .exists()
    )
