"""Slips on the command line get our words, and exit code 2."""

import pytest
from typer.testing import CliRunner

from forecaster.cli import app


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("override X 2026-02 -5", "-5 is negative. A quantity must be zero or more."),
        ("override --note -1 X 2026-02 -0.5", "-0.5 is negative"),
        ("explain -12", "put `--` before it"),
        ("override X 02/2026 5", "'02/2026' is not a month. Write year and month, such as 2026-02"),
        ("override X 2026-02 1,5", "'1,5' is not a number. Write it with a decimal point"),
        ("override X 2026-02 20%", "Write its sign, such as +20% or -10%"),
        ("override X 2026-02 -101%", "'-101%' is not a change"),
        ("override X 2026-04..2026-02 5", "is not a range"),
        ("run --as-of 2026-02-30", "'2026-02-30' is not a date. Write year, month and day"),
        ("run --horizon 1,5", "'1,5' is not a whole number"),
    ],
)
def test_a_wrong_value(arguments, said):
    result = CliRunner().invoke(app, arguments.split(), catch_exceptions=False)
    assert (result.exit_code, said in result.output) == (2, True), result.output


@pytest.mark.parametrize("command", [[], ["override"], ["import"]])
def test_h_is_help(command):
    short, long = (CliRunner().invoke(app, [*command, flag]) for flag in ("-h", "--help"))
    assert (short.exit_code, short.output) == (0, long.output)


def test_a_code_and_a_note_may_look_negative(sqlite):
    sqlite.sell({"-5": [5] * 12})
    sqlite.run()
    arguments = ["override", "--db", sqlite.url, "--note", "-1", "--", "-5", "2025-02", "1.5"]
    assert CliRunner().invoke(app, arguments, catch_exceptions=False).exit_code == 0
    row = sqlite.view("forecast_overrides").iloc[0]
    assert (row["sku"], row["quantity"], row["note"]) == ("-5", 1.5, "-1")
