"""What must hold for any stock."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import stockmodels as sm
from library.library_data import series

quick = settings(max_examples=30, derandomize=True, deadline=None, database=None)
rates = st.just(0.0) | st.floats(1e-6, 5)
schedules = st.lists(
    st.tuples(st.floats(0.01, 1), st.floats(0.01, 50), st.floats(0.01, 1), st.floats(0.05, 1.5)),
    min_size=1,
    max_size=12,
).map(np.transpose)  # selectivity, weight, maturity and M


@quick
@given(st.floats(0, 1e9), rates, rates)
def test_every_fish_is_caught_dies_or_survives(numbers, F, M):
    natural_deaths = sm.baranov_catch(numbers, M, F)
    assert sm.baranov_catch(numbers, F, M) + natural_deaths + sm.survivors(numbers, F, M) == approx(numbers)


@quick
@given(schedules, st.booleans())
def test_f01_is_below_fmax_and_nothing_beats_fmax(schedule, plus_group):
    selectivity, weight, _, M = schedule
    fmax = sm.find_fmax(selectivity, weight, M, plus_group=plus_group)
    assert 0 < sm.find_f01(selectivity, weight, M, plus_group=plus_group) <= (fmax or np.inf)
    F = np.append(np.geomspace(1e-3, 1e6, 1000), fmax or 1e15)
    curve = sm.yield_per_recruit(F, selectivity, weight, M, plus_group=plus_group)
    assert curve.max() == approx(curve[-1])


@quick
@given(schedules, st.floats(0.05, 0.95), st.floats(0, 1))
def test_f_spr_leaves_its_fraction(schedule, fraction, share):
    timing = {"plus_group": True, "f_before_spawning": share, "m_before_spawning": share}
    F = sm.find_f_spr(fraction, *schedule, **timing)
    unfished, left = sm.ssb_per_recruit([0, F or 1e6], *schedule, **timing)
    assert left >= fraction * unfished if F is None else left == approx(fraction * unfished)


@quick
@given(schedules, rates)
def test_a_plus_group_is_its_last_age_repeated(schedule, F):
    repeated = np.pad(schedule, [(0, 0), (0, 600)], mode="edge")
    assert sm.ssb_per_recruit(F, *schedule, plus_group=True) == approx(sm.ssb_per_recruit(F, *repeated))
    fishery = [0, 1, 3]
    expected = sm.yield_per_recruit(F, *repeated[fishery])
    assert sm.yield_per_recruit(F, *schedule[fishery], plus_group=True) == approx(expected)


@quick
@given(st.floats(0, 1500), st.floats(0, 1.5), st.floats(0, 600), st.sampled_from(["schaefer", "fox"]))
def test_a_projection_keeps_its_books(B1, r, wanted, model):
    biomass, catch = sm.project(B1, r, 1000, sm.constant_catch(wanted), 30, model=model)
    assert (biomass >= 0).all()
    assert (catch <= wanted).all()
    assert sm.surplus_production(biomass, catch) == approx(sm.production(biomass[:-1], r, 1000, model=model), abs=1e-9)


@settings(quick, max_examples=5)
@given(st.floats(-9, 9), st.floats(-9, 9), st.booleans())
def test_msy_scales_with_the_unit_of_catch_alone(catch_power, index_power, log_residuals):
    catch, index = series("albacore")
    usual = sm.fit_production(catch, index, log_residuals=log_residuals)
    scaled = sm.fit_production(catch * 10**catch_power, index * 10**index_power, log_residuals=log_residuals)
    assert (scaled.msy / 10**catch_power, scaled.r) == approx((usual.msy, usual.r), rel=1e-5)
