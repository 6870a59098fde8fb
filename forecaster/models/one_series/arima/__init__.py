"""SARIMA, alone or as the noise around events, drivers, outliers and curves."""
