import {
  describeInChromium,
  labelsOf,
  openPair,
  showView,
  stepTo,
  textOf,
  typeInput,
} from "./browser.ts";

const GRAMMAR = `%token ID IF "if" ELSE "else"
%fallback ID "if" "else"
%expect 1
%%
s: "if" ID[test] s[body] ("else" s)?[other] #If | '{' s*[all] '}' #Block ;`;
const SCANNER =
  "%%\nif return IF;\nelse return ELSE;\n[a-z]+ return ID;\n\\s ;\n. return yytext;\n";

describeInChromium("a page of a grammar with shorthand", () => {
  test("shows what was written, in the stepper, the rules and the conflicts", async () => {
    const page = await openPair(GRAMMAR, SCANNER);
    await typeInput(page, "if else { {} {} }");
    await page.keyboard.press("Home");
    expect(await stepTo(page, "fall back")).toMatch(
      /^"else" could not be shifted here and ID could/,
    );
    await page.keyboard.press("End");
    expect(await labelsOf(page, "[aria-label='The parse tree'] text")).toEqual(
      expect.arrayContaining(["#If", "#Block", "s*"]),
    );

    await showView(page, "Grammar");
    expect(await textOf(page, ".rule")).toContain(
      `1–2 s → "if" ID[test] s[body] ("else" s)?[other] #If`,
    );
    await page.getByRole("link", { name: "1–2" }).click();
    expect(await textOf(page, ".written-out")).toBe(`1 s → "if" ID s 2 s → "if" ID s "else" s`);

    await showView(page, "Conflicts");
    expect(await textOf(page, ".explanation dl")).toContain(`Written s → "if" ID s ("else" s)?`);
  });
});
