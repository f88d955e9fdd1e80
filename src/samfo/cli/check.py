"""`samfo check`: one design, constraint by constraint."""

import re
from argparse import Namespace

from samfo.cli.console import print_table
from samfo.errors import SamfoError
from samfo.problems import FAMILY_OF
from samfo.specs.options import option_config
from samfo.specs.problem_spec import resolve_problem
from samfo.support.configs.nodes import filled_in

_COARSE = 0.01  # of the value


def main(arguments: Namespace) -> int:
    # A design pasted from a paper comes with brackets and commas, but 0,25 is not two numbers.
    printed = [word for word in re.split(r"[\s;()\[\]]+", " ".join(arguments.design)) if word]
    printed = [word.rstrip(",").replace("−", "-") for word in printed if word != ","]
    if len(printed) == 1 and (printed[0].count(",") > 1 or "." in printed[0]):
        printed = printed[0].split(",")
    config = filled_in(option_config("problem", arguments.problem), arguments.problem, "problem")
    family = None if "file" in config else FAMILY_OF.get(config.get("name", ""))
    if family and "dim" in family.settings:
        config["dim"] = len(printed) or None
    spec = resolve_problem(config)
    problem = spec.build()

    from samfo.analysis.feasibility import MET, ROUNDING, VIOLATED, check_design, in_order

    printed = in_order(problem, printed)
    is_exact = spec.source is not None and not arguments.rounding
    try:
        check = check_design(problem, printed, is_exact)
    except (SamfoError, BrokenPipeError):
        raise
    except Exception as error:
        raise SamfoError(f"{problem.name} raised {type(error).__name__}: {error}") from error
    meanings = {MET: "met", ROUNDING: "broken, but rounding explains it", VIOLATED: "VIOLATED"}
    rows = [
        (f"g{index + 1} <= 0", f"{value:.6g}", meanings[state])
        for index, (value, state) in enumerate(zip(check.constraints, check.states, strict=True))
    ]
    names = problem.variables or [f"x{index + 1}" for index in range(problem.dim)]
    for index in check.outside:
        low, high = problem.bounds[index]
        rows.append((f"{low:g} <= {names[index]} <= {high:g}", printed[index], "VIOLATED"))
    for index in check.off_grid:
        assert problem.steps is not None
        rule = f"{names[index]} is a multiple of {problem.steps[index]:g}"
        rows.append((rule, printed[index], "VIOLATED"))
    if rows:
        print_table(["constraint", "value", "state"], rows, numeric=["value"])
    optimum = "" if problem.optimum is None else f" (the optimum is {problem.optimum:.10g})"
    print(f"{problem.name}: value {check.value:.10g}{optimum}")
    verdicts = {
        MET: "The design is feasible.",
        ROUNDING: "As printed it is just outside, but rounding explains that: a feasible design "
        "has these digits.",
        VIOLATED: "The design is infeasible as typed. --rounding allows for its digits."
        if is_exact
        else "The design is infeasible: no rounding of its digits meets every constraint.",
    }
    print(verdicts[check.state])
    low, high = check.value_range
    if check.state == ROUNDING and not high - low <= _COARSE * abs(check.value):
        print(
            f"But the digits are too few to judge: they allow values from {low:.4g} to {high:.4g}. "
            "If they are exact, add trailing zeros."
        )
    if check.off_grid and problem.name == "pressure_vessel":
        print("It may be meant for the variant pressure_vessel_continuous.")
    return 0
