"""One series in depth: inference, diagnostics, comparisons and charts. `study` is the way in."""
