import logging
import subprocess
import sys

import pytest

from forecaster.cli import main
from tests.support import SEASON, command


def test_run_logs_plain_lines_off_a_terminal(sqlite):
    sqlite.sell({"A": SEASON})
    done = command("run", "--db", sqlite.url, "--as-of", "2025-01-01", "--horizon", 2)
    assert done.returncode == 0, done.stderr
    assert "1 of 1 done" in done.stderr
    assert "\x1b" not in done.stderr
    assert len(sqlite.view("forecast_current")) == 2


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["--db", "sqlite:///typo.db"], "typo.db"),
        (["--model", "gomperz"], "Did you mean 'gompertz'"),
        (["--config", "absent.toml"], "absent.toml"),
    ],
)
def test_a_mistake_gets_one_sentence_and_exit_code_2(
    sqlite, tmp_path, monkeypatch, capsys, arguments, said
):
    sqlite.sell({"A": SEASON})
    monkeypatch.setattr(logging.root, "handlers", [])
    monkeypatch.setattr(sys, "argv", ["forecaster", "run", "--db", sqlite.url, *arguments])
    with pytest.raises(SystemExit) as ended:
        main()
    assert ended.value.code == 2
    [line] = capsys.readouterr().err.splitlines()
    assert said in line
    assert not (tmp_path / "typo.db").exists()


def test_help_loads_nothing_heavy():
    code = "import sys, forecaster.cli; print({'numpy', 'sqlalchemy'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
