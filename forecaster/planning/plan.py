"""From a chunk's outlooks to what a planner or a buyer acts on."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from forecaster.arrays import Texts
from forecaster.history.demand import Demand
from forecaster.history.records import Cells
from forecaster.outlook.outlooks import Outlooks, Sites
from forecaster.planning import classes
from forecaster.planning.alerts.choice import alert_floor, choose_alerts
from forecaster.planning.alerts.signs import Signs
from forecaster.planning.orders.position import read_position
from forecaster.planning.orders.propose import Proposals, propose
from forecaster.planning.stock import Stock, stock_figures
from forecaster.settings.planning import PlanningSettings


@dataclass(frozen=True)
class Norms:
    """What one SKU is measured against, from the whole catalogue."""

    typical_price: float = 1.0
    abc_cutoffs: Sequence[float] = ()
    alert_floor: float = 0.0


def catalogue_norms(demand: Demand, settings: PlanningSettings) -> Norms:
    price = classes.typical_price(demand)
    values = classes.yearly_value(demand, np.arange(len(demand.skus)), price)
    return Norms(price, classes.cutoffs(values, settings), alert_floor(values))


@dataclass(frozen=True)
class Plan:
    abc_class: Texts
    xyz_class: Texts
    stock: Stock
    orders: Proposals | None  # None with neither locations nor a table of stock
    alerts: pd.DataFrame


def make_plan(
    outlooks: Outlooks,
    sites: Sites | None,
    demand: Demand,
    published: Cells,
    overrides: Cells,
    norms: Norms,
    settings: PlanningSettings,
) -> Plan:
    """`published` holds earlier months' forecasts, which alerts hold the sales against."""
    rows = outlooks.rows
    abc = classes.abc(classes.yearly_value(demand, rows, norms.typical_price), norms.abc_cutoffs)
    stock = stock_figures(outlooks, demand.items, abc, settings)
    orders = None
    if holdings := demand.holdings:
        stocked = (
            sites.merged(outlooks, holdings.unlocated[rows]) if sites else Sites.one_each(outlooks)
        )
        position = read_position(outlooks, stocked, demand, holdings, stock, settings)
        orders = propose(outlooks, stocked, position, stock, demand)
    signs = Signs(outlooks, demand, published, overrides)
    return Plan(
        abc_class=abc,
        xyz_class=classes.xyz(demand, rows, settings),
        stock=stock,
        orders=orders,
        alerts=choose_alerts(
            signs, demand.items.price[rows], norms.typical_price, norms.alert_floor
        ),
    )
