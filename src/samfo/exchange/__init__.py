"""Results to and from other tools: reading their files, storing the runs, and writing ours."""
