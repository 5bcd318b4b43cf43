// Explains the duel once it is over: both ways that it can go, and why both lose.
import { button, element } from "../dom.js";
import { counted, figure } from "../words.js";
import { answerTo, tookTail } from "./adversary.js";

/** @import { Future, Plan, Tadpole } from "./rules.js" */

/**
 * The best that a player can do after each first move, and the words for it.
 * @param {Tadpole} tadpole
 */
function branchesOf({ alpha, beta }) {
  return [
    {
      tail: false,
      place: "cycle",
      plan: [[1]],
      saved: 1,
      optimum: beta,
      story:
        "No other firefighter ever comes. The fire goes round the cycle the other way, so yours " +
        "saves only the vertex that it stands on. Had you known, you would have put it at the " +
        "start of the tail, and saved the whole tail.",
    },
    {
      tail: true,
      place: "tail",
      plan: [[alpha + 1], [2]],
      saved: beta + 1,
      optimum: alpha - 1,
      story:
        "A second one comes in round 2. By then the cycle burns from both ends, and one " +
        "firefighter cannot stop both. Had you known, you would have put the two on the cycle, " +
        "one on each side of the fire, and saved nearly all of it.",
    },
  ];
}

/** @param {Tadpole} tadpole */
function moralOf({ beta }) {
  if (beta === 1) {
    return (
      "With a tail of one vertex the trap costs nothing: either first move can do as well as " +
      "hindsight. With a longer tail, and a cycle to match, neither can."
    );
  }
  return (
    "In round 1 the two games look exactly alike, so no first move is right in both. Whoever " +
    `plays, hindsight saves at least ${figure(beta)} times as many. Tossing a coin does not help ` +
    "against an adversary who sees the move. A longer tail, with a cycle to match, makes the " +
    "factor as large as you like."
  );
}

/**
 * @param {Tadpole} tadpole
 * @param {Plan} played
 * @param {(title: string, plan: Plan, future: Future) => void} watch
 * @returns {HTMLElement[]}
 */
export function explainTrap(tadpole, played, watch) {
  const hasPassed = played[0].length === 0;
  const cards = branchesOf(tadpole).map(({ tail, place, plan, saved, optimum, story }) => {
    const isOwn = !hasPassed && tail === tookTail(tadpole, played);
    const card = element(
      "li",
      element("h4", `If the first firefighter goes to the ${place}`, isOwn ? ", as yours did" : ""),
      element("p", story),
      element("strong", `You save at most ${figure(saved)}. Hindsight saves ${figure(optimum)}.`),
      button(`Watch the ${place} game`, () =>
        watch(`${place} first`, plan, answerTo(tadpole, tail)),
      ),
    );
    card.classList.toggle("own", isOwn);
    return card;
  });
  const opening =
    `Beyond the fire lie a cycle of ${counted(tadpole.alpha, "vertex", "vertices")} and a tail ` +
    `of ${figure(tadpole.beta)}. The adversary waited for your first move, and only then decided ` +
    "whether a second firefighter would come." +
    (hasPassed ? " You left the first one unused, so it sent no other." : "");
  return [
    element("h3", "The trap"),
    element("p", opening),
    element("ul", ...cards),
    element("p", moralOf(tadpole)),
  ];
}
