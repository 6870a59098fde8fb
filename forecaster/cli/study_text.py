"""Print a study as tables and sentences."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import typer

from forecaster.cli.table_text import print_table

Data = Mapping[str, Any]

# The title, and what a p-value under 0.05 and one above it say.
_TESTS = {
    "durbin_watson": ("Durbin-Watson", "", ""),
    "ljung_box": ("Ljung-Box", "residuals are autocorrelated", "no autocorrelation found"),
    "jarque_bera": ("Jarque-Bera", "residuals are not normal", "residuals may be normal"),
    "shapiro_wilk": ("Shapiro-Wilk", "residuals are not normal", "residuals may be normal"),
    "arch": ("ARCH-LM", "the size of the errors comes in spells", "no spells of large errors"),
    "adf": ("ADF", "the series has no unit root", "the series may have a unit root"),
    "kpss": ("KPSS", "the series is not stationary", "the series may be stationary"),
}


class _Number(float):
    """Six significant digits, whatever the table asks for: a rate and a market share a column."""

    def __format__(self, _: str) -> str:
        return format(float(self), ",.0f" if 1e5 <= abs(self) < 1e15 else ",.6g")


def _table(title: str, headers: Sequence[str], rows: Sequence[Sequence[Any]]) -> None:
    """Columns with nothing in them are left out."""
    if not rows:
        return
    used = [i for i in range(len(headers)) if any(row[i] not in (None, "") for row in rows)]
    cells = [
        [_Number(row[i]) if isinstance(row[i], float) else row[i] for i in used] for row in rows
    ]
    typer.echo(f"\n{title}")
    print_table([headers[i] for i in used], cells)


def _columns(rows: Sequence[Data], *keys: str) -> list[list[Any]]:
    return [[row[key] for key in keys] for row in rows]


def _rounded(value: float | None, digits: int) -> float | None:
    return None if value is None else round(value, digits)


def _shown(value: float | None) -> str:
    return "undefined" if value is None else f"{_Number(value)}"


def print_study(data: Data) -> None:
    series = data["series"]
    season = f"a season of {series['season']}" if series["season"] > 1 else "no season"
    typer.echo(
        f"{series['name']}: {series['periods']} periods, {series['first']} to {series['last']}, "
        f"{season}\nModel {data['model']}: {data['form']}\n"
        f"RSS {_shown(data['rss'])}, R² {_shown(data['r_squared'])}, "
        f"adjusted {_shown(data['adjusted_r_squared'])}"
    )
    keys = ("name", "estimate", "standard_error", "lower_95", "upper_95")
    _table(
        "Estimates",
        ["parameter", "estimate", "std. error", "lower 95%", "upper 95%", "t", ""],
        [
            [
                *(row[key] for key in keys),
                _rounded(row["t"], 2),
                "not identifiable" if row["identifiable"] is False else "",
            ]
            for row in data["estimates"]
        ],
    )
    typer.echo()
    for line in (*_diffusion(data["details"]), *_others(data["details"]), *_about(series)):
        typer.echo(line)
    details = data["details"]
    _table(
        "Regressors",
        ["name", "VIF", "standardised"],
        [[k, v, details["standardised"].get(k)] for k, v in details.get("vif", {}).items()],
    )
    nested = _columns(data["nested"], "form", "rss", "partial_r_squared")
    _table("Nested models", ["model", "RSS", "partial R²"], nested)
    tests = [_test(name, result) for name, result in data["tests"].items()]
    _table("Tests", ["test", "statistic", "p-value", ""], tests)
    _table(
        f"Error on the last {data['held_out']} period(s), held out",
        ["model", "RMSE", "MAE", "MAPE %", "one-step MAPE %", ""],
        [
            [*row[:3], _rounded(row[3], 2), _rounded(row[4], 2), row[5]]
            for row in _columns(
                data["ranking"], "model", "rmse", "mae", "mape", "one_step_mape", "note"
            )
        ],
    )
    ahead = _columns(data["forecast"], "period", "value", "lower_95", "upper_95")
    known = [row for row in ahead if row[1] is not None]
    _table("Forecast", ["period", "value", "lower 95%", "upper 95%"], known)
    if data["notes"]:
        typer.echo("\nNotes\n" + "\n".join(f"- {note}" for note in data["notes"]))


def _test(name: str, result: Data) -> list[Any]:
    title, below, above = _TESTS[name]
    chance = result["p_value"]
    verdict = "" if chance is None else below if chance < 0.05 else above
    shown = "<0.0001" if chance is not None and chance < 1e-4 else _rounded(chance, 4)
    return [title, _rounded(result["statistic"], 3), shown, verdict]


def _diffusion(details: Data) -> Iterator[str]:
    if "peak" not in details:
        return
    peak = details["peak"]
    yield (
        f"Peak: {peak['period']}, at {_shown(peak['sales'])} a period."
        if peak
        else "Peak: not yet identifiable."
    )
    so_far = details.get("innovators_so_far")
    yield (
        f"Innovators buy {details['innovators']:.1%} of the market and imitators "
        f"{details['imitators']:.1%}"
        + ("." if so_far is None else f"; innovators have bought {so_far:.1%} of sales so far.")
    )
    for process in ("communication", "adoption"):
        if process in details and peak:
            times = ", ".join(f"{name} {value:.1f}" for name, value in details[process].items())
            yield f"Time to {process}, in periods from launch: {times}."
    if "leads" in details and peak:
        yield f"{details['leads'].capitalize()} leads."
    for number, shock in enumerate(details.get("shocks", ()), 1):
        end = f" to {shock['end']}" if shock["end"] else " on"
        yield f"Shock {number}: {shock['kind']}, from {shock['start']}{end}."


def _others(details: Data) -> Iterator[str]:
    if "aicc" in details:
        yield f"AICc: {_shown(details['aicc'])}."
    if details.get("f") is not None:
        yield f"F: {_shown(details['f'])}, p-value {_shown(details['f_p_value'])}."
    for name, effect in details.get("long_run_effects", {}).items():
        yield f"Long-run effect of {name}: {_shown(effect)}."


def _about(series: Data) -> Iterator[str]:
    if shift := series["likeliest_break"]:
        yield (
            f"If the mean broke once, it was after {shift['after']}: from "
            f"{_shown(shift['mean_before'])} to {_shown(shift['mean_after'])}."
        )
    if (family := series.get("family")) and family["share"] is not None:
        line = f"Share of family {family['name']} in the last 12 months: {family['share']:.1%}"
        if None not in (family["share_before"], family["sales_change"]):
            line += (
                f", from {family['share_before']:.1%}; its sales changed by "
                f"{family['sales_change']:+.1%}"
            )
        yield f"{line}."
