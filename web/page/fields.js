// A control for one setting.

/** @import { SettingControl } from "./types.js" */
import { make } from "./dom.js";
import { language, nameOf } from "./language.js";
import { drawNote } from "./notes.js";
import { alertOf, choose, moment, onChange, setting } from "./store.js";

const REMEMBERED = ["setup", "paper", "shop", "numbers"];

/**
 * @param {SettingControl} spec
 * @param {string} value
 */
export function wordsFor(spec, value) {
  const words = spec.values.find(([known]) => known === value)?.[1];
  return spec.key === "language" && words ? nameOf("language", value) : (words ?? value);
}

/**
 * It keeps itself up to date.
 * @param {SettingControl} spec
 * @param {() => string} current
 */
export function makeField(spec, current = () => setting(spec.key)) {
  const id = `setting-${spec.key}`;
  const control = makeControl(spec);
  const trouble = make("div", { role: "alert" });
  control.id = id;
  control.onchange = async () => {
    const isTaken = await choose([[spec.key, valueIn(control)]], REMEMBERED.includes(spec.place));
    trouble.replaceChildren(...(isTaken || !moment.alert ? [] : [drawNote(moment.alert)]));
    alertOf(null);
  };
  /** @type {string | null} */
  let shown = null;
  onChange(() => {
    const value = current();
    if (value === shown) return;
    shown = value;
    const isKnown = value === "" || spec.values.some(([known]) => known === value);
    if (control instanceof HTMLSelectElement && !isKnown) control.append(make("option", { value }, value));
    control.value = value;
    trouble.replaceChildren();
  });
  return make("div", {}, make("label", {}, spec.title, control), trouble);
}

/**
 * A space may be a menu's value, for the mark between thousands.
 * @param {HTMLInputElement | HTMLSelectElement} control
 */
export function valueIn(control) {
  return control instanceof HTMLInputElement ? control.value.trim() : control.value;
}

/** @param {SettingControl} spec */
export function makeControl(spec) {
  if (!spec.values.length)
    return make("input", { placeholder: spec.blank, autocomplete: "off", dir: "auto" });
  const options = spec.values.map(([value]) => make("option", { value }, wordsFor(spec, value)));
  if (spec.key === "language" || spec.key === "profile")
    options.sort((a, b) => a.text.localeCompare(b.text, language));
  const blank = make("option", { value: "", disabled: spec.key === "profile" }, spec.blank);
  return make("select", {}, blank, ...options);
}
