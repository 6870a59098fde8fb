"""Pins: the settings tie a model to a SKU or to a family, and it is used whatever it scores."""

import numpy as np

from forecaster.arrays import Bools, Ints, Texts
from forecaster.errors import UsageError
from forecaster.forecasting.effects.revision import revised
from forecaster.forecasting.holdout import Holdout, fit_and_score
from forecaster.forecasting.result import Forecast
from forecaster.history.catalogue import Panel
from forecaster.history.cleaning.clean import History
from forecaster.history.codes import Codes
from forecaster.models.base import Model
from forecaster.models.one_series.time_limit import time_limit
from forecaster.models.registry import configured
from forecaster.settings import Settings
from forecaster.settings.forecast import LONGEST_HORIZON


class Pins:
    def __init__(self, settings: Settings) -> None:
        self._pins, self._codes = settings.models.pins, Codes(settings.source.case_sensitive_codes)
        self._settings = settings
        self._models: list[Model] = []
        self._by_sku: dict[str, int] = {}
        self._by_family: dict[str, int] = {}
        for number, pin in enumerate(self._pins):
            try:
                self._models.append(configured(pin.model, pin))
            except UsageError as error:
                raise UsageError(f"The pin of {pin.scope} in models.pins: {error}") from None
            known = self._by_sku if pin.sku else self._by_family
            key = self._codes.key(pin.sku) if pin.sku else (pin.family or "").strip().casefold()
            if known.setdefault(key, number) != number:
                raise UsageError(f"models.pins has two pins for {pin.scope}.")

    def of(self, skus: Texts, families: Texts) -> Ints:
        """The number of each SKU's pin, or -1. Its own beats its family's."""
        if not self._pins:
            return np.full(len(skus), -1)
        numbers = [
            self._by_sku.get(self._codes.key(sku), self._by_family.get(family.casefold(), -1))
            for sku, family in zip(skus, families, strict=True)
        ]
        return np.array(numbers, dtype=np.int64)

    def strays(self, skus: Texts, families: Texts) -> list[str]:
        used = set(self.of(skus, families).tolist())
        used |= {self._by_family.get(family.casefold(), -1) for family in set(families)}
        return [
            f"The pin of {pin.scope} applies to nothing that is forecast."
            for number, pin in enumerate(self._pins)
            if number not in used
        ]

    def by_hand(self, panel: Panel) -> Bools:
        """The SKUs whose model the user has chosen, by a pin or for the whole run."""
        return (self.of(panel.skus, panel.families) >= 0) | bool(self._settings.forecast.model)

    def apply(self, forecast: Forecast, history: History) -> Forecast:
        """A SKU whose model fails keeps the policy's forecast."""
        settings, panel = self._settings, history.panel
        selling = (forecast.model != "zero") & (history.repaired.length > 0)
        numbers = np.where(selling, self.of(panel.skus, panel.families), -1)
        if settings.forecast.model or (numbers < 0).all():
            return forecast
        data, months, trials = Holdout.of(history), LONGEST_HORIZON, []
        with time_limit(settings.models.fit_seconds):
            for number in np.unique(numbers[numbers >= 0]):
                model, rows = self._models[number], np.flatnonzero(numbers == number)
                forms = [fit_and_score(model, form, data, rows, months) for form in model.forms]
                trials.append((model, forms))
        return revised(forecast, history, trials, settings.forecast.horizon)
