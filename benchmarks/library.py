"""Measure the speed of stockmodels, and how often its bootstrap intervals hold the truth.

python benchmarks/library.py speed
python benchmarks/library.py coverage [--stocks N] [--replicates N]
"""

import statistics
import timeit
from collections import defaultdict
from pathlib import Path

import click
import numpy as np

import stockmodels as sm

ALBACORE = Path(__file__).parents[1] / "data" / "albacore.csv"
YEARS = 30
# F / F_MSY at the start, middle and end of the series.
HISTORIES = {"fished down, then rebuilt": (0.3, 1.8, 0.3), "one-way trip": (0.2, 1.0, 1.8)}


@click.group(help=__doc__.splitlines()[0])
def main() -> None:
    pass


@main.command()
def speed() -> None:
    """Time a fit, a bootstrap and a projection: the median of five runs each."""
    _, catch, index = np.loadtxt(ALBACORE, delimiter=",", skiprows=1).T
    fit = sm.fit_production(catch, index)
    rng = np.random.default_rng(1)
    indices = rng.integers(len(index), size=(1000, len(index)))
    deviates = rng.normal(0, 0.2, (10_000, 50))
    rule = sm.hockey_stick(fit.fmsy, 0.2 * fit.K, fit.bmsy)
    tasks = [
        ("albacore fit", 0.2, lambda: sm.fit_production(catch, index)),
        ("1,000 bootstrap refits", 10, lambda: sm.bootstrap(fit, indices)),
        (
            "10,000 projections of 50 years",
            0.1,
            lambda: sm.project(fit.B1, fit.r, fit.K, rule, 50, deviates=deviates),
        ),
    ]
    for name, target, task in tasks:
        seconds = statistics.median(timeit.repeat(task, number=1, repeat=5))
        click.echo(f"{name:32}{seconds:7.3f} s   target {target} s")


@main.command()
@click.option("--stocks", default=200, show_default=True, help="Simulated stocks per fishing history.")
@click.option("--replicates", default=200, show_default=True, help="Bootstrap refits per stock.")
def coverage(stocks: int, replicates: int) -> None:
    """Count the simulated stocks whose 95% percentile interval holds the true value."""
    rng = np.random.default_rng(1)
    for history, multiples in HISTORIES.items():
        covered = defaultdict(list)
        for _ in range(stocks):
            for name, hit in _covered(rng, multiples, replicates).items():
                covered[name].append(hit)
        click.echo(f"{history}: " + ", ".join(f"{name} {np.mean(hits):.1%}" for name, hits in covered.items()))


def _covered(rng: np.random.Generator, multiples: tuple[float, ...], replicates: int) -> dict[str, bool]:
    r, K = rng.uniform(0.2, 0.6), 1000
    F = sm.fmsy(r) * np.interp(np.linspace(0, 2, YEARS), [0, 1, 2], multiples) * rng.lognormal(0, 0.1, YEARS)
    deviates = rng.normal(0, rng.uniform(0.1, 0.2), YEARS)
    stock = sm.simulate_stock(K * rng.uniform(0.7, 1), r, K, 0.01, F, deviates)
    refits = sm.bootstrap(sm.fit_production(stock.catch, stock.index), rng.integers(YEARS, size=(replicates, YEARS)))
    pairs = {
        "MSY": (refits.msy, sm.msy(r, K)),
        "r": (refits.r, r),
        "K": (refits.K, K),
        "last B/B_MSY": (refits.biomass[:, -1] / refits.bmsy, stock.biomass[-1] / sm.bmsy(K)),
    }
    intervals = {name: (*sm.percentile_interval(samples), truth) for name, (samples, truth) in pairs.items()}
    return {name: low <= truth <= high for name, (low, high, truth) in intervals.items()}


if __name__ == "__main__":
    main()
