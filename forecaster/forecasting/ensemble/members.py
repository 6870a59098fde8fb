"""The members of the blend, each described once.

To add one that fits each SKU by itself, write a `Model` (`models/base.py`), list it in
`models/registry.py`, and give it a row in `MEMBERS` that says how it is `fitted`. The blend uses
its first form. One that learns from the catalogue is a dataclass of floats, like `by_age.py`'s. It
gets a row with a title, a field of its name in `Learned`, and a line in `Learned.of`. Start with
the weights of a like member, and let `forecaster backtest` judge them.
"""

from dataclasses import dataclass
from functools import partial
from typing import Literal, NamedTuple, Self

import numpy as np

from forecaster.arrays import Floats, Texts
from forecaster.forecasting.ensemble.by_age import ByAge, learn_by_age
from forecaster.forecasting.ensemble.pooled import Pooled, train_pooled
from forecaster.forecasting.seasonality.shrinkage import Seasonality
from forecaster.history.cleaning.clean import History
from forecaster.history.cleaning.shocks import Shocks
from forecaster.models import bass, gompertz, holt_winters
from forecaster.models.base import Form, Model
from forecaster.models.registry import MODELS

ROUTES = ("sparse", "short", "new", "established", "declining")  # see `lifecycle/routes.py`
Weights = dict[str, Floats]  # by route: one for each member


class Member(NamedTuple):
    name: str
    weights: tuple[float, ...]  # on each of `ROUTES`, before back-tests move them (tuned)
    # What its fitted values are, which `skill.py` judges it by: true one-step forecasts, a fit with
    # hindsight, such a fit of a life-cycle curve, or none.
    fitted: Literal["forecasts", "hindsight", "curve", "none"] = "forecasts"
    form: Form | None = None  # if it is fitted otherwise here than when it stands alone
    title: str = ""  # of a learned one, for planners: completes "Forecast with ..."


_ADDITIVE = partial(holt_winters.fit, multiplicative=False, quick=True)
_MULTIPLICATIVE = partial(holt_winters.fit, multiplicative=True, quick=True)
MEMBERS = (  # weights: sparse, short, new, established, declining
    Member("bass", (0, 0.5, 0.5, 0, 0), "curve", bass.like_earlier_launches),
    Member("bass_k", (0, 0, 0.2, 0, 0), "curve"),
    Member("by_age", (0, 3, 2, 1, 1.5), title="how earlier launches went on from this age"),
    Member("damped_trend", (0, 1.5, 1, 0.7, 0.7)),
    Member("gompertz", (0, 0, 0, 0.5, 1), "curve", gompertz.recent),
    Member("holt_winters_add", (0, 0, 0, 0.3, 0.2), "hindsight", _ADDITIVE),
    Member("holt_winters_mul", (0, 0, 0, 0.3, 0.2), "hindsight", _MULTIPLICATIVE),
    Member("imapa", (1.5, 0, 1, 1, 1)),
    Member("moving_average", (0.2, 0, 0, 0.3, 0.3)),
    Member("naive", (0, 1, 0.5, 0, 0.3)),
    Member("pooled", (8, 8, 8, 6, 6), "none", title="a model learned from the whole catalogue"),
    Member("seasonal_average", (1.8, 1, 0.5, 1, 0.5)),
    Member("seasonal_naive", (0, 0, 0, 0.3, 0.1), "hindsight"),
    Member("ses", (1, 1.5, 1.5, 1, 1)),
    Member("theta", (0, 0, 0, 1, 1)),
    Member("tsb", (0.5, 0, 0, 0, 0)),
)
NAMES = tuple(member.name for member in MEMBERS)
DEFAULT_WEIGHTS: Weights = {
    route: np.array([member.weights[column] for member in MEMBERS], dtype=float)
    for column, route in enumerate(ROUTES)
}


def by_route(weights: Weights, routes: Texts) -> Floats:
    """(SKU, member). The route `dormant` has no members."""
    found = np.zeros((len(routes), len(MEMBERS)))
    for route, own in weights.items():
        found[routes == route] = own
    return found


@dataclass(frozen=True)
class Learned:
    """The members that learn from the catalogue; None if it has too little to teach one.

    Each has a `fit`, like any model's, and a `trust`: a factor on its default weights.
    """

    pooled: Pooled | None = None
    by_age: ByAge | None = None

    @classmethod
    def of(cls, history: History, shocks: Shocks, seasonality: Seasonality, rough: bool) -> Self:
        """A `rough` one is for back-tests, and may save time."""
        return cls(
            pooled=train_pooled(history, shocks, seasonality, rough),
            by_age=learn_by_age(history.cleaned, history.panel.families, seasonality),
        )

    def model(self, member: Member) -> Model | None:
        if member.name in MODELS:
            return MODELS[member.name]
        learned = getattr(self, member.name)
        return Model(member.name, member.title, (learned.fit,)) if learned else None

    def default_weights(self) -> Weights:
        trust = {name: learned.trust for name, learned in vars(self).items() if learned}
        factors = [trust.get(name, 1.0) for name in NAMES]
        return {route: weights * factors for route, weights in DEFAULT_WEIGHTS.items()}
