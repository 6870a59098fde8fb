-- Parts that still sell but have passed their turning point, the soonest to end first.
-- peak_month is NULL where the peak came before the data begins.
-- On a server, put the output's schema before each view's name: forecast.forecast_sku_current.
SELECT s.sku, s.description, s.phase, s.peak_month, s.end_of_life_month, s.reason
FROM forecast_sku_current AS s
JOIN forecast_runs AS r ON r.run_id = s.run_id
WHERE s.phase = 'decline' OR (s.phase <> 'dormant' AND s.peak_month < r.origin_month)
ORDER BY CASE WHEN s.end_of_life_month IS NULL THEN 1 ELSE 0 END, s.end_of_life_month, s.sku;
