"""Diffusion curves by nonlinear least squares: Bass, its special cases and its extensions.

`fit` is the way in.
"""
