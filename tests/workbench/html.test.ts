import {
  describeInChromium,
  labelsOf,
  openGrammar,
  openLines,
  openPair,
  settled,
  showView,
  stepTo,
  textOf,
  typeInput,
  writeAndOpen,
} from "./browser.ts";

describeInChromium("the page of --html", () => {
  test("steps through a good input, forward and back", async () => {
    const page = await openLines();
    await typeInput(page, "1+2*3\n");
    expect(await textOf(page, ".input-panel .badge")).toBe("accepted");
    expect(await stepTo(page, "move")).toMatch(
      /^On 1 the DFA goes to state \d+, which accepts rule 1/,
    );
    expect(await stepTo(page, "read")).toBe('The scanner returns "number" for 1.');
    expect(await textOf(page, ".row-cell.current")).toBe('"number" s4');
    expect(await stepTo(page, "shift")).toBe('Shift "number" and go to state 4.');
    expect(await textOf(page, ".stack")).toBe('0 input 1 "number" 4');
    await page.getByLabel("Step forward").click();
    expect(await textOf(page, ".stack")).toBe("0 input 1 expr 8");
    await page.getByLabel("Step back").click();
    expect(await textOf(page, ".stack")).toBe('0 input 1 "number" 4');
    expect(await textOf(page, ".output")).toBe("");

    await page.keyboard.press("End");
    expect(await textOf(page, ".narration")).toBe("accept The parser accepts the input.");
    const values = await labelsOf(page, ".tree-panel .nonterminal .detail");
    expect(values.join(" ")).toBe("7 1 6 2 3");
    expect(await textOf(page, ".output")).toBe("7");
  });

  test("shows a broken input backing up, popping and discarding", async () => {
    const page = await openLines();
    await typeInput(page, "1.+2\n");
    expect(await textOf(page, ".input-panel .badge")).toBe("recovered");
    expect(await stepTo(page, "back up")).toBe(
      "The DFA has no move on +, so the scanner backs up 1 character to the longest match, 1.",
    );
    expect(await textOf(page, "mark.overshoot")).toBe(".");
    expect(await stepTo(page, "error")).toMatch(/^State 8 cannot take \$undefined: syntax error/);
    expect(await stepTo(page, "pop")).toMatch(/^State 8 cannot shift error, so recovery pops it/);
    await stepTo(page, "discard");
    expect(await stepTo(page, "discard")).toBe("'+' cannot follow error, so recovery discards it.");
    expect(await labelsOf(page, ".box.dropped text:first-of-type")).toContain("'+'");
  });

  test("tells an action's YYERROR from a syntax error", async () => {
    const page = await openPair(
      "%%\ns: t | error;\nt: 'a' { if ($1 === 'a') YYERROR; };",
      "%%\n.|\\n return yytext;\n",
    );
    await typeInput(page, "a");
    expect(await stepTo(page, "pop")).toBe("An action gives up its rule, so 'a' leaves the stack.");
    expect(await stepTo(page, "error")).toBe("The rule's action has called YYERROR.");
  });

  test("plays to the end", async () => {
    const page = await openLines();
    await typeInput(page, "1\n");
    await page.keyboard.press("Space");
    await page.getByLabel("Speed").selectOption("20/s");
    await page.locator(".narration .accept").waitFor();
    await page.getByLabel("Play").waitFor();
  });

  test("plays when Space comes in the very frame that the steps do", async () => {
    const page = await openLines();
    await page.getByLabel("Speed").selectOption("20/s");
    await page.evaluate(`{
      const view = document.querySelector(".stepper-view");
      new MutationObserver((_, observer) => {
        if (view.getAttribute("aria-busy") === "true") return;
        observer.disconnect();
        view.dispatchEvent(new KeyboardEvent("keydown", { key: " ", bubbles: true }));
      }).observe(view, { attributeFilter: ["aria-busy"] });
    }`);
    await typeInput(page, "1\n");
    await page.locator(".narration .accept").waitFor();
    expect(await textOf(page, ".step-count")).toMatch(/^(\d+) \/ \1$/);
  });

  test("links rules, states, cells and the scanner's states to each other", async () => {
    const page = await openLines();
    await showView(page, "Table");
    await page.getByRole("link", { name: "s4", exact: true }).first().click();
    await page.locator(".automaton-view").waitFor();
    expect(await textOf(page, ".item")).toMatch(/^7 expr → "number" • "end of line" '\+'/);
    await page.locator(".state-box", { hasText: /^State 10/ }).click();
    await page.getByRole("heading", { name: "State 10" }).waitFor();
    await page.locator(".item .rule-number").first().click();
    await page.locator(".grammar-view").waitFor();
    expect(await textOf(page, ".rule.marked")).toBe(`5 line → "name" '=' expr "end of line"`);
    await page
      .locator(".card", { has: page.locator(".marked") })
      .getByText("FIRST and FOLLOW")
      .click();
    await page.locator(".sets-view").waitFor();
    expect(await textOf(page, "tr.marked")).toMatch(
      /^line no error "number" "name" "end of line" \$end/,
    );
    await showView(page, "Conflicts");
    expect(await textOf(page, ".settled-panel")).toContain(
      "expr → expr '+' expr • '*' shift '*' binds tighter than '+'",
    );
    await showView(page, "Scanner");
    expect(await labelsOf(page, ".edge-label text")).toContain("[0-9A-Z_a-z]");
    await page.locator(".dfa-state", { hasText: "rule 2" }).click();
    await page.locator(".detail-panel", { hasText: "Rule 2: [A-Za-z_]" }).waitFor();
  });

  test("a grammar alone takes token names, and steps to its conflict", async () => {
    const page = await openGrammar("%token id\n%%\ne: e '+' e | id;");
    await typeInput(page, "id + +");
    expect(await textOf(page, ".input-panel .badge")).toBe("rejected");
    await showView(page, "Conflicts");
    expect(await labelsOf(page, ".choice figcaption > code")).toEqual([
      "e '+' e • '+' e",
      "e '+' e • '+' e",
    ]);
    expect(await page.locator(".choice .box.nonterminal").count()).toBe(10);
    await page.getByRole("button", { name: "Step to it" }).click();
    await page.locator(".stepper-view").waitFor();
    expect(await page.getByLabel("Input").inputValue()).toBe("id + id + id");
    expect(await textOf(page, ".row-cell.current")).toBe("'+' s4/r1");
  });

  test("a scanner alone shows each start condition", async () => {
    const scanner =
      '%x QUOTE\n%%\n\\" BEGIN(QUOTE);\n<QUOTE>[^"]+ console.log(yyleng);\n<QUOTE>\\" BEGIN(INITIAL);\n';
    const page = await writeAndOpen({ "a.l": scanner }, ["--html", "a.l"], "a.html");
    expect(await textOf(page, ".tabs")).toBe("Stepper Scanner Theory");
    await typeInput(page, '"abc"!');
    await stepTo(page, "match");
    expect(await stepTo(page, "match")).toBe('abc matches rule 2, [^"]+.');
    expect(await textOf(page, ".scanner-panel .panel-note")).toBe("in QUOTE");
    await page.keyboard.press("End");
    expect(await textOf(page, ".output")).toBe("3 !");
    await showView(page, "Scanner");
    await page.getByLabel("Start condition").selectOption("%x QUOTE");
    await page.locator(".edge-label", { hasText: '[^"]' }).first().waitFor();
  });

  test("a pair written in C steps under --no-actions", async () => {
    const page = await openPair(
      "%union { char *with; }\n%token <with> ID\n%%\ns: ID '=' ID { printf(\"%s\", $1); };",
      "%%\n[a-z]+ { yylval.with = strdup(yytext); return ID; }\n. return *yytext;\n",
      ["--no-actions"],
    );
    await typeInput(page, "a=b");
    await page.keyboard.press("End");
    expect(await textOf(page, ".tokens-panel .chips")).toBe("ID a '=' ID b $end");
    expect(await textOf(page, ".input-panel .badge")).toBe("accepted");
  });

  test("runs actions that compute their tokens, with the files that they import", async () => {
    const page = await openPair(
      "%token KEY NAME\n%%\ns: KEY NAME;",
      '%{\nimport { isKey } from "./lib/words.js";\n%}\n%%\n[a-z]+ return isKey(yytext) ? KEY : NAME;\n.|\\n ;\n',
      [],
      { "lib/words.ts": 'export const isKey = (word: string): boolean => word === "let";' },
    );
    await typeInput(page, "let x");
    expect(await textOf(page, ".input-panel .badge")).toBe("accepted");
    await page.getByLabel("Actions").uncheck();
    expect(await textOf(page, ".input-panel .badge")).toBe("rejected");
  });

  test("takes the values of %param from main", async () => {
    const page = await openPair(
      "%param { unit: number }\n%%\ns: 'a' { console.log(unit.toFixed(1)); };\n%%\n" +
        "export function main() { return yyparse({ params: { unit: 2 } }); }",
      "%%\n.|\\n return yytext;\n",
    );
    await typeInput(page, "a");
    expect(await stepTo(page, "match")).toMatch(/^a matches rule 1/);
    await page.keyboard.press("End");
    expect(await textOf(page, ".output")).toBe("2.0");
  });

  test("steps from the tables when the actions need a package", async () => {
    const page = await openPair(
      "%{\nimport { sep } from 'node:path';\n%}\n%%\ns: 'a' { console.log(sep); };",
      "%%\n.|\\n return yytext;\n",
    );
    await typeInput(page, "a");
    expect(await textOf(page, ".notice")).toContain("it uses node:path");
    expect(await textOf(page, ".input-panel .badge")).toBe("accepted");
  });

  test("the files' text stays text in every view", async () => {
    const markup = "</script><!--<script><img src=x onerror=console.log(1)>$&";
    const page = await openPair(
      `%token A "${markup}"\n%%\ns: s s | A { console.log("${markup}"); };`,
      `%%\n"${markup}" return A; /* ${markup} */\n.|\\n ;\n`,
    );
    await typeInput(page, markup);
    await page.keyboard.press("End");
    expect(await textOf(page, ".is-output")).toBe(markup);
    for (const title of ["Scanner", "Grammar", "Sets", "Automaton", "Table", "Conflicts"]) {
      await showView(page, title);
      expect(await textOf(page, "main")).toContain(markup);
      expect(await page.locator("img").count()).toBe(0);
    }
  });

  test("of a large grammar, only what is in view is drawn", async () => {
    const numbers = [...Array(1200).keys()];
    const rules = numbers.map((n) => `r${n}: T${n % 300} T${Math.floor(n / 300)} 'x';`);
    const tokens = numbers.slice(0, 300).map((n) => `T${n}`);
    const page = await openGrammar(
      `%token ${tokens.join(" ")}\n%%\ns: ${numbers
        .map((n) => `'(' r${n}`)
        .slice(0, 1200)
        .join(" | ")};\n${rules.join("\n")}`,
    );
    for (const [hash, text] of [
      ["automaton/3000", "State 3000"],
      ["table/3000/200", "T197"],
      ["grammar/1400", "r1093"],
    ]) {
      await page.evaluate(`location.hash = "${hash}"`);
      await page.locator("main", { hasText: text }).waitFor();
      expect(await page.locator("main *").count()).toBeLessThan(3000);
    }
  });

  test("the theme follows the system, and the reader can change it", async () => {
    const page = await openLines();
    const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
    const light = await background();
    await page.emulateMedia({ colorScheme: "dark" });
    await settled(page);
    expect(await background()).not.toBe(light);
    await page.getByLabel("Light or dark").click();
    expect(await background()).toBe(light);
  });
});
