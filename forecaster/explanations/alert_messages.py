"""What each kind of alert says, and what it tells the planner to do."""

from typing import Any

from forecaster.arrays import Texts
from forecaster.months import label
from forecaster.words import amount, span


def alert_message(alert: Any, fallbacks: Texts) -> str:
    """`alert` is a row of `planning.alerts.find`."""
    found, expected, up = amount(alert.found), amount(alert.expected), alert.found > alert.expected
    match alert.kind:
        case "drift":
            return (
                f"Sales keep coming in {'above' if up else 'below'} the forecast: {found} against "
                f"{expected} over {alert.months} months. If that will last, "
                f"{'raise' if up else 'lower'} the coming months with an override."
            )
        case "outside_band":
            advice = (
                "Check the stock, and whether this was one large order or new demand."
                if up
                else "If it was out of stock, mark the month as a stock-out; if not, review open "
                "orders."
            )
            return (
                f"It sold {found} in {label(alert.month)}, where {amount(alert.low)} to "
                f"{amount(alert.high)} was expected. {advice}"
            )
        case "forecast_change":
            return (
                f"The forecast for the next {span(alert.months)} has "
                f"{'risen' if up else 'fallen'} from {expected} to {found} since last month. "
                "Review orders placed on the old figure."
            )
        case "running_ahead":
            return (
                f"It has already sold {found} in {label(alert.month)}, against {expected} "
                "forecast for the whole month. Check that the stock will last."
            )
        case "turning_point":
            return (
                f"It passed its turning point in {label(alert.month)}: {found} a month is "
                f"expected over the next year, down from {expected}. Buy less at a time."
            )
    return f"Its forecast is a stand-in: check it before you order. {fallbacks[alert.row]}"
