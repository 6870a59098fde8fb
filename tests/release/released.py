"""What the release offered, as `regenerate.py` recorded it, and how to see that it is all there."""

import json

from tests.release.probes import FOLDER

RELEASED = json.loads((FOLDER / "data" / "surface.json").read_text("utf-8"))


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
