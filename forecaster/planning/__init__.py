"""Stage 6, plan: what to hold, order and look at, given the outlook. Start at `plan.py`."""
