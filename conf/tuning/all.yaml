# Every setting of SA-MFO, at equal evaluations. Other keys are default.yaml's.
name: all
trials: 160
runs: 10
budget: {evaluations: 50000}
# Half of the scalable ones are shifted, so that no setting wins by a bias towards the centre.
problems:
  - {name: f1, shift: 0.1}
  - f2
  - {name: f3, dim: 10, shift: 0.1}
  - {name: f9, dim: 10}
  - {name: f10, shift: 0.1}
  - f12
  - f15
  - f20
  - f21
  - spring
space:
  boundary: {choices: [clip, reflect, redraw]}
  spiral: {choices: [code, paper]}
  population: {low: 10, high: 200, scale: log}
  b: {low: 0.2, high: 3, scale: log}
  max_attempts: {low: 1, high: 10, scale: log}
  reference: {choices: [moth, best]}
  exhausted: {choices: [stay, move]}
  t0_as: {choices: [acceptance, temperature]}
  t0: {low: 0.01, high: 0.99}
  alpha: {low: 0.01, high: 0.999, scale: near_one}
race: {finalists: 6, runs: 20}
sweep:
  runs: 3
  problems: null
  values:
    population: [10, 25, 50, 100, 200]
    b: [0.25, 0.5, 1, 1.5, 2]
    max_attempts: [1, 2, 3, 5, 10]
    t0: [0.1, 0.5, 0.9]
    alpha: [0.1, 0.5, 0.9]
holdout:
  runs: 30
  problems: [{name: f4, dim: 10}, f6, {name: f11, shift: 0.1}, f13, f14, f22, f23, welded_beam]
