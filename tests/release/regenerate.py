"""Write data/ from the release. Run it with the Python of an environment that has the release:

    python3 -m venv ../release
    ../release/bin/pip install "forecaster[postgres] @ git+file://$PWD@73edf75"
    FORECASTER_TEST_POSTGRES=... ../release/bin/python tests/release/regenerate.py

It needs git and pg_dump. Run it to record more of the release, never to make a test pass.
It alone may import the release's private modules, since those no longer change.
"""

import json
import os
import re
import sqlite3
import subprocess
import sys
import tempfile
import uuid
from contextlib import chdir, closing, contextmanager
from pathlib import Path

import sqlalchemy as sa

sys.path.append(str(Path(__file__).resolve().parents[2]))  # last, so that the release comes first

import forecaster
from forecaster.errors import UsageError
from forecaster.inputs import MOVEMENTS, OPTIONAL_TABLES
from forecaster.models.registry import MODELS, options_of
from forecaster.settings import Settings
from forecaster.settings.loading import build_settings
from tests.release import catalogue, probes

COMMIT = "73edf75"
ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "tests" / "release" / "data"
# Values that the settings' schema does not give, by the key's last part.
SAMPLES = {
    "db": ["sqlite:///source.db"],
    "url": ["sqlite:///output.db"],
    "server": ["127.0.0.1"],
    "dask_scheduler": ["tcp://127.0.0.1:8786"],
    "webhook_url": ["http://127.0.0.1/hook", "https://127.0.0.1/hook"],
    "options": [{"timeout": "5"}],
    "query": ["SELECT * FROM ledger"],
    "include": [{"kind": "sale"}, {"kind": [1, 2]}],
    "exclude": [{"kind": "transfer"}, {"kind": [3, 4]}],
    "date_format": ["%d/%m/%Y"],
    "model": ["ses"],
    "service_level": [0.95, 95],
    "at": ["02:30", "2:30"],
    "timezone": ["Europe/Rome"],
    "shocks": [["any", "exponential~2021-03", "rectangular@2021-03..2021-09"]],
    "order": [[0, 1, 1], [[3], 0, 0]],
    "seasonal_order": [[0, 1, 1]],
    "drivers": [["price"]],
    "alpha": [0.3, 1],
}
SCHEMA = Settings.model_json_schema()


def allowed(key, schema):
    """Values of a setting: every choice, or else its default and its limits."""
    if key in SAMPLES:
        return SAMPLES[key]
    schema = {**schema, **schema.get("anyOf", [{}])[0]}
    if schema["type"] == "boolean":
        return [True, False]
    values = [schema[n] for n in ("default", "minimum", "maximum") if schema.get(n) is not None]
    return schema.get("enum") or list(dict.fromkeys(values)) or [f"my_{key}"]


def pins():
    found = [{"family": "Filters", "model": "ses"}]
    for key, schema in SCHEMA["$defs"]["Pin"]["properties"].items():
        if key not in ("model", "sku", "family"):
            model = next(name for name in MODELS if key in options_of(name))
            for value in allowed(key, schema):
                found.append({"sku": f"P{len(found)}", "model": model, key: value})
    return found


def mappings(name):
    table = next(table for table in (MOVEMENTS, *OPTIONAL_TABLES) if table.name == name)
    mapped = [[column.name for column in table.columns]]
    mapped += [["quantity_in", "quantity_out"]] * (table is MOVEMENTS)
    return [{column: f"my_{column}" for column in columns} for columns in mapped]


def setting_values(schema=SCHEMA, path=()):
    for key, field in schema["properties"].items():
        if "$ref" in field:
            yield from setting_values(SCHEMA["$defs"][Path(field["$ref"]).name], (*path, key))
        elif key == "pins":
            yield "models.pins", pins()
        else:
            values = mappings(path[-1]) if key == "columns" else allowed(key, field)
            yield from ((".".join((*path, key)), value) for value in values)


def settings_examples():
    """A few sets of settings that the release accepts, which between them hold every value."""
    examples = []
    for key, value in setting_values():
        for example in [*examples, {}]:
            if key not in example and accepted(example | {key: value}):
                examples += [] if example else [example]
                example[key] = value
                break
        else:
            sys.exit(f"The release refuses {key} = {value!r}.")
    return examples


def accepted(values):
    try:
        return bool(build_settings(values))
    except UsageError:
        return False


def fill(url):
    """Three monthly runs with overrides between them, and a single-SKU run."""
    first, second, third = catalogue.RUNS
    probes.import_tables(url, catalogue.tables())

    def override(day, sku, month, quantity):
        note = "Fleet's order: 10% more"
        probes.cli(
            "override", sku, month, quantity, "--author=planner", "--note", note, "--db", url
        )
        with sa.create_engine(url, poolclass=sa.NullPool).begin() as db:
            backdate = f"UPDATE forecast_overrides SET set_at = '{day} 09:00:00'"
            db.exec_driver_sql(f"{backdate} WHERE sku = '{sku}' AND month_start = '{month}-01'")

    probes.cli("run", "--as-of", first, "--db", url)
    override(first, "007", "2024-12", 250)
    probes.cli("run", "--as-of", second, "--db", url)
    override(second, "007", "2025-03", 140.5)
    override(second, "NEW", "2027-01", 0)
    probes.cli("run", "--as-of", third, "--db", url)
    probes.cli("run", "--as-of", third, "--sku", "NEW", "--db", url)


@contextmanager
def empty_postgresql():
    server = sa.create_engine(os.environ["FORECASTER_TEST_POSTGRES"], isolation_level="AUTOCOMMIT")
    name = f"forecaster_test_{uuid.uuid4().hex[:12]}"
    with server.connect() as db:
        db.exec_driver_sql(f"CREATE DATABASE {name}")
        try:
            yield server.url.set(database=name).render_as_string(hide_password=False)
        finally:
            db.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")


def output_of(*command):
    return subprocess.check_output(command, cwd=ROOT, encoding="utf-8")


def write_databases():
    heading = f"-- Written by the release {COMMIT}, through tests/release/regenerate.py.\n"
    fill("sqlite:///stored.db")
    with closing(sqlite3.connect("stored.db")) as db:
        (DATA / "sqlite.sql").write_text(heading + "\n".join(db.iterdump()) + "\n", "utf-8")
    with empty_postgresql() as url:
        fill(url)
        options = ("--no-owner", "--no-privileges", "--rows-per-insert=1000", "--encoding=UTF8")
        dump = output_of("pg_dump", *options, url.replace("+psycopg", ""))
    # Comments, blank lines, psql's own commands, and timeouts that not every server knows.
    dump = re.sub(r"(?m)^(--.*|\\.*|SET \w+_timeout .*|)\n", "", dump)
    (DATA / "postgresql.sql").write_text(heading + dump, "utf-8")


def write_surface():
    stored, fresh = "sqlite:///stored.db", "sqlite:///fresh.db"
    probes.run_every_model(fresh, sorted(MODELS))
    surface = {
        "flags": probes.flags(),
        "positions": probes.positions(),
        "required_arguments": probes.required_arguments(),
        "python_names": probes.python_names(),
        "models": sorted(MODELS),
        "published_models": probes.published_models(fresh),
        "view_columns": probes.view_columns(fresh),
        "json_columns": probes.json_columns(fresh),
        "export_headings": probes.export_headings(fresh),
        "json_output": probes.json_output(stored),
        "webhook": sorted(probes.failed_run(stored)[1]),
        "ddl_scripts": probes.ddl_scripts(),
        "jobs": output_of("git", "ls-tree", "--name-only", f"{COMMIT}:jobs").split(),
        "settings": settings_examples(),
    }
    (DATA / "surface.json").write_text(json.dumps(surface, indent=1) + "\n", "utf-8")


if __name__ == "__main__":
    if Path(forecaster.__file__).parent == ROOT / "forecaster":
        sys.exit(__doc__)
    DATA.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        write_databases()
        write_surface()
