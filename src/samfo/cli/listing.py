"""`samfo list`: what there is to choose from."""

from argparse import Namespace

from samfo.algorithms import ALGORITHMS
from samfo.cli.console import print_table
from samfo.configs.reading import read_yaml
from samfo.problems import CLASSIC_NAMES, bbob, cec, get_problem
from samfo.specs.study import shipped_studies


def main(arguments: Namespace) -> int:
    problems = list(map(get_problem, CLASSIC_NAMES))
    rows = [(p.name, p.title, str(p.dim), f"{p.optimum:.10g}") for p in problems]
    rows.append(("bbob1 to bbob24", "BBOB (needs the package ioh)", str(bbob.DEFAULT_DIM), ""))
    for name, suite in cec.SUITES.items():
        title = f"CEC {name.removeprefix('cec')} (needs the package {cec.LIBRARY})"
        rows.append((f"{name}_f1 to _f{len(suite.optima)}", title, str(cec.DEFAULT_DIM), ""))
    print_table(["problem", "title", "dim", "minimum"], rows, numeric=["dim", "minimum"])

    settings = []
    for name, kind in ALGORITHMS.items():
        settings.append((name, "", kind.__doc__ or ""))
        settings += [
            ("", f"{key}={field.default}", field.description or "")
            for key, field in kind.model_fields.items()
        ]
    print_table(["algorithm", "setting", "meaning"], settings)
    described = [(name, read_yaml(path)["description"]) for name, path in shipped_studies().items()]
    print_table(["study", "what it runs"], described)
    return 0
