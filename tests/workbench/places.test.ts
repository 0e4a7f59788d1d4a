// Finding one's way: screens of every size, Back and reload, and the filters.
import { join } from "node:path";
import type { Page } from "playwright-core";
import { readIn } from "../support/cli.ts";
import {
  describeInChromium,
  labelsOf,
  lines,
  openGrammar,
  openLines,
  openScanner,
  settled,
  showView,
  textOf,
  typeInput,
  writeAndOpen,
} from "./browser.ts";

const SCREENS = [
  { width: 1280, height: 720, isLarge: true },
  { width: 768, height: 1024, isLarge: false },
  { width: 390, height: 844, isLarge: false },
];

const openC11 = () =>
  writeAndOpen(
    { "c11.y": readIn(join(__dirname, "../../grammars/c11"), "c11.y") },
    ["--html", "--no-actions", "c11.y"],
    "c11.html",
  );

function offScreen(page: Page, selector: string): Promise<string[]> {
  return page.$$eval(selector, (elements) =>
    elements
      .filter((element) => {
        const { left, top, right, bottom } = element.getBoundingClientRect();
        const shown = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
        return right > innerWidth || bottom > innerHeight || !element.contains(shown);
      })
      .map((element) => element.outerHTML.slice(0, 80)),
  );
}

describeInChromium("the pages", () => {
  test.each(["workbench", "playground"])("of the %s keep all in reach, and still", async (kind) => {
    const page = await (kind === "workbench"
      ? openLines()
      : writeAndOpen(lines, ["playground", "lines.y", "lines.l"], "playground.html"));
    await typeInput(page, "1+2*(3+4)\n1 + + 2\n");
    for (const { isLarge, ...size } of SCREENS) {
      await page.setViewportSize(size);
      if (isLarge) await page.getByLabel("Large text").click();
      await showView(page, "Stepper");
      await page.keyboard.press("Home");
      await settled(page);
      const place = await page.getByLabel("Step forward").boundingBox();
      for (let count = 0; count < 14; count++) await page.mouse.click(place.x + 5, place.y + 5);
      expect(await textOf(page, ".step-count")).toMatch(/^14 \//);
      await page.keyboard.press("End");
      await settled(page);
      expect(await page.getByLabel("Step forward").boundingBox()).toEqual(place);
      const wanted = ".top-bar :is(a, button, select), .transport :is(button, label), .stack-panel";
      expect({ size, hidden: await offScreen(page, wanted) }).toEqual({ size, hidden: [] });
      if (isLarge) await page.getByLabel("Large text").click();
    }
  });

  test("keep the input, the theme and the size of the text over a reload", async () => {
    const page = await openLines();
    await typeInput(page, "6*7\n");
    await page.getByLabel("Large text").click();
    await page.getByLabel("Light or dark").click();
    await page.reload();
    expect(await page.getByLabel("Input").inputValue()).toBe("6*7\n");
    expect(await page.locator("html.large[style*=dark]").count()).toBe(1);
  });

  test("find a rule by its number or a token, and go Back to the filter and the place", async () => {
    const page = await openC11();
    await showView(page, "Grammar");
    await page.getByRole("searchbox").fill("rule 200");
    await page.keyboard.press("Enter");
    await page.locator(".rule.marked", { hasText: /^200/ }).waitFor();
    await page.getByRole("searchbox").fill("while");
    const found = await labelsOf(page, ".index-panel code");
    expect(found).toHaveLength(2);
    for (const rule of found) expect(rule).toContain('"while"');

    const scrollTop = () => page.$eval(".cards", (list) => list.scrollTop);
    await page.$eval(".cards", (list) => list.scrollTo(0, 3000));
    await settled(page);
    await showView(page, "Table");
    await showView(page, "Grammar");
    await page.getByRole("searchbox").fill("another");
    await page.goBack();
    await page.goBack();
    for (const isReloaded of [false, true]) {
      if (isReloaded) await page.reload();
      await page.waitForFunction('document.querySelector(".cards")?.scrollTop === 3000');
      await settled(page);
      expect([await page.getByRole("searchbox").inputValue(), await scrollTop()]).toEqual([
        "while",
        3000,
      ]);
    }
  });

  test("draw the lookaheads that tell canonical LR's states apart", async () => {
    const page = await openGrammar("%define lr.type canonical-lr\n%%\nS: C C;\nC: 'c' C | 'd';");
    await showView(page, "Automaton");
    const boxes = (await labelsOf(page, ".state-box")).map((text) => text.replace(/State \d+/, ""));
    expect(boxes).toEqual(expect.arrayContaining(["C → 'd' •, 'c'/'d'", "C → 'd' •, $end"]));
    expect(new Set(boxes).size).toBe(boxes.length);
  });

  test("count a DFA's states as the book does", async () => {
    const page = await openScanner("%%\n(a|b)*abb ;\n");
    await showView(page, "Scanner");
    expect(await textOf(page, ".graph-panel .panel-note")).toBe("4 states");
  });
});
