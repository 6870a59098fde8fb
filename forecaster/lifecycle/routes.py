"""Which models a SKU gets: `AUTO` by default, and the case study's table under policy `classic`.

A SKU that sells in under half of the months takes the route `sparse`. Any other takes `short`
in its first year (`lifecycle.short_months`). A new product (launched inside the data, in
introduction or growth) then takes `new`.

The names are those of `models/registry.py`; `pooled` and `by_age` are files of
`forecasting/ensemble/`. Under `auto`, `bass` starts from the catalogue's earlier launches. An item
with no whole month of sales has no route: it follows a like item or earlier launches
(`planning/planned_launches.py`), or else repeats its first sales.
"""

import numpy as np

from forecaster.arrays import Texts
from forecaster.lifecycle.phase import Diagnosis
from forecaster.settings.forecast import LifecycleSettings

# Held-out months choose within a tier. The next tier is tried only if no model of one fits.
Tiers = tuple[tuple[str, ...], ...]
_LEVEL = ("ses", "moving_average")
CLASSIC: dict[str, Tiers] = {
    "dormant": (("zero",),),
    "sparse": (("tsb", "moving_average"),),
    "short": (_LEVEL,),
    "new": (("bass_k",), ("bass",), _LEVEL),
    "established": (("gompertz", "holt_winters_add", "holt_winters_mul"), _LEVEL),
}


def classic_table(forced: str | None) -> dict[str, Tiers]:
    """A forced model goes first on every route but the dormant one."""
    if not forced:
        return CLASSIC
    return {name: ((forced,), *tiers) for name, tiers in CLASSIC.items()} | {
        "dormant": CLASSIC["dormant"]
    }


def classic_route(found: Diagnosis, rules: LifecycleSettings) -> Texts:
    young = (found.phase == "introduction") | (found.phase == "growth")
    return np.select(
        [
            found.phase == "dormant",
            found.selling_share < rules.sparse_share,
            found.age < rules.short_months,
            young & (found.launched | found.given),
        ],
        ["dormant", "sparse", "short", "new"],
        "established",
    ).astype(object)


# Policy `auto`: each route's members, with the weights that its back-tests start from (tuned).
Weights = dict[str, dict[str, float]]  # by route, then member
AUTO: Weights = {
    "sparse": {
        "pooled": 8,
        "imapa": 1.5,
        "tsb": 0.5,
        "ses": 1,
        "seasonal_average": 1.8,
        "moving_average": 0.2,
    },
    "short": {
        "pooled": 8,
        "ses": 1.5,
        "naive": 1,
        "damped_trend": 1.5,
        "seasonal_average": 1,
        "bass": 0.5,
        "by_age": 3,
    },
    "new": {
        "pooled": 8,
        "ses": 1.5,
        "naive": 0.5,
        "damped_trend": 1,
        "imapa": 1,
        "seasonal_average": 0.5,
        "bass": 0.5,
        "bass_k": 0.2,
        "by_age": 2,
    },
    "established": {
        "pooled": 6,
        "ses": 1,
        "imapa": 1,
        "seasonal_average": 1,
        "damped_trend": 0.7,
        "theta": 1,
        "gompertz": 0.5,
        "holt_winters_add": 0.3,
        "holt_winters_mul": 0.3,
        "moving_average": 0.3,
        "seasonal_naive": 0.3,
        "by_age": 1,
    },
    "declining": {
        "pooled": 6,
        "ses": 1,
        "imapa": 1,
        "naive": 0.3,
        "seasonal_average": 0.5,
        "damped_trend": 0.7,
        "theta": 1,
        "gompertz": 1,
        "holt_winters_add": 0.2,
        "holt_winters_mul": 0.2,
        "moving_average": 0.3,
        "seasonal_naive": 0.1,
        "by_age": 1.5,
    },
}
MEMBERS = tuple(sorted({name for weights in AUTO.values() for name in weights}))


def auto_route(found: Diagnosis, rules: LifecycleSettings) -> Texts:
    """The route, with declining SKUs apart from the other established ones."""
    routes = classic_route(found, rules)
    routes[(routes == "established") & (found.phase == "decline")] = "declining"
    return routes
