"""Growth, equilibria and harvest rules, against closed forms and values computed in R or SciPy."""

import numpy as np
import pytest
from pytest import approx

import stockmodels as sm
from library.library_data import printed


def test_surplus_production_undoes_russells_balance():
    after = sm.russell_balance(1000, 120, 180, 150, 200)
    assert sm.surplus_production([1000, after], [200, 999]) == approx([120 + 180 - 150])


def test_darwins_elephants():
    r = sm.exponential_rate(2, 15e6, 500)
    assert r == printed("0.0317")
    assert sm.exponential_growth(2, r, 500) == approx(15e6)


def test_growth_without_a_lag_is_logistic():
    stepped = sm.lagged_growth(10, 0.4, 1000, lag=0, years=30, step=0.001)
    assert stepped[::1000] == approx(sm.logistic_growth(10, 0.4, 1000, np.arange(31)), rel=1e-3)
    assert sm.logistic_growth(0, 1, 1000, 1e4) == 0


@pytest.mark.parametrize(("r", "peak"), [(0.2, "1000"), (0.4, "1059"), (0.6, "1301")])
def test_peaks_of_lagged_growth(r, peak):
    assert sm.lagged_growth(10, r, 1000, lag=1, years=100, step=1 / 200).max() == printed(peak)


def test_whole_year_steps_kill_a_cycling_stock():
    assert sm.lagged_growth(10, 0.6, 1000, lag=1, years=100, step=1)[-1] == 0


def test_schaefer_reference_points():
    assert (sm.msy(0.25, 1000), sm.bmsy(1000), sm.fmsy(0.25)) == (62.5, 500, 0.125)
    assert not sm.equilibrium_yield([0.25, 0.4], 0.25, 1000).any()


@pytest.mark.parametrize("model", ["schaefer", "fox"])
def test_msy_is_the_top_of_the_production_curve(model):
    biomass = np.linspace(0, 1000, 100_001)
    produced = sm.production(biomass, 0.3, 1000, model=model)
    assert produced[0] == produced[-1] == 0
    assert produced.max() == approx(sm.msy(0.3, 1000, model=model))
    assert biomass[produced.argmax()] == approx(sm.bmsy(1000, model=model), abs=0.01)


@pytest.mark.parametrize("model", ["schaefer", "fox"])
def test_constant_f_ends_at_its_equilibrium(model):
    F = np.array([0, 0.1, 0.3])
    path = sm.project(150, 0.5, 1000, sm.constant_f(F), 300, model=model)
    assert path.biomass[:, -1] == approx(sm.equilibrium_biomass(F, 0.5, 1000, model=model))
    assert path.catch[:, -1] == approx(sm.equilibrium_yield(F, 0.5, 1000, model=model))


def test_an_equilibrium_curve_through_overfished_points_overstates_msy():
    path = sm.project(750, 1, 1000, sm.production_multiple(1.5, 1, 1000), 4)
    assert list(path.biomass) == printed("750", "656.25", "543.457", "419.401", "297.649")
    assert path.catch[0] == 281.25
    assert sm.fit_equilibrium(path.biomass[:-1], path.catch).msy == approx(1.5 * 250)


def test_proportional_harvest():
    path = sm.project(150, 1, 1000, sm.constant_f(0.2), 100)
    assert (path.biomass[-1], path.catch[-1]) == approx((800, 160))


def test_constant_catch():
    assert sm.project(150, 1, 1000, sm.constant_catch(80), 100).biomass[-1] == printed("912.31")
    low, high = sm.project([150, 800], 1, 1000, sm.constant_catch(250), 100).biomass
    assert low[1] == 27.5
    assert not low[2:].any()
    assert high[-1] == printed("509.346")


def test_process_error_multiplies_production():
    path = sm.project(500, 1, 1000, sm.constant_catch(100), 1, deviates=[[0], [np.log(2)]])
    assert path.biomass[:, 1] == approx([650, 900])


def test_each_replicate_is_its_own_projection():
    deviates = np.random.default_rng(1).normal(0, 0.3, (3, 20))
    r, K = np.array([0.2, 0.5, 0.9]), np.array([900, 1000, 400])
    together = sm.project(300, r, K, sm.hockey_stick(r / 2, K / 10, K / 2), 20, deviates=deviates)
    for i in range(3):
        alone = sm.project(300, r[i], K[i], sm.hockey_stick(r[i] / 2, K[i] / 10, K[i] / 2), 20, deviates=deviates[i])
        assert together.biomass[i] == approx(alone.biomass)


def test_a_simulated_stock_follows_from_its_own_catches():
    stock = sm.simulate_stock(700, 0.4, 1000, 0.01, np.linspace(0, 0.5, 20), model="fox")
    assert sm.project_biomass(700, 0.4, 1000, stock.catch, model="fox") == approx(stock.biomass)


def test_the_boundaries_count_as_safe():
    assert sm.kobe_status(1, 1) == "healthy"
    assert sm.risk_below([[200, 300], [200, 300]], limit=[200, 201]) == 0.5
