from fishkit.key import Choice, Figure, Fit, Function, Mistake, Points, Value, Written, read_data

CATCH = read_data(__file__, "albacore.csv")["catch"]

QUESTIONS = [
    Function(
        "shares",
        2,
        lambda amounts: amounts / (amounts.sum() or 1),
        shown=[{"amounts": [1, 3]}],
        hidden=lambda rng: {"amounts": rng.uniform(1, 9, rng.integers(3, 9))},
        edges={"the total is zero": lambda case: {"amounts": 0 * case["amounts"]}},
        mistakes=[Mistake(lambda amounts: amounts / amounts.max(), "Shares are of the total, not of the largest.")],
    ),
    Value("largest", 1, lambda shares: shares(CATCH).max()),
    Function(
        "misfit",
        2,
        lambda level, values: ((values - level) ** 2).sum(),
        shown=[{"level": 1.0, "values": [1, 3]}],
        hidden=lambda rng: {"level": rng.uniform(0, 9), "values": rng.uniform(0, 9, rng.integers(3, 9))},
    ),
    Fit(
        "best",
        2,
        lambda: {"level": CATCH.mean()},
        objective=lambda level: ((CATCH - level) ** 2).sum(),
        own_objective="misfit(level, catch)",
    ),
    Figure("picture", 2, lambda: [Points("the squares", CATCH, CATCH**2)]),
    Choice("choice", 1, "b", {"a": "Add up a quarter and three quarters."}),
    Value("spread", 1, lambda: CATCH.std(), extra_credit=True),
    Written("why", 2, "Two points for the slope."),
]
