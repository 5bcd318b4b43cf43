"""Sets solve beside OR-Tools CP-SAT on a sample of the BBGRL benchmark (pip install ortools).

Both get the same time and all cores. CP-SAT's time leaves out building its model.
"""

import argparse
import os
from dataclasses import dataclass
from statistics import mean

from harness import print_table
from ortools.sat.python import cp_model
from published import BENCHMARKS, Case, Limit, Result, cases_of, sample_of, solve

SIZES = [50, 100, 500, 1000]


@dataclass(frozen=True)
class Instance:
    neighbours: dict[int, set[int]]
    distance: dict[int, int]


def read_instance(case: Case) -> Instance:
    words = case.path.read_text().split()
    edges_start = 5 + int(words[4])
    queue = [int(word) for word in words[5:edges_start]]
    ends = [int(word) for word in words[edges_start:]]
    neighbours: dict[int, set[int]] = {v: set() for v in range(case.vertices)}
    for u, v in zip(ends[::2], ends[1::2], strict=True):
        neighbours[u].add(v)
        neighbours[v].add(u)
    distance = dict.fromkeys(queue, 0)
    for u in queue:
        for v in sorted(neighbours[u] - distance.keys()):
            distance[v] = distance[u] + 1
            queue.append(v)
    return Instance(neighbours, distance)


def build_model(instance: Instance, per_round: int, rounds: int) -> cp_model.CpModel:
    """Burned and protected by vertex and round, from the first round in which a vertex can burn.

    The fire must have stopped by the last round, or all that it still reaches counts as burned, so
    every solution is a true plan. A short horizon can only cut off plans, which favours CP-SAT's
    speed and makes its proofs hold for that horizon alone.
    """
    model = cp_model.CpModel()
    burned, guarded = {}, {}
    for v, first in instance.distance.items():
        for t in range(first, rounds + 1):
            burned[v, t] = model.new_bool_var("") if first else model.new_constant(1)
            guarded[v, t] = model.new_bool_var("") if first else model.new_constant(0)
            model.add_bool_or(~burned[v, t], ~guarded[v, t])
            if t > first:
                model.add_implication(burned[v, t - 1], burned[v, t])
                model.add_implication(guarded[v, t - 1], guarded[v, t])
    for (u, t), is_burned in burned.items():
        after = min(t + 1, rounds)
        for v in instance.neighbours[u]:
            model.add_bool_or(~is_burned, burned[v, after], guarded[v, after])
    for t in range(1, rounds + 1):
        due = [guarded[v, t] for v in instance.distance if (v, t) in guarded]
        model.add(sum(due) <= per_round * t)
    model.minimize(sum(burned[v, rounds] for v in instance.distance))
    return model


def solve_with_cpsat(case: Case, options: argparse.Namespace) -> Result:
    instance = read_instance(case)
    rounds = max(instance.distance.values()) + options.spare_rounds
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = options.time_limit
    solver.parameters.num_workers = options.workers
    status = solver.solve(build_model(instance, case.per_round or 0, rounds))
    has_plan = status in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    burned = round(solver.objective_value) if has_plan else len(instance.distance)
    bound = burned if status == cp_model.OPTIMAL else 0
    return Result(case, burned, bound, solver.wall_time, solver.user_time, rounds=[])


def row(size: int, name: str, results: list[Result]) -> list[object]:
    return [
        size,
        name,
        len(results),
        sum(result.burned <= result.case.best_burned for result in results),
        f"{mean(result.burned for result in results):.2f}",
        sum(result.proved for result in results),
        f"{mean(result.seconds for result in results):.2f} s",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", type=int, nargs="+", choices=SIZES, default=SIZES)
    parser.add_argument("--sample", type=int, default=15, help="random cases of each size")
    parser.add_argument("--time-limit", type=float, default=2, help="seconds a case (default: 2)")
    parser.add_argument(
        "--spare-rounds",
        type=int,
        default=3,
        help="CP-SAT's horizon beyond the distance of the farthest vertex (default: 3)",
    )
    parser.add_argument("--workers", type=int, default=0, help="CP-SAT's (default: one a core)")
    options = parser.parse_args()
    rows = []
    for size in options.sizes:
        of_size = [case for case in cases_of(BENCHMARKS["random"]) if case.vertices == size]
        cases = sample_of(of_size, options.sample, seed=size)
        ours = [solve(case, Limit(options.time_limit, os.cpu_count() or 1)) for case in cases]
        theirs = [solve_with_cpsat(case, options) for case in cases]
        rows += [row(size, "Fireline", ours), row(size, "CP-SAT", theirs)]
    measures = ["as good as published", "mean burned", "proved", "mean time"]
    print_table(["vertices", "solver", "cases", *measures], rows)


if __name__ == "__main__":
    main()
