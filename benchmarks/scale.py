"""A large warehouse against a tenth of it, and `--sku` on it against `--sku` on the demo."""

import argparse
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path
from statistics import median

from catalogue import AS_OF, add_locations, demand, measure, write_warehouse


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--skus", type=int, default=100_000)
    parser.add_argument("--locations", type=int, default=0, help="with stock and open orders")
    options = parser.parse_args()
    large, locations = options.skus, options.locations
    with tempfile.TemporaryDirectory() as name:
        folder, seconds = Path(name), []
        for skus in (large // 10, large):
            path = folder / f"{skus}.db"
            write_warehouse(path, demand(skus), 200 * skus)
            if locations:
                add_locations(path, locations)
            with closing(sqlite3.connect(path)) as db:
                (rows,) = db.execute("SELECT COUNT(*) FROM movements").fetchone()
            run = ("run", "--db", f"sqlite:///{path}", "--as-of", AS_OF)
            cost = measure(*run)
            seconds.append(cost.seconds)
            print(
                f"{skus:,} SKUs, {rows:,} movements: {cost.seconds:.1f} s, {cost.gigabytes:.2f} GB"
            )
        print(f"Ten times the data takes {seconds[1] / seconds[0]:.1f} times as long")
        demo = ("--db", f"sqlite:///{folder / 'demo.db'}")
        measure("demo", *demo, folder=folder)
        commands = [(*run, "--sku", "P000123"), ("run", *demo, "--sku", "2P"), ("--help",)]
        rounds = [[measure(*command).seconds for command in commands] for _ in range(5)]
    one, small, start = (median(times) for times in zip(*rounds, strict=True))
    print(f"--sku: {one:.2f} s, {one / small:.2f} times the demo's {small:.2f} s")
    print(f"--help: {start:.2f} s")


if __name__ == "__main__":
    main()
