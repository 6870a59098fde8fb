"""Fitting: the guard, held-out tests, policies, bands and parallel work."""
