"""What to run, as plain checked data."""
