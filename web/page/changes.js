// Above the table: how the list differs from the labels that were last printed.

/** @import { Comparison } from "./types.js" */
import { button, counted, fill, make, part } from "./dom.js";
import { act, look, onChange, state } from "./store.js";

/** @param {Comparison} comparison */
function shelfButton({ changed, new: added }) {
  const question = `Count ${counted(changed + added, "label")} as on the shelf, without printing?`;
  const record = () => confirm(question) && act("on-shelf", state.revision);
  return button("These are already on the shelf", record, "quiet");
}

async function tickChanges() {
  if (await act("tick-changed")) look({ filter: "changed", search: "" });
}

/** @param {Comparison} comparison */
function draw(comparison) {
  const { changed, new: added, same, older, is_ticked } = comparison;
  if (changed + added + same === 0) return [];
  if (changed + same === 0 && !older) {
    return [
      make("p", { className: "small" }, "guardbar has not printed these before."),
      shelfButton(comparison),
    ];
  }
  const counts = [];
  if (changed) counts.push(`${changed.toLocaleString("en")} changed`);
  if (added) counts.push(`${added.toLocaleString("en")} new`);
  const headline = changed + added ? counts.join(", ") : "✓ Nothing has changed";
  const since = make("span", { className: "small" }, older ? `since ${older}` : "since the last labels");
  const parts = [make("p", {}, make("b", {}, headline), " ", since)];
  const buttons = [];
  if (changed + added && !is_ticked) buttons.push(button("Tick only these", tickChanges));
  if (older) buttons.push(button("Compare with the last labels", () => act("compare-with-history"), "quiet"));
  else if (changed + added) buttons.push(shelfButton(comparison));
  return [...parts, ...buttons];
}

onChange(() => {
  const comparison = state.list?.review ? null : state.list?.comparison;
  fill(part("changes"), { ...comparison, revision: 0 }, () => (comparison ? draw(comparison) : []));
});
