"""Further vectorised models."""

from forecaster.models import averages, intermittent, trend
from forecaster.models.base import Model

FAST: tuple[Model, ...] = (
    averages.NAIVE,
    averages.SEASONAL_AVERAGE,
    intermittent.IMAPA,
    trend.DAMPED_TREND,
    trend.THETA,
)
