"""Real ledgers, as ERP tables behind mappings: every published total equals a pandas sum."""

from datetime import date
from functools import cache

import pandas as pd
import pytest
import sqlalchemy as sa
from pandas.testing import assert_series_equal

from forecaster import pipeline
from forecaster.settings import load_settings
from forecaster.warehouse.connection.bulk_insert import insert_frame
from tests.support import ROOT, mufflers, reference_file

# The forecast is beside the point here, and both ledgers end in a short month.
QUICK = {
    "forecast.policy": "classic",
    "forecast.model": "moving_average",
    "forecast.horizon": 1,
    "feed.check": False,
    "compute.workers": 1,
}


@cache
def ledger(name):
    path = reference_file(f"data/{name}.csv.gz")
    text = {"sku": object, "document_no": object}
    return pd.read_csv(path, dtype=text, keep_default_na=False, parse_dates=["date"])


def load(warehouse, name, schema=None, **columns):
    fold = str.lower if schema and warehouse.engine.name == "postgresql" else str
    table = sa.Table(
        fold(name),
        sa.MetaData(),
        *(sa.Column(fold(column), kind) for column, (kind, _) in columns.items()),
        schema=schema and fold(schema),
    )
    with warehouse.engine.begin() as db:
        if schema and not sa.inspect(db).has_schema(table.schema):
            db.execute(sa.schema.CreateSchema(table.schema))
        table.create(db)
        insert_frame(db, table, pd.DataFrame({fold(c): v for c, (_, v) in columns.items()}))


def run_example(warehouse, name, as_of):
    settings = load_settings(ROOT / "config" / f"{name}.toml", {"db": warehouse.url, **QUICK})
    return pipeline.run(settings, as_of)


def assert_totals(warehouse, sales):
    def by_month(codes, days, quantities):
        sums = quantities.astype(float).groupby([codes.str.upper(), days.dt.to_period("M")]).sum()
        return sums[sums != 0].rename_axis(["sku", "month"])

    history = warehouse.view("forecast_history_current")
    codes = history["sku"].astype(object)
    assert set(codes) <= set(sales["sku"])
    assert codes.nunique() == codes.str.upper().nunique()
    assert_series_equal(
        by_month(codes, history["month_start"], history["quantity"]),
        by_month(sales["sku"].astype(object), sales["date"], sales["quantity"]),
        check_exact=True,
    )


def test_online_retail_with_padded_codes_integer_dates_and_negative_sales(warehouse):
    rows = ledger("online_retail_transactions")
    days = rows["date"].dt
    load(
        warehouse,
        "Item Ledger",
        No_=(sa.CHAR(20), rows["sku"].str.ljust(20)),
        Posted=(sa.Integer, days.year * 10_000 + days.month * 100 + days.day),
        Qty=(sa.Integer, -rows["quantity"]),
    )
    mapping = {
        "table": "Item Ledger",
        "columns": {"sku": "No_", "date": "Posted", "quantity": "Qty"},
        "sales_are_negative": True,
    }
    summary = warehouse.run({"source.movements": mapping, **QUICK}, date(2012, 1, 1))
    assert len(rows) == 541_909
    assert summary.skus == rows["sku"].str.upper().nunique() < rows["sku"].nunique()
    assert_totals(warehouse, rows)


@pytest.fixture
def production(warehouse, tmp_path):
    """On SQLite, further files stand for the schemas."""

    def attach(connection, _):
        for schema in ("Production", "Purchasing"):
            connection.execute(f"ATTACH ? AS {schema}", [str(tmp_path / f"{schema}.db")])

    if warehouse.engine.name == "sqlite":
        sa.event.listen(sa.pool.Pool, "connect", attach)
    yield "Production"
    if warehouse.engine.name == "sqlite":
        sa.event.remove(sa.pool.Pool, "connect", attach)


def load_purchasing(warehouse, product):
    """Invented rows for one product: two bins, two vendors, an open order and a complete one."""

    def whole(**columns):
        return {name: (sa.Integer, values) for name, values in columns.items()}

    twice, both = [product] * 2, [1, 2]
    load(warehouse, "ProductInventory", "Production", **whole(ProductID=twice, Quantity=[5, 7]))
    for table, columns in {
        "Vendor": whole(BusinessEntityID=both) | {"Name": (sa.Unicode(50), ["First", "Second"])},
        "ProductVendor": whole(
            ProductID=twice, BusinessEntityID=both, AverageLeadTime=17, MinOrderQty=1
        ),
        "PurchaseOrderHeader": whole(PurchaseOrderID=both, Status=[2, 4]),
        "PurchaseOrderDetail": whole(
            PurchaseOrderID=both, ProductID=twice, OrderQty=10, ReceivedQty=3
        )
        | {"DueDate": (sa.DateTime, pd.Timestamp("2015-01-10"))},
    }.items():
        load(warehouse, table, "Purchasing", **columns)


def test_adventureworks_with_its_example_settings(warehouse, production):
    rows = ledger("adventureworks_transaction_history")
    rows = rows.assign(id=pd.factorize(rows["sku"])[0], group=pd.factorize(rows["family"])[0])
    products, groups, name = (
        rows.drop_duplicates("id"),
        rows.drop_duplicates("group"),
        sa.Unicode(50),
    )
    recent = rows["date"] >= "2013-07-31"
    for table, part in (("TransactionHistory", recent), ("TransactionHistoryArchive", ~recent)):
        load(
            warehouse,
            table,
            production,
            ProductID=(sa.Integer, rows["id"][part]),
            TransactionDate=(sa.DateTime, rows["date"][part]),
            TransactionType=(sa.NCHAR(1), rows["document_type"][part]),
            Quantity=(sa.Integer, rows["quantity"][part]),
        )
    load(
        warehouse,
        "Product",
        production,
        ProductID=(sa.Integer, products["id"]),
        ProductNumber=(name, products["sku"]),
        Name=(name, products["description"]),
        ListPrice=(sa.Double, 1),
        StandardCost=(sa.Double, 0.5),
        FinishedGoodsFlag=(sa.Integer, 1),
        ProductSubcategoryID=(sa.Integer, products["group"]),
    )
    subcategories = {"ProductSubcategoryID": (sa.Integer, groups["group"])}
    load(
        warehouse, "ProductSubcategory", production, Name=(name, groups["family"]), **subcategories
    )
    sales = rows[rows["document_type"] == "S"]
    one = sales.iloc[-1]
    load_purchasing(warehouse, one["id"])
    run_example(warehouse, "adventureworks", date(2015, 1, 1))
    orders = warehouse.view("forecast_orders_current").set_index("sku")
    assert orders.loc[one["sku"], ["on_hand", "on_order", "supplier"]].tolist() == [12, 7, "First"]
    assert orders["on_hand"].notna().all()
    assert 0 < len(sales) < len(rows) == 202_696
    assert_totals(warehouse, sales)
    families = warehouse.view("forecast_sku_current").set_index("sku")["family"]
    assert families[sales["sku"]].tolist() == sales["family"].tolist()


def test_the_case_study_with_its_example_settings(warehouse):
    sales = mufflers()
    rows = pd.concat([sales, sales.assign(quantity=None, received=500)], ignore_index=True)
    load(
        warehouse,
        "ZA_VISTA_CARICO_SCARICO",
        CodiceUni=(sa.String(50), "x"),
        qtacarico=(sa.Double, rows["received"]),
        qtascarico=(sa.Double, rows["quantity"]),
        DATAMOV=(sa.DateTime, rows["date"] + pd.Timedelta(days=27, hours=17)),
        CODART=(sa.String(50), rows["sku"]),
    )
    summary = run_example(warehouse, "case-study", date(2004, 1, 1))
    assert not [warning for warning in summary.warnings if warning.startswith("movements")]
    assert_totals(warehouse, sales)
