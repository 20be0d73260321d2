// Giving numbers to the products that have no barcode: first what they will be, and then the file for the till.

/** @import { Note, Numbers } from "./types.js" */
import { ask, noteOf } from "./api.js";
import { isOpen, openDialog } from "./dialogs.js";
import { button, make, once, part, saveCopy } from "./dom.js";
import { makeField } from "./fields.js";
import { t } from "./language.js";
import { drawPlainNote } from "./notes.js";
import { onChange, settingControls, state } from "./store.js";

/** @type {Numbers | null} */
let numbers = null;
/** The revision that the dialog has asked about. */
let asked = -1;

export function giveNumbersButton() {
  return button(t("numbers-give"), () => {
    asked = -1;
    show(null, []);
    openDialog("numbers");
  });
}

/**
 * @param {Numbers | null} news
 * @param {Note[]} notes
 */
function show(news, notes) {
  numbers = news;
  const count = news?.count ?? 0;
  const isGiven = Boolean(news?.copy);
  const rows = news?.shown.map(({ row, name, code, was_given_before }) => {
    const cells = [`${row}`, name, code, was_given_before ? t("numbers-as-before") : ""];
    return make("tr", {}, ...cells.map((text) => make("td", {}, make("bdi", {}, text))));
  });
  part("new-numbers").replaceChildren(...(rows ?? []));
  part("more-numbers").textContent =
    count > (rows?.length ?? 0) ? t("numbers-more", { count: count - (rows?.length ?? 0) }) : "";
  part("number-notes").replaceChildren(...notes.map(drawPlainNote));
  part("numbers-title").textContent = isGiven ? t("numbers-tell-till") : t("numbers-give");
  part("give-numbers").hidden = isGiven || count === 0;
  part("give-numbers").textContent = t("numbers-give-counted", { count });
  part("save-numbers").hidden = !isGiven;
  part("number-range").hidden = isGiven;
}

/**
 * @param {string} path
 * @param {unknown} question
 */
async function load(path, question = null) {
  try {
    /** @type {Numbers} */
    const news = await ask(path, question);
    show(news, [...(news.copy?.note ? [news.copy.note] : []), ...news.notes]);
  } catch (error) {
    show(null, [noteOf(error)]);
  }
}

let isGiving = false;

part("give-numbers").onclick = once(async () => {
  isGiving = true;
  await load("give-numbers", numbers?.revision);
  isGiving = false;
  asked = state.revision;
  part("save-numbers").focus();
});
part("save-numbers").onclick = once(() => numbers?.copy && saveCopy(numbers.copy));

const range = settingControls.find(({ key }) => key === "number_range");
if (range) part("number-range").append(makeField(range));

onChange(() => {
  if (!isOpen("numbers") || isGiving || numbers?.copy || asked === state.revision) return;
  asked = state.revision;
  load("numbers");
});
