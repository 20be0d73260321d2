// Bringing a control into view, wherever it stands.

import { partOf } from "./dom.js";
import { act, look, redraw, settingControls } from "./store.js";

/** @param {string} id */
export function openDialog(id) {
  const dialog = partOf(HTMLDialogElement, id);
  dialog.onclose = redraw;
  dialog.onmousedown = (event) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    const isOutside = event.x < left || event.x > right || event.y < top || event.y > bottom;
    if (event.target === dialog && isOutside) dialog.close();
  };
  dialog.showModal();
  redraw();
}

/** @param {string} id */
export function isOpen(id) {
  return partOf(HTMLDialogElement, id).open;
}

/** @param {string} key a setting's */
export function showControl(key) {
  partOf(HTMLDialogElement, "doctor").close();
  const place = settingControls.find((spec) => spec.key === key)?.place;
  if (place === "setup" || place === "paper") look({ screen: "setup" });
  else if (key === "column" || key === "in_store") act("review");
  else if (key === "template") openDialog("layouts");
  else openDialog("options");
  const control = document.getElementById(`setting-${key}`);
  control?.closest("details")?.toggleAttribute("open", true);
  control?.focus();
}
