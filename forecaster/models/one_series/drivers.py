"""Which periods a model can use its drivers for. A value that is missing is never made up."""

from collections.abc import Sequence

from forecaster.models.one_series.case import Case, Refusal
from forecaster.models.regressors import Driver

_ENOUGH = 12  # judgement: periods that a driver must share with the history


def missing(case: Case, driver: Driver, lag: int = 0) -> str:
    period = max(driver.end, driver.first, -lag)
    return f"driver {driver.name!r} has no value for {case.axis.label(period)}"


def reach(
    case: Case, drivers: Sequence[Driver], horizon: int, lags: Sequence[int] | None = None
) -> tuple[int, str]:
    """The periods ahead that all `drivers` cover, and a phrase on the one that runs out."""
    ends = list(zip(drivers, lags or [0] * len(drivers), strict=True))
    if not ends:
        return horizon, ""
    driver, lag = min(ends, key=lambda pair: pair[0].end + pair[1])
    ahead = driver.end + lag - len(case)
    if ahead < 0:
        raise Refusal(missing(case, driver, lag))
    return (horizon, "") if ahead >= horizon else (ahead, missing(case, driver, lag))


def with_history(case: Case, drivers: Sequence[Driver]) -> tuple[list[Driver], list[str]]:
    """The drivers that share enough periods with the history, and phrases on the others."""
    usable, problems = [], []
    for driver in drivers:
        if driver.end < len(case):
            problems.append(missing(case, driver))
        elif len(case) - max(driver.first, 0) < min(_ENOUGH, len(case)):
            problems.append(f"driver {driver.name!r} has under {_ENOUGH} past values")
        else:
            usable.append(driver)
    return usable, problems


def shared_history(case: Case, drivers: Sequence[Driver]) -> tuple[Case, list[Driver]]:
    """The history from the first period in which every driver has a value."""
    start = max([0, *(driver.first for driver in drivers)])
    return case.since(start), [driver.shifted(-start) for driver in drivers]
