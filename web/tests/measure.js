// The page's rows of the benchmark, beside the command in the same run. benches/run gives it a list, the same list
// a year later, and the state folder of that year.

import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { closeBrowser } from "./browser.js";
import { Shop } from "./shop.js";

const [list = "", laterList = "", laterState = ""] = process.argv.slice(2);
const RUNS = 5;

/** @param {number[]} times */
function median(times) {
  return times.toSorted((a, b) => a - b)[times.length >> 1] ?? Number.NaN;
}

/** @param {() => unknown} work */
async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Milliseconds from an action in the page until a frame in which its outcome is there. Runs in the browser. */
const UNTIL = `async (act, isThere) => {
  const start = performance.now();
  act();
  do await new Promise(requestAnimationFrame); while (!isThere());
  return performance.now() - start;
}`;

const shop = new Shop();

/** @param {import("playwright-core").Page} page */
async function timesToShowChanges(page) {
  await shop.restart(page, () => {
    copyFileSync(join(laterState, "history.sqlite"), shop.path("state/history.sqlite"));
    shop.run(`check --list ${laterList} --remember`);
  });
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    await page.locator("#pick").waitFor();
    const show = page.evaluate(
      `(${UNTIL})(() => {}, () => document.querySelector("#list:not([hidden]) .differences"))`,
    );
    await page.locator("#list-file").setInputFiles(laterList);
    times.push(Number(await show));
    await page.locator("#print[aria-disabled=false]").waitFor();
    await page.locator("#close-list").dispatchEvent("click");
  }
  return times;
}

/** @param {import("playwright-core").Page} page */
async function timesToEdit(page) {
  await page.locator("#edit-label").click();
  await page.locator("#trial[aria-busy=false]").waitFor();
  const change = `() => {
    window.before = document.getElementById("draft").src;
    document.getElementById("add-frame").click();
  }`;
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    times.push(
      await page.evaluate(`(${UNTIL})(${change}, () => document.getElementById("draft").src !== before)`),
    );
    await page.locator("#trial[aria-busy=false]").waitFor();
  }
  return times;
}

try {
  shop.run("setup --printer mock:out --profile zebra-203 --size 50x30");
  shop.run(`check --list ${list} --remember`);
  const page = await shop.open();
  const checked = () => page.locator("#print[aria-disabled=false]").waitFor();
  const [command, table, label] = /** @type {[number[], number[], number[]]} */ ([[], [], []]);
  for (let run = 0; run < RUNS; run++) {
    command.push(await timed(() => shop.run(`check --list ${list}`)));
    if (run > 0) await page.locator("#close-list").dispatchEvent("click");
    await page.locator("#pick").waitFor();
    const show = page.evaluate(
      `(${UNTIL})(() => {}, () => document.querySelector("#list:not([hidden]) .product"))`,
    );
    await page.locator("#list-file").setInputFiles(list);
    table.push(Number(await show));
    await checked();
    const change = `() => {
      window.before = document.getElementById("label").src;
      const height = document.getElementById("setting-bar_height");
      height.value = "${9 + run / 4}";
      height.dispatchEvent(new Event("change"));
    }`;
    label.push(
      await page.evaluate(`(${UNTIL})(${change}, () => document.getElementById("label").src !== before)`),
    );
    await page.locator("#verdict.good").waitFor();
    await checked();
  }
  const frames = await page.evaluate(async () => {
    const scroller = document.getElementById("scroller");
    const times = [];
    for (let frame = 0, last = performance.now(); frame < 300; frame++) {
      scroller?.scrollBy(0, 120);
      await new Promise(requestAnimationFrame);
      times.push(performance.now() - last);
      last = performance.now();
    }
    return times;
  });
  const edits = await timesToEdit(page);
  const changes = await timesToShowChanges(page);
  const beside = `the command's check ${median(command).toFixed(0)} ms`;
  /** @type {[string, number][]} */
  const rows = [
    ["The page shows 36,000 rows", median(table)],
    ["The page shows their changes, after a year", median(changes)],
    ["The page redraws their label", median(label)],
    ["The editor redraws their label", median(edits)],
  ];
  for (const [what, time] of rows) {
    console.log(
      `| ${what} | ${time.toFixed(0)} ms | ${beside} | ${(time / median(command)).toFixed(2)} times the time |`,
    );
  }
  const slow = frames.toSorted((a, b) => a - b)[Math.floor(frames.length * 0.95)] ?? Number.NaN;
  console.log(
    `| The page scrolls them | ${median(frames).toFixed(0)} ms a frame, 95 % within ${slow.toFixed(0)} | the screen's 17 ms | ${(median(frames) * 0.06).toFixed(1)} times the time |`,
  );
} finally {
  await shop.close().finally(closeBrowser);
}
