"""What the job has found for one chunk of SKUs. `result_tables.py` turns it into rows."""

from dataclasses import dataclass

from forecaster.history.demand import Demand
from forecaster.outlook.outlooks import Sites
from forecaster.outlook.workings import Workings
from forecaster.planning.plan import Plan
from forecaster.settings import Settings


@dataclass(frozen=True)
class Chunk:
    demand: Demand  # of the whole run
    outlooks: Workings
    sites: Sites | None  # None if the movements name no locations
    plan: Plan
    settings: Settings
