"""Every model that `--model` accepts. Adding one is a file and a line here."""

from forecaster.errors import UsageError, did_you_mean
from forecaster.models import averages, bass, gompertz, holt_winters, intermittent, smoothing
from forecaster.models.base import Model
from forecaster.models.fast import FAST

MODELS: dict[str, Model] = {
    model.name: model
    for model in (
        averages.MEAN,
        averages.MOVING_AVERAGE,
        averages.SEASONAL_NAIVE,
        averages.ZERO,
        bass.BASS,
        bass.BASS_K,
        gompertz.GOMPERTZ,
        gompertz.GOMPERTZ_SUMS,
        holt_winters.HOLT_WINTERS_ADD,
        holt_winters.HOLT_WINTERS_MUL,
        intermittent.TSB,
        smoothing.SES,
        *FAST,
    )
}


def model_named(name: str) -> Model:
    if name not in MODELS:
        raise UsageError(
            f"Unknown model {name!r}.{did_you_mean(name, MODELS)}"
            f" The models are: {', '.join(sorted(MODELS))}."
        )
    return MODELS[name]
