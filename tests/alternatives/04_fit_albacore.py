# %% question="effort"
effort = (data["catch"] / data["index"]).map(lambda value: float(f"{value:.3g}"))


# %% question="project_biomass"
def project_biomass(B1, r, K, catch):
    B = np.zeros(len(catch) + 1)
    B[0] = B1
    for t in range(len(catch)):
        B[t + 1] = (1 + r) * B[t] - r / K * B[t] ** 2 - catch[t]
        if B[t + 1] < 1e-3:
            B[t + 1] = 1e-3
    return B[:-1]


# %% question="project_biomass"
from itertools import accumulate


def project_biomass(first, r, K, catches):
    def step(B, C):
        return np.clip(B + r * B * (K - B) / K - C, 0.001, None)

    return list(accumulate(catches, step, initial=first))[:-1]


# %% question="log_residuals"
import math


def log_residuals(biomass, q, index):
    return [math.log(I / q / B) for B, I in zip(biomass, index)]


# %% question="rss"
def rss(B1, r, K, q, catch, index):
    total = 0
    for residual in log_residuals(project_biomass(B1, r, K, catch), q, index):
        total += residual * residual
    return total


# %% question="first_rss"
first_rss = 6.62

# %% question="guess"
guess = {"K": 300, "B1": 300, "q": 0.2, "r": 0.25}

# %% question="fit"
from scipy.optimize import least_squares

found = least_squares(
    lambda p: log_residuals(project_biomass(p[0], p[1], p[2], catch), p[3], index),
    [guess[name] for name in ("B1", "r", "K", "q")],
    bounds=(0, np.inf),
    x_scale="jac",
)
fit = pd.Series(found.x, index=["B1", "r", "K", "q"])

# %% question="fit"
found = minimize(lambda p: rss(*np.exp(p), catch, index), np.log([300, 0.25, 300, 0.2]), method="Powell")
fit = {name: float(f"{value:.3g}") for name, value in zip(["B1", "r", "K", "q"], np.exp(found.x))}
fit["rss"] = found.fun

# %% question="fit_plot"
table = data.set_index("year")
table["biomass"] = project_biomass(fit["B1"], fit["r"], fit["K"], catch)
table["predicted"] = fit["q"] * table["biomass"]
table["residual"] = np.log(table["index"] / table["predicted"])
table[["biomass", "catch"]].plot(ylabel="thousand tonnes")
table[["index", "predicted"]].plot(ylabel="CPUE")
table["residual"].plot.bar(ax=plt.subplots()[1], ylabel="residual")

# %% question="fit_plot"
B = np.array(project_biomass(fit["B1"], fit["r"], fit["K"], catch))
plt.subplot(311)
plt.fill_between(years, B)
plt.ylabel("biomass")
plt.twinx().plot(years, catch)
plt.ylabel("catch")
plt.subplot(312)
plt.scatter(years, index)
plt.plot(years, B * fit["q"])
plt.ylabel("index")
plt.subplot(313)
plt.stem(years, log_residuals(B, fit["q"], index))
plt.xlabel("year")
plt.ylabel("residual")

# %% question="status"
msy, b_1989, depletion, b_ratio = 19.4, 85.6, 0.296, 0.681

# %% question="f_plot"
plt.bar(years, catch / project_biomass(fit["B1"], fit["r"], fit["K"], catch))
plt.plot(years, [fit["r"] / 2] * len(years))
plt.xlabel("year")
plt.ylabel("F")

# %% question="f_plot"
F = pd.Series(catch / project_biomass(fit["B1"], fit["r"], fit["K"], catch), index=years)
F.plot(style="o", xlabel="year", ylabel="F").hlines(fit["r"] / 2, 1967, 1989)

# %% question="fit_unfished"
found = minimize(lambda p: rss(np.exp(p[1]), *np.exp(p), catch, index), np.log([fit[n] for n in "rKq"]))
fit_unfished = dict(zip("rKq", np.exp(found.x)))
fit_unfished["B1"] = fit_unfished["K"]

# %% question="fit_unfished"
fit_unfished = {"r": 0.32, "K": 243, "q": 0.264}

# %% question="msy_equilibrium"
from scipy.stats import linregress

line = linregress(effort, index)
efforts = np.linspace(0, 3, 301)
msy_equilibrium = max(efforts * (line.intercept + line.slope * efforts))

# %% question="linearised"
from scipy.optimize import curve_fit

(r, q, K), _ = curve_fit(
    lambda x, r, q, K: r - r / (q * K) * x[0] - q * x[1],
    np.array([index, effort])[:, :-1],
    np.diff(index) / index[:-1],
    p0=[0.3, 0.2, 250],
)
linearised = pd.Series({"K": K, "r": r, "q": q, "msy": r * K / 4})
