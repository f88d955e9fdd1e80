"""Tuning settings: the Optuna search, the one-at-a-time sweep and the held-out comparison."""

import warnings

# In a notebook, importing Optuna asks for a widget package for progress bars that we never show.
with warnings.catch_warnings():
    warnings.filterwarnings("ignore", "IProgress not found")
    import optuna  # noqa: F401
