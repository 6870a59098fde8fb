"""`planning.inbox`."""

import os
import shutil
from pathlib import Path

import pytest

from forecaster import inbox as module
from forecaster.settings.loading import load_settings
from tests.workbook.support import Workbook, call, is_edited, run, standing

INBOX = {"planning.inbox": "inbox"}


@pytest.fixture
def inbox():
    Path("inbox").mkdir()
    return Path("inbox")


def names(folder):
    return sorted(path.name for path in folder.iterdir() if path.is_file())


def note(path):
    return Path(f"{path} - note.txt").read_text(encoding="utf-8-sig")


def test_a_night_with_every_kind_of_file(planned, copy, inbox):
    good = copy().type("A-1", "2025-03", 120).type("A-1", "Lead time, days", 60)
    content = good.save(inbox / "z first.xlsx", by="Ann").read_bytes()
    copy().type("A-1", "2025-03", 150).type("B-1", "2025-03", 1).save(inbox / "a later.xlsx")
    copy().type("B-1", "2025-04", "many").save(inbox / "bad.xlsx")
    copy().type("B-1", "2025-05", 5).save(inbox / "open.xlsx")
    others = {"~$open.xlsx": b"", "Thumbs.db": b"x", "plan.csv": b"sku,2025-03\nA-1,5\n"}
    for name, held in (others | {"copying.xlsx": content[:999], "cut.xlsx": content[:999]}).items():
        (inbox / name).write_bytes(held)
    for name in ("z first.xlsx", "cut.xlsx"):
        os.utime(inbox / name, (1e9, 1e9))
    assert not run(planned, INBOX, skus=["A-1"]).warnings
    assert standing(planned) == {}

    warnings = run(planned, INBOX).warnings
    assert standing(planned) == {"A-1 forecast 2025-03": 120, "A-1 lead_time_days": 60}
    assert planned.view("forecast_sku_current").set_index("sku")["lead_time_days"]["A-1"] == 60
    assert names(inbox) == ["Thumbs.db", "copying.xlsx", "open.xlsx", "~$open.xlsx"]
    assert "A-1, lead time: 10 days -> 60 days" in note(inbox / "done" / "z first.xlsx")
    for name, said in {
        "a later.xlsx": "Ann has since set it to 120",
        "bad.xlsx": "'many', not a number",
        "cut.xlsx": "incomplete",
        "plan.csv": "not an .xlsx workbook",
    }.items():
        assert (inbox / "refused" / name).exists()
        assert said in note(inbox / "refused" / name)
    assert len(warnings) == 6
    assert is_edited(Workbook(inbox / "latest" / "plan.xlsx").cell("A-1", "2025-03"))

    (inbox / "~$open.xlsx").unlink()
    (inbox / "copying.xlsx").write_bytes(content)
    assert module.take_workbooks(planned.settings(), inbox) == []
    assert "is batch 1 again" in note(inbox / "done" / "copying.xlsx")
    assert standing(planned)["B-1 forecast 2025-05"] == 5


def test_a_workbook_that_cannot_be_moved_is_applied_once(planned, copy, inbox):
    copy().type("A-1", "2025-03", 120).save(inbox / "plan.xlsx")
    (inbox / "done").symlink_to("nowhere")
    settings = planned.settings()
    assert "cannot be moved" in module.take_workbooks(settings, inbox)[0]
    call(planned, "override", "A-1", "2025-03", "--clear")
    (inbox / "done").unlink()
    assert module.take_workbooks(settings, inbox) == []
    assert standing(planned) == {}
    shutil.copy(inbox / "done" / "plan.xlsx", inbox)
    module.take_workbooks(settings, inbox)
    assert [name for name in names(inbox / "done") if "note" not in name] == [
        "plan (2).xlsx",
        "plan.xlsx",
    ]


def test_changes_saved_into_the_latest_workbook_are_not_lost(planned, inbox):
    module.leave_latest(planned.settings(), inbox)
    latest = inbox / "latest" / "plan.xlsx"
    Workbook(latest).type("A-1", "2025-03", 120).save(latest)
    lock = latest.with_name(".~lock.plan.xlsx#")
    lock.touch()
    assert len(run(planned, INBOX).warnings) == 2
    lock.unlink()
    assert not run(planned, INBOX).warnings
    assert standing(planned) == {"A-1 forecast 2025-03": 120}
    assert is_edited(Workbook(latest).cell("A-1", "2025-03"))


def test_a_workbook_saved_beside_the_latest_is_taken(planned, copy, inbox):
    module.leave_latest(planned.settings(), inbox)
    copy().type("A-1", "2025-03", 120).save(inbox / "latest" / "ann.xlsx")
    assert module.take_workbooks(planned.settings(), inbox) == []
    assert standing(planned) == {"A-1 forecast 2025-03": 120}
    assert names(inbox / "latest") == ["plan.xlsx"]


def test_a_share_that_is_away_does_not_stop_the_night(planned):
    away = {"planning.inbox": "share/inbox"}
    assert "The inbox could not be read" in run(planned, away).warnings[0]
    assert not Path("share").exists()


def test_a_relative_inbox_starts_at_the_settings_file(tmp_path):
    Path("etc").mkdir()
    Path("etc/f.toml").write_text("planning.inbox = 'in'")
    assert load_settings(Path("etc/f.toml")).planning.inbox == tmp_path / "etc" / "in"
