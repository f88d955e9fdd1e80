# `samfo tune`.
defaults:
  - common
  - _self_
  - algorithm: sa_mfo
  - tuning: default
  - executor: local

experiment: ${samfo.experiment:tuning}  # MLFLOW_EXPERIMENT_NAME, or else tuning
out: outputs/tuning
