import pytest

from tests.release.stored import Stored


@pytest.fixture
def stored(release, warehouse):
    """For a test that is marked with `stored.each`."""
    return Stored(release, warehouse)
