"""What a full run learns from the whole catalogue, so that a single-SKU run need not read it."""

import hashlib
import json
from dataclasses import dataclass
from typing import Self

import numpy as np

from forecaster.engine import learning
from forecaster.engine.learning import Learned
from forecaster.history.demand import Demand
from forecaster.planning import alerts, classes
from forecaster.planning.planned_launches import Profiles, family_profiles
from forecaster.settings import Settings


@dataclass(frozen=True)
class Facts:
    engine: Learned
    typical_price: float
    abc_cutoffs: list[float]
    alert_floor: float
    launches: Profiles

    @classmethod
    def learn(cls, demand: Demand, settings: Settings) -> Self:
        engine = learning.learn(demand.catalogue, settings)
        price = classes.typical_price(demand)
        values = classes.yearly_value(demand, np.arange(len(demand.skus)), price)
        return cls(
            engine,
            price,
            classes.cutoffs(values, settings.planning),
            alerts.floor(values),
            family_profiles(demand, engine.first_month),
        )

    def to_json(self) -> str:
        return json.dumps(vars(self) | {"engine": self.engine.to_json()})

    @classmethod
    def from_json(cls, text: str) -> Self:
        stored = json.loads(text)
        return cls(**stored | {"engine": Learned.from_json(stored["engine"])})


def fingerprint(settings: Settings, origin: int) -> str:
    """Equal for two runs if the second may reuse the first one's facts."""
    shares = settings.planning.model_dump_json(include={"a_share", "b_share"})
    return hashlib.sha256((learning.fingerprint(settings, origin) + shares).encode()).hexdigest()
