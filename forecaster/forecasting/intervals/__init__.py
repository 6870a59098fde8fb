"""Bands and lead-time quantiles: the distribution around a forecast."""
