"""Tuning settings: the Optuna search, the one-at-a-time sweep and the held-out comparison."""
