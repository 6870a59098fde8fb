"""Spread chunks of SKUs over processes or a Dask cluster."""
