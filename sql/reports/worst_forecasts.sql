-- The twenty SKUs whose published model missed by the most units on held-out months.
-- On a server, put the output's schema before each view's name: forecast.forecast_sku_current.
WITH ranked AS (
    SELECT sku, model, months, rmse, mean_error, theil_t,
           ROW_NUMBER() OVER (ORDER BY rmse DESC, sku) AS place
    FROM forecast_accuracy_current
    WHERE chosen = 1 AND rmse IS NOT NULL
)
SELECT a.sku, s.description, s.phase, a.model, a.months, a.rmse, a.mean_error, a.theil_t
FROM ranked AS a
JOIN forecast_sku_current AS s ON s.sku = a.sku
WHERE a.place <= 20
ORDER BY a.place;
