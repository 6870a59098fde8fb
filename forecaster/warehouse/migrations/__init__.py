"""Alembic migrations of the output tables; `warehouse.output.migrate` runs them."""
