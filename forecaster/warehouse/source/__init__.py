"""Read the user's tables through their mappings, trusting no value and writing nothing."""
