"""Speed and memory: `make benchmark`, or `python -m benchmarks SECTION...`."""
