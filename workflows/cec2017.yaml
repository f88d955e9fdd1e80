description: CEC 2017 under its official rules, in 10 dimensions by default. Needs the cec extra.
algorithms: [sa_mfo, sa_mfo_tuned, mfo, lshade, cmaes, jso, lsrtde]
problems: [  # its organisers withdrew F2
  cec2017_f1, cec2017_f3, cec2017_f4, cec2017_f5, cec2017_f6, cec2017_f7, cec2017_f8, cec2017_f9,
  cec2017_f10, cec2017_f11, cec2017_f12, cec2017_f13, cec2017_f14, cec2017_f15, cec2017_f16,
  cec2017_f17, cec2017_f18, cec2017_f19, cec2017_f20, cec2017_f21, cec2017_f22, cec2017_f23,
  cec2017_f24, cec2017_f25, cec2017_f26, cec2017_f27, cec2017_f28, cec2017_f29, cec2017_f30,
]
official: true
runs: 51
