# `samfo tune`.
defaults:
  - common
  - _self_
  - algorithm: sa_mfo
  - tuning: default
  - executor: local

experiment: tuning
out: outputs/tuning
