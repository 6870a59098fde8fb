"""Alembic's entry point. The caller passes the options of `context.configure`."""

from alembic import context

context.configure(**context.config.attributes)
with context.begin_transaction():
    context.run_migrations()
