"""What to order today, for each SKU and location. Start at `propose.py`."""
