name: f1  # Sphere
dim: 30
shift: 0.0
