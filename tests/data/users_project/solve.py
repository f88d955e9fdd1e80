"""`python solve.py CASE` makes a run of 24 evaluations with the journal CASE.jsonl."""

import sys

import beam
import samfo

SPHERE = samfo.get_problem("f1", 2)


class Shrinker(samfo.MFO):
    factor: float = 0.5

    def search(self, run):
        points = run.first_population(self.population)
        while True:
            yield points
            points = self.factor * points


def plain(x):
    beam.count_call()
    return -SPHERE(x)


def stop_half_way(result):
    for _ in range(4):
        beam.count_call()


def ask_and_tell(**keys):
    optimizer = samfo.Optimizer([(-5, 5)] * 2, "pso", **keys)
    while not optimizer.done:
        optimizer.tell([plain(x) for x in optimizer.ask()])
    return optimizer.result()


CASES = {
    "named": lambda **keys: samfo.minimize(
        beam.objective,
        {"width": (1, 6), "ribs": {"low": 0, "high": 8, "integer": True}},
        args=(800,),
        x0={"width": 5, "ribs": 4},
        returns_constraints=True,
        constraints={"type": "ineq", "fun": lambda design: 5.5 - design["width"]},
        **keys,
    ),
    "own_algorithm": lambda **keys: samfo.minimize(
        plain, [(-5, 5)] * 2, Shrinker, maximize=True, integrality=[True, False], **keys
    ),
    "built_in": lambda **keys: samfo.minimize(
        samfo.get_problem("f10", 3, shift=0.1), method="mfo", callback=stop_half_way, **keys
    ),
    "ask_and_tell": ask_and_tell,
}
result = CASES[sys.argv[1]](population=4, max_evaluations=24, journal=f"{sys.argv[1]}.jsonl")
print(result.fun)
