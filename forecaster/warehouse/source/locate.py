"""Where each input is: in the source, or imported beside the output."""

from contextlib import ExitStack
from functools import cached_property
from operator import methodcaller
from typing import Any

import sqlalchemy as sa

from forecaster.errors import UsageError
from forecaster.inputs import MOVEMENTS, InputTable
from forecaster.settings import Settings
from forecaster.settings.database import TableMapping
from forecaster.warehouse.connection.address import output_address
from forecaster.warehouse.connection.connect import has_own_output, output_engine, source_engine
from forecaster.warehouse.source.relation import Relation, find_relation, search_relation

_IMPORTED = "forecaster_import"  # the column by which an imported table is known


class Places(ExitStack):
    """Holds the connections, which cannot write, until it is closed."""

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self.settings = settings
        self.warnings: list[str] = []

    @cached_property
    def source(self) -> sa.Connection:
        return self._read_only(source_engine(self.settings))

    def movements(self) -> Relation:
        mapping = self.settings.source.movements
        return (
            find_relation(self.source, MOVEMENTS, mapping)
            or self._imported(MOVEMENTS, mapping)
            or search_relation(self.source, MOVEMENTS, mapping)
        )

    def optional(self, spec: InputTable) -> Relation | None:
        mapping = getattr(self.settings.source, spec.name)
        if not mapping.enabled:
            return None
        if _is_mapped(mapping):
            found = find_relation(self.source, spec, mapping)
            return found or search_relation(self.source, spec, mapping)
        if imported := self._imported(spec, mapping):
            return imported
        try:
            if found := find_relation(self.source, spec, mapping):
                found.standard_names()
        except UsageError as error:  # an ERP may use the name for something else
            self.warnings.append(
                f"{spec.name} is not used. {error} To ignore the table, set "
                f"`source.{spec.name}.enabled = false`."
            )
            return None
        return found

    def _imported(self, spec: InputTable, mapping: TableMapping) -> Relation | None:
        if _is_mapped(mapping) or self.output is None:
            return None
        try:
            found = find_relation(self.output, spec, mapping)
        except UsageError:  # a table that we may not read is not one that we made
            return None
        return found if found and _IMPORTED in found.columns else None

    @cached_property
    def output(self) -> sa.Connection | None:
        """None if the output is where the source is, or does not exist yet."""
        if not has_own_output(self.settings) or output_address(self.settings).is_missing_file:
            return None
        return self._read_only(output_engine(self.settings))

    def _read_only(self, engine: sa.Engine) -> sa.Connection:
        """SQL Server has no read-only transaction, but nothing here is ever committed."""
        self.callback(engine.dispose)
        db = self.enter_context(engine.connect())
        if db.dialect.name == "postgresql":
            db.execution_options(postgresql_readonly=True)
        elif db.dialect.name == "sqlite":
            connection: Any = db.connection.driver_connection
            connection.execute("PRAGMA query_only = ON")
            connection.execute("PRAGMA threads = 2")  # to sort while it scans
            # One value in an old code page would otherwise fail the whole read.
            connection.text_factory = methodcaller("decode", "utf-8", "replace")
        return db


def _is_mapped(mapping: TableMapping) -> bool:
    return bool(mapping.table or mapping.query or mapping.columns)
