"""Find outliers (Chang, Tiao and Chen 1988) and breaks in the level.

Each kind of disturbance, at each date, leaves a known trace in the residuals: that of the full
filter, differences included. Its statistic is the t value of the residuals on that trace.
"""

from collections.abc import Callable

import numpy as np

from forecaster.arrays import Floats
from forecaster.models.one_series.arima.likelihood import Arimax, fit, spare
from forecaster.models.one_series.case import Refusal
from forecaster.models.one_series.effects import Term
from forecaster.models.one_series.inference import unexplained

CRITICAL = 3.5  # judgement: the t value that a disturbance must pass
LONGEST = 2000  # judgement: the traces take memory as the square of the periods
_REGIME = 3  # judgement: a new level must have lasted this many periods to be told from outliers


def level_break(values: Floats) -> tuple[int, float, float] | None:
    """The first position of the second regime, and both means, that leave the least squares.

    Each regime has at least 15% of the values (Bai and Perron 1998).
    """
    size = len(values)
    least = max(int(0.15 * size), _REGIME)
    if size < 2 * least or not np.ptp(values):
        return None
    cuts = np.arange(least, size - least + 1)
    sums = np.cumsum(values - values.mean())[cuts - 1]
    cut = int(cuts[(sums**2 / (cuts * (size - cuts))).argmax()])
    return cut, float(values[:cut].mean()), float(values[cut:].mean())


def disturbance(kind: str, at: int, label: str, periods: int) -> Term:
    time = np.arange(periods)
    return Term(
        f"{kind}.{label}",
        "break" if kind == "shift" else "outlier",
        (time >= at if kind == "shift" else time == at).astype(float),
        "innovational" if kind == "innovational" else "static",
    )


def with_disturbances(
    model: Arimax,
    periods: int,
    label: Callable[[int], str],
    outliers: bool,
    breaks: bool,
    critical: float,
) -> Arimax:
    """Add the most significant disturbance and refit everything, until none passes `critical`."""
    size = len(model.y)
    if size > LONGEST and (outliers or breaks):
        raise Refusal(f"outliers and breaks are searched in at most {LONGEST:,} periods")
    for _ in range(max(size // 12, 1) if outliers or breaks else 0):
        if spare(size, model.orders, model.terms) < 8:
            break
        scores = statistics(model)
        kinds = ["additive", "innovational"] * outliers + ["shift"] * breaks
        # Rounded, so that where two kinds leave the same trace the first is named.
        table = np.abs([scores[kind] for kind in kinds]).round(6)
        best, at = np.unravel_index(table.argmax(), table.shape)
        if table[best, at] <= critical:
            break
        term = disturbance(kinds[best], int(at), label(int(at)), periods)
        model = fit(model.y, model.orders, [*model.terms, term])
    return model


def statistics(model: Arimax) -> dict[str, Floats]:
    """For each kind of disturbance, its t value at each date."""
    size, lost = len(model.y), model.orders.lost
    pulses = model.noise.whiten(np.eye(size))[0]
    steps = np.cumsum(pulses[:, ::-1], axis=1)[:, ::-1].copy()
    steps[:, :_REGIME] = steps[:, size - _REGIME + 1 :] = 0.0
    surprises = np.eye(size)[lost:]
    surprises[:, size - _REGIME + 1 :] = 0.0  # too recent to show that it lasts
    # From the mean deviation, which the outliers themselves inflate less than they do the variance.
    sigma = max(np.sqrt(np.pi / 2) * np.abs(model.residuals).mean(), np.sqrt(model.variance) / 2)
    found = {}
    for kind, traces in {"additive": pulses, "innovational": surprises, "shift": steps}.items():
        norms = np.linalg.norm(unexplained(traces, model.inputs), axis=0)
        scores = model.residuals @ traces / np.maximum(norms, 1e-6) / sigma
        found[kind] = np.where(norms > 1e-6, scores, 0.0)
    return found
