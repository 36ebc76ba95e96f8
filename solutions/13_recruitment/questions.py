import functools

import numpy as np
from scipy.optimize import least_squares

import stockmodels as sm
from fishkit.key import Choice, Curve, Figure, Fit, Function, Mistake, Value, Values, VLine, Written, read_data

HERRING = read_data(__file__, "herring_recruitment.csv")
YEARS, SSB, RECRUITS = HERRING["year"], HERRING["ssb"] / 1e6, HERRING["recruits"] / 1e6
HOLT, RICKER, HOCKEY = "beverton_holt", "ricker", "hockey_stick"
NAMES = {HOLT: "Beverton and Holt's curve", RICKER: "Ricker's curve", HOCKEY: "the hockey stick"}

SCHEDULES = {name: column[:12] for name, column in read_data(__file__, "per_recruit_stock.csv").items()}
SELECTIVITY, WEIGHT, MATURITY, M = SCHEDULES["selection"] / 0.98, SCHEDULES["weight"], SCHEDULES["maturity"], 0.2
F_VALUES = np.linspace(0, 2, 201)
STEEPNESSES = (0.4, 0.6, 0.8)
OLD_TARGETS = {"Fmax": 0.35, "F0.1": 0.22, "F40%": 0.25}


def best(model, ssb=SSB, recruits=RECRUITS):
    fit = sm.fit_recruitment(ssb, recruits, model)
    return {"a": fit.a, "b": fit.b}


def log_misses(a, b, ssb, recruits, model):
    return sm.index_residuals(recruits, sm.predict_recruitment(ssb, a, b, model))


def recruitment_fit(name, points, model, level, **options):
    def unlogged():
        found = least_squares(lambda p: RECRUITS - sm.predict_recruitment(SSB, *np.exp(p), model), np.log([50, 0.7]))
        return dict(zip("ab", np.exp(found.x), strict=True))

    return Fit(
        name,
        points,
        lambda: best(model),
        objective=lambda a, b: np.sum(log_misses(a, b, SSB, RECRUITS, model) ** 2),
        own_objective=f"recruitment_rss(a, b, ssb, recruits, {model!r})",
        level=level,
        **options,
        mistakes=[
            Mistake(unlogged, "These parameters minimise plain differences. Minimise the squared log residuals."),
            Mistake(
                lambda: best(model, SSB * 1e6, RECRUITS * 1e6),
                "This is the fit in the file's own units. Use the arrays `ssb` and `recruits`, which are rescaled.",
            ),
            Mistake(
                lambda: {"a": RECRUITS.mean(), "b": 1.0},
                "These are the starting values. Return the parameters that the search found.",
            ),
            *(
                Mistake(
                    functools.partial(best, other),
                    f"This is the fit of {NAMES[other]}. Check the name, and that your objective uses it.",
                )
                for other in NAMES
                if other != model
            ),
        ],
    )


def slip_in(slipped, formula):
    """The three curves, with a slip in one."""
    return lambda ssb, a, b, model: formula(ssb, a, b) if model == slipped else sm.predict_recruitment(ssb, a, b, model)


def predicted(predict_recruitment, ssb, fit, model=HOLT):
    return predict_recruitment(np.atleast_1d(np.asarray(ssb, float)), fit["a"], fit["b"], model)


def residual_marks(holt_fit, predict_recruitment, residual=sm.index_residuals):
    # Residuals near zero move with the optimiser's last digits, and a curve has room for that.
    return [Curve("the log residuals", YEARS, residual(RECRUITS, predicted(predict_recruitment, SSB, holt_fit)))]


def typical_year(
    holt_fit, predict_recruitment, recruitment_rss, spread=lambda rss: np.sqrt(rss / 70), power=lambda s: s**2 / 2
):
    sigma = spread(recruitment_rss(holt_fit["a"], holt_fit["b"], SSB, RECRUITS, HOLT))
    median = predicted(predict_recruitment, 2, holt_fit)[0]
    return {"sigma": sigma, "median_recruits": median, "mean_recruits": median * np.exp(power(sigma))}


def limit(hockey_fit, total=np.mean, others=np.logical_not):
    below = hockey_fit["b"] > SSB
    return {"years_below": below.sum(), "recruit_ratio": total(RECRUITS[below]) / total(RECRUITS[others(below)])}


def steepness(holt_fit, predict_recruitment, equilibrium_recruitment, share=0.2):
    R0 = equilibrium_recruitment(0.1, holt_fit["a"], holt_fit["b"])
    left = predicted(predict_recruitment, share * 0.1 * R0, holt_fit)[0]
    return {"herring_R0": R0, "herring_S0": 0.1 * R0, "herring_h": left / R0}


def per_recruit(selectivity=SELECTIVITY, maturity=MATURITY, **options):
    return {
        "ypr_curve": sm.yield_per_recruit(F_VALUES, selectivity, WEIGHT, M, **options),
        "phi_curve": sm.ssb_per_recruit(F_VALUES, selectivity, WEIGHT, maturity, M, **options),
    }


def at_year_end():
    Z = F_VALUES[:, None] * SELECTIVITY + M
    return {"phi_curve": np.exp(-np.cumsum(Z, axis=1)) @ (WEIGHT * MATURITY)}


def settled(phi, a, b):
    return sm.equilibrium_recruitment(phi, a, b, HOLT)


def msy_points(F_values, ypr, phi, a, b, equilibrium_recruitment):
    recruits = equilibrium_recruitment(phi, a, b)
    yields = recruits * ypr
    return {"msy": yields.max(), "f_msy": F_values[np.argmax(yields)], "f_crash": F_values[np.argmax(recruits <= 0)]}


def from_steepness(h, phi0):
    return sm.beverton_holt_from_steepness(h, 1000, phi0)


def by_steepness(per_recruit, msy_points, curve=from_steepness):
    ypr, phi = per_recruit["ypr_curve"], per_recruit["phi_curve"]
    rows = [msy_points(F_VALUES, ypr, phi, *curve(h, phi[0])) for h in STEEPNESSES]
    return {name: np.array([row[name] for row in rows]) for name in ("msy", "f_msy", "f_crash")}


def yield_marks(per_recruit, equilibrium_recruitment):
    ypr, phi = per_recruit["ypr_curve"], per_recruit["phi_curve"]
    shown = slice(0, 101, 2)  # to F = 1, so that a student may leave off the empty end
    return [
        *(
            Curve(
                f"the yield for a steepness of {h}",
                F_VALUES[shown],
                (ypr * equilibrium_recruitment(phi, *from_steepness(h, phi[0])))[shown],
            )
            for h in STEEPNESSES
        ),
        *(VLine(f"an upright line at {label}", at) for label, at in OLD_TARGETS.items()),
    ]


def random_curve(rng, model):
    ssb = rng.uniform(0.1, 6, rng.integers(6, 25))
    b = rng.uniform(0.2, 0.9) if model == RICKER else np.median(ssb) * rng.uniform(0.8, 1.2)
    return {"ssb": ssb, "a": rng.uniform(5, 300), "b": b, "model": model}


def any_curve(rng):
    return random_curve(rng, str(rng.choice(list(NAMES))))


def random_series(rng):
    case = any_curve(rng)
    return case | {"recruits": sm.predict_recruitment(**case) * rng.lognormal(0.1, 0.5, len(case["ssb"]))}


def random_phi(rng):
    a, b = rng.uniform(50, 2000), rng.uniform(200, 9000)
    return {"phi": b / a * rng.permutation(np.append(rng.uniform(0.3, 9, rng.integers(3, 12)), 0.6)), "a": a, "b": b}


def random_stock(rng):
    F = np.linspace(0, rng.uniform(1.5, 3), rng.integers(30, 90))
    phi = rng.uniform(2, 50) / (1 + F * rng.uniform(4, 9)) ** 1.5
    a, b = sm.beverton_holt_from_steepness(rng.uniform(0.35, 0.7), rng.uniform(100, 5000), phi[0])
    return {"F_values": F, "ypr": rng.uniform(0.5, 2) * F * phi, "phi": phi, "a": a, "b": b}


QUESTIONS = [
    Function(
        "predict_recruitment",
        3,
        lambda ssb, a, b, model: sm.predict_recruitment(ssb, a, b, model),
        shown=[{"ssb": ssb, "a": 60, "b": 2, "model": model} for ssb in (1, [1, 0.5, 4]) for model in NAMES],
        hidden=any_curve,
        draws=24,
        mistakes=[
            Mistake(
                slip_in(HOLT, lambda S, a, b: a * S / b + S),
                "In Beverton and Holt's curve, the whole of b + S is the denominator. It needs brackets.",
            ),
            Mistake(
                slip_in(HOLT, lambda S, a, b: a * S / (1 + b * S)),
                "That is another way to write Beverton and Holt's curve, with another a and b. Use the table's.",
            ),
            Mistake(
                slip_in(RICKER, lambda S, a, b: a * S * np.exp(b * S)),
                "Your Ricker curve rises ever faster. Its exponent needs a minus sign.",
            ),
            Mistake(
                slip_in(RICKER, lambda S, a, b: a * np.exp(-b * S)),
                "Your Ricker curve gives recruits per spawner. Multiply by the spawners.",
            ),
            Mistake(
                slip_in(HOCKEY, lambda S, a, b: a * S / b),
                "Your hockey stick never levels off. Beyond the break it stays at `a`.",
            ),
            Mistake(
                slip_in(HOCKEY, lambda S, a, b: a * np.minimum(S, b)),
                "In your hockey stick `a` is the slope. Here it is the height of the plateau.",
            ),
            Mistake(
                slip_in(HOCKEY, lambda S, a, b: a * np.maximum(S / b, 1)),
                "Your hockey stick is level below the break and rises above it. It should be the other way round.",
            ),
        ],
    ),
    Function(
        "recruitment_rss",
        1,
        lambda a, b, ssb, recruits, model, predict_recruitment: np.sum(
            np.log(recruits / predict_recruitment(ssb, a, b, model)) ** 2
        ),
        shown=[
            {"a": 60, "b": 2, "ssb": [1, 2], "recruits": [40, 15], "model": HOLT},
            {"a": 60, "b": 2, "ssb": [1, 3, 5], "recruits": [25, 70, 90], "model": HOCKEY},
        ],
        hidden=random_series,
        mistakes=[
            Mistake(
                lambda recruits, **curve: np.sum((recruits - sm.predict_recruitment(**curve)) ** 2),
                "You are squaring plain differences. The residuals are differences of logarithms.",
            ),
            Mistake(
                lambda **case: np.sum(log_misses(**case)) ** 2,
                "Square each residual before you add them, or misses above and below will cancel.",
            ),
            Mistake(
                lambda **case: 2 * np.sum(log_misses(**case)),
                "You square the ratio and then take its logarithm. Take the logarithm first.",
            ),
            Mistake(
                lambda **case: np.mean(log_misses(**case) ** 2),
                "That is the mean of the squares. The score is their sum.",
            ),
            Mistake(
                lambda **case: np.sum(log_misses(**case | {"model": HOLT}) ** 2),
                "You always score Beverton and Holt's curve. Pass `model` on to your prediction.",
            ),
        ],
    ),
    recruitment_fit("holt_fit", 2, HOLT, 16.225, score="rss"),
    recruitment_fit("ricker_fit", 1, RICKER, 17.115),
    recruitment_fit("hockey_fit", 1, HOCKEY, 14.04),
    Figure(
        "residual_plot",
        1,
        residual_marks,
        mistakes=[
            Mistake(
                functools.partial(residual_marks, residual=np.subtract),
                "Your residuals are plain differences. Draw the ones that the fit minimised.",
            ),
            Mistake(
                functools.partial(residual_marks, residual=lambda seen, fitted: np.log(fitted / seen)),
                "Your residuals are upside down. A year class above the curve has a positive residual.",
            ),
        ],
    ),
    Choice(
        "poor_run",
        1,
        "d",
        {
            "a": "A residual is what is left after the curve has allowed for the spawners, and they were plentiful.",
            "b": "The fit knows nothing of the order of the years, so it cannot remove a run.",
            "c": "The past residuals average zero because we fitted them. The sea owes the future nothing.",
        },
    ),
    Values(
        "typical_year",
        2,
        typical_year,
        mistakes=[
            Mistake(
                functools.partial(typical_year, spread=lambda rss: rss / 70),
                "RSS divided by n is the variance. Sigma is its square root.",
            ),
            Mistake(
                functools.partial(typical_year, spread=lambda rss: np.sqrt(rss / 68)),
                "You divide by n - 2, as a regression does. This lesson uses the most likely sigma, with n itself.",
            ),
            Mistake(
                functools.partial(typical_year, spread=lambda rss: np.sqrt(rss / 69)),
                "You divide by n - 1, as pandas and R do. This lesson uses the most likely sigma, with n itself.",
            ),
            Mistake(
                functools.partial(typical_year, power=lambda sigma: -(sigma**2) / 2),
                "Your mean is below the median. Good years pull it above.",
            ),
            Mistake(
                functools.partial(typical_year, power=lambda sigma: sigma / 2),
                "The correction uses the square of sigma.",
            ),
            Mistake(
                functools.partial(typical_year, power=lambda sigma: sigma**2),
                "The exponent is half the square of sigma, not all of it.",
            ),
            Mistake(
                lambda holt_fit: {"median_recruits": holt_fit["a"]},
                "Your median is the curve's ceiling. `ssb` is in million tonnes, so the biomass to pass is small.",
            ),
        ],
    ),
    Values(
        "limit",
        1,
        limit,
        mistakes=[
            Mistake(
                functools.partial(limit, total=np.sum),
                "You compare totals, but there are far fewer years below the limit. Compare means.",
            ),
            Mistake(
                functools.partial(limit, others=np.ones_like),
                "You divide by the mean of all the years. Leave out those below the limit.",
            ),
            Mistake(
                lambda hockey_fit: {"recruit_ratio": 1 / limit(hockey_fit)["recruit_ratio"]},
                "Your ratio is upside down. The years below the limit go on top.",
            ),
        ],
    ),
    Function(
        "equilibrium_recruitment",
        2,
        settled,
        shown=[{"phi": 10, "a": 200, "b": 1000}, {"phi": [50, 10, 4], "a": 200, "b": 1000}],
        hidden=random_phi,
        mistakes=[
            Mistake(
                lambda phi, a, b: a - b / phi,
                "Your recruitment goes below zero. A stock that cannot replace itself ends with none.",
            ),
            Mistake(
                lambda phi, a, b: np.maximum((a - b) / phi, 0),
                "Only `b` is divided by `phi`.",
            ),
            Mistake(
                lambda phi, a, b: np.minimum(a - b / phi, 0),
                "`np.minimum` caps values from above. You need a floor.",
            ),
            Mistake(
                lambda phi, a, b: np.max(a - b / phi),
                "`np.max` finds the one largest value. `np.maximum` compares each value with the floor.",
            ),
            Mistake(
                lambda phi, a, b: phi * settled(phi, a, b),
                "That is the spawning biomass at the crossing. We want the recruits.",
            ),
        ],
    ),
    Values(
        "steepness",
        2,
        steepness,
        mistakes=[
            Mistake(
                lambda holt_fit: {"herring_R0": holt_fit["a"]},
                "`a` is a ceiling that no real stock reaches. R0 is where the unfished replacement line crosses.",
            ),
            Mistake(
                lambda holt_fit: {"herring_S0": settled(0.1, **holt_fit) / 0.1},
                "Each recruit gives 0.1 kg of spawners, so multiply.",
            ),
            Mistake(
                lambda holt_fit: {"herring_h": sm.steepness(0.1, **holt_fit, model=HOLT) * settled(0.1, **holt_fit)},
                "That is the number of recruits at a fifth of S0. Steepness is their share of R0.",
            ),
            Mistake(
                lambda holt_fit: {"herring_h": sm.beverton_holt(0.02 * settled(0.1, **holt_fit), 1, holt_fit["b"])},
                "That is a share of the ceiling `a`. Steepness is a share of R0.",
            ),
            Mistake(
                functools.partial(steepness, share=2),
                "You put a fifth of R0 into the curve, which takes a biomass. Use a fifth of S0.",
            ),
        ],
    ),
    Values(
        "per_recruit",
        1,
        per_recruit,
        mistakes=[
            Mistake(
                at_year_end, "Your fish have already lived through each age when you count them. The first has l = 1."
            ),
            Mistake(
                functools.partial(per_recruit, maturity=np.ones(12)),
                "`phi_curve` counts all the fish. Only the mature ones spawn.",
            ),
            Mistake(
                functools.partial(per_recruit, selectivity=np.ones(12)),
                "You fish every age at the full F. Multiply it by `selectivity`.",
            ),
            Mistake(
                functools.partial(per_recruit, plus_group=True),
                "Your last age is a plus group. Here, as in lesson 06, older fish are not counted.",
            ),
        ],
    ),
    Function(
        "msy_points",
        3,
        msy_points,
        shown=[
            {"F_values": [0, 0.2, 0.4, 0.6], "ypr": [0, 2, 3, 2.5], "phi": [20, 10, 6, 4], "a": 200, "b": 1000},
            {"F_values": [0, 0.1, 0.3, 0.7, 1], "ypr": [0, 1, 2, 3, 2], "phi": [9, 7, 5, 1, 0.5], "a": 50, "b": 80},
        ],
        hidden=random_stock,
        mistakes=[
            Mistake(
                lambda F_values, ypr: {"f_msy": F_values[np.argmax(ypr)]},
                "That is Fmax, the top of yield per recruit. Multiply by the recruits before you look for the top.",
            ),
            Mistake(
                lambda ypr, phi, a, b: {"f_msy": float(np.argmax(ypr * settled(phi, a, b)))},
                "`f_msy` is a position. Look up the F at that position.",
            ),
            Mistake(
                lambda: {"f_crash": 0.0},
                "The yield is zero with no fishing too. Look for where the recruitment is zero.",
            ),
            Mistake(
                lambda F_values, phi, a, b: {"f_crash": F_values[settled(phi, a, b) > 0][-1]},
                "That is the last F that the stock survives. We want the first that it does not.",
            ),
            Mistake(
                lambda F_values: {"f_crash": F_values[-1]},
                "That is the last F with no recruits. We want the first.",
            ),
            Mistake(
                lambda ypr, phi, a, b: {"msy": np.max(ypr * phi * settled(phi, a, b))},
                "You multiply yield per recruit by the spawning biomass. It is per recruit.",
            ),
        ],
    ),
    Value(
        "by_steepness",
        2,
        by_steepness,
        mistakes=[
            Mistake(
                functools.partial(by_steepness, curve=lambda h, phi0: (1000, from_steepness(h, phi0)[1])),
                "You use R0 as `a`. The ceiling lies above R0, by an amount that depends on steepness.",
            ),
            Mistake(
                functools.partial(by_steepness, curve=lambda h, phi0: from_steepness(0.8, phi0)),
                "All three rows are for the last steepness. Work out `a` and `b` afresh inside the loop.",
            ),
            Mistake(
                functools.partial(by_steepness, curve=lambda h, phi0: sm.beverton_holt_from_steepness(h, 1, phi0)),
                "Your MSY is for a single unfished recruit. R0 is 1000.",
            ),
        ],
    ),
    Figure(
        "yield_plot",
        2,
        yield_marks,
        mistakes=[
            Mistake(
                lambda per_recruit: yield_marks(per_recruit, lambda phi, a, b: a),
                "You multiply by a fixed recruitment. At each F, use the recruitment that replaces itself.",
            ),
            Mistake(
                lambda per_recruit: yield_marks(per_recruit, lambda phi, a, b: a - b / phi),
                "Your yields go below zero. Recruitment stops at none.",
            ),
        ],
    ),
    Choice(
        "why_lower",
        1,
        "b",
        {
            "a": "The slow-growing species has no noise here, so its median and its mean are the same.",
            "c": "Weight at age is the same at every F in this model.",
            "d": "The grid has steps of 0.01, and the gaps are many times that.",
        },
    ),
    Written(
        "advice",
        3,
        rubric={
            "Proposes a limit near their own hockey-stick break, with evidence of poor recruitment below it": 1,
            "Says that enough spawners do not ensure good recruitment, from the scatter or the recent run": 1,
            "Says that the safety of F40% hangs on steepness, comparing it with their own F_MSY or F_crash": 1,
        },
    ),
]
