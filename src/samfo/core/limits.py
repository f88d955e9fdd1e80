"""Sizes past which a request is taken for a slip and refused before it exhausts the machine."""

MAX_COORDINATES = 10_000_000  # population × dimension: 80 MB per array
MAX_ITERATIONS = 10_000_000
MAX_EVALUATIONS = 1_000_000_000
MAX_WORKERS = 1024
MAX_RUNS = 1_000_000  # per command
