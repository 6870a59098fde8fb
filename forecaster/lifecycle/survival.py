"""How likely a SKU is to stop selling, and when, learned from the catalogue's own past.

A discrete-time survival model (Gensheimer and Narasimhan 2019). From a history's shape and age, a
network gives the log odds that its last sale is already past, and that it falls in each month to
come. Nobody records that a part has died, so a SKU that is silent at the end of the data counts as
dead with the chance that it does not come back (`comebacks.py`), and otherwise as still alive.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import expit, logit

from forecaster.arrays import Floats, Ints, divide, masked_mean, trailing
from forecaster.lifecycle.comebacks import Comebacks, learn_comebacks
from forecaster.models.base import Series
from forecaster.models.network import Network, train_network
from forecaster.months import YEAR

# Judgements, unless marked.
REACH = 3 * YEAR  # months ahead
_STRETCHES = np.array([0, 1, 3, 6, 9, 12, 18, 24])  # months ahead from which one hazard holds
_MIN_LEDGER = 15  # months; a shorter one cannot tell an end from an off-season
_MIN_ENDS = 8
MAX_SKUS, _MAX_EXAMPLES, _MAX_ORIGINS = 3_000, 16_000, 60
_OLD = 4 * YEAR  # the greatest age that is told apart
_DECAY = 0.3  # of the network's weights (tuned)
_FAINT = 0.05  # of its best quarter: a SKU has run out
_RUN_OUTS_END = 0.8  # the share of those that must then have stopped


@dataclass(frozen=True)
class Survival:
    comebacks: Comebacks
    trusts_curves: bool  # too few SKUs have ended, and those that faded out did not linger
    usual: Floats  # the catalogue's log odds of an end in a month of each of `_STRETCHES`
    network: Network | None  # None where too few SKUs have ended

    def chances(self, series: Series) -> Floats:
        """(SKU, month ahead): of a sale in that month or any later one, for `REACH` + 1 months."""
        if not self.network:
            return np.ones((len(series), REACH + 1))
        features = _features(series, self.comebacks)
        hazards = expit(_log_odds(self.usual, features) + self.network(features))
        stretch = np.searchsorted(_STRETCHES, np.arange(-1, REACH), side="right")
        return np.cumprod(1 - hazards[:, stretch], axis=1).round(8)


def learn_survival(series: Series) -> Survival:
    series = series.take(np.flatnonzero(series.length > 0)[:MAX_SKUS])
    comebacks = learn_comebacks(series)
    back = comebacks.chance(series)
    ended = (1 - back)[series.silent > 0].sum()
    if series.width < _MIN_LEDGER or ended < _MIN_ENDS:
        return Survival(comebacks, _run_outs_end(series), np.zeros(0), None)
    origins = range(1, min(_MAX_ORIGINS + 1, series.width))
    share = min(len(series), _MAX_EXAMPLES // len(origins))
    examples = []
    for ago in origins:  # SKUs take turns
        rows = (np.arange(share) + ago * share) % len(series)
        past = series.take(rows).before(ago)
        alive = (past.length > 0) & (past.silent < 2 * YEAR)
        last = ago - 1 - series.take(rows[alive]).silent
        outcomes = _outcomes(last, back[rows[alive]], ago)
        examples.append((_features(past.take(alive), comebacks), *outcomes))
    features, months, ends = map(np.concatenate, zip(*examples, strict=True))
    usual = logit((ends.sum(axis=0) + 0.1) / (months.sum(axis=0) + 100))[1:]
    first_guess = _log_odds(usual, features)

    def gradient(rows: Ints, outputs: Floats) -> Floats:
        return months[rows] * expit(first_guess[rows] + outputs) - ends[rows]

    network = train_network(features, np.ones(len(features)), ends.shape[1], gradient, _DECAY)
    return Survival(comebacks, False, usual, network)


def _log_odds(usual: Floats, features: Floats) -> Floats:
    """What the network adds to: the odds of no comeback (the first feature), then the usual."""
    return np.hstack([features[:, :1], np.tile(usual, (len(features), 1))])


def _outcomes(last: Ints, back: Floats, seen: int) -> tuple[Floats, Floats]:
    """(SKU, stretch): the months at risk and the ends, of the `seen` months after an origin.

    `last` is the month ahead of the last known sale, and `back` the chance of another.
    """
    ahead, last = np.arange(-1, REACH), np.maximum(last, -1)[:, None]
    at_risk = np.where(ahead <= last, 1.0, back[:, None]) * (ahead < seen)
    ends = (ahead == last) * (1 - back[:, None])
    firsts = np.append(0, _STRETCHES + 1)
    return np.add.reduceat(at_risk, firsts, axis=1), np.add.reduceat(ends, firsts, axis=1)


def _features(series: Series, comebacks: Comebacks) -> Floats:
    """(SKU, feature). The small offsets keep logarithms finite."""
    y, seen = series.values, series.observed
    best = trailing(y, 6).max(axis=1, initial=0.0) / np.clip(series.length, 1, 6)
    month, quarter, half, year = (masked_mean(y[:, -n:], seen[:, -n:]) for n in (1, 3, 6, YEAR))
    season = np.s_[:, -YEAR - 3 : -YEAR]
    year_before = masked_mean(y[season], seen[season], np.nan)
    year_before = np.where(np.isnan(year_before), year, year_before)
    late = series.start > 0
    age = np.where(late, np.clip(series.length, 1, _OLD), _OLD)
    table = [
        -logit(np.clip(comebacks.chance(series), 0.01, 0.998)),
        *(np.log(divide(recent, best) + 0.003) for recent in (month, quarter, half, year)),
        *(np.log(divide(quarter, usual + quarter, 0.5) + 0.02) for usual in (year, year_before)),
        *(masked_mean(y[:, -n:] > 0, seen[:, -n:]) for n in (3, YEAR, 2 * YEAR)),
        np.log1p(series.silent),
        np.log1p(divide(quarter, np.where(y > 0, y, np.inf).min(axis=1, initial=np.inf))),
        np.log(age),
        late * np.exp(-age / YEAR),
    ]
    return np.stack(table, axis=1)


def _run_outs_end(series: Series) -> bool:
    """Of the regular sellers that ran out a year ago or more, did most stop within half a year?"""
    quarters, sold = trailing(series.values, 3), series.values > 0
    regular = np.maximum.accumulate(trailing(sold, YEAR), axis=1) >= YEAR - 2
    faint = regular & (
        trailing(series.values, YEAR) / 4 < _FAINT * np.maximum.accumulate(quarters, axis=1)
    )
    since = faint.cumsum(axis=1) > 0
    cases = since[:, :-YEAR].any(axis=1)
    stopped = (sold & (since.cumsum(axis=1) > YEAR // 2)).sum(axis=1) < 3
    return bool((stopped[cases].sum() + 2) / (cases.sum() + 2) >= _RUN_OUTS_END)
