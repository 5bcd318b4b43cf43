import re
import shutil
import subprocess
from collections import Counter
from xml.etree import ElementTree

import networkx as nx
import pytest

import fireline

NAMES = ["a_b & 50%", "\\input{x}", "^^5cend", "$#~{", '<b>"--', "Zürich ß", "Москва", "中文", "βΩ"]
needs_latex = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")),
    reason="needs texlive-latex-base, texlive-pictures and poppler-utils",
)


def styles_in(svg):
    classes = (element.get("class", "") for element in ElementTree.fromstring(svg))
    return Counter(name.removeprefix("fireline-") for name in classes)


def texts_in(svg, style):
    return [e.text for e in ElementTree.fromstring(svg) if e.get("class") == f"fireline-{style}"]


def compiled(path):
    """The number of pages, and their text."""
    command = [
        "pdflatex",
        "-interaction=batchmode",
        "-halt-on-error",
        "-no-shell-escape",
        path.name,
    ]
    done = subprocess.run(command, cwd=path.parent, capture_output=True, timeout=120)
    log = path.with_suffix(".log").read_text(errors="replace")
    assert done.returncode == 0, log[-2000:]
    assert not re.search("Missing character|Overfull|Font Warning", log), log[-2000:]
    text = subprocess.check_output(["pdftotext", path.with_suffix(".pdf"), "-"], text=True)
    return text.count("\f"), text


@pytest.fixture
def awkward():
    return fireline.play([*nx.utils.pairwise(["fire", *NAMES])], "fire", sequence=[0, 1])


@pytest.fixture
def on_terrain():
    pipes = nx.DiGraph([(3, 0), (0, 1), (1, 2), (2, 1), (1, 4)])
    terrain = {"directed": True, "values": {2: 9}, "unprotectable": [2], "horizon": 5, "delay": 9}
    return fireline.solve(pipes, 0, sequence=[1], **terrain)


def test_a_figure_has_the_source_the_rounds_and_the_supply():
    result = fireline.solve(nx.cycle_graph(9), 0, sequence=[1, 0, 1])
    svg, tikz = result.to_svg(), result.to_tikz()
    # The legend has one more of each.
    expected = {"source": 2, "protected": 3, "burned": result.burned, "saved": result.saved - 1}
    assert {style: styles_in(svg)[style] for style in expected} == expected
    assert sorted(texts_in(svg, "round")) == ["1", "3", "t"]
    assert texts_in(svg, "legend")[0] == "Firefighters by round: 1, 0, 1, then none."
    moves = re.findall(r"\\node\[fireline protected\] \(a(\d+)\) at \S+ \{(\d+)\}", tikz)
    assert sorted(moves) == sorted((str(r.protected[0]), str(r.round)) for r in result.rounds)
    assert "\\node[fireline source] (a0)" in tikz


def test_names_stay_text_in_svg(awkward):
    assert sorted(texts_in(awkward.to_svg(names="all"), "name")) == sorted(["fire", *NAMES])
    assert texts_in(awkward.to_svg(names="moves"), "name") == ["fire", NAMES[1]]
    assert texts_in(awkward.to_svg(names="none"), "name") == []


def test_long_names_keep_their_ends():
    result = fireline.play([("fire", "é" * 30 + str(end)) for end in (1, 2)], "fire")
    cut = "é" * 13 + "..." + "é" * 7
    assert sorted(texts_in(result.to_svg(), "name")) == ["fire", cut + "1", cut + "2"]


@needs_latex
def test_tikz_compiles_alone_and_names_stay_text(awkward, tmp_path, caplog):
    awkward.to_tikz(tmp_path / "alone.tex", names="all")
    pages, text = compiled(tmp_path / "alone.tex")
    assert pages == 1
    for shown in ["& 50%", "\\input{x}", "^^5cend", "$#~{", '<b>"--', "Moskva", "[4E2D][6587]"]:
        assert shown in text
    assert "stand-ins" in caplog.text


@needs_latex
def test_a_paper_can_input_every_kind_of_figure(awkward, on_terrain, tmp_path):
    results = [
        awkward,
        on_terrain,
        fireline.duel(3, "greedy"),
        fireline.compare(nx.balanced_tree(2, 3), 0, per_round=0.4, fractional=True),
        fireline.play(nx.grid_2d_graph(13, 13), (6, 6), horizon=6, strategy="greedy"),
    ]
    body = "\\tikzset{every fireline figure/.style={fireline burned/.append style={fill=red}}}\n"
    for number, result in enumerate(results):
        result.to_tikz(tmp_path / f"figure{number}.tex")
        body += f"\\begin{{figure}}\\centering\\input{{figure{number}}}\\end{{figure}}\n"
    paper = tmp_path / "paper.tex"
    opening = "\\documentclass{article}\\usepackage{tikz}\\begin{document}\n"
    paper.write_text(f"{opening}{body}The end.\\end{{document}}")
    _, text = compiled(paper)
    assert text.count("Firefighters") == len(results)
    assert "The end." in text


def test_terrain_is_shown(on_terrain):
    arrows = re.findall(r"fireline one way\] \(a(\d)\) -- \(a(\d)\)", on_terrain.to_tikz())
    assert sorted(arrows) == [("0", "1"), ("1", "4"), ("3", "0")]
    styles = styles_in(on_terrain.to_svg())
    assert [styles[name] for name in ("one-way", "delaying", "unprotectable")] == [3, 2, 2]


def test_earlier_protection_and_outbreaks_are_shown():
    plan = {"protected_before": [1], "outbreaks": [{"round": 2, "burning": [3]}], "rounds": []}
    svg = fireline.check(nx.path_graph(5), 0, plan=plan).to_svg()
    assert (texts_in(svg, "round"), texts_in(svg, "remark")) == (["0", "t"], ["2"])
    assert styles_in(svg)["outbreak"] == 2


def test_a_fractional_figure_has_the_amounts():
    svg = fireline.play(nx.path_graph(4), 0, sequence=[0.25, 0, 0.5], fractional=True).to_svg()
    assert texts_in(svg, "remark") == ["0.25", "0.5"]
    assert styles_in(svg)["partly-burned"] == 2


def test_a_large_game_is_cut_down(caplog):
    result = fireline.play(nx.grid_2d_graph(60, 60), (30, 30), per_round=4, strategy="greedy")
    svg = result.to_svg()
    assert texts_in(svg, "title") == ["greedy: 3599 saved"]
    assert "24 of 3600 vertices" in " ".join(texts_in(svg, "legend"))
    assert "24 of 3600 vertices" in caplog.text
    assert styles_in(svg)["more-edges"] > 0


def test_the_commands_draw_what_python_draws(cli, grid_file, tmp_path):
    theirs, ours = tmp_path / "theirs.svg", tmp_path / "ours.svg"
    game, greedy = [grid_file, "--source", "Millbrook"], ["--strategy", "greedy"]
    plan = fireline.play(grid_file, "Millbrook", strategy="greedy")
    (tmp_path / "plan.json").write_text(plan.to_json())
    census = fireline.census("cactus", "greedy", max_n=5)
    hunt = ["hunt", "--class", "tree", "--vertices", 9, "--climbs", 1, *greedy]
    for arguments, draw in [
        (["play", *game, *greedy], lambda: plan.to_svg(ours)),
        (["solve", *game], lambda: fireline.solve(grid_file, "Millbrook", figure=ours)),
        (
            ["compare", *game, *greedy],
            lambda: fireline.compare(grid_file, "Millbrook", strategy="greedy", figure=ours),
        ),
        (
            ["check", *game, "--plan", tmp_path / "plan.json"],
            lambda: fireline.check(grid_file, "Millbrook", plan=plan, figure=ours),
        ),
        (
            ["worst", *game, *greedy, "--total", 2],
            lambda: fireline.worst(grid_file, "Millbrook", strategy="greedy", total=2, figure=ours),
        ),
        (["duel", "--beta", 2, *greedy], lambda: fireline.duel(2, "greedy", figure=ours)),
        (hunt, lambda: fireline.hunt("tree", "greedy", vertices=9, climbs=1, figure=ours)),
        (
            ["census", "--class", "cactus", "--max-n", 5, *greedy],
            lambda: max(census.rows, key=lambda row: row.ratio).witness.to_svg(ours),
        ),
    ]:
        cli(*arguments, "--figure", theirs)
        draw()
        assert ours.read_text() == theirs.read_text(), arguments[0]


def test_a_figure_replaces_a_figure_but_not_a_paper(awkward, tmp_path):
    figure, paper = tmp_path / "figure.tex", tmp_path / "paper.tex"
    awkward.to_tikz(figure)
    assert awkward.to_tikz(figure, names="none") == figure.read_text()
    paper.write_text("Years of work")
    for path, cause in [
        (paper, "did not write"),
        ("a.pdf", "pdflatex"),
        (tmp_path / "a.svg", "to_svg"),
    ]:
        with pytest.raises(fireline.InputError, match=cause):
            awkward.to_tikz(path)
    assert sorted(tmp_path.iterdir()) == [figure, paper]
    assert paper.read_text() == "Years of work"


def test_the_figure_in_the_manual_is_current(root):
    assert (
        fireline.duel(3, "greedy").to_svg()
        == (root / "docs/images/drawing-tadpole.svg").read_text()
    )
