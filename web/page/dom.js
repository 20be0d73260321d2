// Making and finding elements. Text only ever goes in as text.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {string} id */
export function part(id) {
  return partOf(HTMLElement, id);
}

/**
 * @template {HTMLElement} Kind
 * @param {new () => Kind} kind
 * @param {string} id
 * @returns {Kind}
 */
export function partOf(kind, id) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page has no ${id}`);
  return element;
}

/**
 * The second click of a double one does nothing, even if it lands on a button that the first has brought.
 * @param {() => unknown} action
 * @returns {(event: MouseEvent) => void}
 */
export function once(action) {
  return (event) => {
    if (event.detail < 2) action();
  };
}

/**
 * @param {string} text
 * @param {() => unknown} action
 */
export function button(text, action, className = "") {
  return make("button", { type: "button", className, onclick: once(action) }, text);
}

/** @type {WeakMap<Element, string>} */
const drawnFrom = new WeakMap();

/**
 * Fills an element anew only if the facts differ, and keeps the keyboard's place in it.
 * @param {Element} element
 * @param {unknown} facts
 * @param {() => (Node | string)[]} draw
 */
export function fill(element, facts, draw) {
  const summary = JSON.stringify(facts) ?? "";
  if (drawnFrom.get(element) === summary) return;
  drawnFrom.set(element, summary);
  const controls = () => [...element.querySelectorAll("button, input, select, summary")];
  const place = document.activeElement ? controls().indexOf(document.activeElement) : -1;
  element.replaceChildren(...draw());
  const successor = controls()[place];
  if (successor instanceof HTMLElement) successor.focus({ preventScroll: true });
}

/**
 * @param {Blob} contents
 * @param {string} name
 */
export function saveAs(contents, name) {
  const href = URL.createObjectURL(contents);
  // The marks that keep a name's direction inside a sentence have no place in a file's name.
  make("a", { href, download: name.replace(/[\u2068\u2069]/g, "") }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {{ name: string, ending: string, base64: string }} copy of a list */
export function saveCopy({ name, ending, base64 }) {
  saveAs(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]), `${name}.${ending}`);
}

/** @param {EventTarget | null} target */
export function isForTyping(target) {
  const isAField = target instanceof HTMLInputElement && target.type !== "checkbox" && !target.readOnly;
  return isAField || target instanceof HTMLSelectElement;
}
