// The end of the reader's game: how it stands beside the strategies and hindsight.
import { element, part, setText } from "../dom.js";
import { lastOf } from "../model.js";
import { counted, figure } from "../words.js";
import { answerTo, tookTail } from "./adversary.js";

/** @import { Match } from "./match.js" */
/** @import { Future, Rules } from "./rules.js" */

const mostCountsListed = 30;
const ownName = "You";

/**
 * @param {Rules} rules
 * @param {Future} future
 */
function savedByHindsight(rules, { hindsight }) {
  return rules.fatesOf(hindsight).saved_in.filter((round) => round >= 0).length;
}

/**
 * A range is rounded outward, so that it still holds the true ratio.
 * @param {number} saved
 * @param {number} least What the optimum saves at least, and at most.
 * @param {number} most
 */
function ratioOf(saved, least, most) {
  const text = (/** @type {number} */ optimum, /** @type {(x: number) => number} */ round) => {
    if (saved === 0) return optimum === 0 ? "1" : "∞";
    return figure(round((1000 * optimum) / saved) / 1000);
  };
  const ends = least === most ? [text(most, Math.round)] : [text(least, Math.floor)];
  if (least !== most) ends.push(text(most, Math.ceil));
  return [...new Set(ends)].join(" to ");
}

/** @param {Future} future */
function supplyInWords({ sequence, perRound }) {
  const steady = `${counted(perRound, "firefighter")} in every round`;
  if (sequence.length === 0) return `The supply was ${steady}.`;
  const counts = sequence.slice(0, mostCountsListed).map(String).join(", ");
  if (sequence.length > mostCountsListed) return `Round by round, the supply began ${counts}.`;
  return `Round by round, the supply was ${counts}, and then ${perRound > 0 ? steady : "nothing"}.`;
}

/**
 * @param {number} saved
 * @param {number} best What hindsight's plan saves.
 * @param {number} bound
 */
function verdictOf(saved, best, bound) {
  if (saved === bound) return "No plan saves more, even one that knows the supply beforehand.";
  if (best === bound) {
    return `Hindsight, the best plan for someone who knows the supply, saves ${figure(best)}.`;
  }
  return (
    `The best plan that was found with hindsight of the supply saves ${figure(best)}` +
    `${saved > best ? ", so you beat it" : ""}. No plan saves more than ${figure(bound)}.`
  );
}

/**
 * @param {string[]} headings
 * @param {{ name: string, isOwn?: boolean, cells: (Node | string)[] }[]} rows
 */
function fillStandings(headings, rows) {
  const lines = rows.map(({ name, isOwn = false, cells }) => {
    const heading = element("th", element("bdi", name));
    heading.setAttribute("scope", "row");
    const line = element("tr", heading, ...cells.map((cell) => element("td", cell)));
    line.classList.toggle("own", isOwn);
    return line;
  });
  part("#standings", HTMLElement).replaceChildren(
    element("caption", "You and the strategies"),
    element("thead", element("tr", ...headings.map((heading) => element("th", heading)))),
    element("tbody", ...lines),
  );
}

/**
 * Each player of a duel has a game of their own, and so a hindsight of their own.
 * @param {Match} match
 * @param {import("./rules.js").Tadpole} tadpole
 * @param {number} saved
 */
function showDuelStandings({ rules, challenge, plan }, tadpole, saved) {
  const own = { name: ownName, saved, took_tail: tookTail(tadpole, plan) };
  const rows = [own, ...challenge.rivals].map((player) => {
    const future = answerTo(tadpole, player.took_tail);
    const best = savedByHindsight(rules, future);
    const first = player.took_tail ? "tail" : player.saved > 0 ? "cycle" : "none";
    const cells = [first, figure(player.saved), figure(best), ratioOf(player.saved, best, best)];
    return { name: player.name, isOwn: player === own, cells };
  });
  fillStandings(["player", "first move", "saved", "hindsight", "ratio"], rows);
}

/**
 * @param {Match} match
 * @param {number} saved
 * @param {number} best
 * @param {number} bound
 */
function showStandings({ challenge }, saved, best, bound) {
  const own = { name: ownName, saved };
  const hindsight = { name: best === bound ? "optimum" : "best found", saved: best };
  const least = Math.max(best, saved);
  const players = [hindsight, own, ...challenge.rivals].sort((a, b) => b.saved - a.saved);
  const rows = players.map((player) => {
    const bar = element("span", figure(player.saved));
    bar.className = "bar";
    bar.style.setProperty("--share", String(player.saved / Math.max(1, least)));
    const cells = [bar, ratioOf(player.saved, least, bound)];
    return { name: player.name, isOwn: player === own, cells };
  });
  fillStandings(["player", "saved", "ratio"], rows);
}

/** @param {Match} match One that is over. */
export function showResult(match) {
  const { rules, future, challenge } = match;
  const saved = lastOf(match.side.saved);
  const best = savedByHindsight(rules, future);
  const bound = challenge.upper_bound ?? best;
  setText("#score", `You saved ${figure(saved)} of ${figure(rules.game.at_stake)}`);
  setText("#verdict", `${supplyInWords(future)} ${verdictOf(saved, best, bound)}`);
  setText(
    "#ratio-meaning",
    "The ratio is what hindsight saves, divided by what the player saves, so 1 is perfect. " +
      (Math.max(best, saved) < bound ? "It is a range, since the optimum is not proved. " : "") +
      "Hindsight knew the supply from the start. Fireline's built-in strategies learned it " +
      "round by round, as you did.",
  );
  if (challenge.tadpole) showDuelStandings(match, challenge.tadpole, saved);
  else showStandings(match, saved, best, bound);
}
