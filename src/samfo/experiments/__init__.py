"""Run specs, executors, studies and tuning."""
