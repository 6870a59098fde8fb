"""All that any release offered is still offered. Additions pass.

Today's code is asked once, with the latest release's catalogue, which includes the earlier ones'.
"""

import json
import shutil
from pathlib import Path

import pytest

import forecaster
from tests.release import catalogue, probes
from tests.release.probes import TODAY, cli, python
from tests.release.released import (
    LATEST,
    RELEASES,
    assert_kept,
    assert_kept_in_order,
    assert_only_appended,
)
from tests.support import ROOT, command


@pytest.fixture
def published(sqlite):
    probes.restore(sqlite.url, LATEST)
    return sqlite


def check(part, today, assertion=assert_kept):
    """That part of each release's surface."""
    for release in RELEASES:
        assertion(release.surface[part], today)


def check_list(part, today):
    for release in RELEASES:
        assert_kept({part: release.surface[part]}, {part: today})


def test_commands_and_flags():
    check("flags", probes.flags())
    assert forecaster.__version__ in cli("--version")
    assert "--db" in cli("run", "--help")


def assert_none_added(released, today):
    assert [(name, a) for name in released for a in today[name] if a not in released[name]] == []


def test_arguments_keep_their_positions_and_no_more_are_required():
    check("positions", probes.positions(), assert_only_appended)
    check("required_arguments", probes.required_arguments(), assert_none_added)


def test_the_choices_of_the_flags_of_import(published):
    """Those of `analyse` and `export` are used in asking for their keys and headings."""
    for order, day, mark, quantity, scope in [
        ("dmy", "01/02/25", "point", "1.250", "skus"),
        ("mdy", "02/01/25", "comma", "1,250", "period"),
        ("ymd", "25/02/01", "point", "1.250", "all"),
    ]:
        Path("more.csv").write_text(f"sku;date;quantity\n{order};{day};{quantity}\n")
        choices = ("--date-order", order, "--decimal", mark, "--replace", scope)
        cli("import", "more.csv", *choices, "--db", published.url)
        rows = published.query("SELECT date, quantity FROM movements WHERE sku = :sku", sku=order)
        assert rows.to_numpy().tolist() == [["2025-02-01", 1.25]]


@pytest.mark.parametrize("policy", ["auto", "classic"])
def test_the_policies(policy, published):
    cli("run", "--policy", policy, "--sku", "NEW", "--as-of", TODAY, "--db", published.url)
    settings = json.loads(published.view("forecast_runs")["settings"].iloc[-1])
    assert settings["forecast"]["policy"] == policy


def load_settings(*arguments, env=None):
    """By a command that reads the settings, and opens no database or address that they name."""
    Path("series.csv").write_text("2021,1\n2022,2\n2023,4\n")
    cli("analyse", "--csv", "series.csv", "--model", "mean", *arguments, env=env)


EXAMPLES = pytest.mark.parametrize(
    "example", [example for release in RELEASES for example in release.surface["settings"]]
)


@EXAMPLES
def test_settings_in_a_file(example):
    load_settings("--config", probes.settings_file(example))


@EXAMPLES
def test_settings_in_variables(example):
    # The file is wrong in every key, so a variable that is not read leaves an error.
    wrong = {"FORECASTER_CONFIG": str(probes.settings_file({key: [[]] for key in example}))}
    with pytest.raises(forecaster.ForecasterError, match=next(iter(example))):
        load_settings(env=wrong)
    variables = {
        f"FORECASTER_{key.upper().replace('.', '__')}": v if isinstance(v, str) else json.dumps(v)
        for key, v in example.items()
    }
    load_settings(env=wrong | variables)


def test_the_settings_file_in_the_working_folder_is_read(published):
    probes.settings_file({"db": published.url}).rename("forecaster.toml")
    assert "Muffler" in cli("explain", "FADING")


def test_python_names_arguments_and_frames():
    check("python_names", probes.python_names(LATEST.story.tables()))
    with pytest.raises(forecaster.ForecasterError):
        forecaster.forecast(catalogue.tables()["movements"].assign(date="never"))


def test_models_views_json_columns_and_exports_of_a_new_database(warehouse):
    probes.run_every_model(warehouse.url, LATEST.story.tables(), LATEST.surface["models"])
    check("view_columns", probes.view_columns(warehouse.url), assert_only_appended)
    check("published_models", probes.published_models(warehouse.url))
    check("json_columns", probes.json_columns(warehouse.url))
    check("export_headings", probes.export_headings(warehouse.url), assert_kept_in_order)


def test_json_output(published):
    check("json_output", probes.json_output(published.url))


def test_a_failed_run_exits_with_1_and_posts_to_the_webhook(published):
    done, message = probes.failed_run(published.url)
    assert (done.returncode, message["event"]) == (1, "run_failed")
    check_list("webhook", message)
    status = probes.invoke("status", "--json", "--db", published.url)
    assert (status.exit_code, json.loads(status.stdout)["healthy"]) == (1, False)


@pytest.mark.parametrize("arguments", ["run --no-such-flag", "run --horizon 0"])
def test_wrong_usage_and_wrong_settings_exit_with_2(arguments, published):
    assert command(*arguments.split(), "--db", published.url).returncode == 2


def test_the_schedulers_scripts_exit_with_3_when_busy_and_0_when_done(published):
    check_list("jobs", [path.name for path in (ROOT / "jobs").iterdir()])
    shutil.copytree(ROOT / "jobs", "jobs")
    # single_sku.py runs as of today, by when the stored feed has stopped.
    probes.settings_file({"db": published.url, "feed.check": False}).rename("forecaster.toml")
    # As a release leaves it while it runs on another host.
    published.execute(
        "INSERT INTO forecaster_lease "
        "VALUES (1, 'token', 4, 'elsewhere', 'host', 1, 0, CURRENT_TIMESTAMP, 3600, 0)"
    )
    busy = python("jobs/nightly.py", "--as-of", TODAY)
    assert busy.returncode == 3, busy.stdout
    published.execute("UPDATE forecaster_lease SET renewed_at = '2020-01-01 00:00:00'")
    done = python("jobs/single_sku.py", "007", "NEW")
    assert done.returncode == 0, done.stdout
    last = published.view("forecast_runs").iloc[-1]
    assert (last["scope"], last["sku_count"]) == ("sku", 2)


def test_the_ddl_module_writes_its_scripts(sqlite):
    check("ddl_scripts", probes.ddl_scripts())
    probes.run_script(sqlite.url, Path("scripts/sqlite/tables.sql"))
    check("view_columns", probes.view_columns(sqlite.url), assert_only_appended)
