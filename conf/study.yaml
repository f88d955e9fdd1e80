# `samfo study`. The study's own file comes in as the group `workflow`.
defaults:
  - common
  - _self_
  - executor: local
  - workflow: null
  - seeds: null
