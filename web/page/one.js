// One label at a time: Enter prints, and the form is ready for the next.

/** @import { Typed } from "./types.js" */
import { ask, plainNote } from "./api.js";
import { make, part, partOf } from "./dom.js";
import { offerLayouts, showLayout } from "./in-store.js";
import { newTicket } from "./jobs.js";
import { isolated, t } from "./language.js";
import { takeScan } from "./scans.js";
import { act, alertOf, look, moment, onChange, setting, state, view } from "./store.js";

const form = partOf(HTMLFormElement, "one-form");
const layouts = partOf(HTMLSelectElement, "in-store");
const weight = partOf(HTMLInputElement, "weight");

/** @returns {Typed} */
function readForm() {
  const { code, ...fields } = Object.fromEntries(
    [...new FormData(form)].map(([key, value]) => [key, `${value}`.trim()]),
  );
  return { code: code ?? "", fields };
}

/** @param {Typed} typed */
function fillForm({ code, fields }) {
  for (const control of form.elements) {
    if (control instanceof HTMLInputElement)
      control.value = control.name === "code" ? code : (fields[control.name] ?? "");
    if (control === layouts) showLayout(layouts, fields.in_store ?? "");
  }
}

/**
 * Weighed goods go on with the same product. Otherwise nothing stays that could end up on the next one's label.
 * @param {Typed} typed
 * @returns {Typed}
 */
function readyForTheNext({ code, fields }) {
  if (fields.weight && fields.in_store && (fields.price_per_kg || fields.price_per_lb || !fields.price))
    return { code, fields: { ...fields, weight: "", price: "" } };
  return { code: "", fields: { in_store: fields.in_store ?? "" } };
}

export function isBegun({ code, fields } = view.typed) {
  return Boolean(code || fields.name || fields.price) && view.lastPrinted === null;
}

export async function printOne() {
  const typed = readForm();
  if (!isBegun(typed)) return;
  // A scanner does not wait for an answer, so the form is cleared first.
  const next = readyForTheNext(typed);
  fillForm(next);
  part(next.code ? "weight" : "code").focus();
  look({ typed: next, lastPrinted: typed });
  const isTaken = await act("print", { ticket: newTicket(), what: { typed } });
  if (isTaken || !moment.alert) return;
  alertOf({
    tone: "error",
    lines: [
      [t("one-not-printed", { product: typed.code || (typed.fields.name ?? "") })],
      ...moment.alert.lines,
    ],
  });
  if (view.lastPrinted !== typed) return;
  fillForm(typed);
  look({ typed, lastPrinted: null });
  partOf(HTMLInputElement, "code").select();
}

offerLayouts(layouts, () => look({ typed: readForm(), lastPrinted: null }));
fillForm(view.typed);
form.oninput = () => look({ typed: readForm(), lastPrinted: null });
form.onsubmit = (event) => {
  event.preventDefault();
  const [code, box] = [partOf(HTMLInputElement, "code"), document.activeElement];
  const scanned = box instanceof HTMLInputElement && box !== code ? takeScan(box) : null;
  if (scanned && code.value && code.value !== scanned) {
    look({ typed: readForm() });
    alertOf(plainNote(t("one-other-code-scanned", { scanned, code: code.value }), "error"));
    return;
  }
  if (scanned) code.value = scanned;
  const { fields } = readForm();
  if (box === code && fields.in_store && !fields.weight && !fields.price && !fields.quantity) weight.focus();
  else if (state.model?.sheet) part("print").click();
  else printOne();
};
// At the counter, the next product takes the place of the last.
partOf(HTMLInputElement, "code").onfocus = () => layouts.value && partOf(HTMLInputElement, "code").select();

/** The reading of the list that the form is set up for. */
let counterRevision = -1;

/** A list of weighed goods brings its layout and its products. */
async function setUpCounter() {
  if (setting("in_store") && setting("in_store") !== layouts.value) {
    showLayout(layouts, setting("in_store"));
    look({ typed: readForm() });
  }
  /** @type {{ plu: string, name: string }[]} */
  const products = setting("in_store") ? await ask("counter").catch(() => []) : [];
  part("counter-products").replaceChildren(
    ...products.map(({ plu, name }) => make("option", { value: plu }, `${plu} ${isolated(name)}`)),
  );
}

onChange(() => {
  const revision = state.list?.parsed?.revision ?? 0;
  if (view.screen === "one" && revision !== counterRevision) {
    counterRevision = revision;
    setUpCounter();
  }
  const isCounter = layouts.value !== "";
  if (isCounter) partOf(HTMLDetailsElement, "weighed").open = true;
  part("code-title").textContent = isCounter ? t("one-product") : t("one-barcode-number");
  const isInPounds = setting("weight_unit") === "lb";
  partOf(HTMLInputElement, "weight").placeholder = isInPounds ? t("one-weight-in-lb") : t("one-weight-in-kg");
  part("per-kg").hidden = isInPounds && !view.typed.fields.price_per_kg;
  part("per-lb").hidden = !isInPounds && !view.typed.fields.price_per_lb;
  part("code").dir = isCounter ? "auto" : "ltr";
  form.classList.toggle("counter", isCounter && setting("in_store") !== "");
});

onChange(() => {
  const row = view.screen === "one" ? moment.label?.row : null;
  const list = state.list?.name ?? "";
  const hint = state.list ? t("one-hint-with-list", { list }) : t("one-hint");
  part("one-hint").textContent = row ? t("one-row-of-list", { row: `${row}`, list }) : hint;
});
