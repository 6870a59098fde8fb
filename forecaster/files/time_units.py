"""Lead times that a file gives in another unit than days."""

from forecaster.files.vocabulary import header_words, words
from forecaster.history.days import DAYS_A_MONTH

_NAMES = {
    "days": "day days giorni gg tage tagen jours dias",
    "working days": "workdays wd arbeitstage arbeitstagen werktage werktagen",
    "weeks": "week weeks wk wks w settimane sett wochen semaines semanas",
    "months": "month months mth mths mo mos mesi monate monaten mois meses",
    "hours": "hour hours hr hrs h ore stunden heures horas",
}
_UNITS = {name: unit for unit, names in _NAMES.items() for name in words(names)}
_WORKING = frozenset(words("working work business lavorativi ouvrés ouvrables laborables hábiles"))
_JOINING = frozenset({"in", "en", "calendar"})
DAYS_IN = {
    "days": 1.0,
    "working days": 7 / 5,
    "weeks": 7.0,
    "months": DAYS_A_MONTH,
    "hours": 1 / 24,
}


def time_unit(header: str) -> str | None:
    """The unit that a header names, as in "Lead time (weeks)" or "LeadTimeWks"."""
    said = header_words(header)
    unit = next((_UNITS[word] for word in said if word in _UNITS), None)
    return "working days" if unit == "days" and not _WORKING.isdisjoint(said) else unit


def without_time_unit(header: str) -> str:
    unit_words = {*_UNITS, *_WORKING, *_JOINING}
    return " ".join(word for word in header_words(header) if word not in unit_words)
