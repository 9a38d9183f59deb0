from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geolib.stability import pile_group

ROW = {"heads": [-1, 0, 1], "rakes": 0, "compression_capacity": 600, "tension_capacity": 200}
seeds = given(st.integers(0, 10_000))
quick = settings(max_examples=25, deadline=None, derandomize=True)


def random_group(seed):
    random = np.random.default_rng(seed)
    piles = {
        "heads": random.uniform(-3, 3, 5),
        "rakes": random.uniform(-0.4, 0.4, 5),
        "compression_capacity": random.uniform(300, 900, 5),
        "tension_capacity": random.uniform(50, 300, 5),
    }
    return piles, random.normal((800, 0, 0), (300, 100, 400), (3, 3)), random.uniform(1, 4, 5)


@pytest.mark.parametrize(
    ("eccentricity", "capacity"), [(0, 1800), (0.5, 1200), (1, 800), (2, 400), (-2, 400)]
)
def test_vertical_piles_against_moments_by_hand(eccentricity, capacity):
    assert pile_group(load=(1, 0, eccentricity), **ROW).load_factor == pytest.approx(capacity)


@quick
@seeds
def test_collapse_and_shakedown_equal_the_best_mechanism(seed):
    piles, loads, stiffness = random_group(seed)
    angle = np.arctan(piles["rakes"])
    statics = np.array([np.cos(angle), np.sin(angle), piles["heads"] * np.cos(angle)])
    springs = stiffness * statics
    elastic = np.linalg.solve(springs @ statics.T, loads.T).T @ springs
    collapse = [np.inf]
    shakedown = list(
        (piles["compression_capacity"] + piles["tension_capacity"]) / np.ptp(elastic, axis=0)
    )
    for first, second in combinations(statics.T, 2):  # the cap turns where two piles cross
        for motion in (np.cross(first, second), np.cross(second, first)):
            sinking = motion @ statics
            resisted = sinking @ np.where(
                sinking > 0, piles["compression_capacity"], -piles["tension_capacity"]
            )
            if (work := (loads @ motion).max()) > 0:
                collapse.append(resisted / work)
            if (work := (elastic * sinking).max(axis=0).sum()) > 0:
                shakedown.append(resisted / work)

    once = pile_group(load=loads, **piles)
    repeated = pile_group(load=loads, stiffness=stiffness, **piles)
    assert once.load_factor == pytest.approx(min(collapse), rel=1e-5)
    assert repeated.load_factor == pytest.approx(min(shakedown), rel=1e-5)
    assert once.forces @ statics.T == pytest.approx(once.load_factor * loads, abs=1e-3)
    assert repeated.elastic_forces == pytest.approx(elastic, abs=1e-3)


@quick
@seeds
def test_a_plane_group_turned_in_space_carries_the_same(seed):
    piles, loads, _ = random_group(seed)
    vertical, horizontal, moment = loads[0]
    way = np.array([np.cos(seed), np.sin(seed)])
    turned = piles | {name: np.outer(piles[name], way) for name in ("heads", "rakes")}
    spatial = pile_group(load=(vertical, *horizontal * way, *moment * way, 0), **turned)
    assert spatial.load_factor == pytest.approx(pile_group(load=loads[0], **piles).load_factor)


def test_a_pinwheel_resists_twist_in_one_sense():
    heads = [(2, 0), (0, 2), (-2, 0), (0, -2)]
    rakes = [(0, 0.75), (-0.75, 0), (0, -0.75), (0.75, 0)]
    for twist, factor in ((4.8, 500), (-4.8, 0)):
        group = pile_group(
            heads, rakes, (3.2, 0, 0, 0, 0, twist), compression_capacity=500, tension_capacity=100
        )
        assert group.load_factor == pytest.approx(factor, abs=1e-6)


@pytest.mark.parametrize("stiffness", [None, 1])
def test_vertical_piles_carry_no_horizontal_load(stiffness):
    assert pile_group(load=(100, 10, 0), stiffness=stiffness, **ROW).load_factor == 0


def test_it_shows_as_a_table():
    text = repr(pile_group(load=(1000, 0, 0), **ROW))
    assert "Load factor 1.8" in text
    assert text.count("600") == 3


@pytest.mark.parametrize(
    "wrong",
    [
        {"heads": []},
        {"heads": [(0, 0, 0)]},
        {"rakes": [0, 0]},
        {"load": (1, 0)},
        {"load": (0, 0, 0)},
        {"tension_capacity": -200},
        {"compression_capacity": np.nan},
        {"compression_capacity": np.inf},
        {"stiffness": 0},
    ],
)
def test_bad_input_is_named(wrong):
    with pytest.raises(ValueError, match=next(iter(wrong))):
        pile_group(**ROW | {"load": (1, 0, 0)} | wrong)


def test_piles_that_cannot_balance_the_load_carry_nothing():
    group = pile_group(load=(1000, 100, 0), **ROW)
    assert group.load_factor == 0
    assert not group.forces.any()
