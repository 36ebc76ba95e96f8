# %% [markdown]
# # An age-structured production model
#
# Iceland's landings of Norway lobster (*Nephrops*) fell from about 2500 tonnes a year in the 1980s to
# about 1400 in 1998. A bulk biomass model, which treats the stock as one lump, could not say what it can
# sustain. The manager tries again: **if we allow for growth and for good and bad year classes, can we
# tell whether the fleet may go back to 2500 tonnes?**
#
# **You will learn to** project numbers at age with a plus group; fit dozens of parameters at once; judge
# whether a close fit deserves belief; and get MSY from yield per recruit and a stock-recruitment curve.
#
# **You need** the lessons on fitting nephrops and on yield per recruit. **It takes** about 3 hours.

# %% [markdown]
# | Symbol | In Python | Meaning | Unit |
# |---|---|---|---|
# | $N_a$ | `numbers` | animals of age $a$ | millions |
# | $R_y$ | `R` | recruitment: the first age in year $y + 1$ | millions |
# | $w_a$ | `weight` | weight of one animal | g |
# | $s_a$ | `selectivity` | how exposed age $a$ is to the gear | none |
# | $F_y$, $M$ | `F`, `M` | fishing and natural mortality | per year |
# | $Z_a$ | `Z` | total mortality, $F s_a + M$ | per year |
# | $B_y$ | `biomass` | weight of all ages together | tonnes |
# | $C_y$, $\hat C_y$ | `catch`, `predicted_catch` | observed and predicted yield | tonnes |
# | $I_y$, $q$ | `index`, `q` | catch per unit effort, and catchability | index unit; that per tonne |
#
# Millions times grams are tonnes, so nothing needs converting. Numbers and biomass are counted at the
# **start** of the year. There are four ages and then a **plus group**, which holds all older animals.
# In every task, arrays by age run from the youngest to the plus group and have at least two values, $M$
# is a number above zero, and $F$ may be zero.

# %%
import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from scipy.optimize import least_squares

data = pd.read_csv("data/nephrops.csv")
years = data["year"].to_numpy()
catch = data["catch"].to_numpy(float)
index = data["index"].to_numpy()
n_years = len(years)  # 19

M = 0.3
selectivity = np.array([0.1, 0.333, 0.667, 1, 1])
weight = np.array([8, 14, 23, 34, 79.44645582])

# %% [markdown]
# ## 1. The unfished stock
#
# With steady recruitment and no fishing, each age holds $e^{-M}$ times the age before. The plus group
# holds the animals that have just reached it, $n$ say, and the survivors of all who reached it earlier:
#
# $$n + n e^{-M} + n e^{-2M} + \dots = \frac{n}{1 - e^{-M}}$$
#
# ### Task: Unfished numbers
#
# Write `unfished_numbers(recruitment, n_ages, M)`. All three are numbers, and `n_ages` counts the plus
# group. Return an array of `n_ages` numbers, the first being `recruitment`. For example, with 100
# recruits, 4 ages and $M = \ln 2$, half die each year and the result is [100, 50, 25, 25].


# %% question="unfished_numbers"
def unfished_numbers(recruitment, n_ages, M):
    """Numbers at age with steady recruitment and no fishing. The last age is a plus group."""
    ### BEGIN SOLUTION
    numbers = recruitment * np.exp(-M * np.arange(n_ages))
    numbers[-1] /= 1 - np.exp(-M)
    return numbers
    ### END SOLUTION


# %% [markdown]
# ### Task: The first year
#
# We **assume** that 1980 began with the unfished numbers for a recruitment of 100. Set `first_numbers`
# to that array of five, not rounded.

# %% question="first_numbers"
### BEGIN SOLUTION
first_numbers = unfished_numbers(100, 5, M)
# The plus group outnumbers the recruits, and makes up two thirds of the biomass.
### END SOLUTION

# %% [markdown]
# ## 2. From year to year
#
# A share $e^{-Z_a}$ of each age survives the year and moves up one place. The plus group's survivors
# have nowhere to move, so they stay and are joined by those from the age below. Recruits fill the first place.
#
# ### Task: One year's step
#
# Write `next_numbers(numbers, F, recruitment, selectivity, M)`, where `F` and `recruitment` are numbers.
# Return next year's numbers at age in a **new** array: the fits will use `first_numbers` again and again.
# For example, if half of every age survives and 80 recruit, [100, 60, 40] becomes [80, 50, 50].


# %% question="next_numbers"
def next_numbers(numbers, F, recruitment, selectivity, M):
    """Numbers at age at the start of next year, with `recruitment` as the first age."""
    ### BEGIN SOLUTION
    survivors = numbers * np.exp(-(F * selectivity + M))
    older = np.append(recruitment, survivors[:-1])
    older[-1] += survivors[-1]
    return older
    ### END SOLUTION


# %% [markdown]
# Each year's biomass, and its yield by Baranov's equation, come from the numbers at its start:
#
# $$B = \sum_a N_a w_a, \qquad \hat C = \sum_a \frac{F s_a}{Z_a}\left(1 - e^{-Z_a}\right) N_a w_a$$
#
# ### Task: Many years
#
# Write `project_ages(numbers, F, R, selectivity, weight, M)`. `numbers` is the first year's. `F` and `R`
# are now arrays with one value a year, for one year or more. `R[0]` enters in the second year, so the
# last `R` is never used. Return two arrays as long as `F`: `return biomass, predicted_catch`.
#
# For example, take `numbers` [100, 50], `weight` [1, 2], `selectivity` [1, 1], `F` [0.5, 0], `R` [80, 30]
# and `M` 0.5. The biomass is 200, then $80 + 2 \times 150\,e^{-1} = 190.4$. The yield is 63.2, then 0.
#
# A plain loop is fine. Keep pandas out of it: this will run thousands of times.


# %% question="project_ages"
def project_ages(numbers, F, R, selectivity, weight, M):
    """Biomass at the start of each year, and the yield taken during it."""
    ### BEGIN SOLUTION
    biomass, predicted_catch = [], []
    for F_year, recruitment in zip(F, R):
        Z = F_year * selectivity + M
        caught = F_year * selectivity / Z * (1 - np.exp(-Z)) * numbers
        biomass.append(np.sum(numbers * weight))
        predicted_catch.append(np.sum(caught * weight))
        numbers = next_numbers(numbers, F_year, recruitment, selectivity, M)
    return np.array(biomass), np.array(predicted_catch)
    ### END SOLUTION


# %% [markdown]
# ## 3. Fit everything
#
# The bulk model took the catch as known. This one predicts it, so there are two series to match:
#
# $$\text{rss} = \sum_y \left(\ln \frac{C_y}{\hat C_y}\right)^2 + \sum_y \left(\ln \frac{I_y}{q B_y}\right)^2$$
#
# ### Task: The residuals
#
# Write `log_residuals(q, biomass, predicted_catch, catch, index)`. `q` is a number and the others are
# arrays by year, all above zero. Return **one** array, twice as long: the catch's log residuals, then the
# index's, **not squared**. `np.concatenate([a, b])` joins arrays. For one year in which the catch is
# double its prediction and the index is spot on, the result is [0.693, 0].


# %% question="log_residuals"
def log_residuals(q, biomass, predicted_catch, catch, index):
    """ln(observed / predicted) for every year's catch, then for every year's index."""
    ### BEGIN SOLUTION
    return np.concatenate([np.log(catch / predicted_catch), np.log(index / (q * biomass))])
    ### END SOLUTION


# %% [markdown]
# ### Task: A first guess
#
# Project from `first_numbers` with $F = 0.5$ and $R = 100$ in all 19 years. Set `biomass_guess` and
# `catch_guess` to the two arrays, `q_guess` to the mean index divided by the mean of that biomass, and
# `rss_guess` to the rss. Take care not to overwrite `catch`, which holds the data.

# %% question="first_guess"
### BEGIN SOLUTION
F_guess, R_guess = np.full(n_years, 0.5), np.full(n_years, 100)
biomass_guess, catch_guess = project_ages(first_numbers, F_guess, R_guess, selectivity, weight, M)
q_guess = index.mean() / biomass_guess.mean()
rss_guess = np.sum(log_residuals(q_guess, biomass_guess, catch_guess, catch, index) ** 2)
# An rss of 6.47 over 38 residuals is a typical miss of 0.41 in logs: a factor of one and a half.
### END SOLUTION

# %% [markdown]
# Now let every $F$, every $R$ and $q$ vary. Nelder-Mead gets lost among so many parameters, so use
# `least_squares`. It takes a function that returns the **residuals**, squares and sums them itself, and
# needs only a second or so. Search over the **logs** of the parameters: that keeps them positive and puts
# $R$ and $q$ on one scale. Here it finds the number nearest, in logs, to 2 and 8:

# %%
example = least_squares(lambda x: np.log(np.array([2, 8]) / np.exp(x[0])), np.log([1.0]))
print("best value", np.exp(example.x), "rss", np.sum(example.fun**2))


def unpack(x):
    """Named parameters from one array of logs: every F, every R, q and, later, R_max."""
    values = np.exp(x)
    by_year = {"F": values[:n_years], "R": values[n_years : 2 * n_years]}
    return by_year | dict(zip(["q", "R_max"], values[2 * n_years :]))


# %% [markdown]
# ### Task: The free fit
#
# Make sure that every check above says *Right*: fits are marked on the course's model.
#
# Write a function of `x` that unpacks it, projects from `first_numbers` and returns the log residuals.
# Minimise from the logs of your first guess, joined in the order that `unpack` expects. Set `free_fit` to
# a dictionary of `"F"` and `"R"` (19 values each) and `"q"`, not logged. Any fit with an **rss of 0.095
# or less** earns full marks.


# %% question="free_fit"
### BEGIN SOLUTION
def free_residuals(x):
    p = unpack(x)
    biomass, predicted_catch = project_ages(first_numbers, p["F"], p["R"], selectivity, weight, M)
    return log_residuals(p["q"], biomass, predicted_catch, catch, index)


x_guess = np.log(np.concatenate([F_guess, R_guess, [q_guess]]))
free_fit = unpack(least_squares(free_residuals, x_guess).x)
# The rss falls to 0.088, a typical miss of 5%.
### END SOLUTION


# %%
def plot_fit(fit):
    """The data, as points, and what a fit predicts."""
    F, R = np.array(fit["F"]), np.array(fit["R"])
    biomass, predicted_catch = project_ages(first_numbers, F, R, selectivity, weight, M)
    fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.5), layout="constrained")
    left.plot(years, catch, "o", years, predicted_catch, "-")
    left.set(xlabel="Year", ylabel="Catch (tonnes)", xticks=years[::5])
    right.plot(years, index, "o", years, fit["q"] * np.array(biomass), "-")
    right.set(xlabel="Year", ylabel="Index", xticks=years[::5])
    plt.show()


# %%
plot_fit(free_fit)

# %% [markdown]
# A handsome fit. Before you believe it, look at what it took.
#
# ### Task: Plot the recruitment
#
# Plot the 19 recruitments of `free_fit` against `years`.

# %% question="recruitment_plot"
### BEGIN SOLUTION
fig, ax = plt.subplots(figsize=(6, 3.5))
ax.plot(years, free_fit["R"], "o-")
ax.set(xlabel="Year", ylabel="Recruitment (millions)", xticks=years[::5])
plt.show()
# Over 500 million in 1991, then none at all for three years. The last value is still the first guess,
# since nothing depends on it.
### END SOLUTION

# %% [markdown]
# ### Task: What happened in the early 1990s?
#
# What should you make of the recruitments for 1992 to 1994?
#
# - **(a)** The optimiser stopped too soon. A longer search would bring them back to ordinary values.
# - **(b)** With more parameters than observations, they are free to chase noise in the index.
# - **(c)** Recruitment really did fail, and the closeness of the fit is the evidence for it.
# - **(d)** They come from searching over logs, and would go away on the ordinary scale.

# %% question="why_extreme"
### BEGIN SOLUTION
why_extreme = "b"
### END SOLUTION

# %% [markdown]
# ## 4. Tell the model what we know
#
# Landings are better measured than the index, and recruitment has something to do with the stock that
# spawned it. Beverton and Holt's curve rises with biomass towards a ceiling $R_{max}$, and is halfway
# there at $B_{half}$:
#
# $$\hat R_y = \frac{R_{max}\,B_y}{B_{half} + B_y}$$
#
# Straying from the curve now counts as a third kind of residual. Each kind has a *coefficient of
# variation*, CV: the relative miss that we think ordinary. Each sum of squares is weighted by $1/CV^2$:
#
# $$\text{rss} = \frac{1}{CV_C^2}\sum_y \left(\ln \frac{C_y}{\hat C_y}\right)^2 +
# \frac{1}{CV_I^2}\sum_y \left(\ln \frac{I_y}{q B_y}\right)^2 +
# \frac{1}{CV_R^2}\sum_y \left(\ln \frac{R_y}{\hat R_y}\right)^2$$
#
# We shall estimate the curve's height, but its shape and the CVs are our own judgement:

# %%
B_half = 1500  # tonnes
cv = np.array([0.1, 0.15, 0.3])  # catch, index, recruitment

# %% [markdown]
# ### Task: Scaled residuals
#
# Write `scaled_residuals(residuals, R, biomass, R_max, B_half, cv)`. `residuals` is what `log_residuals`
# returns, `R` and `biomass` are arrays by year, and `cv` holds three CVs in the order above. Return one
# array, three times as long as `R`: the log residuals of catch, index and recruitment, in that order, each
# **divided by its CV**. Its squares then add up to the new rss.
#
# For example, take one year with `residuals` [0.2, -0.3], `R` [100], `biomass` [1000], `R_max` 200,
# `B_half` 1000 and our CVs. Recruitment is on the curve, and the result is [2, -2, 0].


# %% question="scaled_residuals"
def scaled_residuals(residuals, R, biomass, R_max, B_half, cv):
    """The log residuals of catch, index and recruitment, each divided by its CV."""
    ### BEGIN SOLUTION
    n = len(R)
    expected = R_max * biomass / (B_half + biomass)
    return np.concatenate([residuals[:n] / cv[0], residuals[n:] / cv[1], np.log(R / expected) / cv[2]])
    ### END SOLUTION


# %% [markdown]
# ### Task: The mended fit
#
# Go on only when the check above says *Right*: this fit too is marked on the course's model.
#
# Write a function of `x` as before, but returning the scaled residuals. `x` has one more entry at its
# end, the log of $R_{max}$. Start from your first guess and $R_{max} = 100$. Set `mended_fit` to a
# dictionary of `"F"`, `"R"`, `"q"` and `"R_max"`. Any fit with a new **rss of 21.7 or less** earns full marks.


# %% question="mended_fit"
### BEGIN SOLUTION
def mended_residuals(x):
    p = unpack(x)
    biomass, predicted_catch = project_ages(first_numbers, p["F"], p["R"], selectivity, weight, M)
    residuals = log_residuals(p["q"], biomass, predicted_catch, catch, index)
    return scaled_residuals(residuals, p["R"], biomass, p["R_max"], B_half, cv)


mended_fit = unpack(least_squares(mended_residuals, np.append(x_guess, np.log(100))).x)
# Recruitment now stays between 133 and 254 million. The weighted rss is 21.5, which is on another
# scale from the free fit's and cannot be compared with it.
### END SOLUTION

# %%
plot_fit(mended_fit)

# %% [markdown]
# The predicted index no longer follows every wiggle. But would another start have led somewhere else?
# Each row of `starts` is a random `x`, already in logs.

# %%
lowest = [0.05] * n_years + [20] * n_years + [0.001, 50]
highest = [1.5] * n_years + [600] * n_years + [0.02, 600]
starts = np.log(np.random.default_rng(1).uniform(lowest, highest, size=(10, 40)))

# %% [markdown]
# ### Task: Ten starts
#
# Fit the mended model from each row, with `least_squares`: other optimisers are too slow for this. Set
# `rss_before` to the ten values of the new rss at the starts, in order, and `rss_after` to the ten at the
# ends of the searches.

# %% question="ten_starts"
### BEGIN SOLUTION
rss_before = [np.sum(mended_residuals(x) ** 2) for x in starts]
rss_after = [np.sum(least_squares(mended_residuals, x).fun ** 2) for x in starts]
print(np.round(rss_before), np.round(rss_after, 4), sep="\n")
# Ten very bad starts, one finish. That shows that the search is sound, not that the assumptions are.
### END SOLUTION

# %% [markdown]
# ## 5. What can the stock sustain?
#
# Hold $F$ constant until the stock settles. The numbers per recruit are then like the unfished numbers,
# with $Z_a$ in place of $M$: they start at 1, each age passes $e^{-Z_a}$ of itself on to the next, and
# the plus group is divided by $1 - e^{-Z}$, using its own $Z$. Put them in the equations for $B$ and
# $\hat C$, and you have the biomass per recruit, $\phi$, and the yield per recruit, $Y/R$.
#
# A steady recruitment $R^*$ builds a biomass $R^* \phi$, which must in turn give $R^*$ recruits. Solving
# the Beverton-Holt curve for that gives
#
# $$R^* = R_{max} - \frac{B_{half}}{\phi}, \qquad \text{equilibrium yield} = R^* \times Y/R$$
#
# If $R^*$ comes out negative, the stock cannot replace itself and the yield is **zero**.
#
# ### Task: Equilibrium yield
#
# Write `equilibrium_yield(F, selectivity, weight, M, R_max, B_half)`. `F` is one number, and so is the
# result. For example, take two ages with weights and selectivities of 1, and $F = M = \frac12 \ln 2$. The
# numbers per recruit are [1, 1], so $\phi = 2$ and $Y/R = 0.5$. With `R_max` 100 and `B_half` 40, $R^*$
# is 80 and the yield is 40.


# %% question="equilibrium_yield"
def equilibrium_yield(F, selectivity, weight, M, R_max, B_half):
    """The yearly yield once the stock has settled at a constant F."""
    ### BEGIN SOLUTION
    Z = F * selectivity + M
    per_recruit = np.exp(-(np.cumsum(Z) - Z))
    per_recruit[-1] /= 1 - np.exp(-Z[-1])
    caught = F * selectivity / Z * (1 - np.exp(-Z)) * per_recruit
    recruitment = max(R_max - B_half / np.sum(per_recruit * weight), 0)
    return recruitment * np.sum(caught * weight)
    ### END SOLUTION


# %% [markdown]
# ### Task: MSY
#
# With the $R_{max}$ of your `mended_fit`, set `msy` to the greatest equilibrium yield, in tonnes, and
# `f_msy` to the $F$ that gives it, **to within 0.01**. It lies below 2, and a grid will do.

# %% question="maximum_yield"
### BEGIN SOLUTION
F_values = np.arange(0, 2, 0.005)
yields = [equilibrium_yield(F, selectivity, weight, M, mended_fit["R_max"], B_half) for F in F_values]
msy, f_msy = np.max(yields), F_values[np.argmax(yields)]
print(f"MSY {msy:.0f} tonnes at F = {f_msy:.2f}")
# The catch was above this MSY in every year from 1980 to 1988.
### END SOLUTION

# %%
fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.5), layout="constrained")
left.plot(years, catch, "o-")
left.axhline(msy, color="grey", linestyle="--")
left.set(xlabel="Year", ylabel="Catch (tonnes)", title="Catch and MSY", xticks=years[::5])
right.plot(years, mended_fit["F"], "o-")
right.axhline(f_msy, color="grey", linestyle="--")
right.set(xlabel="Year", ylabel="F (per year)", title="F and $F_{MSY}$", xticks=years[::5])
plt.show()

# %% [markdown]
# ## 6. Two models, one stock
#
# The bulk biomass model had no best $K$ for these data. Here is the biomass, in tonnes, from one of its
# closest fits, with $K$ held at 40 000 tonnes. That fit puts MSY at about 24 000 tonnes.

# %%
bulk_biomass = np.array(
    [1040, 1085, 1110, 1111, 1044, 1037, 1089, 1079, 901, 786, 778, 925, 949, 952, 814, 500, 664, 606, 818]
)

# %% [markdown]
# ### Task: Two histories
#
# Plot the biomass of your `mended_fit` and `bulk_biomass` against `years`, both in tonnes. A log scale,
# `ax.set_yscale("log")`, makes their shapes easier to compare.

# %% question="history_plot"
### BEGIN SOLUTION
biomass, _ = project_ages(first_numbers, mended_fit["F"], mended_fit["R"], selectivity, weight, M)
fig, ax = plt.subplots(figsize=(6, 3.5))
ax.plot(years, biomass, "o-", label="age-structured")
ax.plot(years, bulk_biomass, "s-", label="bulk biomass")
ax.set(xlabel="Year", ylabel="Biomass (tonnes)", yscale="log", xticks=years[::5])
ax.legend()
plt.show()
# Both decline to a low in 1995, as the index does, but one stock is about ten times the other. In the
# bulk fit the fleet lands about twice the start-of-year biomass every year.
### END SOLUTION

# %% [markdown]
# ### Task: Advise the manager
#
# In five or six sentences, and with your own numbers, say whether the fleet can go back to 2500 tonnes.
# Say where the two models agree and where they differ. Then name one thing that we assumed, rather than
# estimated, and explain how your MSY depends on it. You may refit to find out, under new variable names.

# %% [markdown] question="advice"
# The mended model puts MSY at about 2050 tonnes, at an F of 0.42, so 2500 tonnes could not be kept up;
# today's 1400, at an F of 0.29, could. Both models follow the index down to a low in 1995 and show some
# recovery since. They disagree on size: about 9100 tonnes in 1998, against 800 in the bulk fit, whose MSY
# of 24 000 tonnes rests on a K that we picked. But the age model's size rests on a choice too, since we
# fixed the numbers of 1980: doubling them fits almost as well and gives an MSY of 2600 tonnes, and halving
# them fits better and gives 3000. So I advise against 2500 tonnes only as a precaution, until a survey or
# age samples give the stock's size.

# %% [markdown]
# ## The answer
#
# On our assumptions, no: the catches of the 1980s were more than this stock can sustain, and those of
# the late 1990s were within its means.
#
# Yet the data are the same that defeated the bulk model. The firmer answer came from what we added: the
# first year's numbers, $M$, the curve's shape and the CVs. Nor do those sit easily together, since the
# fit wants far more recruits than the 100 that we called unfished. Other choices can turn the no into a
# yes, so report the assumptions with the advice. The next lesson asks how sure an assessment can be.
