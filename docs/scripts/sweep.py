"""Makes and checks one copy of each bank problem for each of 200 seeds."""

import sys
from concurrent.futures import ProcessPoolExecutor

from exgen import ExgenError
from exgen.engines import load_problem
from exgen.resources import BANK
from exgen.sampling import draw_cases, prepare

SEEDS = range(200)


def failures(name: str) -> list[str]:
    exercise, found = prepare(load_problem(BANK / f"{name}.yaml")), []
    for seed in SEEDS:
        try:
            draw_cases(exercise, seed, ["1"])
        except ExgenError as error:
            found.append(f"seed {seed}: {error}")
    print(f"{name}: {len(SEEDS) - len(found)} of {len(SEEDS)} seeds", *found, sep="\n  ", flush=True)
    return found


if __name__ == "__main__":
    names = sys.argv[1:] or sorted(path.stem for path in BANK.glob("*.yaml"))
    with ProcessPoolExecutor() as pool:
        sys.exit(1 if sum(map(len, pool.map(failures, names))) else 0)
