// Choosing what an in-store code holds: from the known layouts, or by a label that the till already reads.

import { ask, noteOf } from "./api.js";
import { openDialog } from "./dialogs.js";
import { make, part, partOf } from "./dom.js";
import { t } from "./language.js";
import { drawPlainNote } from "./notes.js";
import { state } from "./store.js";

const BY_EXAMPLE = "?";
const form = partOf(HTMLFormElement, "example-form");

/**
 * Gives a menu this value, which may be a pattern that it does not offer yet.
 * @param {HTMLSelectElement} menu
 * @param {string} value
 */
export function showLayout(menu, value) {
  if (![...menu.options].some((option) => option.value === value)) {
    menu.append(make("option", { value }, t("in-store-as-on-label", { pattern: value })));
  }
  menu.value = value;
}

/**
 * Adds the layouts to a menu.
 * @param {HTMLSelectElement} menu
 * @param {(layout: string) => void} take
 */
export function offerLayouts(menu, take) {
  for (const [value, description] of state.in_store_layouts)
    menu.append(make("option", { value }, description));
  menu.append(make("option", { value: BY_EXAMPLE }, t("in-store-another")));
  menu.addEventListener("input", (event) => {
    event.stopPropagation();
    if (menu.value !== BY_EXAMPLE) return take(menu.value);
    menu.value = "";
    take("");
    askForAnExample((pattern) => {
      showLayout(menu, pattern);
      take(pattern);
    });
  });
}

/** @param {(pattern: string) => void} take */
function askForAnExample(take) {
  part("example-notes").replaceChildren();
  form.onsubmit = async (event) => {
    event.preventDefault();
    try {
      take(await ask("pattern", Object.fromEntries(new FormData(form))));
      partOf(HTMLDialogElement, "example").close();
    } catch (error) {
      part("example-notes").replaceChildren(drawPlainNote(noteOf(error)));
    }
  };
  openDialog("example");
}
