"""What a tuning is asked to do, and what it measured."""
