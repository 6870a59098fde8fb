-- For each location: what runs short, what is overdue, and the value of orders and of excess.
-- On a server, put the output's schema before each view's name: forecast.forecast_orders_current.
SELECT location,
       SUM(CASE WHEN short_quantity > 0 THEN 1 ELSE 0 END) AS shortages,
       SUM(CASE WHEN overdue_quantity > 0 THEN 1 ELSE 0 END) AS overdue,
       SUM(order_value) AS order_value,
       SUM(excess_value) AS excess_value,
       SUM(CASE WHEN status = 'dead' THEN excess_value ELSE 0 END) AS of_which_dead
FROM forecast_orders_current
GROUP BY location
ORDER BY location;
