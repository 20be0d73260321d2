// Getting a list to guardbar: chosen, dropped or pasted.

import { noteOf, plainNote, Refusal } from "./api.js";
import { isOpen } from "./dialogs.js";
import { isForTyping, part, partOf } from "./dom.js";
import { t } from "./language.js";
import { act, alertOf, look, state, until, view } from "./store.js";

/**
 * The body of a request that carries a file.
 * @param {File} file
 */
export async function withName(file) {
  const body = new Blob([file.name.replaceAll("\n", " "), "\n", file]);
  if (body.size > state.largest_file) {
    throw new Refusal(
      plainNote(t("chosen-file-too-large", { file: file.name, max: state.largest_file / 2 ** 20 })),
    );
  }
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    // A folder, or a file that another program holds, would otherwise look like a lost connection.
    throw new Refusal(plainNote(t("chosen-file-unreadable", { file: file.name })));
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
  // A filter that no row passes yet would be dropped.
  if (route === "compare") await until(() => state.list?.is_checked ?? true);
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
  if (files.length > 1) alertOf(plainNote(t("drop-one-file")));
  else send("open", files[0]);
};

document.addEventListener("paste", (event) => {
  if (isForTyping(event.target) || view.screen === "one" || isOpen("editor")) return;
  // A spreadsheet also offers a picture of its cells, so text goes first.
  const text = event.clipboardData?.getData("text/plain").trimEnd() ?? "";
  const isOneCell = !/[\t\n]/.test(text);
  if (text === "") send("open", event.clipboardData?.files[0]);
  else if (state.list && isOneCell) look({ search: text });
  else send("open", new File([text], t("pasted-list-name")));
});
