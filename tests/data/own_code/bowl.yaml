file: bowl.py
bounds: [[-1, 1], [-1, 1]]
optimum: 0
parameters: {depth: {by: 1.0e-5}}
