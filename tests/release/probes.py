"""Ask a forecaster, from outside, what it offers.

`regenerate.py` asks each release, and the tests ask today's code in the same words. So nothing here
may import pytest or a private module. Each probe returns lists of names, under headings, and may
write to the working folder.
"""

import csv
import inspect
import json
import os
import subprocess
import sys
import threading
import warnings
from collections import defaultdict
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import openpyxl
import pandas as pd
import sqlalchemy as sa
import typer
from typer.testing import CliRunner

import forecaster
from forecaster.cli import app
from tests.release import catalogue
from tests.release.catalogue import RUNS, csv_file

TODAY = RUNS[-1]
SHEETS = ("Forecast", "Families", "Orders", "Alerts", "Accuracy")  # those that hold tables
CURVES = ("bass", "saturating", "logistic", "ggm", "gbm")
ARMA = {"order": [1, 0, 0], "seasonal_order": [0, 0, 0]}
# What the data would otherwise decide is given, so that the parameters' names are fixed.
MODEL_OPTIONS = {
    **{f"{curve}_sarmax": ARMA for curve in CURVES},
    "gbm": {"shocks": ["exponential@2023-05"]},
    "gbm_sarmax": {"shocks": ["exponential@2023-05"], **ARMA},
    "sarima": ARMA,
    "intervention": ARMA,
    "regression": {"select": "none"},
    "indicator": {"select": "none", "lag": 1},
}
STUDIES = (
    "FADING --model bass --fit cumulative --launch-offset 0",
    "FADING --model ggm",
    "FADING --model gbm --fit period --shock rectangular@2023-02..2023-06",
    "PROMOTED --model intervention --order 1,0,0 --seasonal-order 0,0,0 --select none --no-log"
    " --event show=window_first_order@2022-04..2022-06",
    "PROMOTED --model regression --driver price --select stepwise",
    "PROMOTED --model indicator --driver price --select none --lag 1",
    "--csv series.csv --model ses --alpha 0.3 --decimal point",
    "--csv series.csv --model regression --select backward --decimal comma",
)


def invoke(*arguments, env=None):
    """Run a command in this process, which is quicker."""
    return CliRunner().invoke(app, list(map(str, arguments)), env=env, catch_exceptions=False)


def cli(*arguments, env=None):
    """The output of a command that must succeed."""
    result = invoke(*arguments, env=env)
    assert result.exit_code == 0, result.output
    return result.stdout


def python(*arguments, env=None):
    return subprocess.run(
        [sys.executable, *map(str, arguments)],
        env={**os.environ, "PYTHONUTF8": "1", **(env or {})},
        capture_output=True,
        encoding="utf-8",
        check=False,
        timeout=300,
    )


def read(url, name):
    """The column names and rows of a table or view."""
    with sa.create_engine(url, poolclass=sa.NullPool).connect() as db:
        result = db.exec_driver_sql(f"SELECT * FROM {name}")
        return list(result.keys()), [dict(row) for row in result.mappings()]


def toml(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key} = {toml(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(toml, value)) + "]"
    return json.dumps(value)


def settings_file(values):
    path = Path("settings.toml")
    path.write_text("".join(f"{key} = {toml(value)}\n" for key, value in values.items()), "utf-8")
    return path


def key_paths(value, path=""):
    """Every key in a JSON value, as in `scores[].model`."""
    if isinstance(value, list):
        return {found for item in value for found in key_paths(item, f"{path}[]")}
    if not isinstance(value, dict):
        return set()
    below = {f"{path}.{key}".lstrip("."): item for key, item in value.items()}
    return {*below, *(found for name, item in below.items() for found in key_paths(item, name))}


def _commands():
    root = typer.main.get_command(app)
    return {"forecaster": root} | {f"forecaster {name}": c for name, c in root.commands.items()}


def flags():
    """Each spelling of each flag, whether it takes a value, and whether it may be repeated."""
    found = {}
    for name, command in _commands().items():
        found[name] = []
        options = [p for p in command.params if p.param_type_name == "option"]
        for option in options:
            for flag in (*option.opts, *option.secondary_opts):
                found[name] += [flag if option.is_flag else f"{flag} VALUE"]
                found[name] += [f"{flag} repeated"] * option.multiple
        found[name] += ["(no flag is required)"] * (not any(o.required for o in options))
    return found


def positions():
    """The arguments that are given by position, in order."""
    found = {
        name: [p.metavar for p in command.params if p.param_type_name == "argument"]
        for name, command in _commands().items()
    }
    found["forecaster.forecast()"] = [
        name
        for name, parameter in inspect.signature(forecaster.forecast).parameters.items()
        if parameter.kind is parameter.POSITIONAL_OR_KEYWORD
    ]
    return {name: arguments for name, arguments in found.items() if arguments}


def required_arguments():
    found = {
        name: [p.metavar for p in command.params if p.required]
        for name, command in _commands().items()
    }
    parameters = inspect.signature(forecaster.forecast).parameters.values()
    return found | {"forecaster.forecast()": [p.name for p in parameters if p.default is p.empty]}


def python_names(tables):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        result = forecaster.forecast(
            **tables, as_of=TODAY, horizon=3, policy="classic", model="ses", workers=1
        )
    assert isinstance(result, forecaster.Forecasts)
    frames = {name: getattr(result, name) for name in dir(result) if not name.startswith("_")}
    return {
        "forecaster": [name for name in forecaster.__all__ if hasattr(forecaster, name)],
        "forecaster.forecast()": list(inspect.signature(forecaster.forecast).parameters),
        **{f"Forecasts.{n}": list(f) for n, f in frames.items() if isinstance(f, pd.DataFrame)},
    }


def import_tables(url, tables, *flags):
    for name, frame in tables.items():
        cli("import", csv_file(name, frame), "--table", name, *flags, "--db", url)


def run_three_months(url):
    """A run in each, with overrides between them."""
    first, second, third = RUNS

    def override(day, sku, month, quantity):
        note = "Fleet's order: 10% more"
        cli("override", sku, month, quantity, "--author=planner", "--note", note, "--db", url)
        with sa.create_engine(url, poolclass=sa.NullPool).begin() as db:
            backdate = f"UPDATE forecast_overrides SET set_at = '{day} 09:00:00'"
            db.exec_driver_sql(f"{backdate} WHERE sku = '{sku}' AND month_start = '{month}-01'")

    cli("run", "--as-of", first, "--db", url)
    override(first, "007", "2024-12", 250)
    cli("run", "--as-of", second, "--db", url)
    override(second, "007", "2025-03", 140.5)
    override(second, "NEW", "2027-01", 0)
    cli("run", "--as-of", third, "--db", url)


def typed_into(workbook, cells, save_as, by):
    """`cells` are (sheet, SKU or family, heading, value). Returns `save_as`."""
    book = openpyxl.load_workbook(workbook)
    for sheet, code, heading, value in cells:
        headings, *rows = book[sheet].rows
        at = {cell.value: column for column, cell in enumerate(headings)}
        key = at["Family to change" if sheet == "Families" else "SKU"]
        next(row for row in rows if row[key].value == code)[at[heading]].value = value
    book.properties.lastModifiedBy = by
    book.save(save_as)
    return save_as


def run_every_model(url, tables, models):
    """Fill an empty database. Beside the catalogue, each model is pinned to a SKU of its own."""
    pinned = {f"pin {model}": model for model in models}
    prices = tables["drivers"].query("name == 'price'")
    more = {
        "movements": [
            catalogue.sales(dict.fromkeys(pinned, catalogue.LIFE_CYCLE)),
            catalogue.sales({f"{age} months old": catalogue.launch(age) for age in (11, 26)}),
            pd.DataFrame([{"sku": "FIRST", "date": "2025-01-02", "quantity": 4}]),
        ],
        "items": [
            pd.DataFrame([{"sku": "UNLIKE", "family": "Exhausts", "launch_date": "2025-05-01"}])
        ],
        "drivers": [prices.assign(sku=f"pin {model}") for model in ("regression", "indicator")],
    }
    import_tables(url, {name: pd.concat([t, *more.get(name, [])]) for name, t in tables.items()})
    pins = [{"sku": sku, "model": m, **MODEL_OPTIONS.get(m, {})} for sku, m in pinned.items()]
    cli("run", "--db", url, "--as-of", TODAY, "--config", settings_file({"models.pins": pins}))


def view_columns(url):
    names = sa.inspect(sa.create_engine(url, poolclass=sa.NullPool)).get_view_names()
    return {name: read(url, name)[0] for name in sorted(names)}


def published_models(url):
    skus = read(url, "forecast_sku_current")[1]
    return {"forecast_sku_current.model": sorted({row["model"] for row in skus})}


def json_columns(url):
    found = defaultdict(set)
    for row in read(url, "forecast_runs")[1]:
        settings = json.loads(row["settings"])
        settings.pop("baseline", None)  # no setting, but a run's private note to the next
        found["forecast_runs.settings"] |= key_paths(settings)
    for row in read(url, "forecast_sku_current")[1]:
        if curve := json.loads(row["curve"] or "null"):
            found[f"forecast_sku_current.curve of {curve['model']}"] |= key_paths(curve)
        found["forecast_sku_current.factors"] |= key_paths(json.loads(row.get("factors") or "null"))
        for name in ("season", "held_out"):
            if isinstance(values := json.loads(row[name] or "null"), list):
                found[f"forecast_sku_current.{name}"].add(f"(a list of {len(values)})")
    for row in read(url, "forecast_accuracy_current")[1]:
        if row["sku"] == f"pin {row['model']}":
            keys = key_paths(json.loads(row["parameters"] or "null"))
            found[f"forecast_accuracy_current.parameters of {row['model']}"] |= keys
    if "forecast_orders_current" in view_columns(url):
        for row in read(url, "forecast_orders_current")[1]:
            keys = key_paths(json.loads(row["projection"] or "null"))
            found["forecast_orders_current.projection"] |= keys
    return {name: sorted(keys) for name, keys in sorted(found.items()) if keys}


def json_output(url):
    """`url` holds the catalogue, and a run of it."""
    months = catalogue.MONTHS.strftime("%Y-%m")
    sold = catalogue.LIFE_CYCLE.astype(int)
    csv_file(
        "series",
        pd.DataFrame({"month": months, "sold": sold, "visits": sold + catalogue.MONTH % 7}),
    )
    lines = [
        "status",
        f"backtest --as-of {TODAY} --origins 1 --horizon 3 --model theta",
        *(f"analyse {s}" + f" --as-of {TODAY}" * ("--csv" not in s) for s in STUDIES),
    ]
    patient = {"FORECASTER_RUN__MAX_AGE_HOURS": "1e9"}
    return {
        line: sorted(key_paths(json.loads(cli(*line.split(), "--json", "--db", url, env=patient))))
        for line in lines
    }


def export_headings(url):
    cli("export", "all.xlsx", "--db", url)
    found = {
        f"xlsx, sheet {sheet.title}": [cell.value for cell in sheet[1]]
        for sheet in openpyxl.load_workbook("all.xlsx")
        if sheet.title in SHEETS
    }
    offered = next(p.metavar for p in _commands()["forecaster export"].params if p.name == "sheet")
    for choice in ("", *(f"--sheet {sheet}" for sheet in offered.split("|"))):
        cli("export", "one.csv", *choice.split(), "--db", url)
        with Path("one.csv").open(encoding="utf-8-sig", newline="") as file:
            found[f"csv {choice}".strip()] = next(csv.reader(file))
    return found


def failed_run(url):
    """Run on a feed that has long stopped. Returns the process, and the webhook's message."""
    messages = []

    class Receiver(BaseHTTPRequestHandler):
        def do_POST(self):
            messages.append(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(200)
            self.end_headers()

    with HTTPServer(("127.0.0.1", 0), Receiver) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,)).start()
        hook = f"http://127.0.0.1:{server.server_port}/"
        env = {"FORECASTER_RUN__WEBHOOK_URL": hook, "no_proxy": "127.0.0.1"}
        try:
            done = python("-m", "forecaster", "run", "--db", url, "--as-of", "2026-01-06", env=env)
        finally:
            server.shutdown()
    assert len(messages) == 1, done.stderr
    return done, messages[0]


def ddl_scripts():
    done = python("-m", "forecaster.warehouse.ddl", "scripts")
    assert done.returncode == 0, done.stderr
    written = [path for path in Path("scripts").rglob("*.sql") if path.stat().st_size]
    names = sorted(path.relative_to("scripts").as_posix() for path in written)
    return {"python -m forecaster.warehouse.ddl": names}


def run_script(url, path):
    engine = sa.create_engine(url, poolclass=sa.NullPool)
    with engine.connect() as db:
        driver = db.connection.driver_connection
        execute = driver.executescript if engine.name == "sqlite" else driver.execute
        execute(path.read_text("utf-8"))
        driver.commit()


def restore(url, release):
    """Load the database that the release wrote into an empty one."""
    run_script(url, release.dump(sa.make_url(url).get_backend_name()))
