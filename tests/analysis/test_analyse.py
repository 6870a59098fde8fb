"""`forecaster analyse` as an analyst uses it."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from matplotlib.image import imread
from pytest import approx

from forecaster.errors import ForecasterError, UsageError
from forecaster.models.registry import MODELS
from tests.analysis.support import analyse, printed, row_of
from tests.support import SEASON, command, muffler

FILE = Path("series.csv")
NOISE = np.random.default_rng(0).normal(0, 2, 200)


def written(values, labels=None, **drivers):
    labels = pd.period_range("2020-01", periods=len(values), freq="M") if labels is None else labels
    pd.DataFrame({"period": labels, "units": values, **drivers}).to_csv(FILE, index=False)
    return "--csv", FILE


def test_the_real_command_prints_json_and_draws_charts(tmp_path):
    pd.DataFrame({"t": range(1, 61), "$a_^ <b>$": muffler("2P")[:60]}).to_csv(FILE, index=False)
    done = command(
        "analyse", "--csv", FILE, "--model", "bass", "--season", 12, "--json", "--charts", "out"
    )
    assert done.returncode == 0, done.stderr
    assert list(json.loads(done.stdout)["parameters"]) == ["m", "p", "q"]
    for name in ("fit", "cumulative", "stl", "residuals"):
        assert imread(tmp_path / "out" / f"{name}.png").std() > 0.05
    printed("--csv", FILE, "--model bass --charts out")
    assert not (tmp_path / "out" / "stl.png").exists(), "with no season, the old chart must go"


def test_with_no_model_the_best_on_held_out_periods_is_studied():
    values = np.resize(SEASON, 40) + NOISE[:40]
    result = analyse(*written(values))
    errors = [row["rmse"] for row in result["ranking"]]
    assert errors == sorted(errors)
    assert result["model"] == result["ranking"][0]["model"]
    assert errors[0] < 4
    naive = row_of(result["ranking"], model="seasonal_naive")
    assert naive["mae"] == approx(np.abs(values[-10:] - values[-22:-12]).mean())
    assert {"bass", "ggm", "gbm", "sarima"} < {row["model"] for row in result["ranking"]}


def test_a_sku_is_studied_with_its_events_and_its_family(sqlite):
    values = (100 + NOISE[:48]).round()
    values[[5, 21, 40]] += 80
    sqlite.sell({"A-1": values, "B-2": 3 * values, "C-3": values})
    sqlite.put("items", {"sku": ["A-1", "B-2", "C-3"], "family": ["Pipes", "Pipes", "Other"]})
    days = ["2021-06-10", "2022-10-01", "2024-05-01", "2025-02-01"]
    sqlite.put("events", {"name": "fair", "family": "Pipes", "start": days})
    where = "a-1 --as-of 2025-01-01 --db", sqlite.url, "--model intervention --no-log"
    result = analyse(*where, "--event fair=pulse@2025-04")
    assert result["parameters"]["fair"] == approx(80, abs=3)
    assert [m["value"] for m in result["forecast"][:4]] == approx([100, 180, 100, 180], abs=4)
    assert "Share of family Pipes in the last 12 months: 25.0%" in printed(*where)
    assert "Model ses does not use events" in printed(*where[:2], "--model ses")
    with pytest.raises(UsageError, match="Did you mean 'A-1'"):
        printed("A1 --db", sqlite.url)


def test_the_text_has_every_part():
    text = printed(*written(muffler("2P")[:70]), "--model gbm")
    parts = ["std. error", "R²", "partial R²", "Durbin-Watson", "Ljung-Box", "Jarque-Bera"]
    parts += ["Shapiro-Wilk", "ARCH-LM", "ADF", "KPSS", "Peak: 20", "Innovators buy", "Shock 1"]
    assert [part for part in [*parts, "held out", "Forecast"] if part not in text] == []


def test_what_is_not_identifiable_is_said_in_words():
    source = written(10 * 1.15 ** np.arange(20) + NOISE[:20])
    assert "m and the peak are not yet identifiable" in printed(*source, "--model bass")
    result = analyse(*source, "--model bass")
    assert result["details"]["peak"] is None
    assert row_of(result["estimates"], name="m")["identifiable"] is False


def test_the_tests_tell_bad_residuals_from_good():
    def chances(values):
        tests = analyse(*written(values, range(200)), "--model sarima --order 0,0,0")["tests"]
        return {name for name, test in tests.items() if (test["p_value"] or 0) < 0.05}

    assert chances(100 + NOISE) == {"durbin_watson", "adf"}
    assert {"ljung_box", "kpss"} <= (walk := chances(100 + np.cumsum(NOISE + 0.3)))
    assert "adf" not in walk
    spells = 100 + NOISE * np.where(np.arange(200) % 50 < 10, 8, 1)
    assert {"arch", "jarque_bera", "shapiro_wilk"} <= chances(spells)


def test_rows_after_the_last_value_are_a_what_if():
    price = np.append(10 + NOISE[100:130], [8, 12])
    values = np.append(300 - 20 * price[:30] + NOISE[:30], [np.nan] * 2)
    source = *written(values, price=price), "--model regression"
    assert [m["value"] for m in analyse(*source)["forecast"]] == approx([140, 60], abs=3)
    longer = analyse(*source, "--horizon 3")
    assert longer["forecast"][2]["value"] is None
    assert "Driver 'price' has no value for 2022-09" in longer["notes"][0]


@pytest.mark.parametrize("values", [[5.0] * 30, [0, 0, 0, 4], [3, -2, 1, -5] * 4])
@pytest.mark.parametrize("labels", ["months", "numbers"])
def test_every_model_gives_valid_json_or_a_reason(values, labels):
    source = written(values, range(len(values)) if labels == "numbers" else None)
    worked = []
    for name in (name for name in MODELS if "_sarmax" not in name):
        try:
            worked.append(analyse(*source, "--model", name)["model"])
        except ForecasterError as error:
            assert str(error).startswith(f"Could not use {name} on units in series.csv: ")
            assert "failed with" not in str(error)
    assert "mean" in worked


@pytest.mark.parametrize(
    ("content", "season", "following"),
    [
        (b"1990,1\n1991,2.5\n1992,3\n", 1, "1993"),
        (b"year,v\n1992,3\n1991,2.5\n1990,1\n", 1, "1993"),
        (b"q,v\nQ2 2020,1\nQ3 2020,2.5\nQ4 2020,3\n", 4, "2021-Q1"),
        (b"d,v\n2020-03-31,1\n2020-06-30,2.5\n2020-09-30,3\n", 4, "2020-Q4"),
        (
            "mese;unità\n01/11/2023;1\n01/12/2023;2,5\n01/01/2024;3\n".encode("cp1252"),
            12,
            "2024-02",
        ),
        ("m\tv\nOct 2023\t1\nNov 2023\t2.5\nDec 2023\t3\n".encode("utf-16"), 12, "2024-01"),
        (b"w,v\n2024-01-01,1\n2024-01-08,2.500\n2024-01-15,3\n\n", 52, "2024-01-22"),
        (b"d,v\n2024-02-27,1\n2024-02-28,2.5\n2024-02-29,3\n", 7, "2024-03-01"),
        (b"lot,v\nred,1\ngreen,2.5\nblue,3\n", 1, "+1"),
    ],
)
def test_files_of_any_frequency(content, season, following):
    FILE.write_bytes(content)
    result = analyse("--csv", FILE, "--model moving_average --window 2")
    assert (result["series"]["periods"], result["series"]["season"]) == (3, season)
    assert (result["forecast"][0]["period"], result["forecast"][0]["value"]) == (following, 2.75)


GOOD = "m,v\n2020-01,1\n2020-02,2\n2020-03,3\n2020-04,4\n"


@pytest.mark.parametrize(
    ("content", "flags", "said"),
    [
        (GOOD.replace(",2\n", ",two\n"), "", "Line 3 of series.csv: 'two' in 'v' is not a number"),
        (GOOD.replace(",2\n", ",\n"), "", "Line 3 of series.csv has no value"),
        (GOOD.replace(",2\n", ",2,5\n"), "", "Line 3 of series.csv has more fields"),
        (GOOD.replace("2020-04", "2020-05"), "", "2020-04 has no row"),
        (GOOD.replace("2020-04", "2020-03"), "", "2020-03 has more than one row"),
        ("v\n1\n2\n", "", "needs a column of periods and a column of values"),
        (GOOD, "A-1", "either a SKU or --csv"),
        (GOOD, "--model sarimma", "Did you mean 'sarima'"),
        (GOOD, "--model bass --order 1,0,0", "'bass' has no option 'order'"),
        (GOOD, "--order 1,0,0", "needs a --model"),
        (GOOD, "--model sarima --order 1,x", "written as 0,1,1"),
        (GOOD, "--model gbm --shock square", "--shock: 'square' is not a shock"),
        (GOOD, "--driver price", "has no column 'price'"),
        (GOOD, "--event a=pulse@March", "'March' is not a month"),
        (GOOD, "--event a=window@2020-03..2020-01", "ends before it starts"),
        (GOOD, "--to 2021-01", "within the history, 2020-01 to 2020-04"),
        (GOOD, "--holdout 3", "leaves too few"),
    ],
)
def test_a_mistake_is_named(content, flags, said):
    FILE.write_text(content)
    with pytest.raises(UsageError, match=said):
        printed("--csv", FILE, flags)
