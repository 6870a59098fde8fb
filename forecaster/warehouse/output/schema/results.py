"""What a run writes for each SKU.

A `result_table` is written whole by every run, and a `shared_table` only where it has changed.
"""

import sqlalchemy as sa

from forecaster.warehouse.output.schema.columns import appended, numbers, result_table
from forecaster.warehouse.output.schema.parts import shared_table

_MODEL = sa.Unicode(40)

sku = result_table(
    "sku",
    sa.Column("description", sa.Unicode(400)),
    sa.Column("family", sa.Unicode(200)),
    sa.Column("phase", sa.Unicode(20), nullable=False),
    sa.Column("pattern", sa.Unicode(20), nullable=False),
    sa.Column("model", _MODEL, nullable=False),
    sa.Column("reason", sa.Unicode(2000), nullable=False),
    sa.Column("fallback", sa.Unicode(1000)),
    sa.Column("failed", sa.Integer, nullable=False),
    sa.Column("age_months", sa.Integer, nullable=False),
    sa.Column("first_sale_month", sa.DATE),
    sa.Column("last_sale_month", sa.DATE),
    sa.Column("peak_month", sa.DATE),
    sa.Column("end_of_life_month", sa.DATE),
    *numbers("min_stock", "lead_time_demand", "lead_time_days", "service_level"),
    *numbers("remaining_demand", "unit_price"),
    sa.Column("abc_class", sa.Unicode(1)),
    sa.Column("xyz_class", sa.Unicode(1)),
    *numbers("sales_12m", "sales_previous_12m"),
    sa.Column("replaces", sa.Unicode(1000)),
    sa.Column("replaced_by", sa.Unicode(1000)),
    sa.Column("curve", sa.Unicode(400)),
    sa.Column("season", sa.Unicode(400)),
    sa.Column("held_out", sa.Unicode(400)),
    *appended(*numbers("last_buy"), sa.Column("end_date", sa.DATE)),
    *appended(sa.Column("factors", sa.Unicode(1000))),
)

forecast = result_table(
    "forecast",
    sa.Column("month_start", sa.DATE, primary_key=True),
    *numbers("quantity", nullable=False),
    sa.Column("units", sa.BigInteger, nullable=False),
    *numbers("lower_80", "upper_80", "lower_95", "upper_95", nullable=False),
    # Of an archived run only this table is kept, so it holds what the forecast is judged by.
    sa.Column("lag_months", sa.Integer),
    *numbers("baseline_quantity"),  # the 12-month mean at the time
    *numbers("override_quantity"),  # the override that stood at the time
    *numbers("lift"),  # the part of `quantity` that events and drivers bring
    *numbers("stock_override"),  # the one in the stock figures, even if set too late to be judged
    *numbers("sold_to_date"),  # in the running month
    # What the complete months alone gave, where the running month has changed it.
    *numbers("opening_quantity", "opening_lower_80", "opening_upper_80"),
    *numbers("opening_lower_95", "opening_upper_95"),
    # 1 past an end that the user gave, where no override applies. NULL before revision 0003.
    sa.Column("ended", sa.Integer),
)


def opening(name: str) -> sa.ColumnElement[float]:
    """A column of `forecast`, as it was before the running month had sold anything."""
    return sa.func.coalesce(forecast.c[f"opening_{name}"], forecast.c[name])


accuracy = shared_table(
    "accuracy",
    sa.Column("model", _MODEL, primary_key=True),
    sa.Column("chosen", sa.Integer, nullable=False),
    sa.Column("weight", sa.Double, nullable=False),
    sa.Column("months", sa.Integer, nullable=False),
    *numbers("cumulative_error", "mean_error", "relative_error", "mae", "relative_mae"),
    *numbers("mse", "relative_mse", "rmse", "theil_t"),
    *numbers("bias_share", "variance_share", "covariance_share", "janus"),
    sa.Column("parameters", sa.Unicode(4000)),
    sa.Column("note", sa.Unicode(400)),
)

history = shared_table(
    "history",
    sa.Column("month_start", sa.DATE, primary_key=True),
    *numbers("quantity", nullable=False),
    by_year=True,
)

cleaning = shared_table(
    "cleaning",
    sa.Column("month_start", sa.DATE, primary_key=True),
    *numbers("quantity", "cleaned", nullable=False),
    sa.Column("reason", sa.Unicode(200), nullable=False),
)

stockout = shared_table("stockout", sa.Column("month_start", sa.DATE, primary_key=True))

alert = result_table(
    "alert",
    sa.Column("kind", sa.Unicode(20), primary_key=True),
    sa.Column("message", sa.Unicode(1000), nullable=False),
    *numbers("units_at_stake", nullable=False),
    *numbers("value_at_stake"),
    *numbers("weight", nullable=False),  # value, at a typical price where the SKU has none
    sa.Column("max_alerts", sa.Integer, nullable=False),  # the setting, which a view cannot read
)
