algorithm:
  name: mfo
  population: 4
  b: 1.0
problem:
  name: f18
  dim: 2
  shift: 0.0
budget:
  iterations: 5
  evaluations: null
  target: null
seed: 0
