"""Choose a SARIMA: logs or not, the differences by tests, the orders by AICc and held-out error.

Logs go by the Box-Cox likelihood, the seasonal difference by F tests, and the others by ADF and
KPSS. Where a seasonal difference would erase an event or leave too few periods, the season is a
smooth one (`sin1`, `cos1`, ...). A close rival or the airline model replaces the best by AICc if
its held-out squared error is a fifth lower.
"""

import warnings
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from scipy import special
from statsmodels.tsa.stattools import adfuller, kpss

from forecaster.arrays import Floats
from forecaster.models.one_series.arima.likelihood import Arimax, fit, spare
from forecaster.models.one_series.arima.noise import Orders
from forecaster.models.one_series.arima.terms import harmonics
from forecaster.models.one_series.case import Refusal
from forecaster.models.one_series.effects import Term, stacked
from forecaster.models.one_series.inference import independent, unexplained

_MOST = {"ar": 3, "ma": 3, "sar": 1, "sma": 1}  # judgement: the highest orders searched
_ROOM = 6  # judgement: periods that a searched model must leave spare


def unit_root_tests(values: Floats) -> dict[str, tuple[float, float]]:
    """Statistic and p-value of ADF (null: a unit root) and of KPSS (null: stationary)."""
    if len(values) < 8 or values.std() <= 1e-9 * np.abs(values).max():
        return {}
    scaled = (values - values.mean()) / values.std()
    lags = min(int((len(values) - 1) ** (1 / 3)), len(values) // 2 - 3)
    # KPSS warns whenever its p-value is off its table, which runs from 0.01 to 0.1.
    with warnings.catch_warnings(action="ignore"):
        adf = adfuller(scaled, lags, autolag="BIC")
        level = kpss(scaled, nlags=int(4 * (len(values) / 100) ** 0.25))
    return {"adf": (float(adf[0]), float(adf[1])), "kpss": (float(level[0]), float(level[1]))}


def differences(values: Floats) -> int:
    """One if either test asks for it, because an MA term can undo it; two only if both do."""
    for count, agree in enumerate((any, all)):
        tests = unit_root_tests(np.diff(values, count))
        if not tests or not agree([tests["adf"][1] > 0.1, tests["kpss"][1] < 0.05]):
            return count
    return 2


def _trend(size: int, period: int) -> Floats:
    """Straight lines that bend about once a season: too stiff to follow the season itself."""
    time = np.arange(size) / size
    knots = np.linspace(0, 1, max(size // max(period, 12), 1), endpoint=False)
    return np.column_stack([np.ones(size), np.maximum(time[:, None] - knots, 0.0)])


def _dummies(size: int, period: int) -> Floats:
    return (np.arange(size)[:, None] % period == np.arange(1, period)).astype(float)


def is_seasonal(y: Floats, period: int, inputs: Floats) -> bool:
    """F tests of a smooth season and of a free one, beside the trend and the inputs."""
    size = len(y)
    if period < 2 or size < 2 * period:
        return False
    base = np.column_stack([_trend(size, period), inputs])
    if size >= max(4 * period, 24):  # long enough to tell a season from a cycle that drifts
        rest = unexplained(y, base)
        base = np.column_stack([base, *(np.append(np.zeros(k), rest[:-k]) for k in (1, 2))])
    before = (unexplained(y, base) ** 2).sum()
    if before <= 1e-14 * (y @ y):
        return False
    for season in (stacked(harmonics(period, 2, size), size), _dummies(size, period)):
        added = len(independent(season, base))
        left = size - base.shape[1] - added
        after = max((unexplained(y, np.column_stack([base, season])) ** 2).sum(), 1e-14 * before)
        ratio = (before - after) * left / (after * max(added, 1))
        if added and left > 0 and special.fdtrc(added, left, ratio) < 0.005:
            return True
    return False


def wants_logs(values: Floats, period: int, inputs: Floats) -> bool:
    """Whether trend, season and inputs explain the logs better, by the Box-Cox likelihood."""
    if values.min() <= 0:
        return False
    size = len(values)
    season = [_dummies(size, period)] if size >= 2 * period else []
    columns = np.column_stack([_trend(size, period), inputs, *season])
    logs = np.log(values)
    plain, logged = (
        (unexplained(y, columns) ** 2).mean() for y in (values / np.exp(logs.mean()), logs)
    )
    return bool(logged < plain * (1 - 1e-6) - 1e-14)


def frame(orders: Orders, periods: int) -> list[Term]:
    return [] if orders.lost else [Term("mean", "frame", np.ones(periods))]


def identify(y: Floats, period: int, terms: Sequence[Term], periods: int, thorough: bool) -> Arimax:
    """`periods` is the history plus the horizon. Unless `thorough`, few orders are tried."""
    size, inputs = len(y), stacked(terms, len(y))
    orders, season = Orders(period=period), []
    if is_seasonal(y, period, inputs):
        seasonal = Orders(sd=1, sma=(1,), period=period)
        # Seasonal differences would erase an event that comes in the same month every year.
        seen = independent(seasonal.difference(inputs), np.ones((size - period, 1)))
        kept = len(seen) == len(independent(inputs, np.ones((size, 1))))
        if kept and spare(size, seasonal, terms) >= 2 * _ROOM - 2:
            orders = seasonal
        else:
            season = harmonics(period, 2, periods)
    known = orders.difference(stacked([*terms, *season], size))
    rest = unexplained(orders.difference(y), np.column_stack([known, np.ones(len(known))]))
    d = min(differences(rest), 2 - orders.sd) if rest.std() > 1e-9 * np.abs(y).max() else 0
    if orders.sd and not d:
        # Steady growth on last season gets a difference, not a drift: that can follow a change.
        growth = unexplained(orders.difference(y), known)
        noise = 2 * growth.std() / np.sqrt(len(growth)) + 1e-9 * np.abs(y).max()
        d = int(abs(growth.mean()) > noise)
    orders = replace(orders, d=d, ma=(1,) * (d > 0))
    tried = search(y, orders, [*frame(orders, periods), *season, *terms], thorough)
    if orders.lost == 1 and spare(size, tried[0].orders, tried[0].terms) > _ROOM:
        drift = Term("drift", "frame", np.arange(float(periods)))
        tried.append(fit(y, tried[0].orders, [drift, *tried[0].terms]))
    tried.sort(key=lambda model: model.aicc)
    return _best_held_out(tried) if thorough else tried[0]


def search(y: Floats, start: Orders, terms: Sequence[Term], thorough: bool) -> list[Arimax]:
    """Walk to neighbouring orders while AICc falls (Hyndman and Khandakar 2008). Best first."""
    tried = {start: fit(y, start, terms)}
    best = start
    for _ in range(10 if thorough else 1):
        if tried[best].variance < 1e-10 * np.mean(y**2):  # no noise is left to describe
            break
        # From a moving average no single step leads to a cycle, so one is always tried.
        cycle = [replace(start, ar=(1, 2), ma=())] * thorough
        for orders in (*cycle, *_neighbours(best, len(y), thorough)):
            if orders not in tried and spare(len(y), orders, terms) >= _ROOM:
                tried[orders] = fit(y, orders, terms)
        last, best = best, min(tried, key=lambda orders: round(tried[orders].aicc, 6))
        if best == last:
            break
    return sorted(tried.values(), key=lambda model: round(model.aicc, 6))


def _neighbours(orders: Orders, size: int, thorough: bool) -> Iterator[Orders]:
    seasons = thorough and orders.period > 1 and size - orders.lost >= 2 * orders.period
    moves = [{"ar": 1}, {"ma": 1}]
    if thorough:
        moves += [{"ar": -1}, {"ma": -1}, {"ar": 1, "ma": -1}, {"ar": -1, "ma": 1}]
    if seasons:
        moves += [{"sar": 1}, {"sma": 1}, {"sar": -1}, {"sma": -1}]
    for move in moves:
        counts = {group: len(lags) + move.get(group, 0) for group, lags in orders.groups.items()}
        if all(0 <= count <= _MOST[group] for group, count in counts.items()):
            p, q, sp, sq = counts.values()
            yield Orders.of((p, orders.d, q), (sp, orders.sd, sq), orders.period)


def _best_held_out(ranked: list[Arimax]) -> Arimax:
    """The best by AICc, unless a close rival or the airline model predicts clearly better.

    AICc cannot compare across differences, which is how the airline model gets overlooked.
    """
    best = ranked[0]
    y, held = best.y, min(max(best.orders.period, 12), len(best.y) // 4)
    rivals = [(m.orders, m.terms) for m in ranked[:3] if m.aicc < best.aicc + 2]
    airline = replace(best.orders, ar=(), d=1, ma=(1,), sar=(), sma=(1,) * best.orders.sd)
    if best.orders.lost and airline not in [orders for orders, _ in rivals]:
        rivals.append((airline, tuple(term for term in best.terms if term.name != "drift")))
    if held < 8 or len(rivals) < 2:
        return best
    try:
        losses = [np.mean((fit(y[:-held], *r).one_step(y) - y)[-held:] ** 2) for r in rivals]
    except Refusal:
        return best
    clearly = min(losses) < 0.8 * losses[0] - 1e-12 * np.mean(y**2)
    return fit(y, *rivals[int(np.argmin(losses))]) if clearly else best
