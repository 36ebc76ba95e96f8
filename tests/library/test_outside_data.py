"""Other people's stocks: their published answers, or a brute-force calculation that shares no code."""

from math import exp

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import differential_evolution

import stockmodels as sm
from library.library_data import outside, printed


def fit(name, **options):
    table = outside(name)
    return sm.fit_production(table["catch"], table["index"], **options)


def test_namibian_hake():
    hake = fit("namibian_hake", start_at_k=True)
    assert (hake.r, hake.K) == approx((0.37010, 2822.9), rel=1e-3)
    assert (hake.r, hake.K, hake.msy) == approx((0.379, 2772.6, 263.2), rel=0.03)
    assert hake.warnings == fit("namibian_hake").warnings == ()


def test_blacklip_abalone():
    schaefer, fox = fit("blacklip_abalone"), fit("blacklip_abalone", model="fox")
    assert (schaefer.r, schaefer.K, schaefer.B1) == approx((0.38948, 9128.5, 3385.0), rel=1e-3)
    assert (fox.r, fox.K, fox.msy) == approx((0.2057, 11312, 856), rel=1e-3)
    assert schaefer.warnings == fox.warnings == ()


@pytest.mark.parametrize("model", ["schaefer", "fox"])
@pytest.mark.parametrize("start_at_k", [True, False])
@pytest.mark.parametrize("name", ["rock_lobster", "yellowfin", "pink_ling"])
def test_differential_evolution_finds_nothing_better(name, start_at_k, model):
    table = outside(name)
    catch = table["catch"] / table["catch"].max()

    def rss(logs):
        r, K, B1 = np.exp(logs)
        biomass = [K if start_at_k else B1]
        for taken in catch[:-1]:
            B = biomass[-1]
            biomass.append(np.maximum(B + r * B * (np.log(K / B) if model == "fox" else 1 - B / K) - taken, 1e-9))
        return len(catch) * np.log(table["index"][:, None] / biomass).var(axis=0)

    limits = np.log([(0.001, 2), (1, 1000), (1, 1000)])
    best = differential_evolution(rss, limits, seed=1, tol=1e-6, vectorized=True, updating="deferred", polish=False)
    ours = fit(name, model=model, start_at_k=start_at_k)
    assert ours.rss <= best.fun * (1 + 1e-9)
    unit = table["catch"].max()
    assert ours.rss == approx(rss(np.log([[ours.r], [ours.K / unit], [ours.B1 / unit]]))[0])


def test_northern_shelf_haddock():
    table = outside("northern_shelf_haddock_ages")
    s, w, M = table["selectivity"], table["weight"], table["natural_mortality"]
    assert list(sm.yield_per_recruit([0.1, 1], s, w, M)) == printed("51.85808", "102.7112")
    assert sm.ssb_per_recruit(0, s, w, table["maturity"], M) == printed("1764.324")
    assert sm.find_fmax(s, w, M) == approx(0.558, abs=0.001)


def test_north_sea_plaice():
    table = outside("north_sea_plaice_ages")
    fishery = table["selectivity"], table["weight"], table["natural_mortality"]
    spawners = table["selectivity"], table["stock_weight"], table["maturity"], table["natural_mortality"]
    assert sm.find_f01(*fishery, plus_group=True) == approx(0.155315, rel=1e-5)
    assert sm.find_fmax(*fishery, plus_group=True) == approx(0.208043, rel=1e-5)
    assert sm.find_f_spr(0.3, *spawners, plus_group=True) == approx(0.193814, rel=1e-5)
    assert sm.ssb_per_recruit(0, *spawners, plus_group=True) == approx(3.418049, rel=1e-5)


@pytest.mark.parametrize(
    ("name", "plus_group", "f_share", "m_share"),
    [("georges_bank_haddock_ages", False, 0.2, 0.1667), ("four_age_fixture_ages", True, 0, 0)],
)
def test_a_cohort_followed_year_by_year_on_a_grid(name, plus_group, f_share, m_share):
    table = outside(name)
    F = np.append(1e-9, np.arange(1, 25_001) * 2e-4)
    alive, landed, spawned = 1, 0, 0
    for row in [*table, *[table[-1]] * (100 if plus_group else 0)]:
        fishing, natural = F * row["selectivity"], row["natural_mortality"]
        spawned += alive * np.exp(-f_share * fishing) * exp(-m_share * natural) * row["weight"] * row["maturity"]
        dead = alive * (1 - np.exp(-fishing - natural))
        landed += dead * fishing / (fishing + natural) * row["weight"]
        alive -= dead

    fishery = table["selectivity"], table["weight"], table["natural_mortality"]
    spawners = table["selectivity"], table["weight"], table["maturity"], table["natural_mortality"]
    timing = {"plus_group": plus_group, "f_before_spawning": f_share, "m_before_spawning": m_share}
    f01 = F[np.argmax(np.gradient(landed, F) < 0.1 * landed[0] / F[0])]
    assert sm.find_f01(*fishery, plus_group=plus_group) == approx(f01, abs=2e-4)
    assert sm.find_fmax(*fishery, plus_group=plus_group) == approx(F[landed.argmax()], abs=2e-4)
    assert sm.ssb_per_recruit(0, *spawners, **timing) == approx(spawned[0])
    for share in (0.3, 0.4):
        expected = F[np.argmax(spawned < share * spawned[0])]
        assert sm.find_f_spr(share, *spawners, **timing) == approx(expected, abs=2e-4)
