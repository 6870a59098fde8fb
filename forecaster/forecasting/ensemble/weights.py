"""Learn each segment's weights from how the members did at past origins."""

import numpy as np

from forecaster.arrays import Floats, divide
from forecaster.forecasting.ensemble.features import unit
from forecaster.forecasting.ensemble.members import MEMBERS
from forecaster.forecasting.ensemble.past_forecasts import Record
from forecaster.forecasting.ensemble.pooled import POOLED
from forecaster.forecasting.ensemble.sampling import importance
from forecaster.lifecycle.routes import AUTO

_PULL, _PULL_FEW = 0.003, 0.3  # toward the defaults: always, and over the number of forecasts
_STEPS = 40
_HALF_TRUST = 60  # SKUs with which the pooled model gets half its default weight


def default_weights(pooled_skus: int) -> dict[str, dict[str, float]]:
    """The route table's weights, trusting the pooled model by how much it had to learn from."""
    trust = {POOLED: (pooled_skus + 1e-3) / (pooled_skus + _HALF_TRUST)}
    return {
        segment: {name: weight * trust.get(name, 1.0) for name, weight in weights.items()}
        for segment, weights in AUTO.items()
    }


def learn_weights(record: Record | None, pooled_skus: int) -> dict[str, dict[str, float]]:
    table = default_weights(pooled_skus)
    if record is None or not len(record.origin):
        return table
    size = record.features.level * unit(record.features.noise)
    known = np.isfinite(record.actual)
    errors = np.nan_to_num(divide(record.forecasts - record.actual[:, None], size[:, None, None]))
    products = errors @ errors.mT / known.sum(axis=1)[:, None, None]
    counts = importance(size) * known.mean(axis=1)
    for segment, default in table.items():
        rows = record.segments == segment
        if rows.any():
            start = np.array([default.get(name, 0.0) for name in MEMBERS])
            moved = start * np.exp(
                _descend(start * record.merit[rows], products[rows], counts[rows])
            )
            table[segment] = {
                name: float(moved[MEMBERS.index(name)] / moved.sum()) for name in default
            }
    return table


def _descend(base: Floats, products: Floats, counts: Floats) -> Floats:
    """Log multipliers of the weights that lower the SKUs' RMSE, pulled toward zero.

    The pull never vanishes: however many SKUs there are, they share the same one or two years.
    """
    counts = counts / counts.sum()
    pull = _PULL + _PULL_FEW * float(counts @ counts)
    moves, mean, power = np.zeros((3, base.shape[1]))
    for step in range(1, _STEPS + 1):
        raw = base * np.exp(moves)
        weights = divide(raw, raw.sum(axis=1, keepdims=True))
        leaning = np.einsum("nij,nj->ni", products, weights)
        squared = np.maximum((leaning * weights).sum(axis=1), 0.0)
        loss = np.sqrt(squared + 1)
        slope = (counts / loss) @ (weights * (leaning - squared[:, None])) / (counts @ loss)
        slope += pull * moves
        mean += 0.3 * (slope - mean)
        power += 0.1 * (slope**2 - power)
        moves -= (
            0.3 * (1 - step / (_STEPS + 1)) * mean / (np.sqrt(power / (1 - 0.9**step)) + pull / 2)
        )
    return moves
