from forecaster.lifecycle.diagnosis import PHASES
from tests.support import Warehouse, command


def test_demo_covers_every_phase_and_spares_existing_files(tmp_path):
    mine = tmp_path / "forecaster-demo.db"
    mine.write_text("mine")
    done = command("demo")
    assert done.returncode == 0, done.stderr
    assert mine.read_text() == "mine"
    assert "Peschechera" in done.stdout
    skus = Warehouse("sqlite:///forecaster-demo-2.db").view("forecast_sku_current")
    assert set(skus["phase"]) == set(PHASES)
    assert set(skus.loc[~skus["description"].str.contains("generated"), "sku"]) == {"1P", "2P"}
    assert command("demo", "--db", "sqlite:///forecaster-demo.db").returncode == 2
