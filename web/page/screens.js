// Which screen is shown, the bar that changes it, and the alerts above it.

import { GONE } from "./api.js";
import { button, fill, part } from "./dom.js";
import { isolated, t } from "./language.js";
import { drawNote } from "./notes.js";
import { act, alertOf, hasAPrinter, look, moment, onChange, setting, state, view } from "./store.js";

part("to-list").onclick = () => look({ screen: "list" });
part("to-setup").onclick = () => look({ screen: "setup" });
part("to-history").onclick = () => look({ screen: "history" });
part("quit").onclick = () => {
  const isPrinting = state.jobs.some(({ stage }) => stage === "printing" || stage === "halted");
  if (!isPrinting || confirm(t("quit-while-printing"))) act("quit");
};
part("to-one").onclick = () => {
  look({ screen: "one" });
  part("code").focus();
};
if (!hasAPrinter()) view.screen = "setup";

function printerWords() {
  if (!hasAPrinter()) return t("choose-a-printer");
  if (state.model?.sheet) return `${t("printer-office")} · ${isolated(setting("label_sheet"))}`;
  const size = state.model?.size;
  const printer = state.is_practice ? t("printer-none") : state.model?.description || t("printer-unnamed");
  if (!size && setting("roll")) {
    const width = Number.parseInt(setting("roll"), 10);
    return `${isolated(printer)} · ${t("stock-endless", { width })}`;
  }
  return size ? `${isolated(printer)} · ${size.replaceAll(" ", "\u00a0")}` : printer;
}

function drawAlerts() {
  if (moment.isGone || state.is_closing) return [drawNote(GONE)];
  const alerts = state.notes.map((note) => drawNote(note));
  if (moment.alert) {
    alerts.push(drawNote(moment.alert));
    alerts.at(-1)?.prepend(button(t("button-close"), () => alertOf(null)));
  }
  return alerts;
}

onChange(() => {
  for (const screen of ["list", "one", "history", "setup"])
    part(`to-${screen}`).ariaPressed = `${view.screen === screen}`;
  part("setup").hidden = view.screen !== "setup";
  part("one").hidden = view.screen !== "one";
  part("history").hidden = view.screen !== "history";
  part("list").hidden = view.screen !== "list" || !state.list;
  part("welcome").hidden = view.screen !== "list" || state.list !== null;
  part("to-setup").textContent = printerWords();
  fill(part("alerts"), [moment.isGone, state.is_closing, state.notes, moment.alert], drawAlerts);
});
