// Makes docs/guide/*.png and docs/page.png. After `cargo build`, in web/: node tools/guide-pictures.js

/** @import { Page } from "playwright-core" */
import assert from "node:assert/strict";
import { statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { PNG } from "pngjs";
import { closeBrowser } from "../tests/browser.js";
import { button, preview, Shop, told } from "../tests/shop.js";

const DOCS = fileURLToPath(new URL("../../docs/", import.meta.url));
/** A label printer that says why it has stopped. */
const MODEL = "--profile epson-tm-l90";
const HONEY = "9520000014599";
const LIST = `Product,Barcode,Size,Price
Dried apricots,9520000013851,250 g,4.35
Porridge oats,9520000014223,1 kg,1.95
Wildflower honey,${HONEY},340 g,6.80
Olive oil,9520000014964,750 ml,11.90
Earl Grey tea,9520000015336,125 g,3.50
Red lentils,9520000015701,500 g,2.15
Basmati rice,9520000016074,1 kg,3.25
Apple juice,9520000016449,1 l,2.49
Chopped tomatoes,9520000016814,400 g,0.89
Dark chocolate,9520000017187,100 g,2.20
`;
const MISTYPED = LIST.replace(HONEY, "9520000014590");
const MONDAY = `${LIST.replace("11.90", "10.90").replace("3.50", "3.80")}Sea salt,9520000017552,500 g,1.60\n`;

/**
 * Saves the part of the screen that holds all of these.
 * @param {Page} page
 * @param {string} name
 * @param {string[]} selectors
 */
async function picture(page, name, selectors, margin = 8) {
  await page.mouse.move(0, 0);
  const boxes = [];
  for (const selector of selectors)
    boxes.push((await page.locator(selector).last().boundingBox()) ?? assert.fail(`no ${selector}`));
  const x = Math.min(...boxes.map((box) => box.x)) - margin;
  const y = Math.min(...boxes.map((box) => box.y)) - margin;
  const width = Math.max(...boxes.map((box) => box.x + box.width)) + margin - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) + margin - y;
  const shot = await page.screenshot({ clip: { x, y, width, height }, animations: "disabled" });
  // The pictures ship in the crate, and flat colours pack best with no filter.
  const packed = PNG.sync.write(PNG.sync.read(shot), { colorType: 2, filterType: 0, deflateStrategy: 0 });
  writeFileSync(`${DOCS}${name}.png`, packed);
}

/**
 * A mock whose roll ends in the middle of the list.
 * @param {Shop} shop
 */
function printerWithShortRoll(shop) {
  shop.write("whole.csv", LIST);
  shop.run(`batch whole.csv ${MODEL} --size 58x40 --template shelf --dry-run job.bin`);
  const fault = `--fault paper-out@${Math.round(0.57 * statSync(shop.path("job.bin")).size)}+4`;
  return shop.start(`mock --listen 127.0.0.1:0 --out out ${MODEL} --paper-speed 200 ${fault}`);
}

/**
 * @param {Page} page
 * @param {string} printer
 */
async function setUp(page, printer) {
  await page.setViewportSize({ width: 1280, height: 1400 });
  await page.getByLabel("On the network").fill(printer.replace("tcp://", ""));
  await button(page, "Connect").click();
  await button(page, "58 × 40 mm").click();
  await page.getByText("58 × 40 mm at 203 dpi").waitFor();
  await page.locator("#sample").waitFor();
  await picture(page, "guide/labels", ["#stock-step"]);
  await button(page, "Print a test label").click();
  await told(page, "Printed 1 label");
  await button(page, "Close").click();
  await picture(page, "guide/country", ["#proposal-step", "#setup-end"]);
  await page.setViewportSize({ width: 1280, height: 760 });
  await button(page, "Yes, use these").click();
}

/**
 * @param {Shop} shop
 * @param {Page} page
 */
async function firstList(shop, page) {
  await page.locator("#list-file").setInputFiles(shop.write("prices.csv", MISTYPED));
  await preview(page, "9520000013851");
  await picture(page, "guide/columns", ["#accept", "#sheet tbody tr:nth-child(4)"]);
  await button(page, "Use these columns").click();
  await button(page, /^Fix/).waitFor();
  await picture(page, "guide/fix", ["#table thead", "#table .note"]);

  await button(page, "Leave it out").click();
  await page.locator("#print[aria-disabled=false]").waitFor();
  await preview(page, "9520000013851");
  await picture(page, "page", ["body"], 0);
  await button(page, /^Fix/).click();
  await page.keyboard.type(`${HONEY}\n`);
  await preview(page, HONEY);

  await page.locator("#to-layouts").click();
  await button(page, /^Shelf/).click();
  await page.locator("#to-layouts", { hasText: "Shelf" }).waitFor();
  await page.locator("#thumbnails img").nth(6).waitFor();
  await picture(page, "guide/layouts", ["#layouts"], -4);
  await button(page, "Done").click();

  await button(page, "Print 10 labels").click();
  await told(page, "out of paper");
  await picture(page, "guide/paper-out", [".job"], 4);
  await button(page, /^Print labels? .* again$/).click();
  await page.getByText("Nothing has changed").waitFor();
  const close = page.locator(".job.done").getByRole("button", { name: "Close" });
  await close.nth(1).click();
  await close.nth(1).waitFor({ state: "detached" });
  await close.click();
}

/**
 * @param {Shop} shop
 * @param {Page} page
 */
async function nextMonday(shop, page) {
  await page.setViewportSize({ width: 1180, height: 620 });
  await page.locator("#list-file").setInputFiles(shop.write("monday.csv", MONDAY));
  await page.getByText("2 changed, 1 new").waitFor();
  await button(page, "Print 3 labels").waitFor();
  await preview(page, "9520000014964");
  await picture(page, "guide/monday", ["main", "aside"], 0);
}

/** @param {Page} page */
async function checkPrinter(page) {
  await page.setViewportSize({ width: 1280, height: 760 });
  await page.locator("#to-setup").click();
  await button(page, "Check my printer").click();
  await button(page, "Print 1 test label").click();
  await button(page, "Too far left").waitFor();
  await picture(page, "guide/check", ["#doctor"], -4);
}

const shop = new Shop();
try {
  const printer = await printerWithShortRoll(shop);
  const page = await shop.open({ locale: "en-IE", timezoneId: "Europe/Dublin" });
  await setUp(page, printer);
  await firstList(shop, page);
  await nextMonday(shop, page);
  await checkPrinter(page);
} finally {
  await shop.close().finally(closeBrowser);
}
