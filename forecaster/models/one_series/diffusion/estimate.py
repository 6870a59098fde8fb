"""Read a fitted curve: its forecast, standard errors, peak, and who does the buying."""

from typing import Any

import numpy as np

from forecaster.arrays import Floats
from forecaster.models.one_series.case import Case, Estimate
from forecaster.models.one_series.diffusion.curves import innovators_share, timing
from forecaster.models.one_series.diffusion.solver import Problem, Solution
from forecaster.models.one_series.inference import jacobian, standard_errors

_FALLEN = 0.95  # judgement: the share of its peak, below which a curve has passed it
_SIGHT = 5  # judgement: the peak is looked for this many histories ahead


def describe(
    case: Case,
    horizon: int,
    problem: Problem,
    solution: Solution,
    inner: tuple[Solution, ...] = (),
    sight: bool = True,
) -> Estimate:
    """`sight` says that the curve can be drawn beyond the horizon."""
    shape, size = solution.shape, len(case)
    names = [shape.size, *(parameter.name for parameter in shape.parameters)]
    parameters = dict(zip(names, map(float, (solution.size, *solution.theta)), strict=True))
    ahead = max(horizon, _SIGHT * size) if sight else horizon
    shares = shape.share(solution.theta, problem.times_to(ahead))
    sales = solution.size * np.diff(shares)
    residuals = problem.target - solution.size * problem.unit(shape, solution.theta)
    errors = _errors(problem, solution, residuals)
    peak = int(sales.argmax())
    # Before the peak the data say little about where sales will stop, whatever the formula says.
    fallen = peak < size and sales[size - 1] < _FALLEN * sales[peak] and _has_fallen(case)
    known = fallen and 2 * errors[shape.size] < solution.size
    statistics: dict[str, Any] = {
        "market_identifiable": bool(known),
        "peak": {"period": case.axis.label(peak), "sales": sales[peak]} if known else None,
        **_buyers(parameters, float(shares[size])),
    }
    unknown = (
        f"The market size {shape.size} and the peak are not yet identifiable: "
        "sales have not shown a clear peak."
    )
    return Estimate(
        f"{shape.title} on {'cumulative' if problem.cumulative else 'period'} sales",
        parameters,
        sales[:size],
        sales[size : size + horizon],
        problem.target,
        residuals,
        errors,
        statistics,
        nested=tuple((one.shape.title, one.rss) for one in (*inner, solution)) if inner else (),
        notes=() if known else (unknown,),
    )


def _has_fallen(case: Case) -> bool:
    """Whether the latest sales, over a season if two are there, are below an earlier stretch's."""
    window = case.period if case.period > 1 and len(case) >= 2 * case.period else 3
    totals = np.convolve(case.values, np.ones(window), "valid")
    return bool(totals[-1] < totals.max())


def _errors(problem: Problem, solution: Solution, residuals: Floats) -> dict[str, float]:
    """None for a value that the user gave, and NaN for one that rests on a bound."""
    shape = solution.shape
    names = np.array([shape.size, *(p.name for p in shape.parameters)])
    values = np.append(solution.size, solution.theta)
    free = np.array([True, *(p.free for p in shape.parameters)])
    pairs = zip(shape.parameters, solution.theta, strict=True)
    inside = np.array([True, *(p.lower < value < p.upper for p, value in pairs)])
    slopes = jacobian(lambda x: x[0] * problem.unit(shape, x[1:]), values)
    errors = np.full(len(values), np.nan)
    errors[inside] = standard_errors(slopes[:, inside], residuals)
    if any(p.name[0] == "p" and not ok for p, ok in zip(shape.parameters, inside[1:], strict=True)):
        errors[0] = np.nan  # with p at its floor, only the product of p and the size is known
    return dict(zip(names[free].tolist(), errors[free].tolist(), strict=True))


def _buyers(parameters: dict[str, float], adopted: float) -> dict[str, Any]:
    if "pc" in parameters:
        pairs = {
            "communication": (parameters["pc"], parameters["qc"]),
            "adoption": (parameters["ps"], parameters["qs"]),
        }
        times = {name: timing(*pair) for name, pair in pairs.items()}
        sooner = [times["communication"][k] < times["adoption"][k] for k in times["adoption"]]
        leads = "communication" if all(sooner) else "neither" if any(sooner) else "adoption"
        share = innovators_share(*pairs["adoption"])
        return {**times, "leads": leads, "innovators": share, "imitators": 1 - share}
    if "p" not in parameters or "q" not in parameters:
        return {"innovators": float("p" in parameters), "imitators": float("q" in parameters)}
    p, q = parameters["p"], parameters["q"]
    share = innovators_share(p, q)
    split = {"innovators": share, "imitators": 1 - share}
    so_far = {"innovators_so_far": innovators_share(p, q, adopted)}
    # Shocks bend the clock, so the plain curve's times would not be dates.
    return split | so_far | ({"adoption": timing(p, q)} if len(parameters) == 3 else {})
