"""Fit a diffusion curve to one series."""

from dataclasses import replace
from itertools import product

import numpy as np

from forecaster.arrays import Floats
from forecaster.models.one_series.case import Case, Estimate, Refusal
from forecaster.models.one_series.diffusion import curves, shocks
from forecaster.models.one_series.diffusion.estimate import describe
from forecaster.models.one_series.diffusion.solver import Problem, Solution
from forecaster.models.one_series.drivers import reach
from forecaster.settings.studies import ModelOptions, ShockRequest


def bass(case: Case, horizon: int, options: ModelOptions) -> Estimate:
    problem = _problem(case, options, 3)
    return describe(case, horizon, problem, _bass(problem), (_saturating(problem),))


def saturating(case: Case, horizon: int, options: ModelOptions) -> Estimate:
    problem = _problem(case, options, 2)
    return describe(case, horizon, problem, _saturating(problem))


def logistic(case: Case, horizon: int, options: ModelOptions) -> Estimate:
    problem = _problem(case, options, 3)
    span = problem.times[-1]
    grid = product(np.geomspace(1, 30, 6) / span, np.linspace(0, 1.5, 7) * span)
    starts = problem.nearest(curves.LOGISTIC, grid, 3)
    return describe(case, horizon, problem, problem.best(curves.LOGISTIC, starts)[0])


def ggm(case: Case, horizon: int, options: ModelOptions) -> Estimate:
    problem = _problem(case, options, 5)
    inner = _bass(problem)
    span = problem.times[-1]
    pairs = list(product(np.array([0.01, 0.1, 1.0]) / span, np.array([1.0, 5.0, 15.0]) / span))
    # Either process may be the one that Bass found. Instant awareness is Bass itself.
    starts = [np.append(pair, inner.theta) for pair in [*pairs, (4.0, 4.0)]]
    starts += [np.append(inner.theta, pair) for pair in pairs]
    return describe(case, horizon, problem, problem.best(curves.GGM, starts, keep=3)[0], (inner,))


def gbm(case: Case, horizon: int, options: ModelOptions) -> Estimate:
    drivers = case.drivers_named(options.drivers or ())
    requests = [ShockRequest.parse(s) for s in options.shocks or (() if drivers else ("any",))]
    problem = _problem(case, options, 3 + len(drivers) + 3 * len(requests))
    covered, gap = reach(case, drivers, horizon)
    logs = []
    for driver in drivers:
        values = driver.between(0, len(case) + covered)
        if not (values > 0).all():
            raise Refusal(f"driver {driver.name!r} must be above zero in every period")
        logs.append((driver.name, np.log(np.append(values[0], values) / values[0])))
    clock = shocks.Clock(problem.offset, int(problem.times[-1]), tuple(logs))
    wanted, notes = _shocks(case, requests, problem.offset)
    found = shocks.search(problem, _bass(problem), clock, wanted)
    # With a driver the curve is known only as far as the driver is.
    estimate = describe(case, covered, problem, found.solution, found.inner, sight=not drivers)
    return replace(
        estimate,
        forecast=np.append(estimate.forecast, np.full(horizon - covered, np.nan)),
        statistics=estimate.statistics | {"shocks": _dates(case, found, problem.offset)},
        notes=(*estimate.notes, *notes, *_stops(case, found, problem.times_to(covered))),
        gap=gap,
    )


def _problem(case: Case, options: ModelOptions, parameters: int) -> Problem:
    if (case.values < 0).any():
        raise Refusal("a diffusion curve cannot have negative sales")
    if np.count_nonzero(case.values) <= parameters:
        raise Refusal(f"it needs more than {parameters} periods with sales")
    return Problem(case.values, options.fit != "period", options.launch_offset or 0)


def _bass(problem: Problem) -> Solution:
    span = problem.times[-1]
    grid = product(np.geomspace(1e-3, 10, 7) / span, np.geomspace(0.3, 30, 7) / span)
    return problem.best(curves.BASS, problem.nearest(curves.BASS, grid, 3), keep=1)[0]


def _saturating(problem: Problem) -> Solution:
    grid = np.geomspace(0.01, 30, 8)[:, None] / problem.times[-1]
    return problem.solve(curves.SATURATING, problem.nearest(curves.SATURATING, grid, 1)[0])


def _shocks(
    case: Case, requests: list[ShockRequest], offset: int
) -> tuple[list[shocks.Shock], list[str]]:
    """A shock begins as its first period does, and ends with its last."""
    wanted, notes = [], []
    for request in requests:
        if request.start is None:
            wanted.append(shocks.Shock(request.kind))
            continue
        start = case.axis.position(request.start)
        end = None if request.end is None else case.axis.position(request.end) + 1
        if start < 0:
            raise Refusal(f"the shock of {request.start} starts before the history")
        if end is not None and end <= start:
            raise Refusal(f"the shock of {request.start} ends before it starts")
        if start >= len(case):
            notes.append(f"The shock of {request.start} has not begun, so its size is unknown.")
        else:
            last = None if end is None else end + offset
            wanted.append(shocks.Shock(request.kind, start + offset, last, request.fixed))
    return wanted, notes


def _dates(case: Case, found: shocks.Found, offset: int) -> list[dict[str, str | None]]:
    dates = []
    triples = found.solution.theta[2 + len(found.clock.drivers) :].reshape(-1, 3)
    for shock, (a, b, _) in zip(found.clock.shocks, triples, strict=True):
        ends = shock.kind == "rectangular" and (shock.fixed or b < found.clock.last)
        dates.append(
            {
                "kind": shock.kind,
                "start": case.axis.label(int(a) - offset),
                "end": case.axis.label(int(np.ceil(b)) - 1 - offset) if ends else None,
            }
        )
    return dates


def _stops(case: Case, found: shocks.Found, times: Floats) -> list[str]:
    backwards = np.diff(found.clock.raw(found.solution.theta, times))[len(case) :] < 0
    if not backwards.any():
        return []
    when = case.axis.label(len(case) + int(backwards.argmax()))
    return [f"The curve would give negative sales in {when}, so it is held at zero."]
