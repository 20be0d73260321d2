// The language that the page speaks. Every word that a user reads comes through here.

/** @import { Catalogue, Text } from "./types.js" */
import { Messages } from "./messages.js";

const SCRIPTS_FROM_THE_RIGHT = ["Arab", "Hebr", "Thaa", "Nkoo", "Adlm"];
/** Each key of an object that stands for a text, in an answer of the server. */
const KINDS_OF_TEXT = ["message", "quoted", "listed"];
const ATTRIBUTES = ["title", "placeholder", "aria-label", "alt"];

/**
 * @param {string} path
 * @param {unknown} question
 */
async function load(path, question = null) {
  return (await fetch(path, { method: "POST", body: JSON.stringify(question) })).json();
}

/**
 * Chinese in one script is no use to a reader of the other, but the country does not matter.
 * @param {string} one
 * @param {string} other
 */
function areTheSameLanguage(one, other) {
  const [a, b] = [new Intl.Locale(one).maximize(), new Intl.Locale(other).maximize()];
  return a.language === b.language && a.script === b.script;
}

/** @type {{ offered: string[], chosen: string | null }} */
const { offered, chosen } = await load("languages");
export const offeredLanguages = offered;

function bestLanguage() {
  if (chosen && offered.includes(chosen)) return chosen;
  for (const wanted of navigator.languages) {
    if (offered.includes(wanted)) return wanted;
    const found = offered.find((own) => areTheSameLanguage(own, wanted));
    if (found) return found;
  }
  return "en";
}

export const language = bestLanguage();
/** With the reader's country, and the digits and the calendar that labels have. */
const locale = new Intl.Locale(
  navigator.languages.find((own) => areTheSameLanguage(own, language)) ?? language,
  {
    numberingSystem: "latn",
    calendar: "gregory",
  },
);
export const isRightToLeft = SCRIPTS_FROM_THE_RIGHT.includes(locale.maximize().script ?? "");

/** @type {Catalogue[]} */
const [inEnglish = {}, own = inEnglish] = await Promise.all(
  [...new Set(["en", language])].map((wanted) => load("catalogue", wanted)),
);
const messages = new Messages(
  own,
  locale,
  isRightToLeft,
  new Messages(inEnglish, new Intl.Locale("en"), false),
);

/**
 * The message with this id in `locales/en/page`. Write the id as a literal, so that the tests find it.
 * @param {string} id
 * @param {Record<string, Text>} values
 */
export function t(id, values = {}) {
  return messages.format(id, values);
}

/**
 * Puts each text in an answer of the server into words, in place.
 * @template Answer
 * @param {Answer} answer
 * @returns {Answer}
 */
export function translated(answer) {
  if (typeof answer !== "object" || answer === null) return answer;
  const parts = /** @type {Record<string, unknown>} */ (answer);
  for (const [key, part] of Object.entries(parts)) {
    if (typeof part !== "object" || part === null) continue;
    const isAText = KINDS_OF_TEXT.some((kind) => kind in part);
    parts[key] = isAText ? messages.words(/** @type {Text} */ (part)) : translated(part);
  }
  return answer;
}

/** @param {boolean} isInInches */
export function measureInInches(isInInches) {
  messages.isInInches = isInInches;
}

/** @param {number} value */
export function number(value) {
  return messages.words(value);
}

/** @param {number} millimetres */
export function length(millimetres) {
  return messages.words({ millimetres });
}

/** @param {string[]} texts */
export function listed(texts) {
  return messages.words({ listed: texts });
}

/** @param {string} text */
export function quoted(text) {
  return messages.words({ quoted: text });
}

/** @param {string} text */
export function isolated(text) {
  return messages.isolated(text);
}

/** @param {number} seconds since 1970 */
export function dayAndTime(seconds) {
  return new Date(seconds * 1000).toLocaleString(locale, { dateStyle: "medium", timeStyle: "short" });
}

/** @param {Date | string} date as 2027-01-31, if it is a text */
export function day(date) {
  return new Date(typeof date === "string" ? `${date}T12:00` : date).toLocaleDateString(locale, {
    dateStyle: "medium",
  });
}

/**
 * What a language or a country is called in a menu.
 * @param {"language" | "region"} type
 * @param {string} code
 */
export function nameOf(type, code, inLanguage = language) {
  const name = new Intl.DisplayNames(inLanguage, { type }).of(code) ?? code;
  return name.charAt(0).toLocaleUpperCase(inLanguage) + name.slice(1);
}

document.documentElement.lang = language;
document.documentElement.dir = isRightToLeft ? "rtl" : "ltr";
for (const element of document.querySelectorAll("[data-text]")) {
  element.textContent = t(element.getAttribute("data-text") ?? "");
}
for (const name of ATTRIBUTES) {
  for (const element of document.querySelectorAll(`[data-${name}]`)) {
    element.setAttribute(name, t(element.getAttribute(`data-${name}`) ?? ""));
  }
}
