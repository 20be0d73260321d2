// Where the shop may be, and the settings that would suit it. Nothing here is in force until the user accepts.

import { ask } from "./api.js";
import { language } from "./language.js";
import { setting, view } from "./store.js";

/** @type {string[]} */
export const countries = await ask("countries");

/** @param {string} country */
function timeZonesOf(country) {
  /** @type {Intl.Locale & { getTimeZones?: () => string[] | undefined }} */
  const locale = new Intl.Locale("und", { region: country });
  return locale.getTimeZones?.() ?? [];
}

/**
 * The time zone is the better witness: many browsers speak American English far from America.
 * A language without a country says nothing, so the answer may be empty.
 */
function likelyCountry() {
  const zone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const ofTheZone = countries.find((country) => timeZonesOf(country).includes(zone));
  const named = navigator.languages.map((tag) => new Intl.Locale(tag).region ?? "");
  return ofTheZone ?? named.find((country) => countries.includes(country)) ?? "";
}

export const proposal = { country: "", /** @type {Map<string, string>} */ settings: new Map() };

/** @param {string} country */
export async function propose(country) {
  const spoken = navigator.language.split("-")[0];
  /** @type {[string, string][]} */
  const settings = await ask("proposal", { country, language: language === "en" ? spoken : language });
  Object.assign(proposal, { country, settings: new Map(settings) });
}

/**
 * A setting, or what is proposed for it. It may decide which choice comes first, never what is printed.
 * @param {string} key
 */
export function preferred(key) {
  return (view.isProposing ? proposal.settings.get(key) : setting(key)) ?? "";
}

await propose(likelyCountry());
