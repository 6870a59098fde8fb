"""What planners did with a release still stands, and the workbook that it exported comes back.

The changes that stand are `TYPED`, in `v0_2/story.py`.
"""

from datetime import date

import pytest

from tests.release.probes import TODAY, typed_into
from tests.release.released import RELEASES
from tests.release.stored import each

pytestmark = each([release for release in RELEASES if release.workbook.exists()])


def planned(stored):
    """The cells of the views that a workbook can decide."""
    skus = stored.view("forecast_sku_current").set_index("sku")
    cleaning = stored.view("forecast_cleaning_current").query("sku == 'PROMOTED'")
    corrected = cleaning[cleaning["reason"].str.contains("correction")]
    months = corrected["month_start"].dt.strftime("%Y-%m")
    alerts = stored.view("forecast_alerts_current").query("kind == 'running_ahead'")
    return {
        "lead time": skus.loc["007", "lead_time_days"],
        "service level": skus.loc["007", "service_level"],
        "phase": skus.loc["NEW", "phase"],
        "end date": str(skus.loc["NEW", "end_date"]),
        "corrected": months.tolist(),
        "June": corrected.loc[months == "2024-06", "cleaned"].tolist(),
        "not yet seen": alerts["sku"].tolist(),
    }


STANDING = {
    "lead time": 60,
    "service level": 0.9,
    "phase": "decline",
    "end date": "2025-10-31",
    "corrected": ["2024-06", "2024-07"],
    "June": [210],
    "not yet seen": ["NEW"],
}


def test_the_edits_outlast_new_runs_and_can_still_be_undone(stored):
    overrides = stored.overridden()
    assert planned(stored) == STANDING
    for only in ([], ["--sku", "007", "--sku", "NEW", "--sku", "PROMOTED"]):
        stored.cli("run", "--as-of", TODAY, *only)
        assert planned(stored) == STANDING
        assert stored.overridden() == overrides

    assert "Ann" in stored.cli("override", "--batches")
    stored.cli("override", "--undo", "ann.xlsx")
    stored.cli("run", "--as-of", TODAY)
    undone = planned(stored)
    assert stored.overridden() == {("007", "2025-03"): 140.5}
    assert (undone["lead time"], undone["service level"]) == (45, 0.98)  # as in `items`
    assert [name for name in STANDING if undone[name] == STANDING[name]] == []


def test_the_workbook_is_imported_with_its_changes_and_no_others(stored, release):
    overrides = stored.overridden()
    stored.cli("import", release.workbook)
    stored.assert_whole()

    cells = [
        ("Forecast", "FADING", "2025-02", 55),
        ("Forecast", "PROMOTED", "2025-02", None),  # takes Ann's back
        ("Forecast", "PROMOTED", "Sold 2024-06", 190),
        ("Forecast", "007", "Lead time, days", 20),
        ("Forecast", "NEW", "End date", date(2025, 9, 30)),
        ("Families", "Wipers", "2025-04", 0.5),
        ("Alerts", "NEW", "Seen", "x"),
    ]
    forecast = stored.view("forecast_current").set_index(["sku", "month_start"])["quantity"]
    stored.cli("import", typed_into(release.workbook, cells, "bob.xlsx", by="Bob"))
    del overrides["PROMOTED", "2025-02"]
    overrides["FADING", "2025-02"] = 55
    overrides["PROMOTED", "2025-04"] = 1.5 * forecast["PROMOTED", "2025-04-01"]
    assert stored.overridden() == pytest.approx(overrides, abs=0.01)

    stored.cli("run", "--as-of", TODAY)
    changed = {"lead time": 20, "end date": "2025-09-30", "June": [190], "not yet seen": []}
    assert planned(stored) == STANDING | changed
