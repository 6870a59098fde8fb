import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

import forecaster
from tests.support import AS_OF, SEASON, movements, muffler


def test_frames_hold_what_the_views_hold(sqlite):
    rows = movements({"A": SEASON * 3, "B": muffler("1P")})
    sqlite.put("movements", rows)
    sqlite.run({"forecast.horizon": 5})
    ours = forecaster.forecast(rows, as_of="2025-01-01", horizon=5).forecast
    columns = ["sku", "month_start", "quantity", "units", "lower_95", "upper_80", "model"]
    assert_frame_equal(ours[columns], sqlite.view("forecast_current")[columns], check_dtype=False)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"quantity": ["n/a"]}, "no readable quantity, such as 'n/a'"),
        ({"date": ["2024-02-30"]}, "no readable date"),
        ({"sku": [" "]}, "no readable sku"),
        ({"date": ["2030-01-01"]}, "no movements before 2025-01-01"),
    ],
)
def test_bad_rows_are_named(change, message):
    rows = pd.DataFrame({"sku": ["A"], "date": ["2024-12-01"], "quantity": [1]} | change)
    with pytest.raises(forecaster.ForecasterError, match=message):
        forecaster.forecast(rows, as_of=AS_OF)


def test_sales_with_the_wrong_sign_are_refused():
    rows = movements({"A": [-sold for sold in SEASON]})
    with pytest.raises(forecaster.ForecasterError, match=r"100% .* negative.* sign of `quantity`"):
        forecaster.forecast(rows, as_of=AS_OF)
