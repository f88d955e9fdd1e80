name: f10  # Ackley
dim: 30
shift: 0.0
