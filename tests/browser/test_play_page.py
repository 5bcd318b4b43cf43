"""'Play it yourself' on the pages of compare and duel."""

import csv
import html
import json
import os
import random
import subprocess
from fractions import Fraction
from pathlib import Path

import pytest

expect = pytest.importorskip("playwright.sync_api").expect

PROGRAM = Path(os.environ.get("FIRELINE", Path(__file__).parents[2] / "build/release/fireline"))
EXAMPLE = ("examples/regional-grid.csv", "--source", "Millbrook")
PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}

# Works the page's own controls, without the waits that make a real hand slow.
PLAY_ROUND = """(names) => {
  const search = document.querySelector(".finder input");
  for (const name of names) {
    search.value = name;
    search.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
  }
  const end = document.querySelector("#end-round");
  (end.ariaDisabled === "true" ? document.querySelector("#pass") : end).click();
}"""
READ_TURN = """() => document.querySelector("#lesson").dataset.phase === "turn" && {
  firefighters: parseInt(document.querySelector("#arrivals").textContent) || 0,
  counts: [...document.querySelectorAll("#tally dd")].map((count) => Number(count.textContent)),
  threatened: [...document.querySelectorAll("#choices button")].map((name) => name.textContent),
}"""
READ_STANDINGS = """() => Object.fromEntries([...document.querySelectorAll("#standings tbody tr")]
  .map((row) => [...row.children].map((cell) => cell.textContent))
  .map(([name, ...cells]) => [name, cells]))"""


def press(page, name):
    page.get_by_role("button", name=name).click()


def plan_on(page):
    return json.loads(page.locator("#plan-text").text_content())


def final_counts(page):
    """By side of the replay: its title, and what it has burned and saved at the end."""
    page.keyboard.press("End")
    return page.evaluate(
        """() => [...document.querySelectorAll(".side")].map((side) => [
          side.querySelector("h2").textContent,
          ...[...side.querySelectorAll("dd")].slice(0, 2).map((count) => Number(count.textContent)),
        ])"""
    )


def write_network(path, edges):
    with path.open("w", newline="") as file:
        csv.writer(file, quoting=csv.QUOTE_ALL).writerows([("source", "target"), *edges])
    return path


class RandomGame:
    """A tree with a few more edges, and a part that the fire cannot reach."""

    def __init__(self, seed, folder):
        self.random = rng = random.Random(seed)
        names = [f"v{i}" for i in range(rng.randint(14, 24))]
        edges = [(v, rng.choice(names[max(0, i - 3) : i])) for i, v in enumerate(names) if i > 0]
        edges += [tuple(rng.sample(names, 2)) for _ in range(seed % 5)]
        self.edges = [*edges, ("far", "farther")]
        self.sources = rng.sample(names, 1 + seed % 3)
        others = [v for v in names if v not in self.sources]
        self.earlier = rng.sample(others, seed % 4 // 2 * 2)
        self.names = [*names, "far", "farther"]
        self.sequence = [rng.choice([0, 0, 1, 1, 2, 3]) for _ in range(rng.randint(1, 5))]
        self.per_round = seed % 2
        self.flags = [write_network(folder / "network.csv", self.edges)]
        self.flags += [word for v in self.sources for word in ("--source", v)]
        self.flags += [word for v in self.earlier for word in ("--protected", v)]
        self.flags += ["--sequence", ",".join(map(str, self.sequence))]
        self.flags += ["--per-round", self.per_round]

    def firefighters(self, number):
        return self.sequence[number - 1] if number <= len(self.sequence) else self.per_round

    def beside(self, vertices):
        return {v for edge in self.edges for u, v in (edge, edge[::-1]) if u in vertices}


@pytest.mark.parametrize("seed", range(12))
def test_the_rules_agree_with_check(record, answer, visit, tmp_path, seed):
    game = RandomGame(seed, tmp_path)
    path, comparison = record(
        "compare", *game.flags, "--strategy", "greedy", "--strategy", "degree"
    )
    page = visit(path)

    def check(plan):
        return answer("check", *game.flags, "--plan", "-", typed=json.dumps(plan))

    for attempt in ("#begin", "#again", "#again"):
        page.locator(attempt).dispatch_event("click")
        burning, guarded, rounds = set(game.sources), set(game.earlier), []
        while threatened := game.beside(burning) - burning - guarded:
            number = len(rounds) + 1
            turn, so_far = page.evaluate(READ_TURN), check({"rounds": rounds})
            assert turn["firefighters"] == game.firefighters(number)
            assert set(turn["threatened"]) == threatened
            assert turn["counts"] == [
                len(burning),
                so_far["saved"],
                so_far["burned"] - len(burning),
            ]
            free = [v for v in game.names if v not in burning | guarded]
            pool = game.random.choice([free, sorted(threatened)])
            used = max(0, turn["firefighters"] - game.random.choice([0, 0, 1]))
            picks = game.random.sample(pool, min(used, len(pool)))
            refused = [*burning, *guarded, *(free if turn["firefighters"] == 0 else [])]
            page.evaluate(PLAY_ROUND, picks + refused)
            rounds.append({"round": number, "protected": picks})
            guarded |= set(picks)
            burning |= threatened - guarded
        assert page.evaluate(READ_TURN) is False
        plan = plan_on(page)
        verdict = check(plan)
        assert plan == {key: verdict[key] for key in plan}
        assert verdict == check({"rounds": rounds})

    optimum = comparison["optimum"]
    expected = {entry["name"]: entry["saved"] for entry in comparison["strategies"]}
    expected |= {"optimum": optimum["saved"], "You": verdict["saved"]}
    assert {name: int(row[0]) for name, row in page.evaluate(READ_STANDINGS).items()} == expected
    page.locator("#watch-own").dispatch_event("click")
    assert final_counts(page) == [
        ["your game", verdict["burned"], verdict["saved"]],
        ["optimum", optimum["burned"], optimum["saved"]],
    ]


@pytest.mark.parametrize("beta", [1, 2])
def test_the_adversary_agrees_with_duel(record, answer, visit, beta):
    path, result = record("duel", "--beta", beta)
    page = visit(path)
    alpha = result["alpha"]
    openings = [(str(v), "2") for v in range(1, alpha + beta + 1)] + [
        ("", "2"),
        (f"{alpha + 1}", ""),
    ]
    for i, moves in enumerate(openings):
        player = "set -- '{}' '{}'; ".format(*moves)
        player += 'while read word rest; do [ "$word" = round ] && echo "$1" && shift; done'
        duel = answer("duel", "--beta", beta, "--player", player)
        page.locator("#again" if i else "#begin").dispatch_event("click")
        came = []
        while turn := page.evaluate(READ_TURN):
            page.evaluate(PLAY_ROUND, moves[len(came) : len(came) + 1])
            came.append(turn["firefighters"])
        assert came == duel["sequence"] + [0] * (len(came) - len(duel["sequence"]))
        assert plan_on(page)["rounds"] == [
            {key: entry[key] for key in ("round", "firefighters", "protected")}
            for entry in duel["rounds"]
        ]
        ratio = "∞" if duel["ratio"] == "inf" else f"{float(Fraction(duel['ratio'])):.4g}"
        standings = page.evaluate(READ_STANDINGS)
        assert standings.pop("You")[1:] == [str(duel["saved"]), str(duel["optimum"]), ratio]
    assert {"auto", "greedy", "cactus"} <= standings.keys()
    for name in ("auto", "greedy", "cactus"):
        duel = answer("duel", "--beta", beta, "--strategy", name)
        assert standings[name][1:3] == [str(duel["saved"]), str(duel["optimum"])]


def place_of(page, name):
    """Where a threatened vertex is drawn: under the tooltip that its button brings up."""
    page.locator("#choices").get_by_role("button", name=name, exact=True).hover()
    expect(page.locator("#field .tip strong")).to_have_text(name)
    tip = page.locator("#field .tip").bounding_box()
    return tip["x"] + tip["width"] / 2, tip["y"] + tip["height"] + 22


DRAWING_IS_WIDE = """async () => {
  for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame);
  const canvas = document.querySelector("#field canvas");
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
  copy.drawImage(canvas, 0, 0);
  const pixels = new Uint32Array(copy.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
  const [columns, rows] = [new Set(), new Set()];
  pixels.forEach((pixel, i) => {
    if (pixel !== pixels[0]) columns.add(i % canvas.width), rows.add(Math.floor(i / canvas.width));
  });
  return columns.size > rows.size;
}"""


def test_the_map_does_not_turn_when_the_result_opens_beside_it(record, visit):
    page = visit(record("duel", "--beta", 3)[0], viewport={"width": 1280, "height": 800})
    press(page, "Play it yourself")
    assert page.evaluate(DRAWING_IS_WIDE)
    press(page, "Give up")
    expect(page.locator("#score")).to_have_text("You saved 0 of 16")
    assert page.evaluate(DRAWING_IS_WIDE)


def test_a_duel_by_mouse(record, visit, tmp_path):
    page = visit(record("duel", "--beta", 3)[0], reduced_motion="no-preference")
    press(page, "Play it yourself")
    page.mouse.click(*place_of(page, "1"))
    page.mouse.click(*place_of(page, "14"))
    expect(page.locator("#notice")).to_have_text("14 is picked instead of 1.")
    press(page, "End the round")
    expect(page.locator("#arrivals")).to_have_text("1 firefighter has come.")
    page.mouse.click(*place_of(page, "2"))
    press(page, "End the round")
    press(page, "Skip empty rounds")
    expect(page.locator("#score")).to_have_text("You saved 4 of 16")
    expect(page.locator("#trap .own h4")).to_contain_text("tail, as yours did")
    expect(page.locator("#trap strong")).to_have_text(
        ["You save at most 1. Hindsight saves 3.", "You save at most 4. Hindsight saves 12."]
    )
    for place, saved in [("cycle", [1, 3]), ("tail", [4, 12])]:
        press(page, f"Watch the {place} game")
        assert [side[2] for side in final_counts(page)] == saved
        press(page, "Back to your result")

    with page.expect_download() as started:
        press(page, "Save your plan")
    started.value.save_as(tmp_path / started.value.suggested_filename)
    command = page.locator("#plan-help code").text_content()
    search_path = {"PATH": f"{PROGRAM.resolve().parent}:{os.environ['PATH']}"}
    checked = subprocess.check_output(command, shell=True, text=True, cwd=tmp_path, env=search_path)
    assert "saved 4, burned 13" in checked.lower()


def test_a_duel_by_keyboard_alone(record, visit):
    page = visit(record("duel", "--beta", 3)[0])

    def type_keys(keys):
        for key in keys.split():
            page.keyboard.press(key)

    def tab_to(name):
        for _ in range(15):
            type_keys("Tab")
            if page.evaluate("document.activeElement.textContent") == name:
                return type_keys("Enter")
        pytest.fail(f"Tab does not reach {name}")

    tab_to("Play it yourself")
    type_keys("e w")
    expect(page.locator("#turn-round")).to_have_text("Round 1")
    type_keys("ArrowRight ArrowRight")
    expect(page.locator("#field .tip strong")).to_have_text("15")
    type_keys("Enter Space")
    expect(page.locator("#notice")).to_have_text("15 is no longer picked.")
    type_keys("n Enter e")
    expect(page.locator("#announcement")).to_have_text(
        "Round 2. 3 burned, 1 saved. 2 vertices catch fire next. "
        "No firefighter comes in this round."
    )
    type_keys("e w")
    expect(page.locator("#score")).to_be_focused()
    expect(page.locator("#score")).to_have_text("You saved 1 of 16")
    expect(page.locator("#trap .own h4")).to_contain_text("cycle, as yours did")
    tab_to("Play again")
    type_keys("/ 1 4 Enter")
    tab_to("End the round (1 of 1 placed)")
    tab_to("12")
    type_keys("e w")
    tab_to("Replay your game")
    assert final_counts(page) == [["your game", 13, 4], ["optimum", 5, 12]]


def test_a_phone_plays_by_touch(record, visit, tmp_path):
    star = write_network(tmp_path / "star.csv", [("hub", leaf) for leaf in "abcd"])
    page = visit(record("compare", star, "--source", "a")[0], **PHONE)
    page.get_by_role("button", name="Play it yourself").tap()
    page.locator("#field canvas").tap()
    expect(page.locator("#notice")).to_have_text("hub is picked.")
    page.get_by_role("button", name="End the round").tap()
    expect(page.locator("#score")).to_have_text("You saved 4 of 4")
    expect(page.locator("#verdict")).to_contain_text("No plan saves more")
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["viewport"]["width"]


def test_nothing_gives_the_ending_away(record, visit):
    """Two games that part in round 3 look and read alike until then, whatever keys are tried."""

    def impressions(*flags):
        page = visit(record("compare", *EXAMPLE, *flags)[0])
        seen = []
        for keys in ("End Space ?", "", "n f", "Enter e n", "e"):
            for key in keys.split():
                page.keyboard.press(key)
            if not keys:
                press(page, "Play it yourself")
            markup = page.evaluate(
                """async () => {
                  for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame);
                  return [...document.querySelectorAll("title, body > :not(script), canvas")].map(
                    (shown) => shown.toDataURL?.() ?? shown.outerHTML);
                }"""
            )
            seen.append(markup)
        return seen

    short = impressions("--sequence", "1,0,4", "--strategy", "cactus")
    long = impressions("--sequence", "1,0,0,0,1", "--strategy", "random", "--strategy", "greedy")
    assert [one == other for one, other in zip(short, long, strict=True)] == [True] * 4 + [False]


def test_an_address_or_a_notebook_opens_the_replay(record, visit, tmp_path):
    path, _ = record("compare", *EXAMPLE, "--strategy", "greedy")
    page = visit(path, "#2")
    expect(page.locator("#round")).to_contain_text("Round 2 of")
    press(page, "Play it yourself")
    expect(page.locator(".side")).to_have_count(0)
    press(page, "Watch the replay")
    expect(page.locator(".side h2")).to_have_text(["greedy", "optimum"])
    notebook = tmp_path / "notebook.html"
    notebook.write_text(
        '<meta charset="utf-8"><iframe sandbox="allow-scripts" width="800" height="600" '
        f'srcdoc="{html.escape(path.read_text())}"></iframe>'
    )
    expect(visit(notebook).frame_locator("iframe").locator(".side")).to_have_count(2)


def test_names_stay_text_and_long_ids_stay_whole(record, answer, visit, tmp_path):
    names = ["</script><img src=x onerror=alert(1)>", "<b>\"'`\\", "é" * 300]
    graph = write_network(tmp_path / "star.csv", [(names[0], leaf) for leaf in [*names[1:], "c"]])
    game = (graph, "--source", names[0], "--sequence", 2)
    page = visit(record("compare", *game, "--strategy", "greedy")[0])
    expect(page.locator("#opening bdi")).to_have_text(names[0])
    press(page, "Play it yourself")
    page.evaluate(PLAY_ROUND, [names[1], "ééé"])
    verdict = answer("check", *game, "--plan", "-", typed=json.dumps(plan_on(page)))
    assert verdict["rounds"][0]["protected"] == names[1:]
    assert page.locator("img, b").count() == 0


def test_an_unproved_optimum_gives_ranges(record, visit, tmp_path):
    rng = random.Random(1)
    edges = [(v, rng.randrange(300)) for v in range(300) for _ in range(3)]
    graph = write_network(tmp_path / "dense.csv", edges)
    path, result = record(
        "compare", graph, "--source", 0, "--strategy", "degree", "--work-limit", 0
    )
    optimum, strategy = result["optimum"], result["strategies"][0]
    assert not optimum["optimal"]
    page = visit(path)
    press(page, "Play it yourself")
    press(page, "Give up")
    expect(page.locator("#verdict")).to_contain_text(f"more than {optimum['upper_bound']}.")
    standings = page.evaluate(READ_STANDINGS)
    assert standings["You"] == ["0", "∞"]
    assert standings["best found"][0] == str(optimum["saved"])
    low, high = map(Fraction, standings["degree"][1].split(" to "))
    assert 0 <= Fraction(strategy["ratio_at_least"]) - low < 0.001
    assert 0 <= high - Fraction(strategy["ratio_at_most"]) < 0.001


def test_a_game_that_cannot_be_played_says_why(record, visit):
    page = visit(record("compare", *EXAMPLE, "--strategy", "greedy", "--horizon", 4)[0])
    expect(page.locator("#unplayable")).to_contain_text("this game has terrain")
    expect(page.locator(".side")).to_have_count(2)
    expect(page.get_by_role("button", name="Play it yourself")).to_have_count(0)
