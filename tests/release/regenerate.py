"""Write a release's folder. Run it with the Python of an environment that has that release:

    python3 -m venv ../release
    ../release/bin/pip install "forecaster[postgres] @ git+file://$PWD@9330c4e"
    FORECASTER_TEST_POSTGRES=... ../release/bin/python tests/release/regenerate.py v0_2

It needs git and pg_dump. Run it to record more of the release, never to make a test pass.
It alone may import a release's private modules, since those no longer change.
"""

import json
import os
import re
import shutil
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
from tests.release import probes
from tests.release.released import RELEASES

ROOT = Path(__file__).resolve().parents[2]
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
    "service_levels": [{"A": 0.98, "c": 90}],
    "country": ["DE", "DE-BY"],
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


def write_databases(release):
    heading = f"-- Written by the release {release.commit}, through tests/release/regenerate.py.\n"
    release.story.fill("sqlite:///stored.db")
    with closing(sqlite3.connect("stored.db")) as db:
        release.dump("sqlite").write_text(heading + "\n".join(db.iterdump()) + "\n", "utf-8")
    if Path(release.workbook.name).exists():
        shutil.move(release.workbook.name, release.workbook)
    with empty_postgresql() as url:
        release.story.fill(url)
        options = ("--no-owner", "--no-privileges", "--rows-per-insert=1000", "--encoding=UTF8")
        dump = output_of("pg_dump", *options, url.replace("+psycopg", ""))
    # Comments, blank lines, psql's own commands, and timeouts that not every server knows.
    dump = re.sub(r"(?m)^(--.*|\\.*|SET \w+_timeout .*|)\n", "", dump)
    release.dump("postgresql").write_text(heading + dump, "utf-8")


def write_surface(release):
    stored, fresh = "sqlite:///stored.db", "sqlite:///fresh.db"
    probes.run_every_model(fresh, release.story.tables(), sorted(MODELS))
    surface = {
        "flags": probes.flags(),
        "positions": probes.positions(),
        "required_arguments": probes.required_arguments(),
        "python_names": probes.python_names(release.story.tables()),
        "models": sorted(MODELS),
        "published_models": probes.published_models(fresh),
        "view_columns": probes.view_columns(fresh),
        "json_columns": probes.json_columns(fresh),
        "export_headings": probes.export_headings(fresh),
        "json_output": probes.json_output(stored),
        "webhook": sorted(probes.failed_run(stored)[1]),
        "ddl_scripts": probes.ddl_scripts(),
        "jobs": output_of("git", "ls-tree", "--name-only", f"{release.commit}:jobs").split(),
        "settings": settings_examples(),
    }
    (release.folder / "surface.json").write_text(json.dumps(surface, indent=1) + "\n", "utf-8")


def main(name=None):
    release = next((release for release in RELEASES if release.name == name), None)
    if release is None or Path(forecaster.__file__).parent == ROOT / "forecaster":
        sys.exit(__doc__)
    if name != "v{}_{}".format(*forecaster.__version__.split(".")):
        sys.exit(f"This Python has forecaster {forecaster.__version__}, not {name}.")
    os.environ["LOGNAME"] = "planner"  # who gave the commands is stored
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        write_databases(release)
        write_surface(release)


if __name__ == "__main__":
    main(*sys.argv[1:2])
