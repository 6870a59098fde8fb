"""Stage 5, outlook: what each SKU will sell, and how surely, between any two days.

`build.py` makes it from the models' forecast, and `outlook.py` answers for it.
"""
