# SciPy's differential evolution
name: scipy_de
population: 50
strategy: best1bin  # how a mutant is made
recombination: 0.7  # the crossover rate
updating: immediate  # deferred evaluates a generation as one batch
