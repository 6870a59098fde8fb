"""Train policy `auto` on the catalogue, with no look-ahead.

The ensemble's seasons, launch prior and pooled model are trained three times: on all the history,
and without its last one and two hold-out spans (years, unless the data is short). Each earlier
ensemble forecasts the span after it from four rolling origins. Those errors give today's weights
(`weights.py`) and bands; the older half alone gives the weights of the ensemble that is scored on
the held-out months.
"""

from dataclasses import replace

import numpy as np

from forecaster.forecasting.ensemble.launch_prior import launch_prior
from forecaster.forecasting.ensemble.members import MemberForecasts, join
from forecaster.forecasting.ensemble.model import Ensemble
from forecaster.forecasting.ensemble.pooled import train_pooled
from forecaster.forecasting.ensemble.sampling import rolling_origins, shuffled
from forecaster.forecasting.ensemble.weights import learn_weights
from forecaster.forecasting.holdout import held_out_months
from forecaster.forecasting.intervals.calibration import UNCALIBRATED, Calibration, calibrate
from forecaster.forecasting.intervals.distribution import whole_units
from forecaster.forecasting.seasonality.shrinkage import NO_SEASONS, learn_seasonality
from forecaster.history.catalogue import Catalogue, Panel
from forecaster.history.cleaning.outliers import damp_spikes
from forecaster.history.cleaning.stockouts import fill_unknown
from forecaster.lifecycle.phase import diagnose
from forecaster.lifecycle.routes import auto_route
from forecaster.models.bass import USUAL_LAUNCH
from forecaster.months import YEAR
from forecaster.parallel.tasks import run_tasks
from forecaster.settings import Settings
from forecaster.settings.forecast import ComputeSettings, LifecycleSettings

# All judgements.
_MAX_SKUS = 12_000  # enough for the seasons of families
_MAX_FORECASTS = 5_000  # in one span's back-test
_MIN_SKUS = 20  # the back-tests of fewer are noise, so the default weights stay
WORTH_WORKERS = 500  # SKUs
_WILD = 1e15  # a month this large is a fault in the data, and must not teach the other SKUs


@np.errstate(all="ignore")
def train_ensemble(
    catalogue: Catalogue, first_month: int, settings: Settings
) -> tuple[Ensemble, Ensemble, Calibration]:
    """Today's ensemble, the one for the held-out months, and the calibration of the bands."""
    origin = catalogue.origin
    span = int(held_out_months(np.array([origin - first_month]))[0])
    order = shuffled(catalogue.demand.skus)
    first_sale, last_sale = catalogue.demand.sales_span(order, origin)

    def arguments(cut: int) -> tuple[Panel, int, int, LifecycleSettings]:
        sold = order[(first_sale < origin - cut) & (last_sale >= first_month)]
        return catalogue.panel(sold[:_MAX_SKUS], first_month), cut, span, settings.lifecycle

    compute = settings.compute if len(catalogue) > WORTH_WORKERS else ComputeSettings(workers=1)
    (holdout, last_span), (_, span_before), (today, _) = run_tasks(
        _train_and_test, [span, 2 * span, 0], arguments, compute
    )
    tested = join([part for part in (last_span, span_before) if part])
    tested = tested and tested.known_before(origin)
    today = _weighted(today, tested)
    holdout = _weighted(holdout, span_before and span_before.known_before(origin - span))
    calibration = calibrate(tested, *tested.blend(today.weights)) if tested else UNCALIBRATED
    return today, holdout, calibration


@np.errstate(all="ignore")
def _train_and_test(
    panel: Panel, cut: int, span: int, rules: LifecycleSettings
) -> tuple[Ensemble, MemberForecasts | None]:
    """An ensemble from all but the last `cut` months, and its back-test on the `span` after."""
    if not len(panel.skus):
        return Ensemble(NO_SEASONS, np.array(USUAL_LAUNCH), pooled=None, weights={}), None
    series = fill_unknown(panel.series, panel.unknown)
    sane = series.before(cut).values.max(axis=1, initial=0.0) < _WILD
    series, families = replace(series, regressors=None).take(sane), panel.families[sane]
    actual = np.where(panel.unknown[sane] | (series.values >= _WILD), np.nan, series.values)
    cleaned = damp_spikes(series.before(cut))
    seasonality = learn_seasonality(cleaned, families)
    ensemble = Ensemble(
        seasonality,
        launch_prior(cleaned, families, seasonality),
        train_pooled(cleaned, actual[:, : cleaned.width], families, seasonality),
        weights={},
    )
    if not cut or len(series) < _MIN_SKUS:
        return ensemble, None
    origins = sorted({cut - span * quarter // 4 for quarter in range(4)})
    tests = []
    for _, rows, past, future in rolling_origins(series, actual, origins, _MAX_FORECASTS):
        damped = damp_spikes(past)
        routes = auto_route(diagnose(damped, rules), rules)
        members = ensemble.fit(damped, families[rows], routes, YEAR, also=False)[1]
        tests.append(replace(members, whole=whole_units(past), actual=future))
    return ensemble, join(tests)


def _weighted(ensemble: Ensemble, tested: MemberForecasts | None) -> Ensemble:
    pooled_skus = ensemble.pooled.skus if ensemble.pooled else 0
    return replace(ensemble, weights=learn_weights(tested, pooled_skus))
