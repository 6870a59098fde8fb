"""Which models a SKU gets: the case study's route table."""

import numpy as np

from forecaster.arrays import Texts
from forecaster.lifecycle.diagnosis import Diagnosis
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


def route(found: Diagnosis, rules: LifecycleSettings) -> Texts:
    young = (found.phase == "introduction") | (found.phase == "growth")
    return np.select(
        [
            found.phase == "dormant",
            found.selling_share < rules.sparse_share,
            found.age < rules.short_months,
            young & found.launched,
        ],
        ["dormant", "sparse", "short", "new"],
        "established",
    ).astype(object)
