"""The runs of `samfo study paper` through `samfo.minimize` on two workers, keeping nothing."""

import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import product

from threadpoolctl import threadpool_limits

import samfo
from samfo.support.configs.paths import shipped
from samfo.support.configs.yaml_files import read_yaml


def run(job: tuple[str, str, int]) -> float:
    problem, algorithm, seed = job
    return samfo.minimize(samfo.get_problem(problem), method=algorithm, seed=seed).fun


if __name__ == "__main__":
    study = read_yaml(shipped("workflows") / "paper.yaml")
    jobs = product(study["problems"], study["algorithms"], range(int(sys.argv[1])))
    with ProcessPoolExecutor(2, initializer=threadpool_limits, initargs=(1,)) as pool:
        print(len(list(pool.map(run, jobs, chunksize=4))), "runs")
