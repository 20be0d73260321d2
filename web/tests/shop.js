// A shop to test in: guardbar with settings of its own, mock printers on loopback, and a browser.

/** @import { BrowserContextOptions, Locator, Page } from "playwright-core" */
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import axe from "axe-core";
import { PNG } from "pngjs";
import { IS_FIREFOX, newContext, until } from "./browser.js";

const GUARDBAR = resolve(process.env.GUARDBAR ?? "../target/debug/guardbar");
/** A folder for a picture of each state, if one is wanted. */
const SCREENSHOTS = process.env.SCREENSHOTS;

export class Shop {
  folder = mkdtempSync(join(tmpdir(), "guardbar-page-"));
  /** @type {(() => unknown)[]} */
  #closers = [];
  /** @type {string[]} */
  #complaints = [];
  /** @type {import("node:child_process").ChildProcess | undefined} */
  #lastStarted;
  #options = {
    cwd: this.folder,
    env: {
      ...process.env,
      GUARDBAR_CONFIG: this.path("config.toml"),
      GUARDBAR_STATE_DIR: this.path("state"),
    },
  };

  /** @param {string} name */
  path(name) {
    return join(this.folder, name);
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  write(name, text) {
    writeFileSync(this.path(name), text);
    return this.path(name);
  }

  /** @param {string} command */
  run(command) {
    return execFileSync(GUARDBAR, command.split(" "), { ...this.#options, encoding: "utf8", stdio: "pipe" });
  }

  /**
   * Its first line of output, which is its address.
   * @param {string} command
   * @returns {Promise<string>}
   */
  async start(command) {
    const child = spawn(GUARDBAR, command.split(" "), {
      ...this.#options,
      stdio: ["ignore", "pipe", "ignore"],
    });
    this.#lastStarted = child;
    this.#closers.push(() => child.kill("SIGKILL"));
    return (await once(createInterface(child.stdout), "line"))[0];
  }

  /** A mock that drops its labels into `out`. */
  mock(options = "") {
    return this.start(`mock --listen 127.0.0.1:0 --out out --profile zebra-gk420d ${options}`.trim());
  }

  /** The same, saved as the printer. */
  async withPrinter(options = "") {
    this.run(`setup --printer ${await this.mock(options)} --profile zebra-gk420d --size 50x30`);
  }

  /**
   * @param {BrowserContextOptions} options such as the browser's language
   * @param {(page: Page) => Promise<unknown>} prepare before the page is loaded
   */
  async open(options = {}, prepare = async () => {}) {
    const address = await this.start("serve --no-open");
    const context = await newContext({
      viewport: { width: 1280, height: 760 },
      locale: "en-GB",
      timezoneId: "UTC",
      ...options,
    });
    this.#closers.push(() => context.close());
    const page = await context.newPage();
    page.on("pageerror", (error) => this.#complaints.push(error.stack ?? error.message));
    page.on(
      "console",
      (line) => /Content.Security|Trusted/i.test(line.text()) && this.#complaints.push(line.text()),
    );
    await prepare(page);
    await page.goto(address);
    await page.locator("#print:not(:empty)").waitFor();
    return page;
  }

  /**
   * Kills guardbar, which must be the last that was started, and opens the page of a new one.
   * @param {Page} page
   * @param {() => void} meanwhile
   */
  async restart(page, meanwhile = () => {}) {
    const server = this.#lastStarted;
    assert.ok(server?.kill("SIGKILL"));
    if (server) await once(server, "exit");
    meanwhile();
    await page.goto(await this.start("serve --no-open"));
    await page.locator("#print:not(:empty)").waitFor();
  }

  async untilPrinterIsReady() {
    const isReady = () => spawnSync(GUARDBAR, ["status"], this.#options).status === 0;
    await until(isReady, "the printer stays stopped");
  }

  printed() {
    const names = readdirSync(this.path("out")).filter((name) => name.endsWith(".png"));
    return names.sort().map((name) => ink(readFileSync(join(this.path("out"), name))));
  }

  async close() {
    for (const close of this.#closers.reverse()) await close();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    assert.deepEqual(this.#complaints, []);
  }
}

/**
 * Every black dot, from the corner of the ink: a printer's paper is wider than the label.
 * @param {Buffer} file
 */
function ink(file) {
  const { dots, left, top } = blackDots(file);
  return dots.map(({ x, y }) => `${x - left},${y - top}`).join(" ");
}

/** @param {Buffer} file */
function blackDots(file) {
  const { width, data } = PNG.sync.read(file);
  const dots = [];
  for (let dot = 0; dot * 4 < data.length; dot++) {
    if (data[dot * 4] === 0) dots.push({ x: dot % width, y: Math.floor(dot / width) });
  }
  return { dots, left: dots.reduce((least, { x }) => Math.min(least, x), width), top: dots[0]?.y ?? 0 };
}

/** @param {Page} page */
async function pictureInView(page) {
  const address = (await page.locator("#label").getAttribute("src")) ?? "";
  return Buffer.from(address.slice(address.indexOf(",")), "base64");
}

/** @param {Page} page */
export async function firstInkedColumn(page) {
  return blackDots(await pictureInView(page)).left;
}

/**
 * The label in view, once the proof has read this on it.
 * @param {Page} page
 * @param {string} code
 */
export async function preview(page, code) {
  await page.locator("#verdict", { hasText: code }).waitFor();
  return ink(await pictureInView(page));
}

/**
 * Saves a picture of the screen, if pictures are wanted.
 * @param {Page} page
 * @param {string} name
 */
export async function screenshot(page, name) {
  if (!SCREENSHOTS) return;
  mkdirSync(SCREENSHOTS, { recursive: true });
  // In Firefox, Playwright hides the caret with a style sheet that the page's security policy refuses.
  const caret = IS_FIREFOX ? "initial" : "hide";
  await page.screenshot({ path: join(SCREENSHOTS, `${name}.png`), animations: "disabled", caret });
}

/**
 * Has axe-core judge what is on the screen, in light and in dark.
 * @param {Page} page
 * @param {string} name
 */
export async function inspect(page, name) {
  // axe-core judges markup and colours, which are the same in both browsers, and it is the slowest part of a test.
  if (IS_FIREFOX) return screenshot(page, name);
  await page.evaluate(axe.source);
  for (const colorScheme of /** @type {const} */ (["dark", "light"])) {
    await page.emulateMedia({ colorScheme });
    await screenshot(page, `${name}-${colorScheme}`);
    /** @type {axe.AxeResults} */
    const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    const found = serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(", ")}`);
    assert.deepEqual(found, [], `${name}, ${colorScheme}`);
  }
}

/**
 * Whether all of it can be seen without scrolling.
 * @param {Locator} element
 * @returns {Promise<boolean>}
 */
export function isInView(element) {
  return element.evaluate(
    (own) =>
      new Promise((resolve) =>
        new IntersectionObserver(([seen]) => resolve((seen?.intersectionRatio ?? 0) > 0.98)).observe(own),
      ),
  );
}

/**
 * @param {Page} page
 * @param {string | RegExp} name
 */
export function button(page, name) {
  return page.getByRole("button", { name, exact: true });
}

/**
 * @param {Page} page
 * @param {string | RegExp} text
 */
export function told(page, text) {
  return page.locator("#jobs", { hasText: text }).waitFor();
}

/**
 * Waits until a field holds this. The table's cells are loaded after the counts and buttons around them.
 * @param {Locator} field
 * @param {string} value
 */
export async function untilValue(field, value) {
  await until(async () => (await field.inputValue()) === value, `${field} does not hold ${value}`);
}

/**
 * Keys that are stamped a few milliseconds apart, as a scanner's are, however busy this computer is.
 * @param {Page} page
 * @param {string} code
 */
export async function scan(page, code) {
  // The keys are real. Only their times are set, since a driver types too slowly to pass for a scanner.
  const stamping = await page.evaluateHandle(() => {
    const controller = new AbortController();
    let time = performance.now();
    /** @param {KeyboardEvent} event */
    const stamp = (event) => {
      time += 5;
      Object.defineProperty(event, "timeStamp", { value: time });
    };
    addEventListener("keydown", stamp, { capture: true, signal: controller.signal });
    return controller;
  });
  await page.keyboard.type(`${code}\n`);
  await stamping.evaluate((controller) => controller.abort());
}

/**
 * Copies text in another tab, and pastes it into the page by keyboard.
 * @param {Page} page
 * @param {string} text
 */
export async function paste(page, text) {
  const source = await page.context().newPage();
  await source.setContent("<textarea></textarea>");
  await source.locator("textarea").fill(text);
  await source.keyboard.press("ControlOrMeta+a");
  await source.keyboard.press("ControlOrMeta+c");
  await source.close();
  await page.bringToFront();
  await page.keyboard.press("ControlOrMeta+v");
}

/**
 * Opens a list whose headers the page has not met, and accepts its columns.
 * @param {Page} page
 * @param {string} path
 */
export async function openNewList(page, path) {
  await page.locator("#list-file").setInputFiles(path);
  await button(page, "Use these columns").click();
}
