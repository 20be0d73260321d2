// The first visit: which printer, which labels, and a test.

/** @import { Note, Printer } from "./types.js" */
import { ask, noteOf, plainNote } from "./api.js";
import { preferred } from "./country.js";
import { fill, make, part, partOf } from "./dom.js";
import { makeField } from "./fields.js";
import { t } from "./language.js";
import { showNotes } from "./notes.js";
import {
  act,
  alertOf,
  choose,
  hasAPrinter,
  look,
  onChange,
  redraw,
  setting,
  settingControls,
  state,
} from "./store.js";

/** @type {Printer[] | null} */
let found = null;
let isLooking = false;
let isConnecting = false;

async function lookForPrinters() {
  isLooking = true;
  try {
    found = await ask("printers");
  } catch (error) {
    found = [];
    alertOf(noteOf(error));
  }
  isLooking = false;
  redraw();
}

/** @param {{ address: string } | { baud: number } | "practice"} printer */
async function connect(printer) {
  isConnecting = true;
  redraw();
  await act("printer", printer);
  isConnecting = false;
  redraw();
}

/** The saved address, without the speed of its line. */
function chosenPlace() {
  return state.is_practice || state.model?.sheet ? "" : setting("printer").replace(/\?.*/, "");
}

/**
 * @param {string} name
 * @param {string} detail
 * @param {boolean} isChosen
 * @param {() => void} onclick
 */
function card(name, detail, isChosen, onclick) {
  const texts = [make("b", {}, name), make("span", { className: "small" }, make("bdi", {}, detail))];
  return make("button", { ariaPressed: `${isChosen}`, onclick }, ...texts);
}

function printerCards() {
  const saved = setting("printer");
  const cards = (found ?? []).map(({ address, name }) => {
    const isSaved = saved.replace(/\?.*/, "") === address;
    return card(name, address, chosenPlace() === address, () =>
      connect({ address: isSaved ? saved : address }),
    );
  });
  if (saved && !found?.some(({ address }) => address === saved.replace(/\?.*/, ""))) {
    cards.unshift(card(t("printer-yours"), saved, chosenPlace() !== "", () => connect({ address: saved })));
  }
  return [
    ...cards,
    card(
      t("printer-office"),
      t("printer-office-hint"),
      Boolean(state.model?.sheet),
      () =>
        state.model?.sheet ||
        choose([["label_sheet", preferred("sheet_paper") === "letter" ? "avery-5160" : "avery-l7160"]], true),
    ),
    card(t("printer-none"), t("printer-none-hint"), state.is_practice, () => connect("practice")),
  ];
}

/** @returns {Note[]} */
function printerNotes() {
  if (isConnecting) return [plainNote(t("setup-asking-printer"), "plain")];
  const obstacle = found?.find(({ address }) => address === chosenPlace())?.obstacle;
  if (obstacle) return [obstacle];
  if (state.is_model_open && !state.is_practice) {
    return [plainNote(t("setup-model-unknown"), "warning")];
  }
  // Many computers list a serial port with nothing on it.
  const hasFoundOnlyPorts = found?.every(({ address }) => address.startsWith("serial:"));
  return hasFoundOnlyPorts && !hasAPrinter() ? [plainNote(t("setup-none-plugged-in"), "plain")] : [];
}

const baudRates = [...state.baud_rates].sort((one, other) => one - other);
const baud = make("select", {}, ...baudRates.map((rate) => make("option", {}, `${rate}`)));
const baudField = make("label", {}, t("setup-baud-rate"), baud);
baud.onchange = () => connect({ baud: Number(baud.value) });
for (const spec of settingControls) {
  const model = () => (state.is_model_open && !state.is_practice ? "" : (state.model?.name ?? ""));
  if (spec.key === "profile") part("model").append(makeField(spec, model), baudField);
  if (spec.key === "label_sheet") part("own-sheet").append(makeField(spec));
  if (spec.key === "size" || spec.place === "paper") part("paper-fields").append(makeField(spec));
}

part("network").onsubmit = (event) => {
  event.preventDefault();
  connect({
    address: `tcp://${partOf(HTMLInputElement, "host")
      .value.trim()
      .replace(/^\w+:\/\//, "")}`,
  });
};
part("look-again").onclick = lookForPrinters;
part("setup-done").onclick = leaveSetup;

export function leaveSetup() {
  look({ screen: "list" });
  part(state.list ? "search" : "pick").focus();
}

onChange(() => {
  if (part("setup").hidden) return;
  if (!found && !isLooking) lookForPrinters();
  fill(part("printers"), [found, setting("printer"), state.is_practice, state.model?.sheet], printerCards);
  showNotes(part("printer-notes"), printerNotes());
  const hasSheets = Boolean(state.model?.sheet);
  part("model").hidden = hasSheets || (!hasAPrinter() && !state.is_model_open);
  part("more-paper").hidden = hasSheets;
  part("own-sheet").hidden = part("alignment-hint").hidden = !hasSheets;
  baudField.hidden = !chosenPlace().startsWith("serial:");
  baud.value = setting("printer").match(/baud=(\d+)/)?.[1] ?? `${state.baud_rates[0]}`;
  part("stock-step").hidden = part("test-step").hidden = part("setup-end").hidden = !hasAPrinter();
});
