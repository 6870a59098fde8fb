"""Forecast every SKU: python nightly.py [options of `forecaster run`]."""

import sys

from launch import launch

if __name__ == "__main__":
    sys.exit(launch(["run", *sys.argv[1:]]))
