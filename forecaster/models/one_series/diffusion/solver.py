"""Nonlinear least squares for one curve, from many starts.

The market size has a closed form given the rest (Golub and Pereyra 1973), so MINPACK's
Levenberg-Marquardt searches only the shape, with rates on a log scale.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.optimize import leastsq

from forecaster.arrays import Floats
from forecaster.models.one_series import time_limit
from forecaster.models.one_series.diffusion.curves import Shape


@dataclass(frozen=True)
class Solution:
    shape: Shape
    theta: Floats
    size: float
    rss: float


@dataclass(frozen=True)
class Problem:
    sales: Floats
    cumulative: bool
    offset: int = 0  # periods between the launch and the first value

    @cached_property
    def target(self) -> Floats:
        return np.cumsum(self.sales) if self.cumulative else self.sales

    @cached_property
    def times(self) -> Floats:
        return self.times_to(0)

    def times_to(self, horizon: int) -> Floats:
        """The end of each period, led by the start of the first."""
        return self.offset + np.arange(len(self.sales) + horizon + 1.0)

    def unit(self, shape: Shape, theta: Floats) -> Floats:
        """What a market of size 1 would give for `target`."""
        shares = shape.share(theta, self.times)
        if not self.cumulative:
            return shares[1:] - shares[:-1]
        return shares[1:] - shares[0] if self.offset else shares[1:]

    def at(self, shape: Shape, theta: Floats) -> Solution:
        unit = self.unit(shape, theta)
        size = float(unit @ self.target) / max(float(unit @ unit), 1e-300)
        misses = self.target - size * unit
        return Solution(shape, theta, size, float(np.nan_to_num(misses @ misses, nan=np.inf)))

    def solve(self, shape: Shape, start: Floats, steps: int = 200) -> Solution:
        lower, upper = np.array([(p.lower, p.upper) for p in shape.parameters]).T
        free, logged = lower < upper, (lower > 0) & (lower < upper)
        theta = np.clip(start, lower, upper)
        theta[logged] = np.log(theta[logged])
        # Rounded, so that the unit of measure cannot steer the search to another minimum.
        target = (self.target / np.sqrt(self.target @ self.target)).round(13)

        def natural(x: Floats) -> Floats:
            theta[free] = x
            return np.minimum(np.maximum(np.where(logged, np.exp(theta), theta), lower), upper)

        def misses(x: Floats) -> Floats:
            time_limit.check()
            unit = self.unit(shape, natural(x))
            power = unit @ unit
            return target - unit * (unit @ target / power) if power > 1e-300 else target

        budget = steps * (int(free.sum()) + 1)
        found = leastsq(misses, theta[free], full_output=True, maxfev=budget, ftol=1e-11, factor=1)
        return self.at(shape, natural(found[0]))

    def best(self, shape: Shape, starts: Iterable[Floats], keep: int = 2) -> list[Solution]:
        """A few steps from every start, then the most promising run to the end. Best first."""
        rough = sorted((self.solve(shape, s, steps=8) for s in starts), key=lambda s: s.rss)
        return sorted((self.solve(shape, s.theta) for s in rough[:keep]), key=lambda s: s.rss)

    def nearest(self, shape: Shape, grid: Iterable[Iterable[float]], count: int) -> list[Floats]:
        """The `count` points of `grid` that fit best as they are."""
        tried = [self.at(shape, np.array(list(point))) for point in grid]
        return [solution.theta for solution in sorted(tried, key=lambda s: s.rss)[:count]]
