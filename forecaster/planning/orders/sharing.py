"""What a SKU's sites share: its last buy, a depot's stock, and stock that one of them can spare.

Arrays have one entry per site. `sku` says whose each is, and a SKU's sites lie together.
`turns` lists the sites SKU by SKU, the most urgent first.
"""

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, group_totals


def taken_before(quantity: Floats, sku: Ints, turns: Ints) -> Floats:
    """What the same SKU's sites with an earlier turn take, if each takes its `quantity`."""
    taken = np.zeros(len(sku))
    turn_in_its_sku = np.arange(len(sku)) - np.searchsorted(sku, sku)
    for turn in range(1, turn_in_its_sku.max() + 1):
        places = np.flatnonzero(turn_in_its_sku == turn)
        site, previous = turns[places], turns[places - 1]
        taken[site] = taken[previous] + quantity[previous]
    return taken


def held_for_others(
    sku: Ints, depot: Bools, free: Floats, keep: Floats, last_buy: Floats
) -> Floats:
    """A depot has stock but no sales. It keeps what the other sites' own stock leaves short."""
    in_depot = np.where(depot, np.maximum(free, 0.0), 0.0)
    elsewhere = np.where(depot, 0.0, free)
    short = group_totals(np.maximum(keep - elsewhere, 0.0), sku)
    short = np.fmin(short, last_buy - group_totals(elsewhere, sku))
    still_short = short - taken_before(in_depot, sku, np.arange(len(sku)))
    return np.clip(still_short, 0.0, in_depot).round(6)


def transfers(
    sku: Ints, turns: Ints, lacking: Floats, spare: Floats, whole_units: Bools
) -> tuple[Ints, Floats]:
    """Each site's donor (-1 for none) and quantity. Each asks the one with most to spare."""
    donor, transfer = np.full(len(sku), -1), np.zeros(len(sku))
    spare = np.maximum(np.where(whole_units, np.floor(spare), spare), 0.0)
    lacking = np.where(whole_units, np.ceil(lacking), lacking)
    first, after = np.searchsorted(sku, sku), np.searchsorted(sku, sku, side="right")
    can_be_helped = (lacking > 0) & (group_totals(spare, sku) > 0)
    for site in turns[can_be_helped[turns]].tolist():
        best = first[site] + spare[first[site] : after[site]].argmax()
        if spare[best] > 0:
            donor[site], transfer[site] = best, min(lacking[site], spare[best])
            spare[best] -= transfer[site]
    return donor, transfer.round(6)
