"""What moving feasts and closed days do to a month, for `effects/lift.py` to apply."""
