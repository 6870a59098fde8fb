-- Parts with an end in sight: the demand expected until then, and the last buy that covers it.
-- Take stock on hand and on order off the last buy.
-- On a server, put the output's schema before each view's name: forecast.forecast_sku_current.
SELECT sku, description, end_of_life_month, replaced_by, remaining_demand,
       remaining_demand * unit_price AS remaining_value,
       last_buy, last_buy * unit_price AS last_buy_value
FROM forecast_sku_current
WHERE remaining_demand > 0 OR last_buy > 0
ORDER BY end_of_life_month, sku;
