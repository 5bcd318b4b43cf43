// "Play it yourself": leads from the cover through the rounds to the result, and on to the replays.
// Until the game is over, all that is shown comes from the match so far.
import { Board } from "../board.js";
import { download, onClick, part, setText } from "../dom.js";
import { namesOrCount } from "../events.js";
import { drawLegend } from "../legend.js";
import { chooseFirstView } from "../view.js";
import { Match } from "./match.js";
import { planFileName, planHelp, planText } from "./plan.js";
import { showResult } from "./result.js";
import { firefightersIn, Rules } from "./rules.js";
import { explainTrap } from "./trap.js";
import { Turn } from "./turn.js";

/** @import { Game } from "../model.js" */
/** @import { Replay } from "../replay.js" */
/** @import { Challenge, Future, Plan } from "./rules.js" */

/** Milliseconds in which the shields land and the fire spreads. */
const roundDuration = 700;

export class Lesson {
  /**
   * @param {Game} game
   * @param {Challenge} challenge
   * @param {Replay} replay
   */
  constructor(game, challenge, replay) {
    this.replay = replay;
    const parts = part("#lesson-parts", HTMLTemplateElement).content;
    part("#sides", HTMLElement).after(document.importNode(parts, true));
    this.root = part("#lesson", HTMLElement);
    this.match = new Match(new Rules(game), challenge);
    this.hasBegun = false;
    this.board = new Board(part("#field", HTMLElement), this.match.game, (vertex) => {
      if (!this.hasBegun) this.begin();
      if (!this.match.isOver) this.turn.choose(vertex);
    });
    this.board.stage.opensWhole = true;
    this.board.onRepaint = () => this.root.hidden || this.showLegend();
    this.turn = new Turn(this.board, this.match, () => this.show(roundDuration));

    const opening = ["The fire starts at ", ...namesOrCount(game, game.fires), "."];
    part("#opening", HTMLElement).append(...opening);
    setText(
      "#unknown",
      challenge.tadpole
        ? "An adversary decides how many firefighters come. You learn it one round at a time."
        : "You learn how many firefighters come one round at a time, and more may never come.",
    );
    for (const selector of ["#begin", "#again"]) {
      onClick(selector, () => {
        this.begin();
        this.board.map.canvas.focus({ preventScroll: true });
      });
    }
    onClick("#to-lesson", () => {
      this.open();
      part(this.match.isOver ? "#score" : "#begin", HTMLElement).focus();
    });
    for (const selector of ["#watch", "#watch-rival"]) onClick(selector, () => this.turnTo(game));
    onClick("#watch-own", () => this.watchPlan("your game", this.match.plan, this.match.future));
    onClick("#save-plan", () => download(planFileName, planText(this.match), "application/json"));
  }

  /** Shows the game where it was left. */
  open() {
    this.replay.close();
    this.root.hidden = false;
    part("#to-lesson", HTMLElement).hidden = true;
    this.show(0);
  }

  begin() {
    this.match = new Match(this.match.rules, this.match.challenge);
    this.hasBegun = true;
    this.show(0);
    const { stage } = this.board;
    stage.camera.fit(stage.camera.everything);
    // The first move of a duel is a choice between the cycle and the tail, so both stay in view.
    if (!this.match.challenge.tadpole) chooseFirstView(stage);
    scrollTo(0, 0);
  }

  /** @param {number} duration */
  show(duration) {
    const { board, match, root } = this;
    const phase = !this.hasBegun ? "cover" : match.isOver ? "result" : "turn";
    root.dataset.phase = phase;
    for (const block of root.querySelectorAll("[data-in]")) {
      block.toggleAttribute("hidden", block.getAttribute("data-in") !== phase);
    }
    board.show(match.game, match.frame, duration);
    board.mark({});
    this.showLegend();
    if (phase === "turn") this.turn.show(match);
    if (phase === "result") this.showEnd();
  }

  showLegend() {
    const isTurn = this.root.dataset.phase === "turn";
    const legend = part("#legend", HTMLElement);
    drawLegend(this.board.stage, legend, isTurn ? ["threatened", "chosen"] : []);
  }

  showEnd() {
    const { match } = this;
    const { tadpole } = match.challenge;
    showResult(match);
    const trap = part("#trap", HTMLElement);
    trap.hidden = !tadpole;
    if (tadpole) {
      trap.replaceChildren(...explainTrap(tadpole, match.plan, this.watchPlan.bind(this)));
    }
    setText("#watch-rival", `Replay ${match.rules.game.sides[0].title}`);
    setText("#plan-text", planText(match));
    part("#plan-help", HTMLElement).replaceChildren(...planHelp(match));
    setText("#announcement", "");
    this.board.reveal(this.board.stage.action);
    part("#score", HTMLElement).focus();
  }

  /**
   * @param {string} title
   * @param {Plan} plan
   * @param {Future} future
   */
  watchPlan(title, plan, future) {
    const { rules } = this.match;
    const { sides } = rules.game;
    /** @type {[string, Plan][]} */
    const plays = [
      [title, plan],
      [sides[sides.length - 1].title, future.hindsight],
    ];
    this.turnTo(rules.replayOf(plays, (round) => firefightersIn(future, round)));
  }

  /** @param {Game} game */
  turnTo(game) {
    this.watch(game, 0);
    scrollTo(0, 0);
    part("#play", HTMLElement).focus();
  }

  /**
   * @param {Game} game
   * @param {number} frame
   */
  watch(game, frame) {
    this.root.hidden = true;
    const back = part("#to-lesson", HTMLElement);
    back.hidden = false;
    back.textContent = this.match.isOver ? "Back to your result" : "Play it yourself";
    this.replay.open(game, frame);
  }
}
