# Keys that every command shares.
seed: 0
workers: null  # all cores
budget:  # 1000 iterations when none is given
  iterations: null
  evaluations: null
  seconds: null
