file: beam.py
bounds: {width: [1, 6], ribs: {low: 0, high: 8, integer: true}}
returns_constraints: true
timeout: 60
