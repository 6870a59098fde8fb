-- The ABC/XYZ grid: where minimum stock is held, and how much of it is there for safety.
-- On a server, put the output's schema before each view's name: forecast.forecast_sku_current.
SELECT abc_class, xyz_class, COUNT(*) AS skus, SUM(min_stock) AS min_stock,
       SUM(min_stock - lead_time_demand) AS safety_stock,
       SUM(min_stock * unit_price) AS min_stock_value
FROM forecast_sku_current
GROUP BY abc_class, xyz_class
ORDER BY abc_class, xyz_class;
