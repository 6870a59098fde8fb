"""All that the calendar does to a catalogue's months, but for its holidays' working days."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Self

import numpy as np

from forecaster.arrays import Floats, Texts
from forecaster.forecasting.calendar.closures import closure_logs
from forecaster.forecasting.calendar.departures import between, departures, in_common
from forecaster.forecasting.calendar.feasts import Feast
from forecaster.history.calendar import Calendar

CLOSED = "closed days"


@dataclass(frozen=True)
class CalendarEffects:
    first: int  # month
    closures: Floats  # log factors
    feasts: dict[str, Feast] = field(default_factory=dict)

    @classmethod
    def learn(cls, calendar: Calendar, sales: Floats, families: Texts, origin: int) -> Self:
        """`sales` (SKU, month) are without events and drivers, and NaN where unknown."""
        values = departures(sales)
        first, closures = origin - values.shape[1], np.zeros(calendar.end - calendar.first)
        if len(calendar.closed):
            common = in_common(values, origin)
            closures = closure_logs(calendar, common, origin - sales.shape[1], origin)
        learned = cls(calendar.first, closures.round(6))
        values = values - learned._closed(first, origin)
        for name in calendar.public.feasts:
            feast = learned.feasts[name] = Feast.learn(name, calendar, values, families, origin)
            values = values - feast.logs(feast.inherited(families), first, origin)
        return learned

    def logs(
        self, sales: Floats, families: Texts, origin: int, end: int
    ) -> Iterator[tuple[str, Floats]]:
        """Each cause, and its (SKU, month) log factors from the first month of `sales` to `end`."""
        begin = origin - sales.shape[1]
        yield CLOSED, np.tile(self._closed(begin, end), (len(sales), 1))
        if not self.feasts:
            return
        values = departures(sales)
        first = origin - values.shape[1]
        feasts = self.feasts.values()
        inherited = [feast.logs(feast.inherited(families), first, origin) for feast in feasts]
        rest = values - self._closed(first, origin) - sum(inherited)
        # Each SKU's own size of each feast in turn, from what all the other causes leave.
        for (name, feast), part in zip(self.feasts.items(), inherited, strict=True):
            sizes = feast.own(rest + part, families, origin)
            rest = rest + part - feast.logs(sizes, first, origin)
            yield name, feast.logs(sizes, begin, end)

    def _closed(self, first: int, end: int) -> Floats:
        return between(self.closures, first - self.first, end - self.first)
