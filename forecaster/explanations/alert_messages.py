"""What each kind of alert says, and what it tells the planner to do."""

from typing import Any

import numpy as np

from forecaster.arrays import Texts
from forecaster.months import label
from forecaster.words import amount, span

_EXPLAINS = 0.15  # a miss of this share, the way that the forecast went, is its cause (judgement)


def alert_message(alert: Any, fallbacks: Texts) -> str:
    """`alert` is a row of `choose_alerts`."""
    found, expected = amount(alert.found), amount(np.nan_to_num(alert.expected))
    up = alert.found > alert.expected
    match alert.kind:
        case "drift":
            return (
                f"Sales keep coming in {'above' if up else 'below'} the forecast: {found} against "
                f"{expected} over {alert.months} months. {_moved(alert)}If that will last, "
                f"{'raise' if up else 'lower'} the coming months with an override."
            )
        case "outside_band":
            return _outside_band(alert)
        case "stopped":
            return (
                f"It sold about {expected} a month, and now nothing for {span(alert.months)}. If "
                "it is out of stock, correct those months; if it is withdrawn, set an end date."
            )
        case "launch":
            basis = "the month before" if alert.months else "expected"
            against = f", against {expected} {basis}" * bool(np.isfinite(alert.expected))
            return (
                f"This new SKU sold {found} in {label(alert.month)}{against}. "
                f"{_moved(alert)}It has not settled yet, so order little and often."
            )
        case "forecast_change":
            return _forecast_change(alert)
        case "running_ahead":
            rest = alert.ahead - alert.found
            more = f"About {amount(rest)} more should follow. " if rest >= 1 else ""
            return (
                f"It has already sold {found} in {label(alert.month)}, where {expected} had "
                f"been forecast for the whole month. {more}Check that the stock will last."
            )
        case "turning_point":
            return (
                f"It sold {found} in the last {span(alert.months)}, against {expected} a year "
                f"before, and passed its turning point in {label(alert.month)}. Expect "
                f"{amount(alert.ahead)} a month, down from {amount(alert.ahead_before)}, and buy "
                "less at a time."
            )
        case "ending":
            return (
                f"It sold {expected} in the last 3 months, and is likely to end by "
                f"{label(alert.month)}, after about {found} more. Plan its last buy, or set its "
                "phase if you know better."
            )
    return f"Its forecast is a stand-in: check it before you order. {fallbacks[alert.row]}"


def _moved(alert: Any) -> str:
    if np.isnan(alert.ahead):
        return ""
    return (
        f"The forecast for the next {span(alert.ahead_months)} has "
        f"{'risen' if alert.ahead > alert.ahead_before else 'fallen'} from "
        f"{amount(alert.ahead_before)} to {amount(alert.ahead)}. "
    )


def _outside_band(alert: Any) -> str:
    up = alert.found > alert.expected
    if alert.shock:
        advice = (
            f"The whole catalogue {'jumped' if up else 'fell'} then, which is taken as passing. "
            f"If it will last, {'raise' if up else 'lower'} the coming months."
        )
    elif up:
        advice = "Check the stock. If it was a one-off order, correct that month."
    else:
        advice = "If it was out of stock, correct that month; if not, review open orders."
    low, high = amount(alert.low if alert.high < 10 else round(alert.low)), amount(alert.high)
    band = high if low == high else f"{low} to {high}"
    return (
        f"It sold {amount(alert.found)} in {label(alert.month)}, where {band} was expected. "
        f"{_moved(alert)}{advice}"
    )


def _forecast_change(alert: Any) -> str:
    risen, miss = alert.ahead > alert.ahead_before, alert.found - alert.expected
    advice = "Check that open orders are enough." if risen else "Cut or delay open orders."
    sold = f"It sold {amount(alert.found)} in {label(alert.month)}"
    if (miss > 0) == risen and abs(miss) > _EXPLAINS * max(alert.found, alert.expected):
        return f"{sold}, against {amount(alert.expected)} expected. {_moved(alert)}{advice}"
    return (
        f"{_moved(alert)}{sold}, which does not explain it: see its reason and its dates. {advice}"
    )
