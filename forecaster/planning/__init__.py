"""From forecasts to the tables that planners act on."""
