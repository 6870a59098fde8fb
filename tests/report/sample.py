"""A published catalogue with one SKU of each kind, and codes that software likes to misread."""

import json
from datetime import date

import numpy as np
import pandas as pd

from forecaster.warehouse.output.set_overrides import set_overrides
from tests.support import AS_OF, SEASON, muffler

AWKWARD = {
    "007": "1E3",
    "1E3": "007",
    "=1+1": '=HYPERLINK("x")',
    "</script>": "<img src=x onerror=alert(1)></script><!--",
    "../CON": "bell\x07 return\rnew\nline _x0041_ \u2028 end",
    "a&b+c #d%20": "#N/A",
    "__proto__": "@SUM(1)",
    "Ü-東京": "Città",
}
FILLERS = [f"F{number}" for number in range(1, 211)]  # more than one file of sheets holds
KINDS = {
    "MATURE": SEASON * 4,
    "DECLINING": muffler("2P").tolist(),
    "NEW": [5, 9, 14, 22, 30, 41],
    "SPARSE": [0, 2, 0, 0, 0, 1, 0, 0, 3, 0] * 4,
    "DORMANT": [20] * 20 + [0] * 30,
    "ONE-MONTH": [12],
    "RETURNED": [6, 7, -9, 5, 6, 7, 8, -2],
    "SPIKE": [50, 54, 47] * 6 + [900] + [52, 46, 51] * 6,
    "SHORT": [60, 64, 58] * 8 + [2] + [61, 59] * 2,
    "SURGE": [40, 42, 38] * 10 + [400],
    "OLD": [30] * 24 + [0] * 6,
    "SUCCESSOR": [30] * 6,
}
SKUS = [*KINDS, "UNLAUNCHED", *AWKWARD, *FILLERS]


def publish_sample(warehouse):
    rng = np.random.default_rng(1)
    plain = {sku: rng.poisson(10, 30).tolist() for sku in AWKWARD}
    warehouse.sell(KINDS | plain | {sku: [3] + [0] * 29 for sku in FILLERS})
    items = [{"sku": sku, "description": text, "family": text} for sku, text in AWKWARD.items()]
    items += [
        {"sku": "MATURE", "description": "Rear silencer", "family": "Exhaust", "unit_price": 20.0},
        {"sku": "UNLAUNCHED", "launch_date": "2025-03-01", "like_sku": "MATURE"},
    ]
    warehouse.put("items", items)
    warehouse.put("supersessions", [{"old_sku": "OLD", "new_sku": "SUCCESSOR"}])
    warehouse.put("stockouts", [{"sku": "SHORT", "date": "2024-08-01"}])
    warehouse.put("events", [{"name": "fair", "sku": "SHORT", "start": "2025-04-01", "uplift": 1}])
    warehouse.run({"feed.check": False}, as_of=date(2024, 12, 1))
    typed = {"sku": "MATURE", "month_start": "2025-03-01", "quantity": 777, "note": "<b>Fleet</b>"}
    set_overrides(warehouse.settings(), pd.DataFrame([typed]))
    warehouse.run({"feed.check": False}, as_of=AS_OF)


def data_file(index, name):
    """What the shown edition's data file holds."""
    home = index.read_text(encoding="utf-8").split('src="')[1].split("report.js")[0]
    text = (index.parent / home / f"{name}.js").read_text(encoding="utf-8")
    return json.loads(text[text.index(",") + 1 : text.rindex(")")])
