import json

import pytest


@pytest.fixture
def game(write):
    return [write("tree.txt", "0 1\n0 2\n2 3\n3 4\n0 5\n5 6\n6 7\n"), "--source", 0]


def test_a_plan_goes_through_the_check(program, game, write):
    game += ["--sequence", "0.5,1.25", "--fractional"]
    for command in ("play", "solve"):
        result = program.json(command, *game)
        assert (result["format_version"], result["saved"], result["burned"]) == (3, 4, 4)
        plan = write("plan.json", json.dumps(result))
        assert program.json("check", *game, "--plan", plan)["saved"] == 4
    assert "check it with --fractional" in program.refusal("check", *game[:3], "--plan", plan)
    poorer = [*game[:3], "--per-round", 0.5, "--fractional", "--plan", plan]
    assert "round 2" in program.json("check", *poorer, status=1)["violation"]
    assert program.json("compare", *game)["strategies"][0]["ratio"] == "1"
    assert program.json("play", *game[:3])["format_version"] == 1


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ({}, 'needs its "amounts"'),
        ({"amounts": []}, "one number for each vertex"),
        ({"amounts": 0.5}, "a list of numbers"),
        ({"amounts": [[0.5]]}, "a list of numbers"),
        ({"amounts": [None]}, "a list of numbers"),
    ],
)
def test_a_broken_plan_is_refused(program, game, entry, cause):
    plan = json.dumps({"rounds": [{"round": 1, "protected": ["1"]} | entry], "format_version": 3})
    assert cause in program.refusal("check", *game, "--fractional", "--plan", "-", stdin=plan)


@pytest.mark.parametrize(
    "text",
    [
        "0.5\n0\n1.25\n",
        "0,5\n0\n1,25\n",
        "Firefighters\r\n0,5\r\n0,0\r\n1,250\r\n",
        '"0,5","0","1,25"',
        "0,5;0;1,25",
        "0.5,0,1.25",
        "[5e-1, 0, 1.250]",
        "round;count\n1;0,5\n3;1,25\n",
        'round,count\n1,"0,5"\n3,"1,25"\n',
    ],
)
def test_a_file_of_decimals_is_read_or_names_the_flag(program, game, write, text):
    game += ["--sequence", f"@{write('supply.csv', text)}"]
    rounds = program.json("play", *game, "--fractional")["rounds"]
    assert [(entry["round"], entry["firefighters"]) for entry in rounds] == [(1, 0.5), (3, 1.25)]
    [error] = program.refusal("play", *game).splitlines()
    assert "--fractional" in error


@pytest.mark.parametrize("text", ["0,5\n", "1,5\n2,5\n", "1,250\n1\n", "0,5;1.250", "[0,5 1,5]"])
def test_a_doubtful_comma_is_refused(program, game, write, text):
    supply = f"@{write('supply.csv', text)}"
    assert "decimal" in program.refusal("play", *game, "--fractional", "--sequence", supply)


def test_a_typed_decimal_names_the_flag(program, game):
    for supply in (["--sequence", "1,0.5"], ["--per-round", "0.5"], ["--per-round", "0,5"]):
        assert "--fractional" in program.refusal("solve", *game, *supply)
    assert program.json("play", *game, "--fractional", "--sequence", "0,5;0,25")["saved"] == 2


@pytest.mark.parametrize(
    ("flags", "reason"),
    [
        (["--strategy", "cactus"], "only greedy"),
        (["--live"], "--live does not apply"),
        (["--html", "/no/such/page.html"], "--html does not apply"),
        (["--table", "/no/such/table.csv"], "--table does not apply"),
        (["--protected", 1], "--protected does not apply"),
        (["--forecast", "1,1"], "no advice"),
        (["--horizon", 3], "no terrain"),
        (["--source", 4], "only on trees"),
    ],
)
def test_what_does_not_apply_is_refused(program, game, flags, reason):
    assert reason in program.refusal("play", *game, "--fractional", *flags)
