"""The few SKUs that need a planner today. `explanations/alert_messages.py` words them.

An alert must be more than the forecast's own band allows, and large beside the SKU's demand
(`signs.py`); and it must be large beside the catalogue (`choice.py`).
"""
