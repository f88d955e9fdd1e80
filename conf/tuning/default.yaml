name: null  # of the Optuna study; null is the algorithm's name
sampler: tpe  # or random
trials: 36  # 36 trials × 25 runs × 3 problems = 2700 runs, as many as the paper's sweep
runs: 25
problems: [f1, f10, f18]
tolerance: 1.0e-3  # an error up to this is a success
prune: true
space:
  t0: {low: 0.01, high: 0.99}
  alpha: {low: 0.01, high: 0.999, scale: near_one}
sweep:
  runs: 50
  values:
    t0: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
    alpha: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
holdout:
  runs: 100
  problems: [f2, f6, f11, f12, f13, f15, f20, f21]  # besides the tuning problems
