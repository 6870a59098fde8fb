"""The charts of a study, as PNG files."""

import textwrap
import warnings
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator, MultipleLocator
from statsmodels.tsa.seasonal import STL

from forecaster.analysis import diagnostics
from forecaster.analysis.study import Study
from forecaster.arrays import Floats
from forecaster.errors import ForecasterError
from forecaster.models.one_series.case import Case

_ACTUAL, _MODEL, _EVENT = "#30343b", "#1f6fb4", "#f2b134"
_STYLE: dict[Any, Any] = {
    "text.parse_math": False,  # a SKU may hold dollar signs
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#e6e6e6",
    "legend.frameon": False,
}


def write_charts(study: Study, folder: Path) -> tuple[list[Path], list[str]]:
    """The files written, and a sentence on each chart that the series does not allow."""
    case, found = study.subject.case, study.found
    drawings = {"fit": _fit, "cumulative": _cumulative, "stl": _stl, "residuals": _residuals}
    lacking = {}
    if case.period < 2 or len(case) < 2 * case.period:
        lacking["stl"] = "There is no STL chart: it needs two whole seasons."
    if not diagnostics.varies(found.residuals, found.target):
        lacking["residuals"] = "There is no chart of the residuals: they are too few, or all zero."
    written = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, draw in drawings.items():
            path = folder / f"{name}.png"
            if name in lacking:
                path.unlink(missing_ok=True)  # an earlier study's would pass for this one's
                continue
            with rc_context(_STYLE), warnings.catch_warnings(action="ignore"):
                figure = Figure(figsize=(10, 5.5), layout="constrained")
                what = draw(figure, study)
                # Not wrap=True, which measures the text as if it were a formula.
                figure.suptitle(textwrap.fill(f"{study.subject.name}: {what}", 100))
                figure.savefig(path, dpi=110)
            written.append(path)
    except OSError as error:
        raise ForecasterError(f"Cannot write charts to {folder}: {error.strerror}.") from None
    return written, list(lacking.values())


def _label(axes: Axes, case: Case, periods: int) -> None:
    steps = [case.period * k for k in (1, 2, 3, 5, 10, 20)]
    step = next((s for s in steps if 3 <= periods / s <= 10), None) if case.period > 1 else None
    axes.xaxis.set_major_locator(MultipleLocator(step) if step else MaxNLocator(8, integer=True))
    axes.xaxis.set_major_formatter(FuncFormatter(lambda at, _: case.axis.label(round(at))))
    axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{round(value, 9) + 0:,.10g}"))
    axes.set_xlim(-0.5, periods - 0.5)


def _paths(figure: Figure, case: Case, actual: Floats, fitted: Floats, ahead: Floats) -> Axes:
    axes, size = figure.subplots(), len(actual)
    axes.plot(actual, ".-", color=_ACTUAL, linewidth=0.8, markersize=4, label="actual")
    axes.plot(fitted, color=_MODEL, linewidth=1.6, label="fitted")
    if np.isfinite(ahead).any():
        at = size + np.arange(len(ahead))
        axes.plot(at, ahead, ".--", color=_MODEL, linewidth=1.6, label="forecast")
    axes.axvline(size - 0.5, color="#999999", linewidth=0.8)
    _label(axes, case, size + len(ahead))
    return axes


def _fit(figure: Figure, study: Study) -> str:
    case, found = study.subject.case, study.found
    floor = 0.0 if case.values.min() >= 0 else -np.inf
    axes = _paths(figure, case, case.values, np.maximum(found.fitted, floor), found.forecast)
    if found.limits and np.isfinite(found.forecast).any():
        lower, upper = (edge + 0 * found.forecast[: len(edge)] for edge in found.limits)
        at = len(case) + np.arange(len(lower))
        axes.fill_between(at, lower, upper, color=_MODEL, alpha=0.15, lw=0, label="95% limits")
    periods = len(case) + len(found.forecast)
    spans = [span for event in case.events for span in event.spans]
    seen = [(max(a, 0), min(b, periods)) for a, b in spans if a < periods and b >= 0]
    for i, (start, end) in enumerate(seen):
        name = None if i else "events"
        axes.axvspan(start - 0.5, end + 0.5, color=_EVENT, alpha=0.25, lw=0, label=name, zorder=0)
    figure.legend(loc="outside lower center", ncols=5)
    return found.form


def _cumulative(figure: Figure, study: Study) -> str:
    case, found = study.subject.case, study.found
    total = np.cumsum(case.values)
    if "cumulative" in found.form:
        fitted = np.full(len(case), np.nan)
        fitted[len(case) - len(found.target) :] = found.target - found.residuals
    else:
        fitted = np.cumsum(np.where(np.isnan(found.fitted), case.values, found.fitted))
    axes = _paths(figure, case, total, fitted, total[-1] + np.cumsum(found.forecast))
    if found.statistics.get("market_identifiable"):
        size = next(iter(found.parameters.values()))
        axes.axhline(size, color=_EVENT, linestyle=":", linewidth=2, label="market size")
    figure.legend(loc="outside lower center", ncols=4)
    return "cumulative"


def _stl(figure: Figure, study: Study) -> str:
    case = study.subject.case
    parts = STL(case.values, period=case.period, seasonal=13, robust=True).fit()
    figure.set_figheight(7.5)
    rows = {"actual": case.values, "trend": parts.trend, "season": parts.seasonal}
    rows["remainder"] = parts.resid
    for axes, (name, values) in zip(figure.subplots(4, sharex=True), rows.items(), strict=True):
        axes.plot(values, color=_ACTUAL if name == "actual" else _MODEL, linewidth=1.2)
        axes.set_ylabel(name)
        _label(axes, case, len(case))
    figure.align_ylabels()
    return "STL decomposition"


def _residuals(figure: Figure, study: Study) -> str:
    case, residuals = study.subject.case, study.found.residuals
    figure.set_figheight(6.5)
    panels = figure.subplot_mosaic([["time", "time"], ["ACF", "PACF"]])
    panels["time"].bar(np.arange(len(case) - len(residuals), len(case)), residuals, color=_MODEL)
    panels["time"].set_ylabel("residual")
    _label(panels["time"], case, len(case))
    band = 2 / np.sqrt(len(residuals))
    both = diagnostics.correlations(residuals, case.period)
    for name, values in zip(("ACF", "PACF"), both, strict=True):
        axes = panels[name]
        axes.axhspan(-band, band, color=_MODEL, alpha=0.12, lw=0)
        axes.bar(np.arange(1, len(values) + 1), values, width=0.35, color=_MODEL)
        axes.set(ylabel=name, xlabel="lag (shaded: within 2/√n)", ylim=(-1, 1))
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    return f"residuals of {study.found.form}"
