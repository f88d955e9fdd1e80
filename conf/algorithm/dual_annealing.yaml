# SciPy's generalized simulated annealing
name: dual_annealing
population: 50
local_search: false  # add L-BFGS-B, as SciPy does by default
initial_temp: 5230.0  # the first temperature
