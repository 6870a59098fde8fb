"""SARIMA, alone or as the noise around events, drivers, outliers and curves.

`fit` is the way in.
"""
