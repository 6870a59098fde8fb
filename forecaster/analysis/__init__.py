"""One series in depth: inference, diagnostics, comparisons and charts."""
