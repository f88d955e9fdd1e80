algorithm:
  name: walker
  file: walker.py
  class: Walker
  population: 4
  step: 0.5
problem:
  name: bowl
  file: bowl.py
  function: objective
  bounds:
  - - -1.0
    - 1.0
  - - -1.0
    - 1.0
  dim: 2
  constraints: []
  equality_tolerance: 0.0001
  integrality: null
  vectorized: false
  maximize: false
  optimum: 0.0
  parameters:
    depth:
      by: 1.0e-05
budget:
  iterations: 5
  evaluations: null
  target: null
seed: 0
