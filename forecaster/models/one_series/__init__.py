"""The slow models, fitted one series at a time: for `analyse`, pins and events."""
