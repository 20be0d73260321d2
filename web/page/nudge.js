// The arrows that move the print. They point as the label is shown, which may be turned on the roll.

import { part } from "./dom.js";
import { length, listed, t } from "./language.js";
import { choose, moment, onChange, state } from "./store.js";

const STEP_MM = 0.5;
const CLOCKWISE = ["right", "down", "left", "up"];

/** Outlasts a label that was moved too far to be drawn, so that the way back stays the same. */
let quarterTurns = 0;
let lastNudge = Promise.resolve(true);

/**
 * The setting that moves the print this way, and its sign.
 * @param {string} way
 * @returns {{ key: "offset_x" | "offset_y", sign: number }}
 */
function onTheRoll(way) {
  const turned = (CLOCKWISE.indexOf(way) + quarterTurns) % 4;
  return { key: turned % 2 === 0 ? "offset_x" : "offset_y", sign: turned < 2 ? 1 : -1 };
}

/**
 * @param {string} way
 * @returns {number} in millimetres
 */
function moved(way) {
  const { key, sign } = onTheRoll(way);
  return sign * Number(state.offsets[key].toFixed(2));
}

/**
 * Each starts from where the one before has left it.
 * @param {string} way
 */
function nudge(way) {
  lastNudge = lastNudge.then(() => {
    const { key, sign } = onTheRoll(way);
    const offset = Number((sign * (moved(way) + STEP_MM)).toFixed(2));
    return choose([[key, offset === 0 ? "" : `${offset}`]], true);
  });
}

for (const way of CLOCKWISE) part(`nudge-${way}`).onclick = () => nudge(way);

onChange(() => {
  quarterTurns = moment.label?.quarter_turns ?? quarterTurns;
  const words = {
    left: t("nudged-left", { distance: length(moved("left")) }),
    right: t("nudged-right", { distance: length(moved("right")) }),
    up: t("nudged-up", { distance: length(moved("up")) }),
    down: t("nudged-down", { distance: length(moved("down")) }),
  };
  const ways = Object.entries(words).filter(([way]) => moved(way) > 0);
  part("nudged").textContent = listed(ways.map(([, text]) => text));
});
