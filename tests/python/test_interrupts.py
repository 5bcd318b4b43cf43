import _thread
import math
import os
import signal
import threading

import pytest

import fireline

GRID = fireline.generate("grid", 60)
ENDLESS = {"source": 1830, "time_limit": math.inf, "threads": 1}


def first(position, firefighters):
    return position.threatened[:firefighters]


def stuck(position, firefighters):
    while True:
        pass


@pytest.fixture
def soon():
    """Calls a function from another thread, which can run only if the GIL is free."""
    timers = []

    def start(function, seconds=0.15):
        timers.append(threading.Timer(seconds, function))
        timers[-1].start()

    yield start
    for timer in timers:
        timer.cancel()
        timer.join()


def ctrl_c():
    os.kill(os.getpid(), signal.SIGINT)


@pytest.mark.parametrize(
    "call",
    [
        lambda: fireline.solve(GRID, **ENDLESS),
        lambda: fireline.compare(GRID, strategy=first, **ENDLESS),
        lambda: fireline.play(GRID, 0, strategy=stuck),
        lambda: fireline.worst(fireline.generate("grid", 8), 27, strategy="degree"),
        lambda: fireline.census("cactus", "cactus", max_n=15, threads=1),
        lambda: fireline.hunt("cactus", vertices=50, time_limit=math.inf, climbs=10**9, threads=1),
        lambda: fireline.duel(3, player="sleep 1000", timeout=1000),
    ],
)
def test_ctrl_c_stops_a_call_that_would_not_end(soon, call):
    with pytest.raises(KeyboardInterrupt):
        soon(ctrl_c)
        call()
    assert fireline.play([(0, 1)], 0, strategy=first).saved == 1


def test_an_interrupt_without_a_signal_stops_it_too(soon):
    with pytest.raises(KeyboardInterrupt):
        soon(_thread.interrupt_main)
        fireline.solve(GRID, **ENDLESS)


def test_a_handler_that_does_not_raise_leaves_the_result_whole(soon):
    options = {"source": 1830, "work_limit": 3 * 10**7, "threads": 1}
    expected = fireline.solve(GRID, **options)
    handled = threading.Event()
    signal.signal(signal.SIGINT, lambda *_: handled.set())
    soon(ctrl_c, 0.005)
    assert fireline.solve(GRID, **options) == expected
    assert handled.wait(10)


class Alarm(Exception):
    pass


@pytest.mark.parametrize("number", [signal.SIGUSR1, signal.SIGINT])
@pytest.mark.parametrize(
    "call",
    [
        lambda: fireline.compare(GRID, strategy=first, **ENDLESS),
        lambda: fireline.compare(GRID, strategies=[first, "greedy"], **ENDLESS),
        lambda: fireline.worst(fireline.generate("grid", 30), 465, strategy=first),
    ],
)
def test_any_handler_runs_during_a_call_with_a_python_strategy(soon, call, number):
    def ring(*_):
        raise Alarm

    previous = signal.signal(number, ring)
    try:
        with pytest.raises(Alarm):
            soon(lambda: os.kill(os.getpid(), number))
            call()
    finally:
        signal.signal(number, previous)
    assert fireline.compare([(0, 1)], 0, strategy=first)["first"].saved == 1


def test_a_comparison_keeps_a_python_strategy_on_the_callers_thread():
    threads = set()
    fireline.compare([(0, 1)], 0, strategy=lambda *_: threads.add(threading.get_ident()))
    assert threads == {threading.get_ident()}


DAEMONS = """
    import sys, threading, time
    import fireline

    grid = fireline.generate("grid", 12)

    def first(position, firefighters):
        return position.threatened[:firefighters]

    def stuck(position, firefighters):
        while True:
            pass

    def repeat():
        while True:
            eval(sys.argv[1])

    class SlowToGo:
        def __del__(self, sleep=time.sleep):
            sleep(0.2)  # The threads come for the GIL while the interpreter shuts down.

    sys.modules["slow to go"] = SlowToGo()
    threading.Thread(target=repeat, daemon=True).start()
    time.sleep(0.1)
    sys.exit(7)
"""


@pytest.mark.parametrize(
    "call",
    [
        "fireline.play(grid, 66, strategy='greedy')",
        "fireline.play(grid, 66, strategy=stuck)",
        "fireline.solve(grid, 66, time_limit=0.02, threads=1)",
        "fireline.compare(grid, 66, strategy=first, time_limit=0.02, threads=1)",
        "fireline.census('tree', first, max_n=12, threads=1)",
        "fireline.generate('grid', 300)",
        "fireline.Game(grid, 66, strategy=stuck).step(1)",
    ],
)
def test_python_exits_while_a_daemon_thread_is_inside(start_script, call):
    script = start_script(DAEMONS, call)
    assert (script.communicate(timeout=60)[1], script.returncode) == ("", 7)


def test_a_player_starts_with_no_signal_ignored_or_blocked(tmp_path):
    previous = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGUSR2])
    try:
        fireline.duel(3, player=f"exec cat /proc/self/status > {tmp_path}/status")
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, previous)
    lines = dict(line.split(":", 1) for line in (tmp_path / "status").read_text().splitlines())
    ordinary = 2**31 - 1
    assert [int(lines[key], 16) & ordinary for key in ("SigIgn", "SigBlk")] == [0, 0]


@pytest.mark.parametrize("number", [signal.SIGHUP, signal.SIGTERM, signal.SIGKILL])
def test_a_player_ends_with_the_script(start_script, number):
    script = start_script("""
        import fireline, signal
        signal.signal(signal.SIGHUP, signal.SIG_DFL)
        fireline.duel(3, player="read line; sleep 100 & echo started >&2; wait", timeout=100)
    """)
    assert script.stderr.readline() == "started\n"
    script.send_signal(number)
    # The pipe closes only when the player and its child have gone too.
    script.communicate(timeout=30)
    assert script.returncode == -number
