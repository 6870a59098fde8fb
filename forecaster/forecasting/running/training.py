"""What a full run learns about the running month. It is quick, and is learned anew each night."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, divide, masked_mean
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
_TOTAL = 4  # times a first day's usual sales are more than one day's
_CUTS = (5, 10, 15, 20)  # days of a month after which it is replayed
_SMOOTHING = np.array([0.02, 0.1, 0.2, 0.35, 0.5, 0.7, 0.9])
_STRAYS = 0.01  # of a day's rows may be there though the day is not loaded
_LAG_EVIDENCE = 4.0  # log odds
_WILD = 1e12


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
    moving = (values != 0).sum(axis=0)
    dated = {month: _has_days(moving[daily.columns(month)]) for month in months}
    if not (dated[origin - 1] or dated[origin]):
        return by_month
    # The ledger's first month may have begun on any day.
    whole = [month for month in months[:-1] if dated[month] and month > first_month]
    usable = np.zeros(daily.columns(origin).start, dtype=bool)
    for month in whole:
        usable[daily.columns(month)] = True
    weights = learn_day_weights(
        _orders(values[:, : len(usable)] * usable), usable, origin, days_off
    )
    if whole and _one_total(_orders(values), weights, daily):
        return by_month
    replays = []
    if whole:
        series, actual = _monthly(catalogue, rows, first_month, shocks, ensemble)
        replays = list(_replays(daily, values, weights, whole, series, actual))
    lag = _feed_lag(moving, weights.shares[: len(moving)], daily)
    return RunningMonth(weights, True, learn_gains(replays, len(_CUTS)), lag)


def _sample(catalogue: Catalogue, daily: Daily) -> tuple[Ints, Floats]:
    """SKUs with rows by day in the complete months, or else in the running one; and their days."""
    order = shuffled(catalogue.demand.skus)
    order = order[order < len(daily.net)]
    moved = daily.net[:, : daily.columns(daily.origin).start].any(axis=1)
    rows = order[np.where(moved.any(), moved, daily.net.any(axis=1))[order]][:_SAMPLE]
    values = daily.of(rows)
    kept = ~booked_monthly(daily, values) & (np.abs(values).max(axis=1, initial=0) < _WILD)
    return rows[kept], values[kept]


def _has_days(moving: Ints) -> bool:
    return bool(np.count_nonzero(moving) >= _FEW_DAYS and moving.max() <= 0.8 * moving.sum())


def _one_total(orders: Floats, weights: DayWeights, daily: Daily) -> bool:
    """Whether the running month of a ledger by day has come as totals dated the 1st."""
    running, last_month = daily.columns(daily.origin), daily.columns(daily.origin - 1)
    first_day, others = orders[running][:1].sum(), orders[running][1:].sum()
    due = orders[last_month].sum() * max(weights.shares[running.start], 1 / 30)
    return bool(daily.as_of.day > 2 and not others and first_day > _TOTAL * max(due, 2))


def _orders(values: Floats) -> Floats:
    """The catalogue's sales on each day, each SKU's counted in orders of its own mean size."""
    sold = np.maximum(values, 0.0)
    size = divide(sold.sum(axis=1), (sold > 0).sum(axis=1))
    return divide(sold, size[:, None]).sum(axis=0)


def _feed_lag(moving: Ints, shares: Floats, daily: Daily) -> int:
    """The last days, if so few SKUs moved on them that they are likelier missing than quiet."""
    lately = slice(daily.columns(daily.origin - 1).start, None)
    moving, shares = moving[lately], shares[lately]
    due = shares * divide(moving.sum(), shares[: np.flatnonzero(moving)[-1] + 1].sum())
    odds = ((1 - _STRAYS) * due + np.log(_STRAYS) * moving)[::-1].cumsum()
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
        rows: Bools = (series.start < column) & np.isfinite(actual[:, column])
        ahead = slice(column, column + MONTHS_JUDGED)
        mean = levels[rows, column, None] * factors[rows, ahead]
        past = series.values[rows, :column]
        size = masked_mean(past, past > 0)
        for cut in (days.start + count for count in _CUTS):
            seen = slice(days.start, cut)
            so_far = SoFar.of(
                values[rows, begins : days.start], values[rows, seen], weights.shares[seen]
            )
            later = actual[rows, ahead]
            later[:, 0] = np.maximum(values[rows, cut : days.stop].sum(axis=1), 0.0)
            if so_far.elapsed > 0:
                yield Replay(so_far, mean, later, size)


def _smoothed(series: Series) -> Floats:
    """(SKU, month): the level before each month, at the speed that best suits the last year."""
    levels = np.zeros((len(_SMOOTHING), *series.values.shape))
    for column in range(1, series.width):
        speed = np.maximum(_SMOOTHING[:, None], 1 / np.maximum(column - series.start, 1))
        before = levels[:, :, column - 1]
        levels[:, :, column] = before + speed * (series.values[:, column - 1] - before)
    misses = (levels - series.values)[:, :, -YEAR:] * series.observed[:, -YEAR:]
    return levels[np.sqrt((misses**2).sum(axis=2)).sum(axis=1).argmin()]
