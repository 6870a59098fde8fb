-- The least that the job needs: to read the source, and to own one schema for its output.
-- Run it in the ERP's database, after source_views.sql. Set `output.schema = "forecast"`.

-- Give it a password in psql with: \password forecaster
CREATE ROLE forecaster LOGIN;
GRANT CONNECT ON DATABASE erp TO forecaster;

GRANT USAGE ON SCHEMA forecast_source TO forecaster;
GRANT SELECT ON ALL TABLES IN SCHEMA forecast_source TO forecaster;
-- Or, for a table that is mapped in the settings: GRANT SELECT ON stock_ledger TO forecaster;

-- If the output has a database of its own, run this there.
CREATE SCHEMA forecast AUTHORIZATION forecaster;
