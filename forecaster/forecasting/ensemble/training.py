"""Train policy `auto` on the catalogue, with no look-ahead.

An ensemble's seasons, launch prior and learned members are trained three times: on all the history,
and without its last one and two hold-out spans (years, unless the data is short). Each earlier
ensemble forecasts the span after it from four rolling origins. Those errors give today's weights
(`weights.py`) and bands; the older half alone gives the weights of the ensemble that is scored on
the held-out months.
"""

from dataclasses import replace

import numpy as np

from forecaster.arrays import divide
from forecaster.forecasting.effects.lift import with_past_lift
from forecaster.forecasting.effects.training import Effects, TrainedEffects
from forecaster.forecasting.ensemble.blend import MemberForecasts, join
from forecaster.forecasting.ensemble.launch_prior import launch_prior
from forecaster.forecasting.ensemble.members import DEFAULT_WEIGHTS, Learned
from forecaster.forecasting.ensemble.model import Ensemble
from forecaster.forecasting.ensemble.sampling import rolling_origins, shuffled
from forecaster.forecasting.ensemble.weights import learn_weights
from forecaster.forecasting.holdout import held_out_months
from forecaster.forecasting.intervals.calibration import UNCALIBRATED, Calibration, calibrate
from forecaster.forecasting.seasonality.shrinkage import NO_SEASONS, learn_seasonality
from forecaster.history.catalogue import Catalogue, Panel
from forecaster.history.cleaning.clean import clean
from forecaster.history.cleaning.shocks import Shocks, find_shocks
from forecaster.lifecycle.survival import learn_survival
from forecaster.models.bass import USUAL_LAUNCH
from forecaster.months import YEAR
from forecaster.parallel.tasks import run_tasks
from forecaster.settings import Settings
from forecaster.settings.forecast import ComputeSettings, LifecycleSettings

# All judgements.
_MAX_SKUS = 12_000  # enough for the seasons of families; back-tests make do with half
_MAX_FORECASTS = 5_000  # in one span's back-test
_SHOCK_SKUS = 3_000  # enough to show a shock
_MIN_SKUS = 20  # the back-tests of fewer are noise, so the default weights stay
_WORTH_WORKERS = 500  # SKUs
_WILD = 1e15  # units in a month: a fault in the data


@np.errstate(all="ignore")
def train_ensemble(
    catalogue: Catalogue,
    first_month: int,
    holes: list[int],
    effects: TrainedEffects,
    settings: Settings,
) -> tuple[Ensemble, Ensemble, Calibration]:
    """Today's ensemble, the one for the held-out months, and the calibration of the bands."""
    origin = catalogue.origin
    span = int(held_out_months(np.array([origin - first_month]))[0])
    order = shuffled(catalogue.demand.skus)
    first_sale, last_sale = catalogue.demand.sales_span(order, origin)

    def arguments(cut: int) -> tuple[Panel, Effects, list[int], int, int, LifecycleSettings]:
        sold = order[(first_sale < origin - cut) & (last_sale >= first_month)]
        panel = catalogue.panel(sold[: _MAX_SKUS // 2 if cut else _MAX_SKUS], first_month)
        known_then = effects.holdout if cut else effects.today
        return panel, known_then, holes, cut, span, settings.lifecycle

    compute = settings.compute if len(catalogue) > _WORTH_WORKERS else ComputeSettings(workers=1)
    (holdout, last_span), (_, span_before), (today, _) = run_tasks(
        _train_and_test, [span, 2 * span, 0], arguments, compute, help_out=True
    )
    tested = join([part for part in (last_span, span_before) if part])
    tested = tested and tested.known_before(origin)
    if tested and origin - first_month >= YEAR:
        tested = _with_shared_season(tested, first_month)
    today = _weighted(today, tested)
    holdout = _weighted(holdout, span_before and span_before.known_before(origin - span))
    calibration = calibrate(tested, *tested.blend(today.weights)) if tested else UNCALIBRATED
    return today, holdout, calibration


@np.errstate(all="ignore")
def _train_and_test(
    panel: Panel, effects: Effects, holes: list[int], cut: int, span: int, rules: LifecycleSettings
) -> tuple[Ensemble, MemberForecasts | None]:
    """An ensemble from all but the last `cut` months, and its back-test on the `span` after."""
    # A wild month must not teach the other SKUs.
    panel = panel.take(panel.series.before(cut).values.max(axis=1, initial=0.0) < _WILD)
    if not len(panel.skus):
        survival = learn_survival(panel.series)
        usual = np.array(USUAL_LAUNCH)
        return Ensemble(Shocks(holes), NO_SEASONS, usual, Learned(), survival, {}), None
    panel = with_past_lift(panel, effects, min(cut, span))
    shocks = _shocks(panel.before(cut), holes)
    history = clean(panel.before(cut), shocks)
    seasonality = learn_seasonality(history.cleaned, panel.families)
    ensemble = Ensemble(
        shocks,
        seasonality,
        launch_prior(history.cleaned, panel.families, seasonality),
        Learned.of(history, shocks, seasonality, rough=cut > 0),
        learn_survival(history.repaired),
        weights={},
    )
    if not cut or len(panel.skus) < _MIN_SKUS:
        return ensemble, None
    later = _shocks(panel.before(cut - span), holes)
    actual = clean(panel, later, repairs_only=True).known()
    actual[actual >= _WILD] = np.nan
    origins = sorted({cut - span * quarter // 4 for quarter in range(4)})
    tests = []
    for _, _, past, future in rolling_origins(panel, later, actual, origins, _MAX_FORECASTS):
        tests.append(replace(ensemble.route_and_fit(past, rules, YEAR)[1], actual=future))
    return ensemble, join(tests)


def _with_shared_season(tested: MemberForecasts, first_month: int) -> MemberForecasts:
    """Forecasts from the ledger's first year missed the catalogue's season, which today's know.

    They are scaled to what the catalogue sold, so that this one error does not widen every band.
    """
    mean = tested.blend(DEFAULT_WEIGHTS)[1]
    weight = np.isfinite(tested.actual) / np.sqrt(tested.features.level[:, None] + 1e-9)
    forecasts = tested.forecasts.copy()
    for origin in np.unique(tested.origin[tested.origin < first_month + YEAR]):
        rows = tested.origin == origin
        sold, said = (
            np.nansum(values[rows] * weight[rows], axis=0) for values in (tested.actual, mean)
        )
        forecasts[rows] *= divide(sold, said, 1.0)
    return replace(tested, forecasts=forecasts)


def _shocks(panel: Panel, holes: list[int]) -> Shocks:
    panel = panel.take(np.arange(min(len(panel.skus), _SHOCK_SKUS)))
    return find_shocks(clean(panel, Shocks(holes), repairs_only=True).repaired, holes)


def _weighted(ensemble: Ensemble, tested: MemberForecasts | None) -> Ensemble:
    return replace(ensemble, weights=learn_weights(tested, ensemble.learned.default_weights()))
