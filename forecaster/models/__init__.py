"""Forecasting models: one family a file, float64 arrays in, a `Fit` out."""
