"""A few small neural networks with one tanh layer, trained side by side and averaged.

They are written out here because what they learn must be plain numbers that a run can store, and
because their losses (masked, offset, robust) are not among those that libraries offer.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Floats, Ints
from forecaster.models.adam import Adam

Gradient = Callable[[Ints, Floats], Floats]  # rows and their outputs -> d(loss) / d(outputs)
# All tuned.
_COPIES = 4
_HIDDEN = 10
_BATCH = 192
_STEPS = 300
_WARM_UP_STEPS = 20
_STEP_SIZE = 0.01
_LIMIT = 5.0  # standard deviations; a feature beyond it says no more than "very" (judgement)


@dataclass(frozen=True)
class Network:
    centre: Floats  # (feature,)
    scale: Floats
    inner: Floats  # (copy, feature + 1, hidden)
    outer: Floats  # (copy, hidden, output)
    offset: Floats  # (copy, 1, output)

    def __call__(self, features: Floats) -> Floats:
        """(row, output), the mean over the copies."""
        return (np.tanh(self.inputs(features) @ self.inner) @ self.outer + self.offset).mean(axis=0)

    def inputs(self, features: Floats) -> Floats:
        standard = np.clip((features - self.centre) / self.scale, -_LIMIT, _LIMIT)
        return np.hstack([np.nan_to_num(standard), np.ones((len(features), 1))])

    def slopes(self, inputs: Floats, rows: Ints, gradient: Gradient) -> tuple[Floats, ...]:
        """Back-propagation: the mean loss of `rows` (copy, batch) by inner, outer and offset."""
        x = inputs[rows]
        hidden = np.tanh(x @ self.inner)
        after = gradient(rows, hidden @ self.outer + self.offset) / rows.shape[1]
        before = (after @ self.outer.mT) * (1 - hidden**2)
        return x.mT @ before, hidden.mT @ after, after.sum(axis=1, keepdims=True)


def train_network(
    features: Floats, chance: Floats, outputs: int, gradient: Gradient, decay: float
) -> Network:
    """Adam with weight decay (Loshchilov and Hutter 2019), on rows drawn by `chance`.

    It starts at an output of zero, and decay pulls it back there. The draws are seeded.
    """
    rng, width = np.random.default_rng(0), features.shape[1] + 1
    network = Network(
        centre=features.mean(axis=0),
        scale=features.std(axis=0) + 0.1,
        inner=rng.normal(0, width**-0.5, (_COPIES, width, _HIDDEN)),
        outer=np.zeros((_COPIES, _HIDDEN, outputs)),
        offset=np.zeros((_COPIES, 1, outputs)),
    )
    inputs, weights = network.inputs(features), (network.inner, network.outer, network.offset)
    adams = [Adam(beta1=0.9, beta2=0.99, epsilon=1e-6) for _ in weights]
    draws = rng.choice(len(inputs), (_STEPS, _COPIES, _BATCH), p=chance / chance.sum())
    for step, rows in enumerate(draws, 1):
        slopes = network.slopes(inputs, rows, gradient)
        size = _STEP_SIZE * min(step / _WARM_UP_STEPS, 1) * (1 - step / (_STEPS + 1))
        for weight, slope, adam in zip(weights, slopes, adams, strict=True):
            weight -= size * (adam.direction(slope) + decay * weight)
    return network
