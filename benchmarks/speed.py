"""A whole `forecaster run` against the fit alone of statsforecast's AutoETS, on the same cores."""

import argparse
import shutil
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
from catalogue import AS_OF, MONTHS, add_day, demand, measure, write_warehouse
from statsforecast import StatsForecast
from statsforecast.models import AutoETS


def peer_seconds(sales: np.ndarray, cores: int) -> float:
    frame = pd.DataFrame(
        {
            "unique_id": np.arange(len(sales)).repeat(MONTHS),
            "ds": np.tile(np.arange(MONTHS), len(sales)),
            "y": sales.ravel().astype(float),
        }
    )
    StatsForecast([AutoETS(12)], freq=1).fit(frame[:MONTHS])  # loading is not counted
    started = time.perf_counter()
    StatsForecast([AutoETS(12)], freq=1, n_jobs=cores).fit(frame)
    return time.perf_counter() - started


def nights(warehouse: Path, sales: np.ndarray, cores: int) -> tuple[float, float]:
    """Seconds of the first run on a copy of it, and of the fourth, which also purges an old one.

    Each night has one more day's sales.
    """
    path, seconds = Path(shutil.copy(warehouse, warehouse.with_name("copy.db"))), []
    run = ("run", "--db", f"sqlite:///{path}", "--workers", str(cores))
    for day in range(4):
        as_of = str(np.datetime64(AS_OF) + day)
        seconds.append(measure(*run, "--as-of", as_of).seconds)
        add_day(path, sales, as_of)
    return seconds[0], seconds[-1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--skus", type=int, default=10_000)
    parser.add_argument("--cores", type=int, default=2)
    options = parser.parse_args()
    sales = demand(options.skus)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "warehouse.db")
        write_warehouse(path, sales, 200 * options.skus)
        # On either side of the peer, as a shared machine's speed drifts.
        rounds = [nights(path, sales, options.cores) for _ in range(2)]
        peer = peer_seconds(sales, options.cores)
        rounds += [nights(path, sales, options.cores) for _ in range(2)]
    print(f"AutoETS, fit alone: {peer:.1f} s")
    for name, seconds in zip(("first", "fourth"), np.transpose(rounds), strict=True):
        print(
            f"forecaster, {name} run: {np.median(seconds):.1f} s ({seconds.min():.1f} to "
            f"{seconds.max():.1f}), 1/{peer / np.median(seconds):.1f} of AutoETS"
        )


if __name__ == "__main__":
    main()
