name: f5  # Rosenbrock
dim: 30
shift: 0.0
