"""The published bands, and how an override moves them. The outlook and the views go by this."""

from statistics import NormalDist

BAND_LEVELS = {"lower_95": 0.025, "lower_80": 0.1, "upper_80": 0.9, "upper_95": 0.975}
_OVERRIDE_DOUBT = 0.1  # the standard deviation of what one adds, as a share of it (judgement)


def added_share(level: float) -> float:
    """What each unit that an override adds to the forecast adds to its quantile at `level`."""
    return round(max(1 + _OVERRIDE_DOUBT * NormalDist().inv_cdf(level), 0.0), 4)
