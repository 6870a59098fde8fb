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
        ('source.server = "HOST\\SQL"', "backslash in 'single quotes'"),
        ("db = 'x'\nsource.server = 'h'", "Name the database once"),
        ("source.shema = 'x'", "Did you mean 'schema'"),
        ("source.movements.columns.CODART = 'sku'", "'CODART' is not one of ours"),
        ("source.movements.columns.quantity_out = 'o'", "both `quantity_in` and `quantity_out`"),
        ("source.movements.date_format = 'dd/mm/yyyy'", "Write it like '%d/%m/%Y'"),
        ("source.items = {table = 't', query = 'q'}", "`table` or `query`, not both"),
    ],
)
def test_mistakes_are_named(text, message):
    with pytest.raises(UsageError, match=message):
        from_file(text)


def test_a_url_replaces_the_files_server_and_all_that_describes_it():
    text = "[source]\nserver = 'h'\ndatabase = 'erp'\nuser = 'me'\nmovements.table = 't'"
    source = from_file(text, {"db": "sqlite:///a.db"}).source
    assert (source.server, source.database, source.user) == (None, None, None)
    assert source.movements.table == "t"


def test_a_password_variable_replaces_a_password_file_beside_the_settings(monkeypatch, tmp_path):
    (tmp_path / "etc").mkdir()
    (tmp_path / "etc" / "secret").write_text("from-the-file\n")
    (tmp_path / "etc" / "a.toml").write_text("source.password_file = 'secret'")
    assert load_settings(Path("etc/a.toml")).source.secret() == "from-the-file"
    for password in ("98127345", '{"Zq": 1}'):
        monkeypatch.setenv("FORECASTER_SOURCE__PASSWORD", password)
        assert load_settings(Path("etc/a.toml")).source.secret() == password
