"""A few small neural networks with one hidden layer, trained side by side and averaged.

They are written out here because what they learn must be plain numbers that a run can store, and
because their losses (masked, offset, robust) are not among those that libraries offer.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Floats, Ints

Gradient = Callable[[Ints, Floats], Floats]  # rows and their outputs -> d(loss) / d(outputs)
_COPIES, _HIDDEN, _BATCH = 4, 10, 192
_STEPS = 300
_RATE = 0.01
_LIMIT = 5.0  # standard deviations; a feature beyond it says no more than "very"


@dataclass(frozen=True)
class Network:
    centre: Floats
    spread: Floats
    inner: Floats  # (copy, feature + 1, hidden)
    outer: Floats  # (copy, hidden, output)
    offset: Floats  # (copy, 1, output)

    def __call__(self, features: Floats) -> Floats:
        """(row, output), the mean over the copies."""
        return (np.tanh(self.inputs(features) @ self.inner) @ self.outer + self.offset).mean(axis=0)

    def inputs(self, features: Floats) -> Floats:
        standard = np.clip((features - self.centre) / self.spread, -_LIMIT, _LIMIT)
        return np.hstack([np.nan_to_num(standard), np.ones((len(features), 1))])


def train(
    features: Floats, chance: Floats, outputs: int, gradient: Gradient, decay: float
) -> Network:
    """Adam with weight decay (Loshchilov and Hutter 2019), on rows drawn by `chance`.

    It starts at an output of zero, and decay pulls it back there. The draws are seeded.
    """
    rng, width = np.random.default_rng(0), features.shape[1] + 1
    network = Network(
        features.mean(axis=0),
        features.std(axis=0) + 0.1,
        rng.normal(0, width**-0.5, (_COPIES, width, _HIDDEN)),
        np.zeros((_COPIES, _HIDDEN, outputs)),
        np.zeros((_COPIES, 1, outputs)),
    )
    inputs, weights = network.inputs(features), (network.inner, network.outer, network.offset)
    means, powers = ([np.zeros_like(w) for w in weights] for _ in range(2))
    draws = rng.choice(len(inputs), (_STEPS, _COPIES, _BATCH), p=chance / chance.sum())
    for step, rows in enumerate(draws, 1):
        x = inputs[rows]
        hidden = np.tanh(x @ network.inner)
        after = gradient(rows, hidden @ network.outer + network.offset) / _BATCH
        before = (after @ network.outer.mT) * (1 - hidden**2)
        slopes = (x.mT @ before, hidden.mT @ after, after.sum(axis=1, keepdims=True))
        rate = _RATE * min(step / 20, 1) * (1 - step / (_STEPS + 1))
        for weight, slope, mean, power in zip(weights, slopes, means, powers, strict=True):
            mean += 0.1 * (slope - mean)
            power += 0.01 * (slope**2 - power)
            move = mean / (1 - 0.9**step) / (np.sqrt(power / (1 - 0.99**step)) + 1e-6)
            weight -= rate * (move + decay * weight)
    return network
