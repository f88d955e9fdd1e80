# Covariance matrix adaptation with restarts
name: cmaes
population: 50
sigma: 0.2  # first step, as a share of the range
