"""Further vectorised models."""

from forecaster.models.base import Model

FAST: tuple[Model, ...] = ()
