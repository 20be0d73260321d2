// What the parts of a design are called, and how their texts are written.

/** @import { Part } from "./types.js" */
import { editor } from "./editor-store.js";
import { t } from "./language.js";

/** A doubled brace is a plain one. */
const PIECE = /\{\{|\}\}|\{[^{}]*\}/g;
const EXCHANGE = /^\{price\*([^:]*):(.*)\}$/;
const DATE = /^\{today(?:\+(\d+))?\}$/;

/** @param {string} text */
export function escaped(text) {
  return text.replace(/[{}]/g, "$&$&");
}

/** @param {string} text */
function unescaped(text) {
  return text.replace(/([{}])\1/g, "$1");
}

/** @param {string} phrase */
function placeholders(phrase) {
  return [...phrase.matchAll(PIECE)].filter(([piece]) => piece !== "{{" && piece !== "}}");
}

/** @param {Part} part */
export function phrases(part) {
  return [part.text ?? part.qr ?? []].flat();
}

/**
 * A phrase with one placeholder at most, as its user would type it.
 * @param {string} phrase
 */
export function split(phrase) {
  const [only, second] = placeholders(phrase);
  if (second) return null;
  if (!only) return { before: unescaped(phrase), placeholder: "", after: "" };
  return {
    before: unescaped(phrase.slice(0, only.index)),
    placeholder: only[0],
    after: unescaped(phrase.slice(only.index + only[0].length)),
  };
}

/** @param {string} placeholder */
export function exchangeIn(placeholder) {
  const [, rate, currency] = EXCHANGE.exec(placeholder) ?? [];
  return rate === undefined ? null : { rate, currency: currency ?? "" };
}

/**
 * @param {string} rate with either decimal mark
 * @param {string} currency
 */
export function exchangePlaceholder(rate, currency) {
  return `{price*${rate.trim().replace(",", ".")}:${currency.trim().replace(/[{}]/g, "")}}`;
}

/** @param {string} placeholder */
export function daysIn(placeholder) {
  const found = DATE.exec(placeholder);
  return found ? Number(found[1] ?? 0) : null;
}

/** @param {string} phrase */
export function titleOfPhrase(phrase) {
  const [placeholder] = placeholders(phrase).find(([piece]) => !piece.startsWith("{word:")) ?? [];
  if (!placeholder) return unescaped(phrase);
  if (exchangeIn(placeholder)) return t("part-second-price");
  if (daysIn(placeholder) !== null) return t("part-date");
  const key = placeholder.slice(1, -1).replace(/(:money|:date)?\??$/, "");
  const header = editor.columns.find((column) => column.key === key)?.header;
  return header ?? new Map(editor.draft?.titles).get(key) ?? key;
}

/** @param {Part} part */
export function titleOf(part) {
  if (part.symbol) return t("part-barcode");
  if (part.rule !== undefined) return t("part-line");
  if (part.logo !== undefined) return t("part-logo");
  if (part.qr !== undefined) return t("part-qr-code");
  const [first = "", second] = phrases(part).map(titleOfPhrase);
  return second === undefined ? first : t("part-of-several-texts", { first, second });
}
