"""Carrying out one run on a slow or unreliable objective: in parallel, and with nothing lost."""
