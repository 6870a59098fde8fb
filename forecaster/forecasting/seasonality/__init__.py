"""Seasonal indices that borrow from the SKU's family and from the catalogue."""
