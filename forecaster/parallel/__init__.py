"""Spread chunks of SKUs over processes or a Dask cluster. `tasks.run_tasks` is the way in."""
