from pathlib import Path

import pytest

from forecaster.errors import UsageError
from forecaster.settings import load_settings


def from_file(text, flags=None, encoding="utf-8"):
    Path("forecaster.toml").write_text(text, encoding=encoding)
    return load_settings(None, flags)


def test_flags_beat_variables_which_beat_the_file(monkeypatch):
    text = "db = 'file'\n[forecast]\nhorizon = 3\nmodel = 'ses'"
    monkeypatch.setenv("FORECASTER_DB", "variable")
    monkeypatch.setenv("FORECASTER_FORECAST__HORIZON", "6")
    settings = from_file(text, {"db": "flag", "forecast.horizon": None})
    assert (settings.db, settings.forecast.horizon, settings.forecast.model) == ("flag", 6, "ses")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_as_windows_saves_them(encoding):
    assert from_file("db = 'Öl'", encoding=encoding).db == "Öl"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[forecast]\nhorizn = 3", r"'forecast.horizn'. Did you mean 'horizon'\?"),
        ("[forcast]\nhorizon = 3", r"Did you mean 'forecast'\?"),
        ("horizon = 3", r"Did you mean 'forecast.horizon'\?"),
        ("[forecast]\nhorizon = 0", "'forecast.horizon'.*greater than or equal to 1"),
        ("[schedule]\ntimezone = 'Europe/Roma'", "Did you mean 'Europe/Rome'"),
        ("db = ", "not valid TOML"),
    ],
)
def test_mistakes_are_named(text, message):
    with pytest.raises(UsageError, match=message):
        from_file(text)
