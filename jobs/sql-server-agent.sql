-- The nightly run as a SQL Server Agent job. Set the two values below, and run this once.
USE msdb;
SET XACT_ABORT ON;

DECLARE @home nvarchar(200) = N'C:\forecaster';
-- A CmdExec proxy, whose Windows account runs the job. NULL uses the Agent's own account.
DECLARE @proxy sysname = NULL;

DECLARE @job sysname = N'forecaster nightly';
DECLARE @command nvarchar(1000) =
    N'"' + @home + N'\venv\Scripts\python.exe" "' + @home + N'\jobs\nightly.py"';

DECLARE @failed int;

-- These procedures report trouble by RAISERROR and their result, and XACT_ABORT heeds neither.
BEGIN TRY
    BEGIN TRANSACTION;

    EXEC @failed = dbo.sp_add_job
        @job_name = @job,
        @description = N'Nightly demand forecasts. Exit codes: 1 failed, 2 wrong settings, 3 busy.';
    IF @failed <> 0 THROW 50000, 'The job could not be added.', 1;

    EXEC @failed = dbo.sp_add_jobstep
        @job_name = @job,
        @step_name = N'Forecast every SKU',
        @subsystem = N'CmdExec',
        @command = @command,
        @proxy_name = @proxy,
        @retry_attempts = 2,
        @retry_interval = 60; -- minutes
    IF @failed <> 0 THROW 50000, 'The step could not be added. Check the proxy.', 1;

    EXEC @failed = dbo.sp_add_jobschedule
        @job_name = @job,
        @name = N'Every night',
        @freq_type = 4, -- daily
        @freq_interval = 1,
        @active_start_time = 43000; -- 04:30:00, after the hours in which the clocks change
    IF @failed <> 0 THROW 50000, 'The schedule could not be added.', 1;

    EXEC @failed = dbo.sp_add_jobserver @job_name = @job;
    IF @failed <> 0 THROW 50000, 'The job could not be given to this server.', 1;

    COMMIT;
END TRY
BEGIN CATCH
    IF @@TRANCOUNT > 0 ROLLBACK;
    THROW;
END CATCH;
