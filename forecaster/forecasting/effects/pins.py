"""Pins: the settings tie a model to a SKU or to a family, and it is used whatever it scores."""

import numpy as np

from forecaster.arrays import Bools, Ints, Texts
from forecaster.errors import UsageError
from forecaster.forecasting.effects.revision import Revision
from forecaster.history.codes import Codes
from forecaster.models.base import Model
from forecaster.models.registry import configured
from forecaster.settings import Settings


class Pins:
    def __init__(self, settings: Settings) -> None:
        self._pins, self._codes = settings.models.pins, Codes(settings.source.case_sensitive_codes)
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

    def apply(self, revision: Revision, eligible: Bools) -> Bools:
        """Returns which SKUs have a pin. One whose model fails keeps the policy's forecast."""
        numbers = np.where(eligible, self.of(revision.panel.skus, revision.panel.families), -1)
        for number in np.unique(numbers[numbers >= 0]):
            model = self._models[number]
            for entry in revision.enter(model, np.flatnonzero(numbers == number)):
                if entry.problem:
                    revision.fall_back(entry)
                else:
                    revision.publish(entry, f"Forecast with {model.title}, as pinned.")
        return numbers >= 0
