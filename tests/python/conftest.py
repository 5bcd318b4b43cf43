import json
import os
import signal
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
os.environ.setdefault("MPLBACKEND", "Agg")


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def program_path():
    return Path(os.environ.get("FIRELINE", ROOT / "build/release/fireline")).resolve()


@pytest.fixture(scope="session")
def grid_file():
    return ROOT / "examples/regional-grid.csv"


@pytest.fixture
def cli(program_path):
    """The program's JSON, or its message if it refuses."""

    def run(*arguments):
        command = [program_path, *map(str, arguments), "--json"]
        done = subprocess.run(command, capture_output=True, text=True, timeout=120)
        return json.loads(done.stdout) if done.stdout else done.stderr

    return run


@pytest.fixture(scope="session", autouse=True)
def package_for_child_processes():
    """Children find the same package, wherever they start."""
    import fireline

    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", str(Path(fireline.__file__).absolute().parents[1]))
        yield


@pytest.fixture(autouse=True)
def hears_ctrl_c():
    """A shell's background job ignores Ctrl-C, and its children inherit that."""
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, previous)


@pytest.fixture
def start_script(tmp_path):
    """Starts Python on a script, in a process group of its own."""
    started = []

    def start(source, *arguments):
        script = tmp_path / "script.py"
        script.write_text(textwrap.dedent(source))
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        command = [sys.executable, script, *arguments]
        started.append(subprocess.Popen(command, cwd=tmp_path, start_new_session=True, **pipes))
        return started[-1]

    yield start
    for process in started:
        process.kill()
        process.communicate(timeout=60)
