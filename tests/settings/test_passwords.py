from urllib.parse import quote, quote_plus

import pytest

from forecaster.settings import hide_passwords, passwords
from forecaster.settings.loading import build_settings

PASSWORD = "Zq;7}{ p@ss/w+rd%é\\"
BRACED = "{" + PASSWORD.replace("}", "}}") + "}"
FORMS = [PASSWORD, quote(PASSWORD, safe=""), quote_plus(PASSWORD), BRACED, quote_plus(BRACED)]


@pytest.fixture(autouse=True)
def _nothing_known(monkeypatch):
    monkeypatch.setattr(passwords, "_known", set())


def assert_hidden():
    for form in [*FORMS, repr(PASSWORD)]:
        cleaned = hide_passwords(f"could not use {form} here")
        assert "Zq" not in cleaned
        assert "rd" not in cleaned
        assert cleaned.startswith("could not use ")


@pytest.mark.parametrize(
    "flags",
    [
        {"db": f"postgresql://me:{quote(PASSWORD, safe='')}@host/erp"},
        {"db": f"postgresql://me@host/erp?password={quote_plus(PASSWORD)}&sslmode=require"},
        {"db": "mssql+pyodbc:///?odbc_connect=" + quote_plus(f"DSN=erp;PWD={BRACED};UID=me")},
        {"output.url": f"mssql://me:{quote(PASSWORD, safe='')}@host/erp"},
        {"source.password": PASSWORD},
        {"output.options": {"PWD": PASSWORD}},
    ],
)
def test_a_password_is_hidden_in_every_form_wherever_it_was_given(flags):
    settings = build_settings(flags)
    assert_hidden()
    assert "Zq" not in repr(settings)


def test_a_password_from_a_file(tmp_path):
    (tmp_path / "secret").write_text(PASSWORD + "\n", encoding="utf-16")
    assert build_settings({"source.password_file": tmp_path / "secret"}).source.secret() == PASSWORD
    assert_hidden()


def test_the_password_of_libpq(monkeypatch):
    monkeypatch.setenv("PGPASSWORD", PASSWORD)
    assert_hidden()


@pytest.mark.parametrize(
    ("text", "cleaned"),
    [
        ("at mssql://me:un@known@host/erp now", "at mssql://me:***@host/erp now"),
        ("UID=me;Pwd={un;kn}}own};APP=x", "UID=me;Pwd=***;APP=x"),
        ("odbc_connect=UID%3Dme%3BPWD%3Dunknown now", "odbc_connect=UID%3Dme%3BPWD%3D*** now"),
        ("sqlite:///C:/data/a@b.db", "sqlite:///C:/data/a@b.db"),
    ],
)
def test_unknown_passwords_are_found_by_their_place(text, cleaned):
    assert hide_passwords(text) == cleaned


def test_a_very_short_password_leaves_other_words_alone():
    build_settings({"source.password": "sa"})
    assert hide_passwords("no sales for 'sa'") == "no sales for '***'"


def test_a_password_with_a_raw_at_sign_is_hidden_whole_and_not_in_pieces():
    build_settings({"db": "postgresql://me:p@ssZq@host/erp?application_name=a@b"})
    assert hide_passwords("p is not p@ssZq") == "p is not ***"
