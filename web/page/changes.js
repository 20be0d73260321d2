// Above the table: how the list differs from the labels that were last printed.

/** @import { Comparison } from "./types.js" */
import { button, fill, make, part } from "./dom.js";
import { listed, t } from "./language.js";
import { act, look, onChange, state } from "./store.js";

/** @param {Comparison} comparison */
export function shelfButton({ changed, new: added }) {
  const question = t("changes-ask-on-shelf", { count: changed + added });
  const record = () => confirm(question) && act("on-shelf", state.revision);
  return button(t("changes-on-shelf"), record, "quiet");
}

async function tickChanges() {
  if (await act("tick-changed")) look({ filter: "changed", search: "" });
}

/** @param {Comparison} comparison */
function draw(comparison) {
  const { changed, new: added, same, older, is_ticked } = comparison;
  if (changed + added + same === 0) return [];
  if (changed + same === 0 && !older) {
    return [make("p", { className: "small" }, t("changes-never-printed")), shelfButton(comparison)];
  }
  const counts = [];
  if (changed) counts.push(t("changes-changed", { count: changed }));
  if (added) counts.push(t("changes-new", { count: added }));
  const headline = changed + added ? listed(counts) : `✓ ${t("changes-none")}`;
  const since = make(
    "span",
    { className: "small" },
    older ? t("changes-since-file", { file: older }) : t("changes-since-last-labels"),
  );
  const parts = [make("p", {}, make("b", {}, headline), " ", since)];
  const buttons = [];
  if (changed + added && !is_ticked) buttons.push(button(t("changes-tick-these"), tickChanges));
  if (older) buttons.push(button(t("changes-compare-with-last"), () => act("compare-with-history"), "quiet"));
  else if (changed + added) buttons.push(shelfButton(comparison));
  return [...parts, ...buttons];
}

onChange(() => {
  const comparison = state.list?.review ? null : state.list?.comparison;
  fill(part("changes"), { ...comparison, revision: 0 }, () => (comparison ? draw(comparison) : []));
});
