-- Demand in the first three forecast months, by family. Runs as it is on all three databases.
-- On a server, put the output's schema before each view's name: forecast.forecast_sku_current.
WITH numbered AS (
    SELECT sku, quantity, ROW_NUMBER() OVER (PARTITION BY sku ORDER BY month_start) AS months_ahead
    FROM forecast_current
)
SELECT s.family, COUNT(DISTINCT f.sku) AS skus, SUM(f.quantity) AS quantity
FROM numbered AS f
JOIN forecast_sku_current AS s ON s.sku = f.sku
WHERE f.months_ahead <= 3
GROUP BY s.family
ORDER BY SUM(f.quantity) DESC;
