"""Compare `gj solve --optimum` with OR-Tools CP-SAT, and print a Markdown table.

    python3 -m venv ~/.cache/garey-johnson/ortools
    ~/.cache/garey-johnson/ortools/bin/pip install ortools
    ~/.cache/garey-johnson/ortools/bin/python benches/cp_sat.py tests/vectors/hard.jsonl target/release/gj

Neither side's time includes starting a process or reading the instance, and CP-SAT's leaves out
building the model. CP-SAT's is processor time and gj's is elapsed time, so a busy machine
can only lower the speed-up. Both models get the windows that release times, due dates and arcs
imply, a lower bound from those windows, and a list schedule as an upper bound.
"""

import argparse
import heapq
import json
import re
import statistics
import subprocess
import sys
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from ortools.sat.python import cp_model

# Beyond this the time-indexed model takes gigabytes to build.
MOST_BOOLEANS = 2_000_000


@dataclass
class Problem:
    """An instance with its release times pushed forward and its due dates back along the arcs."""

    processors: int
    release: list[int]
    due: list[int]
    arcs: list[tuple[int, int]]
    lower: int
    upper: int

    def slots(self, task: int) -> range:
        return range(self.release[task] + 1, self.due[task] + self.upper + 1)


@dataclass
class Result:
    seconds: float
    optimum: int | None

    def __str__(self) -> str:
        return f"{'' if self.optimum is not None else '> '}{1000 * self.seconds:,.2f}"


def earliest_due_date(processors: int, release: list[int], due: list[int], arcs: list[tuple[int, int]]) -> int:
    """The Lmax of the list schedule by due date."""
    successors: dict[int, list[int]] = defaultdict(list)
    waits = [0] * len(due)
    for before, after in arcs:
        successors[before].append(after)
        waits[after] += 1
    unreleased = sorted((release[task], task) for task, count in enumerate(waits) if count == 0)
    available: list[tuple[int, int]] = []
    slot, lateness = 0, []
    while unreleased or available:
        slot = slot + 1 if available else max(slot, unreleased[0][0]) + 1
        while unreleased and unreleased[0][0] < slot:
            task = heapq.heappop(unreleased)[1]
            heapq.heappush(available, (due[task], task))
        for _ in range(min(processors, len(available))):
            task = heapq.heappop(available)[1]
            lateness.append(slot - due[task])
            for after in successors[task]:
                waits[after] -= 1
                if waits[after] == 0:
                    heapq.heappush(unreleased, (release[after], after))
    return max(lateness)


def prepare(instance: dict[str, Any]) -> Problem:
    tasks, processors = instance["tasks"], instance.get("processors", 3)
    index = {task["id"]: place for place, task in enumerate(tasks)}
    arcs = [(index[before], index[after]) for before, after in instance.get("arcs", [])]
    release = [task.get("release", 0) for task in tasks]
    due = [task.get("due", 0) for task in tasks]
    predecessors: dict[int, list[int]] = {task: [] for task in range(len(tasks))}
    for before, after in arcs:
        predecessors[after].append(before)
    ordered = [(before, after) for after in TopologicalSorter(predecessors).static_order() for before in predecessors[after]]
    for before, after in ordered:
        release[after] = max(release[after], release[before] + 1)
    for before, after in reversed(ordered):
        due[before] = min(due[before], due[after] - 1)
    lower = max(start + 1 - end for start, end in zip(release, due))
    return Problem(processors, release, due, arcs, lower, earliest_due_date(processors, release, due, arcs))


def with_slots(problem: Problem) -> tuple[cp_model.CpModel, list[cp_model.IntVar]]:
    """What the two models share: a slot for each task, the arcs and the objective."""
    model = cp_model.CpModel()
    lmax = model.new_int_var(problem.lower, problem.upper, "lmax")
    windows = [problem.slots(task) for task in range(len(problem.due))]
    slots = [model.new_int_var(window[0], window[-1], "") for window in windows]
    for slot, due in zip(slots, problem.due):
        model.add(slot - due <= lmax)
    for before, after in problem.arcs:
        model.add(slots[before] < slots[after])
    model.minimize(lmax)
    return model, slots


def cumulative(problem: Problem) -> cp_model.CpModel | None:
    model, slots = with_slots(problem)
    intervals = [model.new_fixed_size_interval_var(slot, 1, "") for slot in slots]
    model.add_cumulative(intervals, [1] * len(slots), problem.processors)
    return model


def time_indexed(problem: Problem) -> cp_model.CpModel | None:
    if sum(len(problem.slots(task)) for task in range(len(problem.due))) > MOST_BOOLEANS:
        return None
    model, slots = with_slots(problem)
    running: dict[int, list[cp_model.IntVar]] = defaultdict(list)
    for task, slot in enumerate(slots):
        window = problem.slots(task)
        runs_in = [model.new_bool_var("") for _ in window]
        model.add_exactly_one(runs_in)
        model.add(slot == cp_model.LinearExpr.weighted_sum(runs_in, list(window)))
        for end, runs in zip(window, runs_in):
            running[end].append(runs)
    for rivals in running.values():
        model.add(cp_model.LinearExpr.sum(rivals) <= problem.processors)
    return model


def run_cp_sat(model: cp_model.CpModel | None, cap: float, workers: int) -> Result | None:
    if model is None:
        return None
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = cap
    solver.parameters.num_workers = workers
    start = time.process_time()
    is_proved = solver.solve(model) == cp_model.OPTIMAL
    return Result(time.process_time() - start, round(solver.objective_value) if is_proved else None)


def run_gj(gj: Path, instance: dict[str, Any], cap: float) -> Result:
    command = [str(gj), "solve", "-", "--optimum", "--json", "--timing", "--time-limit", str(cap)]
    done = subprocess.run(command, input=json.dumps(instance), capture_output=True, text=True, check=True)
    bounds = json.loads(done.stdout)["optimum"]
    seconds = float(re.findall(r"\d+\.\d+", done.stderr)[-1])
    return Result(seconds, bounds["lower"] if bounds["lower"] == bounds["upper"] else None)


def median(run: Callable[[], Result | None], repeats: int) -> Result | None:
    """Repeats only runs of under a second, where noise matters."""
    first = run()
    if first is None or first.seconds >= 1:
        return first
    results = [first, *filter(None, (run() for _ in range(repeats - 1)))]
    return sorted(results, key=lambda result: result.seconds)[len(results) // 2]


def instances(path: Path) -> Iterator[tuple[str, dict[str, Any], int | None]]:
    """Each with its name, and its optimum if the file records one."""
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".jsonl":
        for line in map(json.loads, text.splitlines()):
            yield line["name"], line["instance"], line.get("expect", {}).get("optimum")
    else:
        yield path.stem, json.loads(text), None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", nargs="+", type=Path, help="vectors (.jsonl) or instance files (.json)")
    parser.add_argument("gj", type=Path, help="a release build of gj")
    parser.add_argument("--cap", type=float, default=10, help="seconds for each solve (default 10)")
    parser.add_argument("--workers", type=int, default=1, help="CP-SAT's threads (default 1, like gj)")
    parser.add_argument("--repeats", type=int, default=3, help="runs to take the median of (default 3)")
    options = parser.parse_args()

    print("| Instance | Tasks | m | L* | gj (ms) | Cumulative (ms) | Time-indexed (ms) | Speed-up |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    ratios, proved = [], 0
    for name, instance, recorded in (entry for path in options.files for entry in instances(path)):
        problem = prepare(instance)
        ours = median(lambda: run_gj(options.gj, instance, options.cap), options.repeats)
        models = [cumulative(problem), time_indexed(problem)]
        theirs = [median(lambda: run_cp_sat(model, options.cap, options.workers), options.repeats) for model in models]
        optima = {recorded, *(result.optimum for result in [ours, *theirs] if result)} - {None}
        if ours is None or len(optima) > 1:
            sys.exit(f"{name}: the optima differ: {optima}")
        proved += ours.optimum is not None
        ratios.append(min(result.seconds for result in theirs if result) / ours.seconds)
        times = [str(result or "too large") for result in [ours, *theirs]]
        cells = [name, len(problem.due), problem.processors, next(iter(optima), "?"), *times, f"{ratios[-1]:,.0f}×"]
        print("|", " | ".join(map(str, cells)), "|", flush=True)
    print(f"\ngj proved {proved} of {len(ratios)}.")
    print(f"Geometric mean {statistics.geometric_mean(ratios):,.1f}×, least {min(ratios):,.1f}×.")
    print("A time marked > ended without a proof, and counts as it stands.\n")


if __name__ == "__main__":
    main()
