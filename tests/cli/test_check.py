import re
import socket
from contextlib import nullcontext
from pathlib import Path

import pytest
import sqlalchemy as sa
from typer.testing import CliRunner

from forecaster.cli import app
from forecaster.errors import ForecasterError
from forecaster.forecasting import guard
from forecaster.warehouse.output.publish import start_run
from tests.run_support import QUICK
from tests.support import AS_OF, SEASON, movements

CATALOGUE = {f"P{i}": [value + i for value in SEASON * 3] for i in range(8)}


def check(url, settings="", as_of=AS_OF):
    Path("forecaster.toml").write_text(f"forecast.policy = 'classic'\n{settings}")
    result = CliRunner().invoke(
        app, ["check", "--db", url, "--as-of", str(as_of)], catch_exceptions=False
    )
    return result.exit_code, result.output


def test_a_sound_warehouse_is_previewed_and_left_alone(warehouse):
    warehouse.sell(CATALOGUE)
    warehouse.put("items", {"sku": ["P1"], "family": ["Pipes"]})
    code, said = check(warehouse.url)
    assert code == 0
    assert "items from 'items': sku, family." in said
    assert "8 SKU(s) moved from 2022-01 to 2024-12; 1 row(s) of items." in said
    assert re.search(r"2024-12 +8 +828\b", said)
    assert said.endswith("Ready to run.\n")
    assert sorted(sa.inspect(warehouse.engine).get_table_names()) == ["items", "movements"]


def test_no_file_is_made_or_changed(sqlite, tmp_path):
    sqlite.sell(CATALOGUE)
    before = (tmp_path / "warehouse.db").read_bytes()
    assert check(sqlite.url)[0] == check(sqlite.url, "output.url = 'sqlite:///out.db'")[0] == 0
    code, said = check(sqlite.url, "output.url = 'sqlite:///absent/out.db'")
    assert (code, "may not write to" in said) == (1, True)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["forecaster.toml", "warehouse.db"]
    assert (tmp_path / "warehouse.db").read_bytes() == before


def test_a_wrong_column_lists_those_that_exist(warehouse):
    warehouse.put("movements", movements(CATALOGUE).rename(columns={"quantity": "qty"}))
    code, said = check(warehouse.url)
    assert code == 2
    assert re.search(r"FAILED +mapping .*no column 'quantity'.*It has: sku, date, qty", said)
    assert re.search("ok +output", said)


def test_a_stale_feed(sqlite):
    sqlite.sell(CATALOGUE)
    code, said = check(sqlite.url, as_of="2025-06-10")
    assert code == 1
    assert re.search("FAILED +freshness .*2024-12-01", said)


def test_bad_rows_warn_and_then_fail(sqlite):
    sqlite.sell(CATALOGUE)
    sqlite.execute("UPDATE movements SET quantity = 'n/a' WHERE rowid = 1")
    code, said = check(sqlite.url)
    assert code == 0
    assert re.search("warning +rows .*1 row.*'n/a'", said)
    code, said = check(sqlite.url, "source.movements.max_bad_share = 0")
    assert (code, said.count("n/a"), "Net quantity" in said) == (1, 1, True)


def test_a_filter_that_matches_nothing_and_a_wrong_sign(warehouse):
    rows = movements(CATALOGUE)
    warehouse.put("movements", rows.assign(quantity=-rows["quantity"], kind="OUT"))
    code, said = check(warehouse.url, "source.movements.include.kind = 'S'")
    assert (code, "The filtered column kind holds 'OUT'" in said) == (1, True)
    code, said = check(warehouse.url)
    assert code == 1
    assert re.search("FAILED .*negative.*sales_are_negative", said)
    assert check(warehouse.url, "source.movements.sales_are_negative = true")[0] == 0
    code, said = check(warehouse.url, "feed.check = false")
    assert code == 0
    assert re.search("warning .*negative", said)


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ("forecast.model = 'holt_wintres'", "holt_winters"),
        ("models.pins = [{sku = 'P1', model = 'ses'}, {sku = 'p1', model = 'ses'}]", "two pins"),
    ],
)
def test_settings_that_only_the_job_can_judge(sqlite, settings, said):
    sqlite.sell(CATALOGUE)
    code, output = check(sqlite.url, settings)
    assert (code, said in output, output.endswith("Not ready to run.\n")) == (2, True, True)


def test_a_cluster_that_does_not_answer(sqlite, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr("forecaster.parallel.cluster.CONNECT_SECONDS", 0.2)
    sqlite.sell(CATALOGUE)
    with socket.socket() as ours:  # bound, but not listening
        ours.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        code, said = check(sqlite.url, f"compute.dask_scheduler = '{address}'")
    assert (code, "Cannot reach the Dask scheduler" in said) == (1, True)


def test_a_runs_warnings_about_its_inputs_are_shown(sqlite):
    sqlite.sell(CATALOGUE)
    sqlite.put("supersessions", {"old_sku": ["Q1"], "new_sku": ["P1"]})
    assert re.search("warning +job .*'Q1'", check(sqlite.url)[1])


def test_a_hole_in_the_ledger(sqlite):
    sqlite.sell(CATALOGUE)
    sqlite.execute("DELETE FROM movements WHERE date BETWEEN '2024-04-01' AND '2024-06-30'")
    code, said = check(sqlite.url)
    assert (code, "Nothing at all moved in 2024-04, 2024-05, 2024-06." in said) == (0, True)


def test_a_run_in_progress(warehouse):
    warehouse.sell(CATALOGUE)
    with start_run(warehouse.settings(), AS_OF, full=True):
        code, said = check(warehouse.url)
        assert (code, "Another run is in progress: run 1" in said) == (3, True)
        warehouse.execute("UPDATE forecaster_lease SET born = born + 1")  # its process has died
        assert check(warehouse.url)[0] == 0


def test_an_output_that_has_lost_a_table(warehouse):
    warehouse.sell(CATALOGUE)
    warehouse.run(QUICK)
    warehouse.execute("DROP TABLE forecaster_learned")
    code, said = check(warehouse.url)
    assert (code, "forecaster_learned" in said) == (1, True)


@pytest.mark.parametrize(
    ("broken", "share", "code"), [(1, 0, 0), (2, 0.24, 1), (2, 0.25, 0)], ids=str
)
def test_models_that_fail_are_judged_as_a_run_judges_them(sqlite, monkeypatch, broken, share, code):
    fill = guard._fill

    def breaking(result, form, *arguments):
        def fit(series, horizon):
            assert (series.values[:, -1] >= SEASON[-1] + broken).all()
            return form(series, horizon)

        fill(result, fit, *arguments)

    monkeypatch.setattr(guard, "_fill", breaking)
    sqlite.sell(CATALOGUE)
    flags = {"forecast.model": "moving_average", "run.max_failed_share": share}
    found, said = check(sqlite.url, "".join(f"{key} = {flags[key]!r}\n" for key in flags))
    assert (found, f"The models of {broken} of 8 SKUs failed, such as 'P0'" in said) == (code, True)
    with pytest.raises(ForecasterError, match="max_failed_share") if code else nullcontext():
        sqlite.run(QUICK | flags)


@pytest.mark.parametrize(
    ("output", "code", "said"),
    [
        ("sqlite:///.", 1, "which is a folder"),
        ("sqlite://", 2, "names no file"),
        ("sqlite:///file:warehouse.db?immutable=1&uri=true", 1, "read-only"),
    ],
)
def test_an_output_that_is_no_file_to_write(sqlite, output, code, said):
    sqlite.sell(CATALOGUE)
    found, text = check(sqlite.url, f"output.url = '{output}'")
    assert (found, said in text) == (code, True)
