"""The sample warehouse of `forecaster demo`."""
