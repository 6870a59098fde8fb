"""Time the report against the run that it shows, and its overview in headless Chromium.

    python benchmarks/report.py --skus 10000

The catalogue is generated. Needs Playwright, and `chromium` on PATH.
"""

import argparse
import os
import shutil
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

import psutil
from catalogue import AS_OF, demand, measure, write_warehouse
from playwright.sync_api import sync_playwright

QUIET = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]
# Milliseconds from an action to the frame that shows its result.
TIMED = """async ([selector, text]) => {
    const start = performance.now(), target = document.querySelector(selector);
    if (text === null) target.click();
    else { target.value = text; target.dispatchEvent(new Event("input")); }
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    return performance.now() - start;
}"""
# Milliseconds from opening the page to the first frame that has an element.
SEEN = """async (selector) => {
    while (!document.querySelector(selector)) await new Promise(requestAnimationFrame);
    return performance.now();
}"""


def describe_items(path: Path) -> None:
    with closing(sqlite3.connect(path)) as db, db:
        db.execute("ALTER TABLE items ADD description TEXT")
        db.execute(
            "UPDATE items SET description = "
            "'Generated part ' || (rowid * 7919 % 100003) || ' for model ' || (rowid % 997)"
        )


def browse(index: Path) -> dict[str, float]:
    with sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        page = browser.new_page()
        page.goto(index.as_uri())
        opened = page.evaluate(SEEN, ".pager")
        query = "model 42"
        keys = [
            page.evaluate(TIMED, [".filters input", query[:length]])
            for length in (*range(1, len(query) + 1), 0)
        ]
        sorts = [
            page.evaluate(TIMED, [f"th [name={name}]", None])
            for name in ("description", "min_stock", "phase")
        ]
        start = page.evaluate("document.querySelector('#skus a').click(), performance.now()")
        shown = page.evaluate(SEEN, "h1")
        return {
            "open the overview": opened,
            "slowest keystroke": max(keys),
            "slowest sort": max(sorts),
            "open a sheet": shown - start,
        }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--skus", type=int, default=10_000)
    count = parser.parse_args().skus
    with tempfile.TemporaryDirectory() as scratch:
        database, out = Path(scratch, "warehouse.db"), Path(scratch, "report")
        write_warehouse(database, demand(count), 200 * count)
        describe_items(database)
        db = f"--db=sqlite:///{database.as_posix()}"
        load = psutil.getloadavg()[0]
        run = measure("run", db, "--as-of", AS_OF)
        report = measure("report", db, "--out", str(out))
        size = sum(file.stat().st_size for file in out.rglob("*")) / 1e6
        print(f"{count:,} SKUs; {os.cpu_count()} cores; load {load:.1f} at the start")
        for name, cost in (("run", run), ("report", report)):
            print(f"{name}: {cost.seconds:.1f} s, {cost.gigabytes:.2f} GB")
        print(f"report / run: {report.seconds / run.seconds:.2f}; {size:.0f} MB on disk")
        for action, milliseconds in browse(out / "index.html").items():
            print(f"{action}: {milliseconds:.0f} ms")


if __name__ == "__main__":
    main()
