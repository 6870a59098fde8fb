"""Learn each route's weights from how its members did at past origins (`training.py`).

A weight is its default from `lifecycle/routes.py` times exp(move). The moves minimise the SKUs'
scaled RMSE plus a ridge penalty, which keeps estimated weights from chasing noise (Diebold and
Pauly 1990). `skill.py` then adjusts them to each SKU.
"""

import numpy as np

from forecaster.arrays import Floats, divide
from forecaster.forecasting.ensemble.by_age import BY_AGE
from forecaster.forecasting.ensemble.features import noise_scale
from forecaster.forecasting.ensemble.members import MemberForecasts
from forecaster.forecasting.ensemble.pooled import POOLED
from forecaster.forecasting.ensemble.sampling import importance
from forecaster.lifecycle.routes import AUTO, MEMBERS, Weights

_RIDGE, _RIDGE_FEW = 0.003, 0.3  # always, and over the number of forecasts (tuned)
_STEPS, _RATE = 40, 0.3  # of Adam (Kingma and Ba 2015); tuned
_MEAN_RATE, _SQUARE_RATE = 0.3, 0.1  # its 1 - beta1 and 1 - beta2 (tuned)
_AGE_POWER, _MOST_AGE_TRUST = 8, 100.0  # tuned
_HALF_TRUST = 60  # SKUs with which the pooled model gets half its default weight (tuned)


def default_weights(pooled_skus: int, age_gain: float = 1.0) -> Weights:
    """The route table's weights, trusting the pooled model by how much it had to learn from,
    and `by_age` by how much age explains in this catalogue."""
    trust = {
        POOLED: (pooled_skus + 1e-3) / (pooled_skus + _HALF_TRUST),
        BY_AGE: min(age_gain**_AGE_POWER, _MOST_AGE_TRUST),
    }
    return {
        route: {name: weight * trust.get(name, 1.0) for name, weight in weights.items()}
        for route, weights in AUTO.items()
    }


def learn_weights(
    tested: MemberForecasts | None, pooled_skus: int, age_gain: float = 1.0
) -> Weights:
    table = default_weights(pooled_skus, age_gain)
    if tested is None or not len(tested.origin):
        return table
    size = tested.features.level * noise_scale(tested.features.noise)
    known = np.isfinite(tested.actual)
    errors = tested.forecasts * tested.fade[:, None] - tested.actual[:, None]
    errors = np.nan_to_num(divide(errors, size[:, None, None]))
    products = errors @ errors.mT / known.sum(axis=1)[:, None, None]
    shares = importance(size) * known.mean(axis=1)
    for route, default in table.items():
        rows = tested.routes == route
        if rows.any():
            start = np.array([default.get(name, 0.0) for name in MEMBERS])
            moves = _descend(start * tested.skill[rows], products[rows], shares[rows])
            moved = start * np.exp(moves)
            table[route] = {m: float(moved[MEMBERS.index(m)] / moved.sum()) for m in default}
    return table


def _descend(base: Floats, products: Floats, shares: Floats) -> Floats:
    """The moves that minimise log sum(shares * sqrt(w' P w + 1)) + ridge / 2 * |moves|^2.

    `base` (row, member) times exp(moves), normalised, is w. P is `products` (row, member, member),
    the mean products of the members' errors. The ridge never vanishes: however many SKUs there
    are, they share the same one or two years.
    """
    shares = shares / shares.sum()
    ridge = _RIDGE + _RIDGE_FEW * float(shares @ shares)
    moves, mean, square = np.zeros((3, base.shape[1]))
    for step in range(1, _STEPS + 1):
        raw = base * np.exp(moves)
        weights = divide(raw, raw.sum(axis=1, keepdims=True))
        covariances = np.einsum("nij,nj->ni", products, weights)
        squared = np.maximum((covariances * weights).sum(axis=1), 0.0)
        loss = np.sqrt(squared + 1)
        slope = (shares / loss) @ (weights * (covariances - squared[:, None])) / (shares @ loss)
        slope += ridge * moves
        mean += _MEAN_RATE * (slope - mean)
        square += _SQUARE_RATE * (slope**2 - square)
        size = np.sqrt(square / (1 - (1 - _SQUARE_RATE) ** step)) + ridge / 2
        moves -= _RATE * (1 - step / (_STEPS + 1)) * mean / size
    return moves
