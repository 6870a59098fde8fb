"""Alembic migrations of the output tables; `warehouse.migrate` runs them."""
