"""Per-recruit curves and reference points, against values computed in R or SciPy."""

import numpy as np
import pytest
from pytest import approx

import stockmodels as sm
from library.library_data import printed

AGES = np.arange(1, 13)
WEIGHT = sm.weight_at_length(sm.von_bertalanffy(AGES, 160, 0.1), 0.02, 3.1) / 1000
MATURITY = sm.logistic_ogive(AGES, 5.5, 2).round(2)
M = 0.2


def selection(a50=5, tie=0.58):
    """Rounded to two decimals, where 0.575 can go either way, and scaled to a mean of 1 over ages 5 to 10."""
    rounded = np.where(a50 == AGES, tie, sm.logistic_ogive(AGES, a50, 1.1, 1.15).round(2))
    return rounded / rounded[4:10].mean()


def test_two_years_of_a_pulse_fishery():
    caught, left = sm.pulse_fishery(1000, 1.25, 0.07, M)
    assert [caught, left] == printed("87.5", "761.42")
    assert list(sm.pulse_fishery(left, 1.9, 0.25, M)) == printed("361.67", "467.55")


def test_schedules():
    assert [WEIGHT[0], WEIGHT[-1], selection()[0]] == printed("0.092693", "44.803", "0.0102041")


def test_baranov_year_by_year_and_by_cumulative_mortality():
    numbers = 1000
    for age, row in enumerate(
        [
            ("0.00918367", "92.6931", "8.28675", "0.768124", "811.246"),
            ("0.0367347", "554.319", "26.5361", "18.1319", "640.236"),
        ]
    ):
        F = 0.9 * selection()[age]
        caught, left = sm.baranov_catch(numbers, F, M), sm.survivors(numbers, F, M)
        assert [F, numbers * WEIGHT[age], caught, caught * WEIGHT[age], left] == printed(*row)
        numbers = left
    assert 1000 * sm.catch_per_recruit(0.9, selection(), M)[1] * WEIGHT[1] == printed("18.1319")
    assert 1000 * sm.survivorship(0.9, selection(), M)[2] == printed("640.236")


def test_both_curves():
    assert list(sm.yield_per_recruit([1.2, 0.5], selection(), WEIGHT, M)) == printed("2.802630", "3.531504")
    ssb = sm.ssb_per_recruit([0, 0.5, 1.2], selection(), WEIGHT, MATURITY, M)
    assert list(ssb) == printed("35.106199", "7.022260", "2.171750")


def test_both_curves_with_the_tie_rounded_down():
    assert sm.yield_per_recruit(1.2, selection(tie=0.57), WEIGHT, M) == printed("2.804555")
    assert sm.ssb_per_recruit(1.2, selection(tie=0.57), WEIGHT, MATURITY, M) == printed("2.185034")


def test_commonest_ages_in_the_catch():
    order = np.argsort(-sm.catch_per_recruit([1.2, 0.5], selection(), M))
    assert AGES[order[:, :3]].tolist() == [[4, 5, 3], [5, 6, 4]]


@pytest.mark.parametrize("scale", [1, 1e-6, 1e4])
def test_reference_points_at_any_scale_of_selectivity(scale):
    s = scale * selection()
    assert scale * sm.find_fmax(s, WEIGHT, M) == printed("0.345409")
    assert scale * sm.find_f01(s, WEIGHT, M) == printed("0.216628")
    assert [scale * sm.find_f_spr(p, s, WEIGHT, MATURITY, M) for p in (0.3, 0.4)] == printed("0.341405", "0.245453")


def test_slope_at_the_origin():
    assert sm.yield_per_recruit(1e-9, selection(), WEIGHT, M) / 1e-9 == printed("38.5004")


def test_later_selection_raises_fmax():
    assert [sm.find_fmax(selection(a50), WEIGHT, M) for a50 in (3, 7)] == approx([0.2448, 0.4257], abs=1e-4)


@pytest.mark.parametrize("mortality", [0, 0.2, 3])
@pytest.mark.parametrize("selectivity", [[1, 1, 1], [0, 0, 1], [1e-9, 0.1, 1]])
def test_a_curve_that_levels_off_has_no_fmax(selectivity, mortality):
    assert sm.find_fmax(selectivity, [2, 2, 2], mortality) is None


def test_a_peak_that_is_passed_later_is_not_fmax():
    selectivity, weight = [0.001, 1, 1], [2, 1, 6]
    before, peak, after, far = sm.yield_per_recruit([0.3, 0.9, 5, 1e5], selectivity, weight, 0.2)
    assert before < peak > after
    assert far > peak
    assert sm.find_fmax(selectivity, weight, 0.2) is None


def test_the_higher_of_two_peaks_is_fmax():
    selectivity, weight = [1e-5, 0.01, 1, 1], [0.1, 3, 1, 6]
    F = np.geomspace(0.01, 1e7, 20_000)
    curve = sm.yield_per_recruit(F, selectivity, weight, 0.2)
    assert ((curve[1:-1] > curve[:-2]) & (curve[1:-1] > curve[2:])).sum() >= 2
    assert sm.find_fmax(selectivity, weight, 0.2) == approx(F[curve.argmax()], rel=2e-3)


def test_the_ends_of_the_spawning_potential_ratio():
    assert sm.find_f_spr(1, selection(), WEIGHT, MATURITY, M) == 0
    assert sm.find_f_spr(0, selection(), WEIGHT, MATURITY, M) is None


def test_no_mortality_at_all():
    assert sm.baranov_catch(1000, 0, 0) == 0
    assert sm.yield_per_recruit(0, [1, 1], [1, 2], 0) == 0
    assert sm.ssb_per_recruit(0, [1, 1], [1, 2], [1, 1], 0) == 3
