"""The stages in order (`stages`), and what a run learns (`trained_state`)."""
