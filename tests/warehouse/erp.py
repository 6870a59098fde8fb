"""Tables as an ERP has them, and a plain look at what was read from them."""

import sqlalchemy as sa

from forecaster.months import label
from forecaster.warehouse.source.read import read_snapshot
from tests.support import AS_OF

TEXT = sa.Unicode(200)


class Untyped(sa.types.UserDefinedType):
    """A SQLite column that keeps each value as it is given."""

    cache_ok = True

    def get_col_spec(self):
        return ""


def create(warehouse, name, columns, rows, schema=None, index=()):
    table = sa.Table(
        name, sa.MetaData(), *(sa.Column(*column) for column in columns.items()), schema=schema
    )
    if index:
        sa.Index(f"ix_{name}", *(table.c[column] for column in index))
    with warehouse.engine.begin() as db:
        if schema and not sa.inspect(db).has_schema(schema):
            db.execute(sa.schema.CreateSchema(schema))
        table.create(db)
        if rows:
            db.execute(table.insert(), [dict(zip(columns, row, strict=True)) for row in rows])


def ledger(warehouse, rows, sku=TEXT, date=TEXT, quantity=TEXT, index=()):
    columns = {"sku": sku, "date": date, "quantity": quantity}
    create(warehouse, "movements", columns, rows, index=index)


def read(warehouse, skus=(), flags=None, as_of=AS_OF, **mapping):
    """`mapping` is that of the movements, with no limit on bad rows unless it sets one."""
    flags = {"source.movements": {"max_bad_share": 1, **mapping}, **(flags or {})}
    return read_snapshot(warehouse.settings(flags), as_of, skus)


def totals(snapshot):
    sales = snapshot.sales
    return {
        (sales.skus[row], label(month)): quantity
        for row, month, quantity in zip(sales.row, sales.month, sales.quantity, strict=True)
    }
