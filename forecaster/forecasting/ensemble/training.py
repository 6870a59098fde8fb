"""Learn policy `auto`'s recipe from the catalogue, with no look-ahead.

Lessons are drawn three times: from all the history, and without its last one and two hold-out
spans (years, unless the data is short). Each earlier set forecasts the span after it from rolling
origins. Those errors give today's weights and bands; the older half alone gives the weights with
which the combination is scored on the held-out months.
"""

from dataclasses import replace

import numpy as np

from forecaster.forecasting.auto import Knowledge, Recipe
from forecaster.forecasting.ensemble.launch_prior import launch_prior
from forecaster.forecasting.ensemble.members import (
    NO_LESSONS,
    Lessons,
    blend,
    disagreement,
    vote,
    weigh,
)
from forecaster.forecasting.ensemble.past_forecasts import Record, join
from forecaster.forecasting.ensemble.pooled import learn_pooled
from forecaster.forecasting.ensemble.sampling import replays, shuffled
from forecaster.forecasting.ensemble.weights import learn_weights
from forecaster.forecasting.holdout import held_out_months
from forecaster.forecasting.intervals.calibration import Calibration, Situation, calibrate
from forecaster.forecasting.intervals.distribution import whole_units
from forecaster.forecasting.seasonality.shrinkage import learn_seasons
from forecaster.history.catalogue import Catalogue, Panel
from forecaster.history.cleaning.outliers import damp_spikes
from forecaster.history.cleaning.stockouts import fill_unknown
from forecaster.lifecycle.phase import diagnose
from forecaster.lifecycle.routes import segment
from forecaster.months import YEAR
from forecaster.parallel.tasks import run_tasks
from forecaster.settings import Settings
from forecaster.settings.forecast import ComputeSettings, LifecycleSettings

_SKUS = 12_000  # at most, for the seasons of families
_REPLAYS = 5_000  # forecasts in one span's back-test, at most
_FEW = 20  # SKUs; the back-tests of fewer are noise, so the default weights stay
WORTH_WORKERS = 500  # SKUs
_WILD = 1e15  # a month this large is a fault in the data, and must not teach the other SKUs


@np.errstate(all="ignore")
def teach(catalogue: Catalogue, first_month: int, settings: Settings) -> Knowledge:
    span = int(held_out_months(np.array([catalogue.origin - first_month]))[0])
    order = shuffled(catalogue.demand.skus)
    first_sale, last_sale = catalogue.demand.sales_span(order, catalogue.origin)

    def arguments(cut: int) -> tuple[Panel, int, int, LifecycleSettings]:
        sold = order[(first_sale < catalogue.origin - cut) & (last_sale >= first_month)]
        return catalogue.panel(sold[:_SKUS], first_month), cut, span, settings.lifecycle

    compute = settings.compute if len(catalogue) > WORTH_WORKERS else ComputeSettings(workers=1)
    (earlier, newer), (_, older), (now, _) = run_tasks(
        _study, [span, 2 * span, 0], arguments, compute
    )
    both = join([record for record in (newer, older) if record])
    record = both and both.known_before(catalogue.origin)
    recipe = _recipe(now, record)
    return Knowledge(
        recipe,
        _recipe(earlier, older and older.known_before(catalogue.origin - span)),
        _calibration(record, recipe) if record else Calibration(None, {}),
    )


@np.errstate(all="ignore")
def _study(
    panel: Panel, cut: int, span: int, rules: LifecycleSettings
) -> tuple[Lessons, Record | None]:
    """Lessons from all but the last `cut` months, and their back-test on the `span` after."""
    if not len(panel.skus):
        return NO_LESSONS, None
    series = fill_unknown(panel.series, panel.unknown)
    sane = series.before(cut).values.max(axis=1, initial=0.0) < _WILD
    series, families = replace(series, regressors=None).take(sane), panel.families[sane]
    actual = np.where(panel.unknown[sane] | (series.values >= _WILD), np.nan, series.values)
    clean = damp_spikes(series.before(cut))
    seasons = learn_seasons(clean, families)
    lessons = Lessons(
        seasons,
        launch_prior(clean, families, seasons),
        learn_pooled(clean, actual[:, : clean.width], families, seasons),
    )
    if not cut or len(series) < _FEW:
        return lessons, None
    origins = sorted({cut - span * quarter // 4 for quarter in range(4)})
    records = []
    for _, rows, past, future in replays(series, actual, origins, _REPLAYS):
        damped = damp_spikes(past)
        votes = vote(damped, families[rows], lessons, segment(diagnose(damped, rules), rules), YEAR)
        said = votes.segments, votes.features, votes.merit, votes.forecasts
        records.append(Record(np.full(len(rows), past.origin), *said, whole_units(past), future))
    return lessons, join(records)


def _recipe(lessons: Lessons, record: Record | None) -> Recipe:
    return Recipe(lessons, learn_weights(record, lessons.pooled.skus if lessons.pooled else 0))


def _calibration(record: Record, recipe: Recipe) -> Calibration:
    weights = weigh(record.segments, record.merit, recipe.weights)
    then = Situation(
        record.segments,
        record.features,
        blend(weights, record.forecasts),
        disagreement(weights, record.forecasts),
        record.whole,
    )
    return calibrate(then, record.actual)
