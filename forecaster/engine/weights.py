"""Learn each segment's weights from how the members did at past origins."""

from dataclasses import dataclass, fields
from typing import Self

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, Texts, divide
from forecaster.engine.members import MEMBERS, POOLED, Votes
from forecaster.engine.sampling import importance
from forecaster.lifecycle.routes import AUTO
from forecaster.months import YEAR

PULL, PULL_FEW = 0.002, 0.3
STEPS = 40
SOFT = 1.0
HALF = 60


@dataclass(frozen=True)
class Record:
    """Members' forecasts at past origins beside what then sold: one row per SKU and origin."""

    origin: Ints
    segments: Texts
    level: Floats
    noise: Floats
    age: Floats
    table: Floats
    merit: Floats
    forecasts: Floats
    actual: Floats  # (row, 12), NaN where unknown
    whole: Bools

    @classmethod
    def of(cls, votes: Votes, origin: int, actual: Floats, whole: Bools) -> Self:
        seen = votes.features
        return cls(
            np.full(len(actual), origin),
            votes.segments,
            seen.level,
            seen.noise,
            seen.age,
            seen.table,
            votes.merit,
            votes.forecasts,
            actual,
            whole,
        )

    @classmethod
    def join(cls, records: list[Self]) -> Self:
        return cls(*(np.concatenate([getattr(r, f.name) for r in records]) for f in fields(cls)))

    def known_before(self, month: int) -> Self:
        """The rows, and their months, that a run at origin `month` could have scored."""
        actual = np.where(self.origin[:, None] + np.arange(YEAR) < month, self.actual, np.nan)
        rows = np.isfinite(actual).any(axis=1) & (self.segments != "dormant")
        kept = {f.name: getattr(self, f.name)[rows] for f in fields(self)}
        return type(self)(**kept | {"actual": actual[rows]})


def default_weights(pooled_skus: int) -> dict[str, dict[str, float]]:
    """The route table's weights, trusting the pooled model by how much it had to learn from."""
    trust = {POOLED: (pooled_skus + 1e-3) / (pooled_skus + HALF)}
    return {
        segment: {name: weight * trust.get(name, 1.0) for name, weight in weights.items()}
        for segment, weights in AUTO.items()
    }


def learn_weights(record: Record | None, pooled_skus: int) -> dict[str, dict[str, float]]:
    table = default_weights(pooled_skus)
    if record is None or not len(record.origin):
        return table
    size = record.level * (record.noise + 0.03)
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
    pull = PULL + PULL_FEW * float(counts @ counts)
    moves, mean, power = np.zeros((3, base.shape[1]))
    for step in range(1, STEPS + 1):
        raw = base * np.exp(moves)
        weights = divide(raw, raw.sum(axis=1, keepdims=True))
        leaning = np.einsum("nij,nj->ni", products, weights)
        squared = np.maximum((leaning * weights).sum(axis=1), 0.0)
        loss = np.sqrt(squared + SOFT)
        slope = (counts / loss) @ (weights * (leaning - squared[:, None])) / (counts @ loss)
        slope += pull * moves
        mean += 0.3 * (slope - mean)
        power += 0.1 * (slope**2 - power)
        moves -= (
            0.3 * (1 - step / (STEPS + 1)) * mean / (np.sqrt(power / (1 - 0.9**step)) + pull / 2)
        )
    return moves
