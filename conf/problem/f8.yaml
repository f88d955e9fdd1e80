name: f8  # Schwefel 2.26
dim: 30
shift: 0.0
