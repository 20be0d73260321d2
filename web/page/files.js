// Getting a list to guardbar: chosen, dropped or pasted.

import { plainNote } from "./api.js";
import { isForTyping, part, partOf } from "./dom.js";
import { act, alertOf, look, state, view } from "./store.js";

/**
 * @param {"open" | "compare"} route
 * @param {File | undefined} file
 */
async function send(route, file) {
  if (!file) return;
  const body = new Blob([file.name.replaceAll("\n", " "), "\n", file]);
  if (body.size > state.largest_file) {
    const limit = `the page's limit of ${state.largest_file / 2 ** 20} MiB`;
    alertOf(plainNote(`${file.name} is larger than ${limit}. Check that it is the right file, or split it.`));
    return;
  }
  // A folder, or a file that another program holds, would otherwise look like a lost connection.
  const isReadable = await file
    .slice(0, 1)
    .arrayBuffer()
    .then(Boolean, () => false);
  if (!isReadable)
    alertOf(plainNote(`${file.name} cannot be read. Close it in other programs, and try again.`));
  else if (await act(route, body))
    look(route === "compare" ? { filter: "changed", search: "" } : { screen: "list" });
}

/**
 * @param {string} buttonId
 * @param {string} inputId
 * @param {"open" | "compare"} route
 */
function offerPicker(buttonId, inputId, route) {
  const input = partOf(HTMLInputElement, inputId);
  part(buttonId).onclick = () => input.click();
  input.onchange = async () => {
    await send(route, input.files?.[0]);
    input.value = "";
  };
}

offerPicker("pick", "list-file", "open");
offerPicker("pick-another", "list-file", "open");
offerPicker("compare", "older-file", "compare");

document.ondragover = (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
};
document.ondragleave = () => document.body.classList.remove("dropping");
document.ondrop = (event) => {
  const files = [...(event.dataTransfer?.files ?? [])];
  document.body.classList.remove("dropping");
  if (files.length === 0) return;
  event.preventDefault();
  if (files.length > 1) alertOf(plainNote("Drop one file at a time."));
  else send("open", files[0]);
};

document.addEventListener("paste", (event) => {
  if (isForTyping(event.target) || view.screen === "one") return;
  // A spreadsheet also offers a picture of its cells, so text goes first.
  const text = event.clipboardData?.getData("text/plain").trimEnd() ?? "";
  const isOneCell = !/[\t\n]/.test(text);
  if (text === "") send("open", event.clipboardData?.files[0]);
  else if (state.list && isOneCell) look({ search: text });
  else send("open", new File([text], "pasted cells"));
});
