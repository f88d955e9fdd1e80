name: f11  # Griewank
dim: 30
shift: 0.0
