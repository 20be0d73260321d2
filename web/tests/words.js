// What a reader sees on the page: words that are not of their language, and words that are cut off.

/** @import { Page } from "playwright-core" */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Their choices are names that the browser or a maker gives. */
const MENUS_OF_NAMES =
  "#country, #page-language, #setting-language, #setting-profile, #proposed-fields select";

/** @param {string} text */
export function latinWordsIn(text) {
  const words = text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
  return words.flatMap((word) => word.match(/[\p{Script=Latin}]{3,}/gu) ?? []);
}

/**
 * All that a language's messages say, without their ids, variables and comments.
 * @param {string} language
 */
export function catalogueText(language) {
  const folder = join("../locales", language);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".ftl"),
  );
  const text = files.map((name) => readFileSync(join(folder, name), "utf8")).join("\n");
  return text.replace(/^#.*|^ *[.\w-]+ =|\$\w+|\[\w+\]|\{ -[\w-]+ \}/gm, " ");
}

/**
 * Fails if the page shows or speaks a word in Latin letters that is not among these.
 * @param {Page} page
 * @param {Set<string>} known
 * @param {string} screen
 */
export async function assertKnownWords(page, known, screen) {
  const text = await page.evaluate((skipped) => {
    const texts = [];
    for (const element of document.body.querySelectorAll("*")) {
      const shown = element.closest("select") ?? element;
      if (!shown.checkVisibility() || element.closest(skipped)) continue;
      for (const node of element.childNodes) if (node instanceof Text) texts.push(node.data);
      for (const name of ["aria-label", "placeholder", "title", "alt"])
        texts.push(element.getAttribute(name));
    }
    // An address, such as serial:/dev/ttyS0, is the same in every language.
    return texts.join(" ").replace(/(serial|usb|lp|cups|tcp):\S+/g, "");
  }, MENUS_OF_NAMES);
  const unknown = new Set(latinWordsIn(text).filter((word) => !known.has(word)));
  assert.deepEqual([...unknown], [], screen);
}

/**
 * Fails if the page scrolls sideways, or if the words of a control or a note do not fit in it or on the screen.
 * @param {Page} page
 * @param {string} screen
 */
export async function assertNothingIsCut(page, screen) {
  const cut = await page.evaluate(() => {
    const found = [];
    const root = document.documentElement;
    if (root.scrollWidth > root.clientWidth) found.push("the page");
    for (const element of document.querySelectorAll("button, summary, label, h2, h3, p, dt, dd")) {
      // A table scrolls by design.
      if (!element.checkVisibility() || element.closest("table, #trial")) continue;
      const { left, right } = element.getBoundingClientRect();
      const overflows = element.clientWidth > 0 && element.scrollWidth > element.clientWidth + 1;
      if (overflows || left < -1 || right > root.clientWidth + 1) found.push(element.textContent);
    }
    return found;
  });
  assert.deepEqual(cut, [], screen);
}
