"""Tuning settings: its config, procedure, stored outcome, tables and figures."""
