-- Parts with an end in sight, and the demand left until then: the basis of a last buy.
SELECT sku, description, end_of_life_month, replaced_by, remaining_demand,
       remaining_demand * unit_price AS remaining_value
FROM forecast_sku_current
WHERE remaining_demand > 0
ORDER BY end_of_life_month, sku;
