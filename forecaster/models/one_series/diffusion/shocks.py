"""The generalized Bass model (Bass, Krishnan and Jain 1994): Bass on a clock X(t) that shocks,
price and advertising speed up or slow down.

A shock has a start a, a size c, and b, which is its memory if exponential and its end if
rectangular. The sum of squares has many minima, so dates are searched on a grid.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, permutations, product

import numpy as np

from forecaster.arrays import Floats
from forecaster.models.bass import adopted_share
from forecaster.models.one_series.diffusion.curves import BASS, Parameter, Shape
from forecaster.models.one_series.diffusion.solver import Problem, Solution
from forecaster.models.one_series.inference import jacobian, unexplained

KINDS = ("exponential", "rectangular")
_DATES = 16  # judgement: dates in the grid
_STARTS = 12  # judgement: starting points for each kind
_BEAM = 5  # judgement: fits kept while the next shock is added


@dataclass(frozen=True)
class Shock:
    kind: str  # one of KINDS, or "any"
    start: float | None = None
    end: float | None = None
    fixed: bool = False


@dataclass(frozen=True)
class Clock:
    """X(t). Its parameters follow p and q: one for each driver, then three for each shock."""

    first: int  # the times that the history spans
    last: int
    drivers: tuple[tuple[str, Floats], ...] = ()  # ln(value / first value) at each time
    shocks: tuple[Shock, ...] = ()

    def raw(self, theta: Floats, t: Floats) -> Floats:
        x, at = t, 2 + len(self.drivers)
        for (_, logs), weight in zip(self.drivers, theta[2:at], strict=True):
            x = x + weight * logs[: len(t)]
        for i, shock in enumerate(self.shocks):
            a, b, c = theta[at + 3 * i : at + 3 * i + 3]
            if shock.kind == "rectangular" and not shock.fixed and b >= self.last:
                b = np.inf  # no end is in sight, so it goes on
            x = x + c * _term(shock.kind, a, b, t)
        return x

    def share(self, theta: Floats, t: Floats) -> Floats:
        # The clock may stop but not run backwards, which would mean negative sales.
        x = np.maximum.accumulate(np.maximum(self.raw(theta, t), 0.0))
        return adopted_share(theta[0], theta[1], x)

    def shape(self) -> Shape:
        parameters = [*BASS.parameters]
        parameters += [Parameter(f"beta.{name}", -1e3, 1e3) for name, _ in self.drivers]
        for number, shock in enumerate(self.shocks, 1):
            a = (shock.start,) * 2 if shock.fixed else (self.first, self.last - 2)
            b = (shock.end,) * 2 if shock.fixed else (self.first, self.last)
            spans = a, (-5.0, 1.0) if shock.kind == "exponential" else b, (-20.0, 100.0)
            for letter, (lower, upper) in zip("abc", spans, strict=True):
                assert lower is not None and upper is not None
                parameters.append(Parameter(f"{letter}{number}", lower, upper))
        parts = [f"{shock.kind} shock" for shock in self.shocks] + [n for n, _ in self.drivers]
        title = f"generalized Bass ({', '.join(parts)})"
        return Shape(title, "m", tuple(parameters), self.share)


def _term(kind: str, a: float, b: float, t: Floats) -> Floats:
    """The integral up to t of a shock of size 1: of 1 from a to b, or of exp(b (t - a)) from a."""
    if kind == "rectangular":
        return np.maximum(np.minimum(t, b) - a, 0.0)
    since = np.maximum(t - a, 0.0)
    return np.expm1(np.minimum(b * since, 50.0)) / b if b else since


@dataclass(frozen=True)
class Found:
    clock: Clock
    solution: Solution
    inner: tuple[Solution, ...]  # the smaller models that it grew from


def search(problem: Problem, bass: Solution, clock: Clock, shocks: Sequence[Shock]) -> Found:
    """Add the drivers, then the shocks one at a time, in every order if they are undated."""
    first = Found(clock, bass, ())
    if clock.drivers:
        start = np.append(bass.theta, np.zeros(len(clock.drivers)))
        first = Found(clock, problem.solve(clock.shape(), start), (bass,))
    undated = all(shock.start is None for shock in shocks)
    ends = []
    for order in dict.fromkeys(permutations(shocks)) if undated else [tuple(shocks)]:
        beam = [first]
        for shock in order:
            # The best single shock is often not one of the best pair, so rivals stay in.
            keep = 2 if len(beam[0].clock.shocks) == len(order) - 1 else _STARTS
            grown = [more for found in beam for more in _grow(problem, found, shock, keep)]
            beam = _distinct(grown)[:_BEAM]
        ends.append(beam[0])
    best = min(ends, key=lambda found: found.solution.rss)
    return _in_asked_order(problem, replace(best, solution=_nudged(problem, best)), shocks)


def _in_asked_order(problem: Problem, found: Found, asked: Sequence[Shock]) -> Found:
    """Several orders of search may reach one fit, and rounding decides which of them wins."""
    shocks, first = found.clock.shocks, 2 + len(found.clock.drivers)
    order = next(
        list(places)
        for places in permutations(range(len(shocks)))
        if all(one.kind in ("any", shocks[i].kind) for one, i in zip(asked, places, strict=True))
    )
    if order == sorted(order):
        return found
    clock = replace(found.clock, shocks=tuple(shocks[i] for i in order))
    theta = found.solution.theta
    theta = np.append(theta[:first], theta[first:].reshape(-1, 3)[order])
    return Found(clock, problem.solve(clock.shape(), theta), found.inner)


def _nudged(problem: Problem, found: Found) -> Solution:
    """Each whole period holds a minimum of its own, so try searched dates a period either way."""
    best, first = found.solution, 2 + len(found.clock.drivers)
    for i, shock in enumerate(found.clock.shocks):
        dates = range(1 + (shock.kind == "rectangular")) if shock.start is None else ()
        for date, way in product(dates, (-1.0, 1.0)):
            step = way * np.eye(len(best.theta))[first + 3 * i + date]
            while (tried := problem.solve(best.shape, best.theta + step)).rss < best.rss * 0.99999:
                best = tried
    return best


def _distinct(found: list[Found]) -> list[Found]:
    kept: list[Found] = []
    for one in sorted(found, key=lambda f: f.solution.rss):
        if not kept or one.solution.rss > 1.001 * kept[-1].solution.rss:
            kept.append(one)
    return kept


def _grow(problem: Problem, found: Found, wanted: Shock, keep: int) -> Iterator[Found]:
    for kind in KINDS if wanted.kind == "any" else (wanted.kind,):
        shock = replace(wanted, kind=kind)
        clock = replace(found.clock, shocks=(*found.clock.shocks, shock))
        for solution in problem.best(clock.shape(), _starts(problem, found, clock), keep):
            yield Found(clock, solution, (*found.inner, found.solution))


def _starts(problem: Problem, found: Found, clock: Clock) -> list[Floats]:
    """The new shock at the dates where, to first order, it explains most of what is left."""
    old, shock, shape = found.solution, clock.shocks[-1], clock.shape()
    unit = problem.unit(old.shape, old.theta)
    known = np.column_stack([unit, jacobian(lambda x: problem.unit(old.shape, x), old.theta)])
    points = _grid(shock, clock)
    moved = [problem.unit(shape, np.append(old.theta, (a, b, 1e-6))) for a, b in points]
    slopes = unexplained((np.column_stack(moved) - unit[:, None]) / 1e-6, np.nan_to_num(known))
    overlap = (problem.target / old.size - unit) @ slopes
    sizes = overlap / np.maximum((slopes**2).sum(axis=0), 1e-300)
    starts: list[Floats] = []
    used: list[float] = []
    for i in np.argsort(-overlap * sizes, kind="stable"):
        # At most two starts for each date, so that they spread over the history.
        if shock.start is not None or used.count(points[i][0]) < 2:
            used.append(points[i][0])
            starts.append(np.append(old.theta, (*points[i], np.clip(sizes[i], -0.8, 3.0))))
    return starts[:_STARTS]


def _grid(shock: Shock, clock: Clock) -> list[tuple[float, float]]:
    # Off the whole numbers, where the sum of squares has corners.
    dates = np.unique(np.linspace(clock.first, clock.last - 1, _DATES).round()) + 0.5
    if shock.kind == "exponential":
        starts = dates[:-1] if shock.start is None else [shock.start]
        return [(a, b) for a in starts for b in (-1.0, -0.3, -0.08, 0.02)]
    if shock.start is not None and shock.end is not None:
        return [(shock.start, shock.end)]
    return list(combinations(dates, 2))
