"""Bootstrap, profile interval and retrospective analysis."""

import numpy as np
import pytest
from pytest import approx

import stockmodels as sm
from library.library_data import series

CATCH, INDEX = series("albacore")


@pytest.fixture(scope="module")
def fit():
    return sm.fit_production(CATCH, INDEX, start_at_k=True)


@pytest.mark.parametrize("options", [{}, {"log_residuals": False}, {"model": "fox", "start_at_k": True}])
def test_a_replicate_is_the_fit_to_its_resampled_index(options):
    index = np.where(np.arange(23) == 4, np.nan, INDEX)
    seen = ~np.isnan(index)
    fit = sm.fit_production(CATCH, index, **options)
    indices = np.vstack([np.arange(22), np.random.default_rng(1).integers(22, size=22)])
    replicates = sm.bootstrap(fit, indices)

    drawn = fit.residuals[seen][indices[1]]
    index[seen] = fit.predicted[seen] * np.exp(drawn) if fit.log_residuals else fit.predicted[seen] + drawn
    alone = sm.fit_production(CATCH, index, **options)
    for name in ("r", "K", "q", "B1", "msy", "bmsy", "fmsy", "biomass"):
        assert getattr(replicates, name) == approx(np.array([getattr(fit, name), getattr(alone, name)]), rel=1e-4)
    assert replicates.converged.all()


def test_replicates_move_along_a_narrow_valley():
    catch, index = series("nephrops")
    fit = sm.fit_production(catch, index)
    indices = np.random.default_rng(2).integers(19, size=(1, 19))
    alone = sm.fit_production(catch, fit.predicted * np.exp(fit.residuals[indices[0]]))
    assert sm.bootstrap(fit, indices).r[0] == approx(alone.r, rel=0.01)
    assert alone.r != approx(fit.r, rel=0.02)


@pytest.mark.parametrize(
    "indices", [np.zeros(23, int), np.zeros((2, 22), int), np.full((2, 23), 23), np.zeros((2, 23))]
)
def test_impossible_indices(fit, indices):
    with pytest.raises(ValueError, match="indices must"):
        sm.bootstrap(fit, indices)


def test_the_msy_interval_ends_at_the_chi_squared_limit(fit):
    low, high = sm.msy_interval(fit)
    assert low < fit.msy < high
    for end in sm.profile(fit, "msy", [low, high]):
        assert 23 * np.log(end.rss / fit.rss) == approx(3.8415, abs=0.005)


def test_the_msy_interval_can_be_open():
    stock = sm.simulate_stock(1000, 0.3, 1000, 1, np.full(8, 0.001), np.tile([0.1, 0.1, -0.1, -0.1], 2))
    fit = sm.fit_production(stock.catch, stock.index, start_at_k=True, fixed={"r": 0.3})
    assert sm.msy_interval(fit)[1] == np.inf


def test_a_retrospective_refits_the_same_model(fit):
    peels = sm.retrospective(fit, 2)
    assert [len(peel.biomass) for peel in peels] == [22, 21]
    assert approx(sm.fit_production(CATCH[:21], INDEX[:21], start_at_k=True).K) == peels[1].K


def test_exact_data_have_no_retrospective_pattern():
    stock = sm.simulate_stock(900, 0.4, 1000, 0.01, [0.3] * 8 + [0.05] * 8)
    fit = sm.fit_production(stock.catch, stock.index)
    assert sm.mohns_rho(fit.biomass, [peel.biomass for peel in sm.retrospective(fit, 2)]) == approx(0, abs=1e-6)
