description: Each reading of SA-MFO, beside greedy redraws with no temperature (t0=0) and MFO.
algorithms:
  - sa_mfo
  - {name: sa_mfo, t0: 0}
  - {name: sa_mfo, t0_as: temperature}
  - {name: sa_mfo, alpha: 0.9}
  - {name: sa_mfo, reference: best}
  - {name: sa_mfo, max_attempts: 1}
  - {name: sa_mfo, max_attempts: 10}
  - {name: sa_mfo, exhausted: move}
  - mfo
problems:
  - f1
  - f5
  - f9
  - f10
  - {name: f1, dim: 10}
  - {name: f5, dim: 10}
  - {name: f9, dim: 10}
  - {name: f10, dim: 10}
  - f21
runs: 30
