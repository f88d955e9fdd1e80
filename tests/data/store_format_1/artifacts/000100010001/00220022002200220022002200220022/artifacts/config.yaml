algorithm:
  name: mfo
  population: 4
  b: 1.0
problem:
  name: spring
  dim: 3
  shift: 0.0
budget:
  iterations: 5
  evaluations: null
  target: null
seed: 1
