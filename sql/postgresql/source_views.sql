-- An example to adapt: views that show the job what it needs of the ERP, under the standard
-- names. With `source.schema = "forecast_source"` they need no mapping. A view reads with its
-- owner's rights, so the job needs no right on the tables themselves.

CREATE SCHEMA forecast_source;

-- Leave the code as it is, with no function around it, or `run --sku` cannot use an index.
CREATE VIEW forecast_source.movements AS
SELECT item_code AS sku, posting_date AS date, -quantity AS quantity
FROM stock_ledger
WHERE entry_type IN ('Sale', 'Return');

CREATE VIEW forecast_source.items AS
SELECT item_code AS sku, name AS description, category AS family, unit_price
FROM item;

-- The other optional tables go here in the same way: supersessions, stockouts, events, drivers,
-- corrections, stock and on_order. docs/inputs.md lists their columns.
