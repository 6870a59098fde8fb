"""What the firm's closed days do to a month's sales.

A closure that comes every year is already in the season, so a month's factor is its open share over
the usual one of that calendar month. All of a closed day's sales are taken as lost, unless earlier
closures show that customers only ordered on other days.
"""

import numpy as np

from forecaster.arrays import Floats, Ints
from forecaster.forecasting.calendar.departures import log_likelihoods, median
from forecaster.history.calendar import Calendar
from forecaster.months import YEAR

# All judgements.
_LOSSES = np.linspace(1, 0, 11)  # candidates for the share of a closed day's sales that is lost
_PENALTY = 1.0  # log odds against any but the first candidate: all of a weekday's sales are lost
_LEAST_OPEN = 0.02  # of a month


def closure_logs(calendar: Calendar, common: Floats, first_month: int, origin: int) -> Floats:
    """Log factors of the calendar's months, from the catalogue's departures up to `origin`."""
    seen = np.arange(origin - len(common), origin) - calendar.first
    past = np.arange(max(first_month - calendar.first, seen[0], 0), origin - calendar.first)
    candidates = np.array(
        [
            _logs(_with_unlisted_years(shares, common, seen), loss, past)
            for shares in calendar.closed_shares()
            for loss in _LOSSES
        ]
    )
    if not np.isfinite(common).any():
        return candidates[0]
    fits = log_likelihoods(common, candidates[:, seen])
    fits[1:] -= _PENALTY
    return candidates[fits.argmax()]


def _with_unlisted_years(shares: Floats, common: Floats, seen: Ints) -> Floats:
    """Years before the table's first had its closures too, where their sales dip to match.

    After its last year, months are NaN: as usual.
    """
    listed, shares = np.flatnonzero(shares), shares.copy()
    if len(listed):
        same_month = listed[0] + (seen - listed[0]) % YEAR  # in the table's first year
        first_listed = shares[np.minimum(same_month, len(shares) - 1)]
        dipped = (seen < listed[0]) & (common < np.log1p(-first_listed / 2))
        shares[seen[dipped]] = first_listed[dipped]
        shares[listed[-1] + 1 :] = np.nan
    return shares


def _logs(shares: Floats, loss: float, past: Ints) -> Floats:
    logs = np.log(np.maximum(1 - loss * shares, _LEAST_OPEN))
    counted = np.where(np.isin(np.arange(len(logs)), past), logs, np.nan)
    usual = np.nan_to_num(median(counted.reshape(-1, YEAR).T))
    return np.nan_to_num(logs - np.tile(usual, len(logs) // YEAR))
