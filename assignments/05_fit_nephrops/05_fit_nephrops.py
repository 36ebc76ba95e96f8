# ---
# jupyter:
#   fishkit:
#     assignment: 05_fit_nephrops
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # When the data cannot tell
#
# In the 1980s Iceland landed about 2500 tonnes of Norway lobster, *Nephrops*, a year. By the late 1990s
# it landed little more than half that. Suppose that the manager hands you 19 years of catch and catch
# per unit effort (CPUE), and asks: **what is the maximum sustainable yield, and can we go back to 2500 tonnes?**
#
# The method that worked for albacore will give you a number here too. An optimiser always does. Your
# job is to find out whether that number comes from the lobsters or from the optimiser.
#
# **You will learn to** fit a model in stages; test a fit by starting again elsewhere; profile the sum of
# squares over a parameter; and recognise data that cannot answer the question.
#
# **You need** the albacore lesson, and Python dictionaries. **It takes** about 3 hours.

# %% [markdown]
# > **How this notebook works.** It is worth 28 points. Run the cells in order. Where you see `YOUR CODE HERE`,
# > write your answer and delete the `raise` line. Then run the `check` cell below it, as often as you like.
# > Add cells of your own anywhere. Before you hand in, restart the kernel and run all cells once.
# >
# > Numbers must be within 0.5% unless the task says otherwise, so three significant figures are enough.
# > Functions must not round, and are also graded on inputs that you have not seen, so they should use their
# > arguments and no variable from outside. Figures are graded on the data drawn and on having both axes
# > labelled; the style is yours.

# %% nbgrader={"grade": false, "grade_id": "given-1", "locked": true, "schema_version": 3, "solution": false, "task": false, "checksum": "efd93992890968bbb32c2e9d0a2cce21", "cell_type": "code"}
from selfcheck import check

# %% [markdown]
# | Symbol | In Python | Meaning | Unit |
# |---|---|---|---|
# | $B_t$, $B_1$ | `biomass`, `B1` | biomass in year $t$, and in the first year | tonnes |
# | $r$ | `r` | intrinsic rate of growth | per year |
# | $K$ | `K` | carrying capacity | tonnes |
# | $C_t$ | `catch` | catch in year $t$ | tonnes |
# | $I_t$ | `index` | CPUE, which the model predicts as $qB_t$ | index units |
# | $q$ | `q` | catchability | index units per tonne |
# | RSS | `rss` | residual sum of squares | index units squared, unless logged |
# | MSY, $B_{MSY}$ | `msy`, `b_msy` | $rK/4$, and the biomass $K/2$ that gives it | tonnes a year, tonnes |
#
# Biomass is counted at the **start** of the year. Production is worked out on that biomass, and then the
# catch is taken. Two things differ from the albacore lesson: the lobster's residuals are **not logged**,
# and biomass is **floored at 0**.

# %% nbgrader={"grade": false, "grade_id": "given-2", "locked": true, "schema_version": 3, "solution": false, "task": false, "checksum": "67b6b9dcd8afcb65e2577247822b96c1", "cell_type": "code"}
import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from scipy.optimize import minimize

nephrops = pd.read_csv("data/nephrops.csv")
years = nephrops["year"].to_numpy()
catch = nephrops["catch"].to_numpy(float)
index = nephrops["index"].to_numpy(float)

fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.2), layout="constrained")
left.bar(years, catch)
left.set(xlabel="Year", ylabel="Catch (tonnes)", xticks=years[::5])
right.plot(years, index, "o-")
right.set(xlabel="Year", ylabel="CPUE", xticks=years[::5], ylim=(0, 70))
plt.show()


# %% [markdown]
# Catch and CPUE drift down together. We never see the stock unfished, and never see it rebuild for long.
#
# ## 1. The sum of squares
#
# $$B_{t+1} = \max\left(B_t + rB_t\left(1 - \frac{B_t}{K}\right) - C_t,\ 0\right), \qquad
# \text{RSS} = \sum_t (I_t - qB_t)^2$$
#
# Every fit below rests on these two, so get them right before you go on.
#
# ### Task 1: The projection (1 point)
#
# Write `project_biomass(B1, r, K, catch)`. `catch` is an array of any length, and the others are numbers.
# Return an array with one biomass per year of catch: the first is `B1`, even if that exceeds `K`, and none
# is below 0. For example, `B1` = 500, `r` = 0.4, `K` = 1000 and `catch` = [150, 900, 50] give [500, 450, 0].

# %% nbgrader={"grade": false, "grade_id": "project_biomass-answer", "locked": false, "schema_version": 3, "solution": true, "task": false, "checksum": "a26c047b27df76f67466c7ceaf2619f8", "cell_type": "code"}
# Task 1: write project_biomass
def project_biomass(B1, r, K, catch):
    """Biomass at the start of each year of `catch`, never below zero."""
    # YOUR CODE HERE
    raise NotImplementedError()


# %% nbgrader={"grade": true, "grade_id": "project_biomass", "locked": true, "schema_version": 3, "solution": false, "task": false, "points": 1, "checksum": "867bcbcae10b7b3daff7e58292d9ff56", "cell_type": "code"}
check("project_biomass")


# %% [markdown]
# ### Task 2: Raw residuals (2 points)
#
# Write `rss(B1, r, K, q, catch, index)`, which returns one number. `index` is an array as long as `catch`.
# Every year counts, even after a collapse. With `q` = 0.01 the example above predicts [5, 4.5, 0], so
# `index` = [6, 4, 2] gives $1 + 0.25 + 4 = 5.25$.

# %% nbgrader={"grade": false, "grade_id": "rss-answer", "locked": false, "schema_version": 3, "solution": true, "task": false, "checksum": "0290f02c7f8bdfafb5056cd4dc32ecd3", "cell_type": "code"}
# Task 2: write rss
def rss(B1, r, K, q, catch, index):
    """The sum of squared differences between the observed and the predicted index."""
    # YOUR CODE HERE
    raise NotImplementedError()


# %% nbgrader={"grade": true, "grade_id": "rss", "locked": true, "schema_version": 3, "solution": false, "task": false, "points": 2, "checksum": "d8ab42691121ccedb4dcc97883d0899f", "cell_type": "code"}
check("rss")

# %% [markdown]
# We shall keep parameters in dictionaries such as `second_start` below. `nephrops_rss` takes one and calls
# your `rss`. It also puts up a fence, by giving absurd values a dreadful score. Without it, a search on
# these data can run on until the numbers overflow.

# %% nbgrader={"grade": false, "grade_id": "given-3", "locked": true, "schema_version": 3, "solution": false, "task": false, "checksum": "972ded721863c417383562d8c1d81ca0", "cell_type": "code"}
second_start = {"B1": 5000.0, "r": 1.0, "K": 10000.0, "q": 0.01}


def outside_fence(p):
    return not all(1e-9 < value < 1e7 for value in p.values())


def nephrops_rss(p):
    return 1e6 if outside_fence(p) else rss(p["B1"], p["r"], p["K"], p["q"], catch, index)


# %% [markdown]
# ### Task 3: Two first guesses (1 point)
#
# Set `first_start` to a dictionary like `second_start`, for a small, fast-growing stock: `B1` is twice the
# mean catch, `K` is 1.3 times `B1`, `r` is 1.8, and `q` is the mean index divided by `B1`. Set `rss_first`
# and `rss_second` to the RSS at `first_start` and at `second_start`.

# %% nbgrader={"grade": false, "grade_id": "starts-answer", "locked": false, "schema_version": 3, "solution": true, "task": false, "checksum": "d0195c8aa69a5124b4b066ddd72ffeaf", "cell_type": "code"}
# Task 3: set first_start, rss_first, rss_second
# YOUR CODE HERE
raise NotImplementedError()

# %% nbgrader={"grade": true, "grade_id": "starts", "locked": true, "schema_version": 3, "solution": false, "task": false, "points": 1, "checksum": "7d970b454ac582b4fa9b53315daadbd1", "cell_type": "code"}
check("starts")


# %% [markdown]
# ## 2. Fitting in stages
#
# Assessors often free a few parameters at a time and hold the rest, so that the search begins with an
# easier problem. One function will do that for every fit in this lesson.
#
# ### Task 4: Free some, hold the rest (3 points)
#
# Write `refit(objective, start, free)`. `start` is a dictionary of positive numbers under any names,
# `objective` is a function that scores such a dictionary, and `free` is a list of one or more of the names.
# Return a **new** dictionary with every name of `start`. The free ones minimise `objective`, and the others
# keep their values. It is tested on smooth problems, to within 1%.
#
# **Search over the logarithms** of the free parameters, since their sizes differ a millionfold. Use
# `minimize` with the method `"Nelder-Mead"`, `"Powell"`, `"BFGS"` or `"L-BFGS-B"`. Two tools help:
# `dict(zip(["a", "b"], [1, 2]))` pairs names with values, and `start | {"a": 5}` is a copy of `start` with
# `a` changed.
#
# For example, with the objective $(ab - 12)^2$, `start` = {"a": 2, "b": 4} and `free` = ["a"], the result
# is {"a": 3, "b": 4}.

# %% nbgrader={"grade": false, "grade_id": "refit-answer", "locked": false, "schema_version": 3, "solution": true, "task": false, "checksum": "6c88e873e0196de1530c4d59a834fe2a", "cell_type": "code"}
# Task 4: write refit
def refit(objective, start, free):
    """A copy of `start` in which the parameters named in `free` minimise `objective`."""

    # YOUR CODE HERE
    raise NotImplementedError()


# %% nbgrader={"grade": true, "grade_id": "refit", "locked": true, "schema_version": 3, "solution": false, "task": false, "points": 3, "checksum": "091e8d7d5a0f33f0e9b3f1f7034d03b9", "cell_type": "code"}
check("refit")

# %% [markdown]
# **How fits are marked.** Sound searches end in different places here, so your numbers need not match
# anyone else's. Each fit must only bring the RSS down to a stated level. **Do not round** fitted values:
# the fourth figure can decide whether the stock collapses. A warning of overflow during a search does no
# harm. Plots and values are marked against **your own** fit, so `check` may only say "Recorded".
#
# ### Task 5: The first fit (2 points)
#
# From `first_start`, fit the lobster data in three stages, each starting where the last one ended: free
# `K`, `B1` and `r`; then `r` and `q`; then all four. Set `first_fit` to the final dictionary. Its RSS must be
# **2200 or less**.

# %% nbgrader={"grade": false, "grade_id": "first_fit-answer", "locked": false, "schema_version": 3, "solution": true, "task": false, "checksum": "e1a6cb132a8d525338a4a4aeff5732e6", "cell_type": "code"}
# Task 5: set first_fit
# YOUR CODE HERE
raise NotImplementedError()

# %% nbgrader={"grade": true, "grade_id": "first_fit", "locked": true, "schema_version": 3, "solution": false, "task": false, "points": 2, "checksum": "cf1884a0f7c1e62cebd882d99cb44bf2", "cell_type": "code"}
check("first_fit")

# %% [markdown]
# ### Task 6: A picture of the stock (2 points)
#
# Draw two panels for `first_fit`, in tonnes and with the axes labelled:
#
# - its biomass against `years`;
# - its equilibrium yield, which is the production $rB(1 - B/K)$, against biomass, at 50 or more values of
#   $B$ from 0 to its $K$.
#
# Draw what you got, however odd it looks.

# %% nbgrader={"grade": false, "grade_id": "stock_plot-answer", "locked": false, "schema_version": 3, "solution": true, "task": false, "checksum": "2fc76c4c1f0053c2db8e33fb751c7c26", "cell_type": "code"}
# Task 6: draw the figure
# YOUR CODE HERE
raise NotImplementedError()

# %% nbgrader={"grade": true, "grade_id": "stock_plot", "locked": true, "schema_version": 3, "solution": false, "task": false, "points": 2, "checksum": "ca4cfa29c1643bba1d7714a193b8435b", "cell_type": "code"}
check("stock_plot")

# %% [markdown]
# ## 3. Start again
#
# An optimiser walks downhill and stops where it can see no way further down. That may be the lowest
# point, a small hollow, or just a plain. The cheapest test is to set out from somewhere else.
#
# ### Task 7: The second fit (1 point)
#
# Run the same three stages from `second_start`, and set `second_fit` to the result. Its RSS must be
# **1400 or less**.

# %% nbgrader={"grade": false, "grade_id": "second_fit-answer", "locked": false, "schema_version": 3, "solution": true, "task": false, "checksum": "399edc32ece3a86178cbe4df5bb19fcf", "cell_type": "code"}
# Task 7: set second_fit
# YOUR CODE HERE
raise NotImplementedError()

# %% nbgrader={"grade": true, "grade_id": "second_fit", "locked": true, "schema_version": 3, "solution": false, "task": false, "points": 1, "checksum": "592ac632529d00ff674f8d4d6a131c09", "cell_type": "code"}
check("second_fit")

# %% nbgrader={"grade": false, "grade_id": "given-4", "locked": true, "schema_version": 3, "solution": false, "task": false, "checksum": "93b5435a65de56b477d14445beb1aa10", "cell_type": "code"}
fits = {"first fit": first_fit, "second fit": second_fit}
fig, ax = plt.subplots(figsize=(6, 3.5))
ax.plot(years, index, "ko", label="observed")
for label, p in fits.items():
    path = project_biomass(p["B1"], p["r"], p["K"], catch)
    ax.plot(years, p["q"] * np.array(path), label=f"{label}, RSS {nephrops_rss(p):.0f}")
ax.set(xlabel="Year", ylabel="CPUE", xticks=years[::5], ylim=(0, 70))
ax.legend()
plt.show()
pd.DataFrame(fits).map("{:.4g}".format)

# %% [markdown]
# ### Task 8: Has the picture changed? (2 points)
#
# Set `msy_first` and `msy_second` to the MSY of your two fits, in tonnes a year. Set `status_first` and
# `status_second` to each fit's 1998 biomass divided by its own $B_{MSY}$. For example, $r = 0.4$ and
# $K = 1000$ give an MSY of 100, and a biomass of 250 then has a status of 0.5.

# %% nbgrader={"grade": false, "grade_id": "pictures-answer", "locked": false, "schema_version": 3, "solution": true, "task": false, "checksum": "e205ef992a0e61ed9dcec58f71e00072", "cell_type": "code"}
# Task 8: set msy_first, status_first, msy_second, status_second
# YOUR CODE HERE
raise NotImplementedError()

# %% nbgrader={"grade": true, "grade_id": "pictures", "locked": true, "schema_version": 3, "solution": false, "task": false, "points": 2, "checksum": "16dd215d7f4ff7536b753914562c10f8", "cell_type": "code"}
check("pictures")

# %% [markdown]
# ## 4. A profile over K
#
# More starts would give more answers. A **profile** is more orderly: hold one parameter at each of several
# values, fit all the others, and plot the RSS that you reach. If the data know that parameter, the plot is
# a valley with a wall on each side.
#
# ### Task 9: The lobster's profile (2 points)
#
# Hold `K` at each of the four `K_values` in turn. Each time begin afresh from `profile_start`, with that `K`
# added, and fit in two stages: free `r` alone; then `B1`, `r` and `q`.
#
# Set `profile` to a data frame with the columns `B1`, `r` and `q`, and one row for each of `K_values`, in
# order. More columns do no harm, so `pd.DataFrame` of a list of your four fits will do. Every row's RSS must
# be **750 or less**: `check` reports the highest.

# %% nbgrader={"grade": false, "grade_id": "given-5", "locked": true, "schema_version": 3, "solution": false, "task": false, "checksum": "7e45318ebf66ac91d21d9ab227f8b0ae", "cell_type": "code"}
K_values = np.array([20000.0, 40000.0, 80000.0, 160000.0])
profile_start = {"B1": 5000.0, "r": 0.5, "q": 0.01}

# %% nbgrader={"grade": false, "grade_id": "profile-answer", "locked": false, "schema_version": 3, "solution": true, "task": false, "checksum": "d8aea16ab88238f945830b2cdbdfe53c", "cell_type": "code"}
# Task 9: set profile
# YOUR CODE HERE
raise NotImplementedError()

# %% nbgrader={"grade": true, "grade_id": "profile", "locked": true, "schema_version": 3, "solution": false, "task": false, "points": 2, "checksum": "52f155ecacf59420fb1ecbcdd8c989a1", "cell_type": "code"}
check("profile")


# %% nbgrader={"grade": false, "grade_id": "given-6", "locked": true, "schema_version": 3, "solution": false, "task": false, "checksum": "1110a1fdda3fbd33c4f1c56b01b0684e", "cell_type": "code"}
def plot_profile(objective, table, K_held, best_known=None):
    """The RSS and the MSY of each row of a profile."""
    table = pd.DataFrame(table)[["B1", "r", "q"]].assign(K=K_held)
    fig, (left, right) = plt.subplots(1, 2, figsize=(9, 3.2), layout="constrained")
    left.plot(K_held, [objective(p) for p in table.to_dict("records")], "o-", label="your search")
    if best_known:
        left.plot(K_held, best_known, "s--", label="far longer searches")
        left.set_ylim(0, 1.1 * left.get_ylim()[1])
        left.legend()
    left.set(xlabel="K, held fixed", ylabel="RSS reached", xticks=K_held)
    right.plot(K_held, table["r"] * table["K"] / 4, "o-")
    right.set(xlabel="K, held fixed", ylabel="MSY", xticks=K_held, ylim=(0, None))
    plt.show()


# %% nbgrader={"grade": false, "grade_id": "given-7", "locked": true, "schema_version": 3, "solution": false, "task": false, "checksum": "0a926bd7954855720cea86ccb9c5b673", "cell_type": "code"}
plot_profile(nephrops_rss, profile, K_values, best_known=[317, 312, 309, 308])

# %% [markdown]
# Your line may show a valley. Do not believe it: this surface is ragged, and each point is only as low as
# your search could get. The dashed line is the lowest RSS that we know at each $K$. It is nearly level, has
# no wall on the right, and is still falling at a million tonnes.
#
# When the data leave too much open, it is tempting to assume something. For albacore, $B_1 = K$ was harmless.
#
# ### Task 10: Assume an unfished start (2 points)
#
# Fit `r`, `K` and `q` in one stage, with `B1` always equal to `K`. You will need an objective that fills in
# `B1` from each trial `K`. Start from `r` = 0.1, `K` = 50000 and `q` = 0.001. Set `unfished_fit` to a dictionary
# of the three, and look at it. Its RSS must be **900 or less**.

# %% nbgrader={"grade": false, "grade_id": "unfished_fit-answer", "locked": false, "schema_version": 3, "solution": true, "task": false, "checksum": "7dce7d658f3d8d17b9234ae3a3b1c315", "cell_type": "code"}
# Task 10: set unfished_fit
# YOUR CODE HERE
raise NotImplementedError()

# %% nbgrader={"grade": true, "grade_id": "unfished_fit", "locked": true, "schema_version": 3, "solution": false, "task": false, "points": 2, "checksum": "135274c2c66aec9f86cb0600c73f1f01", "cell_type": "code"}
check("unfished_fit")

# %% [markdown]
# ### Task 11: What does that fit say? (1 point)
#
# With $B_1 = K$, the model explains the fall in CPUE as...
#
# - **(a)** a productive stock that is settling down at $B_{MSY}$.
# - **(b)** a large stock that produces next to nothing, and is being mined.
# - **(c)** a small stock that grows so fast that it overshoots $K$ and falls back.
# - **(d)** a loss of catchability, while the biomass stays at $K$.

# %% nbgrader={"grade": false, "grade_id": "unfished_story-answer", "locked": false, "schema_version": 3, "solution": true, "task": false, "checksum": "52ae6d69d699b3d8b139134f9ba40779", "cell_type": "code"}
# Task 11: set unfished_story to a letter, in quotes
# YOUR CODE HERE
raise NotImplementedError()

# %% nbgrader={"grade": true, "grade_id": "unfished_story", "locked": true, "schema_version": 3, "solution": false, "task": false, "points": 1, "checksum": "0581ded01b5037a7a1e21181307e0d41", "cell_type": "code"}
check("unfished_story")

# %% [markdown]
# ## 5. Is it only lobsters?
#
# Here is Georges Bank winter flounder, 1964 to 1989. Biomass is in the unit of its catch, probably thousands of
# tonnes. Someone once fitted it in a spreadsheet, with **log residuals**, and the solver stopped at `spreadsheet`.

# %% nbgrader={"grade": false, "grade_id": "given-8", "locked": true, "schema_version": 3, "solution": false, "task": false, "checksum": "75aea9d2fdf8d56846aa69f35d3a2492", "cell_type": "code"}
flounder = pd.read_csv("data/winter_flounder.csv")
flounder_catch = flounder["catch"].to_numpy(float)
flounder_index = flounder["index"].to_numpy(float)
spreadsheet = {"B1": 7.637, "r": 0.345, "K": 59.43, "q": 0.230}
flounder_K = np.array([100.0, 200.0, 400.0, 800.0])


def flounder_rss(p):
    return 1e6 if outside_fence(p) else log_rss(p["B1"], p["r"], p["K"], p["q"], flounder_catch, flounder_index)


# %% [markdown]
# ### Task 12: Log residuals (1 point)
#
# Write `log_rss(B1, r, K, q, catch, index)`: like `rss`, but the sum of $(\ln I_t - \ln qB_t)^2$. Zero has no
# logarithm, so first raise any **biomass** below 0.001 to 0.001. For example, a single year with `B1` = 100,
# `q` = 0.01 and an index of 2 gives $(\ln 2)^2 = 0.48$.

# %% nbgrader={"grade": false, "grade_id": "log_rss-answer", "locked": false, "schema_version": 3, "solution": true, "task": false, "checksum": "cf784076c705811bfe1e141ffb212a5a", "cell_type": "code"}
# Task 12: write log_rss
def log_rss(B1, r, K, q, catch, index):
    """The sum of squared differences between the logs of the observed and the predicted index."""
    # YOUR CODE HERE
    raise NotImplementedError()


# %% nbgrader={"grade": true, "grade_id": "log_rss", "locked": true, "schema_version": 3, "solution": false, "task": false, "points": 1, "checksum": "d0c30515792ece5d9ed4e5cefbf7b80f", "cell_type": "code"}
check("log_rss")

# %% [markdown]
# ### Task 13: A rule of thumb and a spreadsheet (2 points)
#
# Set `flounder_start` to a dictionary of starting values by this rule of thumb: `r` is 0.5, `K` is 8 times
# the mean catch, `B1` is half of `K`, and `q` is the first index divided by `B1`.
#
# Then take the parameters in `spreadsheet`. Set `biomass_1965` and `biomass_1966` to the biomass that they
# give in those years, and `rss_spreadsheet` to their sum of squared log residuals.

# %% nbgrader={"grade": false, "grade_id": "flounder_values-answer", "locked": false, "schema_version": 3, "solution": true, "task": false, "checksum": "f47eb4ed27b6c09115c259d274846de8", "cell_type": "code"}
# Task 13: set flounder_start, biomass_1965, biomass_1966, rss_spreadsheet
# YOUR CODE HERE
raise NotImplementedError()

# %% nbgrader={"grade": true, "grade_id": "flounder_values", "locked": true, "schema_version": 3, "solution": false, "task": false, "points": 2, "checksum": "0b7e0e66421e303ec481e782739b1c44", "cell_type": "code"}
check("flounder_values")

# %% [markdown]
# See where your own optimiser stops, from the rule of thumb.

# %% nbgrader={"grade": false, "grade_id": "given-9", "locked": true, "schema_version": 3, "solution": false, "task": false, "checksum": "433c514a8d980eda91069f7f76388629", "cell_type": "code"}
stops = {"yours": refit(flounder_rss, flounder_start, list(spreadsheet)), "spreadsheet": spreadsheet}
pd.DataFrame({label: {**p, "rss": flounder_rss(p)} for label, p in stops.items()}).round(4)

# %% [markdown]
# ### Task 14: The flounder's profile (2 points)
#
# Hold `K` at each of `flounder_K` in turn. Each time begin afresh from `spreadsheet`, with `K` changed, and fit
# in the same two stages: `r` alone; then `B1`, `r` and `q`. Set `flounder_profile` to a data frame laid out like
# `profile`. Every row's sum of squared log residuals must be **5.22 or less**.

# %% nbgrader={"grade": false, "grade_id": "flounder_profile-answer", "locked": false, "schema_version": 3, "solution": true, "task": false, "checksum": "ec40aafdbb1f77be02bdd9bba9d41a11", "cell_type": "code"}
# Task 14: set flounder_profile
# YOUR CODE HERE
raise NotImplementedError()

# %% nbgrader={"grade": true, "grade_id": "flounder_profile", "locked": true, "schema_version": 3, "solution": false, "task": false, "points": 2, "checksum": "e09dc4450dd60c7908884bf09a2e8af0", "cell_type": "code"}
check("flounder_profile")

# %% nbgrader={"grade": false, "grade_id": "given-10", "locked": true, "schema_version": 3, "solution": false, "task": false, "checksum": "ec49b8d94a12ba76b97bf42c8715766e", "cell_type": "code"}
plot_profile(flounder_rss, flounder_profile, flounder_K)

# %% [markdown]
# ### Task 15: Was that the minimum? (1 point)
#
# Read the numbers on both y axes. Did the spreadsheet find the flounder's best $K$?
#
# - **(a)** Yes. A solver stops only when no other parameters fit better.
# - **(b)** No. The lowest point of the profile shows that $K$ is really many times larger.
# - **(c)** No, but it does not matter, since fits with nearly the same RSS give nearly the same MSY.
# - **(d)** No. Far larger values fit about equally well, so the data set no upper limit.

# %% nbgrader={"grade": false, "grade_id": "was_it_best-answer", "locked": false, "schema_version": 3, "solution": true, "task": false, "checksum": "34d99d7398c19699dc8b335cc65d696d", "cell_type": "code"}
# Task 15: set was_it_best to a letter, in quotes
# YOUR CODE HERE
raise NotImplementedError()

# %% nbgrader={"grade": true, "grade_id": "was_it_best", "locked": true, "schema_version": 3, "solution": false, "task": false, "points": 1, "checksum": "a92e6065dfd7120e0479687f50a9553b", "cell_type": "code"}
check("was_it_best")

# %% [markdown]
# ## 6. Your advice
#
# ### Task 16: Answer the manager (3 points)
#
# In five or six sentences, and with your own numbers, say whether the picture of the lobster stock changed
# between your fits, and what the profile adds. Say what that means for a catch of 2500 tonnes, and name one
# kind of new information that would help.

# %% [markdown] nbgrader={"grade": true, "grade_id": "advice", "locked": false, "schema_version": 3, "solution": true, "task": false, "points": 3, "checksum": "6cf0b55d6ed5ce9c954cf5cd1af2c2ca", "cell_type": "markdown"}
# **Your answer to task 16:**
#
# YOUR ANSWER HERE

# %% [markdown]
# ## The answer
#
# These data cannot tell the manager the MSY, and they give no grounds for going back to the old catch.
#
# The reason is in the model. $K$ acts only through $1 - B/K$, which is close to 1 for any stock far below
# $K$. To learn $K$ you must see crowding slow the stock down, and to learn $r$ you must see it grow when it is
# thin. Assessors call that *contrast*, and no optimiser can make up for the lack of it. So before you report
# a fit, start it again from elsewhere and profile it.
#
# The next lesson asks what can be said without knowing the size of the stock at all.
