# Moth-flame optimization
name: mfo
population: 50
b: 1.0  # shape of the logarithmic spiral
