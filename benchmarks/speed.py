"""A whole `forecaster run` against the fit alone of statsforecast's AutoETS, on the same cores."""

import argparse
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


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--skus", type=int, default=10_000)
    parser.add_argument("--cores", type=int, default=2)
    options = parser.parse_args()
    sales = demand(options.skus)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "warehouse.db")
        write_warehouse(path, sales, 200 * options.skus)
        run = ("run", "--db", f"sqlite:///{path}", "--workers", str(options.cores))
        # Each night has one more day's sales. The fourth is like any later one: it also purges.
        nights = []
        for day in range(4):
            as_of = str(np.datetime64(AS_OF) + day)
            nights.append(measure(*run, "--as-of", as_of).seconds)
            add_day(path, sales, as_of)
    peer = peer_seconds(sales, options.cores)
    print(f"AutoETS, fit alone: {peer:.1f} s")
    for name, seconds in (("first", nights[0]), ("fourth", nights[-1])):
        print(f"forecaster, {name} run: {seconds:.1f} s, 1/{peer / seconds:.1f} of AutoETS")


if __name__ == "__main__":
    main()
