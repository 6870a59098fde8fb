"""`forecaster analyse`, called in this process."""

import json
from pathlib import Path

from typer.testing import CliRunner

from forecaster.cli import app

DATA = Path(__file__).parent / "data"


def printed(*arguments):
    """Text is split at spaces; paths and numbers are passed whole."""
    words = [w for a in arguments for w in (a.split() if isinstance(a, str) else [str(a)])]
    result = CliRunner().invoke(app, ["analyse", *words], catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.stdout


def analyse(*arguments):
    def refuse(constant):
        raise AssertionError(f"{constant} is not JSON")

    return json.loads(printed(*arguments, "--json"), parse_constant=refuse)


def row_of(rows, **wanted):
    (found,) = (row for row in rows if wanted.items() <= row.items())
    return found
