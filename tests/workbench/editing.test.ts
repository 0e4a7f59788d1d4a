// The playground loses nothing, and shows where a mistake is.
import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { describeInChromium, labelsOf, settled, showView, textOf, typeInput } from "./browser.ts";
import { openPlayground, rewrite, SUMS } from "./playground.ts";

const MINE = "%%\nmine: 'm';";

const grammarOf = (page: Page) => textOf(page, ".grammar .cm-content");
const scannerOf = async (page: Page) =>
  (await page.getByLabel("The scanner").locator(".cm-line").allTextContents()).join("\n");

async function anotherTab(page: Page): Promise<Page> {
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  await settled(tab);
  return tab;
}

async function command(page: Page, name: string | RegExp) {
  await page.getByRole("button", { name: "Files" }).click();
  await page.locator(".popover").getByRole("button", { name }).first().click();
}

async function downloaded(page: Page, start: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

describeInChromium("the playground", () => {
  test("keeps what was typed through an example, a link, a closed tab and a second tab", async () => {
    const page = await openPlayground(SUMS);
    await page.getByRole("button", { name: "Share" }).click();
    const link = await page.getByLabel("Link").inputValue();
    await rewrite(page, "grammar", MINE);
    await typeInput(page, "my input");

    await page.getByLabel("Examples").selectOption("dangling-else");
    await page.getByRole("button", { name: "Back to it" }).click();
    expect(await grammarOf(page)).toContain("mine");
    await page.evaluate((hash) => location.assign(hash), new URL(link).hash);
    await page.getByText("Your work on a.y, a.l is kept").waitFor();
    expect(await grammarOf(page)).toContain("%left");

    const [one, other] = [await anotherTab(page), await anotherTab(page)];
    await page.close();
    expect(await one.getByLabel("Input").inputValue()).toBe("my input");
    await rewrite(one, "grammar", `${MINE} // one`);
    await rewrite(other, "grammar", `${MINE} // other`);
    await other.getByRole("button", { name: "Files" }).click();
    await other.locator(".popover li > .grow:enabled").click();
    expect(await grammarOf(other)).toMatch(/one$/);
  });

  test("says so, and asks before the tab closes, when the storage is full", async () => {
    const page = await openPlayground(SUMS);
    await page.evaluate("Storage.prototype.setItem = () => { throw new Error('full'); }; 0");
    await rewrite(page, "grammar", MINE);
    await page.getByText("your work will not outlast this tab").waitFor();
    await command(page, "New");
    await command(page, /^a\.y/);
    expect(await grammarOf(page)).toContain("mine");
    const [dialog] = await Promise.all([
      page.waitForEvent("dialog"),
      page.close({ runBeforeUnload: true }),
    ]);
    expect(dialog.type()).toBe("beforeunload");
    await dialog.accept();
  });

  test("shows type errors in place, in the actions and in imported files, and runs a namespace", async () => {
    const page = await openPlayground({
      ...SUMS,
      "a.y":
        `%{ import { twice } from "./lib.ts"; import { x } from "a-package"; %}\n${SUMS["a.y"]}`.replace(
          "$1 + $3",
          "twice.of($1.length ?? $3)",
        ),
      "lib.ts": "export namespace twice {\n  export const of = (n: number): string => 2 * n;\n}\n",
    });
    await page.locator(".problem.is-error").first().waitFor();
    expect(await labelsOf(page, ".problem-head")).toEqual([
      expect.stringMatching(/'string' is not assignable to type 'number'.*a\.y:6:18$/),
      expect.stringMatching(/'length' does not exist on type 'number'.*a\.y:6:35$/),
      expect.stringMatching(/'number' is not assignable to type 'string'.*lib\.ts:2:44$/),
    ]);
    expect(await labelsOf(page, ".grammar .cm-lintRange-error")).toEqual(["$$", "length"]);
    await page.locator(".problem-head").last().click();
    expect(await textOf(page, ".scanner .file-editor:not([hidden]) .cm-lintRange-error")).toBe("2");
    await showView(page, "Output");
    await typeInput(page, "1+21");
    expect(await textOf(page, ".output")).toBe("Result: 42");

    await rewrite(page, "grammar", SUMS["a.y"]);
    page.once("dialog", (dialog) => dialog.accept());
    await page.getByLabel("Delete lib.ts").click();
    await page.locator(".problems-panel .badge.good").waitFor();
  });

  test("undoes a fix that lands in the other editor, and Tab inserts at the cursor", async () => {
    const page = await openPlayground(SUMS);
    await rewrite(page, "scanner", "%%\n[0-9]+");
    await page.keyboard.press("Tab");
    await page.keyboard.type("return NUMBER;");
    const typed = "%%\n[0-9]+\treturn NUMBER;";
    expect(await scannerOf(page)).toBe(typed);
    await settled(page);
    const before = await grammarOf(page);
    await page
      .locator(".problem", { hasText: "NUMBER" })
      .getByRole("button", { name: "Apply" })
      .click();
    expect(await grammarOf(page)).toContain("%token NUMBER");
    await page.getByLabel("The scanner", { exact: true }).click();
    await page.keyboard.press("ControlOrMeta+z");
    expect([await grammarOf(page), await scannerOf(page)]).toEqual([before, typed]);
    await page.keyboard.press("ControlOrMeta+Shift+z");
    expect(await grammarOf(page)).toContain("%token NUMBER");
  });

  test("opens, makes, renames and downloads files", async () => {
    const page = await openPlayground();
    const file = (name: string, buffer: Buffer) => ({ name, buffer, mimeType: "text/plain" });
    await page
      .locator("input[type=file]")
      .setInputFiles([
        file("a.y", Buffer.from(`\uFEFF${SUMS["a.y"].replaceAll("\n", "\r\n")}`, "utf16le")),
        file("a.l", Buffer.from(SUMS["a.l"])),
        file("sum.txt", Buffer.from("20+22")),
      ]);
    await page.getByLabel("Rename a.y").click();
    await page.keyboard.type("sums");
    await page.keyboard.press("Enter");
    await page.getByLabel("New file").click();
    await page.getByLabel("File name").fill("no-ending");
    await page.keyboard.press("Enter");
    await page.getByLabel("File name").fill("lib/util.ts");
    await page.keyboard.press("Enter");
    await page.getByLabel("An imported file").fill("export {};");
    await showView(page, "Output");
    expect(await textOf(page, ".output")).toBe("Result: 42");

    const one = await downloaded(page, () => page.getByLabel("Download sums.y").click());
    expect([one.name, String(one.bytes)]).toEqual(["sums.y", SUMS["a.y"]]);
    const all = await downloaded(page, () => command(page, "Download all"));
    const entries = Object.entries(unzipSync(all.bytes));
    expect(Object.fromEntries(entries.map(([name, bytes]) => [name, strFromU8(bytes)]))).toEqual({
      "sums.y": SUMS["a.y"],
      "a.l": SUMS["a.l"],
      "lib/util.ts": "export {};",
      "input.txt": "20+22",
    });

    await page.locator("input[type=file]").setInputFiles(file("b.y", Buffer.from(MINE)));
    await page.getByRole("button", { name: "Back to it" }).click();
    expect(await grammarOf(page)).toContain("%left");
  });

  test("gives the line that throws, and unfolds a deep result", async () => {
    const page = await openPlayground({
      "a.y": `%{\nimport { check } from "./check.ts";\n%}\n%%\ns: 'a' { $$ = "core"; }\n | s 'a' { $$ = { inner: [$1] }; }\n | s '!' { check(); };`,
      "a.l": "%%\n.|\\n return yytext;\n",
      "check.ts": 'export function check(): void {\n  throw new RangeError("no");\n}\n',
    });
    await typeInput(page, "a!");
    expect(await textOf(page, ".controls .notice")).toMatch(
      /RangeError: no.* At check\.ts:2, called from a\.y:7$/,
    );
    await showView(page, "Output");
    await page.getByRole("button", { name: "a.y:7" }).click();
    expect(await page.evaluate("String(getSelection())")).toBe(" | s '!' { check(); };");

    await typeInput(page, "a".repeat(12));
    expect(await textOf(page, ".output")).not.toContain("core");
    await page.getByRole("button", { name: "Unfold all" }).click();
    expect(await textOf(page, ".value-leaf")).toBe('0: "core"');
  });
});
