// The last step of the first visit: the country's money and measures, on a sample label.

/** @import { Label, Note, SettingControl } from "./types.js" */
import { ask, latestOnly, noteOf, plainNote } from "./api.js";
import { countries, proposal, propose } from "./country.js";
import { make, once, part, partOf } from "./dom.js";
import { makeControl, valueIn, wordsFor } from "./fields.js";
import { language, nameOf, t } from "./language.js";
import { showNotes } from "./notes.js";
import { leaveSetup } from "./setup.js";
import { choose, hasAPrinter, look, onChange, redraw, setting, settingControls, view } from "./store.js";

const inTurn = latestOnly();
const sample = partOf(HTMLImageElement, "sample");
const accept = partOf(HTMLButtonElement, "accept-proposal");
const menu = partOf(HTMLSelectElement, "country");
const specs = settingControls.filter(({ place }) => place === "shop");
/** @type {Note | null} */
let refusal = null;

// A shop that has a printer or any of these settings has been here before, and is left as it is.
view.isProposing ??= !hasAPrinter() && specs.every(({ key }) => setting(key) === "");

/** @param {string} name of the product */
function drawn(name) {
  /** @type {Promise<Label>} */
  const label = ask("sample", { name, settings: [...proposal.settings] });
  return label;
}

async function drawSample() {
  refusal = null;
  try {
    sample.src = (await drawn(t("sample-product"))).picture;
  } catch (error) {
    // A missing font is told now, before the first list needs it.
    refusal = noteOf(error);
    sample.removeAttribute("src");
  }
  redraw();
}

/**
 * One mark cannot stand both before the decimals and between the thousands.
 * @param {string} decimal
 */
function swapThousands(decimal) {
  const [own, other] = decimal === "comma" ? [",", "."] : [".", ","];
  if (proposal.settings.get("thousands") !== own) return;
  proposal.settings.set("thousands", other);
  partOf(HTMLSelectElement, "proposed-thousands").value = other;
}

/** @param {SettingControl} spec */
function drawField(spec) {
  const control = makeControl(spec);
  control.id = `proposed-${spec.key}`;
  control.value = proposal.settings.get(spec.key) ?? "";
  control.onchange = () => {
    proposal.settings.set(spec.key, valueIn(control));
    // They were the decimals of the proposed currency.
    if (spec.key === "currency") proposal.settings.delete("decimals");
    if (spec.key === "decimal") swapThousands(control.value);
    inTurn(drawSample);
  };
  return make("label", {}, spec.title, control);
}

/** @param {SettingControl} spec */
function drawSummary(spec) {
  const value = proposal.settings.get(spec.key) ?? "";
  const words = value ? wordsFor(spec, value) : spec.key === "currency" ? "–" : spec.blank;
  return make(
    "div",
    {},
    make("dt", { className: "small" }, spec.title),
    make("dd", {}, make("bdi", {}, words)),
  );
}

function needsACurrency() {
  return proposal.country !== "" && !proposal.settings.get("currency");
}

function showProposal() {
  part("proposed-fields").replaceChildren(...specs.map(drawField));
  if (needsACurrency()) partOf(HTMLDetailsElement, "change-proposal").open = true;
  inTurn(drawSample);
}

const options = countries.map((value) => make("option", { value }, nameOf("region", value)));
menu.append(...options.sort((a, b) => a.text.localeCompare(b.text, language)));
menu.value = proposal.country;
menu.onchange = () => propose(menu.value).then(showProposal);
accept.onclick = once(async () => {
  if (!(await choose([...proposal.settings], true))) return;
  view.isProposing = false;
  leaveSetup();
});
part("skip-proposal").onclick = () => {
  look({ isProposing: false });
  leaveSetup();
};
if (view.isProposing) showProposal();

onChange(() => {
  part("proposal-step").hidden = !view.isProposing || !hasAPrinter();
  accept.hidden = part("skip-proposal").hidden = !view.isProposing;
  part("setup-done").hidden = Boolean(view.isProposing);
  if (!view.isProposing) return;
  part("proposed").hidden = part("change-proposal").hidden = accept.disabled = proposal.country === "";
  sample.hidden = !sample.hasAttribute("src");
  part("proposed-values").replaceChildren(...specs.map(drawSummary));
  const notes = needsACurrency() ? [plainNote(t("proposal-needs-currency"), "warning")] : [];
  showNotes(part("proposal-notes"), refusal ? [refusal] : notes);
});
