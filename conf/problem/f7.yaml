name: f7  # Quartic with noise
dim: 30
shift: 0.0
