"""A country's days off and moving feasts, from the `holidays` package."""

import re
import warnings
from collections import defaultdict
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache

import numpy as np
from dateutil.easter import easter

# All are judgements.
_MIN_DAYS_MOVED = 7  # by which a moving feast's date usually differs from the year before
_SAME_FEAST_DAYS = 10  # a holiday that is always so near a feast is part of it
_SAME_FEAST_FIXED_DAYS = 65  # the same, if the gap never changes
_MIN_SHARE_OF_YEARS = 0.6  # in which a feast is held
_MOST_FEASTS = 6


@dataclass(frozen=True)
class PublicHolidays:
    days_off: list[date]  # holidays that are not on the weekend
    days_on: list[date]  # weekend days that are worked to make up for some
    weekend: frozenset[int]  # 0 is Monday
    feasts: dict[str, list[date]]  # the first day of each time


@cache
def public_holidays(country: str, first_year: int, last_year: int) -> PublicHolidays:
    """`country` is an ISO 3166 code, with any subdivision after a hyphen."""
    import holidays  # slow to import

    code, _, region = country.partition("-")
    years = range(first_year, last_year + 1)
    with warnings.catch_warnings(action="ignore"):  # of years that a lunar table does not reach
        # In one language, or the feasts' names would follow the machine's locale.
        known = holidays.country_holidays(
            code, subdiv=region or None, years=years, expand=False, language="en_US"
        )
    named = defaultdict(list)
    for day in sorted(known):
        for name in known.get_list(day):
            named[re.sub(r"\s*\(.*\)", "", name)].append(day)
    weekend = frozenset(known.weekend)
    return PublicHolidays(
        days_off=[day for day in sorted(known) if day.weekday() not in weekend],
        days_on=sorted(day for day in known.weekend_workdays if day.year in years),
        weekend=weekend,
        feasts=_feasts(named, years),
    )


def _feasts(named: dict[str, list[date]], years: range) -> dict[str, list[date]]:
    """Easter is always one: people buy for it also where it brings no day off."""
    feasts = {"Easter": [easter(year) for year in years]}
    # The longest holidays first, so that an eve or a second day does not stand for its feast.
    for name in sorted(named, key=lambda name: (-len(named[name]), len(name), name)):
        days = named[name]
        earlier = [date.min, *days[:-1]]
        firsts = [
            day for day, last in zip(days, earlier, strict=True) if day - last > timedelta(30)
        ]
        regular = _MIN_SHARE_OF_YEARS * len(years) <= len(firsts) <= len(years) + 2
        if regular and _moves(firsts) and not any(_follows(firsts, f) for f in feasts.values()):
            feasts[name] = firsts
    return dict(list(feasts.items())[:_MOST_FEASTS])


def _moves(days: list[date]) -> bool:
    days_apart = np.diff([day.toordinal() for day in days])
    return bool(np.median(np.abs(days_apart - 365)) > _MIN_DAYS_MOVED)


def _follows(days: list[date], feast: list[date]) -> bool:
    """As Good Friday and Whit Monday follow Easter."""
    gaps = np.array([[(day - other).days for other in feast] for day in days])
    nearest = gaps[np.arange(len(days)), np.abs(gaps).argmin(axis=1)]
    reach = _SAME_FEAST_FIXED_DAYS if np.ptp(nearest) <= 1 else _SAME_FEAST_DAYS
    return bool(np.abs(nearest).max() <= reach)
