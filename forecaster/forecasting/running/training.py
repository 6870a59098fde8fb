"""What a full run learns about the running month. It is quick, and is learned anew each night."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from forecaster.arrays import Floats, Ints, divide, masked_mean
from forecaster.forecasting.ensemble.model import Ensemble
from forecaster.forecasting.ensemble.sampling import shuffled
from forecaster.forecasting.running.day_weights import DayWeights, learn_day_weights
from forecaster.forecasting.running.gains import MONTHS_JUDGED, Gains, Replay, learn_gains
from forecaster.forecasting.running.so_far import SoFar, booked_monthly
from forecaster.history.catalogue import Catalogue
from forecaster.history.cleaning.clean import clean
from forecaster.history.cleaning.shocks import Shocks
from forecaster.history.daily import DAILY_MONTHS, Daily
from forecaster.models.base import Series
from forecaster.models.season import adjust
from forecaster.months import YEAR

# All judgements.
_SAMPLE = 1_500  # SKUs
_FEW_DAYS = 3  # a month with rows on fewer holds monthly totals
_BUSIEST_DAY = 0.8  # and so does one with more than this share of its rows on one day
_TOTAL_OVER_DAY = 4  # sales on the 1st of this many times the usual are the month's total
_CUTS = (5, 10, 15, 20)  # days of a month after which it is replayed
_SMOOTHING = np.array([0.02, 0.1, 0.2, 0.35, 0.5, 0.7, 0.9])  # the candidates
_EARLY_ROWS = 0.01  # the share of a day's rows that may be there before the day is loaded
_LAG_EVIDENCE = 4.0  # log odds
_WILD = 1e12  # units on one day: a fault in the data


@dataclass(frozen=True)
class RunningMonth:
    weights: DayWeights = field(default_factory=DayWeights)
    by_day: bool = False  # the ledger has days, and not monthly totals
    gains: Gains = field(default_factory=Gains)
    lag: int = 0  # days before the as-of date that the feed has yet to bring


def learn_running_month(
    catalogue: Catalogue, first_month: int, shocks: Shocks, ensemble: Ensemble | None
) -> RunningMonth:
    daily, origin = catalogue.daily, catalogue.origin
    by_month, days_off = RunningMonth(), []
    if calendar := catalogue.calendar:
        on_holidays = 1 - ensemble.seasonality.holiday_effect if ensemble else 1.0
        days_off = [(calendar.holidays, on_holidays), (calendar.closed, 0.0)]
        weights = DayWeights(origin).with_days_off(*days_off[0]).with_days_off(*days_off[1])
        if min(weights.off_factors, default=1.0) < 1:
            by_month = RunningMonth(weights)
    if daily is None:
        return by_month
    rows, values = _sample(catalogue, daily)
    months = range(origin - DAILY_MONTHS, origin + 1)
    moving = (values != 0).sum(axis=0)  # how many SKUs moved on each day
    dated = {month: _has_days(moving[daily.columns(month)]) for month in months}
    if not (dated[origin - 1] or dated[origin]):
        return by_month
    # The ledger's first month may have begun on any day.
    complete = [month for month in months[:-1] if dated[month] and month > first_month]
    usable = np.zeros(daily.columns(origin).start, dtype=bool)
    for month in complete:
        usable[daily.columns(month)] = True
    orders = _orders(np.where(usable, values[:, : len(usable)], 0.0))
    weights = learn_day_weights(orders, usable, origin, days_off)
    replays = []
    if complete:
        if _one_total(_orders(values), weights, daily):
            return by_month
        series, actual = _monthly(catalogue, rows, first_month, shocks, ensemble)
        replays = list(_replays(daily, values, weights, complete, series, actual))
    lag = _feed_lag(moving, weights.shares[: len(moving)], daily)
    return RunningMonth(weights, True, learn_gains(replays, len(_CUTS)), lag)


def _sample(catalogue: Catalogue, daily: Daily) -> tuple[Ints, Floats]:
    """SKUs with rows by day in the complete months, or else in the running one; and their days."""
    order = shuffled(catalogue.demand.skus)
    order = order[order < len(daily.net)]
    moved = daily.net[:, : daily.columns(daily.origin).start].any(axis=1)
    eligible = np.asarray(moved if moved.any() else daily.net.any(axis=1))
    rows = order[eligible[order]][:_SAMPLE]
    values = daily.of(rows)
    kept = ~booked_monthly(daily, values) & (np.abs(values).max(axis=1, initial=0) < _WILD)
    return rows[kept], values[kept]


def _has_days(moving: Ints) -> bool:
    return bool((moving > 0).sum() >= _FEW_DAYS and moving.max() <= _BUSIEST_DAY * moving.sum())


def _one_total(orders: Floats, weights: DayWeights, daily: Daily) -> bool:
    """Whether the running month of a ledger by day has come as totals dated the 1st."""
    running, last_month = daily.columns(daily.origin), daily.columns(daily.origin - 1)
    first_day, others = orders[running][:1].sum(), orders[running][1:].sum()
    due = orders[last_month].sum() * max(weights.shares[running.start], 1 / 30)
    return bool(daily.as_of.day > 2 and not others and first_day > _TOTAL_OVER_DAY * max(due, 2))


def _orders(values: Floats) -> Floats:
    """The catalogue's sales on each day, each SKU's counted in orders of its own mean size."""
    sold = np.maximum(values, 0.0)
    size = divide(sold.sum(axis=1), (sold > 0).sum(axis=1))
    return divide(sold, size[:, None]).sum(axis=0)


def _feed_lag(moving: Ints, shares: Floats, daily: Daily) -> int:
    """The last days, if so few SKUs moved on them that they are likelier missing than quiet."""
    lately = slice(daily.columns(daily.origin - 1).start, None)
    moving, shares = moving[lately], shares[lately]
    last = np.flatnonzero(moving)[-1]
    due = shares * divide(moving.sum(), shares[: last + 1].sum())
    # Poisson log odds that a day is not loaded, summed over the last day, the last two, and so on.
    odds = ((1 - _EARLY_ROWS) * due + np.log(_EARLY_ROWS) * moving)[::-1].cumsum()
    return int(odds.argmax()) + 1 if odds.max() > _LAG_EVIDENCE else 0


def _monthly(
    catalogue: Catalogue, rows: Ints, first_month: int, shocks: Shocks, ensemble: Ensemble | None
) -> tuple[Series, Floats]:
    """The cleaned history, with any season; and the demand to score against."""
    panel = catalogue.panel(rows, first_month)
    history = clean(panel, shocks, repairs_only=ensemble is None)
    series = history.cleaned
    if ensemble:
        series = ensemble.seasonality.apply(series, panel.families)
    return series, history.known()


def _replays(
    daily: Daily,
    values: Floats,
    weights: DayWeights,
    months: list[int],
    series: Series,
    actual: Floats,
) -> Iterator[Replay]:
    """Exponential smoothing stands in for the policy, which would take too long."""
    levels = _smoothed(adjust(series))
    factors = np.ones((len(series), series.width + MONTHS_JUDGED))
    if series.season is not None:
        factors = series.factors(MONTHS_JUDGED)
    actual = np.pad(actual, ((0, 0), (0, MONTHS_JUDGED)), constant_values=np.nan)
    begins = daily.columns(months[0]).start
    for month in months:
        column, days = month - series.origin + series.width, daily.columns(month)
        rows = (series.start < column) & np.isfinite(actual[:, column])
        ahead = slice(column, column + MONTHS_JUDGED)
        mean = levels[rows, column, None] * factors[rows, ahead]
        past = series.values[rows, :column]
        size = masked_mean(past, past > 0)
        before = values[rows, begins : days.start]
        for cut in (days.start + count for count in _CUTS):
            seen = slice(days.start, cut)
            so_far = SoFar.of(before, values[rows, seen], weights.shares[seen])
            later = actual[rows, ahead]
            later[:, 0] = np.maximum(values[rows, cut : days.stop].sum(axis=1), 0.0)
            if so_far.elapsed > 0:
                yield Replay(so_far, mean, later, size)


def _smoothed(series: Series) -> Floats:
    """(SKU, month): the level before each month, at the speed that best suits the last year."""
    levels = np.zeros((len(_SMOOTHING), *series.values.shape))
    for column in range(1, series.width):
        age = np.maximum(column - series.start, 1)
        speed = np.maximum(_SMOOTHING[:, None], 1 / age)  # a young SKU's level is its plain mean
        before = levels[:, :, column - 1]
        levels[:, :, column] = before + speed * (series.values[:, column - 1] - before)
    misses = np.where(series.observed, levels - series.values, 0.0)[:, :, -YEAR:]
    return levels[np.sqrt((misses**2).sum(axis=2)).sum(axis=1).argmin()]
