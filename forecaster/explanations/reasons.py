"""The diagnosis in a planner's words."""

import numpy as np

from forecaster.arrays import Floats
from forecaster.lifecycle.phase import Diagnosis
from forecaster.months import label
from forecaster.settings.forecast import LifecycleSettings
from forecaster.words import counted


def phase_reason(
    found: Diagnosis, row: int, first_sale: Floats, last_sale: Floats, rules: LifecycleSettings
) -> str:
    if np.isnan(first_sale[row]):
        return "It has no month with net sales."
    if found.phase[row] == "dormant":
        return f"Nothing has sold since {label(int(last_sale[row]))}."
    sentences = [_direction(found, row, label(int(first_sale[row])))]
    if found.age[row] < rules.short_months:
        sentences.append(f"Short history: only {counted(found.age[row], 'month')}.")
    if found.trend.surging[row]:
        sentences.append("Growth this fast cannot last, and where it ends is not yet known.")
    if found.selling_share[row] < rules.sparse_share:
        sentences.append(f"It sells in only {found.selling_share[row]:.0%} of months.")
    return " ".join(sentences)


def _direction(found: Diagnosis, row: int, first_sale: str) -> str:
    phase, change, of_peak = found.phase[row], found.trend.change[row], found.trend.of_peak[row]
    moved = f"{abs(change):.0%} {'up' if change > 0 else 'down'} on a year before"
    if phase == "introduction":
        return f"New: first sold in {first_sale}."
    if phase == "growth":
        if change > 0:
            return f"Sales are {moved}."
        if found.launched[row]:
            return f"First sold in {first_sale}, and has not levelled off yet."
        return "Sales have been rising steadily."
    if phase == "decline":
        if of_peak < 0.95:
            also = f", and {moved}" if change < 0 and of_peak > 0 else ""
            return f"Sales of the last 12 months are {1 - of_peak:.0%} below their best{also}."
        return f"Sales are {moved}." if change < 0 else "Sales have fallen steadily for a year."
    if np.isnan(change):
        return "No launch is visible in the data, and no clear trend."
    if abs(change) < 0.005:
        return "Sales are level with a year before."
    return f"Sales are {moved}, too little or too irregular to call a trend."
