// The lists that were open before, each of which opens again in a click.

/** @import { RecentList } from "./types.js" */
import { fill, make, part } from "./dom.js";
import { dayAndTime, t } from "./language.js";
import { act, onChange, state } from "./store.js";

/** @param {RecentList} list */
function drawCard({ file, time, rows, edits }) {
  const facts = [
    dayAndTime(time),
    t("row-count", { count: rows }),
    ...(edits ? [t("edit-count", { count: edits })] : []),
  ];
  return make(
    "button",
    { type: "button", onclick: () => act("reopen", file) },
    make("strong", {}, make("bdi", {}, file.name)),
    make("span", { className: "small" }, facts.join(" · ")),
  );
}

onChange(() => {
  part("recent-lists").hidden = state.recent.length === 0;
  fill(part("recent"), state.recent, () => state.recent.map(drawCard));
});
