"""Replay a CSV of `sku, date, quantity` (and `location`, `family`), and count the runs refused.

There is a run on the 1st of every month, and in a daily ledger's last `--months` also on the 2nd
and the 16th. Each is judged against the run before it three times: as it is, with all quantities
multiplied by 12, and with a random half of the SKUs gone. A sound run that is refused is forced.

Forecasts are compared only within a month. So a month with one run uses the naive model, which is
quick, and publishes the same sales as any other.
"""

import argparse
from collections import Counter
from collections.abc import Iterator
from datetime import date

import numpy as np
import pandas as pd

from forecaster.history.codes import Codes
from forecaster.history.feed import changes, refusal
from forecaster.history.frames import snapshot_of
from forecaster.history.snapshot import Snapshot
from forecaster.job import stages
from forecaster.job.in_memory import InMemory
from forecaster.job.training_inputs import training_digest
from forecaster.settings.loading import build_settings

DEFAULTS = build_settings({"compute.workers": 1})
NAIVE = build_settings({"compute.workers": 1, "forecast.model": "naive"})
LATER_NIGHTS = (2, 16)


def tonight(snapshot: Snapshot, last: InMemory | None) -> InMemory:
    """A run without a database. As in one, a later night reuses what it can of the training."""
    same = last and last.snapshot.origin == snapshot.origin
    same = same and training_digest(last.snapshot) == training_digest(snapshot)
    return InMemory(snapshot, last.state if same else None)


def past_problem(snapshot: Snapshot, published: InMemory | None) -> str | None:
    if published is None:
        return None
    skus = published.tables().sku.set_index("sku")
    return changes.rewritten(snapshot, skus, published.snapshot.origin)


def forecast_problem(night: InMemory, published: InMemory | None) -> str | None:
    if published is None or published.snapshot.origin != night.snapshot.origin:
        return None
    before, now = (changes.opening_totals(run.tables().forecast) for run in (published, night))
    new_sales = changes.latest_sales(night.snapshot) - changes.latest_sales(published.snapshot)
    if not changes.unexplained(before.sum(), now.sum(), new_sales, DEFAULTS.forecast.horizon):
        return None
    return changes.moved(before, now, new_sales, Codes())


def nights(dates: pd.Series, months: int) -> Iterator[tuple[date, bool]]:
    """Each run's day, and whether its month has several. The last run follows the last sale."""
    daily = (dates.dt.day > 1).any()
    end = dates.max() + (pd.Timedelta(days=1) if daily else pd.DateOffset(months=1))
    firsts = pd.date_range(dates.min() + pd.Timedelta(days=1), end, freq="MS")
    for left, first in zip(range(len(firsts), 0, -1), firsts, strict=True):
        later = [first.replace(day=day) for day in LATER_NIGHTS if daily and left <= months]
        days = [first, *(day for day in later if day <= end)]
        yield from ((day.date(), len(days) > 1) for day in days)


def faults(rows: pd.DataFrame, random: np.random.Generator) -> dict[str, pd.DataFrame]:
    skus = random.permutation(rows["sku"].unique())
    return {
        "times 12": rows.assign(quantity=rows["quantity"] * 12),
        "half lost": rows[~rows["sku"].isin(skus[::2])],
    }


def replay(rows: pd.DataFrame, months: int, late: int) -> Iterator[tuple[date, str, str | None]]:
    """The day, the case, and why it is refused."""
    items = rows.drop_duplicates("sku").filter(["sku", "family"])
    keys = [name for name in ("sku", "location", "date") if name in rows]
    rows = rows.groupby(keys, as_index=False)["quantity"].sum()
    random = np.random.default_rng(0)
    night = published = None
    for day, several in nights(rows["date"], months):
        posted = rows[rows["date"] < pd.Timestamp(day) - pd.Timedelta(days=late)]
        if posted.empty:
            continue
        if night:
            for case, faulty in faults(posted[["sku", "date", "quantity"]], random).items():
                snapshot = snapshot_of(faulty, day, Codes())
                problem = past_problem(snapshot, published) or refusal(snapshot, DEFAULTS.feed)
                yield day, case, problem
        snapshot = snapshot_of(posted, day, Codes(), items=items)
        night = tonight(snapshot, night)
        stages.run(night, DEFAULTS if several else NAIVE)
        broken = refusal(snapshot, DEFAULTS.feed)
        problem = broken or past_problem(snapshot, published) or forecast_problem(night, published)
        yield day, "sound" if day.day == 1 else "sound, later night", problem
        published = None if broken else night  # a run forced past a broken feed is no baseline


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file")
    parser.add_argument("--months", type=int, default=12, help="how many have later nights")
    parser.add_argument("--late", type=int, default=0, help="days until a sale is posted")
    options = parser.parse_args()
    codes = dict.fromkeys(["sku", "location", "family"], str)
    rows = pd.read_csv(options.file, dtype=codes, keep_default_na=False, parse_dates=["date"])
    runs, refused = Counter[str](), Counter[str]()
    for day, case, problem in replay(rows, options.months, options.late):
        runs[case] += 1
        refused[case] += bool(problem)
        if bool(problem) == case.startswith("sound"):
            print(f"{day}, {case}: {problem or 'Not refused.'}", flush=True)
    for case in sorted(runs):
        print(f"{case}: {refused[case]} of {runs[case]} refused")


if __name__ == "__main__":
    main()
