"""Forecasting models: one family a file, float64 arrays in, a `Fit` out.

`registry` lists them, and `base` says what they take and return. Arrays are (SKU, month), and a
parameter is (SKU,), unless a docstring says otherwise. A constant is marked as from a source, a
judgement (which includes those of unrecorded origin), or tuned. Tolerances only absorb rounding.
"""
