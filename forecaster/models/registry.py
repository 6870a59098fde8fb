"""Every model that `--model` accepts. Adding one is a file and a line here."""

from dataclasses import replace
from functools import partial

from forecaster.errors import UsageError, did_you_mean
from forecaster.models import (
    averages,
    bass,
    damped_trend,
    gompertz,
    holt_winters,
    intermittent,
    smoothing,
    theta,
)
from forecaster.models.base import Model
from forecaster.models.linear_trend import LINEAR_TREND, sliding_trend
from forecaster.models.one_series.methods import METHODS, ONE_SERIES
from forecaster.settings.studies import ModelOptions

MODELS: dict[str, Model] = {
    model.name: model
    for model in (
        averages.MEAN,
        averages.MOVING_AVERAGE,
        averages.NAIVE,
        averages.SEASONAL_AVERAGE,
        averages.SEASONAL_NAIVE,
        averages.ZERO,
        bass.BASS,
        bass.BASS_K,
        gompertz.GOMPERTZ,
        gompertz.GOMPERTZ_SUMS,
        holt_winters.HOLT_WINTERS_ADD,
        holt_winters.HOLT_WINTERS_MUL,
        intermittent.IMAPA,
        intermittent.TSB,
        smoothing.SES,
        LINEAR_TREND,
        damped_trend.DAMPED_TREND,
        theta.THETA,
        *ONE_SERIES,
    )
}


def model_named(name: str) -> Model:
    if name not in MODELS:
        raise UsageError(
            f"Unknown model {name!r}.{did_you_mean(name, MODELS)}"
            f" The models are: {', '.join(sorted(MODELS))}."
        )
    return MODELS[name]


_SIMPLE_OPTIONS = {"moving_average": ("window",), "linear_trend": ("window",), "ses": ("alpha",)}


def options_of(name: str) -> tuple[str, ...]:
    """The fields of `ModelOptions` that a model heeds."""
    return METHODS[name].options if name in METHODS else _SIMPLE_OPTIONS.get(name, ())


def configured(name: str, options: ModelOptions) -> Model:
    """A model with the user's options."""
    model = model_named(name)
    if unheeded := [option for option in options.given if option not in options_of(name)]:
        takes = ", ".join(options_of(name)) or "none"
        raise UsageError(f"Model {name!r} has no option {unheeded[0]!r}. It takes: {takes}.")
    if name in METHODS and (options.given or model is not bass.BASS):
        return replace(model, forms=(METHODS[name].form(options),))
    if options.alpha is not None:
        return replace(model, forms=(partial(smoothing.smooth, alpha=options.alpha),))
    if options.window is None:
        return model
    sliding = model is LINEAR_TREND
    form = partial(sliding_trend if sliding else averages.moving_average, window=options.window)
    title = f"{'a straight line through' if sliding else 'the mean of'} the last {options.window}"
    return replace(model, title=f"{title} months", forms=(form,))
