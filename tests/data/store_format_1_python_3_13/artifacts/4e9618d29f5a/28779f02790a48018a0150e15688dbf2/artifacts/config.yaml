algorithm:
  name: walker
  file: walker.py
  class: Walker
  population: 4
  step: 0.5
problem:
  name: f18
  dim: 2
  shift: 0.0
budget:
  iterations: 5
  evaluations: null
  target: null
seed: 1
