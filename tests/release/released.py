"""The releases, what each offered as `regenerate.py` recorded it, and how to see that it is there.

A release's folder holds `story.py`, with its `tables()` and the commands that `fill(url)` a
database, and what `regenerate.py` made of that.
"""

import json
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path


@dataclass(frozen=True)
class Release:
    name: str  # of its folder
    commit: str
    revision: str  # of its output tables

    def __str__(self):
        return self.name

    @property
    def folder(self):
        return Path(__file__).parent / self.name

    @property
    def story(self):
        return import_module(f"tests.release.{self.name}.story")

    @property
    def surface(self):
        return json.loads((self.folder / "surface.json").read_text("utf-8"))

    @property
    def workbook(self):
        """It exists if the release could import what it exported, which 0.1 could not."""
        return self.folder / "plan.xlsx"

    def dump(self, dialect):
        return self.folder / f"{dialect}.sql"


RELEASES = (
    Release("v0_1", commit="73edf75", revision="0001"),
    Release("v0_2", commit="9330c4e", revision="0002"),
)
FIRST, LATEST = RELEASES[0], RELEASES[-1]


def assert_kept(released, today):
    """Both are lists of names under headings. Today's may have more of either."""
    gone = [heading for heading in released if heading not in today] + [
        f"{heading}: {name}"
        for heading, names in released.items()
        for name in names
        if name not in today.get(heading, names)
    ]
    assert not gone, f"Released, and now gone: {gone}"


def assert_kept_in_order(released, today):
    """New names may stand anywhere."""
    assert_kept(released, today)
    assert {
        h: [name for name in today[h] if name in names] for h, names in released.items()
    } == released


def assert_only_appended(released, today):
    assert_kept(released, today)
    assert {
        heading: today[heading][: len(names)] for heading, names in released.items()
    } == released
