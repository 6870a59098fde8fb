"""Gradient descent that scales each step by the slopes seen so far (Kingma and Ba 2015)."""

import numpy as np

from forecaster.arrays import Floats


class Adam:
    def __init__(self, beta1: float, beta2: float, epsilon: float) -> None:
        self._beta1, self._beta2, self._epsilon = beta1, beta2, epsilon
        self._mean, self._square, self._steps = np.zeros(1), np.zeros(1), 0

    def direction(self, slope: Floats) -> Floats:
        """Of the next step, uphill and of about unit size."""
        self._steps += 1
        self._mean = self._mean + (1 - self._beta1) * (slope - self._mean)
        self._square = self._square + (1 - self._beta2) * (slope**2 - self._square)
        size = np.sqrt(self._square / (1 - self._beta2**self._steps)) + self._epsilon
        return self._mean / (1 - self._beta1**self._steps) / size
