# %% question="student_id"
student_id = 20481632

# %% question="student_id"
student_id = " Ab 1234 "


# %% question="project_biomass"
def project_biomass(B1, r, K, catch):
    B = np.full(len(catch), float(B1))
    for t in range(1, len(catch)):
        B[t] = np.maximum(B[t - 1] * (1 + r - r * B[t - 1] / K) - catch[t - 1], 1e-3)
    return B


# %% question="project_biomass"
from itertools import accumulate


def project_biomass(B1, r, K, catch):
    return list(accumulate(catch, lambda B, C: max(0.001, B + r * B - r * B**2 / K - C), initial=B1))[:-1]


# %% question="rss"
import math


def rss(B1, r, K, q, catch, index):
    return sum((math.log(i) - math.log(q * B)) ** 2 for i, B in zip(index, project_biomass(B1, r, K, catch)))


# %% question="fit"
from scipy.optimize import least_squares


def residuals(x):
    return np.log(index) - x[3] - np.log(project_biomass(*np.exp(x[:3]), catch))


big = 10 * max(catch)
found = np.exp(least_squares(residuals, np.log([big, 0.4, big, index[0] / big])).x)
fit = {name: float(f"{value:.3g}") for name, value in zip(["B1", "r", "K", "q"], found)}

# %% question="fit"
# A fit that stops a little short of the optimum, with r held 1% too high.
guess = np.array([10 * catch.max(), 0.4, 10 * catch.max(), index[0] / (10 * catch.max())])
x = np.ones(4)
for _ in range(4):
    x = minimize(lambda x: rss(*abs(x) * guess, catch, index), x, method="Nelder-Mead").x
B1, r, K, q = abs(x) * guess * [1, 1.01, 1, 1]
x = minimize(lambda x: rss(B1 * x[0], r, K * x[1], q * x[2], catch, index), [1, 1, 1], method="Nelder-Mead").x
fit = pd.Series({"q": q * x[2], "K": K * x[1], "r": r, "B1": B1 * x[0]})

# %% question="status"
r, K = fit["r"], fit["K"]
biomass = np.array(project_biomass(fit["B1"], r, K, catch))
exact = [r * K / 4, K / 2, r / 2, 2 * biomass[-1] / K, 2 * catch[-1] / biomass[-1] / r]
msy, b_msy, f_msy, b_ratio, f_ratio = (float(f"{value:.3g}") for value in exact)
quadrant = " and ".join(["Overfished"] * (b_ratio < 1) + ["overfishing"] * (f_ratio > 1)) or "Healthy"

# %% question="kobe_plot"
path = pd.DataFrame({"year": years, "B": biomass, "x": 2 * biomass / K, "y": 2 * catch / biomass / r})
path.plot.bar(x="year", y="B", ylabel="tonnes")
path.plot.scatter(x="x", y="y", c="year").plot([0, 2], [1, 1], "k", [1, 1], [0, 2], "k")

# %% question="kobe_plot"
plt.subplot(2, 1, 1)
plt.fill_between(years, biomass)
plt.xlabel("year")
plt.ylabel("biomass")
plt.subplot(2, 1, 2)
plt.fill_between([1, 2], 0, 1, color="green")
for B, C in zip(biomass, catch):
    plt.plot(B / b_msy, C / B / f_msy, "ko")
plt.axhline(1)
plt.axvline(1)
plt.xlabel("B / Bmsy")
plt.ylabel("F / Fmsy")

# %% question="starting_point"
B_next = float(f"{project_biomass(fit['B1'], r, K, [*catch, 0])[-1]:.3g}")
B_limit = float(f"{K / 4:.3g}")


# %% question="hockey_stick"
def hockey_stick(biomass, F_target, B_limit, B_trigger):
    return np.interp(biomass, [B_limit, B_trigger], [0, F_target]) * biomass


# %% question="hockey_stick"
def hockey_stick(biomass, F_target, B_limit, B_trigger):
    catches = []
    for B in biomass:
        if B_limit >= B:
            catches.append(0)
        elif B_trigger <= B:
            catches.append(F_target * B)
        else:
            catches.append(F_target * B * (B - B_limit) / (B_trigger - B_limit))
    return catches


# %% question="rule_plot"
rules = [lambda B: msy + 0 * B, lambda B: B * f_msy, lambda B: hockey_stick(B, f_msy, B_limit, b_msy)]
grid = np.arange(0, K, K / 100)
pd.DataFrame({n: rule(grid) for n, rule in enumerate(rules)}, index=grid).plot(xlabel="B", ylabel="catch")

# %% question="rule_plot"
rules = [lambda B: [msy] * len(B), lambda B: B * f_msy, lambda B: hockey_stick(B, f_msy, B_limit, b_msy)]
grid = np.linspace(0, K, 100)
plt.axhline(msy)
plt.scatter(grid, rules[1](grid))
plt.scatter(grid, rules[2](grid))
plt.xlabel("B")
plt.ylabel("catch")


# %% question="next_year"
def next_year(biomass, r, K, wanted, deviates):
    grown = biomass * (1 + np.exp(deviates) * r * (K - biomass) / K)
    left = np.where(grown > wanted, grown - wanted, 0)
    return np.array([left, grown - left])


# %% question="next_year"
def next_year(biomass, r, K, wanted, deviates):
    left, taken = [], []
    for B, C, e in zip(biomass, wanted, deviates):
        B += r * B * (1 - B / K) * math.exp(e)
        taken.append(min(B, C))
        left.append(max(B - C, 0))
    return [left, taken]


# %% question="risk_below"
def risk_below(biomass, limit):
    return sum(any(limit > B for B in future) for future in biomass) / len(biomass)


# %% question="risk_below"
def risk_below(biomass, limit):
    return 1 - pd.DataFrame(biomass).ge(limit).all(axis="columns").mean()


# %% question="comparison"
def table(r):
    runs = [simulate(B_next, r, K, rule) for rule in rules]
    return {
        "rule": ["catch", "F", "hockey"],
        "risk": [round(risk_below(B, B_limit), 2) for B, C in runs],
        "first_catch": [float(f"{C[0, 0]:.3g}") for B, C in runs],
        "mean_catch": [float(f"{C.sum() / C.size:.3g}") for B, C in runs],
    }


comparison = table(r)

# %% question="stress_test"
stress_test = pd.DataFrame(table(float(f"{0.7 * r:.3g}"))).set_index("rule")

# %% question="advice"
from scipy.optimize import brentq


def margin(quota):
    lowest = simulate(B_next, r, K, lambda B: quota + 0 * B)[0].min(axis=1)
    return np.quantile(lowest, 0.05) - B_limit


advised_catch = float(f"{brentq(margin, 0.4 * msy, 1.4 * msy, rtol=1e-3):.3g}")
advised_F, change = round(advised_catch / B_next, 3), float(f"{advised_catch / catch[-1]:.3g}")

# %% question="advice"
low, high = 0, 2 * msy
while high - low > 0.004 * msy:
    middle = (low + high) / 2
    if risk_below(simulate(B_next, r, K, lambda B, C=middle: [C] * len(B))[0], B_limit) < 0.05:
        low = middle
    else:
        high = middle
advised_catch, advised_F, change = low, low / B_next, low / data["catch"].iloc[-1]
