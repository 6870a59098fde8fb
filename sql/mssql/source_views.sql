-- An example to adapt: views that show the job what it needs of the ERP, under the standard
-- names. With `source.schema = "forecast_source"` they need no mapping. dbo owns them, as it
-- does the tables, so the job needs no right on the tables themselves.

CREATE SCHEMA forecast_source AUTHORIZATION dbo;
GO

-- Leave the code as it is, with no function around it, or `run --sku` cannot use an index.
CREATE VIEW forecast_source.movements AS
SELECT ItemCode AS sku, PostingDate AS [date], -Quantity AS quantity
FROM dbo.StockLedger
WHERE EntryType IN ('Sale', 'Return');
GO

CREATE VIEW forecast_source.items AS
SELECT ItemCode AS sku, Name AS description, Category AS family, UnitPrice AS unit_price
FROM dbo.Item;
GO

-- The other optional tables go here in the same way: supersessions, stockouts, events, drivers,
-- corrections, stock and on_order. docs/inputs.md lists their columns.
