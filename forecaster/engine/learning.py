"""What a full run learns from the whole catalogue, kept so that a single-SKU run can reuse it."""

import hashlib
import json
from dataclasses import dataclass
from typing import Self

from forecaster import __version__
from forecaster.forecasting.auto import Knowledge
from forecaster.forecasting.ensemble.training import teach
from forecaster.history.catalogue import Catalogue
from forecaster.job.serialise import from_plain, to_plain
from forecaster.settings import Settings


@dataclass(frozen=True)
class Learned:
    first_month: int  # where the data begins: a SKU already selling then is no launch
    knowledge: Knowledge | None  # of policy `auto`

    def to_json(self) -> str:
        return json.dumps(to_plain(self))

    @classmethod
    def from_json(cls, text: str) -> Self:
        return from_plain(cls, json.loads(text))


def learn(catalogue: Catalogue, settings: Settings) -> Learned:
    wanted = settings.forecast
    first_month = catalogue.first_month(wanted.history_months)
    blends = wanted.policy == "auto" and not wanted.model
    return Learned(first_month, teach(catalogue, first_month, settings) if blends else None)


def fingerprint(settings: Settings, origin: int) -> str:
    """Equal for two runs if the second may reuse what the first learned."""
    parts = [
        __version__,
        origin,
        settings.forecast.model_dump(exclude={"horizon"}),
        settings.lifecycle.model_dump(),
    ]
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()
