# %% question="russell_balance"
def russell_balance(B, R, G, D, C):
    return np.sum([B, R, G]) - np.sum([D, C])


# %% question="surplus_production"
def surplus_production(biomass, catch):
    produced = []
    for year in range(len(catch)):
        produced.append(catch[year] + biomass[year + 1] - biomass[year])
    return produced


# %% question="surplus_production"
import pandas as pd


def surplus_production(biomass, catch):
    return pd.Series(biomass).diff().dropna() + catch


# %% question="sustainable_years"
sustainable_years = [2013, 2014, 2019]

# %% question="sustainable_years"
sustainable_years = {year for year, change in zip(years, np.diff(biomass)) if change >= 0}

# %% question="exponential_growth"
import math


def exponential_growth(B1, r, time):
    if np.ndim(time) == 0:
        return B1 * math.exp(r * time)
    return [B1 * math.exp(r * t) for t in time]


# %% question="exponential_growth"
def exponential_growth(B1, r, time):
    return B1 * np.e ** (time * r)


# %% question="r_elephants"
r_elephants = 0.0317

# %% question="r_elephants"
from scipy.optimize import brentq

r_elephants = brentq(lambda r: exponential_growth(2, r, 500) - 15e6, 0, 0.1)


# %% question="logistic_growth"
def logistic_growth(B1, r, K, time):
    unchecked = np.array(exponential_growth(B1, r, time))
    return K * unchecked / (K - B1 + unchecked)


# %% question="logistic_growth"
from scipy.integrate import solve_ivp


def logistic_growth(B1, r, K, time):
    solved = solve_ivp(lambda t, B: r * B * (1 - B / K), (0, np.max(time)), [B1], rtol=1e-9, dense_output=True)
    return solved.sol(time)[0]


# %% question="closure"
after_exponential, after_logistic = 1480, 649

# %% question="time_plot"
fig, (left, right) = plt.subplots(1, 2)
left.semilogy(times, exponential_growth(200, 0.4, times))
right.scatter(times, logistic_growth(200, 0.4, 1000, times))
fig.supxlabel("years")
fig.supylabel("tonnes")

# %% question="time_plot"
grid = np.arange(0, 15, 0.25)
paths = {"exponential": exponential_growth(200, 0.4, grid), "logistic": logistic_growth(200, 0.4, 1000, grid)}
pd.DataFrame(paths, index=grid).plot(xlabel="years", ylabel="tonnes", ylim=(0, 1600))

# %% question="rate_plot"
fig, ax = plt.subplots()
ax.plot([0, 1200], [0, 480])
ax.set(xlabel="B", ylabel="exponential dB/dt")
twin = ax.twinx()
twin.plot(biomass_values, [0.4 * B - 0.0004 * B * B for B in biomass_values])
twin.set_ylabel("logistic dB/dt")

# %% question="rate_plot"
for crowding in (0, 1 / 1000):
    plt.figure()
    plt.scatter(biomass_values, 0.4 * biomass_values * (1 - crowding * biomass_values))
    plt.xlabel("B")
    plt.ylabel("dB/dt")
    plt.show()

# %% question="per_capita_plot"
plt.axhline(0.4)
plt.plot(biomass_values, 0.4 * (1 - biomass_values / 1000))
plt.xlabel("B")
plt.ylabel("per capita")

# %% question="per_capita_plot"
rates = pd.DataFrame({"B": biomass_values, "exponential": 0.4, "logistic": 0.4 - 0.0004 * biomass_values})
rates.plot(x="B", ylabel="per capita")


# %% question="lagged_growth"
def lagged_growth(B1, r, K, lag, n_years, step):
    n_steps, delay = round(n_years / step), round(lag / step)
    B = np.full(delay + n_steps + 1, float(B1))
    for i in range(delay + 1, len(B)):
        B[i] = np.maximum(0, B[i - 1] * (1 + r * step) - step * r * B[i - 1 - delay] ** 2 / K)
    return B[delay:]


# %% question="lagged_growth"
def lagged_growth(B1, r, K, lag, n_years, step):
    waiting, B, path = [B1] * round(lag / step), B1, [B1]
    while len(path) <= round(n_years / step):
        waiting.append(B)
        B += r * (B - waiting.pop(0) ** 2 / K) * step
        if B < 0:
            B = 0
        path.append(B)
    return path


# %% question="lag_plot"
fig, panels = plt.subplots(3, sharex=True)
for ax, r in zip(panels, (0.6, 0.4, 0.2)):
    ax.plot(lag_times[::50], lagged_growth(10, r, 1000, 1, 80, 0.005)[::50])
    ax.set_ylabel("tonnes")
panels[-1].set_xlabel("years")

# %% question="lag_plot"
runs = pd.DataFrame({r: lagged_growth(10, r, 1000, 1, 80, 0.005) for r in (0.2, 0.4, 0.6)}, index=lag_times)
runs.plot(xlabel="years", ylabel="tonnes")

# %% question="peaks"
peaks = (1000, 1060, 1300)

# %% question="peaks"
peaks = runs.max()

# %% question="lag_effect"
lag_effect = "B"
