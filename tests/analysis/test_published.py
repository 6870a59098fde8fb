"""The published figures, through the commands that docs/published-figures.md gives."""

from pathlib import Path

import pandas as pd
import pytest
from pytest import approx

from forecaster.models.one_series.diffusion.curves import timing
from tests.analysis.support import DATA, analyse, row_of
from tests.support import reference_file

NUCLEAR, IPHONE = "nuclear_grid_connections_1954_2010", "apple_iphone_quarterly"
ITALY, TRAINING = "italy_car_registrations", "--from 1998-04 --to 2010-12 --log"


def study(name, *arguments):
    path = DATA / f"{name}.csv" if "summo" in name else reference_file(f"data/{name}.csv")
    return analyse("--csv", path, *arguments)


def values(result):
    return list(result["parameters"].values())


@pytest.mark.parametrize(
    ("data", "flags", "parameters", "rss"),
    [
        (NUCLEAR, "bass", [568.250, 0.00233396, 0.155084], 4081.118),
        (
            NUCLEAR,
            "gbm --shock rectangular~1975..1980",
            [561.857, 0.00187912, 0.176705, 21.19, 26.65, -0.3083],
            2948.96,
        ),
        (
            NUCLEAR,
            "gbm --shock exponential --shock rectangular",
            [772.53, 0.00190482, 0.145110, 34.363, 0.010952, -0.71814, 22.599, 28.775, -0.31571],
            476.698,
        ),
        (IPHONE, "bass", [1823.747, 0.001412818, 0.1258732], 9017.794),
        (IPHONE, "ggm", [2116.78, 0.0059237, 0.205582, 0.0021246, 0.100141], 2615.992),
        ("us_cd_annual", "bass", [14814.0, 0.002191794, 0.2506307], 686251.3),
        ("us_cd_annual", "ggm", [14939.9, 0.00457727, 0.460015, 0.00302974, 0.229814], 52822.49),
        (
            "us_room_air_conditioners_annual",
            "bass --fit period",
            [18712.74, 0.00944208, 0.374763],
            341468.4,
        ),
    ],
)
def test_diffusion_fits(data, flags, parameters, rss):
    result = study(data, "--model", flags, "--horizon 12")
    assert values(result) == approx(parameters, rel=2e-4)
    assert result["rss"] == approx(rss, rel=2e-6)
    if "--shock exponential" in flags:  # the fit that, left alone, goes on to negative sales
        ahead = [year["value"] for year in result["forecast"]]
        assert 6 < sum(ahead) < 7
        assert ahead[8:] == [0] * 4
        assert "negative sales in 2019" in result["notes"][0]


@pytest.mark.parametrize(
    ("data", "flags", "best"),
    [
        (NUCLEAR, "", 1347.04),
        (NUCLEAR, "--shock rectangular", 1347.04),
        (IPHONE, "--shock exponential", 2460.575),
        (IPHONE, "", 2460.575),
    ],
)
def test_the_search_for_a_shock_finds_the_best_known(data, flags, best):
    assert study(data, "--model gbm", flags)["rss"] <= best


def test_inference_on_curves():
    nuclear, iphone = study(NUCLEAR, "--model bass"), study(IPHONE, "--model bass")
    assert nuclear["tests"]["durbin_watson"]["statistic"] == approx(0.259, abs=5e-4)
    assert nuclear["estimates"][0]["standard_error"] == approx(2.961, rel=0.01)
    assert nuclear["r_squared"] > 0.99
    size = iphone["estimates"][0]
    assert size["standard_error"] == approx(34.12, abs=0.005)
    assert size["upper_95"] - size["estimate"] == approx(2.0167 * 34.124, rel=1e-4)  # t, 43 d.f.
    larger = study(IPHONE, "--model ggm")["nested"][-1]
    assert larger["partial_r_squared"] == approx(1 - 2615.992 / 9017.794)


@pytest.mark.parametrize(
    ("pair", "times"),
    [
        ((0.00838422, 0.124742), [20.281, 21.228, 22.165]),
        ((0.00394504, 0.374053), [12.042, 12.097, 12.197]),
    ],
)
def test_mode_median_and_mean(pair, times):
    assert list(timing(*pair).values()) == approx(times, abs=0.002)


@pytest.mark.parametrize(
    ("last", "slope", "following"), [(7, 2.010714, 113.428571), (8, 2.121429, 115.814286)]
)
def test_sliding_trend(last, slope, following):
    result = study(
        "summo_trend", "--column index_printed --model linear_trend --window 7 --to", last
    )
    assert result["parameters"]["slope"] == approx(slope, abs=1e-6)
    assert result["forecast"][0]["value"] == approx(following, abs=1e-6)


@pytest.mark.parametrize(("alpha", "value"), [(0.1, 205.5561), (0.5, 233.9795), (0.9, 238.5878)])
def test_smoothing(alpha, value):
    (period,) = study("summo_smoothing", "--model ses --alpha", alpha)["forecast"]
    assert (period["period"], period["value"]) == ("12", approx(value, abs=1e-4))


def test_autoregression():
    """The notes' AR(2) does not follow from their data: these are exact maximum likelihood."""
    result = study("summo_arma", "--to 36 --model sarima --order 2,0,0")
    assert result["series"]["acf"][0] == approx(0.7623, abs=5e-5)
    assert values(result) == approx([1.1892, -0.5725, 97.914], abs=5e-4)


def test_regression():
    """Not all the notes' z columns are their raw ones standardised, so they are read as printed."""
    three = "--model regression --driver price --driver income --driver advertising"
    full = study("summo_regression", three, "--select none")
    assert values(full) == approx([26.6572, 2.5652, 5.0553, 2.8878], abs=5e-5)
    assert full["r_squared"] == approx(0.61513, abs=5e-6)
    for method in ("backward", "stepwise"):
        selected = study("summo_regression", three, "--select", method)
        assert list(selected["parameters"]) == ["intercept", "price"]
    z = [f"--driver {name}_z" for name in ("price", "income", "advertising", "image")]
    nested = study("summo_regression", "--column sales_z --model regression", *z)["nested"]
    assert [m["rss"] for m in nested] == approx([11.4404, 10.5706, 10.3219, 10.3164], abs=5e-5)


@pytest.mark.parametrize(
    ("order", "seasonal", "coefficients", "aicc", "mape"),
    [
        ("3,0,0", "0,1,0", [0.2164, 0.2352, 0.2305], -194.03, 9.18),
        ("3,0,0", "0,1,1", [0.1614, 0.2367, 0.3069, -0.6814], -231.66, 11.20),
        ("3,0,0", "1,1,0", [0.1100, 0.2725, 0.2901, -0.4589], -219.78, 10.35),
        ("3,0,0", "1,1,1", [0.1742, 0.2328, 0.2998, 0.0886, -0.7334], -229.94, 11.15),
        ("0,1,1", "0,1,1", [-0.6923, -0.6818], None, 6.81),
    ],
)
def test_italy_sarima(order, seasonal, coefficients, aicc, mape):
    model = f"--model sarima --order {order} --seasonal-order {seasonal}"
    trained = study(ITALY, TRAINING, model)
    assert values(trained) == approx(coefficients, abs=0.01)
    assert aicc is None or trained["details"]["aicc"] == approx(aicc, abs=0.6)
    assert trained["series"]["likeliest_break"]["after"] == "2008-07"
    tested = study(ITALY, "--from 1998-04 --to 2012-12 --log --holdout 24", model)
    assert row_of(tested["ranking"], model="sarima")["one_step_mape"] == approx(mape, abs=0.25)


def italy_events(*names):
    rows = pd.read_csv(reference_file("data/italy_events.csv")).fillna("")
    return [
        f"--event {row.name}={row.input}{'_first_order' * (response == 'first_order')}@{row.start}"
        + (row.end and f"..{row.end}")
        for row, response in zip(rows.itertuples(), rows["response_in_final_model"], strict=True)
        if response != "dropped" and (not names or row.name in names)
    ]


def test_italy_interventions():
    model = "--model intervention --order [3],0,0 --seasonal-order 0,1,1"
    published = {
        "ar3": 0.212, "sma1": -0.455, "IO-Dic02": 0.392, "IO-Mag05": -0.346, "I07": 0.085,
        "I09.omega": 0.103, "I09.delta": 0.630, "Icrisi.omega": -0.054, "Icrisi.delta": 0.808,
        "Cr02": -0.071, "Mar03": 0.138, "Mar08": -0.166,
    }  # fmt: skip
    assert study(ITALY, TRAINING, model, *italy_events())["parameters"] == approx(
        published, abs=0.02
    )
    tested = study(ITALY, "--from 1998-04 --to 2012-12 --log --holdout 24", model, *italy_events())
    # A better fit, and a worse forecast than any of the plain models.
    assert row_of(tested["ranking"], model="intervention")["one_step_mape"] > 11.2


def test_italy_outliers():
    model = "--model intervention --order 0,0,0 --seasonal-order 0,1,1 --outliers"
    found = study(ITALY, TRAINING, model, *italy_events("I07", "I09", "Icrisi"))["parameters"]
    assert [name[-7:] for name in found if ".20" in name] == ["2002-12", "2005-05"]


def test_airmiles():
    pulses = ["a=pulse@1996-12", "b=pulse@1997-01", "c=pulse@2002-12", "d=pulse@2001-09"]
    result = study(
        "airmiles",
        "--model intervention --log --order 0,1,1 --seasonal-order 0,1,1",
        *(f"--event {event}" for event in [*pulses, "d=pulse_first_order@2001-09"]),
    )
    published = [-0.3827, -0.6497, 0.0989, -0.0692, 0.0810, -0.0949, -0.2715, 0.8139]
    assert values(result) == approx(published, abs=0.002)


def test_ozone():
    """`summer` counts 1, 2, 3 in June to October from 1966 on, and `winter` in the other months."""
    table = pd.read_csv(reference_file("data/la_ozone.csv"))
    inputs = ["summer", "winter"]
    table[inputs] = table.groupby(table.index % 12)[inputs].cumsum()  # 1 / (1 - B^12)
    table.to_csv("ozone.csv", index=False)
    result = analyse(
        "--csv",
        Path("ozone.csv"),
        "--model intervention --order 0,0,1 --seasonal-order 0,1,1",
        "--event step=step@1960-01 --driver summer --driver winter",
    )
    assert values(result) == approx([0.2668, -0.7666, -1.3306, -0.2394, -0.0802], abs=0.002)


def test_co2():
    model = "--model intervention --order 0,1,1 --seasonal-order 0,1,1 --outliers --critical 3"
    published = {"ma1": -0.5924, "sma1": -0.8273, "innovational.1998-09": 2.6771}
    assert study("co2_alert", model)["parameters"] == approx(published, abs=0.005)


def test_nile():
    result = study("nile", "--model intervention --order 0,0,0 --outliers --breaks --critical 3")
    published = {"mean": 1097.75, "shift.1899": -242.2289, "additive.1913": -399.5211}
    assert result["parameters"] == approx(published, abs=0.001)
    assert "shift.1899" in study("nile", "--model intervention")["parameters"]
