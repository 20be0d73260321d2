// The label editor as a whole: opening, saving, importing and exporting a design.

/** @import { OpenedDesign } from "./types.js" */
import { ask, request } from "./api.js";
import { isOpen } from "./dialogs.js";
import { fill, isForTyping, part, partOf, saveAs } from "./dom.js";
import "./editor-add.js";
import "./editor-canvas.js";
import "./editor-part.js";
import "./editor-rows.js";
import { apply, editor, inTurn, redo, show, undo } from "./editor-store.js";
import { onFile, withName } from "./files.js";
import { subject } from "./label.js";
import { t } from "./language.js";
import { drawPlainNote } from "./notes.js";
import { act, alertOf, moment, onChange, redraw, state } from "./store.js";

const dialog = partOf(HTMLDialogElement, "editor");
const name = partOf(HTMLInputElement, "design-name");

function freeName() {
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? t("design-default-name") : t("design-numbered-name", { number });
    if (!isSaved(candidate)) return candidate;
  }
}

/** @param {string} wanted */
function isSaved(wanted) {
  return state.designs.some((own) => own.toLowerCase() === wanted.trim().toLowerCase());
}

async function open() {
  Object.assign(editor, { draft: null, notes: [], past: [], future: [] });
  await inTurn(async () => {
    const of = subject();
    /** @type {OpenedDesign} */
    const { design, columns } = await ask("design", of);
    Object.assign(editor, { design, columns, of, saved: design, selected: null });
    name.value = design.name ?? freeName();
    dialog.showModal();
    await show({ design, place: null });
  });
  if (!dialog.open) alertOf(editor.notes[0] ?? null);
}

function named() {
  return { ...editor.design, name: name.value.trim() };
}

/**
 * Closes the editor if the server takes this.
 * @param {string} path
 * @param {unknown} question
 */
async function finishWith(path, question) {
  if (await act(path, question)) return dialog.close();
  editor.notes = moment.alert ? [moment.alert] : [];
  alertOf(null);
}

function mayClose() {
  return editor.design === editor.saved || confirm(t("editor-ask-to-close"));
}

part("edit-label").onclick = open;
part("undo-edit").onclick = undo;
part("redo-edit").onclick = redo;
part("close-editor").onclick = () => mayClose() && dialog.close();
dialog.oncancel = (event) => {
  if (event.target === dialog && !mayClose()) event.preventDefault();
};
dialog.onclose = redraw;
name.oninput = redraw;

partOf(HTMLFormElement, "save-design").onsubmit = (event) => {
  event.preventDefault();
  const isAnother =
    isSaved(name.value) && name.value.trim().toLowerCase() !== editor.saved?.name?.toLowerCase();
  if (isAnother && !confirm(t("editor-ask-to-replace", { name: name.value }))) return;
  inTurn(() => finishWith("save-design", named()));
};
part("delete-design").onclick = () => {
  if (confirm(t("editor-ask-to-delete", { name: name.value })))
    finishWith("delete-design", name.value.trim());
};
part("export-design").onclick = () =>
  inTurn(async () => saveAs(await (await request("export-design", named())).blob(), `${name.value}.toml`));

onFile("import-design", "design-file", (file) =>
  inTurn(async () => {
    /** @type {OpenedDesign} */
    const { design, notes } = await ask("import-design", await withName(file));
    apply(() => [{ design, place: null }]);
    inTurn(async () => {
      if (editor.design !== design) return;
      name.value = design.name ?? file.name.replace(/\.toml$/i, "");
      editor.notes = notes;
    });
  }),
);

// A button that has removed its own part leaves the keyboard outside the dialog.
document.addEventListener("keydown", (event) => {
  if (!dialog.open) return;
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || isForTyping(event.target) || !["y", "z"].includes(key)) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redo();
  else undo();
});

onChange(() => {
  if (!isOpen("editor")) return;
  part("undo-edit").ariaDisabled = `${editor.past.length === 0}`;
  part("redo-edit").ariaDisabled = `${editor.future.length === 0}`;
  part("delete-design").hidden = !isSaved(name.value);
  fill(part("editor-notes"), editor.notes, () => editor.notes.map(drawPlainNote));
});
