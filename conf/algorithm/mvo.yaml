# Multi-verse optimizer
name: mvo
population: 50
wep_start: 0.2  # wormhole probability at the start
wep_end: 1.0  # wormhole probability at the end
p: 6.0  # how early the travelling distance falls
