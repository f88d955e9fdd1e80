"""Statistics, figures, claims and the report, all computed from tracked runs."""
