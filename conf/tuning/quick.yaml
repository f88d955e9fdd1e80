# A trial of the machinery, too small to tell settings apart. Other keys are default.yaml's.
name: quick
trials: 6
runs: 2
sweep: {runs: 2}
holdout: {runs: 4, problems: [f6, f15]}
