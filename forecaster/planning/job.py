"""The job without a database: a snapshot in, rows of the output tables out."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from forecaster.arrays import Ints
from forecaster.engine.batch import forecast_rows
from forecaster.engine.learning import Learned, learn
from forecaster.engine.outcome import Outcome
from forecaster.errors import ForecasterError, UsageError, did_you_mean
from forecaster.history.catalogue import Catalogue
from forecaster.history.snapshot import Snapshot
from forecaster.inputs import ITEMS
from forecaster.models.registry import model_named
from forecaster.months import first_days
from forecaster.settings import Settings

Tables = dict[str, pd.DataFrame]  # by the keys of `warehouse.schema.RESULT_TABLES`


class Job:
    """Forecasts `skus`, or everything. With `learned`, the snapshot need hold only those SKUs."""

    def __init__(
        self,
        snapshot: Snapshot,
        settings: Settings,
        skus: Sequence[str] = (),
        learned: Learned | None = None,
    ) -> None:
        if settings.forecast.model:
            model_named(settings.forecast.model)
        self.snapshot, self.settings = snapshot, settings
        self.catalogue = Catalogue.of(snapshot, snapshot.sales)
        self.rows = self._rows(skus)
        self.learned = learned or learn(self.catalogue, settings)

    def tables(self) -> Iterator[Tables]:
        """The output, one chunk of SKUs at a time."""
        items = self.snapshot.table(ITEMS).dropna(subset="description").sort_values("description")
        described = self.snapshot.codes.find(items["sku"], self.catalogue.demand.skus)
        descriptions = dict(zip(described.tolist(), items["description"], strict=True))
        for outcome in forecast_rows(self.catalogue, self.rows, self.learned, self.settings):
            yield {
                "sku": outcome.skus.assign(
                    description=np.array(
                        [descriptions.get(row) for row in outcome.rows], dtype=object
                    ),
                    family=np.array(
                        [f or None for f in self.catalogue.families[outcome.rows]], object
                    ),
                ),
                "forecast": self._forecast(outcome),
                "accuracy": outcome.trials,
                "history": self.snapshot.sales.frame(outcome.rows, self.snapshot.origin),
                "cleaning": outcome.cleaned,
            }

    def _rows(self, skus: Sequence[str]) -> Ints:
        known = self.catalogue.demand.skus
        rows = self.snapshot.codes.find(skus, known)
        for code, row in zip(skus, rows, strict=True):
            if row < 0:
                raise UsageError(
                    f"SKU {code!r} has no movements before {self.snapshot.as_of}."
                    f"{did_you_mean(code, known)}"
                )
        if not len(known):
            raise ForecasterError(f"There are no movements before {self.snapshot.as_of}.")
        return np.unique(rows) if skus else np.arange(len(known))

    def _forecast(self, outcome: Outcome) -> pd.DataFrame:
        horizon = self.settings.forecast.horizon
        months = first_days(self.snapshot.origin + np.arange(horizon))
        numbers = {"quantity": outcome.mean, **outcome.bands}
        frame = pd.DataFrame(
            {
                "sku": outcome.skus["sku"].repeat(horizon).reset_index(drop=True),
                "month_start": np.tile(months, len(outcome.rows)),
                **{name: values[:, :horizon].round(6).ravel() for name, values in numbers.items()},
            }
        )
        frame.insert(3, "units", np.floor(frame["quantity"] + 0.5).astype(np.int64))
        return frame
