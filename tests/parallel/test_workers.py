"""Tasks on worker processes, here and on a Dask cluster."""

import os
import pickle
import socket

import psutil
import pytest
from pandas.testing import assert_frame_equal

from forecaster.errors import ForecasterError
from forecaster.parallel import cluster
from forecaster.parallel.processes import window
from forecaster.parallel.tasks import run_tasks
from forecaster.settings.forecast import ComputeSettings
from forecaster.settings.loading import build_settings
from tests.parallel import tasks
from tests.run_support import CATALOGUE, until

TWO = ComputeSettings(workers=2)


def squares(compute, count, *more):
    return run_tasks(tasks.square, range(count), lambda key: (key, *more), compute)


def starts(folder):
    return {int(log.name): log.stat().st_size for log in folder.iterdir()}


def test_workers_run_a_bounded_way_ahead_of_a_slow_consumer(tmp_path):
    built = []

    def arguments(key):
        built.append(key)
        return key, tmp_path

    results = run_tasks(tasks.square, range(40), arguments, TWO)
    assert next(results) == 0
    until(lambda: len(starts(tmp_path)) == window(2))
    for key, result in enumerate(results, start=1):
        assert result == key * key
        assert len(built) <= key + window(2)
    assert built == list(range(40))


def test_a_slow_task_does_not_idle_the_other_worker(tmp_path):
    results = run_tasks(tasks.wait_for_the_others, range(9), lambda key: (key, tmp_path, 4), TWO)
    assert list(results) == list(range(9))


def test_the_caller_may_take_the_one_task_too_many():
    for count, here in ((3, [False, False, True]), (4, [False] * 4)):
        ids = run_tasks(os.getpid, range(count), lambda _: (), TWO, help_out=True)
        assert [found == os.getpid() for found in ids] == here


@pytest.mark.filterwarnings("error::pytest.PytestUnhandledThreadExceptionWarning")
def test_a_tasks_own_error_comes_in_its_turn():
    results = run_tasks(tasks.refuse, range(9), lambda key: (key,), TWO)
    assert [next(results), next(results)] == [0, 1]
    with pytest.raises(ValueError, match="not two"):
        next(results)


def test_a_dead_workers_task_is_redone(tmp_path):
    assert list(squares(TWO, 20, tmp_path, 9, 2)) == [key * key for key in range(20)]
    assert starts(tmp_path)[9] > 2
    assert starts(tmp_path)[0] == 1


def test_a_task_that_always_kills_its_worker_is_named(tmp_path):
    with pytest.raises(ForecasterError, match="Chunk 2 of 4 killed its worker"):
        list(squares(TWO, 4, tmp_path, 1, 1000))


@pytest.mark.skipif(os.name == "nt", reason="Windows pipes carry whole messages")
@pytest.mark.parametrize("in_file", [False, True])
def test_a_worker_that_dies_halfway_through_its_answer(tmp_path, in_file):
    results = run_tasks(tasks.die_while_answering, range(5), lambda k: (k, tmp_path, in_file), TWO)
    assert list(results) == list(map(tasks.large_answer, range(5)))
    assert (tmp_path / "died").exists()


def test_workers_are_reused_and_leave_no_files(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    first = set(run_tasks(os.getpid, range(3), lambda _: (), TWO))
    workers = {child.pid for child in psutil.Process().children()}
    assert first | set(run_tasks(os.getpid, range(9), lambda _: (), TWO)) <= workers
    assert list(tmp_path.glob("forecaster-*")) == []


def test_a_temporary_folder_that_cannot_be_written(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))

    def arguments(key):
        for folder in tmp_path.glob("forecaster-*"):
            folder.rmdir()
        return (key,)

    with pytest.raises(ForecasterError, match=r"cannot write to .*TMPDIR"):
        list(run_tasks(tasks.square, range(4), arguments, TWO))


def test_workers_get_no_passwords():
    logins = {"db": "postgresql://u:s3cret@h/d", "run.webhook_url": "https://h/s3cret"}
    settings = build_settings(logins | {"forecast.horizon": 5, "source.case_sensitive_codes": True})
    [sent] = run_tasks(pickle.dumps, [0], lambda _: (settings,), TWO)
    assert b"s3cret" not in sent
    assert pickle.loads(sent).forecast.horizon == 5
    assert pickle.loads(sent).source.case_sensitive_codes


def local_cluster(workers):
    distributed = pytest.importorskip("distributed", reason="the extra `dask` is not installed")
    return distributed.LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        host="127.0.0.1",
        protocol="tcp://",
        dashboard_address="127.0.0.1:0",  # of its health checks, which cannot be turned off
        scheduler_kwargs={"dashboard": False, "allowed_failures": 1},
        silence_logs=50,
    )


@pytest.fixture(scope="module")
def dask():
    with local_cluster(2) as servers:
        yield servers


def on(servers):
    return ComputeSettings(dask_scheduler=servers.scheduler_address)


def test_a_cluster_gives_the_numbers_of_a_local_run(dask, sqlite, monkeypatch):
    monkeypatch.setattr("forecaster.job.stages.CHUNK", 2)
    sqlite.sell(CATALOGUE | {"NEW": [2, 5, 11, 24], "RARE": [0, 0, 3, 0, 1] * 5})
    views = ("forecast_current", "forecast_sku_current", "forecast_accuracy_current")
    sqlite.run()
    local = [sqlite.view(name).drop(columns="run_id") for name in views]
    before = dask.scheduler.n_tasks
    sqlite.run({"compute.dask_scheduler": dask.scheduler_address})
    assert dask.scheduler.n_tasks >= before + 4
    for name, expected in zip(views, local, strict=True):
        assert_frame_equal(sqlite.view(name).drop(columns="run_id"), expected, check_exact=True)


def test_a_cluster_passes_on_errors_and_outlives_a_worker(dask, tmp_path):
    with pytest.raises(ValueError, match="not two"):
        list(run_tasks(tasks.refuse, range(4), lambda key: (key,), on(dask)))
    assert list(squares(on(dask), 9, tmp_path, 3, 1)) == [key * key for key in range(9)]
    assert starts(tmp_path)[3] >= 2
    with pytest.raises(ForecasterError, match="killed one Dask worker after another"):
        list(squares(on(dask), 1, tmp_path, 0, 1000))


def test_a_cluster_of_another_version_is_refused(dask, monkeypatch):
    monkeypatch.setattr(cluster, "__version__", "0.0.1")
    with pytest.raises(ForecasterError, match=r"this machine has 0\.0\.1"):
        list(squares(on(dask), 2))


def test_a_cluster_without_workers_is_not_awaited_for_ever(monkeypatch):
    monkeypatch.setattr(cluster, "WORKERLESS_SECONDS", 0.5)
    with local_cluster(0) as empty, pytest.raises(ForecasterError, match="no workers"):
        list(squares(on(empty), 2))


def test_a_scheduler_that_does_not_answer(monkeypatch):
    pytest.importorskip("distributed", reason="the extra `dask` is not installed")
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.5)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        with pytest.raises(ForecasterError, match="Cannot reach the Dask scheduler"):
            list(squares(ComputeSettings(dask_scheduler=address), 2))
