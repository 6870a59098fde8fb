-- The least that the job needs: to read the source, and to own one schema for its output.
-- Run it in the ERP's database, after source_views.sql. Set `output.schema = "forecast"`.

CREATE LOGIN [DOMAIN\forecaster] FROM WINDOWS;
-- Or: CREATE LOGIN forecaster WITH PASSWORD = '...';
GO

CREATE USER forecaster FOR LOGIN [DOMAIN\forecaster] WITH DEFAULT_SCHEMA = forecast;
GRANT SELECT ON SCHEMA::forecast_source TO forecaster;
-- Or, for a table that is mapped in the settings: GRANT SELECT ON dbo.StockLedger TO forecaster;
GO

-- If the output has a database of its own, create the user there too, and run the rest there.
-- The job must be the owner. In a schema of dbo's, it could make a view of any of dbo's tables.
CREATE SCHEMA forecast AUTHORIZATION forecaster;
GO

-- These work only in a schema that it may alter. The first run and upgrades need them.
GRANT CREATE TABLE, CREATE VIEW TO forecaster;
GO
