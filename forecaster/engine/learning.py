"""What a full run learns from the whole catalogue, kept so that a single-SKU run can reuse it."""

import hashlib
import json
from dataclasses import asdict, dataclass
from typing import Self

from forecaster import __version__
from forecaster.history.catalogue import Catalogue
from forecaster.settings import Settings


@dataclass(frozen=True)
class Learned:
    first_month: int  # where the data begins: a SKU already selling then is no launch

    def to_json(self) -> str:
        return json.dumps(asdict(self))

    @classmethod
    def from_json(cls, text: str) -> Self:
        return cls(**json.loads(text))


def learn(catalogue: Catalogue, settings: Settings) -> Learned:
    return Learned(catalogue.first_month(settings.forecast.history_months))


def fingerprint(settings: Settings, origin: int) -> str:
    """Equal for two runs if the second may reuse what the first learned."""
    parts = [
        __version__,
        origin,
        settings.forecast.model_dump(exclude={"horizon"}),
        settings.lifecycle.model_dump(),
    ]
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()
