"""Forecast the named SKUs again, as from a button in the ERP: python single_sku.py CODE..."""

import sys

from launch import launch

if __name__ == "__main__":
    if len(sys.argv) < 2:
        print(__doc__, file=sys.stderr)
        sys.exit(2)
    sys.exit(launch(["run", *(f"--sku={code}" for code in sys.argv[1:])]))
