// Getting a list to guardbar: chosen, dropped or pasted.

import { noteOf, plainNote, Refusal } from "./api.js";
import { isOpen } from "./dialogs.js";
import { isForTyping, part, partOf } from "./dom.js";
import { act, alertOf, look, state, view } from "./store.js";

/**
 * The body of a request that carries a file.
 * @param {File} file
 */
export async function withName(file) {
  const body = new Blob([file.name.replaceAll("\n", " "), "\n", file]);
  if (body.size > state.largest_file) {
    const limit = `the page's limit of ${state.largest_file / 2 ** 20} MiB`;
    throw new Refusal(
      plainNote(`${file.name} is larger than ${limit}. Check that it is the right file, or split it.`),
    );
  }
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    // A folder, or a file that another program holds, would otherwise look like a lost connection.
    throw new Refusal(plainNote(`${file.name} cannot be read. Close it in other programs, and try again.`));
  }
  return body;
}

/**
 * @param {"open" | "compare"} route
 * @param {File | undefined} file
 */
async function send(route, file) {
  const body = file && (await withName(file).catch((error) => alertOf(noteOf(error))));
  if (!body || !(await act(route, body))) return;
  look(route === "compare" ? { filter: "changed", search: "" } : { screen: "list" });
}

/**
 * Makes a button choose a file.
 * @param {string} buttonId
 * @param {string} inputId
 * @param {(file: File) => Promise<void>} take
 */
export function onFile(buttonId, inputId, take) {
  const input = partOf(HTMLInputElement, inputId);
  part(buttonId).onclick = () => input.click();
  input.onchange = async () => {
    const [file] = input.files ?? [];
    if (file) await take(file);
    input.value = "";
  };
}

onFile("pick", "list-file", (file) => send("open", file));
onFile("pick-another", "list-file", (file) => send("open", file));
onFile("compare", "older-file", (file) => send("compare", file));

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
  if (isOpen("editor")) return;
  if (files.length > 1) alertOf(plainNote("Drop one file at a time."));
  else send("open", files[0]);
};

document.addEventListener("paste", (event) => {
  if (isForTyping(event.target) || view.screen === "one" || isOpen("editor")) return;
  // A spreadsheet also offers a picture of its cells, so text goes first.
  const text = event.clipboardData?.getData("text/plain").trimEnd() ?? "";
  const isOneCell = !/[\t\n]/.test(text);
  if (text === "") send("open", event.clipboardData?.files[0]);
  else if (state.list && isOneCell) look({ search: text });
  else send("open", new File([text], "pasted cells"));
});
