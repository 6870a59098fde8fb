"""`forecaster override` and `forecaster explain`."""

import pytest
from typer.testing import CliRunner

from forecaster.cli import app
from forecaster.errors import UsageError
from forecaster.explanations.explain import explain
from forecaster.warehouse.output.read_views import open_published
from forecaster.warehouse.output.sku_lookup import read_sku
from tests.planning.planner import items, links
from tests.support import SEASON, muffler


def caller(warehouse):
    def call(*arguments):
        result = CliRunner().invoke(
            app, [*arguments, "--db", warehouse.url], catch_exceptions=False
        )
        assert result.exit_code == 0, result.output
        return " ".join(result.output.split())

    return call


def test_overrides_are_set_listed_and_cleared(warehouse):
    warehouse.sell({"A-100": [5] * 12, "B": [5] * 12})
    warehouse.run()
    call = caller(warehouse)
    assert call("override") == "No overrides."
    call("override", "a-100", "2025-02", "30")
    said = call("override", "A-100", "2025-02", "40", "--author", "Ann", "--note", "[b]fair[/b]")
    assert "A-100 2025-02 40.0 5.0 applied Ann [b]fair[/b]" in said
    call("override", "A-100", "2025-03", "0")
    call("override", "B", "2025-03", "9")
    assert list(warehouse.view("forecast_current")["units"][:3]) == [5, 40, 0]
    assert call("override").count("applied") == 3
    assert call("override", "b").count("applied") == 1
    for arguments, message in [
        (["A100", "2025-02", "1"], "Did you mean 'A-100'"),
        (["A100", "--clear"], "Did you mean 'A-100'"),
        (["B", "2024-12", "1"], "2024-12 is over"),
        (["B", "2025-02", "nan"], "lack a value"),
        (["--clear"], "takes a SKU"),
    ]:
        with pytest.raises(UsageError, match=message):
            call("override", *arguments)
    warehouse.execute(
        "INSERT INTO forecast_overrides (sku, month_start, quantity) VALUES ('B', '2024-01-01', 1)"
    )
    assert call("override", "A-100", "2025-02", "--clear") == "Cleared 1 override."
    assert call("override", "b", "--clear") == "Cleared 1 override."
    assert list(warehouse.view("forecast_overrides")["quantity"]) == [0, 1]


def test_explain_reads_only_what_is_published(warehouse):
    warehouse.sell(
        {"A": SEASON * 4, "2P": muffler("2P")[:70], "OLD": [9] * 9, "GONE": [3] + [0] * 40}
    )
    warehouse.put("items", items(A={"description": "Front pipe"}, SOON={"like_sku": "A"}))
    warehouse.put("supersessions", links(("OLD", "NEW", None, 2)))
    warehouse.put("stockouts", {"sku": ["A"], "date": ["2022-03-01"]})
    warehouse.run()
    warehouse.execute("DROP TABLE movements")
    call = caller(warehouse)
    call("override", "A", "2025-03", "200", "--author", "Ann", "--note", "Trade fair")
    said = call("explain", "a")
    for words in (
        "A | Front pipe",
        "Phase: maturity",
        "2025-03 is overridden by Ann: 200 in place of",
        "Trade fair",
        "out of stock in 2022-03",
        "July is its strongest month",
        "Tested on 12 recent months",
        "lead time of 30 days in 95% of cases",
    ):
        assert words in said
    with open_published(warehouse.settings()) as db:
        texts = {
            sku: " ".join(" ".join(lines) for lines in explain(read_sku(db, sku)).values())
            for sku in ("2P", "OLD", "NEW", "GONE", "SOON")
        }
    assert "before its end of life" in texts["2P"]
    assert "replaced by NEW" in texts["OLD"]
    assert "OLD (times 2)" in texts["NEW"]
    assert "Nothing has sold since" in texts["GONE"]
    assert "as A did" in texts["SOON"]
    assert not {"nan", "None", "NaT"} & set(" ".join(texts.values()).replace(".", " ").split())
    with pytest.raises(UsageError, match="Did you mean 'SOON'"):
        call("explain", "SOOON")
