"""The path of macOS and Windows: no fork, no passing of sockets, and no reading of a process's status."""

import os
import random
import socket
import sys

import psutil
import pytest

from fishkit.course.settings import Limits
from fishkit.sandbox import linux
from fishkit.sandbox.launcher import Launcher
from fishkit.sandbox.libraries import slow_libraries
from fishkit.sandbox.quick_imports import installed_stat, read_whole
from fishkit.sandbox.remote import Remote
from fishkit.sandbox.watchdog import Stillness


@pytest.fixture
def remote(tmp_path, monkeypatch):
    """Makes handles on the children of one launcher, which expects two."""
    monkeypatch.setenv("FISHKIT_PORTABLE", "1")
    monkeypatch.delattr(socket, "send_fds", raising=False)
    monkeypatch.setattr(psutil.Process, "status", lambda _: psutil.STATUS_RUNNING)  # as macOS says of any
    others = set(psutil.Process().children())
    with Launcher(tmp_path / "course", expected=2) as launcher:

        def make(*libraries, seconds=30):
            return Remote(launcher, tmp_path, [], Limits(seconds=seconds), False, list(libraries))

        make.children = lambda: set(psutil.Process().children()) - others
        yield make
    assert make.children() == set()


def test_macos_takes_this_path(monkeypatch):
    monkeypatch.setattr(sys, "platform", "darwin")
    assert not linux.is_native() and linux.landlock_version() == 0


def test_children_start_ahead_of_need_and_none_is_used_twice(remote):
    ahead, used = {child.pid for child in remote.children()}, set()
    for _ in range(2):
        with remote() as one:
            used.add(int(one.run("import os; print(os.getpid())").printed))
    assert used == ahead and len(used) == 2 and os.getpid() not in used
    assert remote.children() == set()


def test_children_lost_while_waiting_cost_nothing_and_sleep_meets_the_limit(remote):
    for child in remote.children():
        child.kill()
    with remote("scipy.optimize", seconds=1) as one:
        assert one.run("import sys; print('scipy.optimize' in sys.modules)").printed == "True\n"
        one.run("import time; time.sleep(0.3)")
        assert one.seconds_used() < 0.3  # starting and loading took far more
        assert "time limit" in one.run("time.sleep(20)").fault.message


@pytest.mark.parametrize(("share", "asleep"), [(1, False), (0.2, False), (0.03, False), (0.002, True), (0, True)])
def test_a_small_share_of_a_busy_machine_is_not_taken_for_sleep(share, asleep):
    stillness, chance, look, tick, owed, slept = Stillness(), random.Random(1), 0.1, 1 / 64, 0.0, 0.0
    for _ in range(1000):
        ticks, owed = divmod(owed + share * look * chance.uniform(0, 2), tick)
        slept += stillness.asleep(ticks * tick, look)
    assert slept == pytest.approx(1000 * look * asleep, rel=0.05)


def test_only_known_libraries_that_are_imported_are_loaded_ahead():
    cells = [
        "from scipy import stats, linalg",
        "def f():\n    import seaborn as sns",
        "# import scipy.signal\nimport os",
    ]
    assert slow_libraries(cells) == ["scipy.stats", "scipy.linalg", "seaborn"]


def test_quick_imports_see_what_python_would_and_never_an_old_copy_of_a_users_file(tmp_path):
    assert installed_stat(os.__file__).st_mtime == os.stat(os.__file__).st_mtime
    with pytest.raises(FileNotFoundError):
        installed_stat(os.__file__ + "x")
    key = tmp_path / "questions.py"
    for content in (b"", random.Random(1).randbytes(600_000)):
        key.write_bytes(content)
        assert (installed_stat(str(key)).st_size, read_whole(str(key))) == (len(content), content)
