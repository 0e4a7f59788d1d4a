// Opens pages from file:// in Chromium, and fails a test in which one logs, throws or fetches.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Browser, type Page } from "playwright-core";
import { execute, folderWith, readIn, tsbison, type Files } from "../support/cli.ts";
import { describeWithTools } from "../support/oracle.ts";
import { isLongRun } from "../support/scale.ts";

const PATIENCE = 60_000;

let browser: Browser;
let faults: string[] = [];

export const lines: Files = Object.fromEntries(
  ["lines.y", "lines.l"].map((name) => [name, readIn(join(__dirname, "fixtures"), name)]),
);

/** A browser is slow, so these belong to the long run. */
export function describeInChromium(name: string, body: () => void) {
  if (!isLongRun) return test.skip(`${name} (set LONG_TESTS=1)`, () => {});
  describeWithTools(["chromium"], name, () => {
    beforeAll(async () => {
      const executablePath = execute("which", ["chromium"]).stdout.trim();
      browser = await chromium.launch({ executablePath });
    });
    afterAll(() => browser.close());
    afterEach(async () => {
      await Promise.all(browser.contexts().map((context) => context.close()));
      const seen = faults;
      faults = [];
      expect(seen).toEqual([]);
    });
    body();
  });
}

/** Runs tsbison among the files, and opens the page that it writes. */
export async function writeAndOpen(files: Files, words: string[], name: string): Promise<Page> {
  const cwd = folderWith(files);
  expect(tsbison(words, { cwd }).status).toBe(0);
  return open(pathToFileURL(join(cwd, name)).href);
}

export const openLines = () => writeAndOpen(lines, ["--html", "lines.y", "lines.l"], "lines.html");
export const openPair = (grammar: string, scanner: string, flags: string[] = [], more = {}) =>
  writeAndOpen(
    { "a.y": grammar, "a.l": scanner, ...more },
    ["--html", ...flags, "a.y", "a.l"],
    "a.html",
  );
export const openGrammar = (grammar: string) =>
  writeAndOpen({ "a.y": grammar }, ["--html", "a.y"], "a.html");
export const openScanner = (scanner: string, more = {}) =>
  writeAndOpen({ "a.l": scanner, ...more }, ["--html", "a.l"], "a.html");

export async function open(url: string): Promise<Page> {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 860 },
    offline: true,
  });
  context.setDefaultTimeout(PATIENCE);
  context.on("console", (message) => faults.push(`console: ${message.text()}`));
  context.on("weberror", (error) => faults.push(`error: ${error.error().stack}`));
  context.on("request", (request) => {
    const isOwn = /^(?:blob|data):/.test(request.url()) || request.url() === url.replace(/#.*/, "");
    if (!isOwn) faults.push(`request: ${request.url()}`);
  });
  const page = await context.newPage();
  await page.goto(url);
  await settled(page);
  return page;
}

/** Waits until the page has drawn, and its workers have answered. */
export async function settled(page: Page) {
  await page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))");
  await page.locator("[aria-busy=true]").first().waitFor({ state: "detached" });
}

export async function textOf(page: Page, selector: string): Promise<string> {
  await settled(page);
  return (await page.locator(selector).allInnerTexts()).join(" ").replace(/\s+/g, " ").trim();
}

export async function labelsOf(page: Page, selector: string): Promise<string[]> {
  await settled(page);
  return page.locator(selector).allTextContents();
}

export async function showView(page: Page, title: string) {
  await page.getByRole("navigation").getByRole("link", { name: title }).click();
  await page.locator(".tabs [aria-current]", { hasText: title }).waitFor();
  await settled(page);
}

/** Types an input, and leaves the text area so that the keys step. */
export async function typeInput(page: Page, input: string) {
  await page.getByLabel("Input").fill(input);
  await page.keyboard.press("Escape");
  await settled(page);
}

/** Steps on to the next step of a kind, and gives its sentence. */
export async function stepTo(page: Page, kind: string): Promise<string> {
  for (let count = 0; count < 200; count++) {
    await page.keyboard.press("ArrowRight");
    const sentence = await textOf(page, ".narration");
    if (sentence.startsWith(`${kind} `)) return sentence.slice(kind.length + 1);
  }
  throw new Error(`no step is a ${kind}`);
}
