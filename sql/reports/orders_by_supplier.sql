-- Today's proposed orders, by supplier, the most urgent first. Read the reason of any to `check`.
-- On a server, put the output's schema before each view's name: forecast.forecast_orders_current.
SELECT o.supplier, o.location, o.sku, s.description, o.status, o.order_quantity, o.order_value,
       o.arrival_date, o.reason
FROM forecast_orders_current AS o
JOIN forecast_sku_current AS s ON s.sku = o.sku
WHERE o.order_quantity > 0 OR o.status = 'check'
ORDER BY o.supplier, CASE WHEN o.stockout_date IS NULL THEN 1 ELSE 0 END, o.stockout_date, o.sku;
