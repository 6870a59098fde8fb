"""Learn each route's weights from how its members did at past origins (`training.py`).

A weight is its default from `members.py` times exp(move). The moves minimise the SKUs' scaled RMSE
plus a ridge penalty, which keeps estimated weights from chasing noise (Diebold and Pauly 1990).
`skill.py` then adjusts them to each SKU.
"""

import numpy as np

from forecaster.arrays import Floats, divide
from forecaster.forecasting.ensemble.blend import MemberForecasts
from forecaster.forecasting.ensemble.features import noise_scale
from forecaster.forecasting.ensemble.members import Weights
from forecaster.forecasting.ensemble.sampling import importance
from forecaster.models.adam import Adam

# All tuned.
_RIDGE = 0.003
_RIDGE_WHEN_FEW = 0.3  # added, over the number of forecasts
_STEPS = 40
_STEP_SIZE = 0.3


def learn_weights(tested: MemberForecasts | None, defaults: Weights) -> Weights:
    if tested is None or not len(tested.origin):
        return defaults
    scale = tested.features.level * noise_scale(tested.features.noise)
    known = np.isfinite(tested.actual)
    errors = tested.forecasts * tested.fade[:, None] - tested.actual[:, None]
    errors = np.nan_to_num(divide(errors, scale[:, None, None]))
    products = errors @ errors.mT / known.sum(axis=1)[:, None, None]
    shares = importance(scale) * known.mean(axis=1)
    learned = dict(defaults)
    for route, default in defaults.items():
        if (rows := tested.routes == route).any():
            moves = _best_moves(default * tested.skill[rows], products[rows], shares[rows])
            moved = default * np.exp(moves)
            learned[route] = moved / moved.sum()
    return learned


def _best_moves(base: Floats, products: Floats, shares: Floats) -> Floats:
    """Those that minimise log sum(shares * sqrt(w' P w + 1)) + ridge / 2 * |moves|^2.

    `base` (row, member) times exp(moves), normalised, is w. P is `products` (row, member, member),
    the mean products of the members' errors. The ridge never vanishes: however many SKUs there
    are, they share the same one or two years.
    """
    shares = shares / shares.sum()
    ridge = _RIDGE + _RIDGE_WHEN_FEW * float(shares @ shares)
    moves, adam = np.zeros(base.shape[1]), Adam(beta1=0.7, beta2=0.9, epsilon=ridge / 2)
    for step in range(1, _STEPS + 1):
        raw = base * np.exp(moves)
        weights = divide(raw, raw.sum(axis=1, keepdims=True))
        covariances = np.einsum("nij,nj->ni", products, weights)
        squared = np.maximum((covariances * weights).sum(axis=1), 0.0)
        loss = np.sqrt(squared + 1)
        slope = (shares / loss) @ (weights * (covariances - squared[:, None])) / (shares @ loss)
        moves -= _STEP_SIZE * (1 - step / (_STEPS + 1)) * adam.direction(slope + ridge * moves)
    return moves
