# %% [markdown]
# # A quiz
#
# One question of each kind, for the grader's own tests.

# %%
import matplotlib.pyplot as plt
import numpy as np
import pandas as pd

catch = pd.read_csv("data/albacore.csv")["catch"].to_numpy()

# %% [markdown]
# ### Task: Shares
#
# Write `shares(amounts)`: each amount over their total, or zeros if the total is zero.


# %% question="shares"
def shares(amounts):
    """Each amount as a share of the total."""
    ### BEGIN SOLUTION
    total = np.sum(amounts)

    return amounts / total if total else 0 * amounts
    ### END SOLUTION


# %% [markdown]
# ### Task: The largest share
#
# Set `largest` to the largest share of `catch`.

# %% question="largest"
### BEGIN SOLUTION
largest = max(shares(catch))
### END SOLUTION

# %% [markdown]
# ### Task: Misfit
#
# Write `misfit(level, values)`: the sum of squared differences.


# %% question="misfit"
def misfit(level, values):
    """The sum of squares about a level."""
    ### BEGIN SOLUTION
    return np.sum((values - level) ** 2)
    ### END SOLUTION


# %% [markdown]
# ### Task: The best level
#
# Set `best` to a dictionary with the `level` that fits `catch` best.

# %% question="best"
### BEGIN SOLUTION
best = {"level": catch.mean()}
### END SOLUTION

# %% [markdown]
# ### Task: A picture
#
# Plot the square of each catch against the catch.

# %% question="picture"
### BEGIN SOLUTION
plt.scatter(catch, catch**2)
plt.xlabel("Catch")
plt.ylabel("Its square")
plt.show()
### END SOLUTION

# %% [markdown]
# ### Task: Choose
#
# Shares add up to **(a)** zero or **(b)** one?

# %% question="choice"
### BEGIN SOLUTION
choice = "b"
### END SOLUTION

# %% [markdown]
# ### Task: Spread
#
# Set `spread` to the standard deviation of `catch`.

# %% question="spread"
### BEGIN SOLUTION
spread = catch.std()
### END SOLUTION

# %% [markdown]
# ### Task: Explain
#
# Why does the mean fit best?

# %% [markdown] question="why"
# The slope of the sum of squares is zero there.
