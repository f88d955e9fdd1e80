"""Optimizing from Python, in one process and without a store."""
