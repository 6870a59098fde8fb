"""Each SKU's route, and the case study's models for it under policy `classic`.

A SKU that sells in under half of the months takes the route `sparse`. Any other takes `short`
in its first year (`lifecycle.short_months`). A new product (launched inside the data, in
introduction or growth) then takes `new`. Policy `auto` has its models for each route in
`forecasting/ensemble/members.py`. An item with no whole month of sales has no route: it follows a
like item or earlier launches (`outlook/launches.py`), or else repeats its first sales.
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


def auto_route(found: Diagnosis, rules: LifecycleSettings) -> Texts:
    """The route, with declining SKUs apart from the other established ones."""
    routes = classic_route(found, rules)
    routes[(routes == "established") & (found.phase == "decline")] = "declining"
    return routes
