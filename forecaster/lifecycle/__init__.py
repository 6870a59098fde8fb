"""Where each SKU stands in its life, why, and which models suit it."""
