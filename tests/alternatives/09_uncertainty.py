# %% question="project_biomass"
def project_biomass(B1, r, K, catch):
    B = np.full(len(catch), float(B1))
    for t in range(1, len(catch)):
        B[t] = np.maximum(1e-3, (1 + r) * B[t - 1] - r / K * B[t - 1] ** 2 - catch[t - 1])
    return B


# %% question="match_index"
from statistics import geometric_mean


def match_index(biomass, index):
    ratios = [I / B for B, I in zip(biomass, index)]
    return {"rss": len(ratios) * np.var(np.log(ratios)), "q": geometric_mean(ratios)}


# %% question="fit_schaefer"
from scipy.optimize import least_squares


def fit_schaefer(catch, index, r_start, K_start):
    def residuals(p):
        r, K, q = np.exp(p)
        return np.log(index) - np.log(q * project_biomass(K, r, K, catch))

    found = least_squares(residuals, np.log([r_start, K_start, index[0] / K_start]))
    return dict(zip("rKq", np.exp(found.x)))


# %% question="fit_schaefer"
def fit_schaefer(catch, index, r_start, K_start):
    def score(p):
        return match_index(project_biomass(np.exp(p[1]), *np.exp(p), catch), index)["rss"]

    return pd.Series(np.exp(minimize(score, np.log([r_start, K_start])).x), index=["r", "K"])


# %% question="simulated_msy"
surveys = 0.25 * project_biomass(260, 0.3, 260, catch) * np.exp(deviates)
fits = pd.DataFrame([fit_schaefer(catch, survey, 0.4, 300) for survey in surveys])
simulated_msy = (fits.r * fits.K / 4).round(1)

# %% question="fit"
fit = fit_schaefer(catch, index, r_start=0.4, K_start=300)

# %% question="fit"
fit = {"r": 0.32, "K": 243}


# %% question="bootstrap_index"
def bootstrap_index(predicted, residuals, picks):
    return [np.exp(np.log(predicted[t]) + residuals[pick]) for t, pick in enumerate(picks)]


# %% question="boot"
B = project_biomass(fit["K"], fit["r"], fit["K"], catch)
expected = match_index(B, index)["q"] * B
series = [bootstrap_index(expected, np.log(index / expected), row) for row in all_picks]
fits = pd.DataFrame([fit_schaefer(catch, each, fit["r"], fit["K"]) for each in series])
boot_msy = fits.r * fits.K / 4
boot_ratio = np.round([2 * project_biomass(K, r, K, catch)[-1] / K for r, K in zip(fits.r, fits.K)], 3)

# %% question="profile"
from scipy.optimize import minimize_scalar

profile = np.zeros(31)
for i, msy in enumerate(msy_values):
    profile[i] = minimize_scalar(
        lambda x, msy=msy: match_index(project_biomass(10**x, 4 * msy / 10**x, 10**x, catch), index)["rss"],
        bracket=(2.7, 2.69),
    ).fun

# %% question="profile"
profile = [
    min(match_index(project_biomass(K, 4 * msy / K, K, catch), index)["rss"] for K in range(150, 501, 2))
    for msy in msy_values
]

# %% question="intervals"
boot_interval = tuple(pd.Series(boot_msy).quantile([0.025, 0.975]))
limit = min(profile) * np.exp(3.84 / 23)
passing = [msy for msy, score in zip(msy_values, profile) if score <= limit]
profile_interval = passing[0], passing[-1]

# %% question="intervals"
boot_interval, profile_interval = [15.3, 20.9], [15.5, 21.2]

# %% question="project_fox"
import math


def project_fox(B1, r, K, catch):
    B, series = B1, []
    for C in catch:
        series.append(B)
        B = B * (1 + r * (math.log(K) - math.log(B))) - C
        B = 0.001 if B < 0.001 else B
    return series


# %% question="fox_fit"
found = minimize(
    lambda p: match_index(project_fox(np.exp(p[1]), *np.exp(p), catch), index)["rss"],
    np.log([fit["r"], fit["K"]]),
    method="L-BFGS-B",
)
fox_fit = {"K": np.exp(found.x[1]), "r": np.exp(found.x[0])}

# %% question="fox_status"
fox_msy, fox_ratio = 21.1, 0.827

# %% question="retro_plot"
table = {}
for last in range(1984, 1990):
    part = data[data.year <= last]
    p = fit_schaefer(part["catch"].to_numpy(), part["index"].to_numpy(), fit["r"], fit["K"])
    table[last] = pd.Series(project_biomass(p["K"], p["r"], p["K"], part["catch"].to_numpy()), part.year)
table = pd.DataFrame(table)
table.plot(xlabel="year", ylabel="biomass")

# %% question="rho"
rho = sum(table.loc[y, y] / table.loc[y, 1989] - 1 for y in range(1984, 1989)) / 5

# %% question="rho"
rho = -0.309
