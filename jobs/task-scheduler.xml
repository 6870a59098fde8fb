<?xml version="1.0"?>
<!-- The nightly run under Windows Task Scheduler. docs/operations.md has the steps to install it. -->
<Task version="1.2" xmlns="http://schemas.microsoft.com/windows/2004/02/mit/task">
  <RegistrationInfo>
    <Description>forecaster: nightly demand forecasts</Description>
  </RegistrationInfo>
  <Triggers>
    <CalendarTrigger>
      <!-- Local time, after the hours in which the clocks change. -->
      <StartBoundary>2025-01-01T04:30:00</StartBoundary>
      <ScheduleByDay>
        <DaysInterval>1</DaysInterval>
      </ScheduleByDay>
    </CalendarTrigger>
  </Triggers>
  <Principals>
    <Principal id="Author">
      <!-- With a stored password the account can reach SQL Server by Windows authentication. -->
      <LogonType>Password</LogonType>
      <RunLevel>LeastPrivilege</RunLevel>
    </Principal>
  </Principals>
  <Settings>
    <MultipleInstancesPolicy>IgnoreNew</MultipleInstancesPolicy>
    <DisallowStartIfOnBatteries>false</DisallowStartIfOnBatteries>
    <StopIfGoingOnBatteries>false</StopIfGoingOnBatteries>
    <StartWhenAvailable>true</StartWhenAvailable>
    <ExecutionTimeLimit>PT12H</ExecutionTimeLimit>
  </Settings>
  <Actions Context="Author">
    <Exec>
      <Command>C:\forecaster\venv\Scripts\python.exe</Command>
      <Arguments>C:\forecaster\jobs\nightly.py</Arguments>
    </Exec>
  </Actions>
</Task>
