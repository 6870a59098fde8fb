import shutil

import pytest

from tests.support import Warehouse
from tests.workbook.support import Workbook, call, publish


@pytest.fixture(scope="session")
def template(tmp_path_factory):
    folder = tmp_path_factory.mktemp("planned")
    warehouse = publish(Warehouse(f"sqlite:///{folder.as_posix()}/warehouse.db"))
    call(warehouse, "export", folder / "plan.xlsx")
    return folder


@pytest.fixture
def planned(template, sqlite):
    """A copy of the published catalogue, of the test's own."""
    shutil.copy(template / "warehouse.db", sqlite.engine.url.database)
    return sqlite


@pytest.fixture
def copy(template):
    """Opens one more copy of the same export."""
    return lambda: Workbook(template / "plan.xlsx")
