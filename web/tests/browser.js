// The browser that TEST_BROWSER names, Chromium or Firefox, and what has to be driven differently in each.

/** @import { Browser, BrowserContextOptions, Locator } from "playwright-core" */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { chromium, firefox } from "playwright-core";

const BROWSER = process.env.TEST_BROWSER ?? "chromium";
assert.match(BROWSER, /^(chromium|firefox)$/, "TEST_BROWSER must be chromium or firefox");
export const IS_FIREFOX = BROWSER === "firefox";
const TIMEOUT_MS = Number(process.env.PATIENCE_MS ?? 30_000);

const FIREFOX_PREFERENCES = {
  // A saved PDF would open in a tab in front of the page, and the list of downloads would take the keyboard.
  "pdfjs.disabled": true,
  "browser.download.alwaysOpenPanel": false,
};

/**
 * One browser serves all the tests of a file, since it takes seconds to start.
 * @type {{ browser: Promise<Browser>, downloads: string } | undefined}
 */
let running;

/** @param {string} program */
function which(program) {
  return execFileSync("which", [program], { encoding: "utf8" }).trim();
}

/** @param {string} downloadsPath */
function launch(downloadsPath) {
  if (!IS_FIREFOX) {
    return chromium.launch({ executablePath: process.env.CHROMIUM ?? which("chromium"), downloadsPath });
  }
  // This channel drives an ordinary Firefox. playwright-core 1.66 sends it commands that Firefox 153 lacks.
  return firefox.launch({
    channel: "moz-firefox",
    executablePath: process.env.FIREFOX ?? which("firefox-esr"),
    firefoxUserPrefs: FIREFOX_PREFERENCES,
    downloadsPath,
  });
}

/**
 * A browser session that shares no storage with any other.
 * @param {BrowserContextOptions} options
 */
export async function newContext(options) {
  if (!running) {
    const downloads = mkdtempSync(join(tmpdir(), "guardbar-downloads-"));
    running = { browser: launch(downloads), downloads };
  }
  const browser = await running.browser;
  const context = await browser.newContext(options);
  context.setDefaultTimeout(TIMEOUT_MS);
  return context;
}

/** Closes the browser, which would otherwise keep this process alive. */
export async function closeBrowser() {
  if (!running) return;
  const { browser, downloads } = running;
  running = undefined;
  try {
    await (await browser).close();
  } finally {
    rmSync(downloads, { recursive: true, force: true });
  }
}

/**
 * Waits for something that the browser sends no event for.
 * @template T
 * @param {() => T | Promise<T>} find gives a false value until it has happened
 * @param {string} failure what to say if it never happens
 */
export async function until(find, failure) {
  const deadline = performance.now() + TIMEOUT_MS;
  while (performance.now() < deadline) {
    const found = await find();
    if (found) return found;
    await setTimeout(50);
  }
  assert.fail(failure);
}

/**
 * The name of the only file in a folder, once Firefox has finished it.
 * @param {string} folder
 */
function finishedDownload(folder) {
  const [name, ...others] = readdirSync(folder);
  if (!name || others.length > 0 || name.endsWith(".part")) return undefined;
  // An empty file reserves the name until the download is complete.
  return statSync(join(folder, name), { throwIfNoEntry: false })?.size ? name : undefined;
}

/**
 * Clicks a button, and takes the file that the browser saves out of its download folder.
 * @param {Locator} button
 * @returns {Promise<{ name: string, contents: Buffer }>}
 */
export async function download(button) {
  if (!IS_FIREFOX) {
    const [saved] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
    return { name: saved.suggestedFilename(), contents: readFileSync(await saved.path()) };
  }
  // Playwright ignores a download that has no navigation id, and Firefox gives none to a link's `download`.
  const folder = running?.downloads ?? assert.fail("the browser is closed");
  await button.click();
  const name = await until(() => finishedDownload(folder), "no file was saved");
  const contents = readFileSync(join(folder, name));
  rmSync(join(folder, name));
  return { name, contents };
}
