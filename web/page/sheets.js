// Sheets in an office printer: the first free label, and a reminder of how to print them.

import { fill, make, part } from "./dom.js";
import { t } from "./language.js";
import { choose, onChange, setting, state, view } from "./store.js";

/**
 * How many sheets these labels take.
 * @param {number} labels
 */
export function sheetsFor(labels) {
  const [across, down] = state.model?.sheet ?? [1, 1];
  return Math.ceil((labels + firstFree() - 1) / (across * down));
}

function firstFree() {
  return Number(setting("start_at") || 1);
}

/** @param {[number, number]} sheet */
function drawLabels([across, down]) {
  part("free-labels").style.setProperty("--across", `${across}`);
  return Array.from({ length: across * down }, (_, index) =>
    make(
      "button",
      {
        type: "button",
        className: index + 1 < firstFree() ? "used" : "",
        ariaPressed: `${index + 1 === firstFree()}`,
        onclick: () => choose([["start_at", index === 0 ? null : `${index + 1}`]]),
      },
      `${index + 1}`,
    ),
  );
}

onChange(() => {
  const sheet = state.model?.sheet;
  part("actual-size").hidden = !sheet;
  part("used-sheet").hidden = !sheet || view.screen === "setup";
  part("first-free").textContent = t("sheet-start-at", { label: `${firstFree()}` });
  if (sheet) fill(part("free-labels"), [sheet, firstFree()], () => drawLabels(sheet));
});
