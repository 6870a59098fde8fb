"""How a SKU's demand divides among its locations, and how far each may stray from its part.

The SKU is forecast as a whole, so its life cycle and season stay its own. A location's weight is
the mean of two shares: that of its own forecast, from an ensemble trained on the pairs of SKU and
location, and that of its recent sales. Without an ensemble, it is the second alone.
"""

from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Floats, Ints, divide, group_totals, masked_mean, silence, trailing
from forecaster.forecasting.effects.training import TrainedEffects
from forecaster.forecasting.ensemble.blend import join
from forecaster.forecasting.ensemble.model import BLEND_MONTHS, Ensemble
from forecaster.forecasting.ensemble.training import train_ensemble
from forecaster.forecasting.intervals.calibration import UNCALIBRATED, Calibration
from forecaster.forecasting.intervals.own_errors import own_spread
from forecaster.history.catalogue import Catalogue
from forecaster.history.cleaning.clean import clean
from forecaster.history.cleaning.shocks import Shocks
from forecaster.history.locations import Pairs
from forecaster.models.base import Series
from forecaster.months import YEAR
from forecaster.settings import Settings
from forecaster.settings.forecast import LifecycleSettings
from forecaster.uncertainty.spread import Spread

_MEMORY = 0.85  # a month's weight in the recent share, against the next one's (tuned)
_OWN_WEIGHT = 0.55  # of the share by own forecasts (tuned)
_DROPPED_ODDS = 0.01  # before looking, that a location has dropped a SKU (judgement)
_BATCH = 1_000  # pairs fitted at a time, which bounds memory


@dataclass(frozen=True)
class LocationModel:
    shocks: Shocks
    ensemble: Ensemble | None = None
    calibration: Calibration = UNCALIBRATED


@dataclass(frozen=True)
class LocationForecast:
    """One row per pair."""

    rows: Ints  # in the catalogue of pairs
    sku: Ints
    weight: Floats  # (pair, month ahead): in proportion to its share of the SKU
    spread: Spread


def train_locations(
    pairs: Catalogue, first_month: int, holes: list[int], settings: Settings
) -> LocationModel:
    if settings.forecast.policy != "auto" or settings.forecast.model:
        return LocationModel(Shocks(holes))
    ensemble, _, calibration = train_ensemble(pairs, first_month, holes, TrainedEffects(), settings)
    return LocationModel(ensemble.shocks, ensemble, calibration)


def forecast_locations(
    pairs: Pairs, model: LocationModel, rules: LifecycleSettings
) -> LocationForecast:
    panel, repaired, fitted = pairs.panel, [], []
    for start in range(0, len(pairs.sku), _BATCH):
        some = panel.take(np.arange(start, min(start + _BATCH, len(pairs.sku))))
        history = clean(some, model.shocks, repairs_only=model.ensemble is None)
        repaired.append(history.repaired.values)
        if model.ensemble:
            fitted.append(model.ensemble.route_and_fit(history, rules, BLEND_MONTHS)[1])
    sold, new = np.concatenate(repaired), np.isnan(panel.first_sale)
    weight = np.repeat(_recent_shares(pairs, sold)[:, None], BLEND_MONTHS, axis=1)
    if model.ensemble and (members := join(fitted)):
        weights, mean = members.blend(model.ensemble.weights)
        spread = model.calibration.spread(members, weights, mean)
        # A new location has no forecast of its own, and keeps its recent share.
        of_the_others = group_totals(np.where(new[:, None], 0.0, weight), pairs.sku)
        own = of_the_others * divide(mean, group_totals(mean, pairs.sku))
        weight = np.where(new[:, None], weight, _OWN_WEIGHT * own + (1 - _OWN_WEIGHT) * weight)
    else:
        spread = _around_last_years_mean(Series.of(sold, panel.series.origin))
    return LocationForecast(panel.rows, pairs.sku, weight, spread.of_launches(new))


def _recent_shares(pairs: Pairs, past: Floats) -> Floats:
    """Each pair's part of what its SKU has sold lately, the running month included."""
    running = np.where(pairs.in_stock > 0, np.maximum(pairs.panel.net[:, -1], 0.0), 0.0)
    sold = np.column_stack([past, running])
    recency: Floats = _MEMORY ** np.arange(sold.shape[1], dtype=np.float64)[::-1]
    total = group_totals(sold, pairs.sku)
    on_sale = _chance_on_sale(sold, pairs.sku, recency)
    on_sale[:, -1] *= pairs.in_stock
    share = divide(sold @ recency, (total * on_sale) @ recency) * _chance_still_sold(sold, total)
    return divide(share, group_totals(share, pairs.sku))


def _chance_on_sale(sold: Floats, sku: Ints, recency: Floats) -> Floats:
    """(pair, month). It is 1 from the pair's first sale on, and q ** n for n months before that.

    q is how often the SKU's locations have a month without a sale. So a fast mover's new branch has
    its full share at once, and a slow mover's does not.
    """
    has_started = sold.cumsum(axis=1) > 0
    months_selling = group_totals((sold > 0)[:, :-1] @ recency[1:], sku)
    months_on_sale = group_totals(has_started[:, :-1] @ recency[1:], sku)
    quiet = np.maximum(1 - divide(months_selling, months_on_sale, 1.0), 0.0)
    months_early = np.maximum(has_started.argmax(axis=1)[:, None] - np.arange(sold.shape[1]), 0)
    return quiet[:, None] ** months_early


def _chance_still_sold(sold: Floats, total: Floats) -> Floats:
    """That a pair's silence is luck, by Bayes's rule. `total` is what its SKU sold everywhere."""
    silent, year_before = silence(sold, YEAR)
    sells_in_a_month = (((sold > 0) & year_before).sum(axis=1) + 1) / (year_before.sum(axis=1) + 2)
    # A silent month counts as far as the SKU sold its usual amount elsewhere.
    usual_elsewhere = masked_mean(total - sold, year_before)[:, None]
    counts = np.minimum(divide(total, usual_elsewhere, total > 0), 1.0)
    months_missed = np.where(silent, counts, 0.0)[:, :-1].sum(axis=1)
    by_luck = (1 - sells_in_a_month) ** months_missed
    return by_luck / (by_luck + _DROPPED_ODDS)


def _around_last_years_mean(series: Series) -> Spread:
    means = divide(trailing(series.values, YEAR), trailing(series.observed, YEAR), np.nan)
    fitted = np.column_stack([np.full(len(series), np.nan), means[:, :-1]])
    mean = np.repeat(np.nan_to_num(means[:, -1:]), BLEND_MONTHS, axis=1)
    return own_spread(series, fitted, np.full((len(series), 1), np.nan), mean)
