"""The sample of `forecaster demo`.

`warehouse` writes it, `past_runs.run_demo` forecasts it, and `tour` says what to look at.
"""
