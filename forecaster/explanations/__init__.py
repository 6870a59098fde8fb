"""Every sentence that a planner reads about a SKU, written from the stages' facts."""
