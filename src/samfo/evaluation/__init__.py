"""Carries out one run: calls the objective, and spreads, skips, records and recalls its calls."""
