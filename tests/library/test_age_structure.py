"""The age-structured model of the nephrops stock, against values computed in R or SciPy."""

import numpy as np
import pytest
from pytest import approx

import stockmodels as sm
from library.library_data import printed, series

DATA = series("nephrops")
BIOLOGY = ([0.1, 0.333, 0.667, 1, 1], [8, 14, 23, 34, 79.44645582], 0.3)
NUMBERS = sm.unfished_numbers(100, 5, 0.3)


def test_unfished_numbers_replace_themselves():
    assert sm.next_numbers(NUMBERS, 0, 100, BIOLOGY[0], 0.3) == approx(NUMBERS)


def test_steady_fishing_and_its_objective():
    F, R = np.full(19, 0.5), np.full(19, 100)
    stock = sm.project_ages(NUMBERS, F, R, *BIOLOGY)
    assert list(stock.catch[[0, 1, -1]]) == printed("4136.868", "2697.131", "1213.991")
    assert list(stock.biomass[[0, 1, -1]]) == printed("13714.193", "9445.310", "5121.269")
    q = DATA[1].mean() / stock.biomass.mean()
    assert sm.age_objective(F, R, q, *DATA, NUMBERS, *BIOLOGY) == printed("6.466173")


def test_the_free_fit_loses_three_year_classes():
    fit = sm.fit_age_model(*DATA, NUMBERS, *BIOLOGY)
    assert fit.objective == printed("0.0882245")
    assert fit.q == approx(0.00333971, rel=1e-5)
    assert (fit.recruitment < 0.01).sum() == 3


@pytest.mark.parametrize("penalty", [sm.AgePenalty(), sm.AgePenalty(R_max=200, B_half=3000)])
def test_ten_random_starts_reach_one_optimum(penalty):
    rng = np.random.default_rng(1)
    starts = [{"F": rng.uniform(0.05, 1.5, 19), "recruitment": rng.uniform(10, 600, 19)} for _ in range(10)]
    first, *rest = (sm.fit_age_model(*DATA, NUMBERS, *BIOLOGY, penalty=penalty, start=start) for start in starts)
    for fit in rest:
        assert fit.converged
        assert fit.recruitment == approx(first.recruitment, rel=1e-3)
    again = sm.age_objective(first.F, first.recruitment, first.q, *DATA, NUMBERS, *BIOLOGY, penalty=penalty)
    assert again == approx(first.objective)


def test_gaps_in_the_index():
    index = np.where(np.arange(19) % 5, DATA[1], np.nan)
    assert sm.fit_age_model(DATA[0], index, NUMBERS, *BIOLOGY, penalty=sm.AgePenalty()).converged


def test_msy_is_where_the_dynamics_settle_and_no_f_gives_more():
    best = sm.age_msy(*BIOLOGY, R_max=200, B_half=1400)
    numbers = NUMBERS
    for _ in range(300):
        recruits = sm.beverton_holt(numbers @ BIOLOGY[1], 200, 1400)
        numbers = sm.next_numbers(numbers, best.F, recruits, BIOLOGY[0], 0.3)
    settled = sm.project_ages(numbers, [best.F], [recruits], *BIOLOGY)
    assert (recruits, settled.biomass[0], settled.catch[0]) == approx(best[1:])
    assert sm.age_equilibrium(np.linspace(0, 5, 5001), *BIOLOGY, 200, 1400).catch.max() == approx(best.catch)
